// Changes settings of the open sheet for a button or the slider, and asks for the new answer.
import * as calls from "./calls.js";
import { form } from "./editor.js";
import * as panel from "./panel.js";
import { withSettings } from "./sheet.js";
import * as work from "./work.js";

/** Changes of one `run` are undone together. */
export function change(settings, run) {
  work.edit(withSettings(work.sheet(), settings), run);
  panel.close();
}

export function changeAndSolve(settings, now = true) {
  change(settings);
  calls.refresh(form(), now);
}
