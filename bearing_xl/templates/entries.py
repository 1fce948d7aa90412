"""What may be typed into an input cell."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from bearing_xl.cells.converting import CUSTOMARY

Content: TypeAlias = float | str | None
LARGEST = 1e15


@dataclass(frozen=True)
class Number:
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    whole: bool = False

    @property
    def bounds(self) -> dict[str, float]:
        signs = {">": self.above, ">=": self.at_least, "<=": self.at_most}
        return {sign: bound for sign, bound in signs.items() if bound is not None}

    @property
    def limits(self) -> str:
        words = {">": "above", ">=": "at least", "<=": "at most"}
        return " and ".join(f"{words[sign]} {bound:g}" for sign, bound in self.bounds.items())

    def validation(self, unit: str) -> dict[str, Any]:
        if unit in CUSTOMARY and (unit == "°C" or any(self.bounds.values())):
            # The bounds are in SI, so the verdict checks them once the number is converted.
            return ANY_NUMBER.validation("")
        limits = self.limits
        message = f"Type a {'whole ' if self.whole else ''}number"
        rule = {
            "validate": "integer" if self.whole else "decimal",
            "error_message": f"{message}, {limits}." if limits else f"{message}.",
        }
        if self.above is not None and self.at_most is None:
            return rule | {"criteria": ">", "value": self.above}
        lowest = self.at_least if self.above is None else self.above + (1 if self.whole else 1e-9)
        return rule | {
            "criteria": "between",
            "minimum": -LARGEST if lowest is None else lowest,
            "maximum": LARGEST if self.at_most is None else self.at_most,
        }


@dataclass(frozen=True)
class OneOf:
    """A drop-down. With `others`, it only suggests."""

    choices: Sequence[float | str]
    others: bool = False

    def validation(self, _unit: str) -> dict[str, Any]:
        return {
            "validate": "list",
            "source": list(self.choices),
            "show_error": not self.others,
            "error_message": "Pick an entry from the list.",
        }


@dataclass(frozen=True)
class Words:
    """Free text. The cell is formatted as text, or 22212E1 would become a number and 618/8 a date."""

    def validation(self, _unit: str) -> dict[str, Any]:
        return {}


@dataclass(frozen=True)
class Date(Number):
    def validation(self, _unit: str) -> dict[str, Any]:
        first = dt.date(1950, 1, 1)
        return {"validate": "date", "criteria": ">", "value": first, "error_message": "Type a date."}


Entry: TypeAlias = Number | OneOf | Words


def unit_choice(unit: str) -> OneOf:
    return OneOf((unit, CUSTOMARY[unit].unit))


ANY_NUMBER = Number()
POSITIVE = Number(above=0)
NOT_NEGATIVE = Number(at_least=0)
WORDS = Words()
DATE = Date()
SHOWN_AS: dict[type, str] = {Words: "@", Date: "yyyy-mm-dd"}
