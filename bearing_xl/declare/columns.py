"""An argument's value as an array, read for many rows at once."""

import sys
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.arrays import BoolArray, FloatArray, IndexArray, distinct, objects
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.specs import Quantity, Text
from bearing_xl.declare.trace import Remark
from bearing_xl.declare.tracing import array_of

SINGLE_TYPES = frozenset({float, int, str, bool, type(None), CellError})
_NUMBER_TYPES = frozenset({float, int, np.float64})
_Refusal = tuple[CellError, Cause]


@cache
def is_single(kind: type) -> bool:
    """Whether a value of this type is surely one plain value."""
    return kind in SINGLE_TYPES or hasattr(kind, "argument_spec")


def as_array(name: str, value: Any) -> Any:
    """A range, list, Series or array as a NumPy array; anything else as a plain single value."""
    if type(value) in SINGLE_TYPES:
        return value
    if isinstance(value, list | tuple | range):
        return _from_nested(name, list(value))
    if hasattr(value, "magnitude"):
        raise BearingError(f'{name} carries a unit of its own; give a bare number, or text such as "3.2 kN"')
    if not hasattr(value, "__array__"):
        return _plain(value)
    if type(value).__name__ == "MaskedArray":
        value = value.astype(object).filled(np.nan)
    array = np.asarray(value)
    if array.dtype.kind in "mM":
        raise BearingError(f"{name} holds dates or durations; give numbers")
    if array.ndim == 0:
        return _plain(array.item())
    if array.dtype.kind in "fiu":
        return array.astype(np.float64, copy=False)
    return _from_flat(array.ravel().tolist()).reshape(array.shape)


def _plain(value: Any) -> Any:
    if type(value) in SINGLE_TYPES:
        return value
    if isinstance(value, np.generic):
        return value.item()
    pandas = sys.modules.get("pandas")
    return np.nan if pandas and value is pandas.NA else value


def _from_nested(name: str, rows: list[Any]) -> NDArray[Any]:
    if not rows or not isinstance(rows[0], list | tuple | np.ndarray):
        return _from_flat(rows)
    try:
        (width,) = set(map(len, rows))
    except (TypeError, ValueError):
        raise BearingError(f"{name} has rows of different lengths") from None
    return _from_flat(list(chain.from_iterable(rows))).reshape(len(rows), width)


def _from_flat(values: list[Any]) -> NDArray[Any]:
    types = set(map(type, values))
    if types <= _NUMBER_TYPES:
        try:
            return np.array(values, dtype=np.float64)
        except OverflowError:
            return objects(values)
    if types <= SINGLE_TYPES - {bool}:
        return objects(values)
    return objects(map(_as_key, values))


def _as_key(value: Any) -> Any:
    """Cells are read once for each different value: so TRUE must differ from 1, and all must hash."""
    value = _plain(value)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    return repr(value) if isinstance(value, list | tuple | dict | set | np.ndarray) else value


@dataclass
class ArgumentColumn:
    """A read argument, flat over all rows. Rows with the same `keys` can share a run of the body."""

    values: NDArray[Any]
    keys: IndexArray | None = None
    faults: list[Remark] = field(default_factory=list)


def read_column(argument: Argument, given: NDArray[Any], shape: tuple[int, ...]) -> ArgumentColumn:
    """Read `given` and spread it over `shape`."""

    def spread(array: NDArray[Any]) -> NDArray[Any]:
        return np.broadcast_to(array, shape).reshape(-1)

    def reason(row: int) -> str:
        try:
            argument.read(_plain(np.broadcast_to(given, shape).flat[row]))
        except BearingError as error:
            return str(error)
        raise AssertionError(f"{argument.name} was refused in a range but is accepted alone")

    if isinstance(argument.spec, Quantity):
        values, refused = _read_numbers(argument, argument.spec, given)
        may_be_omitted = not argument.required and argument.when_blank is None
        keys = np.isnan(values).astype(np.intp) if may_be_omitted else None
    else:
        read, places, refused = _read_distinct(argument, given)
        values = objects(read)[places]
        keyed = [value is None for value in read] if isinstance(argument.spec, Text) else read
        keys = distinct(objects(keyed))[1][places]
    varies = keys is not None and keys.size > 0 and bool((keys != keys.flat[0]).any())
    faults = [Remark(spread(mask), reason, *why) for why, mask in refused.items()]
    return ArgumentColumn(spread(values), spread(keys) if varies and keys is not None else None, faults)


