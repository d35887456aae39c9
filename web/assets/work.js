// The sheet that is open. Every change passes through here, to be shown, stored and undone.
import * as bar from "./bar.js";
import * as store from "./store.js";
import { announce, tell, words as toastWords, withdraw } from "./toast.js";
import * as typing from "./typing.js";
import { Steps } from "./undo.js";

/** A large sheet is too slow to store at every key. */
const SAVE_MILLIS = 300;

/** Each step is `{item, sheet}`, so undoing an import also returns to the item before it. */
let steps;
let page;
let timer;
let lastStored = 0;

export const sheet = () => steps.present.sheet;
export const item = () => steps.present.item;
export const isKept = () => store.isRefused(item()) || store.has(item());

/**
 * Starts on the item that the form shows. `page.show(sheet)` puts a sheet in the form and returns
 * the inputs that changed; `page.solve(isOther)` asks for its answer, where the one on the page
 * may be another item's; `page.form()` is the form; `page.opened(item, isKept)` hears of changes.
 */
export function start(thePage, first) {
  page = thePage;
  steps = new Steps({ item: first, sheet: first.sheet });
}

/** Changes the open item. Changes of one `run` are undone together. */
export function edit(changed, run) {
  if (!run) {
    typing.finish();
  }
  // The toast's Undo would now undo this change, and not the one that it names.
  withdraw(toastWords.undo);
  steps.add({ item: item(), sheet: changed }, run);
  page.show(changed);
  if (item().revision) {
    timer ??= setTimeout(save, SAVE_MILLIS);
    showState();
  } else {
    // The first change is stored at once, because it also takes the example out of the address.
    save();
  }
}

/** Carries on in a new item, as after an import, and leaves the open one as it is. */
export function branch(name, changed, run) {
  save();
  typing.finish();
  steps.add({ item: store.create(name), sheet: changed }, run);
  page.show(changed);
  save();
}

/** Shows another item, with nothing to undo. */
export function open(other) {
  save();
  steps = new Steps({ item: other, sheet: other.sheet });
  present(true);
  showState();
}

/** Undoes a step for -1, and redoes one for 1. Returns the inputs that changed. */
export function move(direction) {
  if (!steps.canMove(direction) || page.form().inert) {
    return [];
  }
  save();
  const former = item();
  steps.move(direction);
  const changed = present(item() !== former);
  if (item().revision && !isKept()) {
    // It was deleted meanwhile, and is wanted again.
    item().sheet = undefined;
  }
  save();
  announce(direction < 0 ? bar.words.undone : bar.words.redone);
  return changed;
}

export const offerUndo = (text) => tell(text, { label: toastWords.undo, run: () => move(-1) });

/** Stores what is not stored yet. */
export function save() {
  clearTimeout(timer);
  timer = undefined;
  const open = item();
  if (open.sheet !== sheet()) {
    const { id } = open;
    // An import stores two items in one millisecond, and the list must still know the later one.
    lastStored = Math.max(Date.now(), lastStored + 1);
    store.write(Object.assign(open, { sheet: sheet(), changed: lastStored }));
    if (open.id !== id) {
      tell(bar.words.copied);
    }
  }
  showState();
}

/** Takes over what another tab, or the list, did to the open item, unless it has changed here. */
export function catchUp() {
  const stored = store.read(item().id);
  item().name = stored?.name ?? item().name;
  const isUntouched = item().sheet === sheet() && !page.form().inert;
  if (stored && stored.revision !== item().revision && isUntouched) {
    steps.add({ item: Object.assign(item(), stored), sheet: stored.sheet }, "another tab");
    present(false);
  }
  showState();
}

function present(isOther) {
  typing.finish();
  const changed = page.show(sheet());
  page.solve(isOther);
  return changed;
}

function showState() {
  bar.show(item(), steps);
  page.opened(item(), isKept());
}
