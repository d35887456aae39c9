// Shows a whole sheet in the calculator's form, with no call to the server.
import * as grid from "./grid.js";
import { cell } from "./sheet.js";
import * as shop from "./shop.js";

/** About what the usual column of names holds, in Latin letters. */
const USUAL_NAME_WIDTH = 12;
/** As in `GridForm`. */
const WIDE_COLUMNS = 5;

export const form = () => document.getElementById("problem");

/** Returns the inputs that changed. */
export function show(sheet) {
  showExample(sheet.settings.example);
  const changed = [...showSettings(sheet.settings), ...grid.show(sheet)];
  const columns = grid.table().tHead.querySelectorAll("[data-key]:not([hidden])");
  form().classList.toggle("wide", columns.length >= WIDE_COLUMNS);
  showAim();
  shop.showLines();
  return changed;
}

/** Makes room for long names. Typing never does this, since it would shift the page. */
export function fitNames(sheet) {
  const width = (name) => name.replace(/[\u2e80-\uffff]/g, "xx").length;
  const long = sheet.rows.some((row) => width(cell(row, "id")) > USUAL_NAME_WIDTH);
  form().classList.toggle("long-names", long);
}

function showSettings(settings) {
  const changed = [];
  for (const part of form().querySelectorAll(".question, .import, .settings, .shop, .carried")) {
    for (const field of part.querySelectorAll("[name]:not([type=file], button)")) {
      const value = settings[field.name] || usualValue(field);
      if (assign(field, value)) {
        changed.push(field);
        if (value) {
          shop.unfold(field);
        } else {
          field.closest(".import")?.removeAttribute("open");
        }
      }
    }
  }
  return changed;
}

/** Returns whether the field changed. */
function assign(field, value) {
  const isBox = field.type === "checkbox";
  const [property, wanted] =
    isBox || field.type === "radio" ? ["checked", field.value === value] : ["value", value];
  // A radio button is turned off by turning another on.
  const differs = field[property] !== wanted && (wanted !== false || isBox);
  if (differs) {
    field[property] = wanted;
  }
  return differs;
}

/** The first question is named after the measure that it minimises. */
function showAim() {
  const name = form().querySelector(".segments b");
  const { aim } = form().elements.minimize.selectedOptions[0]?.dataset ?? {};
  if (aim && name.textContent !== aim) {
    name.textContent = aim;
  }
}

/** A choice that the sheet does not make is the first one. */
function usualValue(field) {
  const choices = field.type === "radio" ? field.form.elements[field.name] : field.options;
  return choices?.[0].value ?? "";
}

function showExample(name = "") {
  const story = form().querySelector(".story");
  const field = form().querySelector("[name=example]");
  if (field.value !== name) {
    field.value = name;
    story.textContent = "";
    for (const link of form().querySelectorAll(".examples a")) {
      const chosen = link.dataset.example === name;
      link.setAttribute("aria-current", chosen);
      story.append(chosen ? link.dataset.story : "");
    }
  }
}
