"""Seeded problems, and the ways to write one down."""

import io
import json
import random
import zipfile
from collections.abc import Iterable
from typing import Any

Json = dict[str, Any]

COLUMNS = ("id", "workload", "deterioration")


def plain(size: int, exponent: float = 1, seed: int = 0) -> Json:
    """The plain model. Deterioration shrinks with size, so the whole list slows about 12-fold."""
    rng = random.Random(f"{size}/{seed}")
    jobs = [
        {
            "id": f"J{j + 1}",
            "workload": round(rng.uniform(1, 50), 6),
            "deterioration": float(f"{rng.uniform(0.1, 4.9) / size:.5g}"),
        }
        for j in range(size)
    ]
    return {"budget": 20 * size, "exponent": exponent, "setupWorkload": 10, "jobs": jobs}


def mixed(size: int, seed: int = 0) -> Json:
    """Convex jobs with exponents and limits of their own, among linear and fixed ones."""
    rng = random.Random(f"mixed/{size}/{seed}")
    problem = plain(size, seed=seed)
    for job in problem["jobs"]:
        job["fixedTime"] = round(rng.uniform(0.5, 8), 2)
        kind = rng.random()
        if kind < 0.6:
            job.update(exponent=round(rng.uniform(0.5, 2), 2), maxResource=rng.randint(10, 40))
        elif kind < 0.85:
            job.update(workload=0, compression=round(rng.uniform(0.05, 0.5), 2))
        else:
            job.update(workload=0)
    return problem


def networked(problem: Json, links: int = 2, reach: int = 15) -> Json:
    """The problem with up to so many predecessors for each job, among those just before it."""
    rng = random.Random(str(problem["jobs"][0]))
    ids = [job["id"] for job in problem["jobs"]]
    jobs = []
    for j, job in enumerate(problem["jobs"]):
        near = ids[max(0, j - reach) : j]
        jobs.append({**job, "after": rng.sample(near, min(len(near) // 2, links))})
    return {**problem, "jobs": jobs}


def run_log(jobs: int, runs_each: int) -> Json:
    rng = random.Random(jobs)
    runs = []
    for j in range(jobs):
        for _ in range(runs_each):
            resource, start = rng.uniform(1, 32), rng.uniform(0, 50)
            duration = (3 + (40 / resource) ** 1.3 + 0.1 * start) * rng.lognormvariate(0, 0.05)
            runs.append({"job": f"J{j}", "resource": resource, "duration": duration, "start": start})
    return {"observations": runs}


def as_json(request: Json) -> bytes:
    return json.dumps(request, separators=(",", ":")).encode()


def as_query(problem: Json) -> str:
    """What a table does not hold."""
    return "&".join(f"{name}={value}" for name, value in problem.items() if name != "jobs")


def as_csv(problem: Json) -> bytes:
    return "".join(",".join(map(str, row)) + "\n" for row in _table(problem)).encode()


def as_xlsx(problem: Json) -> bytes:
    def cell(place: str, value: object) -> str:
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'
        return f'<c r="{place}"><v>{value}</v></c>'

    def row(number: int, values: tuple[object, ...]) -> str:
        cells = "".join(cell(f"{column}{number}", value) for column, value in zip("ABC", values))
        return f'<row r="{number}">{cells}</row>'

    return workbook(row(number, values) for number, values in enumerate(_table(problem), 1))


def workbook(rows: Iterable[str]) -> bytes:
    """The smallest workbook whose one sheet holds this XML."""
    schemas = "http://schemas.openxmlformats.org"
    main = f"{schemas}/spreadsheetml/2006/main"
    relations = f"{schemas}/officeDocument/2006/relationships"
    media = "application/vnd.openxmlformats-officedocument.spreadsheetml"

    def link(kind: str, target: str) -> str:
        return (
            f'<Relationships xmlns="{schemas}/package/2006/relationships">'
            f'<Relationship Id="r1" Type="{relations}/{kind}" Target="{target}"/></Relationships>'
        )

    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{media}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{media}.worksheet+xml"/></Types>',
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{relations}">'
        '<sheets><sheet name="Jobs" sheetId="1" r:id="r1"/></sheets></workbook>',
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(f'<worksheet xmlns="{main}"><sheetData>'.encode())
            sheet.writelines(row.encode() for row in rows)
            sheet.write(b"</sheetData></worksheet>")
    return file.getvalue()


def _table(problem: Json) -> list[tuple[object, ...]]:
    return [COLUMNS, *(tuple(job[column] for column in COLUMNS) for job in problem["jobs"])]
