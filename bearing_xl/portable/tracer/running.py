"""The runner for symbols: where `declare.runner` drops a bad row, this notes the condition and goes on."""

import re
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from bearing_xl.declare.argument import Argument, Supplied
from bearing_xl.declare.arrays import objects
from bearing_xl.declare.columns import read_reduced
from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.outcome import RESULT
from bearing_xl.declare.results import Table
from bearing_xl.declare.specs import Quantity, Text
from bearing_xl.declare.trace import RUNNING, RowsRefused, Trace, require
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.paths import Traced, TracedFault, current, decided, explored
from bearing_xl.portable.tracer.symbols import NO_FORMULA, Symbols, cells_of, wrapped
from bearing_xl.portable.tracer.terms import Untraceable, Value, choice
from bearing_xl.portable.tracer.wording import as_traced


def read_symbol(argument: Argument, given: Symbols) -> Any:
    """As `Argument.read`: the checks of its valid range become conditions."""
    spec, value, name = argument.spec, given.cells.item(), argument.name
    if not isinstance(spec, Quantity):
        raise Untraceable(f"its word {name} depends on a number")
    if argument.required:
        require(~wrapped(terms.missing(value)), f"{name} is missing; {argument.wanted}", CellError.VALUE)
    elif argument.when_blank is not None:
        value = choice(terms.missing(value), argument.when_blank, value)
    elif decided(terms.missing(value)):
        return None
    number = spec.scaled(Symbols(terms.surely(value)))  # type: ignore[arg-type]
    limits = (
        (np.greater, spec.above),
        (np.greater_equal, spec.at_least),
        (np.less, spec.below),
        (np.less_equal, spec.at_most),
    )
    holds = [test(number, limit) for test, limit in limits if limit is not None] + [np.isfinite(number)]
    inside = reduce(np.logical_and, holds + [number == np.floor(number)] * spec.whole)
    require(inside, f"{name} is {{value:.12g}}: it must be {spec.allowed or 'a finite number'}", value=number)
    return Symbols(terms.surely(cells_of(number).item(), is_positive=spec.open_range[0] > -1e-300))


def traced(declaration: Declaration, given: Sequence[Any]) -> Traced:
    """All items of one case. A table's values are by (row, column), with its header as row 0."""

    def run() -> Traced:
        trace, faults = Trace([], None), current().faults
        token = RUNNING.set(trace)
        try:
            with np.errstate(all="ignore"):
                values = _values(declaration, declaration.body(**_inputs(declaration, given)))
        except RowsRefused as refusal:
            return Traced(None, [*faults, *map(as_traced, refusal.remarks)])
        except BearingError as error:
            reason = str(error)
            return Traced(None, [*faults, TracedFault(True, lambda: reason, error.code, error.cause)])
        except (TypeError, AttributeError, IndexError, ValueError) as error:
            raise Untraceable(NO_FORMULA) from error
        finally:
            RUNNING.reset(token)
        gaps = [(items, as_traced(gap)) for items, gap in trace.gaps]
        return Traced(values, faults, list(map(as_traced, trace.warnings or ())), gaps)

    outcome = explored(run, declaration.source)
    if outcome.values and not declaration.gives_table:
        _name_results(declaration, outcome.values)
    outcome.faults = [each for each in outcome.faults if each.where is not False]
    return outcome


def _inputs(declaration: Declaration, given: Sequence[Any]) -> dict[str, Any]:
    values = {
        argument: value
        for argument, value in zip(declaration.arguments, declaration.prepared(list(given)), strict=True)
        if argument.name != ITEM
    }
    reduced = {argument: _entries(values.pop(argument)) for argument in list(values) if argument.reduced}
    inputs = read_reduced(list(reduced), list(reduced.values())) if reduced else {}
    for argument, value in values.items():
        if isinstance(value, Symbols | np.ndarray | np.generic):
            if value.size != 1:
                raise Untraceable("it works on several cases at once")
            value = value if isinstance(value, Symbols) else value.item()
        read = argument.read(value)
        if isinstance(read, Symbols):
            read = read.reshape(1)
        elif type(read) is float and value is None and read in (0, 1):
            # Such a default leaves the equation as it is.
            read = np.array([read])
        elif type(read) is float and isinstance(argument.spec, Quantity):
            whose = value.whose if isinstance(value, Supplied) else "default" if value is None else "as typed"
            read = as_figure(np.array([read]), argument.name, argument.unit, f"{argument.meaning}: {whose}")
        elif read is not None and isinstance(argument.spec, Text):
            read = objects([read])
        inputs[argument.name] = read
    return inputs


def as_figure(number: Any, name: str, unit: str, source: str) -> Any:
    named = terms.figure(float(np.ravel(number)[0]), name, unit, source)
    return wrapped(np.full(np.shape(number), named, dtype=object))


def _entries(value: Any) -> Any:
    if isinstance(value, list):
        return objects(cell for row in value for cell in row).reshape(len(value), -1)
    return objects(value) if isinstance(value, Symbols) and value.ndim else value


def _values(declaration: Declaration, result: Any) -> dict[Any, Value]:
    if isinstance(result, Table):
        if not result.is_form:
            raise Untraceable("it gives a table whose rows depend on the numbers")
        rows = enumerate([result.header, *result.rows])
        return {
            (row, column): cells_of(cell).item() for row, cells in rows for column, cell in enumerate(cells)
        }
    specs = declaration.items if declaration.result is None else {RESULT: declaration.result}
    return {name: cells_of(getattr(result, name) if name else result).item() for name in specs}


def _name_results(declaration: Declaration, values: dict[Any, Value]) -> None:
    how = f"{declaration.method[0] if declaration.method else declaration.summary} ({declaration.source})"
    for name, value in values.items():
        spec = declaration.result or declaration.items[name]
        terms.labelled(value, spec.help, spec.unit, how, name or _symbol_in(spec.help), is_working=True)


def _symbol_in(help: str) -> str:
    """Such as L10h in "Basic rating life L10h"."""
    words = re.split("[,;:=]", help)[0].split()[1:]
    return next((word for word in words if not (word.isascii() and word.isalpha() and word.islower())), "")


def unless_faulty(outcome: Traced, name: Any, shown: Any = None) -> Value:
    """An item, or else the error of its first fault; or `shown` for any fault."""
    value = np.nan if outcome.values is None else outcome.values[name]
    for fault in reversed(outcome.faults):
        value = choice(fault.where, fault.code if shown is None else shown, value)
    return value


def as_cell(outcome: Traced, name: Any) -> Value:
    """What a cell shows: a result that is not finite is an error, as in `Outcome.gaps_in`."""
    if outcome.values is None:
        return unless_faulty(outcome, name)
    value = outcome.values[name]
    is_lacking = terms.either(terms.missing(value), terms.endless(value))
    lacking: Value = (
        ""
        if isinstance(name, tuple)
        else CellError.NUM
        if name == RESULT and terms.kind_of(value) != terms.TEXT
        else CellError.NA
    )
    for items, gap in reversed(outcome.gaps):
        lacking = choice(gap.where, gap.code, lacking) if name in items else lacking
    if lacking is not CellError.NA or terms.endless(value) is not False:
        value = choice(is_lacking, lacking, value)
    return unless_faulty(Traced({name: terms.as_number(value)}, outcome.faults), name)
