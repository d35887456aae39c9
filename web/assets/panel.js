// What opens under the toolbar: the share link or the API call, which is copied at once.
import { copyText } from "./copying.js";
import { announce } from "./toast.js";

export function close() {
  document.getElementById("panel").replaceChildren();
}

/** Copies the panel's text, and says so on its button. */
export async function copy(button) {
  const field = document.getElementById("copyable");
  field.select();
  if (await copyText(field.value)) {
    button.textContent = button.dataset.copied;
    announce(button.dataset.copied);
  }
}

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id === "panel") {
    const button = target.querySelector("button");
    if (button?.dataset.do === "copy") {
      copy(button);
    }
    button?.focus();
  }
});
