"""The families of bearings, and the one table of what each can do. A new family is a row here."""

import math
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple


class Axial(Enum):
    """The axial load that one bearing takes."""

    NONE = "none"
    # Its designation says which ribs it has.
    BY_RIBS = "by its ribs"
    ONE_WAY = "one direction"
    BOTH_WAYS = "both directions"


class PerCotangent(NamedTuple):
    """Load factors over cot α, by ISO 281 and ISO 76. That of Y is X too, and e is 1.5 tan α."""

    Y: float
    Y1: float
    Y0: float


@dataclass(frozen=True)
class Traits:
    is_roller: bool = False
    is_thrust: bool = False
    # The name tells the rolling element, and too little else for most tables.
    is_vague: bool = False
    axial: Axial = Axial.ONE_WAY
    # In degrees: the angle that all have; else the one that a bare designation means; else an estimate.
    fixed_angle: float | None = None
    implied_angle: float | None = None
    typical_angle: float = math.nan
    # Balls whose load factors go by the contact angle, so that the angle is part of the type.
    is_angular: bool = False
    # Load factors that follow from the contact angle, and so differ from size to size.
    inclined: PerCotangent | None = None
    # Rows, or contacts of one ball, that face both ways.
    has_opposed_rows: bool = False
    has_barrels: bool = False
    swivels: bool = False
    # Its clearance is set when it is mounted.
    is_adjusted: bool = False
    has_tolerance_table: bool = True
    # Typical inner and outer groove radius over ball diameter; NaN for a sphere.
    grooves: tuple[float, float] = (0.52, 0.53)
    # The contact stress at ISO 76's static rating, in MPa.
    denting_stress: int = 4200
    # The factor k of the relubrication interval; None where the name is too vague for it.
    greasing_factor: int | None = 10
    # Its rows in the tables raceway_diameters and shaft_classes; "" for none.
    raceway_row: str = ""
    shaft_class_row: str = "ball"


# In mm; and over the ball's diameter, which Dynaroll's engineering data put near 0.56.
_SMALLEST_ORDINARY_BORE, _OPEN_GROOVES = 10, (0.565, 0.565)
_BALL = Traits()
_GROOVED = replace(_BALL, raceway_row="deep groove")
_ROLLER = Traits(is_roller=True, denting_stress=4000, greasing_factor=5, shaft_class_row="")
_THRUST_BALL = replace(_BALL, is_thrust=True, is_adjusted=True, greasing_factor=1)
_THRUST_ROLLER = replace(_ROLLER, is_thrust=True, is_adjusted=True, greasing_factor=1)
_TWO_WAY_ANGULAR = replace(_GROOVED, is_angular=True, axial=Axial.BOTH_WAYS, has_opposed_rows=True)


class Family(Enum):
    """Its value is its name in words."""

    _value_: str
    traits: Traits
    is_roller: bool
    is_thrust: bool

    def __new__(cls, words: str, traits: Traits = _BALL) -> "Family":
        family = object.__new__(cls)
        family._value_, family.traits = words, traits
        family.is_roller, family.is_thrust = traits.is_roller, traits.is_thrust
        return family

    BALL = "ball", replace(_GROOVED, is_vague=True, fixed_angle=0)
    ROLLER = (
        "roller",
        replace(_ROLLER, is_vague=True, fixed_angle=0, greasing_factor=None, shaft_class_row="roller"),
    )
    # Deep grooves are made closer than ISO 281's limits.
    DEEP_GROOVE = (
        "deep groove",
        replace(_GROOVED, axial=Axial.BOTH_WAYS, fixed_angle=0, grooves=(0.51, 0.528)),
    )
    ANGULAR_CONTACT = (
        "angular contact",
        replace(_GROOVED, is_angular=True, implied_angle=30, is_adjusted=True),
    )
    DOUBLE_ROW_ANGULAR = "double row angular contact", replace(_TWO_WAY_ANGULAR, typical_angle=30)
    FOUR_POINT = "four-point contact", replace(_TWO_WAY_ANGULAR, implied_angle=35)
    SELF_ALIGNING = (
        "self-aligning ball",
        Traits(
            axial=Axial.BOTH_WAYS,
            inclined=PerCotangent(0.65, 0.42, 0.44),
            has_opposed_rows=True,
            swivels=True,
            grooves=(0.53, math.nan),
            denting_stress=4600,
        ),
    )
    MAGNETO = "magneto", Traits(has_tolerance_table=False)
    CYLINDRICAL = (
        "cylindrical roller",
        replace(
            _ROLLER,
            axial=Axial.BY_RIBS,
            fixed_angle=0,
            raceway_row="cylindrical roller",
            shaft_class_row="roller",
        ),
    )
    NEEDLE = "needle roller", replace(_ROLLER, axial=Axial.NONE, fixed_angle=0)
    TAPERED = (
        "tapered roller",
        replace(
            _ROLLER,
            inclined=PerCotangent(0.40, 0.0, 0.22),
            is_adjusted=True,
            greasing_factor=1,
            shaft_class_row="roller",
        ),
    )
    SPHERICAL = (
        "spherical roller",
        replace(
            _ROLLER,
            axial=Axial.BOTH_WAYS,
            inclined=PerCotangent(0.67, 0.45, 0.44),
            has_opposed_rows=True,
            has_barrels=True,
            swivels=True,
            greasing_factor=1,
            raceway_row="spherical roller",
            shaft_class_row="spherical roller",
        ),
    )
    TOROIDAL = (
        "toroidal roller",
        replace(_ROLLER, axial=Axial.NONE, fixed_angle=0, has_barrels=True, swivels=True),
    )
    THRUST_BALL = "thrust ball", replace(_THRUST_BALL, fixed_angle=90, grooves=(0.535, 0.535))
    THRUST_ANGULAR = "angular contact thrust ball", replace(_THRUST_BALL, has_tolerance_table=False)
    THRUST_ROLLER = "thrust roller", replace(_THRUST_ROLLER, is_vague=True, fixed_angle=90)
    THRUST_CYLINDRICAL = "cylindrical roller thrust", replace(_THRUST_ROLLER, fixed_angle=90)
    THRUST_NEEDLE = "needle roller thrust", replace(_THRUST_ROLLER, fixed_angle=90, has_tolerance_table=False)
    THRUST_TAPERED = "tapered roller thrust", _THRUST_ROLLER
    THRUST_SPHERICAL = (
        "spherical roller thrust",
        replace(_THRUST_ROLLER, typical_angle=50, has_barrels=True, swivels=True),
    )

    @property
    def life_exponent(self) -> float:
        return 10 / 3 if self.is_roller else 3.0

    def typical_grooves(self, bore: float) -> tuple[float, float]:
        """Miniature deep groove bearings have open grooves, for low friction."""
        is_miniature = self is Family.DEEP_GROOVE and bore < _SMALLEST_ORDINARY_BORE
        return _OPEN_GROOVES if is_miniature else self.traits.grooves

    @property
    def set_exponent(self) -> float:
        """The dynamic rating of i bearings side by side is that of one, times i to this power."""
        return 7 / 9 if self.is_roller else 0.7


class Arrangement(Enum):
    SINGLE = "single"
    BACK_TO_BACK = "DB"
    FACE_TO_FACE = "DF"
    TANDEM = "DT"
