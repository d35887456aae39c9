"""The classic problems with fixed times, seeded and made by the rules of the published generators, and their replay.

Run as a module, this prints them as JSON lines.
"""

import itertools
import json
import random
from collections.abc import Iterator
from typing import NamedTuple

from harness.checks import require
from harness.problems import Json


class Classic(NamedTuple):
    kind: str
    variant: str
    request: Json


def every() -> Iterator[Classic]:
    for size in (40, 50, 100):
        for tardiness_factor, due_range in ((0.4, 0.4), (0.6, 0.2), (0.8, 0.8)):
            yield _tardiness(size, tardiness_factor, due_range)
    for size, machines, longest in ((50, 10, 1_000), (100, 25, 10_000), (1_000, 25, 10_000)):
        for uniform in (True, False):
            yield _parallel(size, machines, longest, uniform)
    for size, spread in ((50, 18), (200, 20), (1_000, 22)):
        yield _delivery(size, spread)
    for size, density in ((30, 0.1), (50, 0.05), (70, 0.2), (100, 0.04)):
        yield _completion(size, density)
    for size, longest, density in ((25, 1_000, 0.05), (50, 100, 0.01), (50, 1_000, 0.15), (80, 1_000, 0.3)):
        yield _sequential_ordering(size, longest, density)
    for orders, machines in ((10, 5), (20, 5), (10, 10), (15, 10)):
        yield _job_shop(orders, machines)


def _tardiness(size: int, tardiness_factor: float, due_range: float) -> Classic:
    """Potts and Van Wassenhove, Operations Research 33 (1985), as in the OR-Library's wt40, wt50 and wt100."""
    variant = f"{size} jobs, TF {tardiness_factor}, RDD {due_range}"
    rng = random.Random(f"tardiness/{variant}")
    jobs = _weighted_jobs(rng, size)
    total = sum(job["fixedTime"] for job in jobs)
    earliest, latest = (round(total * (1 - tardiness_factor + side * due_range / 2)) for side in (-1, 1))
    for job in jobs:
        job["due"] = max(0, rng.randint(earliest, latest))
    return Classic("weighted tardiness", variant, {"minimize": "tardiness", "jobs": jobs})


