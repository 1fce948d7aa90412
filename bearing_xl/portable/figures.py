"""The working of a call that is fixed in all its inputs, to show where its results are from."""

from collections.abc import Iterator, Sequence

from bearing_xl import cells
from bearing_xl.catalog.store import GENERIC
from bearing_xl.declare.argument import is_blank
from bearing_xl.declare.declaration import Declaration
from bearing_xl.portable.inputs import FIXED, Range
from bearing_xl.portable.tracer.terms import Label, Term, Value, term

# An operation: a fixed figure that is shown while a guard holds.
SHOWN = "shown"


def working_of(function: Declaration, ranges: Sequence[Range], guard: Value) -> Iterator[Term]:
    given = {argument.name: each.now for argument, each in zip(function.arguments, ranges, strict=False)}
    # Of a user's catalogue, only what the formulas hold may be copied.
    if function.passes_a_call or not (is_blank(given.get("catalog")) or given["catalog"] == GENERIC):
        return
    rows = cells.call("BRG_EXPLAIN", [function.name, *(each.now for each in ranges)]).rows
    for part, name, value, unit, note in rows if len(rows) > 1 else ():
        if part in ("step", "warning") or (part == "result" and name):
            source = f"{note} ({function.source})" if part == "result" else note
            label = Label(str(name or "Warning"), str(unit), f"{FIXED}. {source}", is_working=True)
            shown = term(SHOWN, guard, value, label)
            shown.label = label
            yield shown
