// Marks the inputs that an answer finds mistakes in, just as the server does on a whole page.
import * as grid from "./grid.js";
import { unfold } from "./shop.js";
import * as typing from "./typing.js";

export function clear() {
  for (const note of document.querySelectorAll(":is(.editor, #progress) :is(.remark, .mistake)")) {
    note.remove();
  }
  for (const input of document.querySelectorAll(":is(.editor, #progress) [aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    describe(input, "");
  }
}

/**
 * Shows the answer's mistakes. Typing can cause one anywhere, so while it lasts only those that
 * are already marked elsewhere are shown. With none of these, a calm card says why there is no plan.
 */
export function show() {
  const items = [...document.querySelectorAll(".mistakes li")];
  const unfinished = typing.isUnfinished();
  for (const item of items) {
    const input = inputOf(item);
    item.hidden = unfinished && (!input?.hasAttribute("aria-invalid") || typing.covers(input));
  }
  const due = items.filter((item) => !item.hidden);
  for (const part of document.querySelectorAll("#answer [data-when]")) {
    part.hidden = part.dataset.when !== (due.length ? "wrong" : "typing");
  }
  clear();
  due.forEach(mark);
}

/** The input that an item in the list of mistakes is about, if there is one. */
function inputOf({ dataset: { row, field } }) {
  if (!field) {
    return undefined;
  }
  return row < 0 ? document.getElementById(field) : grid.cell(Number(row), field);
}

/** Goes to that input, wherever it is folded or paged away. */
export function visit(item) {
  const { row, field } = item.dataset;
  const input = row < 0 ? inputOf(item) : grid.reveal(Number(row), field);
  unfold(input);
  input?.focus();
}

function mark(item) {
  const input = inputOf(item);
  if (input) {
    const id = input.closest("tr") ? `row-${item.dataset.row}-mistake` : `${input.id}-mistake`;
    const note = document.getElementById(id) ?? addNote(input, id);
    note.append(`${item.querySelector("span").textContent} `);
    input.setAttribute("aria-invalid", "true");
    describe(input, id);
    unfold(input);
  }
}

function addNote(input, id) {
  const note = Object.assign(document.createElement("p"), { id, className: "mistake" });
  const row = input.closest("tr");
  if (row) {
    const remark = Object.assign(document.createElement("tr"), { className: "remark" });
    Object.assign(remark.insertCell(), { colSpan: row.cells.length }).append(note);
    row.after(remark);
  } else {
    input.parentNode.append(note);
  }
  return note;
}

function describe(input, noteId) {
  const hint = document.getElementById(`${input.id}-hint`)?.id ?? "";
  input.setAttribute("aria-describedby", `${hint} ${noteId}`.trim());
}
