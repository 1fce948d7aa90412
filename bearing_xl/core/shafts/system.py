"""A shaft at rest on its supports. Both planes and the axis are solved together, as bearings couple them."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from bearing_xl.core.contact.assembly import AXIAL, LEAST_FORCE, X, Y
from bearing_xl.core.contact.equilibrium import at_rest
from bearing_xl.core.contact.inputs import MICRONS
from bearing_xl.core.shafts.beam import Beam, Spans, Steel
from bearing_xl.core.shafts.mounting import Mount, mounted, require_held
from bearing_xl.core.shafts.ranges import Load, Section, Support
from bearing_xl.declare.api import BearingError, CellError, FloatArray, IndexArray, array_of, shown

# Beam theory takes a slope for its own sine.
_STEEPEST = 0.2


class System:
    """The unknowns are the five motions at each support, then the axial motion within each that slides."""

    def __init__(self, beam: Beam, mounts: Sequence[Mount], places: FloatArray, loads: FloatArray) -> None:
        self.beam, self.mounts, self.places, self.loads = beam, mounts, places, loads
        self.spans = Spans(beam, np.array([each.given.position for each in mounts]))
        count = len(mounts)
        self._unknowns = np.arange(5 * count).reshape(count, 5)
        slides = [each.has_elastic_thrust and not each.is_held for each in mounts]
        self._unknowns[slides, AXIAL] = 5 * count + np.arange(sum(slides))
        self._size = 5 * count + sum(slides)
        self._housings = np.array([[m.given.offset_y, m.given.offset_z, 0, 0, 0] for m in mounts]) / MICRONS
        self._applied = np.zeros(self._size)
        self._applied[: 5 * count] = np.einsum("lij,li->j", self.spans.shapes(places), loads)
        self._is_free = np.ones(self._size, dtype=np.bool_)
        for mount, unknowns in zip(mounts, self._unknowns, strict=True):
            self._is_free[unknowns[[X, Y]]] = mount.element is not None
            self._is_free[unknowns[AXIAL]] = mount.has_elastic_thrust or not mount.is_held
        # With no thrust to carry, a shaft on floating supports may lie anywhere along its axis.
        self._is_free[AXIAL] &= any(each.is_held for each in mounts)
        self._state = self._solved()

    def _imbalance(self, state: FloatArray) -> tuple[FloatArray, FloatArray]:
        size = len(self.spans.stiffness)
        slopes = np.zeros((self._size, self._size))
        slopes[:size, :size] = self.spans.stiffness
        excess = slopes @ state - self._applied
        for mount, unknowns, housing in zip(self.mounts, self._unknowns, self._housings, strict=True):
            if mount.element is not None:
                carried, own = mount.element.carried(
                    (state[unknowns] - housing)[None], np.array([mount.clearance])
                )
                excess[unknowns] += carried[0]
                slopes[np.ix_(unknowns, unknowns)] += own[0]
        return excess, slopes

    def _solved(self) -> FloatArray:
        state, free = np.zeros(self._size), self._is_free
        state[self._unknowns] = self._housings
        state[free] = 0
        arms = np.array([1, 1, 1, self.beam.length, self.beam.length])
        force = np.array([max(np.abs(self.loads / arms).sum(), LEAST_FORCE)])
        forces, stiffnesses = np.full(self._size, force[0]), np.zeros(self._size)
        for mount, unknowns in zip(self.mounts, self._unknowns, strict=True):
            forces[unknowns] = force * arms
            if mount.element is not None:
                stiffnesses[unknowns] = mount.element.scales(force)[1][0]

        def imbalance(trial: FloatArray, _: IndexArray) -> tuple[FloatArray, FloatArray]:
            state[free] = trial[0]
            excess, slopes = self._imbalance(state)
            return excess[free][None], slopes[np.ix_(free, free)][None]

        found, converged = at_rest(imbalance, forces[free][None], stiffnesses[free][None])
        state[free] = found[0]
        if not converged[0]:
            raise BearingError(
                "the search for a balance did not converge: the supports cannot hold these loads",
                CellError.NUM,
            )
        if np.abs(state[self._unknowns[:, 3:]]).max() > _STEEPEST:
            raise BearingError(
                f"the shaft would slope by more than {_STEEPEST} rad; check loads and units", CellError.NUM
            )
        return state

    @cached_property
    def moved(self) -> FloatArray:
        """Of each support's inner ring in its outer ring."""
        return array_of(self._state[self._unknowns] - self._housings)

    @cached_property
    def reactions(self) -> FloatArray:
        """The loads on the supports."""
        size = len(self.spans.stiffness)
        loads = np.where(self._is_free, 0, -self._imbalance(self._state)[0])[:size].reshape(-1, 5)
        for place, mount in enumerate(self.mounts):
            if mount.element is not None:
                loads[place] += mount.element.carried(self.moved[[place]], np.array([mount.clearance]))[0][0]
            loads[place, AXIAL] *= mount.is_held
        # What is left of the iteration must not look like a load.
        noise = 1e-9 * max(np.abs(loads[:, :3]).max(), LEAST_FORCE)
        return np.where(np.abs(loads) > noise * np.array([1, 1, 1, 100, 100]), loads, 0.0)

    def motion(self, x: FloatArray) -> FloatArray:
        at_supports = self.spans.shapes(x) @ self._state[: len(self.spans.stiffness)]
        local = self.spans.local(x[:, None], self.places)
        return array_of(at_supports + np.einsum("xlij,lj->xi", local, self.loads))

    def inner_forces(self, x: FloatArray) -> FloatArray:
        """The sum of all that acts on the shaft left of x, brought to x."""
        places, loads = np.append(self.places, self.spans.nodes), np.vstack([self.loads, -self.reactions])
        is_left = places < x[:, None]
        forces = is_left @ loads
        forces[:, 3:] += (is_left * (places - x[:, None])) @ loads[:, :2]
        return array_of(forces)

    @cached_property
    def _compliance(self) -> FloatArray:
        """Of the supports' points under small further loads."""
        free, size = self._is_free, len(self.spans.stiffness)
        slopes = self._imbalance(self._state)[1][np.ix_(free, free)]
        # Axial play must not make this singular; radial play then shows as a vast compliance.
        slopes += np.diag(1e-14 * np.diag(slopes) + 1e-9)
        compliance = np.zeros((self._size, self._size))
        compliance[np.ix_(free, free)] = np.linalg.inv(slopes)
        return compliance[:size, :size]

    @cached_property
    def is_loose(self) -> bool:
        """Whether fewer than two supports are in contact, so that the shaft can rattle in their clearance."""
        is_firm = [
            reaction[[X, Y]].any() or mount.is_firm_without_load(moved)
            for mount, moved, reaction in zip(self.mounts, self.moved, self.reactions, strict=True)
        ]
        return sum(is_firm) < 2

    def compliance(self, x: FloatArray) -> FloatArray:
        """The motion at each x per small further load at each x."""
        shapes = self.spans.shapes(x)
        flat = shapes.reshape(-1, shapes.shape[-1])
        through_supports = (flat @ self._compliance @ flat.T).reshape(len(x), 5, len(x), 5)
        return array_of(through_supports + self.spans.local(x[:, None], x).transpose(0, 2, 1, 3))

    def radial_stiffness(self, x: FloatArray) -> FloatArray:
        """In the softest direction, in N/mm."""
        shapes = self.spans.shapes(x)[:, :2]
        own = shapes @ self._compliance @ shapes.mT + self.spans.local(x, x)[:, :2, :2]
        return array_of(1 / np.linalg.eigvalsh(own)[:, -1])


def require_on(beam: Beam, what: str, positions: Sequence[float]) -> None:
    for position in positions:
        if not beam.holds(position):
            where = f"{what} at {shown(position)} mm is off the shaft"
            raise BearingError(f"{where}, which runs from 0 to {shown(beam.length)} mm", CellError.NUM)


@lru_cache(maxsize=64)
def solved(
    sections: tuple[Section, ...], supports: tuple[Support, ...], loads: tuple[Load, ...], steel: Steel
) -> System:
    """Remembered, as a sheet asks for many points of one shaft."""
    beam = Beam(sections, steel)
    require_on(beam, "the support", [each.position for each in supports])
    require_on(beam, "the load", [each.position for each in loads])
    mounts = mounted(beam, supports)
    parts = np.array([[e.Fy, e.Fz, e.Fx, e.Mxy - e.Fx * e.y, e.Mxz - e.Fx * e.z] for e in loads]).reshape(
        -1, 5
    )
    thrust = parts[:, AXIAL].sum()
    require_held(mounts, thrust if abs(thrust) > 1e-12 * np.abs(parts[:, AXIAL]).sum() else 0)
    return System(beam, mounts, np.array([each.position for each in loads]), parts)
