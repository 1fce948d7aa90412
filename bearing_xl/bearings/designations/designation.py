"""What a designation says about a bearing."""

import re
from dataclasses import dataclass

from bearing_xl.bearings.designations.codes import Code
from bearing_xl.bearings.designations.series import FULL_COMPLEMENT_RIBS, RIB_TYPES, Series, all_series
from bearing_xl.bearings.designations.sleeves import shaft_under
from bearing_xl.bearings.families import Axial, Family

PAIRS = ("back-to-back", "face-to-face", "tandem")
# Of a set, the bearings that face the other way.
_AGAINST = {
    **dict.fromkeys(("DTT", "DTD", "TT", "QT"), 0),
    **dict.fromkeys(("DBT", "DFT", "DBD", "DFD", "DBTT", "TBT", "TFT", "QBT", "QFT"), 1),
    **dict.fromkeys(("DTBT", "DTFT", "DBB", "DFF", "DTBTT", "QBC", "QFC"), 2),
}
_ANGLE_LETTERS = {
    Family.ANGULAR_CONTACT: {15.0: "C", 25.0: "AC", 40.0: "B"},
    Family.DOUBLE_ROW_ANGULAR: {25.0: "B", 40.0: "D", 45.0: "D"},
}
_DOUBLE_ROW_TWINS = {"32": "52", "33": "53", "52": "32", "53": "33"}
# Above this bore, series 313 is wider than 303D.
_LARGEST_303D_AS_313 = 95
# SKF's codes whose meaning no catalogue at hand states.
_UNCONFIRMED_ANGLES = ("CB", "ACB")
_UNCONFIRMED_SETS = ("TBT", "TFT", "TT", "QBC", "QFC", "QBT", "QFT", "QT")


