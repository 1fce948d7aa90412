"""Turn a message into a formula, so that its numbers follow the inputs."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import Formatter
from typing import Any

from bearing_xl.declare.trace import Remark, Wording
from bearing_xl.portable.tracer import terms
from bearing_xl.portable.tracer.paths import TracedFault
from bearing_xl.portable.tracer.symbols import Symbols, cells_of, wrapped
from bearing_xl.portable.tracer.terms import TEXT, Term, Untraceable, Value, calculated, choice, term

# Begins the name of a step that says whether a message applies.
WHETHER = "Whether: "


@dataclass(frozen=True)
class TracedMessage:
    """The text of a remark that has been traced already."""

    said: TracedFault

    def __call__(self, _row: int) -> str:
        if isinstance(text := self.said.text(), Term):
            raise Untraceable("it puts a number into words")
        return str(text)


def as_traced(remark: Remark) -> TracedFault:
    where = terms.any_of(cells_of(remark.mask).flat)
    if isinstance(remark.text, Wording):
        terms.labelled(where, WHETHER + _without_figures(remark.text))
    return TracedFault(where, lambda: _text(remark), remark.code, remark.cause)


def _without_figures(text: Wording) -> str:
    """The message, with "…" for each value that is live."""

    def shown(name: str, spec: str) -> str:
        value = text.values[name]
        return "…" if isinstance(value, Symbols) else str(_field(value, spec))

    fields = Formatter().parse(text.message)
    return "".join(words + (shown(name, spec or "") if name else "") for words, name, spec, _ in fields)


def as_remark(said: TracedFault) -> Remark:
    return Remark(wrapped([said.where]), TracedMessage(said), said.code, said.cause)


def _text(remark: Remark) -> Value:
    text = remark.text
    if isinstance(text, TracedMessage):
        return text.said.text()
    if not isinstance(text, Wording) or not any(isinstance(each, Symbols) for each in text.values.values()):
        return text(0)
    parts: list[Value] = []
    for words, name, spec, _ in Formatter().parse(text.message):
        parts += [words, _field(text.values[name], spec or "")] if name else [words]
    return terms.concatenated(parts)


def _field(given: Any, spec: str) -> Value:
    if not isinstance(given, Symbols):
        return Wording(f"{{value:{spec}}}", {"value": given}, ())(0)
    if given.size > 1:
        raise Untraceable("its message names one entry of a range")
    value = terms.known(given.cells.item())
    if not isinstance(value, Term):
        return _field(value, spec)
    if value.kind == TEXT:
        return value
    if spec.endswith("f"):
        return term("FIXED", value, float(spec[1:-1]), True, kind=TEXT)
    size = calculated("INT", calculated("LOG10", calculated("MAX", calculated("ABS", value), 1e-9)))
    # As `shown` has it, whole numbers keep all their digits.
    places = calculated("MAX", calculated("-", float(spec[1:-1] or 6) - 1, size), -9.0 if spec else 0.0)
    return term("&", calculated("ROUND", value, places), "", kind=TEXT)


def in_one_text(remarks: Iterable[TracedFault]) -> Value:
    """Those that apply, with semicolons between."""
    whole = terms.concatenated(
        choice(each.where, terms.concatenated(["; ", each.text()]), "")
        for each in remarks
        if each.where is not False
    )
    return term("MID", whole, 3.0, 32_000.0, kind=TEXT) if isinstance(whole, Term) else whole[2:]
