"""Which bearings are built in: their boundary dimensions, and the proportions that rate them."""

import math
import re
from dataclasses import dataclass, fields, replace
from functools import cache

from bearing_xl.bearings.designations.series import BETWEEN_SIZES, Series, all_series
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.proportions import Proportions
from bearing_xl.tables.published import published

# Bearings that are made to another width than that of their dimension series.
_OWN_WIDTHS = {"3200": 14.0, "1224": 42.0, "1226": 46.0}
# Wider rings for the seals, around the same balls.
_WIDENED = {"622": "62", "623": "63"}
# Miniatures with small balls for their section: their own series' proportions rate them up to 24 % too high.
_SHAPED_LIKE_60 = {"63": (6, 7, 8, 9), "70": (6, 7, 8, 9), "72": (5, 6, 7, 8, 9)}
_SERIES_WITH_BETWEEN_SIZES = ("60", "62", "63")
_INSERT = re.compile(r"(UK|UEL|US|E[SX]|HC|NA|S[AB]|[SU]?ER|CS[AB]|INA|Y[A-Z]{2})([23X]\d\d)")
# Below 20 mm, these are made in the rings of a 6203, and the others in those of a 6204.
_LIGHT_INSERTS = re.compile("US|ES|S[AB]|CS[AB]|INA|Y..")
_CAGE = re.compile(r"K([\d.]+)X([\d.]+)X([\d.]+)")


@dataclass(frozen=True, slots=True)
class Envelope:
    bore: float
    outside: float
    width: float  # overall: T of a tapered or thrust bearing
    angle: float | None = None  # of a tapered roller bearing, which its size fixes


@dataclass(frozen=True, slots=True)
class Size:
    """It is rated by the proportions named `design`, or else as the bearing that it is `like`."""

    envelope: Envelope
    design: str = ""
    like: str = ""
    capped_width: float = math.nan


@dataclass(frozen=True, slots=True)
class Calibration:
    smallest: float
    largest: float
    proportions: Proportions


@cache
def calibrations() -> dict[str, Calibration]:
    names = [field.name for field in fields(Proportions)]
    return {
        row["series"]: Calibration(
            row["smallest"], row["largest"], Proportions(*(row[name] for name in names))
        )
        for row in published("generic_proportions").records()
    }


@cache
def listed_sizes() -> dict[str, Size]:
    return {
        row["number"]: Size(
            Envelope(
                row["bore"], row["outside"], row["width"], None if math.isnan(row["angle"]) else row["angle"]
            ),
            row["design"],
            row["like"],
            row["capped_width"],
        )
        for row in published("listed_sizes").records()
    }


def listed(number: str) -> Size | None:
    if cage := _CAGE.fullmatch(number):
        return Size(Envelope(*map(float, cage.groups())), "K")
    if number.startswith("BK") and (cup := listed(f"H{number[1:]}")):
        # The closed end takes no room from the rollers.
        return replace(cup, design="", like=f"H{number[1:]}")
    if number not in listed_sizes() and (insert := _INSERT.fullmatch(number)):
        # Every maker's insert of one size has the same rings and balls; only its width is the maker's own.
        usual = listed_sizes().get(f"UC{insert[2]}")
        if usual and insert[2] <= "203" and _LIGHT_INSERTS.fullmatch(insert[1]):
            usual = Size(replace(usual.envelope, outside=40.0), like="6203")
        return usual and replace(usual, envelope=replace(usual.envelope, width=math.nan))
    if "/" in number and number not in listed_sizes():
        return _of_cone_and_cup(*number.split("/", 1))
    return listed_sizes().get(number)


@cache
def inch_tapered_parts() -> tuple[dict[str, str], dict[str, str]]:
    """The cones and the cups, each with a set that it is part of."""
    sets = [number for number, size in listed_sizes().items() if "/" in number and size.envelope.angle]
    cones, cups = ({number.split("/")[side]: number for number in reversed(sets)} for side in (0, 1))
    return cones, cups


def _of_cone_and_cup(cone: str, cup: str) -> Size | None:
    """Parts with the same rollers fit each other, but the width of an unlisted set is not known."""
    cones, cups = inch_tapered_parts()
    if cone not in cones or cup not in cups:
        return None
    inner, outer = listed_sizes()[cones[cone]], listed_sizes()[cups[cup]]
    like = inner.like or cones[cone]
    if like != (outer.like or cups[cup]):
        return None
    return Size(replace(inner.envelope, outside=outer.envelope.outside, width=math.nan), like=like)


def listed_bore(number: str) -> float:
    size = listed(number)
    return size.envelope.bore if size else math.nan


def design_of(series: Series, bore: float, variant: str = "") -> str:
    """The row of the table `generic_proportions` that serves a size of ISO's series."""
    # 108 is alone in its series, and NSK and SKF rate it like 127.
    design = {"10": "12"}.get(series.design, series.design)
    if bore in _SHAPED_LIKE_60.get(design, ()):
        return "60"
    # Angular contact bearings of one series hold the same balls at every angle.
    return design if series.family is Family.ANGULAR_CONTACT else design + variant


def built_in(series: Series, bore: float, variant: str = "", number: str = "") -> Size | None:
    """`number` is the canonical basic number, where it does not follow from the series and the bore."""
    own = (
        None
        if variant and series.dimension_series
        else listed(number or all_series()[series.canonical].number(bore))
    )
    if own and (own.design or own.like):
        return own
    size = envelope(series, bore, variant) if series.dimension_series else None
    if size and series.name in _WIDENED:
        return Size(size, like=_WIDENED[series.name] + series.number(bore)[3:])
    design = design_of(series, bore, variant)
    calibration = calibrations().get(design)
    if not (size and calibration and calibration.smallest <= bore <= calibration.largest):
        return None
    if series.name == "13" and bore in _SHAPED_LIKE_60["63"]:
        # They share the envelopes of 636 to 639, but no maker's rating confirms an estimate.
        return None
    if bore in BETWEEN_SIZES and not (
        series.family is Family.TAPERED or series.name in _SERIES_WITH_BETWEEN_SIZES
    ):
        return None
    return Size(size, design, capped_width=own.capped_width if own else math.nan)


@cache
def _rows_by_bore(table: str) -> dict[float, dict[str, float]]:
    rows = published(table).records()
    return {row["bore"]: {name: size for name, size in row.items() if not math.isnan(size)} for row in rows}


def envelope(series: Series, bore: float, variant: str = "") -> Envelope | None:
    """The standard dimensions of one size, or None where the tables have none."""
    tapered = series.family is Family.TAPERED
    table = (
        "boundary_tapered" if tapered else "boundary_thrust" if series.family.is_thrust else "boundary_radial"
    )
    row = _rows_by_bore(table).get(bore, {})
    dimensions = series.dimension_series
    width = row.get(f"{'B' if table == 'boundary_radial' else 'T'}{dimensions}")
    angle = row.get(f"angle{dimensions}{variant}")
    if not width or (tapered and not angle):
        return None
    return Envelope(bore, row[f"D{dimensions[1]}"], _OWN_WIDTHS.get(series.number(bore), width), angle)
