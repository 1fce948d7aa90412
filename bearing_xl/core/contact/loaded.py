"""The stresses in a loaded bearing, and warnings where the method no longer holds."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bearing_xl.core.contact.assembly import SLOPE_X, SLOPE_Y, Assembly, X, Y
from bearing_xl.core.contact.hertz import Patch
from bearing_xl.core.contact.inputs import typical_shoulder, warn_of_denting
from bearing_xl.core.contact.laws import Ball, Resistance, Sliced
from bearing_xl.declare.api import FloatArray, array_of, require, warn

# In radians: where the slices' edge factor ends, and the most that the Handbook allows a rigid ball bearing.
_ROLLER_TILT, _BALL_TILT = np.radians(4 / 60), 1 / 300
# Of an element's diameter. The widest groups of clearance reach about a fifth of this.
_MOST_RADIAL_PLAY = 0.1
# No steel is elastic here, in MPa.
_CRUSHING = 10_000
# In tonnes per mm³, so that forces come out in N.
_DENSITIES = {"steel": 7.8e-9, "ceramic": 3.2e-9}
# Of the highest element load.
_CENTRIFUGAL_SHARE = 0.1


@dataclass(frozen=True)
class Loaded:
    """Arrays have a row a case."""

    assembly: Assembly
    moved: FloatArray
    clearance: FloatArray

    @cached_property
    def elements(self) -> Resistance:
        return self.assembly.elements(self.moved, self.clearance)

    @cached_property
    def tilt(self) -> FloatArray:
        return np.hypot(self.moved[:, SLOPE_X], self.moved[:, SLOPE_Y])

    @cached_property
    def peak_loads(self) -> FloatArray:
        """For a roller, the load that would press all of it as hard as its worst slice."""
        law = self.assembly.law
        if isinstance(law, Sliced):
            slices = law.slice_loads(*self.assembly.motions(self.moved, self.clearance))[0]
            return array_of(slices.max(axis=-1) * law.slices)
        return self.elements.load

    def at_worst(self, values: FloatArray) -> FloatArray:
        return np.take_along_axis(values, self.peak_loads.argmax(axis=1)[:, None], axis=1)[:, 0]

    @cached_property
    def _worst_patches(self) -> tuple[Patch, Patch]:
        return self.assembly.row.patches(self.at_worst(self.peak_loads), self.at_worst(self.elements.angle))

    @cached_property
    def stress(self) -> FloatArray:
        return np.maximum(*(each.stress for each in self._worst_patches))

    def judge(self, n: FloatArray | None, shoulders: tuple[FloatArray | None, ...] = (None, None)) -> None:
        """Refuse what is no bearing any more, and warn of what the method leaves out."""
        bearing, row = self.assembly.bearing, self.assembly.row
        most = row.diameter * (0.5 if self.assembly.has_axial_play else _MOST_RADIAL_PLAY)
        loose = "a clearance of {play:.0f} µm is impossible beside elements of {size:.1f} mm; check its unit"
        require(self.clearance < most, loose, play=1000 * self.clearance, size=row.diameter)
        problem = "the contact stress would be {p:.0f} MPa, far past the elastic range; check loads and units"
        require(self.stress < _CRUSHING, problem, p=self.stress)
        warn_of_denting(self.stress, bearing)
        heaviest = self.elements.load.max(axis=1)
        if self.assembly.is_one_way and bearing.traits.fixed_angle != 90:
            is_centred = np.hypot(self.moved[:, X], self.moved[:, Y]) < row.diameter / 10
            require(
                is_centred & ((heaviest == 0) | (self.at_worst(self.elements.angle) > row.angle / 4)),
                "the rings are pushed apart: this bearing needs more axial load, or preload",
            )
        if not bearing.swivels:
            limit = _ROLLER_TILT if bearing.is_roller else _BALL_TILT
            beyond = "edge stress is underrated" if bearing.is_roller else "cage forces are left out"
            warn(
                (self.tilt > limit * (1 + 1e-9)) & (heaviest > 0),
                f"a tilt of {{tilt:.1f}}′ is past the method's {np.degrees(limit) * 60:.0f}′: {beyond}",
                tilt=np.degrees(self.tilt) * 60,
            )
        if isinstance(self.assembly.law, Ball) and not bearing.is_thrust:
            self._warn_of_shoulders(shoulders)
        if n is not None:
            volume = np.pi * row.diameter**2 * (row.diameter / 6 if row.length is None else row.length / 4)
            cage = np.pi * n / 60 * (1 - row.diameter * np.cos(row.angle) / row.pitch)
            flung = _DENSITIES[row.material] * volume * row.pitch / 2 * cage**2
            warn(
                flung > _CENTRIFUGAL_SHARE * heaviest,
                "centrifugal force is left out, but is {Fc:.3g} N an element against a load of {Q:.0f} N",
                Fc=flung,
                Q=heaviest,
            )

    def _warn_of_shoulders(self, heights: tuple[FloatArray | None, ...]) -> None:
        bearing, row, loads = self.assembly.bearing, self.assembly.row, self.elements.load
        growth = np.cbrt(loads / np.maximum(loads.max(axis=1, keepdims=True), 1e-300))
        rings = zip(("inner", "outer"), heights, row.grooves or (), self._worst_patches, strict=True)
        for ring, given, groove, patch in rings:
            given = bearing.fill(f"{ring}_shoulder", given)
            height = typical_shoulder(row.angle) * row.diameter if given is None else given
            require(height <= row.diameter / 2, "a shoulder of {h} mm is higher than half the ball", h=height)
            spread = np.arcsin(np.minimum(2 * patch.half_length[:, None] * growth / row.diameter, 1))
            reach = np.where(loads > 0, np.abs(self.elements.angle) + spread, 0).max(axis=1)
            whose = "estimated shoulder" if given is None else "shoulder"
            warn(
                reach > np.arccos(1 - height / groove),
                f"the contact ellipse runs over the {ring} ring's {whose}",
            )
