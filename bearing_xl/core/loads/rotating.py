"""Loads that turn with the shaft: unbalance, and its sum with a fixed load."""

from typing import Annotated

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.declare.api import FloatArray, Quantity, Record, array_of, default, step, worksheet_function
from bearing_xl.declare.quantities import Speed

_GRADES = {f"G {grade:g}": grade for grade in (0.4, 1, 2.5, 6.3, 16, 40)}
# The middles of equal parts of half a turn. More would change a life by less than 1 in 10,000.
_ANGLES = (np.arange(8) + 0.5) * np.pi / 8


class Unbalance(Record):
    force: Annotated[FloatArray, Quantity("Force of the unbalance, which turns with the shaft", "N")]
    unbalance: Annotated[FloatArray, Quantity("Unbalance of the whole rotor", "g·mm")]


@worksheet_function(source="After ISO 21940-11")
def unbalance(
    mass: Annotated[FloatArray, Quantity("Mass of the rotor", "kg", above=0)],
    grade: Annotated[FloatArray, Quantity("Balance grade G", "mm/s", above=0, at_most=4_000, words=_GRADES)],
    n: Speed,
    top_speed: Annotated[
        FloatArray,
        Quantity("The highest speed in service, for which it is balanced; left out, n", "r/min", above=0),
    ]
    | None = None,
    factor: Annotated[FloatArray, Quantity("Allowance for deposits and wear", at_least=1)] = default(1),
) -> Unbalance:
    """The unbalance that a balance grade allows a rigid rotor, and its force.

    U = 1000 · G · m / ω at the top speed; F = 10⁻⁶ · U · ω², with ω = π · n / 30.

    That is the rotor as it is balanced; a fan in service may have many times as much. Fans and pumps are
    mostly G 6.3: see BRG_TABLE("balance_grades"). Add the force to a fixed load by BRG_MEAN_LOAD_ROTATING.

    >>> round(unbalance(120, 6.3, 1_480, "force"), 1)
    117.2
    """
    balanced_at = step("ω", np.pi / 30 * (n if top_speed is None else top_speed), "rad/s")
    amount = factor * 1000 * grade * mass / balanced_at
    return Unbalance(force=1e-6 * amount * (np.pi / 30 * n) ** 2, unbalance=amount)


@worksheet_function(source="The mean of the load's life exponent over one turn")
def mean_load_rotating(
    fixed: Annotated[
        FloatArray, Quantity("Radial load that stands still, such as a weight", "N", at_least=0)
    ],
    rotating: Annotated[FloatArray, Quantity("Radial load that turns with the shaft", "N", at_least=0)],
    bearing: Bearing = default("ball"),
) -> Annotated[FloatArray, Quantity("Mean load Fm", "N")]:
    """The constant load that gives the same life as a fixed and a rotating load together.

    Fm = [mean of (F1² + F2² + 2·F1·F2·cos θ)^(p/2)]^(1/p), over the angle θ between them.

    Check the static safety at F1 + F2. Where the rotating load is the greater, the outer ring needs a
    tight fit.

    >>> round(mean_load_rotating(1_000, 1_000))
    1503
    """
    p = bearing.family.life_exponent
    squares = (fixed**2 + rotating**2 + 2 * fixed * rotating * cos for cos in np.cos(_ANGLES))
    return array_of((sum(each ** (p / 2) for each in squares) / len(_ANGLES)) ** (1 / p))
