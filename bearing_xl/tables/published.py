"""Read a shipped table, and look values up in it by choice, size band or interpolation."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.declare.arrays import BoolArray, FloatArray, IndexArray, objects
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.text import as_text, shown
from bearing_xl.declare.trace import explaining, require, step
from bearing_xl.declare.tracing import TRACER, array_of, picked

DATA = Path(__file__).parent / "data"
_HEADING = re.compile(r"(?P<name>.*?)(?: \[(?P<unit>.*)\])?")
# Stricter than float(), which would read the series "02" and the designation "2E1" as numbers.
_NUMBER = re.compile(r"[+-]?(?:inf|(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?)")


@dataclass(frozen=True, eq=False)
class Published:
    """A column of numbers is a float array with NaN for an empty cell; any other holds str."""

    name: str
    title: str
    source: str
    notes: Sequence[str]
    units: dict[str, str]
    columns: dict[str, NDArray[Any]]
    chosen: str = ""
    _subsets: dict[tuple[tuple[str, Any], ...], "Published"] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def __getitem__(self, column: str) -> NDArray[Any]:
        if tracer := TRACER.get():
            tracer.column(self, column)
        return self.columns[column]

    def distinct(self, column: str) -> list[Any]:
        return list(dict.fromkeys(self[column].tolist()))

    def records(self) -> list[dict[str, Any]]:
        rows = zip(*(column.tolist() for column in self.columns.values()), strict=True)
        return [dict(zip(self.columns, row, strict=True)) for row in rows]

    def where(self, **wanted: str | float) -> "Published":
        """The rows with these values; #N/A if there are none."""
        key = tuple(wanted.items())
        if key not in self._subsets:
            keep = np.ones(len(self), dtype=np.bool_)
            for column, value in key:
                keep &= self[column] == (as_text(value) if self[column].dtype == object else float(value))
            chosen = self.chosen + "".join(f", {column} {as_text(value)}" for column, value in key)
            if not keep.any():
                raise BearingError(f'the table "{self.name}" has no entry for {chosen[2:]}', CellError.NA)
            columns = {name: _read_only(values[keep]) for name, values in self.columns.items()}
            self._subsets[key] = replace(self, columns=columns, chosen=chosen, _subsets={})
        return self._subsets[key]

    def row(self, **wanted: str | float) -> dict[str, Any]:
        """The one row with these values."""
        (row,) = self.where(**wanted).records()
        return row

    def band(
        self,
        size: FloatArray,
        name: str = "size",
        *,
        over: str = "over",
        up_to: str = "up_to",
        includes_start: bool = False,
        required: bool = True,
    ) -> "Rows":
        """The row whose band, "over, up to and including", holds each size; #N/A outside every band.

        `includes_start` is for a table whose first band includes its lower end. With `required=False`,
        `Rows.get` gives NaN outside the bands.
        """
        starts = np.where(np.isnan(self[over]), -np.inf, self[over])
        ends = np.where(np.isnan(self[up_to]), np.inf, self[up_to])
        if (starts[1:] < ends[:-1]).any():
            raise TypeError(f"the bands of {self.name}{self.chosen} overlap or are out of order")
        # A size that was calculated may miss a band's edge by a rounding error.
        size = np.round(size, 9)
        places = np.minimum(np.searchsorted(ends, size), len(self) - 1)
        start, end = picked(starts, places), picked(ends, places)
        found = ((start < size) & (size <= end)) | (includes_start & (size == starts[0]))
        rows = Rows(self, places, found, size, name, self.units[up_to])
        if required:
            word = "from" if includes_start else "over"
            rows.require_found(f", which runs {word} {shown(starts[0])} up to {shown(ends[-1])} {rows.unit}")
        if explaining() and found.size == 1 and found.all():
            band = f"over {shown(start.item())} up to {shown(end.item())}"
            step(f"Band of {name}", band, rows.unit, f"{self.source}{self.chosen}")
        return rows

    def match(self, column: str, value: FloatArray, name: str = "", *, required: bool = True) -> "Rows":
        """The row whose `column` equals each value; #N/A where none does."""
        order = np.argsort(self[column], kind="stable")
        value = np.round(value, 9)
        places = picked(order, np.minimum(np.searchsorted(self[column][order], value), len(self) - 1))
        rows = Rows(
            self, places, picked(self[column], places) == value, value, name or column, self.units[column]
        )
        if required:
            rows.require_found("")
        return rows

    def interpolate(self, column: str, at: FloatArray, result: str, name: str = "") -> FloatArray:
        """`result`, linearly between the rows of the rising `column`; #N/A past either end."""
        given = ~np.isnan(self[result])
        x, y = self[column][given], self[result][given]
        at = np.round(at, 9)
        rows = Rows(
            self, np.zeros(0, np.intp), (x[0] <= at) & (at <= x[-1]), at, name or column, self.units[column]
        )
        rows.require_found(f", which runs from {shown(x[0])} to {shown(x[-1])} {rows.unit}")
        return array_of(np.interp(at, x, y), dtype=np.float64)


@dataclass(frozen=True)
class Rows:
    """The row of a table found for each of some values."""

    table: Published
    places: IndexArray
    found: BoolArray
    value: FloatArray
    name: str
    unit: str

    def __getitem__(self, column: str) -> NDArray[Any]:
        """The column's value in each row; #N/A where the table leaves it empty."""
        values = self.get(column)
        given = self.found & (values != "" if values.dtype == object else ~np.isnan(values))
        self._require(given, f"has no {column}", "")
        return values

    def get(self, column: str) -> NDArray[Any]:
        """The same, with NaN for an empty cell: for an item of a record."""
        values = self.table[column]
        return np.where(
            self.found, picked(values, self.places), np.array(None) if values.dtype == object else np.nan
        )

    def require_found(self, extent: str) -> None:
        self._require(self.found, "has no entry", extent)

    def _require(self, condition: BoolArray, problem: str, extent: str) -> None:
        require(
            condition,
            '{name} {value}{unit}{chosen} {problem} in the table "{table}"{extent}',
            CellError.NA,
            name=self.name,
            value=self.value,
            unit=f" {self.unit}".rstrip(),
            chosen=f" ({self.table.chosen[2:]})" if self.table.chosen else "",
            problem=problem,
            table=self.table.name,
            extent=extent.rstrip(),
        )


def table_names() -> list[str]:
    return sorted(path.stem for path in DATA.glob("*.csv"))


@cache
def published(name: str) -> Published:
    lines = (DATA / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    about: dict[str, list[str]] = {"title": [], "source": [], "note": []}
    while lines[0].startswith("#"):
        key, _, text = lines.pop(0).removeprefix("#").partition(":")
        about[key.strip()].append(text.strip())
    header, *rows = (row for row in csv.reader(lines) if row)
    headings = [match for heading in header if (match := _HEADING.fullmatch(heading.strip()))]
    columns = zip(headings, zip(*rows, strict=True), strict=True)
    return Published(
        name=name,
        title=" ".join(about["title"]),
        source="; ".join(about["source"]),
        notes=about["note"],
        units={heading["name"]: heading["unit"] or "" for heading in headings},
        columns={heading["name"]: _column([cell.strip() for cell in cells]) for heading, cells in columns},
    )


def _column(cells: list[str]) -> NDArray[Any]:
    if all(_NUMBER.fullmatch(cell) for cell in cells if cell):
        return _read_only(np.array([float(cell or "nan") for cell in cells]))
    return _read_only(objects(cells))


def _read_only(values: NDArray[Any]) -> NDArray[Any]:
    values.flags.writeable = False
    return values