def _parallel(size: int, machines: int, longest: int, uniform: bool) -> Classic:
    """Uniform: França, Gendreau, Laporte and Müller, Computers & Operations Research 21 (1994).

    Non-uniform: Frangioni, Necciari and Scutellà, Journal of Combinatorial Optimization 8 (2004). There 98% of the
    times are in the top tenth of the range, and the rest in its lowest fifth.
    """
    variant = f"{size:,} jobs on {machines}, {'uniform' if uniform else 'non-uniform'} to {longest:,}"
    rng = random.Random(f"parallel/{variant}")
    if uniform:
        times = [rng.randint(1, longest) for _ in range(size)]
    else:
        times = [rng.randint(longest * 9 // 10, longest) for _ in range(size * 98 // 100)]
        times += [rng.randint(1, longest // 5) for _ in range(size - len(times))]
    jobs = [{"id": f"J{j + 1}", "fixedTime": time} for j, time in enumerate(times)]
    return Classic("parallel machines", variant, {"machines": machines, "jobs": jobs})


def _delivery(size: int, spread: int) -> Classic:
    """Carlier, European Journal of Operational Research 11 (1982). A longer delivery is an earlier due time."""
    variant = f"{size:,} jobs, K {spread}"
    rng = random.Random(f"delivery/{variant}")
    deliveries = [rng.randint(1, size * spread) for _ in range(size)]
    jobs = [
        {
            "id": f"J{j + 1}",
            "fixedTime": rng.randint(1, 50),
            "release": rng.randint(1, size * spread),
            "due": max(deliveries) - delivery,
        }
        for j, delivery in enumerate(deliveries)
    ]
    return Classic("release and delivery", variant, {"minimize": "maxTardiness", "jobs": jobs})


def _completion(size: int, density: float) -> Classic:
    """Potts, Management Science 31 (1985)."""
    variant = f"{size} jobs, density {density}"
    rng = random.Random(f"completion/{variant}")
    jobs = _linked(rng, _weighted_jobs(rng, size), density)
    return Classic("completion with precedence", variant, {"minimize": "completion", "jobs": jobs})


def _sequential_ordering(size: int, longest: int, density: float) -> Classic:
    """After SOPLIB, by Montemanni, Smith and Gambardella, Computers & Operations Research 35 (2008), but smaller."""
    variant = f"{size} jobs, times to {longest:,}, density {density}"
    rng = random.Random(f"ordering/{variant}")
    names = [f"J{j + 1}" for j in range(size)]
    jobs = _linked(rng, [{"id": name, "family": name, "fixedTime": 0} for name in names], density)
    changeovers = [{"from": a, "to": b, "time": rng.randint(0, longest)} for a, b in itertools.permutations(names, 2)]
    return Classic("changeovers with precedence", variant, {"changeovers": changeovers, "jobs": jobs})


def _job_shop(orders: int, machines: int) -> Classic:
    """Taillard, European Journal of Operational Research 64 (1993), at Lawrence's sizes. An operation is a job."""
    variant = f"{orders} × {machines}"
    rng = random.Random(f"job shop/{variant}")
    jobs = [
        {
            "id": f"{order}.{step}",
            "fixedTime": rng.randint(1, 99),
            "machines": [f"M{machine + 1}"],
            "after": [f"{order}.{step - 1}"] if step else [],
        }
        for order in range(orders)
        for step, machine in enumerate(rng.sample(range(machines), machines))
    ]
    return Classic("job shop", variant, {"machines": machines, "jobs": jobs})


def _weighted_jobs(rng: random.Random, size: int) -> list[Json]:
    return [{"id": f"J{j + 1}", "fixedTime": rng.randint(1, 100), "priority": rng.randint(1, 10)} for j in range(size)]


def _linked(rng: random.Random, jobs: list[Json], density: float) -> list[Json]:
    """Each earlier job is a predecessor with this probability."""
    return [{**job, "after": [a["id"] for a in jobs[:j] if rng.random() < density]} for j, job in enumerate(jobs)]


def replay(problem: Json, schedule: list[Json]) -> int:
    """The measure of a plan whose jobs run in the order listed, each as early as it can. It must keep every rule."""
    jobs = {job["id"]: job for job in problem["jobs"]}
    require(sorted(slot["id"] for slot in schedule) == sorted(jobs), "the plan does not hold each job once")
    machines = [f"M{m + 1}" for m in range(problem.get("machines", 1))]
    changeovers = {(pair["from"], pair["to"]): pair["time"] for pair in problem.get("changeovers", ())}
    ends: dict[str, int] = {}
    free: dict[str, int] = {}
    family: dict[str, str | None] = {}
    for slot in schedule:
        job, machine = jobs[slot["id"]], slot.get("machine", "M1")
        require(machine in job.get("machines", machines), "a job is on a machine that cannot run it")
        require(all(name in ends for name in job.get("after", ())), "a job is listed before its predecessor")
        ready = max(free.get(machine, 0), job.get("release", 0), *(ends[name] for name in job.get("after", ())))
        changeover = changeovers.get((family.get(machine), job.get("family")), 0)
        ends[job["id"]] = free[machine] = ready + changeover + job["fixedTime"]
        family[machine] = job.get("family")
    times = {name: max(0, end - jobs[name].get("due", 0)) for name, end in ends.items()}
    if problem.get("minimize") in ("completion", "tardiness"):
        return int(sum(jobs[name]["priority"] * time for name, time in times.items()))
    return int(max(times.values()))


if __name__ == "__main__":
    for classic in every():
        print(json.dumps({"name": f"{classic.kind}, {classic.variant}", "request": classic.request}))
