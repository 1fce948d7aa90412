"""Basic reference rating life from the elements' loads, in the manner of ISO 16281."""

import numpy as np

from bearing_xl.core.contact.assembly import Assembly
from bearing_xl.core.contact.inputs import rows_of
from bearing_xl.core.contact.laws import Sliced
from bearing_xl.declare.api import FloatArray, array_of, step

# ISO 281 lowers a roller's rating by this for edge stress, which the slices take into account themselves.
_EDGE_ALLOWANCE = 0.83
# With a cylinder's profile, a tapered bearing comes out a third above the one published life, MASTA's.
_OF_TAPERED = 0.75


def has_reference_life(assembly: Assembly) -> bool:
    """No source gives it for thrust rollers, nor for barrels."""
    bearing = assembly.bearing
    return not (bearing.is_roller and (bearing.is_thrust or bearing.traits.has_barrels))


def reference_life(
    assembly: Assembly,
    moved: FloatArray,
    clearance: FloatArray,
    C: FloatArray,
    inner_turns: bool = True,
    with_edges: bool = True,
) -> FloatArray:
    """In millions of revolutions. `C` is of one bearing. A ring that turns under the load shares it out."""
    law, shape = assembly.law, (len(moved), len(assembly.rows), assembly.around, -1)
    if isinstance(law, Sliced) and assembly.bearing.is_roller:
        loads = law.slice_loads(*assembly.motions(moved, clearance))[0]
        loads = loads * (_edge_factors(law.slices) if with_edges else 1)
        ratings = [each * law.slices ** (-7 / 9) for each in _roller_ratings(assembly, C)]
        turning, still, life_exponent = 4.0, 4.5, -8 / 9
    else:
        loads, ratings = assembly.elements(moved, clearance).load, _ball_ratings(assembly, C)
        turning, still, life_exponent = 3.0, 10 / 3, -0.9
    exponents = (turning, still) if inner_turns else (still, turning)
    damage = sum(
        (((loads.reshape(shape) / rating) ** exponent).mean(axis=2) ** (still / exponent)).sum(axis=(1, 2))
        for rating, exponent in zip(ratings, exponents, strict=True)
    )
    is_tapered = assembly.bearing.is_roller and assembly.directions != {0}
    return array_of(damage**life_exponent * (_OF_TAPERED if is_tapered else 1))


def _ball_ratings(assembly: Assembly, C: FloatArray) -> list[FloatArray]:
    row = assembly.row
    assert row.grooves is not None
    (ri, re), gamma = row.grooves, row.diameter * np.cos(row.angle) / row.pitch
    grooves = ri / re * (2 * re - row.diameter) / (2 * ri - row.diameter)
    T = ((1 - gamma) / (1 + gamma)) ** 1.72 * grooves**0.41
    if assembly.bearing.is_thrust:
        inner = outer = C / (row.elements * np.sin(row.angle))
    else:
        each = C / (row.elements * np.cos(row.angle) * rows_of(assembly.bearing) ** 0.7)
        inner, outer, T = each / 0.407, each / 0.389, 1.044 * T
    return _noted(inner * (1 + T ** (10 / 3)) ** 0.3, outer * (1 + T ** (-10 / 3)) ** 0.3)


def _roller_ratings(assembly: Assembly, C: FloatArray) -> list[FloatArray]:
    row = assembly.row
    gamma = row.diameter * np.cos(row.angle) / row.pitch
    B = 1.038 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)
    each = C / (_EDGE_ALLOWANCE * row.elements * np.cos(row.angle) * rows_of(assembly.bearing) ** (7 / 9))
    return _noted(each / 0.378 * (1 + B**4.5) ** (2 / 9), each / 0.364 * (1 + B**-4.5) ** (2 / 9))


def _noted(inner: FloatArray, outer: FloatArray) -> list[FloatArray]:
    return [
        step("Qci", inner, "N", "rating of one element on the inner ring"),
        step("Qce", outer, "N", "rating of one element on the outer ring"),
    ]


def _edge_factors(slices: int) -> FloatArray:
    """The 2008 edition's approximation of the stress at a roller's ends."""
    from_middle = np.abs(2 * np.arange(1, slices + 1) - slices - 1)
    return array_of(1 - 0.01 / np.log(1.985 * from_middle / (2 * slices - 2)))
