"""Puts a server with a small heap under bounded stress, on loopback, and gives each run a verdict."""

import http.client
import subprocess
import sys

from harness import command
from harness.checks import Wrong
from harness.server import HEAP, JAR, serve
from stress import crowd, largest_shop, limits, shutdown, slow_clients, soak

RUNS = {
    "limits": limits.run,
    "largest-shop": largest_shop.run,
    "crowd": crowd.run,
    "slow-clients": slow_clients.run,
    "soak": soak.run,
    "shutdown": shutdown.run,
}
HEAPS = {"largest-shop": largest_shop.HEAP}


def main() -> int:
    options = command.parser("src/bench/stress", __doc__, RUNS).parse_args()
    if not options.no_build:
        command.build()
    failed = False
    for name in options.names or RUNS:
        print(name, flush=True)
        try:
            with serve(JAR, options.port, HEAPS.get(name, HEAP)) as server:
                for finding in RUNS[name](server):
                    print(f"  {finding}", flush=True)
            print("  PASS")
        except (Wrong, OSError, http.client.HTTPException, subprocess.CalledProcessError) as error:
            print(f"  FAIL: {error if isinstance(error, Wrong) else repr(error)}")
            failed = True
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
