"""The life of several bearings taken together."""

from typing import Annotated, cast

from bearing_xl.bearings.api import Bearing
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    Each,
    FloatArray,
    ObjectArray,
    Quantity,
    array_of,
    default,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Hours


@worksheet_function(source=f"{HANDBOOK}, eq. 6.3; {HCH}")
def system_life(
    lives: Each[Hours],
    bearing: Each[Bearing] = default("ball"),
    slope: Annotated[FloatArray, Quantity("Weibull slope e; API 610 uses 1.5", at_least=0.5, at_most=5)]
    | None = None,
) -> Annotated[FloatArray, Quantity("Life of the system, in the unit of the lives", "h")]:
    """The life that 90 % of machines reach before the first of their bearings fails.

    L = (Σ Li^−e)^(−1/e), with e = 10/9 for balls, 9/8 for rollers, and their mean when both are present.

    Args:
        lives: Each bearing's basic rating life; revolutions will do if all turn at one speed
        bearing: Type or designation of all the bearings, or a range with one for each life

    >>> round(system_life([18_480, 17_780], "roller"), -1)
    9790.0
    """
    slopes = {9 / 8 if one.is_roller else 10 / 9 for one in cast(ObjectArray, bearing)}
    e = step("e", sum(slopes) / len(slopes) if slope is None else slope, how="Weibull slope")
    # Relative to the shortest life, no power can overflow.
    shortest = step("Shortest life", lives.min(), "h")
    return array_of(shortest * sum((shortest / life) ** e for life in lives) ** (-1 / e))
