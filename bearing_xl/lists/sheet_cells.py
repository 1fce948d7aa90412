"""The rows of a worksheet as XML, built a column at a time.

XlsxWriter is too slow for long lists. rustpy-xlsxwriter stores no value with a formula, and shows every
number that follows a date in its column as a date.
"""

import datetime as dt
import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.declare.arrays import FloatArray
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.cell_xml import DAY_ZERO, EMPTY, FIRST_TRUE_DAY, as_stored, cell_content
from bearing_xl.lists.numerals import numerals
from bearing_xl.reading.grid import letters

LONGEST_TEXT = 32_767
# Number formats that single cells need, whatever their column.
DATE, MOMENT, TIME, DURATION, TEXT = "yyyy-mm-dd", "yyyy-mm-dd hh:mm:ss", "hh:mm:ss", "[h]:mm:ss", "@"
CELL_FORMATS = (DATE, MOMENT, TIME, DURATION, TEXT)
_ROWS_IN_CACHE = 500
_DAY = dt.timedelta(days=1)
_CAREFUL_START = re.compile(r"\|[|=+\-@ ]")


class XmlColumn(NamedTuple):
    """Each cell's XML after its address is `opening`, one of `cells`, and `closing`."""

    cells: Sequence[str]
    opening: str = ""
    closing: str = ""

    def whole_cells(self) -> list[str]:
        return [f"{self.opening}{cell}{self.closing}" for cell in self.cells]


class CellWriter:
    """`styles` has the style number of each number format."""

    def __init__(self, styles: Mapping[str, int]) -> None:
        self._styles = {"": "", **{name: f' s="{number}"' for name, number in styles.items()}}

    def column(self, cells: Sequence[Any] | FloatArray, number_format: str = "") -> XmlColumn:
        style = self._styles[number_format]
        kinds = {float} if isinstance(cells, np.ndarray) else set(map(type, cells))
        if kinds == {float}:
            texts = numerals(cells)
            if all(texts):
                return XmlColumn(texts, f"{style}><v>", "</v></c>")
            return XmlColumn([f"{style}><v>{text}</v></c>" if text else EMPTY for text in texts])
        if not kinds <= {str, float, type(None)}:
            return XmlColumn([self._cell(cell, style) for cell in cells])
        different = set(cells)
        if kinds == {str} and _need_no_care(different):
            return XmlColumn(list(cells), ' t="inlineStr"><is><t>', "</t></is></c>")
        written = {cell: self._cell(cell, style) for cell in different}
        return XmlColumn(list(map(written.__getitem__, cells)))

    def formula(self, formula: str, value: float | str | None, number_format: str) -> str:
        """With its value stored; NaN and None are stored as empty text."""
        is_known = isinstance(value, str) or (value is not None and math.isfinite(value))
        return self._styles[number_format] + cell_content(value if is_known else "", formula)

    def _cell(self, cell: Any, style: str) -> str:
        if serial := _serial(cell):
            cell, style = serial[0], self._styles[serial[1]]
        if isinstance(cell, float | int):
            return style * (not isinstance(cell, bool)) + cell_content(cell)
        if isinstance(cell, CellError) and as_stored(cell) is cell:
            return cell_content(cell)
        return EMPTY if cell is None or cell == "" else self._text(str(cell))

    def _text(self, text: str) -> str:
        # Excel counts a character outside the basic plane as two.
        if len(text) > LONGEST_TEXT // 2 and len(text.encode("utf-16-le", "replace")) > 2 * LONGEST_TEXT:
            raise BearingError(
                f'the cell "{text[:20]}…" has more than Excel\'s {LONGEST_TEXT:,} characters; write a .csv'
            )
        # Formatted as text, it stays text when somebody edits the cell too.
        return self._styles[TEXT] * (text[0] in "=+-@") + cell_content(text)


def rows_xml(first_row: int, columns: Sequence[XmlColumn]) -> Iterator[bytes]:
    """`first_row` counts from 1, as the sheet does."""
    for start in range(0, len(columns[0].cells), _ROWS_IN_CACHE):
        some = [column._replace(cells=column.cells[start : start + _ROWS_IN_CACHE]) for column in columns]
        yield _rows(first_row + start, some).encode()


def _rows(first_row: int, columns: Sequence[XmlColumn]) -> str:
    count = len(columns[0].cells)
    numbers = list(map(str, range(first_row, first_row + count)))
    numbered = {opening: [f'{n}"{opening}' for n in numbers] for opening in {c.opening for c in columns}}
    closings = ['">', *(column.closing for column in columns)]
    one_row = ['<row r="', ""]
    for place in range(len(columns)):
        one_row += [f'{closings[place]}<c r="{letters(place)}', "", ""]
    one_row.append(f"{closings[-1]}</row>")
    pieces, step = one_row * count, len(one_row)
    pieces[1::step] = numbers
    for place, column in enumerate(columns, 1):
        pieces[3 * place :: step], pieces[3 * place + 1 :: step] = numbered[column.opening], column.cells
    return "".join(pieces)


def _need_no_care(texts: Collection[str]) -> bool:
    """Whether none is empty, needs escaping, looks like a formula, or has a space at an end."""
    joined = "|".join(["", *texts, ""])
    return (
        joined.isprintable()
        and not any(sign in joined for sign in ("&", "<", ">", "_x", " |"))
        and not _CAREFUL_START.search(joined)
        and max(map(len, texts)) <= LONGEST_TEXT // 2
    )


def _serial(cell: Any) -> tuple[float, str] | None:
    """A date or time as Excel counts it, with its number format."""
    if isinstance(cell, dt.timedelta):
        return cell / _DAY, DURATION
    if isinstance(cell, dt.time):
        return (dt.datetime.combine(DAY_ZERO, cell) - DAY_ZERO) / _DAY, TIME
    if not isinstance(cell, dt.date):
        return None
    moment = cell if isinstance(cell, dt.datetime) else dt.datetime.combine(cell, dt.time())
    days = (moment - DAY_ZERO) / _DAY
    return (days, DATE if days.is_integer() else MOMENT) if moment >= FIRST_TRUE_DAY else None
