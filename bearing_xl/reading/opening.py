"""From a file, a DataFrame or a range to the table in it."""

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from bearing_xl.declare.errors import BearingError, Cause
from bearing_xl.declare.text import listed, quoted
from bearing_xl.declare.units import kind_of
from bearing_xl.files.archive import COMPOUND_FILE
from bearing_xl.reading.delimited import text_grids
from bearing_xl.reading.grid import Grid, frame_grid, within
from bearing_xl.reading.infer_columns import infer_columns
from bearing_xl.reading.layout import Layout, best_layout, chosen_columns
from bearing_xl.reading.requests import ColumnRequest, ReadOptions
from bearing_xl.reading.table import MARKS, UserTable
from bearing_xl.reading.workbooks import ZIP, xls_grids, zipped_grids

_NO_OPTIONS = ReadOptions()


def open_table(source: Any, wanted: Sequence[ColumnRequest], options: ReadOptions = _NO_OPTIONS) -> UserTable:
    """The one table in `source`: a path, a DataFrame, or rows of cell values with their header."""
    layouts = _layouts(source, wanted, options)
    if len(layouts) > 1:
        sheets = [layout.grid.sheet for layout in layouts]
        raise BearingError(
            f"{layouts[0].grid.name} has such a table on the sheets {listed(map(quoted, sheets), 'and')}; "
            "keep one",
            cause=Cause.CONTRADICTION,
            flags=f', or choose with --sheet "{sheets[0]}"',
        )
    return _table(layouts[0], options)


def open_tables(
    source: Any, wanted: Sequence[ColumnRequest], options: ReadOptions = _NO_OPTIONS
) -> list[UserTable]:
    """Like `open_table`, but a table for each sheet that has one."""
    return [_table(layout, options) for layout in _layouts(source, wanted, options)]


def _table(layout: Layout, options: ReadOptions) -> UserTable:
    layout.refuse_doubts()
    marks = {spelling: mark for mark, word in MARKS.items() for spelling in (mark, word)}
    if options.decimal is not None and options.decimal not in marks:
        raise BearingError(f"decimal is {quoted(options.decimal)}: it must be point or comma")
    return UserTable(layout, marks.get(options.decimal or ""))


def _layouts(source: Any, wanted: Sequence[ColumnRequest], options: ReadOptions) -> list[Layout]:
    """Those that have the table, or else the nearest to having it."""
    chosen = chosen_columns(options.columns, wanted)
    layouts, refusals = [], []
    for grid in _grids(source, options):
        try:
            layouts.append(best_layout(grid, wanted, chosen))
            infer_columns(layouts[-1])
        except BearingError as error:
            refusals.append(error)
    if not layouts:
        raise refusals[0]
    sheets = [layout for layout in layouts if layout.grid.sheet and layout.is_table]
    # A sheet of bearings and speeds alone yields to one that has their loads too.
    sheets = [layout for layout in sheets if layout.has_loads] or sheets
    # Of a workbook that we wrote, the other sheets only sum this one up.
    sheets = [each for each in sheets if each.grid.sheet == "Results" and "status" in each.header] or sheets
    best = max(
        layouts, key=lambda layout: (layout.score, not layout.doubts, _units_read(layout), len(layout.header))
    )
    return [layout for layout in sheets if not layout.grid.hidden] or sheets or [best]


def _units_read(layout: Layout) -> int:
    return sum(bool(kind_of(taken.unit)) for taken in layout.taken.values())


def _grids(source: Any, options: ReadOptions) -> list[Grid]:
    if isinstance(source, str | os.PathLike):
        return [within(grid, options.area, options.name) for grid in _file_grids(Path(source), options)]
    if hasattr(source, "columns") and hasattr(source, "iloc"):
        return [frame_grid(source)]
    if isinstance(source, list | tuple) and all(isinstance(row, list | tuple) for row in source):
        return [Grid(partial(iter, source), "the range", height=len(source))]
    raise BearingError(f"give a file's path, a DataFrame or a list of rows, not a {type(source).__name__}")


def _file_grids(path: Path, options: ReadOptions) -> list[Grid]:
    if not path.is_file():
        raise BearingError(f"{path} is not a file" if path.exists() else f"{path} does not exist")
    with path.open("rb") as stream:
        start = stream.read(512)
    if start.startswith(ZIP):
        return zipped_grids(path, options.sheet)
    if start.startswith(COMPOUND_FILE):
        return xls_grids(path, options.sheet)
    if (
        start.lstrip(b"\xef\xbb\xbf \r\n")
        .lower()
        .startswith((b"<?xml", b"<html", b"<!doctype", b"<table", b"%pdf"))
    ):
        raise BearingError(f"{path} is a web page, XML or PDF; save its table as .xlsx or .csv")
    if options.sheet is not None:
        raise BearingError(f"{path} is a text file and has no sheets", flags="; leave --sheet out")
    return text_grids(path, options.encoding)
