"""How much grease a bearing takes at each greasing, and how often."""

from functools import cached_property
from typing import Annotated, Any, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Outside, Width, own
from bearing_xl.core.running.friction import require_cage
from bearing_xl.core.running.speed import Vertical
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    Choice,
    FloatArray,
    Quantity,
    default,
    exceeds,
    fold,
    listed,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.quantities import Load, Speed, Temperature
from bearing_xl.declare.specs import Spec
from bearing_xl.declare.text import as_text
from bearing_xl.declare.units import kind_of, read_quantity
from bearing_xl.tables.published import published

LONGEST_INTERVAL = 30_000
# In °C: the interval holds up to the first, halves with each step, and needs a special grease past the last.
COOL, _HALVING_STEP, _HOTTEST_ORDINARY = 70.0, 15, 100
_GRAMS_PER_MM2 = {"side": 0.005, "ring holes": 0.002}
# NSK's factors, against P/C.
_LOADS, _LOAD_FACTORS = (0.10, 0.13, 0.16), (1.0, 0.65, 0.45)
# Peak velocities in mm/s, up to which vibration is low and moderate.
_LOW_VIBRATION, _MODERATE_VIBRATION = 5, 10


class Surroundings(Spec):
    """A grade in words, or the factor itself; the body gets the factor."""

    def __init__(self, cause: str, help: str) -> None:
        self._cause, self.help = cause, help

    @cached_property
    def _rows(self) -> list[dict[str, Any]]:
        return published("relubrication_factors").where(cause=self._cause).records()

    @property
    def choices(self) -> list[str]:
        return [row["grade"] for row in self._rows]

    def read(self, value: Any) -> float:
        text = as_text(value)
        numeral, unit = split_quantity(text) or ("", "")
        if self._cause == "vibration" and kind_of(unit) == "velocity":
            peak = read_quantity(text, "mm/s")
            text = "low" if peak < _LOW_VIBRATION else "moderate" if peak <= _MODERATE_VIBRATION else "high"
        elif numeral and not unit and 0 < (factor := read_quantity(text, "")) <= 1:
            return factor
        for row in self._rows:
            if fold(text) in map(fold, filter(None, [row["grade"], *row["also"].split("; ")])):
                return float(row["factor"])
        raise BearingError(f"it must be {listed(self.choices)}, or a factor of at most 1")


Dust: TypeAlias = Annotated[float, Surroundings("dust", "Dust around the bearing, or its factor")]
Moisture: TypeAlias = Annotated[float, Surroundings("moisture", "Moisture around the bearing, or its factor")]
Vibration: TypeAlias = Annotated[
    float, Surroundings("vibration", 'Vibration: a grade, a peak velocity such as "7 mm/s", or its factor')
]
RotatingRing: TypeAlias = Annotated[
    str, Choice("The ring that turns", {"inner": ["inner ring", "shaft"], "outer": ["outer ring", "housing"]})
]


@worksheet_function(source="SKF, Rolling bearings, catalogue 17000")
def relubrication_quantity(
    outside: Outside,
    width: Width,
    feed: Annotated[
        str,
        Choice("Where the grease goes in", {"side": [], "ring holes": ["holes", "centre", "center", "W33"]}),
    ] = default("side"),
) -> Annotated[FloatArray, Quantity("Grease for one relubrication", "g")]:
    """Grams of grease to add at each relubrication.

    G = 0.005 · D · B from the side of the bearing; G = 0.002 · D · B through holes in a ring.

    For a housed unit, whose wide inner ring holds no grease, use BRG_UPKEEP.

    Args:
        width: Total width B; of a thrust bearing, its height

    >>> round(relubrication_quantity(80, 18), 1)
    7.2
    """
    # Only thin-section bearings are slimmer, and their sizes are in inches.
    require(
        (outside < 600) | (outside <= 45 * width) | (outside != np.floor(outside)),
        "no bearing of {D} mm is only {B} mm wide; if that is a bearing's number, give BRG_BEARING of it",
        D=outside,
        B=width,
    )
    return _GRAMS_PER_MM2[feed] * outside * width


