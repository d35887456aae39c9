// Has the server read a file or a pasted table in place of the calculator's jobs.
import { words } from "./bar.js";
import { form } from "./editor.js";
import { titleOf } from "./files.js";
import * as grid from "./grid.js";
import * as review from "./review.js";
import { areEqual, countJobs, fromFields, toFields, unpack, withSettings } from "./sheet.js";
import * as store from "./store.js";
import { announceAnswer } from "./toast.js";
import * as work from "./work.js";

/** The sheet that the server wrote into the form. */
export function adoptForm() {
  const { settings, columns, rows } = fromFields(new FormData(form()));
  const later = unpack({ columns, rows: JSON.parse(grid.table().dataset.later ?? "[]") });
  delete grid.table().dataset.later;
  const sheet = { settings, columns, rows: [...rows, ...later.rows] };
  grid.adopt(sheet);
  return sheet;
}

/** The table that was last sent, and the item that it became. */
let last = {};

/** Reads a file or a text, or with neither the paste box. The jobs it replaces stay saved. */
export const importJobs = (content) => read(content);

/** Opens the last table's step again. Its jobs then take the place of those that it gave before. */
export const reviewAgain = (button) => read(last.content, button);

function read(content, button) {
  work.save();
  const fields = () => {
    const all = toFields(work.sheet());
    if (content !== undefined) {
      all.set(content instanceof File ? "file" : "paste", content);
    }
    return all;
  };
  return review.start({ form, fields, done: () => adopt(content, Boolean(button)) }, button);
}

function adopt(content, isAgain) {
  const before = work.sheet();
  const notes = document.getElementById("import-notes");
  const taken = Boolean(notes) && !notes.matches(".failed");
  const table = content ?? before.settings.paste;
  const emptiesBox = taken && table === before.settings.paste;
  const written = adoptForm();
  const paste = emptiesBox ? "" : before.settings.paste || written.settings.paste;
  const sheet = withSettings(written, { paste });
  const corrects = isAgain && last.item === work.item();
  if (taken && !corrects && (countJobs(before) > 0 || !work.isKept())) {
    const former = work.item();
    work.branch(content instanceof File ? titleOf(content) : words.pasted, sheet);
    if (emptiesBox && wasSavedForItsBox(former)) {
      store.remove(former.id);
    }
  } else if (areEqual(sheet, before)) {
    grid.adopt(before);
    work.save();
  } else {
    work.edit(sheet);
  }
  last = { content: table, item: taken && work.item() };
  announceAnswer();
  notes?.focus();
  if (taken && !areEqual(sheet, before)) {
    work.offerUndo(grid.table().dataset.replaced);
  }
}

/** Whether an example or a link was saved only because of the text that has now been read. */
function wasSavedForItsBox({ original, sheet }) {
  return original && areEqual(original, withSettings(sheet, { paste: "" }));
}
