"""Cases of the conformance table as a workbook: inputs on one sheet, a block of results each on another."""

import openpyxl
import xlsxwriter

from bearing_xl.cells import CellError
from bearing_xl.verification.calls import CALLS, CallSheets


class ConformanceBook:
    def __init__(self, path, cases):
        self.path, self._blocks = path, []
        with xlsxwriter.Workbook(path) as workbook:
            sheets = CallSheets(workbook)
            for case in cases:
                height, width = len(case.expected), len(case.expected[0])
                self._blocks.append((sheets.add(sheets.formula_of(case), height, width), height + 1))

    def results_in(self, sheet):
        """Each case's rows, with the empty row below them, from all rows of the results sheet."""
        return [sheet[top : top + height] for top, height in self._blocks]


def stored_rows(path, sheet=CALLS):
    """The values that a file holds, read by a library that calculates nothing."""

    def value(cell):
        return CellError(cell.value) if cell.data_type == "e" else "" if cell.value is None else cell.value

    return [list(map(value, row)) for row in openpyxl.load_workbook(path, data_only=True)[sheet].iter_rows()]
