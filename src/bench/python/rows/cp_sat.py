"""Hasten with its default work beside CP-SAT, on the classic problems: plan, bound and time."""

import json
import math
import statistics
import subprocess
from collections.abc import Iterator
from typing import NamedTuple

from harness import classics, problems
from harness.checks import require
from harness.classics import Classic
from harness.problems import Json
from harness.server import JAR, SOLVE, Server, serve
from rows.bench import Bench, java
from rows.report import Row, duration, figure

SECONDS, WORKERS = 10, 8
HEADING = ("problem", "Hasten's plan", "bound", "time", "CP-SAT's plan", "bound", "time", "better plan", "better bound")
SUMMARY = ("beside CP-SAT", "Hasten", "CP-SAT", "target", "met")


class Result(NamedTuple):
    plan: int
    bound: int
    seconds: float

    def cells(self) -> tuple[str, ...]:
        return f"{self.plan:,}", "proved" if self.bound == self.plan else f"{self.bound:,}", duration(self.seconds)


def measure(bench: Bench) -> Iterator[Row]:
    cases = list(classics.every())
    first_of_kind = list({case.kind: case for case in reversed(cases)}.values())
    if bench.brief:
        cases = first_of_kind
    with serve(JAR, bench.port) as server:
        for case in first_of_kind:  # Warms up.
            _hasten(server, case.request)
        ours = [_hasten(server, case.request) for case in cases]
    theirs = [_cp_sat(bench, case.request) for case in cases]
    yield from map(_row, cases, ours, theirs)
    yield from _summary(ours, theirs)


def _hasten(server: Server, problem: Json) -> Result:
    reply = server.call(SOLVE, problems.as_json(problem)).ok()
    answer = reply.json()
    plan = classics.replay(problem, answer["schedule"])
    require(plan == answer["objective"], f"Hasten's plan comes to {plan}, not {answer['objective']}")
    return Result(plan, _whole(answer["lowerBound"]), reply.seconds)


def _cp_sat(bench: Bench, problem: Json) -> Result:
    file = bench.file("problem.json", problems.as_json(problem))
    command = [*java("org.hasten.bench.cpsat.CpSat"), str(file), str(bench.repeats(SECONDS)), str(WORKERS)]
    answer = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    # The replay closes any idle time that the search has left, so it may come to less.
    plan = classics.replay(problem, answer["schedule"])
    require(plan <= answer["objective"], f"CP-SAT's plan comes to {plan}, not {answer['objective']}")
    return Result(plan, _whole(answer["lowerBound"]), answer["seconds"])


def _whole(bound: float) -> int:
    """Every time is whole, so the best plan's measure is too."""
    return max(0, math.ceil(bound * (1 - 1e-9)))


def _row(case: Classic, ours: Result, theirs: Result) -> Row:
    name = f"{case.kind}, {case.variant}"
    require(max(ours.bound, theirs.bound) <= min(ours.plan, theirs.plan), f"{name}: {ours} contradicts {theirs}")
    winners = _winner(theirs.plan - ours.plan), _winner(ours.bound - theirs.bound)
    return Row(HEADING, (name, *ours.cells(), *theirs.cells(), *winners))


def _winner(lead: int) -> str:
    if lead == 0:
        return ""
    return "Hasten" if lead > 0 else "**CP-SAT**"


def _summary(ours: list[Result], theirs: list[Result]) -> Iterator[Row]:
    sides, count = (ours, theirs), len(ours)
    best = [min(a.plan, b.plan) for a, b in zip(*sides)]
    as_good = [sum(result.plan == plan for result, plan in zip(side, best)) for side in sides]
    excess = [statistics.mean(result.plan / plan - 1 for result, plan in zip(side, best)) for side in sides]
    gap = [statistics.mean(1 - result.bound / result.plan for result in side) for side in sides]
    proved = [sum(result.bound == result.plan for result in side) for side in sides]
    seconds = [statistics.median(result.seconds for result in side) for side in sides]
    often, better = ("yes" if met else "**no**" for met in (as_good[0] >= 0.9 * count, excess[0] < excess[1]))
    for cells in (
        ("a plan as good as the other's", *(f"{n} of {count}" for n in as_good), "9 of 10", often),
        ("mean excess over the better plan", *(f"{figure(100 * x)}%" for x in excess), "less than CP-SAT's", better),
        ("proved", *(f"{n} of {count}" for n in proved), "", ""),
        ("mean gap to its own bound", *(f"{figure(100 * x)}%" for x in gap), "", ""),
        ("median time", *map(duration, seconds), "", ""),
    ):
        yield Row(SUMMARY, cells)
