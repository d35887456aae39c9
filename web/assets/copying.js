// Copies a text that no field of the page holds.

/** Resolves to whether the browser allowed it. */
export function writeClipboard(text) {
  const written = navigator.clipboard?.writeText(text) ?? Promise.reject();
  return written.then(
    () => true,
    () => writeByCommand(text),
  );
}

/** Off localhost, plain HTTP has no clipboard API. */
function writeByCommand(text) {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { className: "unseen" });
  field.value = text;
  focused.parentNode.append(field);
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  focused.focus();
  return isCopied;
}