def _read_distinct(
    argument: Argument, given: NDArray[Any]
) -> tuple[list[Any], IndexArray, dict[_Refusal, BoolArray]]:
    different, places = distinct(given)
    read: list[Any] = []
    refused: dict[_Refusal, list[int]] = {}
    for place, value in enumerate(different):
        try:
            read.append(argument.read(value))
        except BearingError as error:
            read.append(None)
            refused.setdefault((error.code, error.cause), []).append(place)
    return read, places, {why: np.isin(places, bad) for why, bad in refused.items()}


def _read_numbers(
    argument: Argument, quantity: Quantity, given: NDArray[Any]
) -> tuple[FloatArray, dict[_Refusal, BoolArray]]:
    numbers = given
    if given.dtype == object:
        floats = [value if type(value) is float else np.nan for value in given.ravel().tolist()]
        numbers = np.array(floats, dtype=np.float64).reshape(given.shape)
    numbers = quantity.scaled(numbers)
    outside = quantity.outside(numbers)
    if outside is None:
        return numbers, {}
    # Only what is not a plain number is read one value at a time.
    other = np.isnan(numbers)
    refused = {(CellError.NUM, Cause.OUT_OF_RANGE): outside & ~other}
    others = given[other] if given.dtype == object else objects([np.nan])
    read, places, refused_others = _read_distinct(argument, others)
    numbers = numbers.copy()
    numbers[other] = np.array(read, dtype=np.float64)[places]
    for why, mask in refused_others.items():
        refused.setdefault(why, np.zeros(given.shape, dtype=np.bool_))[other] = mask
    return numbers, {why: mask for why, mask in refused.items() if mask.any()}


def read_reduced(arguments: list[Argument], given: list[Any]) -> dict[str, Any]:
    """The ranges that a function reduces, as flat arrays of one length, without the rows that are blank."""
    cells = [value.ravel().tolist() if isinstance(value, np.ndarray) else [value] for value in given]
    ranges = {a.name: v for a, v in zip(arguments, given, strict=True) if np.size(v) != 1}
    if len({tuple(n for n in np.shape(value) if n != 1) for value in ranges.values()}) > 1:
        sizes = ", ".join(f"{name} {'×'.join(map(str, value.shape))}" for name, value in ranges.items())
        raise BearingError(f"the ranges must have the same size: {sizes}")
    count = next(iter(ranges.values())).size if ranges else 1
    full = [(a, column) for a, column in zip(arguments, cells, strict=True) if len(column) == count]
    deciding = [column for a, column in full if isinstance(a.spec, Quantity)] or [c for _, c in full]
    rows = [row for row, values in enumerate(zip(*deciding, strict=True)) if not all(map(is_blank, values))]
    if not rows:
        raise BearingError(f"{arguments[0].name} is empty; it needs at least one value")
    return {
        argument.name: _read_each(argument, column, rows)
        for argument, column in zip(arguments, cells, strict=True)
    }


def _read_each(argument: Argument, cells: list[Any], rows: list[int]) -> NDArray[Any] | None:
    read = []
    for row in rows:
        try:
            read.append(argument.read(cells[row if len(cells) > 1 else 0]))
        except BearingError as error:
            where = f" (entry {row + 1})" if len(cells) > 1 else ""
            raise error.within("", where) from None
    missing = [row for row, value in zip(rows, read, strict=True) if value is None]
    if len(missing) == len(rows):
        return None
    if missing:
        raise BearingError(
            f"{argument.name} is blank in entry {missing[0] + 1}; fill it in all entries or none"
        )
    return array_of(read, np.float64) if isinstance(argument.spec, Quantity) else objects(read)
