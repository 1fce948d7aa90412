"""The fit and operating clearance columns, worked out once for each different mounting."""

from typing import Any

import numpy as np

from bearing_xl.bearings.features import Features, features_of
from bearing_xl.catalog.catalog import Catalog, decoded_or_none
from bearing_xl.catalog.data import data
from bearing_xl.core.clearance.operating import operating_clearance
from bearing_xl.core.fits.interference import fit
from bearing_xl.declare.api import BoolArray, Cause, FloatArray, ObjectArray, attempt, distinct, objects
from bearing_xl.declare.outcome import Outcome
from bearing_xl.lists.columns import ADDED
from bearing_xl.reading import Block

SIZE_OF_SEAT = {"shaft": "bore", "housing": "outside"}
USUAL_DIFFERENCE = 10.0
USUAL_GROUP = "CN"
_GIVEN = ("shaft fit", "housing fit", "clearance", "temperature difference")


class Seats:
    """Arrays have one element for each different mounting; `places` has each row's."""

    def __init__(self, block: Block, bearings: ObjectArray, catalog: Catalog | None, makers: Any) -> None:
        count = len(block)
        nothing = np.full(count, None, dtype=object)
        given = [
            bearings,
            np.broadcast_to(makers, count),
            *(block.values.get(name, nothing) for name in _GIVEN),
        ]
        given[-1] = np.where(given[-1] == given[-1], given[-1], nothing)
        mountings, self.places = distinct(objects(zip(*(each.tolist() for each in given), strict=True)))
        columns = [objects(mounting[place] for mounting in mountings) for place in range(len(given))]
        bearings, makers, shaft, housing, group, difference = columns
        self.remarks = np.full(len(mountings), "", dtype=object)
        self.warned = np.zeros(len(mountings), dtype=np.bool_)
        self._values: dict[tuple[str, str], FloatArray] = {}

        self._facts = _facts(bearings, catalog, makers)
        features = [
            features_of(found) if (found := each and decoded_or_none(each)) else Features()
            for each in bearings
        ]
        own = np.array([each.has_own_tolerances for each in features], bool)
        self._say(
            own & (shaft.astype(bool) | housing.astype(bool)),
            "no fits: this bearing has its maker's own tolerances",
        )
        shaft, housing = (np.where(own, np.array(None), each) for each in (shaft, housing))
        self.precision = objects(each.precision or None for each in features)
        self.own_group = objects(each.clearance or None for each in features)
        tapered = np.array([each.has_tapered_bore for each in features], bool)
        self._say(tapered & shaft.astype(bool), "no shaft fit: a tapered bore is set by driving it up")
        both = self._fit("shaft", np.where(tapered, np.array(None), shaft)) & self._fit("housing", housing)
        self._clearance(both, shaft, housing, group, difference)

    def results(self) -> dict[str, FloatArray]:
        return {
            added.header: self._values[added.calculation, added.item][self.places]
            for added in ADDED
            if added.calculation != "check"
        }

    def _fit(self, seat: str, classes: ObjectArray) -> BoolArray:
        size, given = self._facts[SIZE_OF_SEAT[seat]], classes.astype(bool)
        is_case = str.isupper if seat == "shaft" else str.islower
        swapped = np.array([bool(each) and is_case(each[0]) for each in classes], dtype=np.bool_)
        letter = "a small letter, as in k5" if seat == "shaft" else "a capital letter, as in H7"
        self._say(swapped, f"no {seat} fit: a {seat}'s class has {letter}", warn=True)
        unsized = given & ~swapped & np.isnan(size)
        self._say(unsized, f"no {seat} fit: the bearing's size is not known", warn=True)
        asked = given & ~swapped & ~unsized
        outcome = attempt(
            fit,
            size[asked],
            classes[asked],
            precision=self.precision[asked],
            bearing=self._facts["type"][asked],
        )
        self._store(seat, f"no {seat} fit", asked, outcome)
        return ~np.isnan(self._values[seat, "min"])

    def _clearance(
        self,
        asked: BoolArray,
        shaft: ObjectArray,
        housing: ObjectArray,
        group: ObjectArray,
        warmer: ObjectArray,
    ) -> None:
        stated = np.where(group.astype(bool), group, self.own_group)
        assumed = np.equal(warmer, np.array(None))
        outcome = attempt(
            operating_clearance,
            *(each[asked] for each in (self._facts["bore"], self._facts["outside"], shaft, housing)),
            np.where(stated.astype(bool), stated, USUAL_GROUP)[asked],
            bearing=self._facts["type"][asked],
            temperature_difference=np.where(assumed, USUAL_DIFFERENCE, warmer)[asked],
            precision=self.precision[asked],
        )
        self._store("clearance", "no operating clearance", asked, outcome)
        found = ~np.isnan(self._values["clearance", "min"])
        self._say(found & ~stated.astype(bool), f"clearance {USUAL_GROUP} assumed")
        self._say(found & assumed, f"inner ring assumed {USUAL_DIFFERENCE:g} K warmer than the outer")

    def _store(self, calculation: str, lacking: str, asked: BoolArray, outcome: Outcome) -> None:
        rows = np.flatnonzero(asked)
        for item in ("min", "mean", "max"):
            self._values[calculation, item] = np.full(len(asked), np.nan)
            self._values[calculation, item][rows] = outcome.values[item]
        for warning in outcome.warnings:
            self.remarks[rows[warning.rows]] += objects(f"; {text}" for text in warning.texts())
            self.warned[rows[warning.rows]] = True
        for fault in outcome.faults:
            # A type whose clearance is set at mounting has no table, and that is no fault of the row.
            is_ordinary, places = fault.cause is Cause.NO_CLEARANCE_TABLE, rows[fault.rows]
            texts = (
                "there is no clearance table for " + self._facts["type"][places]
                if is_ordinary
                else fault.texts()
            )
            self.remarks[places] += objects(f"; {lacking}: {text}" for text in texts)
            self.warned[places] |= not is_ordinary

    def _say(self, where: BoolArray, remark: str, *, warn: bool = False) -> None:
        self.remarks[where] += f"; {remark}"
        self.warned[where] |= warn


def _facts(bearings: ObjectArray, catalog: Catalog | None, makers: ObjectArray) -> dict[str, ObjectArray]:
    """Sizes are standard, so a bearing that the catalogue lacks has them too."""
    facts = attempt(data, bearings).values
    if catalog is not None:
        listed = attempt(data, bearings, catalog=catalog, maker=makers)
        facts = {name: np.where(listed.failed, facts[name], listed.values[name]) for name in facts}
    return facts
