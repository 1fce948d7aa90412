"""A worksheet's cells as XML: the one scanner that reads them, and the one way of writing a value."""

import math
from datetime import datetime
from xml.parsers import expat

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import position_of
from bearing_xl.files.markup import escaped

DAY_ZERO = datetime(1899, 12, 30)
# Excel counts a 29 February 1900, so its days before this one are not the calendar's.
FIRST_TRUE_DAY = datetime(1900, 3, 1)
EMPTY = "/>"
Value = float | str | bool | CellError


class CellScanner:
    """A subclass overrides the `on_` methods that it needs. Rows and columns count from 1.

    In `on_cell`, `cell` has the cell's attributes, `formula` those of its formula, and `texts` the content of
    its elements v, f and t. `cell_start` and `formula_start` are bytes of the XML.
    """

    def __init__(self) -> None:
        self.parser = expat.ParserCreate()
        self.in_data = self.in_phonetic = False
        self.row = self.column = self.cell_start = self.formula_start = 0
        self.cell: dict[str, str] = {}
        self.formula: dict[str, str] | None = None
        self.texts: dict[str, str] = {}
        self._pieces: list[str] = []

    def scan(self, xml: bytes) -> None:
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._pieces.append
        self.parser.Parse(xml, True)

    def on_row(self, attributes: dict[str, str]) -> None:
        """At a row's start."""

    def on_cell(self) -> None:
        """At a cell's end."""

    def on_merged(self, address: str) -> None:
        """For each area of merged cells."""

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        self._pieces.clear()
        if not self.in_data:
            self.in_data = tag == "sheetData"
            if tag == "mergeCell":
                self.on_merged(attributes["ref"])
        elif tag == "c":
            row, self.column = (
                position_of(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            )
            if row != self.row:
                raise ValueError(f"the cell {attributes['r']} is in row {self.row}")
            self.cell, self.formula, self.texts = attributes, None, {}
            self.cell_start = self.parser.CurrentByteIndex
        elif tag == "f":
            self.formula, self.formula_start = attributes, self.parser.CurrentByteIndex
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            self.on_row(attributes)
        elif tag == "rPh":
            self.in_phonetic = True

    def _end(self, tag: str) -> None:
        if not self.in_data:
            return
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self.on_cell()
        elif tag in ("v", "f", "t") and not self.in_phonetic:
            self.texts[tag] = self.texts.get(tag, "") + "".join(self._pieces)
        elif tag == "rPh":
            self.in_phonetic = False
        elif tag == "sheetData":
            self.in_data = False


def as_stored(value: Value | None) -> Value | None:
    """Excel stores its newer errors as #VALUE!, and shows the true one when it calculates."""
    return CellError.VALUE if value in (CellError.SPILL, CellError.CALC) else value


def stored_form(value: Value) -> tuple[str | None, str]:
    """The cell's attribute t, and the text of its element v."""
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, CellError):
        return "e", str(as_stored(value))
    if isinstance(value, str):
        return "str", escaped(value)
    return None, repr(value).removesuffix(".0")


def space_attribute(text: str) -> str:
    return ' xml:space="preserve"' if text != text.strip() else ""


def cell_content(value: Value | None, formula: str = "", array_area: str = "", *, bold: bool = False) -> str:
    """A new cell's XML after its address and style. A number that is not finite is no value."""
    if isinstance(value, float) and not math.isfinite(value):
        value = None
    entry = f' t="array" ref="{array_area}"' if array_area else ""
    body = f"<f{entry}>{escaped(formula)}</f>" if formula else ""
    if value is None:
        return f">{body}</c>" if body else EMPTY
    kind, text = stored_form(value)
    if kind == "str" and not formula:
        text = f"<t{space_attribute(text)}>{text}</t>"
        return f' t="inlineStr"><is>{f"<r><rPr><b/></rPr>{text}</r>" if bold else text}</is></c>'
    return f"""{f' t="{kind}"' if kind else ""}>{body}<v{space_attribute(text)}>{text}</v></c>"""
