// Changes settings of the open sheet from outside the editor, and asks for the new answer.
import * as calls from "./calls.js";
import { form } from "./editor.js";
import { withSettings } from "./sheet.js";
import * as work from "./work.js";

/** Changes of one `run` are undone together. */
export function change(settings, run) {
  work.edit(withSettings(work.sheet(), settings), run);
  document.getElementById("panel").replaceChildren();
}

export function changeAndSolve(settings, now = true) {
  change(settings);
  calls.refresh(form(), now);
}
