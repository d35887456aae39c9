"""Drives a headless Chromium through its DevTools pipe, and reads its main thread's CPU time from a trace."""

import contextlib
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import IO, Any

from harness.checks import require
from harness.problems import Json

LONGEST_WAIT = 120
FLAGS = ("--headless", "--remote-debugging-pipe", "--no-sandbox", "--disable-gpu", "--disable-background-networking")


def chromium() -> str | None:
    return shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


class Tab:
    """One tab. Messages are JSON, each ended by a zero byte."""

    def __init__(self, commands: IO[bytes], replies: IO[bytes]) -> None:
        self._commands, self._replies = commands, replies
        self._unread = b""
        self._count = 0
        self._session: Json = {}
        target = self.send("Target.createTarget", url="about:blank")["targetId"]
        self._session = self.send("Target.attachToTarget", targetId=target, flatten=True)

    def send(self, method: str, **params: object) -> Json:
        self._count += 1
        command = {"id": self._count, "method": method, "params": params, **self._session}
        self._commands.write(json.dumps(command).encode() + b"\0")
        self._commands.flush()
        while (reply := self._receive()).get("id") != self._count:
            pass
        require("result" in reply, f"{method}: {reply.get('error')}")
        result: Json = reply["result"]
        return result

    def run(self, script: str) -> Any:
        return self.send("Runtime.evaluate", expression=script, returnByValue=True)["result"].get("value")

    def await_true(self, script: str) -> None:
        end = time.monotonic() + LONGEST_WAIT
        while self.run(f"Boolean({script})") is not True:
            require(time.monotonic() < end, f"the page never had {script}")
            time.sleep(0.1)

    def tasks(self, work: Callable[[], object]) -> list[float]:
        """The CPU seconds of each task on the page's main thread meanwhile, which other load hardly changes."""
        self.send("Tracing.start", traceConfig={"includedCategories": ["disabled-by-default-devtools.timeline"]})
        work()
        self.send("Tracing.end")
        events: list[Json] = []
        while (message := self._receive()).get("method") != "Tracing.tracingComplete":
            events += message["params"]["value"] if message.get("method") == "Tracing.dataCollected" else []
        main = {(it["pid"], it["tid"]) for it in events if it.get("args", {}).get("name") == "CrRendererMain"}
        own = [it for it in events if it["name"] == "RunTask" and (it["pid"], it["tid"]) in main]
        require(bool(own), "the trace has no task of the page")
        return [it.get("tdur", 0) / 1e6 for it in own]

    def _receive(self) -> Json:
        while b"\0" not in self._unread:
            more = os.read(self._replies.fileno(), 1 << 20)
            require(bool(more), "Chromium has ended")
            self._unread += more
        text, self._unread = self._unread.split(b"\0", 1)
        message: Json = json.loads(text)
        return message


@contextlib.contextmanager
def browse(program: str) -> Iterator[Tab]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        # Chromium reads its commands from descriptor 3, and replies on 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", program, *FLAGS]
        command += ["--window-size=1280,900", f"--user-data-dir={profile}"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            assert process.stdin and process.stdout
            try:
                yield Tab(process.stdin, process.stdout)
            finally:
                process.terminate()
