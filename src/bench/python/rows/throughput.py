"""Small calls per second, beside a Funqy function that does nothing, in the same process."""

from collections.abc import Iterator
from operator import attrgetter
from pathlib import Path

from harness import problems, wrk
from harness.checks import replay
from harness.server import SOLVE, serve
from rows.bench import Bench
from rows.report import NOT_MEASURED, Row, Target, duration, figure

BASELINE_JAR = Path("target/baseline/quarkus-app/quarkus-run.jar")
NOTHING = "/nothing"
TARGET = Target(0.6)


def measure(bench: Bench) -> Iterator[Row]:
    what = "calls per second, 20 jobs"
    yield _beside_nothing(f"{what}, JVM", *_loads(bench, BASELINE_JAR, SOLVE, NOTHING, warm_up=15))
    if bench.native_baseline:
        yield _beside_nothing(f"{what}, native", *_loads(bench, bench.native_baseline, SOLVE, NOTHING))
    else:
        ours = _shown(*_loads(bench, bench.native, SOLVE)) if bench.native else NOT_MEASURED
        yield TARGET.row(f"{what}, native", ours, NOT_MEASURED, None)


def _loads(bench: Bench, build: Path, *paths: str, warm_up: int = 1) -> list[wrk.Load]:
    """The median of three turns for each path. All get the same request."""
    problem = problems.plain(20)
    request = str(bench.file("small.json", problems.as_json(problem)))
    with serve(build, bench.port) as server:
        replay(problem, server.solve(problem))

        def turn(seconds: int) -> list[wrk.Load]:
            return [wrk.load(server, path, bench.repeats(seconds), "repeat", request) for path in paths]

        turn(warm_up)
        turns = [turn(3) for _ in range(bench.repeats(3))]
    return [sorted(own, key=attrgetter("rate"))[len(own) // 2] for own in zip(*turns)]


def _beside_nothing(what: str, ours: wrk.Load, nothing: wrk.Load) -> Row:
    return TARGET.row(what, _shown(ours), f"doing nothing: {_shown(nothing)}", ours.rate / nothing.rate)


def _shown(load: wrk.Load) -> str:
    return f"{figure(load.rate)} (p50 {duration(load.p50)}, p99 {duration(load.p99)})"
