"""Oil viscosity at temperature, viscosity index, and the grade that gives a viscosity."""

import re
from functools import cache
from typing import Annotated, Any, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    picked,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Temperature, Viscosity
from bearing_xl.declare.trace import Remark, explain_gap
from bearing_xl.tables.published import published

MINERAL_INDEX = 95
ZERO_CELSIUS = 273.15
# ASTM D2270 past the end of its table: L and H as polynomials in the viscosity at 100 °C.
_THICK_L = np.array([0.8353, 14.67, -216])
_THICK_H = np.array([0.1684, 11.85, -97])
_GRADES = {"VG 2": 2.2, "VG 3": 3.2, "VG 5": 4.6, "VG 7": 6.8} | {
    f"VG {grade}": grade for grade in (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)
}
_THICKEST_SOUGHT = 1e5


class _ViscosityOrGrade(Quantity):
    def read(self, value: Any) -> float:
        return super().read(
            re.sub(r"(?i)^\s*ISO(?=[\s-]*VG)", "", value) if isinstance(value, str) else value
        )


Nu40: TypeAlias = Annotated[
    FloatArray,
    _ViscosityOrGrade(
        "Viscosity at 40 °C of the oil, or of a grease's base oil", "mm²/s", above=0, words=_GRADES
    ),
]
Nu100: TypeAlias = Annotated[FloatArray, Quantity("Viscosity at 100 °C", "mm²/s", above=0.2)]


@worksheet_function(source=f"ASTM D341; ASTM D2270; in place of {HANDBOOK}, Fig. 12.4")
def viscosity(
    temperature: Temperature, nu40: Nu40, nu100: Nu100 | None = None
) -> Annotated[FloatArray, Quantity("Viscosity ν at the temperature", "mm²/s")]:
    """Kinematic viscosity of an oil at a temperature.

    log log (ν + 0.7) = A − B · log T, with T in kelvin, through the viscosities at 40 and 100 °C. Below
    about 2 mm²/s the standard's correction for thin oils takes effect.

    Without nu100 the oil is taken as mineral, of viscosity index 95; give nu100 for a synthetic oil. Near
    its pour point an oil is thicker than this.

    Args:
        nu100: Viscosity at 100 °C; if omitted, that of a mineral oil of viscosity index 95

    >>> round(viscosity(80, 32, 5.4), 3)
    8.533
    """
    if nu100 is None:
        require(
            nu40 >= _mineral_oils()[0][0],
            "nu40 = {nu40} mm²/s is too thin to have a viscosity index; give nu100",
            CellError.NA,
            nu40=nu40,
        )
        nu100 = step("ν100", _mineral_nu100(nu40), "mm²/s", f"assumed: viscosity index {MINERAL_INDEX}")
    _require_thinner_when_hot(nu40, nu100)
    _warn_of_extrapolation(temperature)
    return _walther(temperature, nu40, nu100)


@worksheet_function(source="ASTM D2270")
def viscosity_index(nu40: Nu40, nu100: Nu100) -> Annotated[FloatArray, Quantity("Viscosity index VI")]:
    """Viscosity index of an oil: the higher it is, the less the oil thins with heat.

    VI = 100 · (L − ν40) / (L − H) up to 100; above, VI = 100 + (10^N − 1) / 0.00715 with
    N = log(H / ν40) / log ν100. L and H are the standard's reference oils of the same ν100.

    The result is not rounded; data sheets give the nearest whole number.

    >>> round(viscosity_index(73.3, 8.86))
    92
    """
    _require_thinner_when_hot(nu40, nu100)
    require(nu100 >= 2, "the index is not defined for nu100 = {nu100}, below 2 mm²/s", nu100=nu100)
    L = step("L", _reference_oil(nu100, "L", _THICK_L), "mm²/s", "ν40 at index 0")
    H = step("H", _reference_oil(nu100, "H", _THICK_H), "mm²/s", "ν40 at index 100")
    N = np.log(H / nu40) / np.log(nu100)
    return np.where(nu40 >= H, 100 * (L - nu40) / (L - H), 100 + (10**N - 1) / 0.00715)


@worksheet_function(source=f"{HANDBOOK}, Table 12.6")
def min_viscosity(
    bearing: Bearing = default("ball"),
) -> Annotated[FloatArray, Quantity("Least viscosity at operating temperature", "mm²/s")]:
    """The least viscosity that a type of bearing needs at its operating temperature.

    13 mm²/s for ball, cylindrical and needle roller bearings; 20 for spherical, tapered and needle thrust;
    30 for spherical roller thrust bearings.

    This rule ignores size and speed. Slow bearings need much more: see BRG_NU1.

    >>> min_viscosity("tapered")
    20.0
    """
    if bearing.family is Family.ROLLER:
        raise BearingError('"roller" is not enough; name the type, such as "tapered"')
    row = bearing.family.value if bearing.is_roller else "ball"
    return published("minimum_viscosity").where(bearing=row)["viscosity"]


