"""The time, and the memory allocated, from bytes to bytes: ten times the jobs in each format, and CSV beside JSON."""

from collections.abc import Iterator
from typing import NamedTuple

from harness import problems
from harness.problems import Json
from harness.server import HEAP
from rows.bench import Bench, jmh_seconds
from rows.report import Row, Target, duration, figure

FORMATS = {"JSON": problems.as_json, "CSV": problems.as_csv, "xlsx": problems.as_xlsx}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(bench: Bench) -> Iterator[Row]:
    cases = [problems.plain(size) for size in (10_000, 100_000)]
    large = {}
    for name, write in FORMATS.items():
        files = [bench.file(f"{len(problem['jobs'])}.{name.lower()}", write(problem)) for problem in cases]
        results = bench.jmh("FormatBenchmark", files, "-prof", "gc", "-jvmArgsAppend", HEAP)
        small, large[name] = (Cost(jmh_seconds(results[file]), _megabytes(results[file])) for file in files)
        yield from _rows(name, large[name], "10,000 jobs", small, most_time=13, most_memory=11)
    yield from _rows("CSV", large["CSV"], "as JSON", large["JSON"], most_time=2, most_memory=2)


def _rows(name: str, ours: Cost, beside: str, other: Cost, most_time: int, most_memory: int) -> Iterator[Row]:
    yield Target(most_time, at_least=False).row(
        f"time, 100,000 jobs as {name}",
        duration(ours.seconds),
        f"{beside}: {duration(other.seconds)}",
        ours.seconds / other.seconds,
    )
    yield Target(most_memory, at_least=False).row(
        f"memory allocated, 100,000 jobs as {name}",
        f"{figure(ours.megabytes)} MB",
        f"{beside}: {figure(other.megabytes)} MB",
        ours.megabytes / other.megabytes,
    )


def _megabytes(result: Json) -> float:
    return float(result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"]) / 1e6
