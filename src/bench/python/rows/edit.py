"""The calculator's answer to an edit, beside the API's answer to the same problem."""

import re
from collections.abc import Iterator
from urllib.parse import urlencode

from harness import problems
from harness.checks import require_close
from harness.problems import Json
from harness.server import JAR, SOLVE, serve
from rows.bench import Bench, medians
from rows.report import Row, Target, duration

HEADERS = {"HX-Request": "true", "Content-Type": "application/x-www-form-urlencoded"}


def measure(bench: Bench) -> Iterator[Row]:
    problem = problems.plain(50)
    form, request = _form(problem), problems.as_json(problem)
    with serve(JAR, bench.port) as server, server.client() as client:

        def edit() -> bytes:
            return client.call("/?lang=en", form, HEADERS).ok().body

        def call() -> bytes:
            return client.call(SOLVE, request).ok().body

        shown = re.search(rb'id="makespan"[^>]*>([^<]+)', edit())
        makespan = float(shown[1].replace(b",", b"")) if shown else 0
        require_close("the page's makespan", makespan, server.solve(problem)["makespan"], 1e-6)
        bench.warm_up(20, edit, call)
        page, api = medians(bench.repeats(500), edit, call)
    what = "the calculator's answer to an edit, 50 jobs"
    yield Target(5, at_least=False).row(what, duration(page), f"the API: {duration(api)}", page / api)


def _form(problem: Json) -> bytes:
    settings = [(name, value) for name, value in problem.items() if name != "jobs"]
    jobs = [(f"job.{name}", value) for job in problem["jobs"] for name, value in job.items()]
    return urlencode([("goal", "budget"), ("rule", "optimal"), *settings, *jobs]).encode()
