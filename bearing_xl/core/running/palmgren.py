"""Friction torque by Palmgren's method: the lubricant's drag plus the load's share."""

import re
from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bearing, FactorY, Family, LimitE, MeanDiameter, StaticRating
from bearing_xl.core.loads.equivalent_load import only_under_axial_load, p0r, static_axial_factor
from bearing_xl.core.loads.load_factors import inclined_factors
from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.running.friction import friction_heat, require_cage, warn_of_seal_drag
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Parsed,
    Quantity,
    Record,
    array_of,
    default,
    fold,
    listed,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, RadialLoad, Speed, Viscosity
from bearing_xl.tables.published import published

# Below this ν·n the drag no longer falls.
_LEAST_NU_N = 2000
_SAME_SERIES = {"68": "618", "69": "619", "52": "32", "53": "33", "532": "512", "533": "513", "534": "514"}
# P1 = a·Fa + b·Fr
_BALL_LOAD_FACTORS = {
    Family.DEEP_GROOVE: (3.3, -0.1),
    Family.ANGULAR_CONTACT: (1.0, -0.1),
    Family.DOUBLE_ROW_ANGULAR: (1.4, -0.1),
    Family.FOUR_POINT: (1.5, 3.6),
}


def _table_series(text: str) -> str:
    name = re.sub(r"^(?:NUP|NJ|NF|NH|N)(?=\d)", "NU", fold(text).upper())
    return _SAME_SERIES.get(name, name)


class PalmgrenTorque(Record):
    torque: Annotated[FloatArray, Quantity("Friction torque M", "N·mm")]
    M0: Annotated[FloatArray, Quantity("The part from speed and viscosity", "N·mm")]
    M1: Annotated[FloatArray, Quantity("The part from the load", "N·mm")]
    heat: Annotated[FloatArray, Quantity("Power lost as heat", "kW")]


@worksheet_function(source="Palmgren's method, as in Schaeffler, Rolling Bearings, HR 1; ISO 15312:2018")
def palmgren_torque(
    Fr: RadialLoad,
    Fa: AxialLoad,
    n: Speed,
    nu: Viscosity,
    bearing: Bearing,
    lubrication: Lubrication = default("grease"),
    series: Annotated[str, Parsed("Series such as 62, NU3 or 222, if bearing is a type", _table_series)]
    | None = None,
    dm: MeanDiameter | None = None,
    C0: StaticRating | None = None,
    e: LimitE | None = None,
    Y: FactorY | None = None,
) -> PalmgrenTorque:
    """Friction torque and heat from load, speed and viscosity, by Palmgren's method.

    M = M0 + M1, with M0 = 10⁻⁷ · f0 · (ν n)^(2/3) · dm³ and M1 = f1 · P1 · dm. Below ν n = 2000,
    (ν n)^(2/3) is taken as 160. BRG_TABLE("palmgren_factors") lists f0 and f1 by series.

    An estimate for steady running with a separating film and no contact seals. Fresh grease drags
    more. A designation fills series, dm, C0, e and Y. For a pair, the loads, C0, Y and the result
    are the pair's.

    Use it for pairs, and to agree with thermal speed ratings, which rest on it. BRG_FRICTION is a newer
    model, with seals and oil drag, and gives other figures; BRG_FRICTION_TORQUE is only a first guess.

    Args:
        lubrication: Lubrication; the factors are for run-in grease and for an oil bath
        nu: Viscosity of the oil or base oil at operating temperature

    >>> round(palmgren_torque(5_000, 0, 1_000, 27, "cylindrical", "torque", "oil", "NU2", 100), 1)
    330.0
    """
    require_cage(bearing)
    warn_of_seal_drag(bearing)
    factors = palmgren_factors(bearing, series)
    dm = _mean_diameter(bearing) if dm is None else dm
    f0 = step("f0", factors[_drag_column(lubrication)], how=f"series {factors['series']}, {lubrication}")
    drag = np.where(step("ν·n", nu * n) < _LEAST_NU_N, 160, (nu * n) ** (2 / 3))
    M0 = bearing.count * 1e-7 * f0 * drag * dm**3
    P1, P0 = _loads(Fr, Fa, bearing, e, Y)
    f1 = factors["f1"]
    if factors["exponent"]:
        f1 = f1 * step("P0 / C0", P0 / _static_rating(bearing, C0)) ** factors["exponent"]
    M1 = step("f1", f1) * step("P1", P1, "N", "the load that decides the friction") * dm
    return PalmgrenTorque(torque=M0 + M1, M0=M0, M1=M1, heat=friction_heat(M0 + M1, n))


