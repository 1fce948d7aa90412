"""Find the calls in a formula's text, and rewrite a part of it for another sheet."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from bearing_xl.files.addresses import Area, Site, column_letters
from bearing_xl.workbook.book import Book, cell_label
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.references import referenced_areas, table_area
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
_MARK = re.compile("\x01(\\d+)\x02")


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
            case syntax.TableReference() as table if _is_this_row(table) or not table.table:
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


def cell_mark(column: int) -> str:
    """Stands in a formula's text for the cell of a list's row in this column."""
    return f"\x01{column}\x02"


def row_mark(column: int) -> str:
    """Stands for the number of that cell's row."""
    return f"ROW({cell_mark(column)})"


def with_cells(text: str, cell_in: Callable[[int], str], row: str = "") -> str:
    """`row` is the row's number, where the cells are not plain references."""
    text = re.sub(rf"ROW\({_MARK.pattern}\)", lambda _: row, text) if row else text
    return _MARK.sub(lambda mark: cell_in(int(mark[1])), text)


def marked_columns(text: str) -> list[int]:
    return sorted(set(map(int, _MARK.findall(text))))


def marked(text: str, book: Book, site: Site) -> str:
    """As `moved`, with a mark for each cell of the formula's own row. Doubt for any other moving cell."""

    def token_marked(token: re.Match[str]) -> str:
        area = _moving_area(token, book, site, rows_only=True)
        if area and (area.size > 1 or area.corner != site._replace(column=area.left) or token["prefix"]):
            raise Doubt("it reads more than single cells of its own row")
        return cell_mark(area.left) if area else token[0]

    return moved(TOKEN.sub(token_marked, text), book, site)


def stays_in_place(text: str, book: Book, site: Site) -> str:
    """A test that fails once this formula is copied or sorted away; "" if that changes nothing."""
    tests: dict[tuple[str, bool], str] = {}
    for token in TOKEN.finditer(text):
        prefix = f"{token['prefix']}!" if token["prefix"] else ""
        if token["selection"] is not None and (area := _moving_area(token, book, site)):
            tests.setdefault(
                ("ROW", False), f"MIN(ROW({token[0]}))=ROW(${column_letters(area.left)}${site.row})"
            )
        for corner in (token["area"] or "").split(":") if _moving_area(token, book, site) else ():
            letters, digits = (re.sub(other, "", corner) for other in (r"[\d$]", r"\D"))
            ends = (corner, f"${letters}" * bool(letters) + f"${digits}" * bool(digits))
            moving, fixed = (prefix + (each if letters and digits else f"{each}:{each}") for each in ends)
            for function, part in (("ROW", digits), ("COLUMN", letters)):
                if part and f"${part}" not in corner:
                    tests.setdefault((function, bool(prefix)), f"{function}({moving})={function}({fixed})")
    return f"IFERROR(AND({','.join(tests.values())}),FALSE)" if tests else ""


def _moving_area(token: re.Match[str], book: Book, site: Site, *, rows_only: bool = False) -> Area | None:
    """The cells that a token names, if it would name others in another cell."""
    if not (token["area"] or token["selection"] is not None):
        return None
    match leaf_of(token, site.position):
        case syntax.Reference() as cells if any(
            each.relative for each in (*cells.rows, *cells.columns * (not rows_only))
        ):
            return referenced_areas(book, cells, site)[0]
        case syntax.TableReference() as table if _is_this_row(table):
            with suppress(Failed):
                return table_area(book, table, site)
    return None


def _is_this_row(table: syntax.TableReference) -> bool:
    return "this row" in table.selection.lower() or "@" in table.selection


def reads_other_rows(tree: syntax.Node) -> bool:
    if isinstance(tree, syntax.Reference):
        return tree.sheet is None and any(each.relative and each.number for each in tree.rows)
    return any(map(reads_other_rows, syntax.children(tree)))


def _is_relative(tree: syntax.Node) -> bool:
    if isinstance(tree, syntax.Reference):
        return any(each.relative for each in (*tree.rows, *tree.columns))
    if isinstance(tree, syntax.TableReference):
        return _is_this_row(tree)
    return any(map(_is_relative, syntax.children(tree)))
