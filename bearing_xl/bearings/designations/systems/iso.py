"""ISO's basic numbers: a series and a bore code, as in 6208, NU 210 or 230/500."""

import re
from collections.abc import Iterator

from bearing_xl.bearings.designations.codes import SEPARATORS, read_prefixes
from bearing_xl.bearings.designations.parts import Parts
from bearing_xl.bearings.designations.series import all_series, find_number, near_numbers
from bearing_xl.bearings.sizes import built_in, listed_bore
from bearing_xl.declare.errors import BearingError

_NUMBER = re.compile(r"(?:(NNU|NUP|NN|NU|NJ|NF|NH|NA|QJ|N)[ -]*)?(\d(?: ?\d)*(?: ?/ ?\d+(?:\.\d+)?)?)")
_TWO_SEALS = re.compile(r"2 ?(?:Z|R[SZKDU]|N[SK]|[HB]RS|CS|ELS)")
# Stock lists sort by number, and so write 2312 NU.
_RIBS_LAST = re.compile(r"^(\d{3,4})[ -]?(NUP|NU|NJ)\b")
_LARGEST_SEALED_BORE = 200


def read(text: str, maker: str) -> Parts | None:
    readings = sorted(
        _readings(_RIBS_LAST.sub(r"\2\1 ", text), maker), key=lambda each: each[0], reverse=True
    )
    best = [parts for rank, parts in readings if rank == readings[0][0]]
    if len(best) > 1:
        choices = " or ".join(
            f"{each.series.number(each.bore)}-{each.suffixes.strip(SEPARATORS)}" for each in best
        )
        raise BearingError(f"it can be read in two ways; write {choices}")
    return best[0] if best else None


def _readings(text: str, maker: str) -> Iterator[tuple[tuple[bool, ...], Parts]]:
    """Every way to read the text, each with its rank. 62082RS has one; 62202RS has two."""
    for start in range(min(len(text), 16)):
        if not (found := _NUMBER.match(text, start)):
            continue
        for end in range(found.start(2) + 1, found.end() + 1):
            digits, rest = text[found.start(2) : end], text[end:]
            inside_digits = rest[:1].isdigit()
            cuts_a_decimal = "/" in digits and re.match(r"\.\d(?![A-Z])", rest)
            if digits.endswith(" ") or cuts_a_decimal or (inside_digits and not _TWO_SEALS.match(rest)):
                continue
            if not (size := find_number((found[1] or "") + digits.replace(" ", ""))):
                continue
            series, bore = size
            if (prefixes := read_prefixes(text[:start], series.family, maker)) is None:
                continue
            # What follows a slash or a space may be the rest of a number that does not exist: 628/12, 622 99.
            if len(digits) == 3 and not found[1] and re.match(r" ?/ ?\d+(?![\dA-Z])| \d\d\b", rest):
                continue
            sealed_giant = bore > _LARGEST_SEALED_BORE and bool(_TWO_SEALS.match(text, end - 1))
            rank = (
                bore >= 3,
                not sealed_giant,
                not re.match(r" \d", rest) or bool(_TWO_SEALS.match(rest, 1)),
                not rest or rest[0] in SEPARATORS,
                " " not in digits,
                "/" in digits,
            )
            number = all_series()[series.canonical].number(bore)
            if series.is_double_direction:
                # The middle washer of a double direction bearing has a smaller bore than its code says.
                bore = listed_bore(number)
            yield rank, Parts(series, number, bore, rest, tuple(prefixes))


def why_unknown(text: str) -> str:
    message = "it is not a known bearing number"
    numbers = [(found[1] or "") + found[2].replace(" ", "") for found in _NUMBER.finditer(text)]
    if not numbers:
        return f"{message}, such as 6208 or NU 210 E"
    number = max(numbers, key=len)
    if find_number(number):
        return f"{message}: what stands before {number} is no known prefix or maker"
    if number in all_series():
        return f"{message}: it is a series, and lacks the bore code"
    if re.fullmatch(r"\d{5}0+", text) and find_number(text[:5]):
        # A spreadsheet reads 22212E1 as a number in scientific notation.
        return f"{message}; if {text[:5]}E{len(text) - 5} was meant, enter it as text"
    if re.search(rf"(?<![A-Z])[A-Z]{{1,4}}-?{number[:3]}", text):
        # Digits that belong to unknown letters say nothing of what was meant.
        return message
    near = [each for each in near_numbers(number[:12]) if (size := find_number(each)) and built_in(*size)][:4]
    return f"{message}; near matches: {', '.join(near)}" if near else message
