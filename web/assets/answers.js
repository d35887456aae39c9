// Tells of each new answer, whether it came alone, with a whole form, or with the page.

export function onAnswer(listener) {
  document.addEventListener("htmx:afterSettle", ({ target }) => {
    if (target.matches("#answer, #problem")) {
      listener();
    }
  });
  // The page's scripts first open what was saved, which may take the answer away.
  setTimeout(listener);
}
