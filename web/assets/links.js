// Keeps each "after" cell pointing at the same jobs while their names change.
//
// A row's `links` hold its predecessors by their rows' keys, so they survive a name that is empty
// or another job's for a while. A link that names no job, or two, stays as text.
import * as predecessors from "./predecessors.js";
import { cell, isBlank, nameOfRow } from "./sheet.js";

/** The spaces that the server strips from a name, which leave out those that do not break. */
const SPACES = /^[^\S\u00a0\u2007\u202f\ufeff]+|[^\S\u00a0\u2007\u202f\ufeff]+$/g;

const nameOf = (row, index) => cell(row, "id").replace(SPACES, "") || nameOfRow(index);
const isKey = (link) => typeof link === "number";

/** The rows, with every link that names exactly one job bound to that job's row. */
export function bind(rows) {
  const jobs = keysByName(rows);
  return rows.map((row) => {
    if (!cell(row, "after") || row.links?.every(isKey)) {
      return row;
    }
    const known = row.links?.some(isKey) ? row.links : read(row, jobs);
    return { ...row, links: known.map((link) => jobs.get(link) ?? link) };
  });
}

/** The rows, with each cell naming its bound jobs. One that already does keeps its spelling. */
export function follow(rows) {
  const jobs = keysByName(rows);
  const names = new Map(rows.map((row, index) => [row.key, nameOf(row, index)]));
  return rows.map((row) => {
    if (!row.links) {
      return row;
    }
    const after = predecessors.write(row.links.map((link) => names.get(link) ?? link));
    const holds = after === cell(row, "after") || after === predecessors.write(read(row, jobs));
    return holds ? row : { ...row, cells: { ...row.cells, after } };
  });
}

/** The bound rows less one, whose successors take over its predecessors. */
export function without(rows, removed) {
  const inherited = (removed.links ?? []).filter((link) => link !== removed.key);
  return rows
    .filter((row) => row !== removed)
    .map((row) => {
      if (!row.links?.includes(removed.key)) {
        return row;
      }
      const links = row.links.flatMap((link) => (link === removed.key ? inherited : link));
      return { ...row, links: [...new Set(links)] };
    });
}

/** The rows, with links to a name that is now in another row bound to that row instead. */
export function keepNames(rows, before) {
  const jobs = keysByName(rows);
  const named = before.filter((row) => cell(row, "id"));
  const moved = new Map(named.map((row) => [row.key, jobs.get(nameOf(row))]));
  return rows.map((row) =>
    row.links ? { ...row, links: row.links.map((link) => moved.get(link) ?? link) } : row,
  );
}

const read = (row, jobs) => predecessors.read(cell(row, "after"), (name) => jobs.has(name));

/** A name that two jobs share is in the map, with no key. */
export function keysByName(rows) {
  const keys = new Map();
  rows.forEach((row, index) => {
    if (!isBlank(row)) {
      const name = nameOf(row, index);
      keys.set(name, keys.has(name) ? undefined : row.key);
    }
  });
  return keys;
}
