"""64 clients at once send the largest and hardest requests, and every size gets answers. Another makes small calls."""

import hashlib
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from harness import problems
from harness.checks import replay, require
from harness.problems import Json, as_json
from harness.server import SOLVE, Server
from stress import largest_shop

CLIENTS = 64
LONGEST_SMALL_CALL = 2
LONGEST_WAVE = 150
LARGEST_BODY = 32 << 20


class Request(NamedTuple):
    """The same request always gives the same bytes, so a digest of a checked answer checks the rest."""

    name: str
    path: str
    body: bytes
    digest: bytes
    declared: bool = True

    def size(self) -> str:
        """The server gives turns to each range of lengths up to a power of two, declared or not."""
        return f"{'' if self.declared else 'undeclared, '}up to {1 << (len(self.body) - 1).bit_length():,} bytes"


class Tally:
    """The answers and refusals of a wave, which lasts its time and until every size has had an answer."""

    def __init__(self, heavy: list[Request], seconds: int) -> None:
        self.outcomes = Counter[tuple[str, bool]]()
        self.first_answers: dict[str, float] = {}
        self._sizes = {request.size() for request in heavy}
        self._seconds = seconds
        self._began = time.monotonic()
        self._lock = threading.Lock()

    def goes_on(self) -> bool:
        return time.monotonic() - self._began < (LONGEST_WAVE if self.starved() else self._seconds)

    def starved(self) -> set[str]:
        with self._lock:
            return self._sizes - self.first_answers.keys()

    def count(self, request: Request, answered: bool) -> None:
        # An answer that comes only as the crowd leaves shows nothing.
        if self.goes_on():
            with self._lock:
                self.outcomes[request.name, answered] += 1
                if answered:
                    self.first_answers.setdefault(request.size(), time.monotonic() - self._began)


def run(server: Server) -> Iterator[str]:
    search = _plan(server, "a hard search", problems.networked(problems.mixed(120)))
    # A search has a small body, so a server cannot tell it from a small call by its size.
    yield from _wave(server, [search], seconds=15)
    yield from _wave(server, [search, *_large_requests(server)], seconds=40)


def _wave(server: Server, heavy: list[Request], seconds: int) -> Iterator[str]:
    small = _plan(server, "small", problems.plain(20))
    tally = Tally(heavy, seconds)
    with ThreadPoolExecutor(CLIENTS + 2) as pool:
        clients = [pool.submit(_insist, server, heavy[i % len(heavy)], tally) for i in range(CLIENTS)]
        probes = {
            "health": pool.submit(_probe, server, "/q/health", None, tally),
            "small call": pool.submit(_probe, server, small.path, small.body, tally),
        }
        for client in clients:
            client.result()
    for request in heavy:
        right, refused = (tally.outcomes[request.name, answered] for answered in (True, False))
        yield f"{request.name}, {request.size()}: {right} right, {refused} told to retry"
    require(not tally.starved(), f"no answer in {LONGEST_WAVE} s for these sizes: {sorted(tally.starved())}")
    yield f"every size had an answer after {max(tally.first_answers.values()):.0f} s"
    for name, probe in probes.items():
        times = probe.result()
        yield f"{name}: {len(times)} answered, the slowest in {max(times):.2f} s"
        require(max(times) < LONGEST_SMALL_CALL, f"a {name} took over {LONGEST_SMALL_CALL} s")


def _large_requests(server: Server) -> Iterator[Request]:
    plain = problems.plain(100_000)
    long_ids = {**plain, "jobs": [{**job, "id": job["id"].ljust(200, "x")} for job in plain["jobs"]]}
    yield _plan(server, "10,000 jobs", problems.plain(10_000))
    largest = _plan(server, "the largest body", long_ids, write=lambda it: as_json(it).ljust(LARGEST_BODY))
    yield largest
    yield largest._replace(name="the largest body in chunks", declared=False)
    yield _plan(server, "100,000 mixed jobs in a network", problems.networked(problems.mixed(100_000)))
    yield _plan(server, "two million links", problems.networked(problems.plain(100_000), links=20, reach=100))
    path = f"/api/v1/solve-file?{problems.as_query(plain)}"
    yield _plan(server, "100,000 jobs as CSV", plain, path, problems.as_csv)
    yield _plan(server, "100,000 jobs as xlsx", plain, path, problems.as_xlsx)
    shop = largest_shop.problem(largest_shop.MOST_JOBS_IN_256_MB)
    yield _plan(server, "the largest shop as JSON", shop, check=largest_shop.replay)
    path = largest_shop.file_path(shop)
    yield _plan(server, "the largest shop as xlsx", shop, path, largest_shop.as_xlsx, largest_shop.replay)
    log = as_json(problems.run_log(5_000, 20))
    reply = server.call("/api/v1/fit", log).ok()
    require(all(job["typicalError"] < 0.1 for job in reply.json()["quality"]), "a fit is worse than twice the noise")
    yield Request("100,000 observations", "/api/v1/fit", log, _digest(reply.body))


def _plan(
    server: Server,
    name: str,
    problem: Json,
    path: str = SOLVE,
    write: Callable[[Json], bytes] = as_json,
    check: Callable[[Json, Json], None] = replay,
) -> Request:
    body = write(problem)
    reply = server.call(path, body).ok()
    check(problem, reply.json())
    return Request(name, path, body, _digest(reply.body))


def _insist(server: Server, request: Request, tally: Tally) -> None:
    """Sends a request until the wave ends, waiting when told to."""
    while tally.goes_on():
        reply = server.call(request.path, request.body if request.declared else [request.body])
        if reply.status in (429, 503):
            require("Retry-After" in reply.headers, f"{request.name}: HTTP {reply.status} with no Retry-After")
            time.sleep(int(reply.headers["Retry-After"]))
        else:
            require(_digest(reply.ok().body) == request.digest, f"{request.name}: not the answer that it gets alone")
        tally.count(request, reply.status == 200)


def _probe(server: Server, path: str, body: bytes | None, tally: Tally) -> list[float]:
    seconds = []
    while tally.goes_on():
        seconds.append(server.call(path, body).ok().seconds)
        time.sleep(0.1)
    return seconds


def _digest(body: bytes) -> bytes:
    return hashlib.sha256(body).digest()
