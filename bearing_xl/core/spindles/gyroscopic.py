"""The gyroscopic moment on the balls of a fast angular contact bearing."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing, ContactAngle, ElementDiameter, Elements, PitchDiameter
from bearing_xl.core.sources import PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Speed

_DENSITIES = {"steel": 7.8, "ceramic": 3.2, "silicon nitride": 3.2}
_KG_PER_MM3 = 1e-6
_M_PER_MM = 1e-3
_RAD_S_PER_RPM = np.pi / 30


class Gyroscopic(Record):
    moment: Annotated[FloatArray, Quantity("Gyroscopic moment on one ball", "N·mm")]
    centrifugal_force: Annotated[FloatArray, Quantity("Centrifugal force of one ball", "N")]
    axis_angle: Annotated[FloatArray, Quantity("Angle β of the ball's axis to the shaft", "°")]
    ball_speed: Annotated[FloatArray, Quantity("Speed of a ball about its own axis", "r/min")]
    cage_speed: Annotated[FloatArray, Quantity("Speed of the balls about the shaft", "r/min")]
    ball_load: Annotated[
        FloatArray, Quantity("Estimate of the ball load that holds the moment; needs friction", "N")
    ]
    preload: Annotated[
        FloatArray, Quantity("Estimate of the axial load that gives it; needs friction and elements", "N")
    ]


@worksheet_function(source=f"{PRECISION}, §2.3, Gyratory sliding; the kinematics of rolling without slip")
def gyroscopic_moment(
    n: Speed,
    element_diameter: ElementDiameter,
    pitch_diameter: PitchDiameter,
    angle: ContactAngle,
    material: Annotated[
        FloatArray,
        Quantity("Material of the balls, or its density", "g/cm³", at_least=1, at_most=20, words=_DENSITIES),
    ] = default("steel"),
    friction: Annotated[
        FloatArray, Quantity("Coefficient of sliding friction between ball and raceway", above=0, at_most=1)
    ]
    | None = None,
    elements: Elements | None = None,
    axis_angle: Annotated[FloatArray, Quantity("Angle β", "°", at_least=0, at_most=90)] | None = None,
    bearing: Bearing | None = None,
) -> Gyroscopic:
    """The gyroscopic moment on each ball of an angular contact bearing, and the load that stops it sliding.

    M = m · Dw² / 10 · ωb · ωc · sin β. With γ = Dw cos α / dm: ωc = ω (1 − γ) / 2 and
    ωb = ω · dm (1 − γ²) / (2 Dw cos(α − β)). Both contacts hold the ball while Q ≥ M / (μ · Dw), which takes
    an axial load of Z · Q · sin α.

    The inner ring turns, and both contact angles are taken as α, although centrifugal force spreads them at
    high speed. The densities are typical: 7.8 g/cm³ for steel, 3.2 for silicon nitride.

    Args:
        n: Speed of the inner ring
        axis_angle: Angle β of the ball's axis; omitted, that of outer ring control, as at high speed:
            tan β = sin α / (cos α + Dw / dm)
        bearing: The bearing; if its designation says ceramic balls, they take the place of steel

    >>> round(gyroscopic_moment(10_000, 10, 100, 25, "moment"), 1)
    39.1
    """
    if bearing and bearing.is_roller:
        raise BearingError(f"this moment is that of balls, and {bearing} has rollers", CellError.NA)
    if bearing and bearing.features.is_ceramic:
        material = np.where(material == _DENSITIES["steel"], _DENSITIES["ceramic"], material)
    problem = "element_diameter = {ball} mm must be below pitch_diameter = {pitch} mm"
    require(element_diameter < pitch_diameter, problem, ball=element_diameter, pitch=pitch_diameter)
    ratio, alpha = element_diameter / pitch_diameter, np.radians(angle)
    if elements is not None:
        fit = ratio <= np.sin(np.pi / elements)
        require(fit, "{count} balls of this size do not fit on the pitch circle", count=elements)
    beta = np.arctan2(np.sin(alpha), np.cos(alpha) + ratio) if axis_angle is None else np.radians(axis_angle)
    require(abs(alpha - beta) < np.pi / 2, "a ball cannot roll about the line through its own contacts")
    gamma = step("γ", ratio * np.cos(alpha))
    cage_speed = n * (1 - gamma) / 2
    ball_speed = n * (1 - gamma**2) / (2 * ratio * np.cos(alpha - beta))
    orbit = step("ωc", cage_speed * _RAD_S_PER_RPM, "rad/s")
    spin = step("ωb", ball_speed * _RAD_S_PER_RPM, "rad/s")
    mass = step("m", material * _KG_PER_MM3 * np.pi / 6 * element_diameter**3, "kg")
    inertia = step("k", mass * element_diameter**2 / 10, "kg·mm²", "m · Dw² / 10")
    moment = _M_PER_MM * inertia * spin * orbit * np.sin(beta)
    ball_load = moment / (element_diameter * (np.nan if friction is None else friction))
    return Gyroscopic(
        moment=moment,
        centrifugal_force=_M_PER_MM * mass * pitch_diameter / 2 * orbit**2,
        axis_angle=np.degrees(beta),
        ball_speed=ball_speed,
        cage_speed=cage_speed,
        ball_load=ball_load,
        preload=ball_load * np.sin(alpha) * (np.nan if elements is None else elements),
    )
