"""Every live function, on random inputs, gives Python's result or an error in programs with no add-in."""

import math
import random
from collections import Counter

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from bearing_xl import portable_copy
from bearing_xl.cells import CellError, call, functions
from bearing_xl.cells.formula_text import literal
from bearing_xl.declare.specs import Quantity
from bearing_xl.portable.calls import is_live
from bearing_xl.portable.comparing import is_alike

ROUNDS = 24
# Where the tables of sizes, temperatures and reliabilities pass from one row to the next.
EDGES = (1, 3, 6, 10, 18, 24, 30, 40, 50, 65, 70, 80, 90, 95, 99, 100, 120, 150, 180, 200, 250, 315, 400, 500)
# Calls that reach ways which the examples do not.
FURTHER = [
    ("BRG_CHECK", ["6208-2RS", 3200, 900, 650, None, None, 9000, 68, 60, None, 95]),
    ("BRG_CHECK", ["NJ 310", 9000, 900, 1500, None, None, 9000, 100, 90, "oil bath 15/12"]),
    ("BRG_CHECK", ["22212", 9000, 2000, 900, None, None, 9000]),
    ("BRG_CHECK", ["7208B DB", 3000, 2000, 900, None, None, 9000]),
    ("BRG_CHECK", ["51110", 0, 4000, 900, None, None, 9000]),
    ("BRG_PR", [3000, 2000, "7208C"]),
    ("BRG_FRICTION", ["32210", 4000, 1000, 1480, 20, None, "oil bath", 5]),
    ("BRG_REMARKS", ["BRG_VISCOSITY", 70, 100, 11]),
]


def is_error(value):
    return isinstance(value, CellError)


class Case:
    """A call whose numbers stand in one row of the sheet In, and its results in that row of the sheet Out."""

    def __init__(self, function, example, row, book):
        self.function, self.example, self.row, self.numbers = function, example, row, []
        texts = [
            self._argument(each, value, book["In"])
            for each, value in zip(function.arguments, example, strict=False)
        ]
        rows = call(function.name, example).rows
        self.places = [(i, j) for i in range(len(rows)) for j in range(len(rows[0]))]
        for column, (i, j) in enumerate(self.places, 1):
            formula = f"{function.name}({','.join(texts)})"
            book["Out"].cell(
                row, column, f"=INDEX({formula},{i + 1},{j + 1})" if len(self.places) > 1 else f"={formula}"
            )

    def _argument(self, argument, value, sheet):
        values = [cell for row in value for cell in row] if isinstance(value, list) else [value]
        is_number = isinstance(argument.spec, Quantity) or self.function.passes_a_call
        if not is_number or not all(isinstance(each, int | float) for each in values):
            return literal(value)
        first = len(self.numbers) + 1
        for each in values:
            self.numbers.append(each)
            sheet.cell(self.row, len(self.numbers), each)
        ends = dict.fromkeys(f"{get_column_letter(each)}{self.row}" for each in (first, len(self.numbers)))
        return f"In!{':'.join(ends)}"

    def varied(self, chance):
        def one(value):
            kind = chance.random() * max(len(self.numbers), 2)
            if kind < 0.25:
                return chance.choice([0, -1, -value, 1e3 * value, 1e-3 * value, None, "text"])
            if kind < 0.8:
                return chance.choice(EDGES)
            return chance.choice([value, round(value * 1.3), (value or 100) * math.exp(chance.gauss(0, 0.4))])

        return [each if isinstance(each, str | None) else float(each) for each in map(one, self.numbers)]

    def expected(self, numbers):
        left = iter(numbers)

        def argument(spec, value):
            values = [cell for row in value for cell in row] if isinstance(value, list) else [value]
            if not (isinstance(spec, Quantity) or self.function.passes_a_call) or not all(
                isinstance(each, int | float) for each in values
            ):
                return value
            return [[next(left) for _ in values]] if isinstance(value, list) else next(left)

        rows = call(
            self.function.name,
            [argument(a.spec, v) for a, v in zip(self.function.arguments, self.example, strict=False)],
        ).rows
        return [rows[i][j] if len(rows) > 1 else rows[0][0] for i, j in self.places]


@pytest.fixture(scope="module")
def live():
    return list(filter(is_live, functions()))


@pytest.fixture(scope="module")
def copied(live, tmp_path_factory):
    folder, book = tmp_path_factory.mktemp("functions"), openpyxl.Workbook()
    book.active.title = "In"
    book.create_sheet("Out")
    by_name = {each.name: each for each in functions()}
    calls = [(each, each.example) for each in live] + [(by_name[name], example) for name, example in FURTHER]
    cases = [Case(function, example, row, book) for row, (function, example) in enumerate(calls, 1)]
    book.save(folder / "calls.xlsx")
    report = portable_copy(folder / "calls.xlsx", folder / "copy.xlsx")
    assert {each.function: each.why_fixed for each in report.calls if each.why_fixed} == {}
    return folder / "copy.xlsx", cases


def test_at_least_105_functions_are_live(live):
    assert len(live) >= 105


def test_each_gives_pythons_result_or_an_error(copied, opened):
    (path, cases), chance = copied, random.Random(17)
    right, refused, wrong = Counter(), Counter(), []
    with opened(path) as book:
        for _ in range(ROUNDS):
            numbers = [case.varied(chance) for case in cases]
            book.type(
                {
                    ("In", case.row, n): value
                    for case, row in zip(cases, numbers, strict=True)
                    for n, value in enumerate(row, 1)
                }
            )
            for case, row in zip(cases, numbers, strict=True):
                for column, expected in enumerate(case.expected(row), 1):
                    got = book["Out", case.row, column]
                    if is_error(got):
                        refused[case.row] += isinstance(expected, float) and None not in row
                    elif (
                        is_error(expected)
                        and len(case.places) > 1
                        and isinstance(got, str)
                        and got in labels(case)
                    ):
                        continue
                    elif is_alike(expected, got):
                        right[case.row] += 1
                    else:
                        wrong.append((case.function.name, row, case.places[column - 1], expected, got))
    assert wrong == []
    # An error for everything would pass the test above.
    assert [case.function.name for case in cases if right[case.row] <= 4 * refused[case.row]] == []
    print(f"{right.total()} right, and {refused.total()} errors where Python has a number")


def labels(case):
    """The names and units in a table of results, which stay where Python gives one error for all of it."""
    return {cell for row in call(case.function.name, case.example).rows for cell in (row[0], row[-1])}
