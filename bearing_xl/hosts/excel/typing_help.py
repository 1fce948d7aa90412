"""The help that shows while a formula is typed, as it is stored in the add-in's file.

The wizard's is in the form in which Excel saves what `Application.MacroOptions` was told, so nothing has to
run as Excel starts. The tooltips' is a sheet that Excel-DNA IntelliSense reads.
"""

from collections.abc import Sequence
from xml.sax.saxutils import escape, quoteattr

from bearing_xl.declare.declaration import Declaration
from bearing_xl.files.addresses import address_of
from bearing_xl.files.cell_xml import cell_content
from bearing_xl.hosts.excel.vba_text import help_literal, shortened

TOOLTIP_SHEET = "_IntelliSense_"
_BUILT_IN_CATEGORIES = 19
_ARGUMENT_HELP = "{8193D73E-4604-4355-AFF4-8A2333D13BE4}"
_EXCEL_2010 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"


def categories(functions: Sequence[Declaration]) -> list[str]:
    return list(dict.fromkeys(function.category for function in functions))


def attributes(function: Declaration, categories: Sequence[str]) -> str:
    """The lines of VBA that follow a function's signature: its description, and its category by number."""
    number = _BUILT_IN_CATEGORIES + 1 + categories.index(function.category)
    return (
        f"Attribute {function.name}.VB_Description = {help_literal(function.summary)}\n"
        f'Attribute {function.name}.VB_ProcData.VB_Invoke_Func = " \\n{number}"\n'
    )


def category_names_xml(functions: Sequence[Declaration]) -> str:
    names = (quoteattr(f"Bearings: {each}") for each in categories(functions))
    groups = "".join(f"<functionGroup name={name}/>" for name in names)
    return f'<functionGroups builtInGroupCount="{_BUILT_IN_CATEGORIES}">{groups}</functionGroups>'


def argument_help_xml(functions: Sequence[Declaration]) -> str:
    names = "".join(_arguments_xml(function) for function in functions if function.arguments)
    return (
        f'<ext uri="{_ARGUMENT_HELP}" xmlns:x14="{_EXCEL_2010}">'
        f"<x14:definedNames>{names}</x14:definedNames></ext>"
    )


def _arguments_xml(function: Declaration) -> str:
    helps = "".join(
        f'<x14:argumentDescription index="{index}">{escape(shortened(each.help))}</x14:argumentDescription>'
        for index, each in enumerate(function.arguments)
    )
    return (
        f'<x14:definedName name="{function.name}">'
        f'<x14:argumentDescriptions count="{len(function.arguments)}">{helps}</x14:argumentDescriptions>'
        "</x14:definedName>"
    )


def tooltip_rows_xml(functions: Sequence[Declaration]) -> str:
    rows = [["FunctionInfo", "1.0"], *map(_tooltip, functions)]
    return "".join(_row_xml(number, texts) for number, texts in enumerate(rows, 1))


def _tooltip(function: Declaration) -> list[str]:
    """Name, description, a link that we leave empty, then each argument's name and help."""
    texts = [function.name, function.summary, ""]
    for argument in function.arguments:
        texts += [argument.name if argument.required else f"[{argument.name}]", argument.help]
    return texts


def _row_xml(row: int, texts: Sequence[str]) -> str:
    cells = (
        f'<c r="{address_of((row, at))}"{cell_content(text)}' for at, text in enumerate(texts, 1) if text
    )
    return f'<row r="{row}">{"".join(cells)}</row>'
