"""Find the calls that are filled down a list, and read their arguments in each of its rows."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from bearing_xl import cells
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_ROW, Site, address_of
from bearing_xl.portable.row_calls import RowCall
from bearing_xl.portable.row_layout import spare_rows
from bearing_xl.portable.scanning import Span, marked, marked_columns, reads_other_rows, scanned, with_cells
from bearing_xl.workbook.book import Book
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.values import Doubt, as_grid, plain


class Filled(NamedTuple):
    """A call as it is in every row: its arguments have marks for the row's cells, and no item."""

    sheet: int
    function: str
    arguments: tuple[str, ...]

    @property
    def columns(self) -> list[int]:
        return marked_columns("".join(self.arguments))


class Lists:
    def __init__(
        self, book: Book, formulas: Mapping[Site, str], evaluator: Callable[[Site], Evaluator]
    ) -> None:
        self._book, self._evaluator = book, evaluator
        self._calls: dict[tuple[Site, int], tuple[Filled, Any]] = {}
        self._rows: dict[Filled, set[int]] = defaultdict(set)
        self._grids: dict[Filled, dict[int, dict[int, list[list[Any]]]] | None] = {}
        # A formula that is filled down is looked at once.
        seen: dict[tuple[int, int, int], list[tuple[Filled, Any] | None]] = {}
        for site, text in formulas.items():
            spans = list(_all_calls(scanned(text)))
            key = site.sheet, site.column, id(book.sheets[site.sheet].formulas[site.position].tree)
            if key not in seen or len(seen[key]) != len(spans):
                seen[key] = [self._as_filled(site, text, span) for span in spans]
            for span, found in zip(spans, seen[key], strict=True):
                if found:
                    self._calls[site, span.start] = found
                    self._rows[found[0]].add(site.row)

    def found(self, site: Site, span: Span) -> tuple[Filled, Any] | None:
        """The call and its item, if it is one of a list's."""
        found = self._calls.get((site, span.start))
        if found and found[0] not in self._grids:
            self._grids[found[0]] = self._read(found[0])
        return found if found and self._grids[found[0]] else None

    def row_call(self, filled: Filled, title: str, arguments: list[Any]) -> RowCall:
        function, rows = cells.find(filled.function), sorted(self._rows[filled])
        return RowCall(
            title, function, filled.sheet, arguments, filled.columns, rows, self._grids[filled] or {}
        )

    def _as_filled(self, site: Site, text: str, span: Span) -> tuple[Filled, Any] | None:
        with suppress(Doubt, BearingError):
            function = cells.find(span.name)
            arguments = [marked(text[each.start : each.end].strip(), self._book, site) for each in span.inner]
            item = None
            if function.items:
                typed = (
                    syntax.parse(arguments[function.item_place])
                    if function.item_place < len(arguments)
                    else None
                )
                if not isinstance(typed, syntax.Constant):
                    return None
                item, arguments[function.item_place] = (
                    function.arguments[function.item_place].read(typed.value),
                    "",
                )
            filled = Filled(site.sheet, function.name, tuple(arguments))
            if filled.columns and not function.gives_table and (item or not function.items):
                return filled, item
        return None

    def _read(self, filled: Filled) -> dict[int, dict[int, list[list[Any]]]] | None:
        """None unless it has several rows, each of which gives one value."""
        calling, rows = self._rows[filled], self._rows_to_read(filled)
        if len(calling) < 2 or not rows:
            return None
        trees = [
            syntax.parse(with_cells(each, lambda column: address_of((1, column))) or '""')
            for each in filled.arguments
        ]
        varying = [place for place, each in enumerate(filled.arguments) if marked_columns(each)]

        def grids_in(row: int, places: list[int]) -> dict[int, list[list[Any]]]:
            evaluator = self._evaluator(Site(filled.sheet, row, 1))
            found = {place: as_grid(evaluator.value(trees[place], Mode.ARRAY)) for place in places}
            return {place: [list(map(plain, line)) for line in grid] for place, grid in found.items()}

        try:
            first = grids_in(min(calling), list(range(len(trees))))
            grids = {row: grids_in(row, varying) for row in rows}
        except Doubt:
            return None
        now = [grid if len(grid) * len(grid[0]) > 1 else grid[0][0] for grid in first.values()]
        if not _gives_one_value(filled.function, now):
            return None
        for row in rows:
            for place in varying:
                if _shape(grids[row][place]) != _shape(first[place]):
                    if row in calling:
                        return None
                    grids[row][place] = [[CellError.VALUE] * len(first[place][0])] * len(first[place])
        return grids

    def _rows_to_read(self, filled: Filled) -> range:
        """With the row above, and spare rows below, unless a formula there might read the list's results.

        A sheet calculates such a range as one, so no row's inputs may follow from another row's results.
        """
        first, last = min(self._rows[filled]), max(self._rows[filled])
        formulas = self._book.sheets[filled.sheet].formulas

        def formulas_in(rows: range) -> Iterator[syntax.Node]:
            found = (formulas.get((row, column)) for row in rows for column in filled.columns)
            return iter({id(each.tree): each.tree for each in found if each}.values())

        if any(map(reads_other_rows, formulas_in(range(first, last + 1)))):
            return range(0)
        below = range(last + 1, min(last + spare_rows(last - first), LAST_ROW) + 1)
        has_header = first > 1 and not any(formulas_in(range(first - 1, first)))
        return range(first - has_header, below.start if any(formulas_in(below)) else below.stop)


def _all_calls(span: Span) -> Iterator[Span]:
    for call in span.calls():
        yield call
        for argument in call.inner:
            yield from _all_calls(argument)


def _shape(grid: list[list[Any]]) -> tuple[int, int]:
    return len(grid), len(grid[0])


def _gives_one_value(name: str, values: list[Any]) -> bool:
    function = cells.find(name)
    return len(values) <= len(function.arguments) and all(
        not isinstance(value, list) or argument.reduced or argument.spec.takes_whole(value)
        for argument, value in zip(function.arguments, values, strict=False)
    )
