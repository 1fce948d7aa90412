"""Formulas as a graph, in which equal parts are one. What is known already is calculated at once.

NaN is #N/A, and only that is caught where NumPy would pass over a NaN. Any other error, such as a division by
zero, spreads to the result: the copy may give an error where Python gives a number, but never another number.
A number that is NaN under some condition is kept as IF(condition, NaN, equation), so that the equations stand
clear of their guards.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, NamedTuple, TypeAlias
from weakref import WeakValueDictionary

import numpy as np

from bearing_xl.declare.errors import CellError

NUMBER, TRUTH, TEXT = "number", "truth", "text"
# A sheet has no infinity. A table's open end is written as the first, and no result may pass the second.
ENDLESS, LARGEST = 1e300, 1e290
FIGURE = "figure"
# A longer calculation on fixed figures is an iteration, and only its result is kept.
_DEEPEST_KNOWN = 12


class Untraceable(Exception):
    """The body does something that formulas cannot, such as an iteration."""


@dataclass(frozen=True)
class LookupColumn:
    """Figures that formulas look up. Those with one `table` stand side by side."""

    values: tuple[Any, ...]
    table: str = ""
    heading: str = ""


class Label(NamedTuple):
    """`symbol` stands for it in equations. With `is_working`, a function shows it as a step or a result."""

    name: str
    unit: str = ""
    source: str = ""
    symbol: str = ""
    is_working: bool = False
    # Shown in place of an equation that would tell a reader nothing.
    in_words: str = ""


@dataclass(eq=False, repr=False)
class Term:
    """`operation` is an operator or function of a sheet, or one of the few names that `layout` knows."""

    operation: str
    parts: tuple[Any, ...]
    kind: str
    may_be_nan: bool = False
    may_be_endless: bool = False
    may_be_negative: bool = True
    label: Label | None = None
    # Its value, if it follows from fixed figures alone; and the operations since the last that has a name.
    known: float | None = None
    depth: int = 0

    @cached_property
    def inner(self) -> list["Term"]:
        return [each for each in self.parts if isinstance(each, Term)]


# A term, or a number, text, truth value or error that is known.
Value: TypeAlias = Any
_made: WeakValueDictionary[tuple[Any, ...], Term] = WeakValueDictionary()
OPERATIONS: dict[str, Callable[..., Any]] = {
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power},
    **{"ABS": np.abs, "SQRT": np.sqrt, "EXP": np.exp, "LN": np.log, "LOG10": np.log10, "SIGN": np.sign},
    **{"SIN": np.sin, "COS": np.cos, "TAN": np.tan, "ASIN": np.arcsin, "ACOS": np.arccos, "ATAN": np.arctan},
    **{"COSH": np.cosh, "ACOSH": np.arccosh, "RADIANS": np.radians, "DEGREES": np.degrees, "INT": np.floor},
    **{"MAX": np.maximum, "MIN": np.minimum, "ATAN2": lambda x, y: np.arctan2(y, x)},
    "ROUND": lambda x, digits: np.round(x, int(digits)),
}
FUNCTION_OF = {
    function.__name__: name for name, function in OPERATIONS.items() if isinstance(function, np.ufunc)
}
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


def plain(value: Any) -> Value:
    """A NumPy or Python value as one of the four kinds that are known; None is NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    if value is None:
        return math.nan
    if isinstance(value, Term | bool | str):
        return value
    if isinstance(value, int | float):
        return float(value)
    raise Untraceable(f"it works on a {type(value).__name__}")


def is_nan(value: Value) -> bool:
    return isinstance(value, float) and value != value


def kind_of(value: Value) -> str:
    if isinstance(value, Term):
        return value.kind
    return TRUTH if isinstance(value, bool) else TEXT if type(value) is str else NUMBER


def _may(value: Value, flag: str) -> bool:
    if isinstance(value, Term):
        return bool(getattr(value, flag))
    if isinstance(value, LookupColumn):
        return any(_may(each, flag) for each in value.values)
    if not isinstance(value, float):
        return False
    return (
        value != value
        if flag == "may_be_nan"
        else math.isinf(value)
        if flag == "may_be_endless"
        else value < 0
    )


def term(
    operation: str, *parts: Any, kind: str = NUMBER, like: Iterable[Any] | None = None, **flags: bool
) -> Term:
    """It may be NaN or endless if one of those that it is `like` may; they are its parts unless given."""
    key = (operation, *(each if isinstance(each, Term | LookupColumn) else repr(each) for each in parts))
    if (found := _made.get(key)) is None:
        sources = list(parts if like is None else like)
        inherited = {
            flag: any(_may(each, flag) for each in sources) for flag in ("may_be_nan", "may_be_endless")
        }
        found = _made[key] = Term(operation, parts, kind, **(inherited | flags))  # type: ignore[arg-type]
    return found


def figure(value: float, name: str, unit: str, source: str) -> Value:
    """A fixed number that keeps its name in the equations."""
    if not math.isfinite(value):
        return value
    found = term(FIGURE, value, name, source, may_be_negative=value < 0)
    found.known, found.label = value, Label(name, unit, source, name)
    return found


