"""Find the calls in a formula's text, and rewrite a part of it for another sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from bearing_xl.files.addresses import Area, Site, column_letters
from bearing_xl.workbook.book import Book, cell_label
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.references import table_area
from bearing_xl.workbook.formulas.syntax import TOKEN, function_name, leaf_of
from bearing_xl.workbook.values import Doubt, Failed

# These could turn the #N/A of a guard into a number.
CATCHING = {
    "IFERROR",
    "IFNA",
    "ISERROR",
    "ISERR",
    "ISNA",
    "ISNUMBER",
    "ISTEXT",
    "ISNONTEXT",
    "TYPE",
    "ERROR.TYPE",
    "COUNT",
    "COUNTA",
    "AGGREGATE",
}
# What these give depends on the cell that they stand in.
_PLACED = re.compile(r"\b(?:ROW|COLUMN)\(\s*\)|\b(?:INDIRECT|CELL|SINGLE)\(|_xlpm\.", re.IGNORECASE)


@dataclass
class Span:
    """A part of a formula. A call has a `name`, and its arguments as `inner`; an argument has its calls."""

    start: int
    end: int = 0
    name: str = ""
    inner: list["Span"] = field(default_factory=list)

    def calls(self) -> Iterator["Span"]:
        """The BRG_ calls within it that no other BRG_ call holds."""
        if self.name.startswith("BRG_"):
            yield self
        else:
            for each in self.inner:
                yield from each.calls()


def scanned(text: str) -> Span:
    whole = Span(0, len(text))
    # For each open bracket: its call, or None for a plain one; and the argument that is being read.
    open_calls: list[Span | None] = []
    arguments, position = [whole], 0
    while position < len(text):
        token = TOKEN.match(text, position)
        if token and token["function"]:
            arguments[-1].inner.append(
                call := Span(position, name=function_name(token), inner=[Span(token.end())])
            )
            open_calls.append(call)
            arguments.append(call.inner[0])
        elif not token and text[position] in "({":
            open_calls.append(None)
        elif not token and text[position] in ",)}" and open_calls:
            innermost = open_calls[-1] if text[position] == "," else open_calls.pop()
            if innermost:
                arguments.pop().end, innermost.end = position, position + 1
            if innermost and text[position] == ",":
                innermost.inner.append(Span(position + 1))
                arguments.append(innermost.inner[-1])
        position = token.end() if token else position + 1
    return whole


def reference(book: Book, area: Area) -> str:
    corners = dict.fromkeys(
        f"${column_letters(column)}${row}"
        for row, column in ((area.top, area.left), (area.bottom, area.right))
    )
    name = book.sheets[area.sheet].name
    return (
        cell_label(name, ":".join(corners))
        if not re.fullmatch(r"(?i)[a-z]{1,3}\d+|[rc]\d*(c\d*)?", name)
        else f"'{name}'!{':'.join(corners)}"
    )


def moved(text: str, book: Book, site: Site) -> str:
    """The same expression for a cell on another sheet. Doubt if it depends on where it stands."""
    sheet = reference(book, site.area()).rpartition("!")[0]

    def token_moved(token: re.Match[str]) -> str:
        if token.lastgroup is None or token["function"] or token["prefix"]:
            return token[0]
        match leaf_of(token, site.position):
            case syntax.TableReference() as table if (
                "this row" in table.selection.lower() or "@" in table.selection or not table.table
            ):
                try:
                    return reference(book, table_area(book, table, site))
                except Failed:
                    raise Doubt("it names a row outside its Table") from None
            case syntax.Name(name=name):
                tree = book.defined(name, site.sheet)
                if tree and _is_relative(tree):
                    raise Doubt(f"the name {name} depends on the cell that uses it")
                return f"{sheet}!{token[0]}" if (site.sheet, name.lower()) in book.names else token[0]
        return f"{sheet}!{token[0]}" if token["area"] else token[0]

    if _PLACED.search(re.sub(r'"[^"]*"', "", text)):
        raise Doubt("an argument depends on the formula that it stands in")
    return TOKEN.sub(token_moved, text)


def _is_relative(tree: syntax.Node) -> bool:
    if isinstance(tree, syntax.Reference):
        return any(each.relative for each in (*tree.rows, *tree.columns))
    if isinstance(tree, syntax.TableReference):
        return "this row" in tree.selection.lower()
    return any(map(_is_relative, syntax.children(tree)))
