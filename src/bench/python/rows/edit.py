"""The calculator's answer to an edit, beside the API's answer to the same problem; and the page's own work."""

import json
import re
import statistics
import time
from collections.abc import Iterator
from urllib.parse import urlencode

from harness import problems
from harness.browser import Tab, browse, chromium
from harness.checks import require, require_close
from harness.problems import Json
from harness.server import HOST, JAR, SOLVE, serve
from rows.bench import Bench, medians
from rows.report import NOT_MEASURED, Row, Target, duration

HEADERS = {"HX-Request": "true", "Content-Type": "application/x-www-form-urlencoded"}
MOST_JOBS = 2000
PAGE_HEADING = ("in Chromium, with 2,000 jobs", "main thread's CPU time", "its longest task")
ANSWERED = "document.querySelector('#makespan') && !document.querySelector('#problem[data-state]')"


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
    yield from in_browser(bench)


def in_browser(bench: Bench) -> Iterator[Row]:
    program = chromium()
    if not program:
        yield Row(PAGE_HEADING, ("there is no Chromium", NOT_MEASURED, NOT_MEASURED))
        return
    jobs = problems.plain(MOST_JOBS)["jobs"]
    table = "\n".join(["Job,Workload,Deterioration", *(",".join(map(str, job.values())) for job in jobs)])
    with serve(JAR, bench.port) as server, browse(program) as tab:
        tab.send("Page.navigate", url=f"http://{HOST}:{server.port}/?lang=en")
        tab.await_true("document.readyState === 'complete' && " + ANSWERED)
        fill = f"paste.value = {json.dumps(table)}; paste.dispatchEvent(new Event('input', {{bubbles: true}}))"
        tab.run(fill)
        yield _step(tab, "an import, with its answer", "document.querySelector('[value=import]').click()")
        yield _keys(tab, "a key in a name, median", "id", bench.repeats(15))
        yield _keys(tab, "a key in a number, median", "workload", bench.repeats(15))
        undo = "document.querySelector('[data-move=\"-1\"]')"
        tab.run(f"while (!document.getElementById('pager').hidden) {undo}.click()")
        tab.await_true(ANSWERED)
        redo = "document.querySelector('[data-move=\"1\"]').click()"
        yield _step(tab, "redoing the import, with its answer", redo)
        yield _step(tab, "loading the saved problem, with its answer", "pager.remove(); location.reload()")


def _step(tab: Tab, what: str, script: str) -> Row:
    def work() -> None:
        tab.run(script)
        tab.await_true(f"document.getElementById('pager')?.dataset.count === '{MOST_JOBS}' && {ANSWERED}")
        time.sleep(0.5)

    tasks = tab.tasks(work)
    return Row(PAGE_HEADING, (what, duration(sum(tasks)), duration(max(tasks))))


def _keys(tab: Tab, what: str, column: str, count: int) -> Row:
    """Each key is followed until the sheet has been saved. No answer is asked for meanwhile."""
    cell = f"document.getElementsByName('job.{column}')[5]"
    tab.run(f"{cell}.focus(); {cell}.select(); window.hold = event => event.preventDefault()")
    tab.run("document.addEventListener('htmx:confirm', hold)")

    def press() -> None:
        tab.send("Input.dispatchKeyEvent", type="keyDown", key="1", text="1")
        tab.send("Input.dispatchKeyEvent", type="keyUp", key="1")
        time.sleep(0.35)

    keys = [tab.tasks(press) for _ in range(count)]
    require(tab.run(f"{cell}.value") == "1" * count, "the keys did not reach the cell")
    tab.run("document.removeEventListener('htmx:confirm', hold)")
    whole, longest = statistics.median(sum(key) for key in keys), statistics.median(max(key) for key in keys)
    return Row(PAGE_HEADING, (what, duration(whole), duration(longest)))


def _form(problem: Json) -> bytes:
    settings = [(name, value) for name, value in problem.items() if name != "jobs"]
    jobs = [(f"job.{name}", value) for job in problem["jobs"] for name, value in job.items()]
    return urlencode([("goal", "budget"), ("rule", "optimal"), *settings, *jobs]).encode()
