"""Order and resource together, beside a local search in NumPy with a bound by CVXOPT."""

import time
from collections.abc import Iterator

from harness import problems
from harness.checks import replay, require
from harness.problems import Json
from harness.server import JAR, SOLVE, serve
from joint_peer import Peer
from rows.bench import Bench
from rows.full_model import KINDS
from rows.report import Row, duration, figure

HEADING = ("joint problem", "jobs", "plan", "gap", "time", "peer's plan", "peer's gap", "peer's time")
NAMES = {"mixed durations": "mixed durations", "both": "and predecessors"}
SIZES = (30, 100, 300)
PEER_SECONDS = 10


def measure(bench: Bench) -> Iterator[Row]:
    with serve(JAR, bench.port) as server:
        for kind in NAMES:  # Warms up, on a seed that is not measured.
            server.solve(KINDS[kind](100, -1))
        for kind, name in NAMES.items():
            for size in SIZES:
                problem = KINDS[kind](size, 0)
                reply = server.call(SOLVE, problems.as_json(problem)).ok()
                began = time.perf_counter()
                theirs = Peer(problem).solve(bench.repeats(PEER_SECONDS))
                seconds = time.perf_counter() - began
                ours = reply.json()
                for plan, other in ((ours, theirs), (theirs, ours)):
                    replay(problem, plan)
                    require(plan["lowerBound"] <= other["makespan"] * (1 + 1e-9), "a bound is above the other's plan")
                yield Row(HEADING, (name, f"{size:,}", *_cells(ours, reply.seconds), *_cells(theirs, seconds)))


def _cells(plan: Json, seconds: float) -> tuple[str, ...]:
    gap = 1 - plan["lowerBound"] / plan["makespan"]
    return f"{plan['makespan']:,.2f}", "proved" if gap <= 1e-9 else f"{figure(100 * gap)}%", duration(seconds)
