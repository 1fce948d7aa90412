"""Load ratings from internal geometry, by ISO 281 and ISO 76. Lengths in mm, ratings in N."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bearing_xl.bearings.families import Family
from bearing_xl.declare.tracing import array_of
from bearing_xl.tables.published import published

Numbers = float | NDArray[np.float64]

# Above this diameter a ball's rating grows more slowly.
_LARGE_BALL = 25.4
_ROLLER_BM = {
    Family.SPHERICAL: 1.15,
    Family.THRUST_SPHERICAL: 1.15,
    Family.THRUST_CYLINDRICAL: 1.0,
    Family.THRUST_NEEDLE: 1.0,
}


@dataclass(frozen=True, slots=True)
class RollingSet:
    """The rolling elements of one bearing, or arrays of them for bearings of one family."""

    family: Family
    elements: Numbers  # Z, in one row
    element_diameter: Numbers  # Dw
    pitch_diameter: Numbers  # Dpw
    angle: Numbers  # α, degrees
    rows: Numbers = 1  # i
    length: Numbers = np.nan  # Lwe of a roller

    @property
    def cos(self) -> Numbers:
        return np.where(np.equal(self.angle, 90), 0.0, np.cos(np.radians(self.angle)))

    @property
    def gamma(self) -> Numbers:
        """Dw·cos α/Dpw."""
        return self.element_diameter * self.cos / self.pitch_diameter

    @property
    def rated_rows(self) -> Numbers:
        """A four point ball touches each ring twice, and is rated as two rows."""
        return self.rows * (2 if self.family is Family.FOUR_POINT else 1)

    @property
    def bm(self) -> float:
        return _ROLLER_BM.get(self.family, 1.1) if self.family.is_roller else 1.3

    @property
    def fc(self) -> Numbers:
        """The closed forms of ISO/TR 1281-1, from which the tables of ISO 281 are made."""
        gamma = self.gamma
        if self.family is Family.SELF_ALIGNING:
            return _interpolated("self_aligning_fc", "fc", gamma)
        # How the inner raceway's capacity compares with the outer's.
        ratio = (1 - gamma) / (1 + gamma)
        skew = 1.0 if self.family.is_thrust else 1.04
        sin, flat = np.sin(np.radians(self.angle)), np.equal(self.angle, 90)
        if self.family.is_roller:
            shape = gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) / (1 + gamma) ** (1 / 4)
            shape = shape * (1 + (skew * ratio ** (143 / 108)) ** 4.5) ** (-2 / 9)
            if not self.family.is_thrust:
                return 172.455 * shape
            at_90 = 293.16 * (self.element_diameter / self.pitch_diameter) ** (2 / 9)
            return np.where(flat, at_90, 402.328 * (1 - 0.15 * sin) * shape)
        shape = gamma**0.3 * (1 - gamma) ** 1.39 / (1 + gamma) ** (1 / 3)
        shape = shape * (1 + (skew * ratio**1.72) ** (10 / 3)) ** -0.3
        if not self.family.is_thrust:
            two_grooves = (self.family is Family.DEEP_GROOVE) & np.greater(self.rows, 1)
            return 145.267 * np.where(two_grooves, 0.90 / 0.95, 1.0) * shape
        at_90 = 146.2 * (self.element_diameter / self.pitch_diameter) ** 0.3
        return np.where(flat, at_90, 269.99 * (1 - sin / 3) * shape)

    @property
    def f0(self) -> Numbers:
        """ISO 76's factor for a ball bearing; NaN past the end of its table."""
        radial = "self_aligning" if self.family is Family.SELF_ALIGNING else "radial"
        return _interpolated("static_rating_f0", "thrust" if self.family.is_thrust else radial, self.gamma)

    @property
    def dynamic_rating(self) -> Numbers:
        """Cr, or Ca of a thrust bearing with one row."""
        dw = self.element_diameter
        if self.family.is_roller:
            power = 7 / 9
            size = self.length**power * self.elements ** (3 / 4) * dw ** (29 / 27)
        else:
            power = 0.7
            size = self.elements ** (2 / 3) * np.where(dw > _LARGE_BALL, 3.647 * dw**1.4, dw**1.8)
        if self.family.is_thrust:
            slant = self.cos**power * np.tan(np.radians(self.angle))
            direction = np.where(np.equal(self.angle, 90), 1.0, slant)
        else:
            direction = (self.rated_rows * self.cos) ** power
        return self.bm * self.fc * direction * size

    @property
    def static_rating(self) -> Numbers:
        """C0r, or C0a of a thrust bearing."""
        direction = np.sin(np.radians(self.angle)) if self.family.is_thrust else self.cos
        count = self.rated_rows * self.elements * direction
        if not self.family.is_roller:
            return self.f0 * count * self.element_diameter**2
        constant = 220 if self.family.is_thrust else 44
        return constant * (1 - self.gamma) * count * self.length * self.element_diameter


def fatigue_load_limit(C0: Numbers, pitch_diameter: Numbers, is_roller: bool | NDArray[np.bool_]) -> Numbers:
    """Cu by the simplified method of ISO 281, Annex B."""
    size = np.minimum(100 / pitch_diameter, 1.0)
    return np.where(is_roller, C0 / 8.2 * size**0.3, C0 / 22 * size**0.5)


def _interpolated(name: str, column: str, gamma: Numbers) -> Numbers:
    table = published(name)
    given = ~np.isnan(table[column])
    return array_of(np.interp(gamma, table["gamma"][given], table[column][given], np.nan, np.nan))
