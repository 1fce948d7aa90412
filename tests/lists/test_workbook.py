import datetime as dt

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl import __version__
from bearing_xl.catalog import store
from bearing_xl.catalog.loading import load_catalog
from bearing_xl.lists import xlsx_output
from bearing_xl.lists.numerals import numerals
from bearing_xl.reading import UserTable
from bearing_xl.workbook import recalculate

AWKWARD = [
    "Tag;Bearing;Type;C [kN];Fr [kN];Fa [lbf];n;Viscosity;Temp [°F];Shaft fit;Housing fit;Required life",
    "=1+1;6208/C3;;;3,2;100;1.450;VG 68;158;k5;H7;20.000",
    "tight;6208/P5;;32,5;3200 N;-;650;;;p6;P7;",
    "typed;;roller;80;9;;300;;;;;",
    "thrust;51108;;;;900;500;;;;;",
    "bad;6208;;;tbd;;650;;;k5;H7;",
    "cannot;NU208;;;3;100;650;;;k5;H7;",
]


@pytest.fixture
def output(tmp_path):
    return tmp_path / "results.xlsx"


def values(path):
    return list(openpyxl.load_workbook(path, data_only=True)["Results"].values)


def test_the_results_sheet_is_ready_to_use(bulk, listed, output):
    bulk(listed("Tag,Bearing,C,Fr,n", "007,6208,29100,3200,650", "=1+1,22212E1,,tbd,1"), "-o", output)
    sheet = openpyxl.load_workbook(output)["Results"]
    header, good, bad = sheet.values
    assert header == (
        "Tag",
        "Bearing",
        "C",
        "Fr",
        "n",
        "P_N",
        "L10h_h",
        "S0",
        "ratings_source",
        "status",
        "message",
        "cause",
    )
    assert good[:7] == ("007", "6208", 29100, 3200, 650, 3200, pytest.approx(19282.5, abs=0.1))
    assert (bad[:2], bad[9], sheet["A3"].data_type) == (("=1+1", "22212E1"), "error", "s")
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", "A1:L3")
    assert (sheet["G2"].number_format, sheet["H2"].number_format) == ("#,##0", "0.00")
    assert sheet.column_dimensions["K"].width > 50
    assert {str(each.sqref): len(each.rules) for each in sheet.conditional_formatting}["J2:J3"] == 4


def test_the_summary_sheet(bulk, listed, catalog, output, monkeypatch):
    monkeypatch.setattr(UserTable.blocks, "__defaults__", (2,))
    path = listed(
        "Tag,Bearing,Fr,n,required life", "a,6208,1500,1000,", "b,6208,x,1,", "=c,6208,3000,1000,20000"
    )
    bulk(path, "-o", output, "--catalog", catalog, "--maker", "Acme")
    sheet = openpyxl.load_workbook(output)["Summary"]
    rows = list(sheet.values)
    facts = {row[0]: row[1] for row in rows}
    assert [facts[word] for word in ("ok", "warning", "fail", "error", "all")] == [1, 0, 1, 1, 3]
    assert __version__ in facts["Calculated by"]
    assert "makers" in facts["Catalogue"]
    shortest = [row for row in rows if isinstance(row[0], float)]
    assert shortest[0] == (pytest.approx(1e9 / 6e4), 4, "=c", "6208", "fail")
    assert all(cell.data_type != "f" for row in sheet for cell in row)
    assert [row[0] for row in values(output)] == ["Tag", "a", "b", "=c"]


def test_other_columns_pass_through(bulk, tmp_path, output):
    cells = [dt.datetime(2024, 2, 3), 7, dt.time(8, 30), True, " a<b & c ", "#N/A", "-x", None, 0.1, "a\nb"]
    book = openpyxl.Workbook()
    book.active.append(["Note", "Note", "Bearing", "Fr", "n"])
    for cell in cells:
        book.active.append([cell, "x", 6208, 3200, 650])
    book.save(tmp_path / "list.xlsx")
    assert bulk(tmp_path / "list.xlsx", "-o", output).status == 0
    assert [row[:3] for row in values(output)] == [
        ("Note", "Note", "Bearing"),
        *((c, "x", 6208) for c in cells),
    ]


