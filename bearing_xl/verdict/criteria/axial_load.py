"""The axial load that a groove's shoulder or a roller's rib can take, and its ratio to the radial load."""

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.bearings.figures import angular_factors
from bearing_xl.core.contact.allowable_axial_load import allowable_loads
from bearing_xl.core.loads.ribs import rib_heat_limit, rib_strength
from bearing_xl.declare.api import FloatArray, exceeds, is_unknown, where
from bearing_xl.verdict.case import Case
from bearing_xl.verdict.criteria import criterion
from bearing_xl.verdict.findings import Line

_ABOVE = "the axial load is above"
_PAST_SHOULDER = f"{_ABOVE} the estimated limit of {{limit:.0f}} N, where the balls reach the shoulder"
# No ordinary bearing's limit is below this share of its C0; that of a small or loose one may be.
_LEAST_SHARE = 0.1
_MOST_ON_RIBS = 0.4
# SKF's, of double row full complement bearings; and the most that it leaves out of P.
_MOST_ON_TWO_ROWS, _NOT_IN_P = 0.25, 0.2
# SKF's least Fa/Fr: of single bearings by their contact angle, and of four-point contact bearings.
_LEAST_RATIO: dict[float, float] = {25: 0.55, 40: 1.0}
_OF_FOUR_POINT = 1.27
_LIGHT_SERIES = "78901"
_LARGEST_SMALL_BORE = 12


@criterion(50, "Axial load", "N", at_rest=True)
def judge(case: Case, line: Line) -> None:
    kind = case.kind
    line.value = case["Fa"]
    if kind.is_thrust:
        line.rests_on(True, "life and static safety set the limit of this type")
    elif not kind.takes_axial_load:
        line.limit = 0.0
        line.rests_on(True, "this bearing takes no axial load")
    elif kind.family is Family.DEEP_GROOVE:
        _deep_groove(case, line)
    elif kind.traits.is_angular:
        _angular(case, line)
    elif kind.family is Family.CYLINDRICAL:
        _ribs(case, line)
    else:
        line.rests_on(True, "life and static safety set the limit of this type")
        on_sleeve = 3 * case["width"] * case["bore"]
        slips = "on an adapter sleeve with no abutment, SKF allows an axial load of {most:.0f} N"
        is_on_taper = case.bearings.which(lambda each: each.features.has_tapered_bore)
        line.warn(is_on_taper & (case["Fa"] > on_sleeve), slips, most=on_sleeve)
    _ratio(case, line)
    if kind.family in (Family.ANGULAR_CONTACT, Family.TAPERED) and not kind.is_opposed_pair:
        line.note(not case.has_induced_force, "Fa must include the induced force (BRG_PAIR_LOADS)")


def _ratio(case: Case, line: Line) -> None:
    kind, Fr, Fa = case.kind, case["Fr"], case["Fa"]
    if kind.family is Family.SPHERICAL:
        slides = "Fa/Fr is above NTN's limit of 2e = {most:.2f}, so the idle row may slide"
        line.warn(exceeds(Fa, 2 * case["e"] * Fr), slides, most=2 * case["e"])
    elif kind.family is Family.FOUR_POINT:
        touch = f"Fa is below the {_OF_FOUR_POINT}·Fr that SKF asks for, so the balls slide"
        line.warn(exceeds(_OF_FOUR_POINT * Fr, Fa), touch)
    elif (
        kind.family is Family.ANGULAR_CONTACT
        and not kind.is_opposed_pair
        and kind.angle
        and kind.angle in _LEAST_RATIO
    ):
        # The idle bearing of every opposed pair has just its induced force, which is a little less.
        asked = _LEAST_RATIO[kind.angle]
        induced = min(asked, 0.5 / angular_factors(kind.angle, two_rows=False)["Y"])
        is_low = exceeds(asked * Fr, Fa) & case.bearings.which(lambda each: not each.sides[1])
        is_too_low = is_low & exceeds(0.99 * induced * Fr, Fa)
        low = f"Fa is below the {asked:g}·Fr that SKF asks for at this contact angle"
        line.warn(is_too_low, low)
        line.note(is_low & ~is_too_low, low)