class OilGrade(Record):
    grade: Annotated[FloatArray, Quantity("The thinnest ISO VG that is thick enough")]
    nu40: Annotated[FloatArray, Quantity("Viscosity needed at 40 °C", "mm²/s")]
    nu: Annotated[FloatArray, Quantity("Viscosity of that grade at the temperature", "mm²/s")]


@worksheet_function(source="ISO 3448; ASTM D341; ASTM D2270")
def oil_grade(nu: Viscosity, temperature: Temperature) -> OilGrade:
    """The ISO viscosity grade of mineral oil that keeps a required viscosity at a temperature.

    Solves BRG_VISCOSITY(temperature, nu40) = ν for nu40, at viscosity index 95, and takes the next grade up.

    Grades are taken at their mid-points; a delivered oil may be 10 % thinner. The range is VG 7 to VG 1500.

    Args:
        nu: Viscosity required at the temperature: BRG_NU1 times the κ wanted, or BRG_MIN_VISCOSITY

    >>> oil_grade(13, 70, "grade")
    46.0
    """
    _warn_of_extrapolation(temperature)
    thinnest = _mineral_oils()[0][0]
    nu40 = _mineral_nu40(nu, temperature, thinnest)
    grades = published("iso_vg")
    place = np.searchsorted(grades["nu40"], nu40 * (1 - 1e-9))
    chosen = picked(np.append(grades["nu40"], np.nan), place)
    too_thin = nu < _walther(temperature, thinnest, _mineral_nu100(thinnest))
    warn(too_thin, "a grade below VG 7 may do, but such oils have no viscosity index to calculate with")
    warn(np.isnan(chosen), "even VG 1500 is too thin at {temperature} °C", temperature=temperature)
    explain_gap(["grade", "nu"], Remark(np.isnan(chosen), lambda _: "even VG 1500 is too thin", CellError.NA))
    return OilGrade(
        grade=picked(np.append(grades["grade"], np.nan), place),
        nu40=np.where(too_thin | (nu40 > 0.999 * _THICKEST_SOUGHT), np.nan, nu40),
        nu=_walther(temperature, chosen, _mineral_nu100(chosen)),
    )


def _require_thinner_when_hot(nu40: FloatArray, nu100: FloatArray) -> None:
    require(nu100 < nu40, "nu100 = {nu100} must be below nu40 = {nu40} mm²/s", nu100=nu100, nu40=nu40)


def _warn_of_extrapolation(temperature: FloatArray) -> None:
    warn(
        (temperature < -30) | (temperature > 150),
        "{temperature} °C is outside −30 to 150 °C, the range of mineral oils; the viscosity is extrapolated",
        temperature=temperature,
    )


def _walther(temperature: FloatArray, nu40: FloatArray, nu100: FloatArray) -> FloatArray:
    at_40, at_100 = _chart_height(nu40), _chart_height(nu100)
    share = np.log((temperature + ZERO_CELSIUS) / (40 + ZERO_CELSIUS)) / np.log(
        (100 + ZERO_CELSIUS) / (40 + ZERO_CELSIUS)
    )
    w = np.exp(np.exp(at_40 + share * (at_100 - at_40))) - 0.7
    return array_of(w - np.exp(-0.7487 + w * (-3.295 + w * (0.6119 - 0.3193 * w))))


def _chart_height(nu: FloatArray) -> FloatArray:
    return array_of(np.log(np.log(nu + 0.7 + np.exp(-1.47 - nu * (1.84 + 0.51 * nu)))))


def _reference_oil(nu100: FloatArray, column: str, thick: FloatArray) -> FloatArray:
    oils = published("viscosity_index_oils")
    tabled = np.interp(nu100, oils["nu100"], oils[column])
    return np.where(nu100 <= oils["nu100"][-1], tabled, np.polyval(thick, nu100))


def _at_mineral_index(L: FloatArray, H: FloatArray) -> FloatArray:
    return L - MINERAL_INDEX / 100 * (L - H)


@cache
def _mineral_oils() -> tuple[FloatArray, FloatArray]:
    oils = published("viscosity_index_oils")
    return np.round(_at_mineral_index(oils["L"], oils["H"]), 9), oils["nu100"]


def _mineral_nu100(nu40: FloatArray) -> FloatArray:
    """Up to index 100, ν40 is linear in L and H, so table and polynomials invert exactly."""
    tabled_nu40, tabled_nu100 = _mineral_oils()
    a, b, c = _at_mineral_index(_THICK_L, _THICK_H)
    thick = (np.sqrt(b * b - 4 * a * (c - nu40)) - b) / (2 * a)
    return np.where(nu40 <= tabled_nu40[-1], np.interp(nu40, tabled_nu40, tabled_nu100), thick)


def _mineral_nu40(nu: FloatArray, temperature: FloatArray, thinnest: float) -> FloatArray:
    """By bisection; it ends at a limit of the search where no oil between them fits."""
    low, high = np.full_like(nu, thinnest), np.full_like(nu, _THICKEST_SOUGHT)
    for _ in range(48):
        middle = np.sqrt(low * high)
        too_thin = _walther(temperature, middle, _mineral_nu100(middle)) < nu
        low, high = np.where(too_thin, middle, low), np.where(too_thin, high, middle)
    return high
