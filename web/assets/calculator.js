// The calculator's behaviour. The form is replaced whole at times, so all listeners are the page's.
import * as calls from "./calls.js";
import * as draft from "./draft.js";
import * as grid from "./grid.js";
import * as marks from "./marks.js";

const form = () => document.getElementById("problem");
const on = (type, listener) => document.addEventListener(type, listener);

/** Whether the form shows the stored draft, and not an example or someone's link. */
let showsDraft = false;

/** Stores the form. A different draft that this displaces can still be brought back. */
function save() {
  const text = draft.serialise(form());
  if (!showsDraft) {
    if (draft.read("problem") && draft.read("problem") !== text) {
      draft.write("earlier", draft.read("problem"));
    }
    showsDraft = true;
    const language = new URLSearchParams(location.search).get("lang");
    history.replaceState(null, "", location.pathname + (language ? `?lang=${language}` : ""));
  }
  draft.write("problem", text);
  offerEarlier();
}

const earlier = () => draft.read(showsDraft ? "earlier" : "problem");

function offerEarlier() {
  form().querySelector("[data-do=earlier]").hidden = !earlier();
}

/** The first change is stored at once, because it also takes the example out of the address. */
const saveSoon = () => (showsDraft ? draft.soon(save) : save());

function edited(now = false) {
  grid.lockColumns();
  document.getElementById("panel").replaceChildren();
  saveSoon();
  calls.refresh(form(), now);
}

/** Changes the rows. The marks go first, since each sits under a row that may move. */
function rearrange(change) {
  marks.clear();
  change();
  edited();
}

function restore(text, done = () => {}) {
  const values = draft.parse(text);
  values.set("action", "restore");
  calls.replace(form(), values, () => {
    done();
    save();
    calls.announce();
  });
}

function undoer() {
  const before = draft.serialise(form());
  return () => restore(before, () => grid.cell(0, "id").focus());
}

/** Has the server read a `file` or a `paste` in place of the jobs. */
function importJobs(name, content) {
  const undo = undoer();
  const values = draft.parse(draft.serialise(form()));
  values.set(name, content);
  values.set("action", "import");
  calls.replace(form(), values, () => {
    save();
    calls.announce();
    const notes = document.getElementById("import-notes");
    notes?.focus();
    if (notes && !notes.matches(".failed")) {
      calls.offerUndo(grid.table().dataset.replaced, undo);
    }
  });
}

function removeRow(row) {
  const undo = undoer();
  rearrange(() => grid.removeRow(row));
  calls.offerUndo(grid.table().dataset.removed, undo);
}

async function copy(button) {
  const field = document.getElementById("copyable");
  field.select();
  // Off localhost, plain HTTP has no clipboard API.
  const written = navigator.clipboard?.writeText(field.value) ?? Promise.reject();
  if (
    await written.then(
      () => true,
      () => document.execCommand("copy"),
    )
  ) {
    button.textContent = document.getElementById("status").textContent = button.dataset.copied;
  }
}

/** What the buttons do here, by their `data-do` or else the verb of their action. */
const BUTTONS = {
  add: () => grid.addRow(),
  up: (button) => rearrange(() => grid.moveRow(button.closest("tr"), -1)),
  down: (button) => rearrange(() => grid.moveRow(button.closest("tr"), 1)),
  remove: (button) => removeRow(button.closest("tr")),
  import: () => importJobs("paste", document.getElementById("paste").value),
  solve: () => edited(true),
  earlier: () =>
    restore(earlier(), () => {
      showsDraft = false;
    }),
  print: () => window.print(),
  copy,
};

on("click", (event) => {
  const button = event.target.closest("button");
  const verb = button?.dataset.do ?? button?.value.split(":")[0];
  const mistake = event.target.closest(".mistakes a");
  if (Object.hasOwn(BUTTONS, verb)) {
    event.preventDefault();
    BUTTONS[verb](button);
  } else if (verb === "translate" && !showsDraft) {
    // An untouched example is fetched again, so that its names are translated too.
    event.preventDefault();
    const query = new URLSearchParams(location.search);
    query.set("lang", button.lang);
    location.search = query;
  } else if (mistake) {
    event.preventDefault();
    marks.inputOf(mistake.parentNode)?.focus();
  }
  if (!event.target.closest(".menu summary")) {
    form().querySelector(".menu").open = false;
  }
});

on("input", ({ target, isComposing }) => {
  if (target.name === "file") {
    importJobs("file", target.files[0] ?? "");
  } else if (target.name === "column") {
    grid.showColumn(target.value, target.checked);
    save();
  } else if (target.name === "paste" || isComposing) {
    saveSoon();
  } else if (target.name === "goal") {
    // Another question starts from the present plan, which is its answer too.
    const known = form().querySelector(".summary")?.dataset[target.value];
    document.getElementById(target.value).value ||= Number(known) > 0 ? known : "";
    edited(true);
  } else {
    edited(target.matches("select"));
  }
});
on("compositionend", ({ target }) => target.name === "paste" || edited());

on("keydown", (event) => {
  const menu = form().querySelector(".menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
  if (!event.target.matches("#grid input") || event.isComposing || event.ctrlKey || event.metaKey) {
    return;
  }
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (event.altKey && step) {
    event.preventDefault();
    rearrange(() => grid.moveRow(event.target.closest("tr"), step));
  } else if (!event.altKey && grid.navigate(event.target, event)) {
    event.preventDefault();
  }
});

on("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!event.target.matches("#grid input") || !/[\t\n]/.test(text.trim())) {
    return;
  }
  event.preventDefault();
  const lines = grid.splitCells(text);
  const undo = undoer();
  if (!grid.fits(event.target, lines)) {
    importJobs("paste", text);
  } else if (grid.fill(event.target, lines)) {
    form().querySelector(".story")?.remove();
    form().querySelector("[aria-current=true]")?.removeAttribute("aria-current");
    edited(true);
    calls.offerUndo(grid.table().dataset.pasted, undo);
  } else {
    calls.tell(grid.table().dataset.many);
  }
});

calls.onDrop((file) => importJobs("file", file));

on("htmx:afterSwap", ({ target }) => {
  if (target.id === "answer") {
    marks.show();
    calls.announce();
  } else if (target.id === "panel") {
    const button = target.querySelector("button");
    if (button?.dataset.do === "copy") {
      copy(button);
    }
    button?.focus();
  }
});

offerEarlier();
if (form().dataset.origin === "posted") {
  save();
} else if (form().dataset.origin === "usual" && draft.read("problem")) {
  restore(draft.read("problem"));
}
