// Keeps the bar at the foot of a phone's screen out of the way of the answer and its menu.

/** The bar lists where each machine goes next only until the answer itself comes up. */
const observer = new IntersectionObserver(
  (entries) => {
    const { target, boundingClientRect, isIntersecting } = entries.at(-1);
    target.classList.toggle("reached", isIntersecting || boundingClientRect.top < 0);
  },
  { rootMargin: "0px 0px -30% 0px" },
);

function watch() {
  document.documentElement.classList.toggle("with-crews", !!document.querySelector(".crews"));
  observer.disconnect();
  observer.observe(document.querySelector(".results"));
}

watch();
document.addEventListener("htmx:afterSwap", watch);

// The event does not bubble.
document.addEventListener(
  "toggle",
  ({ target }) => {
    if (target.matches(".menu[open]")) {
      target.querySelector("div").scrollIntoView({ block: "nearest" });
    }
  },
  { capture: true },
);
