"""The decorator that declares a function, and the Python face that it gives it."""

import functools
import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.outcome import RESULT, Outcome
from bearing_xl.declare.runner import Detail, evaluate
from bearing_xl.declare.trace import RUNNING, Remark, RowsRefused, Step, Trace
from bearing_xl.declare.tracing import TRACER

_Result = TypeVar("_Result")

DECLARED: dict[str, Declaration] = {}


def worksheet_function(
    *, source: str, item_after: str = ""
) -> Callable[[Callable[..., _Result]], Callable[..., _Result]]:
    """Declare a formula on arrays as the cell function BRG_<NAME> and as a checked Python function.

    A record's `item` follows the required arguments, or else the one that `item_after` names.
    """

    def declare(body: Callable[..., _Result]) -> Callable[..., _Result]:
        declaration = Declaration(body, source, item_after)
        earlier = DECLARED.setdefault(declaration.name, declaration)
        if earlier.body.__module__ != body.__module__:
            raise TypeError(f"{declaration.name} is declared in {earlier.body.__module__} already")

        @functools.wraps(body)
        def function(*positional: Any, **named: Any) -> Any:
            given = declaration.bind(positional, named)
            trace, tracer = RUNNING.get(), TRACER.get()
            if trace is None:
                return _call(declaration, given)
            if tracer and tracer.follows(given):
                return tracer.call_within(trace, declaration, given)
            return _call_within(trace, declaration, given)

        function.declaration = declaration  # type: ignore[attr-defined]
        declaration.function = function
        return function

    return declare


def declaration_of(function: Callable[..., Any]) -> Declaration:
    declaration: Declaration = function.declaration  # type: ignore[attr-defined]
    return declaration


def attempt(function: Callable[..., Any], /, *positional: Any, **named: Any) -> Outcome:
    """Call a declared function for results, faults and warnings by row, with no exception for a bad row."""
    declaration = declaration_of(function)
    trace = RUNNING.get()
    steps = None if trace is None else trace.steps
    outcome = evaluate(
        declaration, declaration.bind(positional, named), Detail.WARNINGS if steps is None else Detail.WORKING
    )
    if steps is not None and not outcome.faults:
        steps += _working(declaration, outcome)
    return outcome


class Tried(NamedTuple):
    result: Any
    faults: list[Remark]
    warnings: list[Remark]


def tried(function: Callable[..., Any], /, *positional: Any, **named: Any) -> Tried:
    """As `attempt`, for one value a row, with what is said as masks over the caller's own rows."""
    if (tracer := TRACER.get()) and tracer.follows([*positional, *named.values()]):
        declaration = declaration_of(function)
        return tracer.tried(declaration, declaration.bind(positional, named))
    # Single values take a much shorter way through the runner.
    single = [
        each.item() if isinstance(each, np.generic | np.ndarray) and each.size == 1 else each
        for each in positional
    ]
    outcome = attempt(function, *single, **named)
    return Tried(
        outcome.result if outcome.shape else outcome.result[0],
        list(map(outcome.as_remark, outcome.faults)),
        list(map(outcome.as_remark, outcome.warnings)),
    )


def _call(declaration: Declaration, given: list[Any]) -> Any:
    index = _shared_index(declaration, given)
    outcome = evaluate(declaration, given)
    if outcome.faults:
        fault = min(outcome.faults, key=lambda fault: int(fault.rows[0]))
        row = int(fault.rows[0])
        raise BearingError(fault.text_of(row) + _position(outcome, row, index), fault.code, fault.cause)
    return _python_result(declaration, outcome, index)


def _call_within(trace: Trace, declaration: Declaration, given: list[Any]) -> Any:
    """A call from another function's body: faults, warnings and working go on to that function."""
    detail = Detail((trace.warnings is not None) + (trace.steps is not None))
    outcome = evaluate(declaration, given, detail)
    if outcome.faults:
        raise RowsRefused(*map(outcome.as_remark, outcome.faults))
    if trace.warnings is not None:
        trace.warnings += map(outcome.as_remark, outcome.warnings)
    if trace.steps is not None:
        trace.steps += _working(declaration, outcome)
    return _python_result(declaration, outcome, None)


def _working(declaration: Declaration, outcome: Outcome) -> list[Step]:
    steps = list(outcome.steps)
    how = f"{declaration.name}: {declaration.method[0] if declaration.method else declaration.summary}"
    if declaration.result is not None:
        steps.append(Step(declaration.result.help, outcome.result, declaration.result.unit, how))
    return steps


def _shared_index(declaration: Declaration, given: Sequence[Any]) -> Any:
    # If pandas was never imported, nothing given is a Series.
    pandas = sys.modules.get("pandas")
    if pandas is None:
        return None
    series = [
        (a, v) for a, v in zip(declaration.arguments, given, strict=True) if isinstance(v, pandas.Series)
    ]
    first: dict[bool, tuple[str, Any]] = {}
    for argument, value in series:
        name, index = first.setdefault(argument.reduced, (argument.name, value.index))
        if not value.index.equals(index):
            raise BearingError(
                f"{name} and {argument.name} are Series with different indexes; align them first"
            )
    return first[False][1] if False in first else None


def _position(outcome: Outcome, row: int, index: Any) -> str:
    if not outcome.shape:
        return ""
    if len(outcome.shape) > 1:
        return f" (at position {tuple(map(int, np.unravel_index(row, outcome.shape)))})"
    labelled = index is not None and len(index) == outcome.size
    return f" (at position {row}, index {index[row]})" if labelled else f" (at position {row})"


def _python_result(declaration: Declaration, outcome: Outcome, index: Any) -> Any:
    def shaped(values: NDArray[Any], name: str) -> Any:
        if not outcome.shape:
            return values.item()
        if index is not None and outcome.shape == (len(index),):
            return sys.modules["pandas"].Series(values, index=index, name=name, copy=False)
        return values.reshape(outcome.shape)

    if declaration.gives_table:
        return outcome.table
    if RESULT in outcome.values:
        name = outcome.item if isinstance(outcome.item, str) else ITEM if declaration.items else None
        return shaped(outcome.result, name or declaration.python_name)
    return declaration.result_type(**{name: shaped(values, name) for name, values in outcome.values.items()})
