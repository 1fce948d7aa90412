"""What the helpers of a function's body do when they are given symbols: `declare.tracing.Tracer`."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from bearing_xl.declare.conditions import Options
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import CellError
from bearing_xl.declare.function import Tried
from bearing_xl.declare.outcome import RESULT
from bearing_xl.declare.trace import Remark, Trace
from bearing_xl.declare.tracing import TRACER
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.lookups import READ
from bearing_xl.portable.tracer.paths import Traced, TracedFault, current
from bearing_xl.portable.tracer.running import as_figure, read_symbol, traced, unless_faulty
from bearing_xl.portable.tracer.symbols import Symbols, as_array, taken, wrapped
from bearing_xl.portable.tracer.terms import Value
from bearing_xl.portable.tracer.wording import as_remark, as_traced, in_one_text
from bearing_xl.tables.published import Published


def run_on_symbols(declaration: Declaration, given: Sequence[Any]) -> Traced:
    token = TRACER.set(_Hooks())
    try:
        return traced(declaration, given)
    finally:
        TRACER.reset(token)


class _Hooks:
    array_of, picked, read = staticmethod(as_array), staticmethod(taken), staticmethod(read_symbol)

    def follows(self, value: Any) -> bool:
        parts = list(vars(value).values()) if isinstance(value, Options) else value
        return isinstance(parts, Symbols) or (
            isinstance(parts, list | tuple) and any(map(self.follows, parts))
        )

    def refuse(self, remark: Remark) -> None:
        current().faults.append(as_traced(remark))

    def step(self, name: str, value: Any, unit: str, how: str) -> Any:
        source = f"{how} ({current().source})" if how else current().source
        if _is_one_number(value):
            return as_figure(value, name, unit, how or source)
        for cell in value.cells.flat if isinstance(value, Symbols) else ():
            terms.labelled(cell, name, unit, source, name, is_working=True)
        return value

    def joined(self, remarks: Sequence[Remark]) -> Any:
        return wrapped(np.array([in_one_text(map(as_traced, remarks))], dtype=object))

    def call_within(self, trace: Trace, declaration: Declaration, given: list[Any]) -> Any:
        outcome = traced(declaration, given)
        current().faults += _faults(declaration, given, outcome)
        if trace.warnings is not None:
            trace.warnings += map(as_remark, outcome.warnings)
        return _result(
            declaration, given, lambda name: np.nan if outcome.values is None else outcome.values[name]
        )

    def tried(self, declaration: Declaration, given: list[Any]) -> Tried:
        outcome, is_sound, faults = traced(declaration, given), True, []
        outcome.faults = _faults(declaration, given, outcome)
        for fault in outcome.faults:
            faults.append(as_remark(fault._replace(where=terms.both(is_sound, fault.where))))
            is_sound = terms.both(is_sound, terms.negation(fault.where))
        warnings = [
            as_remark(each._replace(where=terms.both(is_sound, each.where))) for each in outcome.warnings
        ]
        result = _result(declaration, given, lambda name: unless_faulty(outcome, name, np.nan))
        return Tried(result, faults, warnings)

    def column(self, table: Published, name: str) -> None:
        READ.append((table, name))


def _is_one_number(value: Any) -> bool:
    is_plain = isinstance(value, float | int | np.ndarray) and np.asarray(value).dtype.kind in "fi"
    return is_plain and np.size(value) == 1 and bool(np.isfinite(value))


def _item(declaration: Declaration, given: list[Any]) -> Any:
    """The one that is asked for; None for all of a record."""
    if not declaration.items:
        return RESULT
    return declaration.arguments[declaration.item_place].read(given[declaration.item_place])


def _result(declaration: Declaration, given: list[Any], value_of: Callable[[str], Value]) -> Any:
    shape = max((each.shape for each in given if isinstance(each, Symbols | np.ndarray)), key=len, default=())

    def shaped(name: str) -> Any:
        return wrapped(np.full(() if declaration.reduces else shape, value_of(name), dtype=object))

    if (item := _item(declaration, given)) is not None:
        return shaped(item)
    return declaration.result_type(**{name: shaped(name) for name in declaration.items})


def _faults(declaration: Declaration, given: list[Any], outcome: Traced) -> list[TracedFault]:
    """With that of a single result which is not finite."""
    item = _item(declaration, given)
    if item is None or outcome.values is None:
        return outcome.faults
    value = outcome.values[item]
    lacking = terms.either(terms.missing(value), terms.endless(value))
    gaps = [
        gap._replace(where=terms.both(lacking, gap.where)) for items, gap in outcome.gaps if item in items
    ]
    text = f"{item} is not available for these inputs" if item else "these inputs give no finite result"
    found = [*gaps, TracedFault(lacking, lambda: text, CellError.NA if item else CellError.NUM)]
    return [*outcome.faults, *(each for each in found if each.where is not False)]
