"""A bearing's internal geometry as functions take it: the user's figures, else the generic estimate."""

from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.generic import groove_ratios
from bearing_xl.bearings.kinds import GENERIC_ESTIMATE, BearingType, Family
from bearing_xl.core.clearance.groups import clearance
from bearing_xl.core.contact.row import MATERIALS, Row
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    Flag,
    FloatArray,
    ObjectArray,
    Quantity,
    Text,
    array_of,
    objects,
    require,
    step,
    warn,
)

MICRONS = 1000  # in a millimetre
_ELSE = f"; left out, a {GENERIC_ESTIMATE}"

Count: TypeAlias = Annotated[
    FloatArray, Quantity(f"Number of rolling elements in one row{_ELSE}", at_least=3, whole=True)
]
Diameter: TypeAlias = Annotated[FloatArray, Quantity(f"Diameter of a ball or roller{_ELSE}", "mm", above=0)]
Pitch: TypeAlias = Annotated[FloatArray, Quantity(f"Pitch diameter, about (d + D) / 2{_ELSE}", "mm", above=0)]
Angle: TypeAlias = Annotated[
    FloatArray,
    Quantity("Contact angle without load, unless the bearing says it", "°", at_least=0, at_most=90),
]
RollerLength: TypeAlias = Annotated[
    FloatArray, Quantity(f"Effective length of a roller{_ELSE}", "mm", above=0)
]
InnerGroove: TypeAlias = Annotated[
    FloatArray, Quantity(f"Inner groove radius over ball diameter, as 0.52{_ELSE}", above=0.5, at_most=1)
]
OuterGroove: TypeAlias = Annotated[
    FloatArray, Quantity(f"Outer groove radius over ball diameter, as 0.53{_ELSE}", above=0.5, at_most=1)
]
Play: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        "Radial clearance of a deep groove bearing, which sets its contact angle; left out, the middle of "
        "the designation's group",
        "µm",
        at_least=0,
    ),
]
Material: TypeAlias = Annotated[
    str,
    Choice(
        "Material of the rolling elements; left out, steel unless the designation says ceramic",
        {"steel": [], "ceramic": ["silicon nitride", "Si3N4", "hybrid"]},
    ),
]
ConstantAngle: TypeAlias = Annotated[
    bool, Flag("TRUE keeps the contact angle from growing under load, as textbook formulas do")
]
Shoulder: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        f"Loaded shoulder's height above the groove's bottom, less chamfer; else, a {GENERIC_ESTIMATE}",
        "mm",
        above=0,
    ),
]
Source: TypeAlias = Annotated[ObjectArray, Text("Where the internal geometry comes from")]
Stress: TypeAlias = Annotated[FloatArray, Quantity("Highest contact stress", "MPa")]

DEEP_GROOVES = (Family.BALL, Family.DEEP_GROOVE)
_RADIAL = (*DEEP_GROOVES, Family.CYLINDRICAL, Family.NEEDLE, Family.ROLLER)
FLAT = (Family.THRUST_BALL, Family.THRUST_ROLLER, Family.THRUST_CYLINDRICAL, Family.THRUST_NEEDLE)
BARRELS = (Family.SPHERICAL, Family.THRUST_SPHERICAL, Family.TOROIDAL)
# Contact angles in degrees, and the shoulder's usable height over Dw at each. Up to 30° they are fitted to
# the permissible axial loads in NSK's Super Precision Bearings; that at 40° keeps 30°'s share of C0.
_SHOULDERS = ((15, 25, 30, 40), (0.165, 0.205, 0.21, 0.255))


