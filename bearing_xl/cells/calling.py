"""One call from a cell: arguments as a spreadsheet holds them in, rows of cell values out."""

import math
import textwrap
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

from numpy.typing import NDArray

from bearing_xl.cells.registry import find
from bearing_xl.cells.sharing import MOST_CELLS, Recent, key_of
from bearing_xl.declare.arrays import objects
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.outcome import RESULT, Outcome
from bearing_xl.declare.results import Table, heading
from bearing_xl.declare.runner import Detail, evaluate
from bearing_xl.declare.text import LONGEST_TEXT

Cell: TypeAlias = float | str | bool | CellError

# A whole column times a whole row would otherwise take all memory.
MOST_RESULTS = 5_000_000
_LONGEST_LAST_CLAUSE = 80


class Reply(NamedTuple):
    """`reason(row, column)` says why that cell is an error, and is empty for any other cell."""

    rows: list[list[Cell]]
    reason: Callable[[int, int], str]


class _Items(NamedTuple):
    """Every item of a call, as flat cells."""

    width: int
    cells: dict[str, list[Cell]]


_recent: Recent[_Items] = Recent()
_recent_tables: Recent[Reply] = Recent(MOST_CELLS // 10)


def call(name: str, arguments: Sequence[Any]) -> Reply:
    """An argument is None (blank or omitted), a number, text, a bool, a CellError, or a list of rows."""
    try:
        declaration = find(name)
        given = bound(declaration, arguments)
    except BearingError as error:
        return _refusal(error)
    if declaration.gives_table and not declaration.passes_a_call:
        return _shared_table(declaration, given)
    return (_shared(declaration, given) if declaration.items else None) or _calculated(declaration, given)


def _refusal(error: BearingError) -> Reply:
    reason = str(error)
    return Reply([[error.code]], lambda _row, _column: reason)


def _calculated(declaration: Declaration, given: list[Any]) -> Reply:
    outcome = evaluate(declaration, given, Detail.RESULTS, MOST_RESULTS)
    try:
        if not outcome.size:
            raise BearingError("a range is empty")
        if RESULT in outcome.values:
            return _single_results(outcome)
        if outcome.size > 1:
            return _record_a_row(declaration, outcome)
        if fault := outcome.fault(0):
            raise BearingError(fault.text_of(0), fault.code)
        return _labelled_items(declaration, outcome) if outcome.table is None else _spilled(outcome.table)
    except BearingError as error:
        return _refusal(error)


def _shared(declaration: Declaration, given: list[Any]) -> Reply | None:
    """One item, from a calculation of all; None where no single item is asked for, or all are too many."""
    place = declaration.item_place
    longest = max((len(value) for value in given if type(value) is list), default=1)
    if not isinstance(given[place], str) or not _recent.has_room_for(longest * (len(declaration.items) + 4)):
        return None
    try:
        item = declaration.arguments[place].read(given[place])
        key, size = key_of(declaration, given)
        items = _recent.get(key)
    except (BearingError, TypeError):
        # A wrong item, or a value that no sheet holds: the plain path says which.
        return None
    if item is None:
        return None
    every_item = partial(
        evaluate, declaration, [*given[:place], None, *given[place + 1 :]], limit=MOST_RESULTS
    )
    if items is None:
        outcome = every_item()
        if not outcome.size:
            return None
        size += outcome.size * len(declaration.items)
        fits = _recent.has_room_for(size)
        names = declaration.items if fits else [item]
        items = _Items(_width(outcome), {name: _cell_list(outcome, name) for name in names})
        if fits:
            _recent.keep(key, items, size)
    cells, width = items.cells[item], items.width
    rows = [cells[start : start + width] for start in range(0, len(cells), width)]
    # Reasons are seldom read, and keeping what words them would take ten times the memory.
    again: list[Callable[[str, int], str]] = []

    def reason(row: int, column: int) -> str:
        if not isinstance(rows[row][column], CellError):
            return ""
        if not again:
            again.append(_reasons(every_item()))
        return again[0](item, row * width + column)

    return Reply(rows, reason)


def _shared_table(declaration: Declaration, given: list[Any]) -> Reply:
    """A sheet may take one table apart with INDEX, a cell at a time."""
    try:
        key, size = key_of(declaration, given)
        reply = _recent_tables.get(key)
    except (BearingError, TypeError):
        return _calculated(declaration, given)
    if reply is None:
        reply = _calculated(declaration, given)
        if _recent_tables.has_room_for(size := size + sum(map(len, reply.rows))):
            _recent_tables.keep(key, reply, size)
    return reply._replace(rows=list(map(list, reply.rows)))


def bound(declaration: Declaration, arguments: Sequence[Any]) -> list[Any]:
    """One value an argument. Hosts pad a call with omitted arguments, and send a cell as a 1×1 range."""
    values = [
        value[0][0] if type(value) is list and len(value) == 1 and _is_one_cell(value[0]) else value
        for value in arguments
    ]
    while values and values[-1] is None:
        values.pop()
    return declaration.bind(values, {})


def _is_one_cell(row: Any) -> bool:
    return type(row) is list and len(row) == 1


def _no_reason(_row: int, _column: int) -> str:
    return ""


def _reasons(outcome: Outcome) -> Callable[[str, int], str]:
    gaps_in = cache(outcome.gaps_in)

    def why(name: str, row: int) -> str:
        if fault := outcome.fault(row):
            return fault.text_of(row)
        return next((gap.text(row) for gap in gaps_in(name) if gap.mask[row]), "")

    return why


def _width(outcome: Outcome) -> int:
    return outcome.shape[1] if len(outcome.shape) > 1 else 1


def _cell_list(outcome: Outcome, name: str) -> list[Cell]:
    if outcome.size == 1 and not outcome.faults:
        cell = _cell(outcome.values[name].item())
        if cell is not CellError.NA:
            return [cell]
        return [next((gap.code for items, gap in outcome.gaps if name in items), CellError.NA)]
    return list(_cells(outcome, name).tolist())


def _cells(outcome: Outcome, name: str) -> NDArray[Any]:
    values, gaps = outcome.values[name], outcome.gaps_in(name)
    # Adding 0 turns -0.0, which a sheet would show with its sign, into 0.0.
    cells = objects(map(_cell, values.tolist())) if values.dtype == object else values + 0.0
    if gaps or outcome.faults:
        cells = cells.astype(object)
    for gap in reversed(gaps):
        cells[gap.mask] = gap.code
    for fault in outcome.faults:
        cells[fault.rows] = fault.code
    return cells


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        # Excel turns longer text from a function into #VALUE!.
        return str(value) if len(value) <= LONGEST_TEXT else shortened(value)
    if value is None or not math.isfinite(value):
        return CellError.NA
    return float(value) + 0.0


def shortened(text: str) -> str:
    """A short last clause stays: in a check's message it says that the ratings are an estimate."""
    if len(text) <= LONGEST_TEXT:
        return text
    last = text[text.rfind("; ") :] if "; " in text[-_LONGEST_LAST_CLAUSE:] else ""
    return f"{text[: LONGEST_TEXT - 1 - len(last)]}…{last}"


def _single_results(outcome: Outcome) -> Reply:
    if outcome.size == 1 and not outcome.faults:
        return Reply([[_cell(outcome.result.item())]], _no_reason)
    width, why = _width(outcome), _reasons(outcome)
    rows = _cells(outcome, RESULT).reshape(-1, width).tolist()
    return Reply(rows, lambda row, column: why(RESULT, row * width + column))


def _labelled_items(declaration: Declaration, outcome: Outcome) -> Reply:
    names, why = list(declaration.items), _reasons(outcome)
    rows = [[name, _cells(outcome, name).item(), spec.unit] for name, spec in declaration.items.items()]
    return Reply(rows, lambda row, column: why(names[row], 0) if column == 1 else "")


def _record_a_row(declaration: Declaration, outcome: Outcome) -> Reply:
    if _width(outcome) > 1:
        raise BearingError("without item, ranges must be single columns; name an item")
    names, why = list(declaration.items), _reasons(outcome)
    header: list[Cell] = [heading(name, spec.unit) for name, spec in declaration.items.items()]
    columns = (_cells(outcome, name).tolist() for name in names)
    rows = [header, *map(list, zip(*columns, strict=True))]
    return Reply(rows, lambda row, column: why(names[column], row - 1) if row else "")


def _spilled(table: Table) -> Reply:
    padding = [None] * (len(table.header) - 1)
    rows: list[list[Cell]] = []
    for row in (
        *[table.header] * (not table.is_matrix),
        *table.rows,
        *([note, *padding] for note in table.notes),
    ):
        # Text that is too long for one cell goes on in the rows below.
        lines = [[_in_form(value)] if table.is_form else _lines(value) for value in row]
        for line in range(max(map(len, lines))):
            rows.append([cell[line] if line < len(cell) else "" for cell in lines])
    return Reply(rows, lambda row, column: "it is not known" if rows[row][column] is CellError.NA else "")


def _in_form(value: Any) -> Cell:
    cell = _cell(value)
    return "" if cell is CellError.NA else cell


def _lines(value: Any) -> list[Cell]:
    if isinstance(value, str) and len(value) > LONGEST_TEXT:
        return list(textwrap.wrap(value, LONGEST_TEXT))
    return ["" if value is None else _cell(value)]
