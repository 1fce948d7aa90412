"""The sheets that a copy gains, before they are written."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearing_xl.files.addresses import Position, column_letters
from bearing_xl.portable.tracer.evaluating import in_a_sheet
from bearing_xl.portable.tracer.terms import LookupColumn, is_nan

# Stands in a table for a figure that is not published.
NO_FIGURE = "–"


class Formula(NamedTuple):
    text: str
    value: Any
    is_array: bool = False


class Heading(str):
    __slots__ = ()


@dataclass
class NewSheet:
    """With `is_printed`, its text wraps and it fits the width of a page."""

    name: str
    widths: Sequence[int]
    is_printed: bool = False
    cells: dict[Position, Any] = field(default_factory=dict)
    last_row: int = 0

    def reference(self, row: int, column: int, height: int = 1, width: int = 1) -> str:
        corners = dict.fromkeys(((row, column), (row + height - 1, column + width - 1)))
        return f"'{self.name}'!" + ":".join(f"${column_letters(left)}${top}" for top, left in corners)

    def local(self, formula: str) -> str:
        """As it is written on this sheet."""
        return formula.replace(f"'{self.name}'!", "")

    def add_row(self, *contents: Any, gap: int = 0) -> int:
        self.last_row += 1 + gap
        for column, content in enumerate(contents, 1):
            if content is not None and content != "":
                self.cells[self.last_row, column] = content
        return self.last_row


class Tables:
    """The figures and the longer texts that formulas look up, each written once."""

    def __init__(self, name: str) -> None:
        self.sheet = NewSheet(name, [16] * 20)
        self._references: dict[LookupColumn | str, str] = {}
        # Of each table: the row of its headings, and the number of its columns so far.
        self._blocks: dict[tuple[str, int], tuple[int, int]] = {}

    def words(self, text: str) -> str:
        if text not in self._references:
            self._references[text] = self.sheet.reference(self.sheet.add_row(text), 1)
        return self._references[text]

    def column(self, column: LookupColumn) -> str:
        if column not in self._references:
            sheet, key = self.sheet, (column.table, len(column.values))
            if key not in self._blocks:
                self._blocks[key] = sheet.add_row(Heading(column.table), gap=1) + 1, 0
                sheet.last_row += 2 + len(column.values)
            top, before = self._blocks[key]
            self._blocks[key], sheet.cells[top, before + 1] = (top, before + 1), Heading(column.heading)
            for row, value in enumerate(column.values, top + 1):
                # An empty cell would be read as 0.
                content = (
                    NO_FIGURE if is_nan(value) else Formula('""', "") if value == "" else in_a_sheet(value)
                )
                sheet.cells[row, before + 1] = content
            self._references[column] = sheet.reference(top + 1, before + 1, len(column.values))
        return self._references[column]
