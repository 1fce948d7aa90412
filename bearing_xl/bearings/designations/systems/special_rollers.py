"""Roller bearings under makers' own numbers: sealed and split spherical, toroidal, and full complement."""

import re

from bearing_xl.bearings.designations.parts import Parts, design, lettered
from bearing_xl.bearings.designations.series import bore_of_code
from bearing_xl.bearings.families import Family

_SEALED = re.compile(r"(?:BS2|WS)[ -]?2?(2[23])(\d\d)(?!\d)")
_SPLIT = re.compile(r"(2[23]\d)SM?(\d{2,3})(?!\d)")
_TOROIDAL = re.compile(r"(?:CARB[ -]?)?C[ -]?(2[23]|3[0129]|4[019]|[56][09])(\d\d)(?!\d)")
_FULL = re.compile(
    r"(NCF|NJG|NNF|NNC[FL]?)[ -]?(\d\d)(\d\d)(?!\d)(?: ?(?:CV|V|VH|ADA|ADB))?"
    r"|SL[ -]?(0[124]|18|19)-?(\d\d)(\d\d)"
)
_INAS = {"01": "NNC", "02": "NNCL", "04": "NNF", "18": "NCF", "19": "NJG"}


def read(text: str, _maker: str) -> Parts | None:
    if found := _SEALED.match(text):
        series = lettered(f"BS2-{found[1]}", Family.SPHERICAL, 2)
        rest = text[found.end() :]
        # The number says that it is sealed, even where the code of the seals is left off.
        rest += "" if re.search("CS|RS", rest) else " 2CS"
        return Parts(series, series.name + found[2], bore_of_code(found[2]), rest)
    if found := _SPLIT.match(text):
        series = lettered(f"{found[1]}SM", Family.SPHERICAL, 2)
        return Parts(
            series, series.name + found[2], float(found[2]), text[found.end() :], (), (design("split"),)
        )
    if found := _TOROIDAL.match(text):
        series = lettered(f"C{found[1]}", Family.TOROIDAL)
        return Parts(series, series.name + found[2], bore_of_code(found[2]), text[found.end() :])
    if found := _FULL.match(text):
        letters, size, code = found.groups()[:3] if found[1] else (_INAS[found[4]], found[5], found[6])
        letters = "NNCF" if (letters, size) == ("NCF", "50") else letters
        series = lettered(letters + size, Family.CYLINDRICAL, 2 if letters.startswith("NN") else 1)
        implied = (design("full complement"),)
        return Parts(series, series.name + code, bore_of_code(code), text[found.end() :], (), implied)
    return None
