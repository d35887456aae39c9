// Copies a text that no field of the page holds.

/** How long the page says that it was copied. */
const NOTICE_MILLIS = 2500;

/** Says `words.copied` in the element `status`, or `words.failed` if the browser refused. */
export async function copyAndTell(text, status, words) {
  const written = navigator.clipboard?.writeText(text) ?? Promise.reject();
  const isCopied = await written.then(
    () => true,
    () => writeByCommand(text),
  );
  status.textContent = isCopied ? words.copied : words.failed;
  setTimeout(() => status.replaceChildren(), NOTICE_MILLIS);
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
