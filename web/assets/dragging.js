// Drags a job in the timeline to another place or machine.
import * as arranging from "./arranging.js";

/** A shorter way is a click. */
const LEAST_PIXELS = 6;

/** `{job, bar, chart, x, y}` from the press on, and `drop` once it has become a drag. */
let drag;

const middle = ({ left, width, top, height }) => ({ x: left + width / 2, y: top + height / 2 });

/** The lane that is nearest to this height, or else the job's own machine. */
function machineAt(y) {
  const distance = (lane) => {
    const { top, bottom } = lane.getBoundingClientRect();
    return Math.max(top - y, y - bottom, 0);
  };
  const lanes = [...drag.chart.querySelectorAll("[data-machine]")];
  const own = arranging.machineOf(drag.job);
  return own && lanes.length
    ? lanes.sort((a, b) => distance(a) - distance(b))[0].dataset.machine
    : own;
}

/** Where each job has a row of its own, a drag up or down counts as well as one along the time. */
function dropAt(pointer) {
  const machine = machineAt(pointer.y);
  const bars = arranging
    .jobsOn(machine)
    .filter((job) => job !== drag.job && drag.boxes.has(job))
    .map((job) => ({ job, box: drag.boxes.get(job) }));
  const axis =
    drag.inRows && Math.abs(pointer.y - drag.y) * 3 > Math.abs(pointer.x - drag.x) ? "y" : "x";
  const next = bars.find(({ box }) => middle(box)[axis] > pointer[axis]);
  return { machine, next: next?.job };
}

function begin() {
  const bars = [...drag.chart.querySelectorAll("[data-job]")];
  drag.bars = new Map(bars.map((bar) => [bar.dataset.job, bar]));
  drag.boxes = new Map(bars.map((bar) => [bar.dataset.job, boxOf(bar)]));
  drag.inRows = new Set([...drag.boxes.values()].map(({ top }) => top)).size === bars.length;
  drag.bar.classList.add("dragged");
}

const boxOf = (bar) => bar.querySelector(".span").getBoundingClientRect();

function end() {
  drag?.bar.classList.remove("dragged");
  drag?.bar.style.removeProperty("translate");
  drag?.chart.querySelector(".drop-before")?.classList.remove("drop-before");
  drag = undefined;
}

document.addEventListener("pointerdown", ({ target, button, clientX, clientY }) => {
  const bar = target.closest("#timeline svg [data-job]");
  if (bar && button === 0 && arranging.canMove(bar.dataset.job)) {
    drag = { job: bar.dataset.job, bar, chart: bar.closest("#timeline"), x: clientX, y: clientY };
  }
});

document.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
  if (!drag || (!drag.drop && Math.hypot(x - drag.x, y - drag.y) < LEAST_PIXELS)) {
    return;
  }
  if (!drag.drop) {
    begin();
  }
  drag.drop = dropAt({ x, y });
  drag.bar.style.translate = `${x - drag.x}px ${y - drag.y}px`;
  drag.chart.querySelector(".drop-before")?.classList.remove("drop-before");
  drag.bars.get(drag.drop.next)?.classList.add("drop-before");
});

document.addEventListener("pointerup", () => {
  const { job, drop, bar } = drag ?? {};
  end();
  if (drop && bar.isConnected) {
    arranging.move(job, drop.machine, drop.next, true);
  } else if (job !== undefined) {
    arranging.choose(job);
  }
});

document.addEventListener("pointercancel", end);
document.addEventListener("keydown", ({ key }) => key === "Escape" && end());
