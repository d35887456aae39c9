"""A million small calls: none fails or gets another's answer, and nothing is left behind."""

import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from harness import problems, wrk
from harness.checks import replay, require
from harness.server import SOLVE, Server, jdk

CALLS = 1_000_000
UPLOADS = 1_000
LONGEST_SECONDS = 900

# Pools of threads and buffers move by less, and three bytes kept from each call would be more.
HEAP_SLACK = 2_000_000
RESIDENT_SLACK = 100_000_000
DESCRIPTOR_SLACK = 8


class Footprint(NamedTuple):
    live_heap: int
    resident: int
    descriptors: int
    temporary_files: frozenset[Path]


def run(server: Server) -> Iterator[str]:
    _work(server, CALLS // 5)  # Warms up.
    before = _footprint(server)
    calls = _work(server, CALLS)
    after = _footprint(server)
    yield f"{calls:,} different problems and {UPLOADS:,} uploads, each with its own right answer"
    yield f"live heap: {before.live_heap / 1e6:.1f} MB, then {after.live_heap / 1e6:.1f} MB"
    yield f"resident memory: {before.resident / 1e6:.0f} MB, then {after.resident / 1e6:.0f} MB"
    yield f"open files: {before.descriptors}, then {after.descriptors}"
    require(after.live_heap < before.live_heap + HEAP_SLACK, "the heap grew")
    require(after.resident < before.resident + RESIDENT_SLACK, "the process grew")
    require(after.descriptors < before.descriptors + DESCRIPTOR_SLACK, "files were left open")
    left = after.temporary_files - before.temporary_files
    require(not left, f"{len(left)} temporary files were left")


def _work(server: Server, least_calls: int) -> int:
    _upload(server)
    end = time.monotonic() + LONGEST_SECONDS
    calls = 0
    while calls < least_calls:
        require(time.monotonic() < end, f"only {calls:,} calls were answered in {LONGEST_SECONDS} s")
        calls += wrk.load(server, SOLVE, 10, "distinct", threads=wrk.CONNECTIONS).calls
    return calls


def _upload(server: Server) -> None:
    """Forms with a file, which is where a server would make temporary ones."""
    head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="jobs.xlsx"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=edge"}
    with server.client() as client:
        for seed in range(UPLOADS):
            problem = problems.plain(20, seed=seed)
            form = head + problems.as_xlsx(problem) + b"\r\n--edge--\r\n"
            reply = client.call(f"/api/v1/solve-file?{problems.as_query(problem)}", form, headers)
            replay(problem, reply.ok().json())


def _footprint(server: Server) -> Footprint:
    process = Path("/proc", str(server.process.pid))
    status = dict(line.split(":", 1) for line in (process / "status").read_text(encoding="utf-8").splitlines())
    # The histogram follows a full collection, and ends with the total bytes.
    histogram = subprocess.run([jdk("jcmd"), process.name, "GC.class_histogram"], check=True, capture_output=True)
    return Footprint(
        int(histogram.stdout.split()[-1]),
        int(status["VmRSS"].split()[0]) * 1024,
        len(list((process / "fd").iterdir())),
        frozenset(server.temporary_files.rglob("*")),
    )
