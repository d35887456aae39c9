// The buttons and the menu that choose which rows of a long sheet the grid shows.

/** Shows that the page of `size` rows from `first` on is open, among `count` rows. */
export function show(first, size, count) {
  const pager = document.getElementById("pager");
  const [earlier, menu, later] = pager.children;
  pager.hidden = count <= size;
  if (pager.dataset.count !== String(count)) {
    pager.dataset.count = count;
    const starts = Array.from({ length: Math.ceil(count / size) }, (_, page) => page * size);
    menu.replaceChildren(...starts.map((start) => option(pager, start, size, count)));
  }
  menu.value = first;
  // A button that became disabled would lose the focus.
  earlier.setAttribute("aria-disabled", first === 0);
  later.setAttribute("aria-disabled", first + size >= count);
}

function option(pager, start, size, count) {
  const numbers = [start + 1, Math.min(start + size, count), count];
  const shown = (_, place) => numbers[place - 1].toLocaleString(document.documentElement.lang);
  return new Option(pager.dataset.range.replace(/#(\d)/g, shown), start);
}
