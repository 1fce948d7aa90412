"""The value that a sheet will give each term, for the values that a copy stores."""

import math
import operator
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from bearing_xl.declare.errors import CellError
from bearing_xl.portable.tracer.terms import COMPARISONS, ENDLESS, FIGURE, Term, Value
from bearing_xl.workbook.values import as_shown, to_text


def _rounded(number: float, places: float) -> Decimal:
    return as_shown(number).scaleb(int(places)).to_integral_value(ROUND_HALF_UP).scaleb(-int(places))


def _compared(sign: str) -> Callable[[Any, Any], bool]:
    """Any text is greater than any number."""
    return lambda a, b: bool(COMPARISONS[sign]((type(a) is str, a), (type(b) is str, b)))


def _place_of(wanted: str, column: Any, _exactly: float) -> float | CellError:
    return column.values.index(wanted) + 1.0 if wanted in column.values else CellError.NA


_MATHEMATICS = "sqrt exp log10 sin cos tan asin acos atan cosh acosh radians degrees"
# These give an error where one of their parts is.
_PLAIN: dict[str, Callable[..., Any]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow},
    **{name.upper(): getattr(math, name) for name in _MATHEMATICS.split()},
    **{sign: _compared(sign) for sign in COMPARISONS},
    **{"ABS": abs, "LN": math.log, "MAX": max, "MIN": min, "NOT": operator.not_, "MATCH": _place_of},
    "SIGN": lambda x: float((x > 0) - (x < 0)),
    "INT": lambda x: float(math.floor(x)),
    "ATAN2": lambda x, y: math.atan2(y, x),
    "ROUND": lambda x, places: float(_rounded(x, places)),
    "FIXED": lambda x, places, _: f"{_rounded(x, places) + 0:.{int(places)}f}",
    "AND": lambda *conditions: all(conditions),
    "EXACT": lambda a, b: to_text(a) == to_text(b),
    "&": lambda *parts: "".join(map(to_text, parts)),
    "MID": lambda text, start, _: text[int(start) - 1 :],
    "UPPER": str.upper,
    "SUBSTITUTE": str.replace,
    "INDEX": lambda column, place: in_a_sheet(column.values[int(place) - 1]),
    "count": lambda column, sign, x: float((bisect_left if sign == "<" else bisect_right)(column.values, x)),
}
_SEEING_ERRORS: dict[str, Callable[..., Any]] = {
    "IF": lambda test, yes, no: test if isinstance(test, CellError) else yes if test else no,
    "IFNA": lambda value, otherwise: otherwise if value is CellError.NA else value,
    "IFERROR": lambda value, otherwise: otherwise if isinstance(value, CellError) else value,
    "ISNA": lambda value: value is CellError.NA,
    "ISERROR": lambda value: isinstance(value, CellError),
    "ISNUMBER": lambda value: type(value) is float,
    **dict.fromkeys(("same", "guard", FIGURE), lambda value, *_: value),
    "or what a blank means": lambda value, otherwise: otherwise if value == "" else value,
    "shown": lambda _guard, value, _label: value,
    # A range has its size at the time of the copy.
    **dict.fromkeys(("text with terms", "block"), lambda *_: True),
}


def in_a_sheet(constant: Value) -> Value:
    if isinstance(constant, float) and not math.isfinite(constant):
        return CellError.NA if constant != constant else math.copysign(ENDLESS, constant)
    return constant


def evaluate(ordered: Iterable[Term], values: dict[Term, list[Any]]) -> None:
    """Add each term's value in each case. A term stands after its parts, and the inputs are there already."""
    for term in ordered:
        if term not in values:
            parts = [values[each] if isinstance(each, Term) else [in_a_sheet(each)] for each in term.parts]
            count = max(map(len, parts))
            rows = zip(*(each * count if len(each) == 1 else each for each in parts), strict=True)
            if seeing := _SEEING_ERRORS.get(term.operation):
                values[term] = [seeing(*row) for row in rows]
            else:
                values[term] = [_applied(_PLAIN[term.operation], row) for row in rows]


def _applied(operation: Callable[..., Any], parts: tuple[Any, ...]) -> Any:
    for part in parts:
        if type(part) is CellError:
            return part
    try:
        value = operation(*parts)
    except ZeroDivisionError:
        return CellError.DIV0
    except (ValueError, ArithmeticError):
        return CellError.NUM
    except (TypeError, IndexError):
        return CellError.VALUE
    return CellError.NUM if type(value) is float and not math.isfinite(value) else value
