"""Laying a spindle out: its arrangement, the form of its seats, and the cleanliness of its oil."""

from typing import Annotated

import numpy as np

from bearing_xl.core.lubrication.methods import Lubrication
from bearing_xl.core.sources import PRECISION
from bearing_xl.core.tolerances.iso286 import standard_tolerance
from bearing_xl.core.tolerances.precision_classes import Precision
from bearing_xl.core.tolerances.seat_accuracy import Seat, SeatSize
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Table,
    Text,
    objects,
    require,
    worksheet_function,
)
from bearing_xl.tables.published import published

_MACHINES = {
    "lathe": ["turning machine", "turning centre", "turning center"],
    "machining centre": ["machining center"],
    "milling machine": ["milling", "mill"],
    "boring machine": ["boring"],
    "grinding machine": ["grinding", "grinder"],
}
_LEVELS = {
    "extremely clean": ["13/10", "NAS 4"],
    "clean": ["15/12", "NAS 6"],
    "normal": ["17/14", "NAS 8"],
    "lightly contaminated": ["19/16", "NAS 10"],
    "moderately contaminated": ["21/18", "NAS 12"],
    "highly contaminated": ["23/20"],
    "severely contaminated": ["25/22"],
}


class SpindleAccuracy(Record):
    circularity: Annotated[FloatArray, Quantity("Deviation from circular form, t", "µm")]
    t1: Annotated[FloatArray, Quantity("Angularity t1 of the seat", "µm")]
    t2: Annotated[FloatArray, Quantity("Angularity t2; only for a spindle with P4 or P2 bearings", "µm")]
    runout: Annotated[FloatArray, Quantity("Runout, t3", "µm")]
    eccentricity: Annotated[FloatArray, Quantity("Eccentricity of the seats, t4", "µm")]


@worksheet_function(source=f"{PRECISION}, Tables 2.7 to 2.9")
def spindle_accuracy(size: SeatSize, seat: Seat, precision: Precision) -> SpindleAccuracy:
    """The form tolerances of a spindle or its housing, for bearings of class P5, P4 or P2.

    Each is an IT grade at the seat's diameter, or half of one: see BRG_TABLE("spindle_accuracy").

    For sizes over 6 up to 500 mm. Eccentricity applies only where a seat is wide enough to be a datum.
    For ordinary machines, see BRG_SEAT_ACCURACY.

    Args:
        size: Diameter of the spindle's seat, or bore of the housing

    >>> spindle_accuracy(50, "shaft", "P5", "circularity")
    2.0
    """
    if precision.comparable not in ("P5", "P4", "P2"):
        raise BearingError(
            f"the tables cover P5, P4 and P2; for {precision} see BRG_SEAT_ACCURACY", CellError.NA
        )
    outside = "size = {size} mm is outside the table, which runs over 6 up to 500 mm"
    require((size > 6) & (size <= 500), outside, CellError.NA, size=size)
    row = published("spindle_accuracy").row(seat=seat, precision=precision.comparable)
    return SpindleAccuracy(**{item: _tolerance(size, row[item]) for item in SpindleAccuracy.__annotations__})


@worksheet_function(source=f"{PRECISION}, Table 5.1")
def spindle_arrangements(
    machine: Annotated[str, Choice("Kind of machine; omitted, any", _MACHINES)] | None = None,
    drive: Annotated[
        str,
        Choice("The spindle's drive; omitted, any", {"gear": [], "belt": [], "built-in motor": ["motor"]}),
    ]
    | None = None,
    lubrication: Lubrication | None = None,
) -> Table:
    """Those of twelve typical bearing arrangements of main spindles that suit a machine, drive and lubricant.

    From the table, whose remarks say which type is the faster form of which.

    Args:
        lubrication: Method of lubrication; omitted, any

    >>> spindle_arrangements("grinding machine")["type"]
    ['XI', 'XII']
    """
    table = published("spindle_arrangements")
    wanted = {"machines": machine, "drive": drive, "lubrication": lubrication and lubrication.for_spindles}
    rows = [
        [cell or None for cell in row.values()]
        for row in table.records()
        if all(choice is None or choice in row[column].split("; ") for column, choice in wanted.items())
    ]
    if not rows:
        asked = ", ".join(filter(None, wanted.values()))
        raise BearingError(f"none of the twelve arrangements is listed for {asked}", CellError.NA)
    return Table(list(table.columns), rows)


class SpindleContamination(Record):
    level: Annotated[ObjectArray, Text("Name of the level")]
    coefficient: Annotated[FloatArray, Quantity("NTN's contamination coefficient, not ISO 281's eC")]
    filter: Annotated[ObjectArray, Text("The filter that goes with it")]
    iso4406: Annotated[ObjectArray, Text("ISO 4406 code, for ball bearings")]
    nas: Annotated[FloatArray, Quantity("NAS class, for ball bearings")]


@worksheet_function(source=f"{PRECISION}, Table 3.2")
def spindle_contamination(
    level: Annotated[
        str, Choice('Level of contamination, or its ISO 4406 code ("17/14") or "NAS 8"', _LEVELS)
    ],
) -> SpindleContamination:
    """NTN's contamination coefficient for a level of cleanliness, with its filter, ISO code and NAS class.

    From the table. The coefficient selects a curve in NTN's charts of the life correction factor aNTN;
    give the factor that you read there to BRG_LNMH.

    For ISO 281's own method, use BRG_EC and BRG_AISO instead.

    >>> spindle_contamination("normal", "coefficient")
    0.5
    """
    row = published("spindle_contamination").row(level=level)
    return SpindleContamination(
        **{item: objects([cell]) if isinstance(cell, str) else cell for item, cell in row.items()}
    )


def _tolerance(size: FloatArray, rule: str) -> FloatArray:
    """The width of a rule such as "IT3" or "IT3/2"."""
    grade, _, divisor = rule.partition("/")
    return standard_tolerance(size, grade) / int(divisor or 1) if grade else np.full_like(size, np.nan)
