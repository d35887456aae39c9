// The calculator's behaviour. The form is replaced whole at times, so all listeners are the page's.
import { navigate } from "./arrows.js";
import { words } from "./bar.js";
import * as calls from "./calls.js";
import { changeAndSolve } from "./changes.js";
import * as dates from "./dates.js";
import { download } from "./downloads.js";
import { fitNames, form, show } from "./editor.js";
import * as edits from "./edits.js";
import { onFile } from "./files.js";
import * as grid from "./grid.js";
import { readGrid } from "./gridcells.js";
import { adoptForm, importJobs, reviewAgain } from "./importing.js";
import * as keeping from "./keeping.js";
import * as marks from "./marks.js";
import * as panel from "./panel.js";
import { paste, readBox } from "./pasting.js";
import "./peek.js";
import "./planning.js";
import "./pointing.js";
import "./posting.js";
import "./printing.js";
import * as review from "./review.js";
import "./schedule.js";
import { countJobs, newRow, toFields, withSettings } from "./sheet.js";
import * as shop from "./shop.js";
import * as tables from "./tables.js";
import { announceAnswer } from "./toast.js";
import * as typing from "./typing.js";
import * as work from "./work.js";
import "./working.js";

const on = (type, listener) => document.addEventListener(type, listener);

function solve(now) {
  panel.close();
  calls.refresh(form(), now);
}

const changeSettings = (changes) => changeAndSolve(changes, false);

/** Changes the rows. The marks go first, since each belongs to a position. */
function rearrange(sheet, now = false) {
  if (sheet !== work.sheet()) {
    marks.clear();
    work.edit(sheet);
    solve(now);
  }
}

function addRow() {
  work.edit(edits.addRow(work.sheet()));
  grid.reveal(work.sheet().rows.length - 1, "id").focus();
  showMistakes();
}

function moveRow(control, step) {
  const index = grid.indexOf(control);
  rearrange(edits.moveRow(work.sheet(), index, index + step));
  // The row may have left the page, and is then followed there.
  const moved = control.isConnected ? control : grid.reveal(index + step, "id");
  moved.scrollIntoView({ block: "nearest" });
  if (moved !== control) {
    moved.focus();
  }
}

function addShift() {
  const changes = shop.newShift();
  changeSettings(changes);
  form().elements[Object.keys(changes)[0]].focus();
}

function removeShift(button) {
  const add = button.closest(".shifts").querySelector("[data-do=addShift]");
  changeSettings(shop.withoutLine(button));
  add.focus();
}

/** Shows the column that a setting needs, and goes there. */
function goToColumn({ value: column }) {
  work.edit(edits.showColumn(work.sheet(), column, true));
  grid.reveal(0, column).focus();
}

function removeRow(button) {
  rearrange(edits.removeRow(work.sheet(), grid.indexOf(button)));
  work.offerUndo(grid.table().dataset.removed);
}

/** An answer that is out of date may name rows that have moved, so its mistakes stay unmarked. */
function showMistakes() {
  if (!form().dataset.state) {
    marks.show();
    announceAnswer();
  }
}

function downloadFile(button) {
  const fields = toFields(withSettings(work.sheet(), { paste: "", action: button.value }));
  button.closest(".menu")?.querySelector("summary").focus();
  download(form().getAttribute("hx-post"), fields);
}

/** What the buttons do here, by their `data-do` or else the verb of their action. */
const BUTTONS = {
  add: addRow,
  up: (button) => moveRow(button, -1),
  down: (button) => moveRow(button, 1),
  remove: removeRow,
  turn: (button) => grid.turn(Number(button.value)),
  column: goToColumn,
  addShift,
  removeShift,
  startNow: () => changeSettings({ start: dates.written(new Date()) }),
  startMonday: () => changeSettings({ start: dates.written(dates.next(1)) }),
  pick: (button) => button.nextElementSibling.showPicker(),
  import: () => readBox((sheet) => rearrange(sheet, true)),
  review: reviewAgain,
  solve() {
    typing.finish();
    solve(true);
  },
  translate: keeping.translate,
  download: downloadFile,
  print: () => window.print(),
  copy: panel.copy,
};

