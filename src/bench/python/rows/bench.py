"""What a measure is given, and the means to time things."""

import json
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from harness.problems import Json
from harness.server import jdk


@dataclass(frozen=True)
class Bench:
    """The builds to measure. One that is None was not built."""

    port: int
    scratch: Path
    brief: bool
    jvm_aot: Path | None
    native: Path | None
    native_baseline: Path | None
    native_bare: Path | None
    lambda_jvm: Path | None
    lambda_native: Path | None

    def repeats(self, usual: int) -> int:
        return 1 if self.brief else usual

    def warm_up(self, seconds: int, *work: Callable[[], object]) -> None:
        end = time.monotonic() + self.repeats(seconds)
        while time.monotonic() < end:
            medians(1, *work)

    def file(self, name: str, content: bytes) -> Path:
        path = self.scratch / name
        path.write_bytes(content)
        return path

    def jmh(self, benchmark: str, files: Sequence[Path], *options: str) -> dict[Path, Json]:
        """JMH's result for each file, in seconds a call, from a JVM of its own."""
        results = self.scratch / "jmh.json"
        command = java("org.openjdk.jmh.Main")
        command += [benchmark, "-p", "file=" + ",".join(map(str, files)), "-bm", "avgt", "-tu", "s", "-foe", "true"]
        command += ["-f", "1", "-wi", str(self.repeats(4)), "-w", "1s", "-i", str(self.repeats(3)), "-r", "1s"]
        command += ["-rf", "json", "-rff", str(results), "-o", "target/jmh.log", *options]
        subprocess.run(command, check=True)
        return {Path(result["params"]["file"]): result for result in json.loads(results.read_bytes())}


def java(main: str) -> list[str]:
    """The command that runs a class of the benchmarks."""
    libraries = Path("target/bench.classpath").read_text(encoding="utf-8")
    return [jdk("java"), "-cp", f"target/classes:target/bench-classes:{libraries}", main]


def jmh_seconds(result: Json) -> float:
    """The median of the iterations."""
    return float(result["primaryMetric"]["scorePercentiles"]["50.0"])


def timed(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def medians(rounds: int, *contenders: Callable[[], object]) -> list[float]:
    """Each one's median seconds. They take turns, so that a slow spell of the machine hits all alike."""
    times = [[timed(contender) for contender in contenders] for _ in range(rounds)]
    return [statistics.median(own) for own in zip(*times)]
