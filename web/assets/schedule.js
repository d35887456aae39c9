// Brings in a long schedule without freezing the page, and moves through its rows by keyboard.

/** Long enough for the answer to be painted first. */
const DELAY_MILLIS = 100;

/** Puts in place what the server held back directly under these elements. */
export function insertHeldBack(parents) {
  for (const template of document.querySelectorAll(`:is(${parents}) > template`)) {
    template.replaceWith(template.content);
  }
}

document.addEventListener("htmx:afterSwap", () =>
  setTimeout(insertHeldBack, DELAY_MILLIS, "#schedule"),
);

// Before it drops an answer, htmx sends an event to each element in it. These need none.
document.addEventListener("htmx:beforeCleanupElement", ({ target }) => {
  if (target.matches?.("#schedule, .machine-pages, .plot")) {
    target.replaceChildren();
  }
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const region = event.target.closest(".schedule");
  if (step && region && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
    const rows = [...region.querySelectorAll("tr[data-job]")];
    const row = rows[rows.indexOf(event.target) + step];
    if (row) {
      event.preventDefault();
      row.tabIndex = -1;
      row.focus();
    }
  }
});
