"""The largest shops: 100 machines, nearly 40,000 changeovers and a calendar, as JSON and as a workbook."""

import datetime
import io
import itertools
import random
import zipfile
from collections.abc import Iterable, Iterator

from harness import problems, shops
from harness.checks import require
from harness.problems import Json, as_json
from harness.server import SOLVE, Server

# A shop may take half of the heap, at 4 kB a job.
MOST_JOBS_IN_256_MB = 32_000
HEAP = "-Xmx800m"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MACHINES = [f"M{m + 1}" for m in range(100)]
FAMILIES = [f"F{f + 1}" for f in range(200)]
CHANGEOVER_TIME = 3
FIRST_DAY = datetime.date(2027, 1, 4)


def run(server: Server) -> Iterator[str]:
    """As many jobs as a call may have, in the least heap that admits them."""
    shop = problem(100_000)
    for name, path, body in (("JSON", SOLVE, as_json(shop)), ("xlsx", file_path(shop), as_xlsx(shop))):
        reply = server.call(path, body).ok()
        replay(shop, reply.json())
        yield f"100,000 jobs as {name}, {len(body) / 1e6:.1f} MB: right after {reply.seconds:.1f} s"


def problem(jobs: int) -> Json:
    rng = random.Random(jobs)
    shop = shops.shop(jobs, len(MACHINES), "tardiness")
    for job in shop["jobs"]:
        job.update(family=rng.choice(FAMILIES), machines=rng.sample(MACHINES, 10))
    pairs = itertools.permutations(FAMILIES, 2)
    return {
        **shop,
        "machines": [{"id": name} for name in MACHINES],
        "changeovers": [{"from": before, "to": after, "time": CHANGEOVER_TIME} for before, after in pairs],
        "timeUnit": "minute",
        "calendar": {
            "start": f"{FIRST_DAY}T06:00",
            "zone": "Europe/Berlin",
            "holidays": [str(FIRST_DAY + datetime.timedelta(days)) for days in range(2, 3_000, 9)],
            "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "06:00", "to": "22:00"}],
        },
    }


def file_path(shop: Json) -> str:
    """With the settings that the workbook does not hold."""
    settings = {name: value for name, value in shop.items() if not isinstance(value, (list, dict))}
    return f"/api/v1/solve-file?{problems.as_query(settings)}"


def as_xlsx(shop: Json) -> bytes:
    jobs = [{**job, "machines": ";".join(job["machines"])} for job in shop["jobs"]]
    columns = sorted({column for job in jobs for column in job})
    calendar = shop["calendar"]
    return _workbook(
        Jobs=[columns, *([job.get(column, "") for column in columns] for job in jobs)],
        Machines=[["Machine"], *([machine["id"]] for machine in shop["machines"])],
        Changeovers=[["From family", "To family", "Changeover time"], *(it.values() for it in shop["changeovers"])],
        Calendar=[
            ["Start", calendar["start"]],
            ["Time zone", calendar["zone"]],
            *(["Shift", ", ".join(shift["days"]), shift["from"], shift["to"]] for shift in calendar["shifts"]),
            *(["Holiday", day] for day in calendar["holidays"]),
        ],
    )


def _workbook(**sheets: list[Iterable[object]]) -> bytes:
    def cell(value: object) -> str:
        return f'<c t="inlineStr"><is><t>{value}</t></is></c>' if isinstance(value, str) else f"<c><v>{value}</v></c>"

    def links(kind: str, names: Iterable[str]) -> str:
        each = (f'<Relationship Id="{name}" Type="{RELATIONS}/{kind}" Target="{name}.xml"/>' for name in names)
        return f"<Relationships>{''.join(each)}</Relationships>"

    tabs = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", links("officeDocument", ["xl/workbook"]))
        archive.writestr("xl/_rels/workbook.xml.rels", links("worksheet", sheets))
        archive.writestr("xl/workbook.xml", f'<workbook xmlns:r="{RELATIONS}"><sheets>{tabs}</sheets></workbook>')
        for name, rows in sheets.items():
            data = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
            archive.writestr(f"xl/{name}.xml", f"<worksheet><sheetData>{data}</sheetData></worksheet>")
    return file.getvalue()


def replay(shop: Json, plan: Json) -> None:
    """Every pair of families is listed with the same time, so the replay may take that as the default."""
    shops.replay({**shop, "machines": len(MACHINES), "changeoverTime": CHANGEOVER_TIME}, plan)
    eligible = {job["id"]: job["machines"] for job in shop["jobs"]}
    require(all(slot["machine"] in eligible[slot["id"]] for slot in plan["schedule"]), "a job is on a wrong machine")
    require(all("endAt" in slot for slot in plan["schedule"]), "a job has no dates")
