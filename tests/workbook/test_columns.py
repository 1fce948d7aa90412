"""A filled-down formula is one array call, and gives what a call a cell gives."""

from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl import cells
from bearing_xl.cells.formula_text import formula_text
from bearing_xl.declare.declaration import ITEM
from bearing_xl.files.addresses import column_letters
from bearing_xl.workbook.calculation import calculate
from bearing_xl.workbook.xlsx.package import Package
from tests.workbook.books import write_book


def book_of(path, content):
    with ZipFile(write_book(path, content)) as archive:
        return Package(path, archive).book


def filled(rows, **formulas):
    return {
        f"{column}{row}": formula.format(row=row, above=row - 1)
        for column, formula in formulas.items()
        for row in rows
    }


def assert_alike(book):
    by_columns, by_cells = (calculate(book, by_columns=flag)[0].sheets[0] for flag in (True, False))
    for position, value in by_cells.items():
        assert by_columns[position] == (pytest.approx(value, 1e-13) if type(value) is float else value)


@pytest.fixture
def calls(monkeypatch):
    made, call = [], cells.call
    monkeypatch.setattr(cells, "call", lambda name, arguments: made.append(name) or call(name, arguments))
    return made


@pytest.mark.parametrize("entry", ["", "#"])
def test_one_call_a_column_in_whatever_order_they_stand(tmp_path, calls, entry):
    rows = range(1, 51)
    content = {f"D{row}": 1_000 + row for row in rows} | filled(
        rows,
        A=entry + '=IFERROR(BRG_L10(BRG_PR(B{row},0,"cylindrical")*2,D{row}),"")',
        B="=C{row}*1.5",
        C=entry + "=BRG_PR_XY(D{row},0,1,0)",
    )
    store, _ = calculate(book_of(tmp_path / "a.xlsx", content))
    assert calls == ["BRG_PR_XY", "BRG_PR", "BRG_L10"]
    assert [store.cell(0, row, 1) for row in rows] == pytest.approx([27] * 50)


def test_a_catalogue_range_is_sent_once(tmp_path, calls):
    content = {"H1": "designation", "I1": "C [kN]", "H2": 6208, "I2": 30, "H3": 6209, "I3": 33}
    content |= {"A1": 6208, "A2": 6209, "A3": 6210} | filled([1, 2, 3], B='=BRG_DATA(A{row},"C",$H$1:$I$3)')
    book = book_of(tmp_path / "a.xlsx", content)
    store, _ = calculate(book)
    assert (len(calls), store.cell(0, 1, 2), store.cell(0, 2, 2)) == (1, 30_000, 33_000)
    assert_alike(book)


def test_rows_that_read_each_other_are_calculated_in_turn(tmp_path):
    content = {"A1": 2.0**20} | filled(range(2, 22), A="=BRG_S0(A{above},2)")
    content |= filled(range(1, 5), B="=BRG_S0(C{row},2)", C="=BRG_S0(B{row},2)")
    store, _ = calculate(book_of(tmp_path / "a.xlsx", content))
    assert store.cell(0, 21, 1) == 1
    assert all("circular" in store.sheets[0][row, column].reason for row in range(1, 5) for column in (2, 3))


AWKWARD = st.sampled_from([None, "", " ", "3.2 kN", "many", True, -1, 0, 1, 900, 3_200, 1e6, "=NA()", "=1/0"])
BEARINGS = st.sampled_from([6208, "NU208", "7208B", "51108", "ball", "nonsense", None])


@given(st.lists(st.tuples(BEARINGS, AWKWARD, AWKWARD, st.sampled_from(["P", "status", "x"])), min_size=2))
def test_awkward_rows_give_the_same_values_and_reasons(tmp_path_factory, rows):
    content = {
        f"{column}{row}": value
        for row, values in enumerate(rows, 1)
        for column, value in zip("ABCD", values, strict=True)
        if value is not None
    }
    content |= filled(
        range(1, len(rows) + 1),
        E="=BRG_PR(B{row},C{row},A{row},17800)",
        F="=BRG_L10H(29100,E{row},650,A{row})",
        G="=BRG_CHECK(A{row},B{row},C{row},650,D{row})",
    )
    assert_alike(book_of(tmp_path_factory.mktemp("rows") / "a.xlsx", content))


def test_every_function_gives_the_same_in_a_column(tmp_path):
    content = {}
    for place, function in enumerate(cells.functions(), 1):
        example = dict(zip((each.name for each in function.arguments), function.example, strict=False))
        if not function.gives_table and (not function.items or example.get(ITEM)):
            formula = formula_text(function.name, function.example)
            content |= {f"{column_letters(place)}{row}": formula for row in (1, 2, 3)}
    assert len(content) > 300
    assert_alike(book_of(tmp_path / "a.xlsx", content))
