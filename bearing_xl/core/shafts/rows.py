"""A range with a row for each of some things, and no header: its columns have fixed places."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, get_type_hints

import numpy as np

from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.columns import as_array
from bearing_xl.declare.declaration import spec_in
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.specs import Spec
from bearing_xl.declare.text import listed
from bearing_xl.declare.tracing import TRACER, array_of

MOST_CELLS = 100_000


class Rows(Spec):
    """The body gets a tuple of `row`, a NamedTuple whose fields are annotated as arguments are."""

    def __init__(self, help: str, row: Callable[..., Any], most: int, *, is_live: bool = False) -> None:
        """With `is_live`, its numbers stay live in a portable copy."""
        self.help, self._row, self._most, self._is_live = help, row, most, is_live

    @cached_property
    def _columns(self) -> list[Argument]:
        optional = self._row._field_defaults  # type: ignore[attr-defined]
        specs = {
            name: spec_in(hint, name)[0]
            for name, hint in get_type_hints(self._row, include_extras=True).items()
        }
        return [Argument(name, spec, spec.help, name not in optional) for name, spec in specs.items()]

    def takes_whole(self, value: Any) -> bool:
        return isinstance(value, list | tuple) or hasattr(value, "__array__")

    def argument_of_cell(self, _rows: Sequence[Sequence[Any]], _row: int, column: int) -> Argument | None:
        return self._columns[column] if self._is_live and column < len(self._columns) else None

    def read(self, value: Any) -> tuple[Any, ...]:
        names = listed([column.name for column in self._columns], "and")
        if not self.takes_whole(value):
            raise BearingError(f"it must be a range with the columns {names}")
        rows = value if isinstance(value, list | tuple) else array_of(value, dtype=object).tolist()
        rows = rows if all(isinstance(row, list | tuple | np.ndarray) for row in rows) else [rows]
        if sum(map(len, rows)) > MOST_CELLS:
            raise BearingError(f"it may have up to {MOST_CELLS:,} cells")
        rows = [list(map(_plain, row)) for row in rows]
        filled = [(number, row) for number, row in enumerate(rows, 1) if not all(map(is_blank, row))]
        if len(filled) > self._most:
            raise BearingError(f"it may have up to {self._most} rows")
        if any(not is_blank(cell) for _, row in filled for cell in row[len(self._columns) :]):
            raise BearingError(f"it has too many columns; they are {names}")
        return tuple(self._read_row(number, row) for number, row in filled)

    def _read_row(self, number: int, cells: list[Any]) -> Any:
        cells = cells + [None] * len(self._columns)
        try:
            read = {
                column.name: column.read(cell) for column, cell in zip(self._columns, cells, strict=False)
            }
        except BearingError as error:
            is_header = number == 1 and isinstance(cells[0], str) and cells[0][:1].isalpha()
            advice = "; leave the header out" * is_header
            raise error.within(f"in row {number}, ", advice) from None
        return self._row(**{name: cell for name, cell in read.items() if cell is not None})


def _plain(cell: Any) -> Any:
    if (tracer := TRACER.get()) and tracer.follows(cell):
        return cell
    # NaN is how pandas has an empty cell.
    return str(cell) if np.ndim(cell) else None if cell != cell else as_array("a cell", cell)
