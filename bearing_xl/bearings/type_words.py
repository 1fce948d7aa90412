"""A bearing type in ordinary words: "Deep-groove ball bearing", "angular contact 40 DB"."""

import re

from bearing_xl.bearings.bearing import Bearing
from bearing_xl.bearings.families import Arrangement, Axial, Family
from bearing_xl.declare.api import BearingError, CellError, fold

_ARRANGEMENTS = {
    Arrangement.BACK_TO_BACK: "backtoback|db",
    Arrangement.FACE_TO_FACE: "facetoface|df",
    Arrangement.TANDEM: "tandem|dt",
}
# Each word, by its spellings. Their order in the text does not matter.
_WORDS = {
    "deep": "deepgroove|dgbb",
    "angular": "angularcontact|angular|acbb",
    "four": "fourpointcontact|fourpoint|4pointcontact|4point",
    "self": "selfaligning",
    "magneto": "magneto",
    "cylindrical": "cylindrical|crb",
    "needle": "needle",
    "tapered": "tapered|taper|trb",
    "spherical": "spherical|srb",
    "toroidal": "toroidal|carb",
    "thrust": "thrust|axial",
    "ball": "balls?",
    "roller": "rollers?",
    "double": "doublerow|tworow",
    "inch": "inchseries|inch",
    "pair": "paired|pair|duplex",
    **{arrangement.value: spellings for arrangement, spellings in _ARRANGEMENTS.items()},
    "filler": r"bearings?|singlerow|single|radial|metric|degrees?|deg|[°º,()]",
    "angle": r"\d{1,2}(?:[.,]\d+)?(?!\d)",
}
_WORD = re.compile("|".join(f"(?P<{word}>{spellings})" for word, spellings in _WORDS.items()))
_FAMILIES = {
    "deep": Family.DEEP_GROOVE,
    "deep double": Family.DEEP_GROOVE,
    "angular": Family.ANGULAR_CONTACT,
    "angular double": Family.DOUBLE_ROW_ANGULAR,
    "four": Family.FOUR_POINT,
    "self": Family.SELF_ALIGNING,
    "double self": Family.SELF_ALIGNING,
    "magneto": Family.MAGNETO,
    "cylindrical": Family.CYLINDRICAL,
    "cylindrical double": Family.CYLINDRICAL,
    "needle": Family.NEEDLE,
    "tapered": Family.TAPERED,
    "double tapered": Family.TAPERED,
    "spherical": Family.SPHERICAL,
    "double spherical": Family.SPHERICAL,
    "toroidal": Family.TOROIDAL,
    "angular thrust": Family.THRUST_ANGULAR,
    "cylindrical thrust": Family.THRUST_CYLINDRICAL,
    "needle thrust": Family.THRUST_NEEDLE,
    "tapered thrust": Family.THRUST_TAPERED,
    "spherical thrust": Family.THRUST_SPHERICAL,
}
_FAMILIES_BY_ELEMENT = {
    "ball": Family.BALL,
    "roller": Family.ROLLER,
    "ball thrust": Family.THRUST_BALL,
    "roller thrust": Family.THRUST_ROLLER,
    "roller self": Family.SPHERICAL,
    "roller self thrust": Family.THRUST_SPHERICAL,
}


def read_type_words(text: str) -> Bearing | None:
    """None if the text is not made of type words; it may then be a designation."""
    folded = fold(text)
    matches = list(_WORD.finditer(folded))
    if "".join(match[0] for match in matches) != folded:
        return None
    words = {str(match.lastgroup) for match in matches}
    angles = [float(match[0].replace(",", ".")) for match in matches if match.lastgroup == "angle"]
    arrangements = [arrangement for arrangement in _ARRANGEMENTS if arrangement.value in words]
    family = _family(words - {"filler", "angle", "pair", "inch", "DB", "DF", "DT"})
    if family is None or len(angles) > 1 or len(arrangements) > 1:
        return None
    if "inch" in words and family is not Family.TAPERED:
        return None
    if not arrangements and ("pair" in words or (family is Family.TAPERED and "double" in words)):
        arrangements = [Arrangement.BACK_TO_BACK]
    angle = angles[0] if angles else None
    if angle is not None:
        check_angle(family, angle)
    return Bearing(
        family,
        angle,
        arrangements[0] if arrangements else Arrangement.SINGLE,
        takes_axial_load=family.traits.axial is not Axial.NONE,
        rows=2 if "double" in words and not arrangements else 1,
        is_inch_tapered="inch" in words,
    )


def _family(words: set[str]) -> Family | None:
    if family := _FAMILIES_BY_ELEMENT.get(" ".join(sorted(words))):
        return family
    family = _FAMILIES.get(" ".join(sorted(words - {"ball", "roller"})))
    return family if family and ("ball" if family.is_roller else "roller") not in words else None


def check_angle(family: Family, angle: float) -> None:
    if family.traits.fixed_angle == 0:
        raise BearingError(f"a {family.value} bearing takes no contact angle")
    low, high = (45, 90) if family.is_thrust else (0, 45)
    if not (low <= angle <= high and angle > 0):
        raise BearingError(f"the contact angle of this type lies between {low}° and {high}°", CellError.NUM)
