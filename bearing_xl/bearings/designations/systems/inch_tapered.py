"""Inch tapered roller bearings, a cone and a cup: LM11949/LM11910, or for short LM11949/10."""

import math
import re
from functools import cache

from bearing_xl.bearings.designations.parts import Parts, design, lettered, marks
from bearing_xl.bearings.designations.series import all_series, find_number
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.sizes import inch_tapered_parts, listed_bore, listed_sizes

SERIES = lettered("inch", Family.TAPERED)
_DUTY = r"J?(?:EL|LL|LM|HM|HH|EH|L|M|H)|EE|J[A-Z]?|A"
# F, R, Z and VP are makers' marks, and no part of the number.
_PART = rf"(?:({_DUTY}) ?)?(\d{{1,6}})(?: ?[FRZ](?![A-Z\d])|[ -]?(?!VP|C\d)([A-Z]{{1,2}})(?![A-Z\d]))?"
# NTN's 4T, and the K of SKF, FAG and others.
_MAKERS_PREFIX = (
    rf"(?:4T-? ?|K-(?=[A-Z\d])|K ?(?=(?:{_DUTY}) ?\d{{4}}|\d{{3,6}}[A-Z]? ?[/-] ?K))?(?:(?<=[/-])K(?=\d))?"
)
_CONE = re.compile(rf"{_MAKERS_PREFIX}{_PART}")
_CUP = re.compile(rf" ?(?:[/+-]|(?<= )(?=[A-Z])) ?{_MAKERS_PREFIX}{_PART}")
_SKF_MARK = re.compile(r" ?/ ?Q")
# The makers' marks of quality and packing.
_MARK = r"(?:VQ\d+|CL7[AC]|VP|SET|[A-Z])(?![A-Z\d])"
Part = tuple[str, str, str]


def read(text: str, _maker: str) -> Parts | None:
    """A set, or one part whose letters or marks leave no doubt of what it is."""
    cone = _CONE.match(text)
    if cone is None or text[cone.end(2) : cone.end(2) + 1].isdigit():
        return None
    first, cup = _groups(cone), _CUP.match(text, cone.end())
    is_lettered = first[0] not in ("", "A") and len(first[1]) >= 5
    if cup and not text[cup.end(2) : cup.end(2) + 1].isdigit() and _may_be_set(first, cup, is_lettered):
        prefix, digits, letters = _groups(cup)
        rest, in_full = text[cup.end() :], first[1][: max(len(first[1]) - len(digits), 0)] + digits
        short, long = (prefix or first[0], in_full, letters), (prefix, digits, letters)
        inner = _known(first, 0)
        for second in (short, long):
            if first[1] in _by_digits(0) and second[1] in _by_digits(1):
                return _set(inner, first, second, rest)
        # Of a set that we do not know, letters or two numbers of one family show what it is.
        are_kin = len(digits) == len(first[1]) > 2 and first[1][:-2] == digits[:-2] and first[1] != digits
        is_plain = not find_number(first[1]) and first[1] not in all_series() and len(digits) > 2
        if is_lettered or (is_plain and (are_kin or inner or digits in _by_digits(1))):
            return _set(inner, first, short if is_lettered else long, rest)
    is_marked = _SKF_MARK.match(text, cone.end()) and len(first[1]) <= 4
    return _alone(cone, text, is_certain=is_lettered) if is_lettered or is_marked else None


def read_bare(text: str, _maker: str) -> Parts | None:
    """A cone or a cup by its digits alone, for when no other system knows them."""
    found = _CONE.match(text)
    if (
        found is None
        or len(found[2]) < 3
        or re.match(r"\d| ?/ ?\d", text[found.end(2) :])
        or found[2] in all_series()
    ):
        return None
    return _alone(found, text, is_certain=bool(_SKF_MARK.match(text, found.end())))


def _groups(found: re.Match[str]) -> Part:
    return found[1] or "", found[2], found[3] or ""


@cache
def _by_digits(side: int) -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for part in inch_tapered_parts()[side]:
        index.setdefault(re.sub(r"\D", "", part), []).append(part)
    return index


def _known(part: Part, side: int) -> str | None:
    """The prefix may be left out. A letter after the digits makes another part, often of another size."""
    prefix, digits, letters = part
    fitting = [each for each in _by_digits(side).get(digits, ()) if each.endswith(prefix + digits + letters)]
    exact = [each for each in fitting if each == "".join(part)]
    return next(iter(exact or (fitting if len(fitting) == 1 and not prefix else ())), None)


def _may_be_set(cone: Part, cup: re.Match[str], is_lettered: bool) -> bool:
    """619/4, 32210/45 and 623-2Z are ISO's."""
    is_iso = find_number(cone[1]) or cone[1] in all_series()
    needs_more = not is_lettered and (is_iso or "/" not in cup[0])
    return len(cup[2]) >= (3 if needs_more else 2) and not find_number(f"{cone[1]}/{cup[2]}")


def _set(cone: str | None, first: Part, second: Part, rest: str) -> Parts:
    return _parts(f"{cone or ''.join(first)}/{_known(second, 1) or ''.join(second)}", _bore(cone), rest)


def _alone(found: re.Match[str], text: str, *, is_certain: bool) -> Parts | None:
    part, rest = _groups(found), text[found.end() :]
    for side, (name, mate) in enumerate((("cone", "cup"), ("cup", "cone"))):
        if own := _known(part, side) or _known((*part[:2], ""), side):
            example = inch_tapered_parts()[side][own]
            lacks = f"it is a tapered roller bearing's {name}; its mate, the {mate}, is needed: {example}?"
            is_exact = side == 0 and _known(part, side)
            return _parts("".join(part), _bore(own) if is_exact else math.nan, rest, lacks)
    lacks = "it is the cone or the cup of a tapered roller bearing; its mate is needed, as in LM11949/LM11910"
    return _parts("".join(part), math.nan, rest, lacks) if is_certain else None


def _bore(cone: str | None) -> float:
    return listed_sizes()[inch_tapered_parts()[0][cone]].envelope.bore if cone else math.nan


def _parts(number: str, bore: float, rest: str, lacks: str = "") -> Parts:
    own, rest = marks(_MARK, rest)
    implied = (design("J series" if number.startswith("J") else "inch series"), *own)
    bore = listed_bore(number) if math.isnan(bore) else bore
    return Parts(SERIES, number, bore, rest, implied=implied, lacks=lacks)
