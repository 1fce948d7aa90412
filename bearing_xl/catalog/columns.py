"""The columns of a catalogue. Words that lists share are in the table of words."""

from bearing_xl.declare.words import column_words
from bearing_xl.reading import ColumnRequest, by_words


def _own(name: str, words: str, unit: str | None = None, *cased: str) -> ColumnRequest:
    return ColumnRequest(name, words.split(", "), unit, cased=cased)


_VAGUE_DESIGNATIONS = ", ".join(f"{word}?" for word in column_words("part number"))
# Columns that give a figure of another name, where one value is asked for.
OTHER_NAMES = {"Ca": "C", "C0a": "C0", "height": "width", "Y2": "Y", "oil_speed": "speed_limit"}
# In a catalogue, a "static load" is a rating.
COLUMNS = (
    by_words("designation", also=f"Bezeichnung, {_VAGUE_DESIGNATIONS}", required=True),
    _own("printed", "catalogue designation, catalog designation, full designation"),
    by_words("maker", also="manufacturer, brand, make, mfr, Hersteller"),
    by_words("type", also="type, family, Bauart"),
    by_words("bore", "mm", cased=["d"], kin="size"),
    by_words("outside", "mm", cased=["D"], kin="size"),
    by_words("width", "mm", kin="size"),
    by_words("height", "mm", kin="size"),
    by_words("C", "N", also="dynamic, dynamic load", required=True, unless=["Ca"], kin="rating"),
    ColumnRequest("Ca", ["Ca"], "N", kin="rating"),
    by_words("C0", "N", also="static, static load", kin="rating"),
    ColumnRequest("C0a", ["C0a", "Coa"], "N", kin="rating"),
    by_words("Cu", "N", kin="rating"),
    by_words("f0", ""),
    by_words("e", ""),
    by_words("Y", ""),
    _own("Y0", "Y0, Yo", ""),
    _own("Y1", "Y1", ""),
    _own("Y2", "Y2", ""),
    by_words("angle", "°"),
    _own("load_centre", "load centre, load center", "mm", "a"),
    _own("chamfer", "chamfer, r min, rs min, r1 2 min", "mm", "r"),
    by_words("mass", "kg", cased=["m"]),
    by_words("speed_limit", "r/min"),
    _own("oil_speed", "n oil, oil, oil speed, speed oil, limiting speed oil", "r/min"),
    _own("grease_speed", "n grease, grease, grease speed, speed grease, limiting speed grease", "r/min"),
    _own("shielded_speed", "n limit shielded, shielded speed, limiting speed shielded", "r/min"),
    _own("sealed_speed", "n limit contact seal, sealed speed, limiting speed sealed", "r/min"),
)
