// Puts what is pasted into the grid where it belongs, and says what became of it.
import * as edits from "./edits.js";
import * as grid from "./grid.js";
import { columnNamed } from "./headings.js";
import { importJobs } from "./importing.js";
import { keysByName } from "./links.js";
import * as pasted from "./pasted.js";
import { withSettings } from "./sheet.js";
import { tell } from "./toast.js";
import * as work from "./work.js";

const words = document.getElementById("paste-words").dataset;
const list = new Intl.ListFormat(document.documentElement.lang);

/** Calls `change` with the filled sheet. Returns false for a text that is only for this input. */
export function paste(text, input, change) {
  const inputs = grid.inputs(input.closest("tr"));
  const here = inputs.slice(inputs.indexOf(input)).map(grid.columnOf);
  const read = pasted.read(text, here, jobNames());
  const { kind, lines } = read;
  if (kind === "table") {
    importJobs(text);
  } else if (kind === "wide") {
    tell(words.wide);
  } else if (kind === "unknown") {
    tell(words.unknown.replace("#", () => lines[0][0]));
  } else if (kind === "cells") {
    const filled = edits.fill(work.sheet(), grid.indexOf(input), here, lines);
    take(filled, () => grid.table().dataset.pasted, change);
  } else if (kind === "columns") {
    fillColumns(work.sheet(), read, change);
  }
  return kind !== "text";
}

/** Reads the paste box. Columns that are not whole jobs are added to the present ones. */
export function readBox(change) {
  const additions = pasted.readAdditions(work.sheet().settings.paste ?? "", jobNames());
  if (additions) {
    fillColumns(withSettings(work.sheet(), { paste: "" }), additions, change);
    // The emptied box closes, and the button in it cannot keep the focus.
    grid.reveal(0, additions.columns[0])?.focus();
  } else {
    importJobs();
  }
}

function jobNames() {
  const jobs = keysByName(work.sheet().rows);
  return (name) => jobs.has(name);
}

/** The message is asked for afterwards, since the change may rename a column. */
function take(sheet, message, change) {
  const { most, many } = grid.table().dataset;
  if (sheet.rows.length > Math.max(Number(most), work.sheet().rows.length)) {
    tell(many);
  } else {
    change(sheet);
    work.offerUndo(message());
  }
}

function fillColumns(sheet, { header, columns, lines }, change) {
  const byName = edits.namesJobs(columns);
  const twice = byName && ambiguous(lines.map((line) => line[columns.indexOf("id")]));
  if (twice) {
    tell(words.ambiguous.replace("#", () => twice));
  } else {
    const named = columns.filter((column) => !byName || column !== "id");
    const message = () =>
      (byName ? words.matched : words.filled).replace("#", list.format(named.map(grid.labelOf)));
    // Alone, a word such as "Batch" may also have been meant as the first job's name.
    const isGuess = header.length === 1 && !columnNamed(header[0]);
    const guess = isGuess ? `${words.heading.replace("#", () => header[0])} ` : "";
    take(edits.fillColumns(sheet, columns, lines), () => guess + message(), change);
  }
}

/** A name that two jobs have, or two of the lines. */
function ambiguous(names) {
  const jobs = keysByName(work.sheet().rows);
  const last = new Map(names.map((name, index) => [name, index]));
  return names.find(
    (name, i) => name && (last.get(name) !== i || (jobs.has(name) && !jobs.get(name))),
  );
}
