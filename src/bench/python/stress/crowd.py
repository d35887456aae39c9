"""64 clients at once send the largest and hardest requests, while another makes small calls."""

import hashlib
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from harness import problems
from harness.checks import replay, require
from harness.problems import Json, as_json
from harness.server import SOLVE, Server

CLIENTS = 64
LONGEST_SMALL_CALL = 2


class Request(NamedTuple):
    """The same request always gives the same bytes, so a digest of a checked answer checks the rest."""

    name: str
    path: str
    body: bytes
    digest: bytes


def run(server: Server) -> Iterator[str]:
    search = _plan(server, "a hard search", problems.networked(problems.mixed(120)))
    # A search has a small body, so a server cannot tell it from a small call by its size.
    yield from _wave(server, [search], seconds=15)
    yield from _wave(server, [search, *_large_requests(server)], seconds=40)


def _wave(server: Server, heavy: list[Request], seconds: int) -> Iterator[str]:
    small = _plan(server, "small", problems.plain(20))
    end = time.monotonic() + seconds
    with ThreadPoolExecutor(CLIENTS + 2) as pool:
        clients = [pool.submit(_insist, server, heavy[i % len(heavy)], end) for i in range(CLIENTS)]
        probes = {
            "health": pool.submit(_probe, server, "/q/health", None, end),
            "small call": pool.submit(_probe, server, small.path, small.body, end),
        }
        outcomes = sum((client.result() for client in clients), Counter[tuple[str, bool]]())
    for request in heavy:
        yield f"{request.name}: {outcomes[request.name, True]} right, {outcomes[request.name, False]} told to retry"
    require(any(answered for _, answered in outcomes), "every client was turned away")
    for name, probe in probes.items():
        times = probe.result()
        yield f"{name}: {len(times)} answered, the slowest in {max(times):.2f} s"
        require(max(times) < LONGEST_SMALL_CALL, f"a {name} took over {LONGEST_SMALL_CALL} s")


def _large_requests(server: Server) -> Iterator[Request]:
    plain = problems.plain(100_000)
    long_ids = {**plain, "jobs": [{**job, "id": job["id"].ljust(200, "x")} for job in plain["jobs"]]}
    yield _plan(server, "100,000 jobs with the longest ids", long_ids)
    yield _plan(server, "100,000 mixed jobs in a network", problems.networked(problems.mixed(100_000)))
    yield _plan(server, "two million links", problems.networked(problems.plain(100_000), links=20, reach=100))
    path = f"/api/v1/solve-file?{problems.as_query(plain)}"
    yield _plan(server, "100,000 jobs as CSV", plain, path, problems.as_csv)
    yield _plan(server, "100,000 jobs as xlsx", plain, path, problems.as_xlsx)
    log = as_json(problems.run_log(5_000, 20))
    reply = server.call("/api/v1/fit", log).ok()
    require(all(job["typicalError"] < 0.1 for job in reply.json()["quality"]), "a fit is worse than twice the noise")
    yield Request("100,000 observations", "/api/v1/fit", log, _digest(reply.body))


def _plan(
    server: Server, name: str, problem: Json, path: str = SOLVE, write: Callable[[Json], bytes] = as_json
) -> Request:
    body = write(problem)
    reply = server.call(path, body).ok()
    replay(problem, reply.json())
    return Request(name, path, body, _digest(reply.body))


def _insist(server: Server, request: Request, end: float) -> Counter[tuple[str, bool]]:
    """Sends a request until the end, waiting when told to. Counts the answers and the refusals."""
    outcomes = Counter[tuple[str, bool]]()
    while time.monotonic() < end:
        reply = server.call(request.path, request.body)
        if reply.status in (429, 503):
            require("Retry-After" in reply.headers, f"{request.name}: HTTP {reply.status} with no Retry-After")
            time.sleep(int(reply.headers["Retry-After"]))
        else:
            require(_digest(reply.ok().body) == request.digest, f"{request.name}: not the answer that it gets alone")
        outcomes[request.name, reply.status == 200] += 1
    return outcomes


def _probe(server: Server, path: str, body: bytes | None, end: float) -> list[float]:
    seconds = []
    while time.monotonic() < end:
        seconds.append(server.call(path, body).ok().seconds)
        time.sleep(0.1)
    return seconds


def _digest(body: bytes) -> bytes:
    return hashlib.sha256(body).digest()
