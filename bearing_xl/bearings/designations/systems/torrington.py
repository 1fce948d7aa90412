"""Torrington's and Fafnir's deep groove numbers: 208PP is a 6208 with seals."""

import re
from dataclasses import replace

from bearing_xl.bearings.designations.parts import Parts
from bearing_xl.bearings.designations.systems import iso

_MAKER = "TORRINGTON"
_SERIES = {"93": "69", "91": "60", "2": "62", "3": "63"}
_NUMBER = re.compile(r"(9[13]|[23])(\d\d)(?!\d) ?(K|(?=PP))?")


def read(text: str, maker: str) -> Parts | None:
    found = _NUMBER.match(text)
    if found is None or not (maker == _MAKER or (maker in ("", "TIMKEN") and found[3] is not None)):
        return None
    parts = iso.read(f"{_SERIES[found[1]]}{found[2]}- {text[found.end() :]}", _MAKER)
    return parts and replace(parts, maker=_MAKER)
