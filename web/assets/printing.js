// Prepares the page for paper: the rows held back, the saved problem's name, and the time.
import { unpack } from "./schedule.js";

function prepare() {
  unpack("#schedule, .machine-pages");
  const name = document.querySelector("#bar .name")?.textContent;
  const now = new Date();
  const local = new Date(now - 60_000 * now.getTimezoneOffset());
  for (const header of document.querySelectorAll(".machine-pages header")) {
    const title = header.querySelector(".title");
    title.textContent = name || title.textContent;
    header.querySelector(".now").textContent = local.toISOString().slice(0, 16).replace("T", " ");
  }
}

// This must come before the listener that prints.
document.addEventListener(
  "click",
  ({ target }) => {
    const button = target.closest("[data-do=print]");
    if (button) {
      document.body.classList.toggle("print-report", button.dataset.print === "report");
    }
  },
  { capture: true },
);

addEventListener("beforeprint", prepare);
addEventListener("afterprint", () => document.body.classList.remove("print-report"));
