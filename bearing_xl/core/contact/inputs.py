"""A bearing's internal geometry as functions take it: the user's figures, else the generic estimate."""

from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE, Bearing, Family, Origin, own
from bearing_xl.core.clearance.groups import clearance
from bearing_xl.core.contact.row import MATERIALS, Row
from bearing_xl.declare.api import (
    BearingError,
    Cause,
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


def _or_estimate(name: str) -> Quantity:
    return own(name, help=f"{own(name).help}; left out, a {GENERIC_ESTIMATE}")


Count: TypeAlias = Annotated[FloatArray, _or_estimate("elements")]
Diameter: TypeAlias = Annotated[FloatArray, _or_estimate("element_diameter")]
Pitch: TypeAlias = Annotated[FloatArray, _or_estimate("pitch_diameter")]
Angle: TypeAlias = Annotated[
    FloatArray, own("angle", help="Contact angle without load, unless the bearing says it")
]
RollerLength: TypeAlias = Annotated[FloatArray, _or_estimate("length")]
InnerGroove: TypeAlias = Annotated[FloatArray, _or_estimate("inner_groove")]
OuterGroove: TypeAlias = Annotated[FloatArray, _or_estimate("outer_groove")]
InnerShoulder: TypeAlias = Annotated[FloatArray, _or_estimate("inner_shoulder")]
OuterShoulder: TypeAlias = Annotated[FloatArray, _or_estimate("outer_shoulder")]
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
Source: TypeAlias = Annotated[ObjectArray, Text("Where the internal geometry comes from")]
Stress: TypeAlias = Annotated[FloatArray, Quantity("Highest contact stress", "MPa")]

DEEP_GROOVES = (Family.BALL, Family.DEEP_GROOVE)

# Contact angles in degrees, and the shoulder's usable height over Dw at each. Up to 30° they are fitted to
# the permissible axial loads in NSK's Super Precision Bearings; that at 40° keeps 30°'s share of C0.
_SHOULDERS = ((15, 25, 30, 40), (0.165, 0.205, 0.21, 0.255))


@dataclass
class Internals:
    """What the user gave; None where it is left to the bearing."""

    bearing: Bearing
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
        self.is_estimated = False
        self._assumed: list[str] = []

    def source(self) -> ObjectArray:
        """To be asked once the geometry has been used."""
        if self.is_estimated:
            return objects([f"{GENERIC_ESTIMATE} for {self.bearing.number}"])
        but = f", with a {GENERIC_ESTIMATE} of {' and '.join(self._assumed)}" if self._assumed else ""
        return objects([f"your geometry{but}"])

    def figure(self, name: str) -> FloatArray:
        given: FloatArray | None = getattr(self, name)
        value = self.bearing.fill(name, given)
        if value is None and self.bearing.designation:
            raise BearingError(f"no geometry is built in for {self.bearing}; give {name}", CellError.NA)
        if value is None:
            raise BearingError(f"the type {self.bearing} needs {name}; give it, or a designation")
        self.is_estimated |= given is None and self.bearing.figures_of_one[name].origin is Origin.ESTIMATE
        return value

    def assume(self, name: str, given: FloatArray | None, typical: FloatArray, unit: str = "") -> FloatArray:
        """The user's figure, or else a typical one with its warning."""
        if (given := self.bearing.fill(name, given)) is not None:
            return given
        self._assumed.append(name)
        amount = f"{{value:.3g}} {unit}".strip()
        warn(
            True,
            f"{name} = {amount} is a {GENERIC_ESTIMATE}; confirm it with the maker's",
            Cause.ESTIMATE,
            value=typical,
        )
        return step(name, typical, unit, GENERIC_ESTIMATE)

    def grooves(self, diameter: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The inner and outer groove radius in mm."""
        inner, outer = self.bearing.family.typical_grooves(self.bearing.value("bore"))
        return self._groove("inner_groove", inner) * diameter, self._groove("outer_groove", outer) * diameter

    def nominal_angle(self) -> FloatArray:
        """In radians; 0 for a deep groove bearing."""
        family, degrees = self.bearing.family, self.angle
        known = self.bearing.angle or self.bearing.given.get("angle", family.traits.fixed_angle)
        if degrees is None and known is not None:
            degrees = array_of(known, np.float64)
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
        material = self.material or ("ceramic" if self.bearing.features.is_ceramic else "steel")
        step("E", MATERIALS[material][0], "MPa", f"{material} rolling elements, between steel rings")
        grooves, length, angle = None, None, self.nominal_angle()
        if self.bearing.is_roller:
            length = self._roller_length()
        elif self.length is not None:
            raise BearingError(f'the type {self.bearing} has balls, which have no length; is it "roller"?')
        elif self.bearing.family is Family.SELF_ALIGNING:
            if self.outer_groove is not None:
                raise BearingError("a self-aligning bearing's outer raceway is a sphere; omit outer_groove")
            inner = self._groove("inner_groove", self.bearing.traits.grooves[0])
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
            self.bearing.traits.has_barrels,
            "barrel rollers are taken as touching along their whole length; the real bearing is softer, and "
            "its contact stress higher",
        )
        return self.figure("length")

    def _groove(self, name: str, typical: float) -> FloatArray:
        return self.assume(name, getattr(self, name), array_of(typical), "× ball diameter")

    def _play(self) -> FloatArray:
        if self.radial_clearance is not None:
            return self.radial_clearance
        bore, group = self.bearing.fill("bore"), self.bearing.features.clearance or "CN"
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


def rows_of(bearing: Bearing) -> int:
    """Rows of one bearing. A four-point ball touches each ring twice, and counts as two."""
    return 2 if bearing.traits.has_opposed_rows else bearing.rows


def refuse_set(bearing: Bearing) -> None:
    if bearing.set_code:
        raise BearingError(
            f"{bearing.set_code} is a set: use BRG_PRELOADED_SET, or name one of its bearings", CellError.NA
        )


def rows_in_thrust(bearing: Bearing) -> int:
    """Rows that share an axial load. Of opposed rows without preload, one carries it all."""
    refuse_set(bearing)
    alike = bearing.rows if bearing.family is Family.DEEP_GROOVE else 1
    return step(
        "i", alike * (1 if bearing.is_opposed_pair else bearing.count), how="rows that share the load"
    )


def warn_of_denting(stress: FloatArray, bearing: Bearing) -> FloatArray:
    """Hands the stress back. The limits are those of ISO 76's static ratings."""
    limit = bearing.traits.denting_stress
    warn(stress > limit, f"the contact stress of {{p:.0f}} MPa is above {limit} MPa: it dents", p=stress)
    return stress
