// Prepares the page for paper: the rows held back, the saved problem's name, and the time.
import { written } from "./dates.js";
import { insertHeldBack } from "./schedule.js";

function prepare() {
  insertHeldBack("#schedule, .machine-pages");
  const name = document.querySelector("#bar .name")?.textContent;
  for (const header of document.querySelectorAll(".machine-pages header")) {
    const title = header.querySelector(".title");
    title.textContent = name || title.textContent;
    header.querySelector(".now").textContent = written(new Date());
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
