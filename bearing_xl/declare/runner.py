"""Run a declared function on single values or ranges, so that a bad row spoils that row only.

The body always gets flat arrays of one length. Rows that differ in a choice, or in which optional
arguments they give, run apart; rows that the body refuses are dropped and the rest run again.
"""

import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.declare.argument import Argument, Supplied, is_blank
from bearing_xl.declare.arrays import BoolArray, IndexArray, distinct, objects, rows_by_key
from bearing_xl.declare.columns import ArgumentColumn, as_array, is_single, read_column, read_reduced
from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.outcome import RESULT, Outcome
from bearing_xl.declare.specs import Quantity, Spec, Text
from bearing_xl.declare.trace import RUNNING, Remark, RowsRefused, Trace, Wording, refusal_of

_EVERY_ROW = np.array(True)


class Detail(IntEnum):
    """How much a run records."""

    RESULTS = 0
    WARNINGS = 1
    WORKING = 2


def evaluate(
    declaration: Declaration, given: list[Any], detail: Detail = Detail.RESULTS, limit: float = math.inf
) -> Outcome:
    """Never raises for bad input. `given` has one value an argument; `limit` is on the number of rows."""
    run = _Run(declaration, detail)
    try:
        given = declaration.prepared(given)
        run.read(given, limit)
    except BearingError as error:
        run.outcome.add_fault(refusal_of(error, _EVERY_ROW))
        if declaration.items and not is_blank(given[declaration.item_place]):
            # One value a row was asked for, though the reading may have stopped before the item.
            run.outcome.values[RESULT] = np.full(run.outcome.size, np.nan)
            return run.outcome
    if detail:
        run.note_supplied(given)
    run.calculate()
    return run.outcome


