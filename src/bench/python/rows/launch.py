"""From launching the process to its first answer, for each package."""

import os
import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from harness import problems
from harness.checks import replay
from harness.server import JAR, SOLVE, serve
from rows.bench import Bench
from rows.report import NOT_MEASURED, Row, Target, duration

LAMBDA_HEADING = ("Lambda package", "start", "first call", "launch to first answer")


def measure(bench: Bench) -> Iterator[Row]:
    jvm = _server(bench, JAR)
    native = _server(bench, bench.native) if bench.native else None
    ours, ratio = (duration(native), jvm / native) if native else (NOT_MEASURED, None)
    yield Target(30).row("launch to first answer, native", ours, f"JVM: {duration(jvm)}", ratio)
    yield _lambda(bench, "JVM", bench.lambda_jvm, "on-demand")
    yield _lambda(bench, "JVM, primed (SnapStart takes its snapshot after the start)", bench.lambda_jvm, "snap-start")
    yield _lambda(bench, "native", bench.lambda_native, "on-demand")


def _server(bench: Bench, build: Path) -> float:
    problem = problems.plain(20)
    request = problems.as_json(problem)

    def launch() -> float:
        with serve(build, bench.port) as server:
            reply = server.call(SOLVE, request)
            seconds = time.perf_counter() - server.launched
        replay(problem, reply.ok().json())
        return seconds

    return statistics.median(launch() for _ in range(bench.repeats(5)))


def _lambda(bench: Bench, name: str, package: Path | None, initialization: str) -> Row:
    if not package:
        return Row(LAMBDA_HEADING, (name, NOT_MEASURED, NOT_MEASURED, NOT_MEASURED))
    command = ["infra/lambda-local", "launch", str(package)]
    environment = {**os.environ, "AWS_LAMBDA_INITIALIZATION_TYPE": initialization}

    def launch() -> tuple[float, float]:
        output = subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, text=True).stdout
        start, first_call = output.split()[-2:]
        return float(start) / 1e3, float(first_call) / 1e3

    launches = [launch() for _ in range(bench.repeats(3))]
    start = statistics.median(times[0] for times in launches)
    first_call = statistics.median(times[1] for times in launches)
    return Row(LAMBDA_HEADING, (name, duration(start), duration(first_call), duration(start + first_call)))
