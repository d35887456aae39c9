// The form for progress. The server writes it with each answer, and the sheet holds its values.
import { changeAndSolve } from "./changes.js";
import { patch } from "./patch.js";
import * as work from "./work.js";

const isMark = (name) => name.startsWith("progress.");

// After an undo or a button the form is behind the sheet, until this very call has answered.
document.addEventListener("htmx:configRequest", ({ detail: { formData } }) => {
  for (const name of [...formData.keys()].filter(isMark)) {
    formData.delete(name);
  }
  for (const [name, value] of Object.entries(work.sheet().settings)) {
    if (isMark(name) && value) {
      formData.set(name, value);
    }
  }
});

// Replacing the form would take the focus from a date that is half typed.
document.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  const { target, fragment } = detail;
  detail.shouldSwap = false;
  patch(target, fragment.querySelector?.("#progress") ?? fragment);
  for (const input of target.querySelectorAll("input")) {
    if (input.type === "radio") {
      input.checked = input.defaultChecked;
    } else if (input.value !== input.defaultValue && !input.validity.badInput) {
      input.value = input.defaultValue;
    }
  }
});

document.addEventListener("click", ({ target }) => {
  if (target.id === "use-clock") {
    // Swedish is written year first, as the input wants it.
    const timeZone = target.dataset.zone || undefined;
    const now = new Date().toLocaleString("sv", { timeZone }).replace(" ", "T").slice(0, 16);
    changeAndSolve({ "progress.now": now });
  }
});
