// The grid of jobs: rows, columns, the keyboard and pasted cells. None of this calls the server.

export const table = () => document.getElementById("grid");
export const rows = () => [...table().querySelectorAll("tbody tr:not(.remark)")];
const headers = () => [...table().querySelectorAll("th[data-key]:not([hidden])")];
const inputs = (row) => [...row.querySelectorAll("input")];

export function cell(rowIndex, key) {
  return rows()[rowIndex]?.querySelector(`[name="job.${key}"]`);
}

export function addRow() {
  const row = blankRow(rows()[0]);
  table().tBodies[0].append(row);
  renumber();
  inputs(row)[0].focus();
}

/** Removes a row. The last one is emptied instead, and focus stays in the grid. */
export function removeRow(row) {
  const all = rows();
  const index = all.indexOf(row);
  const next = all[index + 1] ?? all[index - 1] ?? row.parentNode.appendChild(blankRow(row));
  row.remove();
  renumber();
  next.querySelector("button:last-child").focus();
}

/** Moves the neighbour rather than the row, which would lose the focus. */
export function moveRow(row, step) {
  const all = rows();
  const neighbour = all[all.indexOf(row) + step];
  if (neighbour) {
    row.insertAdjacentElement(step < 0 ? "afterend" : "beforebegin", neighbour);
    row.scrollIntoView({ block: "nearest" });
    renumber();
  }
}

export function showColumn(key, shown) {
  const header = table().querySelector(`th[data-key="${key}"]`);
  header.hidden = false;
  const position = headers().indexOf(header) + 1;
  header.hidden = !shown;
  for (const row of rows()) {
    if (shown) {
      const input = Object.assign(document.createElement("input"), { name: `job.${key}` });
      if (header.matches(".number")) {
        input.inputMode = "decimal";
      }
      row.insertCell(position).append(input);
    } else {
      row.deleteCell(position);
    }
  }
  renumber();
}

/** A column that holds a value cannot be hidden. */
export function lockColumns() {
  for (const box of document.querySelectorAll(".columns :checked")) {
    const cells = [...table().querySelectorAll(`[name="job.${box.value}"]`)];
    box.disabled = cells.some((input) => input.value.trim());
  }
}

/** Moves the focus as a spreadsheet would. Returns whether the key meant that. */
export function navigate(input, { key, shiftKey }) {
  const all = rows();
  const row = input.closest("tr");
  const whole = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  const caretAt = (end) => whole || (input.selectionStart === end && input.selectionEnd === end);
  const step = {
    Enter: [shiftKey ? -1 : 1, 0],
    ArrowDown: !shiftKey && [1, 0],
    ArrowUp: !shiftKey && [-1, 0],
    ArrowLeft: !shiftKey && caretAt(0) && [0, -1],
    ArrowRight: !shiftKey && caretAt(input.value.length) && [0, 1],
  }[key];
  if (!step) {
    return false;
  }
  const nextRow = all[all.indexOf(row) + step[0]];
  const next = nextRow && inputs(nextRow)[inputs(row).indexOf(input) + step[1]];
  if (next) {
    next.focus();
    next.select();
  } else if (key === "Enter" && !shiftKey && inputs(row).some((own) => own.value)) {
    addRow();
  }
  return Boolean(next) || key === "Enter";
}

/** The lines of cells in what a spreadsheet puts on the clipboard. */
export function splitCells(text) {
  const lines = [[]];
  const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy;
  const whole = `${text.replace(/\r\n?/g, "\n").replace(/\n+$/, "")}\n`;
  for (const [, quoted, plain, end] of whole.matchAll(cells)) {
    lines.at(-1).push((plain ?? quoted.replaceAll('""', '"').replaceAll("\n", " ")).trim());
    if (end === "\n") {
      lines.push([]);
    }
  }
  return lines.slice(0, -1);
}

/** Whether these are bare cells that fit from this input on, and not a table for the server. */
export function fits(input, lines) {
  const columns = inputs(input.closest("tr"));
  const from = columns.indexOf(input);
  const isWord = (text) => /\p{L}/u.test(text.replace(/\p{Nd}e[+-]?\p{Nd}/iu, ""));
  const hasHeader = lines[0].some((text, i) => columns[from + i]?.inputMode && isWord(text));
  if (lines.every((line) => line.length === 1)) {
    const separated = lines.filter(([text]) => /[,;]/.test(text)).length > lines.length / 2;
    return !(separated && (from === 0 || hasHeader));
  }
  return !hasHeader && lines.every((line) => from + line.length <= columns.length);
}

/** Writes the cells from this input on, with new rows as needed. Returns whether there was room. */
export function fill(input, lines) {
  const all = rows();
  const top = all.indexOf(input.closest("tr"));
  const left = inputs(all[top]).indexOf(input);
  if (top + lines.length > Number(table().dataset.most)) {
    return false;
  }
  const body = table().tBodies[0];
  lines.forEach((line, i) => {
    const cells = inputs(all[top + i] ?? body.appendChild(blankRow(all[0])));
    for (const [j, text] of line.entries()) {
      cells[left + j].value = text;
    }
  });
  renumber();
  return true;
}

function blankRow(model) {
  const row = model.cloneNode(true);
  for (const input of inputs(row)) {
    input.value = "";
    for (const name of ["value", "id", "aria-invalid", "aria-describedby"]) {
      input.removeAttribute(name);
    }
  }
  return row;
}

function renumber() {
  const words = table().dataset;
  const labels = headers().map((header) => header.dataset.label);
  rows().forEach((row, index) => {
    const number = index + 1;
    row.cells[0].textContent = number;
    inputs(row)[0].placeholder = `J${number}`;
    for (const [i, input] of inputs(row).entries()) {
      input.setAttribute("aria-label", `${labels[i]} ${number}`);
    }
    for (const button of row.querySelectorAll("button")) {
      const verb = button.value.split(":")[0];
      button.value = `${verb}:${index}`;
      button.setAttribute("aria-label", `${words[verb]} ${number}`);
    }
  });
}
