"""The cells that a call reads, and the guards that notice when a fixed one is changed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.text import quoted
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.terms import TRUTH, Term, Value, choice, term

# Further operations. An input or a guard whose last part is True needs an array formula.
INPUT, GUARD, TEXT_WITH_TERMS = "input", "guard", "text with terms"
OR_BLANK = "or what a blank means"
FIXED = "Fixed in this copy"
_MOST_IN_AND = 30


@dataclass(frozen=True, eq=False)
class Given:
    """One cell of an argument. `term` is None for a constant; `words` are the texts that it may take."""

    now: Any
    term: Term | None = None
    place: str = ""
    words: tuple[str, ...] = ()


@dataclass(frozen=True)
class Range:
    """`whole` is the term for all of it, if rows or columns could be added to it."""

    rows: list[list[Given]]
    whole: Term | None = None
    place: str = ""
    # Of whole columns, the cells that are filled.
    filled: int | None = None

    @classmethod
    def of(cls, rows: list[list[Any]], name: str) -> "Range":
        """Values that stand for cells."""

        def given(value: Any, place: str) -> Given:
            return Given(float(value) if type(value) is int else value, term(INPUT, place), place)

        return cls(
            [[given(value, f"{name}_{i}_{j}") for j, value in enumerate(row)] for i, row in enumerate(rows)]
        )

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.rows[0])

    @property
    def flat(self) -> list[Given]:
        return [cell for row in self.rows for cell in row]

    @property
    def now(self) -> Any:
        return (
            [[cell.now for cell in row] for row in self.rows] if self.shape != (1, 1) else self.rows[0][0].now
        )


def guard_on(test: Value, name: str, place: str, must: str, *, is_array: bool = False) -> Value:
    return terms.labelled(term(GUARD, test, is_array, kind=TRUTH), f"{name} ({place}) must {must}", "", FIXED)


def all_hold(guards: Iterable[Value]) -> Value:
    guards = [each for each in dict.fromkeys(guards) if each is not True]
    if len(guards) <= _MOST_IN_AND:
        return guards[0] if len(guards) == 1 else _test("AND", *guards) if guards else True
    return all_hold(
        all_hold(guards[start : start + _MOST_IN_AND]) for start in range(0, len(guards), _MOST_IN_AND)
    )


def _test(operation: str, *parts: Any) -> Term:
    return term(operation, *parts, kind=TRUTH)


def slack(number: float) -> float:
    """Another program may have calculated it: its last digit may differ, and its cos 90° too."""
    return float(f"{max(abs(number) * 1e-12, 1e-9):.0e}")


def says(given: Given, now: Any) -> Value:
    """Whether the cell holds this value."""
    cell = given.term
    if isinstance(now, CellError):
        return _test("ISERROR", cell)
    if type(now) is float:
        near = _test("<=", term("ABS", term("-", cell, now)), slack(now))
        return choice(_test("ISNUMBER", cell), near, _test("EXACT", cell, "a number"))
    return _test("EXACT", cell, "" if now is None else now)


def same_as_now(given: Given, name: str, words: Sequence[str] = ()) -> Value:
    terms.labelled(given.term, name, "", f"Input: {given.place}", name)
    must = "stay blank" if is_blank(given.now) else f"stay {' or '.join(map(quoted, words or [given.now]))}"
    return guard_on(terms.any_of(says(given, each) for each in words or [given.now]), name, given.place, must)


def same_shape(given: Range, name: str) -> Value:
    if given.whole is None:
        return True
    height, width = given.shape
    rows = (
        ("COUNTA(", given.whole, f")={given.filled}")
        if given.filled is not None
        else ("ROWS(", given.whole, f")={height}")
    )
    test = term(TEXT_WITH_TERMS, "AND(", *rows, ",COLUMNS(", given.whole, f")={width})", kind=TRUTH)
    return guard_on(test, name, given.place, "keep its size", is_array=True)


def live_number(given: Given, argument: Argument, may_be_blank: bool) -> tuple[Value, Value]:
    """The number in a cell, and its guard. Of all texts, only the one that it holds now can be read."""
    label = argument.name, argument.unit, f"{argument.meaning}. Input: {given.place}", argument.name
    cell = terms.labelled(given.term, *label)
    value, others = cell, terms.labelled(_test("EXACT", cell, ""), f"{argument.name} is blank")
    if may_be_blank:
        if argument.when_blank is None:
            value = choice(others, float("nan"), value)
        else:
            value = terms.labelled(term(OR_BLANK, cell, argument.when_blank), *label)
    else:
        # FALSE, but an error in the cell passes on.
        others = _test("EXACT", cell, "a number")
    if isinstance(given.now, str) and not isinstance(given.now, CellError) and not is_blank(given.now):
        try:
            value, others = (
                choice(says(given, given.now), argument.read(given.now), value),
                terms.either(says(given, given.now), others),
            )
        except BearingError:
            raise terms.Untraceable("it is an error at the time of the copy") from None
    return value, guard_on(
        terms.either(_test("ISNUMBER", cell), others), argument.name, given.place, "be a plain number"
    )
