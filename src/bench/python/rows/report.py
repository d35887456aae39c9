"""Results as Markdown."""

from collections.abc import Iterable
from typing import NamedTuple

NOT_MEASURED = "not measured"


class Row(NamedTuple):
    """One line of the table that has this heading."""

    heading: tuple[str, ...]
    cells: tuple[str, ...]


class Target(NamedTuple):
    ratio: float
    at_least: bool = True

    def row(self, measure: str, ours: str, peer: str, ratio: float | None) -> Row:
        bound = f"{'≥' if self.at_least else '≤'} {self.ratio:,g}"
        heading = ("measure", "Hasten", "beside", "ratio", "target", "met")
        if ratio is None:
            return Row(heading, (measure, ours, peer, "", bound, NOT_MEASURED))
        met = ratio >= self.ratio if self.at_least else ratio <= self.ratio
        return Row(heading, (measure, ours, peer, figure(ratio), bound, "yes" if met else "**no**"))


def figure(value: float) -> str:
    """Three significant digits."""
    return f"{float(f'{value:.3g}'):,g}"


def duration(seconds: float) -> str:
    if seconds < 1e-3:
        return f"{figure(seconds * 1e6)} µs"
    return f"{figure(seconds * 1e3)} ms" if seconds < 1 else f"{figure(seconds)} s"


def markdown(rows: Iterable[Row]) -> str:
    """One table for each heading, in order of first appearance."""
    tables: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
    for heading, cells in rows:
        tables.setdefault(heading, [heading, ("---",) * len(heading)]).append(cells)
    return "\n\n".join("\n".join(f"| {' | '.join(line)} |" for line in table) for table in tables.values())
