"""Load ratings of like bearings that are mounted side by side and work as one."""

from typing import Annotated

from bearing_xl.bearings.api import Bearing, own
from bearing_xl.declare.api import (
    Choice,
    FloatArray,
    Quantity,
    array_of,
    default,
    require,
    step,
    worksheet_function,
)

_FIGURES = {"dynamic": "C", "static": "C0", "fatigue limit": "Cu"}


@worksheet_function(source="ISO 281:2007; ISO 76:2006")
def set_rating(
    rating: Annotated[
        FloatArray,
        own("C", help="Rating of one bearing", of_one=True, chosen_by=("kind", _FIGURES.__getitem__)),
    ],
    count: Annotated[FloatArray, Quantity("Number of bearings", at_least=1, whole=True)] = default(2),
    bearing: Bearing = default("ball"),
    kind: Annotated[
        str, Choice("Which rating", {"dynamic": ["C"], "static": ["C0"], "fatigue limit": ["Cu", "Pu"]})
    ] = default("dynamic"),
) -> Annotated[FloatArray, Quantity("Rating of the set", "N")]:
    """Load rating of a matched pair or set of like bearings.

    For i bearings, C grows by i^0.7 (balls) or i^(7/9) (rollers); C0 and Cu grow by i.

    The bearings must be matched to share the load. Of thrust bearings, count only those that carry the load
    in one direction.

    >>> round(set_rating(37_000, 2, "angular contact 40"))
    60107
    """
    if bearing.is_thrust and bearing.is_opposed_pair:
        require(count == 1, "only one of two opposed thrust bearings carries the load; give a count of 1")
    exponent = 1 if kind != "dynamic" else bearing.family.set_exponent
    return rating * step("Factor for the set", count**exponent)


def rating_of_set(C: FloatArray, bearing: Bearing) -> FloatArray:
    """Of the bearing or pair that is named, from C of one bearing."""
    is_alone = bearing.count == 1 or (bearing.is_thrust and bearing.is_opposed_pair)
    return C if is_alone else array_of(set_rating(C, bearing.count, bearing))
