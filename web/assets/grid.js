// Shows one page of a sheet's rows in the grid, touching only what differs.
import * as pager from "./pager.js";
import { nameOfRow, cell as textOf } from "./sheet.js";

export const table = () => document.getElementById("grid");
export const rows = () => [...table().querySelectorAll("tbody > tr:not(.remark)")];
export const inputs = (tr) => [...tr.querySelectorAll("input")];
export const indexOf = (element) => view.first + rows().indexOf(element.closest("tr"));
export const columnOf = (input) => input.name.slice("job.".length);
export const labelOf = (column) => headerOf(column).dataset.label;

const headers = () => [...table().tHead.querySelectorAll("th[data-key]")];
const headerOf = (column) => table().tHead.querySelector(`[data-key="${column}"]`);
const pageSize = () => Number(table().dataset.page);

/** The columns that are shown and hidden together with this one. */
export const groupOf = (column) =>
  headers()
    .filter(({ dataset }) => dataset.group === headerOf(column).dataset.group)
    .map(({ dataset }) => dataset.key);

/** For each `tr`, the sheet's row that it shows and its index. */
const shown = new WeakMap();

/** The table, the sheet that it shows, and the index of its first row. */
let view = {};

/** The input of a cell, if its row is on this page. */
export function cell(rowIndex, column) {
  return rows()[rowIndex - view.first]?.querySelector(`[name="job.${column}"]`);
}

/** The same, after turning to its page. */
export function reveal(rowIndex, column) {
  const first = pageOf(rowIndex);
  if (view.sheet.rows[rowIndex] && first !== view.first) {
    draw(view.sheet, first);
    table().dispatchEvent(new Event("turned", { bubbles: true }));
  }
  return cell(rowIndex, column);
}

/** Turns so many pages. */
export function turn(pages) {
  reveal(view.first + pages * pageSize(), "id");
  table().parentNode.scrollTop = 0;
}

/** The sheet, if the form holds only a part of its rows. */
export const pagedSheet = () =>
  view.table === table() && view.sheet.rows.length > pageSize() ? view.sheet : undefined;

/** Notes that the grid, as the server wrote it, shows this sheet. */
export function adopt(sheet) {
  const body = table().tBodies[0];
  if (body.querySelector(".later")) {
    const later = new Range();
    later.selectNodeContents(body);
    later.setStartBefore(body.querySelector(".later"));
    later.deleteContents();
  }
  view = { table: table(), sheet, first: 0 };
  for (const [index, tr] of rows().entries()) {
    shown.set(tr, { row: sheet.rows[index], index });
  }
  pager.show(0, pageSize(), sheet.rows.length);
}

/** Returns the inputs that changed, or that stand where a row came or went. */
export function show(sheet) {
  const differs = (row, index) => row.cells !== view.sheet.rows[index]?.cells;
  const onPage = (row, index) => pageOf(index) === view.first && differs(row, index);
  const stays = table().contains(document.activeElement) && sheet.rows.some(onPage);
  const changed = stays ? -1 : sheet.rows.findIndex(differs);
  return draw(sheet, pageOf(changed < 0 ? Math.min(view.first, sheet.rows.length - 1) : changed));
}

const pageOf = (index) => index - (index % pageSize());

function draw(sheet, start) {
  view = { ...view, sheet, first: start };
  const present = rows();
  showColumns(sheet, present);
  const page = sheet.rows.slice(start, start + pageSize());
  const kept = new Map(present.map((tr) => [shown.get(tr).row.key, tr]));
  const wanted = page.map((row) => kept.get(row.key) ?? blankRow(present[0]));
  const first = wanted.findIndex((tr, index) => tr !== present[index]);
  const changed = first < 0 ? [] : [inputs(wanted[first])[0]];
  const labels = new Map(headers().map(({ dataset }) => [dataset.key, dataset.label]));
  page.forEach((row, place) => {
    const tr = wanted[place];
    const index = start + place;
    if (shown.get(tr)?.row !== row) {
      changed.push(...write(tr, row));
    }
    if (shown.get(tr)?.index !== index) {
      number(tr, index, labels);
    }
    shown.set(tr, { row, index });
  });
  if (first >= 0 || wanted.length < present.length) {
    arrange(present, wanted);
  }
  pager.show(start, pageSize(), sheet.rows.length);
  return changed;
}

