"""Whose each figure of a bearing is, and how one that the user gives takes the place of the usual one."""

from collections.abc import Mapping
from enum import Enum
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from bearing_xl.bearings.iso_ratings import fatigue_load_limit
from bearing_xl.declare.arrays import is_unknown, where
from bearing_xl.tables.published import published

if TYPE_CHECKING:
    from bearing_xl.bearings.bearing import Bearing

GENERIC_ESTIMATE = "generic estimate"
CONFIRM = "confirm with the maker's rating"
ESTIMATE_NOTE = f"{GENERIC_ESTIMATE}: {CONFIRM}"
SIZES = ("bore", "outside", "width")
RATINGS = ("C", "C0", "Cu")
FACTORS = ("f0", "e", "Y", "Y1", "Y0")
# Catalogues round e and Y by up to about this share.
_ROUNDING = 0.025


class Origin(Enum):
    """The first that has a figure counts."""

    GIVEN = "given"
    CATALOGUE = "catalogue"
    STANDARD = "standard"
    ESTIMATE = GENERIC_ESTIMATE


class Figure(NamedTuple):
    """In N, mm, r/min, kg and degrees."""

    value: float
    origin: Origin


def ranked(usual: Mapping[str, Any], given: Mapping[str, Any], kind: "Bearing", dm: Any) -> dict[str, Any]:
    """Numbers or arrays, NaN where not known: those that are given, and else the usual ones.

    A figure that belongs with a given one moves with it: Cu with C0, and a bearing's load factors with each
    other. So to give the usual figure changes nothing, and to give one near it changes little.
    """
    figures = dict(usual) | {name: _first(value, usual.get(name, np.nan)) for name, value in given.items()}

    def follow(name: str, value: Any) -> None:
        figures[name] = _first(given.get(name, np.nan), _first(value, usual[name]))

    if "Cu" in usual and "C0" in usual and "C0" in given:
        # Towards ISO's estimate from the given C0, but by no greater share than C0 itself has moved.
        ratio = figures["C0"] / usual["C0"]
        scaled, most = usual["Cu"] * ratio, np.maximum(ratio, 1 / ratio)
        by_iso = _first(fatigue_load_limit(figures["C0"], dm, kind.is_roller), scaled)
        follow("Cu", np.clip(by_iso, scaled / most, scaled * most))
    inclined = kind.inclined
    if inclined is None or given.keys().isdisjoint(("e", "Y")):
        return figures
    product = 1.5 * inclined.Y
    e, Y = (usual.get(name, np.float64("nan")) for name in ("e", "Y"))
    own = {"e": _first(e, product / Y), "Y": _first(Y, product / e)}
    for name, leader, constant, power in (
        ("e", "Y", product, -1),
        ("Y", "e", product, -1),
        ("Y1", "Y", inclined.Y1 / inclined.Y, 1),
        ("Y0", "e", 1.5 * inclined.Y0, -1),
    ):
        now = _first(given.get(leader, np.nan), own[leader]) if name in own else figures.get(leader)
        # The Y that is given for an opposed tapered pair may be that of one bearing, so it must not move e.
        if name in usual and now is not None and not (name == "e" and kind.is_tapered_pair):
            # Away from the usual figure, ISO's own relation takes over from that of two rounded figures.
            share = np.minimum(np.abs(now / own[leader] - 1) / _ROUNDING, 1)
            scaled = usual[name] * (now / own[leader]) ** power
            follow(name, scaled + share * (constant * now**power - scaled))
    return figures


def angular_factors(angle: float, two_rows: bool) -> dict[str, float]:
    """ISO 281's e, X and Y, and of two rows Y1, for balls at 20° or more."""
    table = published("load_factors_by_angle")
    columns = {"e": "e"} | {name: name + "_double" * two_rows for name in ("X", "Y", *["Y1"] * two_rows)}
    return {name: float(np.interp(angle, table["angle"], table[column])) for name, column in columns.items()}


def _first(value: Any, otherwise: Any) -> Any:
    return where(is_unknown(value), otherwise, value)
