"""Past any limit: a prompt refusal that names it, and the next call succeeds."""

import base64
import itertools
import zlib
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from harness import problems
from harness.checks import replay, require
from harness.problems import as_json
from harness.server import SOLVE, Server
from stress import largest_shop

PROMPT_SECONDS = 5
MEBIBYTE = b" " * (1 << 20)
SOLVE_FILE = "/api/v1/solve-file?budget=1"


class Excess(NamedTuple):
    name: str
    limit: int
    path: str
    body: bytes | Iterable[bytes] | None


def run(server: Server) -> Iterator[str]:
    small = problems.plain(20)
    for name, limit, path, body in _excesses():
        reply = server.call(path, body)
        said = f"{name}: HTTP {reply.status} after {reply.seconds:.2f} s"
        require(reply.status == 413 and reply.seconds < PROMPT_SECONDS, f"{said}: {reply.body[:200]!r}")
        require(reply.headers.get_content_type() == "application/problem+json", f"{said}, not as problem+json")
        require(str(limit) in reply.json()["detail"], f"{said}, not naming {limit}: {reply.json()['detail']}")
        replay(small, server.solve(small))
        yield said


def _excesses() -> Iterator[Excess]:
    many = problems.plain(100_001)
    yield Excess("jobs as JSON", 100_000, SOLVE, as_json(many))
    yield Excess("jobs as CSV", 100_000, SOLVE_FILE, problems.as_csv(many))
    yield Excess("jobs as xlsx", 100_000, SOLVE_FILE, problems.as_xlsx(many))
    yield Excess("ten million empty jobs", 100_000, SOLVE, b'{"jobs":[' + b"{}," * 10_000_000 + b"{}]}")
    yield Excess("a shop too large for the heap", 32_768, SOLVE, as_json(largest_shop.problem(100_000)))
    yield Excess("observations", 100_000, "/api/v1/fit", as_json(problems.run_log(1, 100_001)))
    yield Excess("body", 32 << 20, SOLVE, MEBIBYTE * 33)
    yield Excess("body of no declared length", 32 << 20, SOLVE, itertools.repeat(MEBIBYTE, 64))
    yield Excess("nesting", 32, SOLVE, b'{"jobs":' + b"[" * 1_000_000)
    yield Excess("length of a number", 1_000, SOLVE, b'{"budget":' + b"1" * 30_000_000 + b"}")
    yield Excess("length of an id", 200, SOLVE, as_json({"jobs": [{"id": "x" * 201, "fixedTime": 1}]}))
    yield Excess("length of a text", 10_000, SOLVE, as_json({"jobs": [{"id": "x" * 30_000_000}]}))
    dense = problems.networked(problems.plain(50_000), links=41, reach=100)
    yield Excess("predecessor links", 2_000_000, SOLVE, as_json(dense))
    text = itertools.repeat(" " * (1 << 20), 300)
    yield Excess("unpacked workbook", (16 << 20) + 100_000 * 2_048, SOLVE_FILE, problems.workbook(text))
    token = base64.urlsafe_b64encode(zlib.compress(MEBIBYTE * 4)).decode().rstrip("=")
    yield Excess("unpacked share link", 512 << 10, f"/?p=1.{token}", None)
