"""Read a user's catalogue from files, a DataFrame or a range."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from bearing_xl.bearings.argument import read_bearing
from bearing_xl.bearings.bearing import Bearing
from bearing_xl.catalog.catalog import Catalog, Row
from bearing_xl.catalog.columns import COLUMNS
from bearing_xl.catalog.plausibility import fault_of
from bearing_xl.declare.api import BearingError, fold
from bearing_xl.reading import ReadOptions, UserTable, open_tables

MOST_ROWS = 200_000
_TEXTS = [column.name for column in COLUMNS if column.unit is None]
_THRUST_RATINGS = {"Ca": "C", "C0a": "C0"}


def load_catalog(source: Any, maker: str | None = None, options: ReadOptions | None = None) -> Catalog:
    """A catalogue from a file, a DataFrame, or a list of them, for any `catalog` argument.

    With `maker`, only that maker's rows are kept. Rows that cannot be used are listed in its `problems`.
    """
    sources = list(source) if isinstance(source, list | tuple) else [source]
    files = [Path(each).stem for each in sources if isinstance(each, str | PathLike)]
    catalog = catalog_of(
        catalog_tables(sources, options), files[0] if len(files) == len(sources) == 1 else ""
    )
    return catalog.of_maker(maker) if maker else catalog


def catalog_from_rows(rows: Sequence[Sequence[Any]]) -> Catalog:
    return catalog_of(catalog_tables([rows], None), "")


def catalog_tables(sources: Iterable[Any], options: ReadOptions | None) -> list[UserTable]:
    return [table for source in sources for table in open_tables(source, COLUMNS, options or ReadOptions())]


def catalog_of(tables: Iterable[UserTable], name: str) -> Catalog:
    rows: list[Row] = []
    for table in tables:
        for row in _rows(table):
            rows.append(row)
            if len(rows) > MOST_ROWS:
                raise BearingError(f"a catalogue may have up to {MOST_ROWS:,} rows")
    catalog = Catalog(name, _with_contradictions_marked(rows))
    if all(row.fault for row in catalog.rows):
        raise BearingError(
            f"no row of the catalogue can be used{''.join(f'; {p}' for p in catalog.problems[:1])}"
        )
    return catalog


def _rows(table: UserTable) -> Iterator[Row]:
    for block in table.blocks(10_000):
        problems = block.row_problems()
        columns = {name: values.tolist() for name, values in block.values.items()}
        for place, number in enumerate(block.rows.tolist()):
            cells = {name: values[place] for name, values in columns.items()}
            texts = {name: cells.pop(name, None) or "" for name in _TEXTS}
            figures = {name: value for name, value in cells.items() if not math.isnan(value)}
            row = Row(figures=_one_name_each(figures), place=table.place(number), **texts)
            if not row.maker and row.decoded and row.decoded.maker:
                row = replace(row, maker=row.decoded.maker)
            fault = problems.get(place) or fault_of(row)
            yield replace(row, fault=fault) if fault else _with_axial_factors_sorted(row)


def _one_name_each(figures: dict[str, float]) -> dict[str, float]:
    for axial, general in _THRUST_RATINGS.items():
        if axial in figures:
            figures.setdefault(general, figures.pop(axial))
    if "height" in figures:
        figures["width"] = figures.pop("height")
    # Catalogues print 0 for the factor that a single row lacks.
    return {name: value for name, value in figures.items() if value or name not in ("Y1", "Y2")}


def _with_axial_factors_sorted(row: Row) -> Row:
    """Y is the factor above e. Makers call it Y, Y2, or on a single row tapered bearing even Y1."""
    if not {"Y1", "Y2"} & row.figures.keys():
        return row
    figures = dict(row.figures)
    low, high = figures.pop("Y1", None), figures.pop("Y2", None) or figures.get("Y")
    kind = Bearing.of(row.decoded) if row.decoded else read_bearing(row.type)
    factors = {"Y1": low, "Y": high} if kind.acts_as_two_rows else {"Y": high or low}
    if low and high and low >= high:
        return replace(row, fault="Y1, the factor up to e, is not below Y2, the factor above it")
    return replace(row, figures=figures | {name: value for name, value in factors.items() if value})


def _with_contradictions_marked(rows: list[Row]) -> list[Row]:
    first: dict[tuple[str, ...], int] = {}
    marked = list(rows)
    for place, row in enumerate(rows):
        if not row.fault:
            earlier = first.setdefault((fold(row.maker), fold(row.designation), fold(row.printed)), place)
            if rows[earlier].figures != row.figures:
                marked[place] = replace(row, fault=f"it has other figures in {rows[earlier].place}")
                marked[earlier] = replace(rows[earlier], fault=f"it has other figures in {row.place}")
    return marked
