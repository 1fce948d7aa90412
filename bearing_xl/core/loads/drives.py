"""The forces that gears, chains and belts put on a shaft."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Power, Speed, Torque
from bearing_xl.tables.published import published

# N·mm for each kW at 1 r/min. The handbooks round twice this to 19.1 × 10⁶.
_TORQUE_PER_POWER = 30e6 / np.pi
# Gates' friction of a belt in its groove, for each radian of wrap.
_V_BELT_GRIP = 0.5123
_DRIVES = {
    "chain": ["roller chain"],
    "V-belt": ["vee belt"],
    "timing belt": ["toothed belt", "synchronous belt"],
    "flat belt with tensioner": ["flat belt with tension pulley"],
    "flat belt": [],
}
_CONDITIONS = {
    "no shock": ["almost no shock", "smooth"],
    "light shock": [],
    "heavy shock": ["strong shock"],
    "precision gears": ["ground gears"],
    "ordinary gears": ["machined gears"],
    **_DRIVES,
}

WheelDiameter: TypeAlias = Annotated[FloatArray, Quantity("Pitch diameter of the gear", "mm", above=0)]
PressureAngle: TypeAlias = Annotated[
    FloatArray, Quantity("Normal pressure angle α", "°", above=0, at_most=45)
]
HelixAngle: TypeAlias = Annotated[
    FloatArray, Quantity("Helix or spiral angle β; 0 for straight teeth", "°", at_least=0, at_most=60)
]
LoadFactor: TypeAlias = Annotated[
    FloatArray, Quantity("Factor on all the forces, such as fw · fg (see BRG_LOAD_FACTOR)", above=0)
]
TangentialForce: TypeAlias = Annotated[FloatArray, Quantity("Tangential force", "N")]
Role: TypeAlias = Annotated[
    str, Choice("Whether this gear drives or is driven", {"driving": ["driver"], "driven": []})
]
Hand: TypeAlias = Annotated[
    str, Choice("Hand of this gear's teeth", {"right": ["right hand", "RH"], "left": ["left hand", "LH"]})
]
Rotation: TypeAlias = Annotated[
    str,
    Choice(
        "Rotation of this gear, seen from its large end (from either end of a helical gear)",
        {"clockwise": ["CW"], "counterclockwise": ["CCW", "anticlockwise"]},
    ),
]


class FactorRange(Record):
    min: Annotated[FloatArray, Quantity("Lowest factor")]
    max: Annotated[FloatArray, Quantity("Highest factor")]


class GearForces(Record):
    Kt: TangentialForce
    Ks: Annotated[FloatArray, Quantity("Separating force, positive from the mesh towards the axis", "N")]
    Ka: Annotated[FloatArray, Quantity("Axial force", "N")]
    Kr: Annotated[FloatArray, Quantity("Resultant of Kt and Ks, at right angles to the shaft", "N")]


class BeltForces(Record):
    Kt: TangentialForce
    fb: Annotated[FloatArray, Quantity("Chain or belt factor used")]
    Kr: Annotated[FloatArray, Quantity("Radial load on the shaft", "N")]


@worksheet_function(source=f"{HANDBOOK}, eq. 7.1, Tables 7.1 and 7.2; {HCH}")
def load_factor(
    condition: Annotated[str, Choice("Amount of shock, quality of gears or kind of drive", _CONDITIONS)],
) -> FactorRange:
    """Range of the factor from calculated to actual load: for shock (fw), gears (fg), chains and belts (fb).

    K = f · Kc, where Kc is the calculated load. Factors of different kinds multiply.

    >>> load_factor("light shock", "max")
    1.5
    """
    row = published("shaft_load_factors").row(condition=condition)
    return FactorRange(min=row["min"], max=row["max"])


@worksheet_function(source=f"{HANDBOOK}, eq. 7.2 and 7.3")
def shaft_torque(power: Power, n: Speed) -> Torque:
    """The torque that carries a power at a speed, in N·mm.

    T = 60·10⁶ · H / (2π·n)

    >>> round(shaft_torque(150, 2_000))
    716197
    """
    return _TORQUE_PER_POWER * power / n


@worksheet_function(source=f"{HANDBOOK}, eq. 7.2 and 7.3")
def shaft_power(torque: Torque, n: Speed) -> Power:
    """The power of a torque at a speed, for the gear and belt functions when the torque is what you know.

    H = 2π·n·T / (60·10⁶)

    >>> round(shaft_power("716.2 N·m", 2_000), 1)
    150.0
    """
    return torque * n / _TORQUE_PER_POWER


@worksheet_function(source=f"{HANDBOOK}, eq. 7.2 to 7.7")
def gear_forces(
    power: Power,
    n: Speed,
    pitch_diameter: WheelDiameter,
    pressure_angle: PressureAngle = default(20),
    helix_angle: HelixAngle = default(0),
    factor: LoadFactor = default(1),
    role: Role = default("driving"),
    hand: Hand | None = None,
    rotation: Rotation | None = None,
) -> GearForces:
    """Forces on a spur or helical gear.

    Kt = 2·T / Dp; Ks = Kt · tan α / cos β; Ka = Kt · tan β; Kr = √(Kt² + Ks²).

    Kt acts against the rotation of a driving gear, and with that of a driven one. Given hand and rotation,
    Ka is positive towards the end from which the rotation is seen; without them it is a magnitude.

    >>> round(gear_forces(150, 2_000, 150, "Kt"))
    9549
    """
    Kt = _tangential_force(power, n, pitch_diameter, factor)
    unsigned = hand is None and rotation is None
    sense = 1 if unsigned else _thrust_sense(helix_angle, role, hand, rotation)
    return _tooth_forces(Kt, pressure_angle, sense * helix_angle, np.zeros_like(Kt))


@worksheet_function(source=f"{HCH}, load on bevel gears")
def bevel_forces(
    power: Power,
    n: Speed,
    pitch_diameter: WheelDiameter,
    cone_angle: Annotated[FloatArray, Quantity("Pitch cone angle δ of this gear", "°", above=0, at_most=90)],
    pressure_angle: PressureAngle = default(20),
    helix_angle: HelixAngle = default(0),
    factor: LoadFactor = default(1),
    role: Role | None = None,
    hand: Hand | None = None,
    rotation: Rotation | None = None,
) -> GearForces:
    """Forces on a straight or spiral bevel gear.

    Kt = 2·T / Dpm; Ks = Kt · (tan α · cos δ / cos β ± tan β · sin δ);
    Ka = Kt · (tan α · sin δ / cos β ∓ tan β · cos δ).

    The upper signs hold for a driving gear that is right-handed and turns clockwise; each change of role,
    hand or rotation swaps them, so a spiral gear needs all three. Positive Ka pushes the gear towards its
    large end, out of mesh.

    Args:
        pitch_diameter: Mean pitch diameter, at the middle of the face

    >>> round(bevel_forces(150, 2_000, 150, 30, "Ka"))
    1738
    """
    Kt = _tangential_force(power, n, pitch_diameter, factor)
    sense = _thrust_sense(helix_angle, role, hand, rotation)
    return _tooth_forces(Kt, pressure_angle, sense * helix_angle, cone_angle)


@worksheet_function(
    source=f"{HANDBOOK}, eq. 7.8 and 7.9, Table 7.2; Gates, PowerGrip GT Belt Drives; Optibelt, Technical "
    "Manual for V-Belt Drives"
)
def belt_force(
    power: Power,
    n: Speed,
    pitch_diameter: WheelDiameter,
    drive: Annotated[str, Choice("Kind of drive", _DRIVES)],
    fb: Annotated[FloatArray, Quantity("Chain or belt factor, in place of the table's", at_least=1)]
    | None = None,
    factor: LoadFactor = default(1),
    wrap: Annotated[
        FloatArray, Quantity("Angle of wrap on the smaller pulley", "°", at_least=60, at_most=180)
    ]
    | None = None,
    tension: Annotated[FloatArray, Quantity("Static tension in each span of one belt", "N", above=0)]
    | None = None,
    belts: Annotated[FloatArray, Quantity("Number of belts with that tension", at_least=1, whole=True)]
    | None = None,
) -> BeltForces:
    """Forces on a pulley or sprocket, with the belt's or chain's tension.

    Kt = 2·T / Dp; Kr = fb · Kt. Unless given, fb is the highest of its range for that kind of drive.

    A measured tension T is the surest: Kr = 2·z·T·sin(θ/2), with a wrap θ of 180° unless you give it. From
    the wrap alone, a V-belt's spans have S1/S2 = exp(0.5123·θ) and S1 − S2 = Kt, as Gates has it; give the
    design power then. Optibelt's own formula gives about a third less.

    Args:
        pitch_diameter: Pitch diameter of the pulley or sprocket
        factor: Further factor on the forces, such as fw (see BRG_LOAD_FACTOR)

    >>> round(belt_force(15, 1_450, 200, "V-belt", "Kr"))
    1976
    """
    Kt = _tangential_force(power, n, pitch_diameter, factor)
    if fb is not None and (wrap is not None or tension is not None):
        raise BearingError("give fb, or else the wrap or the tension", cause=Cause.CONTRADICTION)
    if tension is not None:
        both_spans = 2 * factor * tension * (1 if belts is None else belts)
        warn(both_spans <= Kt, "so low a tension cannot carry this power")
        Kr = both_spans * (1 if wrap is None else np.sin(np.radians(wrap) / 2))
        return BeltForces(Kt=Kt, fb=Kr / Kt, Kr=Kr)
    if belts is not None or (wrap is not None and drive != "V-belt"):
        raise BearingError("give the tension; without it, only the wrap of a V-belt can be used")
    if wrap is not None:
        ratio = step("S1/S2", np.exp(_V_BELT_GRIP * np.radians(wrap)))
        fb = np.sqrt(ratio**2 + 1 - 2 * ratio * np.cos(np.radians(wrap))) / (ratio - 1)
    if fb is None:
        fb = array_of(published("shaft_load_factors").row(condition=drive)["max"])
    return BeltForces(Kt=Kt, fb=fb, Kr=fb * Kt)


def _tangential_force(
    power: FloatArray, n: FloatArray, diameter: FloatArray, factor: FloatArray
) -> FloatArray:
    torque: FloatArray = shaft_torque(power, n)
    return factor * 2 * torque / diameter


def _thrust_sense(helix_angle: FloatArray, role: str | None, hand: str | None, rotation: str | None) -> int:
    """1 if the slant of the teeth pushes the gear towards the viewer, −1 if away."""
    given = {"role": role, "hand": hand, "rotation": rotation}
    if missing := [name for name, value in given.items() if value is None]:
        require(
            helix_angle == 0,
            f"with a helix angle, the direction of the forces needs {' and '.join(missing)}",
            CellError.VALUE,
        )
        return 1
    swaps = (role == "driven") + (hand == "left") + (rotation == "counterclockwise")
    return step("Sign of the helix's thrust", 1 if swaps % 2 else -1, how=f"{role}, {hand} hand, {rotation}")


def _tooth_forces(
    Kt: FloatArray, pressure_angle: FloatArray, signed_helix_angle: FloatArray, cone_angle: FloatArray
) -> GearForces:
    beta, delta = np.radians(signed_helix_angle), np.radians(cone_angle)
    off_cone = Kt * np.tan(np.radians(pressure_angle)) / np.cos(beta)
    along_cone = Kt * np.tan(beta)
    Ks = off_cone * np.cos(delta) - along_cone * np.sin(delta)
    Ka = off_cone * np.sin(delta) + along_cone * np.cos(delta)
    return GearForces(Kt=Kt, Ks=Ks, Ka=Ka, Kr=np.hypot(Kt, Ks))
