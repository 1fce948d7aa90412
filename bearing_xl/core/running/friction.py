"""Friction torque by the handbook's coefficient, and the heat that a torque makes."""

import math
from typing import Annotated

from bearing_xl.bearings.api import Bearing, Bore, Family
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Load, Torque
from bearing_xl.tables.published import published

_LIKE = {Family.DOUBLE_ROW_ANGULAR: Family.ANGULAR_CONTACT}


class FrictionTorque(Record):
    min: Annotated[FloatArray, Quantity("Torque at the lowest friction coefficient", "N·mm")]
    mean: Annotated[FloatArray, Quantity("Torque at the middle of the range", "N·mm")]
    max: Annotated[FloatArray, Quantity("Torque at the highest friction coefficient", "N·mm")]


@worksheet_function(source=f"{HANDBOOK}, eq. 11.1 and Table 11.1")
def friction_torque(
    P: Load,
    bore: Bore,
    bearing: Bearing = default("deep groove"),
    friction: Annotated[
        FloatArray, Quantity("Friction coefficient, in place of the table's", above=0, at_most=0.2)
    ]
    | None = None,
) -> FrictionTorque:
    """Rough friction torque of a bearing, from the range of friction coefficients for its type.

    M = μ · P · d / 2.

    An estimate for normal load, speed and lubrication, without contact seals. At light load or high speed
    the lubricant's drag rules and this is far too low. Use it only for a first guess: BRG_FRICTION is the
    fuller model, and BRG_PALMGREN_TORQUE the one behind thermal speed ratings.

    >>> friction_torque(3_200, 40, "max")
    96.0
    """
    bearing.require_size(bore=bore)
    low, high = _coefficients(bearing) if friction is None else (friction, friction)
    lever = P * bore / 2
    return FrictionTorque(min=low * lever, mean=(low + high) / 2 * lever, max=high * lever)


@worksheet_function(source=f"{HANDBOOK}, eq. 11.1")
def friction_coefficient(
    torque: Torque, P: Load, bore: Bore
) -> Annotated[FloatArray, Quantity("Friction coefficient μ")]:
    """The friction coefficient that a measured torque amounts to.

    μ = 2 M / (P · d).

    >>> friction_coefficient(96, 3_200, 40)
    0.0015
    """
    return 2 * torque / (P * bore)


@worksheet_function(source=f"{HANDBOOK}, eq. 11.2")
def friction_heat(
    torque: Torque, n: Annotated[FloatArray, Quantity("Speed", "r/min", at_least=0)]
) -> Annotated[FloatArray, Quantity("Heat Q", "kW")]:
    """The heat that a friction torque makes, which is the power lost.

    Q = M · 2π n / 60 · 10⁻⁶. The handbook rounds the constant to 0.105 · 10⁻⁶.

    >>> round(friction_heat(1_000, 3_000), 4)
    0.3142
    """
    return torque * n * math.pi / 30e6


def require_cage(bearing: Bearing) -> None:
    if bearing.features.is_full_complement:
        raise BearingError(
            "the factors are for bearings with a cage, and a full complement has more friction", CellError.NA
        )


def warn_of_seal_drag(bearing: Bearing) -> None:
    warn(
        bearing.features.has_contact_seal,
        "the drag of the contact seals is not included, and may exceed this torque",
    )


def _coefficients(bearing: Bearing) -> tuple[float, float]:
    if bearing.family in (Family.BALL, Family.ROLLER):
        raise BearingError(f'"{bearing}" is not enough; name the type, such as "deep groove" or "tapered"')
    require_cage(bearing)
    warn_of_seal_drag(bearing)
    family = Family.THRUST_ROLLER if bearing.is_thrust and bearing.is_roller else bearing.family
    row = published("friction_coefficients").row(bearing=_LIKE.get(family, family).value)
    return step("μ min", row["min"]), step("μ max", row["max"])
