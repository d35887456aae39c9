"""What an expert would write in place of Hasten, for mixed durations under a budget.

The plan comes from an iterated local search in NumPy. At a price of resource each step's best amount has a closed
form, which is far quicker than a call of a convex solver for each order. The bound is a linear program for CVXOPT.
"""

import random
import time

import cvxopt
import numpy as np
from numpy.typing import NDArray

from harness.problems import Json
from peers import Vector

Order = NDArray[np.intp]

BISECTIONS = 50
CELLS = 200
KICKS = 3


class Peer:
    """For problems whose jobs all deteriorate and have a setup, and are linear only if they have no workload."""

    def __init__(self, problem: Json) -> None:
        def column(name: str, default: float) -> Vector:
            return np.array([job.get(name, default) for job in problem["jobs"]], float)

        self.ids = [job["id"] for job in problem["jobs"]]
        self.budget, self.setup, self.k = problem["budget"], problem["setupWorkload"], problem["exponent"]
        self.fixed, self.workload = column("fixedTime", 0), column("workload", 0)
        self.exponent, self.compression = column("exponent", self.k), column("compression", 0)
        self.rate = column("deterioration", 0)
        self.length = np.log1p(self.rate)
        linear = np.divide(self.fixed, self.compression, out=np.zeros_like(self.fixed), where=self.compression > 0)
        self.most = np.where(self.workload > 0, column("maxResource", np.inf), linear)
        self.before = np.array([[name in job.get("after", ()) for job in problem["jobs"]] for name in self.ids])

    def solve(self, seconds: float) -> Json:
        """The best plan found in about this time, with its bound. The jobs must be listed in a feasible order."""
        deadline, rng = time.monotonic() + seconds, random.Random(0)
        best = order = np.arange(len(self.ids))
        least, price = self._allocate(best)[:2]
        while time.monotonic() < deadline:
            order = self._descend(order, price, deadline)
            makespan, own_price = self._allocate(order)[:2]
            if makespan < least:
                best, least, price = order, makespan, own_price
            order = best
            for _ in range(KICKS):
                order = rng.choice(list(self._shifts(order, rng.randrange(len(order)))))
        return {**self._timeline(best), "lowerBound": self._bound(price)}

    def _factors(self, orders: Order) -> Vector:
        lengths = self.length[orders]
        return np.asarray(np.exp(lengths.sum(-1, keepdims=True) - lengths.cumsum(-1)))

    def _amounts(self, jobs: Order, factors: Vector, price: float) -> Vector:
        """The best resource for the setups, and for the processings."""
        k, own, worth = self.k, self.exponent[jobs], factors / price
        setups = (k * self.setup**k * worth * (1 + self.rate[jobs])) ** (1 / (k + 1))
        convex = (own * self.workload[jobs] ** own * worth) ** (1 / (own + 1))
        wanted = np.where(self.compression[jobs] * worth > 1, np.inf, convex)
        return np.stack((setups, np.minimum(wanted, self.most[jobs])))

    def _times(self, jobs: Order, amounts: Vector) -> Vector:
        setups, own = amounts
        convex = (self.workload[jobs] / np.where(own > 0, own, 1)) ** self.exponent[jobs]
        processing = self.fixed[jobs] - self.compression[jobs] * own + convex
        return np.asarray((1 + self.rate[jobs]) * (self.setup / setups) ** self.k + processing)

    def _costs(self, jobs: Order, factors: Vector, price: float) -> Vector:
        amounts = self._amounts(jobs, factors, price)
        return np.asarray(factors * self._times(jobs, amounts) + price * amounts.sum(0))

    def _allocate(self, order: Order) -> tuple[float, float, Vector]:
        """The makespan, the price and the amounts. A blend of two prices compresses one job in part."""
        factors, low, high = self._factors(order), 1e-9, 1e9
        for _ in range(BISECTIONS):
            price = (low * high) ** 0.5
            low, high = (price, high) if self._amounts(order, factors, price).sum() > self.budget else (low, price)
        more, less = (self._amounts(order, factors, price) for price in (low, high))
        amounts = less + (more - less) * (self.budget - less.sum()) / (more.sum() - less.sum())
        return float(factors @ self._times(order, amounts)), high, amounts

    def _shifts(self, order: Order, position: int) -> Order:
        """The order, and those in which this job has moved, with the linked jobs on its way."""
        orders = [order]
        for way, links, start in ((1, self.before, position), (-1, self.before.T, len(order) - 1 - position)):
            jobs = order[::way].tolist()
            passed, moving, taken = jobs[:start], [jobs[start]], links[jobs[start]].copy()
            for i in range(start + 1, len(jobs)):
                if taken[jobs[i]]:
                    moving.append(jobs[i])
                    taken |= links[jobs[i]]
                else:
                    passed.append(jobs[i])
                    orders.append(np.array((passed + moving + jobs[i + 1 :])[::way]))
        return np.array(orders)

    def _descend(self, order: Order, price: float, deadline: float) -> Order:
        """Takes each position's best shift at this price, until none helps."""
        position = idle = 0
        while idle < len(order) and time.monotonic() < deadline:
            orders = self._shifts(order, position)
            totals = self._costs(orders, self._factors(orders), price).sum(-1)
            order, idle = (orders[totals.argmin()], 0) if totals.min() < totals[0] * (1 - 1e-12) else (order, idle + 1)
            position = (position + 1) % len(order)
        return order

    def _timeline(self, order: Order) -> Json:
        amounts = self._allocate(order)[2]
        clock, schedule = 0.0, []
        for job, own, setup, resource in zip(order, self._times(order, amounts), *amounts):
            clock = clock * (1 + self.rate[job]) + own
            schedule.append({"id": self.ids[job], "setupResource": setup, "resource": resource, "end": clock})
        return {"makespan": clock, "order": [slot["id"] for slot in schedule], "schedule": schedule}

    def _bound(self, price: float) -> float:
        """A transportation problem: each job may spread its length over the cells of the axis of ln(delay factor).

        A piece costs what the job would if it ended there. CVXOPT solves the dual, and any prices of the cells give
        a bound. The links are left out.
        """
        size, width = len(self.ids), self.length.sum() / CELLS
        jobs, cells = np.indices((size, CELLS))
        factors = np.exp(np.maximum(0, cells * width - self.length[jobs]))
        rates = self._costs(jobs, factors, price) / self.length[jobs]
        rows = list(range(rates.size))
        by_job = cvxopt.spmatrix(1.0, rows, jobs.ravel().tolist())
        # Adding a constant to all prices changes nothing, so the first cell's is 0.
        by_cell = cvxopt.spmatrix(1.0, rows, cells.ravel().tolist())[:, 1:]
        result = cvxopt.solvers.lp(
            cvxopt.matrix(-np.concatenate((self.length, np.full(CELLS - 1, width)))),
            cvxopt.sparse([[by_job], [by_cell]]),
            cvxopt.matrix(rates.ravel()),
            options={"show_progress": False},
        )
        prices = np.append(0.0, np.ravel(result["x"])[size:])
        return float(self.length @ (rates - prices).min(1) + width * prices.sum() - price * self.budget)
