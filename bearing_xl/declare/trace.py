"""Refusals, warnings and steps of working, which a function's body records as it runs."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from bearing_xl.declare.arrays import BoolArray, IndexArray, ObjectArray, never, objects
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.text import shown
from bearing_xl.declare.tracing import TRACER, array_of

_T = TypeVar("_T")
TextOfRow = Callable[[int], str]


class Remark(NamedTuple):
    """Something said of the rows in `mask`. It is put into words only when somebody asks."""

    mask: BoolArray
    text: TextOfRow
    code: CellError = CellError.NUM
    cause: Cause | None = None

    def among(self, rows: IndexArray, size: int) -> "Remark":
        """Said of `rows`, as a remark on all `size` rows."""
        if len(rows) == size:
            return self._replace(mask=self.mask & np.ones(size, dtype=np.bool_))
        mask = np.zeros(size, dtype=np.bool_)
        mask[rows] = self.mask
        return self._replace(mask=mask, text=lambda row: self.text(int(np.searchsorted(rows, row))))


class Step(NamedTuple):
    name: str
    value: Any
    unit: str
    how: str


class RowsRefused(BearingError):
    """Some rows cannot be calculated; the runner goes on with the others."""

    def __init__(self, *remarks: Remark) -> None:
        first = remarks[0]
        super().__init__(first.text(int(first.mask.argmax())), first.code, first.cause)
        self.remarks = remarks


@dataclass(slots=True)
class Trace:
    """Collects from one run of a body. A list is None when nobody will read it."""

    warnings: list[Remark] | None
    steps: list[Step] | None
    gaps: list[tuple[Collection[str], Remark]] = field(default_factory=list)
    # The one item of a record that will be read, if no other is.
    item: str | None = None


RUNNING: ContextVar[Trace | None] = ContextVar("running", default=None)


def require(
    condition: ArrayLike,
    message: str,
    code: CellError = CellError.NUM,
    cause: Cause | None = None,
    /,
    **values: Any,
) -> None:
    """Refuse the rows where `condition` is false. {name} in the message is that row's value."""
    holds, tracer = array_of(condition, np.bool_), TRACER.get()
    if tracer and tracer.follows([holds, *values.values()]):
        tracer.refuse(Remark(~holds, Wording(message, values, ()), code, cause))
    elif not holds.all():
        raise RowsRefused(Remark(np.asarray(~holds), Wording(message, values, holds.shape), code, cause))


def warn(condition: ArrayLike, message: str, cause: Cause | None = None, /, **values: Any) -> None:
    """Warn in the rows where `condition` is true; their result stands."""
    trace = RUNNING.get()
    if trace is not None and trace.warnings is not None:
        applies = array_of(condition, np.bool_)
        if not never(applies):
            trace.warnings.append(Remark(applies, Wording(message, values, applies.shape), cause=cause))


def refusal_of(error: BearingError, mask: BoolArray) -> Remark:
    reason = str(error)
    return Remark(mask, lambda _: reason, error.code, error.cause)


def explain_gap(items: Collection[str], remark: Remark) -> None:
    """Say why a record's `items` are NaN in some rows, and which error their cells show."""
    trace = RUNNING.get()
    if trace is not None and not never(remark.mask):
        trace.gaps.append((items, remark))


def step(name: str, value: _T, unit: str = "", how: str = "") -> _T:
    """Put an intermediate result into the working that BRG_EXPLAIN shows, and hand it back."""
    if tracer := TRACER.get():
        value = tracer.step(name, value, unit, how)
    trace = RUNNING.get()
    if trace is not None and trace.steps is not None:
        trace.steps.append(Step(name, value, unit, how))
    return value


def explaining() -> bool:
    """Whether steps are being recorded, for working that is costly to put into words."""
    trace = RUNNING.get()
    return trace is not None and trace.steps is not None


def is_wanted(item: str) -> bool:
    """Whether a record's item may be read, for one that is costly."""
    trace = RUNNING.get()
    return trace is None or trace.item in (None, item) or trace.warnings is not None


@contextmanager
def unrecorded() -> Iterator[None]:
    """For trials, whose steps and warnings are not those of the result."""
    token = RUNNING.set(Trace(None, None))
    try:
        yield
    finally:
        RUNNING.reset(token)


@contextmanager
def collected() -> Iterator[list[Remark]]:
    """The warnings given meanwhile, for a result that shows them. They go on to whoever listens, too."""
    outer, warnings = RUNNING.get() or Trace(None, None), list[Remark]()
    token = RUNNING.set(Trace(warnings, outer.steps, outer.gaps))
    try:
        yield warnings
    finally:
        RUNNING.reset(token)
    if outer.warnings is not None:
        outer.warnings += warnings


class _Shown(float):
    def __format__(self, spec: str) -> str:
        return format(float(self), spec) if spec else shown(self)


@dataclass(frozen=True, slots=True)
class Wording:
    """A message, and the values that go into its {names}: one for all rows, or an array of `shape`."""

    message: str
    values: dict[str, Any]
    shape: tuple[int, ...]

    def __call__(self, row: int) -> str:
        return self.of_rows(np.array([row]))[0] if self.values else self.message

    def of_rows(self, rows: IndexArray) -> list[str]:
        if not self.values:
            return [self.message] * len(rows)
        columns = (self._in_rows(value, rows) for value in self.values.values())
        # Rows with the same bearing often have the same figures, which are then put into words once.
        return list(map(cache(self._with), *columns) if len(rows) > 1 else map(self._with, *columns))

    def _with(self, *values: Any) -> str:
        shown_values = (_Shown(each) if isinstance(each, float) else each for each in values)
        return self.message.format_map(dict(zip(self.values, shown_values, strict=True)))

    def _in_rows(self, value: Any, rows: IndexArray) -> list[Any]:
        if not isinstance(value, np.ndarray) or value.size == 1:
            return [value.item() if isinstance(value, np.ndarray) else value] * len(rows)
        return list((np.broadcast_to(value, self.shape) if self.shape else value).ravel()[rows].tolist())


def joined(remarks: Sequence[Remark], size: int) -> ObjectArray:
    """For each row, the texts of the remarks that apply to it."""
    if size == 1 and (tracer := TRACER.get()):
        return array_of(tracer.joined(remarks))
    if size == 1:
        return objects(["; ".join(remark.text(0) for remark in remarks if remark.mask)])
    texts = np.full(size, "", dtype=object)
    is_empty = np.ones(size, dtype=np.bool_)
    for remark in remarks:
        rows = np.flatnonzero(remark.mask)
        if len(rows):
            text = remark.text
            said = objects(text.of_rows(rows) if isinstance(text, Wording) else map(text, rows.tolist()))
            later = ~is_empty[rows]
            said[later] = texts[rows[later]] + "; " + said[later]
            texts[rows], is_empty[rows] = said, False
    return texts
