// The page's named sheets in the browser's storage. docs/calculator.md has the format.
//
// An item is `{id, name, changed, revision, sheet}`. Each has a key of its own, so tabs that work
// on different items never write over each other.
import { pack, unpack } from "./sheet.js";

/** What this page keeps: `problem` or `log`. */
export const kind = document.getElementById("saved").dataset.kind;

const PREFIX = `hasten.2.${kind}.`;
const OPEN = `hasten.2.open.${kind}`;

/** The items that storage refused. They last as long as the page, and are tried again. */
const refused = new Set();

const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** An item that is not stored until it is written. */
export const create = (name, sheet) => ({ id: newId(), name, sheet });

export const isRefused = (item) => refused.has(item);
export const anyRefused = (but) => [...refused].some((item) => item !== but);
export const isOff = () => attempt(() => localStorage.length) === undefined;
export const has = (item) => Boolean(attempt(() => localStorage.getItem(PREFIX + item.id)));

export function read(id) {
  return [...refused].find((item) => item.id === id) ?? stored(id);
}

function ids() {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const own = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  return [...new Set([...own, ...[...refused].map((item) => item.id)])];
}

/** All items, the last changed first. */
export function all() {
  const items = ids().map(read).filter(Boolean);
  return items.sort((one, other) => other.changed - one.changed);
}

/** Stores the item. If another tab has changed it since it was read, it becomes a copy. */
export function write(item) {
  const present = stored(item.id);
  if (present && present.revision !== item.revision) {
    item.id = newId();
    item.name = freeName(item);
  } else if (!refused.has(item)) {
    item.name = present?.name ?? freeName(item);
  }
  const revision = newId();
  if (put({ ...item, revision })) {
    item.revision = revision;
    refused.delete(item);
  } else {
    refused.add(item);
  }
}

/** Returns whether there was room. A new name is no new revision, so other tabs carry on. */
export function rename(id, name) {
  const item = read(id);
  return Boolean(item) && (refused.has(Object.assign(item, { name })) || put(item));
}

/** Removes the item, which may make room for those that were refused. */
export function remove(id) {
  refused.delete(read(id));
  attempt(() => localStorage.removeItem(PREFIX + id));
  for (const item of refused) {
    write(item);
  }
}

/** The item that this tab had open, or else the last one changed. */
export const latest = () => read(attempt(() => sessionStorage.getItem(OPEN))) ?? all()[0];

export function noteOpen(item) {
  attempt(() => sessionStorage.setItem(OPEN, item.id));
}

/** Nothing for an entry that is missing or damaged. */
function stored(id) {
  return attempt(() => {
    const { name, changed, revision, ...packed } = JSON.parse(localStorage.getItem(PREFIX + id));
    return { id, name: String(name), changed: +changed || 0, revision, sheet: unpack(packed) };
  });
}

function put({ id, name, changed, revision, sheet }) {
  const text = JSON.stringify({ name, changed, revision, ...pack(sheet) });
  return attempt(() => localStorage.setItem(PREFIX + id, text) ?? true) ?? false;
}

/** The item's name, with a number if another item has it. */
function freeName({ id, name }) {
  const taken = new Set(all().map((other) => other.id !== id && other.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) {
    free = `${name} (${number})`;
  }
  return free;
}

/** Storage may be switched off or full, and the page must work all the same. */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
