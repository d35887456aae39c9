// Calls to the server: when they are made, and the offer to try again when they fail.
import { reason } from "./failures.js";
import { hush, offerRetry, words } from "./toast.js";

/** Every call costs money on Lambda, so typing must pause this long first. */
export const PAUSE_MILLIS = 450;

/** Our own refusals carry this, and are shown like any answer. A gateway's page never is. */
export const FRAGMENT = "Hasten-Fragment";

const LANGUAGE = { "Accept-Language": document.documentElement.lang };

/** With this, a hard problem gets a quick first plan, after which `searchOn` asks for the best. */
const QUICK = { "Hasten-Quick": "true" };

let timer;

/** Asks for the form's answer, after a pause unless `now`. An answer on its way is dropped. */
export function refresh(form, now = false) {
  cancel(form);
  hush();
  form.dataset.state = "pending";
  timer = setTimeout(() => htmx.trigger(form, "solve"), now ? 0 : PAUSE_MILLIS);
}

/** Asks for the whole search. The first plan stays on show, as the answer to the present sheet. */
export function searchOn(form) {
  form.dataset.state = "searching";
  timer = setTimeout(() => htmx.trigger(form, "solve"));
}

/** Drops any answer on its way, and asks for none while the form is in this state. */
export function hold(form, state) {
  cancel(form);
  form.dataset.state = state;
}

function cancel(form) {
  clearTimeout(timer);
  for (const caller of [form, ...form.querySelectorAll("[hx-post]")]) {
    htmx.trigger(caller, "htmx:abort");
  }
}

/** Posts the fields in place of the form's own. Returns the server's HTML, if it sent any. */
export async function post(form, fields, retry) {
  cancel(form);
  const body = fields.get("file") instanceof File ? fields : new URLSearchParams(fields);
  const options = { method: "POST", body, headers: { "HX-Request": "true", ...QUICK } };
  const reply = await fetchWhole(form.getAttribute("hx-post"), options, retry);
  if (form.dataset.state) {
    form.dataset.state = "failed";
  }
  if (reply && !reply.headers.has(FRAGMENT)) {
    // Something in between answered for the server, as a network's sign-in page does.
    offerRetry(words.offline, retry);
    return undefined;
  }
  return reply?.body.text();
}

/** Fetches a whole reply as `{headers, body}`, or else says why not and returns nothing. */
export async function fetchWhole(url, options, retry) {
  hush();
  try {
    const response = await fetch(url, {
      ...options,
      headers: { ...LANGUAGE, ...options.headers },
      signal: AbortSignal.timeout(htmx.config.timeout),
    });
    const { ok, status, headers } = response;
    if (ok || headers.has(FRAGMENT)) {
      return { headers, body: await response.blob() };
    }
    offerRetry(reason(status, headers.get("Content-Type"), await response.text()), retry);
  } catch (error) {
    offerRetry(error.name === "TimeoutError" ? words.slow : words.offline, retry);
  }
  return undefined;
}

function fail(caller, text) {
  if (caller instanceof HTMLFormElement) {
    caller.dataset.state = "failed";
    offerRetry(text, () => refresh(caller, true));
  } else {
    offerRetry(text, () => caller.click());
  }
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  const isSearchingOn = detail.elt.dataset.state === "searching";
  Object.assign(detail.headers, LANGUAGE, isSearchingOn ? {} : QUICK);
});
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { xhr, requestConfig } = detail;
  detail.shouldSwap = xhr.getResponseHeader(FRAGMENT) !== null;
  detail.isError = false;
  if (detail.shouldSwap) {
    delete requestConfig.elt.dataset.state;
  } else {
    const type = xhr.getResponseHeader("Content-Type");
    fail(requestConfig.elt, reason(xhr.status, type, xhr.responseText));
  }
});
document.addEventListener("htmx:sendError", ({ target }) => fail(target, words.offline));
document.addEventListener("htmx:timeout", ({ target }) => fail(target, words.slow));