@dataclass(frozen=True, slots=True)
class Designation:
    """A decoded designation. A feature that it does not name is "" or None."""

    text: str
    maker: str
    series: Series
    # Of the number itself; `special` is another bore, and how it is written after the number.
    own_number: str
    own_bore: float
    codes: tuple[Code, ...]
    unknown: tuple[str, ...]
    prefixes: tuple[str, ...] = ()
    special: tuple[str, float] | None = None
    lacks: str = ""
    caution: str = ""
    # Words beside the number, which are mostly about the machine.
    unknown_words: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.text

    @property
    def special_bore(self) -> bool:
        return self.special is not None

    @property
    def bore(self) -> float:
        """NaN where the number does not tell it."""
        return self.special[1] if self.special else self.own_bore

    @property
    def basic_number(self) -> str:
        """As this series writes it: 61808, though the canonical number is 6808."""
        is_twin = self.series.name != self.series.canonical
        number = self.series.number(self.own_bore) if is_twin else self.own_number
        return number + (self.special[0] if self.special else "")

    @property
    def is_insert(self) -> bool:
        return "insert bearing" in self.feature("design")

    @property
    def is_double_direction(self) -> bool:
        return self.series.is_double_direction or "double direction" in self.feature("design")

    @property
    def has_small_balls(self) -> bool:
        """A spindle bearing of a high-speed design."""
        is_skfs = any(code.item == "angle" and code.text in ("CB", "CE", "ACB", "ACE") for code in self.codes)
        return is_skfs or "small balls" in self.feature("design")

    @property
    def shaft(self) -> float:
        """Its diameter under the bearing or the sleeve."""
        return shaft_under(sleeve, self.bore) if (sleeve := self.feature("sleeve")) else self.bore

    @property
    def is_full_complement(self) -> bool:
        return "full complement" in self.feature("design")

    def feature(self, item: str) -> str:
        """What the codes say of an item of the table `designation_codes`, such as "seal"."""
        return "; ".join(dict.fromkeys(code.value for code in self.codes if code.item == item))

    @property
    def family(self) -> Family:
        return self.series.family

    @property
    def contact_angle(self) -> float | None:
        """In degrees, where the designation fixes it."""
        if written := self.feature("angle"):
            return float(written)
        if self.family is Family.DOUBLE_ROW_ANGULAR and self.series.name.startswith("5"):
            return 25.0
        traits = self.family.traits
        usual = traits.implied_angle or traits.fixed_angle
        return None if usual is None else float(usual)

    @property
    def variant(self) -> str:
        """The letters that set this design apart from others of its basic number, in one spelling."""
        if self.family is Family.CYLINDRICAL and self.series.dimension_series:
            return "E" * ("reinforced" in self.feature("design")) + "V" * self.is_full_complement
        if self.family is Family.TAPERED and self.series.dimension_series:
            return self.feature("angle_class").replace("B", "")
        if self.series.name in ("52", "53") and self.contact_angle == 25:
            return ""
        return _ANGLE_LETTERS.get(self.family, {}).get(self.contact_angle or 0.0, "")

    @property
    def key(self) -> str:
        """The same for every spelling of one design: 61808-2RS1 and 6808LLU both give "6808"."""
        return self.own_number + (self.special[0] if self.special else "") + self.variant

    @property
    def fallback_keys(self) -> tuple[str, ...]:
        """Keys of catalogue rows that serve when there is none for `key`, the best first.

        Cylindrical roller bearings that differ only in their ribs share their ratings. 32 and 52 share their
        envelope but not always their contact angle, so take the angle from the row that was found.
        """
        name, letters, variant = self.series.name, self.series.letters, self.variant
        others = []
        if self.special_bore or name not in all_series():
            return ()
        if letters in RIB_TYPES:
            others = [(name.replace(letters, ribs), variant) for ribs in RIB_TYPES if ribs != letters]
        elif name in _DOUBLE_ROW_TWINS and self.bore > 10 and variant in ("", "B"):
            others = [(_DOUBLE_ROW_TWINS[name], "")]
        elif self.bore <= _LARGEST_303D_AS_313:
            others = {("303", "D"): [("313", "")], ("313", ""): [("303", "D")]}.get((name, variant), [])
        return tuple(all_series()[other].number(self.bore) + letter for other, letter in others)

    @property
    def pair(self) -> str:
        """ "back-to-back", "face-to-face" or "tandem" for a matched pair, otherwise ""."""
        return next((code.value for code in self.codes if code.value in PAIRS), "")

    @property
    def set_code(self) -> Code | None:
        """Of a set that is more than a pair."""
        return next((code for code in self.codes if code.value.startswith("set of")), None)

    @property
    def mounting(self) -> str:
        """The kind of pair, or the code of a larger set; "" for one bearing."""
        return self.set_code.text if self.set_code else self.pair

    @property
    def sides(self) -> tuple[int, int]:
        """How many bearings face each way, the more first. (0, 0) where a set's code does not say."""
        if (code := self.set_code) is None:
            return {"": (1, 0), "tandem": (2, 0)}.get(self.pair, (1, 1))
        count = ("two", "three", "four", "five").index(code.value.split()[-1]) + 2
        against = _AGAINST.get(code.text)
        return (0, 0) if against is None else (count - against, against)

    @property
    def special_material(self) -> str:
        """A material or treatment whose ratings are not those of ordinary bearing steel, or ""."""
        material = self.feature("material")
        return material if re.search("stainless|ceramic|stabilised", material) else ""

    @property
    def axial_load(self) -> str:
        """The axial load that it takes: "none", "one direction" or "both directions"."""
        axial = self.family.traits.axial
        if axial in (Axial.NONE, Axial.BY_RIBS):
            return (RIB_TYPES | FULL_COMPLEMENT_RIBS).get(self.series.letters, "none")
        opposed = self.is_double_direction or self.pair in ("back-to-back", "face-to-face")
        return Axial.BOTH_WAYS.value if opposed else axial.value

    @property
    def takes_axial_load(self) -> bool:
        return self.axial_load != "none"

    @property
    def angle_doubt(self) -> str:
        """A warning where the contact angle rests on a code that no source confirms, or ""."""
        return "".join(self._doubts("angle", _UNCONFIRMED_ANGLES, "{}°"))

    def _doubts(self, item: str, unconfirmed: tuple[str, ...], meaning: str) -> tuple[str, ...]:
        return tuple(
            f"{self.text}: {code.text} is read as {meaning.format(code.value)}, which no source confirms; "
            "check it with the maker"
            for code in self.codes
            if code.item == item and code.text in unconfirmed
        )

    @property
    def note(self) -> str:
        words = " ".join(self.unknown_words)
        return words and f"these words are not understood, and are left out of account: {words}"

    @property
    def warnings(self) -> tuple[str, ...]:
        notes = [self.caution] if self.caution else []
        if self.unknown:
            notes.append(f"the suffix {' '.join(self.unknown)} is not known, and is left out of account")
        doubts = (self.angle_doubt, *self._doubts("arrangement", _UNCONFIRMED_SETS, "a {}"))
        return (*(f"{self.text}: {note}" for note in notes), *filter(None, doubts))
