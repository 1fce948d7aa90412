"""The values that Excel stored are the expected ones."""

import pytest

from bearing_xl.declare.errors import CellError
from bearing_xl.workbook import evaluate, recalculate


@pytest.mark.slow
def test_nothing_is_stale_in_workbooks_that_excel_saved(shared):
    reports = {path.name: recalculate(path) for path in sorted((shared / "excel-saved").glob("*.xlsx"))}
    assert len(reports) == 145
    assert {name: report.changed[:3] for name, report in reports.items() if report.changed} == {}
    # Keeping every cell would pass too.
    assert sum(report.formulas - len(report.kept) for report in reports.values()) > 10_000


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ISEVEN(TRUE)", CellError.VALUE),
        ("QUOTIENT(4,TRUE)", CellError.VALUE),
        ("EDATE(45000,TRUE)", CellError.VALUE),
        ('ISODD("11")', True),
        ("MROUND(7,)", CellError.NA),
        ("QUOTIENT(,2)", CellError.NA),
        ("SUM(SEQUENCE(,3,,2))", 1 + 3 + 5),
        ("LOG(8,1)", CellError.DIV0),
        ("LOG(-8,1)", CellError.NUM),
        ("EXP(-720)", 0),
        ("1E-200*1E-120", 0),
        ("GAMMALN(2)", 0),
        ('SEARCH("~d","My dear")', 4),
        ('SEARCH("b*g","a bearing, a bug",4)', 14),
        ('SEARCH("~?","what?")', 5),
        ('SEARCH("a.c","abc")', CellError.VALUE),
        ('SEARCH("a","abc",5)', CellError.VALUE),
    ],
)
def test_other_cases_of_the_same_kinds(formula, expected):
    assert evaluate(formula).rows == [[expected]]


@pytest.mark.parametrize("formula", ["DATE(9999,14,-40)", 'MATCH("a","a",0)', 'HLOOKUP("a","b",1)'])
def test_what_is_not_known_is_not_guessed(formula):
    assert evaluate(formula).rows == [[CellError.NAME]]
