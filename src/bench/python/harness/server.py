"""Starts a build of Hasten on loopback, and calls it."""

import contextlib
import http.client
import json
import os
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from harness.checks import Wrong, require
from harness.problems import Json, as_json

HOST = "127.0.0.1"
HEAP = "-Xmx256m"
SOLVE = "/api/v1/solve"
JAR = Path("target/quarkus-app/quarkus-run.jar")
LONGEST_WAIT = 60
TERMINATED = 128 + signal.SIGTERM


def jdk(tool: str) -> str:
    return str(Path(os.environ["JAVA_HOME"], "bin", tool)) if "JAVA_HOME" in os.environ else tool


@dataclass(frozen=True)
class Reply:
    status: int
    headers: http.client.HTTPMessage
    body: bytes
    seconds: float

    def json(self) -> Json:
        answer: Json = json.loads(self.body)
        return answer

    def ok(self) -> "Reply":
        require(self.status == 200, f"HTTP {self.status}: {self.body[:200]!r}")
        return self


class Client:
    """One connection, kept alive between calls."""

    def __init__(self, port: int) -> None:
        self._connection = http.client.HTTPConnection(HOST, port, timeout=LONGEST_WAIT)

    def call(
        self, path: str, body: bytes | Iterable[bytes] | None = None, headers: Mapping[str, str] | None = None
    ) -> Reply:
        """A POST if there is a body, timed from its first byte out to the answer's last byte in."""
        began = time.perf_counter()
        # A server may refuse, and hang up, while the body is still on its way.
        with contextlib.suppress(BrokenPipeError, ConnectionResetError):
            self._connection.request("GET" if body is None else "POST", path, body, headers or {})
        response = self._connection.getresponse()
        answer = response.read()
        return Reply(response.status, response.headers, answer, time.perf_counter() - began)

    def close(self) -> None:
        self._connection.close()


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[bytes]
    port: int
    launched: float
    temporary_files: Path

    def call(
        self, path: str, body: bytes | Iterable[bytes] | None = None, headers: Mapping[str, str] | None = None
    ) -> Reply:
        """One call on a connection of its own."""
        with self.client() as client:
            return client.call(path, body, headers)

    def client(self) -> contextlib.closing[Client]:
        return contextlib.closing(Client(self.port))

    def solve(self, problem: Json) -> Json:
        return self.call(SOLVE, as_json(problem)).ok().json()

    def connect(self) -> socket.socket:
        return socket.create_connection((HOST, self.port), LONGEST_WAIT)


@contextlib.contextmanager
def serve(build: Path, port: int, heap: str = HEAP) -> Iterator[Server]:
    """Runs a jar or a native executable, and ends it. It must log no error and not end by itself."""
    with tempfile.TemporaryDirectory() as temporary, tempfile.TemporaryFile("w+") as log:
        port = _free(port)
        options = [
            heap,
            f"-Djava.io.tmpdir={temporary}",
            f"-Dquarkus.http.host={HOST}",
            f"-Dquarkus.http.port={port}",
            "-Dquarkus.log.console.stderr=true",
        ]
        if (cache := build.with_name("app.aot")).exists():
            # Without the mode, a cache that does not suit the JVM would only be passed over.
            options += [f"-XX:AOTCache={cache}", "-XX:AOTMode=on"]
        if build.suffix == ".jar":
            command = [jdk("java"), "-XX:+ExitOnOutOfMemoryError", *options, "-jar", str(build)]
        else:
            command = [str(build.resolve()), *options]
        launched = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=log) as process:
            try:
                server = Server(process, port, launched, Path(temporary))
                _await_socket(server)
                yield server
            finally:
                ended = process.poll()
                process.kill()
                require(ended in (None, TERMINATED), f"the server ended with status {ended} (3 is out of memory)")
        log.seek(0)
        errors = [line.strip() for line in log if " ERROR " in line]
        require(not errors, f"the server logged {len(errors)} errors: {errors[:1]}")


def _free(port: int) -> int:
    """The port, or any for 0. One that is taken fails here, so no other server is ever called."""
    with socket.create_server((HOST, port)) as probe:
        return int(probe.getsockname()[1])


def _await_socket(server: Server) -> None:
    while time.perf_counter() - server.launched < LONGEST_WAIT and server.process.poll() is None:
        with contextlib.suppress(ConnectionRefusedError), server.connect():
            return
        time.sleep(0.001)
    raise Wrong("the server did not start")
