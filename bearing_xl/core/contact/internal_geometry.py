"""The inside of a bearing: its generic estimate, and the end play that its grooves allow."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.inputs import DEEP_GROOVES, MICRONS, Internals, Source
from bearing_xl.core.sources import HANDBOOK, TECHNICAL
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    array_of,
    require,
    step,
    worksheet_function,
)


class Geometry(Record):
    elements: Annotated[FloatArray, Quantity("Rolling elements in one row (generic estimate)")]
    element_diameter: Annotated[FloatArray, Quantity("Diameter of an element (generic estimate)", "mm")]
    pitch_diameter: Annotated[FloatArray, Quantity("Pitch diameter (generic estimate)", "mm")]
    contact_angle: Annotated[FloatArray, Quantity("Nominal contact angle, or its generic estimate", "°")]
    length: Annotated[FloatArray, Quantity("Effective length of a roller (generic estimate)", "mm")]
    inner_groove: Annotated[FloatArray, Quantity("Inner groove radius over ball diameter (generic estimate)")]
    outer_groove: Annotated[FloatArray, Quantity("Outer groove radius over ball diameter (generic estimate)")]
    source: Source


@worksheet_function(source="Generic estimate from the boundary dimensions and typical proportions")
def geometry(designation: Bearing) -> Geometry:
    """The generic estimate of a bearing's internal geometry, as the stiffness and preload functions use it.
    Never use it for defect frequencies.

    Element size and count are proportions of the standard section, fitted to makers' load ratings. A real
    bearing may have a few elements more or fewer.

    Args:
        designation: A bearing number such as 6208 or 7014C

    >>> geometry("6208", "pitch_diameter")
    60.0
    """
    if not (designation.designation or "elements" in designation.figures):
        raise BearingError(f"the type {designation} has no size; give a designation such as 6208")
    internals = Internals(designation)
    row = internals.row()
    absent = array_of(np.nan)
    inner, outer = (radius / row.diameter for radius in row.grooves) if row.grooves else (absent, absent)
    return Geometry(
        elements=row.elements,
        element_diameter=row.diameter,
        pitch_diameter=row.pitch,
        contact_angle=array_of(np.round(np.degrees(row.angle), 9)),
        length=absent if row.length is None else row.length,
        inner_groove=inner,
        outer_groove=absent if designation.family is Family.SELF_ALIGNING else outer,
        source=internals.source(),
    )


@worksheet_function(source=f"Groove geometry, in place of the charts of {HANDBOOK}, §9.4; {TECHNICAL}, §17.1")
def axial_clearance(
    radial_clearance: Annotated[FloatArray, Quantity("Radial internal clearance", "µm", at_least=0)],
    bearing: Bearing,
    element_diameter: given.Diameter | None = None,
    angle: given.Angle | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
) -> Annotated[FloatArray, Quantity("Axial clearance, from stop to stop", "µm")]:
    """Axial clearance (end play) from radial clearance. Geometry that you leave out is a generic estimate for
    the designation.

    Deep groove: Δa = √(4·m·Δr − Δr²), with m = ri + re − Dw. Opposed angular contact rows:
    Δa = 2·√(m² − (m·cos α − Δr/2)²) − 2·m·sin α. Tapered pairs, spherical roller and self-aligning ball
    bearings: Δa = Δr / tan α.

    There is no measuring load. A single angular contact or tapered bearing is taken with its like opposite.

    >>> round(axial_clearance(20, "deep groove", 10, None, 0.52, 0.53), 1)
    199.0
    """
    _check_has_end_play(bearing, angle, has_grooves=inner_groove is not None or outer_groove is not None)
    internals = Internals(bearing, None, element_diameter, None, angle, None, inner_groove, outer_groove)
    given.warn_of_millimetres("radial_clearance", radial_clearance)
    alpha = internals.nominal_angle()
    if bearing.inclined:
        require(alpha > 0, "at a contact angle of 0° nothing stops the rings")
        return radial_clearance / np.tan(alpha)
    diameter = internals.figure("element_diameter")
    inner, outer = internals.grooves(diameter)
    m = step("m", inner + outer - diameter, "mm", "ri + re − Dw, between the centres of the grooves")
    given.require_play_within_grooves(radial_clearance, 2 * m * np.cos(alpha))
    half, start = radial_clearance / MICRONS / 2, m * np.sin(alpha)
    return 2 * MICRONS * (np.sqrt(start**2 + half * (2 * m * np.cos(alpha) - half)) - start)


def _check_has_end_play(bearing: Bearing, angle: FloatArray | None, has_grooves: bool) -> None:
    family = bearing.family
    if not (family in DEEP_GROOVES or bearing.traits.is_angular or bearing.inclined):
        raise BearingError(
            f"the end play of {bearing} does not follow from its radial clearance", CellError.NA
        )
    if bearing.count > 1 and not bearing.is_opposed_pair:
        raise BearingError("a tandem pair has no end play of its own", CellError.NA)
    if family in DEEP_GROOVES and angle is not None:
        raise BearingError("a deep groove bearing's contact angle follows from its clearance; omit angle")
    if bearing.inclined and has_grooves:
        raise BearingError(f"the end play of {bearing} depends only on its contact angle; omit the grooves")
