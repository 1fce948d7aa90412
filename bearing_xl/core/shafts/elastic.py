"""An elastic shaft in several load cases, which are solved together."""

from collections.abc import Sequence

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.core.contact.assembly import AXIAL, Assembly, X, Y
from bearing_xl.core.contact.reference_life import has_reference_life, reference_life
from bearing_xl.core.shafts.beam import Beam, Steel
from bearing_xl.core.shafts.bearings import judged_state
from bearing_xl.core.shafts.cases import Doubt, Phase, SupportLoads, loads_by_case
from bearing_xl.core.shafts.mounting import Mount, blamed
from bearing_xl.core.shafts.ranges import CaseLoad, LoadCase, Section, Support
from bearing_xl.core.shafts.system import Structure, assembled, parts_of, require_thrust_held
from bearing_xl.declare.api import BearingError, FloatArray, objects
from bearing_xl.declare.text import quoted
from bearing_xl.declare.trace import unrecorded

# A rotating load is tried in so many directions.
_TURNS = 12


def elastic_shaft(
    sections: Sequence[Section],
    supports: Sequence[Support],
    loads: Sequence[CaseLoad],
    cases: Sequence[LoadCase],
    factor: float = 1.0,
) -> tuple[list[Phase], list[SupportLoads]]:
    """`factor` is on all loads while the shaft is solved; the results are without it."""
    beam, mounts = assembled(sections, supports, loads, Steel())
    parts, is_rotating = factor * parts_of(loads), np.array([load.rotating for load in loads], dtype=np.bool_)
    phases, applied = [], []
    for number, (case, places) in enumerate(zip(cases, loads_by_case(loads, cases), strict=True)):
        acts = np.isin(np.arange(len(loads)), places)
        own, turning = parts * acts[:, None], is_rotating & acts
        try:
            require_thrust_held(mounts, own)
        except BearingError as error:
            raise error.within(f"in the case {quoted(case.name)}, ") from None
        count = _TURNS if turning.any() and case.n else 1
        for angle in 2 * np.pi * np.arange(count) / count:
            applied.append(np.where(turning[:, None], _turned(own, angle) * bool(case.n), own))
            phases.append(Phase(number, 1 / count))
    structure = Structure(beam, mounts)
    states, reactions = structure.at_rest(np.array([load.position for load in loads]), np.array(applied))
    speeds = np.abs([cases[phase.case].n for phase in phases])
    found = {
        mount.given.position: _support_loads(beam, mount, moved, own_loads / factor, speeds)
        for mount, moved, own_loads in zip(mounts, structure.moved(states), reactions, strict=True)
    }
    return phases, [found[each.position] for each in supports]


def _turned(parts: FloatArray, angle: float) -> FloatArray:
    """About the axis."""
    matrix = np.eye(5)
    matrix[:2, :2] = matrix[3:, 3:] = [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    return parts @ matrix


def _support_loads(
    beam: Beam, mount: Mount, moved: FloatArray, loads: FloatArray, n: FloatArray
) -> SupportLoads:
    found = SupportLoads(np.hypot(loads[:, X], loads[:, Y]), np.abs(loads[:, AXIAL]))
    if not isinstance(assembly := mount.element, Assembly):
        return found
    with blamed(mount.given), unrecorded():
        state, warnings = judged_state(beam, mount, moved, n)
        rating = assembly.bearing.figures_of_one.get("C")
        if has_reference_life(assembly):
            C = np.array([mount.given.C or (rating.value if rating else np.nan)])
            found.reference_life = reference_life(assembly, moved, state.clearance, C)
        elif len(assembly.rows) > 1 and mount.clearance < 0:
            found.doubts.append(Doubt(n > 0, "its life leaves out its preload, and may be too long", {}))
    for each in warnings:
        rows = np.broadcast_to(each.mask, len(n))
        texts = objects(each.text(row % each.mask.size) if rows[row] else "" for row in range(len(n)))
        found.doubts.append(Doubt(rows, "{text}", {"text": texts}))
    # The contact model judges the tilt of the others.
    found.tilt = np.degrees(state.tilt) if assembly.bearing.swivels else None
    if not assembly.bearing.given.keys() >= {"elements", "element_diameter"}:
        found.notes.append(f"its geometry is a {GENERIC_ESTIMATE}")
    return found
