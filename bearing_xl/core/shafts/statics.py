"""The loads on a shaft's supports, and its deflection."""

from typing import Annotated

import numpy as np

from bearing_xl.core.contact.inputs import MICRONS
from bearing_xl.core.shafts.beam import Steel
from bearing_xl.core.shafts.bearings import support_results
from bearing_xl.core.shafts.ranges import Loads, OfMaterial, Sections, Supports
from bearing_xl.core.shafts.system import System, solved
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    Table,
    heading,
    require,
    shown,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Speed
from bearing_xl.declare.trace import Remark, explain_gap

SOURCE = "Timoshenko's beam with Cowper's shear factor; bearings in the manner of ISO/TS 16281:2008"
MOST_POINTS = 2_000
LOOSE = "fewer than two supports are in contact, so the shaft may lie anywhere within their clearance"
_COLUMNS = {
    "position": "mm",
    "Fy": "N",
    "Fz": "N",
    "Fr": "N",
    "Fa": "N",
    "tilt": "°",
    "support": "",
    "Fx": "N",
    "Mxy": "N·mm",
    "Mxz": "N·mm",
    "displacement": "µm",
    "stress": "MPa",
    "P": "N",
    "L10": "million revolutions",
    "L10r": "million revolutions",
    "L10h": "h",
    "L10rh": "h",
    "note": "",
    "status": "",
}


class ShaftLine(Record):
    deflection: Annotated[FloatArray, Quantity("Deflection of the axis, of both planes together", "µm")]
    slope: Annotated[FloatArray, Quantity("Tilt of the cross-section", "°")]
    moment: Annotated[FloatArray, Quantity("Bending moment", "N·mm")]
    stress: Annotated[FloatArray, Quantity("Nominal stress of bending and axial force", "MPa")]
    deflection_y: Annotated[FloatArray, Quantity("Deflection in direction y", "µm")]
    deflection_z: Annotated[FloatArray, Quantity("Deflection in direction z", "µm")]
    slope_y: Annotated[FloatArray, Quantity("Tilt that turns x towards y", "°")]
    slope_z: Annotated[FloatArray, Quantity("Tilt that turns x towards z", "°")]
    moment_y: Annotated[FloatArray, Quantity("Bending moment that curves the axis towards y", "N·mm")]
    moment_z: Annotated[FloatArray, Quantity("Bending moment that curves the axis towards z", "N·mm")]
    axial: Annotated[FloatArray, Quantity("Displacement along the axis", "µm")]
    axial_force: Annotated[FloatArray, Quantity("Axial force; tension is positive", "N")]
    stiffness: Annotated[FloatArray, Quantity("Radial stiffness here, in the softest direction", "N/µm")]


@worksheet_function(source=SOURCE)
def shaft_supports(
    sections: Sections,
    supports: Supports,
    loads: Loads,
    n: Speed | None = None,
    conditions: OfMaterial | None = None,
) -> Table:
    """The load, tilt and life of each support of an elastic shaft. Bearings' geometry is a generic estimate.

    The shaft bends and shears in two planes and stretches; each bearing yields as BRG_LOAD_DISTRIBUTION has
    it. L10 is ISO 281's life from Fr and Fa; L10r also has clearance, preload and tilt.

    Rows come in the order given. Signs are those of BRG_REACTIONS: Fy, Fz and Fx are loads on the support.
    A position is a bearing's middle. A housing is rigid unless you give its stiffness, which then acts in
    series. A clamped support also holds the slope, and may stand alone. The shaft's weight is not a load.

    Args:
        n: Speed, for lives in hours

    >>> round(shaft_supports([[400, 40]], [[0, "rigid"], [400, "rigid"]], [[100, 4_000]])["Fr"][0])
    3000
    """
    system = solved(sections, supports, loads, Steel.of(conditions))
    warn(system.is_loose, LOOSE)
    hours = np.nan if n is None else 1e6 / 60 / n.item()
    rows = {}
    results = zip(
        system.mounts,
        system.reactions.tolist(),
        system.moved,
        support_results(system, n, with_life=True),
        strict=True,
    )
    for mount, (Fy, Fz, Fx, Mxy, Mxz), moved, result in results:
        stress, P, L10, L10r, doubts, _ = result
        where, what = mount.given.position, mount.given.support
        name = f"{shown(what)} N/µm" if isinstance(what, float) else str(what)
        Fr = step(f"Fr at {shown(where)} mm", np.hypot(Fy, Fz), "N", name)
        tilt, shift = np.degrees(np.hypot(*moved[3:])), np.hypot(*moved[:2]) * MICRONS
        lives = L10, L10r, L10 * hours, L10r * hours
        words = result.note, "warning" if doubts else "ok"
        rows[where] = [where, Fy, Fz, Fr, abs(Fx), tilt, name, Fx, Mxy, Mxz, shift, stress, P, *lives, *words]
    header = [heading(*each) for each in _COLUMNS.items()]
    return Table(header, [rows[each.position] for each in supports], is_form=True)


