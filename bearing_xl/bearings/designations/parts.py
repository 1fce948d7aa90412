"""What a numbering system finds at the start of a text."""

import math
import re
from dataclasses import dataclass

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.series import Series
from bearing_xl.bearings.families import Family


@dataclass(frozen=True, slots=True)
class Parts:
    """`number` is the basic number in one spelling; `bore` is NaN where it does not tell."""

    series: Series
    number: str
    bore: float
    suffixes: str
    prefixes: tuple[Code, ...] = ()
    # What the numbering says with no code written, as an insert's seals.
    implied: tuple[Code, ...] = ()
    maker: str = ""
    # A bore other than the number's own, and how it is written after it.
    special_bore: tuple[str, float] | None = None
    # Why this is no whole bearing, and what a reader should know of the reading.
    lacks: str = ""
    caution: str = ""


def lettered(name: str, family: Family, rows: int = 1) -> Series:
    """A series outside ISO's dimension plan."""
    return Series(name, name, family, "", rows, 0, math.inf)


def design(value: str) -> Code:
    return Code("", "design", value)


def marks(pattern: str, text: str) -> tuple[tuple[Code, ...], str]:
    """The makers' marks at the start of `text`, which change no figure; and the rest of it."""
    found: list[Code] = []
    while mark := re.match(rf"[ /-]*({pattern})", text):
        found.append(Code(mark[1], "design", f"maker's mark {mark[1]}"))
        text = text[mark.end() :]
    return tuple(found), text
