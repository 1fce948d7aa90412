"""The figures that a copy's formulas hold as constants, listed so that a checker sees where they are from."""

from collections.abc import Iterator, Sequence

from bearing_xl import cells
from bearing_xl.catalog.store import GENERIC
from bearing_xl.declare.argument import is_blank
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import CellError
from bearing_xl.portable.inputs import FIXED, Range
from bearing_xl.portable.layout import in_order
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.paths import FixedFigure
from bearing_xl.portable.tracer.terms import Term, Value, term


def working_of(function: Declaration, ranges: Sequence[Range]) -> Iterator[FixedFigure]:
    """Of a call that is fixed in all its inputs."""
    if function.passes_a_call:
        return
    rows = cells.call("BRG_EXPLAIN", [function.name, *(each.now for each in ranges)]).rows
    method = function.method[0] if function.method else function.summary
    for part, name, value, unit, note in rows if len(rows) > 1 else ():
        if part == "step" or (part == "result" and name):
            source = f"{note}. {method} ({function.source})" if part == "result" else note
            yield FixedFigure(str(name), value, str(unit), str(source))
        elif part == "warning":
            yield FixedFigure("Warning", note, "", "")


def without_unused(
    figures: list[FixedFigure], function: Declaration, ranges: Sequence[Range], results: Sequence[Value]
) -> list[FixedFigure]:
    """Of a user's catalogue, only what the formulas hold may be copied."""
    given = {argument.name: each.now for argument, each in zip(function.arguments, ranges, strict=False)}
    if is_blank(given.get("catalog")) or given["catalog"] == GENERIC:
        return figures
    held = {part for each in in_order(results, ()) for part in each.parts if type(part) is float}
    return [each for each in figures if each.value in held]


def as_step(figure: FixedFigure, guard: Value) -> Term:
    shown = term("same", terms.choice(guard, figure.value, CellError.NA), figure)
    shown.label = figure.name, figure.unit, ". ".join(filter(None, [FIXED, figure.source]))
    return shown