class _Run:
    __slots__ = ("columns", "declaration", "detail", "item", "outcome", "shared")

    def __init__(self, declaration: Declaration, detail: Detail) -> None:
        self.declaration = declaration
        self.detail = detail
        self.outcome = Outcome((), 1)
        # Arguments that are the same for all rows, as the body gets them, and those that are not.
        self.shared: dict[str, Any] = {}
        self.columns: dict[Argument, ArgumentColumn] = {}
        self.item: Any = None

    def read(self, given: Sequence[Any], limit: float) -> None:
        arguments = self.declaration.arguments
        if self.declaration.reduces or not all(map(is_single, set(map(type, given)))):
            self._read_ranges(given, limit)
        else:
            self.shared = dict(self.declaration.omitted)
            for argument, value in zip(arguments, given, strict=True):
                if value is not None or argument.name not in self.shared:
                    self._read_single(argument, value)

    def note_supplied(self, given: list[Any]) -> None:
        self.outcome.given = given
        for value in given:
            for text, cause in value.warnings if isinstance(value, Supplied) else ():
                self.outcome.add_warning(Remark(_EVERY_ROW, Wording(text, {}, ()), cause=cause), None)

    def _read_single(self, argument: Argument, given: Any) -> None:
        value = argument.read(given)
        if argument.name == ITEM:
            self.item = value
        elif value is None or not isinstance(argument.spec, (Quantity, Text)):
            self.shared[argument.name] = value
        else:
            single = np.array([value]) if type(value) is float else objects([value])
            if self.outcome.size == 1:
                self.shared[argument.name] = single
            else:
                self.columns[argument] = ArgumentColumn(np.broadcast_to(single, self.outcome.size))

    def _read_ranges(self, given: Sequence[Any], limit: float) -> None:
        values = {
            argument: value if argument.spec.takes_whole(value) else as_array(argument.name, value)
            for argument, value in zip(self.declaration.arguments, given, strict=True)
        }
        ranges = {
            argument: value
            for argument, value in values.items()
            if isinstance(value, np.ndarray) and not argument.reduced and not argument.spec.takes_whole(value)
        }
        shape = self._common_shape(ranges, limit)
        self.outcome = Outcome(shape, math.prod(shape))
        if reduced := [argument for argument in values if argument.reduced]:
            self.shared |= read_reduced(reduced, [values.pop(argument) for argument in reduced])
        for argument, value in values.items():
            if argument not in ranges:
                self._read_single(argument, value)
                continue
            column = read_column(argument, value, shape)
            for fault in column.faults:
                self.outcome.add_fault(fault)
            if argument.name == ITEM:
                self.item = column.values
            else:
                self.columns[argument] = column

    def _common_shape(self, ranges: dict[Argument, NDArray[Any]], limit: float) -> tuple[int, ...]:
        try:
            shape = np.broadcast_shapes(*(value.shape for value in ranges.values()))
        except ValueError:
            sizes = ", ".join(f"{a.name} is {'×'.join(map(str, value.shape))}" for a, value in ranges.items())
            raise BearingError(f"the ranges do not match in size: {sizes}") from None
        if math.prod(shape) > limit:
            raise BearingError(f"the ranges make {math.prod(shape):,} results; the limit is {limit:,}")
        if self.declaration.gives_table and math.prod(shape) != 1:
            name = next(argument.name for argument, value in ranges.items() if value.size != 1)
            raise BearingError(f"{name} must be one value, as {self.declaration.name} gives a table")
        return shape

    def calculate(self) -> None:
        outcome = self.outcome
        if not self.columns and not outcome.faults and outcome.size == 1:
            self._solve(None)
        else:
            for rows in self._groups():
                self._solve(rows)
        if not outcome.values:
            for name, spec in self._result_specs().items():
                outcome.values[name] = _empty(spec, outcome.size)
        if self.item is not None:
            self._pick_items()
        elif self.declaration.result is not None:
            self._refuse_gaps(RESULT)

    def _result_specs(self) -> dict[str, Spec]:
        result = self.declaration.result
        return self.declaration.items if result is None else {RESULT: result}

    def _groups(self) -> Iterator[IndexArray | None]:
        keys = [column.keys for column in self.columns.values() if column.keys is not None]
        if self.outcome.size and not (keys or self.outcome.faults or self.declaration.reduces):
            yield None
            return
        rows = np.flatnonzero(~self.outcome.failed)
        combined = np.arange(len(rows)) if self.declaration.reduces else np.zeros(len(rows), dtype=np.intp)
        for key in keys:
            if combined.max(initial=0) > 2**31:
                combined = np.unique(combined, return_inverse=True)[1]
            combined = combined * (key.max() + 1) + key[rows]
        for places in rows_by_key(combined):
            yield rows[places]

    def _inputs(self, rows: IndexArray | None) -> dict[str, Any]:
        inputs = dict(self.shared)
        for argument, column in self.columns.items():
            first = column.values[0 if rows is None else rows[0]]
            if not isinstance(argument.spec, (Quantity, Text)):
                inputs[argument.name] = first
            elif first is None or first != first:
                inputs[argument.name] = None
            else:
                inputs[argument.name] = column.values if rows is None else column.values[rows]
        return inputs

    def _solve(self, rows: IndexArray | None) -> None:
        outcome = self.outcome
        count = outcome.size if rows is None else len(rows)
        inputs = self._inputs(rows) if self.columns else self.shared
        trace = Trace([] if self.detail else None, [] if self.detail is Detail.WORKING else None)
        trace.item = self.item if isinstance(self.item, str) else None
        refusals: Sequence[Remark] = ()
        token = RUNNING.set(trace)
        try:
            with np.errstate(all="ignore"):
                result = self.declaration.body(**inputs)
        except RowsRefused as refusal:
            refusals = refusal.remarks
        except BearingError as error:
            refusals = [refusal_of(error, _EVERY_ROW)]
        finally:
            RUNNING.reset(token)
        if trace.steps is not None:
            outcome.inputs, outcome.steps = inputs, trace.steps
        remarks = refusals or trace.warnings or ()
        if count > 1 and any(remark.mask.shape not in ((), (count,)) for remark in remarks):
            # The body spoke of some subset of its rows; halving finds which.
            for half in np.array_split(np.arange(count) if rows is None else rows, 2):
                self._solve(half)
        elif refusals:
            self._go_on_without(refusals, rows)
        else:
            for warning in remarks:
                outcome.add_warning(warning, rows)
            for items, gap in trace.gaps:
                outcome.add_gap(items, gap, rows)
            self._store(result, rows, count)

    def _go_on_without(self, refusals: Sequence[Remark], rows: IndexArray | None) -> None:
        left = np.arange(self.outcome.size) if rows is None else rows
        refused = np.zeros(len(left), dtype=np.bool_)
        for refusal in refusals:
            self.outcome.add_fault(refusal, rows)
            refused |= refusal.mask if refusal.mask.shape == refused.shape else True
        if not refused.all():
            self._solve(left[~refused])

    def _store(self, result: Any, rows: IndexArray | None, count: int) -> None:
        if self.declaration.gives_table:
            self.outcome.table = result
            return
        values = self.outcome.values
        for name, spec in self._result_specs().items():
            part = _conformed(result if name == RESULT else getattr(result, name), spec, count)
            if rows is None:
                values[name] = part
            else:
                if name not in values:
                    values[name] = _empty(spec, self.outcome.size)
                values[name][rows] = part

    def _pick_items(self) -> None:
        outcome = self.outcome
        if isinstance(self.item, str):
            picked = outcome.values[self.item]
            self._refuse_gaps(self.item)
        else:
            picked = np.full(outcome.size, None, dtype=object)
            names, places = distinct(self.item)
            for place, name in enumerate(names):
                wanted = places == place
                if name is None:
                    outcome.add_fault(Remark(wanted, lambda _: "item is blank", CellError.VALUE))
                else:
                    picked[wanted] = outcome.values[name][wanted]
                    self._refuse_gaps(name, wanted)
        outcome.values = {RESULT: picked}
        outcome.item = self.item

    def _refuse_gaps(self, name: str, wanted: BoolArray | bool = True) -> None:
        values = self.outcome.values[name]
        if len(values) == 1 and isinstance(values[0], float) and math.isfinite(values[0]):
            return
        for gap in self.outcome.gaps_in(name):
            self.outcome.add_fault(gap._replace(mask=gap.mask & wanted))


def _empty(spec: Spec, size: int) -> NDArray[Any]:
    return np.full(size, np.nan) if isinstance(spec, Quantity) else np.full(size, None, dtype=object)


def _conformed(result: Any, spec: Spec, count: int) -> NDArray[Any]:
    """A body's result as an array of its own: it may have been one value, or the caller's own input."""
    dtype = np.float64 if isinstance(spec, Quantity) else object
    if count == 1 and isinstance(result, float | str):
        return np.array([result], dtype)
    array = np.asarray(result, dtype)
    if array.shape == (count,) and array.flags.writeable:
        return array
    return np.full(count, array, dtype)
