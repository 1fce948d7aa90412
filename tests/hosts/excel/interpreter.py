"""The add-in's VBA in pyopenvba's interpreter. It runs on the installed Python too."""

import re
import tempfile
from pathlib import Path

from pyopenvba import ExcelFile

_STAND_INS = """
Public Windows_ As Object
Public Sub UseWindows(standIn)
    Set Windows_ = standIn
End Sub
Public Function Environ(variable)
    If variable = "LOCALAPPDATA" Then Environ = "C:\\Users\\Zoë Núñez\\AppData\\Local"
End Function
Public Sub DoEvents()
End Sub
Public Function LoadLibrary(fileName)
    LoadLibrary = Windows_.LoadLibrary(fileName)
End Function
Public Function XLPyDLLActivateAuto(ByRef result, command, mode)
    If Windows_.Activate(command) Then
        Set result = Windows_
    Else
        result = "Python process exited before it was possible to create the interface object."
        XLPyDLLActivateAuto = -2147467259
    End If
End Function
"""


def modules_in(addin):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "read.xlam")
        path.write_bytes(addin)
        with ExcelFile(path) as book:
            return book.vba_modules()


def load_addin(app, modules, windows):
    """`windows` stands for xlwings' DLL, and for the COM object that it returns."""
    for name, source in modules.items():
        if name not in ("ThisWorkbook", "Sheet1"):
            app.add_module(re.sub(r"(?m)^(.*\bDeclare |Attribute \w+\.).*$", "", source), name=name)
    app.add_module(_STAND_INS, name="StandIns")
    app.run("UseWindows", windows)
