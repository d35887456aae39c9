// The slider on the question's number. It reads the answer's stops, and calls only when let go.
import { onAnswer } from "./answers.js";
import * as calls from "./calls.js";
import { change } from "./changes.js";
import { form } from "./editor.js";
import { unpack } from "./packed.js";
import { scaleAnswer } from "./scaling.js";

/** The slider's `{setting, exact, delay, stops}`, which stay while only it changes the sheet. */
let scale;

/** The stop of the plan on show. */
let shown;

/** While the slider's change is unanswered: its step to undo. */
let run;
let isByKey = false;

const toStop = ([value, reading, resource, measure]) => ({ value, reading, resource, measure });
const parts = () => document.getElementById("slider").children;

function build() {
  const range = Object.assign(document.createElement("input"), { type: "range", id: "amount" });
  const reading = Object.assign(document.createElement("p"), { className: "hint" });
  document.getElementById("slider").replaceChildren(range, reading);
}

function say(stop) {
  const [range, reading] = parts();
  range.ariaValueText = `${stop.value}: ${stop.reading}`;
  reading.textContent = stop.reading;
}

onAnswer(() => {
  const offer = document.getElementById("stops")?.dataset;
  const wasSlid = Boolean(run);
  if (document.getElementById("searching") && wasSlid) {
    return;
  }
  run = undefined;
  if (offer && parts().length === 0) {
    build();
  }
  const [range, reading] = parts();
  if (!offer) {
    // It keeps its room while a number is half typed or a search goes on, so the page stays still.
    const isFinal = document.querySelector("#arrange") && !document.getElementById("searching");
    document.getElementById("slider").hidden = Boolean(isFinal);
    range?.toggleAttribute("disabled", true);
    reading?.replaceChildren();
    return;
  }
  const stops = unpack(offer.stops).map(toStop);
  shown = stops[offer.position];
  if (!wasSlid || [0, Number(range.max)].includes(range.valueAsNumber)) {
    scale = { setting: offer.setting, exact: offer.exact === "true", delay: offer.delay, stops };
    Object.assign(range, { max: stops.length - 1, ariaLabel: offer.label }).value = offer.position;
  }
  range.disabled = false;
  range.parentNode.hidden = false;
  say(shown);
});

document.addEventListener("input", ({ target }) => {
  if (target.id !== "amount") {
    // The stops are of a sheet that has now changed.
    run = undefined;
    return;
  }
  const isCurrent = run || !form().dataset.state;
  const stop = scale.stops[target.value];
  run ??= isCurrent ? {} : undefined;
  calls.hold(form(), run && scale.exact ? "scaled" : "sliding");
  change({ [scale.setting]: stop.value }, run);
  say(run ? stop : { ...stop, reading: "" });
  if (run && scale.exact) {
    const time = (stop.measure - scale.delay) / (shown.measure - scale.delay);
    scaleAnswer(time, stop.resource / shown.resource);
  }
});

// A slider that is let go where it began has no change event.
for (const type of ["change", "pointerup", "touchend"]) {
  document.addEventListener(type, () => {
    if (["scaled", "sliding"].includes(form().dataset.state)) {
      calls.refresh(form(), !isByKey);
    }
  });
}

for (const type of ["keydown", "pointerdown"]) {
  document.addEventListener(type, () => {
    isByKey = type === "keydown";
  });
}
