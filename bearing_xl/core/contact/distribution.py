"""How a bearing's load is shared among its rolling elements, and what follows: stiffness and life."""

from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE, Bearing, Origin
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.assembly import AXIAL, SLOPE_X, SLOPE_Y, Assembly, X, Y, assemble
from bearing_xl.core.contact.inputs import MICRONS, Internals
from bearing_xl.core.contact.laws import Ball
from bearing_xl.core.contact.loaded import Loaded
from bearing_xl.core.contact.reference_life import has_reference_life, reference_life
from bearing_xl.core.life.sets import rating_of_set
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    Conditions,
    Flag,
    FloatArray,
    ObjectArray,
    Options,
    Quantity,
    Record,
    Table,
    Text,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, RadialLoad, Speed
from bearing_xl.declare.trace import Remark, collected, explain_gap, joined

SOURCE = "In the manner of ISO/TS 16281:2008, with Hertz contact"
# Cases times elements times slices that are held in memory at once, and in one call.
_AT_ONCE, _MOST_CONTACTS = 100_000, 10_000_000


class Details(Options):
    C: Annotated[FloatArray, Quantity("Basic dynamic load rating of one bearing", "N", above=0)] | None
    n: Speed | None
    moment: Annotated[FloatArray, Quantity("Moment in the plane of Fr, about the middle", "N·mm")] | None
    cross_moment: Annotated[FloatArray, Quantity("Moment about an axis parallel to Fr", "N·mm")] | None
    preload: Annotated[FloatArray, Quantity("Axial preload of opposed rows", "N", above=0)] | None
    rotating: Annotated[str, Choice("The ring that turns relative to the load", ["inner", "outer"])] | None
    elements: given.Count | None
    element_diameter: given.Diameter | None
    pitch_diameter: given.Pitch | None
    angle: given.Angle | None
    length: given.RollerLength | None
    inner_groove: given.InnerGroove | None
    outer_groove: given.OuterGroove | None
    material: given.Material | None
    row_spacing: Annotated[FloatArray, Quantity("Distance between two rows", "mm", at_least=0)] | None
    inner_shoulder: given.InnerShoulder | None
    outer_shoulder: given.OuterShoulder | None
    modulus: (
        Annotated[FloatArray, Quantity("Young's modulus of the steel", "MPa", at_least=1e5, at_most=3e5)]
        | None
    )
    edge_factor: Annotated[bool, Flag("Whether a roller's life allows for edge stress")] | None


Clearance: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        (
            "Clearance in operation, negative for preload: radial, but axial for opposed angular contact or "
            "tapered rows"
        ),
        "µm",
        at_least=-2_000,
        at_most=5_000,
    ),
]
Tilt: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        'Tilt imposed in the plane of Fr, as 0.05 or "3 arcmin"; left out, it is free', "°", above=-5, below=5
    ),
]
MoreDetails: TypeAlias = Annotated[
    Details, Conditions('A range of labels and values, such as {"C [kN]",32.5;"n",650}', Details)
]


class LoadDistribution(Record):
    radial: Annotated[FloatArray, Quantity("Radial displacement from the middle", "µm")]
    axial: Annotated[
        FloatArray, Quantity("Axial displacement from the middle; of a one-way bearing, from contact", "µm")
    ]
    tilt: Annotated[FloatArray, Quantity("Tilt of the inner ring", "°")]
    Qmax: Annotated[FloatArray, Quantity("Load on the most loaded element", "N")]
    stress: given.Stress
    L10r: Annotated[FloatArray, Quantity("Basic reference rating life", "million revolutions")]
    Pref: Annotated[FloatArray, Quantity("The equivalent load that gives this life", "N")]
    L10rh: Annotated[FloatArray, Quantity("L10r in hours, if conditions give n", "h")]
    moment: Annotated[FloatArray, Quantity("Moment that the bearing carries, about its middle", "N·mm")]
    angle: Annotated[FloatArray, Quantity("Contact angle of the most stressed element", "°")]
    loaded: Annotated[FloatArray, Quantity("Number of elements that carry load")]
    message: Annotated[ObjectArray, Text("Warnings; empty if there are none")]
    source: given.Source


