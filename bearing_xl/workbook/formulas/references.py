"""The cells that an A1 or structured reference means, seen from the formula's own cell."""

import re
from functools import lru_cache

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import LAST_COLUMN, LAST_ROW, Area, Site
from bearing_xl.workbook.book import Book, Table
from bearing_xl.workbook.formulas.syntax import Coordinate, Reference, TableReference
from bearing_xl.workbook.values import Doubt, Failed

_BRACKETED = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)
_ESCAPED = re.compile(r"'(.)")
_THIS_ROW = "#this row"


def referenced_areas(book: Book, reference: Reference, site: Site) -> list[Area]:
    """One area, or one a sheet for First:Last!A1."""
    top, bottom = _span(reference.rows, site.row, LAST_ROW)
    left, right = _span(reference.columns, site.column, LAST_COLUMN)
    if reference.sheet is None:
        if not book.sheets:
            raise Doubt("a formula outside a workbook cannot refer to cells")
        return [Area(site.sheet, top, left, bottom, right)]
    ends = [book.sheet_number(name) for name in reference.sheet.split(":")]
    return [Area(sheet, top, left, bottom, right) for sheet in range(min(ends), max(ends) + 1)]


def _span(ends: tuple[Coordinate, Coordinate], own: int, last: int) -> tuple[int, int]:
    # A relative reference in a defined name wraps round the edge of the sheet.
    first, second = ((own + number - 1) % last + 1 if relative else number for number, relative in ends)
    return (first, second) if first <= second else (second, first)


def table_area(book: Book, reference: TableReference, site: Site) -> Area:
    table = _table(book, reference.table, site)
    parts, columns = _selection(reference.selection)
    area = table.area
    if columns:
        numbers = [area.left + _column_offset(table, name) for name in columns]
        area = area._replace(left=min(numbers), right=max(numbers))
    first_data, last_data = area.top + table.header_rows, area.bottom - table.totals_rows
    if parts == (_THIS_ROW,):
        if not first_data <= site.row <= last_data:
            raise Failed(CellError.VALUE, f"row {site.row} is not a row of the table {table.name}")
        return area._replace(top=site.row, bottom=site.row)
    spans = {
        "#all": (area.top, area.bottom),
        "#headers": (area.top, first_data - 1),
        "#data": (first_data, last_data),
        "#totals": (last_data + 1, area.bottom),
    }
    if not spans.keys() >= set(parts):
        raise Doubt(f"{table.name}[{reference.selection}] cannot be read")
    chosen = [spans[part] for part in parts or ("#data",)]
    area = area._replace(top=min(top for top, _ in chosen), bottom=max(bottom for _, bottom in chosen))
    if not area.fits_sheet:
        raise Failed(CellError.REF, f"the table {table.name} has no such row")
    return area


def _table(book: Book, name: str, site: Site) -> Table:
    if name.lower() in book.tables:
        return book.tables[name.lower()]
    for table in () if name else book.tables.values():
        if table.area.overlap(site.area()):
            return table
    raise Doubt(f"there is no table named {name}" if name else "it names a table's column outside any table")


def _column_offset(table: Table, name: str) -> int:
    if name.lower() not in table.columns:
        raise Doubt(f"the table {table.name} has no column {name}")
    return table.columns.index(name.lower())


@lru_cache(maxsize=1024)
def _selection(text: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The row parts (#Totals, ...) and the column names between a structured reference's brackets."""
    this_row = [_THIS_ROW] if text.startswith("@") else []
    text = text.removeprefix("@")
    items = _BRACKETED.findall(text) if text.lstrip().startswith("[") else [text] if text else []
    if text.lstrip().startswith("[") and _BRACKETED.sub("", text).strip(",: "):
        raise Doubt(f"the part [{text}] of a table cannot be read")
    parts = [item.lower() for item in items if item.startswith("#")]
    columns = [_ESCAPED.sub(r"\1", item) for item in items if not item.startswith("#")]
    return tuple(this_row + parts), tuple(columns)
