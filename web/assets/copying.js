// Copies a text to the clipboard.

/** How long the page says that it was copied. */
const NOTICE_MILLIS = 2500;

/** Resolves to whether the browser allowed it. */
export function copyText(text) {
  const written = navigator.clipboard?.writeText(text) ?? Promise.reject();
  return written.then(
    () => true,
    () => writeByCommand(text),
  );
}

/** Says `words.copied` in the element `status`, or `words.failed` if the browser refused. */
export async function copyAndTell(text, status, words) {
  const isCopied = await copyText(text);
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
