"""Thickness of the elastohydrodynamic oil film between a rolling element and its raceways."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.core.contact import inputs as given
from bearing_xl.core.contact.inputs import MICRONS, Internals, Source
from bearing_xl.declare.api import FloatArray, Quantity, Record, array_of, step, worksheet_function
from bearing_xl.declare.quantities import Speed, Viscosity


class Film(Record):
    minimum: Annotated[FloatArray, Quantity("Least film thickness, on either raceway", "µm")]
    inner: Annotated[FloatArray, Quantity("Least film thickness on the inner raceway", "µm")]
    outer: Annotated[FloatArray, Quantity("Least film thickness on the outer raceway", "µm")]
    ratio: Annotated[FloatArray, Quantity("Film parameter Λ: the least film over the roughness")]
    source: Source


@worksheet_function(source="Hamrock and Dowson (point contact); Dowson and Higginson (line contact)")
def film_thickness(
    bearing: Bearing,
    Q: Annotated[FloatArray, Quantity("Load on the most loaded element", "N", above=0)],
    n: Speed,
    viscosity: Viscosity,
    density: Annotated[FloatArray, Quantity("Density of the oil", "g/cm³", at_least=0.6, at_most=3)],
    alpha: Annotated[
        FloatArray, Quantity("Pressure-viscosity coefficient of the oil", "1/GPa", at_least=2, at_most=100)
    ],
    roughness: Annotated[
        FloatArray,
        Quantity("Roughness of both surfaces together, √(Rq1² + Rq2²), for Λ", "µm", at_least=0.002),
    ]
    | None = None,
    elements: given.Count | None = None,
    element_diameter: given.Diameter | None = None,
    pitch_diameter: given.Pitch | None = None,
    angle: given.Angle | None = None,
    length: given.RollerLength | None = None,
    inner_groove: given.InnerGroove | None = None,
    outer_groove: given.OuterGroove | None = None,
    material: given.Material | None = None,
) -> Film:
    """Least oil film in the contacts of the most loaded element. Geometry that you leave out is a generic
    estimate for the designation.

    Balls: h / Rx = 3.63 · U^0.68 · G^0.49 · W^−0.073 · (1 − e^(−0.68 k)). Rollers: h / Rx = 2.65 · U^0.7 ·
    G^0.54 · W^−0.13.

    The contact is flooded and does not heat its oil, so the film is overstated with grease and at high speed.
    BRG_RADIAL_STIFFNESS gives the element's load.

    Args:
        viscosity: Viscosity of the oil at operating temperature

    >>> round(film_thickness(6209, 4_500, 3_820, 46, 0.87, 23, "minimum"), 2)
    0.54
    """
    geometry = elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove
    internals = Internals(bearing, *geometry, material)
    row = internals.row()
    modulus = step("E′", 2 * row.modulus, "MPa")
    gamma = row.diameter * np.cos(row.angle) / row.pitch
    speed = step("u", np.pi * n / 30 * row.pitch * (1 - gamma**2) / 4, "mm/s", "mean speed of the surfaces")
    G = step("G", alpha / 1000 * modulus)

    def on_ring(ring: int) -> FloatArray:
        Rx = row.diameter * (1 + gamma if ring else 1 - gamma) / 2
        U = 1e-9 * viscosity * density * speed / (modulus * Rx)
        if row.grooves is None:
            assert row.length is not None
            return MICRONS * Rx * 2.65 * U**0.7 * G**0.54 * (Q / (row.length * modulus * Rx)) ** -0.13
        k = (1 / (2 / row.diameter - 1 / row.grooves[ring]) / Rx) ** (2 / np.pi)
        W = Q / (modulus * Rx**2)
        return array_of(MICRONS * Rx * 3.63 * U**0.68 * G**0.49 * W**-0.073 * (1 - np.exp(-0.68 * k)))

    inner, outer = on_ring(0), on_ring(1)
    least = np.minimum(inner, outer)
    ratio = least / (np.nan if roughness is None else roughness)
    return Film(minimum=least, inner=inner, outer=outer, ratio=ratio, source=internals.source())
