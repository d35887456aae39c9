"""Clients that stall or vanish in the middle of a large call do not keep others out for long."""

import contextlib
import socket
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

from harness import problems
from harness.checks import replay, require
from harness.server import HOST, SOLVE, Server

CLIENTS = 16
LONGEST_HOLD = 30

Habit = Callable[[socket.socket, bytes, threading.Event], None]


def _stalls(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    connection.sendall(body[:-1])
    over.wait()


def _trickles(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    while not over.wait(0.5):
        connection.sendall(b" ")


def _declares_much(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    """Enough to reserve room, and then just fast enough not to be cut off."""
    connection.sendall(b" " * 100_000)
    while not over.wait(0.5):
        connection.sendall(b" " * 4_000)


def _never_reads(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    connection.sendall(body)
    over.wait()


def _leaves_half_way(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    connection.sendall(body[: len(body) // 2])


def _leaves_before_the_answer(connection: socket.socket, body: bytes, over: threading.Event) -> None:
    connection.sendall(body)


HABITS: dict[str, Habit] = {
    "stall before the last byte": _stalls,
    "send two bytes a second": _trickles,
    "declare much and send 8 kB a second": _declares_much,
    "never read the answer": _never_reads,
    "leave half way": _leaves_half_way,
    "leave before the answer": _leaves_before_the_answer,
}


def run(server: Server) -> Iterator[str]:
    large, small = problems.plain(100_000), problems.plain(20)
    body = problems.as_json(large)
    for name, habit in HABITS.items():
        over = threading.Event()
        with ThreadPoolExecutor(CLIENTS) as pool:
            try:
                for _ in range(CLIENTS):
                    pool.submit(_call_badly, server, body, habit, over)
                began = time.monotonic()
                time.sleep(2)  # Lets them take whatever slots there are.
                replay(small, server.solve(small))
                while (reply := server.call(SOLVE, body)).status in (429, 503):
                    require(time.monotonic() - began < LONGEST_HOLD, f"clients that {name} keep others out")
                    time.sleep(1)
                waited = time.monotonic() - began
            finally:
                over.set()
        replay(large, reply.ok().json())
        require(waited < LONGEST_HOLD, f"clients that {name} kept others waiting for {waited:.0f} s")
        yield f"{CLIENTS} clients {name}: a large call was answered {waited:.1f} s after they began"


def _call_badly(server: Server, body: bytes, habit: Habit, over: threading.Event) -> None:
    # The server is free to hang up on them.
    with server.connect() as connection, contextlib.suppress(ConnectionError):
        connection.sendall(f"POST {SOLVE} HTTP/1.1\r\nHost: {HOST}\r\nContent-Length: {len(body)}\r\n\r\n".encode())
        habit(connection, body, over)
