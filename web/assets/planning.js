// What a planner does with a plan: search on, try another amount or another order, or replan.
import { onAnswer } from "./answers.js";
import "./arranging.js";
import * as calls from "./calls.js";
import { changeAndSolve } from "./changes.js";
import "./dragging.js";
import { form } from "./editor.js";
import "./progress.js";
import "./slider.js";
import * as work from "./work.js";

/** Where the focus goes after a button that is gone from the next answer. */
const NEXT_FOCUS = {
  replan: "progress-heading",
  adopt: "progress-heading",
  "as-planned": "progress-heading",
  "replan-end": "replan",
  "least-late": "budget",
  "own-end": "own-begin",
  "search-longer": "searching",
};

let nextFocus;

document.addEventListener("click", (event) => {
  const button = event.target.closest("button[name=change]");
  if (button) {
    event.preventDefault();
    nextFocus = NEXT_FOCUS[button.id];
    changeAndSolve(Object.fromEntries(new URLSearchParams(button.value)));
    if (button.dataset.undo) {
      work.offerUndo(button.dataset.undo);
    }
  }
});

// htmx sends the button that was last pressed, whose change may have been undone since.
document.addEventListener("htmx:configRequest", ({ detail }) => detail.formData.delete("change"));

/** The server counts work and not time, so the bar only nears its end until the answer comes. */
function showProgress(bar, millis) {
  const begun = performance.now();
  const timer = setInterval(() => {
    if (!bar.isConnected || form().dataset.state !== "searching") {
      clearInterval(timer);
    }
    bar.value = 1 - Math.exp((-1.6 * (performance.now() - begun)) / millis);
  }, 100);
}

onAnswer(() => {
  const searching = document.getElementById("searching");
  if (searching && !form().dataset.state) {
    calls.searchOn(form());
    showProgress(searching.querySelector("progress"), Number(searching.dataset.millis));
  }
  document.getElementById(nextFocus)?.focus();
  nextFocus = undefined;
});
