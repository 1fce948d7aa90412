"""BRG_DATA as a look-up among the built-in bearings, so that its designation stays live."""

from collections.abc import Sequence
from functools import cache

from bearing_xl import cells
from bearing_xl.bearings.figures import ESTIMATE_NOTE
from bearing_xl.bearings.generic import generic_series, generic_series_names
from bearing_xl.bearings.sizes import listed_sizes
from bearing_xl.catalog.store import GENERIC
from bearing_xl.declare.argument import is_blank
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.results import heading
from bearing_xl.declare.text import as_text
from bearing_xl.portable.calls import Converted
from bearing_xl.portable.inputs import Given, Range, guard_on, same_as_now, same_shape, says
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.terms import TEXT, TRUTH, LookupColumn, Value, choice, term

TITLE = f"Built-in bearings. Sizes are the standard's; all else is a {ESTIMATE_NOTE}"


@cache
def _numbers() -> tuple[str, ...]:
    of_series = (bearing.designation for name in generic_series_names() for bearing in generic_series(name))
    return tuple(dict.fromkeys(each.replace(" ", "").upper() for each in (*of_series, *listed_sizes())))


@cache
def _column(item: str, unit: str) -> LookupColumn:
    rows = cells.call("BRG_DATA", [[[each] for each in _numbers()], item]).rows
    return LookupColumn(
        tuple(float("nan") if isinstance(value, CellError) else value for (value,) in rows),
        TITLE,
        heading(item, unit),
    )


def looked_up(function: Declaration, ranges: Sequence[Range]) -> Converted | None:
    """None unless the call is BRG_DATA, on designations in cells, with no catalogue."""
    if (
        function.name != "BRG_DATA"
        or not 0 < len(ranges) <= len(function.arguments)
        or any(each.shape != (1, 1) for each in ranges[1:])
    ):
        return None
    item, catalog, maker = [*(each.now for each in ranges[1:]), None, None, None][:3]
    if ranges[0].flat[0].term is None or not is_blank(maker) or not (is_blank(catalog) or catalog == GENERIC):
        return None
    try:
        name = function.arguments[function.item_place].read(item)
    except BearingError:
        return None
    now = [list(row) for row in cells.call(function.name, [each.now for each in ranges]).rows]
    if name is None and (ranges[0].shape != (1, 1) or len(now) == 1):
        return None
    result = Converted(now, same_shape(ranges[0], "designation"))
    for argument, each in zip(function.arguments[1:], ranges[1:], strict=False):
        if each.flat[0].term is not None:
            result.guard = terms.both(result.guard, same_as_now(each.flat[0], argument.name))
    if name is None:
        places = [(row, 1, ranges[0].flat[0], each) for row, each in enumerate(function.items)]
    else:
        places = [(i, j, given, name) for i, row in enumerate(ranges[0].rows) for j, given in enumerate(row)]
    others = result.guard
    for row, column, given, wanted in places:
        is_known, value = _figure(given, _column(wanted, function.items[wanted].unit), now[row][column])
        now[row][column] = choice(terms.both(others, is_known), value, CellError.NA)
        result.guard = terms.both(result.guard, is_known)
    return result


def _figure(given: Given, column: LookupColumn, now: Value) -> tuple[Value, Value]:
    """The designation of the time of the copy keeps its figures, whatever its suffixes."""
    terms.labelled(given.term, "designation", "", f"Input: {given.place}")
    numbers = LookupColumn(_numbers(), TITLE, "designation")
    key = term(
        "UPPER", term("SUBSTITUTE", term("&", given.term, "", kind=TEXT), " ", "", kind=TEXT), kind=TEXT
    )
    row = terms.labelled(
        term("IFNA", term("MATCH", key, numbers, 0.0), 1.0), "Its row among the built-in bearings"
    )
    # MATCH takes ? and * for any letters.
    is_listed = term("EXACT", term("INDEX", numbers, row, kind=TEXT), key, kind=TRUTH)
    is_as_now = says(given, given.now)
    must = f"stay {as_text(given.now or 'blank')}, or be a plain built-in number"
    guard = guard_on(terms.either(is_as_now, is_listed), "designation", given.place, must)
    figure = choice(is_as_now, now, term("INDEX", column, row))
    return guard, terms.labelled(figure, column.heading, "", TITLE, is_working=True, in_words="looked up")
