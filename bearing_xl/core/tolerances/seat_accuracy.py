"""How true a bearing's seats must be: form, roughness and alignment."""

import re
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Arrangement, Bearing, Family, fitted_diameter
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.core.tolerances.iso286 import standard_tolerance
from bearing_xl.core.tolerances.precision_classes import Precision
from bearing_xl.core.tolerances.rings import class_in_force
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.tables.published import published

_FORM_SHARE = {"P0": 1.0, "P6X": 1.0, "P6": 1.0, "P5": 0.5, "P4": 0.5}
_CYLINDRICAL_SERIES = {"2": "2, 3, 4", "3": "2, 3, 4", "4": "2, 3, 4"} | dict.fromkeys(
    ("22", "23", "30", "49"), "22, 23, 30, 49"
)

Seat: TypeAlias = Annotated[str, Choice("The seat", {"shaft": ["inner"], "housing": ["outer"]})]
SeatSize: TypeAlias = Annotated[
    FloatArray, fitted_diameter("Nominal diameter", "seat", lambda seat: seat == "shaft")
]
CylindricalSeries: TypeAlias = Annotated[
    str, Choice("Series of a cylindrical roller bearing that is given by its type", list(_CYLINDRICAL_SERIES))
]


class SeatAccuracy(Record):
    diameter: Annotated[FloatArray, Quantity("Diameter tolerance: IT6 for a shaft, IT7 for a housing", "µm")]
    diameter_fine: Annotated[FloatArray, Quantity("The closer diameter tolerance, IT5", "µm")]
    circularity: Annotated[FloatArray, Quantity("Largest circularity error", "µm")]
    cylindricity: Annotated[FloatArray, Quantity("Largest cylindricity error", "µm")]
    shoulder_runout: Annotated[FloatArray, Quantity("Largest runout of the shoulder", "µm")]
    roughness_small: Annotated[FloatArray, Quantity("Roughness Ra for a small bearing", "µm")]
    roughness_large: Annotated[FloatArray, Quantity("Roughness Ra for a medium or large bearing", "µm")]


class Misalignment(Record):
    angle: Annotated[FloatArray, Quantity("Allowed misalignment; of a range, its cautious end", "°")]
    angle_max: Annotated[FloatArray, Quantity("The other end of the range", "°")]
    slope: Annotated[FloatArray, Quantity("angle as a slope, to hold against a shaft's", "mm/mm")]
    slope_max: Annotated[FloatArray, Quantity("angle_max as a slope", "mm/mm")]


@worksheet_function(source=f"{HANDBOOK}, Table 15.3; ISO 286-1")
def seat_accuracy(
    size: SeatSize, seat: Seat, precision: Precision = default("P0"), bearing: Bearing | None = None
) -> SeatAccuracy:
    """The form, runout and roughness that a shaft or housing seat needs for normal duty.

    Circularity and cylindricity are IT3 for a shaft and IT4 for a housing, halved for P5 and P4 bearings.
    The shoulder's runout is IT3.

    The source does not say at what size a bearing stops being small, so both roughnesses are given.

    Args:
        bearing: The bearing; a class in its designation (6208P5) stands in for P0

    >>> seat_accuracy(40, "shaft", "circularity")
    4.0
    """
    precision = class_in_force(precision, bearing)
    if precision.comparable not in _FORM_SHARE:
        raise BearingError(f"the table for normal duty does not cover {precision}", CellError.NA)
    row = published("seat_accuracy").row(seat=seat)
    form = standard_tolerance(size, row["form"]) * step("Share of it", _FORM_SHARE[precision.comparable])
    return SeatAccuracy(
        diameter=standard_tolerance(size, row["diameter"]),
        diameter_fine=standard_tolerance(size, row["diameter_fine"]),
        circularity=form,
        cylindricity=form,
        shoulder_runout=standard_tolerance(size, row["shoulder_runout"]),
        roughness_small=row["roughness_small"],
        roughness_large=row["roughness_large"],
    )


def _cylindrical_case(bearing: Bearing, series: str | None) -> str:
    series = series or re.sub(r"\D", "", bearing.series)
    if not series:
        warn(True, "no series is given, so this is the closer limit of series 22, 23, 30 and 49")
    return f"series {_CYLINDRICAL_SERIES.get(series or '22', series)}"


def _table_entry(bearing: Bearing, series: str | None) -> tuple[str, str]:
    if bearing.traits.is_vague:
        raise BearingError(f'"{bearing}" is not enough: name the type, such as "deep groove" or "tapered"')
    if bearing.is_thrust and bearing.family is not Family.THRUST_SPHERICAL:
        return "other thrust", "single"
    if bearing.family is Family.CYLINDRICAL and bearing.arrangement is Arrangement.SINGLE:
        return bearing.family.value, _cylindrical_case(bearing, series)
    if bearing.features.is_insert:
        return "insert", "single"
    if bearing.features.is_capped and bearing.family in (Family.SELF_ALIGNING, Family.SPHERICAL):
        return bearing.family.value, "sealed"
    if bearing.family is Family.DEEP_GROOVE and bearing.rows > 1:
        return bearing.family.value, "double row"
    return bearing.family.value, bearing.arrangement.value


@worksheet_function(source=f"{HANDBOOK}, Table 15.4; SKF, Rolling bearings, 17000; FYH, Ball Bearing Units")
def misalignment(bearing: Bearing, series: CylindricalSeries | None = None) -> Misalignment:
    """The misalignment of its rings that a bearing type stands without losing life.

    From the table, which gives slopes; angle = arctan(slope). Where it gives one figure, both ends are equal.
    An insert swivels in its housing, which takes up an error of mounting but no wobble of the shaft.

    >>> misalignment("deep groove", "slope")
    0.001
    """
    kind, case = _table_entry(bearing, series)
    row = published("misalignment").row(bearing=kind, case=case)
    slope = 1 / step("Slope, 1 in", row["one_in"], how=f"{kind}, {case}")
    slope_max = 1 / row["at_most_one_in"]
    return Misalignment(
        angle=np.degrees(np.arctan(slope)),
        angle_max=np.degrees(np.arctan(slope_max)),
        slope=slope,
        slope_max=slope_max,
    )
