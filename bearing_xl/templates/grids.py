"""Small tables on a sheet, in which each column is a named range."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.templates import style, units
from bearing_xl.templates.canvas import Area, Canvas, Cell, Judged, Register
from bearing_xl.templates.entries import Content, Entry, Number
from bearing_xl.templates.formulas import gated


@dataclass(frozen=True)
class Column:
    """`cells` is one formula for every row, or each row's own content.

    In a formula, [name] is that column's cell in the same row, of any grid, and [#] the row's number from 1.
    With an `entry` the cells are inputs, which may be blank. `when` is a condition for the row's formula, in
    place of the sheet's gate. `span` is in usual columns.
    """

    name: str
    heading: str
    cells: str | Sequence[Content] = ()
    unit: str = ""
    digits: int | str | None = 0
    span: float = 1
    entry: Entry | None = None
    text: bool = False
    key: bool = False
    remarks: bool = False
    when: str | None = None
    # The SI unit of inputs whose unit is chosen in the cell `name`_unit.
    typed_in: str = ""
    # For a column of outcomes: how the verdict calls it, and the column that names its rows.
    judges: tuple[str, str] | None = None

    def title(self, gap: str) -> str:
        return f"{self.heading}{gap}[{self.unit}]" if self.unit else self.heading

    def content(self, row: int) -> Content:
        if isinstance(self.cells, str):
            return self.cells
        return self.cells[row] if row < len(self.cells) else None


def in_both_systems(column: Column) -> tuple[Column, Column | None]:
    """The column that people see; and if it has a US unit or messages, the one in SI that formulas read."""
    if column.remarks:
        return replace(
            column, name=f"{column.name}_shown", cells=units.shown_words(f"[{column.name}]"), when=""
        ), column
    if column.unit not in CUSTOMARY:
        return column, None
    if column.entry:
        converted = units.in_si(f"[{column.name}_typed]", column.unit, f"{column.name}_unit")
        behind = replace(column, cells=converted, entry=None, digits=style.ROUNDED, when="")
        return replace(column, name=f"{column.name}_typed", unit="", typed_in=column.unit), behind
    heading, shown = (
        units.label(column.unit, column.heading + " [{}]"),
        units.shown(f"[{column.name}]", column.unit),
    )
    return replace(
        column, name=f"{column.name}_shown", heading=heading, unit="", cells=shown, when=""
    ), column


def lay_grid(
    canvas: Canvas, columns: Sequence[Column], rows: int, lines: int = 1, *, merged: bool = True
) -> Area:
    """Without `merged`, each takes one of the sheet's own columns. Gives the area below the headings."""
    canvas.new_row(style.height_of(2 if any(each.heading.startswith("=") for each in columns) else 1))
    heads = []
    for column in columns:
        look = style.HEADING | ({"align": "left", "indent": 1} if column.text else {"align": "right"})
        span = canvas.span_of(column.span * style.GRID_WIDTH) if merged else 1
        heads.append(canvas.put(span, column.title("\n" if merged else " "), look))
    if merged and any(each.typed_in for each in columns):
        lay_units(canvas, columns, [head.span for head in heads])
    top = canvas.row + 1
    for row in range(rows):
        canvas.new_row(style.height_of(lines))
        for column, head in zip(columns, heads, strict=True):
            canvas.register.in_grids.append((_put(canvas, column, head.span, column.content(row)), row))
    for column, head in zip(columns, heads, strict=True):
        canvas.register.name(column.name, replace(head.area, top=top, bottom=canvas.row))
        if column.judges:
            canvas.register.judged.append(Judged(column.judges[0], column.name, column.judges[1]))
        if isinstance(column.entry, Number):
            is_text = f'IF(COUNTA({column.name})>COUNT({column.name}),"takes only numbers","")'
            canvas.register.faults.append((f"The column {column.heading}", is_text))
    return Area(canvas.name, canvas.row - rows + 1, 0, canvas.row, heads[-1].area.left)


def lay_units(
    canvas: Canvas, columns: Sequence[Column], spans: Sequence[int], shown: Mapping[str, str] | None = None
) -> None:
    """A row with the unit in which each column is typed. `shown` has the SI units of results."""
    canvas.new_row()
    for column, span in zip(columns, spans, strict=True):
        if column.typed_in:
            canvas.put_unit(
                span, column.typed_in, f"{column.name.removesuffix('_typed')}_unit", column.heading
            )
        else:
            unit = (shown or {}).get(column.name)
            canvas.put(span, unit and units.label(unit, "[{}]"), style.HEADING | {"align": "right"})


def resolve_columns(register: Register) -> None:
    """Put addresses in place of each [name]."""
    for cell, row in register.in_grids:

        def address(found: re.Match[str], cell: Cell = cell, row: int = row) -> str:
            if (area := register.names.get(found[1])) is None:
                return str(row + 1) if found[1] == "#" else found[0]
            sheet = "" if area.sheet == cell.area.sheet else f"{quote_sheetname(area.sheet)}!"
            return f"{sheet}{xl_rowcol_to_cell(area.top + row, area.left)}"

        if cell.is_formula:
            cell.content = re.sub(r"\[(#|\w+)\]", address, str(cell.content))


def _put(canvas: Canvas, column: Column, span: int, content: Content) -> Cell:
    if column.entry:
        cell = canvas.put_input(span, content, column.entry, unit=column.typed_in)
    else:
        look = style.TEXT if column.text else style.VALUE | style.number_format(column.digits)
        if isinstance(content, str) and content.startswith("="):
            content = gated(content, canvas.register.gate if column.when is None else column.when)
        cell = canvas.put(span, content, look | (style.KEY if column.key else {}))
    if column.text:
        cell.look = cell.look | {"align": "left", "indent": 1} | (style.REMARKS if column.remarks else {})
    return cell
