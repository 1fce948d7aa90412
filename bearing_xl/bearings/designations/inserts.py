"""Insert bearings and their housed units: UC205, UCP 205-16, YAR 208-2F, SY 25 TF, RASE25."""

import re

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.parts import Parts, design, lettered
from bearing_xl.bearings.designations.series import bore_of_code
from bearing_xl.bearings.families import Family
from bearing_xl.declare.units import INCH

_HOUSINGS = "PH|PA|PE|PW|PK|PP|PFL|PFT|PF|IP|LP|FL|FC|FA|FB|FS|FT|FW|FK|HA|TH|TB|ST|P|F|T|C"
_BY_CODE = re.compile(
    rf"(?:SS?-?(?=UC))?(?:(?P<insert>UC|UK|UEL|HC|NA|SA|SB|SER|UER|ER|CS[AB])[ -]?(?P<housing>{_HOUSINGS})?"
    r"|(?P<own>Y(?:AR|AT|ET|EL|SA)))[ -]?(?P<series>[23X])(?P<code>[0-2]\d)(?!\d)"
    r"(?:-(?P<inch>\d{1,3})(?![\dFRZ]))?"
)
# SKF's and INA's units are named by the shaft: in mm, or in inches such as 1.1/4.
_BY_SHAFT = re.compile(
    r"(?P<housing>SY[JKFH]?|FY(?:TB[K]?|TJ|[JKCT])?|TUJ?|P[2]?B|PFT|PFD|[PR](?:ASEY?|CJT?Y?|MEY?)|G?RAE|GY?E|GAY)"
    r"[ -]?(?:(?P<whole>\d)\.(?:(?P<over>\d+)/(?P<under>2|4|8|16))?|(?P<mm>\d{2,3})(?!\d))"
    r"[ -]?(?P<locking>TF|TR|FM|WF|RM|KF|(?:XL-)?(?:KRR|NPP)(?:-?B)?)?"
)
_LOCKINGS = {"TF": "YAR", "TR": "YAR", "FM": "YET", "WF": "YEL", "RM": "YAT", "KF": "YSA"}
# The makers' own codes: greasing holes, housing material, kinds of seal.
_HARMLESS = re.compile(r"^(?:[ -]?(?:2R?F|D1|G2?|J|L[23]|E|XL)(?![A-Z]))+")
_IMPLIED = (design("insert bearing"), Code("", "seal", "two contact seals"))


def read(text: str, _maker: str) -> Parts | None:
    if found := _BY_CODE.match(text):
        bore = bore_of_code(found["code"])
        special = _inch_bore(found["inch"], bore) if found["inch"] else None
        rest = text[found.end() if special else found.end("code") :]
        name = (found["insert"] or found["own"]) + found["series"]
        return _insert(name, found["code"], found["housing"] or "", special, rest)
    found = _BY_SHAFT.match(text)
    # GE 25 alone is a spherical plain bearing.
    if not found or (found["housing"][0] not in "PR" and not found["locking"]):
        return None
    inches = found["whole"] and int(found["whole"]) + int(found["over"] or 0) / int(found["under"] or 1)
    bore = round(inches * INCH, 4) if inches else float(found["mm"] or 0)
    # Each size of insert serves the shafts up to a little over its own bore.
    code = max(3, int((bore + 2.9) // 5))
    if not 12 <= bore <= 120 or (not inches and bore > 17 and bore % 5):
        return None
    own = bore_of_code(f"{code:02}")
    special = None if bore == own else (f"/{bore:g}", bore)
    housing = "" if "E" in found["housing"] and found["locking"] else found["housing"]
    name = _LOCKINGS.get(found["locking"], "INA")
    return _insert(f"{name}2", f"{code:02}", housing, special, text[found.end() :])


def _inch_bore(code: str, own: float) -> tuple[str, float] | None:
    """205-16 has sixteen sixteenths; so has 205-100, as one inch and none."""
    sixteenths = int(code) if len(code) < 3 else 16 * int(code[0]) + int(code[1:])
    bore = round(sixteenths * INCH / 16, 4)
    return (f"-{sixteenths}", bore) if 0.7 * own <= bore <= 1.2 * own else None


def _insert(name: str, code: str, housing: str, special: tuple[str, float] | None, rest: str) -> Parts:
    implied = [*_IMPLIED, *[design(f"in the housing {housing}")] * bool(housing)]
    implied += [Code("", "ring_shape", "tapered bore 1:12")] * name.startswith(("UK", "YSA"))
    series = lettered(name, Family.DEEP_GROOVE)
    suffixes = _HARMLESS.sub("", rest)
    return Parts(series, name + code, bore_of_code(code), suffixes, (), tuple(implied), special_bore=special)
