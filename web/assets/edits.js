// What can be done to a sheet's jobs. Each function returns a new sheet, in which the links hold.
import { groupOf } from "./grid.js";
import { isWork } from "./headings.js";
import * as links from "./links.js";
import { cell, isBlank, newRow, withSettings } from "./sheet.js";

const withRows = (sheet, rows) => ({ ...sheet, rows: links.follow(rows) });

export const addRow = (sheet) => ({ ...sheet, rows: [...sheet.rows, newRow()] });

/** The last row is emptied instead. */
export function removeRow(sheet, index) {
  const rows = links.bind(sheet.rows);
  return withRows(sheet, rows.length > 1 ? links.without(rows, rows[index]) : [newRow()]);
}

export function moveRow(sheet, from, to) {
  if (!sheet.rows[to]) {
    return sheet;
  }
  const rows = links.bind(sheet.rows);
  return withRows(sheet, rows.with(from, rows[to]).with(to, rows[from]));
}

/** For each other way to give a job's time, the columns that it leaves of no use while empty. */
const REPLACES = { shortestTime: ["workload", "deterioration"], firstTime: ["workload"] };

/** Shows or hides a column, with those that cannot do without it. */
export function showColumn(sheet, column, shown) {
  const isEmpty = (other) => sheet.rows.every((row) => !cell(row, other).trim());
  const group = groupOf(column);
  const gone = shown ? (REPLACES[group[0]] ?? []).filter(isEmpty) : group;
  const columns = new Set(sheet.columns.filter((other) => !gone.includes(other)));
  for (const other of shown ? group : []) {
    columns.add(other);
  }
  if (columns.has("shortestTime")) {
    columns.add("fixedTime");
  }
  if (![...columns].some(isWork)) {
    columns.add("workload");
  }
  return { ...sheet, columns: [...columns] };
}

/**
 * Links are bound at a name's first key only. Otherwise a name on its way to "Coil 2" would
 * capture the links to a "Coil" that is still to be entered.
 */
export function type(sheet, index, column, text, isFirstKey) {
  const rows = column === "id" && isFirstKey ? links.bind(sheet.rows) : sheet.rows;
  const typed = rows.with(index, withCells(rows[index], { [column]: text }));
  return column === "id" ? withRows(sheet, typed) : { ...sheet, rows: typed };
}

/**
 * Writes lines of cells into these columns from row `top` on, with new rows as needed. Names alone
 * rename their rows. A name that comes with other cells is that job, wherever it now stands.
 */
export function fill(sheet, top, columns, lines) {
  const rows = links.bind(sheet.rows);
  lines.forEach((line, i) => {
    const cells = Object.fromEntries(line.map((text, j) => [columns[j], text]));
    rows[top + i] = withCells(rows[top + i] ?? newRow(), cells);
  });
  const wholeJobs = columns[0] === "id" && lines.some((line) => line.length > 1);
  const filled = withRows(sheet, wholeJobs ? links.keepNames(rows, sheet.rows) : rows);
  return withSettings(filled, { example: "" });
}

/**
 * Shows these columns and fills them from the top. Beside other columns, a name says whose line it
 * is, and one that no job has adds a job.
 */
export function fillColumns(sheet, columns, lines) {
  const shown = columns.reduce((wider, column) => showColumn(wider, column, true), sheet);
  if (!namesJobs(columns)) {
    return fill(shown, 0, columns, lines);
  }
  const rows = links.bind(sheet.rows);
  const jobs = links.keysByName(rows);
  const places = new Map(rows.map((row, index) => [row.key, index]));
  let end = rows.findLastIndex((row) => !isBlank(row)) + 1;
  for (const line of lines.filter((line) => line.some(Boolean))) {
    const cells = Object.fromEntries(columns.map((column, i) => [column, line[i]]));
    const key = jobs.get(cells.id);
    const index = key ? places.get(key) : end++;
    rows[index] = withCells(rows[index] ?? newRow(), cells);
  }
  return withSettings(withRows(shown, rows), { example: "" });
}

export const namesJobs = (columns) => columns.length > 1 && columns.includes("id");

function withCells(row, cells) {
  const changed = { ...row, cells: { ...row.cells, ...cells } };
  return "after" in cells ? { ...changed, links: undefined } : changed;
}
