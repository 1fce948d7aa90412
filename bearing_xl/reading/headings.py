"""What one header cell says: which column it is, and in which unit."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any, NamedTuple

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.text import as_text
from bearing_xl.declare.units import convert, kind_of
from bearing_xl.declare.words import column_names, column_words
from bearing_xl.reading.requests import ColumnRequest

LONGEST_HEADING = 120
NO_UNIT = ("", "-", "–", "—", "/")
_BRACKETS = re.compile(r"[(\[{（［【]([^()\[\]{}（）［］【】]*)[)\]}）］】]")
_BREAK = re.compile(r"[\s_,/:-]+(?:(?:in|en|em|в)\s+(?=\S))?|(?=[°%])")
_TOKEN = re.compile(r"[^\W_]+")
_TOKEN_AND_STOP = re.compile(r"([^\W_]+)(\.?)")
# As in BrgTempDE and DEBearing.
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
DRIVE_END, OTHER_END = "DE", "NDE"
_ROMANCE = re.compile(
    r"(?<=\w )(?:(?:de|la|as|De|La) (?=\w)|DE (?=LA |\w*(?:CION|CAO|AGE|ENTO|GRAS|GRAX|GRAIS)))"
)
# pandas renames the second of two like headers.
_PANDAS_COPY = re.compile(r"\.\d$")


class Reading(NamedTuple):
    """`unit` is as the header spells it, and need not be a unit that suits the column."""

    wanted: ColumnRequest
    unit: str
    is_vague: bool


def heading_text(cell: Any) -> str:
    return "" if cell is None else " ".join(as_text(cell).replace("\u200b", "").split())


def tokens(text: str) -> list[str]:
    return _TOKEN.findall(unicodedata.normalize("NFKC", text))


def key(text: str) -> str:
    return _unaccented("".join(tokens(text)).casefold())


def _unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(each for each in unicodedata.normalize("NFD", text) if not unicodedata.combining(each))


@lru_cache(maxsize=4096)
def has_word(text: str, name: str) -> bool:
    """Whether the text holds one of the words that the table of words has under `name`."""
    parts = [key(part) for part in tokens(text[:LONGEST_HEADING])]
    runs = {
        "".join(parts[start:end]) for end in range(len(parts) + 1) for start in range(max(end - 4, 0), end)
    }
    words = _keys_of(name)
    # Japanese and Chinese have no spaces between words.
    return any(word in runs or (ord(word[0]) >= 0x3000 and word in key(text)) for word in words)


def other_words(text: str, names: Sequence[str]) -> list[str]:
    """The words of a text that are no part of those which the table has under these names."""
    known = {key(part) for name in names for word in column_words(name) for part in (word, *tokens(word))}
    # Japanese and Chinese have no spaces between words.
    return [part for part in tokens(text) if key(part) not in known and ord(part[0]) < 0x3000]


@cache
def _keys_of(name: str) -> list[str]:
    return [key(word) for word in column_words(name)]


@lru_cache(maxsize=4096)
def mentions(header: str, name: str) -> bool:
    """`has_word` for a header, where words are also cut short, run together or declined.

    Cells are not read so: "bimonthly" is not "monthly".
    """
    spaced = _HUMP.sub(" ", unicodedata.normalize("NFKC", header[:LONGEST_HEADING]))
    if has_word(header, name) or has_word(spaced, name):
        return True
    parts = [(key(text), bool(stop)) for text, stop in _TOKEN_AND_STOP.findall(spaced)]
    words = [key(word) for word in column_words(name) if len(tokens(word)) == 1]
    return any(_is_form_of(part, word, has_stop=has_stop) for part, has_stop in parts for word in words)


def _is_form_of(part: str, word: str, *, has_stop: bool) -> bool:
    is_russian = "а" <= word[0] <= "я"
    if (len(word) > 6 and word in part) or (is_russian and len(word) > 5 and part.startswith(word[:-2])):
        return True
    # "Lager." is the end of a sentence, and not short for Lagertemperatur.
    if part in _every_key():
        return False
    if has_stop:
        return (len(part) > 3 and word.startswith(part)) or (len(word) > 3 and part.endswith(word))
    return len(part) > 8 and word.startswith(part)


@cache
def _every_key() -> frozenset[str]:
    return frozenset(word for name in column_names() for word in _keys_of(name))


@lru_cache(maxsize=4096)
def ends_in(text: str) -> tuple[str, ...]:
    """The ends of a machine that a header or a label names, in its order."""
    # In the middle of a header, "de" and "la" are mostly French, Spanish or Portuguese.
    text = _ROMANCE.sub(
        " ", _unaccented(_BRACKETS.sub(r" \1 ", split_unit(text)[0] if stated_unit(text) else text))
    )
    is_drive, is_other = mentions(text, "drive end"), mentions(text, "other end")
    if is_drive and is_other and re.search("[/&+]", text):
        is_reversed = mentions(re.split("[/&+]", text)[0], "other end")
        return (OTHER_END, DRIVE_END) if is_reversed else (DRIVE_END, OTHER_END)
    return (OTHER_END,) if is_other else (DRIVE_END,) * is_drive


def bare_unit(cell: Any) -> str:
    """The unit in a cell such as "[kN]" or "in kN"."""
    text = heading_text(cell).strip("()[]{}（）［］【】 ").removeprefix("in ")
    return "" if text in NO_UNIT else text


def unit_problem(spelling: str, wanted: ColumnRequest) -> str:
    """Why the unit does not suit the column, or nothing."""
    try:
        if wanted.unit is not None:
            convert(1.0, spelling, wanted.unit)
    except BearingError as error:
        return str(error)
    return ""


def differ(one: str, other: str, wanted: ColumnRequest) -> bool:
    return convert(1.0, one, wanted.unit or "") != convert(1.0, other, wanted.unit or "")


def split_unit(text: str) -> tuple[str, str]:
    """The name and the unit of "Fr [kN]"."""
    bracket = _BRACKETS.search(text)
    return (_BRACKETS.sub("", text).strip(), bare_unit(bracket[1])) if bracket else (text.strip(), "")


def stated_unit(text: str) -> str:
    """The unit in a header of any wording."""
    return next((unit for _, unit in _splits(text) if kind_of(unit)), "")


def readings(text: str, columns: Sequence[ColumnRequest]) -> list[Reading]:
    """The wanted columns that a header names."""
    if len(text) > LONGEST_HEADING:
        return []
    of_text: list[Reading] = []
    for name, unit in _splits(_PANDAS_COPY.sub("", text)):
        exact = "".join(tokens(name))
        folded = key(exact)
        found = [
            Reading(wanted, unit, not plain)
            for wanted in columns
            for sure, vague in [_keys(wanted)]
            if (plain := folded in sure or exact in wanted.cased) or folded in vague
            # "Bearing (old)" is not plainly the designation.
            if (wanted.unit is not None or not unit or kind_of(unit)) and text not in wanted.not_headed
        ]
        # "Motor RPM" is a speed, and no motor's tag in r/min.
        if found and unit and all(each.wanted.unit is None for each in found):
            of_text = of_text or found
        elif found:
            return found
    return of_text


def resembles(text: str, wanted: ColumnRequest) -> bool:
    """Whether the header holds one of the column's words among others, or misspelt."""
    unit = stated_unit(text[:LONGEST_HEADING])
    if unit_problem(unit, wanted):
        return False
    words = [key(word) for word in wanted.words if len(word) > 1]
    parts = [key(part) for part in tokens(text[:LONGEST_HEADING])]
    runs = {"".join(parts[start:end]) for end in range(len(parts) + 1) for start in range(end)}
    if (runs | {run.rstrip("0123456789") for run in runs}) & {
        *words,
        *map(key, wanted.vague if unit else ()),
    }:
        return True
    long_words = [word for word in words if len(word) > 7]
    return any(get_close_matches(key(name), long_words, 1, 0.88) for name, _ in _splits(text))


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a header into a name and a unit, the likeliest first."""
    brackets = list(_BRACKETS.finditer(text))
    without = [(text[: each.start()] + " " + text[each.end() :], bare_unit(each[1])) for each in brackets]
    yield from ((name, unit) for name, unit in reversed(without) if kind_of(unit))
    for gap in _BREAK.finditer(text):
        if gap.start() and kind_of(text[gap.end() :]):
            yield text[: gap.start()], text[gap.end() :]
    yield text, ""
    yield from reversed(without)
    if len(brackets) > 1:
        yield _BRACKETS.sub("", text), " ".join(each[1] for each in brackets)


@lru_cache(maxsize=256)
def _keys(wanted: ColumnRequest) -> tuple[frozenset[str], frozenset[str]]:
    words, vague = set(map(key, wanted.words)), set(map(key, wanted.vague))
    parts = words | set(map(key, wanted.cased))
    # Two symbols side by side are another symbol: C and Ca, or n and n.
    pairs = {
        pair for a in parts for b in parts | vague if a != b and len(a + b) > 5 for pair in (a + b, b + a)
    }
    return frozenset(words | pairs), frozenset(vague)
