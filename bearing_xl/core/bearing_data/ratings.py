"""Load ratings of a bearing whose internal geometry is known."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import (
    Bearing,
    ElementDiameter,
    Elements,
    Family,
    PitchDiameter,
    Rating,
    StaticRating,
    own,
)
from bearing_xl.bearings.iso_ratings import RollingSet
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)

Angle: TypeAlias = Annotated[
    FloatArray, own("angle", help="Contact angle, unless the bearing's type says it")
]
RollerLength: TypeAlias = Annotated[FloatArray, own("length")]
Rows: TypeAlias = Annotated[
    FloatArray, Quantity("Number of rows; left out, as the type has them", at_least=1, at_most=8, whole=True)
]

_LONGEST_ROLLER = 2.5  # diameters
_PAST_THE_TABLE = "Dw·cos α/Dpw = {gamma:.3f} lies outside the standard's table"


@worksheet_function(source="ISO 281:2007; ISO/TR 1281-1:2008, clause 4")
def dynamic_rating(
    elements: Elements,
    element_diameter: ElementDiameter,
    pitch_diameter: PitchDiameter,
    bearing: Bearing = default("deep groove"),
    angle: Angle | None = None,
    length: RollerLength | None = None,
    rows: Rows | None = None,
) -> Rating:
    """Basic dynamic load rating C from a bearing's internal geometry: radial, or axial for a thrust bearing.

    Balls: C = bm·fc·(i cos α)^0.7·Z^(2/3)·Dw^1.8, with 3.647·Dw^1.4 above 25.4 mm. Rollers:
    C = bm·fc·(i·Lwe·cos α)^(7/9)·Z^(3/4)·Dw^(29/27). For a thrust bearing the term in α is multiplied by
    tan α, and is 1 at 90°.

    It holds for good bearing steel, grooves no wider than 0.52·Dw (inner) and 0.53·Dw (outer), no filling
    slot, and machined rings. A pair is rated as a whole. Makers often publish more than ISO 281 gives.

    >>> round(dynamic_rating(9, 7.94, 39.04), -2)
    14000.0
    """
    rolling = _rolling_set(elements, element_diameter, pitch_diameter, bearing, angle, length, rows)
    step("bm", rolling.bm, how="factor for today's steel and manufacture")
    fc = step("fc", rolling.fc)
    require((fc > 0) & (rolling.gamma <= 0.4), _PAST_THE_TABLE, CellError.NA, gamma=rolling.gamma)
    return array_of(rolling.dynamic_rating)


@worksheet_function(source="ISO 76:2006")
def static_rating(
    elements: Elements,
    element_diameter: ElementDiameter,
    pitch_diameter: PitchDiameter,
    bearing: Bearing = default("deep groove"),
    angle: Angle | None = None,
    length: RollerLength | None = None,
    rows: Rows | None = None,
) -> StaticRating:
    """Basic static load rating C0 from a bearing's internal geometry: radial, or axial for a thrust bearing.

    Balls: C0 = f0·i·Z·Dw²·cos α. Rollers: C0 = 44·(1 − Dw·cos α/Dpw)·i·Z·Lwe·Dw·cos α. A thrust bearing has
    sin α for the last cos α, and 220 for 44.

    It holds for grooves no wider than 0.52·Dw (inner) and 0.53·Dw (outer). A pair is rated as a whole.

    >>> round(static_rating(27, 7.5, 82.076, "angular contact 40"))
    18731
    """
    rolling = _rolling_set(elements, element_diameter, pitch_diameter, bearing, angle, length, rows)
    if not bearing.is_roller:
        _f0(rolling)
    return array_of(rolling.static_rating)


@worksheet_function(source="ISO 76:2006, Table 1")
def f0(
    element_diameter: ElementDiameter,
    pitch_diameter: PitchDiameter,
    bearing: Bearing = default("deep groove"),
    angle: Angle | None = None,
) -> Annotated[FloatArray, Quantity("Factor f0")]:
    """Factor f0 of a ball bearing from its geometry, for the static rating and for BRG_PR.

    f0 is read from ISO 76's table at Dw·cos α/Dpw, linearly between its rows.

    >>> round(f0(12, 60), 1)
    14.0
    """
    if bearing.is_roller:
        raise BearingError(f"f0 is a factor of ball bearings, and {bearing} has rollers", CellError.NA)
    return _f0(_rolling_set(array_of(3.0), element_diameter, pitch_diameter, bearing, angle, None, None))


def _f0(rolling: RollingSet) -> FloatArray:
    factor = array_of(rolling.f0)
    require(factor > 0, _PAST_THE_TABLE, CellError.NA, gamma=rolling.gamma)
    return step("f0", factor)


def _rolling_set(
    elements: FloatArray,
    diameter: FloatArray,
    pitch: FloatArray,
    bearing: Bearing,
    angle: FloatArray | None,
    length: FloatArray | None,
    rows: FloatArray | None,
) -> RollingSet:
    if bearing.family is Family.MAGNETO:
        raise BearingError("the rating factors of magneto bearings are not built in", CellError.NA)
    require(
        diameter <= pitch * np.sin(np.pi / elements) * (1 + 1e-9),
        "{elements} elements of {diameter} mm do not fit on a pitch circle of {pitch} mm",
        elements=elements,
        diameter=diameter,
        pitch=pitch,
    )
    if bearing.is_roller != (length is not None):
        problem = (
            "needs the length of its rollers" if bearing.is_roller else "has balls, which have no length"
        )
        raise BearingError(f"the type {bearing} {problem}")
    if length is not None:
        warn(length > _LONGEST_ROLLER * diameter, "rollers longer than 2.5 diameters carry less than this")
    if rows is None:
        has_two = bearing.traits.has_opposed_rows and bearing.family is not Family.FOUR_POINT
        rows = array_of(2.0 if has_two else float(bearing.rows))
    # Two opposed thrust bearings carry a load in turn, never together.
    rows = rows * (1 if bearing.is_thrust and bearing.is_opposed_pair else bearing.count)
    if bearing.is_thrust:
        require(rows == 1, "a thrust bearing is rated here for one row", CellError.NA)
    rolling = RollingSet(
        bearing.family,
        elements,
        diameter,
        pitch,
        _angle(bearing, angle),
        rows,
        np.nan if length is None else length,
    )
    step("i", rolling.rated_rows, how="rows that are rated")
    step("γ", rolling.gamma, how="Dw·cos α/Dpw")
    return rolling


def _angle(bearing: Bearing, given: FloatArray | None) -> FloatArray:
    if given is None:
        known = bearing.angle if bearing.angle is not None else bearing.traits.fixed_angle
        given = bearing.fill("angle", None if known is None else array_of(known, np.float64))
    if given is None:
        raise BearingError(f"the type {bearing} needs its contact angle")
    low, high = (45, 90) if bearing.is_thrust else (0, 45)
    require(
        (low <= given) & (given <= high),
        "the contact angle of this type lies between {low}° and {high}°, not at {angle}°",
        low=low,
        high=high,
        angle=given,
    )
    return given
