"""From a laid-out book to an .xlsx file."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any, TypeAlias

import xlsxwriter

from bearing_xl.files.stored_values import keep_stored_values
from bearing_xl.templates import style
from bearing_xl.templates.book import Book
from bearing_xl.templates.canvas import Cell
from bearing_xl.templates.charts import drawn
from bearing_xl.templates.sheet import Sheet
from bearing_xl.templates.style import Look

Values: TypeAlias = Mapping[str, Mapping[tuple[int, int], Any]]

# Columns are measured in digits of the default font. Every system has this one or its twin, so drawings keep
# their scale.
_OPTIONS = {
    "in_memory": True,
    "use_future_functions": True,
    "default_format_properties": {"font_name": style.FONT, "font_size": 10},
}
A4 = 9
WIDEST_PORTRAIT = 900
# A fixed date, so that the same code gives the same file.
CREATED = datetime(2026, 1, 1)


def write(book: Book, path: Path, values: Values) -> None:
    with new_workbook(path, book.title) as workbook:
        add_book(workbook, book, values)


@contextmanager
def new_workbook(path: Path, title: str) -> Iterator[Any]:
    with warnings.catch_warnings():
        # XlsxWriter only warns of what it has to leave out.
        warnings.simplefilter("error", UserWarning)
        stream = BytesIO()
        with xlsxwriter.Workbook(stream, _OPTIONS) as workbook:
            keep_stored_values(workbook)
            workbook.set_properties({"title": title, "created": CREATED})
            yield workbook
    # XlsxWriter would wrap a failed write in an error of its own.
    path.write_bytes(stream.getvalue())


def add_book(workbook: Any, book: Book, values: Values) -> None:
    """`values` are stored with the formulas and in the charts: by sheet, then (row, column) from 1."""
    formats = formats_of(workbook)
    for sheet in book.sheets:
        worksheet = workbook.add_worksheet(sheet.name)
        _set_up_page(worksheet, sheet)
        _add_tables(worksheet, sheet, formats)
        for cell in sheet.cells:
            _write_cell(worksheet, sheet, cell, formats(style.BASE | cell.look), values)
        for area, rule in sheet.validations:
            worksheet.data_validation(*area.corners, dict(rule))
        for area, condition, look in sheet.highlights:
            rule = {"type": "formula", "criteria": f"={condition}", "format": formats(look)}
            worksheet.conditional_format(*area.corners, rule)
        _insert_charts(workbook, worksheet, sheet)
    for name, area in book.register.names.items():
        workbook.define_name(name, f"={area.reference}")
    for name, expression in book.register.expressions.items():
        workbook.define_name(name, f"={expression}")


def formats_of(workbook: Any) -> Callable[[Look], Any]:
    made: dict[tuple[tuple[str, Any], ...], Any] = {}

    def format_of(look: Look) -> Any:
        key = tuple(sorted(look.items()))
        if key not in made:
            made[key] = workbook.add_format(look)
        return made[key]

    return format_of


def _set_up_page(worksheet: Any, sheet: Sheet) -> None:
    worksheet.hide_gridlines(2)
    for column, width in enumerate([*sheet.widths, *sheet.unprinted]):
        worksheet.set_column_pixels(column, column, width)
    for row, height in enumerate(sheet.heights):
        worksheet.set_row_pixels(row, height)
    if sheet.frozen_rows:
        worksheet.freeze_panes(sheet.frozen_rows, 0)
        worksheet.repeat_rows(sheet.frozen_rows - 1)
    worksheet.set_paper(A4)
    if sum(sheet.widths) > WIDEST_PORTRAIT:
        worksheet.set_landscape()
    else:
        worksheet.set_h_pagebreaks(sheet.page_breaks())
    worksheet.fit_to_pages(1, 0)
    worksheet.set_margins(left=0.6, right=0.4, top=0.4, bottom=0.55)
    if sheet.unprinted or not sheet.tables:
        worksheet.print_area(0, 0, sheet.row, sheet.columns - 1)
    small = f'&"{style.FONT},Regular"&8'
    worksheet.set_footer(f"&L{small}&F: &A&R{small}Page &P of &N", {"margin": 0.3})
    worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})


def _add_tables(worksheet: Any, sheet: Sheet, formats: Callable[[Look], Any]) -> None:
    """Excel gives a new row of a Table the formulas and formats that are declared here."""
    for name, area in sheet.tables.items():
        header, first = ([cell for cell in sheet.cells if cell.area.top == area.top + row] for row in (0, 1))
        columns = [
            {"header": title.content, "format": formats(style.BASE | cell.look)}
            | ({"formula": cell.content} if cell.is_formula else {})
            for title, cell in zip(header, first, strict=True)
        ]
        options = {"name": name, "columns": columns, "style": None, "autofilter": False}
        worksheet.add_table(*area.corners, options)


def _write_cell(worksheet: Any, sheet: Sheet, cell: Cell, look: Any, values: Values) -> None:
    row, column = cell.area.top, cell.area.left
    if cell.span > 1:
        worksheet.merge_range(row, column, row, column + cell.span - 1, "", look)
    if cell.is_formula:
        value = values.get(sheet.name, {}).get((row + 1, column + 1), 0)
        worksheet.write_formula(row, column, cell.content, look, value)
    elif cell.content is None or cell.content == "":
        worksheet.write_blank(row, column, None, look)
    elif isinstance(cell.content, str):
        worksheet.write_string(row, column, cell.content, look)
    else:
        worksheet.write_number(row, column, cell.content, look)


def _insert_charts(workbook: Any, worksheet: Any, sheet: Sheet) -> None:
    for row, charts, height in sheet.charts:
        width = sum(sheet.widths) // len(charts)
        for place, chart in enumerate(charts):
            drawing = drawn(workbook, chart, sheet.register.names, width - 4, height)
            worksheet.insert_chart(
                row, 0, drawing, {"x_offset": place * width + 1, "description": chart.title}
            )
