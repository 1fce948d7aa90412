"""The array types that calculations pass around, and the few operations on them that NumPy lacks."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

FloatArray: TypeAlias = NDArray[np.float64]
BoolArray: TypeAlias = NDArray[np.bool_]
IndexArray: TypeAlias = NDArray[np.intp]
ObjectArray: TypeAlias = NDArray[Any]

_SINGLE_TRUTHS = (np.bool_, bool)


def objects(values: Iterable[Any]) -> ObjectArray:
    """A flat array of the values as they are: NumPy would turn mixed numbers and text into text."""
    return np.fromiter(values, dtype=object)


def distinct(values: ObjectArray) -> tuple[list[Any], IndexArray]:
    """The different values in order of appearance, and for each element the place of its own."""
    places: dict[Any, int] = defaultdict(count().__next__)
    place_of_element = np.fromiter(map(places.__getitem__, values.ravel().tolist()), np.intp, values.size)
    return list(places), place_of_element.reshape(values.shape)


def rows_by_key(keys: IndexArray) -> list[IndexArray]:
    """The positions that share a key, one array a key."""
    if not keys.size:
        return []
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)


def exceeds(value: FloatArray, limit: FloatArray | float) -> BoolArray:
    """Whether `value` is above a limit of 0 or more, by more than rounding can explain."""
    return value > limit * (1 + 1e-12)


def is_unknown(value: Any) -> BoolArray:
    """As `np.isnan`, and much quicker for a single number."""
    unknown: BoolArray = np.bool_(value != value) if isinstance(value, float) else np.isnan(value)  # type: ignore[assignment]
    return unknown


def where(condition: Any, yes: Any, no: Any) -> NDArray[Any]:
    """As `np.where`, and much quicker for a single condition."""
    if type(condition) not in _SINGLE_TRUTHS:
        picked: NDArray[Any] = np.where(condition, yes, no)
        return picked
    chosen = yes if condition else no
    one: NDArray[Any] = np.float64(chosen) if type(chosen) in (float, int) else chosen  # type: ignore[assignment]
    return one


def never(mask: Any) -> bool:
    """Whether the mask is known to hold in no row, so that work on its rows can be spared."""
    if type(mask) in _SINGLE_TRUTHS:
        return not mask
    return isinstance(mask, np.ndarray) and not np.count_nonzero(mask)
