"""The rows of a check that have one kind of bearing, with all that is known of them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Bearing, Origin
from bearing_xl.bearings.figures import ESTIMATE_NOTE, FACTORS, GENERIC_ESTIMATE, RATINGS, ranked
from bearing_xl.catalog.lookup import Bearings
from bearing_xl.declare.api import (
    BoolArray,
    FloatArray,
    ObjectArray,
    is_unknown,
    listed,
    objects,
    step,
    where,
)
from bearing_xl.declare.function import Tried, tried
from bearing_xl.declare.trace import Remark, explaining
from bearing_xl.declare.tracing import TRACER
from bearing_xl.verdict.duty import Duty

_RANKED = (*RATINGS, *FACTORS)
_TRUE = np.bool_(True)


@dataclass
class Case:
    """`case["C0"]` is a figure: given, the bearing's own, or calculated. It is NaN where it is not known.

    A figure is an array with an element a row, or one number where all rows have the same.
    """

    bearings: Bearings
    duty: Duty
    figures: dict[str, FloatArray]
    # From the calculation of the figures: why a row has none, doubts of the inputs, and of the oil film.
    faults: list[Remark] = field(default_factory=list)
    doubts: list[Remark] = field(default_factory=list)
    film_faults: list[Remark] = field(default_factory=list)
    film_doubts: list[Remark] = field(default_factory=list)
    # In a step of a duty, a tiny load or speed is no slip of the pen.
    is_step: bool = False
    # Whether Fa is known to include the force that Fr induces.
    has_induced_force: bool = False

    def __post_init__(self) -> None:
        self.kind = self.bearings.different[0].kind
        self.size = len(self.bearings.places)
        self.is_loaded = "Fr" in self.figures
        # Whether the modified life is asked for.
        self.is_lubricated = self.duty.nu40 is not None and self.duty.temperature is not None
        self.judges_modified_life = self.is_lubricated and self.duty.life_basis != "basic"
        self.runs_in_oil = self.duty.lubrication is not None and self.duty.lubrication.is_oil
        if "dm" not in self.figures:
            pitch = self._of_bearing("pitch_diameter")
            self.figures["dm"] = where(is_unknown(pitch), (self["bore"] + self["outside"]) / 2, pitch)
        self._typed = [name for name in _RANKED if name in self.figures]
        if self._typed:
            names = {name for each in self.bearings.different for name in each.given} & set(_RANKED)
            given = {name: self._of_bearing(name) for name in names} | {
                name: self[name] for name in self._typed
            }
            self.figures |= ranked({name: self.usual(name) for name in _RANKED}, given, self.kind, self["dm"])
        if self.size == 1 and (explaining() or TRACER.get()):
            self._record_figures(self.bearings.different[0])

    def __getitem__(self, name: str) -> FloatArray:
        if name not in self.figures:
            self.figures[name] = self.bearings.figure(name)
        return self.figures[name]

    def __setitem__(self, name: str, value: FloatArray) -> None:
        self.figures[name] = value

    def unfactored(self, name: str) -> FloatArray:
        """A load without the load factor, which is no load that is sure to be there."""
        return self[name] if self.duty.load_factor is None else self[name] / self["load_factor"]

    def usual(self, name: str) -> FloatArray:
        """The figure that the bearing would have if the user gave none."""
        return self.bearings.each_figure(
            lambda each: each.usual[name].value if name in each.usual else np.nan
        )

    def _of_bearing(self, name: str) -> FloatArray:
        """As it is given in BRG_BEARING."""
        return self.bearings.each_figure(lambda each: each.given.get(name, np.nan))

    def is_given(self, name: str) -> BoolArray:
        """By the user: in this call, or in BRG_BEARING."""
        if name in vars(self.duty):
            return _TRUE  # type: ignore[return-value]
        return self.bearings.which(lambda each: name in each.given)

    def calculate(self, function: Callable[..., Any], *arguments: Any, needs: tuple[str, ...] = ()) -> Tried:
        """Text among `arguments` names a figure. A row that lacks one that it `needs` has no fault for it."""
        found = tried(function, *(self[each] if isinstance(each, str) else each for each in arguments))
        for name in needs if found.faults else ():
            known = ~is_unknown(self[name])
            found = found._replace(faults=[fault._replace(mask=fault.mask & known) for fault in found.faults])
        return found

    def sources(self) -> tuple[ObjectArray, BoolArray]:
        """Whose figures each row uses, and whether any is an estimate. Factors count under axial load."""
        factors = ("f0", "e") if self.kind.factors_depend_on_load else ("e",)
        is_axial = self["Fa"] > 0
        if isinstance(is_axial, np.bool_):
            return self._sources("C", "C0", *factors * bool(is_axial))
        text, is_estimate = self._sources("C", "C0")
        axial_text, is_axial_estimate = self._sources("C", "C0", *factors)
        return where(is_axial, axial_text, text), where(is_axial, is_axial_estimate, is_estimate)

    def _sources(self, *used: str) -> tuple[ObjectArray, BoolArray]:
        if self.size == 1:
            text, is_estimate = self._source(self.bearings.different[0], used)
            return objects([text]), np.bool_(is_estimate)  # type: ignore[return-value]
        texts, are_estimates = zip(
            *(self._source(each, used) for each in self.bearings.different), strict=True
        )
        return objects(texts)[self.bearings.places], np.array(are_estimates)[self.bearings.places]

    def _source(self, bearing: Bearing, used: tuple[str, ...]) -> tuple[str, bool]:
        replaced = {*self._typed, *["e"] * ("Y" in self._typed and not self.kind.is_tapered_pair)}
        own = [
            n
            for n in used
            if n in bearing.figures and n not in replaced and bearing.figures[n].origin is not Origin.GIVEN
        ]
        if not own:
            return Origin.GIVEN.value, False
        source = bearing.listing.source if bearing.listing else GENERIC_ESTIMATE
        is_partly = self._typed or not bearing.given.keys().isdisjoint(_RANKED)
        return f"given; {listed(own, 'and')}: {source}" if is_partly else source, bearing.listing is None

    def _record_figures(self, bearing: Bearing) -> None:
        source = bearing.listing.source if bearing.listing else ESTIMATE_NOTE
        of_pair = "of the pair (see BRG_SET_RATING); " * (self.kind.count > 1)
        for name in _RANKED:
            unit = "N" if name in RATINGS else ""
            if name == "f0" and not self.kind.factors_depend_on_load:
                continue
            if name in self._typed or name in bearing.given:
                self[name] = step(name, self[name], unit, Origin.GIVEN.value)
            elif name in bearing.usual:
                leaders = (
                    ("C0",)
                    if name == "Cu"
                    else ("e", "Y")
                    if name in FACTORS[1:] and self.kind.inclined
                    else ()
                )
                moved = "; moved with your figure" * any(map(self.is_given, leaders))
                self[name] = step(name, self[name], unit, of_pair * bool(unit) + source + moved)
        if TRACER.get():
            # A portable copy's equations name these too.
            for name in ("bore", "outside", "width", "dm"):
                self[name] = step(name, self[name], "mm", f"of {bearing}")
