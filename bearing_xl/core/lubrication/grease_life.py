"""How long the grease lasts in a ball bearing that is greased for life."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import MeanDiameter, Rating, own
from bearing_xl.declare.api import (
    Choice,
    FloatArray,
    Quantity,
    default,
    exceeds,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Load, Speed, Temperature

# log t = a − b·r − (c − d·r)·T, up to a temperature.
GREASES = {"general-purpose": (6.54, 2.6, 0.025, 0.012, 110), "wide-range": (6.12, 1.4, 0.018, 0.006, 130)}
# What FYH's formula reaches to: °C, dm·n and P/C.
UNIT_LIMITS = (100, 300_000, 0.2)


@worksheet_function(source="NSK, Rolling Bearings, CAT. No. E1102, eq. 12.1 and 12.2")
def grease_life(
    n: Speed,
    grease_speed: Annotated[FloatArray, own("open_grease_speed")],
    temperature: Temperature,
    grease: Annotated[
        str,
        Choice(
            "The grease: mineral oil with lithium soap, or synthetic",
            {
                "general-purpose": ["mineral", "grease"],
                "wide-range": ["synthetic", "wide-range grease", "synthetic grease"],
            },
        ),
    ] = default("general-purpose"),
) -> Annotated[FloatArray, Quantity("Mean grease life, an estimate", "h")]:
    """Estimate of the mean life of the grease in a capped deep groove ball bearing.

    log t = 6.54 − 2.6 r − (0.025 − 0.012 r) T, up to 110 °C; for a wide-range grease,
    log t = 6.12 − 1.4 r − (0.018 − 0.006 r) T, up to 130 °C. r = n / grease_speed is taken as at least 0.25,
    and T as at least 70 °C.

    It is a mean, so about half of all bearings fall short of it. It holds for loads up to about 0.1·C.
    BRG_UPKEEP and BRG_CHECK use this formula too. For an insert bearing or a housed unit use
    BRG_UNIT_GREASE_LIFE, and for an open bearing that is greased again, BRG_RELUBRICATION_INTERVAL.

    Args:
        grease_speed: Limiting speed of the open or shielded bearing with grease, even if yours has contact
            seals: give BRG_BEARING, or BRG_DATA's open_grease_speed

    >>> round(grease_life(4_000, 8_000, 80))
    5248
    """
    a, b, c, d, hottest = GREASES[grease]
    require(~exceeds(n, grease_speed), "n = {n} r/min is above the limiting speed with grease", n=n)
    require(temperature <= hottest, f"{{T}} °C is above the {hottest} °C of a {grease} grease", T=temperature)
    r, T = step("r", np.maximum(n / grease_speed, 0.25)), step("T", np.maximum(temperature, 70), "°C")
    return 10 ** (a - b * r - (c - d * r) * T)


@worksheet_function(source="FYH, Ball Bearing Units, CAT. No. 3300, eq. 4.7")
def unit_grease_life(
    C: Rating, P: Load, n: Speed, dm: MeanDiameter, temperature: Temperature
) -> Annotated[FloatArray, Quantity("Grease life, an estimate", "h")]:
    """Estimate of the life of the grease in an insert bearing or its housed unit.

    log L = 6.10 − 4.40·10⁻⁶ dm n − 2.50 (P/C − 0.05) − (0.021 − 1.80·10⁻⁸ dm n) T.

    T is taken as at least 50 °C, dm·n as 125,000 and P/C as 0.05. It ends at 100 °C, 300,000 and 0.2.

    BRG_UPKEEP and BRG_CHECK use it for inserts. For an ordinary capped ball bearing use BRG_GREASE_LIFE.

    >>> round(unit_grease_life(12_800, 1_000, 800, 33.5, 40), -2)
    34800.0
    """
    hottest, fastest, heaviest = UNIT_LIMITS
    require(temperature <= hottest, f"the formula ends at {hottest} °C")
    require(~exceeds(dm * n, fastest), f"the formula ends at a dm·n of {fastest:,}")
    require(~exceeds(P, heaviest * C), f"the formula ends at P/C = {heaviest}")
    T, speed = step("T", np.maximum(temperature, 50), "°C"), step("dm·n", np.maximum(dm * n, 125_000))
    load = step("P / C", np.maximum(P / C, 0.05))
    return 10 ** (6.10 - 4.4e-6 * speed - 2.5 * (load - 0.05) - (0.021 - 1.8e-8 * speed) * T)