class _Solved(NamedTuple):
    state: Loaded
    message: ObjectArray
    internals: Internals


@worksheet_function(source=SOURCE)
def load_distribution(
    bearing: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    clearance: Clearance = default(0),
    tilt: Tilt | None = None,
    conditions: MoreDetails | None = None,
) -> LoadDistribution:
    """What clearance, preload and tilt do inside a bearing: displacements, highest element load, stress and
    reference life. Geometry and C that you leave out are a generic estimate for the designation.

    The elements' loads balance Fr, Fa and the moment. Ball: Q = K·δ^1.5, between the grooves' centres.
    Roller: 30 slices of q = 35948·L^(8/9) / 30 · δ^(10/9), with a logarithmic profile.

    L10r = [Σ (Qei / Qci)^e + (Qee / Qce)^e]^(−1/w), with e = 10/3 and w = 10/9 for balls, 9/2 and 9/8 for
    rollers. Pref = C / L10r^(1/p). Of tapered rollers, whose profile is not known, three quarters of that
    is taken as an estimate. Thrust rollers get no life.

    The rings are rigid and at rest, and one element lies on the load line. On a single angular contact or
    tapered bearing, Fa includes the induced force, and Fr acts at the load centre unless a moment is given.
    Positive tilt and moment press the element on the load line as Fa does.

    >>> round(load_distribution("6305", 1_000, 0, "loaded", 10))
    3
    """
    details = conditions or Details()
    state, message, internals = _solved(bearing, Fr, Fa, clearance, tilt, details)
    assembly, moved, loads = state.assembly, state.moved, state.elements.load
    carried = assembly.summed(state.elements)
    moment = np.hypot(carried[:, SLOPE_X], carried[:, SLOPE_Y])
    L10r, Pref = _life(state, details)
    source, rating = internals.source(), bearing.figures.get("C") if details.C is None else None
    if rating and rating.origin is Origin.ESTIMATE and np.isfinite(L10r).any() and not internals.is_estimated:
        source = source + f"; C is a {GENERIC_ESTIMATE}"
    _gap(["L10rh"], details.n is None, "give n among the conditions")
    return LoadDistribution(
        radial=np.hypot(moved[:, X], moved[:, Y]) * MICRONS,
        axial=moved[:, AXIAL] * MICRONS,
        tilt=np.degrees(state.tilt),
        Qmax=loads.max(axis=1),
        stress=state.stress,
        L10r=L10r,
        Pref=Pref,
        L10rh=L10r * (np.nan if details.n is None else 1e6 / 60 / details.n),
        moment=np.where(moment > 1e-7 * assembly.radius * loads.max(axis=1), moment, 0.0),
        angle=np.degrees(np.abs(state.at_worst(state.elements.angle))),
        loaded=(loads > 1e-9 * loads.max(axis=1, keepdims=True)).sum(axis=1),
        message=message,
        source=source,
    )


@worksheet_function(source=SOURCE)
def element_loads(
    bearing: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    clearance: Clearance = default(0),
    tilt: Tilt | None = None,
    conditions: MoreDetails | None = None,
) -> Table:
    """The load, contact angle and stress of each ball or roller. Geometry that you leave out is a generic
    estimate for the designation.

    As BRG_LOAD_DISTRIBUTION. Position 0° is on the load line. A roller's stress is that of its worst slice,
    with no peak at its ends.

    >>> [round(load) for load in element_loads("6305", 0, 0)["load"][:2]]
    [0, 0]
    """
    state, message, internals = _solved(bearing, Fr, Fa, clearance, tilt, conditions or Details())
    assembly, each = state.assembly, state.elements
    columns = (
        np.round(np.degrees(assembly.positions), 9),
        each.load[0],
        np.where(each.load[0] > 0, np.degrees(each.angle[0]), 0),
        assembly.row.stress(state.peak_loads[0], each.angle[0]),
        np.repeat(np.arange(1.0, len(assembly.rows) + 1), assembly.around),
    )
    header = ["position [°]", "load [N]", "angle [°]", "stress [MPa]", "row"]
    return Table(
        header,
        np.transpose(columns).tolist(),
        list(filter(None, [f"Geometry: {internals.source()[0]}", message[0]])),
    )


