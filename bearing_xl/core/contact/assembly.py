"""A whole bearing or pair between rigid rings, in five degrees of freedom.

The inner ring moves by x and y across the axis and z along it, and tilts by the slopes dx/dz and dy/dz.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bearing_xl.bearings.api import Arrangement, Bearing, Family
from bearing_xl.core.contact.equilibrium import at_rest
from bearing_xl.core.contact.inputs import Internals, rows_of
from bearing_xl.core.contact.laws import LAMINAE, Ball, Resistance, Sliced
from bearing_xl.core.contact.row import MATERIALS, Row
from bearing_xl.declare.api import BearingError, CellError, FloatArray, IndexArray, require, step

MOST_ELEMENTS = 500
# Balances are good to a small part of the load, or of this.
LEAST_FORCE = 10.0
X, Y, AXIAL, SLOPE_X, SLOPE_Y = range(5)


class Place(NamedTuple):
    """A row's distance from the bearing's middle, and the sign of the axial load it takes; 0 for both."""

    offset: float
    direction: int


@dataclass(frozen=True)
class Assembly:
    """`around` is the number of elements a row; with more than it has, results are means over the cage's
    turn.
    """

    bearing: Bearing
    law: Ball | Sliced
    rows: tuple[Place, ...]
    around: int

    @property
    def row(self) -> Row:
        return self.law.row

    @property
    def directions(self) -> set[int]:
        return {each.direction for each in self.rows}

    @property
    def is_one_way(self) -> bool:
        return self.directions in ({1}, {-1})

    @property
    def has_axial_play(self) -> bool:
        """Whether its clearance is measured along the axis."""
        return self.is_one_way or (self.directions == {1, -1} and not self.bearing.traits.swivels)

    @property
    def raceways_take_thrust(self) -> bool:
        return isinstance(self.law, Ball) or self.directions != {0}

    @cached_property
    def radius(self) -> float:
        return self.row.pitch.item() / 2

    @cached_property
    def positions(self) -> FloatArray:
        """Of the elements around the axis, from x."""
        return np.tile(2 * np.pi * np.arange(self.around) / self.around, len(self.rows))

    def reversed(self) -> "Assembly":
        return replace(self, rows=tuple(Place(-each.offset, -each.direction) for each in self.rows))

    @cached_property
    def _motions(self) -> tuple[FloatArray, FloatArray]:
        """For each of an element's two motions, what each degree of freedom adds to it."""
        cos, sin, zero = np.cos(self.positions), np.sin(self.positions), np.zeros_like(self.positions)
        offset, direction = np.repeat(np.array(self.rows), self.around, axis=0).T
        # An insert's outer ring tilts with the shaft.
        tilt = np.array([zero, zero, zero, cos, sin]) * (not self.bearing.features.is_insert)
        radial = (np.array([cos, sin, zero, zero, zero]) + offset * tilt) * (not _is_flat(self.row))
        axial = np.where(direction, direction, 1) * (np.eye(5)[AXIAL, :, None] - self.radius * tilt)
        if isinstance(self.law, Ball):
            return radial, axial
        return np.cos(self.row.angle) * radial + np.sin(self.row.angle) * axial, tilt

    def motions(self, moved: FloatArray, clearance: FloatArray) -> tuple[FloatArray, FloatArray]:
        """A row a case. Of a bearing that acts one way, `clearance` is twice its own axial gap."""
        first, second, gap = moved @ self._motions[0], moved @ self._motions[1], clearance[:, None] / 2
        if isinstance(self.law, Sliced):
            return first - gap * (np.sin if self.has_axial_play else np.cos)(self.row.angle), second
        return (first, second - gap) if self.has_axial_play else (first - gap, second)

    def elements(self, moved: FloatArray, clearance: FloatArray) -> Resistance:
        return self.law.resist(*self.motions(moved, clearance))

    @cached_property
    def _sums(self) -> tuple[FloatArray, FloatArray]:
        """What turns the elements' forces and slopes into the bearing's."""
        first, second = (each.T for each in self._motions)
        mixed = first[:, :, None] * second[:, None]
        products = [
            first[:, :, None] * first[:, None],
            mixed + mixed.mT,
            second[:, :, None] * second[:, None],
        ]
        share = self.row.elements.item() / self.around
        return share * np.vstack([first, second]), share * np.vstack(products).reshape(-1, 25)

    def carried(self, moved: FloatArray, clearance: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The loads that the bearing carries, and its 5 × 5 tangent stiffness, for each case."""
        each = self.elements(moved, clearance)
        slopes = np.hstack([each.k11, each.k12, each.k22]) @ self._sums[1]
        return self.summed(each), slopes.reshape(-1, 5, 5)

    def summed(self, elements: Resistance) -> FloatArray:
        return np.hstack([elements.first, elements.second]) @ self._sums[0]

    def scales(self, force: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The loads and stiffnesses to expect in each degree of freedom, under a force of this size."""
        force, arms = np.maximum(force, LEAST_FORCE)[:, None], np.array([1, 1, 1, self.radius, self.radius])
        approach = (4 * force / (self.row.elements * self.law.spring)) ** (1 / self.row.exponent)
        return force * arms, force / approach * arms**2

    def moved_by(self, loads: FloatArray, clearance: FloatArray, held: FloatArray) -> FloatArray:
        """The displacements under `loads`. `held` gives those that are imposed, and is NaN for the others."""
        free, imposed = np.isnan(held[0]), np.nan_to_num(held)
        idle = self.carried(imposed, clearance)[0]
        arms = self.scales(np.ones(1))[0] / LEAST_FORCE
        forces, stiffnesses = self.scales(np.abs((loads - idle) / arms).max(axis=1))
        forces += self.elements(imposed, clearance).load.sum(axis=1, keepdims=True) * arms

        def imbalance(trial: FloatArray, cases: IndexArray) -> tuple[FloatArray, FloatArray]:
            moved = imposed[cases]
            moved[:, free] = trial
            carried, slopes = self.carried(moved, clearance[cases])
            return (carried - loads[cases])[:, free], slopes[:, free][:, :, free]

        found, converged = at_rest(imbalance, forces[:, free], stiffnesses[:, free])
        imposed[:, free] = np.where(converged[:, None], found, np.nan)
        return imposed

    def squeeze_under(self, preload: float) -> float:
        """The negative `clearance` that an axial preload makes."""
        if not self.has_axial_play:
            raise BearingError(f"{self.bearing} takes no axial preload of its own; give a negative clearance")
        side = replace(
            self, rows=tuple(Place(0, 1) for each in self.rows if each.direction == self.rows[0].direction)
        )
        along = np.eye(5)[[AXIAL]]
        moved = side.moved_by(preload * along, np.zeros(1), np.where(along, np.nan, 0))
        require(np.isfinite(moved).all(), "the search for the preload's displacement did not converge")
        return -2 * float(moved[0, AXIAL])


def assemble(
    internals: Internals, spacing: FloatArray | None = None, modulus: FloatArray | None = None
) -> Assembly:
    bearing, row = internals.bearing, internals.row()
    if bearing.set_code:
        raise BearingError(
            f"{bearing.set_code} is a set; on a shaft, give each of its bearings", CellError.NA
        )
    if modulus is not None:
        row = replace(row, modulus_ratio=modulus.item() / MATERIALS["steel"][0])
    if row.elements.item() > MOST_ELEMENTS:
        raise BearingError(f"a row may have up to {MOST_ELEMENTS} elements", CellError.NUM)
    is_inclined = bool(row.angle.item())
    if is_inclined and bearing.family in (Family.DEEP_GROOVE, Family.CYLINDRICAL, Family.NEEDLE):
        raise BearingError(f"the type {bearing} has no contact angle of its own; leave angle out")
    law: Ball | Sliced = Sliced(row, 1 if bearing.traits.swivels else LAMINAE)
    if not bearing.is_roller and not bearing.traits.swivels:
        law = Ball(row, is_inclined, bearing.traits.fixed_angle == 90)
    step("K", law.spring, how=f"Q = K·δ^{row.exponent:.3g} of one element, in N and mm")
    return Assembly(bearing, law, _places(internals, row, spacing), int(row.elements.item()))


def _is_flat(row: Row) -> bool:
    return bool(np.cos(row.angle).item() < 1e-9)


def _places(internals: Internals, row: Row, spacing: FloatArray | None) -> tuple[Place, ...]:
    bearing, inclined = internals.bearing, int(row.angle.item() > 0)
    count = rows_of(bearing) * bearing.count
    if bearing.features.is_double_direction:
        return Place(0, 1), Place(0, -1)
    if count == 1:
        return (Place(0, inclined),)
    if count > 2:
        raise BearingError(f"{bearing} has more than two rows; on a shaft, give each bearing", CellError.NA)
    if bearing.traits.swivels:
        # Both rows' lines of contact meet the axis in the sphere's centre.
        half = (row.pitch / 2 * np.tan(row.angle)).item()
        return Place(-half, -inclined), Place(half, inclined)
    if spacing is None and bearing.family is not Family.FOUR_POINT:
        if (width := bearing.fill("width")) is None:
            raise BearingError(f"the type {bearing} needs row_spacing; give it, or a designation")
        within = 0.42 if inclined else 0.5
        spacing = width if bearing.count == 2 else internals.assume("row_spacing", None, within * width, "mm")
    half = 0.0 if spacing is None else spacing.item() / 2
    first, second = {Arrangement.FACE_TO_FACE: (-1, 1), Arrangement.TANDEM: (1, 1)}.get(
        bearing.arrangement, (1, -1)
    )
    return Place(-half, first * inclined), Place(half, second * inclined)
