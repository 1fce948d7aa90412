"""Judge every criterion for the rows of a check, one kind of bearing at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from bearing_xl.catalog.entry import ESTIMATE_NOTE
from bearing_xl.catalog.lookup import Bearings
from bearing_xl.declare.api import FloatArray, IndexArray, ObjectArray, step
from bearing_xl.declare.trace import explaining
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criteria
from bearing_xl.verdict.duty import Duty
from bearing_xl.verdict.figures import merged, sources
from bearing_xl.verdict.findings import Finding, Line, worded, worst
from bearing_xl.verdict.rating import rate


@dataclass(frozen=True)
class Assessment:
    case: Case
    lines: list[Line]
    source: ObjectArray

    @property
    def findings(self) -> list[Finding]:
        return [finding for line in self.lines for finding in line.findings if not finding.is_routine]

    def status(self) -> IndexArray:
        return worst(self.findings, len(self.case))

    def message(self) -> ObjectArray:
        return worded(self.findings, len(self.case))


def cases(bearings: Bearings, duty: Duty, **loads: FloatArray) -> Iterator[tuple[IndexArray, Case]]:
    """Each kind of bearing's rows, and their case. `loads` are n, with Fr and Fa where they are known."""
    groups = list(bearings.by_kind())
    for kind, rows in groups:
        is_all = len(groups) == 1
        own = bearings if is_all else bearings.of_rows(rows)
        figures: dict[str, Any] = {
            name: value if is_all else value[rows] for name, value in (duty.numbers() | loads).items()
        }
        yield rows, Case(kind, own, duty, figures | merged(own, figures))


def assess(case: Case) -> Assessment:
    """Without loads, only the criteria that need none."""
    is_loaded = "Fr" in case.figures
    if is_loaded:
        _raise_loads(case)
        rate(case)
    lines = []
    for criterion in criteria():
        if is_loaded or not criterion.needs_load:
            lines.append(Line(criterion.name, criterion.unit, len(case)))
            criterion.judge(case, lines[-1])
    source, estimated = sources(case.bearings, case.duty, case["Fa"] > 0)
    # TracedFault last, as the last clause of a message is kept when a cell cannot hold it all.
    lines[-1].note(estimated, ESTIMATE_NOTE)
    return Assessment(case, lines, source)


def _raise_loads(case: Case) -> None:
    if case.duty.load_factor is not None:
        for name in ("Fr", "Fa"):
            case[name] = case["load_factor"] * case[name]
            if explaining() and np.any(case["load_factor"] != 1):
                step(f"fw·{name}", case[name], "N", f"takes the place of {name} below")


def gathered(parts: list[tuple[IndexArray, dict[str, Any]]], size: int) -> dict[str, Any]:
    """The items of each kind's rows, put back in the order of the call."""
    if len(parts) == 1:
        return parts[0][1]
    items = {name: np.empty(size, dtype=values.dtype) for name, values in parts[0][1].items()}
    for rows, part in parts:
        for name, values in part.items():
            items[name][rows] = values
    return items
