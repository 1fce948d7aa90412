"""Read a worksheet's cells, noting where each lies in the XML so that it can be patched in place."""

import math
from array import array
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_COLUMN, Position, Site, address_of, area_of
from bearing_xl.files.cell_xml import DAY_ZERO, FIRST_TRUE_DAY, CellScanner
from bearing_xl.files.markup import is_on, unescaped
from bearing_xl.workbook.book import Entry, Formula, Sheet
from bearing_xl.workbook.formulas.syntax import Unsupported, parse
from bearing_xl.workbook.values import Doubt, Failure, Scalar

_ERROR_CODES = {code.value: code for code in CellError}
_UNSHARED = Formula(Unsupported("the formula that it shares is missing from the file"))


def cell_key(position: Position) -> int:
    return position[0] * (LAST_COLUMN + 1) + position[1]


@dataclass
class Offsets:
    """Elements in document order: the key of each, and the byte at which it starts."""

    keys: "array[int]" = field(default_factory=lambda: array("q"))
    starts: "array[int]" = field(default_factory=lambda: array("q"))

    def add(self, key: int, start: int) -> None:
        if self.keys and key <= self.keys[-1]:
            raise ValueError("its rows or cells are out of order")
        self.keys.append(key)
        self.starts.append(start)


@dataclass
class Layout:
    xml: bytes
    rows: Offsets = field(default_factory=Offsets)
    cells: Offsets = field(default_factory=Offsets)
    formulas: Offsets = field(default_factory=Offsets)


@dataclass
class Allowance:
    """The number of cells that a workbook may fill."""

    limit: int
    spent: int = 0

    def spend(self, cells: int) -> None:
        self.spent += cells
        if self.spent > self.limit:
            raise BearingError(f"it has more than {self.limit:,} filled cells, which is the limit")


class SheetReader(CellScanner):
    def __init__(
        self, sheet: Sheet, number: int, strings: list[str], allowance: Allowance, dates_from_1904: bool
    ) -> None:
        super().__init__()
        self.sheet, self.number, self.strings, self.allowance = sheet, number, strings, allowance
        self.dates_from_1904 = dates_from_1904
        self.layout = Layout(b"")
        self.shared: dict[str, Formula] = {}
        self.sharing: list[tuple[Position, str]] = []

    def read(self, xml: bytes) -> Layout:
        self.layout.xml = xml
        self.scan(xml)
        for position, group in self.sharing:
            self.sheet.formulas[position] = self.shared.get(group, _UNSHARED)
        return self.layout

    def on_merged(self, address: str) -> None:
        self.sheet.merged.append(area_of(self.number, address))

    def on_row(self, attributes: dict[str, str]) -> None:
        self.layout.rows.add(self.row, self.parser.CurrentByteIndex)
        if is_on(attributes.get("hidden")):
            self.sheet.hidden_rows.add(self.row)

    def on_cell(self) -> None:
        position = self.row, self.column
        self.layout.cells.add(cell_key(position), self.cell_start)
        if not self.texts:
            return
        self.allowance.spend(1)
        try:
            if (value := self._value(position)) is not None:
                self.sheet.stored[position] = value
            if "vm" in self.cell:
                raise Doubt("it holds a picture or a linked data type")
        except Doubt as doubt:
            self.sheet.unreadable[position] = Doubt(doubt.reason, Site(self.number, *position))
        if self.formula is not None:
            self.layout.formulas.add(cell_key(position), self.formula_start)
            self._add_formula(position, self.formula, unescaped(self.texts["f"]))

    def _value(self, position: Position) -> Scalar:
        kind, text = self.cell.get("t", "n"), self.texts.get("v", self.texts.get("t"))
        if text is not None and kind in ("str", "inlineStr"):
            return unescaped(text)
        if not text:
            return None
        if kind == "n" and math.isfinite(number := float(text)):
            return number
        if kind == "s" and int(text) >= 0:
            return self.strings[int(text)]
        if kind == "b":
            return is_on(text.strip())
        if kind == "e" and text in _ERROR_CODES:
            return Failure(_ERROR_CODES[text], f"the cell holds {text}", Site(self.number, *position))
        if kind == "d" and "-" in text and not self.dates_from_1904:
            moment = datetime.fromisoformat(text).replace(tzinfo=None)
            if moment >= FIRST_TRUE_DAY:
                return (moment - DAY_ZERO) / timedelta(days=1)
        raise Doubt(f"its value {text[:40]} cannot be read")

    def _add_formula(self, position: Position, attributes: dict[str, str], text: str) -> None:
        kind = attributes.get("t")
        if kind in ("array", "dataTable"):
            area = area_of(self.number, attributes.get("ref", address_of(position)))
            if area.corner.position != position:
                raise ValueError(f"the array formula in {address_of(position)} fills {area.address}")
            self.allowance.spend(area.size - 1)
            tree = parse(text, position) if kind == "array" else Unsupported("it is a what-if data table")
            entry = Entry.SPILLING if "cm" in self.cell else Entry.FIXED_ARRAY
            self.sheet.formulas[position] = Formula(tree, entry, area)
        elif text:
            self.sheet.formulas[position] = Formula(parse(text, position))
            if kind == "shared":
                self.shared[attributes["si"]] = self.sheet.formulas[position]
        elif kind == "shared":
            self.sharing.append((position, attributes["si"]))
            self.sheet.formulas[position] = _UNSHARED
