"""Calls that every spreadsheet program must answer alike. A function joins them by being declared."""

from typing import Any, NamedTuple

from bearing_xl.cells import CellError, functions
from bearing_xl.cells.formula_text import literal
from bearing_xl.declare.argument import Argument
from bearing_xl.declare.declaration import Declaration

NA, NUM, VALUE, DIV0 = CellError.NA, CellError.NUM, CellError.VALUE, CellError.DIV0
SKIPPED = object()
Rows = list[list[Any]]


class Case(NamedTuple):
    """An argument is SKIPPED, None for a blank cell, a value, or a list of rows.

    `expected` is given where it is worked out here. `is_typed` puts the values into the formula.
    """

    name: str
    arguments: list[Any]
    expected: Rows | None = None
    is_typed: bool = False

    @property
    def plain_arguments(self) -> list[Any]:
        return [None if argument is SKIPPED else argument for argument in self.arguments]

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(_shown, self.arguments))})"


def _shown(argument: Any) -> str:
    return "" if argument is SKIPPED else "blank" if argument is None else literal(argument)


def hours(load: float, speed: float = 650, exponent: float = 3) -> float:
    return float(1e6 / (60 * speed) * (29_100 / load) ** exponent)


def _example(function: Declaration, length: int = 0) -> list[Any]:
    arguments = [SKIPPED if each is None else each for each in function.example]
    return arguments + [SKIPPED] * (length - len(arguments))


def example_with(function: Declaration, position: int, value: Any) -> Case:
    arguments = _example(function, position + 1)
    arguments[position] = value
    return Case(function.name, arguments)


def _is_needed(argument: Argument) -> bool:
    """An axial load is required, but a blank one means 0."""
    return argument.required and argument.when_blank is None


def examples() -> list[Case]:
    return [Case(function.name, _example(function), is_typed=True) for function in functions()]


def blank_required() -> list[Case]:
    return [
        example_with(function, position, None)
        for function in functions()
        for position, argument in enumerate(function.arguments)
        if _is_needed(argument)
    ]


def options_left(value: Any) -> list[Case]:
    cases = []
    for function in functions():
        given = zip(function.arguments, _example(function, len(function.arguments)), strict=True)
        arguments = [each if _is_needed(argument) else value for argument, each in given]
        cases += [Case(function.name, arguments)] if value in arguments else []
    return cases


def blank_options() -> list[Case]:
    return options_left(None)


def error_cells() -> list[Case]:
    takers = [function for function in functions() if function.arguments]
    return [example_with(function, 0, DIV0)._replace(expected=[[DIV0]]) for function in takers]


def conventions() -> list[Case]:
    def life(*arguments: Any, gives: Rows) -> Case:
        return Case("BRG_L10H", [29_100, *arguments], gives)

    return [
        life("3.2 kN", 650, gives=[[hours(3200)]]),
        life("326 kgf", "650 r/min", gives=[[hours(326 * 9.80665)]]),
        life("720 lbf", 650, gives=[[hours(720 * 4.4482216152605)]]),
        life("3200", 650, "Roller", gives=[[hours(3200, exponent=10 / 3)]]),
        life(3200, 650, 6208, gives=[[hours(3200)]]),
        life(3200, 650, "", gives=[[hours(3200)]]),
        life("3.2 mm", 650, gives=[[VALUE]]),
        life('"heavy" <µ> ü', 650, gives=[[VALUE]]),
        life("", 650, gives=[[VALUE]]),
        life(-3200, 650, gives=[[NUM]]),
        life(NA, 650, gives=[[NA]]),
        life(3200, 650, NUM, gives=[[NUM]]),
        life([[3200], ["4 kN"]], 650, gives=[[hours(3200)], [hours(4000)]]),
        life([[3200, 4000]], 650, gives=[[hours(3200), hours(4000)]]),
        life([[3200], [4000]], [[650, 900]], gives=[[hours(P, n) for n in (650, 900)] for P in (3200, 4000)]),
        life([[3200], [None], [-1], ["x"]], 650, gives=[[hours(3200)], [VALUE], [NUM], [VALUE]]),
        life(3200, 650, [["roller"], [None]], gives=[[hours(3200, exponent=10 / 3)], [hours(3200)]]),
        life([[1], [2]], [[1], [2], [3]], gives=[[VALUE]]),
        Case("BRG_PR_XY", [1000, None, 0.56, 1.5], [[560.0]]),
        Case("BRG_PR_XY", [0, 400, 0.56, 1.5], [[600.0]]),
        Case("BRG_PR_XY", [None, 500, 0.56, 1.5], [[VALUE]]),
        Case("BRG_PR_XY", [[[0], [None]], 400, 0.56, 1.5], [[600.0], [VALUE]]),
        Case("BRG_SYSTEM_LIFE", [[[1000], [None], [1000]]], [[1000 * 2 ** (-9 / 10)]]),
        Case("BRG_EXPLAIN", ["BRG_L10H", 29_100, "3.2 kN", 650, None]),
        Case("BRG_EXPLAIN", ["BRG_L10H", 29_100, None, 650]),
    ]


def errors_in_ranges() -> list[Case]:
    return [
        Case("BRG_L10H", [29_100, [[3200], [NA], [DIV0]], 650], [[hours(3200)], [NA], [DIV0]]),
        Case("BRG_SYSTEM_LIFE", [[[1000], [NA]]], [[NA]]),
    ]
