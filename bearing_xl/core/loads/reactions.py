"""The loads on the bearings of a shaft, from the forces on the shaft.

x runs along the shaft; y and z are any two directions at right angles to it and to each other.
"""

from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    Each,
    FloatArray,
    Quantity,
    Record,
    array_of,
    default,
    require,
    worksheet_function,
)

Support: TypeAlias = Annotated[
    FloatArray, Quantity("Position x of this bearing's load centre along the shaft", "mm")
]
Positions: TypeAlias = Each[Annotated[FloatArray, Quantity("Position x of each force along the shaft", "mm")]]
ForcesY: TypeAlias = Each[Annotated[FloatArray, Quantity("Each force in direction y, signed", "N", blank=0)]]
ForcesZ: TypeAlias = Each[Annotated[FloatArray, Quantity("Each force in direction z, signed", "N")]]
ForcesX: TypeAlias = Each[
    Annotated[FloatArray, Quantity("Each axial force, positive towards greater x", "N")]
]
OffsetsY: TypeAlias = Each[Annotated[FloatArray, Quantity("The y at which each axial force acts", "mm")]]
OffsetsZ: TypeAlias = Each[Annotated[FloatArray, Quantity("The z at which each axial force acts", "mm")]]
MomentsY: TypeAlias = Each[Annotated[FloatArray, Quantity("Each couple that turns x towards y", "N·mm")]]
MomentsZ: TypeAlias = Each[Annotated[FloatArray, Quantity("Each couple that turns x towards z", "N·mm")]]

Radial: TypeAlias = Annotated[FloatArray, Quantity("Radial load on that bearing", "N")]
AlongY: TypeAlias = Annotated[FloatArray, Quantity("Load on that bearing in direction y", "N")]
AlongZ: TypeAlias = Annotated[FloatArray, Quantity("Load on that bearing in direction z", "N")]
NetAxial: TypeAlias = Annotated[FloatArray, Quantity("Net axial force, positive towards greater x", "N")]


class Reactions(Record):
    Fr1: Radial
    Fr2: Radial
    Ka: NetAxial
    Ry1: AlongY
    Rz1: AlongZ
    Ry2: AlongY
    Rz2: AlongZ


class ThreeReactions(Record):
    Fr1: Radial
    Fr2: Radial
    Fr3: Radial
    Ka: NetAxial
    Ry1: AlongY
    Rz1: AlongZ
    Ry2: AlongY
    Rz2: AlongZ
    Ry3: AlongY
    Rz3: AlongZ


class _Plane(NamedTuple):
    """The forces and couples in one plane through the axis."""

    forces: FloatArray
    couples: FloatArray

    def load_on(self, influence: FloatArray, slope: FloatArray) -> FloatArray:
        """A bearing's load, from its share of a force at each position and the slope of that share."""
        return array_of((self.forces * influence + self.couples * slope).sum())


@worksheet_function(source=f"{HANDBOOK}, §7.2")
def reactions(
    position1: Support,
    position2: Support,
    positions: Positions,
    Fy: ForcesY,
    Fz: ForcesZ = default(0),
    Fx: ForcesX = default(0),
    y: OffsetsY = default(0),
    z: OffsetsZ = default(0),
    Mxy: MomentsY = default(0),
    Mxz: MomentsZ = default(0),
) -> Reactions:
    """Loads on the two bearings of a shaft under any forces in two planes, overhung ones too.

    Ry2 = Σ [Fy·(x − x1) − Fx·y + Mxy] / (x2 − x1); Ry1 = Σ Fy − Ry2; likewise for z; Fr = √(Ry² + Rz²).

    Give one row for each force; a single value counts for every row. A gear's axial force acts at the mesh,
    so give the pitch radius as its y or z. The components are the loads on the bearings, which push back
    with the opposite sign. Before passing Ka to BRG_PAIR_LOADS, make it positive if bearing 1 carries it.

    >>> round(reactions(0, 170, [70], [3_475.7], "Fr1", [9_549.3]))
    5978
    """
    span = position2 - position1
    require(span != 0, "the two bearings are at the same position")
    share = (positions - position1) / span
    planes = _Plane(Fy, Mxy - Fx * y), _Plane(Fz, Mxz - Fx * z)
    return Reactions(
        Ka=array_of(Fx.sum()), **_items(1, planes, 1 - share, -1 / span), **_items(2, planes, share, 1 / span)
    )


@worksheet_function(source=f"{HANDBOOK}, Table 7.3")
def reactions_three(
    position1: Support,
    position2: Support,
    position3: Support,
    positions: Positions,
    Fy: ForcesY,
    Fz: ForcesZ = default(0),
    Fx: ForcesX = default(0),
    y: OffsetsY = default(0),
    z: OffsetsZ = default(0),
    Mxy: MomentsY = default(0),
    Mxz: MomentsZ = default(0),
) -> ThreeReactions:
    """Loads on the three bearings of a shaft under any forces in two planes, overhung ones too.

    R2 is the force that takes away the shaft's deflection at the middle bearing; R1 and R3 follow from
    the balance of forces and moments.

    This holds for a shaft of one section on rigid bearings that are exactly in line. Clearance or
    misalignment can shift the loads a great deal. Arguments and signs are those of BRG_REACTIONS.

    >>> round(reactions_three(0, 400, 800, [200], [3_200], "Fr2"))
    2200
    """
    span = position3 - position1
    middle = (position2 - position1) / span
    require((middle > 0) & (middle < 1), "bearing 2 must lie between bearings 1 and 3")
    share = (positions - position1) / span
    influence, slope = _middle_influence(share, middle)
    planes = _Plane(Fy, Mxy - Fx * y), _Plane(Fz, Mxz - Fx * z)
    return ThreeReactions(
        Ka=array_of(Fx.sum()),
        **_items(1, planes, 1 - share - (1 - middle) * influence, (-1 - (1 - middle) * slope) / span),
        **_items(2, planes, influence, slope / span),
        **_items(3, planes, share - middle * influence, (1 - middle * slope) / span),
    )


def _items(
    number: int, planes: tuple[_Plane, _Plane], influence: FloatArray, slope: FloatArray
) -> dict[str, FloatArray]:
    Ry, Rz = (plane.load_on(influence, slope) for plane in planes)
    return {f"Fr{number}": np.hypot(Ry, Rz), f"Ry{number}": Ry, f"Rz{number}": Rz}


def _middle_influence(share: FloatArray, middle: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The part of a force that the middle bearing takes, and its slope, on a span of length 1.

    By Maxwell's theorem it has the shape of the shaft when pushed at the middle bearing's place.
    """
    rest = 1 - middle
    inside = np.clip(share, 0, 1)
    past_middle = np.maximum(inside - middle, 0)
    deflection = rest * inside * (1 - rest**2 - inside**2) + past_middle**3
    slope = rest * (1 - rest**2 - 3 * inside**2) + 3 * past_middle**2
    at_middle = 2 * (middle * rest) ** 2
    # An overhang stays straight.
    return (deflection + slope * (share - inside)) / at_middle, slope / at_middle
