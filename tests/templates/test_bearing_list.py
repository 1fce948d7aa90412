import csv
import io
import shutil

import openpyxl
import pytest
from openpyxl.utils import range_boundaries

from bearing_xl import portable_copy
from bearing_xl.cli.main import main
from bearing_xl.lists.csv_output import write_csv
from bearing_xl.lists.register import Register
from bearing_xl.reading import ReadOptions
from bearing_xl.verdict.checking import check
from bearing_xl.workbook import recalculate
from tests.templates.trying import FAIL, NO_VERDICT, PASS, WORKBOOKS, in_us_units, places, tried, typing

PATH = WORKBOOKS / "bearing_list.xlsx"


def listing(**columns):
    """These columns, and all other inputs cleared."""
    names = "tag designation Fr Fa n load_factor hours nu40 temperature C C0 f0 cleanliness"
    return {f"row_{name}": columns.get(name, []) for name in names.split()}


def test_rows_are_those_of_the_python_api_and_one_short_life_fails_the_list(trial):
    duty = {"designation": ["6208", "32206"], "Fr": [3_200, 9_000], "n": [650, 900], "hours": [9_000, 50_000]}
    cells = trial("bearing_list", **listing(**duty, Fa=[None, 1_000]))
    assert cells["row_basic_life"][:2] == pytest.approx(list(check(**duty, Fa=[0, 1_000]).L10h))
    assert cells["row_status"][:3] == ["ok", "fail", ""]
    assert cells["verdict"] == FAIL


def test_a_row_with_a_blank_load_is_an_error_that_spoils_no_other():
    cells = tried("bearing_list", **listing(designation=["6208", "6208"], Fr=[None, 3_200], n=[650, 650]))
    assert cells["row_basic_life"][0] == ""
    assert "Fr" in cells["row_message"][0]
    assert cells["row_status"][:2] == ["error", "ok"]
    assert cells["verdict"] == NO_VERDICT


def test_an_empty_list_does_not_pass():
    assert tried("bearing_list", **listing())["verdict"] == NO_VERDICT


@pytest.mark.parametrize("system", ["SI", "US"])
def test_bulk_and_the_button_read_it_in_its_units(system, tmp_path, capsys):
    book = openpyxl.load_workbook(PATH)
    for (title, row, column), unit in typing(places(book), in_us_units(PATH) if system == "US" else {}):
        book[title].cell(row, column).value = unit
    book.save(tmp_path / "typed.xlsx")
    report = recalculate(tmp_path / "typed.xlsx", tmp_path / "list.xlsx")
    lives = [report.values["List"][row, column] for _, row, column in places(book)["row_basic_life"][:6]]
    main(["bulk", str(tmp_path / "list.xlsx"), "--quiet"])
    printed = capsys.readouterr()
    assert [float(row["L10h_h"]) for row in csv.DictReader(io.StringIO(printed.out))] == pytest.approx(
        lives
    ), printed.err
    left, top, right, bottom = range_boundaries(book["List"].tables["Bearings"].ref)
    register = Register(
        tmp_path / "list.xlsx", ReadOptions("List", area=(top - 1, left - 1, bottom - 1, right - 1)), None
    )
    written = io.StringIO()
    write_csv(register, register.blocks(), written)
    assert written.getvalue().split() == printed.out.split()


@pytest.mark.parametrize("is_copy", [False, True], ids=["original", "portable copy"])
def test_an_inserted_row_is_judged_or_there_is_no_verdict(is_copy, calc, bare_calc, tmp_path):
    portable_copy(PATH, tmp_path / "copy.xlsx") if is_copy else shutil.copy(PATH, tmp_path / "copy.xlsx")
    named = places(openpyxl.load_workbook(PATH))
    verdict, row = "List!A{1}".format(*named["verdict"][0]), named["row_tag"][2][1]
    with (bare_calc if is_copy else calc).open(tmp_path / "copy.xlsx") as book:
        book.insert_row(f"List!A{row}")
        for column, value in zip("BCE", ("6309", 30_000.0, 1_480.0), strict=True):
            book[f"List!{column}{row}"] = value
        assert book[verdict] == NO_VERDICT
        book.edit("paste", f"List!A{row - 1}:AZ{row - 1}", f"A{row}", False)
        assert book[verdict] == PASS
        book[f"List!C{row}"] = 30_000.0
        assert book[verdict] == FAIL
        book[f"List!B{row + 25}"] = "6309"
        assert book[verdict] == NO_VERDICT
