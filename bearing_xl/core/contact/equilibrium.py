"""Find the displacements at which the forces balance: a damped Newton method for many cases at once."""

from collections.abc import Callable

import numpy as np

from bearing_xl.declare.api import BoolArray, FloatArray, IndexArray, array_of

TOLERANCE = 1e-11
MOST_STEPS = 400
_LEAST_DAMPING = 1e-13
_ROUNDING = 4 * np.finfo(np.float64).eps

# From the displacements of some cases, and which cases they are: the unbalanced forces and their slopes.
Imbalance = Callable[[FloatArray, IndexArray], tuple[FloatArray, FloatArray]]


def at_rest(
    imbalance: Imbalance, forces: FloatArray, stiffnesses: FloatArray
) -> tuple[FloatArray, BoolArray]:
    """The displacements, a row a case, and which cases converged.

    `forces` and `stiffnesses` are the sizes to expect of each. The contacts' energy is convex, so a step
    gains as long as it does not overshoot. Damping carries a ring across its clearance, where it has no
    stiffness; and what no force decides stays at 0.
    """
    count, size = forces.shape
    position, cases = np.zeros((count, size)), np.arange(count)
    excess, slopes = imbalance(position, cases)
    damping, reach = np.ones(count), np.ones(count)
    for _ in range(MOST_STEPS):
        noise = _ROUNDING * _times(np.abs(slopes), np.abs(position[cases]))
        moving = ~(np.abs(excess) <= TOLERANCE * forces[cases] + noise).all(axis=1)
        cases, excess, slopes = cases[moving], excess[moving], slopes[moving]
        damping, reach = damping[moving], reach[moving]
        if not len(cases):
            break
        # In proportion to the slopes too, or rounding could swallow it.
        added = damping[:, None] * stiffnesses[cases] + _ROUNDING * np.diagonal(slopes, axis1=1, axis2=2)
        damped = slopes + added[:, :, None] * np.eye(size)
        move = -reach[:, None] * np.linalg.solve(damped, excess[:, :, None])[:, :, 0]
        new_excess, new_slopes = imbalance(position[cases] + move, cases)
        gains = (new_excess * move).sum(axis=1) <= -0.2 * (excess * move).sum(axis=1)
        position[cases[gains]] += move[gains]
        excess[gains], slopes[gains] = new_excess[gains], new_slopes[gains]
        damping = np.where(gains, np.maximum(damping / 8, _LEAST_DAMPING), damping * 6)
        reach = np.where(gains, 1.0, reach / 2)
    return position, ~np.isin(np.arange(count), cases)


def _times(matrices: FloatArray, vectors: FloatArray) -> FloatArray:
    return array_of((matrices @ vectors[:, :, None])[:, :, 0])
