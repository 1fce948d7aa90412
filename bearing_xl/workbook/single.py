"""Calculate one formula outside any workbook."""

from dataclasses import dataclass

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Site
from bearing_xl.workbook.book import Book, Entry, Formula
from bearing_xl.workbook.calculation import formula_value
from bearing_xl.workbook.engine import Engine
from bearing_xl.workbook.formulas.evaluator import Evaluator
from bearing_xl.workbook.formulas.syntax import parse
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failure, Grid, Plain, as_grid, plain


@dataclass(frozen=True)
class Result:
    _grid: Grid

    @property
    def rows(self) -> list[list[Plain]]:
        return [[0.0 if value is None else plain(value) for value in row] for row in self._grid]

    def reason(self, row: int = 0, column: int = 0) -> str:
        """Why that cell of `rows` is an error; empty if it is none."""
        value = self._grid[row][column]
        return value.reason if isinstance(value, Failure) else ""


def evaluate(formula: str) -> Result:
    """The result of a formula, with or without its "=". One that cannot be calculated gives #NAME?."""
    store = Store([])
    evaluator = Evaluator(Book(), store, Engine(store), call_function, Site(0, 1, 1))
    try:
        formula.encode()
        return Result(as_grid(formula_value(evaluator, Formula(parse(formula), Entry.SPILLING))))
    except UnicodeEncodeError:
        return Result([[Failure(CellError.NAME, "the formula has bytes that are not text")]])
    except Doubt as doubt:
        return Result([[Failure(CellError.NAME, doubt.reason)]])
