"""The force and stiffness of one ball or roller as the rings move, in N, mm and radians."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bearing_xl.core.contact.row import Row, contact_modulus
from bearing_xl.declare.api import FloatArray, array_of

LAMINAE = 30


class Resistance(NamedTuple):
    """Of each element: the forces against both motions, their slopes, its load and its contact angle."""

    first: FloatArray
    second: FloatArray
    k11: FloatArray
    k12: FloatArray
    k22: FloatArray
    load: FloatArray
    angle: FloatArray


@dataclass(frozen=True)
class Ball:
    """Its motions are radial and axial, and its load acts between the centres of the two grooves."""

    row: Row
    is_one_way: bool
    is_thrust: bool

    @property
    def spring(self) -> FloatArray:
        return self.row.spring

    def resist(self, first: FloatArray, second: FloatArray) -> Resistance:
        assert self.row.grooves is not None
        free = self.row.grooves[0] + self.row.grooves[1] - self.row.diameter
        radial, axial = free * np.cos(self.row.angle) + first, free * np.sin(self.row.angle) + second
        # Beyond the groove's bottom or its edge there is no raceway.
        has_radial, has_axial = (radial > 0) | self.is_thrust, (axial > 0) | (not self.is_one_way)
        radial, axial = radial * has_radial, axial * has_axial
        apart = np.maximum(np.sqrt(radial**2 + axial**2), free / 2)
        load, normal = self.row.element(apart - free)
        cos, sin, turning = radial / apart, axial / apart, load / apart
        return Resistance(
            load * cos,
            load * sin,
            normal * cos**2 + turning * sin**2 * has_radial,
            (normal - turning) * cos * sin,
            normal * sin**2 + turning * cos**2 * has_axial,
            load,
            np.arctan2(axial, radial),
        )


@dataclass(frozen=True)
class Sliced:
    """An element at a fixed contact angle. Its motions are the approach along that angle, and tilt.

    A roller has many slices. An element in a spherical raceway has one, so that it resists no tilt.
    """

    row: Row
    slices: int

    @cached_property
    def spring(self) -> FloatArray:
        if self.slices == 1 or self.row.length is None:
            return self.row.spring
        return 35_948 * self.row.length ** (8 / 9) * self.row.modulus / contact_modulus("steel")

    @cached_property
    def places(self) -> FloatArray:
        """Of the slices' middles, from the roller's."""
        length = 0.0 if self.row.length is None else self.row.length
        return array_of(((np.arange(self.slices) + 0.5) / self.slices - 0.5) * length)

    @cached_property
    def crown(self) -> FloatArray:
        """The reference profile, for both raceways together."""
        if self.row.length is None:
            return np.zeros(1)
        length, diameter = self.row.length, self.row.diameter
        curved = np.minimum(length, 2.5 * diameter)
        along = np.maximum(2 * np.abs(self.places) - (length - curved), 0) / curved
        return array_of(-2 * np.where(length > curved, 0.0005, 0.00035) * diameter * np.log1p(-(along**2)))

    def slice_loads(self, first: FloatArray, second: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Each slice's load and stiffness, along a last axis."""
        approach = np.maximum(first[..., None] + second[..., None] * self.places - self.crown, 0)
        secant = self.spring / self.slices * approach ** (self.row.exponent - 1)
        return secant * approach, self.row.exponent * secant

    def resist(self, first: FloatArray, second: FloatArray) -> Resistance:
        loads, slopes = self.slice_loads(first, second)
        load = loads.sum(axis=-1)
        moments = loads @ self.places, slopes.sum(axis=-1), slopes @ self.places, slopes @ self.places**2
        return Resistance(load, *moments, load, np.broadcast_to(self.row.angle, load.shape))