def known(value: Value) -> Value:
    """The number, where a term follows from fixed figures alone."""
    return value.known if isinstance(value, Term) and value.known is not None else value


def labelled(
    value: Value,
    name: str,
    unit: str = "",
    source: str = "",
    symbol: str = "",
    *,
    is_working: bool = False,
    in_words: str = "",
) -> Value:
    """The name goes to the equation, and not to the guard around it."""
    own = apart(value)[1]
    while isinstance(own, Term) and own.operation == "same":
        own = own.parts[0]
    # BRG_CONVERT calls any number "value", so a better name takes its place.
    if isinstance(own, Term) and (own.label is None or own.label.name == "value"):
        own.label, own.depth = Label(name, unit, source, symbol, is_working, in_words), 0
    return value


def apart(value: Value) -> tuple[Value, Value]:
    """When it is NaN by a guard, and what it is otherwise."""
    if isinstance(value, Term) and value.operation == "IF" and is_nan(value.parts[1]):
        return value.parts[0], value.parts[2]
    return False, value


def _unless(is_lacking: Value, value: Value) -> Value:
    if not isinstance(is_lacking, Term) or is_nan(value):
        return math.nan if is_lacking else value
    negative = _may(value, "may_be_negative")
    return term(
        "IF",
        is_lacking,
        math.nan,
        value,
        kind=kind_of(value),
        like=(math.nan, value),
        may_be_negative=negative,
    )


def calculated(operation: str, *parts: Value) -> Value:
    parts = tuple(map(as_number, parts))
    if any(map(is_nan, parts)):
        return math.nan
    if not any(isinstance(known(each), Term) for each in parts):
        return _of_figures(operation, parts)
    lacking, equations = zip(*map(apart, parts), strict=True)
    is_lacking, result = apart(_of_numbers(operation, equations))
    return _unless(any_of([*lacking, is_lacking]), result)


def _of_figures(operation: str, parts: tuple[Value, ...]) -> Value:
    with np.errstate(all="ignore"):
        value = float(OPERATIONS[operation](*map(known, parts)))
    depths = [each.depth for each in parts if isinstance(each, Term)]
    is_sound = all(map(math.isfinite, (value, *map(known, parts))))
    if not depths or max(depths) >= _DEEPEST_KNOWN or not is_sound:
        return value
    if operation in ("MAX", "MIN", "ABS", "ROUND") and value in map(known, parts):
        return next(each for each in parts if known(each) == value)
    result = _of_numbers(operation, parts)
    if isinstance(result, Term) and result.known is None:
        result.known, result.depth, result.may_be_negative = value, max(depths) + 1, value < 0
    return result


def _of_numbers(operation: str, parts: tuple[Value, ...]) -> Value:
    first, last = parts[0], parts[-1]
    if last == {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}.get(operation):
        return first
    if first == {"+": 0, "*": 1}.get(operation):
        return last
    if (
        operation == "*"
        and 0 in (first, last)
        and not any(_may(e, "may_be_nan") or _may(e, "may_be_endless") for e in parts)
    ):
        return 0.0
    if (
        operation == "+"
        and isinstance(first, Term)
        and first.operation == "-"
        and first.parts[1] == last == 1
    ):
        return first.parts[0]
    signs = [_may(each, "may_be_negative") for each in parts]
    negative = (
        any(signs) if operation in ("+", "*", "/", "MIN", "INT", "ROUND", "RADIANS", "DEGREES") else True
    )
    if operation in ("ABS", "SQRT", "EXP", "MAX", "^"):
        negative = all(signs) if operation == "MAX" else operation == "^" and signs[0] and last != 2
    result = term(operation, *parts, may_be_negative=negative)
    if operation == "^" and signs[0] and not (isinstance(known(last), float) and known(last).is_integer()):
        # Some programs take a root of a negative number, where NumPy gives NaN.
        return _unless(compared("<", first, 0.0), result)
    return result


def as_number(value: Value) -> Value:
    return choice(value, 1.0, 0.0) if kind_of(value) == TRUTH else value


def as_truth(value: Value) -> Value:
    return value if kind_of(value) == TRUTH else negation(compared("=", value, 0.0))


def compared(sign: str, left: Value, right: Value) -> Value:
    if is_nan(left) or is_nan(right):
        return False
    if not isinstance(known(left), Term) and not isinstance(known(right), Term):
        return bool(COMPARISONS[sign](known(left), known(right)))
    (lacks_left, left), (lacks_right, right) = apart(left), apart(right)
    if lacks_left is not False or lacks_right is not False:
        return both(negation(either(lacks_left, lacks_right)), compared(sign, left, right))
    if sign == "<" and right == 0 and not _may(left, "may_be_negative"):
        return False
    if kind_of(left) == TEXT:
        found = term("EXACT", left, right, kind=TRUTH, like=())
    else:
        found = term(sign, as_number(left), as_number(right), kind=TRUTH, like=())
    is_sure = not (_may(left, "may_be_nan") or _may(right, "may_be_nan"))
    return found if is_sure else term("IFNA", found, False, kind=TRUTH)


