"""The interference that a tolerance class gives, and the interference that a bearing needs."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, EitherDiameter, StaticRating, Width
from bearing_xl.core.fits.rings import warn_of_excess
from bearing_xl.core.sources import HANDBOOK, PRECISION
from bearing_xl.core.tolerances.iso286 import SeatClass, Size, iso286
from bearing_xl.core.tolerances.precision_classes import Precision
from bearing_xl.core.tolerances.rings import ring_rows
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Interference, RadialLoad
from bearing_xl.tables.published import published

Finish: TypeAlias = Annotated[
    str, Choice("How the seat is finished", {"ground": [], "turned": ["lathed", "machined", "bored"]})
]
Smoothing: TypeAlias = Annotated[
    FloatArray,
    Quantity(
        "A loss to subtract, whatever the finish: 1 to 2.5 if ground, 5 to 7 if turned", "µm", at_least=0
    ),
]


class Fit(Record):
    min: Annotated[FloatArray, Quantity("Smallest interference; negative is a clearance", "µm")]
    mean: Annotated[FloatArray, Quantity("Interference with both parts at mid-tolerance", "µm")]
    max: Annotated[FloatArray, Quantity("Largest interference", "µm")]
    probable_min: Annotated[FloatArray, Quantity("Mean less three standard deviations", "µm")]
    probable_max: Annotated[FloatArray, Quantity("Mean plus three standard deviations", "µm")]


@worksheet_function(source=f"ISO 286-1; ISO 492; {HANDBOOK}, §8.2 and §9.2")
def fit(
    size: Size, tolerance: SeatClass, precision: Precision = default("P0"), bearing: Bearing | None = None
) -> Fit:
    """The interference of a bearing on a shaft or in a housing, as worst case and as 3σ; negative is loose.

    Interference = diameter of the inner part − diameter of the outer part; 3σ = ½ · √(T_seat² + T_ring²).

    The probable limits hold for 99.7 % of assemblies if both diameters are normally distributed about the
    middle of their tolerances T, each 6σ wide. This is the measured interference at 20 °C, before smoothing.

    Args:
        size: The bearing's bore for a shaft class, its outside diameter for a housing class
        bearing: A type ("tapered", "inch tapered", "thrust ball") or a designation; omitted, a radial bearing
            other than a tapered one

    >>> fit(150, "p6", "max")
    93.0
    """
    on_shaft = tolerance.is_shaft
    if on_shaft and bearing is not None and bearing.features.has_tapered_bore:
        raise BearingError(
            f"{bearing} has a tapered bore, whose fit is set by driving it up and not by a class",
            CellError.NA,
        )
    seat = iso286(size, tolerance)
    ring = ring_rows(size, "inner" if on_shaft else "outer", precision, bearing)
    seat_lower = step(f"Lower deviation of {tolerance}", seat.lower, "µm")
    seat_upper = step(f"Upper deviation of {tolerance}", seat.upper, "µm")
    ring_lower = step("Lower deviation of the ring", ring["lower"], "µm")
    ring_upper = step("Upper deviation of the ring", ring["upper"], "µm")
    if on_shaft:
        least, most = seat_lower - ring_upper, seat_upper - ring_lower
    else:
        least, most = ring_lower - seat_upper, ring_upper - seat_lower
    mean = (least + most) / 2
    spread = step("3σ", np.hypot(seat_upper - seat_lower, ring_upper - ring_lower) / 2, "µm")
    # Small bearings pass the limit at the extreme of their recommended class, which is no cause for alarm.
    warn_of_excess(mean, size, "a mean interference")
    return Fit(min=least, mean=mean, max=most, probable_min=mean - spread, probable_max=mean + spread)


def ground_share(diameter: FloatArray) -> FloatArray:
    return step("Effective share on a ground seat", diameter / (diameter + 2), how="d / (d + 2)")


def _smoothing_law(
    diameter: FloatArray, finish: str, smoothing: FloatArray | None
) -> tuple[FloatArray | float, FloatArray | float]:
    """Effective interference = share · measured interference − loss."""
    if smoothing is not None:
        return 1.0, smoothing
    if finish == "ground":
        return ground_share(diameter), 0.0
    usual = published("interference_smoothing").row(finish=finish)
    return 1.0, step("Smoothing", (usual["min"] + usual["max"]) / 2, "µm", "the middle of the usual range")


@worksheet_function(source=f"{PRECISION}, eq. 6.4; {HANDBOOK}, §8.4")
def effective_interference(
    interference: Interference,
    diameter: EitherDiameter,
    finish: Finish = default("ground"),
    smoothing: Smoothing | None = None,
) -> Annotated[FloatArray, Quantity("Effective interference", "µm")]:
    """What is left of a measured interference once mounting has smoothed the surfaces.

    Δeff = Δ · d / (d + 2) on a ground seat, Δ − 6 µm on a turned one, or Δ − smoothing if that is given.

    Smoothing never turns a tight fit into a loose one, and leaves a loose fit as it is.

    Args:
        interference: Measured interference (see BRG_FIT); negative for a loose fit
        diameter: Diameter of the fit

    >>> round(effective_interference(2, 100), 4)
    1.9608
    """
    share, loss = _smoothing_law(diameter, finish, smoothing)
    return np.where(interference > 0, np.maximum(share * interference - loss, 0), interference)


@worksheet_function(source=f"{HANDBOOK}, §8.3")
def interference_limit(bore: Bore) -> Annotated[FloatArray, Quantity("Largest interference", "µm")]:
    """The usual upper limit of an inner ring's interference, past which it may crack or lose life.

    Limit = d / 1000, which is 1 µm for each mm of the bore.

    Under heavy or shock loads check BRG_HOOP_STRESS as well.

    >>> interference_limit(40)
    40.0
    """
    return bore


class RequiredInterference(Record):
    load: Annotated[FloatArray, Quantity("Effective interference that the load takes away", "µm")]
    temperature: Annotated[FloatArray, Quantity("Effective interference that warming takes away", "µm")]
    effective: Annotated[FloatArray, Quantity("Effective interference needed for both", "µm")]
    min: Annotated[FloatArray, Quantity("Measured interference needed: compare with BRG_FIT's min", "µm")]
    max: Annotated[FloatArray, Quantity("Upper limit: compare with BRG_FIT's max", "µm")]


@worksheet_function(source=f"{HANDBOOK}, eq. 8.1 to 8.3")
def interference_required(
    bore: Bore,
    width: Width,
    Fr: RadialLoad,
    C0: StaticRating,
    temperature_rise: Annotated[
        FloatArray, Quantity("How much warmer the bearing runs than its surroundings", "K", at_least=0)
    ] = default(0),
    finish: Finish = default("ground"),
    smoothing: Smoothing | None = None,
) -> RequiredInterference:
    """The interference that keeps an inner ring from creeping on a solid steel shaft, and its upper limit.

    Δ_load = 0.08 · √(d · Fr / B) up to Fr = 0.3 · C0, and 0.02 · Fr / B above; Δ_warm = 0.0015 · d · ΔT.

    Their sum is the effective interference needed; `min` adds the smoothing of BRG_EFFECTIVE_INTERFERENCE.
    The two load formulas do not meet: just above 0.3 · C0 the second may give less, which is warned of.

    Args:
        width: Width B of the inner ring

    >>> round(interference_required(40, 18, 4_500, 17_800, "load"), 3)
    8.0
    """
    heavy = np.round(step("Fr / C0", Fr / C0), 12) > 0.3
    moderate = 0.08 * np.sqrt(bore * Fr / width)
    load = np.where(heavy, 0.02 * Fr / width, moderate)
    warn(
        load < moderate,
        "the formula for Fr above 0.3 · C0 gives {load} µm, less than the {moderate} µm of the one for "
        "lighter loads; the larger is safer",
        load=load,
        moderate=moderate,
    )
    temperature = 0.0015 * bore * temperature_rise
    share, loss = _smoothing_law(bore, finish, smoothing)
    measured = (load + temperature + loss) / share
    warn_of_excess(measured, bore)
    return RequiredInterference(
        load=load,
        temperature=temperature,
        effective=load + temperature,
        min=measured,
        max=interference_limit(bore),
    )
