// Moves the focus through the grid as a spreadsheet would.
import { columnOf, indexOf, inputs, reveal } from "./grid.js";

/** The input that Tab last led to, and the one where that run of Tabs began. */
let tabbed = {};

/** Returns whether the key meant a move. Enter in a last row that is not blank calls `addRow`. */
export function navigate(input, { key, shiftKey }, addRow) {
  const row = input.closest("tr");
  const home = tabbed.to === input ? tabbed.from : input;
  if (key === "Tab" && !shiftKey) {
    tabbed = { from: home, to: inputs(row)[inputs(row).indexOf(input) + 1] };
  }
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
  tabbed = {};
  // After Tabs along a row, Enter starts the next row where this one was started.
  const column = inputs(row).indexOf(key === "Enter" && home.isConnected ? home : input);
  const beside = inputs(row)[column + step[1]];
  const next = beside && reveal(indexOf(row) + step[0], columnOf(beside));
  if (next) {
    next.focus();
    next.select();
  } else if (key === "Enter" && !shiftKey && inputs(row).some((own) => own.value)) {
    addRow();
  }
  return Boolean(next) || key === "Enter";
}
