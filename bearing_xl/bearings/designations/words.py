"""The words beside a designation, and whether they contradict it."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.typed import plain
from bearing_xl.declare.errors import Cause
from bearing_xl.tables.published import published

# Stands where a word was taken out, so that what was on its two sides does not join.
GAP = ";"
# A letter of no living alphabet, for the same inside a longer word.
_TAKEN = "Ѱ"
OTHER_PART = "another part"
FEATURES = {
    "stainless": Code("", "material", "stainless steel"),
    "ceramic": Code("", "material", "ceramic rolling elements"),
    "insulated": Code("", "insulation", "coated ring"),
    "sealed": Code("", "seal", "two contact seals"),
    "shielded": Code("", "seal", "two shields"),
}
# What each word may be said of, besides the families that have it in their name.
_ALSO = {
    "deep groove": "^thrust ball",
    "angular": "four-point",
    "cylindrical": "needle",
    "aligning": "spherical|toroidal",
    "thrust": "angular|four-point|tapered",
}
_TYPES = ("deep groove", "angular", "tapered", "cylindrical", "needle", "aligning", "toroidal", "thrust")
_OF_INSERTS = ("aligning", "cylindrical")
_LETTERS = r"[^\W\d_]"
# A count, or a figure with its unit.
_FIGURE = re.compile(
    r"(?<![\w/.-])(?:\d{1,2} ?X(?= |$)|\d+(?:[.,]\d+)? ?(?:PCS?|OFF|STK|ШT|RPM|R/MIN|KW|HP|KN|KG)\b)"
)
# In these languages the last word says what a thing is: a pulley bearing is a bearing.
_COMPOUND = re.compile(
    r"(?:(?!\b(?:FOR|WITH|W/|FUR|MIT)\W)\D)*?(?:BEARING|BRG|LAGER|BALL|ROLLER|[\u3000-\u9fff])"
)
# In these the first does, so "TENSOR Z-17 RODAMIENTO 6206" is what takes that bearing.
_TAKES_A_BEARING = re.compile(
    r"[A-Z]{3,}\b(?:.*\d.*|.*\b(?:PARA|CON|COM|POUR|AVEC|PER)) ?"
    r"\b(?:ROD\b|RODAMIENTO|ROLAMENTO|ROULEMENT|CUSCINETT)"
)
_WORD = re.compile(rf"(?<![\w/-]){_LETTERS}+(?![\w/]|-\w*\d)")
# What a list has where there is no rolling bearing to name.
_PLAIN_BEARING = re.compile(
    r"\b(?:PLAIN|JOURNAL|BABBITT?|BUSH\w*|SLEEVE|WHITE METAL|TILTING PAD|GLEITLAGER|PALIER LISSE|COUSSINET"
    r"|CASQUILLO|DESLIZAMIENTO|DESLIZAMENTO|BRONZINA|СКОЛЬЖЕНИЯ)\b|すべり|滑り|滑动"
)
_SLEEVE_OF_A_BEARING = re.compile(r"ADAPT[EO]R|WITHDRAWAL|\b(?:H|HE|AHX?) ?\d{3}")
_NOTHING = re.compile(
    r"[\W_0]*|N[./]? ?[AD]\.?|K\. ?A\.|NONE|NIL|NOT? .*|UNKNOWN"
    r"|TB[ACD]|KEINE?|UNBEKANNT|AUCUN|NINGUNO|НЕТ|なし|无"
)


def _unaccented(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFD", text) if not "\u0300" <= each <= "\u036f")


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    def pattern(word: str) -> str:
        body = re.escape(_unaccented(plain(word.rstrip("*")))).replace(r"\ ", "[ -]?")
        if ord(word[0]) >= 0x3000:
            return body
        # German joins its words; a short stem in the middle of a word is a coincidence.
        start = "" if word.endswith("*") and len(word) > 5 else r"(?<![\w])"
        return start + body + ("" if word.endswith("*") else r"(?![\w])")

    return {
        row["meaning"]: re.compile("|".join(map(pattern, row["words"].split("; "))))
        for row in published("designation_words").records()
    }


class Words(NamedTuple):
    """What the known words of a text mean, the text with a gap for every word, and the unknown words."""

    meanings: set[str]
    rest: str
    unknown: tuple[str, ...] = ()


def without_words(text: str) -> Words:
    """`text` is plain."""
    if not re.search(rf"{_LETTERS}{{2}}|[^ -~]|\dX| X", text):
        return Words(set(), text)
    text = _FIGURE.sub(GAP, _unaccented(text))
    meanings = {OTHER_PART} if _names_another_part(text) else set()
    for meaning, pattern in _patterns().items():
        if meaning == "in front":
            front = re.split(r"\d", text)[0]
            text = pattern.sub(GAP, front) + text[len(front) :]
            continue
        says_nothing = meaning in ("phrase", "filler", OTHER_PART)
        # The rest of a compound may hold another word, so it stays for now, marked as a word's.
        text, count = pattern.subn(GAP if says_nothing else _TAKEN, text)
        meanings |= {meaning} if count and not says_nothing else set()
    unknown = tuple(word for word in _WORD.findall(text) if _is_word(word) and _TAKEN not in word)
    rest = _WORD.sub(lambda found: GAP if _is_word(found[0]) else found[0], text)
    return Words(meanings, rest.replace(_TAKEN, GAP), unknown)


def _names_another_part(text: str) -> bool:
    """Behind the number, or behind a word for a bearing, another part is only an accessory."""
    patterns = _patterns()
    text = patterns["phrase"].sub(GAP, text)
    if part := patterns[OTHER_PART].search(re.split(r"\d", text)[0]):
        is_accessory = any(
            patterns[each].search(text[: part.start()]) for each in ("bearing", "ball", "roller")
        )
        return not (is_accessory or _COMPOUND.match(text, part.end()))
    taking = _TAKES_A_BEARING.match(text)
    return bool(taking) and not any(patterns[each].match(text) for each in ("bearing", "filler"))


def _is_word(letters: str) -> bool:
    """Long codes, such as BECBP or CTYNSUL, have few vowels."""
    vowels = sum(letter in "AEIOU" for letter in letters)
    is_foreign = not letters.isascii() and (
        len(letters) > 2 or _TAKEN in letters or ord(letters[0]) >= 0x3000
    )
    return is_foreign or (
        len(letters) > 4 and (vowels > 1 or "O" in letters or "I" in letters) and letters[:2] != "BE"
    )


def absence(typed: str, *, has_digits: bool) -> Cause | None:
    """Why a text with no bearing number in it has none, where its words say so."""
    text = _unaccented(typed.upper())
    if _PLAIN_BEARING.search(text) and not _SLEEVE_OF_A_BEARING.search(text):
        return Cause.NOT_ROLLING
    return Cause.NO_BEARING if _NOTHING.fullmatch(text) and not (has_digits and text.strip("0")) else None


def contradiction(meanings: set[str], bearing: Designation) -> str:
    """The word that cannot be said of this bearing, or nothing."""
    family = bearing.family
    for word in _TYPES:
        fits = re.search(f"{word}|{_ALSO.get(word, word)}", family.value) or (
            bearing.is_insert and word in _OF_INSERTS
        )
        if word in meanings and not fits:
            return "spherical or self-aligning" if word == "aligning" else word
    right, wrong = ("roller", "ball") if family.is_roller else ("ball", "roller")
    return wrong if wrong in meanings and right not in meanings else ""


def type_in_words(text: str, bearing: Designation) -> str:
    """The contradiction in a text of its own, such as a list's column of types."""
    meanings = without_words(plain(text)).meanings
    # "Ball", "roller" and "axial" are said of machines too.
    is_of_bearing = len(text.split()) == 1 or len(meanings) > 1 or meanings & set(_TYPES[:-1])
    return contradiction(meanings, bearing) if is_of_bearing else ""
