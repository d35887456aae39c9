"""Measures Hasten beside its peers, checks their answers against its own, and prints Markdown tables."""

import os
import platform
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable
from pathlib import Path

import cvxopt
import numpy

from harness import command
from harness.checks import Wrong
from harness.server import jdk
from rows import cp_sat, edit, full_model, joint, large_call, launch, report, scaling, shop, solver, throughput, work
from rows.bench import Bench

MEASURES = {
    "solver": solver.measure,
    "large-call": large_call.measure,
    "scaling": scaling.measure,
    "throughput": throughput.measure,
    "launch": launch.measure,
    "edit": edit.measure,
    "full-model": full_model.measure,
    "joint": joint.measure,
    "shop": shop.measure,
    "cp-sat": cp_sat.measure,
    "work": work.measure,
}


def main() -> int:
    parser = command.parser("src/bench/run", __doc__, MEASURES)
    parser.add_argument("--brief", action="store_true", help="try each measure once; the figures mean little")
    target = Path("target")
    zips = list(target.glob("function.zip"))
    for option, what, found in (
        ("--jvm-aot", "the jar of -Paot, made by this JDK", target.glob("aot/quarkus-app/quarkus-run.jar")),
        ("--native", "the native executable", target.glob("*-runner")),
        ("--native-baseline", "the same, built with -Pbaseline", target.glob("baseline/*-runner")),
        ("--native-bare", f"{launch.BARE_POM}, built with -Dquarkus.native.enabled", target.glob("bare/*-runner")),
        ("--lambda-jvm", "the JVM function.zip", (file for file in zips if not _is_native(file))),
        ("--lambda-native", "the native function.zip", filter(_is_native, zips)),
    ):
        parser.add_argument(option, type=Path, default=_first(found), metavar="PATH", help=f"{what}, if not in target/")
    options = parser.parse_args()
    natives = (options.native, options.native_baseline, options.native_bare)
    builds = (options.jvm_aot, *natives, options.lambda_jvm, options.lambda_native)
    for missing in (build for build in builds if build and not build.is_file()):
        parser.error(f"there is no file {missing}")
    names = options.names or list(MEASURES)
    if not options.no_build:
        command.build("-Pbench")
        if "throughput" in names:
            command.build("-Pbaseline")
        if "launch" in names:
            command.build("-f", str(launch.BARE_POM))

    rows: list[report.Row] = []
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options.port, Path(scratch), options.brief, *builds)
        for name in names:
            print(f"Measuring {name}", file=sys.stderr)
            try:
                rows.extend(MEASURES[name](bench))
            except (Wrong, OSError, subprocess.CalledProcessError) as error:
                print(f"{name} failed: {error}", file=sys.stderr)
                failed = True
    print(_machine(), report.markdown(rows), sep="\n\n")
    return 1 if failed else 0


def _first(paths: Iterable[Path]) -> Path | None:
    return min(paths, default=None)


def _is_native(package: Path) -> bool:
    with zipfile.ZipFile(package) as archive:
        return "bootstrap" in archive.namelist()


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
    java = subprocess.run([jdk("java"), "--version"], check=True, capture_output=True, text=True).stdout.split()[1]
    return (
        f"{len(os.sched_getaffinity(0))} cores of {model[1] if model else platform.machine()}, Java {java}, "
        f"Python {platform.python_version()}, NumPy {numpy.__version__}, CVXOPT {cvxopt.__version__}."
    )


if __name__ == "__main__":
    sys.exit(main())
