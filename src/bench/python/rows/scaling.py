"""Ten times the jobs, in each format: the time, and the memory allocated, from bytes to bytes."""

from collections.abc import Iterator

from harness import problems
from harness.problems import Json
from harness.server import HEAP
from rows.bench import Bench, jmh_seconds
from rows.report import Row, Target, duration, figure

FORMATS = {"JSON": problems.as_json, "CSV": problems.as_csv, "xlsx": problems.as_xlsx}


def measure(bench: Bench) -> Iterator[Row]:
    cases = [problems.plain(size) for size in (10_000, 100_000)]
    for name, write in FORMATS.items():
        files = [bench.file(f"{len(problem['jobs'])}.{name.lower()}", write(problem)) for problem in cases]
        results = bench.jmh("FormatBenchmark", files, "-prof", "gc", "-jvmArgsAppend", HEAP)
        small, large = (jmh_seconds(results[file]) for file in files)
        yield Target(13, at_least=False).row(
            f"time, 100,000 jobs as {name}", duration(large), f"10,000 jobs: {duration(small)}", large / small
        )
        small, large = (_megabytes(results[file]) for file in files)
        yield Target(11, at_least=False).row(
            f"memory allocated, 100,000 jobs as {name}",
            f"{figure(large)} MB",
            f"10,000 jobs: {figure(small)} MB",
            large / small,
        )


def _megabytes(result: Json) -> float:
    return float(result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"]) / 1e6
