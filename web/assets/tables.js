// Puts a line under each table of the page, from which it is copied as text or LaTeX.
import { copyAndTell } from "./copying.js";
import { latexOf, latexTable, mathOf, textTable } from "./tabular.js";

const GROUPED = /^[-−]?\d{1,3}([, ]\d{3})+(\.\d+)?$/;

/** A cell of nothing but text. */
export const plain = (text) => ({ text, latex: latexOf(text) });

/** A table's head, body and foot, each as rows of cells. */
export function read(table) {
  // The later rows of a long table wait in templates.
  const body = [...table.querySelectorAll(":scope > :is(tbody, template)")].flatMap((part) => [
    ...(part.content ?? part).querySelectorAll("tr"),
  ]);
  return [table.tHead?.rows ?? [], body, table.tFoot?.rows ?? []].map((rows) =>
    [...rows].map(({ cells }) => [...cells].filter(({ hidden }) => !hidden).flatMap(readCell)),
  );
}

/** A cell that spans columns stands in the last of them, as its figure does. */
function readCell(cell) {
  const tidy = (text) => text.replace(/\s+/g, " ").trim();
  const parts = partsOf(cell);
  const text = tidy(parts.map((part) => part.text).join(""));
  const isGrouped = cell.matches("td:not(.name, .machine)") && GROUPED.test(text);
  const own = isGrouped
    ? plain(text.replace(/[, ]/g, ""))
    : { text, latex: tidy(parts.map((part) => part.latex).join("")) };
  return [...Array(cell.colSpan - 1).fill(plain("")), own];
}

function partsOf(node) {
  if (!(node instanceof Element)) {
    return [plain(node.textContent)];
  }
  if (node.matches("var")) {
    const symbol = node.firstChild?.textContent ?? "";
    const index = node.querySelector("sub")?.textContent;
    const gap = node.previousSibling?.nodeName === "VAR" ? " " : "";
    return [{ text: gap + symbol + (index ? `_${index}` : ""), latex: mathOf(symbol, index) }];
  }
  if (node.matches("button, [hidden], [aria-hidden=true]")) {
    return [];
  }
  if (node.matches("small, br")) {
    return [plain(node.textContent.trim() ? ` (${node.textContent.trim()})` : " ")];
  }
  return [...node.childNodes].flatMap(partsOf);
}

/** Adds the line to the present tables and to later ones. `readTable` gives a table's cells. */
export function offerCopies(readTable = read) {
  const main = document.querySelector("main");
  const tables = main.getElementsByTagName("table");
  const model = document.getElementById("copy-table").content.firstElementChild;
  const addLines = () => {
    for (const table of tables) {
      const frame = table.closest(".scroll") ?? table;
      if (!table.closest("#review") && !frame.nextElementSibling?.matches(".copy-table")) {
        frame.after(model.cloneNode(true));
      }
    }
  };
  new MutationObserver(addLines).observe(main, { childList: true, subtree: true });
  addLines();
  main.addEventListener("click", ({ target }) => {
    if (target.matches(".copy-table button")) {
      const line = target.parentNode;
      const frame = line.previousElementSibling;
      const write = target.dataset.form === "latex" ? latexTable : textTable;
      const text = write(readTable(frame.querySelector("table") ?? frame));
      copyAndTell(text, line.querySelector("[role=status]"), line.dataset);
    }
  });
}
