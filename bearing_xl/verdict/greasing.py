"""The grams and the interval of a bearing that is greased: the plate's, or else an estimate."""

from typing import NamedTuple

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.generic import find_generic, size_of
from bearing_xl.core.lubrication.relubrication import (
    COOL,
    for_surroundings,
    relubrication_interval,
    relubrication_quantity,
)
from bearing_xl.declare.api import BoolArray, Cause, FloatArray, is_unknown, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.function import tried
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.findings import Line, Status

# FYH greases a unit after a quarter to a third of its grease life.
_OF_GREASE_LIFE = 0.25
# A plate's interval and our estimate are far apart from this ratio on.
_FAR_APART = 2


class Greasing(NamedTuple):
    """NaN for a bearing that is not greased."""

    grease: FloatArray
    relubrication: FloatArray
    estimated_grease: FloatArray
    estimated_interval: FloatArray


def greasing(case: Case, line: Line) -> Greasing:
    which, duty = case.bearings.which, case.duty
    closed = which(lambda each: each.features.is_greased_for_life and not each.features.has_grease_nipple)
    has_plate = duty.plate_interval is not None or duty.plate_grease is not None
    line.note(closed, "it is sealed or shielded, and needs no greasing in ordinary duty")
    line.note((closed | case.runs_in_oil) & has_plate, "the plate's greasing does not apply to it")
    if duty.temperature is None:
        line.note(~is_unknown(case["grease_life"]), f"the grease life is an estimate for up to {COOL:g} °C")
    if case.runs_in_oil:
        line.note(~closed, "it runs in oil")
        return Greasing(*[case["nothing"]] * 4)
    is_harsh = for_surroundings(duty.dust, duty.moisture, duty.vibration) < 1
    line.warn(closed & is_harsh, "these surroundings shorten the life of its grease, by no known factor")
    grams, hours = (where(closed, np.nan, each) for each in (_grams(case), _hours(case, line, ~closed)))
    plate_grams, plate_hours = (
        where(closed, np.nan, case[each]) for each in ("plate_grease", "plate_interval")
    )
    if duty.plate_interval is None:
        surroundings = "these" if is_harsh else "clean, dry"
        line.note(~is_unknown(hours), f"the greasing interval is an estimate for {surroundings} surroundings")
    ratio = hours / plate_hours
    far = "the plate's interval governs; our estimate is {hours:.0f} h, {ratio:.1f} times as long"
    line.note((ratio >= _FAR_APART) | (ratio <= 1 / _FAR_APART), far, hours=hours, ratio=ratio)
    return Greasing(
        where(is_unknown(plate_grams), grams, plate_grams),
        where(is_unknown(plate_hours), hours, plate_hours),
        grams,
        hours,
    )


def _grams(case: Case) -> FloatArray:
    from_side: FloatArray = tried(relubrication_quantity, case["outside"], case["width"]).result
    is_unit = case.bearings.which(lambda each: each.features.has_grease_nipple)
    if never(is_unit):
        return from_side
    width = case.bearings.each_figure(_width_around_the_balls)
    return where(
        is_unit, tried(relubrication_quantity, case["outside"], width, "ring holes").result, from_side
    )


def _width_around_the_balls(bearing: Bearing) -> float:
    """Of an insert: that of the ordinary bearing with the same balls."""
    size = bearing.designation and size_of(bearing.designation)
    like = find_generic(decode(size.like)) if size and size.like else None
    return like.width if like else np.nan


def _hours(case: Case, line: Line, is_greased: BoolArray) -> FloatArray:
    duty, which = case.duty, case.bearings.which
    load = (None, None) if duty.P is None else (case["P"], case["C"])
    around = duty.dust, duty.moisture, duty.vibration
    ring = (duty.rotating_ring, case["outside"]) if duty.rotating_ring else ()
    basics = case["bore"], case["n"], case.kind, case["temperature"], duty.vertical
    found = tried(relubrication_interval, *basics, *load, *around, *ring)
    is_full = which(lambda each: each.features.is_full_complement)
    # The plate's figure silences what is said of the estimate.
    counts = is_greased & (duty.plate_interval is None)
    line.warn(counts & is_full, "no greasing interval is published for a full complement bearing")
    counts = counts & ~is_full & ~is_unknown(case["bore"])
    for remark in found.faults:
        line.add(Status.WARNING, remark._replace(mask=remark.mask & counts))
    for remark in found.warnings:
        if remark.cause is Cause.OUT_OF_RANGE:
            line.add(Status.WARNING, remark._replace(mask=remark.mask & counts))
    of_unit = _OF_GREASE_LIFE * case["grease_life"] * for_surroundings(*around)
    return where(is_full, np.nan, np.fmin(found.result, of_unit))
