"""The axial load at which a ball bearing dents, or its contact runs over the edge of a groove."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Annotated, TypeAlias
from weakref import WeakKeyDictionary

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.core.clearance.groups import clearance
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.inputs import Internals, Source
from bearing_xl.core.contact.row import Row
from bearing_xl.core.contact.solver import solve
from bearing_xl.core.sources import HANDBOOK, PRECISION, TECHNICAL
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    attempt,
    default,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.trace import unrecorded

_GEOMETRY = (
    "elements",
    "element_diameter",
    "pitch_diameter",
    "angle",
    "inner_groove",
    "outer_groove",
    "inner_shoulder",
    "outer_shoulder",
)
_KNOWN: WeakKeyDictionary[Bearing, float] = WeakKeyDictionary()
_LIGHTEST = 1e-12  # displacement, in ball diameters

StressLimit: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        'Allowed contact stress: 4200, or 3650 ("spindle") for a precision bearing',
        "MPa",
        at_least=100,
        at_most=6000,
        words={"standard": 4200, "spindle": 3650, "precision": 3650},
    ),
]


class AllowableAxialLoad(Record):
    allowable: Annotated[
        FloatArray, Quantity("The lower of the two limits; an estimate without your shoulders", "N")
    ]
    by_shoulder: Annotated[
        FloatArray, Quantity("Load at which the contact reaches a shoulder; an estimate without yours", "N")
    ]
    by_stress: Annotated[FloatArray, Quantity("Load at the stress limit, were the shoulders no limit", "N")]
    limited_by: Annotated[ObjectArray, Text('"inner shoulder", "outer shoulder" or "stress"')]
    angle: Annotated[FloatArray, Quantity("Contact angle at the allowable load", "°")]
    source: Source


@worksheet_function(source=f"Hertz contact; {HANDBOOK}, §7.4; {TECHNICAL}, §17.4; {PRECISION}, §3.2")
def allowable_axial_load(
    bearing: Bearing,
    stress_limit: StressLimit = default(4200),
    elements: given.Count | None = None,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
    radial_clearance: given.Play | None = None,
    inner_shoulder: given.InnerShoulder | None = None,
    outer_shoulder: given.OuterShoulder | None = None,
) -> AllowableAxialLoad:
    """The static axial load that a deep groove or angular contact ball bearing can take. Geometry that you
    leave out is a generic estimate for the designation, and the shoulder limit is then only a rough guide.

    The lower of two loads: where α + asin(2a / Dw) reaches the shoulder's angle acos(1 − h / r) on either
    ring, and where the Hertz stress reaches its limit.

    There is no radial load, and the load includes any preload. It is not a limit for running: life and heat
    allow far less. With your own shoulders there is no safety factor. The estimated ones are set low, to
    match one maker's permissible loads at 15° to 30°.

    For deep groove bearings SKF has a simpler rule, 0.5·C0, which may allow more or less. Keep below both:
    BRG_CHECK fails a bearing above SKF's rule, and warns above this limit. Use this one to see the effect of
    your own geometry and clearance. For the ribs of roller bearings use BRG_RIB_AXIAL_LOAD.

    >>> allowable_axial_load("7208B", "limited_by", 2000)
    'stress'
    """
    if not (bearing.family in given.DEEP_GROOVES or bearing.traits.is_angular):
        raise BearingError(f"this limit is for grooved radial ball bearings, not {bearing}", CellError.NA)
    geometry = elements, element_diameter, pitch_diameter, angle, None, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material, radial_clearance)
    row, rows = internals.row(under_thrust=True), given.rows_in_thrust(bearing)
    nominal = 0.0 if bearing.family is Family.DEEP_GROOVE else internals.nominal_angle()
    typical = given.typical_shoulder(nominal) * row.diameter
    inner, outer = (
        _at_shoulder(row, ring, internals.assume(name, height, typical, "mm"), groove)
        for ring, (name, height, groove) in enumerate(
            zip(
                ("inner_shoulder", "outer_shoulder"),
                (inner_shoulder, outer_shoulder),
                row.grooves or (),
                strict=True,
            )
        )
    )

    def stress_ratio(displacement: FloatArray) -> FloatArray:
        state = row.thrust(displacement)
        return row.stress(state.element_load, state.angle) / stress_limit

    dented = solve(stress_ratio, _LIGHTEST * row.diameter, row.diameter, "load at the stress limit")
    at_shoulder = np.minimum(inner, outer)
    allowed = row.thrust(np.minimum(at_shoulder, dented))
    shoulder = np.where(inner <= outer, "inner shoulder", "outer shoulder")
    step("Q", allowed.element_load, "N", "load on a ball at the allowable load")
    return AllowableAxialLoad(
        allowable=rows * allowed.force,
        by_shoulder=rows * row.thrust(at_shoulder).force,
        by_stress=rows * row.thrust(dented).force,
        limited_by=np.where(dented <= at_shoulder, "stress", shoulder).astype(object),
        angle=np.degrees(allowed.angle),
        source=internals.source(),
    )


def allowable_loads(bearings: Sequence[Bearing]) -> list[float]:
    """Of whole bearings, pairs or sets, NaN where there is none; remembered, and found many at a time."""
    alike = defaultdict(list)
    for bearing in bearings:
        if bearing not in _KNOWN:
            alike[bearing.family, bearing.rows, bearing.features.is_ceramic].append(bearing)
    for (family, rows, is_ceramic), group in alike.items():
        figures = {name: [each.figures_of_one.get(name, [np.nan])[0] for each in group] for name in _GEOMETRY}
        if family is Family.DEEP_GROOVE:
            bores, groups = (
                [each.value("bore") for each in group],
                [each.features.clearance or "CN" for each in group],
            )
            with unrecorded():
                limits = attempt(clearance, bores, groups).values
            figures |= {"angle": [np.nan], "radial_clearance": list((limits["min"] + limits["max"]) / 2)}
        else:
            figures["angle"] = [
                each.angle or angle for each, angle in zip(group, figures["angle"], strict=True)
            ]
        material = "ceramic" if is_ceramic else "steel"
        with unrecorded():
            loads = attempt(
                allowable_axial_load, Bearing(family, rows=rows), "allowable", material=material, **figures
            )
        _KNOWN.update(
            {
                each: load * max(each.sides[0], 1)
                for each, load in zip(group, loads.result.tolist(), strict=True)
            }
        )
    return [_KNOWN[bearing] for bearing in bearings]


def _at_shoulder(row: Row, ring: int, height: FloatArray, groove: FloatArray) -> FloatArray:
    """The displacement at which the ellipse on the inner (0) or outer (1) ring ends at the shoulder."""
    problem = "a shoulder of {h} mm is higher than half the ball of {Dw} mm"
    require(height <= row.diameter / 2, problem, h=height, Dw=row.diameter)
    edge = np.arccos(1 - height / groove)
    step(f"θ {('inner', 'outer')[ring]}", np.degrees(edge), "°", "angle of the shoulder: acos(1 − h / r)")
    require(edge > row.angle, "a shoulder of {h} mm ends below the contact angle", h=height)

    def ratio(displacement: FloatArray) -> FloatArray:
        state = row.thrust(displacement)
        half_length = row.patch(state.element_load, state.angle, ring).half_length
        reach = state.angle + np.arcsin(np.minimum(2 * half_length / row.diameter, 1))
        return (reach - row.angle) / (edge - row.angle)

    return solve(ratio, _LIGHTEST * row.diameter, row.diameter, "load at the shoulder")
