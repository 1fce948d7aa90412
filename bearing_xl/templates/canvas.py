"""A sheet as cells, rows and page breaks, before it is written. Rows and columns count from 0."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_range, xl_range_abs

from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.templates import style
from bearing_xl.templates.entries import SHOWN_AS, Content, Entry, unit_choice
from bearing_xl.templates.style import Look

# Excel refuses a name that could be a cell, in either notation.
_LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d+|[rc]|rc|[rc]\d.*", re.IGNORECASE)


@dataclass(frozen=True)
class Area:
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def corners(self) -> tuple[int, int, int, int]:
        return self.top, self.left, self.bottom, self.right

    @property
    def address(self) -> str:
        return str(xl_range(*self.corners))

    @property
    def reference(self) -> str:
        return f"{quote_sheetname(self.sheet)}!{xl_range_abs(*self.corners)}"


@dataclass
class Cell:
    area: Area
    span: int
    content: Content
    look: Look

    @property
    def is_formula(self) -> bool:
        return isinstance(self.content, str) and self.content.startswith("=")


class Judged(NamedTuple):
    """Cells that give a word of BRG_CHECKLIST. Those of a column have the names of their rows."""

    label: str
    cells: str
    row_names: str = ""


@dataclass
class Register:
    """What the sheets of one workbook share."""

    names: dict[str, Area] = field(default_factory=dict)
    # Names that stand for a formula, and not for cells.
    expressions: dict[str, str] = field(default_factory=dict)
    # The cell that must be TRUE for the results from here on.
    gate: str = "ready"
    # For the sheet Working: name, label and formula.
    steps: list[tuple[str, str, str]] = field(default_factory=list)
    # For each input: its label, and an expression for what is wrong with it, or "".
    faults: list[tuple[str, str]] = field(default_factory=list)
    # The inputs that not every case uses: label, typed cell, and the condition under which it is used.
    conditional: list[tuple[str, str, str]] = field(default_factory=list)
    judged: list[Judged] = field(default_factory=list)
    # Tests for edits that leave an input out of the verdict, each with what to say then.
    damages: list[tuple[str, str]] = field(default_factory=list)
    # The cells of grids, and their rows: their formulas may name columns that are laid out later.
    in_grids: list[tuple[Cell, int]] = field(default_factory=list)
    estimates: list[str] = field(default_factory=list)

    def name(self, name: str, area: Area) -> None:
        if _LIKE_A_CELL.fullmatch(name) or name.lower() in map(str.lower, self.names):
            raise ValueError(f"{name} cannot name a cell: it is taken, or looks like an address")
        if name:
            self.names[name] = area


class Canvas:
    def __init__(self, register: Register, name: str, widths: Sequence[int]) -> None:
        self.register = register
        self.name = name
        self.widths = widths
        self.columns = len(widths)
        self.cells: list[Cell] = []
        self.heights: list[int] = []
        self.validations: list[tuple[Area, dict[str, Any]]] = []
        self.highlights: list[tuple[Area, str, Look]] = []
        self.title = ""
        # The widths of further columns, for the steps of a Table.
        self.unprinted: list[int] = []
        self.section_rows: list[int] = []
        self._column = 0

    @property
    def row(self) -> int:
        return len(self.heights) - 1

    def new_row(self, height: int = style.ROW_HEIGHT) -> None:
        self.heights.append(height)
        self._column = 0

    def put(self, span: int, content: Content, look: Look, name: str = "") -> Cell:
        """The next cell of the row. Text that starts with = is a formula."""
        if self._column + span > self.columns + len(self.unprinted):
            raise ValueError(f"row {self.row + 1} of {self.name} is wider than {self.columns} columns")
        cell = Cell(Area(self.name, self.row, self._column, self.row, self._column), span, content, look)
        self.cells.append(cell)
        pixels = sum([*self.widths, *self.unprinted][self._column : self._column + span])
        self._column += span
        self.register.name(name, cell.area)
        if isinstance(content, str) and look.get("text_wrap") and not cell.is_formula:
            self.heights[-1] = max(self.heights[-1], style.height_of(style.lines_of(content, pixels, look)))
        return cell

    def put_input(self, span: int, content: Content, entry: Entry, name: str = "", unit: str = "") -> Cell:
        look = style.VALUE | style.INPUT | style.number_format(SHOWN_AS.get(type(entry)))
        cell = self.put(span, content, look, name)
        if rule := entry.validation(unit):
            self.validations.append((cell.area, rule))
        return cell

    def put_unit(self, span: int, unit: str, name: str, label: str) -> None:
        """Beside an input. Where there is a US unit too, the cell `name` offers both."""
        if unit not in CUSTOMARY:
            self.put(span, unit, style.UNIT)
            return
        choice = unit_choice(unit)
        cell = self.put_input(span, unit, choice, name)
        cell.look = cell.look | {"align": "center", "shrink": True}
        is_listed = f"""OR({",".join(f'{name}="{each}"' for each in choice.choices)})"""
        self.register.faults.append(
            (f"The unit of {label}", f'IF({is_listed},"","must be one from its list")')
        )

    def section(self, title: str) -> None:
        self.title = title
        self.new_row(style.GAP)
        self.section_rows.append(self.row)
        self.new_row(style.ROW_HEIGHT + 1)
        self.put(self.columns, title, style.SECTION)

    def notes(self, *notes: str) -> None:
        self.new_row(style.GAP // 2)
        for note in notes:
            self.new_row()
            self.put(self.columns, note, style.NOTE)
            self.heights[-1] -= 3

    def span_of(self, pixels: float) -> int:
        """The fewest of the row's next columns that are as wide."""
        widths = list(accumulate(self.widths[self._column :]))
        return min(bisect_left(widths, pixels) + 1, len(widths))

    @property
    def rest(self) -> int:
        """The columns that the row has left."""
        return self.columns - self._column

    def page_breaks(self) -> list[int]:
        """Before each section that would not fit on the rest of its page."""
        breaks, top = [], 0
        for start, end in zip(self.section_rows, [*self.section_rows[1:], len(self.heights)], strict=False):
            fits_a_page = sum(self.heights[start:end]) <= style.PAGE_HEIGHT
            if fits_a_page and sum(self.heights[top:end]) > style.PAGE_HEIGHT:
                breaks.append(top := start)
        return breaks
