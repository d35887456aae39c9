// Lights up a job wherever it shows: in the charts, the schedule and the editor's grid.

const IN_ANSWER = "#answer :is([data-job], [data-about])";
const NAME = '[name="job.id"]';

/** The job under the mouse wins over the one that was tapped, and that over the focused one. */
let hovered;
let tapped;
let lit = [];
let litId;

/** A job with no name is called what its cell suggests. */
const nameIn = (input) => input.value.trim() || input.placeholder;

function jobAt(element) {
  const mark = element?.closest?.(IN_ANSWER);
  const name = element?.closest?.("#grid tbody tr")?.querySelector(NAME);
  return mark ? (mark.dataset.job ?? mark.dataset.about) : name && nameIn(name);
}

function marksOf(id) {
  const quoted = `"${CSS.escape(id)}"`;
  const answer = document.getElementById("answer");
  const marks = [...answer.querySelectorAll(`[data-job=${quoted}], [data-about=${quoted}]`)];
  const name = [...document.querySelectorAll(`#grid ${NAME}`)].find((it) => nameIn(it) === id);
  return marks.length && name ? [...marks, name.closest("tr")] : marks;
}

function show(isNewAnswer = false) {
  const id = hovered ?? tapped ?? jobAt(document.activeElement);
  if (id !== litId || isNewAnswer) {
    for (const mark of lit) {
      mark.classList.remove("pointed");
    }
    litId = id;
    lit = id ? marksOf(id) : [];
    for (const mark of lit) {
      mark.classList.add("pointed");
    }
  }
}

/** A finger gets no tooltip, so the text of the bar's is written under the chart. */
function readOut(target) {
  const readout = document.querySelector("#timeline .readout");
  if (readout && target.closest("#timeline .plot")) {
    const title = target.closest("[data-job], [data-about], .hover rect")?.querySelector("title");
    readout.textContent = title?.textContent.replaceAll("\n", " · ") ?? "";
  }
}

const listen = (type, listener) => document.addEventListener(type, listener);

listen("pointerover", ({ target, pointerType }) => {
  if (pointerType === "mouse") {
    hovered = jobAt(target);
    show();
  }
});
listen("pointerout", ({ relatedTarget }) => {
  if (!relatedTarget) {
    hovered = undefined;
    show();
  }
});
// A touch that scrolls is cancelled, and never comes up.
listen("pointerup", ({ target, pointerType }) => {
  if (pointerType !== "mouse") {
    tapped = jobAt(target);
    readOut(target);
    show();
  }
});
listen("focusin", ({ target }) => {
  if (jobAt(target)) {
    hovered = undefined;
    tapped = undefined;
  }
  show();
});
listen("focusout", ({ relatedTarget }) => relatedTarget || setTimeout(show));
listen("htmx:afterSwap", () => show(true));
