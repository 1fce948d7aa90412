"""The loads on each support of a shaft in several load cases."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearing_xl.core.shafts.ranges import CaseLoad, LoadCase
from bearing_xl.declare.api import BearingError, FloatArray, fold, listed
from bearing_xl.declare.text import quoted


class Phase(NamedTuple):
    """A part of a load case. A case with a rotating load has several."""

    case: int
    share: float = 1.0
    # What a message adds to the name of the case.
    remark: str = ""


class Doubt(NamedTuple):
    """`rows` and `values` have an entry for each phase. The text has a {name} for each of the values."""

    rows: Any
    text: str
    values: dict[str, Any]
    fails: bool = False


@dataclass
class SupportLoads:
    """Arrays have an entry for each phase."""

    Fr: FloatArray
    Fa: FloatArray
    doubts: list[Doubt] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Only of an elastic shaft: in degrees, and in millions of revolutions.
    tilt: FloatArray | None = None
    reference_life: FloatArray | None = None


def loads_by_case(loads: Sequence[CaseLoad], cases: Sequence[LoadCase]) -> list[list[int]]:
    """For each case, the places of the loads that act in it."""
    names = [fold(each.name) for each in cases]
    if not names:
        raise BearingError("cases is empty; it needs a name, a time and a speed")
    for place, each in enumerate(cases):
        if names.index(names[place]) != place:
            raise BearingError(f"two cases are called {quoted(each.name)}")
    for load in loads:
        if load.case and fold(load.case) not in names:
            known = listed([quoted(each.name) for each in cases[:8]], "and")
            raise BearingError(f"a load is for the case {quoted(load.case)}, but the cases are {known}")
    own = [fold(load.case) for load in loads]
    return [[place for place, case in enumerate(own) if case in ("", name)] for name in names]
