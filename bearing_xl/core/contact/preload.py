"""Preloaded pairs and sets, and the spring preload of deep groove bearings."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, own
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.inputs import MICRONS, Internals, Source, Stress, rows_of, warn_of_denting
from bearing_xl.core.contact.row import Row
from bearing_xl.core.contact.solver import solve
from bearing_xl.core.sources import HANDBOOK, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.trace import Remark, explain_gap

_SOURCE = f"Hertz contact; {HANDBOOK}, §9.3; {PRECISION}, §2.3"

# Bearings on side 1, which a positive axial load presses, and on side 2.
_SIDES = {
    "DB": (1, 1),
    "DF": (1, 1),
    "DT": (2, 0),
    "DBT": (2, 1),
    "DFT": (2, 1),
    "DBTT": (3, 1),
    "DTBT": (2, 2),
    "DTFT": (2, 2),
    "DTBTT": (3, 2),
}
# Words for the pairs, and those of NSK's codes whose sides its Super Precision Bearings catalogue states.
_WORDS = {
    "DB": ["back-to-back"],
    "DF": ["face-to-face"],
    "DT": ["tandem"],
    "DBT": ["DBD"],
    "DFT": ["DFD"],
    "DTBT": ["DBB"],
}
_SPRING_NEVER_LIFTS = "the spring follows a load in this direction, so nothing lifts off within its travel"

SetArrangement: TypeAlias = Annotated[
    str,
    Choice(
        "The set, by NTN's code (DBT is 2 + 1); side 1 has the more bearings. Left out, as the bearing says, "
        "or else DB",
        {code: _WORDS.get(code, []) for code in _SIDES},
    ),
]
Method: TypeAlias = Annotated[
    str,
    Choice(
        "How the preload is held",
        {"fixed position": ["fixed", "position", "rigid"], "spring": ["constant pressure", "fixed pressure"]},
    ),
]
Preload: TypeAlias = Annotated[
    FloatArray, Quantity("Preload as mounted: the axial force between the two sides", "N", above=0)
]


class PreloadedSet(Record):
    load1: Annotated[FloatArray, Quantity("Axial load on each bearing of side 1", "N")]
    load2: Annotated[FloatArray, Quantity("Axial load on each bearing of side 2", "N")]
    displacement: Annotated[FloatArray, Quantity("Axial displacement of the shaft by Fa", "µm")]
    axial_stiffness: Annotated[FloatArray, Quantity("Axial stiffness of the set at Fa", "N/µm")]
    radial_stiffness: Annotated[FloatArray, Quantity("Stiffness of the set to a small radial load", "N/µm")]
    lift_off: Annotated[FloatArray, Quantity("Axial load that unloads side 2", "N")]
    reverse_lift_off: Annotated[FloatArray, Quantity("Size of the opposite load that unloads side 1", "N")]
    offset: Annotated[FloatArray, Quantity("Axial gap that the preload closes, both sides together", "µm")]
    angle1: Annotated[FloatArray, Quantity("Contact angle on side 1", "°")]
    angle2: Annotated[FloatArray, Quantity("Contact angle on side 2", "°")]
    stress: Stress
    source: Source


class SpringPreload(Record):
    min: Annotated[FloatArray, Quantity("Least spring force", "N")]
    max: Annotated[FloatArray, Quantity("Greatest spring force", "N")]
    standstill: Annotated[FloatArray, Quantity("Force against damage by vibration at standstill", "N")]


@worksheet_function(source=_SOURCE)
def preloaded_set(
    preload: Preload,
    Fa: Annotated[FloatArray, Quantity("External axial load; positive presses side 1", "N", blank=0)],
    bearing: Bearing,
    arrangement: SetArrangement | None = None,
    method: Method = default("fixed position"),
    elements: given.Count | None = None,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    length: given.RollerLength | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
    radial_clearance: given.Play | None = None,
    constant_angle: given.ConstantAngle = default(False),
) -> PreloadedSet:
    """Loads, displacement, stiffness and lift-off load of a preloaded set of like bearings. Geometry that you
    leave out is a generic estimate for the designation.

    Fixed position: n1·F(δ1 + δ) − n2·F(δ2 − δ) = Fa, where F is one bearing's Hertz load at a displacement
    and δ1, δ2 are those of the preload. Spring: side 2 keeps the preload, and side 1 carries preload + Fa.

    Rings, shaft and housing are rigid and at rest. Fits, heat and speed change the preload: give it as
    mounted. DT has no side 2, and needs a spring.

    >>> round(preloaded_set(500, 0, "7014C", "lift_off", constant_angle=True))
    1414
    """
    n1, n2 = _sides(bearing, arrangement, by_spring=method == "spring")
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material, radial_clearance)
    row = internals.row(under_thrust=True, constant_angle=constant_angle)
    start1 = row.displacement(preload / n1)
    start2 = row.displacement(preload / n2) if n2 else np.zeros_like(start1)
    offset = start1 + start2
    step("δ1", start1 * MICRONS, "µm", "displacement of side 1 by the preload")
    step("δ2", start2 * MICRONS, "µm", "displacement of side 2 by the preload")
    if method == "spring":
        problem = "Fa = {Fa} N overcomes the spring's {preload} N, and the shaft moves to its stop"
        require(Fa >= -preload, problem, Fa=Fa, preload=preload)
        shift = row.displacement((preload + Fa) / n1) - start1
        side1, side2 = row.thrust(start1 + shift), row.thrust(start2)
        stiffness = n1 * side1.axial_stiffness
        lift_off, reverse = np.full_like(preload, np.nan), preload
        explain_gap(["lift_off"], Remark(preload > 0, lambda _: _SPRING_NEVER_LIFTS, CellError.NA))
    else:
        shift = _shift(row, Fa, (n1, n2), (start1, start2))
        side1, side2 = row.thrust(start1 + shift), row.thrust(start2 - shift)
        stiffness = n1 * side1.axial_stiffness + n2 * side2.axial_stiffness
        alone = row.thrust(offset).force
        lift_off, reverse = n1 * alone, n2 * alone
    warn((Fa >= lift_off) | (Fa <= -reverse), "Fa = {Fa} N lifts one side off: its elements may skid", Fa=Fa)
    stress = np.maximum(*(row.stress(side.element_load, side.angle) for side in (side1, side2)))
    return PreloadedSet(
        load1=side1.force,
        load2=np.where(n2, side2.force, np.nan),
        displacement=shift * MICRONS,
        axial_stiffness=stiffness / MICRONS,
        radial_stiffness=_radial(n1 * side1.radial_stiffness + n2 * side2.radial_stiffness, row) / MICRONS,
        lift_off=lift_off,
        reverse_lift_off=reverse,
        offset=offset * MICRONS,
        angle1=np.degrees(side1.angle),
        angle2=np.where(n2, np.degrees(side2.angle), np.nan),
        stress=warn_of_denting(stress, bearing),
        source=internals.source(),
    )


@worksheet_function(source=_SOURCE)
def preload(
    offset: Annotated[FloatArray, Quantity("Axial gap closed on clamping; negative for end play", "µm")],
    bearing: Bearing,
    arrangement: SetArrangement | None = None,
    elements: given.Count | None = None,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    length: given.RollerLength | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
    radial_clearance: given.Play | None = None,
    constant_angle: given.ConstantAngle = default(False),
) -> Annotated[FloatArray, Quantity("Preload", "N")]:
    """The preload that a set gets from an axial offset, such as a difference between its spacers. Geometry
    that you leave out is a generic estimate for the designation.

    n1·F(δ1) = n2·F(δ2) = preload, with δ1 + δ2 = offset. It is the inverse of BRG_PRELOADED_SET's offset.
    For a set that is ground for a preload, add your change to that offset. End play gives 0.

    >>> round(preload(20, "tapered 15", "DB", 20, 8, 60, length=12))
    2341
    """
    n1, n2 = _sides(bearing, arrangement, by_spring=False)
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material, radial_clearance)
    row = internals.row(under_thrust=True, constant_angle=constant_angle)
    given.warn_of_millimetres("offset", offset)
    closed = np.where(offset > 0, offset / MICRONS, row.diameter / 1000)
    require(closed < row.diameter, "offset = {offset} µm is more than an element's diameter", offset=offset)

    def ratio(start1: FloatArray) -> FloatArray:
        return n1 * row.thrust(start1).force / (n2 * row.thrust(closed - start1).force)

    start1 = np.where(offset > 0, solve(ratio, 0.1 * closed, 0.9 * closed, "preload"), 0.0)
    step("δ1", start1 * MICRONS, "µm", "the part of the offset that side 1 takes")
    side1, side2 = row.thrust(start1), row.thrust(offset / MICRONS - start1)
    warn_of_denting(row.stress(side2.element_load, side2.angle), bearing)
    return n1 * side1.force


@worksheet_function(source=f"{HANDBOOK}, Table 9.3; SKF, Preloading with springs")
def spring_preload(bore: Annotated[FloatArray, own("bore", at_most=500)]) -> SpringPreload:
    """Spring force that keeps the deep groove ball bearings of a small motor or shaft quiet.

    F = 4·d to 10·d in N, with d in mm; 20·d protects a standing bearing from vibration.

    It does not suit a shaft that must be stiff, or whose axial load changes direction.

    >>> spring_preload(20, "max")
    200.0
    """
    return SpringPreload(min=4 * bore, max=10 * bore, standstill=20 * bore)


def _sides(bearing: Bearing, arrangement: str | None, by_spring: bool) -> tuple[int, int]:
    if rows_of(bearing) > 1 and bearing.takes_axial_load:
        raise BearingError(f"a set is made of single row bearings, and {bearing} is not one", CellError.NA)
    named = bearing.set_code or (bearing.arrangement.value if bearing.count > 1 else "DB")
    code = arrangement or next((code for code, others in _WORDS.items() if named in others), named)
    if code not in _SIDES:
        raise BearingError(
            f"the sides of a {code} set are not known; give arrangement as the maker draws it: "
            "DBT (2 + 1), DBTT (3 + 1) or DTBT (2 + 2)",
            CellError.NA,
        )
    n1, n2 = _SIDES[code]
    if not (n2 or by_spring):
        raise BearingError("a DT pair cannot preload itself: it needs a spring, or name the whole set (DBT)")
    step("n1", n1, how=f"bearings on side 1 of {code}")
    step("n2", n2, how=f"bearings on side 2 of {code}")
    return n1, n2


def _shift(
    row: Row, Fa: FloatArray, counts: tuple[int, int], starts: tuple[FloatArray, FloatArray]
) -> FloatArray:
    """How far Fa moves the shaft of a set with fixed position preload."""
    forward, offset = Fa >= 0, starts[0] + starts[1]
    pressed, relieved = np.where(forward, *counts), np.where(forward, *counts[::-1])
    start = np.where(forward, *starts)
    preload = pressed * row.thrust(start).force

    def ratio(x: FloatArray) -> FloatArray:
        # The preload on both sides keeps the ratio finite where the relieved side has lifted off.
        opposing = np.abs(Fa) + relieved * row.thrust(offset - x).force
        return (preload + pressed * row.thrust(x).force) / (preload + opposing)

    found = solve(ratio, start / 2, row.diameter, "displacement")
    return np.sign(Fa) * np.maximum(found - start, 0)


def _radial(stiffness: FloatArray, row: Row) -> FloatArray:
    """Flat washers guide nothing radially."""
    return np.where(row.angle < np.pi / 2, stiffness, np.nan)
