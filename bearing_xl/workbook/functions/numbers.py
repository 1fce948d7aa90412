"""Mathematics, statistics and dates."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area
from bearing_xl.workbook.formulas.evaluator import Evaluator
from bearing_xl.workbook.formulas.operators import BINARY, last_sum
from bearing_xl.workbook.formulas.syntax import Call, Node, Operation
from bearing_xl.workbook.functions.delegated import delegate
from bearing_xl.workbook.functions.positions import as_area, shape
from bearing_xl.workbook.functions.signature import define, function
from bearing_xl.workbook.values import Doubt, Failed, Grid, Operand, as_shown, checked, finite, to_number

_PERHAPS_ROUNDING = 1e-6
_LARGEST_FOR_GAMMALN = 2.55e305
_MOST_POISSON_TERMS = 10_000
_FIRST_SURE_DATE, _LAST_DATE = 61, 2_958_465
_SUBTOTALS = (
    "AVERAGE",
    "COUNT",
    "COUNTA",
    "MAX",
    "MIN",
    "PRODUCT",
    "STDEV.S",
    "STDEV.P",
    "SUM",
    "VAR.S",
    "VAR.P",
)


def _direct_as_numbers(_: Evaluator, operands: Sequence[Operand]) -> list[Operand]:
    """SUM("5") counts the text, though it passes over text in a range."""
    return [operand if isinstance(operand, Area | list) else to_number(operand) for operand in operands]


def _countable(operand: Operand) -> Operand:
    try:
        return operand if isinstance(operand, Area | list) else to_number(operand)
    except Failed:
        return [[None], [None]]


def _numbers_in(evaluator: Evaluator, operands: Sequence[Operand]) -> Grid:
    values = (
        value for each in _direct_as_numbers(evaluator, operands) for value in evaluator.store.flat(each)
    )
    return [[value] for value in map(checked, values) if isinstance(value, float)] or [[None], [None]]


def _first_as_numbers(evaluator: Evaluator, arguments: Sequence[Operand]) -> list[Operand]:
    return [_numbers_in(evaluator, arguments[:1]), *arguments[1:]]


def _ranked(evaluator: Evaluator, arguments: Sequence[Any]) -> list[Operand]:
    if not arguments[1].is_integer():
        raise Doubt("spreadsheet programs differ on LARGE and SMALL with a fractional rank")
    return _first_as_numbers(evaluator, arguments)


def _pairs(evaluator: Evaluator, arguments: Sequence[Operand]) -> list[Operand]:
    """The last two arguments, without the pairs that are not both numbers."""
    if math.prod(shape(arguments[-2])) != math.prod(shape(arguments[-1])):
        raise Failed(CellError.NA, "the two ranges are not of the same size")
    first, second = (
        [checked(each) for row in evaluator.store.grid(side) for each in row] for side in arguments[-2:]
    )
    pairs = [
        pair for pair in zip(first, second, strict=True) if all(isinstance(each, float) for each in pair)
    ]
    if len(pairs) < 2:
        raise Failed(CellError.DIV0, "there are fewer than two pairs of numbers")
    return [*arguments[:-2], [[pair[0]] for pair in pairs], [[pair[1]] for pair in pairs]]


@function("SUM", "m|m*")
def _sum(evaluator: Evaluator, *operands: Operand) -> Operand:
    total = evaluator.engine.call("SUM", _direct_as_numbers(evaluator, operands))
    if isinstance(total, float) and 0 < abs(total) < _PERHAPS_ROUNDING:
        # Excel ends a SUM as it ends a formula, so a test for SUM(...)=0 holds there.
        *terms, last = (to_number(term) for (term,) in _numbers_in(evaluator, operands))
        return last_sum(reduce(operator.add, terms, 0.0), last)
    return total


@function("SUMPRODUCT", "a|a*")
def _sum_of_products(evaluator: Evaluator, *factors: Operand) -> Operand:
    if len(set(map(shape, factors))) > 1:
        raise Failed(CellError.VALUE, "the ranges of SUMPRODUCT are not of the same size")
    columns = [[checked(each) for row in evaluator.store.grid(factor) for each in row] for factor in factors]
    terms = zip(*columns, strict=True)
    return finite(
        sum((math.prod(each if isinstance(each, float) else 0.0 for each in term) for term in terms), 0.0)
    )


def _calls_subtotal(node: Node) -> bool:
    if isinstance(node, Call):
        return node.name in ("SUBTOTAL", "AGGREGATE") or any(map(_calls_subtotal, node.arguments))
    return isinstance(node, Operation) and any(map(_calls_subtotal, node.operands))


@function("SUBTOTAL", "Nr|r*")
def _subtotal(evaluator: Evaluator, code: float, *ranges: Operand) -> Operand:
    skips_hidden, choice = divmod(int(code), 100)
    if skips_hidden not in (0, 1) or not 1 <= choice <= len(_SUBTOTALS):
        raise Failed(CellError.VALUE, f"SUBTOTAL has no function number {code:g}")
    values: Grid = [[None], [None]]
    for area in (evaluator.store.used(as_area(each)) for each in ranges):
        sheet = evaluator.book.sheets[area.sheet]
        for (row, column), value in zip(area.positions(), evaluator.store.flat(area), strict=False):
            if row in sheet.hidden_rows and not skips_hidden:
                raise Doubt("the file does not say whether a filter hid the rows under this SUBTOTAL")
            formula = sheet.formulas.get((row, column))
            if row not in sheet.hidden_rows and not (formula and _calls_subtotal(formula.tree)):
                values.append([value])
    name = _SUBTOTALS[choice - 1]
    return evaluator.engine.call(
        name, [values if name.startswith("COUNT") else _numbers_in(evaluator, [values])]
    )


def _stepped(rounding: Callable[[Any], int], number: float, step: float) -> float:
    """By 15 digits, so that 0.3 counts as three steps of 0.1."""
    steps = finite(number / step) if step else 0.0
    return finite(rounding(as_shown(steps) if abs(steps) < 1e14 else steps) * step)


@function("CEILING", "nn")
def _ceiling(_: Evaluator, number: float, step: float) -> Operand:
    if number > 0 > step:
        raise Failed(CellError.NUM, "a positive number cannot be rounded to a negative step")
    return _stepped(math.ceil, number, step)


@function("FLOOR", "nn")
def _floor(_: Evaluator, number: float, step: float) -> Operand:
    if number > 0 > step or (number and not step):
        raise Failed(CellError.NUM if step else CellError.DIV0, f"FLOOR cannot round to a step of {step:g}")
    return _stepped(math.floor, number, step)


def _to_step(
    rounding: Callable[[Any], int],
    _: Evaluator,
    number: float,
    step: float | None = None,
    mirror: float | None = None,
) -> float:
    sign = -1 if mirror and number < 0 else 1
    return sign * _stepped(rounding, sign * number, 1.0 if step is None else abs(step)) + 0.0


@function("MROUND", "XX")
def _nearest_multiple(_: Evaluator, number: float, step: float) -> Operand:
    if number * step < 0:
        raise Failed(CellError.NUM, "MROUND needs a number and a multiple of the same sign")
    if step and not step.is_integer() and float(as_shown(finite(number / step))) % 1 == 0.5:
        raise Doubt("Excel leaves open how MROUND rounds a midpoint to a decimal multiple")
    return _stepped(lambda steps: math.floor(float(steps) + 0.5), number, step)


def _not_negative(_: Evaluator, arguments: Sequence[Any]) -> Sequence[Operand]:
    if arguments[0] < 0:
        raise Doubt("GAMMA is not calculated for a negative number")
    return arguments


@function("LOG", "n|n")
def _logarithm(evaluator: Evaluator, number: float, *base: float) -> Operand:
    if number > 0 and base == (1,):
        raise Failed(CellError.DIV0, "no logarithm has the base 1")
    return evaluator.engine.call("LOG", [number, *base])


@function("GAMMALN", "n")
def _log_gamma(_: Evaluator, number: float) -> Operand:
    # formualizer's is not 0 at 1 and 2.
    if not 0 < number < _LARGEST_FOR_GAMMALN:
        raise Failed(CellError.NUM, "GAMMALN has no result for this number")
    return finite(math.lgamma(number))


def _poisson(_: Evaluator, count: float, mean: float, is_cumulative: bool) -> Operand:
    if count < 0 or mean < 0:
        raise Failed(CellError.NUM, "POISSON takes no negative number")
    if not mean:
        return float(is_cumulative or count < 1)
    # Further terms are too small to count.
    last = min(int(count), int(2 * mean) + 200) if is_cumulative else int(count)
    if is_cumulative and last > _MOST_POISSON_TERMS:
        raise Doubt(f"POISSON is summed over at most {_MOST_POISSON_TERMS:,} events")
    counts = range(0 if is_cumulative else last, last + 1)
    return min(math.fsum(math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in counts), 1.0)


define("POISSON", "nnb", _poisson)
define("POISSON.DIST", "nnb", _poisson)


def sure_date(evaluator: Evaluator, serial: float) -> float:
    if evaluator.book.dates_from_1904 or not _FIRST_SURE_DATE <= serial <= _LAST_DATE:
        raise Doubt("dates are calculated only from March 1900 to 9999, in the 1900 date system")
    return serial


def _dates(evaluator: Evaluator, arguments: Sequence[Any]) -> list[Operand]:
    return [sure_date(evaluator, arguments[0]), *arguments[1:]]


@function("DATE", "nnn")
def _date(evaluator: Evaluator, *parts: float) -> Operand:
    serial = evaluator.engine.call("DATE", parts)
    # The month must exist before the days are counted from it.
    years = parts[0], parts[0] + (parts[1] - 1) // 12
    is_regular = all(1900 < year <= 9999 for year in years) and all(part.is_integer() for part in parts)
    return sure_date(evaluator, serial if is_regular and isinstance(serial, float) else 0)


define("POWER", "nn", lambda _, base, exponent: BINARY["^"](base, exponent))
define("INT", "n", lambda _, number: _stepped(math.floor, number, 1.0))
define("CEILING.MATH", "n?nn", partial(_to_step, math.ceil))
define("FLOOR.MATH", "n?nn", partial(_to_step, math.floor))
define(
    "TRUNC", "n|n", lambda evaluator, number, digits=0.0: evaluator.engine.call("ROUNDDOWN", [number, digits])
)

delegate("PI", "")
delegate("GAMMA", "n", _not_negative)
delegate("ABS SIGN SQRT EXP LN LOG10 FACT EVEN ODD DEGREES RADIANS NORM.S.INV", "n")
delegate("SIN COS TAN ASIN ACOS ATAN SINH COSH TANH ASINH ACOSH ATANH", "n")
delegate("ISEVEN ISODD", "X")
delegate("ATAN2 MOD COMBIN ROUND ROUNDUP ROUNDDOWN", "nn")
delegate("QUOTIENT", "XX")
delegate("NORM.S.DIST", "nb")
delegate("NORM.INV", "nnn")
delegate("NORM.DIST WEIBULL.DIST", "nnnb")
delegate("AVERAGE MIN MAX", "m|m*", _direct_as_numbers)
delegate("COUNT", "m|m*", lambda _, operands: list(map(_countable, operands)))
delegate("COUNTA", "m|m*", lambda _, operands: [0.0 if each is None else each for each in operands])
delegate(
    "PRODUCT SUMSQ MEDIAN GEOMEAN HARMEAN STDEV STDEV.S STDEVP STDEV.P VAR VAR.S VARP VAR.P",
    "m|m*",
    lambda evaluator, operands: [_numbers_in(evaluator, operands)],
)
delegate("LARGE SMALL", "rn", _ranked)
delegate("PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC", "rn", _first_as_numbers)
delegate("SLOPE INTERCEPT CORREL RSQ", "aa", _pairs)
delegate("FORECAST FORECAST.LINEAR", "naa", _pairs)
delegate("YEAR MONTH DAY", "n", _dates)
delegate("WEEKDAY", "n|n", _dates)
delegate("EDATE EOMONTH", "XX", _dates)
