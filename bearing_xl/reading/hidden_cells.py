"""Cells that calamine gives as empty though they are not: error values, and formulas with no stored value.

An empty axial load is 0, so these must be found. A byte search clears most sheets without parsing them.
"""

import posixpath
import re
from collections.abc import Mapping
from contextlib import suppress
from io import BytesIO
from itertools import product
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.numerals import read_number, split_quantity
from bearing_xl.declare.units import kind_of
from bearing_xl.files.addresses import Site, area_of
from bearing_xl.files.archive import read_part
from bearing_xl.files.cell_xml import CellScanner
from bearing_xl.files.markup import as_utf8
from bearing_xl.reading.grid import Unstored, column_of
from bearing_xl.reading.shown_units import ShownUnits, xlsx_units

Cells = dict[tuple[int, int], CellError | Unstored]
# A sheet is loaded as one rectangle from A1, so a stray far cell would take all memory.
MOST_CELLS = 50_000_000
_WORKBOOK = "xl/workbook.xml"
_ERRORS = {error.value: error for error in CellError}
_DIMENSION = re.compile(rb'dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"')
_HIDDEN_ROW = re.compile(rb'<row r="(\d+)"[^>]* hidden="(?:1|true)"[^>/]*>')
_FILLED_CELL = re.compile(rb'c r="([A-Z]+)(\d+)"[^>/]*>')
# A formula's end, unless a value follows it; the second form is a shared formula.
_NO_VALUE = rb"(?!\s*<(?:\w+:)?v(?: [^>]*)?(?<!/)>[^<])"
_FORMULA_ENDS = (re.compile(rb"f>(?<=[/:]f>)(?=\s*<)" + _NO_VALUE), re.compile(rb'si="\d+"\s*/>' + _NO_VALUE))
_STORED = re.compile(rb'(<c r="([A-Z]+)\d+"[^>]*><f[^<]*(?:</f>)?)<v>([^<]*)</v>')
_LONGEST_ARRAY = 200_000
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_ODS_LITERAL = re.compile(rb"<number:text>([^<]+)</number:text>\s*</number:number-style>")
_ODS_MERGED = re.compile(rb'number-(?:rows|columns)-spanned="(?!1")|table:visibility')
_ODS_UNSTORED = re.compile(rb"<table:table-cell(?![^>]*value-type)[^>]*table:formula")


class Unseen(NamedTuple):
    """What calamine does not tell of a sheet."""

    cells: Cells
    units: ShownUnits
    # First and last row, and the column, of cells that are merged downwards.
    merged: list[tuple[int, int, int]]
    spans: list[tuple[int, int, int]]
    hidden_rows: list[int]


def nothing_unseen() -> Unseen:
    return Unseen({}, {}, [], [], [])


def error_named(text: str) -> CellError:
    return _ERRORS.get(text.strip(), CellError.VALUE)


def xlsx_parts(path: Path, archive: ZipFile) -> dict[str, str]:
    """Each sheet's part in the archive."""
    if _WORKBOOK not in archive.namelist():
        raise BearingError(f"{path} is not a kind of workbook that can be read; save it as .xlsx")
    targets = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
        for link in fromstring(read_part(archive, "xl/_rels/workbook.xml.rels"))
    }
    return {
        sheet.get("name", ""): targets[link]
        for sheet in fromstring(read_part(archive, _WORKBOOK)).iterfind(".//{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id")
    }


def xlsx_unseen(archive: ZipFile, part: str, unit_styles: Mapping[int, str]) -> Unseen:
    xml = read_part(archive, part)
    units = xlsx_units(xml, unit_styles)
    # A list of plain values has no letter f in its rows, and one letter is found far faster than a pattern.
    start, end = xml.find(b"sheetData"), xml.rfind(b"sheetData")
    has_formulas = xml.find(b"f", start, end) >= 0 and xml.find(b"f>", start, end) >= 0
    if has_formulas and b"fullCalcOnLoad" in read_part(archive, _WORKBOOK):
        xml = _without_placeholders(xml)
    has_unstored = has_formulas and any(pattern.search(xml) for pattern in _FORMULA_ENDS)
    hidden = [int(row) - 1 for row in _HIDDEN_ROW.findall(xml)] if b" hidden=" in xml else []
    has_errors = b'"e"' in xml or (b"'" in xml and b"'e'" in xml)
    return Unseen(_HiddenCells(xml).found if has_unstored or has_errors else {}, units, [], [], hidden)


def _without_placeholders(xml: bytes) -> bytes:
    """Programs that cannot calculate store 0 for every formula, and ask for a calculation on loading."""
    calculated = {found[2] for found in _STORED.finditer(xml) if found[3] != b"0"}
    return _STORED.sub(lambda found: found[0] if found[2] in calculated else found[1], xml)


