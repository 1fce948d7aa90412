"""The numbering systems, and where in a text they find a bearing."""

import re
from collections.abc import Callable
from dataclasses import replace

from bearing_xl.bearings.designations.codes import SEPARATORS
from bearing_xl.bearings.designations.parts import Parts
from bearing_xl.bearings.designations.systems import (
    gost,
    inch_tapered,
    inserts,
    iso,
    needle,
    screw_supports,
    small_ball,
    special_rollers,
    spindle,
    torrington,
)

Reader = Callable[[str, str], Parts | None]
# The first that knows the start of a text has it.
SYSTEMS: tuple[Reader, ...] = (
    gost.read,
    screw_supports.read,
    spindle.read,
    inch_tapered.read,
    inserts.read,
    needle.read,
    small_ball.read,
    special_rollers.read,
    torrington.read,
    iso.read,
)
_START = re.compile(r"(?<![\w.])\w|(?<=\W\.)\w|(?<=[A-Z]\.)\w")
# Letters just before a number may make it another kind of part: H 2312 is a sleeve.
_UNKNOWN_PREFIX = re.compile(r"(?<![\w/-])[A-Z]{1,4}[ -]*$")
_UNKNOWN_NUMBER = re.compile(r"(?:\d[A-Z]* ?[/-] ?|(?<!\d)\d{1,4} )\d$|[A-Z]-.$")
_LIKE_A_BEARING = re.compile(r"[A-Z -]{0,6}\d{3}|[A-Z]{2,}[ -]?\d")
_AFTER_SEPARATOR = re.compile(r"[ ;,+&(/-]$")


def find_bearings(text: str, maker: str) -> list[tuple[str, Parts]]:
    """Each bearing in a plain text without words, with the unknown text before it."""
    found: list[tuple[str, Parts]] = []
    first = _first(text, maker, SYSTEMS) or _first(text, maker, (inch_tapered.read_bare,))
    while first:
        before, parts = first
        first = _next(parts.suffixes, maker)
        found.append((before, replace(parts, suffixes=first[0]) if first else parts))
        first = first and ("", first[1])
    return found


def _read(text: str, maker: str, systems: tuple[Reader, ...]) -> Parts | None:
    return next(filter(None, (read(text, maker) for read in systems)), None)


def _first(text: str, maker: str, systems: tuple[Reader, ...]) -> tuple[str, Parts] | None:
    for start in _START.finditer(text):
        before = text[: start.start()]
        # Digits before it are part of a number that we do not know.
        if _UNKNOWN_PREFIX.search(before) or _UNKNOWN_NUMBER.search(before + start[0]):
            continue
        if parts := _read(text[start.start() :], maker, systems):
            return before.strip(SEPARATORS + ";:#"), parts
    return None


def _next(suffixes: str, maker: str) -> tuple[str, Parts] | None:
    for start in _START.finditer(suffixes):
        before, rest = suffixes[: start.start()], suffixes[start.start() :]
        if not (_AFTER_SEPARATOR.search(before) and _LIKE_A_BEARING.match(rest)):
            continue
        is_accessory = re.search(r"\b(?:OH|KM|SNL?)[ -]*$", before)
        # After a slash, two or three digits are a bore, and a letter with digits is a code.
        is_code = re.match(r"(?:[A-Z]|VL|VA|MT|LT)\d|\d{3}[AX]", rest) and not re.match(r"N\d{3}", rest)
        systems = SYSTEMS[1:] if maker != gost.GOST or not re.match(r"\d{3}", rest) else (_gost_equivalent,)
        if not (is_accessory or is_code) and (parts := _read(rest, maker, systems)):
            return before, parts
    return None


def _gost_equivalent(text: str, _maker: str) -> Parts | None:
    return gost.equivalent(text)
