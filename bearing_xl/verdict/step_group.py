"""Those steps of a duty that one check can take together."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.catalog.lookup import Bearings
from bearing_xl.declare.api import FloatArray, IndexArray, array_of, is_unknown, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.trace import Remark, unrecorded
from bearing_xl.verdict.assessment import assess, cases
from bearing_xl.verdict.criteria import criteria, life, speed
from bearing_xl.verdict.duty import Duty
from bearing_xl.verdict.findings import Finding, Line, worded
from bearing_xl.verdict.steps import Steps

# In N. A step with no load gets this, so that its speed and temperature are judged all the same.
_TRACE_OF_LOAD = 1e-6


def one(value: Any) -> Any:
    """The single value of an array or of symbols."""
    return array_of(value).reshape(1)[0]


def as_cell(value: Any) -> Any:
    """The single value as a table holds it."""
    found = one(value) if value is not None else None
    return found.item() if isinstance(found, np.generic) else found


class StepGroup:
    """Steps that are checked together. A figure is one number, or has an entry for each of `rows`."""

    def __init__(self, bearing: Bearing, steps: Steps, rows: IndexArray, duty: Duty) -> None:
        self.rows, self.size = rows, len(rows)
        Fr, Fa, n, self.time = (self._own(each) for each in (steps.Fr, steps.Fa, steps.n, steps.time))
        self.runs, self.is_loaded = n != 0, (Fr != 0) | (Fa != 0)
        loads = {"Fr": np.abs(Fr), "Fa": np.abs(Fa), "n": where(self.runs, np.abs(n), 1.0)}
        main = "Fa" if bearing.is_thrust else "Fr"
        loads[main] = where(self.is_loaded, loads[main], _TRACE_OF_LOAD)
        bearings = Bearings([bearing], np.zeros(self.size, dtype=np.intp))
        ((_, self.case),) = cases(bearings, duty, **{k: array_of(v).reshape(-1) for k, v in loads.items()})
        self.case.is_step, self.case.has_induced_force = True, steps.has_induced_force
        with unrecorded():
            assessment = assess(self.case)
        self.source = assessment.source
        lines = dict(zip(criteria(duty), assessment.lines, strict=True))
        (self.speed_limit,) = (line.limit for each, line in lines.items() if each.judge is speed.judge)
        self.lines = [
            line if criterion.at_rest else self._while_running(line)
            for criterion, line in lines.items()
            if criterion.judge is not life.judge
        ]
        for number, each in enumerate(steps.findings):
            self.lines.append(Line(f"Finding {number}", "", self.size))
            values = {name: self._own(value) for name, value in each.values.items()}
            self.lines[-1].say(each.status, self._own(each.rows), each.text, values)

    def _own(self, values: Any) -> Any:
        return values[self.rows[0] if self.size == 1 else self.rows]

    def _while_running(self, line: Line) -> Line:
        masked = (
            each._replace(remark=each.remark._replace(mask=each.remark.mask & self.runs))
            for each in line.findings
        )
        line.findings = [each for each in masked if not never(each.remark.mask)]
        return line

    @property
    def findings(self) -> list[Finding]:
        return [each for line in self.lines for each in line.findings if not each.is_routine]

    @cached_property
    def is_dry(self) -> Any:
        """Whether the film is too thin for ISO 281."""
        case = self.case
        return self.runs & (is_unknown(case["nu"]) | (case["kappa"] < 0.1)) & case.is_lubricated

    def life(self, name: str) -> FloatArray:
        is_modified = name == "Lnmh" or (name == "life" and self.case.judges_modified_life)
        least = life.LEAST_AISO * self.case["reliable"]
        return where(self.is_dry, least, self.case[name]) if is_modified else self.case[name]

    def rate(self, name: str) -> FloatArray:
        """The share of a life that an hour in each step uses up."""
        return where(self.runs & self.is_loaded, 1 / self.life(name), 0.0)

    def total(self, values: Any) -> Any:
        return np.broadcast_to(values, self.size).sum() if self.size > 1 else one(values)

    def greatest(self, scores: Any) -> tuple[int, Any]:
        """The place of the greatest score, and that score."""
        place = int(np.argmax(scores)) if self.size > 1 else 0
        return place, self.at(scores, place)

    def at(self, values: Any, place: int) -> Any:
        return np.broadcast_to(values, self.size)[place] if self.size > 1 else one(values)

    def said_at(self, findings: Sequence[Finding], place: int) -> Any:
        def moved(remark: Remark) -> Remark:
            return (
                Remark(self.at(remark.mask, place), lambda _: remark.text(place)) if self.size > 1 else remark
            )

        return worded([each._replace(remark=moved(each.remark)) for each in findings], 1)