def _drag_column(lubrication: Lubrication) -> str:
    if lubrication.is_oil and not lubrication.is_bath:
        raise BearingError(
            f"the factors are for grease and an oil bath; for {lubrication} use BRG_FRICTION", CellError.NA
        )
    return "f0_oil" if lubrication.is_oil else "f0_grease"


def palmgren_factors(bearing: Bearing, series: str | None) -> dict[str, Any]:
    if bearing.traits.is_vague:
        raise BearingError(f'"{bearing}" is not enough; give a designation, or a type such as "deep groove"')
    table = published("palmgren_factors").where(bearing=bearing.family.value)
    known = table.distinct("series")
    if not (series or bearing.series):
        raise BearingError(f"the type {bearing} needs series: {listed(known)}")
    series = series or _table_series(bearing.series)
    if series not in known:
        raise BearingError(
            f"series {series} has no friction factors; {listed(known, 'and')} have", CellError.NA
        )
    return table.row(series=series)


def _mean_diameter(bearing: Bearing) -> FloatArray:
    if "pitch_diameter" in bearing.given:
        return array_of(bearing.fill("pitch_diameter"))
    bore, outside = bearing.fill("bore"), bearing.fill("outside")
    if bore is None or outside is None:
        raise BearingError(f"{bearing} needs dm, the mean of bore and outside diameter")
    return step("dm", (bore + outside) / 2, "mm")


def _static_rating(bearing: Bearing, C0: FloatArray | None) -> FloatArray:
    if C0 is not None:
        return C0
    of_one = bearing.fill("C0")
    if of_one is None:
        raise BearingError(f"{bearing} needs C0 from its catalogue row")
    return bearing.count * of_one


def _loads(
    Fr: FloatArray, Fa: FloatArray, bearing: Bearing, e: FloatArray | None, Y: FloatArray | None
) -> tuple[FloatArray, FloatArray]:
    """The decisive load P1 and the equivalent static load P0."""
    if bearing.is_thrust:
        require(Fr == 0, "the factors of thrust bearings are for axial load alone, and Fr is {Fr} N", Fr=Fr)
        return Fa, Fa
    if bearing.family in _BALL_LOAD_FACTORS:
        a, b = _BALL_LOAD_FACTORS[bearing.family]
        if bearing.family is Family.ANGULAR_CONTACT and bearing.is_opposed_pair:
            a, b = _BALL_LOAD_FACTORS[Family.DOUBLE_ROW_ANGULAR]
        return np.maximum(Fr, a * Fa + b * Fr), p0r(Fr, Fa, bearing)
    if bearing.family not in (Family.TAPERED, Family.SPHERICAL):
        require(
            Fa == 0, "the method has no factor for axial load on {bearing}", CellError.NA, bearing=bearing
        )
    if not (bearing.inclined and Fa.any()):
        return Fr, Fr
    try:
        factors = inclined_factors(Fa, bearing, **bearing.fill_factors(e=e, Y=Y))
    except BearingError as error:
        raise only_under_axial_load(error, Fa) from None
    if bearing.family is Family.TAPERED:
        return np.maximum(Fr, (1.21 if bearing.is_opposed_pair else 2) * factors.Y * Fa), Fr
    limit = array_of(step("e", factors.e))
    below_e = np.where(Fa > 0, Fr * (1 + 0.6 * (Fa / (limit * Fr)) ** 3), Fr)
    return np.where(Fa > limit * Fr, 1.6 * Fa / limit, below_e), Fr + static_axial_factor(limit, 2) * Fa
