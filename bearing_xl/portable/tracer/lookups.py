"""Look-ups in published tables as terms, with the name and source of each column."""

import math
from collections import deque

from bearing_xl.declare.arrays import ObjectArray
from bearing_xl.declare.results import heading
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.terms import LookupColumn, Term, Untraceable, Value, calculated
from bearing_xl.tables.published import Published

# The columns that bodies have lately read; one of them is what is being looked up.
READ: deque[tuple[Published, str]] = deque(maxlen=12)


def column_of(cells: ObjectArray, name: str = "") -> LookupColumn:
    values = tuple(map(terms.known, cells.flat))
    if any(isinstance(each, Term) for each in values):
        raise Untraceable("it looks a value up among results")

    def known(figures: tuple[Value, ...]) -> list[Value]:
        return [each for each in figures if not isinstance(each, float) or math.isfinite(each)]

    for table, column in () if name else reversed(READ):
        if known(tuple(table.columns[column].tolist())) == known(values):
            title = f"{table.title}{table.chosen}. Source: {table.source}"
            return LookupColumn(values, title, heading(column, table.units[column]))
    return LookupColumn(values, name or "Figures that belong to a function's method")


def interpolated(xs: ObjectArray, ys: ObjectArray, x: Value, *ends: Value) -> Value:
    """As np.interp: straight between the rows; and beyond them level, or else the two `ends`."""
    along, across = column_of(xs), column_of(ys)
    if ends:
        within = terms.choice(terms.compared(">", x, along.values[-1]), ends[1], interpolated(xs, ys, x))
        return terms.choice(terms.compared("<", x, along.values[0]), ends[0], within)
    if len(set(across.values)) == 1:
        return terms.choice(terms.missing(x), math.nan, across.values[0])
    x = calculated("MIN", calculated("MAX", x, along.values[0]), along.values[-1])
    terms.labelled(x, "The value to look up, kept within the table", "", along.table, "x")
    above = calculated("MIN", terms.count_below(along, x, "<="), len(xs) - 1.0)
    terms.labelled(above, "The row at or below it", symbol="i")
    (x0, x1), (y0, y1) = (
        [
            terms.looked_up(each, row, index)
            for row, index in ((calculated("-", above, 1.0), "₀"), (above, "₁"))
        ]
        for each in (along, across)
    )
    share = calculated("/", calculated("-", x, x0), calculated("-", x1, x0))
    terms.labelled(share, "Its share of the way to the next row", symbol="s")
    return calculated("+", y0, calculated("*", share, calculated("-", y1, y0)))
