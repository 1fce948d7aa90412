"""Stands where Excel's VBA does, on the installed Python: xlwings' real DLL, and the real COM server.

python client.py JOB.json      writes the answers to JOB.out
"""

import ctypes
import json
import os
import runpy
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import pythoncom
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, method
from pyopenvba.interpreter._values import VBAErrorValue
from python_calamine import CalamineWorkbook
from win32com.client import VARIANT

from bearing_xl.hosts.excel import places, server

ARRAY = pythoncom.VT_ARRAY | pythoncom.VT_VARIANT


class Connection:
    def __init__(self, lost=0, command=None):
        python = places.interpreter()
        dll = ctypes.WinDLL(str(next(python.parent.glob("xlwings64-*.dll"))))
        command = command or f'"{python}" {" ".join(server.ARGUMENTS)} $(CLSID)' + f" {lost}" * bool(lost)
        variant = (ctypes.c_void_p * 3)()
        if dll.XLPyDLLActivateAuto(variant, command.encode("mbcs"), 1):
            raise OSError(ctypes.wstring_at(variant[1]))
        self.python = pythoncom.ObjectFromAddress(variant[1], pythoncom.IID_IDispatch)

    def invoke(self, method, *arguments):
        return self.python.Invoke(
            self.python.GetIDsOfNames(method), 0, pythoncom.DISPATCH_METHOD, True, *arguments
        )

    @property
    def process_id(self):
        return int(self.invoke("Str", self.invoke("Eval", "__import__('os').getpid()")))

    def call(self, udf, arguments):
        result = self.invoke(
            "CallUDF", "bearing_xl.hosts.excel.udfs", udf, VARIANT(ARRAY, list(map(packed, arguments)))
        )
        if not isinstance(result, tuple):
            return [[result]]
        return list(map(list, result)) if isinstance(result[0], tuple) else [list(result)]


def packed(value):
    if isinstance(value, dict):
        # pywin32 cannot send VT_ERROR, and hands one to a server as this integer.
        return VARIANT(pythoncom.VT_I4, 0x800A0000 + value["error"] - 2**32)
    if isinstance(value, list):
        return VARIANT(ARRAY, [list(map(packed, row)) for row in value])
    return (
        VARIANT(pythoncom.VT_EMPTY, None) if value is None else float(value) if type(value) is int else value
    )


class FailingWindows(VBAObject):
    """The real DLL and server for the add-in's VBA. Each call fails: Python raises, or it is killed."""

    def __init__(self, is_killed):
        self.is_killed, self.process_ids = is_killed, []

    @method
    def LoadLibrary(self, _path):
        return 1.0

    @method
    def Activate(self, command):
        # The last word keeps these servers apart from those of the other jobs.
        self.connection = Connection(command=f"{command} killed{self.is_killed}")
        self.process_ids.append(self.connection.process_id)
        return True

    @method
    def CallUDF(self, *_):
        if self.is_killed:
            os.kill(self.process_ids[-1], 9)
        try:
            return self.connection.call("no_such_function", [])
        except pythoncom.com_error as error:
            raise VBARuntimeError(
                error.excepinfo[5] if error.excepinfo else error.hresult, str(error)
            ) from None


def fifty_failing_calls(is_killed):
    """How many of them gave #VALUE!, and how many Pythons the installed add-in started."""
    interpreter = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("interpreter.py"))))
    app, windows = ExcelApplication(), FailingWindows(is_killed)
    app.add_workbook()
    interpreter.load_addin(app, interpreter.modules_in(places.installed_addin().read_bytes()), windows)
    results = [app.interpreter.run("BRG_L10", [2.0, 1.0]) for _ in range(50)]
    return [sum(isinstance(each, VBAErrorValue) for each in results), len(set(windows.process_ids))]


def press(connection, key, answers):
    """The verbs that a command asks for, what it says last, and the first sheet that it opens."""
    request, verbs, sheet = [key], [], []
    while True:
        verb, text = (cell[1:] for cell in connection.call("command", request)[0][:2])
        if verb == "done":
            return {"verbs": verbs, "said": text, "sheet": sheet}
        request = ["", *answers.get(verb, [])]
        if verb == "snapshot":
            request[1] = shutil.copy(request[1], f"{text}.xlsx")
        if verb.endswith("workbook"):
            with CalamineWorkbook.from_path(text) as book:
                sheet = [list(map(str, row)) for row in book.get_sheet_by_index(0).to_python()]
        verbs += [verb] * (verb != "progress")


def main(job):
    given, connection = json.loads(job.read_text(encoding="utf-8")), Connection(0)
    found = {"calls": [connection.call("calculate", each) for each in given["calls"]]}
    found["commands"] = {key: press(connection, key, answers) for key, answers in given["commands"].items()}
    # The server that this client started, as a user might end it in the Task Manager.
    os.kill(connection.process_id, 9)
    found["again"] = Connection(1).call("calculate", ["BRG_L10", 2, 1])
    found["failing"] = [fifty_failing_calls(is_killed) for is_killed in (False, True) if given["commands"]]
    job.with_suffix(".out").write_text(json.dumps(found), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
