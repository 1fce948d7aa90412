"""Infer what the header leaves out: a column from its cells, and a unit from the text around it."""

from collections import deque
from collections.abc import Callable, Sequence

from bearing_xl.reading import headings
from bearing_xl.reading.by_content import recognised
from bearing_xl.reading.grid import Row
from bearing_xl.reading.headings import bare_unit, has_word, heading_text, unit_problem
from bearing_xl.reading.layout import Layout, Taken
from bearing_xl.reading.nearby_units import (
    Nearby,
    concerns,
    from_cells,
    holds_units,
    in_prose,
    unit_from_sibling,
)
from bearing_xl.reading.requests import ColumnRequest

_FOOT_ROWS = 20


def infer_columns(layout: Layout) -> None:
    for wanted in layout.wanted:
        if wanted.recognises and wanted not in layout.chosen:
            _take_recognised(layout, wanted, wanted.recognises)
    for wanted in () if layout.has_loads else layout.wanted:
        if wanted.finds and wanted not in layout.chosen and wanted.name not in layout.taken:
            _take_found(layout, wanted, wanted.finds)
    bare = [each for each in layout.taken.values() if each.wanted.unit and not each.wanted.advisory]
    _find_unit_columns(layout, bare)
    for wanted, column, unit in bare:
        if not unit and wanted.name not in layout.unit_columns:
            _apply(layout, wanted, column, _nearby(layout, wanted, column))


def _take_recognised(layout: Layout, wanted: ColumnRequest, recognises: Callable[[str], bool]) -> None:
    own = layout.taken.get(wanted.name)
    firm = {each.column for each in layout.taken.values() if each is not own and not each.wanted.advisory}
    firm -= {each.column for each in layout.taken.values() if each.wanted.name in wanted.unless}
    texts = {c: list(map(heading_text, layout.cells(c))) for c in range(len(layout.header)) if c not in firm}
    has_stand_in = not own and layout.taken.keys() & set(wanted.unless)
    if layout.has_loads and (has_stand_in or (own and any(map(recognises, texts[own.column])))):
        return
    found = recognised(layout.header, texts, recognises, wanted.name)
    asked = layout.ambiguous.get(wanted.name)
    if found and not (asked and layout.has_loads and len(found) > 1):
        layout.doubts = [doubt for doubt in layout.doubts if doubt is not asked]
        layout.taken = {name: each for name, each in layout.taken.items() if each.column not in found}
        layout.taken[wanted.name], layout.repeats[wanted.name] = Taken(wanted, found[0], ""), found
        layout.score += not own


def _take_found(layout: Layout, wanted: ColumnRequest, finds: Callable[[str, Sequence[str]], bool]) -> None:
    for column in layout.others():
        header = layout.heading(column)
        unit = "" if wanted.unit is None else headings.stated_unit(header)
        if not unit_problem(unit, wanted) and finds(header, layout.filled_texts(column)):
            layout.taken[wanted.name] = Taken(wanted, column, unit)
            return


def _find_unit_columns(layout: Layout, numeric: Sequence[Taken]) -> None:
    free = [c for c in range(len(layout.header)) if c not in {each.column for each in layout.taken.values()}]
    held = {column: holds_units(layout.header[column], layout.cells(column)) for column in free}
    for column, units in held.items():
        about = [each for each in numeric if any(concerns(unit, each.wanted) for unit in set(units))]
        if not about or (
            has_word(layout.header[column], "mass") and not has_word(layout.header[column], "load")
        ):
            continue
        # It is about the column before it and that one's kin, until a nearer column of units says otherwise.
        nearest = min(about, key=lambda each: (each.column > column, abs(each.column - column)))
        for each in about:
            is_kin = each.wanted.kin and each.wanted.kin == nearest.wanted.kin and not each.unit
            if each is nearest or (is_kin and each.wanted.name not in layout.unit_columns):
                layout.unit_columns[each.wanted.name] = column


def _nearby(layout: Layout, wanted: ColumnRequest, column: int) -> Nearby:
    for number in range(layout.row - 1, max(layout.row - 3, -1), -1):
        above = layout.spread_row(number)
        text = heading_text(above[column]) if column < len(above) else ""
        unit = headings.stated_unit(text) or bare_unit(text)
        if concerns(unit, wanted):
            problem = unit_problem(unit, wanted)
            return Nearby(unit, doubt=problem and f"the cell above it says {unit}, and {problem}")
    lone = (
        row for row in (*layout.head[layout.first_row :], *_last_rows(layout)) if sum(map(bool, row)) == 1
    )
    prose = [cell for row in (*layout.head[: layout.row], *lone) for cell in row if isinstance(cell, str)]
    if any(found := in_prose([*prose, *layout.grid.notes, layout.grid.sheet], wanted)):
        return found
    others = [
        each
        for each in layout.taken.values()
        if each.wanted.unit == wanted.unit and each.unit and headings.differ(each.unit, "", wanted)
    ]
    for other in sorted(others, key=lambda each: each.wanted.kin != wanted.kin):
        name = other.wanted.name
        if wanted.kin and other.wanted.kin == wanted.kin:
            return unit_from_sibling(
                wanted, layout.cells(column), name, other.unit, layout.cells(other.column)
            )
        # Ratings in kN beside loads in N are usual; pounds beside newtons are not.
        if wanted.unit == "N" and headings.differ(other.unit, "kN", wanted):
            return Nearby(
                note=f"{wanted.name} has no unit and is read in N, though {name} is in {other.unit}"
            )
    return from_cells(wanted, layout.cells(column))


def _last_rows(layout: Layout) -> Sequence[Row]:
    """Where a sheet has its footnotes. A text file is not read to its end for them."""
    return deque(layout.grid.rows(), _FOOT_ROWS) if layout.grid.sheet else ()


def _apply(layout: Layout, wanted: ColumnRequest, column: int, found: Nearby) -> None:
    if found.doubt:
        layout.ask_unit(wanted, column, found.doubt, found.unit)
        return
    layout.taken[wanted.name] = Taken(wanted, column, found.unit)
    if found.note:
        layout.notes[wanted.name] = found.note