@worksheet_function(source=SOURCE)
def stiffness_matrix(
    bearing: Bearing,
    Fr: RadialLoad,
    Fa: AxialLoad,
    clearance: Clearance = default(0),
    tilt: Tilt | None = None,
    conditions: MoreDetails | None = None,
) -> Table:
    """The 5 × 5 tangent stiffness of a loaded bearing, about its middle. Geometry that you leave out is a
    generic estimate for the designation.

    Rows: Fx, Fy, Fz in N, and Mx, My in N·mm. Columns: per µm of x, y and z, and per mrad about x and y.
    x points along Fr and z along Fa. In these units the matrix is symmetric.

    As BRG_LOAD_DISTRIBUTION, whose item "message" has the warnings.

    >>> len(stiffness_matrix("7208B", 0, 5_000))
    5
    """
    state = _solved(bearing, Fr, Fa, clearance, tilt, conditions or Details()).state
    # A turn about x is minus the slope of y, and one about y is the slope of x.
    order, sign = [X, Y, AXIAL, SLOPE_Y, SLOPE_X], np.array([1, 1, 1, -1, 1])
    slopes = state.assembly.carried(state.moved, state.clearance)[1][0]
    matrix = slopes[np.ix_(order, order)] * np.outer(sign, sign) / MICRONS
    arms = np.array([1, 1, 1, state.assembly.radius, state.assembly.radius])
    noise = 1e-9 * matrix[:3, :3].max() * np.outer(arms, arms)
    header = ["x [/µm]", "y [/µm]", "z [/µm]", "θx [/mrad]", "θy [/mrad]"]
    return Table(header, np.where(np.abs(matrix) > noise, matrix, 0.0).tolist(), is_matrix=True)


def _solved(
    bearing: Bearing,
    Fr: FloatArray,
    Fa: FloatArray,
    clearance: FloatArray,
    tilt: FloatArray | None,
    details: Details,
) -> _Solved:
    if bearing.traits.has_barrels:
        raise BearingError(
            f"no published method slices the barrels of {bearing}; use BRG_RADIAL_STIFFNESS", CellError.NA
        )
    sizes = details.elements, details.element_diameter, details.pitch_diameter, details.angle, details.length
    internals = Internals(bearing, *sizes, details.inner_groove, details.outer_groove, details.material)
    assembly = assemble(internals, details.row_spacing, details.modulus)
    Fr, Fa, clearance = np.broadcast_arrays(Fr, Fa, clearance, 0 if tilt is None else tilt)[:3]
    with collected() as warnings:
        play = _play(assembly, clearance, details.preload)
        loads, held = _loading(assembly, Fr, Fa, tilt, details)
        moved = np.vstack(
            [assembly.moved_by(loads[part], play[part], held[part]) for part in _parts(assembly, len(Fr))]
        )
        require(
            np.isfinite(moved).all(axis=1),
            "the search for a balance did not converge: the bearing cannot carry these loads",
        )
        # What is left of the iteration must not look like a displacement.
        moved[np.abs(moved) < 1e-13] = 0
        state = Loaded(assembly, moved, play)
        state.judge(details.n, (details.inner_shoulder, details.outer_shoulder))
    return _Solved(state, joined(warnings, len(Fr)), internals)


