"""A user's table, read a block of rows at a time so that its length does not matter."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice
from typing import Any

import numpy as np

from bearing_xl.declare.arrays import BoolArray, IndexArray, ObjectArray
from bearing_xl.declare.errors import Cause
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.text import as_text, listed, quoted
from bearing_xl.declare.units import is_coarse, kind_of
from bearing_xl.reading.delimited import SEPARATORS
from bearing_xl.reading.grid import Measured, Row, is_empty
from bearing_xl.reading.headings import bare_unit, differ, split_unit, stated_unit, unit_problem
from bearing_xl.reading.layout import Layout, Taken
from bearing_xl.reading.values import marks_if_grouped, marks_shown, read_numbers, read_texts

BLOCK_ROWS = 25_000
MARKS = {".": "point", ",": "comma"}
_MAYBE_THOUSANDS = re.compile(r"\s*([1-9]\d{0,2}\.\d{3})\s*(\D*)")


@dataclass
class Block:
    """Some rows, without the empty ones.

    `values` has each wanted column that was found: floats in its declared unit (NaN for none), or texts
    (None for none). `problems` is by wanted name ("" for the whole row) and then by place in the block.
    """

    rows: IndexArray
    cells: list[Sequence[Any]]
    values: dict[str, ObjectArray] = field(default_factory=dict)
    problems: dict[str, dict[int, str]] = field(default_factory=dict)
    # By place in the block, the cause of a problem that is not a cell that cannot be read.
    causes: dict[int, Cause] = field(default_factory=dict)
    # Warnings about cells that were read, by place in the block.
    doubts: dict[int, str] = field(default_factory=dict)
    # By column: the texts that were read as numbers, and how to write each so that it leaves no doubt.
    plain: dict[int, dict[str, float | str]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def add_doubts(self, rows: BoolArray, text: str | Callable[[int], str]) -> None:
        for place in np.flatnonzero(rows).tolist():
            doubt = text if isinstance(text, str) else text(place)
            self.doubts[place] = f"{self.doubts[place]}; {doubt}" if place in self.doubts else doubt

    def row_problems(self) -> dict[int, str]:
        """All that is wrong with each row that has a problem."""
        merged: dict[int, str] = {}
        for problems in self.problems.values():
            for place, problem in problems.items():
                merged[place] = f"{merged[place]}; {problem}" if place in merged else problem
        return merged


class UserTable:
    def __init__(self, layout: Layout, decimal: str | None = None) -> None:
        self.layout = layout
        self.grid = layout.grid
        self.taken = layout.taken
        self._decimal = decimal
        self._marks_used: set[str] = set()
        self.width = len(layout.header)
        if not self.grid.separator:
            self.width = max(map(len, self.grid.rows()), default=0)

    @property
    def header(self) -> list[Any]:
        """The headers as written, with the unit added where it was given in another place."""
        written = list(self.layout.head[self.layout.row][: self.width])
        header = ["" if cell is None else cell for cell in written] + [""] * (self.width - len(written))
        for column, unit in self.layout.units_below.items():
            if not stated_unit(str(header[column])):
                header[column] = f"{header[column]} [{unit}]".strip()
        for _, column, unit in self.taken.values():
            if unit and kind_of(unit) and not stated_unit(str(header[column])):
                header[column] = f"{header[column]} [{unit}]"
        for wanted, choice in self.layout.chosen.items():
            if choice.unit and wanted.name in self.taken:
                column = self.taken[wanted.name].column
                if stated_unit(str(header[column])) != choice.unit:
                    header[column] = f"{split_unit(str(header[column]))[0]} [{choice.unit}]"
        return header

    def describe(self) -> list[str]:
        """What was taken, in lines for the user."""
        grid, layout = self.grid, self.layout
        form = [f"header in row {layout.row + 1}"] if grid.labels is None else []
        form += ["units in the row under it"] if layout.units_below else []
        if grid.separator:
            form += [grid.encoding, SEPARATORS.get(grid.separator, grid.separator)]
        form += [f"decimal {MARKS[mark]}" for mark in sorted(self._marks_used)]
        lines = [f"{grid}: {', '.join(form)}" if form else str(grid)]
        for wanted, column, unit in sorted(self.taken.values(), key=lambda taken: taken.column):
            assumed = f", in {wanted.unit} (no unit in the header)" if wanted.unit else ""
            stated = f", in {unit}" if unit and wanted.unit is not None else assumed
            if wanted.unit is not None and column in grid.units:
                stated += f"; cells that show {listed(sorted(set(grid.units[column].values())))} are in that"
            if wanted.name in layout.unit_columns:
                stated = f", in the unit of column {layout.named(layout.unit_columns[wanted.name])}"
            columns = listed(map(layout.named, layout.repeats.get(wanted.name, [column])), "and")
            lines.append(f"{wanted.name}: column {columns}{stated}")
        lines += layout.notes.values()
        if grid.hidden_rows:
            lines.append(f"hidden or filtered rows, which are read too: {grid.hidden_rows:,}")
        if others := [quoted(layout.header[column]) for column in layout.others()]:
            shown = [*others[:20], f"{len(others) - 20} more"] if len(others) > 20 else others
            lines.append(f"not used: {listed(shown, 'and')}")
        return lines

    def place(self, row: int) -> str:
        """Where one of a block's `rows` is."""
        return f"{self.grid}, {self.grid.row_name(row)}"

    def read(self) -> Block:
        """The whole table at once."""
        return next(self.blocks(None))

    def blocks(self, size: int | None = BLOCK_ROWS) -> Iterator[Block]:
        """At least one block, which is empty if the table is."""
        for block in self._unread_blocks(size):
            for name, taken in self.taken.items():
                cells = block.cells[taken.column]
                if taken.wanted.unit is None:
                    block.values[name], reasons = read_texts(cells)
                else:
                    if units := self.grid.units.get(taken.column):
                        block.cells[taken.column] = cells = _with_units(cells, block.rows, units)
                    if name in self.layout.unit_columns:
                        beside = block.cells[self.layout.unit_columns[name]]
                        block.cells[taken.column] = cells = _with_units_beside(cells, beside, taken)
                    mark = partial(self._decimal_mark, taken)
                    read = read_numbers(cells, taken.wanted, taken.unit, mark)
                    block.values[name], reasons, block.plain[taken.column] = read
                    self._doubt_points(block, taken)
                said = {at: f"{self.cell_name(name, block.rows[at])} {why}" for at, why in reasons.items()}
                block.problems[name] = {} if taken.wanted.advisory else said
                for place, text in said.items() if taken.wanted.warns else ():
                    block.doubts[place] = "; ".join(
                        filter(None, [block.doubts.get(place), f"{text}; it is left out"])
                    )
            yield block

    def _doubt_points(self, block: Block, taken: Taken) -> None:
        """Other columns showed that a point is decimal, but 1.450 r/min may still be 1450."""
        if self._decimal or taken.wanted.advisory:
            return
        odd = {
            text
            for text, read in block.plain[taken.column].items()
            if (found := _MAYBE_THOUSANDS.fullmatch(text))
            and is_coarse(found[2] or taken.unit or taken.wanted.unit or "")
            and float(str(read).split()[0]) == float(found[1])
        }
        if odd and "." not in marks_shown(block.cells[taken.column]):
            for place, cell in enumerate(block.cells[taken.column]):
                if cell in odd and not isinstance(cell, Measured):
                    name = self.cell_name(taken.wanted.name, block.rows[place])
                    block.doubts[place] = f"{name} is read as {cell}, not {cell.replace('.', '')}"

    def cell_name(self, name: str, row: int) -> str:
        return f"{name} ({self.grid.cell_name(int(row), self.taken[name].column)})"

    def _unread_blocks(self, size: int | None) -> Iterator[Block]:
        start, is_first = self.layout.first_row, True
        source = islice(self.grid.rows(), start, None)
        while True:
            rows = list(islice(source, size))
            kept = [place for place, row in enumerate(rows) if _has_content(row)]
            is_last = size is None or len(rows) < size
            if kept or (is_first and is_last):
                is_first = False
                yield self._block([rows[place] for place in kept], np.array(kept, dtype=np.intp) + start)
            if is_last:
                return
            start += len(rows)

    def _block(self, rows: list[Row], numbers: IndexArray) -> Block:
        width, problems = self.width, {}
        if set(map(len, rows)) - {width}:
            for place, row in enumerate(rows):
                if len(row) > width and (len(row) > self._usual_length or _has_content(row[width:])):
                    problems[place] = (
                        f"{self.grid.row_name(numbers[place])} has {len(row)} cells and the header {width} "
                        f"(left over: {', '.join(map(quoted, row[width : width + 9]))}); put quotation marks "
                        f"round a value that holds {quoted(self.grid.separator)}, or head every column"
                    )
                if len(row) != width:
                    rows[place] = [*row[:width], *[""] * (width - len(row))]
        cells: list[Sequence[Any]] = list(zip(*rows, strict=True)) if rows else [()] * width
        return Block(numbers, cells, problems={"": problems})

    @cached_property
    def _usual_length(self) -> float:
        """Some programs end each row with a separator. A row longer than its fellows may hold "3,2"."""
        lengths = Counter(len(row) for row in self.layout.head[self.layout.first_row :] if any(row))
        return min(lengths, default=0) if self.grid.separator == "," else float("inf")

    def _decimal_mark(self, taken: Taken) -> str | None:
        """What settles "1,200": the column's other cells, or else the other columns'."""
        if self._decimal:
            return self._decimal
        marks = self._marks_shown.get(taken.column) or set().union(*self._marks_shown.values())
        if len(marks) == 1:
            self._marks_used |= marks
            return next(iter(marks))
        return None

    @cached_property
    def _marks_shown(self) -> dict[int, set[str]]:
        marks: dict[int, set[str]] = {
            t.column: set()
            for t in self.taken.values()
            if t.wanted.unit is not None and not t.wanted.advisory
        }
        coarse = [
            t.column for t in self.taken.values() if t.wanted.coarse and not differ(t.unit, "", t.wanted)
        ]
        has_comma, by_grouping = False, set()
        for block in self._unread_blocks(BLOCK_ROWS):
            for column, shown in marks.items():
                cells = block.cells[column]
                shown |= marks_shown(cells)
                by_grouping |= marks_if_grouped(cells if column in coarse else ())
                has_comma = has_comma or (self.grid.separator == "," and "," in "".join(cells))
        if self.grid.separator == "," and not has_comma:
            # Plain CSV, as programs write it.
            return {column: {"."} for column in marks}
        return marks if any(marks.values()) else dict.fromkeys(marks, by_grouping)


def _with_units(cells: Sequence[Any], rows: IndexArray, units: Mapping[int, str]) -> list[Any]:
    return [
        Measured(f"{as_text(cell)} {units[row]}") if row in units and type(cell) in (float, int) else cell
        for cell, row in zip(cells, rows.tolist(), strict=True)
    ]


def _with_units_beside(cells: Sequence[Any], units: Sequence[Any], taken: Taken) -> list[Any]:
    def joined(cell: Any, unit: str) -> Any:
        parts = split_quantity(as_text(cell)) if unit and type(cell) in (str, float, int) else None
        if parts is None or parts[1]:
            return cell
        if taken.unit and not unit_problem(unit, taken.wanted) and differ(unit, taken.unit, taken.wanted):
            # Neither can be trusted over the other, and this reads as no number.
            unit = f"{unit} or {taken.unit}"
        return (str if isinstance(cell, str) else Measured)(f"{as_text(cell)} {unit}")

    return list(map(joined, cells, map(bare_unit, units)))


def _has_content(row: Row) -> bool:
    # The first cell nearly always settles it.
    return bool(row and row[0] and str(row[0]).strip()) or not all(map(is_empty, row))
