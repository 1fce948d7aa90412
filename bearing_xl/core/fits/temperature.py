"""Fits and heat: mounting by heating or cooling, and a fit that changes as the machine warms."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import fitted_diameter
from bearing_xl.core.fits.rings import (
    MICROMETRES_PER_MM,
    Expansion,
    Material,
    Ring,
    bearing_steel,
    seat_constant,
)
from bearing_xl.core.sources import HANDBOOK, HCH, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    Choice,
    FloatArray,
    ObjectArray,
    Quantity,
    Record,
    Text,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Interference, Temperature
from bearing_xl.tables.published import published

# Sizes and tolerances hold at this temperature.
REFERENCE_TEMPERATURE = 20
_ABSOLUTE_ZERO = -273.15
_FOR_THE_BORE = ("heat bearing", "cool shaft")


class MountingTemperature(Record):
    difference: Annotated[FloatArray, Quantity("Heating or cooling that just cancels the interference", "K")]
    temperature: Annotated[FloatArray, Quantity("Temperature to bring the part to, margin included", "°C")]
    limit: Annotated[FloatArray, Quantity("Highest, or in cooling lowest, that the bearing stands", "°C")]
    within_limit: Annotated[ObjectArray, Text("Whether the temperature keeps to the limit: yes or no")]


@worksheet_function(source=f"{PRECISION}, §6.2; {HANDBOOK}, §16.1; {HCH}")
def mounting_temperature(
    interference: Interference,
    diameter: Annotated[
        FloatArray, fitted_diameter("Diameter", "method", lambda method: method in _FOR_THE_BORE)
    ],
    ambient: Temperature = default(REFERENCE_TEMPERATURE),
    margin: Annotated[
        FloatArray,
        Quantity("Extra for handling: 20 to 30, or about 6 for a spindle bearing", "K", at_least=0),
    ] = default(20),
    kind: Annotated[
        str, Choice("The kind of bearing, which sets the limit", ["standard", "resin cage", "precision"])
    ] = default("standard"),
    method: Annotated[
        str,
        Choice("What is heated or cooled", ["heat bearing", "heat housing", "cool bearing", "cool shaft"]),
    ] = default("heat bearing"),
    material: Material = default("steel"),
    expansion: Expansion | None = None,
) -> MountingTemperature:
    """How far to heat or cool a bearing or its seat so that they slide together, against the limit.

    ΔT = interference / (α · diameter), α = 12.5·10⁻⁶ /K for steel; temperature = ambient ± (ΔT + margin).

    A standard bearing stands 120 °C and −55 °C, one with a resin cage 80 °C, a precision bearing 65 °C and
    −30 °C. A heated or cooled seat is held to the same limits, as the bearing takes on its temperature.
    Seals and grease may stand less. A loose fit needs no heating.

    Args:
        interference: Largest measured interference (see BRG_FIT)
        diameter: Diameter of the fit
        ambient: Temperature of the other part
        material: Material of a heated housing or a cooled shaft

    >>> round(mounting_temperature(30, 100, "difference"), 1)
    24.0
    """
    if method.endswith("bearing") and (material != "steel" or expansion is not None):
        raise BearingError('material and expansion are those of the seat: use "heat housing" or "cool shaft"')
    alpha = (
        bearing_steel("expansion")
        if method.endswith("bearing")
        else seat_constant(material, "expansion", expansion)
    )
    growth = step("Change of diameter", MICROMETRES_PER_MM * alpha * diameter, "µm/K", "α · diameter")
    difference = np.maximum(interference, 0) / growth
    sign = 1 if method.startswith("heat") else -1
    temperature = ambient + sign * np.where(interference > 0, difference + margin, 0)
    require(temperature > _ABSOLUTE_ZERO, "cooling cannot undo this fit: it would take {t} °C", t=temperature)
    limits = published("mounting_temperatures").row(kind=kind)
    limit = np.full_like(temperature, limits["highest" if sign > 0 else "lowest"])
    beyond = np.round(sign * (temperature - limit), 9) > 0
    warn(beyond, "{t} °C is beyond the bearing's limit of {limit} °C", t=temperature, limit=limit)
    verdict = np.where(np.isnan(limit), np.array(None), np.where(beyond, "no", "yes").astype(object))
    return MountingTemperature(
        difference=difference, temperature=temperature, limit=limit, within_limit=verdict
    )


def thermal_tightening(
    diameter: FloatArray,
    ring: str,
    ring_temperature: FloatArray,
    seat_temperature: FloatArray,
    seat_expansion: FloatArray | float,
) -> FloatArray:
    """The µm of interference that a fit gains from the reference temperature to these."""
    size = MICROMETRES_PER_MM * diameter
    of_ring = bearing_steel("expansion") * size * (ring_temperature - REFERENCE_TEMPERATURE)
    of_seat = seat_expansion * size * (seat_temperature - REFERENCE_TEMPERATURE)
    step(f"Growth of the {ring} ring", of_ring, "µm", "α · diameter · (temperature − 20 °C)")
    step("Growth of its seat", of_seat, "µm", "α · diameter · (temperature − 20 °C)")
    return of_ring - of_seat if ring == "outer" else of_seat - of_ring


@worksheet_function(source=f"Linear thermal expansion; {HANDBOOK}, eq. 9.3 for bearing steel")
def fit_at_temperature(
    interference: Interference,
    diameter: Annotated[FloatArray, fitted_diameter("Diameter", "ring", lambda ring: ring == "inner")],
    temperature: Temperature,
    material: Material,
    ring: Ring = default("outer"),
    seat_temperature: Temperature | None = None,
    expansion: Expansion | None = None,
) -> Annotated[FloatArray, Quantity("Interference at that temperature", "µm")]:
    """The interference of a ring when it is warm or cold, in a housing or on a shaft of another metal.

    Δ = Δ20 ± diameter · (α_ring · (T_ring − 20) − α_seat · (T_seat − 20)), with + for an outer ring.

    α is 12.5·10⁻⁶ /K for steel. Typical values are taken for cast iron (10), bronze (16) and aluminium (23).
    An aluminium housing loosens when warm and tightens when cold: check both.

    Args:
        interference: Interference at 20 °C; negative for a loose fit
        diameter: Diameter of the fit
        temperature: Temperature of the ring
        seat_temperature: Temperature of the housing or shaft, if it is not the ring's

    >>> round(fit_at_temperature(30, 100, 80, "aluminium"), 1)
    -33.0
    """
    of_seat = temperature if seat_temperature is None else seat_temperature
    alpha = seat_constant(material, "expansion", expansion)
    changed = interference + thermal_tightening(diameter, ring, temperature, of_seat, alpha)
    warn((interference > 0) & (changed <= 0), "the tight fit comes loose at this temperature")
    return changed
