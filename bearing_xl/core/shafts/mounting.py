"""What each support is, and how the supports together hold the shaft along its axis."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.core.contact.assembly import AXIAL, Assembly, assemble
from bearing_xl.core.contact.inputs import MICRONS, Internals
from bearing_xl.core.shafts.beam import Beam
from bearing_xl.core.shafts.ranges import CLAMPED, RIGID, Play, Support
from bearing_xl.declare.api import BearingError, CellError, FloatArray, array_of, require, shown
from bearing_xl.declare.trace import unrecorded

# A bearing's elements are spread over so many places, so that no result depends on where its cage stands.
PLACES_AROUND = 72
OPPOSED = {"back-to-back": (1, -1), "face-to-face": (-1, 1)}
ONE_WAY = {"right": 1, "left": -1}


@dataclass(frozen=True)
class Spring:
    """The same in all radial directions: stiffness · (displacement − clearance / 2)^exponent, in N and mm."""

    stiffness: float
    exponent: float = 1.0

    def carried(self, moved: FloatArray, clearance: FloatArray) -> tuple[FloatArray, FloatArray]:
        loads, slopes = np.zeros((len(moved), 5)), np.zeros((len(moved), 5, 5))
        distance = np.hypot(moved[:, :1], moved[:, 1:2])
        pressed = distance - clearance[:, None] / 2
        secant = np.where(pressed >= 0, self.stiffness * np.abs(pressed) ** (self.exponent - 1), 0)
        divisor = np.where(distance > 0, distance, 1)
        way, across = moved[:, :2] / divisor, np.where(distance > 0, pressed / divisor, 1)[:, :, None]
        loads[:, :2] = secant * pressed * way
        along = (self.exponent - across) * way[:, :, None] * way[:, None]
        slopes[:, :2, :2] = secant[:, :, None] * (across * np.eye(2) + along)
        return loads, slopes

    def scales(self, force: FloatArray) -> tuple[FloatArray, FloatArray]:
        stiffness = force / (force / self.stiffness) ** (1 / self.exponent)
        return np.outer(force, np.ones(5)), np.outer(stiffness, [1, 1, 0, 0, 0])


@dataclass(frozen=True)
class Mount:
    """`element` is None for a rigid support. `clearance` is in mm, as `Assembly.motions` takes it."""

    given: Support
    element: Assembly | Spring | None
    clearance: float = 0.0

    @property
    def is_held(self) -> bool:
        """Whether its outer ring cannot slide."""
        return self.given.role not in ("", "floating")

    @property
    def has_elastic_thrust(self) -> bool:
        return isinstance(self.element, Assembly) and self.element.raceways_take_thrust

    @property
    def directions(self) -> set[int]:
        """The signs of the axial loads that it takes from the shaft."""
        if isinstance(self.element, Assembly) and self.element.is_one_way:
            return self.element.directions
        return {1, -1} if self.is_held else set()

    def is_firm_without_load(self, moved: FloatArray) -> bool:
        if not isinstance(self.element, Assembly):
            return not self.clearance
        # With a margin, as an idle bearing comes to rest a hair's breadth within its contacts.
        return bool(self.element.carried(moved[None], np.array([self.clearance + 1e-6]))[1][0, 0, 0])


@contextmanager
def blamed(support: Support) -> Iterator[None]:
    try:
        yield
    except BearingError as error:
        raise error.within(f"the support at {shown(support.position)} mm: ") from None


def mounted(beam: Beam, supports: Sequence[Support]) -> list[Mount]:
    """From left to right."""
    supports = sorted(supports, key=lambda each: each.position)
    for left, right in pairwise(supports):
        require_apart(left, right, 1e-5 * beam.length)
    mounts = []
    for each in supports:
        with blamed(each):
            mounts.append(_mount(each, supports, beam))
    radial = sum(1 + (each.role == CLAMPED) for each in supports if not is_axial_only(each))
    if radial < 2:
        problem = "it needs two supports that carry radial load, or a clamped one"
        raise BearingError(f"the shaft is a mechanism: {problem}", CellError.NUM)
    return mounts


def require_apart(one: Support, other: Support, least: float = 0) -> None:
    """This also catches positions in metres."""
    room = max((_width(one) + _width(other)) / 2 - 0.01, least)
    problem = "the supports at {one} and {other} mm overlap; positions are their middles"
    is_apart = np.abs(array_of(other.position - one.position)) >= room
    require(is_apart, problem, one=one.position, other=other.position)


def is_axial_only(support: Support) -> bool:
    return isinstance(support.support, Bearing) and support.support.traits.fixed_angle == 90


def require_held(mounts: Sequence[Mount], thrust: float) -> None:
    """`thrust` is the sum of the axial loads."""
    ways = set().union(*(each.directions for each in mounts))
    needed = {-way for way in ways} if not thrust else {int(np.sign(thrust))}
    if missing := needed - ways:
        side = "right" if missing == {1} else "left"
        problem = (
            f'nothing stops it from moving {side}; give a support the role "locating", or oppose two bearings'
        )
        raise BearingError(f"the shaft is a mechanism: {problem}", CellError.NUM)


def _width(support: Support) -> float:
    bearing = support.support
    return bearing.figures_of_one.get("width", [0])[0] * bearing.count if isinstance(bearing, Bearing) else 0


@lru_cache(maxsize=256)
def _assembly(bearing: Bearing) -> Assembly:
    if not bearing.figures_of_one.keys() >= {"bore", "elements"}:
        raise BearingError(
            f'no geometry is built in for {bearing}; give a stiffness, as "500 N/µm"', CellError.NA
        )
    with unrecorded():
        return replace(assemble(Internals(bearing)), around=PLACES_AROUND)


def _mount(support: Support, supports: Sequence[Support], beam: Beam) -> Mount:
    bearing, role, play = support.support, support.role, support.clearance or Play()
    assembly = _assembly(bearing) if isinstance(bearing, Bearing) else None
    if assembly and role == CLAMPED:
        raise BearingError(
            f'a bearing holds the slope as far as it can; "{CLAMPED}" is for "{RIGID}" or a stiffness'
        )
    if bearing == RIGID and (housing := support.housing):
        support, bearing = support._replace(housing=None), housing
    if assembly and assembly.is_one_way:
        return _one_way(support, assembly, supports, beam)
    if role in OPPOSED or role in ONE_WAY:
        raise BearingError(f'"{role}" is for a bearing that acts one way; here give "locating" or "floating"')
    if assembly is None:
        if play.preload or play.microns < 0 or (play.microns and bearing == RIGID):
            raise BearingError("a rigid support has no clearance, and a spring no preload")
        spring = Spring(bearing * MICRONS) if isinstance(bearing, float) else None
        return Mount(support, spring, play.microns / MICRONS)
    if role == "locating" and not assembly.bearing.takes_axial_load:
        raise BearingError(f"{bearing} cannot locate the shaft", CellError.NUM)
    return Mount(
        support, assembly, assembly.squeeze_under(play.preload) if play.preload else play.microns / MICRONS
    )


def _one_way(support: Support, assembly: Assembly, supports: Sequence[Support], beam: Beam) -> Mount:
    role, play, stretch = support.role, support.clearance or Play(), 0.0
    if role in ONE_WAY:
        direction, clearance = ONE_WAY[role], 2 * play.microns
    elif role in OPPOSED:
        pair = [each for each in supports if each.role == role]
        if len(pair) != 2:
            raise BearingError(f'"{role}" is for two supports; for others, give "left" or "right"')
        plays = {each.clearance for each in pair if each.clearance is not None} or {play}
        if len(plays) > 1:
            raise BearingError("an opposed pair has one axial clearance; give it once, or the same twice")
        (play,) = plays
        direction, clearance = OPPOSED[role][pair.index(support)], play.microns
        stretch = beam.flexibility(*np.array([[each.position] for each in pair]))[0, AXIAL, AXIAL]
    else:
        raise BearingError(
            f'{assembly.bearing} acts one way, so it needs a role: "back-to-back" or "face-to-face" on '
            f"two supports, "
            'or "left" or "right" for the axial load that it takes'
        )
    clearance /= MICRONS
    if play.preload:
        clearance = assembly.squeeze_under(play.preload) - play.preload * stretch
    return Mount(support, assembly if direction > 0 else assembly.reversed(), clearance)
