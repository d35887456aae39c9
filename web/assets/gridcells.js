// The grid as a table to copy. Its cells are inputs among buttons, so they are read from the sheet.
import { cell, isBlank, nameOfRow } from "./sheet.js";
import { plain } from "./tables.js";
import * as work from "./work.js";

export function readGrid(table) {
  const { columns, rows } = work.sheet();
  const headers = [...table.querySelectorAll("th[data-key]")].filter(({ dataset }) =>
    columns.includes(dataset.key),
  );
  const line = (row, index) =>
    headers.map(({ dataset: { key } }) =>
      plain(key === "id" ? cell(row, key).trim() || nameOfRow(index) : cell(row, key)),
    );
  return [
    [headers.map(({ dataset }) => plain(dataset.label))],
    rows.map(line).filter((_, index) => !isBlank(rows[index])),
  ];
}
