"""Workbooks: .xlsx, .xlsm, .ods and .xls, known by their content and not by their name."""

import io
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.text import fold, listed
from bearing_xl.files.archive import LIMITS, MEGABYTE, check_archive, damaged, opened_archive
from bearing_xl.reading.grid import Grid
from bearing_xl.reading.hidden_cells import (
    Unseen,
    error_named,
    nothing_unseen,
    ods_unseen,
    refuse_sprawl,
    xlsx_parts,
    xlsx_unseen,
)
from bearing_xl.reading.shown_units import ShownUnits, unit_in_format, xlsx_unit_styles

ZIP = b"PK\x03\x04"
Rows = list[list[Any]]


def zipped_grids(path: Path, sheet: str | None) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    check_archive(path)
    grids = []
    try:
        with opened_archive(path) as archive, path.open("rb") as stream:
            is_ods = "content.xml" in archive.namelist()
            in_ods = ods_unseen(archive) if is_ods else {}
            parts = {} if is_ods else xlsx_parts(path, archive)
            styles = xlsx_unit_styles(archive)
            book = CalamineWorkbook.from_filelike(stream)
            sheets = {each.name: each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet}
            for name in _chosen(path, list(sheets), sheet):
                if not is_ods:
                    refuse_sprawl(archive, parts[name], name)
                with ThreadPoolExecutor(1) as beside:
                    search = None if is_ods else beside.submit(xlsx_unseen, archive, parts[name], styles)
                    loaded = book.get_sheet_by_name(name)
                unseen = search.result() if search else in_ods.get(name, nothing_unseen())
                rows: Rows = loaded.to_python(skip_empty_area=False)
                for (row, column), cell in unseen.cells.items():
                    _put(rows, row, column, cell)
                for (top, left), (bottom, right) in loaded.merged_cell_ranges or ():
                    unseen.merged.append((top, bottom, left))
                    unseen.spans.append((top, left, right))
                grids.append(
                    _grid(path, name, sheets[name].visible != SheetVisibleEnum.Visible, rows, unseen)
                )
    except BearingError:
        raise
    except (CalamineError, ParseError, ExpatError, KeyError, ValueError) as error:
        raise damaged(path, str(error)) from error
    return grids


def xls_grids(path: Path, sheet: str | None) -> list[Grid]:
    """By xlrd, since calamine gives an error value as an empty cell."""
    import xlrd

    if path.stat().st_size > LIMITS.packed_bytes:
        raise BearingError(f"{path} is too large: the limit is {LIMITS.packed_bytes // MEGABYTE} MB")
    content = path.read_bytes()
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
    except Exception as error:  # xlrd meets damage with errors of every kind
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
            raise BearingError(f"{path} is encrypted; save a copy without the password") from error
        raise damaged(path, str(error)) from error

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_named(xlrd.error_text_from_code.get(cell.value, ""))
        if cell.ctype == xlrd.XL_CELL_DATE:
            with suppress(OverflowError):
                return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    styles = [unit_in_format(book.format_map[style.format_key].format_str or "") for style in book.xf_list]

    def units(sheet: Any) -> ShownUnits:
        found: ShownUnits = {}
        for row, cells in enumerate(sheet.get_rows() if any(styles) else ()):
            for column, cell in enumerate(cells):
                if styles[cell.xf_index]:
                    found.setdefault(column, {})[row] = styles[cell.xf_index]
        return found

    return [
        _grid(
            path,
            each.name,
            bool(each.visibility),
            [list(map(value, row)) for row in each.get_rows()],
            Unseen(
                {},
                units(each),
                [(top, end - 1, left) for top, end, left, _ in each.merged_cells],
                [(top, left, end - 1) for top, _, left, end in each.merged_cells],
                [row for row, about in each.rowinfo_map.items() if about.hidden],
            ),
        )
        for each in map(book.sheet_by_name, _chosen(path, book.sheet_names(), sheet))
    ]


def _chosen(path: Path, names: list[str], sheet: str | None) -> Iterator[str]:
    found = names if sheet is None else [name for name in names if fold(name) == fold(sheet)]
    if sheet in names:
        found = [sheet]
    if not found:
        others = listed([f'"{name}"' for name in names] or ["none"], "and")
        raise BearingError(f'{path.name} has no sheet "{sheet or ""}"; it has {others}')
    return iter(found)


def _grid(path: Path, name: str, hidden: bool, rows: Rows, unseen: Unseen) -> Grid:
    units = unseen.units
    # A load merged over two rows is shown for both, and so it holds for both.
    for first, last, column in unseen.merged:
        if first < len(rows) and column < len(rows[first]):
            for row in range(first + 1, min(last + 1, len(rows))):
                _put(rows, row, column, rows[first][column])
                if first in units.get(column, ()):
                    units[column][row] = units[column][first]
    return Grid(
        partial(iter, rows),
        path.name,
        name,
        hidden,
        height=len(rows),
        units=units,
        spans=unseen.spans,
        hidden_rows=len(unseen.hidden_rows),
    )


def _put(rows: Rows, row: int, column: int, cell: Any) -> None:
    rows.extend([] for _ in range(row + 1 - len(rows)))
    rows[row].extend([""] * (column + 1 - len(rows[row])))
    rows[row][column] = cell
