"""Put the verification together: the record, the comparison, the calls, and one template with no values."""

from pathlib import Path
from typing import Any

from bearing_xl.files.addresses import address_of
from bearing_xl.templates.building import laid_out, template_title
from bearing_xl.templates.writing import add_book, formats_of, new_workbook
from bearing_xl.verification import comparison, record
from bearing_xl.verification.calls import CALLS, CallSheets
from bearing_xl.verification.comparison import Comparison
from bearing_xl.verification.published import Source, sources
from bearing_xl.verification.record import IS_FRESH, Record, Tally
from bearing_xl.verification.recorded import TEMPLATE, Group, recorded


def write_verification(path: Path, program: str) -> None:
    """`program` is the name and version of the spreadsheet program that is to calculate it."""
    known = recorded()
    groups = [group for group in known.groups if group.is_for_calc or "Calc" not in program.split()]
    with new_workbook(path, "Verification record") as workbook:
        formats = formats_of(workbook)
        page = Record(workbook, workbook.add_worksheet(record.SHEET), formats)
        compared = Comparison(workbook.add_worksheet(comparison.SHEET), formats)
        calls = CallSheets(workbook)
        published = [_add_source(source, calls, compared) for source in sources()]
        own = [_add_group(group, calls, compared) for group in groups]
        own.append(_add_template(workbook, known.template, compared))
        compared.finish()
        page.write(program, compared, published, own)


def _afresh(formula: str) -> str:
    return f"IF({IS_FRESH},{formula},NA())"


def _add_source(source: Source, calls: CallSheets, compared: Comparison) -> Tally:
    first = compared.last_row + 1
    for formula, printed, tolerance in source.figures:
        top = calls.add(_afresh(formula))
        compared.add(formula, f"{CALLS}!A{top + 1}", printed, tolerance)
    return Tally(source.subject, source.title, range(first, compared.last_row + 1))


def _add_group(group: Group, calls: CallSheets, compared: Comparison) -> Tally:
    first = compared.last_row + 1
    for case in group.cases:
        rows = case.expected or []
        top = calls.add(_afresh(calls.formula_of(case)), len(rows), len(rows[0]))
        for row, cells in enumerate(rows, top + 1):
            for column, expected in enumerate(cells, 1):
                compared.add(str(case), f"{CALLS}!{address_of((row, column))}", expected)
    return Tally(group.title, f"{len(group.cases)} calls", range(first, compared.last_row + 1))


def _add_template(workbook: Any, values: dict[str, Any], compared: Comparison) -> Tally:
    first, book = compared.last_row + 1, laid_out(TEMPLATE)
    add_book(workbook, book, {})
    title = f"The template {template_title(TEMPLATE)[0]}, with no stored values"
    for address, expected in values.items():
        compared.add(title, f"'{book.sheets[0].name}'!{address}", expected)
    return Tally(title, "Each formula of its first sheet", range(first, compared.last_row + 1))
