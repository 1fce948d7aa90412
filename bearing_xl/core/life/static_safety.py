"""Safety against permanent dents in the raceways."""

from functools import lru_cache
from typing import Annotated, TypeAlias

from bearing_xl.bearings.api import Bearing, Family, StaticRating
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import Choice, FloatArray, Quantity, array_of, default, warn, worksheet_function
from bearing_xl.declare.quantities import Factor, StaticLoad
from bearing_xl.tables.published import published

Duty: TypeAlias = Annotated[
    str, Choice("Kind of duty", {"normal": [], "quiet": ["precision", "high precision"], "shock": ["impact"]})
]


@worksheet_function(source=f"ISO 76:2006; {HANDBOOK}, eq. 6.6")
def s0(C0: StaticRating, P0: StaticLoad) -> Annotated[FloatArray, Quantity("Static safety factor S0")]:
    """Static safety factor.

    S0 = C0 / P0

    >>> round(s0(17_900, 3_200), 3)
    5.594
    """
    return C0 / P0


@worksheet_function(source=f"ISO 76:2006; {HANDBOOK}, Table 6.4")
def s0_min(
    bearing: Bearing, duty: Duty = default("normal")
) -> Annotated[FloatArray, Quantity("Smallest recommended static safety factor S0")]:
    """Smallest recommended static safety factor of a rotating bearing.

    For normal, quiet and shock duty: 1, 2 and 1.5 with balls; 1.5, 3 and 3 with rollers.

    Spherical roller thrust bearings need 4, and drawn cup needle bearings 3, in any duty. For bearings that
    stand still, see BRG_TABLE("static_safety_by_operation").

    >>> s0_min("tapered")
    1.5
    """
    factor = least_safety(bearing, duty)
    may_be_drawn_cup = bearing.family is Family.NEEDLE and bearing.designation is None
    warn(may_be_drawn_cup and factor < 3, "a drawn cup needle bearing needs an S0 of 3")
    return array_of(factor)


@lru_cache(maxsize=256)
def least_safety(bearing: Bearing, duty: str = "normal") -> float:
    if bearing.family is Family.THRUST_SPHERICAL:
        return 4.0
    if bearing.is_drawn_cup:
        return 3.0
    return float(published("static_safety").row(duty=duty)["roller" if bearing.is_roller else "ball"])


@worksheet_function(source=f"ISO 76:2006; {HANDBOOK}, eq. 6.6")
def c0_required(
    P0: StaticLoad, S0: Factor
) -> Annotated[FloatArray, Quantity("Required static load rating C0", "N")]:
    """The static load rating that a bearing needs for a static safety factor.

    C0 = S0 · P0

    Args:
        P0: Largest equivalent static load, shocks included
        S0: Static safety factor (see BRG_S0_MIN)

    >>> c0_required(8_000, 1.5)
    12000.0
    """
    return S0 * P0
