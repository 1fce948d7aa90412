"""Miniature and inch ball bearings: MR85, MF105, 682X, R8, RLS10."""

import math
import re
from fractions import Fraction

from bearing_xl.bearings.designations.codes import Code, read_prefixes
from bearing_xl.bearings.designations.parts import Parts, lettered
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.sizes import listed, listed_bore, listed_sizes
from bearing_xl.declare.units import INCH

_NUMBER = re.compile(
    r"(?P<front>(?:SS?|W)?[ -]?F?)[ -]?(?P<name>M[RF]|R[LM]S|R|(?=6[089][12]X))[ -]?(?P<size>\d{1,4})"
)
_TAIL = re.compile(r"X|A(?![A-Z]|\d)|A(?=ZZ|2RS)|-[456](?!\d)")
_TWO_SEALS = re.compile(r"2 ?(?:Z|R[SZU])")
_BY_FRACTIONS = re.compile(r"^(SS|DD)?RI(F?)-?(\d{3,4}?)(?=2[RZ]|\D|$)")
_FLANGE = Code("", "ring_shape", "flanged outer ring")


def read(text: str, maker: str) -> Parts | None:
    found = _NUMBER.match(text := _BY_FRACTIONS.sub(_as_r_number, text))
    prefixes = read_prefixes(found["front"], Family.DEEP_GROOVE, maker) if found else None
    if found is None or prefixes is None:
        return None
    name, end = found["name"].replace("MF", "MR"), found.end()
    if _TWO_SEALS.match(text, end - 1) and not listed(name + found["size"]):
        end -= 1
    elif _TWO_SEALS.match(text, end - 1) and listed(name + found["size"][:-1]):
        # R12RS is R12 with one seal, and not R1 with two.
        end -= found["size"] not in ("12", "22")
    number = name + text[found.start("size") : end]
    if (tail := _TAIL.match(text, end)) and listed(number + tail[0]):
        number, end = number + tail[0], tail.end()
    bore = listed_bore(number)
    if math.isnan(bore) and name in ("RLS", "RMS"):
        bore = int(number[3:] or 0) * INCH / 8
    if not bore or (math.isnan(bore) and (name != "MR" or not 2 <= len(number) - 2 <= 3)):
        return None
    implied = (_FLANGE,) * (found["name"] == "MF")
    return Parts(
        lettered(name or "6", Family.DEEP_GROOVE), number, bore, text[end:], tuple(prefixes), implied
    )


def _as_r_number(found: re.Match[str]) -> str:
    """NMB's RI-614 is 6 sixteenths of an inch outside, and 1/4 inch inside."""
    for number, size in listed_sizes().items():
        if re.match(r"R\d", number):
            bore = Fraction(size.envelope.bore / INCH).limit_denominator(64)
            if found[3] == f"{size.envelope.outside / INCH * 16:.0f}{bore.numerator}{bore.denominator}":
                return f"{'SS' * bool(found[1])}{found[2]}{number}"
    return found[0]
