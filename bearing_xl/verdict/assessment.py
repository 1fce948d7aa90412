"""Judge every criterion for the rows of a check, one kind of bearing at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

import numpy as np

from bearing_xl.bearings.figures import ESTIMATE_NOTE
from bearing_xl.catalog.lookup import Bearings
from bearing_xl.declare.api import FloatArray, IndexArray, ObjectArray, Text, step, where
from bearing_xl.declare.errors import usual_cause
from bearing_xl.declare.trace import explaining, is_wanted
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criteria
from bearing_xl.verdict.duty import Duty
from bearing_xl.verdict.findings import Finding, Line, status_words, worded, worst
from bearing_xl.verdict.rating import rate

CauseOfError: TypeAlias = Annotated[
    ObjectArray, Text("A fixed word for the kind of error, such as no_load; else empty")
]


@dataclass(frozen=True)
class Assessment:
    case: Case
    lines: list[Line]
    source: ObjectArray

    @property
    def findings(self) -> list[Finding]:
        return [finding for line in self.lines for finding in line.findings if not finding.is_routine]

    def status(self) -> IndexArray:
        return worst(self.findings)

    def in_words(self, status: IndexArray) -> dict[str, Any]:
        """The items that BRG_CHECK and BRG_UPKEEP share."""
        cause: Any = ""
        for fault in reversed(self.case.faults):
            cause = where(fault.mask, (fault.cause or usual_cause(fault.code)).value, cause)
        return {
            "status": status_words(status),
            "message": worded(self.findings, self.case.size) if is_wanted("message") else "",
            "source": self.source,
            "cause": cause,
        }


def cases(bearings: Bearings, duty: Duty, **loads: FloatArray) -> Iterator[tuple[IndexArray, Case]]:
    """Each kind of bearing's rows, and their case. `loads` are n, with Fr and Fa where they are known."""
    numbers = duty.numbers() | loads
    for rows, own in bearings.by_kind():
        yield (
            rows,
            Case(
                own,
                duty,
                {name: value[0] if len(value) == 1 else value[rows] for name, value in numbers.items()},
            ),
        )


def assess(case: Case, *, with_grounds: bool = False) -> Assessment:
    """Without loads, only the criteria that need none. `with_grounds` keeps what only a checklist shows."""
    is_loaded = case.is_loaded
    if is_loaded:
        _raise_loads(case)
        rate(case)
    lines = []
    for criterion in criteria(case.duty):
        if is_loaded or not criterion.needs_load:
            lines.append(Line(criterion.name, criterion.unit, case.size, with_grounds))
            criterion.judge(case, lines[-1])
    source, estimated = case.sources()
    # Said last, as the last clause of a message is kept when a cell cannot hold it all.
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
    items = {
        name: np.empty(size, float if np.asarray(values).dtype == float else object)
        for name, values in parts[0][1].items()
    }
    for rows, part in parts:
        for name, values in part.items():
            items[name][rows] = values
    return items
