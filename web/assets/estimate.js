// The page that estimates from past runs: its answer follows the log, which survives a reload.
import * as calls from "./calls.js";
import * as draft from "./draft.js";

const form = () => document.getElementById("runs");
const save = () => draft.write("runs", draft.serialise(form()));

function upload(file) {
  const before = draft.serialise(form());
  const values = draft.parse(before);
  values.set("file", file);
  values.set("action", "import");
  calls.replace(form(), values, () => {
    save();
    calls.announce();
    document.getElementById("file").focus();
    if (draft.serialise(form()) !== before) {
      calls.offerUndo(form().dataset.replaced, () => restore(before));
    }
  });
}

function restore(text) {
  const values = new URLSearchParams(text);
  document.getElementById("paste").value = values.get("paste");
  document.getElementById("shared").checked = values.has("sharedExponent");
  save();
  calls.refresh(form(), true);
}

document.addEventListener("input", ({ target }) => {
  if (target.name === "file") {
    upload(target.files[0] ?? "");
  } else {
    draft.soon(save);
    calls.refresh(form(), target.type === "checkbox");
  }
});
document.addEventListener("htmx:afterSwap", calls.announce);
calls.onDrop(upload);

if (form().dataset.origin === "usual" && draft.read("runs")) {
  restore(draft.read("runs"));
}
