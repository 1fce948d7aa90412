"""Formula text to a tree.

References are lifted out first and stored relative to their cell, so a formula that was filled down
20,000 rows is parsed once. formualizer parses what is left.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import formualizer

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import LAST_COLUMN, LAST_ROW, Position, column_number
from bearing_xl.workbook.values import Failure, Scalar

MAX_FORMULA_LENGTH = 16_384


class Coordinate(NamedTuple):
    """A row or column: fixed, or counted from the formula's own."""

    number: int
    relative: bool


@dataclass(frozen=True, slots=True)
class Constant:
    value: Scalar


@dataclass(frozen=True, slots=True)
class Skipped:
    """The gap in F(1,,3)."""


@dataclass(frozen=True, slots=True)
class ArrayConstant:
    rows: tuple[tuple["Node", ...], ...]


@dataclass(frozen=True, slots=True)
class Reference:
    sheet: str | None
    rows: tuple[Coordinate, Coordinate]
    columns: tuple[Coordinate, Coordinate]
    cell: tuple[Coordinate, Coordinate] | None = None
    """The row and column, if it is one cell of the formula's own sheet."""


@dataclass(frozen=True, slots=True)
class Name:
    sheet: str | None
    name: str


@dataclass(frozen=True, slots=True)
class TableReference:
    table: str
    selection: str


@dataclass(frozen=True, slots=True)
class Operation:
    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Unsupported:
    reason: str


Node = Constant | Skipped | ArrayConstant | Reference | Name | TableReference | Operation | Call | Unsupported

# A sum or difference that is the formula's last step: Excel takes a tiny remainder there for zero.
LAST_STEP = {"+": "last +", "-": "last -"}

_WORD = r"(?:[^\W\d]|\\)[\w.\\?]*+"
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
TOKEN = re.compile(
    rf"""
    "(?:[^"]|"")*+"
    | (?:(?P<prefix>'(?:[^']|'')++'|\[[^\[\]]++\][\w.]*+|(?!{_CELL}:)[\w.]++:[\w.]++|[\w.]++|\#REF)!
         (?=[\w$\#\\]))?
      (?: (?P<error>\#(?:NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!))
        | (?P<function>{_WORD})\(
        | (?P<area>{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]{{1,7}}:\$?[0-9]{{1,7}})
          (?![\w.(\[!\\?])(?P<spill>\#)?
        | (?P<table>{_WORD})?\[(?P<selection>(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+)\]
        | (?P<name>{_WORD})(?P<named_spill>\#)?
      )
    | [0-9.]++(?:[eE][-+]?[0-9]++)?
    """,
    re.VERBOSE,
)
_CORNER = re.compile(r"(\$(?=[A-Za-z]))?([A-Za-z]*)(\$?)([0-9]*)")
_FUNCTION_PREFIXES = re.compile(r"^(?:_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)+")
_OUTSIDE = re.compile(r"\[|\.xl[a-z]{1,2}$", re.IGNORECASE)
_INNERMOST_BRACKETS = re.compile(r'"[^"]*"|\([^()"]*\)')
# formualizer takes a space for the intersection operator only between A1 references.
_CROSSING = re.compile(r'"[^"]*"|(?<!:)(_leaf[0-9]++) +(_leaf[0-9]++)(?!:)')
_ALL_ROWS = (Coordinate(1, False), Coordinate(LAST_ROW, False))
_ALL_COLUMNS = (Coordinate(1, False), Coordinate(LAST_COLUMN, False))


def children(tree: Node) -> tuple[Node, ...]:
    return tree.arguments if isinstance(tree, Call) else tree.operands if isinstance(tree, Operation) else ()


def parse(text: str, origin: Position = (1, 1)) -> Node:
    """The tree of a formula written in the cell `origin`; what cannot be read becomes `Unsupported`."""
    if len(text) > MAX_FORMULA_LENGTH:
        return Unsupported(f"the formula is longer than {MAX_FORMULA_LENGTH:,} characters")
    leaves: list[Node] = []

    def lift(token: re.Match[str]) -> str:
        if token.lastgroup is None:
            return token[0]
        if token["function"]:
            return function_name(token) + "("
        leaves.append(leaf_of(token, origin))
        return f"_leaf{len(leaves) - 1}"

    outline = TOKEN.sub(lift, text.strip().removeprefix("="))
    return _tree(outline, tuple(leaves))


