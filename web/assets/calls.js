// Calls to the server: when they are made, what is said while they fail, and files dropped for them.

/** Every call costs money on Lambda, so typing must pause this long first. */
const PAUSE_MILLIS = 450;

const toast = document.getElementById("toast");
const words = toast.dataset;
let timer;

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

export function offerUndo(text, run) {
  tell(text, { label: words.undo, run });
}

function hush() {
  toast.hidden = true;
}

/** Asks for the form's answer, after a pause unless `now`. An answer on its way is dropped. */
export function refresh(form, now = false) {
  cancel(form);
  hush();
  form.dataset.state = "pending";
  timer = setTimeout(() => htmx.trigger(form, "solve"), now ? 0 : PAUSE_MILLIS);
}

function cancel(form) {
  clearTimeout(timer);
  for (const caller of [form, ...form.querySelectorAll("[hx-post]")]) {
    htmx.trigger(caller, "htmx:abort");
  }
}

/** Posts the values, puts the server's form in place of this one, and then calls `done`. */
export async function replace(form, values, done) {
  cancel(form);
  hush();
  // The toast is the source because it is in no form, whose fields htmx would add.
  const hasFile = values.get("file") instanceof File;
  toast.setAttribute("hx-encoding", hasFile ? "multipart/form-data" : "unset");
  toast.retry = () => replace(form, values, done);
  form.inert = true;
  const request = { source: toast, target: form, swap: "outerHTML", values };
  await htmx.ajax("POST", form.getAttribute("hx-post"), request).catch(() => {});
  form.inert = false;
  if (!form.isConnected) {
    done();
  } else if (form.dataset.state === "pending") {
    form.dataset.state = "failed";
  }
}

/** Calls back with each file that is dropped anywhere on the page. */
export function onDrop(take) {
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
      take(event.dataTransfer.files[0]);
    }
  });
}

/** Reads the gist of the answer to a screen reader. */
export function announce() {
  const parts = [...document.querySelectorAll("#answer [data-announce]")];
  document.getElementById("status").textContent = parts.map((part) => part.textContent).join(". ");
}

function reason(xhr) {
  if (xhr.getResponseHeader("Content-Type")?.includes("problem+json")) {
    return JSON.parse(xhr.responseText).detail;
  }
  const known = { 0: "offline", 413: "large", 429: "busy", 503: "busy", 504: "slow" };
  return words[known[xhr.status]] ?? `${words.failed} ${xhr.status}`;
}

function fail(caller, text) {
  let run = caller.retry ?? (() => caller.click());
  if (caller instanceof HTMLFormElement) {
    caller.dataset.state = "failed";
    run = () => refresh(caller, true);
  }
  tell(text, { label: words.retry, run });
}

toast.querySelector(".dismiss").addEventListener("click", hush);

// Our own refusals are swapped in like any answer. A gateway's or a proxy's page never is.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const caller = detail.requestConfig.elt;
  detail.shouldSwap = detail.xhr.getResponseHeader("Hasten-Fragment") !== null;
  detail.isError = false;
  if (detail.shouldSwap) {
    delete caller.dataset.state;
  } else {
    fail(caller, reason(detail.xhr));
  }
});
document.addEventListener("htmx:sendError", ({ target }) => fail(target, words.offline));
document.addEventListener("htmx:timeout", ({ target }) => fail(target, words.slow));
