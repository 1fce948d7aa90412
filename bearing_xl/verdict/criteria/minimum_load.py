"""The least load that keeps the rolling elements from skidding, by SKF's rules."""

from functools import partial

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.core.loads.minimum import against_flinging, series_factors, skf_share
from bearing_xl.core.lubrication.viscosity import viscosity
from bearing_xl.declare.api import BoolArray, FloatArray, is_unknown, where
from bearing_xl.declare.function import tried
from bearing_xl.declare.trace import unrecorded
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line

# In °C. A bearing starts cold, so the oil counts as no thinner than here.
_AT_START = 40
_OF_FULL_TOROIDAL = 0.01


@criterion(40, "Minimum load", "N")
def judge(case: Case, line: Line) -> None:
    if case.kind.is_thrust:
        line.value, least = case.unfactored("Fa"), against_flinging(case.kind, case["C0"], case["n"], None)
        line.rests_on(~is_unknown(least), "SKF: A·(n/1000)², with an estimate of A from C0")
    else:
        usual, rating = skf_share(case.kind)
        is_full = case.bearings.which(lambda each: each.features.is_full_complement)
        share = where(is_full & (case.kind.family is Family.TOROIDAL), _OF_FULL_TOROIDAL, usual)
        by_speed, formula = _by_speed(case)
        least = where(is_unknown(by_speed), share * case[rating], by_speed)
        line.value = _load_that_counts(case, is_radial=~is_unknown(by_speed) | case.kind.is_tapered_pair)
        line.rests_on(~is_unknown(by_speed), f"SKF: {formula}")
        line.rests_on(is_unknown(by_speed) & ~is_unknown(least), f"SKF: {{share}}·{rating}", share=share)
    line.limit = case["min_load"] = least
    light = "the load is below the minimum of {least:.0f} N{estimate}, so the rolling elements may skid"
    estimate = " (an estimate)" * case.kind.is_thrust
    line.warn(line.value < least, light, least=least, estimate=estimate)
    line.skip(is_unknown(least), "minimum load not checked", is_routine=False)
    line.rests_on(
        is_unknown(least), "it needs C0, and of some thrust bearings the maker's factor (BRG_MIN_LOAD)"
    )


def _load_that_counts(case: Case, is_radial: BoolArray) -> FloatArray:
    """An axial load keeps all elements of one row rolling, but none of a row that faces the other way."""
    P = case.unfactored("P")
    if _needs_thrust(case):
        return np.maximum(P, case.unfactored("Fa"))
    return where(is_radial & case.kind.acts_as_two_rows, case.unfactored("Fr"), P)


def _needs_thrust(case: Case) -> bool:
    """A radial load induces about as much axial force in these."""
    single = case.kind.family is Family.ANGULAR_CONTACT and not case.kind.is_opposed_pair
    return single or case.kind.family is Family.FOUR_POINT


def _by_speed(case: Case) -> tuple[FloatArray, str]:
    """NaN where SKF lists no factor for the series, or the viscosity is not given."""
    n, dm, kr = case["n"], case["dm"], case.bearings.each_figure(partial(_factor, "kr"))
    if _needs_thrust(case):
        return case.bearings.each_figure(partial(_factor, "ka")) * case["C0"] / 1000 * (
            n * dm / 1e5
        ) ** 2, "ka·(C0/1000)·(n·dm/100000)²"
    if case.kind.family is Family.CYLINDRICAL:
        ratio = n / case.bearings.speeds("oil")
        return 1000 * kr * (6 + 4 * ratio) * (dm / 100) ** 2, "kr·(6 + 4n/nr)·(dm/100)², nr an estimate"
    nu = case["nu40"]
    if case.is_lubricated:
        with unrecorded():
            cold = tried(viscosity, np.minimum(case["temperature"], _AT_START), nu, case["nu100"]).result
        nu = where(is_unknown(cold), nu, cold)
    return 1000 * kr * (nu * n / 1000) ** (2 / 3) * (dm / 100) ** 2, "kr·(ν·n/1000)^(2/3)·(dm/100)²"


def _factor(name: str, bearing: Bearing) -> float:
    found = bearing.designation
    return float(series_factors(found.series.design, found.variant).get(name, np.nan)) if found else np.nan
