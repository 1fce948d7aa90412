"""Formula text that every template needs."""

import re

from bearing_xl.cells.formula_text import quoted

__all__ = ["LONGEST", "both", "gated", "quoted", "remarks_on", "require_readable"]

LONGEST = 200


def gated(formula: str, gate: str) -> str:
    """Empty while the cell `gate` is FALSE, so that a bad input shows as one sentence and not as errors."""
    return f'=IF({gate},{formula[1:]},"")' if gate else formula


def remarks_on(call: str) -> str:
    """The call of BRG_REMARKS for a call such as "BRG_PR(a,b)"."""
    return re.sub(r"^=?(BRG_\w+)\(", r'BRG_REMARKS("\1",', call)


def both(template: str) -> list[str]:
    """A name or formula for each of two things, from one with # for its number."""
    return [template.replace("#", number) for number in "12"]


def require_readable(formula: str) -> None:
    if len(formula) > LONGEST or ",,,,,," in formula:
        raise ValueError(f"split this formula of {len(formula)} characters into steps: {formula}")
