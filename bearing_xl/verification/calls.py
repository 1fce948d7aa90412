"""Calls as the cells of a workbook: a block of results for each on one sheet, their inputs on another."""

from typing import Any

from xlsxwriter.utility import xl_range

from bearing_xl.cells import CellError
from bearing_xl.cells.formula_text import literal
from bearing_xl.verification.cases import SKIPPED, Case

CALLS, INPUTS = "Calls", "Call inputs"
# Stored in place of each result, so that a program that calculates nothing cannot pass.
NOT_CALCULATED = "not calculated"
_ERROR_FORMULAS = {CellError.NA: "=NA()", CellError.DIV0: "=1/0", CellError.NUM: "=#NUM!"}


class CallSheets:
    def __init__(self, workbook: Any) -> None:
        self.calls, self._inputs = workbook.add_worksheet(CALLS), workbook.add_worksheet(INPUTS)
        self._free_row = self._free_input_row = 0

    def formula_of(self, case: Case) -> str:
        """Its inputs are given cells of their own."""
        written = literal if case.is_typed else self._place
        return f"{case.name}({','.join('' if each is SKIPPED else written(each) for each in case.arguments)})"

    def add(self, formula: str, height: int = 1, width: int = 1) -> int:
        """Gives the row, from 0, of the result's first cell. Calc has to be told its size."""
        top = self._free_row
        if height == width == 1:
            self.calls.write_formula(top, 0, f"={formula}", None, NOT_CALCULATED)
        else:
            corners = top, 0, top + height - 1, width - 1
            self.calls.write_dynamic_array_formula(*corners, f"={formula}", None, NOT_CALCULATED)
        self._free_row += height + 1
        return top

    def _place(self, argument: Any) -> str:
        rows = argument if isinstance(argument, list) else [[argument]]
        top = self._free_input_row
        self._free_input_row += len(rows)
        for row, cells in enumerate(rows, top):
            for column, cell in enumerate(cells):
                self._write_input(row, column, cell)
        return f"'{INPUTS}'!{xl_range(top, 0, top + len(rows) - 1, len(rows[0]) - 1)}"

    def _write_input(self, row: int, column: int, cell: Any) -> None:
        if isinstance(cell, CellError):
            self._inputs.write_formula(row, column, _ERROR_FORMULAS[cell], None, cell.value)
        elif cell == "":
            self._inputs.write_formula(row, column, '=""', None, "")
        elif isinstance(cell, str):
            self._inputs.write_string(row, column, cell)
        else:
            self._inputs.write(row, column, cell)
