// Knows what is still being typed: it is one step to undo, and not yet a mistake.

/** A longer pause starts a new step. */
const RUN_MILLIS = 1000;

/** What a number looks like on its way to being one: nothing, "-", "0.0", "1e" or "2,". */
const UNFINISHED = /^[\s+\-0.,。，]*$|\d(?:[.,。，]|e[+-]?)$/i;

let run = {};
let replacesSelection = false;
let place;
let mouseIsDown = false;
let onFinish;

/**
 * Notes an input event. Returns its `run`, the same object for keys that are undone together, and
 * whether it is the first since the field was entered.
 */
export function note({ target, inputType = "", isComposing }) {
  const isKey = /^(insert(Text|Comp|FromComp)|delete(Content|Word|Comp))/.test(inputType);
  const isFirst = run.target !== target;
  const paused = performance.now() - run.time > RUN_MILLIS;
  if (isFirst || !isKey || (!isComposing && (paused || replacesSelection))) {
    run = { target };
  }
  run.time = isKey ? performance.now() : -Infinity;
  place = isKey || target.closest("#grid") ? placeOf(target) : undefined;
  return { run, isFirst };
}

export const isUnfinished = () => place !== undefined && place === placeOf(document.activeElement);

/** Whether this input is in the row or the field that is being typed. */
export const covers = (input) => place instanceof Node && place.contains(input);

/** Ends the typing, as asking to solve or any other kind of change does. */
export function finish() {
  run = {};
  place = undefined;
}

/** Calls back when the user leaves what they were typing. */
export function onLeave(listener) {
  onFinish = listener;
}

/** A row, a date or a list, a setting that is no number yet, or a line of the log. */
function placeOf(field) {
  if (field.matches(".log textarea")) {
    return field.value.slice(0, field.selectionStart).split("\n").length;
  }
  if (field.matches(".shop .wide > :is(input, textarea)")) {
    return field;
  }
  if (field.matches(".field input")) {
    return UNFINISHED.test(field.value) ? field : undefined;
  }
  return field.closest("#grid tr, .shop .line") ?? undefined;
}

/** Waits for a click to end, since a new mark shifts the page under the pointer. */
function checkSoon() {
  setTimeout(() => {
    if (place !== undefined && !mouseIsDown && !isUnfinished()) {
      place = undefined;
      onFinish();
    }
  });
}

document.addEventListener("beforeinput", ({ target }) => {
  replacesSelection = target.selectionStart !== target.selectionEnd;
});
document.addEventListener("focusout", () => {
  run = {};
  checkSoon();
});
for (const type of ["mousedown", "mouseup", "keyup"]) {
  document.addEventListener(type, () => {
    mouseIsDown = type === "mousedown";
    checkSoon();
  });
}
