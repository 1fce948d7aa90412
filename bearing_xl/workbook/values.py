"""What a formula can give, and Excel's conversions between numbers, text and truth values."""

import math
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area, Site

MAX_ARRAY_CELLS = 5_000_000
MAX_TEXT_LENGTH = 32_767


@dataclass(frozen=True, slots=True)
class Failure:
    """An error value, which carries its reason and the cell where it arose from formula to formula."""

    code: CellError
    reason: str
    origin: Site | None = None


Scalar = float | str | bool | Failure | None
Grid = list[list[Scalar]]
Value = Scalar | Grid
Operand = Value | Area
Plain = float | str | bool | CellError | None


class Failed(Exception):
    """Ends an operation with an error value as its result."""

    def __init__(self, code: CellError, reason: str, origin: Site | None = None) -> None:
        self.failure = Failure(code, reason, origin)


class Doubt(Exception):
    """Excel's result is not known here. Not an error value, so IFERROR cannot hide it."""

    def __init__(self, reason: str, origin: Site | None = None) -> None:
        self.reason = reason
        self.origin = origin


_NUMBER = re.compile(r" *([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?) *(%?) *")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_REGIONAL = re.compile(rf"(?=.*\d)(?:[\d\s.,:/'()%$€£¥+-]|{_MONTH}|[ap]m?\b|e(?=[-+\d]))++", re.IGNORECASE)
_LONGEST_PLAIN_NUMBER = 20


def plain(value: Scalar) -> Plain:
    return value.code if isinstance(value, Failure) else value


def checked(value: Scalar) -> float | str | bool | None:
    if isinstance(value, Failure):
        raise Failed(value.code, value.reason, value.origin)
    return value


def to_number(value: Scalar) -> float:
    value = checked(value)
    if not isinstance(value, str):
        return float(value or 0)
    if (match := _NUMBER.fullmatch(value)) and math.isfinite(number := float(match[1])):
        return number / 100 if match[2] else number
    if _REGIONAL.fullmatch(value):
        raise Doubt(f'reading the text "{value[:40]}" as a number or date depends on regional settings')
    raise Failed(CellError.VALUE, f'the text "{value[:40]}" is not a number')


def to_strict_number(value: Scalar) -> float:
    if isinstance(value, bool):
        raise Failed(CellError.VALUE, f"{str(value).upper()} is not a number to this function")
    return to_number(value)


def to_text(value: Scalar) -> str:
    value = checked(value)
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, float):
        return value or ""
    digits = as_shown(value)
    written = f"{digits:f}"
    return written if len(written.lstrip("-")) <= _LONGEST_PLAIN_NUMBER else f"{digits:E}"


def to_truth(value: Scalar) -> bool:
    value = checked(value)
    if not isinstance(value, str):
        return bool(value)
    if value.upper() not in ("TRUE", "FALSE"):
        raise Failed(CellError.VALUE, f'the text "{value[:40]}" is neither TRUE nor FALSE')
    return value.upper() == "TRUE"


def as_shown(number: float) -> Decimal:
    """The 15 significant digits by which Excel compares, rounds and writes a number."""
    return Decimal(f"{number + 0.0:.15g}").normalize()


def finite(number: float) -> float:
    if not math.isfinite(number):
        raise Failed(CellError.NUM, "the result is too large")
    # Excel has no subnormal numbers, and no -0.
    return number if abs(number) >= sys.float_info.min else 0.0


def check_text_length(length: int) -> None:
    if length > MAX_TEXT_LENGTH:
        raise Doubt(f"it makes a text of more than {MAX_TEXT_LENGTH:,} characters")


def check_array_size(cells: float) -> None:
    if cells > MAX_ARRAY_CELLS:
        raise Doubt(f"it needs an array of {cells:,.0f} cells, and the limit is {MAX_ARRAY_CELLS:,}")


def as_grid(value: Value) -> Grid:
    return value if isinstance(value, list) else [[value]]


def simplified(grid: Grid) -> Value:
    return grid[0][0] if len(grid) == len(grid[0]) == 1 else grid


def element(value: Value, row: int, column: int) -> Scalar:
    """One element as Excel pairs arrays up: a single row or column repeats, and #N/A lies past the end."""
    if not isinstance(value, list):
        return value
    try:
        cells = value[row if len(value) > 1 else 0]
        return cells[column if len(cells) > 1 else 0]
    except IndexError:
        return Failure(CellError.NA, "the ranges are not of the same size")


def elementwise(operation: Callable[..., Scalar], arguments: Sequence[Value]) -> Value:
    grids = [argument for argument in arguments if isinstance(argument, list)]
    if not grids:
        return _attempt(operation, arguments)
    height, width = max(map(len, grids)), max(len(grid[0]) for grid in grids)
    check_array_size(height * width)
    return [
        [_attempt(operation, [element(each, row, column) for each in arguments]) for column in range(width)]
        for row in range(height)
    ]


def _attempt(operation: Callable[..., Scalar], arguments: Sequence[Value]) -> Scalar:
    try:
        return operation(*arguments)
    except Failed as failed:
        return failed.failure
