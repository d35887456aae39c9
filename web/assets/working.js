// Keeps the working open from one answer to the next. Being open is no part of the problem, so it
// is neither saved nor undone.
import * as calls from "./calls.js";
import { form } from "./editor.js";

const toggle = () => document.getElementById("working-toggle");
const steps = () => document.getElementById("working-steps");

let isOpen = Boolean(steps());

/** The server works the steps out only when it is asked to. */
function follow() {
  const button = toggle();
  if (button && button.getAttribute("aria-expanded") !== String(isOpen)) {
    button.setAttribute("aria-expanded", isOpen);
    steps()?.remove();
    if (isOpen) {
      calls.refresh(form(), true);
    }
  }
}

document.addEventListener("click", (event) => {
  if (event.target.closest("#working-toggle")) {
    event.preventDefault();
    isOpen = !isOpen;
    follow();
  }
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (isOpen) {
    detail.parameters.working = "open";
  }
});

// An import answers without the working, and an answer may arrive after it was closed.
document.addEventListener("htmx:afterSwap", follow);
