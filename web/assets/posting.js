// The form holds one page of a long sheet, so whatever sends the form is given the other rows too.
import * as grid from "./grid.js";
import { putCells } from "./sheet.js";

function complete(element, fields) {
  const sheet = grid.pagedSheet();
  if (sheet && element.closest("#problem")) {
    putCells(sheet, fields);
  }
}

document.addEventListener("formdata", ({ target, formData }) => complete(target, formData), true);
document.addEventListener("htmx:configRequest", ({ detail }) => {
  complete(detail.elt, detail.formData);
});
