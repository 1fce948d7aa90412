"""Basic rating life, and the rating or load that goes with a life."""

from typing import Annotated

from bearing_xl.bearings.api import Bearing, Rating
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import FloatArray, Quantity, default, step, warn, worksheet_function
from bearing_xl.declare.quantities import Hours, Load, Speed


def life_exponent(bearing: Bearing) -> float:
    return step("p", bearing.family.life_exponent, how="life exponent: 3 for balls, 10/3 for rollers")


def warn_of_overload(C: FloatArray, P: FloatArray) -> None:
    warn(P > 0.5 * C, "P = {P} N is above half of C = {C} N, where the life formula does not apply", P=P, C=C)


def _million_revolutions(C: FloatArray, P: FloatArray, bearing: Bearing) -> FloatArray:
    warn_of_overload(C, P)
    return step("C / P", C / P) ** life_exponent(bearing)


def _load_ratio(n: FloatArray, hours: FloatArray, bearing: Bearing) -> FloatArray:
    revolutions = step("L10", 60 * n * hours / 1e6, "million revolutions", "60 n · L10h / 10⁶")
    return step("C / P", revolutions ** (1 / life_exponent(bearing)))


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 6.1")
def l10(
    C: Rating, P: Load, bearing: Bearing = default("ball")
) -> Annotated[FloatArray, Quantity("Basic rating life L10", "million revolutions")]:
    """Basic rating life in millions of revolutions, which 90 % of like bearings reach.

    L10 = (C / P)^p, with p = 3 for balls and 10/3 for rollers.

    >>> round(l10(29_100, 3_200))
    752
    """
    return _million_revolutions(C, P, bearing)


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 6.2")
def l10h(
    C: Rating, P: Load, n: Speed, bearing: Bearing = default("ball")
) -> Annotated[FloatArray, Quantity("Basic rating life L10h", "h")]:
    """Basic rating life in hours, which 90 % of like bearings reach.

    L10h = 10⁶ / (60 n) · (C / P)^p, with p = 3 for balls and 10/3 for rollers.

    >>> round(l10h(29_100, 3_200, 650))
    19283
    """
    return 1e6 / 60 / n * step("L10", _million_revolutions(C, P, bearing), "million revolutions", "(C / P)^p")


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 6.2")
def c_required(
    P: Load, n: Speed, hours: Hours, bearing: Bearing = default("ball")
) -> Annotated[FloatArray, Quantity("Required dynamic load rating C", "N")]:
    """The dynamic load rating that a bearing needs to reach a life.

    C = P · (60 n · L10h / 10⁶)^(1/p), with p = 3 for balls and 10/3 for rollers.

    Args:
        hours: Required basic rating life

    >>> round(c_required(2_000, 1_600, 10_000))
    19730
    """
    C = P * _load_ratio(n, hours, bearing)
    warn_of_overload(C, P)
    return C


@worksheet_function(source=f"ISO 281:2007; {HANDBOOK}, eq. 6.2")
def p_allowed(
    C: Rating, n: Speed, hours: Hours, bearing: Bearing = default("ball")
) -> Annotated[FloatArray, Quantity("Allowed equivalent dynamic load P", "N")]:
    """The largest equivalent load at which a bearing reaches a life.

    P = C / (60 n · L10h / 10⁶)^(1/p), with p = 3 for balls and 10/3 for rollers.

    Args:
        hours: Required basic rating life

    >>> round(p_allowed(19_730, 1_600, 10_000))
    2000
    """
    P = C / _load_ratio(n, hours, bearing)
    warn_of_overload(C, P)
    return P


@worksheet_function(source=f"{HCH}, basic rating life")
def fn(n: Speed, bearing: Bearing = default("ball")) -> Annotated[FloatArray, Quantity("Speed factor fn")]:
    """Speed factor, as on the life scales of catalogues.

    fn = (33⅓ / n)^(1/p), with p = 3 for balls and 10/3 for rollers. The life factor is fh = fn · C / P.

    >>> round(fn(650), 2)
    0.37
    """
    return (100 / 3 / n) ** (1 / life_exponent(bearing))


@worksheet_function(source=f"{HCH}, basic rating life")
def fh(hours: Hours, bearing: Bearing = default("ball")) -> Annotated[FloatArray, Quantity("Life factor fh")]:
    """Life factor, as on the life scales of catalogues.

    fh = (L10h / 500)^(1/p), with p = 3 for balls and 10/3 for rollers. The rating needed is C = P · fh / fn.

    >>> round(fh(20_000), 2)
    3.42
    """
    return (hours / 500) ** (1 / life_exponent(bearing))
