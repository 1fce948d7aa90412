"""Typical internal geometry of a series, from its envelope and a few calibrated constants."""

from dataclasses import dataclass

import numpy as np

from bearing_xl.bearings.families import Family
from bearing_xl.bearings.iso_ratings import Numbers, RollingSet

STEEL_DENSITY = 7.85e-6  # kg/mm³
# Their contact angle follows from how far apart the two rows run on the sphere.
ANGLE_FROM_WIDTH = (Family.SELF_ALIGNING, Family.SPHERICAL)


def _small_bore(family: Family) -> float:
    """About where the smallest sizes of a family begin."""
    if family in (Family.DEEP_GROOVE, Family.SELF_ALIGNING):
        return 5.8
    return 19.0 if family.is_roller else 11.0


@dataclass(frozen=True, slots=True)
class Proportions:
    """Each ratio holds at a pitch diameter of 100 mm, and varies as (Dpw/100)^trend."""

    diameter: float  # of an element, over the bearing's section
    diameter_trend: float
    small: float  # the share of that diameter which the smallest sizes lose to their rings' walls
    fill: float  # the share of the pitch circle that the elements take up
    fill_trend: float
    length: float  # of a roller, over the room for it
    slope: float  # tan α over B/Dpw
    slope_trend: float
    rating: float  # the makers' C over that of ISO 281 for this geometry
    rating_trend: float
    fatigue: float  # the lowest maker's Cu over that of ISO 281's simplified method, at most 1
    solid: float  # the share of the envelope that is steel

    def rolling_set(
        self,
        family: Family,
        rows: int,
        bore: Numbers,
        outside: Numbers,
        width: Numbers,
        angle: Numbers,
        whole: bool = True,
    ) -> RollingSet:
        """The estimated elements: a `whole` number of them, unless a smooth result is needed for fitting."""
        pitch, height = (bore + outside) / 2, (outside - bore) / 2
        size = pitch / 100
        across, along = (width, height) if family.is_thrust else (height, width / rows)
        # A wide ring makes room for a somewhat larger element, whichever way it is wide.
        diameter = self.diameter * size**self.diameter_trend * across**0.8 * along**0.2
        diameter = diameter * (1 - self.small / (1 + (bore / _small_bore(family)) ** 8))
        elements = self.fill * size**self.fill_trend * np.pi * pitch / diameter
        if whole:
            # The diameter makes up for the rounding, so that C still rises smoothly through a series.
            rounded = np.round(elements)
            diameter = diameter * (elements / rounded) ** (0.58 if family.is_roller else 0.37)
            elements = rounded
        if family in ANGLE_FROM_WIDTH:
            angle = np.degrees(np.arctan(self.slope * size**self.slope_trend * width / pitch))
        length = self.length * along if family.is_roller else np.nan
        return RollingSet(family, elements, diameter, pitch, angle, rows, length)

    def dynamic_rating(self, elements: RollingSet) -> Numbers:
        return self.rating * (elements.pitch_diameter / 100) ** self.rating_trend * elements.dynamic_rating

    def mass(self, bore: Numbers, outside: Numbers, width: Numbers) -> Numbers:
        return self.solid * STEEL_DENSITY * np.pi / 4 * (outside**2 - bore**2) * width