class _HiddenCells(CellScanner):
    def __init__(self, xml: bytes) -> None:
        super().__init__()
        self.found: Cells = {}
        self.scan(as_utf8(xml))

    def on_cell(self) -> None:
        kind, value = self.cell.get("t"), self.texts.get("v")
        if kind == "e":
            self.found[self.row - 1, self.column - 1] = error_named(value or "")
        elif self.formula is not None and not value and not (kind == "str" and value == ""):
            is_array = self.formula.get("t") == "array" and "ref" in self.formula
            filled = area_of(0, self.formula["ref"]) if is_array else Site(0, self.row, self.column).area()
            rows = range(self.row - 1, min(filled.bottom, self.row + _LONGEST_ARRAY))
            columns = range(self.column - 1, min(filled.right, self.column + 100))
            self.found.update(dict.fromkeys(product(rows, columns), Unstored(f"={self.texts['f'] or '…'}")))


def refuse_sprawl(archive: ZipFile, part: str, sheet: str) -> None:
    with archive.open(part) as stream:
        stated = _DIMENSION.search(stream.read(4096))
    if stated and (column_of(stated[1].decode()) + 1) * int(stated[2]) <= MOST_CELLS:
        return
    columns, height = set(), 0
    for cell in _FILLED_CELL.finditer(read_part(archive, part)):
        columns.add(cell[1])
        height = max(height, int(cell[2]))
    last = max((name.decode() for name in columns), key=column_of, default="A")
    if (column_of(last) + 1) * height > MOST_CELLS:
        raise BearingError(
            f'the sheet "{sheet}" reaches to {last}{height}, and the limit is {MOST_CELLS:,} cells; '
            "delete stray cells, or save it as CSV"
        )


def ods_unseen(archive: ZipFile) -> dict[str, Unseen]:
    xml = read_part(archive, "content.xml")
    styles = read_part(archive, "styles.xml") if "styles.xml" in archive.namelist() else b""
    literals = {text.decode() for part in (xml, styles) for text in _ODS_LITERAL.findall(part)}
    units = {unit for unit in map(str.strip, literals) if unit != "%" and kind_of(unit)}
    has_unstored = b"table:formula" in xml and _ODS_UNSTORED.search(xml)
    if not (units or has_unstored or _ODS_MERGED.search(xml) or b'value-type="error"' in xml):
        return {}
    sheets: dict[str, Unseen] = {}
    unseen, row = nothing_unseen(), 0
    for _, element in iterparse(BytesIO(xml)):
        if element.tag == f"{_TABLE}table-row":
            rows = range(row, row + _count(element, "rows-repeated"))
            _note_ods_row(element, rows, units, unseen)
            row = rows.stop
            element.clear()
        elif element.tag == f"{_TABLE}table":
            sheets[element.get(f"{_TABLE}name", "")], unseen, row = unseen, nothing_unseen(), 0
    return sheets


def _note_ods_row(row: Element, rows: range, units: set[str], unseen: Unseen) -> None:
    columns = range(0)
    if row.get(f"{_TABLE}visibility", "visible") != "visible":
        unseen.hidden_rows.append(rows.start)
    for cell in row:
        columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
        if (span := _count(cell, "rows-spanned")) > 1:
            unseen.merged.append((rows.start, rows.start + span - 1, columns.start))
        if (span := _count(cell, "columns-spanned")) > 1:
            unseen.spans.append((rows.start, columns.start, columns.start + span - 1))
        formula, kind, text = (
            cell.get(f"{_TABLE}formula"),
            cell.get(f"{_OFFICE}value-type"),
            cell.findtext("{*}p"),
        )
        if cell.get(f"{_CALC}value-type") == "error":
            unseen.cells.update(dict.fromkeys(product(rows, columns), error_named(text or "")))
        elif formula and text is None and kind is None:
            unseen.cells.update(dict.fromkeys(product(rows, columns), Unstored(formula.removeprefix("of:"))))
        elif kind == "float" and (unit := _unit_shown(text or "", cell.get(f"{_OFFICE}value", ""))) in units:
            for column in columns:
                unseen.units.setdefault(column, {}).update(dict.fromkeys(rows, unit))


def _unit_shown(text: str, value: str) -> str:
    """Nothing where the format scales the number too, showing 3200 as "3.2 kN"."""
    numeral, unit = split_quantity(text) or ("", "")
    with suppress(ValueError):
        if unit and any(abs(read_number(numeral, mark) - float(value)) <= 0.5 for mark in ".,"):
            return unit
    return ""


def _count(element: Element, what: str) -> int:
    count = element.get(f"{_TABLE}number-{what}", "")
    return int(count) if count.isdecimal() else 1
