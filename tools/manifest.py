"""The public contract of the functions, and what would break it."""

from collections.abc import Iterator
from typing import Any

from bearing_xl.cells import functions
from bearing_xl.cells.formula_text import formula_text
from bearing_xl.declare.argument import Argument
from bearing_xl.declare.declaration import Declaration
from bearing_xl.tables.published import published, table_names

Entry = dict[str, Any]


def manifest() -> Entry:
    return {
        "functions": {function.name: _function(function) for function in functions()},
        "tables": {name: list(published(name).columns) for name in table_names()},
    }


def _function(function: Declaration) -> Entry:
    entry: Entry = {
        "category": function.category,
        "summary": function.summary,
        "arguments": [_argument(argument) for argument in function.arguments],
    }
    if function.items:
        entry["items"] = {name: spec.unit for name, spec in function.items.items()}
    else:
        entry["result_unit"] = "table" if function.result is None else function.result.unit
    return entry | {"source": function.source, "example": formula_text(function.name, function.example)}


def _argument(argument: Argument) -> Entry:
    entry: Entry = {"name": argument.name, "unit": argument.unit, "required": argument.required}
    if argument.default is not None:
        entry["default"] = argument.default
    if argument.spec.choices and argument.name != "item":
        entry["choices"] = list(argument.spec.choices)
    return entry


def breaks(released: Entry, current: Entry) -> Iterator[str]:
    """Each way in which something written against `released` would stop working."""
    for name, old in released["functions"].items():
        if name in current["functions"]:
            yield from (f"{name}: {change}" for change in _function_breaks(old, current["functions"][name]))
        else:
            yield f"{name} is gone"
    for name, columns in released["tables"].items():
        if current["tables"].get(name, [])[: len(columns)] != columns:
            yield f"the table {name} is gone, or its columns moved"


def _function_breaks(old: Entry, new: Entry) -> Iterator[str]:
    if old.get("result_unit") != new.get("result_unit"):
        yield "the result's unit changed"
    # Formulas point at the rows of a spilled record, so new items go last.
    items = list(old.get("items", {}).items())
    if list(new.get("items", {}).items())[: len(items)] != items:
        yield "an item is gone, moved or changed its unit"
    count = len(old["arguments"])
    if len(new["arguments"]) < count:
        yield "an argument is gone"
    for was, now in zip(old["arguments"], new["arguments"], strict=False):
        changed = [key for key in ("name", "unit") if was[key] != now[key]]
        if not was["required"] and (now["required"] or was.get("default") != now.get("default")):
            changed.append("default")
        if not set(was.get("choices", ())) <= set(now.get("choices", ())):
            changed.append("choices")
        if changed:
            yield f"the argument {was['name']} changed its {' and '.join(changed)}"
    if any(argument["required"] for argument in new["arguments"][count:]):
        yield "a new argument is required"
