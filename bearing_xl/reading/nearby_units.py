"""The unit of a column whose header states none. A unit stated anywhere near it is applied or questioned."""

import math
import re
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Any, NamedTuple

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.numerals import read_number, split_quantity
from bearing_xl.declare.text import as_text
from bearing_xl.declare.units import MISTAKEN, convert, declared_unit, kind_of
from bearing_xl.reading.headings import bare_unit, differ, has_word, heading_text, unit_problem
from bearing_xl.reading.requests import ColumnRequest

# As in "Loads in kN", but not in "50 kN hoist" or "plan year 2026".
_IN_PROSE = re.compile(r"(?<!\d )(?<![\w°/])(°?[^\W\d_][\w/²]*)(?![\w/²]| ?\d)")
_ORDINARY_WORDS = (
    "min",
    "sec",
    "second",
    "day",
    "st",
    "mil",
    "in",
    "hr",
    "week",
    "month",
    "hz",
    "ore",
    "ans",
)
_SURELY_FORCE = re.compile(r"(?i:kN|kgf|lbf)|daN|kips?|lbs?")
# Two loads of one table, or two ratings, seldom lie further apart than this.
_USUAL_SPREAD = 30


class Nearby(NamedTuple):
    """`unit` is applied. A `doubt` refuses the table; a `note` is a warning on its rows."""

    unit: str = ""
    doubt: str = ""
    note: str = ""


def concerns(unit: str, wanted: ColumnRequest) -> bool:
    """Whether the unit measures the column's quantity, or one that people mistake for it."""
    own = declared_unit(wanted.unit or "")
    if not (unit and wanted.unit and own):
        return False
    return not unit_problem(unit, wanted) or (kind_of(unit), own.kind) in MISTAKEN


def in_prose(texts: Sequence[str], wanted: ColumnRequest) -> Nearby:
    """A title or a note may speak of any column, so its unit is never just applied."""
    for text in texts:
        for unit in _IN_PROSE.findall(text[:1000]):
            is_word = unit.lower() in _ORDINARY_WORDS or (len(unit) == 1 and f"in {unit}" not in text)
            if (
                is_word
                or not concerns(unit, wanted)
                or (not unit_problem(unit, wanted) and not differ(unit, "", wanted))
            ):
                continue
            said = f"its header has no unit, and the text beside the table speaks of {unit}"
            is_of_it = has_word(text, "load") if wanted.unit == "N" else _names(text, wanted)
            if is_of_it or _SURELY_FORCE.fullmatch(unit):
                return Nearby(unit, doubt=said)
            return Nearby(note=f"{wanted.name} is read in {wanted.unit}, though the sheet speaks of {unit}")
    return Nearby()


def _names(text: str, wanted: ColumnRequest) -> bool:
    return any(word.split()[-1].lower() in text.lower() for word in wanted.words if len(word) > 3)


def unit_from_sibling(
    wanted: ColumnRequest, cells: Sequence[Any], other: str, unit: str, others: Sequence[Any]
) -> Nearby:
    """A bare column takes the `unit` of the `other` of its kin, unless its figures rule that out."""
    own, theirs = typical(cells), typical(others)
    factor = convert(1.0, unit, wanted.unit or "")
    if math.isnan(own):
        return Nearby()
    if factor > _USUAL_SPREAD and own > _USUAL_SPREAD * theirs:
        return Nearby(
            note=f"{wanted.name} has no unit and is read in {wanted.unit}, though {other} is in {unit}"
        )
    return Nearby(unit, note=f"{wanted.name} has no unit, and is read in {unit} as {other} is")


def from_cells(wanted: ColumnRequest, cells: Sequence[Any]) -> Nearby:
    """Bare numbers among cells such as "900 kgf" are questioned if they are of that size."""
    stated = [
        (number, convert(number, unit, wanted.unit or ""), unit)
        for number, unit in _quantities(cells)
        if unit and number > 0 and not unit_problem(unit, wanted)
    ]
    others = [unit for written, converted, unit in stated if written != converted]
    if others and all(converted > 0 for _, converted, _ in stated):
        written = median(each[0] for each in stated) / typical(cells)
        converted = median(each[1] for each in stated) / typical(cells)
        if abs(math.log(written)) < abs(math.log(converted)):
            return Nearby(
                note=(
                    f"bare numbers of {wanted.name} are read in {wanted.unit}, though others are in "
                    f"{others[0]}"
                )
            )
    return Nearby()


def typical(cells: Sequence[Any]) -> float:
    """The median of the bare numbers above zero; NaN if there are none."""
    return median([number for number, unit in _quantities(cells) if number > 0 and not unit] or [math.nan])


def _quantities(cells: Sequence[Any]) -> Iterator[tuple[float, str]]:
    for cell in cells:
        if parts := split_quantity(heading_text(cell)):
            try:
                yield read_number(parts[0], "."), parts[1]
            except BearingError:
                continue


def holds_units(header: str, cells: Sequence[Any]) -> list[str]:
    """The units in a column of units; none for any other column."""
    texts = [text for text in map(bare_unit, cells) if text]
    units = [text for text in texts if kind_of(text)]
    if has_word(header, "unit"):
        return units if 2 * len(units) > len(texts) else []
    # Single letters may be a Y or an N.
    return units if len(units) == len(texts) and any(len(as_text(unit)) > 1 for unit in units) else []
