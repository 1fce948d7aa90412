"""Miniature and inch ball bearings: MR85, MF105, 682X, R8, RLS10."""

import math
import re

from bearing_xl.bearings.designations.codes import Code, read_prefixes
from bearing_xl.bearings.designations.parts import Parts, lettered
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.sizes import listed, listed_bore
from bearing_xl.declare.units import INCH

_NUMBER = re.compile(
    r"(?P<front>(?:SS?|W)?[ -]?F?)[ -]?(?P<name>M[RF]|R[LM]S|R|(?=6[089][12]X))[ -]?(?P<size>\d{1,4})"
)
_TAIL = re.compile(r"X|A(?![A-Z]|\d)|A(?=ZZ|2RS)|-[456](?!\d)")
_TWO_SEALS = re.compile(r"2 ?(?:Z|R[SZU])")
_FLANGE = Code("", "ring_shape", "flanged outer ring")


def read(text: str, maker: str) -> Parts | None:
    found = _NUMBER.match(text)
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
