// The behaviour of the pages to read: tables and calls to copy, and calls to try.
import { copyAndTell } from "./copying.js";
import { offerCopies } from "./tables.js";

const TIMEOUT_MILLIS = 60_000;

/** More text than this would stall the page. */
const MOST_CHARACTERS = 100_000;

/** For each form, the call whose answer it is waiting for. */
const calls = new WeakMap();

// A reader has one language, so one choice serves every route.
document.addEventListener("change", ({ target }) => {
  if (target.closest(".languages")) {
    const { top } = target.getBoundingClientRect();
    for (const radio of document.querySelectorAll(`.languages [value="${target.value}"]`)) {
      radio.checked = true;
    }
    // The programs above have changed their height.
    scrollBy(0, target.getBoundingClientRect().top - top);
  }
});

document.addEventListener("click", ({ target }) => {
  if (target.matches(".copy-call")) {
    const call = target.closest(".call");
    const { value } = call.querySelector(".languages :checked");
    const program = call.querySelector(`[data-language="${value}"]`).textContent;
    copyAndTell(`${program}\n`, target.previousElementSibling, target.dataset);
  }
});

document.addEventListener("submit", async (event) => {
  const form = event.target;
  event.preventDefault();
  const status = form.querySelector("[role=status]");
  const output = form.querySelector("pre");
  status.className = "";
  status.textContent = form.dataset.sending;
  const call = send(form);
  calls.set(form, call);
  const { isOk, outcome, text } = await call;
  if (calls.get(form) === call) {
    status.className = isOk ? "succeeded" : "refused";
    status.textContent = outcome;
    output.textContent = text;
    output.hidden = !text;
  }
});

/** The address is the page's own. What is typed can only be its query, and is never redirected. */
async function send(form) {
  const words = form.dataset;
  const url = new URL(form.getAttribute("action"), location.origin);
  url.search = form.elements.query?.value.trim() ?? "";
  try {
    const response = await fetch(url, {
      method: "POST",
      mode: "same-origin",
      redirect: "error",
      headers: { "Content-Type": words.type, "Accept-Language": document.documentElement.lang },
      body: form.elements.body.value,
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    const text = await readable(await response.blob(), words);
    return {
      isOk: response.ok,
      outcome: words.status.replace("#", response.status),
      text:
        text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}\n${words.long}` : text,
    };
  } catch (error) {
    const outcome = error.name === "TimeoutError" ? words.slow : words.offline;
    return { isOk: false, outcome, text: "" };
  }
}

async function readable(body, words) {
  if (!/^text\/|[/+](json|xml)\b/.test(body.type)) {
    return words.binary.replace("#", body.size);
  }
  const text = await body.text();
  try {
    return JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return text;
  }
}

// Of these pages, only the one with tables has the line's template.
if (document.getElementById("copy-table")) {
  offerCopies();
}
