"""Every Excel function with a plain signature, on ordinary arguments, against real Calc."""

import random

import pytest

from bearing_xl.declare.errors import CellError
from bearing_xl.workbook import recalculate
from bearing_xl.workbook.functions.signature import FORMS
from tests.workbook.books import write_book

COLUMNS = {
    "A": [1, 2, 3, None, 5, 8],
    "B": [2.5, 1, "x", 4, 4, 0.25],
    "C": [10, 20, 30, 40, 50, 65],
    "D": ["a", "ab", 7, None, "B", "é"],
}
RANGES = [f"D!{column}1:{column}6" for column in COLUMNS]
VALUES = ["2", "4", "30", '"a"', '"b"', '">2"', '"<>4"', '"a*"']
CHOICES = {
    **dict.fromkeys("nx", ("1", "2", "3", "12", "0.75", "2.5")),
    "t": ['"abc"', '"b"', '"6208 Zz"', '"é°c"', "1.5"],
    "b": ["TRUE", "FALSE"],
    **dict.fromkeys("ve", VALUES),
    **dict.fromkeys("ram", RANGES),
}
FIRST_ARGUMENT = {
    **dict.fromkeys(["YEAR", "MONTH", "DAY", "WEEKDAY", "EDATE", "EOMONTH"], "43861"),
    "CHAR": "65",
    "UNICHAR": "176",
    **dict.fromkeys(["ASIN", "ACOS", "ATANH", "NORM.INV", "NORM.S.INV"], "0.3"),
    **dict.fromkeys(["N", "T"], "D!D1"),
    "DATE": "2020",
    "TEXT": "1234.565",
}
NEWER = "XMATCH TEXTJOIN CONCAT MINIFS MAXIFS XOR GAMMA UNICHAR UNICODE ISFORMULA"
# These spill or take an address, so they have cases of their own in test_formulas.py.
LEFT_OUT = "ANCHORARRAY INDIRECT XLOOKUP FILTER SORT UNIQUE SEQUENCE"
LEFT_OUT += " TAKE DROP VSTACK HSTACK CHOOSECOLS CHOOSEROWS"
NAMES = [name for name, form in FORMS.items() if hasattr(form, "required") and name not in LEFT_OUT.split()]


def calls_of(name):
    form, chance = FORMS[name], random.Random(name)
    stored_name = f"_xlfn.{name}" if name in NEWER.split() or ("." in name and name != "ERROR.TYPE") else name
    for _ in range(12):
        count = (
            chance.randint(0, 1) * len(form.optional)
            if form.repeats
            else chance.randint(0, len(form.optional))
        )
        arguments = [chance.choice(CHOICES[kind.lower()]) for kind in form.required + form.optional[:count]]
        if name in FIRST_ARGUMENT:
            arguments[0] = FIRST_ARGUMENT[name]
        if name == "TEXT":
            arguments[1] = chance.choice(['"0.00"', '"#,##0"', '"0.0E+00"', '"0%"', '"+0;-0"'])
        yield f"{stored_name}({','.join(arguments)})"


def agree(ours, theirs):
    # Calc has other error codes than Excel, numbers for truth values, and shows a blank where Excel shows 0.
    if isinstance(ours, CellError | str):
        return isinstance(theirs, CellError) if isinstance(ours, CellError) else ours == theirs
    return (theirs or 0.0) == pytest.approx(float(ours), rel=1e-11)


def test_functions_agree_with_calc(calc, tmp_path):
    formulas = sorted({formula for name in NAMES for formula in calls_of(name)})
    cells = {f"A{row}": f"{{={formula}}}" for row, formula in enumerate(formulas, 1)}
    for column, values in COLUMNS.items():
        cells |= {f"D!{column}{row}": value for row, value in enumerate(values, 1)}
    path = write_book(tmp_path / "functions.xlsx", cells)
    report = recalculate(path)
    with calc.open(path) as book:
        book.calculate_all()
        theirs = book.rows(f"S!A1:A{len(formulas)}")

    kept = {cell.position[0] for cell in report.kept}
    rows = [(row, formula) for row, formula in enumerate(formulas, 1) if row not in kept]
    assert len(rows) > 0.85 * len(formulas)
    results = [(formula, report.values["S"][row, 1], theirs[row - 1][0]) for row, formula in rows]
    assert [result for result in results if not agree(*result[1:])] == []
