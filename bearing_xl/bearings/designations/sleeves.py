"""The sleeve, angle ring or plummer block that is named with a bearing, as in 22215 EK + H 315."""

import math
import re
from fractions import Fraction
from functools import cache
from typing import Any

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.series import bore_of_code
from bearing_xl.declare.errors import BearingError, Cause
from bearing_xl.declare.units import INCH
from bearing_xl.tables.published import published

# In front, only a plus sign tells a sleeve from a spindle bearing such as HS 7012.
ACCESSORY = re.compile(
    r"(?:(?P<first>^)|(?<=\w)(?:[ +]+| WITH ))"
    r"(?:(?P<kind>H[EAJS]?|OH|AHX?) ?(?P<size>\d{3,4})(?: ?[HE])?"
    r"|(?P<block>F?SN[LHU]?|S[DE]) ?(?P<block_size>3[01]\d\d|[2356]\d\d(?:-6\d\d)?))\b"
    r"(?(first)(?: ?\+| WITH\b))"
)


@cache
def adapter_sleeves() -> dict[float, dict[str, Any]]:
    """By the bearing's bore."""
    return {row["bore"]: row for row in published("adapter_sleeves").records()}


def accessory_code(found: re.Match[str], bore: float) -> Code:
    if found["block"]:
        # One block takes bearings of several bores, so its size is not checked.
        name = f"{found['block']} {found['block_size']}"
        return Code(name, "design", f"with the plummer block {name}")
    name = f"{found['kind']} {found['size']}"
    if (own := bore_of_code(found["size"][-2:])) != bore:
        raise BearingError(f"{name} is for a bore of {own:g} mm, not {bore:g} mm", cause=Cause.CONTRADICTION)
    if found["kind"] == "HJ":
        return Code(name, "design", f"with the angle ring {name}")
    return Code(name, "sleeve", name)


def shaft_under(sleeve: str, bore: float) -> float:
    """In mm; NaN for a sleeve that the table does not have."""
    shaft = adapter_sleeves().get(bore, {}).get(f"shaft_{sleeve.split()[0].removeprefix('O')}") or math.nan
    return float(sum(map(Fraction, shaft.split()))) * INCH if isinstance(shaft, str) else float(shaft)
