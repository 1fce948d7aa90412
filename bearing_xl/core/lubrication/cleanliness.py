"""ISO 4406 codes of oil, and the dirt allowed in a new bearing."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Family, Outside
from bearing_xl.core.sources import HCH
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Flag,
    FloatArray,
    ObjectArray,
    Parsed,
    Quantity,
    Record,
    Text,
    array_of,
    default,
    listed,
    objects,
    require,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import published

Count: TypeAlias = Annotated[FloatArray, Quantity("Particles in one millilitre", "1/ml", at_least=0)]
# Series → the column of the table of limits
_DRY = dict.fromkeys(("7", "8", "9", "0", "00"), "dry_0") | {"2": "dry_2", "3": "dry_3", "4": "dry_3"}
_GREASED = dict.fromkeys("7890", "greased_0") | {"2": "greased_2", "3": "greased_3"}
_TAPERED = (
    dict.fromkeys(("02", "03", "13"), "tapered_02")
    | dict.fromkeys(("20", "22", "23", "29"), "tapered_20")
    | dict.fromkeys(("30", "31", "32"), "tapered_30")
)


@worksheet_function(source=f"ISO 4406; {HCH}")
def iso4406(
    count1: Count, count2: Count | None = None, count3: Count | None = None
) -> Annotated[ObjectArray, Text("Cleanliness code, such as 18/16/13")]:
    """The ISO 4406 cleanliness code of an oil, from its particle counts.

    Each count gives one scale number. Three counts are those of particles of at least 4, 6 and 14 µm(c); two
    are those of 6 and 14 µm(c), as ISO 281 uses them.

    Counts are for one millilitre: divide a count for 100 ml by 100.

    Args:
        count1: Particles in one millilitre, of the smallest size and larger
        count2: The same for the next size
        count3: The same for the largest size

    >>> iso4406(2_000, 500, 60)
    '18/16/13'
    """
    if count2 is None and count3 is not None:
        raise BearingError("count2 is missing between count1 and count3")
    counts = [count for count in (count1, count2, count3) if count is not None]
    require(
        (np.diff(array_of(counts), axis=0) <= 0).all(axis=0),
        "each count includes all larger particles, so it cannot be above the one before",
    )
    table = published("iso4406")
    names = objects([*(f"{number:g}" for number in table["scale_number"]), ">28"])
    code, *others = (names[np.searchsorted(table["up_to"], np.round(count, 9))] for count in counts)
    for other in others:
        code = code + "/" + other
    return array_of(code)


class ParticleCount(Record):
    min: Annotated[FloatArray, Quantity("More than this many particles", "1/ml")]
    max: Annotated[FloatArray, Quantity("Up to and including this many", "1/ml")]


@worksheet_function(source=f"ISO 4406; {HCH}")
def particle_count(
    scale_number: Annotated[
        FloatArray, Quantity("One number of an ISO 4406 code", at_least=0, at_most=28, whole=True)
    ],
) -> ParticleCount:
    """The particles in a millilitre that one number of an ISO 4406 code stands for.

    Each scale number about doubles the count.

    >>> particle_count(18, "max")
    2500.0
    """
    rows = published("iso4406").match("scale_number", scale_number)
    return ParticleCount(min=rows["over"], max=rows["up_to"])


@worksheet_function(source=f"JB/T 7050-2005, as given in the {HCH}")
def cleanliness_limit(
    outside: Outside,
    series: Annotated[
        str,
        Parsed("Diameter series (2 for 6208); of a tapered bearing, dimension series (22 for 32206)", str),
    ],
    bearing: Bearing = default("deep groove"),
    greased: Annotated[bool, Flag("Whether a deep groove bearing is supplied with lubricant")] = default(
        "no"
    ),
) -> Annotated[FloatArray, Quantity("Most dirt in one bearing, on average", "mg")]:
    """The most dirt that a new deep groove or tapered roller bearing may hold.

    By outside diameter, up to 180 mm, and series. The limit is on the average of the bearings tested.

    >>> cleanliness_limit(80, 2)
    2.7
    """
    if bearing.family is Family.TAPERED and not greased:
        columns, series = _TAPERED, series.zfill(2)
        warn(True, "the source's tapered columns may stand against the wrong sizes; confirm with JB/T 7050")
    elif bearing.family is Family.DEEP_GROOVE:
        columns = _GREASED if greased else _DRY
    else:
        raise BearingError(
            "limits are given for deep groove and for ungreased tapered bearings only", CellError.NA
        )
    bearing.require_size(outside=outside)
    if series not in columns:
        raise BearingError(f"series {series[:20]} has no limit; {listed(columns, 'and')} have", CellError.NA)
    return published("cleanliness_limits").band(outside, "outside")[columns[series]]
