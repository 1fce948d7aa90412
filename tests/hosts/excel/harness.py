"""Call a BRG_ function through the built add-in: its own VBA, in an interpreter, then xlwings' real call_udf.

    from tests.hosts.excel.harness import call_through_vba
    rows = call_through_vba("BRG_L10H", [29100, [[3200.0], ["3.2 kN"]], 650])

Excel's objects are pyopenvba's. The two DLL calls, Environ and COM's packing of values are stand-ins.
"""

from functools import cache

import pytest
from pyopenvba.apps.excel import Application, ExcelApplication
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, member, method, setter
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBAErrorValue

from bearing_xl.cells import CellError
from bearing_xl.hosts.excel.addin import addin_bytes
from tests.hosts.excel.com import to_python, to_variant, xlwings_server
from tests.hosts.excel.interpreter import load_addin, modules_in

# From Microsoft's XlCVError enumeration, and not from the product's table.
CVERR = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}
OMITTED = MISSING
INTERPRETER = r"C:\Users\Zoë Núñez\AppData\Local\bearing-xl\env\Scripts\pythonw.exe"


class Windows(VBAObject):
    """xlwings' DLL and the COM object that it returns, with switches to break them."""

    def __init__(self):
        self.dll_folder = INTERPRETER.rsplit("\\", 2)[0]
        self.python_starts = True
        self.python_runs = False
        self.commands = []
        # The numbers of the errors with which the next calls fail.
        self.failures = []

    @method
    def LoadLibrary(self, path):
        return float(path.rpartition("\\")[0] == self.dll_folder)

    @method
    def Activate(self, command):
        self.commands.append(command)
        self.python_runs = self.python_starts
        return self.python_starts

    @method
    def CallUDF(self, *arguments):
        if self.failures:
            raise VBARuntimeError(self.failures.pop(0), "Automation error")
        if not self.python_runs:
            raise VBARuntimeError(462, "The remote server machine does not exist or is unavailable")
        try:
            return to_variant(xlwings_server().CallUDF(*map(to_python, arguments)))
        except Exception as error:
            # Not an Exception, which the bridge would catch and show as #VALUE!.
            pytest.fail(f"the call failed between VBA and cells: {error!r}")


class VisibleApplication(Application):
    """With the members that the interpreter lacks."""

    cancel_key = 1

    @member
    def EnableCancelKey(self):
        return self.cancel_key

    @setter("EnableCancelKey")
    def set_cancel_key(self, value):
        self.cancel_key = value

    @member
    def Visible(self):
        return True


@cache
def built_modules():
    return modules_in(addin_bytes(INTERPRETER))


class Excel:
    """The add-in's modules, loaded beside an empty workbook or the one that is `opened`."""

    def __init__(self, modules=None, *, opened=None):
        self.app = ExcelApplication.open(opened) if opened else ExcelApplication()
        if not opened:
            self.app.add_workbook()
        self.app.application.__class__ = VisibleApplication
        self.sheet = self.app.sheet(1)
        self.windows = Windows()
        load_addin(self.app, modules or built_modules(), self.windows)

    def range(self, address):
        return self.sheet.sheet.vba_get("Range", [address])

    @staticmethod
    def array(rows):
        by_column = [_to_variant(cell) for column in zip(*rows, strict=True) for cell in column]
        return VBAArray([(1, len(rows)), (1, len(rows[0]))], items=by_column)

    def call(self, name, arguments):
        """Arguments as `cells.call` takes them: a list of rows goes in as a range, None as a blank cell."""
        self.range("A:ZZ").vba_get("ClearContents")
        self._next_row = 1
        return self.call_with(name, [self._as_argument(argument) for argument in arguments])

    def call_with(self, name, variants):
        """Arguments that are already VBA values or ranges."""
        result = self.app.interpreter.run(name, variants)
        if not isinstance(result, VBAArray):
            return [[_from_variant(result)]]
        height = result.bounds[0][1] - result.bounds[0][0] + 1 if result.dimensions == 2 else 1
        return [[_from_variant(cell) for cell in result.items[row::height]] for row in range(height)]

    def _as_argument(self, argument):
        if argument is OMITTED:
            return argument
        if argument is not None and not isinstance(argument, list):
            return _to_variant(argument)
        rows = argument or [[None]]
        block = self.range(f"A{self._next_row}").vba_get("Resize", [len(rows), len(rows[0])])
        self._next_row += len(rows)
        # The apostrophe keeps text such as "6208" or "3/4" as text, as it does when typed.
        typed = [["'" + cell if isinstance(cell, str) else cell for cell in row] for row in rows]
        block.vba_set("Value2", self.array(typed))
        return block


def _to_variant(cell):
    if isinstance(cell, CellError):
        return VBAErrorValue(CVERR[cell.value])
    if cell is None:
        return EMPTY
    return cell if isinstance(cell, str | bool) else float(cell)


def _from_variant(variant):
    if isinstance(variant, VBAErrorValue):
        return next(CellError(text) for text, number in CVERR.items() if number == variant.number)
    return variant


@cache
def _shared_excel():
    return Excel()


def call_through_vba(name, arguments):
    """The rows that Excel would be given, to compare with `cells.call(name, arguments).rows`."""
    return _shared_excel().call(name, list(arguments))
