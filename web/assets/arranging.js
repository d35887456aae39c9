// The user's own order: a job's moves, and the controls that make them without dragging.
import { onAnswer } from "./answers.js";
import { changeAndSolve } from "./changes.js";
import { form } from "./editor.js";
import { pack, unpack } from "./packed.js";
import { announce } from "./toast.js";

const byId = (id) => document.getElementById(id);

/** Pairs of job and machine in running order, with the moves that are not answered yet. */
let order = [];
let chosen;

export const machineOf = (job) => order.find(([other]) => other === job)?.[1];

export const jobsOn = (machine) => order.filter(([, on]) => on === machine).map(([job]) => job);

export const canMove = (job) => Boolean(byId("mover")) && machineOf(job) !== undefined;

/** Puts a job on a machine before another job, or with none at the end. */
export function move(job, machine, next, now) {
  const before = jobsOn(machine).join("\n");
  const others = order.filter(([other]) => other !== job);
  const index = others.findIndex(([other]) => other === next);
  const moved = others.toSpliced(index < 0 ? others.length : index, 0, [job, machine]);
  [order, chosen] = [moved, job];
  if (jobsOn(machine).join("\n") !== before) {
    changeAndSolve({ ownPlan: pack(order) }, now);
    announce(byId("arrange").dataset.moved.replace("#", jobsOn(machine).indexOf(job) + 1));
  }
  showChoice();
}

function step(direction) {
  const machine = machineOf(chosen);
  const jobs = jobsOn(machine);
  const position = jobs.indexOf(chosen) + direction;
  if (position >= 0 && position < jobs.length) {
    move(chosen, machine, jobs.filter((job) => job !== chosen)[position], false);
  }
}

/** The job keeps its place among the starts of all jobs. */
function changeMachine(machine) {
  const later = order.slice(order.findIndex(([job]) => job === chosen) + 1);
  move(chosen, machine, later.find(([, on]) => on === machine)?.[0], false);
}

/** The list of jobs is made only when it shows, since it may be long. */
function showChoice() {
  if (byId("mover")?.hidden === false) {
    chosen = canMove(chosen) ? chosen : order[0][0];
    byId("mover-job").replaceChildren(...order.map(([job]) => new Option(job, job)));
    showChosen();
  }
}

function showChosen() {
  const jobs = jobsOn(machineOf(chosen));
  byId("mover-job").value = chosen;
  byId("mover-earlier").ariaDisabled = jobs[0] === chosen;
  byId("mover-later").ariaDisabled = jobs.at(-1) === chosen;
  if (byId("mover-machine")) {
    byId("mover-machine").value = machineOf(chosen);
  }
}

export function choose(job) {
  chosen = job;
  showChoice();
}

document.addEventListener("click", ({ target }) => {
  if (target.id === "own-begin") {
    byId("mover").hidden = false;
    showChoice();
    byId("mover-job").focus();
    target.hidden = true;
  } else if (target.matches("#mover [data-step]")) {
    step(Number(target.dataset.step));
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.id === "mover-job") {
    chosen = target.value;
    showChosen();
  } else if (target.id === "mover-machine") {
    changeMachine(target.value);
  }
});

/** Where the timeline stood while it was in use. The list of moves above it may change its height. */
let anchor;

document.addEventListener("htmx:beforeSwap", ({ target }) => {
  const timeline = byId("timeline");
  const isInUse = target.id === "answer" && timeline?.matches(":hover, :focus-within");
  anchor = isInUse ? timeline.getBoundingClientRect().top : undefined;
});

onAnswer(() => {
  if (anchor !== undefined && byId("own-cost")) {
    scrollBy(0, byId("timeline").getBoundingClientRect().top - anchor);
  }
  anchor = undefined;
  const placements = form().querySelector("#arrange")?.dataset.placements;
  order = placements ? unpack(placements) : [];
  showChoice();
});
