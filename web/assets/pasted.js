// Works out what a text that is pasted into the grid is meant to be.
import { columnMeant, columnNamed, holdsNumbers, isHint, isWork, withScale } from "./headings.js";

const NO_VALUE = /^(n\/?a|nan|none|null|tbd|#.*)$/i;

const startsAsNumber = (text) => /^[\s"+\-.,]*\p{Nd}/u.test(text);
const isWord = (text) => /\p{L}/u.test(text) && !startsAsNumber(text) && !NO_VALUE.test(text);

/**
 * Reads a text that is pasted at the first of `columns`. The result's `kind` is one of:
 * - `text`, for the one input;
 * - `cells`, with bare `lines` that fit from there on, or `wide` if they do not;
 * - `columns`, with `lines` for the `columns` that their `header` names;
 * - `unknown`, with the `lines` of one column, whose heading is not the grid's;
 * - `table`, for the server to read in place of the jobs.
 *
 * `isJob` tells the names of the present jobs.
 */
export function read(text, columns, isJob) {
  const whole = tidy(text);
  if (!/[\t\n]/.test(whole)) {
    return { kind: "text" };
  }
  const lines = splitCells(whole);
  const headed = underHeadings(lines, isJob);
  if (headed) {
    return { kind: "columns", ...headed };
  }
  if (/^\s*\{\s*"/.test(whole) || hasHeader(lines, columns) || isSeparated(lines, columns[0])) {
    return { kind: "table" };
  }
  if (holdsNumbers(columns[0]) && isWord(lines[0][0]) && lines.every((line) => line.length === 1)) {
    return { kind: "unknown", lines };
  }
  if (lines.some((line) => line.slice(columns.length).some(Boolean))) {
    // No cell is further left, so the user is asked what the columns are.
    return { kind: columns[0] === "id" ? "table" : "wide" };
  }
  return { kind: "cells", lines: lines.map((line) => line.slice(0, columns.length)) };
}

/** Columns under their headings that tell more about the present jobs, and are no jobs themselves. */
export function readAdditions(text, isJob) {
  const headed = underHeadings(splitCells(tidy(text)), isJob);
  return headed?.columns.some(isWork) && !headed.isOvertime ? undefined : headed;
}

const tidy = (text) => text.replace(/\r\n?/g, "\n").replace(/\n+$/, "");

function splitCells(text) {
  const lines = [[]];
  const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy;
  for (const [, quoted, plain, end] of `${text}\n`.matchAll(cells)) {
    lines.at(-1).push((plain ?? quoted.replaceAll('""', '"').replaceAll("\n", " ")).trim());
    if (end === "\n") {
      lines.push([]);
    }
  }
  return lines.slice(0, -1);
}

/** The columns and their lines, if known headings stand over less than whole jobs. */
function underHeadings([header, ...below], isJob) {
  const columns = header.map(columnMeant);
  const lines = below[0]?.every(isHint) ? below.slice(1) : below;
  // Whatever its heading, a first column of the present jobs' names says whose line each is.
  const namesJobs = header.length > 1 && lines.every(([name]) => isJob(name));
  columns[0] ??= namesJobs ? "id" : undefined;
  // The normal times come along with what overtime can do, but make no new list of jobs.
  const isOvertime = columns.includes("shortestTime") && (namesJobs || !columns.includes("id"));
  const areKnown = columns.every(Boolean) && new Set(columns).size === columns.length;
  const areJobs = areKnown && columns.length > 1 && columns.some(isWork) && !isOvertime;
  const isBody = (line) => !line.some(isHint) && !line.slice(columns.length).some(Boolean);
  // A list of names may well begin with a job called "Compression".
  const areNames =
    columns.length === 1 && holdsNumbers(columns[0]) && !lines.flat().some(startsAsNumber);
  if (!areKnown || areJobs || areNames || lines.length === 0 || !lines.every(isBody)) {
    return undefined;
  }
  const scaled = (line) =>
    header.map((heading, i) => withScale(line[i] ?? "", heading, columns[i]));
  return { header, columns, isOvertime, lines: lines.map(scaled) };
}

/** The server knows more headings than the grid's, so words above the first number count too. */
function hasHeader(lines, columns) {
  const firstNumbers = lines.findIndex((line) => line.some(startsAsNumber));
  const above = firstNumbers < 0 ? lines : lines.slice(0, firstNumbers);
  const isMisplaced = (text, i) => holdsNumbers(columns[i]) && isWord(text);
  return (
    lines.some((line) => line.some(isHint) || line.filter(columnNamed).length > 1) ||
    above.some((line) => line.length > 1 && line.some(isMisplaced))
  );
}

/** Whether these are the lines of a CSV file, and not names or numbers with commas in them. */
function isSeparated(lines, column) {
  const split = lines.map(([text]) => text.split(/[,;]/));
  return (
    lines.every((line) => line.length === 1) &&
    split.filter((cells) => cells.length > 1).length > lines.length / 2 &&
    split.some((cells) => cells.slice(1).some(startsAsNumber)) &&
    (column === "id" || (holdsNumbers(column) && split[0].some(isWord)))
  );
}