@dataclass
class Internals:
    """What the user gave; None where it is left to the bearing."""

    bearing: BearingType
    elements: FloatArray | None = None
    element_diameter: FloatArray | None = None
    pitch_diameter: FloatArray | None = None
    angle: FloatArray | None = None
    length: FloatArray | None = None
    inner_groove: FloatArray | None = None
    outer_groove: FloatArray | None = None
    material: str | None = None
    radial_clearance: FloatArray | None = None

    def __post_init__(self) -> None:
        self._estimated = False
        self._assumed: list[str] = []

    def source(self) -> ObjectArray:
        """To be asked once the geometry has been used."""
        if self._estimated:
            return objects([f"{GENERIC_ESTIMATE} for {self.bearing.designation}"])
        but = f", with a {GENERIC_ESTIMATE} of {' and '.join(self._assumed)}" if self._assumed else ""
        return objects([f"your geometry{but}"])

    def figure(self, name: str) -> FloatArray:
        given: FloatArray | None = getattr(self, name)
        value = self.bearing.fill(name, given)
        if value is None and self.bearing.designation:
            raise BearingError(f"no geometry is built in for {self.bearing}; give {name}", CellError.NA)
        if value is None:
            raise BearingError(f"the type {self.bearing} needs {name}; give it, or a designation")
        self._estimated |= given is None
        return value

    def assume(self, name: str, given: FloatArray | None, typical: FloatArray, unit: str = "") -> FloatArray:
        """The user's figure, or else a typical one with its warning."""
        if given is not None:
            return given
        self._assumed.append(name)
        amount = f"{{value:.3g}} {unit}".strip()
        warn(True, f"{name} = {amount} is a {GENERIC_ESTIMATE}; confirm it with the maker's", value=typical)
        return step(name, typical, unit, GENERIC_ESTIMATE)

    def grooves(self, diameter: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The inner and outer groove radius in mm."""
        inner, outer = groove_ratios(self.bearing.family)
        return self._groove("inner_groove", inner) * diameter, self._groove("outer_groove", outer) * diameter

    def nominal_angle(self) -> FloatArray:
        """In radians; 0 for a deep groove bearing."""
        family, degrees = self.bearing.family, self.angle
        known = self.bearing.angle or (90.0 if family in FLAT else None)
        if degrees is None and (known or family in _RADIAL):
            degrees = array_of(known or 0.0)
        if degrees is None:
            degrees = self.figure("angle")
        if family not in (Family.BALL, Family.ROLLER):
            low, high = (45, 90) if self.bearing.is_thrust else (0, 60)
            problem = f"the contact angle of this type lies between {low}° and {high}°, not at {{angle}}°"
            require((low <= degrees) & (degrees <= high), problem, angle=degrees)
        return np.radians(degrees)

    def row(self, *, under_thrust: bool = False, constant_angle: bool = False) -> Row:
        """`under_thrust`, a deep groove bearing has the contact angle that its clearance allows."""
        if under_thrust:
            self._check_takes_thrust()
        count, diameter, pitch = map(self.figure, ("elements", "element_diameter", "pitch_diameter"))
        require(
            diameter <= pitch * np.sin(np.pi / count) * (1 + 1e-9),
            "{count} elements of {diameter} mm do not fit on a pitch circle of {pitch} mm",
            count=count,
            diameter=diameter,
            pitch=pitch,
        )
        material = self.material or ("ceramic" if self.bearing.ceramic else "steel")
        step("E", MATERIALS[material][0], "MPa", f"{material} rolling elements, between steel rings")
        grooves, length, angle = None, None, self.nominal_angle()
        if self.bearing.is_roller:
            length = self._roller_length()
        elif self.length is not None:
            raise BearingError(f'the type {self.bearing} has balls, which have no length; is it "roller"?')
        elif self.bearing.family is Family.SELF_ALIGNING:
            if self.outer_groove is not None:
                raise BearingError("a self-aligning bearing's outer raceway is a sphere; omit outer_groove")
            inner = self._groove("inner_groove", groove_ratios(self.bearing.family)[0])
            grooves = inner * diameter, (pitch / np.cos(angle) + diameter) / 2
        else:
            grooves = self.grooves(diameter)
            if under_thrust and self.bearing.family in DEEP_GROOVES and self.angle is None:
                angle = free_angle(self._play(), grooves[0] + grooves[1] - diameter)
        if under_thrust and (grooves is None or constant_angle):
            require(angle > 0, "at a constant contact angle of 0° the elements carry no axial load")
        return Row(count, diameter, pitch, angle, material, grooves, length, constant_angle)

    def _check_takes_thrust(self) -> None:
        family = self.bearing.family
        if family in (Family.CYLINDRICAL, Family.NEEDLE):
            raise BearingError(f"the raceways of a {family.value} bearing carry no axial load", CellError.NA)
        if family is Family.ROLLER and self.angle is None:
            raise BearingError("the type roller needs angle")
        if self.radial_clearance is not None and (family not in DEEP_GROOVES or self.angle is not None):
            raise BearingError("radial_clearance serves only a deep groove bearing whose angle is left out")

    def _roller_length(self) -> FloatArray:
        if self.inner_groove is not None or self.outer_groove is not None:
            raise BearingError(f"the type {self.bearing} has rollers, and no grooves")
        warn(
            self.bearing.family in BARRELS,
            "barrel rollers are taken as touching along their whole length; the real bearing is softer, and "
            "its contact stress higher",
        )
        return self.figure("length")

    def _groove(self, name: str, typical: float) -> FloatArray:
        return self.assume(name, getattr(self, name), array_of(typical), "× ball diameter")

    def _play(self) -> FloatArray:
        if self.radial_clearance is not None:
            return self.radial_clearance
        bore, group = self.bearing.fill("bore", None), self.bearing.clearance or "CN"
        if bore is None:
            raise BearingError(f"the type {self.bearing} needs radial_clearance or angle")
        limits = clearance(bore, group)
        middle = array_of((limits.min + limits.max) / 2)
        self._assumed.append("radial_clearance")
        warn(True, f"radial_clearance is taken as {{c}} µm, the middle of {group} before mounting", c=middle)
        return middle


def free_angle(radial_clearance: FloatArray, centres: FloatArray) -> FloatArray:
    """The contact angle of a deep groove bearing whose groove centres lie `centres` mm apart."""
    require_play_within_grooves(radial_clearance, 2 * centres)
    angle = 2 * np.arcsin(np.sqrt(radial_clearance / MICRONS / (4 * centres)))
    step("α0", np.degrees(angle), "°", "cos α0 = 1 − Δr / (2·(ri + re − Dw))")
    return angle


def typical_shoulder(angle: FloatArray | float) -> FloatArray:
    """An estimate of its height in ball diameters, from the nominal contact angle in radians."""
    return array_of(np.interp(np.degrees(angle), *_SHOULDERS))


def require_play_within_grooves(radial_clearance: FloatArray, most: FloatArray) -> None:
    require(
        radial_clearance < most * MICRONS,
        "radial_clearance = {c} µm must be below {most} µm, or the balls leave their grooves",
        c=radial_clearance,
        most=most * MICRONS,
    )


def warn_of_millimetres(name: str, microns: FloatArray) -> None:
    """Catalogues and drawings often give these lengths in mm."""
    doubt = f'{name} = {{value}} µm is very small; if you meant millimetres, write "{{value}} mm"'
    warn((microns != 0) & (np.abs(microns) < 0.5), doubt, value=microns)


def rows_of(bearing: BearingType) -> int:
    """Rows of one bearing. A four-point ball touches each ring twice, and counts as two."""
    two = (Family.DOUBLE_ROW_ANGULAR, Family.SELF_ALIGNING, Family.SPHERICAL, Family.FOUR_POINT)
    return 2 if bearing.family in two else bearing.rows


def refuse_set(bearing: BearingType) -> None:
    if bearing.set_code:
        raise BearingError(
            f"{bearing.set_code} is a set: use BRG_PRELOADED_SET, or name one of its bearings", CellError.NA
        )


def rows_in_thrust(bearing: BearingType) -> int:
    """Rows that share an axial load. Of opposed rows without preload, one carries it all."""
    refuse_set(bearing)
    alike = bearing.rows if bearing.family is Family.DEEP_GROOVE else 1
    return step(
        "i", alike * (1 if bearing.is_opposed_pair else bearing.count), how="rows that share the load"
    )


def warn_of_denting(stress: FloatArray, bearing: BearingType) -> FloatArray:
    """Hands the stress back. The limits are those of ISO 76's static ratings."""
    limit = 4000 if bearing.is_roller else 4600 if bearing.family is Family.SELF_ALIGNING else 4200
    warn(stress > limit, f"the contact stress of {{p:.0f}} MPa is above {limit} MPa: it dents", p=stress)
    return stress
