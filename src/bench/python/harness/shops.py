"""Seeded shops, and the replay of a plan for one."""

import math
import random

from harness import problems
from harness.checks import require, require_close
from harness.problems import Json

# About how long a job holds its machine, with an even split of the budget.
JOB_TIME = 10


def shop(size: int, machines: int, minimize: str, seed: int = 0) -> Json:
    """Mixed durations on several machines. Half of the jobs arrive later, and not all can be on time."""
    rng = random.Random(f"shop/{size}/{machines}/{seed}")
    problem = problems.mixed(size, seed)
    horizon = JOB_TIME * size / machines
    for job in problem["jobs"]:
        release = rng.choice((0, round(rng.uniform(0, horizon / 2), 2)))
        due = round(release + horizon * rng.uniform(0.1, 0.6), 2)
        job.update(release=release, due=due, priority=rng.randint(1, 5))
        job["deterioration"] = float(f"{job['deterioration'] * machines / 3:.5g}")
    return {**problem, "budget": 10 * size, "machines": machines, "minimize": minimize}


def in_steps(problem: Json) -> Json:
    return {**problem, "resourceStep": 1}


def with_changeovers(problem: Json) -> Json:
    """Five families, and a changeover that takes a third as long as a job."""
    rng = random.Random(str(problem["jobs"][0]))
    jobs = [{**job, "family": rng.choice("ABCDE")} for job in problem["jobs"]]
    return {**problem, "changeoverTime": JOB_TIME / 3, "jobs": jobs}


def replay(problem: Json, plan: Json) -> None:
    """Runs the plan on the clock: it must keep every rule, and have the measure that it says."""
    jobs = {job["id"]: job for job in problem["jobs"]}
    require(sorted(plan["order"]) == sorted(jobs), "the plan does not hold each job once")
    ends: dict[str, float] = {}
    last: dict[str, Json] = {}
    for slot in plan["schedule"]:
        job = jobs[slot["id"]]
        before = last.get(slot["machine"])
        awaited = [*job.get("after", ()), *([before["id"]] if before else [])]
        require(all(name in ends for name in awaited), "a job is listed before its predecessor")
        ready = max([job["release"], *(ends[name] for name in awaited)])
        changes = before is not None and before.get("family") != job.get("family")
        ends[job["id"]] = _end(problem, job, slot, ready + (problem["changeoverTime"] if changes else 0))
        last[slot["machine"]] = job
        require_close("a job's end", slot["end"], ends[job["id"]])
    amounts = [slot[name] for slot in plan["schedule"] for name in ("setupResource", "resource")]
    require(len(last) <= problem["machines"], "the plan has too many machines")
    require(sum(amounts) <= problem["budget"] * (1 + 1e-9), "the plan is over budget")
    require("resourceStep" not in problem or all(amount % 1 == 0 for amount in amounts), "a step is not whole")
    require_close("the objective", plan["objective"], _measure(problem, ends), 1e-8)
    require(plan["lowerBound"] <= plan["objective"], "the lower bound is above the objective")


def _end(problem: Json, job: Json, slot: Json, ready: float) -> float:
    resource = slot["resource"]
    require(0 <= resource <= job.get("maxResource", math.inf), "a job's resource is past its limit")
    start = ready + (problem["setupWorkload"] / slot["setupResource"]) ** problem["exponent"]
    own = job["fixedTime"] - job.get("compression", 0) * resource
    if job["workload"]:
        own += (job["workload"] / resource) ** job["exponent"]
    return float(start + own + job["deterioration"] * (start - job["release"]))


def _measure(problem: Json, ends: dict[str, float]) -> float:
    minimize = problem["minimize"]
    by_due = minimize in ("tardiness", "maxTardiness")
    times = [_past(ends[job["id"]], job["due"] if by_due else 0) for job in problem["jobs"]]
    if minimize in ("makespan", "maxTardiness"):
        return float(max(times))
    return float(sum(job["priority"] * time for job, time in zip(problem["jobs"], times)))


def _past(end: float, due: float) -> float:
    """By the model's definition, a limit that is missed by less than 1e-12 of itself is met."""
    return end - due if end > due * (1 + 1e-12) else 0.0
