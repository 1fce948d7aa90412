"""Needle roller bearings: drawn cups (HK, BK), machined rings (NK, NKI, RNA), and cages (K, AXK)."""

import math
import re

from bearing_xl.bearings.designations.parts import Parts, design, lettered, marks
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.sizes import listed_bore, listed_sizes

_SIZE = r"(\d{1,3}(?:\.\d+)?)"
_CUP = re.compile(r"(HK|BK|TLA)[ -]?(\d\d)(\d\d)(?!\d)Z?")
_RINGS = re.compile(r"(NKI?)[ -]?(\d{1,3}) ?/ ?(\d\d)(?!\d)|(NKI?S)[ -]?(\d{1,3})(?!\d)")
_NO_INNER_RING = re.compile(r"(RNA)[ -]?([456][89](?:\d\d|/\d\d))(?!\d)")
_CAGE = re.compile(rf"K[ -]?{_SIZE} ?[X*] ?{_SIZE} ?[X*] ?{_SIZE}")
# IKO writes the three dimensions of NK and NKI bearings.
_IN_FULL = re.compile(r"TAF(I?)[ -]?(\d\d)(\d\d)(\d\d)(?!\d)")
_THRUST = re.compile(r"AXK[ -]?(\d{4,6})(?!\d)")
_OTHERS = re.compile(r"(HMK|SCE|BCE|TA|HN|NKX|NKI[AB]|R?NAO)[ -]?(\d[\dX]*)Z?")
_MARK = r"(?:XL|[ABFRS])(?![A-Z\d])"
# Stores lists leave the slash out.
_RUN_TOGETHER = re.compile(r"(NKI?)[ -]?(\d\d)(\d\d)(?!\d)")


def read(text: str, _maker: str) -> Parts | None:
    if found := _CUP.match(text):
        name = "BK" if found[1] == "BK" else "HK"
        return _parts(name, name + found[2] + found[3], float(found[2]), text, found, "drawn cup")
    if found := _RINGS.match(text):
        name, bore = found[1] or found[4], found[2] or found[5]
        return _parts(name, name + bore + (f"/{found[3]}" if found[3] else ""), float(bore), text, found)
    if (found := _RUN_TOGETHER.match(text)) and (
        number := "{}{}/{}".format(*found.groups())
    ) in listed_sizes():
        return _parts(found[1], number, float(found[2]), text, found)
    if found := _NO_INNER_RING.match(text):
        number = found[1] + found[2]
        return _parts("RNA", number, listed_bore(number), text, found)
    if found := _CAGE.match(text):
        inner, outer, width = map(float, found.groups())
        # Rollers of 1 to 12 mm, and longer than they are thick.
        if 2 <= outer - inner <= 24 and outer - inner <= width <= 80 and inner >= 3:
            return _parts("K", f"K{inner:g}X{outer:g}X{width:g}", inner, text, found, "cage and rollers")
    if found := _IN_FULL.match(text):
        name, bore = f"NK{found[1]}", int(found[2])
        twin = listed_sizes().get(number := f"{name}{bore}/{found[4]}")
        is_twin = twin and twin.envelope.outside == int(found[3])
        return _parts(name, number if is_twin else found[0].replace(" ", ""), bore, text, found)
    if found := _THRUST.match(text):
        bore = float(found[1][: len(found[1]) // 2])
        return Parts(lettered("AXK", Family.THRUST_NEEDLE), f"AXK{found[1]}", bore, text[found.end() :])
    if found := _OTHERS.match(text):
        made = "drawn cup" if found[1][0] not in "NR" else ""
        return _parts(found[1], found[1] + found[2], math.nan, text, found, made)
    return None


def _parts(name: str, number: str, bore: float, text: str, found: re.Match[str], made: str = "") -> Parts:
    on_shaft = "I" not in name and name != "NAO"
    implied = tuple(map(design, filter(None, [made, "no inner ring" * on_shaft])))
    own, rest = marks(_MARK, text[found.end() :])
    return Parts(lettered(name, Family.NEEDLE), number, bore, rest, (), implied + own)
