"""Whether the inputs can be calculated, and can be this bearing's."""

from functools import partial

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.catalog.data import note_on_set
from bearing_xl.catalog.plausibility import FATIGUE_OVER_STATIC
from bearing_xl.declare.api import FloatArray, listed
from bearing_xl.declare.arrays import never
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.duty import unused
from bearing_xl.verdict.findings import Line, Status

# Times 1,000, such a load would still be below C.
_LIKE_KILONEWTONS = 1e-3
# No two makers' ratings of one size lie this far apart.
_IMPLAUSIBLE_RATIO = 3
_LARGEST_OF_A_MOTOR = 120  # bore, mm
_SHORTEST_LIFE = 100  # h


@criterion(1_000, "Inputs", needs_load=False, at_rest=True)
def judge(case: Case, line: Line) -> None:
    for fault in case.faults:
        line.add(Status.ERROR, fault)
    for doubt in case.doubts:
        line.add(Status.WARNING, doubt)
    for status, texts_of in (
        (Status.WARNING, lambda each: "; ".join(each.cautions_with(vars(case.duty)))),
        (Status.OK, lambda each: each.designation.note if each.designation else ""),
        (Status.OK, note_on_set),
    ):
        if any(map(texts_of, case.bearings.different)):
            texts = case.bearings.texts(texts_of)
            line.say(status, texts != "", "{texts}", {"texts": texts})
    if labels := unused(case.duty, with_loads=case.is_loaded):
        line.warn(True, f"not taken into account here: {listed(labels, 'and')}")
    P, C, n, hours = case["P"], case["C"], case["n"], case["hours"]
    if not case.is_step:
        doubt_tiny_load(line, P, C)
    if not (case.is_step or never(n < 4)):
        crawls = (n > 1) & (n < 4) & (n != np.floor(n)) & ~(case["bore"] > _LARGEST_OF_A_MOTOR)
        line.warn(crawls, "a speed of {n} r/min is odd for this size: is it {meant}?", n=n, meant=1000 * n)
    line.warn(P > 10 * C, "C = {C} N is tiny beside the load: is it kN typed as N?", C=C)
    brief = "a required life of {hours} h is very short: is it years, or thousands of hours?"
    line.warn(hours < _SHORTEST_LIFE, brief, hours=hours)
    _doubt_given_figures(case, line)


def doubt_tiny_load(line: Line, P: FloatArray, C: FloatArray) -> None:
    tiny = "a load of {P:.3g} N is tiny for this bearing: is it kN typed as N?"
    line.warn(P < _LIKE_KILONEWTONS * C, tiny, P=P)


def _doubt_given_figures(case: Case, line: Line) -> None:
    for name in ("C", "C0"):
        if not never(is_given := case.is_given(name)):
            usual = case.usual(name)
            far = (
                "{name} = {given} N is far from the {usual:.0f} N or so of this bearing: is it in kN or kgf?"
            )
            is_far = np.abs(np.log(case[name] / usual)) > np.log(_IMPLAUSIBLE_RATIO)
            line.warn(is_given & is_far, far, name=name, given=case[name], usual=usual)
            # Nearer to one bearing's rating than to the whole's.
            of_one = usual / case.bearings.each_figure(partial(_set_factor, name))
            is_of_one = (of_one < usual) & (case[name] ** 2 < of_one * usual) & ~is_far
            single = (
                "{name} = {given} N looks like one bearing's; give that of the whole set (BRG_SET_RATING)"
            )
            line.warn(is_given & is_of_one, single, name=name, given=case[name])
    if not never(is_given := case.is_given("Cu")):
        share, (low, high) = case["Cu"] / case["C0"], FATIGUE_OVER_STATIC
        unlike = "Cu = {Cu} N is impossible beside C0: is it in another unit?"
        line.warn(is_given & ((share < low) | (share > high)), unlike, Cu=case["Cu"])
    if case.duty.dm is not None:
        dm, unlike = case["dm"], "dm = {dm} mm is not between the bore and the outside diameter"
        line.warn((dm <= case["bore"]) | (dm >= case["outside"]), unlike, dm=dm)


def _set_factor(name: str, bearing: Bearing) -> float:
    """1 where small balls would explain a low rating as well."""
    has_small_balls = bearing.designation and bearing.designation.has_small_balls
    return 1 if has_small_balls else bearing.set_factor(name) or 1
