"""From text as typed to a designation, or to the reason why it names no one bearing."""

import re
from dataclasses import replace
from functools import lru_cache
from numbers import Real

from bearing_xl.bearings.argument import name_in
from bearing_xl.bearings.designations.bores import refuse_other_size, special_bore
from bearing_xl.bearings.designations.codes import Code, read_suffixes
from bearing_xl.bearings.designations.designation import PAIRS, Designation
from bearing_xl.bearings.designations.parts import Parts
from bearing_xl.bearings.designations.sleeves import ACCESSORY, accessory_code
from bearing_xl.bearings.designations.systems import find_bearings, gost, iso
from bearing_xl.bearings.designations.typed import plain, without_maker
from bearing_xl.bearings.designations.words import (
    FEATURES,
    GAP,
    OTHER_PART,
    absence,
    contradiction,
    without_words,
)
from bearing_xl.bearings.families import Family
from bearing_xl.declare.errors import BearingError, Cause, CellError
from bearing_xl.declare.text import LONGEST_TEXT, listed

LONGEST_DESIGNATION = 80
_ONE_OF_A_KIND = ("clearance", "precision", "preload", "spacer", "sleeve")
# MC3 is a clearance of small bearings; on a larger one it is a brass cage and C3.
_LARGEST_WITH_MC_CLEARANCE = 17
# These suffixes give the maker away, which matters: NSK's DBT is four bearings, and NTN's is three.
_ONLY = {"NSK": r"^\W*A5|SN24|TYN|TR", "SKF": "P4[ABC]|PA9A"}
_DIMENSIONS = re.compile(r"(?<![\w.,])(?<!K )(?<!K-)([\d.,]+) ?[X*] ?([\d.,]+) ?[X*] ?[\d.,]*\d ?(?:MM)?")


def decode(designation: str | float) -> Designation:
    """Reads a designation, or raises BearingError: #N/A with near matches for an unknown basic number.

    Messages are worded to follow `designation is "6299": `.

    >>> bearing = decode("skf 61808-2rs1/c3")
    >>> bearing.key, bearing.bore, bearing.feature("seal"), bearing.feature("clearance")
    ('6808', 40.0, 'two contact seals', 'C3')
    """
    if isinstance(designation, bool) or not isinstance(designation, str | Real):
        raise BearingError(f"a designation is text or a whole number, not {designation!r}")
    if not isinstance(designation, str):
        if not (0 < designation < 1e15 and designation % 1 == 0):
            raise BearingError(f"a designation is text or a whole number, not {designation}")
        designation = str(int(designation))
    result = _decoded_or_refused(designation.strip())
    if isinstance(result, BearingError):
        raise result.within("")
    return result


def split_bearings(text: str) -> list[str]:
    """The text of each bearing in a cell that names several, such as "6310 (DE) / 6209 (NDE)"."""
    if (
        len(text) > LONGEST_TEXT
        or getattr(_decoded_or_refused(text), "cause", None) is not Cause.SEVERAL_BEARINGS
    ):
        return [text]
    for separator in (
        r"[;\n]",
        r"\s[/+&]\s|,\s|\s(?i:and|und|et)\s",
        r"[/+&,](?=\s*[A-Za-z :]*\d{3})",
        r"\s(?=\d{4})",
    ):
        pieces = [piece.strip() for piece in re.split(separator, text) if piece.strip()]
        if len(pieces) > 1 and all(isinstance(_decoded_or_refused(each), Designation) for each in pieces):
            return pieces
    return [text]


@lru_cache(maxsize=65536)
def _decoded_or_refused(text: str) -> Designation | BearingError:
    # Refusals are cached too: a list repeats its mistakes, and near matches are slow to find.
    try:
        return _decoded(name_in(text))
    except BearingError as error:
        return error.within("")


