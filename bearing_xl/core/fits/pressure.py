"""Pressure in a tight fit, the stress that it causes, and the force to make or undo it."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, EitherDiameter, Outside, Width
from bearing_xl.core.fits.rings import (
    Material,
    Modulus,
    Poisson,
    Raceway,
    Ring,
    Seat,
    pressure_per_micrometre,
    ring_wall,
    warn_of_excess,
)
from bearing_xl.core.sources import HANDBOOK, PRECISION, TECHNICAL
from bearing_xl.declare.api import (
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Interference, Pressure
from bearing_xl.declare.units import KGF

# The table "press_friction", typed so that importing reads no file.
FRICTION = {
    "press": 0.12,
    "pull": 0.18,
    "press taper": 0.17,
    "pull taper": 0.14,
    "press sleeve": 0.30,
    "pull sleeve": 0.33,
}
_STRESS_LIMITS = {"through hardened": 13 * KGF, "carburised": 18 * KGF}


@worksheet_function(source=f"Lamé's equations; {HANDBOOK}, Table 8.5; {TECHNICAL}, Table 17.5.1")
def fit_pressure(
    interference: Interference,
    bore: Bore,
    outside: Outside,
    ring: Ring = default("inner"),
    bearing: Bearing = default("deep groove"),
    seat: Seat | None = None,
    raceway: Raceway | None = None,
    material: Material = default("steel"),
    modulus: Modulus | None = None,
    poisson: Poisson | None = None,
) -> Annotated[FloatArray, Quantity("Pressure in the fit", "MPa")]:
    """Pressure between a ring and its shaft or housing, from the effective interference; 0 for a loose fit.

    p = Δ / (diameter · (c_ring + c_seat)), where c = ((1 + r²)/(1 − r²) ± ν) / E, r is a part's smaller
    diameter over its larger, and + is for the outer part.

    On a solid steel shaft this is p = E/2 · Δ/d · (1 − k²), with k = d / raceway and E = 208,000 MPa.
    Both parts stay elastic. The constants of cast iron, aluminium and bronze are typical values.

    Args:
        interference: Effective interference (see BRG_EFFECTIVE_INTERFERENCE); negative for a loose fit

    >>> round(fit_pressure(1.9608, 100, 150), 4)
    0.5106
    """
    wall = ring_wall(bore, outside, ring, bearing, raceway)
    warn_of_excess(interference, wall.diameter)
    return np.maximum(interference, 0) * pressure_per_micrometre(wall, seat, material, modulus, poisson)


@worksheet_function(source=f"{HANDBOOK}, eq. 8.4, 8.5 and Table 8.7; {PRECISION}, §6.2")
def press_force(
    pressure: Pressure,
    diameter: EitherDiameter,
    width: Width,
    operation: Annotated[
        FloatArray, Quantity("The operation, or a friction coefficient", above=0, at_most=1, words=FRICTION)
    ] = default("press"),
    safety_factor: Annotated[
        FloatArray, Quantity("Factor for the scatter of friction: 2 to 3 to choose a press", at_least=1)
    ] = default(1),
) -> Annotated[FloatArray, Quantity("Force to press on or pull off", "N")]:
    """The force to press a ring or a sleeve on, or to pull it off.

    K = μ · p · π · diameter · width, times the safety factor.

    μ is 0.12 to press and 0.18 to pull on a cylindrical seat, 0.17 and 0.14 on a taper, and 0.30 and 0.33
    for a sleeve. Friction varies: choose a press with a safety factor of 2 to 3.
    A corroded fit needs more.

    Args:
        pressure: Pressure in the fit (see BRG_FIT_PRESSURE)
        diameter: Diameter of the fit: the bore for an inner ring, the outside for an outer ring
        width: Width of the ring

    >>> round(press_force(0.5106, 100, 24))
    462
    """
    area = step("A", np.pi * diameter * width, "mm²", "π · diameter · width")
    return step("μ", operation, how="coefficient of sliding friction") * pressure * area * safety_factor


class HoopStress(Record):
    stress: Annotated[
        FloatArray, Quantity("Largest hoop stress: tension in an inner ring, compression in an outer", "MPa")
    ]
    limit: Annotated[FloatArray, Quantity("Stress that is generally safe", "MPa")]
    utilisation: Annotated[FloatArray, Quantity("Stress over limit; keep it at 1 or below")]


@worksheet_function(source=f"{HANDBOOK}, §8.3 and Table 8.5")
def hoop_stress(
    pressure: Pressure,
    bore: Bore,
    outside: Outside,
    ring: Ring = default("inner"),
    bearing: Bearing = default("deep groove"),
    raceway: Raceway | None = None,
    steel: Annotated[
        str,
        Choice(
            "The ring's steel",
            {"through hardened": ["bearing steel"], "carburised": ["carburized", "case hardened"]},
        ),
    ] = default("through hardened"),
) -> HoopStress:
    """The largest hoop stress that a fit causes in a ring, against its limit.

    σ = p · (1 + k²)/(1 − k²) in an inner ring, with k = d / raceway; σ = 2p / (1 − h²) in an outer ring,
    with h = raceway / D.

    The limit is 13 kgf/mm² (127 MPa) for through hardened steel and 18 kgf/mm² (177 MPa) for carburised.
    It guards against cracking in tension, so it is cautious for an outer ring. The seat is not checked.

    Args:
        pressure: Pressure in the fit at the largest interference (see BRG_FIT_PRESSURE)

    >>> round(hoop_stress(10, 100, 150).stress, 1)
    69.9
    """
    stress = ring_wall(bore, outside, ring, bearing, raceway).stress(pressure)
    limit = np.full_like(stress, _STRESS_LIMITS[steel])
    warn(stress > limit, "the hoop stress of {stress} MPa is above {limit} MPa", stress=stress, limit=limit)
    return HoopStress(stress=stress, limit=limit, utilisation=stress / limit)
