"""Names for the steps that a function's body does not name: what they test, or which step they serve."""

from collections.abc import Sequence

from bearing_xl.cells.formula_text import quoted
from bearing_xl.portable.tracer.terms import TEXT, TRUTH, Term, Value
from bearing_xl.portable.tracer.wording import WHETHER

_IN_WORDS = {
    **{sign: f"{{}} {sign} {{}}" for sign in ("<", ">", "=")},
    "<=": "{} ≤ {}",
    ">=": "{} ≥ {}",
    "EXACT": "{} is {}",
    "ISNUMBER": "{} is a number",
    "ROUND": "{}, without rounding noise",
}
_ROLES = {TRUTH: "Condition for", TEXT: "Text for"}


def step_names(ordered: Sequence[Term]) -> dict[Term, str]:
    """Of each term without a label. A term stands after its parts in `ordered`."""
    served: dict[Term, str] = {}
    # Backwards, so that a part of several steps is named after the first.
    for term in reversed(ordered):
        name = term.label.name.removeprefix(WHETHER) if term.label else served.get(term, "Result")
        served |= dict.fromkeys(term.inner, name)
    return {
        term: _in_words(term) or f"{_ROLES.get(term.kind, 'Part of')}: {served.get(term, 'Result')}"
        for term in ordered
        if term.label is None
    }


def _in_words(term: Term) -> str:
    if term.operation not in _IN_WORDS:
        return ""
    names = [_name(part) for part in term.parts]
    return _IN_WORDS[term.operation].format(*names) if all(names) else ""


def _name(value: Value) -> str:
    if not isinstance(value, Term):
        return quoted(value) if isinstance(value, str) else f"{value:.6g}"
    if value.label:
        return value.label.name
    return _name(value.parts[0]) if value.operation in ("ROUND", "same") else ""
