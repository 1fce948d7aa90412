"""One maker's designation in another maker's spelling."""

import re
from functools import cache

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.series import all_series
from bearing_xl.bearings.families import Family
from bearing_xl.declare.api import BearingError, CellError
from bearing_xl.tables.published import published

_ORDER = "angle angle_class design {} ring_shape arrangement clearance preload precision"
# Without one of these it is another bearing, so a number that cannot say it is no interchange.
_ESSENTIAL = ("angle", "angle_class", "seal", "ring_shape", "clearance", "precision", "insulation")
_DEEP_GROOVE_ONLY = ("TORRINGTON", "GOST", "NMB")
_JOINERS = {"NSK": "", "NTN": "", "FAG": "-"}
_DOUBLE_ROW_ANGLES = {
    "SKF": {30.0: "A"},
    "FAG": {25.0: "B", 30.0: "BD"},
    "NSK": {25.0: ""},
    "NTN": {25.0: ""},
}


@cache
def _spellings(maker: str) -> dict[tuple[str, str], str]:
    return {(row["item"], row["value"]): row[maker] for row in published("designation_interchange").records()}


def respell(bearing: Designation, maker: str) -> str:
    """The designation as `maker` writes it. What is lost on the way is named after it, in brackets."""
    number = _basic_number(bearing, maker)
    written: list[tuple[str, str]] = []
    lost = []
    for code in _in_order(bearing, maker):
        spelling = _spelling(code, bearing, maker)
        if spelling is not None:
            written.append((code.item, spelling))
        elif _is_essential(code, bearing):
            what = f"{code.value}°" if code.item == "angle" else code.value
            raise BearingError(
                f"no {maker} spelling is known for this {_in_words(code)}: {what}", CellError.NA
            )
        else:
            lost.append(code.text)
    text = _joined(number, [(item, spelling) for item, spelling in written if spelling], maker)
    lost += bearing.unknown
    return f"{text} (not carried over: {', '.join(dict.fromkeys(lost))})" if lost else text


def _in_words(code: Code) -> str:
    return code.item.replace("_", " ")


def _in_order(bearing: Designation, maker: str) -> list[Code]:
    codes = list({(code.item, code.value): code for code in bearing.codes}.values())
    angled = bearing.family in (Family.ANGULAR_CONTACT, Family.DOUBLE_ROW_ANGULAR)
    if angled and bearing.contact_angle and not bearing.feature("angle"):
        codes.append(Code(f"{bearing.contact_angle:g}° contact angle", "angle", f"{bearing.contact_angle:g}"))
    order = _ORDER.format("cage seal" if maker in ("NSK", "NTN") else "seal cage").split()
    return sorted(codes, key=lambda code: order.index(code.item) if code.item in order else len(order))


def _is_essential(code: Code, bearing: Designation) -> bool:
    if code.item == "design":
        return bearing.family is Family.CYLINDRICAL and code.value in ("reinforced", "full complement")
    # Each maker builds its double row bearings with its own angle, and they are sold as equivalents.
    own_angle = (
        code.item == "angle" and bearing.family is Family.DOUBLE_ROW_ANGULAR and float(code.value) <= 30
    )
    matched = code.item == "arrangement" and code.value != "flush ground"
    return matched or (code.item in _ESSENTIAL and not own_angle)


def _spelling(code: Code, bearing: Designation, maker: str) -> str | None:
    if code.item == "angle" and bearing.family is Family.DOUBLE_ROW_ANGULAR:
        return _DOUBLE_ROW_ANGLES.get(maker, {}).get(float(code.value))
    if (code.item, code.value) == ("angle_class", "B"):
        return ""
    if code.value == "reinforced" and bearing.family is not Family.CYLINDRICAL:
        return None
    spelling = _spellings(maker).get((code.item, code.value))
    return "" if spelling == "none" else spelling or None


def _basic_number(bearing: Designation, maker: str) -> str:
    series = bearing.series
    name = _spellings(maker).get(("series", series.canonical))
    if series.name in ("52", "53"):
        name = _spellings(maker)["series", series.dimension_series]
    if name is None and maker not in _DEEP_GROOVE_ONLY:
        return bearing.basic_number
    if not name:
        raise BearingError(f"no {maker} number is known for series {series.name}", CellError.NA)
    if name == series.name:
        return bearing.basic_number
    if maker in ("TORRINGTON", "GOST"):
        code = series.number(bearing.bore).removeprefix(series.name)
        if len(code) == 2 and code.isdigit() and not bearing.special_bore:
            return name + code + "K" * (maker == "TORRINGTON")
    elif not bearing.special_bore and (series.rows, bearing.bore) != (2, 10):  # 3200 is narrower than 5200
        return all_series()[name].number(bearing.bore)
    raise BearingError(f"no {maker} number is known for {bearing.basic_number}", CellError.NA)


def _joined(number: str, written: list[tuple[str, str]], maker: str) -> str:
    if maker == "SKF":
        return _joined_as_skf(number, written)
    for item, spelling in written:
        if item == "seal" and maker == "GOST":
            number = spelling + number
        elif item == "seal" and maker in ("TORRINGTON", "NMB"):
            number += spelling
        elif item == "preload" or (item == "clearance" and maker == "TORRINGTON"):
            # Torrington's P is a seal as well as a clearance.
            number += "/" + spelling
        elif item == "clearance" and number.endswith("M") and maker == "NSK":
            # Run together, they would spell the clearance MC3.
            number += " " + spelling
        else:
            number += _JOINERS.get(maker, "-" if item == "seal" else " ") + spelling
    return number


def _joined_as_skf(number: str, written: list[tuple[str, str]]) -> str:
    """Design and cage after a space, seals after a hyphen, classes and lubrication after a slash."""
    before_slash, after_slash = "", ""
    classes = {"precision": "", "clearance": ""}
    for item, spelling in written:
        if item in classes:
            classes[item] = spelling
        elif spelling in ("W33", "QE6"):
            after_slash += spelling
        else:
            before_slash += ("-" if item == "seal" else "" if before_slash else " ") + spelling
    # Class 6 with clearance C3 is P63.
    merged = re.sub(r"^(P[56])C([23])$|^(P6)C(4)$", r"\1\2\3\4", "".join(classes.values()))
    return f"{number}{before_slash}/{merged}{after_slash}".rstrip("/")
