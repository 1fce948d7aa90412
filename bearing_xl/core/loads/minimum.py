"""The least load that keeps the rolling elements from skidding."""

from functools import cache
from typing import Annotated, Any

import numpy as np

from bearing_xl.bearings.api import Bearing, Family, Rating, StaticRating
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Speed
from bearing_xl.tables.published import published

# SKF's factor A over C0a², both in kN: the median of its product tables.
A_OVER_RATING_SQUARED = {
    Family.THRUST_BALL: 5.2e-6,
    Family.THRUST_CYLINDRICAL: 7.9e-8,
    Family.THRUST_SPHERICAL: 9.5e-8,
    Family.THRUST_NEEDLE: 0.0,
}
_LIKE = {"622": "62", "623": "63", "630": "60", "67": "68", "161": "160", "52": "32", "53": "33"}


@worksheet_function(source="NTN, Ball and Roller Bearings, CAT. No. 2203/E; SKF, Rolling bearings, 17000")
def min_load(
    C0: StaticRating,
    bearing: Bearing = default("ball"),
    rule: Annotated[str, Choice("Whose rule", ["NTN", "SKF"])] = default("NTN"),
    C: Rating | None = None,
    n: Speed | None = None,
    A: Annotated[FloatArray, Quantity("Factor", above=0)] | None = None,
) -> Annotated[FloatArray, Quantity("Minimum load", "N")]:
    """The least load that keeps the rolling elements from skidding, by rule of thumb.

    NTN: 0.023·C0 for ball, 0.018·C0 for self-aligning ball and 0.040·C0 for roller bearings.
    SKF: 0.01·C for ball, 0.02·C for roller, 0.01·C0 for spherical and 0.007·C0 for toroidal roller bearings.
    Thrust bearings, by SKF: A·(n/1000)² kN, plus 0.0005·C0 with rollers.

    High speed, fast starts and thick lubricant call for more. BRG_CHECK judges by SKF's rules, with speed and
    viscosity; NTN's rule asks for more, so use it here if you want that margin.

    Args:
        C: Basic dynamic load rating, for SKF's rule
        n: Speed, for a thrust bearing
        A: SKF's minimum load factor of a thrust bearing; left out, an estimate from C0

    >>> round(min_load(17_800))
    409
    """
    if bearing.is_thrust:
        if n is None or (A is None and bearing.family not in A_OVER_RATING_SQUARED):
            needed = "n" if bearing.family in A_OVER_RATING_SQUARED else "n and the maker's factor A"
            raise BearingError(f"the minimum load of a thrust bearing needs {needed}", CellError.NA)
        warn(A is None, "the factor A is an estimate from C0; confirm it with the maker's")
        return against_flinging(bearing, C0, n, A)
    if rule == "NTN":
        share = 0.040 if bearing.is_roller else 0.018 if bearing.family is Family.SELF_ALIGNING else 0.023
        return step("Share of C0", share) * C0
    share, rating = skf_share(bearing)
    if rating == "C0":
        return step("Share of C0", share) * C0
    if C is None:
        raise BearingError("C is missing; SKF's rule goes by the dynamic load rating")
    return step("Share of C", share) * C


def skf_share(bearing: Bearing) -> tuple[float, str]:
    """SKF's rule of thumb, as a share and the rating that it is of."""
    if of_static := {Family.SPHERICAL: 0.01, Family.TOROIDAL: 0.007}.get(bearing.family):
        return of_static, "C0"
    return 0.02 if bearing.is_roller else 0.01, "C"


def against_flinging(bearing: Bearing, C0: FloatArray, n: FloatArray, A: FloatArray | None) -> FloatArray:
    """Of a thrust bearing, whose elements the speed throws outwards."""
    if A is None:
        A = step("A", A_OVER_RATING_SQUARED.get(bearing.family, np.nan) * (C0 / 1000) ** 2, how="an estimate")
    return 1000 * A * (n / 1000) ** 2 + (0.0005 * C0 if bearing.is_roller else 0)


@cache
def series_factors(design: str, variant: str) -> dict[str, Any]:
    """SKF's kr and ka; empty for a series that it does not list."""
    rows = {row["series"]: row for row in published("minimum_load_factors").records()}
    design = _LIKE.get(design, design)
    return rows.get(design + variant) or rows.get(design, {})
