"""The BRG_ functions."""

from collections.abc import Callable
from difflib import get_close_matches
from functools import cache
from typing import Any

from bearing_xl import cells
from bearing_xl.declare.argument import is_blank
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area
from bearing_xl.workbook.batches import Batches
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.formulas.syntax import Call
from bearing_xl.workbook.values import Doubt, Failure, Grid, Operand, Value, plain, simplified

# An error keeps its origin, and TRUE is worded as such, only in a call of its own.
_ORDINARY = frozenset({float, str, type(None)})


@cache
def _by_name() -> dict[str, Declaration]:
    return {function.name: function for function in cells.functions()}


@cache
def _gives_a_value_a_row(function: Declaration) -> bool:
    return not (function.reduces or function.gives_table or function.passes_a_call)


def call_bearing_function(
    evaluator: Evaluator,
    call: Call,
    mode: Mode,
    check: Callable[[Declaration, list[Operand]], None] | None = None,
) -> Value:
    """`check` may refuse the call before any work is done."""
    if (function := _by_name().get(call.name)) is None:
        hint = "".join(f"; did you mean {name}?" for name in get_close_matches(call.name, _by_name(), 1, 0.8))
        raise Doubt(f"the function {call.name} is unknown here{hint}")
    mode = mode.for_range
    operands = [evaluator.argument(node, mode) for node in call.arguments]
    if last_row := evaluator.store.last_row(operands):
        operands = [evaluator.store.cut(each, last_row) for each in operands]
    if check:
        check(function, operands)
    if evaluator.batches and _can_be_batched(evaluator, evaluator.batches, function, operands):
        return evaluator.batches.result(evaluator.site, function, tuple(operands))
    arguments = [evaluator.store.value(operand) for operand in operands]
    reply = cells.call(call.name, [as_argument(value) for value in arguments])

    def failure(code: CellError, row: int, column: int) -> Failure:
        # An error that only passes through keeps the reason it came with.
        passed_on = (value for value in arguments if isinstance(value, Failure) and value.code is code)
        return next(passed_on, None) or Failure(code, reply.reason(row, column))

    grid: Grid = [
        [
            failure(cell, row, column) if isinstance(cell, CellError) else cell
            for column, cell in enumerate(line)
        ]
        for row, line in enumerate(reply.rows)
    ]
    return simplified(grid)


def _can_be_batched(
    evaluator: Evaluator, batches: Batches, function: Declaration, operands: list[Operand]
) -> bool:
    """Whether the call gives one value, and gives it alike as a row of a range."""
    if not _gives_a_value_a_row(function) or len(operands) > len(function.arguments):
        return False
    if function.items and (len(operands) <= function.item_place or is_blank(operands[function.item_place])):
        return False
    if _ORDINARY.issuperset(map(type, operands)):
        return True
    for argument, operand in zip(function.arguments, operands, strict=False):
        if type(operand) in _ORDINARY:
            continue
        if not (isinstance(operand, Area) and argument.spec.takes_whole([[None] * operand.width])):
            return False
        if not batches.shares(operand):
            batches.share(operand, as_argument(evaluator.store.value(operand)))
    return True


def as_argument(value: Value) -> Any:
    return [[plain(cell) for cell in row] for row in value] if isinstance(value, list) else plain(value)
