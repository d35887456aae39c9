"""Load from wrk, which is fast enough not to be what is measured."""

import json
import subprocess
from dataclasses import dataclass

from harness.checks import require
from harness.server import HOST, Server

CONNECTIONS = 16


@dataclass(frozen=True)
class Load:
    calls: int
    seconds: float
    p50: float
    p99: float
    failed: int

    @property
    def rate(self) -> float:
        return self.calls / self.seconds


def load(server: Server, path: str, seconds: int, script: str, *arguments: str, threads: int = 1) -> Load:
    """Runs a script of src/bench/lua. Every call must succeed."""
    command = ["wrk", f"-t{threads}", f"-c{CONNECTIONS}", f"-d{seconds}s", "--timeout", "10s"]
    command += ["-s", f"src/bench/lua/{script}.lua", f"http://{HOST}:{server.port}{path}", "--", *arguments]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    result = Load(**json.loads(output.splitlines()[-1]))
    require(result.calls and not result.failed, f"{result.failed} of {result.calls} calls to {path} failed")
    return result
