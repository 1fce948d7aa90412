"""The figures that a check works with: what the caller gave, and otherwise the bearing's own."""

from collections.abc import Collection, Mapping

import numpy as np

from bearing_xl.catalog.entry import ESTIMATE_NOTE, FACTORS, RATINGS, Entry
from bearing_xl.catalog.lookup import Bearings
from bearing_xl.core.loads.load_factors import depends_on_load
from bearing_xl.declare.api import BoolArray, FloatArray, ObjectArray, array_of, listed, step
from bearing_xl.verdict.duty import Duty

GIVEN = "given"
_OTHERS = ("speed_limit", "speed_ceiling", "grease_speed", "bore", "outside", "width")


def merged(bearings: Bearings, given: Mapping[str, FloatArray]) -> dict[str, FloatArray]:
    """NaN where neither knows."""
    figures = {name: bearings.figure(name) for name in (*RATINGS, *FACTORS, *_OTHERS)}
    figures["dm"] = (figures["bore"] + figures["outside"]) / 2
    for name in _displaced(given):
        figures[name] = np.full(len(bearings.places), np.nan)
    figures |= given
    if len(bearings.places) == 1:
        _record(bearings.entries[0], figures, given)
    return figures


def _record(entry: Entry, figures: Mapping[str, FloatArray], given: Mapping[str, FloatArray]) -> None:
    source = ESTIMATE_NOTE if entry.is_estimate else entry.source
    of_pair = "of the pair (see BRG_SET_RATING); " * (entry.kind.count > 1)
    for name in _used(entry, (*RATINGS, *FACTORS)):
        if name in given or not np.isnan(figures[name][0]):
            unit, how = ("N", of_pair + source) if name in RATINGS else ("", source)
            step(name, figures[name], unit, GIVEN if name in given else how)


def _used(entry: Entry, names: tuple[str, ...]) -> list[str]:
    return [name for name in names if name != "f0" or depends_on_load(entry.kind)]


def _displaced(given: Collection[str]) -> list[str]:
    """Figures that belong with one that the caller replaced, and are derived from that one instead."""
    return [
        *(["e", "Y", "Y1", "Y0"] if "e" in given or "Y" in given else []),
        *(["Cu"] if "C0" in given else []),
    ]


def sources(bearings: Bearings, duty: Duty, axial: BoolArray) -> tuple[ObjectArray, BoolArray]:
    """Whose figures each row uses, and whether any is an estimate. Factors count only under an axial load."""
    given = [name for name in (*RATINGS, *FACTORS) if getattr(duty, name) is not None]
    replaced = {*given, *_displaced(given)}
    texts = np.full((len(bearings.entries), 2), GIVEN, dtype=object)
    estimated = np.zeros(texts.shape, dtype=np.bool_)
    for place, entry in enumerate(bearings.entries):
        for column, used in enumerate((("C", "C0"), _used(entry, ("C", "C0", "f0", "e")))):
            if own := [name for name in used if name in entry.figures and name not in replaced]:
                texts[place, column] = (
                    f"{GIVEN}; {listed(own, 'and')}: {entry.source}" if given else entry.source
                )
                estimated[place, column] = entry.is_estimate
    radial, inclined = texts[bearings.places].T
    without, with_factors = estimated[bearings.places].T
    return array_of(np.where(axial, inclined, radial)), (axial & with_factors) | (~axial & without)
