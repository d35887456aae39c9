// Copies the share link or the API call.
import { copyText } from "./copying.js";
import { announce } from "./toast.js";

/** Copies the panel's text, and says so on its button. */
export async function copy(button) {
  const field = document.getElementById("copyable");
  field.select();
  if (await copyText(field.value)) {
    button.textContent = button.dataset.copied;
    announce(button.dataset.copied);
  }
}
