"""What an expert would write in place of Hasten, for the plain model under a budget."""

import json
from operator import itemgetter
from typing import NamedTuple

import cvxopt
import numpy as np
from numpy.typing import NDArray

from harness.checks import require
from harness.problems import Json

Vector = NDArray[np.float64]

SLOT_FIELDS = ("setupResource", "resource", "setupStart", "start", "end")


class Arrays(NamedTuple):
    workload: Vector
    deterioration: Vector
    setup_workload: float
    exponent: float
    budget: float

    @staticmethod
    def of(problem: Json) -> "Arrays":
        jobs = problem["jobs"]
        workload, deterioration = (
            np.fromiter(map(itemgetter(name), jobs), float, len(jobs)) for name in ("workload", "deterioration")
        )
        return Arrays(workload, deterioration, problem["setupWorkload"], problem["exponent"], problem["budget"])


class Timeline(NamedTuple):
    order: NDArray[np.intp]
    setup_resource: Vector
    resource: Vector
    setup_start: Vector
    start: Vector
    end: Vector


def closed_form(problem: Arrays) -> Timeline:
    """Vectorised NumPy, with no loop and no power after the sort."""
    w, b, setup_workload, k, budget = problem
    if k == 1:
        work, growth = np.sqrt(w), b / (np.sqrt(1 + b) + 1)
    else:
        work, growth = w ** (k / (k + 1)), np.expm1(np.log1p(b) / (k + 1))
    sigma = setup_workload ** (k / (k + 1))
    order = np.argsort((work + sigma) / growth)
    # Each product over the later jobs is the whole product over the running one.
    beta, stretch = 1 + growth[order], 1 + b[order]
    beta_so_far, stretch_so_far = np.cumprod(beta), np.cumprod(stretch)
    resource, setup_resource = work[order] / beta_so_far, sigma * beta / beta_so_far
    spent = np.cumsum(resource + setup_resource)
    total = spent[-1] * beta_so_far[-1]
    makespan = total * (total / budget) ** k
    # At the optimum, a step's share of the makespan is its share of the budget.
    time_per_share = stretch_so_far * (makespan / spent[-1] / stretch_so_far[-1])
    end = spent * time_per_share
    setup_start = np.concatenate(([0.0], end[:-1]))
    start = setup_start + setup_resource * time_per_share / stretch
    scale = budget / spent[-1]
    return Timeline(order, setup_resource * scale, resource * scale, setup_start, start, end)


def json_to_json(request: bytes) -> bytes:
    """The closed form between Python's json reader and writer. It checks nothing of the request."""
    problem = json.loads(request)
    order, *columns = closed_form(Arrays.of(problem))
    ids = [job["id"] for job in problem["jobs"]]
    ordered = [ids[j] for j in order.tolist()]
    schedule = [
        {"id": name, "setupResource": v, "resource": u, "setupStart": begin, "start": start, "end": end}
        for name, v, u, begin, start, end in zip(ordered, *(column.tolist() for column in columns))
    ]
    plan = {"makespan": schedule[-1]["end"], "order": ordered, "schedule": schedule}
    return json.dumps(plan, separators=(",", ":"), check_circular=False).encode()


def geometric_program(problem: Arrays, order: NDArray[np.intp]) -> float:
    """The least makespan for a given order, by CVXOPT: one posynomial under one constraint."""
    w, b, setup_workload, k, budget = problem
    log_stretch = np.log1p(b[order])
    log_later = log_stretch.sum() - np.cumsum(log_stretch)
    log_cost = np.concatenate((log_later + k * np.log(w[order]), log_later + log_stretch + k * np.log(setup_workload)))
    steps = len(log_cost)
    powers = np.vstack((-k * np.eye(steps), np.eye(steps)))
    coefficients = np.concatenate((log_cost, np.full(steps, -np.log(budget))))
    result = cvxopt.solvers.gp(
        [steps, steps], cvxopt.matrix(powers), cvxopt.matrix(coefficients), options={"show_progress": False}
    )
    require(result["status"] == "optimal", "CVXOPT did not converge")
    return float(np.exp(log_cost - k * np.ravel(result["x"])).sum())


def require_same_plan(ours: Json, theirs: Json) -> None:
    require(ours["order"] == theirs["order"], "NumPy's order is not Hasten's")
    row = itemgetter(*SLOT_FIELDS)
    slots = [np.array([row(slot) for slot in plan["schedule"]]) for plan in (ours, theirs)]
    require(np.allclose(slots[0], slots[1], rtol=1e-9, atol=0), "NumPy's timeline is not Hasten's")