def _deep_groove(case: Case, line: Line) -> None:
    Fa, share = case["Fa"], case.bearings.each_figure(_share_of_static_rating)
    by_rule, at_shoulder = share * case["C0"], _shoulder_limit(case)
    line.limit = np.fmin(by_rule, at_shoulder)
    line.fail(
        exceeds(Fa, by_rule),
        f"{_ABOVE} the limit of {{limit:.0f}} N, {{share}}·C0",
        limit=by_rule,
        share=share,
    )
    line.warn(exceeds(Fa, at_shoulder) & ~exceeds(Fa, by_rule), _PAST_SHOULDER, limit=at_shoulder)
    line.skip(is_unknown(by_rule) & (Fa > 0), "give C0")
    line.rests_on(True, "SKF: at most 0.5·C0, or 0.25·C0 for small, light and stainless bearings")
    line.rests_on(at_shoulder < by_rule, "BRG_ALLOWABLE_AXIAL_LOAD estimates less")


def _share_of_static_rating(bearing: Bearing) -> float:
    share, found = 0.5, bearing.designation
    if found:
        is_light = found.series.dimension_series[-1:] in _LIGHT_SERIES and found.series.rows == 1
        is_light &= found.series.name not in ("RLS", "RMS")
        if is_light or found.bore <= _LARGEST_SMALL_BORE or bearing.features.is_stainless:
            share = 0.25
    return share / 2 if bearing.kind.is_opposed_pair else share


def _angular(case: Case, line: Line) -> None:
    Fa = case["Fa"]
    line.limit = limit = _shoulder_limit(case)
    line.fail(exceeds(Fa, limit), _PAST_SHOULDER, limit=limit)
    line.rests_on(~is_unknown(limit), "an estimate, by BRG_ALLOWABLE_AXIAL_LOAD")
    line.skip(is_unknown(limit) & (Fa > 0), "give a built-in designation, or use BRG_ALLOWABLE_AXIAL_LOAD")
    carrying = case["C0"] / (2 if case.kind.is_opposed_pair else 1)
    line.warn(is_unknown(limit) & (Fa > 0.5 * carrying), f"{_ABOVE} 0.5·C0, and its limit is not known")


def _shoulder_limit(case: Case) -> FloatArray:
    """BRG_ALLOWABLE_AXIAL_LOAD. That takes long, so of several bearings only those near it get one."""
    bearings = case.bearings
    if len(bearings.different) == 1:
        return np.float64(allowable_loads(bearings.different)[0])  # type: ignore[return-value]
    is_near = ~(bearings.which(_is_ordinary) & (case["Fa"] < _LEAST_SHARE * case.usual("C0"))) & (
        case["Fa"] > 0
    )
    near = np.unique(bearings.places[is_near])
    limits = np.full(len(bearings.different), np.nan)
    limits[near] = allowable_loads([bearings.different[place] for place in near])
    return limits[bearings.places]


def _is_ordinary(bearing: Bearing) -> bool:
    is_built_in = bearing.is_generic and not bearing.given and bearing.value("bore") > _LARGEST_SMALL_BORE
    return is_built_in and bearing.features.clearance in ("", "C2", "CN", "C3")


def _ribs(case: Case, line: Line) -> None:
    Fr, Fa = case["Fr"], case["Fa"]
    strength = rib_strength(case["outside"], case.bearings.which(_is_light))
    sizes = case["bore"], case["outside"], case["width"]
    heat = rib_heat_limit(case["C0"], Fr, case["n"], *sizes, with_oil=case.runs_in_oil)
    own = np.fmin(strength, heat)
    share = where(case.bearings.which(lambda each: each.rows > 1), _MOST_ON_TWO_ROWS, _MOST_ON_RIBS)
    line.limit = np.fmin(share * Fr, own)
    line.fail(exceeds(Fa, share * Fr), f"{_ABOVE} the ribs' limit of {{share}}·Fr", share=share)
    line.fail(exceeds(Fa, own), f"{_ABOVE} the ribs' limit of {{own:.0f}} N, for heat and strength", own=own)
    by_chart = "the axial load is not in P: check it against the ribs' limit, BRG_RIB_AXIAL_LOAD"
    is_doubtful = exceeds(Fa, _NOT_IN_P * Fr) | is_unknown(own)
    line.warn((Fa > 0) & is_doubtful & ~exceeds(Fa, line.limit), by_chart)
    line.note(
        (Fa > 0) & ~is_doubtful & ~exceeds(Fa, line.limit), "the ribs' axial load is within SKF's limits"
    )
    line.rests_on(True, "the least of NTN's 0.4·Fr and SKF's limits for heat and strength")


def _is_light(bearing: Bearing) -> bool:
    return bearing.designation is not None and bearing.designation.series.dimension_series.endswith("2")