def choice(condition: Value, yes: Value, no: Value) -> Value:
    condition = as_truth(condition)
    if not isinstance(condition, Term):
        return yes if condition else no
    if condition.operation == "NOT":
        return choice(condition.parts[0], no, yes)
    if yes is no or (not isinstance(yes, Term) and repr(yes) == repr(no)):
        return yes
    if isinstance(yes, bool) and isinstance(no, bool):
        return condition if yes else negation(condition)
    if yes is condition or no is condition:
        return choice(condition, True if yes is condition else yes, False if no is condition else no)
    (lacks_yes, own_yes), (lacks_no, own_no) = (
        (True, each) if is_nan(each) else apart(each) for each in (yes, no)
    )
    is_number = all(kind_of(each) == NUMBER and not isinstance(each, CellError) for each in (yes, no))
    if is_number and (lacks_yes is not False or lacks_no is not False):
        equation = (
            own_no
            if lacks_yes is True
            else own_yes
            if lacks_no is True
            else choice(condition, own_yes, own_no)
        )
        return _unless(choice(condition, lacks_yes, lacks_no), equation)
    kinds = [kind_of(each) for each in (yes, no) if not is_nan(each) and not isinstance(each, CellError)] or [
        NUMBER
    ]
    negative = _may(yes, "may_be_negative") or _may(no, "may_be_negative")
    return term("IF", condition, yes, no, kind=kinds[0], like=(yes, no), may_be_negative=negative)


def negation(value: Value) -> Value:
    if not isinstance(value := as_truth(value), Term):
        return not value
    return value.parts[0] if value.operation == "NOT" else term("NOT", value, kind=TRUTH)


def both(first: Value, second: Value) -> Value:
    """As IF, which leaves the second alone where the first decides."""
    return as_truth(first) if first is second else choice(first, as_truth(second), False)


def either(first: Value, second: Value) -> Value:
    if isinstance(second, Term) and _is_among(second, first):
        return as_truth(first)
    return choice(first, True, as_truth(second))


def _is_among(condition: Term, conditions: Value) -> bool:
    while isinstance(conditions, Term) and conditions.operation == "IF" and conditions.parts[1] is True:
        if condition in (conditions, conditions.parts[2]):
            return True
        conditions = conditions.parts[0]
    return condition is conditions


def any_of(values: Iterable[Value]) -> Value:
    return reduce(either, values, False)


def missing(value: Value) -> Value:
    is_lacking, own = apart(value)
    may_be = isinstance(own, Term) and own.may_be_nan
    return either(is_lacking, term("ISNA", own, kind=TRUTH, like=()) if may_be else is_nan(own))


def endless(value: Value) -> Value:
    return _may(value, "may_be_endless") and compared(">", calculated("ABS", value), LARGEST)


def surely(value: Value, *, is_positive: bool = False) -> Value:
    """The same value, past a check that it is a number."""
    value = apart(value)[1]
    if not isinstance(value, Term) or not (value.may_be_nan or (is_positive and value.may_be_negative)):
        return value
    negative = value.may_be_negative and not is_positive
    return term("same", value, negative, kind=value.kind, like=(), may_be_negative=negative)


def looked_up(column: LookupColumn, place: Value, index: str = "") -> Value:
    """`place` counts from 0."""
    if not isinstance(known(place), Term):
        return column.values[int(known(place))]
    is_lacking, place = apart(place)
    if len(set(map(repr, column.values))) == 1:
        return column.values[0]
    kind = next((kind_of(each) for each in column.values if not is_nan(each)), NUMBER)
    negative, position = _may(column, "may_be_negative"), calculated("+", place, 1.0)
    found = term("INDEX", column, position, kind=kind, may_be_negative=negative)
    if column.heading:
        labelled(
            found,
            f"{column.heading}, from the table",
            "",
            column.table,
            column.heading.partition(" [")[0] + index,
        )
    return _unless(is_lacking, found)


def count_below(column: LookupColumn, value: Value, sign: str = "<") -> Value:
    if not isinstance(known(value), Term):
        return float(np.searchsorted(column.values, known(value), "left" if sign == "<" else "right"))
    is_lacking, value = apart(value)
    rows = term("count", column, sign, value, like=[value], may_be_negative=False)
    return _unless(is_lacking, labelled(rows, "Rows of the table below that value", "", column.table, "k"))


def concatenated(parts: Iterable[Value]) -> Value:
    merged: list[Value] = []
    for part in parts:
        if merged and type(part) is str and type(merged[-1]) is str:
            merged[-1] += part
        elif isinstance(part, Term) or part:
            merged.append(part)
    return term("&", *merged, kind=TEXT) if len(merged) > 1 else merged[0] if merged else ""


def words_of(value: Value) -> Iterator[str]:
    """The texts that a choice or a look-up can give."""
    if type(value) is str:
        yield value
    elif isinstance(value, Term) and value.operation in ("IF", "same", "INDEX", "IFNA"):
        for part in (
            value.parts[0].values if value.operation == "INDEX" else value.parts[value.operation == "IF" :]
        ):
            yield from words_of(part)
