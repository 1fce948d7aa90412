"""The angle between shaft and housing, against what the bearing's type stands."""

from functools import partial

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.core.tolerances.seat_accuracy import misalignment
from bearing_xl.declare.api import BearingError, exceeds, is_unknown
from bearing_xl.declare.trace import unrecorded
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line


@criterion(100, "Misalignment", "°", needs_load=False, only_with="misalignment", at_rest=True)
def judge(case: Case, line: Line) -> None:
    angle = case["misalignment"]
    usual, most = (case.bearings.each_figure(partial(_allowed, item)) for item in ("angle", "angle_max"))
    line.value, line.limit = angle, most
    line.fail(exceeds(angle, most), "the misalignment is above the limit of {most:.3f}°", most=most)
    near = "the misalignment is above the {usual:.3f}° that is allowed under any load"
    line.note(exceeds(angle, usual) & ~exceeds(angle, most), near, usual=usual)
    line.warn(is_unknown(most) & (angle > 0), "no limit of misalignment is known for this type")
    line.rests_on(~is_unknown(most), "the guide value of BRG_MISALIGNMENT")


def _allowed(item: str, bearing: Bearing) -> float:
    try:
        with unrecorded():
            return float(np.ravel(getattr(misalignment(bearing), item))[0])
    except BearingError:
        return np.nan
