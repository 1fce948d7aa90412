"""One root finder for whole arrays, in which no row depends on another."""

from collections.abc import Callable

import numpy as np

from bearing_xl.declare.api import FloatArray, array_of, require

TOLERANCE = 1e-12
MAX_ITERATIONS = 100


def solve(
    ratio: Callable[[FloatArray], FloatArray], low: FloatArray, high: FloatArray, what: str
) -> FloatArray:
    """The x between `low` and `high` at which the positive, rising `ratio` is 1. Other rows are #NUM!.

    Contact laws are nearly powers, and so nearly straight in logarithms: there the Illinois form of false
    position needs about ten steps. A row stands still once it has converged.
    """
    miss_old, miss = np.log(ratio(low)), np.log(ratio(high))
    old, new, miss_old, miss = np.broadcast_arrays(np.log(low), np.log(high), miss_old, miss)
    require((miss_old <= 0) & (miss >= 0), f"no {what} within the range of elastic contact fits these inputs")
    for _ in range(MAX_ITERATIONS):
        moving = np.abs(miss) > TOLERANCE
        if not moving.any():
            break
        trial = np.where(moving, new - miss * (new - old) / (miss - miss_old), new)
        miss_trial = np.log(ratio(np.exp(trial)))
        crossed = miss_trial * miss < 0
        old, miss_old = np.where(crossed, new, old), np.where(crossed, miss, miss_old / 2)
        new, miss = trial, miss_trial
    require(np.abs(miss) <= TOLERANCE, f"the search for the {what} did not converge")
    return array_of(np.exp(new))