@worksheet_function(source=SOURCE)
def shaft_line(
    sections: Sections,
    supports: Supports,
    loads: Loads,
    x: Annotated[FloatArray, Quantity("Position along the shaft", "mm")],
    conditions: OfMaterial | None = None,
) -> ShaftLine:
    """Deflection, slope, moment, stress and stiffness at a point of an elastic shaft. At a spindle's nose,
    the stiffness is the spindle's.

    As BRG_SHAFT_SUPPORTS. σ = M / W + |N| / A, with no notch and no torsion. At a step or a couple, the side
    with the higher stress counts.

    >>> round(shaft_line([[400, 40]], [[0, "rigid"], [400, "rigid"]], [[100, 4_000]], 100, "moment"))
    300000
    """
    if x.size > MOST_POINTS:
        raise BearingError(f"x may have up to {MOST_POINTS:,} points")
    system = solved(sections, supports, loads, Steel.of(conditions))
    beam = system.beam
    require(beam.holds(x), "x = {x} mm is off the shaft, which runs from 0 to {end} mm", x=x, end=beam.length)
    support_results(system)
    warn(system.is_loose, LOOSE)
    explain_gap(["stiffness"], Remark(np.array([system.is_loose]), lambda _: LOOSE, CellError.NA))
    motion = system.motion(x)
    (left, left_stress), (right, right_stress) = (_stressed(system, x, side) for side in (-1, 1))
    forces = np.where((right_stress > left_stress * (1 + 1e-9))[:, None], right, left)
    stiffness = np.nan if system.is_loose else system.radial_stiffness(x) / MICRONS
    return ShaftLine(
        deflection=np.hypot(motion[:, 0], motion[:, 1]) * MICRONS,
        slope=np.degrees(np.hypot(motion[:, 3], motion[:, 4])),
        moment=np.hypot(forces[:, 3], forces[:, 4]),
        stress=np.maximum(left_stress, right_stress),
        deflection_y=motion[:, 0] * MICRONS,
        deflection_z=motion[:, 1] * MICRONS,
        slope_y=np.degrees(motion[:, 3]),
        slope_z=np.degrees(motion[:, 4]),
        moment_y=-forces[:, 3],
        moment_z=-forces[:, 4],
        axial=motion[:, 2] * MICRONS,
        axial_force=-forces[:, 2],
        stiffness=np.where(stiffness < 1e10, np.abs(stiffness), np.nan),
    )


def _stressed(system: System, x: FloatArray, side: int) -> tuple[FloatArray, FloatArray]:
    """The inner forces and the stress just left (−1) or right (1) of x."""
    beam, hair = system.beam, side * 1e-12 * system.beam.length
    section, forces = beam.section_at(x + hair), system.inner_forces(x + hair)
    forces[:, 3:] += hair * forces[:, :2]
    noise = 1e-9 * np.abs(system.reactions[:, :3]).max() * np.array([1, 1, 1, beam.length, beam.length])
    forces = np.where(np.abs(forces) > noise, forces, 0.0)
    bending = np.hypot(forces[:, 3], forces[:, 4]) * beam.diameter[section] / 2 / beam.inertia[section]
    return forces, bending + np.abs(forces[:, 2]) / beam.area[section]
