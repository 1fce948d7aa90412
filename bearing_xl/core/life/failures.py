"""A plant's own failures: their Weibull distribution, and the spares that they call for."""

import math
from collections.abc import Callable
from statistics import NormalDist
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Each,
    FloatArray,
    Quantity,
    Record,
    Table,
    array_of,
    default,
    require,
    step,
    warn,
    worksheet_function,
)

SOURCE = "Meeker and Escobar, Statistical Methods for Reliability Data, chapter 8"
FEWEST_FAILURES, _FEW_FAILURES = 3, 10
# Bearings have a shape of about 1 to 3. Far above that, a few failures are alike by chance.
_STEEPEST_OF_FEW = 8
MOST_POINTS, MOST_EXPECTED = 2_000, 10_000
_AT_TEN_PERCENT = -math.log(0.9)
# Of the natural logarithm: shapes and bounds are sought this far to either side.
_REACH = 20.0

Lives: TypeAlias = Each[
    Annotated[FloatArray, Quantity("How long each bearing ran, in hours or any one unit", "h", above=0)]
]
Failed: TypeAlias = Each[
    Annotated[
        FloatArray,
        Quantity(
            "1 or yes if it failed; 0 or no if it still runs, or was changed for another reason",
            at_least=0,
            at_most=1,
            whole=True,
            words={
                "yes": 1,
                "no": 0,
                "failed": 1,
                "running": 0,
                "suspended": 0,
                "true": 1,
                "false": 0,
                "F": 1,
                "S": 0,
            },
        ),
    ]
]
Counts: TypeAlias = Each[
    Annotated[
        FloatArray, Quantity("How many bearings each row stands for", at_least=0, at_most=1e9, whole=True)
    ]
]


class Weibull(Record):
    shape: Annotated[FloatArray, Quantity("Weibull shape β; above 1, bearings wear out")]
    scale: Annotated[FloatArray, Quantity("Weibull scale η, by which 63 % have failed", "h")]
    B10: Annotated[FloatArray, Quantity("The life by which 10 % have failed", "h")]
    mean: Annotated[FloatArray, Quantity("Mean life", "h")]
    B10_lower: Annotated[FloatArray, Quantity("Lower bound of B10", "h")]
    B10_upper: Annotated[FloatArray, Quantity("Upper bound of B10", "h")]
    failures: Annotated[FloatArray, Quantity("Number of failures")]


class _Sample(NamedTuple):
    """Logarithms of the lives over the longest, so that no power overflows."""

    logs: FloatArray
    counts: FloatArray
    failures: FloatArray
    longest: float

    @classmethod
    def of(cls, lives: FloatArray, failed: FloatArray | None, counts: FloatArray | None) -> "_Sample":
        lives, failed, counts = np.broadcast_arrays(
            lives, *(1.0 if x is None else x for x in (failed, counts))
        )
        if not counts.any():
            raise BearingError("there are no bearings", CellError.NUM)
        lives, failed, counts = (each[counts > 0] for each in (lives, failed, counts))
        return cls(np.log(lives / lives.max()), counts, failed * counts, float(lives.max()))

    def likelihood(self, shape: float, log_B10: float) -> float:
        """Its logarithm, but for a constant."""
        z = shape * (self.logs - log_B10)
        wear = _AT_TEN_PERCENT * self.counts @ np.exp(np.minimum(z, 600))
        return float(self.failures @ (math.log(shape) + z) - wear)

    def best_shape(self) -> float:
        def excess(log_shape: float) -> float:
            weights = self.counts * np.exp(math.exp(log_shape) * self.logs)
            of_failures = self.failures @ self.logs / self.failures.sum()
            return float(weights @ self.logs / weights.sum() - math.exp(-log_shape) - of_failures)

        return math.exp(_root(excess, -_REACH, _REACH))

    def profile(self, log_B10: float) -> float:
        """The likelihood at the best shape for this B10."""
        x = self.logs - log_B10

        def fall(log_shape: float) -> float:
            shape = math.exp(log_shape)
            wear = _AT_TEN_PERCENT * self.counts @ (x * np.exp(np.minimum(shape * x, 600)))
            return float(wear - self.failures @ (1 / shape + x))

        return self.likelihood(math.exp(_root(fall, -_REACH, _REACH)), log_B10)


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    """By bisection. The function rises from `low` to `high`, whichever is the larger."""
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return (low + high) / 2


