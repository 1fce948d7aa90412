"""Conditions and tests. A branch that is not taken is not calculated, so it raises no doubt."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.formulas.operators import compare
from bearing_xl.workbook.formulas.syntax import Call, Constant, Name, Node, Skipped
from bearing_xl.workbook.functions.signature import check_count, define, form
from bearing_xl.workbook.values import (
    Doubt,
    Failed,
    Failure,
    Operand,
    Scalar,
    checked,
    elementwise,
    to_number,
    to_truth,
)

Choice = Callable[[Callable[[int], Scalar]], int]
"""Gives the number of the argument to return, from the values of those arguments that it asks for."""


class _ArrayMet(Exception):
    pass


def _branch(evaluator: Evaluator, arguments: Sequence[Node], mode: Mode, choose: Choice) -> Operand:
    mode = mode.unforced
    nodes = [Constant(0.0) if isinstance(node, Skipped) else node for node in arguments]
    operands: dict[int, Operand] = {}

    def operand(index: int) -> Operand:
        if index not in operands:
            operands[index] = evaluator.operand(nodes[index], mode)
        return operands[index]

    def single(index: int) -> Scalar:
        operands[index] = value = evaluator.value_of(operand(index), mode)
        if isinstance(value, list):
            raise _ArrayMet
        return value

    try:
        return operand(choose(single))
    except _ArrayMet:
        values = [evaluator.value_of(operand(index), mode) for index in range(len(nodes))]
        return elementwise(lambda *each: each[choose(each.__getitem__)], values)


@form("IF")
def _if(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 2, 3)
    arguments = (*call.arguments, Constant(False))[:3]
    return _branch(evaluator, arguments, mode, lambda value: 1 if to_truth(value(0)) else 2)


@form("IFS")
def _ifs(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 2, step=2)

    def choose(value: Callable[[int], Scalar]) -> int:
        for index in range(0, len(call.arguments), 2):
            if to_truth(value(index)):
                return index + 1
        raise Failed(CellError.NA, "none of the conditions of IFS holds")

    return _branch(evaluator, call.arguments, mode, choose)


@form("SWITCH")
def _switch(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 3)
    last = len(call.arguments) - 1

    def choose(value: Callable[[int], Scalar]) -> int:
        for index in range(1, last, 2):
            if compare(value(0), value(index), for_equality=True) == 0:
                return index + 1
        if last % 2 == 0:
            raise Failed(CellError.NA, "none of the cases of SWITCH matches")
        return last

    return _branch(evaluator, call.arguments, mode, choose)


@form("CHOOSE")
def _choose(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 2)

    def choose(value: Callable[[int], Scalar]) -> int:
        if not 1 <= (index := int(to_number(value(0)))) < len(call.arguments):
            raise Failed(CellError.VALUE, f"CHOOSE has no choice number {index}")
        return index

    return _branch(evaluator, call.arguments, mode, choose)


@form("IFERROR IFNA")
def _if_error(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 2, 2)
    caught = _TESTS["ISNA" if call.name == "IFNA" else "ISERROR"]
    return _branch(evaluator, call.arguments, mode, lambda value: 1 if caught(value(0)) else 0)


@form("LET")
def _let(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 3, step=2)
    inner = replace(evaluator, variables=dict(evaluator.variables))
    for name, node in zip(call.arguments[:-1:2], call.arguments[1::2], strict=True):
        if not isinstance(name, Name):
            raise Doubt("LET needs a name before each value")
        inner.variables[name.name.lower()] = inner.operand(node, mode.for_range)
    return inner.operand(call.arguments[-1], mode)


def _truths(evaluator: Evaluator, operands: Sequence[Operand]) -> list[bool]:
    truths = []
    for operand in operands:
        if isinstance(operand, Area | list):
            values = map(checked, evaluator.store.flat(operand))
            truths += [bool(value) for value in values if isinstance(value, float | bool)]
        elif isinstance(operand, str):
            raise Doubt("spreadsheet programs differ on text given to AND, OR and XOR")
        else:
            truths.append(to_truth(operand))
    if not truths:
        raise Failed(CellError.VALUE, "there is no truth value to combine")
    return truths


_TESTS: dict[str, Callable[[Scalar], bool]] = {
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: isinstance(value, Failure),
    "ISERR": lambda value: isinstance(value, Failure) and value.code is not CellError.NA,
    "ISNA": lambda value: isinstance(value, Failure) and value.code is CellError.NA,
    "ISLOGICAL": lambda value: isinstance(value, bool),
    "ISNUMBER": lambda value: isinstance(value, float),
    "ISTEXT": lambda value: isinstance(value, str),
    "ISNONTEXT": lambda value: not isinstance(value, str),
}
_ERROR_NUMBERS = dict(zip(CellError, (1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 9.0, 14.0), strict=True))

for _name, _test in _TESTS.items():
    define(_name, "e", lambda _, value, test=_test: test(value))
define("AND", "m|m*", lambda evaluator, *operands: all(_truths(evaluator, operands)))
define("OR", "m|m*", lambda evaluator, *operands: any(_truths(evaluator, operands)))
define("XOR", "m|m*", lambda evaluator, *operands: sum(_truths(evaluator, operands)) % 2 == 1)
define("NOT", "b", lambda _, truth: not truth)
define("TRUE", "", lambda _: True)
define("FALSE", "", lambda _: False)
define("NA", "", lambda _: Failure(CellError.NA, "the formula calls NA()"))
define(
    "ERROR.TYPE",
    "e",
    lambda _, value: (
        _ERROR_NUMBERS[value.code]
        if isinstance(value, Failure)
        else Failure(CellError.NA, "ERROR.TYPE was given no error")
    ),
)
