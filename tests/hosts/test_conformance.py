"""One table of calls through Python, the Excel add-in's VBA, real Calc and `recalc`."""

import math
from functools import cache

import numpy as np
import pytest

from bearing_xl.cells import CellError, call, find
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.results import Record, Table
from bearing_xl.verification.calls import CALLS
from bearing_xl.verification.cases import hours
from bearing_xl.workbook import recalculate
from tests.hosts import conformance
from tests.hosts.conformance_book import ConformanceBook, stored_rows
from tests.hosts.excel import harness

TOLERANCE = 1e-12
each_group = pytest.mark.parametrize("group", conformance.GROUPS, ids=lambda group: group.__name__)


@cache
def table(group):
    """The group's cases, each with what is expected of it."""
    return [
        case._replace(expected=case.expected or call(case.name, case.plain_arguments).rows)
        for case in group()
    ]


def filled(rows):
    return {(r, c): cell for r, row in enumerate(rows) for c, cell in enumerate(row) if cell != ""}


def agree(one, other):
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=TOLERANCE)
    return one == other


def differences(cases, results):
    found = []
    for case, rows in zip(cases, results, strict=True):
        wanted, got = filled(case.expected), filled(rows)
        wrong = [at for at in sorted(wanted.keys() | got.keys()) if not agree(wanted.get(at), got.get(at))]
        found += [f"{case} at {at}: {got.get(at)!r}, not {wanted.get(at)!r}" for at in wrong[:1]]
    return found


def book_of(group, folder):
    return ConformanceBook(folder / "table.xlsx", table(group))


def numbers_in(result):
    """The numbers in a result of any shape, in reading order."""
    if isinstance(result, Table):
        return numbers_in(result.rows)
    if isinstance(result, Record):
        return numbers_in(
            np.stack([np.asarray(item, object).ravel() for item in result.as_dict().values()], 1)
        )
    if isinstance(result, list | tuple | np.ndarray):
        return [number for part in result for number in numbers_in(part)]
    return [] if result is None or isinstance(result, str | CellError) or math.isnan(result) else [result]


def test_every_example_gives_a_result():
    assert [
        str(case) for case in table(conformance.examples) if isinstance(case.expected[0][0], CellError)
    ] == []


def test_a_blank_required_cell_is_an_error():
    """The tests below hold every host to these same errors."""
    cases = table(conformance.blank_required)
    assert [
        str(case) for case in cases if numbers_in(case.expected) or CellError.VALUE not in case.expected[-1]
    ] == []


@pytest.mark.parametrize("group", conformance.WORKED_OUT, ids=lambda group: group.__name__)
def test_cells(group):
    """Where the table itself says what is expected. The other cases are held to Python, by the next test."""
    cases = [case for case in group() if case.expected]
    assert cases
    assert differences(cases, [call(case.name, case.plain_arguments).rows for case in cases]) == []


@each_group
def test_python(group):
    """Python has records and arrays where a sheet has rows, and raises where a cell shows an error."""
    for case in table(group):
        cells = list(filled(case.expected).values())
        try:
            result = find(case.name).function(*case.plain_arguments)
        except BearingError as error:
            result = error.code
        if isinstance(result, str | CellError):
            assert result in [*cells, ""], str(case)
        else:
            assert numbers_in(result) == pytest.approx(numbers_in(cells), rel=TOLERANCE, abs=0), str(case)


@each_group
def test_excel_vba(group):
    def through_vba(case):
        arguments = [harness.OMITTED if each is conformance.SKIPPED else each for each in case.arguments]
        return harness.call_through_vba(case.name, arguments)

    assert differences(table(group), map(through_vba, table(group))) == []


@each_group
def test_recalc(group, tmp_path):
    book = book_of(group, tmp_path)
    assert recalculate(book.path, tmp_path / "fresh.xlsx").kept == []
    assert differences(table(group), book.results_in(stored_rows(tmp_path / "fresh.xlsx"))) == []


@each_group
def test_calc(group, calc, tmp_path):
    book, cases = book_of(group, tmp_path), table(group)
    if group is conformance.errors_in_ranges:
        # Calc fails the whole call by itself, with Err:504, as docs/hosts.md says.
        cases = [case._replace(expected=[[CellError.VALUE]] * len(case.expected)) for case in cases]
    with calc.open(book.path) as opened:
        opened.calculate_all()
        assert differences(cases, book.results_in(opened.sheet(CALLS))) == []


@pytest.mark.parametrize(
    "group", [conformance.examples, conformance.conventions], ids=lambda group: group.__name__
)
class TestRoundTrip:
    def test_saved_by_calc_then_recalc(self, group, calc, tmp_path):
        book = book_of(group, tmp_path)
        with calc.open(book.path) as opened:
            opened.calculate_all()
            saved = opened.save(tmp_path / "by calc.xlsx")
        report = recalculate(saved, tmp_path / "fresh.xlsx")
        assert report.formulas >= len(table(group))
        assert (report.kept, report.changed) == ([], [])
        assert differences(table(group), book.results_in(stored_rows(tmp_path / "fresh.xlsx"))) == []

    def test_saved_by_recalc_then_calc(self, group, calc, tmp_path):
        book = book_of(group, tmp_path)
        recalculate(book.path, tmp_path / "fresh.xlsx")
        with calc.open(tmp_path / "fresh.xlsx") as opened:
            opened.calculate_all()
            assert differences(table(group), book.results_in(opened.sheet(CALLS))) == []


def test_an_edit_in_calc_is_carried_through_by_recalc_and_back(calc, tmp_path):
    edited, fresh = tmp_path / "edited.xlsx", tmp_path / "fresh.xlsx"
    with calc.new() as book:
        book["A1"], book["B1"] = 3200, "=BRG_L10H(29100,A1,650)"
        book.stop_calculating()
        book["A1"] = "4 kN"
        book.save(edited)
    [change] = recalculate(edited, fresh).changed
    assert (change.stored, change.fresh) == pytest.approx((hours(3200), hours(4000)))
    with calc.open(fresh) as book:
        assert book["B1"] == pytest.approx(hours(4000))
        book["A1"] = 5000
        book.calculate_all()
        assert book["B1"] == pytest.approx(hours(5000))
