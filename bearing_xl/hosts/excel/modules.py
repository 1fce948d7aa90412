"""The add-in's VBA modules: the fixed ones in vba/, xlwings' loader, and the generated ones."""

import re
from collections.abc import Iterator, Sequence
from importlib import metadata, resources
from pathlib import Path

from bearing_xl.declare.declaration import Declaration
from bearing_xl.hosts.excel import server
from bearing_xl.hosts.excel.places import ADDIN_FILE, PRIVATE_INTERPRETER
from bearing_xl.hosts.excel.vba_text import exact_pieces, help_literal, parameter_names

# Keeps a module of help texts well under the 64 kB that VBA allows one compiled procedure.
FUNCTIONS_IN_A_HELP_MODULE = 10
# All that a call needs. The rest reads settings from the active workbook, or runs programs that it names.
_XLWINGS_PROCEDURES = ("XLPyLoadDLL", "XLPy", "ParentFolder")
_PRIVATE = "Option Explicit\nOption Private Module\n"


def vba_modules(functions: Sequence[Declaration], interpreter: str | None) -> dict[str, str]:
    """Source by module name. Without `interpreter`, the add-in uses the installer's private environment."""
    fixed = resources.files(__package__) / "vba"
    modules = {
        "ThisWorkbook": (fixed / "ThisWorkbook.cls").read_text("ascii"),
        "Bridge": (fixed / "Bridge.bas").read_text("ascii"),
        "Links": (fixed / "Links.bas").read_text("ascii"),
        "Commands": (fixed / "Commands.bas").read_text("ascii"),
        "xlwings": _xlwings_loader(),
        "Settings": _settings(interpreter),
        "Functions": "\n".join(["Option Explicit\n", *map(_wrapper, functions)]),
        **dict(_help_modules(functions)),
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


def _wrapper(function: Declaration) -> str:
    names = parameter_names(argument.name for argument in function.arguments)
    parameters, optional = [], False
    for name, may_be_skipped in zip(names, function.may_be_skipped, strict=True):
        # VBA allows nothing required after an Optional.
        optional = optional or may_be_skipped
        parameters.append(f"Optional {name}" if optional else name)
    return (
        f"Public Function {function.name}({_listed(parameters)})\n"
        f'    {function.name} = CallBearingXl("{function.name}", Array({_listed(names)}))\n'
        "End Function\n"
    )


def _listed(items: Sequence[str]) -> str:
    """Eight to a line: VBA allows 1,023 characters a line and 24 continuations."""
    return ", _\n        ".join(", ".join(items[start : start + 8]) for start in range(0, len(items), 8))


def _help_modules(functions: Sequence[Declaration]) -> Iterator[tuple[str, str]]:
    calls = ""
    for number, start in enumerate(range(0, len(functions), FUNCTIONS_IN_A_HELP_MODULE), start=1):
        body = "".join(map(_description, functions[start : start + FUNCTIONS_IN_A_HELP_MODULE]))
        yield (
            f"Help{number}",
            _describing(f"DescribePart{number}", "    Dim argumentHelp() As String\n" + body),
        )
        calls += f"    DescribePart{number}\n"
    yield "Wizard", _describing("DescribeFunctions", calls)


def _describing(procedure: str, body: str) -> str:
    return f"{_PRIVATE}\nPublic Sub {procedure}()\n    On Error Resume Next\n{body}End Sub\n"


def _description(function: Declaration) -> str:
    summary, category = help_literal(function.summary), help_literal(f"Bearings: {function.category}")
    options = (
        f'Application.MacroOptions Macro:="{function.name}", Category:={category}, Description:={summary}'
    )
    lines = []
    if function.arguments:
        lines.append(f"ReDim argumentHelp(1 To {len(function.arguments)})")
        for position, argument in enumerate(function.arguments, start=1):
            lines.append(f"argumentHelp({position}) = {help_literal(argument.help)}")
        options += ", ArgumentDescriptions:=argumentHelp"
    return "\n" + "".join(f"    {line}\n" for line in [*lines, options])
