"""The values of a workbook's cells while it is being calculated."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from bearing_xl.files.addresses import LAST_ROW, Area, Position, Site
from bearing_xl.workbook.values import Doubt, Grid, Operand, Scalar, Value, as_grid, check_array_size

_UNCHECKED, _CALCULATED, _HANDED_OVER = 2, 1, 0
_REMEMBERED_RANGES = 64
_Index = TypeVar("_Index")

Content = Scalar | Doubt | Site
"""A value, the doubt that stands in its place, or the formula that has yet to fill the cell."""


class NotYet(Exception):
    """The formulas at `sites` must be calculated first."""

    def __init__(self, sites: list[Site]) -> None:
        self.sites = sites


@dataclass(slots=True)
class _Column:
    """The used rows of a column and the state of each, so that a range is gone through only once."""

    number: int
    rows: list[int]
    states: bytearray

    def indices(self, area: Area, state: int) -> Iterator[int]:
        index, end = bisect_left(self.rows, area.top), bisect_right(self.rows, area.bottom)
        while (index := self.states.find(state, index, end)) >= 0:
            yield index
            index += 1


class Store:
    def __init__(self, sheets: list[dict[Position, Content]]) -> None:
        self.sheets = sheets
        self.spills: dict[Site, Area] = {}
        self._indexes: dict[tuple[Area, object], Any] = {}
        self._columns: dict[int, list[_Column]] = {}

    def cell(self, sheet: int, row: int, column: int) -> Scalar:
        content = self.sheets[sheet].get((row, column))
        if isinstance(content, Site):
            raise NotYet([content])
        if isinstance(content, Doubt):
            raise Doubt(content.reason, content.origin)
        return content

    def value(self, operand: Operand) -> Value:
        if not isinstance(operand, Area):
            return operand
        return self.cell(*operand.corner) if operand.size == 1 else self.grid(operand)

    def grid(self, operand: Operand) -> Grid:
        if not isinstance(operand, Area):
            return as_grid(operand)
        check_array_size(operand.size)
        self.require(operand)
        sheet, top, left, bottom, right = operand
        columns = range(left, right + 1)
        return [[self.cell(sheet, row, column) for column in columns] for row in range(top, bottom + 1)]

    def used(self, area: Area) -> Area:
        """`area` without the empty rows at its end: A:A stops at the last used row."""
        columns = self._columns_in(area)
        bottom = max((column.rows[-1] for column in columns), default=area.top)
        return area._replace(bottom=max(area.top, min(area.bottom, bottom)))

    def last_row(self, operands: Iterable[Operand]) -> int:
        """The last that is used in any of the whole columns among them."""
        columns = (each for each in operands if isinstance(each, Area) and each.bottom == LAST_ROW)
        return max((self.used(each).bottom for each in columns), default=0)

    @staticmethod
    def cut(operand: Operand, last_row: int) -> Operand:
        """A whole column ends at `last_row`; anything else stays as it is."""
        is_whole = isinstance(operand, Area) and operand.bottom == LAST_ROW
        return (
            operand._replace(bottom=max(last_row, operand.top))
            if is_whole and isinstance(operand, Area)
            else operand
        )

    def flat(self, operand: Operand) -> list[Scalar]:
        """The values row by row, perhaps without the blanks at the end."""
        grid = self.grid(self.used(operand) if isinstance(operand, Area) else operand)
        return [value for row in grid for value in row]

    def remembered(self, area: Area, index: Callable[[list[Scalar]], _Index]) -> _Index:
        """`index` of the flat values of `area`. Once calculated they cannot change, so it is built once."""
        if (area, index) not in self._indexes:
            if len(self._indexes) >= _REMEMBERED_RANGES:
                self._indexes.clear()
            self._indexes[area, index] = index(self.flat(area))
        return cast(_Index, self._indexes[area, index])

    def require(self, area: Area) -> None:
        """Raise unless every cell of `area` has its value."""
        contents = self.sheets[area.sheet]
        waiting = []
        for column in self._columns_in(area):
            for index in column.indices(area, _UNCHECKED):
                content = contents[column.rows[index], column.number]
                if isinstance(content, Site):
                    waiting.append(content)
                elif isinstance(content, Doubt):
                    raise Doubt(content.reason, content.origin)
                else:
                    column.states[index] = _CALCULATED
        if waiting:
            raise NotYet(waiting)

    def hand_over(self, area: Area) -> Iterator[tuple[Position, Scalar]]:
        """The values in `area` that no earlier call has given."""
        self.require(area)
        for column in self._columns_in(area):
            for index in column.indices(area, _CALCULATED):
                column.states[index] = _HANDED_OVER
                row = column.rows[index]
                yield (row, column.number), self.cell(area.sheet, row, column.number)

    def _columns_in(self, area: Area) -> list[_Column]:
        if area.sheet not in self._columns:
            used_rows = defaultdict(list)
            for row, number in self.sheets[area.sheet]:
                used_rows[number].append(row)
            self._columns[area.sheet] = [
                _Column(number, sorted(rows), bytearray([_UNCHECKED]) * len(rows))
                for number, rows in sorted(used_rows.items())
            ]
        return [column for column in self._columns[area.sheet] if area.left <= column.number <= area.right]
