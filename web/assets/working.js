// Keeps the working open from one answer to the next. Being open is no part of the problem, so it
// is neither saved nor undone.
import * as calls from "./calls.js";
import { form } from "./editor.js";
import { cell, isBlank } from "./sheet.js";
import { offerCopies, plain, read } from "./tables.js";
import * as work from "./work.js";

const toggle = () => document.getElementById("working-toggle");
const steps = () => document.getElementById("working-steps");

let isOpen = Boolean(steps());

/** The server works the steps out only when it is asked to. */
function follow() {
  const button = toggle();
  if (button && button.getAttribute("aria-expanded") !== String(isOpen)) {
    button.setAttribute("aria-expanded", isOpen);
    steps()?.remove();
    if (isOpen) {
      calls.refresh(form(), true);
    }
  }
}

document.addEventListener("click", (event) => {
  if (event.target.closest("#working-toggle")) {
    event.preventDefault();
    isOpen = !isOpen;
    follow();
  }
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (isOpen) {
    detail.parameters.working = "open";
  }
});

// An import answers without the working, and an answer may arrive after it was closed.
document.addEventListener("htmx:afterSwap", follow);

/** The grid's cells are inputs among buttons, so it is copied from the sheet. */
function readGrid(table) {
  const { columns, rows } = work.sheet();
  const headers = [...table.querySelectorAll("th[data-key]")].filter(({ dataset }) =>
    columns.includes(dataset.key),
  );
  const line = (row, index) =>
    headers.map(({ dataset: { key } }) =>
      plain(key === "id" ? cell(row, key).trim() || `J${index + 1}` : cell(row, key)),
    );
  return [
    [headers.map(({ dataset }) => plain(dataset.label))],
    rows.map(line).filter((_, index) => !isBlank(rows[index])),
  ];
}

offerCopies((table) => (table.id === "grid" ? readGrid(table) : read(table)));
