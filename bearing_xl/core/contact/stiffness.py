"""Displacement, stiffness and contact stress of one bearing."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, ContactAngle, ElementDiameter, Elements, Family
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.inputs import MICRONS, Internals, Source, Stress, warn_of_denting
from bearing_xl.core.contact.radial import deflect
from bearing_xl.core.contact.row import Row, Thrust
from bearing_xl.core.sources import HANDBOOK, PRECISION, TECHNICAL
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import AxialLoad, RadialLoad

_AXIAL_SOURCE = f"Hertz contact, in place of the charts of {HANDBOOK}, §9.5, 9.6; {TECHNICAL}, §17.2, 17.3"
# The share of the pitch circle that the elements are taken to fill when its diameter is not given.
_FILL = 0.7
_NO_PRELOAD = "the pair is taken without preload; for a preloaded one use BRG_PRELOADED_SET"

ElementLoad: TypeAlias = Annotated[FloatArray, Quantity("Load on the most loaded element", "N", at_least=0)]


class AxialStiffness(Record):
    stiffness: Annotated[FloatArray, Quantity("Axial stiffness at this load", "N/µm")]
    displacement: Annotated[FloatArray, Quantity("Axial displacement from first contact", "µm")]
    angle: Annotated[FloatArray, Quantity("Contact angle under this load", "°")]
    element_load: ElementLoad
    stress: Stress
    source: Source


class RadialStiffness(Record):
    stiffness: Annotated[FloatArray, Quantity("Radial stiffness at this load", "N/µm")]
    displacement: Annotated[FloatArray, Quantity("Radial displacement, with half the clearance", "µm")]
    load_zone: Annotated[FloatArray, Quantity("Arc in which the elements carry load", "°")]
    element_load: ElementLoad
    stress: Stress
    source: Source


class ContactStress(Record):
    max: Stress
    inner: Annotated[FloatArray, Quantity("Stress at the middle of the inner contact", "MPa")]
    outer: Annotated[FloatArray, Quantity("Stress at the middle of the outer contact", "MPa")]
    a_inner: Annotated[FloatArray, Quantity("Half the length of the inner contact", "mm")]
    b_inner: Annotated[FloatArray, Quantity("Half the width of the inner contact", "mm")]
    a_outer: Annotated[FloatArray, Quantity("Half the length of the outer contact", "mm")]
    b_outer: Annotated[FloatArray, Quantity("Half the width of the outer contact", "mm")]
    source: Source


@worksheet_function(source=_AXIAL_SOURCE)
def axial_displacement(
    Fa: AxialLoad,
    elements: Elements,
    element_diameter: ElementDiameter,
    angle: ContactAngle,
    bearing: Bearing = default("ball"),
    length: given.RollerLength | None = None,
    pitch_diameter: given.Pitch | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
    constant_angle: given.ConstantAngle = default(False),
) -> Annotated[FloatArray, Quantity("Axial displacement from first contact", "µm")]:
    """Axial displacement of a bearing of known geometry under an axial load. For a designation alone, use
    BRG_AXIAL_STIFFNESS.

    Fa = Z·Q·sin α. Balls: Q = K·δ^1.5 by Hertz, and α grows with the load. Rollers:
    δ = 0.000077·Q^0.9 / L^0.8 mm, and δa = δ / sin α.

    Rings, shaft and housing are rigid, and there is no preload. The pitch diameter changes the result by
    about 1 %, so it may be left out.

    Args:
        angle: Contact angle without load

    >>> round(axial_displacement(10_000, 20, 8, 15, "tapered", 12), 1)
    36.9
    """
    if pitch_diameter is None:
        pitch_diameter = element_diameter / np.sin(_FILL * np.pi / elements)
        step("Dpw", pitch_diameter, "mm", f"estimate: the elements fill {_FILL:.0%} of the pitch circle")
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    row = Internals(bearing, *geometry, material).row(under_thrust=True, constant_angle=constant_angle)
    return _pressed(row, Fa / given.rows_in_thrust(bearing), bearing)[0] * MICRONS


@worksheet_function(source=f"{_AXIAL_SOURCE}; {PRECISION}, §2.3")
def axial_stiffness(
    Fa: AxialLoad,
    bearing: Bearing,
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
) -> AxialStiffness:
    """Axial stiffness, displacement, contact angle and stress of a bearing under an axial load. Geometry that
    you leave out is a generic estimate for the designation.

    Fa = Z·Q·sin α, as in BRG_AXIAL_DISPLACEMENT. The stiffness is the slope dFa/dδa at this load.

    There is no preload: one row of an opposed pair carries the load, and both of a tandem pair. For preload
    use BRG_PRELOADED_SET. BRG_ALLOWABLE_AXIAL_LOAD tells whether the balls stay inside their grooves.

    >>> round(axial_stiffness(10_000, "tapered 15", "stiffness", 20, 8, 60, length=12))
    301
    """
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material, radial_clearance)
    row = internals.row(under_thrust=True, constant_angle=constant_angle)
    rows = given.rows_in_thrust(bearing)
    warn(bearing.is_opposed_pair, _NO_PRELOAD)
    displacement, state, stress = _pressed(row, Fa / rows, bearing)
    return AxialStiffness(
        stiffness=rows * state.axial_stiffness / MICRONS,
        displacement=displacement * MICRONS,
        angle=np.degrees(state.angle),
        element_load=state.element_load,
        stress=stress,
        source=internals.source(),
    )


@worksheet_function(source=f"Hertz contact and Sjövall's load distribution; {PRECISION}, §2.3")
def radial_stiffness(
    Fr: RadialLoad,
    bearing: Bearing,
    elements: given.Count | None = None,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    length: given.RollerLength | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
    radial_clearance: Annotated[
        FloatArray, Quantity("Radial clearance in operation; negative for a preload", "µm")
    ] = default(0),
) -> RadialStiffness:
    """Radial stiffness, displacement, load zone and stress of a bearing under a radial load. Geometry that
    you leave out is a generic estimate for the designation.

    Fr = i·Z·cos α · mean(Q·cos ψ), where the element at ψ is pressed by (δr·cos ψ − Δr/2)·cos α. The
    stiffness is the slope dFr/dδr at this load.

    The rings are rigid, and neither tilt nor move along the axis: a single angular contact or tapered
    bearing must be held by another. For an axially preloaded set use BRG_PRELOADED_SET.

    >>> round(radial_stiffness(3_200, "6208", "load_zone"))
    180
    """
    if bearing.is_thrust:
        raise BearingError(f"{bearing} is a thrust bearing; use BRG_AXIAL_STIFFNESS", CellError.NA)
    given.refuse_set(bearing)
    warn((radial_clearance >= 0) & bearing.is_opposed_pair, _NO_PRELOAD)
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material)
    row, play = internals.row(), radial_clearance / MICRONS
    rows = step("i", given.rows_of(bearing) * bearing.count, how="rows that share the load")
    step("K", row.spring, how=f"Q = K·δ^{row.exponent:.3g} of one element, in N and mm")
    beyond_play = row.reach(lambda x: deflect(row, x, play).force, Fr / rows)
    state = deflect(row, beyond_play, play)
    warn(
        (Fr > 0) & (state.half_zone * row.elements < 2 * np.pi),
        "fewer than three elements carry the load, so the stiffness swings about this mean as the cage turns",
    )
    warn(
        bearing.family is Family.ROLLER and angle is None, '"roller" is taken as a cylindrical roller bearing'
    )
    return RadialStiffness(
        stiffness=rows * state.stiffness / MICRONS,
        displacement=(beyond_play + np.maximum(play, 0) / 2) * MICRONS,
        load_zone=2 * np.degrees(state.half_zone),
        element_load=state.element_load,
        stress=warn_of_denting(row.stress(state.element_load, row.angle), bearing),
        source=internals.source(),
    )


@worksheet_function(source=f"Hertz contact; {PRECISION}, §3.2")
def contact_stress(
    element_load: ElementLoad,
    bearing: Bearing,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    length: given.RollerLength | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
) -> ContactStress:
    """Hertz stress and contact size of one ball or roller. Geometry that you leave out is a generic estimate
    for the designation.

    Ball: p = 1.5·Q / (π·a·b). Roller: p = Q / (π·a·b), with a = L/2 and no peak at the roller's ends.

    Q is the load on one element, not on the bearing: BRG_AXIAL_STIFFNESS and BRG_RADIAL_STIFFNESS give it.

    Args:
        angle: Contact angle under the load, unless the bearing says it

    >>> round(contact_stress(10_000, "cylindrical", "max", 10, 60, length=10))
    2955
    """
    # One contact does not depend on how many there are; three elements fit any pitch circle.
    geometry = array_of(3.0), element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material)
    row = internals.row()
    inner, outer = row.patches(element_load, row.angle)
    return ContactStress(
        max=warn_of_denting(np.maximum(inner.stress, outer.stress), bearing),
        inner=inner.stress,
        outer=outer.stress,
        a_inner=inner.half_length,
        b_inner=inner.half_width,
        a_outer=outer.half_length,
        b_outer=outer.half_width,
        source=internals.source(),
    )


def _pressed(row: Row, force: FloatArray, bearing: Bearing) -> tuple[FloatArray, Thrust, FloatArray]:
    """Displacement, state and stress of a row under an axial force."""
    step("K", row.spring, how=f"Q = K·δ^{row.exponent:.3g} of one element, in N and mm")
    displacement = row.displacement(force)
    state = row.thrust(displacement)
    step("α", np.degrees(state.angle), "°", "contact angle under load")
    step("Q", state.element_load, "N", "Fa / (i·Z·sin α)")
    return displacement, state, warn_of_denting(row.stress(state.element_load, state.angle), bearing)
