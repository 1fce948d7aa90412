"""Each bearing of a shaft under the steps that the load cases make for it."""

from collections.abc import Sequence
from functools import cached_property
from typing import Annotated, Any, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.bearings.own_figures import FIGURES
from bearing_xl.core.shafts.cases import Phase, SupportLoads
from bearing_xl.core.shafts.elastic import elastic_shaft
from bearing_xl.core.shafts.ranges import CaseLoad, LoadCase, Section, Support
from bearing_xl.core.shafts.rigid import rigid_shaft
from bearing_xl.declare.api import BearingError, Cause, Choice, Conditions, array_of, shown, where
from bearing_xl.verdict.duty import Duty, as_list_column
from bearing_xl.verdict.findings import Finding, Status
from bearing_xl.verdict.spectrum import Spectrum
from bearing_xl.verdict.steps import StepFinding, Steps

API_610 = "API 610"


class ShaftDuty(Duty):
    specification: Annotated[str, Choice("The rule for the life of the system", [API_610])] | None


ShaftConditions: TypeAlias = Annotated[
    ShaftDuty,
    Conditions(
        f'As for BRG_CHECK, for all the bearings; and {{"specification","{API_610}"}}',
        ShaftDuty,
        as_list_column,
    ),
]


class LoadedSupport:
    """`spectrum` is None for a support that is no bearing."""

    def __init__(
        self,
        support: Support,
        loads: SupportLoads,
        phases: list[Phase],
        cases: Sequence[LoadCase],
        duty: Duty,
    ) -> None:
        self.loads, self.phases, self._cases = loads, phases, cases
        what = support.support
        self.bearing = what if isinstance(what, Bearing) else None
        named = self.bearing and self.bearing.designation
        self.name = named.text if named else f"{shown(what)} N/µm" if isinstance(what, float) else str(what)
        if self.bearing and support.C is not None:
            duty = Duty(**vars(duty), C=array_of([support.C * (self.bearing.set_factor("C") or 1)], float))
        self.spectrum = Spectrum(self.bearing, self._steps(duty), duty) if self.bearing else None

    def _of_phases(self, name: str) -> Any:
        values = (getattr(self._cases[phase.case], name) for phase in self.phases)
        return array_of([np.nan if each is None else each for each in values], float)

    def _steps(self, duty: Duty) -> Steps:
        names = [self._cases[phase.case].name + phase.remark for phase in self.phases]
        conditions = {"temperature": self._of_phases("temperature")}
        if self.loads.tilt is not None:
            conditions["misalignment"] = self.loads.tilt + (
                0 if duty.misalignment is None else duty.misalignment
            )
        findings = [
            StepFinding(Status.FAIL if each.fails else Status.WARNING, each.rows, each.text, each.values)
            for each in self.loads.doubts
        ]
        time = self._of_phases("time") * np.array([phase.share for phase in self.phases])
        return Steps(
            self.loads.Fr,
            self.loads.Fa,
            self._of_phases("n"),
            time,
            names.__getitem__,
            conditions,
            findings,
            has_induced_force=True,
        )

    @cached_property
    def reference_life(self) -> Any:
        """In elapsed hours."""
        if self.spectrum is None or self.loads.reference_life is None:
            return np.float64(np.nan)
        steps = self.spectrum.steps
        damage = (steps.time * np.abs(steps.n) * 60e-6 / self.loads.reference_life).sum() / self.spectrum.time
        return where((damage > 0) & ~self.spectrum.is_error, 1 / damage, np.nan)

    @cached_property
    def shortened(self) -> Any:
        """The reference life counts only where it is the shorter: a roller's is not comparable with L10h."""
        if self.spectrum is None or self.loads.reference_life is None:
            return 1.0
        return np.fmin(self.reference_life / self.spectrum.life("L10h"), 1)

    def findings(self) -> list[Finding]:
        assert self.spectrum is not None
        whole = self.spectrum.whole(self.shortened)
        shorter = "clearance, preload and tilt leave {share:.0f} % of its life"
        whole.note(np.float64(1) * self.shortened < 0.995, shorter, share=100 * self.shortened)
        for note in self.loads.notes:
            whole.note(np.True_, note)
        return self.spectrum.findings(whole)

    def in_each_case(self, values: Sequence[Any]) -> list[list[tuple[float, Any]]]:
        """From a value for each phase: the share and the value of each case's phases."""
        found: list[list[tuple[float, Any]]] = [[] for _ in self._cases]
        for phase, value in zip(self.phases, values, strict=True):
            found[phase.case].append((phase.share, value))
        return found

    def rates(self, name: str) -> list[Any]:
        """For each case, the share of a life that an hour in it uses up."""
        rates = (
            self.spectrum.each_step(lambda part: part.rate(name))
            if self.spectrum
            else [0.0] * len(self.phases)
        )
        return [
            sum((share * rate for share, rate in own if share), np.float64(0))
            for own in self.in_each_case(rates)
        ]


def loaded_supports(
    supports: Sequence[Support],
    loads: Sequence[CaseLoad],
    cases: Sequence[LoadCase],
    duty: Duty,
    sections: Sequence[Section] | None,
) -> list[LoadedSupport]:
    if of_one := [name for name in vars(duty) if name in (*FIGURES, "dm", "maker")]:
        raise BearingError(f"{of_one[0]} belongs to one bearing; give it in BRG_BEARING")
    if duty.specification:
        if duty.life_basis == "modified":
            raise BearingError(f"{API_610} judges the basic life", cause=Cause.CONTRADICTION)
        # The first case is the rated duty, and the others are judged each on its own.
        cases = [each._replace(time=float(not place)) for place, each in enumerate(cases)]
        duty = Duty(**vars(duty) | {"life_basis": "basic"})
    own = Duty(**{name: value for name, value in vars(duty).items() if name != "specification"})
    if sections:
        factor = 1.0 if duty.load_factor is None else duty.load_factor.item()
        phases, found = elastic_shaft(sections, supports, loads, cases, factor)
    else:
        phases, found = rigid_shaft(supports, loads, cases)
    return [LoadedSupport(*each, phases, cases, own) for each in zip(supports, found, strict=True)]
