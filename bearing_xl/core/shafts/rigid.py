"""A rigid shaft on two bearings, by the catalogues' method: the lever rule, and induced axial forces."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.core.loads.opposed_pair import axial_factor_of_one, induced_force, opposed_loads
from bearing_xl.core.loads.reactions import reactions
from bearing_xl.core.loads.rotating import mean_load_rotating
from bearing_xl.core.shafts.cases import Doubt, Phase, SupportLoads, loads_by_case
from bearing_xl.core.shafts.mounting import ONE_WAY, OPPOSED, is_axial_only, require_apart
from bearing_xl.core.shafts.ranges import CLAMPED, CaseLoad, LoadCase, Support
from bearing_xl.declare.api import BearingError, CellError, FloatArray, array_of, require, step, where

# In N. What is left of forces that cancel.
_NOISE = 1e-6
_INDUCING = (Family.TAPERED, Family.ANGULAR_CONTACT)
_NEEDS_SECTIONS = "give the shaft's sections"


def rigid_shaft(
    supports: Sequence[Support], loads: Sequence[CaseLoad], cases: Sequence[LoadCase]
) -> tuple[list[Phase], list[SupportLoads]]:
    radial = [place for place, each in enumerate(supports) if not is_axial_only(each)]
    if len(radial) != 2 or any(each.role == CLAMPED for each in supports):
        raise BearingError(
            f"a rigid shaft has two supports for radial load, and none is clamped; {_NEEDS_SECTIONS}"
        )
    require_apart(supports[radial[0]], supports[radial[1]])
    acting = [[loads[place] for place in places] for places in loads_by_case(loads, cases)]
    thrusts = array_of([sum((load.Fx for load in own), np.float64(0)) for own in acting], float)
    ways = _ways(supports, thrusts)
    centres = [_load_centre(supports[place], ways.get(place)) for place in radial]
    phases, columns = [], []
    for number, (case, own) in enumerate(zip(cases, acting, strict=True)):
        fixed = _reactions(centres, [load for load in own if not load.rotating])
        phases.append(Phase(number))
        if not any(load.rotating for load in own):
            columns.append(fixed)
            continue
        turning = [
            where(case.n != 0, R, 0.0) for R in _reactions(centres, [load for load in own if load.rotating])
        ]
        kinds = [supports[place].support for place in radial]
        kinds = [each if isinstance(each, Bearing) else "ball" for each in kinds]
        columns += [list(map(mean_load_rotating, fixed, turning, kinds)), list(map(np.add, fixed, turning))]
        phases.append(Phase(number, 0.0, ", at its peak"))
    found = [SupportLoads(np.zeros(len(phases)), np.zeros(len(phases))) for _ in supports]
    for side, place in enumerate(radial):
        found[place].Fr = array_of([column[side] for column in columns], float)
    _share_thrust(supports, found, ways, thrusts[[phase.case for phase in phases]])
    for support, own_loads in zip(supports, found, strict=True):
        _tell_of_unused(support, own_loads)
    return phases, found


def _reactions(centres: list[Any], loads: Sequence[CaseLoad]) -> list[Any]:
    if not loads:
        return [np.float64(0)] * 2
    positions, Fy, *others = (
        array_of(each, float) for each in zip(*(load[:8] for load in loads), strict=True)
    )
    found = reactions(*centres, positions, Fy, None, *others)
    return [where(array_of(each) > _NOISE, each, 0.0) for each in (found.Fr1, found.Fr2)]


def _ways(supports: Sequence[Support], thrusts: FloatArray) -> dict[int, Any]:
    """Of each support that holds the shaft: the sign of the axial load that it takes, or None for both."""
    ways: dict[int, Any] = {}
    for place, each in enumerate(supports):
        bearing = each.support if isinstance(each.support, Bearing) else None
        is_one_way = bearing is not None and bearing.acts_one_way
        if each.role in OPPOSED:
            pair = [other for other in supports if other.role == each.role]
            if len(pair) != 2:
                raise BearingError(f'"{each.role}" is for two supports; for others, give "left" or "right"')
            is_left = array_of(2 * each.position < pair[0].position + pair[1].position)
            ways[place] = where(is_left, *map(float, OPPOSED[each.role]))
        elif each.role in ONE_WAY:
            ways[place] = float(ONE_WAY[each.role])
        elif each.role == "locating" or (bearing and bearing.is_thrust and not each.role):
            # It is taken to face the greatest axial load.
            ways[place] = where(thrusts.max() >= -thrusts.min(), 1.0, -1.0) if is_one_way else None
        elif bearing and is_one_way and bearing.family is not Family.CYLINDRICAL:
            raise BearingError(f"{bearing} acts one way, so it cannot float; oppose it, or let it locate")
        if place in ways and bearing and not bearing.takes_axial_load:
            raise BearingError(f"{bearing} cannot locate the shaft", CellError.NUM)
    if len(ways) > 2 or [way is None for way in ways.values()] == [True, True]:
        raise BearingError(
            f"only one support of a rigid shaft locates it, or two opposed ones; {_NEEDS_SECTIONS}"
        )
    return ways


def _load_centre(support: Support, way: Any) -> Any:
    """That of an inclined bearing lies away from its back face."""
    bearing = support.support
    if way is None or not isinstance(bearing, Bearing) or bearing.family not in _INDUCING or bearing.sides[1]:
        return support.position
    if not bearing.figures_of_one.keys() >= {"load_centre", "width"}:
        raise BearingError(
            f"the load centre of {bearing} is not known; give it, with its width, in BRG_BEARING"
        )
    a, width = (bearing.figures_of_one[name].value for name in ("load_centre", "width"))
    how = f"a − B/2 = {a - width / 2:g} mm from the middle of {bearing.number or bearing}"
    return step("Load centre", support.position - way * (a - width / 2), "mm", how)


def _induced(support: Support, Fr: FloatArray) -> FloatArray:
    bearing = support.support
    if not isinstance(bearing, Bearing) or bearing.family not in _INDUCING or bearing.sides[1]:
        return np.zeros(len(Fr))
    if (Y := axial_factor_of_one(bearing)) is None:
        raise BearingError(
            f"the axial factor Y of {bearing} is not known; give it in BRG_BEARING, or {_NEEDS_SECTIONS}"
        )
    return array_of([induced_force(each, Y) for each in Fr], float)


def _share_thrust(
    supports: Sequence[Support], found: list[SupportLoads], ways: dict[int, Any], thrust: FloatArray
) -> None:
    # A support that acts one way comes first.
    places = sorted(ways, key=lambda place: ways[place] is None)
    if not places:
        problem = 'nothing carries the axial load; give a support the role "locating", or oppose two bearings'
        require((np.abs(thrust) <= _NOISE).all(), problem)
        return
    first, way = found[places[0]], ways[places[0]]
    if way is None:
        first.Fa = np.abs(thrust)
        return
    induced = [_induced(supports[place], found[place].Fr) for place in places]
    if len(places) == 2:
        other = ways[places[1]]
        require(
            other is None or way != other, 'both bearings act the same way; make one "left" and one "right"'
        )
        first.Fa, found[places[1]].Fa = opposed_loads(induced[0], induced[1], way * thrust)
        return
    first.Fa = np.maximum(way * thrust, 0)
    loose = "it acts one way and is not held: it needs {least:.0f} N along the axis, or an opposed bearing"
    first.doubts.append(Doubt(way * thrust < induced[0] - _NOISE, loose, {"least": induced[0]}, fails=True))


def _tell_of_unused(support: Support, found: SupportLoads) -> None:
    play = support.clearance
    if play and (play.preload or play.microns < 0):
        rows = np.arange(len(found.Fr)) == 0
        found.doubts.append(
            Doubt(rows, f"its preload is left out, so the life may be far shorter; {_NEEDS_SECTIONS}", {})
        )
    elif play and play.microns:
        found.notes.append("without sections, its clearance is not used")
    if support.housing is not None or any(isinstance(each, float) and each for each in support[5:7]):
        found.notes.append("on a rigid shaft, its housing's offset and stiffness change no load")
