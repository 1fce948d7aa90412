"""Axial and equivalent loads of two tapered or angular contact bearings that are set against each other."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Family, own
from bearing_xl.bearings.figures import angular_factors
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import FloatArray, Quantity, Record, default, step, worksheet_function
from bearing_xl.declare.quantities import RadialLoad

AxialFactor: TypeAlias = Annotated[FloatArray, own("Y", help="Axial factor Y for Fa/Fr above e", of_one=True)]
InducedShare: TypeAlias = Annotated[
    FloatArray, Quantity("Coefficient of the induced force: NTN takes 0.5, NSK 0.6", above=0, at_most=1)
]


class PairLoads(Record):
    Fa1: Annotated[FloatArray, Quantity("Axial load on bearing 1", "N")]
    Fa2: Annotated[FloatArray, Quantity("Axial load on bearing 2", "N")]
    P1: Annotated[FloatArray, Quantity("Equivalent dynamic load of bearing 1", "N")]
    P2: Annotated[FloatArray, Quantity("Equivalent dynamic load of bearing 2", "N")]


@worksheet_function(source=f"{HANDBOOK}, eq. 7.11")
def induced_force(
    Fr: RadialLoad, Y: AxialFactor, induced: InducedShare = default(0.5)
) -> Annotated[FloatArray, Quantity("Induced axial force", "N")]:
    """The axial force that a radial load sets up in a tapered or angular contact bearing.

    Fa = induced · Fr / Y

    >>> round(induced_force(5_980, 1.6), -1)
    1870.0
    """
    return induced * Fr / Y


@worksheet_function(source=f"{HANDBOOK}, eq. 7.11 and Table 7.4")
def pair_loads(
    Fr1: RadialLoad,
    Fr2: RadialLoad,
    Ka: Annotated[
        FloatArray, Quantity("External axial force; positive if bearing 1 carries it", "N", blank=0)
    ],
    Y1: AxialFactor,
    Y2: AxialFactor,
    induced: InducedShare = default(0.5),
    X: Annotated[
        FloatArray, own("Y", name="X", help="Radial factor for Fa/Fr above e", at_most=1, if_too_large="")
    ] = default(0.4),
) -> PairLoads:
    """Axial and equivalent loads of two opposed tapered or angular contact bearings, without preload.

    With the induced forces S = induced · Fr / Y: Fa1 = max(S1, S2 + Ka); Fa2 = max(S2, S1 − Ka);
    P = X·Fr + Y·Fa, and never less than Fr.

    X = 0.4 is for tapered bearings. Angular contact bearings take 0.41 at 25°, 0.39 at 30° and 0.35 at 40°.

    Args:
        Fr1: Radial load on bearing 1
        Fr2: Radial load on bearing 2
        Y1: Axial factor of bearing 1 for Fa/Fr above e
        Y2: Axial factor of bearing 2 for Fa/Fr above e

    >>> round(pair_loads(5_977.7, 4_184.4, 0, 1.6, 1.6, "P2"))
    4663
    """
    S1 = step("S1", induced * Fr1 / Y1, "N", "force induced in bearing 1")
    S2 = step("S2", induced * Fr2 / Y2, "N", "force induced in bearing 2")
    Fa1, Fa2 = opposed_loads(S1, S2, Ka)
    return PairLoads(
        Fa1=Fa1, Fa2=Fa2, P1=np.maximum(Fr1, X * Fr1 + Y1 * Fa1), P2=np.maximum(Fr2, X * Fr2 + Y2 * Fa2)
    )


def opposed_loads(S1: FloatArray, S2: FloatArray, Ka: FloatArray) -> tuple[FloatArray, FloatArray]:
    return np.maximum(S1, S2 + Ka), np.maximum(S2, S1 - Ka)


def axial_factor_of_one(bearing: Bearing) -> float | None:
    """Y of one bearing of a pair or set, if it induces an axial force and Y does not change with the load."""
    if bearing.family not in (Family.TAPERED, Family.ANGULAR_CONTACT):
        return None
    if "Y" in bearing.figures_of_one:
        return bearing.figures_of_one["Y"].value
    kind = bearing.kind
    return (
        None if kind.factors_depend_on_load or not kind.angle else angular_factors(kind.angle, False).get("Y")
    )
