"""The `bearing` and `designation` arguments."""

import re
from functools import lru_cache
from typing import Annotated, Any, TypeAlias

from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.families import Family
from bearing_xl.bearings.type_words import read_type_words
from bearing_xl.declare.api import BearingError, CellError, Parsed, near_matches

TYPE_WORDS = [family.value for family in Family]
# What follows the name in a text of BRG_BEARING. A designation may have a bar of its own.
_AFTER_NAME = re.compile(r" \| (?:type: |given: |from .*: \w+=|generic estimate|no ratings)")


class BearingSpec(Parsed):
    """An argument that names the bearing."""


def is_bearing_text(value: Any) -> bool:
    return isinstance(value, str) and " | " in value and _AFTER_NAME.search(value) is not None


def name_in(text: str) -> str:
    """The designation that a text of BRG_BEARING starts with; any other text as it is."""
    return _AFTER_NAME.split(text, 1)[0] if " | " in text else text


def _decode(text: str) -> Designation:
    # Imported on first use, as the estimates are: a call with a type word needs neither.
    from bearing_xl.bearings.designations.decoding import decode

    return decode(text)


@lru_cache(maxsize=8192)
def read_bearing(text: str) -> Bearing:
    if is_bearing_text(text):
        from bearing_xl.bearings.bearing_text import read_text

        return read_text(text.strip())
    if bearing := read_type_words(text):
        return bearing
    try:
        return Bearing.of(_decode(text), is_generic=True)
    except BearingError as error:
        # Words with an angle after them are a mistyped type, not a number.
        if sum(map(str.isdigit, text)) > 2 or (
            error.code is CellError.NA and sum(map(str.isalpha, text)) < 4
        ):
            raise
        problem = f"it is not a bearing type or designation{near_matches(text, TYPE_WORDS)}"
        raise BearingError(problem, cause=error.cause) from None


BEARING = BearingSpec(
    'A designation such as 6208, BRG_BEARING, or a type with any angle and pairing ("angular contact 40 DB")',
    read_bearing,
    choices=TYPE_WORDS,
    parsed_type=Bearing,
)
BearingNumber: TypeAlias = Annotated[
    Designation,
    Parsed(
        'A bearing number such as 6208, "6208-2RS/C3" or "SKF NU 210 ECP"', _decode, parsed_type=Designation
    ),
]