def _decoded(typed: str) -> Designation:
    if not typed:
        raise BearingError("the designation is blank", cause=Cause.NO_BEARING)
    if len(typed) > LONGEST_TEXT or max(map(len, typed.split())) > LONGEST_DESIGNATION:
        raise BearingError(
            f"a designation has at most {LONGEST_DESIGNATION} characters, and {LONGEST_TEXT} with its words"
        )
    maker, text = without_maker(plain(typed))
    accessories = list(ACCESSORY.finditer(text))
    meanings, text, unknown_words = without_words(ACCESSORY.sub(GAP, text))
    maker = "" if maker == gost.GOST and "iso" in meanings else maker
    stated = _DIMENSIONS.search(text)
    text = _DIMENSIONS.sub(GAP, text).strip(" ;:#*-.,_()")
    placed = find_bearings(text, maker)
    found = [_designation(typed, maker, *each) for each in placed]
    if not found:
        raise _no_number(typed, text, meanings)
    bearing = found[0]
    unknown_words += tuple(word for word in re.findall(r"\w+", placed[0][0]) if word.isalpha())
    if any(each.key != bearing.key or each.codes != bearing.codes for each in found):
        names = listed([each.basic_number for each in found], "and")
        raise BearingError(
            f"it names more than one bearing, {names}; give each its own cell", cause=Cause.SEVERAL_BEARINGS
        )
    if OTHER_PART in meanings:
        raise BearingError(
            f"its words name another kind of part; for the bearing, write {bearing.basic_number}",
            cause=Cause.OTHER_PART,
        )
    if word := contradiction(meanings, bearing):
        problem = f'it says "{word}", but the type of {bearing.basic_number} is {bearing.family.value}'
        raise BearingError(problem + _gost_hint(text), cause=Cause.CONTRADICTION)
    if not bearing.maker and "iso" not in meanings and re.search("[Ѐ-ѯ]{3}", typed):
        _refuse_if_also_gost(bearing, text)
    if stated:
        refuse_other_size(bearing, stated[1], stated[2], _gost_hint(text))
    said = [code for word, code in FEATURES.items() if word in meanings and not bearing.feature(code.item)]
    said = list({code.item: code for code in reversed(said)}.values())
    said += [accessory_code(each, bearing.own_bore) for each in accessories]
    if any(code.item == "sleeve" for code in said) and "tapered" not in bearing.feature("ring_shape"):
        said.append(Code("K", "ring_shape", "tapered bore 1:12"))
    bearing = replace(bearing, codes=(*bearing.codes, *said), unknown_words=unknown_words)
    _refuse_contradictions(bearing)
    return bearing


def _no_number(typed: str, text: str, meanings: set[str]) -> BearingError:
    has_digits = bool(re.search(r"\d", text))
    code = CellError.NA if has_digits else CellError.VALUE
    if cause := absence(typed, has_digits=has_digits):
        is_plain = cause is Cause.NOT_ROLLING
        return BearingError(
            "it is a plain bearing, not calculated" if is_plain else "it names no bearing",
            code,
            cause,
        )
    is_other = OTHER_PART in meanings
    return BearingError(
        iso.why_unknown(text) + _gost_hint(text),
        code,
        Cause.OTHER_PART if is_other else Cause.UNKNOWN_DESIGNATION,
    )


def _designation(typed: str, maker: str, before: str, parts: Parts) -> Designation:
    series, maker = parts.series, parts.maker or maker
    special, suffixes = special_bore(parts, maker)
    if parts.bore > _LARGEST_WITH_MC_CLEARANCE:
        suffixes = re.sub(r"MC(?=\d)", "M C", suffixes)
    is_angular = series.family in (Family.ANGULAR_CONTACT, Family.THRUST_ANGULAR)
    given_away = next(
        (each for each, signs in _ONLY.items() if is_angular and re.search(signs, suffixes)), ""
    )
    suffixes = re.sub(r"[;:&#\[\]]|\+(?! ?\d)", " ", suffixes)
    codes, unknown = read_suffixes(suffixes, series.family, maker or given_away)
    return Designation(
        typed,
        maker,
        series,
        parts.number,
        parts.bore,
        (*parts.prefixes, *codes, *(code for code in parts.implied if code not in codes)),
        (*re.findall(r"\w*\d\w*", before), *unknown),
        tuple(code.text for code in parts.prefixes),
        special,
        parts.lacks,
        parts.caution,
    )


def _gost_hint(text: str) -> str:
    other = gost.equivalent(text)
    number = re.match(r"[\d/]*", text)
    return f"; if it is GOST's number for {other.number}, write GOST {number[0]}" if other and number else ""


def _refuse_if_also_gost(bearing: Designation, text: str) -> None:
    other = gost.equivalent(text)
    if other and other.number != bearing.own_number:
        number = bearing.basic_number
        raise BearingError(
            f"as GOST's number it is ISO's {other.number}; write GOST {number} or ISO {number}",
            cause=Cause.CONTRADICTION,
        )


def _refuse_contradictions(bearing: Designation) -> None:
    twice = [item for item in _ONE_OF_A_KIND if ";" in bearing.feature(item)]
    if len({code.value for code in bearing.codes if code.value in PAIRS}) > 1:
        twice.append("arrangement")
    # A shield on one side and a seal on the other is no contradiction.
    if ";" in bearing.feature("seal") and "two" in bearing.feature("seal") and not bearing.is_insert:
        twice.append("seal")
    if twice:
        raise BearingError(
            f"it names more than one {twice[0]}: {bearing.feature(twice[0])}", cause=Cause.CONTRADICTION
        )
