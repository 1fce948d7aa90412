"""GOST's numbers, read as their ISO equivalents. Many look like ISO's and are not: 7204 is tapered."""

import re
from dataclasses import replace
from functools import cache

from bearing_xl.bearings.designations.parts import Parts
from bearing_xl.bearings.designations.systems import iso
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.tables.published import published

GOST = "GOST"
# Classes of clearance and precision stand in front; letters behind name the cage and the internal design.
_NUMBER = re.compile(
    r"(?:[A-C]?\d{1,2}-(?=\d\d))?(\d{2,7}?)(/\d\d\d?)?(?!\d)((?:[AБГДEKЛMHУШ]\d?)*(?![A-Z]))?"
)
# No ISO number looks like these, so they need no mark.
_CAPPED = re.compile(r"1?[68]0[123]\d\d(?!\d)")
_ISO_SEALS = re.compile(r"\d{3,5}[ -]?(?:2?RS|2Z|ZZ)")


def read(text: str, maker: str) -> Parts | None:
    if maker != GOST and (maker or not _CAPPED.match(text)):
        return None
    if found := equivalent(text):
        return found
    if not text[:1].isdigit():
        return None
    if re.match(r"6\d{3}(?!\d)", text) and (ball := iso.read(text, "")):
        doubt = "" if _ISO_SEALS.match(text) else f"read as ISO's {ball.number}, as GOST's is hardly made"
        return replace(ball, caution=doubt)
    raise BearingError("no ISO equivalent of this GOST number is known; give its type, and C", CellError.NA)


def equivalent(text: str) -> Parts | None:
    found = _NUMBER.match(text)
    if found is None:
        return None
    digits = found[1]
    if found[2] and digits in _heads():
        head, code = digits, found[2]
    elif found[2]:
        # The slash brings a special bore, as in ISO's numbers.
        head, code = digits[:-2], digits[-2:] + found[2]
    elif digits.zfill(3)[-3] == "0":
        # Below 10 mm, the last digit is the bore itself, and the series stands before it.
        head, code = str(int(digits[:-3] + digits[-2])), digits[-1]
    else:
        head, code = digits[:-2], digits[-2:]
    if head not in _heads():
        return None
    series, suffix = _heads()[head]
    parts = iso.read(f"{series}{code} {suffix}", "")
    is_whole = parts is not None and parts.series.name == series
    return (
        replace(parts, suffixes=f"{parts.suffixes} {text[found.end() :]}", maker=GOST)
        if parts and is_whole
        else None
    )


@cache
def _heads() -> dict[str, tuple[str, str]]:
    return {
        f"{row['head']:.0f}": (row["series"], row["suffix"]) for row in published("gost_numbers").records()
    }
