// The page that estimates from past runs. Its answer follows the log, which is kept like a problem.
import { words } from "./bar.js";
import * as calls from "./calls.js";
import { onFiles, titleOf } from "./files.js";
import * as keeping from "./keeping.js";
import { go } from "./leaving.js";
import * as review from "./review.js";
import { areEqual, fromFields, toFields } from "./sheet.js";
import { offerCopies } from "./tables.js";
import { announceAnswer } from "./toast.js";
import * as typing from "./typing.js";
import * as work from "./work.js";

const on = (type, listener) => document.addEventListener(type, listener);
const form = () => document.getElementById("runs");
const box = () => document.getElementById("paste");
const read = () => fromFields(new FormData(form()));

/** Whether the change on its way is a paste over the whole log. */
let replacesLog = false;

/** The last table that became the log: its `content`, or the `run` that undoes its paste. */
let last = {};

/** Whether the answer on its way is the first for a whole log that was pasted. */
let awaitsPasted = false;

function show({ settings: { paste = "", sharedExponent } }) {
  document.getElementById("shared").checked = Boolean(sharedExponent);
  if (box().value === paste) {
    return [];
  }
  box().value = paste;
  return [box()];
}

/** The line that is being typed is not yet a mistake. */
function showMistakes() {
  for (const part of document.querySelectorAll("#answer [data-when]")) {
    part.hidden = part.dataset.when !== (typing.isUnfinished() ? "typing" : "wrong");
  }
  announceAnswer();
}

/** Has a list of files or a text read in place of the log. A `button` asks for the step in any case. */
function importLog(content, button) {
  const fields = () => {
    const all = toFields(work.sheet());
    if (Array.isArray(content)) {
      for (const file of content) {
        all.append("file", file);
      }
    } else {
      all.set("paste", content);
    }
    return all;
  };
  review.start({ form, fields, done: () => adopt(content, button) }, button);
}

function adopt(content, button) {
  const isNewFile = Array.isArray(content) && content !== last.content;
  if (!areEqual(read(), work.sheet())) {
    if (isNewFile) {
      const others = content.length > 1 ? ` +${content.length - 1}` : "";
      work.branch(titleOf(content[0]) + others, read());
    } else {
      // A paste and the reading of it are undone together.
      work.edit(read(), button ? undefined : last.run);
    }
    work.offerUndo(form().dataset.replaced);
  }
  last = { content };
  work.save();
  showMistakes();
  (document.getElementById("import-notes") ?? document.getElementById("file")).focus();
}

on("beforeinput", ({ target, inputType }) => {
  const selected = target.selectionEnd - target.selectionStart;
  awaitsPasted = inputType === "insertFromPaste" && selected === target.textLength;
  replacesLog = awaitsPasted && selected > 0;
});

on("input", (event) => {
  const { target } = event;
  if (target.form === form() && target.type !== "file") {
    const { run } = typing.note(event);
    if (replacesLog && target === box()) {
      work.branch(words.pasted, read(), run);
    } else {
      work.edit(read(), run);
    }
    if (target === box()) {
      last = { run };
      document.getElementById("import-notes")?.remove();
    }
    calls.refresh(form(), target.type === "checkbox");
  }
});

on("click", (event) => {
  const button = event.target.closest("button");
  if (button?.matches(".language")) {
    event.preventDefault();
    keeping.translate(button);
  } else if (button?.value === "review") {
    event.preventDefault();
    const isOfLast = button.closest("#import-notes") && last.content;
    importLog(isOfLast ? last.content : box().value, button);
  } else if (button?.form?.id === "carry") {
    event.preventDefault();
    go(button.form.action, () => document.getElementById("carry").submit());
  }
});

on("htmx:afterSwap", ({ target }) => {
  showMistakes();
  if (awaitsPasted && target.querySelector("[data-unsure]")) {
    importLog(box().value);
  }
  awaitsPasted = false;
});
typing.onLeave(() => form().dataset.state || showMistakes());
onFiles(importLog);
offerCopies();

keeping.start(
  {
    form,
    show,
    solve(isOther) {
      review.close();
      awaitsPasted = false;
      document.getElementById("import-notes")?.remove();
      if (isOther) {
        document.getElementById("answer").replaceChildren();
      }
      calls.refresh(form(), isOther);
    },
    blank: () => fromFields([]),
    size: ({ settings }) => words.size.replace("#", settings.paste?.match(/\S.*/g)?.length ?? 0),
  },
  words.untitled,
  read(),
);
