"""The add-in's VBA modules: the fixed ones in vba/, xlwings' loader, and the generated ones."""

import re
from collections.abc import Sequence
from importlib import metadata, resources
from pathlib import Path

from bearing_xl.declare.declaration import Declaration
from bearing_xl.hosts.excel import server, typing_help
from bearing_xl.hosts.excel.places import ADDIN_FILE, PRIVATE_INTERPRETER
from bearing_xl.hosts.excel.vba_text import exact_pieces, parameter_names

# All that a call needs. The rest reads settings from the active workbook, or runs programs that it names.
_XLWINGS_PROCEDURES = ("XLPyLoadDLL", "XLPy", "ParentFolder")
_PRIVATE = "Option Explicit\nOption Private Module\n"


def vba_modules(functions: Sequence[Declaration], interpreter: str | None) -> dict[str, str]:
    """Source by module name. Without `interpreter`, the add-in uses the installer's private environment."""
    fixed = sorted((resources.files(__package__) / "vba").iterdir(), key=lambda file: file.name)
    categories = typing_help.categories(functions)
    modules = {
        **{file.name.partition(".")[0]: file.read_text("ascii") for file in fixed},
        "xlwings": _xlwings_loader(),
        "Settings": _settings(interpreter),
        "Functions": "\n".join(["Option Explicit\n", *(_wrapper(each, categories) for each in functions)]),
    }
    return {name: source.replace("\n", "\r\n") for name, source in modules.items()}


def _xlwings_loader() -> str:
    """xlwings' licence notice, DLL declarations and loader, from the installed version that names the DLL."""
    # Located, not imported: importing xlwings imports pandas.
    located = metadata.distribution("xlwings").locate_file("xlwings/xlwings_custom_addin.bas")
    source = Path(str(located)).read_text("utf-8")
    notice_and_declarations = source[source.index("'Version:") : source.index("Public Const PROJECT_NAME")]
    procedures = [_procedure(source, name) for name in _XLWINGS_PROCEDURES]
    return "\n".join(["Option Private Module", notice_and_declarations, *procedures])


def _procedure(source: str, name: str) -> str:
    found = re.search(rf"^(?:Private )?(Sub|Function) {name}\(.*?^End \1\n", source, re.MULTILINE | re.DOTALL)
    if found is None:
        raise LookupError(f"xlwings' VBA has no procedure {name}: this is not the pinned version")
    return found[0]


def _settings(interpreter: str | None) -> str:
    interpreter = interpreter or f"%LOCALAPPDATA%\\{PRIVATE_INTERPRETER}"
    rest = interpreter.removeprefix("%LOCALAPPDATA%")
    pieces = ['Environ$("LOCALAPPDATA")'] * (rest != interpreter) + list(exact_pieces(rest))
    path = "".join(f"    InterpreterPath = InterpreterPath & {piece}\n" for piece in pieces)
    return f'''{_PRIVATE}
' Fixed when the add-in is built, in place of xlwings' settings, which any workbook can override.

Public Const ADDIN_FILE As String = "{ADDIN_FILE}"
Public LostConnections As Long

Private Function InterpreterPath() As String
{path}End Function

Public Function GetConfig(ByVal configKey As String, Optional ByVal fallback As String = "") As Variant
    If configKey = "INTERPRETER_WIN" Then
        GetConfig = InterpreterPath()
    Else
        GetConfig = fallback
    End If
End Function

Public Function XLPyCommand() As String
    ' Not through cmd.exe, which would outlive a Python that fails and keep Excel waiting.
    XLPyCommand = Chr$(34) & InterpreterPath() & Chr$(34) & " {" ".join(server.ARGUMENTS)} $(CLSID)"
    ' xlwings keeps one class id for each command. A new one does not depend on Windows forgetting the old.
    If LostConnections > 0 Then XLPyCommand = XLPyCommand & " " & CStr(LostConnections)
End Function
'''


def _wrapper(function: Declaration, categories: Sequence[str]) -> str:
    names = parameter_names(argument.name for argument in function.arguments)
    parameters, optional = [], False
    for name, may_be_skipped in zip(names, function.may_be_skipped, strict=True):
        # VBA allows nothing required after an Optional.
        optional = optional or may_be_skipped
        parameters.append(f"Optional {name}" if optional else name)
    return (
        f"Public Function {function.name}({_listed(parameters)})\n"
        f"{typing_help.attributes(function, categories)}"
        f'    {function.name} = CallBearingXl("{function.name}", Array({_listed(names)}))\n'
        "End Function\n"
    )


def _listed(items: Sequence[str]) -> str:
    """Eight to a line: VBA allows 1,023 characters a line and 24 continuations."""
    return ", _\n        ".join(", ".join(items[start : start + 8]) for start in range(0, len(items), 8))