def function_name(token: re.Match[str]) -> str:
    name = _FUNCTION_PREFIXES.sub("", token["function"].upper())
    prefix = (token["prefix"] or "").strip("'")
    if prefix and not _OUTSIDE.search(prefix):
        return f"LOCAL.{name}"
    # A workbook saved in Excel names the add-in's file before each of our functions.
    return name if not prefix or name.startswith("BRG_") else f"LINKED.{name}"


def leaf_of(token: re.Match[str], origin: Position) -> Node:
    sheet = token["prefix"]
    if token["error"] or sheet == "#REF":
        code = CellError(token["error"] or "#REF!")
        return Constant(Failure(code, f"the formula contains {code}"))
    if sheet:
        sheet = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
        # [0] is the workbook itself.
        sheet = sheet.removeprefix("[0]") or None
    if sheet and _OUTSIDE.search(sheet):
        return Unsupported(f"{token[0]} is a link to another workbook")
    if token["selection"] is not None:
        return TableReference(token["table"] or "", token["selection"])
    word = token["area"] or token["name"]
    if word.upper() in ("TRUE", "FALSE"):
        return Constant(word.upper() == "TRUE")
    leaf = (_reference(sheet, word, origin) if token["area"] else None) or Name(sheet, word)
    return Call("ANCHORARRAY", (leaf,)) if token["spill"] or token["named_spill"] else leaf


def _reference(sheet: str | None, address: str, origin: Position) -> Reference | None:
    rows, columns = [], []
    for corner in address.split(":"):
        fixed_column, letters, fixed_row, digits = _CORNER.findall(corner)[0]
        if letters:
            if (column := column_number(letters)) > LAST_COLUMN:
                return None
            columns.append(Coordinate(column if fixed_column else column - origin[1], not fixed_column))
        if digits:
            if not 1 <= (row := int(digits)) <= LAST_ROW:
                return None
            rows.append(Coordinate(row if fixed_row else row - origin[0], not fixed_row))
    return Reference(
        sheet,
        (rows[0], rows[-1]) if rows else _ALL_ROWS,
        (columns[0], columns[-1]) if columns else _ALL_COLUMNS,
        (rows[0], columns[0]) if sheet is None and ":" not in address else None,
    )


@lru_cache(maxsize=4096)
def _tree(outline: str, leaves: tuple[Node, ...]) -> Node:
    try:
        calls_only = _CROSSING.sub(
            lambda pair: f"_CROSS({pair[1]},{pair[2]})" if pair[1] else pair[0], outline
        )
        root = _node(formualizer.parse(f"={calls_only}").to_dict(), leaves)
    except (formualizer.ParserError, formualizer.TokenizerError) as error:
        if "max" in str(error):
            return Unsupported("the formula is nested too deeply, or chains too many operators")
        return Unsupported("the formula cannot be read: check its brackets, quotes and commas")
    if isinstance(root, Operation) and root.operator in LAST_STEP and not _is_bracketed(outline):
        return Operation(LAST_STEP[root.operator], root.operands) if len(root.operands) == 2 else root
    return root


def _is_bracketed(outline: str) -> bool:
    removed = 1
    while removed:
        outline, removed = _INNERMOST_BRACKETS.subn("", outline)
    return not outline.strip()


def _node(parsed: dict[str, Any], leaves: tuple[Node, ...]) -> Node:
    def nodes(*children: dict[str, Any]) -> tuple[Node, ...]:
        return tuple(_node(child, leaves) for child in children)

    match parsed:
        case {"node_type": "Literal", "value": str(text)}:
            return Constant(text)
        case {"node_type": "Literal", "value": float(number)} if math.isfinite(number):
            return Constant(number)
        case {"node_type": "Omitted"}:
            return Skipped()
        case {"node_type": "Reference", "reference": str(name)} if re.fullmatch(r"_leaf[0-9]+", name):
            return leaves[int(name.removeprefix("_leaf"))]
        case {"node_type": "UnaryOp"}:
            return Operation(parsed["operator"], nodes(parsed["operand"]))
        case {"node_type": "BinaryOp"}:
            return Operation(parsed["operator"], nodes(parsed["left"], parsed["right"]))
        case {"node_type": "Function", "name": "_CROSS", "args": [first, second]}:
            return Operation(" ", nodes(first, second))
        case {"node_type": "Function"}:
            return Call(parsed["name"], nodes(*parsed["args"]))
        case {"node_type": "Array", "rows": rows} if len(set(map(len, rows))) == 1 and rows[0]:
            return ArrayConstant(tuple(nodes(*row) for row in rows))
    return Unsupported("the formula has a part that cannot be read")
