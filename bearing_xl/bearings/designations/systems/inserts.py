"""Insert bearings and their housed units: UC205, UCP 205-16, ESFL 206, YAR 208-2F, SY 25 TF, RASE25."""

import re

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.parts import Parts, design, lettered, marks
from bearing_xl.bearings.designations.series import bore_of_code
from bearing_xl.bearings.families import Family
from bearing_xl.declare.units import INCH

_HOUSINGS = "P(?:LE|AE|F[LTE]?|[HAEWKPG])?|F(?:L[EZ]?|CE?|[ABDESTWK])?|IP|LP|H[AE]|T[HB]?|ST|C"
_INSERTS = "UC|UK|UEL|US|ES|EX|HC|NA|SA|SB|SER|UER|ER|CS[AB]"
_BY_CODE = re.compile(
    rf"(?:SS?-?(?=UC))?(?:(?P<insert>{_INSERTS})[ .-]?(?P<housing>{_HOUSINGS})?"
    r"|(?P<own>Y(?:AR|AT|ET|EL|SA)))[ .-]?(?P<series>[23X])(?P<code>[0-2]\d)(?!\d)"
    r"(?:-(?P<inch>\d{1,3})(?![\dFRZ]))?"
)
_INAS_UNITS = r"(?:[PRT](?:ASE|CJT?|ME|SHE|TUE|TNE|HE|CF|CFT|CFTR|CSLT)|[FG]LCTE|RAL?T|RA|PBS)Y?(?![A-Z])"
_INAS_INSERTS = "G?RAE|GY?E|GAY|AY"
# SKF's and INA's units are named by the shaft: in mm, or in inches such as 1.1/4.
_BY_SHAFT = re.compile(
    rf"(?P<housing>{_INAS_UNITS}|{_INAS_INSERTS}|SY[JKFH]?|FY(?:TB[K]?|TJ|[JKCT])?|TUJ?|P2?B|PFT|PFD)"
    r"[ -]?(?:(?P<whole>\d)\.(?:(?P<over>\d+)/(?P<under>2|4|8|16))?|(?P<mm>\d{2,3})(?!\d))"
    r"[ -]?(?P<locking>TF|TR|FM|WF|RM|KF|(?:XL[ -])?(?:KRR|NPP|KTT|KLL)(?:[ -]?B(?![A-Z]))?)?"
)
_LOCKINGS = {"TF": "YAR", "TR": "YAR", "FM": "YET", "WF": "YEL", "RM": "YAT", "KF": "YSA"}
# The makers' own codes: greasing holes, housing material, kinds of seal.
_MARK = r"(?:2R?F|D1|G2?|J|L[23]|LLJ|E|XL)(?![A-Z])"
_SEALS = {
    **dict.fromkeys(("L2", "L3", "LLJ"), "two triple-lip contact seals"),
    "2RF": "two multiple contact seals",
}
# These have no hole for grease; nor has a housing of pressed steel a nipple.
_CLOSED = re.compile(r"CS[AB]|RAE|AY|PP|PF[LTDE]?|RAL?T?Y?|PBS?Y?|FLCTEY?")


def read(text: str, _maker: str) -> Parts | None:
    if found := _BY_CODE.match(text):
        bore = bore_of_code(found["code"])
        special = _inch_bore(found["inch"], bore) if found["inch"] else None
        rest = text[found.end() if special else found.end("code") :]
        name = (found["insert"] or found["own"]) + found["series"]
        is_closed = bool(_CLOSED.fullmatch(found["housing"] or found["insert"] or ""))
        return _insert(name, found["code"], found["housing"] or "", special, rest, is_closed=is_closed)
    found = _BY_SHAFT.match(text)
    # GE 25 alone is a spherical plain bearing.
    if not found or not (found["locking"] or re.fullmatch(f"{_INAS_UNITS}|[PR].*", found["housing"])):
        return None
    inches = found["whole"] and int(found["whole"]) + int(found["over"] or 0) / int(found["under"] or 1)
    bore = round(inches * INCH, 4) if inches else float(found["mm"] or 0)
    # Each size of insert serves the shafts up to a little over its own bore.
    code = max(3, int((bore + 2.9) // 5))
    if not 12 <= bore <= 120 or (not inches and bore > 17 and bore % 5):
        return None
    own = bore_of_code(f"{code:02}")
    special = None if bore == own else (f"/{bore:g}", bore)
    housing = "" if re.fullmatch(_INAS_INSERTS, found["housing"]) else found["housing"]
    name = _LOCKINGS.get(found["locking"], "INA")
    # INA's seal T has three lips.
    has_three_lips = "KTT" in (found["locking"] or "") or re.match("T(?!UJ?$)", found["housing"])
    rest = " L3" * bool(has_three_lips) + text[found.end() :]
    is_closed = bool(_CLOSED.fullmatch(found["housing"]))
    return _insert(f"{name}2", f"{code:02}", housing, special, rest, is_closed=is_closed)


def _inch_bore(code: str, own: float) -> tuple[str, float] | None:
    """205-16 has sixteen sixteenths; so has 205-100, as one inch and none."""
    sixteenths = int(code) if len(code) < 3 else 16 * int(code[0]) + int(code[1:])
    bore = round(sixteenths * INCH / 16, 4)
    return (f"-{sixteenths}", bore) if 0.7 * own <= bore <= 1.2 * own else None


def _insert(
    name: str, code: str, housing: str, special: tuple[str, float] | None, rest: str, *, is_closed: bool
) -> Parts:
    own, suffixes = marks(_MARK, rest)
    seal = next((_SEALS[mark.text] for mark in own if mark.text in _SEALS), "two contact seals")
    implied = [
        design("insert bearing"),
        Code("", "seal", seal),
        *[design(f"in the housing {housing}")] * bool(housing),
    ]
    implied += [mark for mark in own if mark.text not in _SEALS]
    implied += [Code("", "ring_shape", "tapered bore 1:12")] * name.startswith(("UK", "YSA"))
    implied += [Code("", "greasing", "takes no grease")] * is_closed
    series = lettered(name, Family.DEEP_GROOVE)
    return Parts(series, name + code, bore_of_code(code), suffixes, (), tuple(implied), special_bore=special)
