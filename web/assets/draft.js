// What was typed, kept in the browser: for this tab first, and for the next visit.

const STORES = ["sessionStorage", "localStorage"];

/** The version names the form's fields, which a draft holds URL-encoded. */
const PREFIX = "hasten.1.";

export function read(name) {
  return STORES.map((store) => attempt(() => window[store].getItem(PREFIX + name))).find(Boolean);
}

export function write(name, text) {
  for (const store of STORES) {
    attempt(() => window[store].setItem(PREFIX + name, text));
  }
}

const SAVE_MILLIS = 300;
let waiting;

/** Runs `save` once typing pauses or the page is left, since a large form is slow to serialise. */
export function soon(save) {
  clearTimeout(waiting?.timer);
  waiting = { save, timer: setTimeout(flush, SAVE_MILLIS) };
}

function flush() {
  waiting?.save();
  waiting = undefined;
}

addEventListener("pagehide", flush);
document.addEventListener("visibilitychange", flush);

/** The form's fields as text, without its file. */
export function serialise(form) {
  const fields = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  return new URLSearchParams(fields).toString();
}

export function parse(text) {
  const values = new FormData();
  for (const [name, value] of new URLSearchParams(text)) {
    values.append(name, value);
  }
  return values;
}

/** Storage may be switched off or full, and the page must work all the same. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
