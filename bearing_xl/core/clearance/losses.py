"""What tight fits and a warm inner ring take from the radial clearance."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family, Outside
from bearing_xl.core.fits.rings import (
    MICROMETRES_PER_MM,
    Material,
    Modulus,
    Poisson,
    Raceway,
    Ring,
    Seat,
    bearing_steel,
    pressure_per_micrometre,
    require_section,
    require_within_section,
    ring_wall,
)
from bearing_xl.core.sources import HANDBOOK, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    worksheet_function,
)

# The shares of the effective interference that are lost, by the rule of thumb.
LEAST_SHARE, MEAN_SHARE, MOST_SHARE = 0.7, 0.8, 0.9

EffectiveInterference: TypeAlias = Annotated[
    FloatArray,
    Quantity("Effective interference (see BRG_EFFECTIVE_INTERFERENCE); negative for a loose fit", "µm"),
]
RingTemperatureDifference: TypeAlias = Annotated[
    FloatArray, Quantity("How much warmer the inner ring is than the outer; usually 5 to 10", "K")
]


@worksheet_function(source=f"Lamé's equations; {PRECISION}, eq. 6.10")
def clearance_loss_fit(
    interference: EffectiveInterference,
    bore: Bore,
    outside: Outside,
    ring: Ring = default("inner"),
    bearing: Bearing = default("deep groove"),
    seat: Seat | None = None,
    raceway: Raceway | None = None,
    material: Material = default("steel"),
    modulus: Modulus | None = None,
    poisson: Poisson | None = None,
) -> Annotated[FloatArray, Quantity("Clearance lost to the fit", "µm")]:
    """The clearance that a tight ring takes, by geometry: an inner raceway grows, an outer one shrinks.

    Loss = 2 · p · diameter · r / (E · (1 − r²)), with p as in BRG_FIT_PRESSURE and r the ring's smaller
    diameter over its larger.

    On a solid steel seat this is r times the interference. A loose fit takes nothing.

    >>> round(clearance_loss_fit(2, 100, 150, "outer", "cylindrical roller", 200, 137), 4)
    1.5057
    """
    wall = ring_wall(bore, outside, ring, bearing, raceway)
    share = wall.raceway_change(pressure_per_micrometre(wall, seat, material, modulus, poisson))
    return step("Share of the interference", share) * np.maximum(interference, 0)


class LossByRule(Record):
    min: Annotated[FloatArray, Quantity("70 % of the effective interference", "µm")]
    mean: Annotated[FloatArray, Quantity("80 % of the effective interference", "µm")]
    max: Annotated[FloatArray, Quantity("90 % of the effective interference", "µm")]


@worksheet_function(source=f"{HANDBOOK}, eq. 9.2")
def clearance_loss_rule(interference: EffectiveInterference) -> LossByRule:
    """An estimate of the clearance that one tight ring takes, by the rule of thumb, for any type of bearing.

    Loss = 0.7 to 0.9 times the effective interference; a loose fit takes nothing.

    A hollow shaft, a thin housing or one of light metal takes less: see BRG_CLEARANCE_LOSS_FIT.

    >>> clearance_loss_rule(20)
    LossByRule(min=14.0, mean=16.0, max=18.0)
    """
    tight = np.maximum(interference, 0)
    return LossByRule(min=LEAST_SHARE * tight, mean=MEAN_SHARE * tight, max=MOST_SHARE * tight)


@worksheet_function(source=f"{HANDBOOK}, eq. 9.3 to 9.5")
def clearance_loss_temperature(
    temperature_difference: RingTemperatureDifference,
    bore: Bore,
    outside: Outside,
    bearing: Bearing = default("deep groove"),
    raceway: Raceway | None = None,
) -> Annotated[FloatArray, Quantity("Clearance lost to the temperature difference", "µm")]:
    """The clearance that is lost when the inner ring and rolling elements run warmer than the outer ring.

    Loss = α · ΔT · Do, with α = 12.5·10⁻⁶ /K and the outer raceway Do estimated as (d + 4D)/5 for ball and
    spherical roller bearings, (d + 3D)/4 for other roller bearings.

    A warmer outer ring gives a negative loss, which is a gain.

    Args:
        raceway: Diameter of the outer raceway; omitted, it is estimated

    >>> round(clearance_loss_temperature(10, 40, 80), 3)
    9.0
    """
    if bearing.is_thrust:
        raise BearingError("a thrust bearing has no radial internal clearance", CellError.NA)
    require_section(bore, outside)
    bearing.require_size(bore=bore, outside=outside)
    if raceway is not None:
        require_within_section(raceway, bore, outside)
    elif bearing.is_roller and bearing.family is not Family.SPHERICAL:
        raceway = step("Do", (bore + 3 * outside) / 4, "mm", "estimate: (d + 3D) / 4")
    else:
        raceway = step("Do", (bore + 4 * outside) / 5, "mm", "estimate: (d + 4D) / 5")
    return MICROMETRES_PER_MM * bearing_steel("expansion") * temperature_difference * raceway
