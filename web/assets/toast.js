// What the page says outside its form: to everyone in a toast, and to screen readers alone.

const toast = document.getElementById("toast");
export const words = toast.dataset;

/** Says something that needs attention. The remedy, if there is one, is `{label, run}`. */
export function tell(text, remedy) {
  const button = toast.querySelector(".remedy");
  toast.hidden = false;
  toast.querySelector("p").textContent = text;
  button.hidden = !remedy;
  button.textContent = remedy?.label ?? "";
  button.onclick = () => {
    hush();
    remedy.run();
  };
}

export const offerRetry = (text, run) => tell(text, { label: words.retry, run });

export function hush() {
  toast.hidden = true;
}

/** Takes back the toast if it offers this remedy. */
export function withdraw(label) {
  toast.hidden ||= toast.querySelector(".remedy").textContent === label;
}

export function announce(text) {
  document.getElementById("status").textContent = text;
}

/** Reads the gist of the answer to a screen reader. */
export function announceAnswer() {
  const parts = [...document.querySelectorAll("#answer [data-announce]")];
  const said = parts.filter((part) => !part.closest("[hidden]"));
  announce(said.map((part) => part.textContent).join(". "));
}

toast.querySelector(".dismiss").addEventListener("click", hush);
