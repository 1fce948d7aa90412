"""Where a body branches on a symbol, it is run once for each way, and the outcomes are joined by IF."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearing_xl.declare.errors import Cause, CellError
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.terms import Term, Untraceable, Value

# An iteration would branch without end.
MOST_BRANCHES = 8


class TracedFault(NamedTuple):
    """A fault or a warning: where it applies, and what makes its text."""

    where: Value
    text: Callable[[], Value]
    code: CellError
    cause: Cause | None = None


@dataclass
class Traced:
    """`values` is None where every way fails. The first fault that applies counts."""

    values: dict[Any, Value] | None = None
    faults: list[TracedFault] = field(default_factory=list)
    warnings: list[TracedFault] = field(default_factory=list)
    gaps: list[tuple[Any, TracedFault]] = field(default_factory=list)


@dataclass
class Path:
    script: list[bool]
    source: str = ""
    taken: dict[Term, bool] = field(default_factory=dict)
    faults: list[TracedFault] = field(default_factory=list)


PATH: ContextVar[Path | None] = ContextVar("path", default=None)


def current() -> Path:
    if (path := PATH.get()) is None:
        raise Untraceable("a symbol is used outside its calculation")
    return path


def decided(condition: Value) -> bool:
    if not isinstance(condition := terms.as_truth(condition), Term):
        return bool(condition)
    path = current()
    if condition not in path.taken:
        if (depth := len(path.taken)) == MOST_BRANCHES:
            raise Untraceable("it is found by iteration")
        path.taken[condition] = path.script[depth] if depth < len(path.script) else True
    return path.taken[condition]


def explored(run: Callable[[], Traced], source: str, script: tuple[bool, ...] = ()) -> Traced:
    path = Path(list(script), source)
    token = PATH.set(path)
    try:
        outcome = run()
    finally:
        PATH.reset(token)
    conditions, ways = list(path.taken), tuple(path.taken.values())
    for depth in reversed(range(len(script), len(conditions))):
        outcome = joined(conditions[depth], outcome, explored(run, source, (*ways[:depth], False)))
    return outcome


def joined(condition: Value, yes: Traced, no: Traced) -> Traced:
    values = yes.values or no.values
    if yes.values and no.values:
        if yes.values.keys() != no.values.keys():
            raise Untraceable("the size of its result depends on the numbers")
        values = {name: terms.choice(condition, value, no.values[name]) for name, value in yes.values.items()}
    sides = (condition, yes), (terms.negation(condition), no)
    gaps = [(items, _only_if(side, gap)) for side, outcome in sides for items, gap in outcome.gaps]
    return Traced(
        values,
        _of_both(condition, yes.faults, no.faults),
        _of_both(condition, yes.warnings, no.warnings),
        gaps,
    )


def _of_both(condition: Value, yes: list[TracedFault], no: list[TracedFault]) -> list[TracedFault]:
    """What was said before the ways parted is said once."""
    shared = 0
    for first, second in zip(yes, no, strict=False):
        if (
            not isinstance(first.where, Term)
            or first.where is not second.where
            or first.code != second.code
            or not _alike(first, second)
        ):
            break
        shared += 1
    otherwise = terms.negation(condition)
    return [
        *yes[:shared],
        *(_only_if(condition, each) for each in yes[shared:]),
        *(_only_if(otherwise, each) for each in no[shared:]),
    ]


def _alike(first: TracedFault, second: TracedFault) -> bool:
    try:
        return bool(first.text() == second.text())
    except Untraceable:
        return False


def _only_if(condition: Value, said: TracedFault) -> TracedFault:
    return said._replace(where=terms.both(condition, said.where))
