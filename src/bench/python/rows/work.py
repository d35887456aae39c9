"""Counted work against the clock: whether the default 2 s take about as long whichever method spends them."""

import functools
import statistics
from collections.abc import Iterator

from harness import classics, problems, shops
from harness.checks import require
from harness.problems import Json
from harness.server import JAR, SOLVE, Server, serve
from rows.bench import Bench, medians
from rows.report import Row, Target, duration, figure

HEADING = ("2 s of work on", "spent mostly by", "time", "against the median")
TRADEOFF = "/api/v1/tradeoff"


def measure(bench: Bench) -> Iterator[Row]:
    cases = list(_cases())
    with serve(JAR, bench.port) as server:
        searches = [functools.partial(_search, server, name, problems.as_json(case)) for name, _, case in cases]
        curve = functools.partial(_curve, server, problems.as_json(_tradeoff()))
        medians(1, curve, *searches)  # Warms up.
        curve_seconds, *seconds = medians(bench.repeats(2), curve, *searches)
    usual = statistics.median(seconds)
    for (name, method, _), own in zip(cases, seconds):
        yield Row(HEADING, (name, method, duration(own), figure(own / usual)))
    yield Target(1, at_least=False).row(
        "a trade-off of 100 budgets on 100,000 mixed jobs",
        duration(curve_seconds),
        f"the default work: {duration(usual)}",
        curve_seconds / usual,
    )


def _cases() -> Iterator[tuple[str, str, Json]]:
    """Problems that are not proved, and so take all of the work."""
    yield "100 linked jobs", "branch and bound", problems.networked(problems.plain(100))
    yield "1,000 linked jobs", "local search", problems.networked(problems.plain(1_000))
    yield "150 mixed jobs", "subset search", problems.mixed(150)
    yield "1,000 mixed jobs", "insertions", problems.mixed(1_000)
    yield "50,000 mixed jobs", "the bound by positions", problems.mixed(50_000)
    yield "100 mixed, linked jobs", "the grid relaxation", problems.networked(problems.mixed(100))
    yield "a shop of 30 jobs", "annealing", shops.shop(30, 2, "tardiness")
    yield "a shop of 100 linked jobs", "annealing", problems.networked(shops.shop(100, 5, "makespan"), links=1)
    yield "a shop of 10,000 jobs", "the capacity relaxation", shops.shop(10_000, 50, "completion")
    for classic in classics.every():
        for variant, method in (
            ("100 jobs on 25, uniform to 10,000", "repartitioning"),
            ("50 jobs, times to 100, density 0.01", "exchanges, beam search"),
            ("15 × 10", "tabu and disjunctive search"),
        ):
            if classic.variant == variant:
                yield classic.kind, method, classic.request


def _tradeoff() -> Json:
    problem = problems.mixed(100_000)
    usual = problem.pop("budget")
    return {**problem, "budgets": [usual * (k + 10) / 100 for k in range(100)]}


def _search(server: Server, name: str, body: bytes) -> None:
    status = server.call(SOLVE, body).ok().json()["status"]
    require(status != "optimal", f"{name}: proved, so it no longer takes all of the work")


def _curve(server: Server, body: bytes) -> None:
    makespans = [point["makespan"] for point in server.call(TRADEOFF, body).ok().json()["points"]]
    require(len(makespans) == 100, "the trade-off does not have a point for each budget")
    require(all(more < less for less, more in zip(makespans, makespans[1:])), "the trade-off does not fall")