on("click", (event) => {
  const button = event.target.closest("button");
  // A download's action is the name of its file.
  const action = button?.name === "action" ? button.value : "";
  const verb = button?.dataset.do ?? action.replace(/.*\..*/, "download").split(":")[0];
  const link = event.target.closest("a");
  if (Object.hasOwn(BUTTONS, verb)) {
    event.preventDefault();
    BUTTONS[verb](button);
  } else if (link?.hasAttribute("download")) {
    event.preventDefault();
    download(link.href);
  } else if (link?.closest(".mistakes")) {
    event.preventDefault();
    marks.visit(link.parentNode);
  }
  if (!event.target.closest(".menu summary")) {
    form().querySelector(".menu").open = false;
  }
});

/** The sheet after a change in this field. */
function changedBy(field, isFirst) {
  const sheet = work.sheet();
  const { name, value } = field;
  if (field.closest("#grid")) {
    return edits.type(sheet, grid.indexOf(field), grid.columnOf(field), value, isFirst);
  }
  if (name === "column") {
    return edits.showColumn(sheet, value, field.checked);
  }
  if (name === "goal" && !sheet.settings[value]) {
    // Another question starts from the present plan, which is its answer too.
    const known = form().querySelector(".summary")?.dataset[value];
    return withSettings(sheet, { goal: value, [value]: Number(known) > 0 ? known : "" });
  }
  return withSettings(sheet, { [name]: field.type === "checkbox" && !field.checked ? "" : value });
}

on("input", (event) => {
  const { target } = event;
  if (target.form === form() && target.name && target.type !== "file") {
    const { run, isFirst } = typing.note(event);
    work.edit(changedBy(target, isFirst), run);
    if (target.name === "column") {
      shop.fold(false);
    } else if (target.name !== "paste" && !event.isComposing) {
      solve(target.matches("select, [type=radio]"));
    }
  }
});
on("compositionend", ({ target }) => target.matches("#problem :not(#paste)") && solve(false));

on("change", ({ target }) => {
  if (target.closest("#pager")) {
    grid.turn((target.value - grid.indexOf(grid.rows()[0])) / grid.table().dataset.page);
  } else if (target.matches(".shop [data-for]") && target.value) {
    changeSettings(shop.picked(target, work.sheet().settings));
  } else if (target.matches("#start") && dates.meantToday(target.value)) {
    changeSettings({ start: dates.meantToday(target.value) });
  }
});
on("turned", () => form().dataset.state || marks.show());
on("focusin", ({ target }) => {
  if (target.matches(".editor input")) {
    shop.suggest(target, work.sheet());
  }
});

on("keydown", (event) => {
  const { target, key } = event;
  const menu = form().querySelector(".menu[open]");
  if (key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
  if (!target.matches("#grid input") || event.isComposing) {
    return;
  }
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (event.ctrlKey || event.metaKey) {
    if (key === "Enter") {
      event.preventDefault();
      BUTTONS.solve();
    }
  } else if (event.altKey && step) {
    event.preventDefault();
    moveRow(target, step);
  } else if (!event.altKey && navigate(target, event, addRow)) {
    event.preventDefault();
  }
});

on("paste", (event) => {
  const { target } = event;
  const text = event.clipboardData.getData("text/plain");
  if (target.matches("#grid input") && paste(text, target, (sheet) => rearrange(sheet, true))) {
    event.preventDefault();
  }
});

on("htmx:afterSwap", ({ target }) => target.id === "answer" && showMistakes());

onFile(importJobs);
typing.onLeave(showMistakes);
tables.offerCopies((table) => (table.id === "grid" ? readGrid(table) : tables.read(table)));

function firstName() {
  const query = new URLSearchParams(location.search);
  const example = form().querySelector(".examples [aria-current=true]:not([data-example=blank])");
  const source = query.has("p") ? words.shared : query.has("from") && words.estimated;
  return source || example?.textContent || words.untitled;
}

keeping.start(
  {
    form,
    show,
    solve(isOther) {
      review.close();
      marks.clear();
      document.getElementById("import-notes")?.remove();
      if (isOther) {
        document.getElementById("answer").replaceChildren();
        fitNames(work.sheet());
        shop.fold(true);
      }
      solve(isOther);
    },
    blank: () => ({
      settings: { example: "blank" },
      columns: ["id", "workload", "deterioration"],
      rows: [newRow(), newRow(), newRow()],
    }),
    size: (sheet) => words.size.replace("#", countJobs(sheet)),
  },
  firstName(),
  adoptForm(),
);
