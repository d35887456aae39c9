"""JSON in to JSON out: Hasten over HTTP, beside NumPy and Python's json in process."""

import json
from collections.abc import Iterator

import peers
from harness import problems
from harness.server import JAR, SOLVE, serve
from rows.bench import Bench, medians
from rows.report import Row, Target, duration


def measure(bench: Bench) -> Iterator[Row]:
    request = problems.as_json(problems.plain(100_000))
    with serve(JAR, bench.port) as server, server.client() as client:
        peers.require_same_plan(client.call(SOLVE, request).ok().json(), json.loads(peers.json_to_json(request)))
        bench.warm_up(8, lambda: client.call(SOLVE, request).ok())
        ours, theirs = medians(
            bench.repeats(11), lambda: client.call(SOLVE, request).ok(), lambda: peers.json_to_json(request)
        )
    peer = f"NumPy and `json`, in process: {duration(theirs)}"
    yield Target(6).row("JSON in to JSON out over HTTP, 100,000 jobs", duration(ours), peer, theirs / ours)
