"""A shaft's bending critical speeds."""

from functools import lru_cache
from itertools import pairwise
from typing import Annotated

import numpy as np

from bearing_xl.core.shafts.beam import Beam, Steel
from bearing_xl.core.shafts.bearings import support_results
from bearing_xl.core.shafts.ranges import Load, Loads, Mass, Masses, OfMaterial, Sections, Supports
from bearing_xl.core.shafts.statics import LOOSE
from bearing_xl.core.shafts.system import System, require_on, solved
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    array_of,
    default,
    require,
    step,
    worksheet_function,
)

GRAVITY = 9.80665
# The shaft's own mass is put at two Gauss points in each of about so many pieces.
PIECES = 48
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_BENDING = [0, 1, 3, 4]


@worksheet_function(source="Eigenvalues of Timoshenko's beam, with Cowper's shear factor")
def critical_speed(
    sections: Sections,
    supports: Supports,
    masses: Masses | None = None,
    mode: Annotated[
        FloatArray, Quantity("Which one, from the lowest", at_least=1, at_most=6, whole=True)
    ] = default(1),
    loads: Loads | None = None,
    conditions: OfMaterial | None = None,
) -> Annotated[FloatArray, Quantity("Bending critical speed", "r/min")]:
    """A bending critical speed of a shaft with masses on it. A bearing's geometry is a generic estimate.

    n = 30·ω / π, where 1/ω² is an eigenvalue of flexibility times mass; of the two planes, the lower.

    It is the natural frequency at rest: gyroscopic moments, which raise it for a large overhung disc, are
    left out. A mass is a point unless you give its inertia, and a housing is rigid unless you give its
    stiffness; both lower the result. A bearing has its stiffness under the weights,
    which act in −y, and under `loads`.

    Args:
        loads: Further loads, as for BRG_SHAFT_SUPPORTS; they matter only to the bearings' stiffness

    >>> round(critical_speed([[1_000, 20]], [[0, "rigid"], [1_000, "rigid"]]), -1)
    2440.0
    """
    steel, masses = Steel.of(conditions), masses or ()
    beam = Beam(sections, steel)
    require_on(beam, "the mass", [each.position for each in masses])
    places, mass, _ = _lumped(beam, [each.position for each in supports], masses, PIECES)
    step("m", mass.sum() * 1e3, "kg", "the shaft with its masses")
    weights = tuple(Load(x, -GRAVITY * 1e3 * m) for x, m in zip(places.tolist(), mass.tolist(), strict=True))
    system = solved(sections, supports, (*weights, *(loads or ())), steel)
    support_results(system)
    if system.is_loose:
        raise BearingError(f"{LOOSE}; give loads, a preload or a stiffness", CellError.NUM)
    speeds = natural_speeds(system, masses, PIECES)
    require(mode <= len(speeds), "this shaft has masses for only {count} modes", count=len(speeds))
    return array_of(speeds[mode.astype(np.intp) - 1])


@lru_cache(maxsize=64)
def natural_speeds(system: System, masses: tuple[Mass, ...], pieces: int) -> FloatArray:
    places, mass, inertia = _lumped(system.beam, system.spans.nodes.tolist(), masses, pieces)
    roots = np.sqrt(np.column_stack([mass, mass, inertia, inertia])).ravel()
    flexibility = system.compliance(places)[:, _BENDING][..., _BENDING].reshape(len(roots), len(roots))
    values = np.linalg.eigvalsh(roots[:, None] * flexibility * roots)[::-2]
    return array_of(30 / np.pi / np.sqrt(values[values > max(1e-10 * values.max(initial=0), 1e-18)]))


def _lumped(
    beam: Beam, supports: list[float], masses: tuple[Mass, ...], pieces: int
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Places, masses in tonnes, and moments of inertia about a diameter."""
    stops = np.unique(np.clip([*beam.edges, *supports], 0, beam.length))
    parts = [
        np.linspace(a, b, 1 + int(np.ceil((b - a) / beam.length * pieces)))[:-1] for a, b in pairwise(stops)
    ]
    cuts = np.append(np.concatenate(parts), beam.length)
    places = (cuts[:-1, None] + np.diff(cuts)[:, None] * _GAUSS).ravel()
    per_area, section = np.repeat(np.diff(cuts) / 2, 2) * beam.steel.density * 1e-9, beam.section_at(places)
    at, kilograms, discs = np.array(masses).reshape(-1, 3).T
    mass = np.append(per_area * beam.area[section], kilograms / 1e3)
    inertia = np.append(per_area * beam.inertia[section], discs * 1e3)
    if not mass.any():
        raise BearingError("nothing has mass; give masses, or a density", CellError.NUM)
    counts = (mass > 0) | (inertia > 0)
    return np.append(places, at)[counts], mass[counts], inertia[counts]
