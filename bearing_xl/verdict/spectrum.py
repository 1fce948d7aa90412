"""One bearing under a duty of many steps: the sum of the damage, and each criterion at its worst step."""

from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property, reduce
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.declare.api import FloatArray, is_unknown, require, step, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.trace import Remark, Wording
from bearing_xl.verdict.criteria import inputs, life
from bearing_xl.verdict.duty import Duty
from bearing_xl.verdict.findings import STATUS_WORDS, Finding, Line, Status, worded, worst
from bearing_xl.verdict.rating import HOTTEST_RATED
from bearing_xl.verdict.step_group import StepGroup, as_cell, one
from bearing_xl.verdict.steps import Steps

LIVES = ("L10h", "Lnmh", "life", "reliable")


def first_greatest(scores: Sequence[Any]) -> Iterator[Any]:
    """For each score, whether it is the greatest, and the first that is."""
    greatest, is_taken = reduce(np.maximum, scores), np.False_
    for score in scores:
        yield (score >= greatest) & ~is_taken
        is_taken = is_taken | (score >= greatest)


class Spectrum:
    """Lives are elapsed hours. They are NaN where a step cannot be calculated, or none does any damage."""

    def __init__(self, bearing: Bearing, steps: Steps, duty: Duty) -> None:
        self.steps, self._bearing = steps, bearing
        self.groups = [
            StepGroup(bearing, steps, rows, Duty(**vars(duty) | own)) for rows, own in steps.alike()
        ]
        self.time = step("Σ t", self._sum(lambda group: group.time))
        require(self.time > 0, "the times are all 0; at least one step must last some time")
        self.running_share = self._sum(lambda group: where(group.runs, group.time, 0.0)) / self.time
        self.damage = {name: self._sum(lambda group, name=name: self._damage(group, name)) for name in LIVES}
        self._at_worst_steps = list(self._worst_of_each_criterion())
        self.is_error = worst(self._at_worst_steps) == Status.ERROR
        self._hottest = self.most(lambda group: where(group.runs, group.case["temperature"], np.nan))

    def _damage(self, group: StepGroup, name: str) -> FloatArray:
        return where(group.time > 0, group.time / self.time * group.rate(name), 0.0)

    def _sum(self, of_group: Any) -> Any:
        return sum(group.total(of_group(group)) for group in self.groups)

    def most(self, of_group: Any) -> Any:
        """The greatest that is known."""
        found = ((group, of_group(group)) for group in self.groups)
        return reduce(
            np.fmax, (np.fmax.reduce(np.ravel(v)) if group.size > 1 else one(v) for group, v in found)
        )

    def life(self, name: str) -> FloatArray:
        is_known = (self.damage[name] > 0) & ~self.is_error & ~(self._hottest > HOTTEST_RATED)
        return step(name, where(is_known, 1 / self.damage[name], np.nan), "h", "1 / Σ (φi / Li)")

    @cached_property
    def static_safety(self) -> FloatArray:
        least = -self.most(lambda group: where(group.is_loaded, -group.case["S0"], np.nan))
        return where(self.is_error, np.nan, least)

    @property
    def speed_limit(self) -> Any:
        return -self.most(lambda group: -group.speed_limit)

    @cached_property
    def _most_damaging(self) -> list[tuple[StepGroup, int, Any]]:
        """Each group's candidate, and whether it is the one."""
        scores = (self._damage(group, "life") for group in self.groups)
        scores = (where(is_unknown(each), 1e300, each) for each in scores)
        places, greatest = zip(*map(StepGroup.greatest, self.groups, scores), strict=True)
        return list(zip(self.groups, places, first_greatest(greatest), strict=True))

    def of_most_damaging(self, value: Any) -> Any:
        """`value` takes a group and the place of a step in it."""
        found = [(is_it, value(group, place)) for group, place, is_it in self._most_damaging]
        return reduce(lambda rest, each: where(each[0], each[1], rest), found[1:], found[0][1])

    def _worst_of_each_criterion(self) -> Iterator[Finding]:
        for name in dict.fromkeys(line.name for group in self.groups for line in group.lines):
            lines = [(group, line) for group in self.groups for line in group.lines if line.name == name]
            gravest = [
                (group, line, [each for each in line.findings if each.status]) for group, line in lines
            ]
            if candidates := [each for each in gravest if each[2]]:
                yield from self._at_worst_step(candidates)

    def _at_worst_step(self, candidates: list[tuple[StepGroup, Line, list[Finding]]]) -> Iterator[Finding]:
        statuses = [worst(findings) for _, _, findings in candidates]
        count = sum(
            group.total(1.0 * (status > 0)) for (group, *_), status in zip(candidates, statuses, strict=True)
        )
        scored = []
        for (group, line, _), status in zip(candidates, statuses, strict=True):
            # How far it is from its limit, from 0 to 1.
            miss = np.abs(line.value - line.limit) / (np.abs(line.value) + np.abs(line.limit) + 1)
            scored.append(group.greatest(status + where(is_unknown(miss), 0.0, miss)))
        of_several = "{name}, the worst of {count}: {said}" if self.steps.places else "{name}: {said}"
        chosen = first_greatest([score for _, score in scored])
        for (group, _, findings), status, (place, _), is_it in zip(
            candidates, statuses, scored, chosen, strict=True
        ):
            words = {"name": self.steps.name_of(group.rows[place]), "said": group.said_at(findings, place)}
            for text, applies in (
                ("{name}: {said}", count == 1),
                (of_several, count > 1),
            ):
                wording = Wording(text, words | {"count": count}, (1,))
                for level in {each.status for each in findings}:
                    if not never(mask := is_it & applies & (group.at(status, place) == level)):
                        yield Finding(level, Remark(mask, wording))

    def whole(self, shortened: Any = 1.0) -> Line:
        """What is said of the duty as a whole. `shortened` is a factor on the life that is judged."""
        line, case = (
            Line("Life", "h", 1),
            copy(max((p.case for p in self.groups), key=lambda c: c.is_lubricated)),
        )
        judged, reliable = self.life("life") * shortened, self.life("reliable") * shortened
        case.size, case.figures = 1, {name: one(case[name]) for name in ("hours", "reliability")}
        case.figures |= {"life": judged, "reliable": reliable, "aISO": judged / reliable}
        case.figures |= {"temperature": self._hottest, "nu": np.float64(1)}  # type: ignore[dict-item]
        case["ft"] = -self.most(lambda group: where(group.runs, -group.case["ft"], np.nan))
        life.judge(case, line)
        line.note(self.damage["L10h"] == 0, "it never turns under load, so there is no fatigue")
        dry = self._sum(lambda group: 1.0 * (group.is_dry & group.is_loaded))
        line.note(dry > 0, f"where κ is below 0.1, aISO is taken as {life.LEAST_AISO}")
        stands = self.most(lambda group: 1.0 * (~group.runs & group.is_loaded & (group.time > 0)))
        line.note(stands > 0, "vibration at a standstill may cause false brinelling")
        heaviest = self.most(lambda group: where(group.is_loaded, group.case["P"], np.nan))
        inputs.doubt_tiny_load(line, heaviest, self.most(lambda group: group.case["C"]))
        return line

    def findings(self, whole: Line) -> list[Finding]:
        """With the notes of the step that does the most damage."""
        notes = self.of_most_damaging(
            lambda group, place: one(
                group.said_at([each for each in group.findings if not each.status], place)
            )
        )
        last = Finding(Status.OK, Remark(notes != "", Wording("{notes}", {"notes": notes}, (1,))))
        own = (each for each in whole.findings if not each.is_routine)
        return [*own, *self._at_worst_steps, last]

    def each_step(self, of_group: Any) -> list[Any]:
        """A value for each step, in their order."""
        values: list[Any] = [None] * len(self.steps)
        for group in self.groups:
            own = of_group(group)
            cells = np.broadcast_to(own, group.size).tolist() if group.size > 1 else [as_cell(own)]
            for row, cell in zip(group.rows.tolist(), cells, strict=True):
                values[row] = cell
        return values

    def columns(self) -> dict[str, list[Any]]:
        """What BRG_DUTY_STEPS shows. A figure is NaN in a step that has none."""

        def figure(of_group: Any, *, needs_speed: bool = True) -> list[Any]:
            def known(group: StepGroup) -> FloatArray:
                has_it = (
                    group.is_loaded
                    & (worst(group.findings) != Status.ERROR)
                    & (group.runs | (not needs_speed))
                )
                return where(has_it, of_group(group), np.nan)

            return self.each_step(known)

        total = where(self.is_error | ~(self.damage["life"] > 0), np.nan, self.damage["life"])
        return {
            "P": figure(lambda group: group.case["P"], needs_speed=False),
            "kappa": figure(lambda group: group.case["kappa"]),
            "aISO": figure(lambda group: where(group.is_dry, life.LEAST_AISO, group.case["aISO"])),
            "life": figure(lambda group: group.life("life")),
            "share of the damage": self.each_step(lambda group: self._damage(group, "life") / total),
            "status": self.each_step(lambda group: np.choose(worst(group.findings), STATUS_WORDS)),
            "L10h": figure(lambda group: group.case["L10h"]),
            "S0": figure(lambda group: group.case["S0"], needs_speed=False),
            "message": self.each_step(
                lambda group: worded([e for e in group.findings if e.status], group.size)
            ),
        }
