"""The bearings that one cell of a motor list names, and which of them share a greasing point."""

import re
from functools import lru_cache
from typing import NamedTuple

from bearing_xl.bearings.designations.decoding import split_bearings
from bearing_xl.catalog.catalog import decoded_or_none

_LABEL = re.compile(r"\b(N?DE)\b", re.IGNORECASE)
_BEFORE_A_LABEL = re.compile(r"(?i)[\s,;/]+(?=N?DE\b\W*\w)")
_COUNT = re.compile(
    r"(?i)^([2-6]) ?(?:[x×*]|pcs?\.?|off|nos?\.?|stk\.?) ?(?=\w*\d|[A-Z]+ ?\d)"
    r"|(?: [x×] ?([2-6])| ?\(([2-6]) ?(?:[x×]|pcs?|off|nos?\.?)?\))$"
)


class Named(NamedTuple):
    """`label` is DE or NDE, if the cell says so. One that `is_joined` stands beside the one before."""

    text: str | None
    label: str = ""
    pieces: int = 1
    is_joined: bool = False


def _label(text: str) -> str:
    found = _LABEL.search(text)
    return found[1].upper() if found else ""


@lru_cache(maxsize=65_536)
def each_in(text: str) -> list[Named]:
    """In a list with loads, where each is only checked."""
    return [Named(piece, _label(piece)) for piece in split_bearings(text)]


@lru_cache(maxsize=65_536)
def points_in(text: str) -> list[Named]:
    """Also the same bearing twice, and counts, as in "6317C3, 6317C3" and "NU 226 + 2x 7226 B"."""
    found = []
    for end in _ends(text):
        pieces = _split(end, r" ?\+ ?(?=\D*\d{3}|\d ?[xX×])") or split_bearings(end)
        for place, piece in enumerate(pieces):
            bare, count = _counted(piece)
            found.append(Named(bare, _label(piece) or _label(end), count, place > 0 and "+" in end))
    return found


def _ends(text: str) -> list[str]:
    """A label shows where an end starts, even if its bearing is mistyped."""
    labelled = _BEFORE_A_LABEL.split(text)
    if len(labelled) > 1 and all(map(_LABEL.match, labelled)):
        return labelled
    return _split(text, r" ?[;,] ?| [/&] |/(?=[A-Z ]*\d{4})") or [text]


def _split(text: str, separator: str) -> list[str]:
    """Nothing, unless there are several pieces and each names bearings."""
    pieces = [piece.strip() for piece in re.split(separator, text)]
    firsts = (_counted(split_bearings(piece)[0])[0] for piece in pieces)
    return pieces if len(pieces) > 1 and all(map(_is_whole, firsts)) else []


def _is_whole(text: str) -> bool:
    """The cone and the cup of an inch bearing are one bearing."""
    found = decoded_or_none(text)
    return found is not None and not found.lacks


def _counted(text: str) -> tuple[str, int]:
    found = _COUNT.search(text)
    bare = _COUNT.sub("", text, 1)
    return (bare, int(found[found.lastindex or 0])) if found and decoded_or_none(bare) else (text, 1)
