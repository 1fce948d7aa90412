"""The value of a formula's tree in one cell."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import LAST_COLUMN, LAST_ROW, Area, Site
from bearing_xl.workbook.batches import Batches
from bearing_xl.workbook.book import Book, Entry
from bearing_xl.workbook.engine import Engine
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.operators import BINARY, UNARY
from bearing_xl.workbook.formulas.references import referenced_areas, table_area
from bearing_xl.workbook.formulas.syntax import Node
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failed, Failure, Operand, Value, element, elementwise


class Mode(Enum):
    """What becomes of a range where one value is expected."""

    INTERSECT = auto()
    """A plain formula takes the cell in its own row or column."""
    ARRAY = auto()
    """An array formula works on every cell."""
    FORCED = auto()
    """So does a plain formula inside SUMPRODUCT and the like, but for a few functions such as IF."""
    UNSURE = auto()
    """In a plain SUM(A1:A3*2), Excel intersects though its author hardly meant that, and others do not."""

    @property
    def for_range(self) -> "Mode":
        return Mode.UNSURE if self is Mode.INTERSECT else self

    @property
    def for_array(self) -> "Mode":
        return self if self is Mode.ARRAY else Mode.FORCED

    @property
    def unforced(self) -> "Mode":
        return Mode.UNSURE if self is Mode.FORCED else self


@dataclass(slots=True)
class Evaluator:
    book: Book
    store: Store
    engine: Engine
    call_function: "CallFunction"
    site: Site
    batches: Batches | None = None
    variables: dict[str, Operand] = field(default_factory=dict)
    sees_sheet_names: bool = True
    _names: dict[tuple[int | None, str], Operand | Doubt] = field(default_factory=dict)

    def operand(self, node: Node, mode: Mode) -> Operand:
        """The node's result, where a reference is still a reference."""
        try:
            match node:
                case syntax.Reference():
                    area, *others = referenced_areas(self.book, node, self.site)
                    if others:
                        raise Doubt("a range across sheets is calculated only in SUM and its like")
                    return area
                case syntax.Constant():
                    return node.value
                case syntax.Call():
                    return self.call_function(self, node, mode)
                case syntax.Operation():
                    return self._operation(node, mode)
                case syntax.Name():
                    return self._name(node)
                case syntax.TableReference():
                    return table_area(self.book, node, self.site)
                case syntax.ArrayConstant():
                    return [[element(self.value(each, mode), 0, 0) for each in row] for row in node.rows]
                case syntax.Skipped():
                    return None
                case syntax.Unsupported():
                    raise Doubt(node.reason)
        except Failed as failed:
            return failed.failure

    def operands(self, node: Node, mode: Mode) -> list[Operand]:
        """As `operand`, for a function that takes (A1,B2) or First:Last!A1 as several arguments."""
        if isinstance(node, syntax.Reference):
            return list(referenced_areas(self.book, node, self.site))
        if isinstance(node, syntax.Operation) and node.operator == ",":
            return [operand for part in node.operands for operand in self.operands(part, mode)]
        return [self.operand(node, mode)]

    def argument(self, node: Node, mode: Mode) -> Operand:
        """As `operand`, but a reference to one cell is its value."""
        if type(node) is syntax.Reference and node.cell and self.book.sheets:
            # The commonest node by far, so it makes no Area.
            (row, row_is_relative), (column, column_is_relative) = node.cell
            sheet, own_row, own_column = self.site
            row = (own_row + row - 1) % LAST_ROW + 1 if row_is_relative else row
            column = (own_column + column - 1) % LAST_COLUMN + 1 if column_is_relative else column
            return self.store.cell(sheet, row, column)
        operand = self.operand(node, mode)
        return self.store.cell(*operand[:3]) if isinstance(operand, Area) and operand.size == 1 else operand

    def value(self, node: Node, mode: Mode) -> Value:
        return self.value_of(self.argument(node, mode), mode)

    def value_of(self, operand: Operand, mode: Mode) -> Value:
        if not isinstance(operand, Area):
            return operand
        if operand.size > 1 and mode is Mode.UNSURE:
            raise Doubt(f"it works on each cell of {operand.address}, but is not stored as an array formula")
        return self.store.value(self.intersected(operand) if mode is Mode.INTERSECT else operand)

    def intersected(self, operand: Operand) -> Operand:
        """What Excel's @ gives."""
        if not isinstance(operand, Area):
            return element(operand, 0, 0)
        row = operand.top if operand.height == 1 else self.site.row
        column = operand.left if operand.width == 1 else self.site.column
        return operand.overlap(Site(operand.sheet, row, column).area()) or Failure(
            CellError.VALUE, f"one value is needed, and {operand.address} has none in this row or column"
        )

    def own_area(self) -> Area:
        """The formula's cell, or all the cells of a fixed array formula."""
        if not self.book.sheets:
            raise Doubt("a formula outside a workbook has no row or column")
        formula = self.book.sheets[self.site.sheet].formulas.get(self.site.position)
        return (
            formula.area
            if formula and formula.area and formula.entry is Entry.FIXED_ARRAY
            else self.site.area()
        )

    def _operation(self, node: syntax.Operation, mode: Mode) -> Operand:
        if node.operator == "@":
            return self.intersected(self.operand(node.operands[0], mode.for_array))
        if node.operator in (":", " "):
            return _combined(node.operator, *(self.operand(each, mode) for each in node.operands))
        operation = (UNARY if len(node.operands) == 1 else BINARY).get(node.operator)
        if operation is None:
            raise Doubt(f'the operator "{node.operator}" is not calculated in this place')
        return elementwise(operation, [self.value(each, mode) for each in node.operands])

    def _name(self, node: syntax.Name) -> Operand:
        name = node.name.lower()
        if node.sheet is None and name in self.variables:
            return self.variables[name]
        sheet = self.site.sheet if node.sheet is None else self.book.sheet_number(node.sheet)
        for key in ((sheet if node.sheet or self.sees_sheet_names else None, name), (None, name)):
            if key in self.book.names:
                return self._defined(key)
        if name in self.book.tables:
            return table_area(self.book, syntax.TableReference(name, ""), self.site)
        raise Doubt(f"the name {node.name} is not defined")

    def _defined(self, key: tuple[int | None, str]) -> Operand:
        if key not in self._names:
            self._names[key] = Doubt(f"the name {key[1]} is defined by itself")
            # Excel calculates a name as an array formula. The names in it are those of its own scope.
            own_site = self.site if key[0] is None else self.site._replace(sheet=key[0])
            inner = replace(self, site=own_site, variables={}, sees_sheet_names=key[0] is not None)
            self._names[key] = inner.operand(self.book.names[key], Mode.ARRAY)
        if isinstance(result := self._names[key], Doubt):
            raise result
        return result


CallFunction = Callable[[Evaluator, syntax.Call, Mode], Operand]


def _combined(operator: str, *ends: Operand) -> Operand:
    first, second = ends
    if not (isinstance(first, Area) and isinstance(second, Area) and first.sheet == second.sheet):
        failures = (end for end in ends if isinstance(end, Failure))
        return next(failures, Failure(CellError.VALUE, "a range needs two references on one sheet"))
    if operator == ":":
        return first.joined(second)
    return first.overlap(second) or Failure(CellError.NULL, "the ranges do not cross")
