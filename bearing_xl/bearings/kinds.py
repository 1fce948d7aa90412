"""The families of bearings, and what a calculation knows of the one it is given."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from bearing_xl.declare.api import FloatArray, array_of, require, step, warn

GENERIC_ESTIMATE = "generic estimate"
# A size that was rounded in inches still counts as the same size.
_SIZE_ROUNDING = 0.005
# Of the estimated figures that are not lengths.
_UNITS = {"C": "N", "C0": "N", "Cu": "N", "mass": "kg", "angle": "°"}
_UNITS |= dict.fromkeys(("f0", "e", "Y", "Y1", "Y0", "elements"), "")


class Family(Enum):
    """BALL and ROLLER say no more than the rolling element."""

    BALL = "ball"
    ROLLER = "roller"
    DEEP_GROOVE = "deep groove"
    ANGULAR_CONTACT = "angular contact"
    DOUBLE_ROW_ANGULAR = "double row angular contact"
    FOUR_POINT = "four-point contact"
    SELF_ALIGNING = "self-aligning ball"
    MAGNETO = "magneto"
    CYLINDRICAL = "cylindrical roller"
    NEEDLE = "needle roller"
    TAPERED = "tapered roller"
    SPHERICAL = "spherical roller"
    TOROIDAL = "toroidal roller"
    THRUST_BALL = "thrust ball"
    THRUST_ANGULAR = "angular contact thrust ball"
    THRUST_ROLLER = "thrust roller"
    THRUST_CYLINDRICAL = "cylindrical roller thrust"
    THRUST_NEEDLE = "needle roller thrust"
    THRUST_TAPERED = "tapered roller thrust"
    THRUST_SPHERICAL = "spherical roller thrust"

    @property
    def is_roller(self) -> bool:
        return "roller" in self.value

    @property
    def is_thrust(self) -> bool:
        return "thrust" in self.value


def rubs(seal: str) -> bool:
    """Whether a designation's feature "seal" has a lip that touches."""
    return "contact" in seal.replace("non-contact", "")


class Arrangement(Enum):
    SINGLE = "single"
    BACK_TO_BACK = "DB"
    FACE_TO_FACE = "DF"
    TANDEM = "DT"


@dataclass(frozen=True)
class BearingType:
    """A bearing or a pair. `facts` are those of one bearing of the designation, by argument name."""

    family: Family
    angle: float | None = None
    arrangement: Arrangement = Arrangement.SINGLE
    designation: str | None = None
    series: str | None = None
    takes_axial_load: bool = True
    facts: tuple[tuple[str, float], ...] = ()
    rows: int = 1  # as the designation or the words "double row" say
    # These are known only from a designation.
    tapered_bore: bool = False
    seal: str = ""
    seal_code: str = ""
    design: str = ""
    cage: str = ""
    is_full_complement: bool = False
    clearance: str = ""
    precision: str = ""
    ceramic: bool = False  # rolling elements
    set_code: str = ""  # of three or more bearings, as "DBT"
    angle_doubt: str = ""  # a warning for wherever the angle is used
    cautions: tuple[str, ...] = ()
    # Inch tapered bearings have tolerances of their own: their diameters deviate upwards.
    is_inch_tapered: bool = False
    is_drawn_cup: bool = False
    has_own_tolerances: bool = False

    @property
    def is_roller(self) -> bool:
        return self.family.is_roller

    @property
    def is_thrust(self) -> bool:
        return self.family.is_thrust

    @property
    def life_exponent(self) -> float:
        return 10 / 3 if self.family.is_roller else 3.0

    @property
    def is_opposed_pair(self) -> bool:
        return self.arrangement in (Arrangement.BACK_TO_BACK, Arrangement.FACE_TO_FACE)

    @property
    def is_double_direction(self) -> bool:
        return self.family is Family.THRUST_BALL and (self.series or "").startswith(("52", "54"))

    @property
    def has_contact_seal(self) -> bool:
        return rubs(self.seal)

    @property
    def count(self) -> int:
        """How many bearings are mounted together."""
        return 1 if self.arrangement is Arrangement.SINGLE else 2

    def fill(self, name: str, given: FloatArray | None) -> FloatArray | None:
        """The caller's value, or else the designation's, or else None. An estimate brings its warning."""
        value = dict(self.facts).get(name)
        if given is not None or value is None:
            return given
        for caution in self.cautions:
            warn(True, caution)
        if name in ("bore", "outside", "width"):
            step(name, value, "mm", f"standard size of {self.designation}")
        else:
            step(name, value, _UNITS.get(name, "mm"), f"{GENERIC_ESTIMATE} for {self.designation}")
            warn(True, f"{name} is a {GENERIC_ESTIMATE} for {self.designation}; confirm it with the maker's")
        return array_of(value, dtype=np.float64)

    def require_size(self, **sizes: FloatArray) -> None:
        """Refuse a bore or an outside diameter that contradicts the designation: one of the two is a slip."""
        for name, given in sizes.items():
            if (own := dict(self.facts).get(name)) is not None:
                require(
                    np.abs(given - own) <= _SIZE_ROUNDING * own,
                    "the {name} of {designation} is {own} mm, not {given} mm; for another size give the type",
                    name="outside diameter" if name == "outside" else name,
                    designation=self.designation,
                    own=own,
                    given=given,
                )

    def __str__(self) -> str:
        angle = "" if self.angle is None else f" {self.angle:g}°"
        pair = "" if self.arrangement is Arrangement.SINGLE else f" {self.arrangement.value}"
        kind = f"{'inch ' * self.is_inch_tapered}{self.family.value}{angle}{pair}"
        return f"{self.designation} ({kind})" if self.designation else kind