def test_control_characters_do_not_break_the_workbook(bulk, listed, output):
    bulk(listed("Tag,Bearing,Fr,n", "a\x01b _x0041_,6208,3200,650"), "-o", output)
    assert bulk(output).rows[0]["Tag"] == "a\x01b _x0041_"


def test_past_the_row_limit_csv_is_offered(bulk, listed, output, monkeypatch):
    monkeypatch.setattr(xlsx_output, "MOST_ROWS", 3)
    run = bulk(listed("Bearing,Fr,n", *["6208,3200,650"] * 3), "-o", output)
    assert (run.status, output.exists()) == (2, False)
    assert "-o results.csv" in run.err
    assert bulk(listed("Bearing,Fr,n", *["6208,3200,650"] * 2), "-o", output).status == 0


def assert_agrees_with_recalc(path):
    report = recalculate(path, None)
    assert report.formulas
    assert [*report.changed, *report.kept, *report.errors] == []


def test_formulas_store_the_plain_results_and_agree_with_recalc(bulk, listed, output):
    plain = output.with_name("plain.xlsx")
    bulk(listed(*AWKWARD), "-o", plain)
    bulk(listed(*AWKWARD), "-o", output, "--formulas")
    assert [row[12:] for row in values(output)] == [row[12:] for row in values(plain)]
    assert [row[-3] for row in values(output)[1:]] == ["warning"] * 2 + ["ok"] * 2 + ["error"] * 2
    assert_agrees_with_recalc(output)
    assert [row["L10h_h"] for row in bulk(output).rows] == [row["L10h_h"] for row in bulk(plain).rows]


def test_formulas_are_live_in_calc(bulk, listed, output, calc):
    bulk(listed(*AWKWARD), "-o", output, "--formulas")
    stored = values(output)
    with calc.open(output) as book:
        book.calculate_all()
        for fresh, row in zip(book.rows("Results!M2:AB7"), stored[1:], strict=True):
            assert list(fresh) == pytest.approx(["" if cell is None else cell for cell in row[12:]])
        assert book["Results!A2"] == "=1+1"
        book["Results!E4"] = 10
        assert book["Results!N4"] == pytest.approx(2**10 * 1e6 / (60 * 300))


def test_formulas_name_an_installed_catalogue(bulk, listed, catalog, output):
    store.install(load_catalog(catalog))
    path = listed("Bearing,Maker,Fr,n,Shaft fit", "6208,,3000,1000,k5", "6208,Bolt,3000,1000,k5")
    bulk(path, "-o", output, "--formulas", "--catalog", "makers", "--maker", "Acme")
    assert [row[6] for row in values(output)[1:]] == pytest.approx([1e9 / 6e4, 1.331e9 / 6e4])
    assert_agrees_with_recalc(output)


def test_formulas_take_a_catalogue_file_along(bulk, project, shared, output):
    files = [shared / "catalogs" / f"{name}.csv" for name in ("tapered_roller", "spherical_roller")]
    arguments = [project / "workbooks" / "sample_register.csv", "--maker", "NSK", "--catalog", *files]
    plain = [float(row["L10h_h"]) if row["L10h_h"] else None for row in bulk(*arguments).rows]
    bulk(*arguments, "-o", output, "--formulas")
    assert sum(map(bool, plain)) > 15
    assert [row[14] for row in values(output)[1:]] == plain
    assert openpyxl.load_workbook(output)["Catalogue"].max_row < 100
    assert_agrees_with_recalc(output)


@given(st.lists(st.floats(allow_nan=False, allow_infinity=False)))
def test_numbers_are_written_exactly(numbers):
    assert list(map(float, numerals(numbers))) == numbers
