"""The factors e, X and Y of radial bearings by ISO 281, from the type and what the caller knows."""

import math
from typing import NamedTuple

import numpy as np

from bearing_xl.bearings.api import Bearing, Family
from bearing_xl.bearings.figures import angular_factors
from bearing_xl.declare.api import BearingError, Cause, CellError, FloatArray, array_of, require, step, warn
from bearing_xl.tables.published import Published, published

# ISO's older Fa/C0 table is today's with this f0.
OLDER_TABLE_F0 = 12.3


class LoadFactors(NamedTuple):
    """P = Fr + Y1·Fa while Fa/Fr is at most e, and X·Fr + Y·Fa above it."""

    e: FloatArray | float
    X: FloatArray | float
    Y: FloatArray | float
    Y1: FloatArray | float = 0.0


def lacking(bearing: Bearing, what: str) -> BearingError:
    return BearingError(f"under an axial load, the type {bearing} needs {what}", cause=Cause.MISSING_FIGURE)


def angle_of(bearing: Bearing) -> float:
    if bearing.angle is None:
        if (estimated := bearing.fill("angle")) is not None:
            return float(estimated)
        raise lacking(bearing, f'its contact angle, as in "{bearing.family.value} 30"')
    if bearing.angle < 5:
        raise BearingError("the factors are published for contact angles of 5° to 45°", CellError.NA)
    doubt = bearing.designation and bearing.designation.angle_doubt
    warn(bool(doubt), "{doubt}", doubt=doubt)
    return bearing.angle


def ball_factors(
    Fa: FloatArray, bearing: Bearing, C0: FloatArray | None, f0: FloatArray | None
) -> LoadFactors:
    """Deep groove and angular contact bearings: linear in the relative axial load and in the angle."""
    angle = 0.0 if bearing.family is Family.DEEP_GROOVE else angle_of(bearing)
    two_rows = bearing.acts_as_two_rows
    if angle >= 20:
        return LoadFactors(**angular_factors(angle, two_rows))
    load, uses_f0 = _relative_load(Fa, bearing, C0, f0)
    lower = 5 * math.floor(angle / 5)
    factors = _at_listed_angle(lower, two_rows, load, uses_f0)
    if angle == lower:
        return factors
    upper = _at_listed_angle(lower + 5, two_rows, load, uses_f0)
    share = (angle - lower) / 5
    return LoadFactors(*(low + share * (high - low) for low, high in zip(factors, upper, strict=True)))


def _columns(two_rows: bool) -> tuple[str, ...]:
    return ("e", "X_double", "Y_double", "Y1_double") if two_rows else ("e", "X", "Y")


def _relative_load(
    Fa: FloatArray, bearing: Bearing, C0: FloatArray | None, f0: FloatArray | None
) -> tuple[FloatArray, bool]:
    if C0 is None:
        of_one_bearing = bearing.fill("C0")
        if of_one_bearing is None:
            raise lacking(bearing, "C0, its static load rating")
        C0 = of_one_bearing * bearing.count
    f0 = bearing.fill("f0", f0)
    # Only one of two opposed rows carries the axial load, while C0 is that of both.
    rows = 2 if bearing.traits.is_angular and bearing.acts_as_two_rows else 1
    symbol = "2·Fa / C0" if rows == 2 else "Fa / C0"
    if f0 is None:
        return step(symbol, rows * Fa / C0, how="no f0 given: ISO's older table applies"), False
    return step(f"f0·{symbol}", f0 * rows * Fa / C0, how="relative axial load"), True


def _at_listed_angle(angle: int, two_rows: bool, load: FloatArray, uses_f0: bool) -> LoadFactors:
    if angle == 20:
        return LoadFactors(**angular_factors(angle, two_rows))
    table = published("load_factors_by_axial_load").where(angle=0 if angle == 5 and not two_rows else angle)
    loads = _listed_loads(table, uses_f0)
    warn(
        load > loads[-1],
        "the relative axial load {load} is past the table's last row, {last}, whose e and Y are used",
        load=load,
        last=loads[-1],
    )
    return LoadFactors(*(np.interp(load, loads, table[column]) for column in _columns(two_rows)))


def _listed_loads(table: Published, uses_f0: bool) -> FloatArray:
    if uses_f0:
        return table["relative_load"]
    return table["Fa_over_C0"] if table["angle"][0] == 0 else table["relative_load"] / OLDER_TABLE_F0


def inclined_factors(
    Fa: FloatArray, bearing: Bearing, e: FloatArray | None, Y: FloatArray | None
) -> LoadFactors:
    """Tapered, spherical and self-aligning bearings, whose factors all follow from the contact angle."""
    assert bearing.inclined is not None
    X, Y1_over_Y, tapered_pair = (
        bearing.inclined.Y,
        bearing.inclined.Y1 / bearing.inclined.Y,
        bearing.is_tapered_pair,
    )
    if e is None and (Y is None or tapered_pair):
        e = e_of(bearing)
    # With e = 1.5 tan α and Y = X cot α, their product is the same for every bearing of a type.
    product = 1.5 * X
    if e is None:
        if Y is None or tapered_pair:
            raise lacking(
                bearing, "e from its catalogue row" if tapered_pair else "e or Y from its catalogue row"
            )
        e = product / Y
    elif Y is None:
        Y = product / e
    else:
        mistaken = (
            "that of one bearing, not of the pair" if tapered_pair else "Y1, not the Y2 for Fa/Fr above e"
        )
        require(
            (e * Y > 0.8) | (Fa == 0) | (not bearing.acts_as_two_rows),
            f"Y = {{Y}} looks like {mistaken}; leave it out, and it follows from e",
            Y=Y,
        )
        warn_of_misfit(Fa, Y, e, product / e)
    return LoadFactors(e, X, Y, Y1_over_Y * Y)


def warn_of_misfit(
    Fa: FloatArray, Y: FloatArray | float, e: FloatArray | float, fitting: FloatArray | float
) -> None:
    """`fitting` is the Y with which both branches of P meet at e."""
    warn(
        (np.abs(Y / fitting - 1) > 0.15) & (Fa > 0),
        "Y = {Y:.3g} does not go with e = {e:.3g}, which gives {fitting:.2f}; "
        "Y is the factor for Fa/Fr above e",
        Y=Y,
        e=e,
        fitting=fitting,
    )


def e_of(bearing: Bearing) -> FloatArray | None:
    """e of a tapered, spherical or self-aligning bearing, from its contact angle."""
    return None if bearing.angle is None else array_of(1.5 * math.tan(math.radians(bearing.angle)))
