"""The conformance table: calls that every host must answer alike. A function joins it by being declared."""

from typing import NamedTuple

from bearing_xl.cells import CellError, functions

NA, NUM, VALUE, DIV0 = CellError.NA, CellError.NUM, CellError.VALUE, CellError.DIV0
SKIPPED = object()


class Case(NamedTuple):
    """An argument is SKIPPED, None for a blank cell, a value, or a list of rows.

    `expected` is worked out here where it is given; else the hosts are held to `cells.call`.
    """

    name: str
    arguments: list
    expected: list | None = None

    @property
    def plain_arguments(self):
        return [None if argument is SKIPPED else argument for argument in self.arguments]

    def __str__(self):
        shown = ", ".join("" if each is SKIPPED else repr(each) for each in self.arguments)
        return f"{self.name}({shown})"


def hours(load, speed=650, exponent=3):
    return 1e6 / (60 * speed) * (29_100 / load) ** exponent


def _example(function, length=0):
    arguments = [SKIPPED if each is None else each for each in function.example]
    return arguments + [SKIPPED] * (length - len(arguments))


def _with(function, position, value):
    arguments = _example(function, position + 1)
    arguments[position] = value
    return Case(function.name, arguments)


def _is_needed(argument):
    """An axial load is required, but a blank one means 0."""
    return argument.required and argument.when_blank is None


def examples():
    return [Case(function.name, _example(function)) for function in functions()]


def blank_required():
    return [
        _with(function, position, None)
        for function in functions()
        for position, argument in enumerate(function.arguments)
        if _is_needed(argument)
    ]


def _options_left(value):
    cases = []
    for function in functions():
        given = zip(function.arguments, _example(function, len(function.arguments)), strict=True)
        arguments = [each if _is_needed(argument) else value for argument, each in given]
        cases += [Case(function.name, arguments)] if value in arguments else []
    return cases


def blank_options():
    return _options_left(None)


def skipped_options():
    return _options_left(SKIPPED)


def zeros():
    """A 0 in a cell stays a 0, in each function's first argument and in its last."""
    return [
        _with(function, position, 0)
        for function in functions()
        for position in sorted({0, len(function.arguments) - 1})
        if function.arguments
    ]


def error_cells():
    return [
        _with(function, 0, DIV0)._replace(expected=[[DIV0]]) for function in functions() if function.arguments
    ]


def conventions():
    def life(*arguments, gives):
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


def errors_in_ranges():
    return [
        Case("BRG_L10H", [29_100, [[3200], [NA], [DIV0]], 650], [[hours(3200)], [NA], [DIV0]]),
        Case("BRG_SYSTEM_LIFE", [[[1000], [NA]]], [[NA]]),
    ]


WORKED_OUT = [error_cells, conventions, errors_in_ranges]
GROUPS = [examples, blank_required, blank_options, skipped_options, zeros, *WORKED_OUT]
