// Files that are chosen in the form, or dropped anywhere on the page.

/** Calls back with the first file of each choice or drop. */
export const onFile = (take) => onFiles(([file]) => take(file), 1);

/** Calls back with the files of each choice or drop, up to the `most` that are of use. */
export function onFiles(take, most) {
  const hand = (files) => {
    if (files.length > 0) {
      Promise.all([...files].slice(0, most).map(copyOf)).then(take);
    }
  };
  const overlay = document.getElementById("drop");
  const carriesFile = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (carriesFile(event)) {
      event.preventDefault();
      overlay.hidden = false;
    }
  });
  document.addEventListener("dragleave", (event) => {
    overlay.hidden ||= !event.relatedTarget;
  });
  document.addEventListener("drop", (event) => {
    overlay.hidden = true;
    if (carriesFile(event)) {
      event.preventDefault();
      hand(event.dataTransfer.files);
    }
  });
  document.addEventListener("input", ({ target }) => {
    if (target.files) {
      hand(target.files);
      // Otherwise choosing the same file again, after a failure, would be no change.
      target.value = "";
    }
  });
}

/** A file may be sent several times, and a browser refuses one that has changed on disk since. */
const copyOf = (file) =>
  file.arrayBuffer().then(
    (bytes) => new File([bytes], file.name),
    () => file,
  );

/** The file's name without its ending. */
export const titleOf = (file) => file.name.replace(/(.)\.[^.]*$/, "$1");
