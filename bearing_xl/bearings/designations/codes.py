"""The prefixes and suffixes of a designation, read from the table `designation_codes`."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import groupby

from bearing_xl.bearings.families import Family
from bearing_xl.tables.published import published

SEPARATORS = " -/.,_*()"
_LONGEST_CODE = 8
_FIRST_ONLY = {"angle", "angle_class"}
# These win a tie: 7008ADF is A and DF, a pair at 30°, and not AD and F, one bearing at 25°.
_PAIR_CODES = ("DB", "DF", "DT", "DTBT", "DTFT", "DTBTT")
# Straight after the number, the C of these is the angle: 7008CM is 15° with a brass cage, not 30° with CM.
_ANGLE_FIRST = ("CA", "CC", "CM")
_SPACER = re.compile(r"\+ ?(\d+(?:\.\d+)?)")


@dataclass(frozen=True, slots=True)
class Code:
    text: str
    item: str
    value: str


@cache
def known_codes(place: str, family: Family, maker: str) -> dict[str, list[tuple[str, str]]]:
    """What each code says, as (item, value), on this family of bearing from this maker."""
    ranked: dict[str, dict[tuple[bool, bool], list[tuple[str, str]]]] = defaultdict(lambda: defaultdict(list))
    for row in published("designation_codes").records():
        types, makers = row["types"], row["makers"]
        if (
            row["place"] == place
            and (not types or family.value in types.split("; "))
            and (not makers or (maker and maker in makers.split("; ")))
        ):
            for code in row["codes"].split():
                ranked[code][bool(makers), bool(types)].append((row["item"], row["value"]))
    return {code: meanings[max(meanings)] for code, meanings in ranked.items()}


def read_prefixes(text: str, family: Family, maker: str) -> list[Code] | None:
    """The codes in front of a basic number, or None unless all are known.

    An unknown prefix may name another kind of part altogether: HK2210 is no 2210, and H2308 is a sleeve.
    """
    text = text.lstrip(SEPARATORS)
    if not text:
        return []
    for code, meanings in known_codes("prefix", family, maker).items():
        if text.startswith(code) and (rest := read_prefixes(text[len(code) :], family, maker)) is not None:
            return [Code(code.rstrip("-"), *meaning) for meaning in meanings] + rest
    return None


@lru_cache(maxsize=4096)
def read_suffixes(text: str, family: Family, maker: str) -> tuple[tuple[Code, ...], tuple[str, ...]]:
    """The known codes after a basic number, and the pieces that are unknown."""
    codes = [Code("+" + width, "spacer", width) for width in _SPACER.findall(text)]
    reader = _SuffixReader(_SPACER.sub(" ", text), known_codes("suffix", family, maker))
    unknown = []
    for is_known, pieces in groupby(reader.best(0, False)[1], key=lambda piece: bool(piece[2])):
        run = list(pieces)
        if is_known:
            codes += [Code(reader.letters[a:b], *meaning) for a, b, meanings in run for meaning in meanings]
        else:
            unknown += reader.as_typed(run[0][0], run[-1][1]).split()
    return tuple(codes), tuple(unknown)


_Piece = tuple[int, int, list[tuple[str, str]]]
_Reading = tuple[tuple[int, int], tuple[_Piece, ...]]


class _SuffixReader:
    """Splits run-together suffixes so that the fewest characters stay unknown, then into the fewest codes.

    Almost any letter is some maker's code, so a one-letter code is not believed where it touches something
    unknown: the Z of XYZ is no shield.
    """

    def __init__(self, text: str, known: dict[str, list[tuple[str, str]]]) -> None:
        self.known = known
        found = re.findall(f"([{re.escape(SEPARATORS)}]*)([^{re.escape(SEPARATORS)}])", text)
        self.signs = [sign for sign, _ in found] + [" "]
        self.letters = "".join(letter for _, letter in found)
        self.readings: dict[tuple[int, bool], _Reading] = {}

    def as_typed(self, start: int, end: int) -> str:
        return "".join(
            ("." if self.signs[i] == "." else " " if self.signs[i] else "") * (i > start) + self.letters[i]
            for i in range(start, end)
        )

    def best(self, start: int, after_unknown: bool) -> _Reading:
        if start == len(self.letters):
            return (0, 0), ()
        if (start, after_unknown) not in self.readings:
            options = []
            for end in range(min(start + _LONGEST_CODE, len(self.letters)), start, -1):
                if meanings := self._meanings(start, end):
                    (lost, count), rest = self.best(end, False)
                    if self._believable(start, end, meanings, after_unknown, rest):
                        joins = sum(map(bool, self.signs[start + 1 : end]))
                        cost = (1 if self.letters[start:end] in _PAIR_CODES else 2) + 4 * joins
                        options.append(((lost, count + cost), ((start, end, meanings), *rest)))
            (lost, count), rest = self.best(start + 1, True)
            options.append(((lost + 1, count), ((start, start + 1, []), *rest)))
            self.readings[start, after_unknown] = min(options, key=lambda option: option[0])
        return self.readings[start, after_unknown]

    def _meanings(self, start: int, end: int) -> list[tuple[str, str]]:
        code = self.letters[start:end]
        if start == 0 and code in _ANGLE_FIRST and self.known.get("C") == [("angle", "15")]:
            return []
        # A code may be typed apart (2 RS, C 3, ABEC-5), but only as a whole and not across a slash.
        inner = "".join(self.signs[start + 1 : end])
        if inner and ("/" in inner or not self.signs[end]):
            return []
        for spelling in (self.signs[start].strip()[-1:] + code, code, re.sub(r"\d", "#", code)):
            if (meanings := self.known.get(spelling)) and "#" not in code:
                if meanings[0][0] not in _FIRST_ONLY:
                    return meanings
                # CB is the contact angle in 7008 CB, and the matching in 7208 BECB.
                return [meaning for meaning in meanings if (meaning[0] == "arrangement") == bool(start)]
        return []

    def _believable(
        self,
        start: int,
        end: int,
        meanings: list[tuple[str, str]],
        after_unknown: bool,
        rest: tuple[_Piece, ...],
    ) -> bool:
        unknown_before = after_unknown and not self.signs[start]
        unknown_after = bool(rest) and not rest[0][2] and not self.signs[end]
        if unknown_after and self.letters[end].isdigit():
            return False
        leads = start == 0 and meanings[0][0] in _FIRST_ONLY
        return end - start > 1 or leads or not (unknown_before or unknown_after)