/** The marks of mistakes go too, since each sits under a row that may move. */
function arrange(present, wanted) {
  const body = table().tBodies[0];
  const focused = document.activeElement;
  const staying = new Set(wanted);
  for (const tr of [...body.rows].filter((tr) => !staying.has(tr))) {
    tr.remove();
  }
  let next = body.firstElementChild;
  const arriving = document.createDocumentFragment();
  for (const tr of wanted) {
    if (tr === next) {
      body.insertBefore(arriving, tr);
      next = tr.nextElementSibling;
    } else {
      arriving.append(tr);
    }
  }
  body.append(arriving);
  if (focused !== document.activeElement) {
    // Moving a row takes the focus from it. Where it is gone, the focus goes to its neighbour.
    const index = Math.min(present.indexOf(focused.closest("tr")), wanted.length - 1);
    const heir = focused.matches("button") ? "button:last-child" : "input";
    (focused.isConnected ? focused : wanted[index]?.querySelector(heir))?.focus();
  }
}

function showColumns(sheet, present) {
  const isWanted = (column) => column === "id" || sheet.columns.includes(column);
  let position = 1;
  for (const header of headers()) {
    const wanted = isWanted(header.dataset.key);
    if (header.hidden === wanted) {
      header.hidden = !wanted;
      for (const tr of present) {
        if (wanted) {
          tr.insertCell(position).append(newInput(header));
        } else {
          tr.deleteCell(position);
        }
        shown.set(tr, { row: { key: shown.get(tr).row.key } });
      }
    }
    position += wanted ? 1 : 0;
  }
  for (const box of table().closest(".jobs").querySelectorAll(".columns input")) {
    const holds = (column) => sheet.rows.some((row) => textOf(row, column).trim());
    box.checked = isWanted(box.value);
    // A column that holds a value cannot be hidden.
    box.disabled = box.checked && groupOf(box.value).some(holds);
  }
  for (const hint of table().closest(".jobs").querySelectorAll("[data-with]")) {
    hint.hidden = !isWanted(hint.dataset.with);
  }
  nameFixedTime(table().dataset[isWanted("shortestTime") ? "normal" : "fixed"].split("\n"));
}

/** Beside a shortest time, the fixed time is called the normal time. */
function nameFixedTime([label, hint]) {
  const header = headerOf("fixedTime");
  if (header.dataset.label !== label) {
    header.dataset.label = label;
    header.firstChild.data = `${label} `;
    header.querySelector("small").textContent = hint;
  }
}

function newInput(header) {
  const input = document.createElement("input");
  input.name = `job.${header.dataset.key}`;
  if (header.dataset.mode) {
    input.inputMode = header.dataset.mode;
  }
  return input;
}

function blankRow(model) {
  const tr = model.cloneNode(true);
  for (const input of inputs(tr)) {
    for (const name of ["value", "id", "aria-invalid", "aria-describedby", "list"]) {
      input.removeAttribute(name);
    }
  }
  // Chromium walks the whole form for each submit button that comes or goes.
  for (const button of tr.querySelectorAll("button")) {
    button.type = "button";
  }
  return tr;
}

function write(tr, row) {
  const changed = inputs(tr).filter((input) => input.value !== textOf(row, columnOf(input)));
  for (const input of changed) {
    input.value = textOf(row, columnOf(input));
  }
  return changed;
}

function number(tr, index, labels) {
  const words = table().dataset;
  const count = index + 1;
  tr.cells[0].textContent = count;
  tr.querySelector("input").placeholder = nameOfRow(index);
  for (const input of inputs(tr)) {
    const label = labels.get(columnOf(input));
    input.parentNode.dataset.label = label;
    input.setAttribute("aria-label", `${label} ${count}`);
  }
  for (const button of tr.querySelectorAll("button")) {
    const verb = button.value.split(":")[0];
    button.value = `${verb}:${index}`;
    button.setAttribute("aria-label", `${words[verb]} ${count}`);
  }
}
