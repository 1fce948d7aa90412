"""A call that is filled down a list, traced once for each bearing and set of options in it.

Rows whose formulas differ only in their figures share one set of formulas, and look the figures up.
"""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

from bearing_xl import cells
from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.results import heading
from bearing_xl.declare.specs import Quantity
from bearing_xl.portable.calls import Traces, converted
from bearing_xl.portable.comparing import is_alike
from bearing_xl.portable.formulas import Values, in_order
from bearing_xl.portable.inputs import INPUT, TEXT_WITH_TERMS, Given, Range
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.evaluating import evaluate
from bearing_xl.portable.tracer.terms import Label, LookupColumn, Term, Value, is_nan, term
from bearing_xl.workbook.values import to_text

# With more kinds of row than this, the list's numbers are fixed too.
MOST_KINDS = 1_000
ANY_NUMBER, AN_ERROR = "#", "#error"
# Of a fixed number. Another program may calculate its last digits otherwise.
KIND_DECIMALS = 6
# Which of the kinds of row that share their formulas a row is.
WHICH = term(INPUT, "which", False)
_numbers = count()


class RowCell(NamedTuple):
    """One cell of an argument that differs from row to row."""

    argument: int
    row: int
    column: int
    name: str
    term: Term
    takes_blank: bool


@dataclass(eq=False)
class Shape:
    """`kinds` of row that share the formulas `results`: the guard, and then each item."""

    kinds: list[tuple[Any, ...]]
    results: list[Value]
    rows: list[int] = field(default_factory=list)
    values: Values = field(default_factory=dict)


@dataclass(eq=False)
class RowCall:
    """`arguments` has a Range for one that all rows share, and else a formula's pieces.

    `grids` has the values of those others in each row of the list, by row and argument.
    """

    title: str
    function: Declaration
    sheet: int
    arguments: list[Any]
    columns: list[int]
    calling_rows: list[int]
    grids: dict[int, dict[int, list[list[Any]]]]
    items: dict[Any, None] = field(default_factory=dict)
    must_be_fixed: bool = False
    why_fixed: str = ""
    shapes: list[Shape] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.cells = [
            self._cell(place, row, column)
            for place, grid in self.grids[self.calling_rows[0]].items()
            for row in range(len(grid))
            for column in range(len(grid[0]))
        ]
        self.live = set(self.cells)

    def _cell(self, place: int, row: int, column: int) -> RowCell:
        argument = self._argument(place)
        is_number = argument is not None and isinstance(argument.spec, Quantity)
        takes_blank = bool(
            argument and is_number and argument.when_blank is not None and not argument.reduced
        )
        own = term(INPUT, f"row {next(_numbers)}", False)
        return RowCell(place, row, column, argument.name if argument else "argument", own, takes_blank)

    def _argument(self, place: int) -> Argument | None:
        arguments: Sequence[Argument | None] = self.function.arguments
        if self.function.passes_a_call and isinstance(self.arguments[0], Range):
            with suppress(BearingError):
                arguments = [None, *cells.find(str(self.arguments[0].now)).arguments]
        return arguments[place] if place < len(arguments) else None

    def value(self, row: int, cell: RowCell) -> Any:
        return self.grids[row][cell.argument][cell.row][cell.column]

    def kind(self, row: int) -> tuple[str, ...]:
        """What a row's formulas depend on: its words, and which of its numbers are there."""

        def part(cell: RowCell, value: Any) -> str:
            if cell in self.live and (type(value) is float or (cell.takes_blank and value in (None, ""))):
                return ANY_NUMBER
            return AN_ERROR if isinstance(value, CellError) else to_text(in_a_kind(value))

        return tuple(part(cell, self.value(row, cell)) for cell in self.cells)

    def convert(self, traces: Traces, values: Values) -> None:
        """`values` has those of the inputs that all rows share."""
        if self.must_be_fixed:
            self._fix("its steps gave another result")
        while (results := self._results_by_kind(traces)) is None:
            pass
        self.shapes = _shapes(results, self)
        shape_of = {kind: shape for shape in self.shapes for kind in shape.kinds}
        for row in self.grids:
            if shape := shape_of.get(self.kind(row)):
                shape.rows.append(row)
        for shape in self.shapes:
            self._evaluate(shape, values)
        if self.live and not all(map(self._agrees, self.shapes)):
            self.must_be_fixed = True
            self.convert(traces, values)

    def _fix(self, why: str) -> None:
        self.live, self.why_fixed = set(), why

    def _results_by_kind(self, traces: Traces) -> dict[tuple[str, ...], list[Value]] | None:
        """None if a cell that was taken for a live number proves to be fixed."""
        examples = {self.kind(row): row for row in reversed(self.calling_rows)}
        if self.live and len(examples) > MOST_KINDS:
            self._fix(f"it has more than {MOST_KINDS:,} kinds of row")
            return None
        results = {}
        for kind, row in sorted(examples.items(), key=lambda example: example[1]):
            found = [
                converted(self.function, self._ranges(row, item, kind), traces, is_live=not self.why_fixed)
                for item in self.items
            ]
            fixed = {cell for cell in self.live for each in found if cell.term in each.fixed_cells}
            if fixed:
                self.live -= fixed
                self.why_fixed = next((each.why_fixed for each in found if each.why_fixed), "")
                self.live = set() if self.why_fixed else self.live
                return None
            guard = (
                term("IFERROR", found[0].guard, True, kind=terms.TRUTH)
                if found[0].guard is not True
                else True
            )
            results[kind] = [guard, *(each.grid[0][0] for each in found)]
        return results

    def _ranges(self, row: int, item: Any, kind: tuple[str, ...] = ()) -> list[Range]:
        ranges = {place: [list(map(Given, line)) for line in grid] for place, grid in self.grids[row].items()}
        for cell, part in zip(self.cells, kind, strict=False):
            if part == ANY_NUMBER and cell in self.live:
                ranges[cell.argument][cell.row][cell.column] = Given(
                    self.value(row, cell), cell.term, "each row"
                )
        found = [
            Range(ranges[place]) if place in ranges else each for place, each in enumerate(self.arguments)
        ]
        if not is_blank(item):
            found[self.function.item_place] = Range([[Given(item)]])
        return found

    def _evaluate(self, shape: Shape, shared: Values) -> None:
        places = {kind: float(place) for place, kind in enumerate(shape.kinds, 1)}
        shape.values = dict(shared) | {WHICH: [places[self.kind(row)] for row in shape.rows]}
        for cell in self.cells:
            shape.values[cell.term] = [as_read(self.value(row, cell)) for row in shape.rows]
        evaluate(in_order(shape.results), shape.values)

    def _agrees(self, shape: Shape) -> bool:
        calling = set(self.calling_rows)
        for place, row in enumerate(shape.rows):
            for item, result in zip(self.items, shape.results[1:], strict=True) if row in calling else ():
                expected = cells.call(
                    self.function.name, [each.now for each in self._ranges(row, item)]
                ).rows[0][0]
                if not is_alike(expected, value_in(shape, result, place)):
                    return False
        return True


