"""On SIGTERM the server stops being ready, finishes the calls that are under way, and then ends."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from harness import problems, shops
from harness.checks import replay, require
from harness.problems import as_json
from harness.server import SOLVE, Server

LONGEST_NOTICE = 5
LONGEST_EXIT = 5


def run(server: Server) -> Iterator[str]:
    shop, large = shops.shop(100, 5, "tardiness"), problems.plain(100_000)
    body = as_json(large)
    half_sent, noticed = threading.Event(), threading.Event()

    def upload() -> Iterator[bytes]:
        yield body[: len(body) // 2]
        half_sent.set()
        noticed.wait(LONGEST_NOTICE)
        yield body[len(body) // 2 :]

    server.call("/q/health/ready").ok()
    with ThreadPoolExecutor(2) as pool:
        searching = pool.submit(server.solve, shop)
        uploading = pool.submit(server.call, SOLVE, upload())
        half_sent.wait(LONGEST_NOTICE)
        require(not searching.done(), "the search ended before the signal")
        server.process.terminate()
        signalled = time.monotonic()
        while server.call("/q/health/ready").status != 503:
            require(time.monotonic() - signalled < LONGEST_NOTICE, "the server stays ready")
        yield f"not ready {time.monotonic() - signalled:.2f} s after the signal"
        server.call("/q/health/live").ok()
        noticed.set()
    server.process.wait(LONGEST_EXIT)
    yield f"ended {time.monotonic() - signalled:.1f} s after the signal"
    shops.replay(shop, searching.result())
    replay(large, uploading.result().ok().json())
    yield "a search and a half-sent upload each got their right answer"
