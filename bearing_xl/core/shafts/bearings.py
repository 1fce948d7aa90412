"""Contact stress, lives and warnings for each bearing of a solved shaft."""

from typing import NamedTuple

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE, Origin
from bearing_xl.bearings.bearing import SIZE_ROUNDING
from bearing_xl.core.contact.assembly import AXIAL, Assembly, X, Y
from bearing_xl.core.contact.inputs import warn_of_millimetres
from bearing_xl.core.contact.loaded import Loaded
from bearing_xl.core.contact.reference_life import has_reference_life, reference_life
from bearing_xl.core.life.rating_life import l10
from bearing_xl.core.life.sets import rating_of_set
from bearing_xl.core.loads.equivalent_load import pr
from bearing_xl.core.loads.thrust_load import pa
from bearing_xl.core.shafts.beam import Beam
from bearing_xl.core.shafts.mounting import Mount, blamed
from bearing_xl.core.shafts.ranges import Play
from bearing_xl.core.shafts.system import System
from bearing_xl.declare.api import Cause, FloatArray, array_of, shown, warn
from bearing_xl.declare.function import tried
from bearing_xl.declare.trace import Remark, collected, unrecorded


class SupportResult(NamedTuple):
    """NaN where it does not apply."""

    stress: float = np.nan
    P: float = np.nan
    L10: float = np.nan
    L10r: float = np.nan
    # What needs judgement; and what is always so, as that the geometry is an estimate.
    doubts: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def note(self) -> str:
        return "; ".join(self.doubts + self.remarks)


def support_results(
    system: System, n: FloatArray | None = None, with_life: bool = False
) -> list[SupportResult]:
    """Also refuses a bearing that is crushed or pushed apart, and passes the doubts on as warnings."""
    results = []
    for place, mount in enumerate(system.mounts):
        result = SupportResult()
        if isinstance(mount.element, Assembly):
            with blamed(mount.given), unrecorded():
                result = _support_result(system, place, mount.element, n, with_life)
            warn(bool(result.note), "the support at {x} mm: {note}", x=mount.given.position, note=result.note)
        results.append(result)
    return results


def judged_state(
    beam: Beam, mount: Mount, moved: FloatArray, n: FloatArray | None
) -> tuple[Loaded, list[Remark]]:
    """The state of a bearing in each case, and the doubts of it."""
    assembly = mount.element
    assert isinstance(assembly, Assembly)
    state, bearing = Loaded(assembly, moved, np.full(len(moved), mount.clearance)), assembly.bearing
    bore = bearing.value("bore")
    seat = beam.diameter[beam.section_at(mount.given.position + np.array([-1e-6, 1e-6]))]
    with collected() as warnings:
        state.judge(n)
        warn_of_millimetres("clearance", array_of((mount.given.clearance or Play()).microns))
        warn(mount.is_held and bearing.series.startswith(("NJ", "NF")), "its ribs hold one way only")
        warn(
            bool(bearing.features.clearance) and mount.given.clearance is None, "its clearance is taken as 0"
        )
        is_misfit = np.abs(seat - bore).min() > SIZE_ROUNDING * bore and not bearing.features.has_tapered_bore
        warn(is_misfit, f"its bore is {shown(bore)} mm, but the shaft has {shown(seat[0])} mm there")
    return state, warnings


def _support_result(
    system: System, place: int, assembly: Assembly, n: FloatArray | None, with_life: bool
) -> SupportResult:
    mount, loads, bearing = system.mounts[place], system.reactions[place], assembly.bearing
    state, warnings = judged_state(system.beam, mount, system.moved[[place]], n)
    Fr, Fa = float(np.hypot(loads[X], loads[Y])), abs(float(loads[AXIAL]))
    rating = bearing.figures_of_one.get("C")
    notes = [each.text(0) for each in warnings] + ["it carries no load, and may skid"] * (not Fr and not Fa)
    result = SupportResult(float(state.stress[0]))
    if with_life:
        C = np.array([mount.given.C or (rating.value if rating else np.nan)])
        P, L10 = _catalogue_life(assembly, Fr, Fa, C, notes)
        has_life = has_reference_life(assembly) and result.stress > 1
        L10r = reference_life(assembly, state.moved, state.clearance, C)[0] if has_life else np.nan
        if not has_life and len(assembly.rows) > 1 and (mount.clearance < 0 or loads[3:].any()):
            notes.append("L10 leaves out its preload and moment, and may be too long")
        result = result._replace(P=P, L10=L10, L10r=L10r)
    is_estimate = not mount.given.C and rating and rating.origin is Origin.ESTIMATE
    estimated = "geometry and C are" if is_estimate else "geometry is"
    whose = (
        ""
        if bearing.given.keys() >= {"elements", "element_diameter"} and not is_estimate
        else f"{estimated} a {GENERIC_ESTIMATE}"
    )
    barrels = "barrels are taken to touch along their length, which is too stiff" * bearing.traits.has_barrels
    return result._replace(doubts=tuple(notes), remarks=tuple(filter(None, [barrels, whose])))


def _catalogue_life(
    assembly: Assembly, Fr: float, Fa: float, C: FloatArray, notes: list[str]
) -> tuple[float, float]:
    bearing = assembly.bearing
    if not Fr and not Fa:
        return 0.0, np.nan
    P = tried(pa if bearing.is_thrust else pr, Fr, Fa, bearing)
    life = None if P.faults else tried(l10, rating_of_set(C, bearing), P.result, bearing)
    said = [*P.faults, *P.warnings, *([*life.faults, *life.warnings] if life else [])]
    notes += [each.text(0) for each in said if each.cause is not Cause.ESTIMATE]
    return P.result.item(), life.result.item() if life else np.nan
