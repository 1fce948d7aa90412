"""Dynamic and static equivalent loads of thrust bearings."""

import math
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.declare.api import (
    BearingError,
    BoolArray,
    Cause,
    CellError,
    Flag,
    FloatArray,
    Quantity,
    default,
    exceeds,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, RadialLoad

BothWays: TypeAlias = Annotated[
    bool, Flag("Whether it is a double direction bearing; an opposed pair counts as one")
]
_SPHERICAL_LIMIT = 0.55


@worksheet_function(source="ISO 281:2007")
def pa(
    Fr: RadialLoad,
    Fa: AxialLoad,
    bearing: Bearing = default("thrust ball"),
    double_direction: BothWays = default("no"),
) -> Annotated[FloatArray, Quantity("Equivalent dynamic axial load Pa", "N")]:
    """Equivalent dynamic load of a thrust bearing.

    Pa = Fa at a contact angle of 90°, where no radial load can be carried. Spherical roller thrust bearings:
    Pa = Fa + 1.2·Fr, for Fr up to 0.55·Fa. With an angle ("angular contact thrust 60"): Pa = X·Fr + Y·Fa.

    A single direction bearing with an angle needs Fa/Fr above e: 1.25 tan α (balls), 1.5 tan α (rollers).

    >>> pa(10_000, 50_000, "spherical roller thrust")
    62000.0
    """
    angle = _inclination(Fr, Fa, bearing, "BRG_PR")
    if angle is None:
        return Fa + 1.2 * Fr
    tan, sin = math.tan(angle), math.sin(angle)
    e = step("e", (1.5 if bearing.is_roller else 1.25) * tan)
    above_e = exceeds(Fa, e * Fr) | (Fr == 0)
    if not (double_direction or bearing.is_opposed_pair):
        _require_radial_share(above_e, Fr, Fa, 1 / e, bearing)
    if bearing.is_roller:
        X, X_below, Y_below = tan, 1.5 * tan, 0.67
    else:
        X, X_below, Y_below = e * (1 - 2 / 3 * sin), 20 / 13 * tan * (1 - sin / 3), 10 / 13 * (1 - sin / 3)
    return step("X", np.where(above_e, X, X_below)) * Fr + step("Y", np.where(above_e, 1.0, Y_below)) * Fa


@worksheet_function(source="ISO 76:2006")
def p0a(
    Fr: RadialLoad,
    Fa: AxialLoad,
    bearing: Bearing = default("thrust ball"),
    double_direction: BothWays = default("no"),
) -> Annotated[FloatArray, Quantity("Equivalent static axial load P0a", "N")]:
    """Equivalent static load of a thrust bearing.

    P0a = Fa at a contact angle of 90°, where no radial load can be carried. Spherical roller thrust bearings:
    P0a = Fa + 2.7·Fr, for Fr up to 0.55·Fa. With an angle: P0a = Fa + 2.3·Fr·tan α.

    For a single direction bearing with an angle, this holds to Fr/Fa = 0.44 cot α, and less safely to
    0.67 cot α.

    >>> p0a(10_000, 50_000, "spherical roller thrust")
    77000.0
    """
    angle = _inclination(Fr, Fa, bearing, "BRG_P0R")
    if angle is None:
        return Fa + 2.7 * Fr
    tan = math.tan(angle)
    if not (double_direction or bearing.is_opposed_pair):
        _require_radial_share(~exceeds(Fr * tan, 0.67 * Fa), Fr, Fa, 0.67 / tan, bearing)
        warn(exceeds(Fr * tan, 0.44 * Fa), "Fr/Fa is above 0.44 cot α, where P0a is less conservative")
    return Fa + step("X0", 2.3 * tan, how="2.3 tan α") * Fr


def _inclination(Fr: FloatArray, Fa: FloatArray, bearing: Bearing, radial_function: str) -> float | None:
    """The contact angle in radians. Without one below 90°, None, and Fr is held to what the type allows."""
    if not bearing.is_thrust:
        raise BearingError(
            f'{bearing} is not a thrust bearing; use {radial_function}, or a type such as "thrust ball"',
            CellError.NUM,
        )
    if bearing.angle is not None and bearing.angle < 90:
        return math.radians(bearing.angle)
    if bearing.angle is None and bearing.family is Family.THRUST_SPHERICAL:
        _require_radial_share(~exceeds(Fr, _SPHERICAL_LIMIT * Fa), Fr, Fa, _SPHERICAL_LIMIT, bearing)
    elif bearing.angle is None and bearing.family is Family.THRUST_ANGULAR:
        require(
            Fr == 0,
            'under a radial load, this type needs its contact angle, as in "angular contact thrust 60"',
            CellError.VALUE,
            Cause.MISSING_FIGURE,
        )
    else:
        require(
            Fr == 0,
            "{bearing} cannot carry a radial load, and Fr is {Fr} N",
            CellError.NUM,
            Cause.CANNOT_CARRY,
            bearing=bearing,
            Fr=Fr,
        )
    return None


def _require_radial_share(
    within: BoolArray, Fr: FloatArray, Fa: FloatArray, share: float, bearing: Bearing
) -> None:
    require(
        within,
        "the radial load of {Fr} N is too large for Fa = {Fa} N: the limit of {bearing} is {share:.3g}·Fa",
        CellError.NUM,
        Cause.CANNOT_CARRY,
        Fr=Fr,
        Fa=Fa,
        share=share,
        bearing=bearing,
    )
