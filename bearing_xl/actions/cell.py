"""Commands on the cell at the cursor."""

from collections.abc import Iterator
from typing import Any

from bearing_xl import cells
from bearing_xl.actions.host import Host, Snapshot
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import Site, area_of
from bearing_xl.files.archive import check_archive, opened_archive
from bearing_xl.workbook.book import Book
from bearing_xl.workbook.engine import Engine
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.formulas.syntax import Call, Node, children
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.functions.bearings import as_argument
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt
from bearing_xl.workbook.xlsx.package import Package

MOST_CALLS = 10


def insert(name: str, host: Host) -> None:
    if not host.cell_is_empty():
        host.confirm(f"Replace what is in this cell with {name}?")
    host.enter(f"={name}()")


def explain(host: Host) -> None:
    snapshot = host.snapshot()
    host.progress("Reading the workbook")
    check_archive(snapshot.path)
    with opened_archive(snapshot.path) as archive:
        book = Package(snapshot.path, archive).book
    site, tree = _formula_at(book, snapshot)
    calls = list(dict.fromkeys(_calls(tree)))[:MOST_CALLS]
    if not calls:
        raise BearingError(f"{snapshot.cell} has no BRG_ function; put the cursor on a cell that has")
    store = Store([dict(sheet.stored) for sheet in book.sheets])
    evaluator = Evaluator(book, store, Engine(store), call_function, site)
    rows: list[list[Any]] = [[f"Working of {book.label(site)}, with the values that its inputs had then"]]
    for call in calls:
        try:
            arguments = [
                as_argument(store.value(evaluator.argument(each, Mode.ARRAY))) for each in call.arguments
            ]
        except Doubt as doubt:
            raise BearingError(
                f"an argument of {call.name} cannot be followed: {doubt.reason}; put it in a cell"
            ) from None
        reply = cells.call("BRG_EXPLAIN", [call.name, *arguments])
        if isinstance(reply.rows[0][0], CellError):
            raise BearingError(reply.reason(0, 0))
        rows += [[], *reply.rows]
    host.new_sheet("Working", rows)


def _formula_at(book: Book, snapshot: Snapshot) -> tuple[Site, Node | None]:
    """A cell of a spill is explained by the formula that fills it."""
    number = book.sheet_number(snapshot.sheet)
    site = area_of(number, snapshot.cell).corner
    for position, formula in book.sheets[number].formulas.items():
        if position == site.position or (formula.area and formula.area.overlap(site.area())):
            return Site(number, *position), formula.tree
    return site, None


def _calls(node: Node | None) -> Iterator[Call]:
    """The innermost first, as they are calculated."""
    for child in children(node) if node else ():
        yield from _calls(child)
    if isinstance(node, Call) and node.name.startswith("BRG_"):
        yield node
