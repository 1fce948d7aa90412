"""Life, mean load and mean speed when the load varies."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.core.life.rating_life import life_exponent
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    Choice,
    Each,
    FloatArray,
    Quantity,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.quantities import Hours
from bearing_xl.declare.units import kind_of, read_quantity


class ShareOfTime(Quantity):
    """Only the ratios of the shares count, so text may give a time as well as a percentage."""

    def _from_text(self, text: str) -> float:
        parts = split_quantity(text)
        return read_quantity(text, "h") if parts and kind_of(parts[1]) == "time" else super()._from_text(text)


Share: TypeAlias = Annotated[
    FloatArray, ShareOfTime("Time in each load case: all as fractions, as percent or as hours", at_least=0)
]
CaseLoad: TypeAlias = Annotated[FloatArray, Quantity("Equivalent load in each case", "N", at_least=0)]
CaseSpeed: TypeAlias = Annotated[FloatArray, Quantity("Speed in each load case", "r/min", at_least=0)]
MeanLoad: TypeAlias = Annotated[FloatArray, Quantity("Mean load Fm", "N")]

# The load between its least (0) and its greatest (1), over a stretch (0 to 1) that stands for the cycle.
_SHAPES = {
    "linear": lambda t: t,
    "half sine": lambda t: np.sin(np.pi / 2 * t),
    "full sine": lambda t: np.sin(np.pi / 2 * t) ** 2,
}


def _fractions(shares: FloatArray, name: str) -> FloatArray:
    total = shares.sum()
    require(total > 0, f"{name} are all 0; at least one load case must last some time")
    warn(
        shares.size > 1 and shares.max() < 1 and abs(total - 1) > 0.005,
        f"{name} add up to {{total}}, not 1; they are scaled to fill the whole time",
        total=total,
    )
    fractions: FloatArray = shares / total
    return fractions


def _power_mean(loads: FloatArray, weights: FloatArray, bearing: Bearing) -> FloatArray:
    p = life_exponent(bearing)
    return array_of(np.average(loads**p, weights=weights) ** (1 / p))


@worksheet_function(source=f"{HANDBOOK}, eq. 6.4")
def duty_life(
    lives: Each[Hours], shares: Each[Share]
) -> Annotated[FloatArray, Quantity("Life over the duty cycle, in the unit of the lives", "h")]:
    """The life of one bearing over a duty cycle, from its life in each load case.

    L = 1 / Σ (φi / Li), where φi is each case's share of the whole.

    Lives in hours go with shares of time, and lives in revolutions with shares of the revolutions.
    Leave out time at a standstill: the result is running time.

    Args:
        lives: The life if each load case lasted all the time

    >>> round(duty_life([10_000, 40_000], [25, 75]))
    22857
    """
    damage = step("Σ (φi / Li)", (_fractions(shares, "shares") / lives).sum(), "1/h")
    return array_of(1 / damage)


@worksheet_function(source=f"{HCH}, mean load")
def mean_load(
    loads: Each[CaseLoad], speeds: Each[CaseSpeed], times: Each[Share], bearing: Bearing = default("ball")
) -> MeanLoad:
    """The constant load that gives the same life as a load that changes in steps.

    Fm = [Σ (Fi^p · ni · ti) / Σ (ni · ti)]^(1/p), with p = 3 for balls and 10/3 for rollers.

    For a life in hours, use it with the speed from BRG_MEAN_SPEED.

    >>> round(mean_load([1_000, 2_000], [1_500, 500], [50, 50]))
    1401
    """
    revolutions = speeds * _fractions(times, "times")
    require(revolutions.any(), "the bearing turns in no load case; size it by its static safety")
    step("Mean speed", revolutions.sum(), "r/min")
    return _power_mean(loads, revolutions, bearing)


@worksheet_function(source=f"{HCH}, mean load")
def mean_speed(
    speeds: Each[CaseSpeed], times: Each[Share]
) -> Annotated[FloatArray, Quantity("Mean speed", "r/min")]:
    """The mean speed over a duty cycle, to go with its mean load.

    nm = Σ (ni · ti) / Σ ti

    >>> mean_speed([1_500, 500], [25, 75])
    750.0
    """
    return array_of((speeds * _fractions(times, "times")).sum())


@worksheet_function(source=f"{HCH}, mean load")
def mean_load_sampled(
    loads: Each[CaseLoad],
    instants: Each[Annotated[FloatArray, ShareOfTime("When each sample was taken, rising")]] | None = None,
    bearing: Bearing = default("ball"),
) -> MeanLoad:
    """The constant load that gives the same life as a recorded load at constant speed.

    Fm = [∫ F^p dt / T]^(1/p), by the trapezoidal rule. Without instants, all samples count alike.

    Args:
        loads: The samples of the equivalent load

    >>> round(mean_load_sampled([1_000, 2_000, 3_000]))
    2289
    """
    if instants is None:
        return _power_mean(loads, np.ones_like(loads), bearing)
    gaps = np.diff(instants)
    require(
        gaps.any() and (gaps >= 0).all(),
        "instants must be the rising times of two or more samples; for durations, use BRG_MEAN_LOAD",
    )
    return _power_mean(loads, np.append(gaps, 0) + np.append(0, gaps), bearing)


@worksheet_function(source=f"{HCH}, mean load")
def mean_load_cycle(
    Fmax: Annotated[FloatArray, Quantity("Greatest load", "N", at_least=0)],
    shape: Annotated[str, Choice("How the load varies", list(_SHAPES))],
    Fmin: Annotated[FloatArray, Quantity("Least load", "N", at_least=0)] = default(0),
    bearing: Bearing = default("ball"),
    method: Annotated[str, Choice("The printed rule or the integral", ["handbook", "exact"])] = default(
        "handbook"
    ),
) -> MeanLoad:
    """The constant load that gives the same life as a linear or sinusoidal load at constant speed.

    Linear: Fm = (Fmin + 2·Fmax) / 3. Half sine (arches that stand on zero): Fm = 0.75·Fmax. Full sine
    (a wave whose troughs touch zero): Fm = 0.65·Fmax.

    "exact" integrates F^p over the cycle instead, for any Fmin. For the full sine it gives 0.68·Fmax with
    balls and 0.70·Fmax with rollers, so the printed rule overrates the life there.

    >>> mean_load_cycle(4_000, "linear", 1_000)
    3000.0
    """
    require(Fmin <= Fmax, "Fmin = {Fmin} N is above Fmax = {Fmax} N", Fmin=Fmin, Fmax=Fmax)
    if method == "exact":
        p = life_exponent(bearing)
        nodes, weights = np.polynomial.legendre.leggauss(24)
        levels = _SHAPES[shape]((nodes + 1) / 2)
        powers = (w / 2 * (Fmin + (Fmax - Fmin) * at) ** p for at, w in zip(levels, weights, strict=True))
        return array_of(sum(powers) ** (1 / p))
    if shape == "linear":
        return (Fmin + 2 * Fmax) / 3
    require(Fmin == 0, 'the printed rule for a sine is for Fmin = 0; give the method "exact"')
    warn(shape == "full sine", 'the printed 0.65 is 4 to 7 % below the true mean; see the method "exact"')
    return step("Fm / Fmax", 0.75 if shape == "half sine" else 0.65) * Fmax
