"""The BRG_ calls in a workbook's formulas, each replaced by a term."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from bearing_xl import cells
from bearing_xl.cells.formula_text import literal
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_ROW, Area, Site
from bearing_xl.portable import built_in
from bearing_xl.portable.calls import Converted, Traces, converted
from bearing_xl.portable.figures import working_of
from bearing_xl.portable.formulas import Values, in_order
from bearing_xl.portable.inputs import INPUT, TEXT_WITH_TERMS, Given, Range, slack
from bearing_xl.portable.layout import BLOCK
from bearing_xl.portable.lists import Lists
from bearing_xl.portable.row_calls import RowCall
from bearing_xl.portable.scanning import (
    CATCHING,
    Span,
    marked,
    marked_columns,
    moved,
    reference,
    scanned,
    stays_in_place,
)
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.terms import TRUTH, Term, Value, term
from bearing_xl.workbook.book import Book, Entry
from bearing_xl.workbook.calculation import formula_value
from bearing_xl.workbook.engine import Engine
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failure, Operand, as_grid, plain

# Past so many terms, further calls are fixed; and a range may have so many cells.
MOST_TERMS, MOST_CELLS = 300_000, 20_000
NOTICE_FUNCTION, _IN_US_UNITS, _CONVERT = "BRG_NOTICE", "BRG_IN_US_UNITS", "BRG_CONVERT"


class Result(NamedTuple):
    """A call's value, and the title of its steps. Without one, they are no part of the calculation."""

    value: Value
    title: str


class RowResult(NamedTuple):
    """An item of a call that is filled down a list; or with `is_test`, whether the copy knows the row."""

    call: RowCall
    item: Any
    is_test: bool = False


# The text of a formula, with results where its calls were.
Pieces = list[str | Result | RowResult]


@dataclass(frozen=True)
class Call:
    """`why_fixed` is empty if its numbers are live. `fixed` names the inputs that are behind a guard."""

    cell: str
    function: str
    why_fixed: str
    fixed: tuple[str, ...]


