"""Spindle bearings that GMN numbers as deep groove ones: S 6014 C TA, HY SM 61908 C, KH 6010 C 2RZ."""

import re

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.parts import Parts, design
from bearing_xl.bearings.designations.series import all_series, find_number

# The contact angle follows the number. Without it, S 6014 is a stainless deep groove bearing.
_GMN = re.compile(
    r"(?P<hybrid>HY[ -]?)?(?P<design>SM?A?|KH)[ -]?6(?P<size>(?:1[89]|[02])\d\d?)"
    r"(?=[ -]?[CE](?:T[AX]|2RZ|(?![A-Z\d]|[ -]?\d(?!RZ))))"
)


def read(text: str, _maker: str) -> Parts | None:
    found = _GMN.match(text)
    if not (found and (size := find_number(f"7{found['size']}"))):
        return None
    series, bore = size
    implied = [design("spindle bearing"), *[design("small balls")] * (found["design"] != "S")]
    implied += [Code("HY", "material", "ceramic rolling elements")] * bool(found["hybrid"])
    number = all_series()[series.canonical].number(bore)
    return Parts(series, number, bore, text[found.end() :], (), tuple(implied), maker="GMN")
