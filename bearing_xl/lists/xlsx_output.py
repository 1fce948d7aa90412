"""Results as a workbook, written as they are calculated."""

import re
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from bearing_xl.cells.calling import shortened
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.text import as_text
from bearing_xl.lists.calculating import Checked
from bearing_xl.lists.formulas import Formulas
from bearing_xl.lists.long_sheets import LongSheet
from bearing_xl.lists.plant.sheets import sheets_of_motors, sheets_of_stores
from bearing_xl.lists.register import Register
from bearing_xl.lists.sheet_cells import CellWriter, XmlColumn, rows_xml
from bearing_xl.lists.workbook_frame import LIST_PART, build_frame
from bearing_xl.reading.grid import MOST_COLUMNS

MOST_ROWS = 1_048_576
MOST_BYTES = 2_000_000_000
NARROWEST, WIDEST = 8, 45
_ROWS_MEASURED = 500
_FILTER_BUTTON = 4
# Text that reads the same as a number: not 007, 1.10 or 22212E1.
_NUMERAL = re.compile(r"(?=.{1,15}\Z)(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)\.\d*[1-9])", re.ASCII)


def write_xlsx(register: Register, blocks: Iterable[Checked], path: Path, *, live: bool = False) -> None:
    """`live` writes formulas in place of plain results."""
    if len(register.header) > MOST_COLUMNS:
        raise _too_large(f"{MOST_COLUMNS:,} columns")
    if live and register.is_stores:
        raise BearingError("a stores list has nothing to calculate; leave --formulas out")
    if live:
        register.take_catalog_along()
    formulas = Formulas(register) if live else None
    blocks = iter(blocks)
    first = next(blocks)
    widths = _widths(register, first)
    frame = build_frame(register, widths, live=live)
    writer = CellWriter(frame.styles)
    row = 2
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        # One block is packed while the next is calculated.
        with archive.open(LIST_PART, "w") as sheet, ThreadPoolExecutor(1) as packer:
            packing: Future[int] = packer.submit(sheet.write, frame.before.encode())
            size = 0
            for checked in chain([first], blocks):
                if row - 1 + len(checked.block) > MOST_ROWS:
                    raise _too_large(f"{MOST_ROWS:,} rows")
                columns = _columns(register, checked, writer, formulas, row)
                xml = b"".join(rows_xml(row, columns))
                size += packing.result()
                if size + len(xml) > MOST_BYTES:
                    raise _too_large(f"{MOST_BYTES // 10**9} GB")
                packing = packer.submit(sheet.write, xml)
                row += len(checked.block)
            frame = build_frame(register, widths, _further_sheets(register), live=live)
            packing.result()
            sheet.write(frame.after.encode())
        for name, part in frame.parts.items():
            archive.writestr(name, part)


def _further_sheets(register: Register) -> list[LongSheet]:
    if register.plant is None or not register.summary.rows:
        return []
    if register.is_stores:
        return sheets_of_stores(register.plant)
    return sheets_of_motors(register.plant, register.stores.plant if register.stores else None)


def _too_large(limit: str) -> BearingError:
    return BearingError(f"the results pass the {limit} of an Excel sheet; write CSV instead: -o results.csv")


def _columns(
    register: Register, checked: Checked, writer: CellWriter, formulas: Formulas | None, first_row: int
) -> list[XmlColumn]:
    cells = {column: _own_cells(register, checked, column) for column in register.kept}
    if formulas:
        cells |= formulas.inputs(checked)
    columns = [writer.column(each) for each in cells.values()]
    for added in register.added:
        values = checked.results[added.header]
        column = writer.column(values if added.number_format else values.tolist(), added.number_format)
        if formulas:
            whole = column.whole_cells()
            for place, formula in formulas.of(added, checked, first_row):
                value, remark = values.item(place), checked.remarks[place]
                if added.item == "message":
                    value = shortened(value.removesuffix(remark)) + remark
                whole[place] = writer.formula(formula, value, added.number_format)
            column = XmlColumn(whole)
        columns.append(column)
    return columns


def _own_cells(register: Register, checked: Checked, column: int) -> Sequence[Any]:
    """As they were, except that text which is a number becomes that number."""
    cells, plain = checked.block.cells[column], checked.block.plain.get(column)
    is_input = any(
        taken.column == column and not taken.wanted.advisory for taken in register.table.taken.values()
    )
    if register.table.grid.separator and not is_input:
        # Only in comma-separated text is 1.234 surely not a thousand.
        is_point = register.table.grid.separator == ","
        plain = {
            text: float(text)
            for text in set(cells)
            if _NUMERAL.fullmatch(text) and (is_point or "." not in text)
        }
    return list(map(plain.get, cells, cells)) if plain else cells


def _widths(register: Register, checked: Checked) -> list[float]:
    def longest(cells: Iterable[Any]) -> int:
        lengths = (min(len(as_text(c)), 11) if isinstance(c, float) else len(str(c or "")) for c in cells)
        return max(lengths, default=0) + 2

    needed = [longest(checked.block.cells[column][:_ROWS_MEASURED]) for column in register.kept]
    needed += [
        10 if a.number_format else longest(checked.results[a.header][:_ROWS_MEASURED]) for a in register.added
    ]
    fixed = [0] * len(register.kept) + [added.width for added in register.added]
    return [
        width or min(max(cells, len(str(name)) + _FILTER_BUTTON, NARROWEST), WIDEST)
        for name, cells, width in zip(register.header, needed, fixed, strict=True)
    ]
