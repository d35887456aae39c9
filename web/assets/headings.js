// The grid's headings in every language, to recognise them among pasted cells.

const UNIT = /\s*[(（[].*[)）\]]$/;
const TIME_UNIT =
  /[(（[]\s*(s|secs?|seconds|min|mins|minutes|h|hrs?|hours|d|days|秒|分钟|小时|天)\s*[)）\]]$/i;
const PERCENT = /%|pct|percent/i;

const letters = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

const columns = new Map();
const otherNames = new Map();
const hints = new Set();
const declared = new Map();
for (const { value: key, dataset } of document.getElementById("headings").content.children) {
  const ownHints = dataset.hints.split("\n");
  declared.set(key, dataset);
  columns.set(letters(key), key);
  for (const name of dataset.names.split("\n")) {
    otherNames.set(letters(name), key);
  }
  dataset.labels.split("\n").forEach((label, language) => {
    const hint = ownHints[language];
    hints.add(hint);
    for (const rest of ["", hint, dataset.symbol, dataset.symbol + hint]) {
      columns.set(letters(label + rest), key);
    }
  });
}

/** The key of the column that a heading names, whatever its case, spacing or unit in brackets. */
export const columnNamed = (text) => columns.get(letters(text.replace(UNIT, "")));

/** The same, also by the names that a file's columns may have, such as "Predecessors". */
export function columnMeant(text) {
  // The first line of JSON or CSV can have just the letters of a name: `{"jobs": [`.
  const name = text.replace(UNIT, "");
  return columnNamed(text) ?? (/[{,;|]/.test(name) ? undefined : otherNames.get(letters(name)));
}

/** Whether a column holds numbers. One past the grid's last is taken to. */
export const holdsNumbers = (column) => !column || "numeric" in declared.get(column);

/** Whether a column says how much work a job is. Every job has such a column. */
export const isWork = (column) => "work" in declared.get(column);

/** Whether this is the second line of a heading, which a browser copies with the first. */
export const isHint = (text) => hints.has(text);

/** A cell as it reads with no heading: 5 under "Deterioration (%)" is 5%, and under "(h)" 5 h. */
export function withScale(text, heading, column) {
  const unit = "duration" in declared.get(column) && TIME_UNIT.exec(heading)?.[1];
  if (unit && /^[\d.,]+$/.test(text)) {
    return `${text} ${unit}`;
  }
  const sign = heading.includes("‰") ? "‰" : PERCENT.test(heading) ? "%" : "";
  return /\p{Nd}$/u.test(text) ? text + sign : text;
}
