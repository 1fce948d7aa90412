"""The handbooks' examples, with each printed result beside ours."""

from bearing_xl.templates import style
from bearing_xl.templates.api import ANY_NUMBER, WORDS, Book, Sheet
from bearing_xl.templates.formulas import gated
from bearing_xl.templates.parts.examples import EXAMPLES, Example, Result
from bearing_xl.templates.sheet import FAIL, LABEL, OK, SYMBOL

PURPOSE = (
    "Printed is the source's figure, often reached through rounded factors. Exact follows from the same "
    "inputs without rounding, and is a fixed number: ours must equal it to the digits shown, so changing "
    "an input fails its check. Ratings are the source's own."
)


def lay_out(book: Book) -> None:
    sheet = book.calculation("Examples", "Worked examples", PURPOSE)
    for example in EXAMPLES:
        sheet.section(f"{example.number}. {example.title}")
        for place, given in enumerate(example.inputs):
            entry = WORDS if isinstance(given.value, str) else ANY_NUMBER
            source = "" if place else example.source
            sheet.input(
                example.cell(given.name), given.label, given.symbol, given.value, given.unit, source, entry
            )
        _headings(sheet)
        for result in example.results:
            _compare(sheet, example, result)
        sheet.notes(example.difference)


def _headings(sheet: Sheet) -> None:
    sheet.new_row()
    for span, title in (
        (LABEL + SYMBOL + 6, None),
        (4, "Ours"),
        (2, None),
        (3, "Printed"),
        (3, "Off by"),
        (3, "Exact"),
    ):
        sheet.put(span, title, style.HEADING | {"align": "right"})
    sheet.put(sheet.rest, "Check", style.HEADING)


def _compare(sheet: Sheet, example: Example, result: Result) -> None:
    name = example.cell(result.name)
    sheet.start_line(result.label, result.symbol)
    sheet.values(name, example.formula(result), result.unit, result.digits, {"bold": True}, block=4)
    printed = sheet.put(
        3, result.printed, style.VALUE | style.number_format(result.printed_digits)
    ).area.address
    off_by = gated(f"=ROUND({name}/{printed}-1,3)", sheet.register.gate)
    sheet.put(3, off_by, style.VALUE | style.number_format("+0.0%;-0.0%;0.0%"))
    exact = sheet.put(3, float(result.exact), style.VALUE | style.number_format(result.digits)).area.address
    sheet.outcome(
        f"{name}_check",
        f"Example {example.number}: {result.symbol or result.label}",
        f'=IF(ABS({name}-{exact})<={0.5 * 10**-result.digits:.10g},"{OK}","{FAIL}")',
    )