def as_read(value: Any) -> Any:
    """An argument's value as the copy's own cell holds it."""
    return "" if value is None else AN_ERROR if isinstance(value, CellError) else value


def in_a_kind(value: Any) -> Any:
    return round(value, KIND_DECIMALS) if type(value) is float else value


def value_in(shape: Shape, result: Value, place: int) -> Any:
    if not isinstance(result, Term):
        return CellError.NA if is_nan(result) else result
    found = shape.values[result]
    return found[place if len(found) > 1 else 0]


def _shapes(results: dict[tuple[str, ...], list[Value]], call: RowCall) -> list[Shape]:
    outlines: dict[Term, int] = {}
    numbered: dict[Any, int] = {}

    def outline(value: Value) -> Any:
        """The same for formulas that differ only in their figures and words."""
        if isinstance(terms.known(value), Term):
            return outlines[value]
        value = terms.known(value)
        return (
            type(value)
            if type(value) in (float, str) and not is_nan(value)
            else "NaN"
            if is_nan(value)
            else (value,)
        )

    alike = defaultdict(list)
    for kind, roots in results.items():
        for each in in_order(roots, outlines):
            is_whole = each.operation in (INPUT, TEXT_WITH_TERMS)
            sign = each.parts[1] if each.operation == "count" else ""
            key = each if is_whole else (each.operation, sign, *map(outline, each.parts))
            outlines[each] = numbered.setdefault(key, len(numbered))
        alike[tuple(map(outline, roots))].append(kind)
    return [
        Shape(
            kinds,
            _Merger(f"{call.title}: the figures of each bearing in group {number}").all_of(
                [results[k] for k in kinds]
            ),
        )
        for number, kinds in enumerate(alike.values(), 1)
    ]


class _Merger:
    """One formula for several of the same outline. Where their figures differ, it looks them up."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._merged: dict[tuple[Any, ...], Value] = {}

    def all_of(self, results: list[list[Value]]) -> list[Value]:
        pending = [(alike, False) for alike in zip(*results, strict=True)]
        while pending:
            alike, is_ready = pending.pop()
            parts = list(zip(*(each.parts for each in alike), strict=True)) if self._is_open(alike) else []
            if is_ready and parts:
                merged = term(alike[0].operation, *map(self._of, parts), kind=alike[0].kind)
                merged.label = merged.label or alike[0].label
                self._merged[alike] = merged
            elif parts:
                pending += [(alike, True), *((each, False) for each in parts)]
        return list(map(self._of, zip(*results, strict=True)))

    def _is_open(self, alike: tuple[Value, ...]) -> bool:
        first = alike[0]
        return (
            isinstance(terms.known(first), Term)
            and alike not in self._merged
            and any(e is not first for e in alike)
        )

    def _of(self, alike: tuple[Value, ...]) -> Value:
        if isinstance(terms.known(alike[0]), Term):
            return self._merged.get(alike, alike[0])
        figures = tuple(map(terms.known, alike))
        if is_nan(figures[0]) or len(set(figures)) == 1:
            return alike[0] if len(set(map(id, alike))) == 1 else figures[0]
        labels = [each.label for each in alike if isinstance(each, Term) and each.label]
        sources = "; ".join(list(dict.fromkeys(each.source for each in labels))[:3])
        label = labels[0]._replace(source=sources) if labels else Label("Figure of the bearing")
        column = LookupColumn(figures, self._title, heading(label.name, label.unit))
        found = term("INDEX", column, WHICH, kind=terms.kind_of(figures[0]))
        found.label = label if labels else None
        return found
