"""Columns of forces under a header that we do not know: leaving one out would flatter the life."""

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.text import listed
from bearing_xl.declare.units import kind_of
from bearing_xl.lists.columns import OUR_HEADERS
from bearing_xl.reading.headings import has_word, heading_text, stated_unit, tokens
from bearing_xl.reading.layout import Layout, use_or_leave_out


def question_loose_forces(layout: Layout) -> None:
    left_out = {wanted.name for wanted, choice in layout.chosen.items() if not choice.header}
    free = [
        column
        for column in layout.others()
        if layout.header[column] not in OUR_HEADERS and layout.has_numbers(column)
    ]
    units = {column: _unit_of(layout, column) for column in free}
    # A motor's "full load speed" or "load in %" is no force.
    worded = [
        c
        for c in free
        if has_word(layout.header[c], "load") and not has_word(layout.header[c], "not a bearing")
    ]
    loose = [
        c
        for c in free
        if kind_of(units[c]) == "force" or (c in worded and kind_of(units[c]) in (None, "mass"))
    ]
    if "Fr" in layout.taken:
        if loose:
            named = listed(map(layout.named, loose[:4]), "and")
            layout.notes[""] = (
                f"column {named} may hold a force, and is not used; if it acts, head it Fr or Fa"
            )
        return
    sure = [c for c in loose if units[c] or len(tokens(layout.header[c])) == 1]
    if "Fa" in layout.taken and not sure:
        raise BearingError(
            f"{layout.grid}: no column is headed Fr; add one, with 0 where there is no radial load"
        )
    if sure and "Fr" not in left_out:
        raise BearingError(
            f"{layout.grid}: no column is headed Fr, but {layout.named(sure[0])} may be it; head it Fr or "
            "remove it",
            flags=use_or_leave_out("Fr", sure[0]),
        )


def _unit_of(layout: Layout, column: int) -> str:
    in_cells = (parts[1] for cell in layout.cells(column) if (parts := split_quantity(heading_text(cell))))
    stated = stated_unit(layout.header[column]) or layout.units_below.get(column, "")
    return stated or next(filter(kind_of, in_cells), "")
