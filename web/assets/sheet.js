// A form's content as a value: `{settings, columns, rows}`, all text, exactly as it was typed.
// A change makes a new sheet that shares its other rows, so a long undo history stays small.

const CELL = "job.";
const NOT_SETTINGS = ["action", "change", "column", "file"];

let lastKey = 0;

/** A row's key stays the same while its cells and its position change. */
export const newRow = (cells = {}) => ({ key: ++lastKey, cells });

export const cell = (row, column) => row.cells[column] ?? "";

/** What a job with no name is called. */
export const nameOfRow = (index) => `J${index + 1}`;

export const isBlank = (row) => Object.values(row.cells).every((text) => !text.trim());

export const countJobs = (sheet) => sheet.rows.filter((row) => !isBlank(row)).length;

/** The sheet in a form's fields, given as pairs of name and value. */
export function fromFields(fields) {
  const settings = {};
  const counts = new Map();
  const rows = [];
  for (const [name, value] of fields) {
    if (name.startsWith(CELL)) {
      const column = name.slice(CELL.length);
      const index = counts.get(column) ?? 0;
      counts.set(column, index + 1);
      rows[index] ??= newRow();
      rows[index].cells[column] = value;
    } else if (!NOT_SETTINGS.includes(name)) {
      settings[name] = value;
    }
  }
  return { settings, columns: [...counts.keys()], rows };
}

export function toFields({ settings, columns, rows }) {
  const fields = new FormData();
  for (const [name, value] of Object.entries(settings)) {
    fields.append(name, value);
  }
  for (const column of columns) {
    fields.append("column", column);
  }
  putCells({ columns, rows }, fields);
  return fields;
}

/** Puts the sheet's cells in place of any that the fields have. */
export function putCells({ columns, rows }, fields) {
  for (const column of columns) {
    fields.delete(CELL + column);
  }
  for (const column of columns) {
    for (const row of rows) {
      fields.append(CELL + column, cell(row, column));
    }
  }
}

/** The sheet as it is stored. */
export function pack({ settings, columns, rows }) {
  return { settings, columns, rows: rows.map((row) => columns.map((column) => cell(row, column))) };
}

export function unpack({ settings, columns, rows }) {
  const named = (texts) => Object.fromEntries(columns.map((column, i) => [column, texts[i]]));
  return { settings: { ...settings }, columns, rows: rows.map((texts) => newRow(named(texts))) };
}

export const areEqual = (one, other) => JSON.stringify(pack(one)) === JSON.stringify(pack(other));

export function withSettings(sheet, changes) {
  return { ...sheet, settings: { ...sheet.settings, ...changes } };
}
