"""The function reference of the manual, a page a category."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from bearing_xl.cells import call, functions
from bearing_xl.cells.formula_text import formula_text
from bearing_xl.cells.registry import main_functions
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.specs import Quantity
from bearing_xl.declare.text import shown
from bearing_xl.portable.calls import is_live, why_not_live
from bearing_xl.tables.published import published, table_names

GENERATED = "<!-- Written by tools/generate.py from the declarations. -->"
BEARING_HELP = "[designation or type](../using.md#the-bearing-argument)"


def pages() -> dict[str, str]:
    """The text of each page, by its path below docs/."""
    index = [
        GENERATED,
        "# Functions",
        "[Using the functions](using.md) has the rules that all of them share. The numbers of those marked "
        "● stay live in a [portable copy](portable.md).",
    ]
    live = set(filter(is_live, functions()))

    def listing(members: Iterable[Declaration]) -> str:
        rows = [
            [
                f"[`{each.name}`]({_page(each.category)}#{each.name.lower()})",
                each.summary,
                "●" * (each in live),
            ]
            for each in members
        ]
        return _table(["Function", "Gives", "Live"], rows)

    index += ["## For most jobs", listing(main_functions())]
    written = {}
    for category, grouped in groupby(functions(), key=lambda function: function.category):
        members = list(grouped)
        index += [f"## {category}", listing(members)]
        sections = (part for each in members for part in _section(each))
        written[_page(category)] = [GENERATED, f"# {category}", *sections]
    tables = [[f"`{table.name}`", table.title, table.source] for table in map(published, table_names())]
    written["tables.md"] = [
        GENERATED,
        "# Tables",
        '`=BRG_TABLE("name")` spills any of these, with its units, source and notes.',
        _table(["Name", "Title", "Source"], tables),
    ]
    return {path: "\n\n".join(parts) + "\n" for path, parts in (written | {"functions.md": index}).items()}


def _page(category: str) -> str:
    return f"functions/{category.lower().replace(' ', '-')}.md"


def _section(function: Declaration) -> Iterator[str]:
    yield f"## {function.name}"
    yield f"`{function.usage}`"
    yield from map(_escaped, [function.summary, *function.method])
    yield _table(["Argument", "Unit", "Meaning"], _argument_rows(function))
    if function.items:
        items = [[f"`{name}`", spec.unit, spec.help] for name, spec in function.items.items()]
        yield _table(["Item", "Unit", "Meaning"], items)
    yield f"Example: `{formula_text(function.name, function.example)}` gives {_example_result(function)}."
    if why := why_not_live(function):
        yield f"In a portable copy its result is fixed, because {why}."
    yield f"Source: {function.source}."


def _argument_rows(function: Declaration) -> Iterator[list[str]]:
    described = set()
    for argument in function.arguments:
        text = argument.full_help.replace(f" [{argument.unit}]", "", 1)
        if argument.name == "item":
            text = "One of the items below; without it, a table of all."
        elif "deep groove" in argument.spec.choices and "magneto" in argument.spec.choices:
            text = re.sub(r": ball, roller, [^.]*", f": {BEARING_HELP}", text)
        elif isinstance(argument.spec, Quantity) and argument.spec.allowed:
            text += f" Must be {argument.spec.allowed}."
        # The many alike arguments of a call that is passed on need one line.
        if (argument.name.rstrip("0123456789"), text) not in described or not function.passes_a_call:
            yield [f"`{argument.name}`", argument.unit, text]
        described.add((argument.name.rstrip("0123456789"), text))


def _example_result(function: Declaration) -> str:
    rows = call(function.name, function.example).rows
    if function.gives_table:
        return "a table"
    if len(rows) == 1:
        return _value(rows[0][0], function.result.unit if function.result else "")
    if len(rows[0]) == 3 and [row[0] for row in rows] == list(function.items):
        return ", ".join(f"{name} {_value(value, str(unit))}" for name, value, unit in rows if value != "")
    return "; ".join(", ".join(_value(value, "") for value in row) for row in rows)


def _value(value: object, unit: str) -> str:
    # Rounded, so that the page does not depend on a machine's last digit.
    return f"{shown(round(value, 9), 5)} {unit}".strip() if isinstance(value, float) else _escaped(str(value))


def _escaped(text: str) -> str:
    return text.replace("*", r"\*").replace("|", r"\|").replace("<", "&lt;")


def _table(header: list[str], rows: Iterable[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *([_escaped(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
