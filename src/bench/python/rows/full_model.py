"""The full model: how soon a plan is proved best, and else what gap is left."""

import statistics
from collections.abc import Callable, Iterator

from harness import problems
from harness.checks import replay
from harness.problems import Json
from harness.server import JAR, SOLVE, Reply, Server, serve
from rows.bench import Bench
from rows.report import Row, duration, figure

HEADING = ("full model", "jobs", "proved", "median time to proof", "longest call", "largest gap")
SIZES = (10, 30, 100, 1_000)
KINDS: dict[str, Callable[[int, int], Json]] = {
    "predecessors": lambda size, seed: problems.networked(problems.plain(size, seed=seed)),
    "mixed durations": problems.mixed,
    "both": lambda size, seed: problems.networked(problems.mixed(size, seed)),
}


def measure(bench: Bench) -> Iterator[Row]:
    with serve(JAR, bench.port) as server:
        for generate in KINDS.values():  # Warms up, on a seed that is not measured.
            _solve(server, generate(30, -1))
        for kind, generate in KINDS.items():
            for size in SIZES:
                replies = [_solve(server, generate(size, seed)) for seed in range(bench.repeats(3))]
                yield Row(HEADING, (kind, f"{size:,}", *_summary(replies)))


def _solve(server: Server, problem: Json) -> Reply:
    reply = server.call(SOLVE, problems.as_json(problem)).ok()
    replay(problem, reply.json())
    return reply


def _summary(replies: list[Reply]) -> tuple[str, ...]:
    proofs = [reply.seconds for reply in replies if reply.json()["status"] == "optimal"]
    gap = max(reply.json()["gap"] for reply in replies)
    return (
        f"{len(proofs)} of {len(replies)}",
        duration(statistics.median(proofs)) if proofs else "",
        duration(max(reply.seconds for reply in replies)),
        "0" if len(proofs) == len(replies) else f"{figure(100 * gap)}%",
    )
