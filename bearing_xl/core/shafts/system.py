"""A shaft at rest on its supports. Both planes and the axis are solved together, as bearings couple them."""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import count

import numpy as np

from bearing_xl.core.contact.assembly import AXIAL, LEAST_FORCE, X, Y
from bearing_xl.core.contact.equilibrium import at_rest
from bearing_xl.core.contact.inputs import MICRONS
from bearing_xl.core.shafts.beam import Beam, Spans, Steel
from bearing_xl.core.shafts.mounting import Mount, mounted, require_held
from bearing_xl.core.shafts.ranges import CLAMPED, CaseLoad, Load, Section, Support
from bearing_xl.declare.api import BearingError, CellError, FloatArray, IndexArray, array_of, shown

# Beam theory takes a slope for its own sine.
_STEEPEST = 0.2


class Structure:
    """A beam on its supports, for any number of load cases at once. States and loads have a row a case.

    The unknowns are the five motions at each support; then the axial motion within each bearing that slides,
    and the two radial motions of each housing that yields.
    """

    def __init__(self, beam: Beam, mounts: Sequence[Mount]) -> None:
        self.beam, self.mounts = beam, mounts
        self.spans = Spans(beam, np.array([each.given.position for each in mounts]))
        self.of_shaft = 5 * len(mounts)
        slides = [each.has_elastic_thrust and not each.is_held for each in mounts]
        size = self.of_shaft + sum(slides) + 2 * sum(bool(each.given.housing) for each in mounts)
        self._linear, self.is_free = np.zeros((size, size)), np.ones(size, dtype=np.bool_)
        self._linear[: self.of_shaft, : self.of_shaft] = self.spans.stiffness
        self._offsets = np.array([[m.given.offset_y, m.given.offset_z, 0, 0, 0] for m in mounts]) / MICRONS
        # For each support, what each unknown adds to the motion of its inner ring in its outer ring.
        self._motions = np.zeros((len(mounts), 5, size))
        further = count(self.of_shaft)
        for place, (mount, motions) in enumerate(zip(mounts, self._motions, strict=True)):
            own = np.arange(5) + 5 * place
            own[AXIAL] = next(further) if slides[place] else own[AXIAL]
            motions[range(5), own] = 1
            for direction in (X, Y) if mount.given.housing else ():
                housing = next(further)
                motions[direction, housing] = -1
                self._linear[housing, housing] = (mount.given.housing or 0) * MICRONS
            self.is_free[own[[X, Y]]] = mount.element is not None
            self.is_free[own[AXIAL]] = mount.has_elastic_thrust or not mount.is_held
            self.is_free[own[3:]] = mount.given.role != CLAMPED
        # With no thrust to carry, a shaft on floating supports may lie anywhere along its axis.
        self.is_free[AXIAL] &= any(each.is_held for each in mounts)

    def applied(self, places: FloatArray, loads: FloatArray) -> FloatArray:
        """`loads` has the five parts of each load, for each case."""
        applied = np.zeros((len(loads), len(self.is_free)))
        applied[:, : self.of_shaft] = np.einsum("lij,cli->cj", self.spans.shapes(places), loads)
        return applied

    def moved(self, states: FloatArray) -> FloatArray:
        """Of each support's inner ring in its outer ring: by support, case and direction."""
        return array_of(states @ self._motions.mT - self._offsets[:, None])

    def _carried(self, states: FloatArray) -> Iterator[tuple[int, FloatArray, FloatArray]]:
        for place, (mount, moved) in enumerate(zip(self.mounts, self.moved(states), strict=True)):
            if mount.element is not None:
                yield place, *mount.element.carried(moved, np.full(len(states), mount.clearance))

    def imbalance(self, states: FloatArray, applied: FloatArray) -> tuple[FloatArray, FloatArray]:
        excess, slopes = states @ self._linear - applied, np.repeat(self._linear[None], len(states), axis=0)
        for place, carried, own in self._carried(states):
            excess += carried @ self._motions[place]
            slopes += self._motions[place].T @ own @ self._motions[place]
        return excess, slopes

    def at_rest(self, places: FloatArray, loads: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The states, and the loads on the supports by support, case and direction."""
        applied, free = self.applied(places, loads), self.is_free
        start = np.zeros(len(free))
        start[: self.of_shaft] = self._offsets.ravel()
        start[free] = 0
        arms = np.array([1, 1, 1, self.beam.length, self.beam.length])
        force = np.maximum(np.abs(loads / arms).sum(axis=(1, 2)), LEAST_FORCE)
        forces, stiffnesses = np.outer(force, np.ones(len(free))), np.zeros_like(applied)
        forces[:, : self.of_shaft] *= np.tile(arms, len(self.mounts))
        for mount, motions in zip(self.mounts, self._motions, strict=True):
            if mount.element is not None:
                stiffnesses += mount.element.scales(force)[1] @ np.abs(motions)

        def whole(trial: FloatArray) -> FloatArray:
            states = np.tile(start, (len(trial), 1))
            states[:, free] = trial
            return states

        def imbalance(trial: FloatArray, cases: IndexArray) -> tuple[FloatArray, FloatArray]:
            excess, slopes = self.imbalance(whole(trial), applied[cases])
            return excess[:, free], slopes[:, free][:, :, free]

        found, converged = at_rest(imbalance, forces[:, free], stiffnesses[:, free])
        if not converged.all():
            problem = "the supports cannot hold these loads"
            raise BearingError(f"the search for a balance did not converge: {problem}", CellError.NUM)
        states = whole(found)
        if np.abs(self.moved(states)[..., 3:]).max() > _STEEPEST:
            problem = f"the shaft would slope by more than {_STEEPEST} rad; check loads and units"
            raise BearingError(problem, CellError.NUM)
        return states, self._reactions(states, applied)

    def _reactions(self, states: FloatArray, applied: FloatArray) -> FloatArray:
        held = np.where(self.is_free, 0, -self.imbalance(states, applied)[0])[:, : self.of_shaft]
        loads = held.reshape(len(states), -1, 5).transpose(1, 0, 2)
        for place, carried, _ in self._carried(states):
            loads[place] += carried
        loads[[not each.is_held for each in self.mounts], :, AXIAL] = 0
        # What is left of the iteration must not look like a load.
        noise = 1e-9 * np.maximum(np.abs(loads[..., :3]).max(axis=(0, 2)), LEAST_FORCE)
        return np.where(np.abs(loads) > np.outer(noise, [1, 1, 1, 100, 100]), loads, 0.0)


class System:
    """A shaft under one set of loads."""

    def __init__(self, beam: Beam, mounts: Sequence[Mount], places: FloatArray, loads: FloatArray) -> None:
        self.beam, self.mounts, self.places, self.loads = beam, mounts, places, loads
        self._structure = Structure(beam, mounts)
        self.spans = self._structure.spans
        states, reactions = self._structure.at_rest(places, loads[None])
        self._state, self.reactions = states[0], reactions[:, 0]
        self.moved = self._structure.moved(states)[:, 0]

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
        free, size, states = self._structure.is_free, self._structure.of_shaft, self._state[None]
        slopes = self._structure.imbalance(states, 0 * states)[1][0][np.ix_(free, free)]
        # Axial play must not make this singular; radial play then shows as a vast compliance.
        slopes += np.diag(1e-14 * np.diag(slopes) + 1e-9)
        compliance = np.zeros((len(free), len(free)))
        compliance[np.ix_(free, free)] = np.linalg.inv(slopes)
        return compliance[:size, :size]

    @cached_property
    def is_loose(self) -> bool:
        """Whether fewer than two supports are in contact, so that the shaft can rattle in their clearance."""
        is_firm = [
            (reaction[[X, Y]].any() or mount.is_firm_without_load(moved))
            * (1 + (mount.given.role == CLAMPED))
            for mount, moved, reaction in zip(self.mounts, self.moved, self.reactions, strict=True)
        ]
        return bool(sum(is_firm) < 2)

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
    beam, mounts = assembled(sections, supports, loads, steel)
    parts = parts_of(loads)
    require_thrust_held(mounts, parts)
    return System(beam, mounts, np.array([each.position for each in loads]), parts)


def assembled(
    sections: Sequence[Section], supports: Sequence[Support], loads: Sequence[Load | CaseLoad], steel: Steel
) -> tuple[Beam, list[Mount]]:
    beam = Beam(sections, steel)
    require_on(beam, "the support", [each.position for each in supports])
    require_on(beam, "the load", [each.position for each in loads])
    return beam, mounted(beam, supports)


def parts_of(loads: Sequence[Load | CaseLoad]) -> FloatArray:
    parts = [[e.Fy, e.Fz, e.Fx, e.Mxy - e.Fx * e.y, e.Mxz - e.Fx * e.z] for e in loads]
    return np.array(parts).reshape(-1, 5)


def require_thrust_held(mounts: Sequence[Mount], parts: FloatArray) -> None:
    thrust = parts[:, AXIAL].sum()
    require_held(mounts, thrust if abs(thrust) > 1e-12 * np.abs(parts[:, AXIAL]).sum() else 0)