@worksheet_function(source=SOURCE, item_after="failed")
def weibull(
    lives: Lives,
    failed: Failed | None = None,
    counts: Counts | None = None,
    confidence: Annotated[
        FloatArray, Quantity("Two-sided confidence of the bounds", at_least=0.5, at_most=0.999)
    ] = default(0.9),
) -> Weibull:
    """The Weibull distribution of your own bearings' lives, and its B10 with bounds.

    R(t) = exp(−(t/η)^β), fitted by maximum likelihood. The bounds are likelihood bounds.

    List the bearings that still run too: without them the life comes out far too short. It needs three
    failures, and with fewer than ten the bounds are too narrow. B10 is what the rating life L10h predicts.

    Args:
        failed: 1 or yes if it failed, 0 or no if it still runs; left out, all have failed

    >>> round(weibull([16, 34, 53, 75, 93, 120, 120], [1, 1, 1, 1, 1, 1, 0], "B10", [1, 1, 1, 1, 1, 1, 4]))
    29
    """
    sample = _Sample.of(lives, failed, counts)
    failures = step("Failures", float(sample.failures.sum()))
    if failures < FEWEST_FAILURES or len(np.unique(sample.logs[sample.failures > 0])) < 2:
        raise BearingError(
            f"{failures:.0f} failures tell too little; it needs {FEWEST_FAILURES}, at different times",
            CellError.NUM,
        )
    shape, are_few = sample.best_shape(), failures < _FEW_FAILURES
    if are_few and shape > _STEEPEST_OF_FEW:
        raise BearingError("so few failures at nearly one time tell nothing of the scatter", CellError.NUM)
    warn(
        are_few, "with only {count:.0f} failures the fit is unsure, and its bounds too narrow", count=failures
    )
    log_scale = math.log(sample.counts @ np.exp(shape * sample.logs) / failures) / shape
    log_B10 = log_scale + math.log(_AT_TEN_PERCENT) / shape
    best = sample.likelihood(shape, log_B10)

    def bound(side: int, level: float) -> float:
        least = best - NormalDist().inv_cdf((1 + level) / 2) ** 2 / 2
        far = log_B10 + side * _REACH
        return (
            math.nan
            if sample.profile(far) > least
            else _root(lambda x: least - sample.profile(x), log_B10, far)
        )

    lower, upper = (np.array([bound(side, level) for level in confidence.tolist()]) for side in (-1, 1))
    scale, B10, mean = np.exp([log_scale, log_B10, log_scale + math.lgamma(1 + 1 / shape)]) * sample.longest
    return Weibull(
        shape=array_of(shape),
        scale=scale,
        B10=B10,
        mean=mean,
        B10_lower=np.exp(lower) * sample.longest,
        B10_upper=np.exp(upper) * sample.longest,
        failures=array_of(failures),
    )


@worksheet_function(source="Johnson's adjusted ranks, with Benard's approximation of the median")
def weibull_points(lives: Lives, failed: Failed | None = None, counts: Counts | None = None) -> Table:
    """The points of a Weibull plot: each failure's life, and the share of bearings that have failed by then.

    F = (j − 0.3) / (N + 0.4). Bearings that still run raise the rank j of later failures. A row that stands
    for several failures is one point, at its last rank.

    >>> [round(share, 3) for share in weibull_points([10, 30, 45, 49], [0, 1, 0, 1])["failed"]]
    [0.216, 0.642]
    """
    sample = _Sample.of(lives, failed, counts)
    if np.count_nonzero(sample.failures) > MOST_POINTS:
        raise BearingError(f"a plot takes up to {MOST_POINTS:,} failures")
    order = np.lexsort((-sample.failures, sample.logs))
    total = left = float(sample.counts.sum())
    rank, rows = 0.0, []
    for log, count, failures in zip(*(each[order].tolist() for each in sample[:3]), strict=True):
        if failures:
            rank += failures * (total + 1 - rank) / (left + 1)
            rows.append([round(math.exp(log) * sample.longest, 9), (rank - 0.3) / (total + 0.4)])
        left -= count
    return Table(["life [h]", "failed"], rows)


@worksheet_function(source="The Poisson distribution")
def spares(
    installed: Annotated[FloatArray, Quantity("Number of these bearings that run", at_least=0)],
    mean_life: Annotated[FloatArray, Quantity("Their mean life, which is several times L10h", "h", above=0)],
    lead_time: Annotated[FloatArray, Quantity("Running hours until an order arrives", "h", at_least=0)],
    confidence: Annotated[
        FloatArray, Quantity("The chance that the stock lasts", above=0, at_most=0.9999)
    ] = default(0.95),
) -> Annotated[FloatArray, Quantity("Spares to hold")]:
    """The spares to hold, so that they last until an order arrives.

    The least s with P(X ≤ s) ≥ confidence, where X is Poisson with mean installed·lead_time/mean_life.

    It presumes failures at a steady rate, as in many machines of mixed ages. It may be 0 for a bearing that
    you cannot do without: what a stop costs is not in it. BRG_WEIBULL gives the mean life.

    >>> spares(40, 50_000, 1_344)
    3.0
    """
    expected = step("Expected failures", installed * lead_time / mean_life)
    many = f"{{count:.0f}} failures in one lead time are more than the {MOST_EXPECTED:,} that it takes"
    require(expected <= MOST_EXPECTED, many, count=expected)
    pairs = np.broadcast_arrays(expected, confidence)
    return np.array(list(map(_poisson_quantile, *(array_of(each).tolist() for each in pairs))))


def _poisson_quantile(mean: float, level: float) -> float:
    if not mean:
        return 0.0
    counts = np.arange(1, int(mean + 6 * mean**0.5) + 12)
    chances = np.exp(np.append(0, np.cumsum(np.log(mean / counts))) - mean)
    return float(np.searchsorted(np.cumsum(chances), level))
