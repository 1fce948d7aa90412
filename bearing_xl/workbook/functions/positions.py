"""Functions that give a reference, or tell where one lies."""

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area, Site
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.formulas.syntax import Call, Name, Reference, TableReference, parse
from bearing_xl.workbook.functions.signature import check_count, define, form, function
from bearing_xl.workbook.values import Doubt, Failed, Grid, Operand, check_array_size, checked, simplified


def shape(operand: Operand) -> tuple[int, int]:
    if isinstance(operand, Area):
        return operand.height, operand.width
    if isinstance(operand, list):
        return len(operand), len(operand[0])
    checked(operand)
    return 1, 1


def part(operand: Operand, row: int, column: int) -> Operand:
    """One cell, counted from 1; 0 stands for the whole column or row."""
    height, width = shape(operand)
    if row > height or column > width:
        raise Failed(CellError.REF, f"a range of {height} × {width} cells has no row {row}, column {column}")
    rows = range(row - 1, row) if row else range(height)
    columns = range(column - 1, column) if column else range(width)
    if isinstance(operand, Area):
        return Site(operand.sheet, operand.top + rows[0], operand.left + columns[0]).area(
            len(rows), len(columns)
        )
    if isinstance(operand, list):
        return simplified([[operand[down][across] for across in columns] for down in rows])
    return operand


def as_area(operand: Operand) -> Area:
    if isinstance(operand, Area):
        return operand
    shape(operand)
    raise Failed(CellError.VALUE, "a reference to cells is needed, and a value was given")


@function("ISFORMULA", "a")
def _is_formula(evaluator: Evaluator, source: Operand) -> Operand:
    area = as_area(source)
    check_array_size(area.size)
    formulas, columns = evaluator.book.sheets[area.sheet].formulas, range(area.left, area.right + 1)
    return simplified(
        [[(row, column) in formulas for column in columns] for row in range(area.top, area.bottom + 1)]
    )


@function("INDEX", "aN|N")
def _index(_: Evaluator, source: Operand, row: float, column: float | None = None) -> Operand:
    height, width = shape(source)
    if column is None:
        if height > 1 and width > 1 and isinstance(source, Area):
            raise Doubt("INDEX on several rows and columns needs a column number; 0 means all")
        row, column = (1.0, row) if height == 1 else (row, 0.0)
    if min(row, column) < 0:
        raise Failed(CellError.VALUE, "INDEX cannot take a negative position")
    return part(source, int(row), int(column))


@function("OFFSET", "rNN?NN")
def _offset(
    _: Evaluator,
    start: Operand,
    down: float,
    across: float,
    height: float | None = None,
    width: float | None = None,
) -> Operand:
    area = as_area(start)
    size = area.height if height is None else height, area.width if width is None else width
    if any(side < 1 and side != 0 for side in size):
        raise Doubt("spreadsheet programs differ on OFFSET with a negative size, or one below 1")
    moved = Site(area.sheet, area.top + int(down), area.left + int(across)).area(*map(int, size))
    if not moved.fits_sheet:
        raise Failed(CellError.REF, "OFFSET gives a range that is empty or off the sheet")
    return moved


@function("INDIRECT", "T|B")
def _indirect(evaluator: Evaluator, address: str, is_a1: bool = True) -> Operand:
    node = parse(address, evaluator.site.position)
    if is_a1 and isinstance(node, Reference | Name | TableReference):
        operand = evaluator.operand(node, Mode.ARRAY)
        if not isinstance(node, Name) or isinstance(
            evaluator.book.names.get((None, node.name.lower())), Reference
        ):
            return operand
    raise Doubt(f'INDIRECT cannot follow "{address[:40]}" here')


@function("ANCHORARRAY", "r")
def _spilled(evaluator: Evaluator, anchor: Operand) -> Operand:
    site = as_area(anchor).corner
    value = evaluator.store.cell(*site)
    if site in evaluator.store.spills:
        return evaluator.store.spills[site]
    if site.position in evaluator.book.sheets[site.sheet].formulas:
        checked(value)
        raise Doubt(f"{evaluator.book.label(site)} is not stored as a formula that spills")
    raise Failed(CellError.REF, f"nothing spills from {evaluator.book.label(site)}")


@form("SINGLE")
def _single(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 1, 1)
    return evaluator.intersected(evaluator.operand(call.arguments[0], mode.for_array))


@form("ROW COLUMN")
def _row_or_column(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    check_count(call, 0, 1)
    area = as_area(evaluator.operand(call.arguments[0], mode)) if call.arguments else evaluator.own_area()
    if mode is Mode.INTERSECT:
        area = area.corner.area()
    numbers: Grid = (
        [[float(row)] for row in range(area.top, area.bottom + 1)]
        if call.name == "ROW"
        else [[float(column) for column in range(area.left, area.right + 1)]]
    )
    if mode is Mode.UNSURE and isinstance(simplified(numbers), list):
        evaluator.value_of(area, mode)
    return simplified(numbers)


define("ROWS", "a", lambda _, operand: float(shape(operand)[0]))
define("COLUMNS", "a", lambda _, operand: float(shape(operand)[1]))
