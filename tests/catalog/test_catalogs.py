"""The ratings typed here are made up."""

import csv

import pandas as pd
import pytest

from bearing_xl.catalog.data import data
from bearing_xl.catalog.loading import load_catalog
from bearing_xl.cells import CellError, call
from bearing_xl.declare.api import BearingError
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.selecting import select

OWN = [
    ["Bearing No.", "Maker", "Cr (kN)", "C0r (kN)", "f0", "e", "Y1", "Limiting speed", "type"],
    [6208, "Acme", 30, 18, 14, None, None, 9_000, None],
    ["6208-2RS", "Acme", 31, 18, 14, None, None, 5_000, None],
    [6209, "Acme", 33, 20, None, None, None, 8_000, None],
    [6209, "Bolt", 35, 21, None, None, None, None, None],
    [61808, "Acme", 5, 4.4, None, None, None, None, None],
    [6908, "Acme", 13, 10, None, None, None, None, None],
    ["7210A", "Acme", 40, 30, None, None, None, None, None],
    ["NU208", "Acme", 44, 43, None, None, None, None, None],
    [30208, "Acme", 60, 70, None, 0.38, 1.6, None, None],
    ["HOUSE-17", "Acme", 12, 7, 13, None, None, None, "deep groove"],
    [None] * 9,
]


@pytest.mark.parametrize(
    ("designation", "C"),
    [
        (6208, 30_000),
        ("6208 ZZ C3", 30_000),
        ("6208 LLU", 31_000),
        (6808, 5_000),
        ("61908-2RS1", 13_000),
        (7210, 40_000),
        ("NJ208", 44_000),
        ("NUP 208", 44_000),
        ("house 17", 12_000),
        ("7210A DB", pytest.approx(40_000 * 2**0.7)),
    ],
)
def test_a_range_serves_every_spelling_of_its_bearings(designation, C):
    assert call("BRG_DATA", [designation, "C", OWN]).rows == [[C]]


@pytest.mark.parametrize("designation", [6210, "7210B", "NU208E", "SKF 6208"])
def test_a_bearing_that_is_missing_is_not_estimated(designation):
    assert call("BRG_CHECK", [designation, 3_200, 0, 650, "L10h", OWN]).rows == [[CellError.NA]]


def test_a_figure_that_is_missing_is_not_estimated_either():
    assert call("BRG_DATA", [6908, "f0", OWN]).rows == [[CellError.NA]]
    assert check(6908, 0, 1_100, 650, "P", OWN) == pytest.approx(1.45 * 1_100)


def test_makers_are_never_mixed():
    with pytest.raises(BearingError, match="from Acme and Bolt; choose one maker"):
        data(6209, "C", OWN)
    with pytest.raises(BearingError, match="Acme and Bolt"):
        select(62, 3_000, 0, 650, 100, OWN)
    assert list(data(6209, "C", OWN, ["acme", "Bolt"])) == [33_000, 35_000]
    assert data(6209, "source", OWN, "bolt") == "Bolt, supplied catalogue"


def test_the_ribs_are_those_of_the_bearing_asked_for():
    assert list(check(["NU208", "NJ208"], 5_000, 500, 650, "status", OWN)) == ["error", "ok"]
    assert data("NJ208", "source", OWN).endswith("row NU208")


def test_y1_of_a_single_row_is_its_factor_above_e():
    assert check(30208, 1_000, 2_000, 650, "P", OWN) == pytest.approx(400 + 1.6 * 2_000)


def test_a_sealed_bearing_is_not_given_the_open_ones_speed():
    assert list(check([6208, "6208-2RS"], 3_000, 0, 6_000, "status", OWN)) == ["ok", "fail"]
    assert "estimated limit" in check("6209-2RS", 3_000, 0, 6_000, "message", OWN, maker="Acme")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ([6209, 45, 40, 33, 20], "not above the bore"),
        ([6209, 50, 85, 33, 20], "the designation means 45 mm"),
        ([6209, 45, 85, -33, 20], "C cannot be -33000"),
        ([6209, 45, 85, None, 20], "no dynamic load rating"),
        ([6209, 45, 85, 33_000, 20_000], "impossible at this size"),
        ([6209, 45, 85, 33, 0.02], "impossible beside C"),
        ([6209, 45, 85, "tbd", 20], "not a number"),
        (["XYZ", 45, 85, 33, 20], "add a column with the bearing's type"),
        ([6208, 40, 80, 31, 18], "other figures"),
    ],
)
def test_an_impossible_row_is_reported_and_gives_no_number(row, cause):
    rows = [[6207, 35, 72, 26, 15], [6208, 40, 80, 30, 18], row]
    catalog = load_catalog(pd.DataFrame(rows, columns=["designation", "d", "D", "C [kN]", "C0 [kN]"]))
    assert cause in catalog.problems[-1]
    with pytest.raises(BearingError, match="cannot be used"):
        data(row[0], "C", catalog)
    assert data(6207, "C", catalog) == 26_000


def test_kilonewtons_under_a_bare_header_are_refused():
    reply = call("BRG_DATA", [6208, "C", [["designation", "C"], [6208, 29.1]]])
    assert "does the header give its unit?" in reply.reason(0, 0)


@pytest.fixture(scope="module")
def makers_files(shared):
    return sorted((shared / "catalogs").glob("*.csv"))


@pytest.fixture(scope="module")
def everything(makers_files):
    return load_catalog(makers_files)


@pytest.mark.slow
def test_all_the_makers_files_load_and_give_their_own_figures_back(makers_files, everything):
    assert len(makers_files) == 11
    assert everything.problems == []
    for path in makers_files:
        rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
        found = data([row["designation"] for row in rows], None, everything, [row["maker"] for row in rows])
        for item, columns, scale in [
            ("C", ("Cr_kN", "Ca_kN"), 1_000),
            ("C0", ("C0r_kN", "C0a_kN"), 1_000),
            ("width", ("T_mm", "B_mm"), 1),
            ("outside", ("D_mm",), 1),
            ("Y", ("Y2", "Y"), 1),
        ]:
            if column := next((name for name in columns if name in rows[0]), None):
                expected = [scale * float(row[column] or "nan") for row in rows]
                assert list(found[item]) == pytest.approx(expected, nan_ok=True), (path.name, item)


@pytest.mark.parametrize(("maker", "smallest"), [("SKF", "6206"), ("NSK", "6207")])
def test_hchs_first_size_example(everything, maker, smallest):
    assert select(62, 2_000, 300, 1_600, 10_000, everything, maker=maker)["designation"][0] == smallest


def test_selecting_ribbed_bearings_from_rows_without_ribs(everything):
    table = select("NJ2", 10_000, 0, 1_000, 10_000, everything, bore=60, maker="NSK")
    assert table["designation"] == ["NJ212", "NJ212E"]
