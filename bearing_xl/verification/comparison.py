"""The sheet that sets each result beside what it should be, by the spreadsheet program's own formulas."""

from collections.abc import Callable
from typing import Any

from bearing_xl.cells import CellError
from bearing_xl.templates import style

SHEET = "Compared"
# Of our own recorded results. Solvers stop a few digits short of the last.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-6, 1e-9
CASE, CELL, GOT, EXPECTED, TOLERANCE, AGREES, DIFFERENCES = "ABCDEFG"
_HEADINGS = {
    "Case": 70,
    "Cell": 16,
    "This program gives": 24,
    "It should give": 24,
    "Within ±": 10,
    "Agrees": 8,
    "Differences so far": 12,
}
_ERROR_NAMES = '"#NULL!","#DIV/0!","#VALUE!","#REF!","#NAME?","#NUM!","#N/A"'


class Comparison:
    def __init__(self, worksheet: Any, formats: Callable[[style.Look], Any]) -> None:
        self._sheet = worksheet
        # Counted from 1, as formulas do.
        self.last_row = 1
        for column, (heading, width) in enumerate(_HEADINGS.items()):
            worksheet.set_column(column, column, width, formats(style.BASE | {"align": "left"}))
            worksheet.write_string(0, column, heading, formats(style.BASE | style.HEADING))
        worksheet.freeze_panes(1, 0)

    def add(self, case: str, cell: str, expected: Any, tolerance: float | None = None) -> None:
        """`cell` is a reference to the result."""
        self.last_row += 1
        sheet, row = self._sheet, self.last_row
        sheet.write_string(f"{CASE}{row}", case)
        sheet.write_string(f"{CELL}{row}", cell)
        error_name = f'IFERROR(CHOOSE(ERROR.TYPE({cell}),{_ERROR_NAMES}),"an error")'
        sheet.write_formula(
            f"{GOT}{row}", f"=IF(ISERROR({cell}),{error_name},{cell})", None, "not calculated"
        )
        if isinstance(expected, CellError):
            sheet.write_string(f"{EXPECTED}{row}", expected.value)
            test = f"AND(ISERROR({cell}),EXACT({GOT}{row},{EXPECTED}{row}))"
        elif isinstance(expected, str):
            sheet.write_string(f"{EXPECTED}{row}", expected)
            test = f"EXACT({cell},{EXPECTED}{row})"
        elif isinstance(expected, bool):
            sheet.write_boolean(f"{EXPECTED}{row}", expected)
            test = f"{cell}={EXPECTED}{row}"
        else:
            usual = RELATIVE_TOLERANCE * abs(expected) + ABSOLUTE_TOLERANCE
            sheet.write_number(f"{EXPECTED}{row}", expected)
            sheet.write_number(f"{TOLERANCE}{row}", usual if tolerance is None else tolerance)
            test = f"AND(ISNUMBER({cell}),ABS({cell}-{EXPECTED}{row})<={TOLERANCE}{row})"
        sheet.write_formula(f"{AGREES}{row}", f"=IFERROR(IF({test},1,0),0)", None, 0)
        sheet.write_formula(
            f"{DIFFERENCES}{row}", f"=N({DIFFERENCES}{row - 1})+1-{AGREES}{row}", None, row - 1
        )

    def column(self, letter: str, rows: range | None = None) -> str:
        rows = rows or range(2, self.last_row + 1)
        return f"{SHEET}!${letter}${rows[0]}:${letter}${rows[-1]}"

    def finish(self) -> None:
        self._sheet.autofilter(0, 0, self.last_row - 1, len(_HEADINGS) - 1)
