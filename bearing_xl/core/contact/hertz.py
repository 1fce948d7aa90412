"""Hertz's solution for two elastic bodies, in N, mm and MPa."""

from typing import NamedTuple

import numpy as np

from bearing_xl.core.contact.solver import solve
from bearing_xl.declare.api import FloatArray, array_of

# Enough for full precision at every axis ratio that is searched.
_MEAN_STEPS = 8
_LONGEST_ELLIPSE = 1e4


class Patch(NamedTuple):
    """The area of contact. A roller's is a strip, and `half_length` is then half the roller."""

    half_length: FloatArray
    half_width: FloatArray
    stress: FloatArray


class PointContact(NamedTuple):
    """A contact at a load of 1 N. Axes and stress grow as Q^(1/3), the approach as Q^(2/3)."""

    major: FloatArray
    minor: FloatArray
    approach: FloatArray

    def patch(self, load: FloatArray) -> Patch:
        growth = np.cbrt(load)
        stress = 1.5 * growth / (np.pi * self.major * self.minor)
        return Patch(self.major * growth, self.minor * growth, stress)


def elliptic_integrals(axis_ratio: FloatArray) -> tuple[FloatArray, FloatArray]:
    """K and D = (K − E)/m for m = 1 − 1/k², by the arithmetic-geometric mean. D stays exact at a circle."""
    m = 1 - axis_ratio**-2.0
    mean, geometric = np.ones_like(m), 1 / axis_ratio
    term, total = np.ones_like(m), np.full_like(m, 0.5)
    for n in range(_MEAN_STEPS):
        mean, geometric = (mean + geometric) / 2, np.sqrt(mean * geometric)
        term = m * (term / (4 * mean)) ** 2
        total = total + 2**n * term
    K = np.pi / (2 * mean)
    return K, K * total


def point_contact(along: FloatArray, across: FloatArray, modulus: float) -> PointContact:
    """`along` and `across` are the curvatures of both bodies, summed in each principal plane."""
    unevenness = np.maximum(along / across, across / along)

    def ratio(k: FloatArray) -> FloatArray:
        K, D = elliptic_integrals(k)
        return k**2 * (K / D - 1) / unevenness

    k = solve(ratio, array_of(0.5), array_of(_LONGEST_ELLIPSE), "contact ellipse")
    K, D = elliptic_integrals(k)
    E = K - (1 - k**-2.0) * D
    major = np.cbrt(3 * k**2 * E / (np.pi * (along + across) * modulus))
    return PointContact(major, major / k, 1.5 * K / (np.pi * major * modulus))


def line_contact(load: FloatArray, curvature: FloatArray, length: FloatArray, modulus: float) -> Patch:
    half_width = np.sqrt(4 * load / (np.pi * length * curvature * modulus))
    return Patch(length / 2, half_width, half_width * curvature * modulus / 2)
