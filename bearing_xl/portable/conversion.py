"""The BRG_ calls in a workbook's formulas, each replaced by a term."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from bearing_xl import cells
from bearing_xl.cells.formula_text import literal
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_ROW, Area, Site
from bearing_xl.portable import built_in
from bearing_xl.portable.calls import Converted, converted
from bearing_xl.portable.figures import as_step
from bearing_xl.portable.inputs import INPUT, TEXT_WITH_TERMS, Given, Range, all_hold
from bearing_xl.portable.layout import AFTER_STEPS, BLOCK, in_order
from bearing_xl.portable.scanning import CATCHING, Span, moved, reference, scanned
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.paths import FixedFigure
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
MOST_FIGURES = 5_000
NOTICE_FUNCTION = "BRG_NOTICE"
# The text of a formula, with values where its calls were.
Pieces = list[str | tuple[Value, str]]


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
    _known: dict[Any, Converted] = field(default_factory=dict)
    _of_span: dict[tuple[Site, str], Converted] = field(default_factory=dict)
    _words: dict[Site, tuple[str, ...]] = field(default_factory=dict)
    _listed: set[FixedFigure] = field(default_factory=set)
    _terms: set[Term] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._engine = Engine(self.store)

    def pieces(self, site: Site, text: str, span: Span | None = None, *, is_caught: bool = False) -> Pieces:
        span = span or scanned(text)
        if span.name == NOTICE_FUNCTION:
            return [(NOTICE_FUNCTION, "")]
        if span.name.startswith("BRG_"):
            title = f"{self.book.label(site)}: {span.name}"
            try:
                return [(self._value(site, text, span, title), title)]
            except Doubt as doubt:
                return self._in_place(site, text, span, doubt, is_caught)
        catches = span.name in CATCHING and not is_caught
        found: Pieces = []
        position = span.start
        for inner in span.inner:
            found += [
                text[position : inner.start],
                *self.pieces(site, text, inner, is_caught=is_caught or catches),
            ]
            position = inner.end
        found = _merged([*found, text[position : span.end]])
        guards = (
            self._call(site, text, each).guard
            for each in span.calls()
            if catches and each.name != NOTICE_FUNCTION
        )
        if (guard := all_hold(guards)) is True:
            return found
        # An error among the inputs is for the formula to catch; a changed input is not.
        whole = terms.labelled(term("IFERROR", guard, True, kind=TRUTH), "No fixed input has changed")
        return ["IF(", (whole, f"{self.book.label(site)}: {span.name}"), ",", *found, ",NA())"]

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
                test = ")=" + repr(now) if type(now) is float else f",{literal(now or '')})"
                found += [",(" if type(now) is float else ",EXACT(", *self.pieces(site, text, argument), test]
        self.calls.append(Call(self.book.label(site), span.name, doubt.reason, ()))
        return [*found, "),", (seen[0][1], ""), ",NA())"]

    def _value(self, site: Site, text: str, span: Span, title: str) -> Value:
        call = self._call(site, text, span)
        grid, formula = call.grid, self.book.sheets[site.sheet].formulas.get(site.position)
        is_all = not (text[: span.start] + text[span.end :]).strip()
        if len(grid) == len(grid[0]) == 1 or (is_all and formula and formula.entry is Entry.PLAIN):
            value = terms.labelled(grid[0][0], "Result")
        else:
            value = terms.labelled(term(BLOCK, len(grid[0]), *(cell for row in grid for cell in row)), title)
        # Each figure is listed once, with the first call that uses it.
        new = [each for each in call.figures if each not in self._listed and len(self._listed) < MOST_FIGURES]
        self._listed.update(new)
        steps = [as_step(each, call.guard) for each in new]
        return terms.labelled(term(AFTER_STEPS, *steps, value), "Result") if steps else value

    def _call(self, site: Site, text: str, span: Span) -> Converted:
        if (key := (site, text[span.start : span.end])) not in self._of_span:
            try:
                function = cells.find(span.name)
            except BearingError as error:
                raise BearingError(f"{self.book.label(site)}: {error}") from None
            arguments = span.inner if text[span.inner[0].start : span.end - 1].strip() else []
            result = self._of_span[key] = self._converted(
                site, function, [self._range(site, text, each) for each in arguments]
            )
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
                function, ranges, is_live=is_live
            )
            self._terms.update(list(in_order([cell for row in result.grid for cell in row], self._terms)))
            self._known[key] = result
        return self._known[key]

    def _range(self, site: Site, text: str, span: Span) -> Range:
        own = text[span.start : span.end].strip()
        if not own:
            return Range([[Given(None)]])
        tree = syntax.parse(own, site.position)
        operand = self._evaluator(site).operand(tree, Mode.ARRAY)
        is_whole_column = isinstance(operand, Area) and operand.height == LAST_ROW
        operand = self.store.used(operand) if isinstance(operand, Area) and is_whole_column else operand
        if isinstance(operand, Area) and operand.size > MOST_CELLS:
            raise Doubt(f"a range has more than {MOST_CELLS:,} cells")
        rows = [list(map(plain, row)) for row in as_grid(self.store.value(operand))]
        if _is_constant(tree):
            return Range([list(map(Given, row)) for row in rows])
        parts = [
            moved(each, self.book, site) if isinstance(each, str) else _as_part(each[0])
            for each in self.pieces(site, text, span)
        ]
        whole, place = term(TEXT_WITH_TERMS, *parts), own if len(own) <= 60 else f"{own[:60]}…"
        if not isinstance(operand, Area) or not self._is_reference(tree, site):
            operand = None
        elif isinstance(tree, syntax.Reference):
            place = self.book.label(operand.corner) if operand.size == 1 else place
        if len(rows) == len(rows[0]) == 1:
            # A Table's column of one row may grow.
            may_grow = (
                isinstance(tree, syntax.TableReference | syntax.Call)
                and "row" not in own.lower()
                and operand is not None
            )
            cell = term(
                INPUT,
                whole if operand is None or may_grow else self._cell(operand.corner),
                operand is None and _has_range(tree),
            )
            return Range(
                [[Given(rows[0][0], cell, place, self._variants(site, tree, own, rows[0][0]))]],
                whole if may_grow else None,
                place,
            )

        def given(row: int, column: int) -> Given:
            if operand is None:
                cell = term(TEXT_WITH_TERMS, "INDEX(", *parts, f",{row + 1},{column + 1})")
                return Given(rows[row][column], term(INPUT, cell, True), f"{place}, row {row + 1}")
            at = Site(operand.sheet, operand.top + row, operand.left + column)
            return Given(rows[row][column], term(INPUT, self._cell(at), False), self.book.label(at))

        return Range(
            [[given(i, j) for j in range(len(rows[0]))] for i in range(len(rows))],
            None if is_whole_column else whole,
            place,
        )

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
