"""How long the grease lasts in a bearing that is greased for life."""

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.bearings.built_in import figure_of
from bearing_xl.core.lubrication.grease_life import grease_life, unit_grease_life
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.lubrication.relubrication import COOL
from bearing_xl.declare.api import is_unknown, where
from bearing_xl.declare.arrays import never
from bearing_xl.declare.function import tried
from bearing_xl.declare.trace import unrecorded
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line

# The formula tells no bearing slower than this share of its limit, or cooler than COOL, from that one.
_SLOW = 0.25
# Of C. The formula for insert bearings tells no lighter load from this one.
_LIGHT = 0.05


@criterion(90, "Grease life", "h", needs_load=False)
def judge(case: Case, line: Line) -> None:
    capped = case.bearings.which(lambda each: each.features.is_greased_for_life)
    line.skip(~capped, "it applies to a bearing capped on both sides; see BRG_UPKEEP")
    if never(capped):
        return
    if case.kind.family is not Family.DEEP_GROOVE:
        line.skip(capped, "no formula is published for this type; ask the maker")
        return
    n, hours, limit = case["n"], case["hours"], case.bearings.each_figure(_open_grease_speed)
    # A bearing that may run so fast as it is sealed may do so open.
    limit = np.fmax(limit, where(case.is_given("speed_limit"), case["speed_limit"], np.nan))
    is_told = case.duty.temperature is not None
    T = case["temperature"] if is_told else np.float64(COOL)
    grease = "wide-range" if case.duty.lubrication is Lubrication.WIDE_RANGE_GREASE else "general-purpose"
    with unrecorded():
        life = tried(grease_life, n, limit, T, grease).result
        is_insert = case.bearings.which(lambda each: each.features.is_insert)
        if is_insert.any():
            load = np.fmax(case["P"], _LIGHT * case["C"])
            life = where(is_insert, tried(unit_grease_life, case["C"], load, n, case["dm"], T).result, life)
    life = case["grease_life"] = where(capped, life * (0.5 if case.duty.vertical else 1), np.nan)
    line.rests_on(capped & bool(case.duty.vertical), "halved for a vertical shaft, as SKF advises")
    if not is_told:
        line.skip(capped, "give the temperature")
        return
    line.value, line.limit = life, where(capped, hours, np.nan)
    at_end = ~is_insert & (T <= COOL) & (n <= _SLOW * limit)
    short = "the estimated grease life, {life:.0f} h, is short of the required {hours:.0f} h"
    line.warn((life < hours) & ~at_end, short, life=np.floor(life), hours=hours)
    line.skip((life < hours) & at_end, "the formula gives no longer a life than this; ask the maker")
    too_hard = "the grease life is short in this duty, which is past its formula"
    line.warn(capped & is_unknown(life) & ~is_unknown(limit), too_hard)
    line.skip(capped & is_unknown(limit), "give a designation whose size is known")
    line.skip(~is_unknown(life) & is_unknown(hours), "give hours")
    line.rests_on(~is_unknown(life) & is_insert, "FYH: an estimate for an insert bearing")
    life = where(is_insert, np.nan, life)
    line.rests_on(~is_unknown(life), f"NSK: an estimate of the mean life of a {grease} grease")
    line.rests_on(
        ~is_unknown(life) & (case["P"] > 0.1 * case["C"]), "it is shorter under this load, above 0.1·C"
    )


def _open_grease_speed(bearing: Bearing) -> float:
    figure = figure_of(bearing, "open_grease_speed")
    return figure.value if figure else np.nan
