"""Life of a bearing that swings to and fro."""

from typing import Annotated

from bearing_xl.bearings.api import Bearing, Elements, Rating
from bearing_xl.core.life.rating_life import l10
from bearing_xl.declare.api import (
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.quantities import Load


class OscillationLife(Record):
    hours: Annotated[FloatArray, Quantity("Basic rating life", "h")]
    cycles: Annotated[FloatArray, Quantity("Basic rating life", "million cycles")]
    speed: Annotated[FloatArray, Quantity("Equivalent steady speed", "r/min")]


@worksheet_function(source="SKF, General Catalogue 6000; Schaeffler, Rolling Bearings, HR 1")
def oscillation_life(
    C: Rating,
    P: Load,
    swing: Annotated[
        FloatArray, Quantity("Angle from one end to the other: twice the amplitude", "°", above=0)
    ],
    frequency: Annotated[FloatArray, Quantity("Cycles a minute, each there and back", "r/min", above=0)],
    bearing: Bearing = default("ball"),
    elements: Elements | None = None,
) -> OscillationLife:
    """Basic rating life under oscillation through a large angle.

    Cycles = L10 · 180 / swing; the equivalent speed is frequency · swing / 180.

    It holds for a swing of more than twice the angle between two rolling elements. Below that the raceways
    wear in patches (false brinelling), which no life formula covers.

    Args:
        elements: Number of rolling elements in one row; left out, a generic estimate for the designation

    >>> oscillation_life(20_000, 4_000, 90, 10, "cycles")
    250.0
    """
    elements = bearing.fill("elements", elements)
    # Few bearings have under six elements.
    least = step("Least swing", 720 / (array_of(6.0) if elements is None else elements), "°", "720° / Z")
    unknown = " unless the bearing has many elements" * (elements is None)
    warn(swing < least, f"a swing below {{least:.0f}}° risks false brinelling{unknown}", least=least)
    cycles = l10(C, P, bearing) * 180 / swing
    return OscillationLife(
        hours=1e6 * cycles / (60 * frequency), cycles=cycles, speed=frequency * swing / 180
    )
