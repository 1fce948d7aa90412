"""Turn one BRG_ call into formulas. Its numbers stay live, and a guard watches its fixed inputs."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import product
from math import prod
from typing import Any

from bearing_xl import cells
from bearing_xl.bearings.argument import is_bearing_text
from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.declaration import ITEM, Declaration
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.outcome import RESULT
from bearing_xl.declare.specs import Quantity
from bearing_xl.portable.inputs import Given, Range, all_hold, live_number, same_as_now, same_shape, says
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.hooks import run_on_symbols
from bearing_xl.portable.tracer.paths import Traced, joined
from bearing_xl.portable.tracer.running import as_cell
from bearing_xl.portable.tracer.symbols import Symbols
from bearing_xl.portable.tracer.terms import Term, Untraceable, Value, choice
from bearing_xl.portable.tracer.wording import in_one_text

# Of the words that earlier results can take, in combination.
MOST_VARIANTS = 40
MOST_CASES = 2_000
Grid = list[list[Value]]
# Calls that differ only in their item share one trace.
Traces = dict[Any, Traced]


@dataclass
class Converted:
    """`why_fixed` is empty if its numbers are live. `fixed` names the inputs that must not change."""

    grid: Grid
    guard: Value = True
    why_fixed: str = ""
    fixed: list[str] = field(default_factory=list)
    fixed_cells: set[Term] = field(default_factory=set)
    # Its results are the numbers of the time of the copy.
    is_constant: bool = False

    def guarded(self) -> "Converted":
        self.grid = [[choice(self.guard, cell, CellError.NA) for cell in row] for row in self.grid]
        return self


@dataclass
class _Case:
    """The arguments of one case as the tracer takes them. `words` may each be one of several."""

    values: list[Any] = field(default_factory=list)
    guards: list[Value] = field(default_factory=list)
    fixed: list[str] = field(default_factory=list)
    fixed_cells: set[Term] = field(default_factory=set)
    words: dict[int, Given] = field(default_factory=dict)
    is_live: bool = False

    def fix(self, given: Given, name: str) -> Any:
        if given.term is not None:
            self.guards.append(same_as_now(given, name))
            self.fixed += [name] * (not is_blank(given.now))
            self.fixed_cells.add(given.term)
        return given.now

    def number(self, given: Given, argument: Argument, *, keeps_its_row: bool = False) -> Any:
        """A blank that leaves an argument or a row out changes the calculation, so it must stay."""
        may_be_blank = not keeps_its_row and (argument.required or argument.when_blank is not None)
        # A bearing, and a blank that it may fill, are no numbers.
        is_of_bearing = is_bearing_text(given.now) or (is_blank(given.now) and argument.spec.preparation())
        if given.term is None or is_of_bearing or (is_blank(given.now) and not may_be_blank):
            return self.fix(given, argument.name)
        value, guard = live_number(given, argument, may_be_blank)
        self.guards.append(guard)
        self.is_live = True
        return Symbols(value)


def converted(
    function: Declaration, ranges: Sequence[Range], traces: Traces, *, is_live: bool = True
) -> Converted:
    reply = cells.call(function.name, [each.now for each in ranges])
    shapes = [
        same_shape(each, argument.name) for each, argument in zip(ranges, function.arguments, strict=False)
    ]
    try:
        if not is_live:
            raise Untraceable("the copy has no room for its steps, or they gave another result")
        if len(ranges) > len(function.arguments):
            raise Untraceable("it has too many arguments")
        result = _live(function, ranges, reply.rows, traces)
    except Untraceable as reason:
        case, names = _Case(), _names(function, ranges) + ["an argument"] * len(ranges)
        inputs = [(given, name) for each, name in zip(ranges, names, strict=False) for given in each.flat]
        # While a required input is blank there is no result to protect, and so no other change to speak of.
        lacking = [
            (each.flat[0], argument.name)
            for each, argument in zip(ranges, function.arguments, strict=False)
            if argument.required and argument.when_blank is None and is_blank(each.now)
        ]
        for given, name in lacking or inputs:
            case.fix(given, name)
        why_fixed = str(reason) * bool(case.guards)
        result = Converted(
            reply.rows, all_hold(case.guards), why_fixed, case.fixed, case.fixed_cells
        ).guarded()
        result.is_constant = not lacking
    shape = all_hold(shapes)
    return replace(
        result,
        grid=Converted(result.grid, shape).guarded().grid,
        guard=terms.both(shape, result.guard),
        fixed=list(dict.fromkeys(result.fixed)),
    )


def _names(function: Declaration, ranges: Sequence[Range]) -> list[str]:
    """The arguments of a call that is passed on have the names that its own function gives them."""
    if function.passes_a_call and ranges:
        with suppress(BearingError):
            return ["name", *(each.name for each in cells.find(str(ranges[0].now)).arguments)]
    return [each.name for each in function.arguments]


def _live(function: Declaration, ranges: Sequence[Range], now: list[list[Any]], traces: Traces) -> Converted:
    named = _Case()
    if is_remarks := function.name == "BRG_REMARKS" and len(ranges) > 0:
        try:
            function, ranges = cells.find(str(named.fix(ranges[0].flat[0], "name"))), ranges[1:]
        except BearingError:
            raise Untraceable("it names no function") from None
    if function.passes_a_call or len(ranges) > len(function.arguments):
        raise Untraceable("it gives the working of a call")
    spread = [
        each
        for each, argument in zip(ranges, function.arguments, strict=False)
        if not _is_whole(argument, each)
    ]
    height, width = (max((each.shape[axis] for each in spread), default=1) for axis in (0, 1))
    if any(
        size not in (1, most)
        for each in spread
        for size, most in zip(each.shape, (height, width), strict=True)
    ):
        raise Untraceable("its ranges do not match in size")
    if height * width > (1 if is_remarks or function.gives_table else MOST_CASES):
        raise Untraceable(f"it has more cases than are traced; the limit is {MOST_CASES:,}")
    grid, result = [list(row) for row in now], Converted([], all_hold(named.guards))
    for row, column in product(range(height), range(width)):
        case = _case(function, ranges, row, column)
        if not case.is_live and not case.words and height * width == 1:
            has_numbers = any(
                type(cell.now) is float and cell.term
                for each in ranges
                if len(each.flat) > 1
                for cell in each.flat
            )
            raise Untraceable("it takes its ranges as they are" * has_numbers)
        guard, outcome = _outcome(function, case, traces)
        guard = all_hold([*named.guards, *case.guards, guard])
        item = case.values[function.item_place] if function.items else None
        placed = (
            [((0, 0), _remarks(outcome))]
            if is_remarks
            else _placed(function, outcome, item, (row, column), (height, width), now)
        )
        for (top, left), value in placed:
            grid[top][left] = choice(guard, value, CellError.NA)
        result.guard, result.fixed = terms.both(result.guard, guard), result.fixed + case.fixed
        result.fixed_cells |= case.fixed_cells | named.fixed_cells
    result.grid = grid
    return result


def _is_whole(argument: Argument, given: Range) -> bool:
    return argument.reduced or (len(given.flat) > 1 and argument.spec.takes_whole(given.now))


def _case(function: Declaration, ranges: Sequence[Range], row: int, column: int) -> _Case:
    case = _Case()
    for place, (argument, given) in enumerate(zip(function.arguments, ranges, strict=False)):
        if _is_whole(argument, given):
            now = [[cell.now for cell in cells] for cells in given.rows]
            rows = [
                [
                    _of_range(case, argument, cell, argument.spec.argument_of_cell(now, i, j))
                    for j, cell in enumerate(cells)
                ]
                for i, cells in enumerate(given.rows)
            ]
            case.values.append(rows if len(given.flat) > 1 else rows[0][0])
            continue
        cell = given.rows[row % given.shape[0]][column % given.shape[1]]
        if isinstance(argument.spec, Quantity):
            case.values.append(case.number(cell, argument))
        elif cell.term is not None and len(cell.words) > 1 and argument.name != ITEM:
            case.words[place] = cell
            case.values.append(cell.now)
        else:
            case.values.append(case.fix(cell, argument.name))
    case.values += [None] * (len(function.arguments) - len(case.values))
    return case


def _of_range(case: _Case, argument: Argument, cell: Given, own: Argument | None) -> Any:
    """`own` reads this cell, where the range has columns or labels of its own."""
    if argument.reduced and isinstance(argument.spec, Quantity):
        return case.number(cell, argument, keeps_its_row=True)
    if own and isinstance(own.spec, Quantity) and type(cell.now) is float:
        return case.number(cell, own)
    return case.fix(cell, (own or argument).name)


def _outcome(function: Declaration, case: _Case, traces: Traces) -> tuple[Value, Traced]:
    """With a guard that the words which follow other results are among those that were traced."""
    if prod(len(each.words) for each in case.words.values()) > MOST_VARIANTS:
        for place, given in case.words.items():
            case.fix(given, function.arguments[place].name)
        case.words = {}

    def chosen(values: list[Any], places: list[int]) -> Traced:
        if not places:
            key = (
                function,
                *(_key(v) for a, v in zip(function.arguments, values, strict=True) if a.name != ITEM),
            )
            if key not in traces:
                traces[key] = run_on_symbols(function, values)
            return traces[key]
        given, place = case.words[places[0]], places[0]
        outcomes = [
            (word, chosen([*values[:place], word, *values[place + 1 :]], places[1:])) for word in given.words
        ]
        return reduce(
            lambda rest, each: joined(says(given, each[0]), each[1], rest), outcomes[1:], outcomes[0][1]
        )

    guards = [
        same_as_now(given, function.arguments[place].name, given.words) for place, given in case.words.items()
    ]
    return all_hold(guards), chosen(case.values, list(case.words))


def _key(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_key, value))
    return value.cells.item() if isinstance(value, Symbols) else repr(value)


def _placed(
    function: Declaration,
    outcome: Traced,
    item: Any,
    at: tuple[int, int],
    shape: tuple[int, int],
    now: list[list[Any]],
) -> Iterator[tuple[tuple[int, int], Value]]:
    """Where `cells.call` puts each value of a case."""
    names: list[Any] = list(outcome.values or ()) if function.gives_table else list(function.items)
    if not function.gives_table and (not names or not is_blank(item)):
        try:
            name = function.arguments[function.item_place].read(item) if names else RESULT
        except BearingError:
            raise Untraceable("its item is not known") from None
        places = {at: name}
    elif function.gives_table:
        places = dict(zip(names, names, strict=True))
    else:
        places = {
            (place, 1) if shape == (1, 1) else (at[0] + 1, place): name for place, name in enumerate(names)
        }
    if (
        not places
        or shape[1] > 1 < len(places)
        or any(row >= len(now) or column >= len(now[0]) for row, column in places)
    ):
        raise Untraceable("it is an error at the time of the copy")
    return ((place, as_cell(outcome, name)) for place, name in places.items())


def _remarks(outcome: Traced) -> Value:
    text = in_one_text(each for each in outcome.warnings if each.cause is not Cause.ESTIMATE)
    for fault in reversed(outcome.faults):
        text = choice(fault.where, terms.concatenated([f"{fault.code} ", fault.text()]), text)
    return text


def is_live(function: Declaration) -> bool:
    return why_not_live(function) is None


def why_not_live(function: Declaration) -> str | None:
    """None if the numbers of its example stay live in a portable copy, and "" if it has none."""
    ranges = [
        Range.of(value if isinstance(value, list) else [[value]], f"cell{place}")
        for place, value in enumerate(function.example)
    ]
    try:
        _live(function, ranges, cells.call(function.name, function.example).rows, {})
    except Untraceable as reason:
        return str(reason)
    return None
