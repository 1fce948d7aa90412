"""Angular contact thrust bearings of ball screws and spindles: BSA 207, 20TAC47B, ZKLF 3080, BTW 95."""

import re

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.parts import Parts, design, lettered, marks
from bearing_xl.bearings.designations.series import bore_of_code
from bearing_xl.bearings.families import Family

# Each names its bore in mm, or by ISO's code. Beside it is the number of rows.
_NUMBERS = [
    (re.compile(pattern), rows)
    for pattern, rows in (
        (r"(?P<name>F?BSA)[ -]?[23](?P<code>\d\d)", 1),
        (r"(?P<name>BSD|BSB)[ -]?0?(?P<mm>[1-9]\d)\d{2,3}", 1),
        (r"(?P<name>BST)[ -]?(?P<mm>\d\d) ?X ?\d{2,3}", 1),
        (r"(?P<mm>\d{2,3}) ?(?P<name>TAC) ?\d{2,3}", 1),
        (r"(?P<name>760[23])(?P<mm>[01]\d\d)", 1),
        (r"(?P<name>ZKLFA?|ZKLN)[ -]?(?P<mm>100|\d\d)\d{2,3}", 2),
        (r"(?P<name>BEA[MS])[ -]?(?P<mm>0\d\d)\d{3}", 2),
        (r"(?P<name>BT[MW])[ -]?(?P<mm>\d{2,3})", 2),
        (r"(?P<name>234[47])(?P<code>[0-4]\d)", 2),
    )
]
_DESIGN_LETTER = r"[ABC](?!\d)|XL|PE"


def read(text: str, _maker: str) -> Parts | None:
    for pattern, rows in _NUMBERS:
        if (found := pattern.match(text)) and not text[found.end() :][:1].isdigit():
            parts = found.groupdict()
            bore = bore_of_code(parts["code"]) if "code" in parts else float(parts["mm"])
            implied, rest = marks(_DESIGN_LETTER, text[found.end() :])
            implied += (design("double direction"),) * (rows == 2)
            implied += (Code("", "design", "in the housing FBSA"),) * (parts["name"] == "FBSA")
            series = lettered(parts["name"], Family.THRUST_ANGULAR, rows)
            return Parts(series, re.sub("[ -]", "", found[0]), bore, rest, (), implied)
    return None
