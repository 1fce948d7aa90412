"""A column's cells as numbers or as texts. Each different cell is read once."""

import math
import numbers
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.declare.arrays import FloatArray, ObjectArray, objects
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.numerals import read_number, split_quantity
from bearing_xl.declare.text import as_text, quoted, refuse_long
from bearing_xl.declare.units import convert, refuse_pair
from bearing_xl.reading.grid import Measured, Unstored
from bearing_xl.reading.requests import ColumnRequest

# Why each unreadable cell is so, by its place in the column; worded to follow "Fr (cell B7) ".
Reasons = dict[int, str]
NOTHING = frozenset({"", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "na", "none"})
_ERROR_TEXTS = frozenset(error.value for error in CellError)
_HASHABLE = frozenset({str, float, int, type(None), CellError})
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_ORDINARY = _INVISIBLE | _FULL_WIDTH
# How a CSV keeps text from a spreadsheet's conversions: ="22212E1" or '22212E1.
_GUARDED = re.compile(r'="(.*)"|\'(.*)', re.DOTALL)
_PLAIN = re.compile(r"\d{1,15}(?:[.,](?:\d{1,2}|\d{4,20}))?", re.ASCII)
_EITHER_WAY = re.compile(r"[+\-−–]?\s*[1-9]\d{0,2}[.,]\d{3}")
_WHOLE = re.compile(r"(\d+)[.,](?!000$)0+")


def cleaned(text: str) -> str:
    text = (text if text.isascii() else text.translate(_ORDINARY)).strip()
    guarded = _GUARDED.fullmatch(text)
    return (guarded[1] or guarded[2] or "").strip() if guarded else text


def marks_shown(cells: Iterable[Any]) -> set[str]:
    """The decimal marks that these cells leave no doubt of: "3,2" shows one, and so does "1.200.000"."""
    marks = set()
    for text in {cell for cell in cells if type(cell) is str and ("," in cell or "." in cell)}:
        numeral, _ = split_quantity(cleaned(text)) or ("", "")
        found = [character for character in numeral.rstrip(".,") if character in ".,"]
        if found and not _EITHER_WAY.fullmatch(numeral):
            try:
                read_number(numeral)
            except BearingError:
                continue
            marks.add(found[-1] if found.count(found[-1]) == 1 else ",.".replace(found[-1], ""))
    return marks


def marks_if_grouped(cells: Iterable[Any]) -> set[str]:
    """The decimal marks, if every bare "29,100" among these cells is a whole number."""
    texts = {cleaned(cell) for cell in cells if type(cell) is str}
    return {"." if "," in text else "," for text in texts if _EITHER_WAY.fullmatch(text)}


class Numbers(NamedTuple):
    """`values` are in the declared unit, NaN where blank or unreadable.

    `plain` is how each text that was read would be written with no doubt: "3,200" as 3200.0.
    """

    values: FloatArray
    reasons: Reasons
    plain: dict[str, float | str]


def read_numbers(
    cells: Sequence[Any], wanted: ColumnRequest, typed_in: str, decimal_mark: Callable[[], str | None]
) -> Numbers:
    """Bare numbers are in the unit `typed_in`."""
    unit = wanted.unit or ""
    with_own_unit: dict[Any, float] = {}
    plain: dict[str, float | str] = {}

    def number(cell: Any) -> float:
        if type(cell) is float:
            return cell
        if type(cell) is str and _PLAIN.fullmatch(cell):
            plain[cell] = value = float(cell.replace(",", "."))
            return value
        if isinstance(cell, numbers.Number) and not isinstance(cell, complex):
            return float(cell) if abs(cell) < 1e308 else math.inf  # type: ignore[arg-type]
        text = _text(cell)
        if text is None:
            return math.nan
        try:
            mark = (lambda: ".") if isinstance(cell, Measured) else decimal_mark
            value, spelling = _quantity(re.sub(f"(?i)^(?:{wanted.label})", "", text), mark)
            refuse_pair(text.partition(spelling)[0] if spelling else text, unit)
            if spelling:
                with_own_unit[cell] = convert(value, spelling, unit)
        except BearingError as error:
            raise BearingError(f"is {quoted(text)}: {error}") from None
        plain[cell] = f"{value:.15g} {spelling}" if spelling else value
        return value

    if set(map(type, cells)) <= {float}:
        return Numbers(convert(np.array(cells, dtype=np.float64), typed_in, unit), {}, {})
    keys, read, reasons = _read_each(cells, number, math.nan)
    values = convert(np.fromiter(map(read.__getitem__, keys), np.float64, len(keys)), typed_in, unit)
    if with_own_unit:
        own = np.array([with_own_unit.get(cell, math.nan) for cell in keys])
        values = np.where(np.isnan(own), values, own)
    return Numbers(values, reasons, plain)


def read_texts(cells: Sequence[Any]) -> tuple[ObjectArray, Reasons]:
    """None where blank or unreadable."""

    def text(cell: Any) -> str | None:
        found = _text(cell)
        whole = _WHOLE.fullmatch(found or "")
        # 6208.0 is how programs write a designation that they took for a number.
        return whole[1] if whole else found and " ".join(found.split())

    keys, read, reasons = _read_each(cells, text, None)
    return objects(map(read.__getitem__, keys)), reasons


def _read_each(
    cells: Sequence[Any], read: Callable[[Any], Any], unread: Any
) -> tuple[Sequence[Any], dict[Any, Any], Reasons]:
    keys = cells if _HASHABLE.issuperset(map(type, cells)) else list(map(_as_key, cells))
    values, refused = {}, {}
    for cell in set(keys):
        try:
            values[cell] = read(cell)
        except BearingError as error:
            values[cell], refused[cell] = unread, str(error)
    reasons = {row: refused[cell] for row, cell in enumerate(keys) if cell in refused} if refused else {}
    return keys, values, reasons


def _as_key(cell: Any) -> Any:
    """TRUE must differ from 1, and every cell must hash."""
    if isinstance(cell, bool | np.bool_):
        return as_text(bool(cell))
    return cell if cell is None or isinstance(cell, str | numbers.Number | CellError) else _Other(cell)


class _Other(str):
    """A date or the like, as text."""

    __slots__ = ()


def _text(cell: Any) -> str | None:
    if isinstance(cell, Unstored):
        raise BearingError(
            "is a formula with no stored value; open the workbook in your spreadsheet program and save it"
        )
    if isinstance(cell, _Other):
        raise BearingError(
            f"holds a date or the like, {quoted(cell)}; format the cell as text, and type it again"
        )
    if cell is None or cell != cell:
        return None
    text = cleaned(as_text(cell))
    if text in _ERROR_TEXTS:
        raise BearingError(f"holds the error {text}")
    try:
        refuse_long(text)
    except BearingError as error:
        raise BearingError(f"is too long: {error}") from None
    return None if text.lower() in NOTHING else text


def _quantity(text: str, decimal_mark: Callable[[], str | None]) -> tuple[float, str]:
    parts = split_quantity(text)
    if parts is None:
        raise BearingError("it is not a number")
    numeral, spelling = parts
    if not _EITHER_WAY.fullmatch(numeral):
        return read_number(numeral), spelling
    if mark := decimal_mark():
        return read_number(numeral, mark), spelling
    grouped, decimal = re.sub("[.,]", "", numeral), f"{read_number(numeral.replace(',', '.')):g}"
    raise BearingError(
        f"it could mean {grouped} or {decimal}; write one of those, or give --decimal point or comma"
    )
