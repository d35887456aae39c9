"""From launching the process to its first answer, for each package and for a bare Quarkus application."""

import os
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from harness import problems
from harness.checks import replay, require
from harness.server import JAR, SOLVE, Server, serve
from rows.bench import Bench
from rows.report import NOT_MEASURED, Row, Target, duration

LAMBDA_HEADING = ("Lambda package", "start", "first call", "launch to first answer")
SERVER_HEADING = ("server", "launch to first answer", "resident then")
BARE_POM = Path("src/bench/bare/pom.xml")
BARE_JAR = Path("target/bare/quarkus-app/quarkus-run.jar")
PROBLEM = problems.plain(20)
REQUEST = problems.as_json(PROBLEM)


class Launch(NamedTuple):
    seconds: float
    resident_megabytes: float


def measure(bench: Bench) -> Iterator[Row]:
    require(_platform(BARE_POM) == _platform(Path("pom.xml")), f"{BARE_POM} has another Quarkus or other extensions")
    builds: dict[str, tuple[Path | None, Callable[[Server], Launch]]] = {
        "JVM": (JAR, _solve),
        "JVM, with its cache": (bench.jvm_aot, _solve),
        "JVM, bare": (BARE_JAR, _nothing),
        "native": (_copy(bench.native, bench.scratch / "native"), _solve),
        "native, bare": (_copy(bench.native_bare, bench.scratch / "bare"), _nothing),
    }
    launches: dict[str, list[Launch]] = {}
    # They take turns, so that a slow spell of the machine hits all alike.
    for _ in range(bench.repeats(15)):
        for name, (build, first_call) in builds.items():
            if build:
                with serve(build, bench.port) as server:
                    launches.setdefault(name, []).append(first_call(server))
    seconds = {name: statistics.median(it.seconds for it in own) for name, own in launches.items()}
    shown = {name: duration(seconds[name]) if name in seconds else NOT_MEASURED for name in builds}

    def ratio(above: str, below: str) -> float | None:
        return seconds[above] / seconds[below] if above in seconds and below in seconds else None

    title = "launch to first answer, native"
    yield Target(30).row(title, shown["native"], f"JVM: {shown['JVM']}", ratio("JVM", "native"))
    bare = f"bare Quarkus: {shown['native, bare']}"
    yield Target(1.2, at_least=False).row(title, shown["native"], bare, ratio("native", "native, bare"))
    cached = "JVM, with its cache"
    yield Target(0.5, at_least=False).row(
        f"launch to first answer, {cached}", shown[cached], f"without: {shown['JVM']}", ratio(cached, "JVM")
    )
    for name, own in launches.items():
        resident = statistics.median(it.resident_megabytes for it in own)
        yield Row(SERVER_HEADING, (name, shown[name], f"{resident:.0f} MB"))
    yield _lambda(bench, "JVM", bench.lambda_jvm, "on-demand")
    yield _lambda(bench, "JVM, primed (SnapStart takes its snapshot after the start)", bench.lambda_jvm, "snap-start")
    yield _lambda(bench, "native", bench.lambda_native, "on-demand")


def _copy(executable: Path | None, folder: Path) -> Path | None:
    """How an executable lies in the page cache changes its start by a quarter, so each gets there the same way."""
    if not executable:
        return None
    folder.mkdir()
    for file in (executable, *executable.parent.glob("*.so")):
        shutil.copy(file, folder)
    return folder / executable.name


def _solve(server: Server) -> Launch:
    reply = server.call(SOLVE, REQUEST)
    launch = _answered(server)
    replay(PROBLEM, reply.ok().json())
    return launch


def _nothing(server: Server) -> Launch:
    server.call("/nothing", b"").ok()
    return _answered(server)


def _answered(server: Server) -> Launch:
    seconds = time.perf_counter() - server.launched
    status = Path(f"/proc/{server.process.pid}/status").read_text(encoding="utf-8")
    return Launch(seconds, int(status.split("VmRSS:")[1].split()[0]) / 1024)


def _platform(pom: Path) -> set[str | None]:
    """The version of Quarkus, and its extensions that ship."""
    project = ElementTree.parse(pom)
    extensions = {
        dependency.findtext("{*}artifactId")
        for dependency in project.findall("{*}dependencies/{*}dependency")
        if dependency.findtext("{*}groupId") == "io.quarkus" and dependency.findtext("{*}scope") != "test"
    }
    return {project.findtext("{*}properties/{*}quarkus.version"), *extensions}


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