@dataclass
class Conversion:
    """`formulas` has the text of each cell that calls a BRG_ function. Those `to_fix` are not made live."""

    book: Book
    store: Store
    formulas: dict[Site, str]
    to_fix: Collection[Site] = ()
    calls: list[Call] = field(default_factory=list)
    row_calls: dict[Any, RowCall] = field(default_factory=dict)
    in_lists: dict[tuple[Site, int], RowCall] = field(default_factory=dict)
    # By a call's title, the figures to show where it is fixed; and the value of each input.
    working: dict[str, list[Term]] = field(default_factory=dict)
    values: Values = field(default_factory=dict)
    traces: Traces = field(default_factory=dict)
    _known: dict[Any, Converted] = field(default_factory=dict)
    _of_span: dict[tuple[Site, str], Converted] = field(default_factory=dict)
    _words: dict[Site, tuple[str, ...]] = field(default_factory=dict)
    _terms: set[Term] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._engine = Engine(self.store)
        self._bound_to_steps: dict[Site, list[str]] = defaultdict(list)
        self._lists = Lists(self.book, self.formulas, self._evaluator)

    def of_cell(self, site: Site, text: str) -> Pieces:
        """Steps read the cells that a formula named at the time of the copy, so it must stay in place."""
        pieces = self.pieces(site, text)
        test = stays_in_place(",".join(self._bound_to_steps.pop(site, ())), self.book, site)
        return [f"IF({test},", *pieces, ",NA())"] if test else pieces

    def pieces(
        self,
        site: Site,
        text: str,
        span: Span | None = None,
        *,
        is_caught: bool = False,
        in_rows: bool = True,
    ) -> Pieces:
        """Without `in_rows` it is for a step, which stays where it is, and is no row of a list."""
        span = span or scanned(text)
        if span.name == NOTICE_FUNCTION:
            return [Result(NOTICE_FUNCTION, "")]
        if span.name == _IN_US_UNITS:
            return self._in_us_units(site, text, span, in_rows)
        if span.name.startswith("BRG_"):
            return self._call_pieces(site, text, span, is_caught, in_rows)
        catches = span.name in CATCHING and not is_caught
        found: Pieces = []
        position = span.start
        for inner in span.inner:
            found += [text[position : inner.start]]
            found += self.pieces(site, text, inner, is_caught=is_caught or catches, in_rows=in_rows)
            position = inner.end
        found = _merged([*found, text[position : span.end]])
        calls = [
            each for each in span.calls() if catches and each.name not in (NOTICE_FUNCTION, _IN_US_UNITS)
        ]
        tests = [test for each in calls if (test := self._test(site, text, each, in_rows))]
        if not tests:
            return found
        # An error among the inputs is for the formula to catch; a changed input is not.
        listed = [part for test in dict.fromkeys(tests) for part in (test, ",")][:-1]
        return ["IF(AND(", *listed, "),", *found, ",NA())"]

    def _call_pieces(self, site: Site, text: str, span: Span, is_caught: bool, in_rows: bool) -> Pieces:
        if in_rows and (in_list := self._in_list(site, text, span)):
            return [in_list]
        title = "" if span.name == _CONVERT else f"{self.book.label(site)}: {span.name}"
        try:
            result = Result(self._value(site, text, span), title)
        except Doubt as doubt:
            return self._in_place(site, text, span, doubt, is_caught)
        self._bound_to_steps[site].append(text[span.start : span.end])
        return [result]

    def _in_us_units(self, site: Site, text: str, span: Span, in_rows: bool) -> Pieces:
        """No formula can find the figures in a message. One that has changed stays in SI, which it states."""
        (argument, *_), evaluator = span.inner, self._evaluator(site)
        own = self.pieces(site, text, argument, in_rows=in_rows)
        now = evaluator.value(syntax.parse(text[argument.start : argument.end], site.position), Mode.ARRAY)
        if type(now) is not str or not now or (in_us := cells.call(span.name, [now]).rows[0][0]) == now:
            return ["(", *own, ")"]
        return ["IF(EXACT(", *own, ",", Result(now, ""), "),", Result(in_us, ""), ",", *own, ")"]

    def _test(self, site: Site, text: str, span: Span, in_rows: bool) -> Result | RowResult | None:
        """It holds while a call can be calculated in the copy."""
        if in_rows and (in_list := self._in_list(site, text, span)):
            return in_list._replace(item=None, is_test=True)
        if (guard := self._call(site, text, span).guard) is True:
            return None
        return Result(
            terms.labelled(term("IFERROR", guard, True, kind=TRUTH), "No fixed input has changed"), ""
        )

    def _in_list(self, site: Site, text: str, span: Span) -> RowResult | None:
        if (found := self._lists.found(site, span)) is None:
            return None
        filled, item = found
        if filled not in self.row_calls:
            try:
                arguments = [
                    self._row_argument(site, text, each)
                    if marked_columns(own)
                    else self._range(site, text, each)
                    for each, own in zip(span.inner, filled.arguments, strict=True)
                ]
            except Doubt:
                return None
            title = f"{self.book.label(site)} and below: {span.name}"
            self.row_calls[filled] = self._lists.row_call(filled, title, arguments)
        call = self.row_calls[filled]
        call.items[item] = None
        call.must_be_fixed |= site in self.to_fix
        self.in_lists[site, span.start] = call
        return RowResult(call, item)

    def _row_argument(self, site: Site, text: str, span: Span) -> Pieces:
        pieces = self.pieces(site, text, span)
        return [marked(each, self.book, site) if isinstance(each, str) else each for each in pieces]

    def finish(self) -> None:
        """Once all formulas have been seen, each list knows its items."""
        for call in self.row_calls.values():
            call.convert(self.traces, self.values)
        for (site, _), call in self.in_lists.items():
            words = tuple(
                cell.name for cell in call.cells if cell not in call.live or cell.name == "designation"
            )
            self.calls.append(Call(self.book.label(site), call.function.name, call.why_fixed, words))

    def _in_place(self, site: Site, text: str, span: Span, doubt: Doubt, is_caught: bool) -> Pieces:
        """A call whose arguments mean something else on another sheet is fixed, and guarded in its cell."""
        seen: list[tuple[list[Any], Any]] = []
        wanted, formula = (
            syntax.parse(text[span.start : span.end], site.position),
            self.book.sheets[site.sheet].formulas.get(site.position),
        )

        def recording(evaluator: Evaluator, call: syntax.Call, mode: Mode) -> Operand:
            result = call_function(evaluator, call, mode)
            if call == wanted:
                seen.append(([evaluator.value(each, mode) for each in call.arguments], result))
            return result

        if formula and not is_caught:
            formula_value(replace(self._evaluator(site), call_function=recording), formula)
        if len(seen) != 1 or any(isinstance(each, list | Failure) for each in (*seen[0][0], seen[0][1])):
            raise doubt
        found: Pieces = ["IF(AND(TRUE"]
        for argument, now in zip(span.inner, seen[0][0], strict=False):
            if text[argument.start : argument.end].strip():
                test = f")-{now!r})<={slack(now)!r}" if type(now) is float else f",{literal(now or '')})"
                found += [
                    ",ABS((" if type(now) is float else ",EXACT(",
                    *self.pieces(site, text, argument),
                    test.upper() if type(now) is float else test,
                ]
        self.calls.append(Call(self.book.label(site), span.name, doubt.reason, ()))
        return [*found, "),", Result(seen[0][1], ""), ",NA())"]

    def _value(self, site: Site, text: str, span: Span) -> Value:
        call = self._call(site, text, span)
        grid, formula = call.grid, self.book.sheets[site.sheet].formulas.get(site.position)
        is_all = not (text[: span.start] + text[span.end :]).strip()
        if len(grid) == len(grid[0]) == 1 or (is_all and formula and formula.entry is Entry.PLAIN):
            return grid[0][0]
        return term(BLOCK, len(grid[0]), *(cell for row in grid for cell in row))

    def _call(self, site: Site, text: str, span: Span) -> Converted:
        if (key := (site, text[span.start : span.end])) not in self._of_span:
            try:
                function = cells.find(span.name)
            except BearingError as error:
                raise BearingError(f"{self.book.label(site)}: {error}") from None
            arguments = span.inner if text[span.inner[0].start : span.end - 1].strip() else []
            ranges = self._ranges(site, text, arguments)
            result = self._of_span[key] = self._converted(site, function, ranges)
            self.calls.append(
                Call(self.book.label(site), function.name, result.why_fixed, tuple(result.fixed))
            )
        return self._of_span[key]

    def _converted(self, site: Site, function: Declaration, ranges: list[Range]) -> Converted:
        is_live = site not in self.to_fix and len(self._terms) < MOST_TERMS
        key = (
            function,
            site in self.to_fix,
            *((each.shape, *((cell.term, repr(cell.now)) for cell in each.flat)) for each in ranges),
        )
        if key not in self._known:
            result = (is_live and built_in.looked_up(function, ranges)) or converted(
                function, ranges, self.traces, is_live=is_live
            )
            if result.is_constant and is_live:
                figures = [
                    each for each in working_of(function, ranges, result.guard) if each not in self._terms
                ]
                self.working.setdefault(f"{self.book.label(site)}: {function.name}", []).extend(figures)
                self._terms.update(figures)
            self._terms.update(list(in_order([cell for row in result.grid for cell in row], self._terms)))
            self._known[key] = result
        return self._known[key]

    def _ranges(self, site: Site, text: str, spans: list[Span]) -> list[Range]:
        """Whole columns all end at the last row that one of them uses."""
        trees = (syntax.parse(text[each.start : each.end], site.position) for each in spans)
        areas = [
            self._evaluator(site).operand(each, Mode.ARRAY)
            for each in trees
            if isinstance(each, syntax.Reference | syntax.Name)
        ]
        return [self._range(site, text, each, self.store.last_row(areas)) for each in spans]

    def _range(self, site: Site, text: str, span: Span, last_row: int = 0) -> Range:
        own = text[span.start : span.end].strip()
        if not own:
            return Range([[Given(None)]])
        tree = syntax.parse(own, site.position)
        operand = self._evaluator(site).operand(tree, Mode.ARRAY)
        is_whole_column = isinstance(operand, Area) and operand.bottom == LAST_ROW
        operand = self.store.cut(operand, last_row or self.store.last_row([operand]))
        rows = [list(map(plain, row)) for row in as_grid(self.store.value(operand))]
        if _is_constant(tree):
            return Range([list(map(Given, row)) for row in rows])
        parts = [
            moved(each, self.book, site) if isinstance(each, str) else _as_part(each[0])
            for each in self.pieces(site, text, span, in_rows=False)
        ]
        whole, place = term(TEXT_WITH_TERMS, *parts), own if len(own) <= 60 else f"{own[:60]}…"
        area = operand if isinstance(operand, Area) and self._is_reference(tree, site) else None
        # A Table's column of one row may grow.
        may_grow = area and isinstance(tree, syntax.TableReference | syntax.Call) and "row" not in own.lower()
        if len(rows) == len(rows[0]) == 1 and not (is_whole_column or may_grow):
            place = self.book.label(area.corner) if area and isinstance(tree, syntax.Reference) else place
            cell = self._input(
                self._cell(area.corner) if area else whole, not area and _has_range(tree), rows[0][0]
            )
            return Range(
                [[Given(rows[0][0], cell, place, self._variants(site, tree, own, rows[0][0]))]], None, place
            )

        def given(row: int, column: int) -> Given:
            # By its place in the range, which stays when the cell is cut out of it.
            cell = term(TEXT_WITH_TERMS, "INDEX(", *parts, f",{row + 1},{column + 1})")
            at = area and self.book.label(Site(area.sheet, area.top + row, area.left + column))
            return Given(
                rows[row][column],
                self._input(cell, not area, rows[row][column]),
                at or f"{place}, row {row + 1}",
            )

        filled = sum(cell is not None for row in rows for cell in row) if is_whole_column else None
        return Range(
            [[given(i, j) for j in range(len(rows[0]))] for i in range(len(rows))], whole, place, filled
        )

    def _input(self, formula: Term, is_array: bool, now: Any) -> Term:
        cell = term(INPUT, formula, bool(is_array))
        self.values[cell] = ["" if now is None else now]
        return cell

    def _cell(self, site: Site) -> Term:
        return term(TEXT_WITH_TERMS, reference(self.book, site.area()))

    def _evaluator(self, site: Site) -> Evaluator:
        return Evaluator(self.book, self.store, self._engine, call_function, site)

    def _is_reference(self, tree: syntax.Node, site: Site) -> bool:
        """Whether it means the same cells whatever the inputs are, as the result of IF or INDEX does not."""
        if isinstance(tree, syntax.Name):
            defined = self.book.defined(tree.name, site.sheet)
            return defined is None or isinstance(defined, syntax.Reference | syntax.TableReference)
        if isinstance(tree, syntax.Operation) and tree.operator == ":":
            return all(self._is_reference(each, site) for each in tree.operands)
        is_spill = isinstance(tree, syntax.Call) and tree.name == "ANCHORARRAY"
        return is_spill or isinstance(tree, syntax.Reference | syntax.TableReference)

    def _variants(self, site: Site, tree: syntax.Node, text: str, now: Any) -> tuple[str, ...]:
        """The words that an input can take if it is, perhaps through IF, a function's live result."""
        if type(now) is not str or not now:
            return ()
        return tuple(dict.fromkeys([now, *self._words_in(site, tree, text)]))

    def _words_in(self, site: Site, tree: syntax.Node, text: str) -> Iterator[str]:
        if isinstance(tree, syntax.Call) and tree.name in ("IF", "IFERROR", "IFNA"):
            for each in tree.arguments[tree.name == "IF" :]:
                yield from self._words_in(site, each, text)
        elif isinstance(tree, syntax.Call) and tree.name.startswith("BRG_") and tree.name != "BRG_DATA":
            for span in scanned(text).calls():
                yield from (
                    terms.words_of(self._call(site, text, span).grid[0][0]) if span.name == tree.name else ()
                )
        elif isinstance(tree, syntax.Reference | syntax.Name):
            area = self._evaluator(site).operand(tree, Mode.ARRAY)
            if isinstance(area, Area) and area.size == 1 and (at := area.corner) not in self._words:
                self._words[at] = ()
                if formula := self.book.sheets[at.sheet].formulas.get(at.position):
                    self._words[at] = tuple(self._words_in(at, formula.tree, self.formulas.get(at, "")))
            yield from self._words.get(area.corner, ()) if isinstance(area, Area) else ()


def _merged(pieces: Pieces) -> Pieces:
    merged: Pieces = []
    for piece in pieces:
        if isinstance(piece, str) and merged and isinstance(merged[-1], str):
            merged[-1] += piece
        else:
            merged.append(piece)
    return merged


def _as_part(value: Value) -> Term:
    return (
        value
        if isinstance(value, Term)
        else term("same", CellError.NA if value == NOTICE_FUNCTION else value)
    )


def _is_constant(tree: syntax.Node) -> bool:
    if isinstance(tree, syntax.Operation) or (
        isinstance(tree, syntax.Call) and tree.name in ("TRUE", "FALSE", "PI")
    ):
        return all(map(_is_constant, syntax.children(tree)))
    return isinstance(tree, syntax.Constant | syntax.ArrayConstant | syntax.Skipped)


def _has_range(tree: syntax.Node) -> bool:
    is_range = isinstance(tree, syntax.Reference) and (
        tree.rows[0] != tree.rows[1] or tree.columns[0] != tree.columns[1]
    )
    return is_range or any(map(_has_range, syntax.children(tree)))
