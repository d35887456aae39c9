"""Checks of answers, straight from the model's definition."""

import math

from harness.problems import Json


class Wrong(Exception):
    """Something that must hold does not."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Wrong(otherwise)


def require_close(what: str, got: float, wanted: float, tolerance: float = 1e-9) -> None:
    if not math.isclose(got, wanted, rel_tol=tolerance):
        raise Wrong(f"{what} is {got!r}, not {wanted!r}")


def replay(problem: Json, plan: Json) -> None:
    """Runs a plan for a budget on the clock: it must keep every rule, and end when it says."""
    jobs = {job["id"]: job for job in problem["jobs"]}
    require(sorted(plan["order"]) == sorted(jobs), "the plan does not hold each job once")
    exponent = problem["exponent"]
    clock, used, done = 0.0, 0.0, set[str]()
    for slot in plan["schedule"]:
        job, resource = jobs[slot["id"]], slot["resource"]
        require(done.issuperset(job.get("after", ())), "a job runs before its predecessor")
        require(0 <= resource <= job.get("maxResource", math.inf), "a job's resource is past its limit")
        clock += (problem["setupWorkload"] / slot["setupResource"]) ** exponent
        clock += job["deterioration"] * clock + job.get("fixedTime", 0) - job.get("compression", 0) * resource
        if job["workload"]:
            clock += (job["workload"] / resource) ** job.get("exponent", exponent)
        require_close("a job's end", slot["end"], clock)
        used += resource + slot["setupResource"]
        done.add(slot["id"])
    require_close("the makespan", plan["makespan"], clock)
    require(used <= problem["budget"] * (1 + 1e-9), "the plan is over budget")
    require(plan["lowerBound"] <= clock * (1 + 1e-9), "the lower bound is above the makespan")
