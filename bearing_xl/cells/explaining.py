"""The working of a call, as recorded while it ran."""

import math
from collections.abc import Callable, Iterator
from inspect import Parameter, Signature
from typing import Annotated, Any, TypeAlias, TypeVar

import numpy as np

from bearing_xl.cells.calling import MOST_RESULTS, bound
from bearing_xl.cells.helping import FunctionName
from bearing_xl.declare.api import (
    BearingError,
    Cause,
    ObjectArray,
    Table,
    Text,
    objects,
    shown,
    worksheet_function,
)
from bearing_xl.declare.argument import Argument, Supplied, is_blank
from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.outcome import RESULT, Outcome
from bearing_xl.declare.runner import Detail, evaluate
from bearing_xl.declare.specs import Quantity, Raw
from bearing_xl.declare.text import quoted

MOST_ENTRIES_SHOWN, MOST_PASSED = 50, 24
_Result = TypeVar("_Result")

Passed: TypeAlias = Annotated[Any, Raw("The function's arguments, in its own order")]
Line: TypeAlias = list[Any]


def _takes_a_call(body: Callable[..., _Result]) -> Callable[..., _Result]:
    """Declare the arguments arg1 to arg24 in place of a body's `**passed`."""
    names, kind = [f"arg{number}" for number in range(1, MOST_PASSED + 1)], Parameter.POSITIONAL_OR_KEYWORD
    parameters = [Parameter("name", kind), *(Parameter(name, kind, default=None) for name in names)]
    body.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    body.__annotations__ |= dict.fromkeys(names, Passed)
    return worksheet_function(source="The function's own calculation")(body)


def _given(function: Declaration, passed: dict[str, Any]) -> list[Any]:
    return bound(function, [passed[f"arg{number}"] for number in range(1, MOST_PASSED + 1)])


@_takes_a_call
def remarks(name: FunctionName, **passed: Any) -> Annotated[ObjectArray, Text("Empty if all is well")]:
    """Why a call fails, or its warnings, in one cell.

    Give the function's name in quotes, then the arguments of one case. A failure starts with its error, such
    as #NUM!. That a figure is a generic estimate is left to BRG_EXPLAIN and to the item "source".

    >>> remarks("BRG_L10H", 29_100, 3_200, 0)
    '#NUM! n is 0: it must be above 0 r/min'
    """
    outcome = evaluate(name, _given(name, passed), Detail.WARNINGS, 1)
    if fault := outcome.fault(0):
        return objects([f"{fault.code} {fault.text_of(0)}"])
    warnings = (each.text_of(0) for each in outcome.warnings if each.cause is not Cause.ESTIMATE)
    return objects(["; ".join(dict.fromkeys(warnings))])


@_takes_a_call
def explain(name: FunctionName, **passed: Any) -> Table:
    """The working of a call: equation, values put in, steps, result, warnings and source; or why it fails.

    Give the function's name in quotes, then the arguments of one case.

    >>> explain("BRG_L10H", 29_100, "3.2 kN", 650)["value"][2:5]
    [29100.0, 3200.0, 650.0]
    """
    given = _given(name, passed)
    outcome = evaluate(name, given, Detail.WORKING, MOST_RESULTS)
    if not outcome.size:
        raise BearingError("a range is empty")
    lines: list[Line] = [
        ["function", name.name, None, None, name.summary],
        *(["equation", None, None, None, paragraph] for paragraph in name.method),
        *(_one_case(name, given, outcome) if outcome.size == 1 else _many_cases(outcome)),
        ["source", None, None, None, name.source],
    ]
    return Table(["part", "name", "value", "unit", "note"], lines)


def _one_case(function: Declaration, given: list[Any], outcome: Outcome) -> Iterator[Line]:
    for argument, typed in zip(function.arguments, outcome.given or given, strict=True):
        if argument.name != ITEM:
            yield from _input(argument, typed, outcome)
    steps = [["step", step.name, _value(step.value), step.unit, step.how] for step in outcome.steps]
    yield from (step for place, step in enumerate(steps) if step[2] is not None and step not in steps[:place])
    warnings = dict.fromkeys(warning.text_of(0) for warning in outcome.warnings)
    if fault := outcome.fault(0):
        yield ["error", str(fault.code), None, None, fault.text_of(0)]
    else:
        yield from (line for line in _results(function, outcome) if line[2] not in warnings)
    for warning in warnings:
        yield ["warning", None, None, None, warning]


def _input(argument: Argument, typed: Any, outcome: Outcome) -> Iterator[Line]:
    if argument.name not in outcome.inputs:
        # The call failed before it ran, so all that can be shown is what was typed.
        if not is_blank(typed):
            yield ["input", argument.name, _value(typed), None, argument.meaning]
    elif outcome.inputs[argument.name] is not None:
        note = argument.meaning
        if isinstance(typed, Supplied):
            note += f" ({typed.whose})"
        elif is_blank(typed):
            note += " (default)"
        elif isinstance(typed, str) and isinstance(argument.spec, Quantity):
            note += f" (typed as {quoted(typed)})"
        yield ["input", argument.name, _value(outcome.inputs[argument.name]), argument.unit, note]


def _results(function: Declaration, outcome: Outcome) -> Iterator[Line]:
    if outcome.table is not None:
        yield ["result", None, float(len(outcome.table)), "rows", "A table"]
    for name, values in outcome.values.items():
        item = _value(outcome.item) if name == RESULT else name
        spec = function.result or function.items[item]
        if (value := _value(values)) is not None:
            yield ["result", item or function.name, value, spec.unit, spec.help]


def _many_cases(outcome: Outcome) -> Iterator[Line]:
    yield ["note", None, float(outcome.size), "cases", "For the working, give the arguments of one case."]
    for row in np.flatnonzero(outcome.failed)[:MOST_ENTRIES_SHOWN].tolist():
        if fault := outcome.fault(row):
            yield ["error", str(fault.code), row + 1.0, "case", fault.text_of(row)]
    for warning in outcome.warnings[:MOST_ENTRIES_SHOWN]:
        row, others = int(warning.rows[0]), len(warning.rows) - 1
        more = f" (and {others} more cases)" if others else ""
        yield ["warning", None, row + 1.0, "case", warning.text_of(row) + more]


def _value(value: Any) -> Any:
    """A number or text for one cell; the entries of a range are listed in it."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, list | np.ndarray):
        entries = [_value(entry) for entry in np.array(value, dtype=object).ravel()[: MOST_ENTRIES_SHOWN + 1]]
        if len(entries) == 1:
            return entries[0]
        texts = [shown(entry) if isinstance(entry, float) else str(entry or "") for entry in entries]
        return "; ".join(texts[:MOST_ENTRIES_SHOWN]) + ("; …" if len(texts) > MOST_ENTRIES_SHOWN else "")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else None if math.isnan(value) else "infinite"
    return None if value is None else str(value)
