"""The command line that both tools have."""

import argparse
import subprocess
from collections.abc import Collection


def parser(program: str, description: str | None, names: Collection[str]) -> argparse.ArgumentParser:
    def known(name: str) -> str:
        if name not in names:
            raise argparse.ArgumentTypeError(f"{name} is not one of {', '.join(names)}")
        return name

    result = argparse.ArgumentParser(program, description=description)
    result.add_argument("names", nargs="*", type=known, metavar="NAME", help=f"{', '.join(names)}; all by default")
    result.add_argument("--port", type=int, default=0, help="for the servers that it starts; any free one by default")
    result.add_argument("--no-build", action="store_true", help="use what is in target/ as it is")
    return result


def build(*options: str) -> None:
    """Packages with Maven, and keeps standard output for the results."""
    command = ["./mvnw", "-B", "-ntp", "-q", "-Dquick", "-DskipTests", *options, "package"]
    subprocess.run(command, check=True, stdout=2)
