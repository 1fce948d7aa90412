"""All of the results workbook but its rows: header, widths, formats, filter and the summary sheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any
from zipfile import ZipFile

import xlsxwriter

from bearing_xl import __version__
from bearing_xl.declare.text import as_text
from bearing_xl.files.stored_values import keep_stored_values
from bearing_xl.lists import excerpt
from bearing_xl.lists.long_sheets import HEADER, LOOKS, LongSheet, SheetColumn
from bearing_xl.lists.plant.rows import MOST_ROWS
from bearing_xl.lists.register import Register
from bearing_xl.lists.sheet_cells import CELL_FORMATS
from bearing_xl.lists.summary import STATUSES

LIST_PART = "xl/worksheets/sheet1.xml"
RESULTS_SHEET, SUMMARY_SHEET = "Results", "Summary"
STATUS_COLOURS = {
    "ok": {"bg_color": "#C6EFCE", "font_color": "#006100"},
    "warning": {"bg_color": "#FFEB9C", "font_color": "#7F6000"},
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    "error": {"bg_color": "#9C0006", "font_color": "#FFFFFF", "bold": True},
}
_OUR_HEADER = HEADER | {"bg_color": "#1F3864", "font_color": "#FFFFFF"}
_SPECIMENS = re.compile(r'<row r="2".*?</row>')


@dataclass(frozen=True)
class Frame:
    """The list sheet's XML `before` and `after` its rows, the other `parts`, and each format's number."""

    before: str
    after: str
    parts: dict[str, bytes]
    styles: dict[str, int]


def build_frame(
    register: Register, widths: Sequence[float], sheets: Sequence[LongSheet] = (), *, live: bool
) -> Frame:
    """For as many rows as the register has calculated so far; `before` and `styles` do not depend on that."""
    number_formats = (*CELL_FORMATS, *(a.number_format for a in register.added if a.number_format))
    formats = {each: {"num_format": each} for each in number_formats} | LOOKS
    if rows := register.catalog_range:
        columns = [SheetColumn(name, cells, "number") for name, *cells in zip(*rows, strict=True)]
        sheets = [*sheets, LongSheet(excerpt.SHEET, columns)]
    stream = BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        keep_stored_values(book)
        sheet = _results_sheet(book, register, widths)
        # A row of specimens, to learn which number XlsxWriter gives each format.
        for column, look in enumerate(formats.values()):
            sheet.write_blank(1, column, None, book.add_format(look))
        _summary_sheet(book, register, live)
        for each in sheets:
            each.add_frame(book)
    with ZipFile(stream) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    xml = re.sub('<dimension [^>]*>| spans="[^"]*"', "", parts.pop(LIST_PART).decode())
    before, after = _SPECIMENS.split(xml)
    numbers = map(int, re.findall(r' s="(\d+)"', xml[len(before) : -len(after)]))
    styles = dict(zip(formats, numbers, strict=True))
    for number, each in enumerate(sheets, 3):
        name = f"xl/worksheets/sheet{number}.xml"
        parts[name] = each.with_rows(re.sub(b"<dimension [^>]*>", b"", parts[name]), styles)
    return Frame(before, after, parts, styles)


def _results_sheet(book: Any, register: Register, widths: Sequence[float]) -> Any:
    sheet = book.add_worksheet(RESULTS_SHEET)
    header, last_row = register.header, max(register.summary.rows, 1)
    theirs, ours = (book.add_format(each | {"align": "center"}) for each in (HEADER, _OUR_HEADER))
    for column, (name, width) in enumerate(zip(header, widths, strict=True)):
        sheet.write_string(0, column, as_text(name), theirs if column < len(register.kept) else ours)
        sheet.set_column(column, column, width)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, last_row, len(header) - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    status = header.index("status")
    for word, colours in STATUS_COLOURS.items():
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": book.add_format(colours)}
        sheet.conditional_format(1, status, last_row, status, rule)
    # The status may be far to the right, so the frozen column shows a row in trouble too.
    for word in ("fail", "error"):
        criterion = f'=${xlsxwriter.utility.xl_col_to_name(status)}2="{word}"'
        rule = {"type": "formula", "criteria": criterion, "format": book.add_format(STATUS_COLOURS[word])}
        sheet.conditional_format(1, 0, last_row, 0, rule)
    return sheet


def _summary_sheet(book: Any, register: Register, live: bool) -> None:
    summary = register.summary
    title, heading = book.add_format({"bold": True, "font_size": 14}), book.add_format(HEADER)
    plain, number = (
        book.add_format({"align": "left"}),
        book.add_format({"num_format": "#,##0", "align": "left"}),
    )
    label = as_text(register.kept[summary.label_column])
    lines: list[tuple[Any, Sequence[Any]]] = [
        (title, ["Bearing list: summary"]),
        (plain, ["Calculated by", f"bearing-xl {__version__}"]),
        (plain, ["List", str(register.table.grid)]),
        (plain, ["Catalogue", summary.ratings]),
        *((plain, ["Caution", caution]) for caution in summary.cautions),
        *[(plain, ["Formulas", "The results are live; this sheet shows them as they were written."])] * live,
        (plain, []),
        (heading, ["Status", "Rows", "Meaning", "", ""]),
        *((plain, [word, summary.counts[word], meaning]) for word, meaning in STATUSES.items()),
        *(
            (plain, [word, count, "set aside"])
            for word, count in summary.counts.items()
            if word not in STATUSES
        ),
        (plain, ["all", summary.rows]),
        (plain, []),
        *[(heading, ["Shortest L10h [h]", "Row in Results", label, "Bearing", "Status"])]
        * register.is_loaded,
        *[(plain, ["The list has no loads, so no life was calculated."])] * (not register.is_loaded),
        *[(plain, [f"The sheets after this one cover the first {MOST_ROWS:,} bearings."])]
        * bool(register.plant and register.plant.is_cut_short),
        *((plain, [hours, position + 2, *rest]) for hours, position, *rest in summary.shortest),
        (plain, []),
        (heading, ["How the list was read", "", "", "", ""]),
        *((plain, [line]) for table in register.tables for line in table.describe()),
    ]
    sheet = book.add_worksheet(SUMMARY_SHEET)
    sheet.hide_gridlines(2)
    sheet.set_column(0, 4, 22)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    colours = {word: book.add_format(colour) for word, colour in STATUS_COLOURS.items()}
    for row, (style, cells) in enumerate(lines):
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                sheet.write_string(row, column, cell, colours.get(cell, style))
            else:
                sheet.write_number(row, column, cell, number)
