"""Estimated speed limits and chamfers of the built-in bearings."""

import math
from functools import cache
from typing import Any, NamedTuple

from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.features import features_of
from bearing_xl.bearings.generic import size_of
from bearing_xl.tables.published import published

# Of one bearing's limit: SKF's factor for a pair, and NTN's for larger sets at normal preload.
_OF_SETS = {(1, 0): 1.0, (1, 1): 0.8, (2, 0): 0.8, (2, 2): 0.75}
_OF_OTHER_SETS = 0.6
# SKF's full complement bearings reach about this share of the speed of its caged ones.
_OF_FULL_COMPLEMENT = 0.4
_OF_HIGH_SPEED_DESIGNS = 1.2
# D·n of FYH's inserts with triple lips, in mm/min: up to an outside diameter of 52 mm, and above.
_TRIPLE_LIPS, _LARGEST_WITH_LIGHT_LIPS = (108_000, 58_500), 52
# SKF's inserts with multiple seals (2RF) reach this share of our estimate for the standard seal.
_OF_MULTIPLE_SEALS = 0.85
_SEALED_ROLLER = "sealed roller"
_SAME_RINGS = {
    "522": "512",
    "523": "513",
    "524": "514",
    "NA48": "NK",
    "NA49": "NK",
    "NA59": "NK",
    "NA69": "NK",
}
_SAME_RINGS |= {"622": "62", "623": "63", "630": "60", "628": "68", "638": "68", "161": "160"}


class Speeds(NamedTuple):
    """In r/min. `open_grease` is that of one bearing without its seals, which grease life goes by."""

    grease: float
    oil: float
    open_grease: float


def chamfer_series(bearing: Designation) -> str:
    return _SAME_RINGS.get(bearing.series.design, bearing.series.design)


def speed_series(bearing: Designation) -> str:
    """The row of the table `generic_speeds` that serves a designation."""
    if bearing.is_insert:
        return "insert"
    if bearing.series.name.startswith("BS2"):
        return _SEALED_ROLLER
    size = size_of(bearing)
    if size and size.like and (size.like.startswith("MR") or not bearing.series.dimension_series):
        size = size_of(decode(size.like))
    if size and size.design and (size.design == "miniature" or not bearing.series.dimension_series):
        return size.design
    by_angle = bearing.family in (Family.ANGULAR_CONTACT, Family.TAPERED)
    return chamfer_series(bearing) + (bearing.variant if by_angle else "")


def speed_factor(sides: tuple[int, int]) -> float:
    """Of a set with so many bearings facing each way."""
    return _OF_SETS.get(sides, _OF_OTHER_SETS)


@cache
def _speed_rows() -> dict[str, dict[str, Any]]:
    return {row["series"]: row for row in published("generic_speeds").records()}


def estimated_speeds(bearing: Designation, bore: float, outside: float) -> Speeds | None:
    """For the bearing as it is closed and mounted."""
    rows, dm, features = _speed_rows(), (bore + outside) / 2, features_of(bearing)
    names = speed_series(bearing), chamfer_series(bearing), bearing.family.value
    row = next((rows[name] for name in names if name in rows), None)
    if row is None:
        return None

    def speed(row: dict[str, Any], column: str) -> float:
        return float(row[column] * (dm / 100) ** row[f"{column}_trend"] / dm)

    oil = speed(row, "oil")
    grease = open_grease = min(speed(row, "grease"), oil)
    if features.is_precision and (faster := _precision_speeds(bearing)):
        grease = open_grease = max(grease, faster[0] / dm)
        oil = max(oil, faster[1] / dm)
    if "triple-lip" in bearing.feature("seal"):
        grease = oil = _TRIPLE_LIPS[outside > _LARGEST_WITH_LIGHT_LIPS] / outside
    elif "multiple" in bearing.feature("seal"):
        grease = oil = _OF_MULTIPLE_SEALS * grease
    elif features.has_contact_seal:
        # The lip sets the limit, whatever rolls behind it.
        usual = _SEALED_ROLLER if bearing.family.is_roller else Family.DEEP_GROOVE.value
        lipped = rows[usual] if math.isnan(row["sealed"]) else row
        grease = oil = min(grease, speed(lipped, "sealed"))
    elif features.is_capped_twice:
        oil = grease
    factor = speed_factor(bearing.sides) * (_OF_FULL_COMPLEMENT if bearing.is_full_complement else 1)
    return Speeds(*(float(f"{each:.2g}") for each in (factor * grease, factor * oil, open_grease)))


def _precision_speeds(bearing: Designation) -> tuple[float, float] | None:
    """dm·n with grease and with oil."""
    kind = f"{'double row ' * (bearing.series.rows > 1)}{bearing.family.value}"
    kind += f" {bearing.contact_angle:g}°" if bearing.contact_angle else ""
    is_ceramic = features_of(bearing).is_ceramic and not bearing.family.is_roller
    factor = _OF_HIGH_SPEED_DESIGNS if bearing.has_small_balls or is_ceramic else 1
    rows = (row for row in published("precision_speeds").records() if row["bearing"] == kind)
    return next(((factor * row["grease"], factor * row["oil"]) for row in rows), None)


@cache
def _chamfer_steps() -> dict[str, list[tuple[float, float]]]:
    steps: dict[str, list[tuple[float, float]]] = {}
    for row in published("generic_chamfers").records():
        steps.setdefault(row["series"], []).append((row["smallest"], row["chamfer"]))
    return steps


def estimated_chamfer(bearing: Designation, section: float) -> float:
    """The least chamfer. `section` is the smaller of the rings' width and the bearing's radial height."""
    steps = _chamfer_steps().get(chamfer_series(bearing), [])
    if reached := [chamfer for bore, chamfer in steps if bore <= bearing.bore]:
        return reached[-1]
    # Nineteen in twenty of the makers' chamfers are at least this share of the section.
    standard = sorted({chamfer for each in _chamfer_steps().values() for _, chamfer in each})
    return max([standard[0], *(chamfer for chamfer in standard if chamfer <= 0.04 * section)])
