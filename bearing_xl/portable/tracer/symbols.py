"""An array of terms that NumPy takes for one of its own, through its dispatch protocols."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from bearing_xl.declare.arrays import ObjectArray
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.lookups import column_of, interpolated
from bearing_xl.portable.tracer.paths import decided
from bearing_xl.portable.tracer.terms import (
    TRUTH,
    Term,
    Untraceable,
    Value,
    calculated,
    choice,
    compared,
    missing,
)

NO_FORMULA = "it searches or counts in a way that no formula can follow"


def _or_other(operation: str, first: Value, second: Value) -> Value:
    return choice(
        missing(first), second, choice(missing(second), first, calculated(operation, first, second))
    )


def _angle(y: Value, x: Value) -> Value:
    return choice(terms.both(compared("=", x, 0.0), compared("=", y, 0.0)), 0.0, calculated("ATAN2", x, y))


def _cube_root(x: Value) -> Value:
    return calculated("*", calculated("SIGN", x), calculated("^", calculated("ABS", x), 1 / 3))


_SIGNS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">=", "equal": "="}
_ELEMENTWISE: dict[str, Callable[..., Value]] = {
    **{name: partial(calculated, operation) for name, operation in terms.FUNCTION_OF.items()},
    **{name: partial(compared, sign) for name, sign in _SIGNS.items()},
    **dict.fromkeys(("bitwise_and", "logical_and"), terms.both),
    **dict.fromkeys(("bitwise_or", "logical_or"), terms.either),
    **dict.fromkeys(("invert", "logical_not"), terms.negation),
    "not_equal": lambda a, b: terms.negation(compared("=", a, b)),
    "negative": lambda x: calculated("*", -1.0, x),
    "ceil": lambda x: calculated("*", -1.0, calculated("INT", calculated("*", -1.0, x))),
    "log1p": lambda x: calculated("LN", calculated("+", 1.0, x)),
    "hypot": lambda a, b: calculated(
        "SQRT", calculated("+", calculated("^", a, 2.0), calculated("^", b, 2.0))
    ),
    "cbrt": _cube_root,
    "arctan2": _angle,
    "fmin": partial(_or_other, "MIN"),
    "fmax": partial(_or_other, "MAX"),
    "isnan": missing,
    "isinf": terms.endless,
    "isfinite": lambda x: terms.negation(terms.either(missing(x), terms.endless(x))),
}


class Symbols(NDArrayOperatorsMixin):
    def __init__(self, cells: Any) -> None:
        self.cells: ObjectArray = cells_of(cells)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **_: Any) -> Any:
        """A result is always new, so that `a += b` binds a to it."""
        if method != "__call__" or ufunc.__name__ not in _ELEMENTWISE:
            return getattr(ufunc, method)(*_as_numbers(inputs, f"it uses {ufunc.__name__}"))
        return each(_ELEMENTWISE[ufunc.__name__], *inputs)

    def __array_function__(self, function: Any, _types: Any, arguments: Any, named: Any) -> Any:
        if function.__name__ not in _FUNCTIONS:
            return function(*_as_numbers(arguments, f"it uses {function.__name__}"), **named)
        return _FUNCTIONS[function.__name__](*arguments, **named)

    def __array__(self, *_: Any, **__: Any) -> Any:
        """A mask that selects from an ordinary array makes the body branch."""
        if any(terms.kind_of(cell) != TRUTH for cell in self.cells.flat):
            return np.asarray(_as_numbers(self, NO_FORMULA))
        return np.array(list(map(decided, self.cells.flat)), dtype=np.bool_).reshape(self.shape)

    def __bool__(self) -> bool:
        return decided(self.cells.item())

    def __format__(self, spec: str) -> str:
        return format(float(self), spec)

    def __float__(self) -> float:
        return float(np.asarray(self).item())

    def __int__(self) -> int:
        return int(float(self))

    def __getattr__(self, name: str) -> Any:
        """Fixed figures can do all else that an array can."""
        if name.startswith("_") or not hasattr(np.ndarray, name):
            raise AttributeError(name)
        return getattr(_as_numbers(self, NO_FORMULA), name)

    def __getitem__(self, index: Any) -> Any:
        return wrapped(self.cells[index])

    def __len__(self) -> int:
        return len(self.cells)

    def __iter__(self) -> Iterator[Any]:
        return map(wrapped, self.cells)

    shape = property(lambda self: self.cells.shape)
    size = property(lambda self: self.cells.size)
    ndim = property(lambda self: self.cells.ndim)
    dtype = property(
        lambda self: np.dtype(
            {"number": float, "truth": bool, "text": object}[terms.kind_of(self.cells.flat[0])]
        )
    )

    def _reduced(self, operation: Callable[[Value, Value], Value], axis: int | None = None) -> Any:
        rows = self.cells.ravel() if axis is None else np.moveaxis(self.cells, axis, 0)
        return reduce(partial(each, operation), map(wrapped, rows))

    def sum(self, axis: int | None = None) -> Any:
        return self._reduced(_ELEMENTWISE["add"], axis) + 0

    def min(self, axis: int | None = None) -> Any:
        return self._reduced(_ELEMENTWISE["minimum"], axis)

    def max(self, axis: int | None = None) -> Any:
        return self._reduced(_ELEMENTWISE["maximum"], axis)

    def any(self, axis: int | None = None) -> Any:
        return each(terms.as_truth, self._reduced(terms.either, axis))

    def all(self, axis: int | None = None) -> Any:
        return each(terms.as_truth, self._reduced(terms.both, axis))

    def astype(self, dtype: Any) -> Any:
        return as_array(self, dtype)

    def reshape(self, *shape: Any) -> "Symbols":
        return Symbols(self.cells.reshape(*shape))


def _as_numbers(value: Any, otherwise: str) -> Any:
    if isinstance(value, list | tuple):
        return type(value)(_as_numbers(part, otherwise) for part in value)
    numbers = each(terms.known, value) if isinstance(value, Symbols) else value
    if isinstance(numbers, Symbols):
        raise Untraceable(otherwise)
    return numbers


def has_symbols(value: Any) -> bool:
    return isinstance(value, Symbols) or (isinstance(value, list | tuple) and any(map(has_symbols, value)))


def cells_of(value: Any) -> ObjectArray:
    if isinstance(value, Symbols):
        return value.cells
    if has_symbols(value):
        return np.stack(np.broadcast_arrays(*map(cells_of, value)))
    given = np.asarray(value, dtype=object)
    return np.fromiter(map(terms.plain, given.flat), dtype=object, count=given.size).reshape(given.shape)


def wrapped(cells: Any) -> Any:
    """Symbols; or an ordinary array, if all of it is known."""
    cells = cells_of(cells)
    if any(isinstance(cell, Term) for cell in cells.flat):
        return Symbols(cells)
    kinds = {terms.kind_of(cell) for cell in cells.flat}
    known = cells if "text" in kinds else cells.astype(np.bool_ if kinds == {TRUTH} else np.float64)
    return known[()]


def each(operation: Callable[..., Value], *arrays: Any) -> Any:
    spread = np.broadcast_arrays(*map(cells_of, arrays))
    results = map(operation, *(array.flat for array in spread))
    return wrapped(np.fromiter(results, dtype=object, count=spread[0].size).reshape(spread[0].shape))


def as_array(value: Any, dtype: Any = None) -> Any:
    if dtype in (bool, np.bool_):
        return each(terms.as_truth, value)
    return wrapped(cells_of(value)) if dtype in (None, object) else each(terms.as_number, value)


def taken(values: Any, places: Any, name: str = "") -> Any:
    return each(partial(terms.looked_up, column_of(cells_of(values), name)), places)


def _counted(values: Any, wanted: Any, side: str = "left") -> Any:
    column = column_of(cells_of(values))
    places = each(lambda value: terms.count_below(column, value, "<" if side == "left" else "<="), wanted)
    return places if isinstance(places, Symbols) else places.astype(np.intp)


def _selected(conditions: list[Any], results: list[Any], otherwise: Any = 0) -> Any:
    for condition, result in zip(conditions[::-1], results[::-1], strict=True):
        otherwise = each(choice, condition, result, otherwise)
    return otherwise


def _like(fill: Any) -> Callable[..., Any]:
    return lambda array, value=fill: np.full(array.shape, value, dtype=np.float64)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "where": partial(each, choice),
    "select": _selected,
    "round": lambda x, digits=0: each(partial(calculated, "ROUND"), x, digits),
    "clip": lambda x, low, high: np.minimum(np.maximum(x, low), high),
    "choose": lambda places, values: taken(values, places, "Words"),
    "searchsorted": _counted,
    "interp": lambda x, xs, ys, *ends: each(partial(interpolated, cells_of(xs), cells_of(ys)), x, *ends),
    "polyval": lambda factors, x: reduce(lambda total, factor: total * x + factor, factors),
    "average": lambda x, weights: (x * weights).sum() / weights.sum(),
    "diff": lambda x, axis=0: x[1:] - x[:-1] if axis == 0 else NotImplemented,
    "isin": lambda x, values: reduce(np.logical_or, (x == value for value in values)),
    "any": lambda x: x.any(),
    "zeros_like": _like(0.0),
    "ones_like": _like(1.0),
    "full_like": _like(None),
    "broadcast_arrays": lambda *arrays: list(map(wrapped, np.broadcast_arrays(*map(cells_of, arrays)))),
    "broadcast_to": lambda x, shape: Symbols(np.broadcast_to(x.cells, shape)),
    "atleast_1d": lambda x: Symbols(np.atleast_1d(x.cells)),
    **{name: partial(lambda name, x: getattr(x, name), name) for name in ("size", "shape", "ndim")},
}
