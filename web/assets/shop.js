// The shop's settings: their rows, their shortcuts, and the names that they suggest.
import { FIRST_HOUR, twoDigits } from "./dates.js";
import * as predecessors from "./predecessors.js";
import { cell } from "./sheet.js";

const WEEKDAYS = 5;
const SHIFT_HOURS = 8;

const all = (selector) => [...document.querySelectorAll(selector)];
const inputsOf = (line) => [...line.querySelectorAll("input")];
const holds = (field) => (field.type === "checkbox" ? field.checked : field.value.trim() !== "");

/** Opens whatever is folded over this element. */
export function unfold(element) {
  for (let at = element?.closest("details"); at; at = at.parentNode.closest("details")) {
    at.open = true;
  }
}

/** Marks the rows that hold nothing, which the style sheet hides. */
export function showLines() {
  for (const line of all(".shop .line")) {
    line.classList.toggle("spare", !inputsOf(line).some(holds));
  }
}

/** Opens the parts that hold a value or go with a column, and closes the others if asked to. */
export function fold(closesOthers) {
  for (const part of all(".shop, .shop details")) {
    const column = part.matches(".shop") ? "[data-shop]" : '[data-key="family"]';
    const isUsed =
      [...part.querySelectorAll("[name]")].some(holds) ||
      (!part.matches(".days-off") && all(`#grid th${column}:not([hidden])`).length > 0);
    part.open = isUsed || (part.open && !closesOthers);
  }
}

/** The settings of one more shift: weekdays from 08:00, or the hours after the last shift. */
export function newShift() {
  const line = document.querySelector(".shifts .spare");
  const last = all(".shifts .line:not(.spare)").map(inputsOf).at(-1);
  const from = last?.at(-1).value || `${twoDigits(FIRST_HOUR)}:00`;
  const to = twoDigits((Number(from.slice(0, 2)) + SHIFT_HOURS) % 24) + from.slice(2);
  const isOn = (day) => (last ? last[day].checked : day < WEEKDAYS);
  const fields = inputsOf(line);
  const values = [...fields.slice(0, -2).map((_, day) => (isOn(day) ? "on" : "")), from, to];
  return Object.fromEntries(fields.map((field, i) => [field.name, values[i]]));
}

/** The settings that empty this button's row. */
export const withoutLine = (button) =>
  Object.fromEntries(inputsOf(button.closest(".line")).map((field) => [field.name, ""]));

/** The setting after a choice in its date picker. A start is replaced, and a holiday is added. */
export function picked(picker, settings) {
  const name = picker.dataset.for;
  const date = picker.value.replace("T", " ");
  if (picker.type !== "date") {
    return { [name]: date };
  }
  picker.value = "";
  return { [name]: [settings[name]?.trim(), date].filter(Boolean).join(", ") };
}

/** Offers the names that fit this input, if it takes a machine, a family or a zone. */
export function suggest(input, sheet) {
  const names = namesFor(input.name, sheet);
  if (names) {
    const list = document.getElementById("suggestions");
    list.replaceChildren(...[...new Set(names)].filter(Boolean).map((name) => new Option(name)));
    input.setAttribute("list", list.id);
  }
}

function namesFor(name, { settings, rows }) {
  if (name === "job.machines") {
    return machines(settings.machines?.trim() ?? "").map((id) => predecessors.write([id]));
  }
  if (/^(job\.family|changeover\d+-(from|to))$/.test(name)) {
    return rows.map((row) => cell(row, "family").trim());
  }
  if (name === "zone") {
    const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [own, ...Intl.supportedValuesOf("timeZone")];
  }
  return undefined;
}

function machines(text) {
  if (/^\d{1,3}$/.test(text)) {
    return Array.from({ length: Number(text) }, (_, index) => `M${index + 1}`);
  }
  return text.startsWith("[")
    ? [...text.matchAll(/"id"\s*:\s*"([^"\\]*)"/g)].map(([, id]) => id)
    : predecessors.read(text, () => true);
}