def _parts(assembly: Assembly, cases: int) -> list[slice]:
    contacts = len(assembly.positions) * getattr(assembly.law, "slices", 1)
    if cases * contacts > _MOST_CONTACTS:
        raise BearingError(f"one call takes up to {_MOST_CONTACTS // contacts:,} cases of this bearing")
    size = max(_AT_ONCE // contacts, 1)
    return [slice(start, start + size) for start in range(0, cases, size)]


def _play(assembly: Assembly, clearance: FloatArray, preload: FloatArray | None) -> FloatArray:
    """In mm."""
    given.warn_of_millimetres("clearance", clearance)
    if assembly.is_one_way:
        problem = (
            "a bearing that acts one way has no clearance of its own: put preload into Fa, or name a pair"
        )
        require((clearance == 0) & (preload is None), problem, CellError.VALUE)
    if preload is not None:
        require(clearance == 0, "give a clearance or a preload, not both", CellError.VALUE)
        squeeze = assembly.squeeze_under(preload.item())
        return clearance + step("clearance", squeeze * MICRONS, "µm", "that this preload makes") / MICRONS
    if isinstance(assembly.law, Ball) and assembly.row.grooves and not assembly.has_axial_play:
        given.require_play_within_grooves(clearance, 2 * (sum(assembly.row.grooves) - assembly.row.diameter))
    return clearance / MICRONS


def _loading(
    assembly: Assembly, Fr: FloatArray, Fa: FloatArray, tilt: FloatArray | None, details: Details
) -> tuple[FloatArray, FloatArray]:
    """The loads, and the displacements that are imposed, in the five degrees of freedom."""
    bearing, angle = assembly.bearing, assembly.row.angle
    loads, held = np.zeros((len(Fr), 5)), np.full((len(Fr), 5), np.nan)
    loads[:, X], loads[:, AXIAL] = Fr, Fa
    if bearing.traits.fixed_angle == 90:
        require(Fr == 0, "a thrust bearing at 90° carries no radial load")
    elif assembly.is_one_way:
        induced = step(
            "Fr·tan α", Fr * np.tan(angle), "N", "the least axial load, with one element in contact"
        )
        problem = "Fa must be above Fr·tan α = {least:.0f} N, or the rings part; BRG_PAIR_LOADS gives Fa"
        require((Fr == 0) | (Fa > induced), problem, least=induced)
        loads[:, SLOPE_X] = -induced * assembly.radius
    elif not assembly.raceways_take_thrust:
        require((Fa == 0) | bearing.takes_axial_load, f"{bearing} takes no axial load")
        warn(Fa > 0, "the ribs' axial load is left out: check it with BRG_RIB_AXIAL_LOAD")
        loads[:, AXIAL] = 0
    if details.moment is not None or details.cross_moment is not None:
        if bearing.swivels:
            raise BearingError(f"{bearing} carries no moment", CellError.NUM)
        if tilt is not None and details.moment is not None:
            raise BearingError("give a tilt or a moment, not both")
    if details.moment is not None:
        loads[:, SLOPE_X] = -details.moment
    if details.cross_moment is None:
        held[:, [Y, SLOPE_Y]] = 0
    else:
        loads[:, SLOPE_Y] = -details.cross_moment
    if tilt is not None:
        held[:, SLOPE_X], loads[:, SLOPE_X] = -np.radians(tilt), 0
    return loads, held


def _life(state: Loaded, details: Details) -> tuple[FloatArray, FloatArray]:
    assembly, items = state.assembly, ["L10r", "Pref", "L10rh"]
    bearing, is_known = assembly.bearing, has_reference_life(assembly)
    C = bearing.fill("C", details.C) if is_known else None
    if C is None:
        _gap(
            items,
            True,
            "give C among the conditions" if is_known else f"no source gives a reference life for {bearing}",
        )
        return array_of(np.nan), array_of(np.nan)
    ways = details.rotating != "outer", details.edge_factor is not False
    parts = _parts(assembly, len(state.moved))
    life = np.hstack(
        [reference_life(assembly, state.moved[part], state.clearance[part], C, *ways) for part in parts]
    )
    _gap(["L10r", "L10rh"], np.isinf(life), "with no load there is no fatigue")
    of_set = rating_of_set(C, bearing)
    return np.where(np.isinf(life), np.nan, life), of_set / life ** (1 / bearing.family.life_exponent)


def _gap(items: list[str], where: object, why: str) -> None:
    explain_gap(items, Remark(np.atleast_1d(array_of(where, dtype=np.bool_)), lambda _: why, CellError.NA))