@worksheet_function(
    source="The classical empirical formula, as in URB, General Technical Catalog 011; temperature, shaft "
    "and outer ring by SKF, Rolling bearings, 17000; load by NSK, Rolling Bearings, E1102"
)
def relubrication_interval(
    bore: Bore,
    n: Speed,
    bearing: Bearing = default("deep groove"),
    temperature: Temperature | None = None,
    vertical: Vertical = default("no"),
    P: Load | None = None,
    C: Annotated[FloatArray, own("C", chosen_by=("P", lambda P: "C" if P else ""))] | None = None,
    dust: Dust | None = None,
    moisture: Moisture | None = None,
    vibration: Vibration | None = None,
    rotating_ring: RotatingRing = default("inner"),
    outside: Outside | None = None,
    factor: Annotated[FloatArray, Quantity("A further factor of your own", above=0, at_most=2)] | None = None,
) -> Annotated[FloatArray, Quantity("Relubrication interval, an estimate", "h")]:
    """Estimate of the running hours between greasings, by the classical empirical formula.

    t = k · (14 · 10⁶ / (n √d) − 4 d), at most 30,000 h; k = 10 for radial ball bearings, 5 for cylindrical
    and needle, 1 for tapered, spherical and thrust bearings. Then t is halved for each 15 K above 70 °C, and
    for a vertical shaft, and multiplied by the factors for load, dust, moisture and vibration.

    The load factor falls from 1 at P/C = 0.10 to 0.45 at 0.16; beyond that, give a factor of your own.
    BRG_TABLE("relubrication_factors") has the others. If the outer ring turns, n·D/dm counts as the speed.

    It is for a good lithium grease, and the machine's own plate comes first. A sealed or shielded bearing is
    not greased again: use BRG_GREASE_LIFE for it.

    Args:
        temperature: Bearing temperature; if omitted, at most 70 °C
        outside: Outside diameter, if the outer ring turns

    >>> round(relubrication_interval(25, 2_000))
    13000
    """
    bearing.require_size(bore=bore)
    require_cage(bearing)
    if bearing.traits.greasing_factor is None:
        raise BearingError(
            '"roller" is not enough: k is 5 for "cylindrical" and 1 for "tapered" or "spherical"'
        )
    speed = n
    if rotating_ring == "outer":
        if (outside := bearing.fill("outside", outside)) is None:
            raise BearingError("with a turning outer ring, give outside")
        speed = step("n·D/dm", n * 2 * outside / (bore + outside), "r/min")
    k, first_term = step("k", bearing.traits.greasing_factor), 14e6 / (speed * np.sqrt(bore))
    hours = step("Basic interval", k * (first_term - 4 * bore), "h")
    require(hours > 0, "n = {n} r/min is too fast for this formula at a bore of {bore} mm", n=n, bore=bore)
    past = "the greasing interval is past the range of its formula, and too short; ask the maker"
    warn(4 * bore > 0.9 * first_term, past, Cause.OUT_OF_RANGE)
    ages = "the formula's {hours} h is cut to 30,000 h: grease ages"
    warn(hours > LONGEST_INTERVAL, ages, Cause.ESTIMATE, hours=hours)
    warn(bore > 300, "above a bore of 300 mm, SKF advises half this interval")
    hours = np.minimum(hours, LONGEST_INTERVAL)
    if temperature is not None:
        hot = "{temperature} °C is too hot for an ordinary grease"
        warn(temperature > _HOTTEST_ORDINARY, hot, Cause.OUT_OF_RANGE, temperature=temperature)
        hours = hours * step("Temperature factor", 0.5 ** (np.maximum(temperature - COOL, 0) / _HALVING_STEP))
    if P is not None:
        hours = hours * _load_factor(P, bearing.fill("C", C), is_bounded=factor is None)
    elif C is not None:
        raise BearingError("give P with C")
    hours = (
        hours * step("Shaft factor", 0.5 if vertical else 1.0) * for_surroundings(dust, moisture, vibration)
    )
    return hours if factor is None else hours * factor


def for_surroundings(dust: float | None, moisture: float | None, vibration: float | None) -> float:
    factor = 1.0
    for name, given in (("Dust", dust), ("Moisture", moisture), ("Vibration", vibration)):
        factor *= 1.0 if given is None else step(f"{name} factor", given)
    return factor


def _load_factor(P: FloatArray, C: FloatArray | None, *, is_bounded: bool) -> FloatArray:
    if C is None:
        raise BearingError("give C with P")
    if is_bounded:
        heavy = "P/C = {share:.2f} is past the 0.16 at which the factors for load end; ask the maker"
        require(~exceeds(P, _LOADS[-1] * C), heavy, share=P / C)
    return step("Load factor", np.interp(P / C, _LOADS, _LOAD_FACTORS))
