"""The outcome of a call: for each row a result or a fault, with its warnings."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bearing_xl.declare.arrays import BoolArray, IndexArray
from bearing_xl.declare.errors import Cause, CellError, usual_cause
from bearing_xl.declare.results import Table
from bearing_xl.declare.trace import Remark, Step, TextOfRow

# The key in `Outcome.values` of a result that is one value a row.
RESULT = ""


class Placed(NamedTuple):
    """A remark on `rows` of the whole call; `text` takes the matching number in `own_rows`."""

    rows: IndexArray
    own_rows: IndexArray
    text: TextOfRow
    code: CellError
    cause: Cause

    def text_of(self, row: int) -> str:
        return self.text(int(self.own_rows[np.searchsorted(self.rows, row)]))

    def texts(self) -> Iterator[str]:
        return map(self.text, self.own_rows.tolist())


class Outcome:
    """Rows are counted flat over `shape`. A row with a fault holds NaN or None."""

    def __init__(self, shape: tuple[int, ...], size: int) -> None:
        self.shape = shape
        self.size = size
        self.values: dict[str, NDArray[Any]] = {}
        self.table: Table | None = None
        self.item: Any = None
        self.faults: list[Placed] = []
        self.warnings: list[Placed] = []
        self.gaps: list[tuple[Collection[str], Placed]] = []
        self.steps: list[Step] = []
        # For the working: the values as they were given or supplied, and as the body got them.
        self.given: list[Any] = []
        self.inputs: dict[str, Any] = {}
        self._fault_of_row: IndexArray | None = None

    @property
    def result(self) -> NDArray[Any]:
        return self.values[RESULT]

    @property
    def failed(self) -> BoolArray:
        if self._fault_of_row is None:
            return np.zeros(self.size, dtype=np.bool_)
        return self._fault_of_row >= 0

    def fault(self, row: int) -> Placed | None:
        if self._fault_of_row is None or self._fault_of_row[row] < 0:
            return None
        return self.faults[int(self._fault_of_row[row])]

    def add_fault(self, remark: Remark, rows: IndexArray | None = None) -> None:
        """Record a fault from a run over `rows` (None for all). A row keeps its first fault."""
        if self._fault_of_row is None:
            self._fault_of_row = np.full(self.size, -1, dtype=np.intp)
        placed = self._place(remark, rows)
        new = self._fault_of_row[placed.rows] < 0
        if new.any():
            self._fault_of_row[placed.rows[new]] = len(self.faults)
            self.faults.append(placed._replace(rows=placed.rows[new], own_rows=placed.own_rows[new]))

    def add_warning(self, remark: Remark, rows: IndexArray | None) -> None:
        self.warnings.append(self._place(remark, rows))

    def add_gap(self, items: Collection[str], remark: Remark, rows: IndexArray | None) -> None:
        self.gaps.append((items, self._place(remark, rows)))

    def gaps_in(self, item: str) -> list[Remark]:
        """Why the item has no value, in the rows where it has none. A row's first reason counts."""
        values = self.values[item]
        if values.dtype == object:
            missing = np.array([value is None for value in values.tolist()], dtype=np.bool_)
        else:
            missing = ~np.isfinite(values)
        if not missing.any():
            return []
        known = [self.as_remark(placed) for items, placed in self.gaps if item in items]
        if item == RESULT and values.dtype != object:
            last = Remark(missing, lambda _: "these inputs give no finite result", CellError.NUM)
        else:
            last = Remark(
                missing, lambda _: f"{item or 'a result'} is not available for these inputs", CellError.NA
            )
        return [*(remark._replace(mask=remark.mask.ravel() & missing) for remark in known), last]

    def as_remark(self, placed: Placed) -> Remark:
        """The same remark for the function that made this call."""
        mask = np.zeros(self.size, dtype=np.bool_)
        mask[placed.rows] = True
        return Remark(mask.reshape(self.shape), placed.text_of, placed.code, placed.cause)

    def _place(self, remark: Remark, rows: IndexArray | None) -> Placed:
        count = self.size if rows is None else len(rows)
        if remark.mask.shape == (count,):
            own_rows = places = np.flatnonzero(remark.mask)
        else:
            # Said of the whole run, or of one entry in the ranges that a single row reduces.
            places = np.arange(count)
            own_rows = np.full(count, remark.mask.argmax())
        cause = remark.cause or usual_cause(remark.code)
        return Placed(places if rows is None else rows[places], own_rows, remark.text, remark.code, cause)
