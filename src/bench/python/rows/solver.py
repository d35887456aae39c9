"""The solver alone, under JMH, beside NumPy's closed form and CVXOPT's geometric program."""

import json
from collections.abc import Iterator
from functools import partial

import peers
from harness import problems
from harness.checks import require_close
from harness.server import HEAP, JAR, serve
from rows.bench import Bench, jmh_seconds, medians
from rows.report import Row, Target, duration

# At 1 both sides can take square roots in place of powers.
EXPONENTS = (1, 0.7)
LARGE, SMALL = 100_000, 100


def measure(bench: Bench) -> Iterator[Row]:
    cases = {(size, k): problems.plain(size, k) for size in (LARGE, SMALL) for k in EXPONENTS}
    with serve(JAR, bench.port) as server:
        plans = {case: server.solve(problem) for case, problem in cases.items()}
    for (size, k), problem in cases.items():
        request, arrays, plan = problems.as_json(problem), peers.Arrays.of(problem), plans[size, k]
        peers.require_same_plan(plan, json.loads(peers.json_to_json(request)))
        file = bench.file("problem.json", request)
        ours = jmh_seconds(bench.jmh("SolverBenchmark", [file], "-jvmArgsAppend", HEAP)[file])
        if size == LARGE:
            name, target = "NumPy", Target(1.5)
            [theirs] = medians(bench.repeats(100), partial(peers.closed_form, arrays))
        else:
            name, target = "CVXOPT, given the order", Target(2_000)
            program = partial(peers.geometric_program, arrays, peers.closed_form(arrays).order)
            require_close("CVXOPT's makespan", program(), plan["makespan"], 1e-5)
            [theirs] = medians(bench.repeats(15), program)
        what = f"solver alone, {size:,} jobs, exponent {k}"
        yield target.row(what, duration(ours), f"{name}: {duration(theirs)}", theirs / ours)
