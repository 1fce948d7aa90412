"""Each kind of command of the Bearings menu, dispatched in real Calc as the menu does it."""

import pytest
import xlsxwriter

from bearing_xl.actions.menu import commands
from bearing_xl.cells import CellError
from bearing_xl.workbook import recalculate


@pytest.fixture
def book(calc):
    with calc.new(shown=True) as book:
        for address, value in zip(
            ("A1", "B1", "C1", "A2", "B2", "C2"), ("Bearing", "Fr", "n", 6208, 3200, 650), strict=True
        ):
            book[address] = value
        yield book


def test_the_menu_has_every_command(calc):
    assert calc.ask("menu") == [f"service:bearingxl.Menu?{each.key}" for each in commands()]


def test_insert_and_explain(book):
    assert book.press("cell.insert:BRG_L10H", "A1", "") == ("", [])
    assert book["A1"] == "Bearing"
    book.press("cell.insert:BRG_L10H", "E1")
    assert book.formula("E1") == "=BRG_L10H()"
    book["E1"] = "=BRG_L10H(29100;B2;C2)"
    assert book.press("cell.explain", "E1") == ("", [])
    assert [row[2] for row in book.sheet("Working") if row[0] == "result"] == [pytest.approx(19_282.55)]


def test_a_cell_that_is_formatted_as_text_takes_the_function(calc, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "text.xlsx") as made:
        made.add_worksheet().write_blank("A1", None, made.add_format({"num_format": "@"}))
    with calc.open(tmp_path / "text.xlsx", shown=True) as book:
        book.press("cell.insert:BRG_L10H")
        assert book["A1"] is CellError.VALUE


def test_commands_that_open_a_workbook(book, calc):
    assert book.press("books.check_list", "B2") == ("", [["Results", "Summary"]])
    assert book.press("diagnose") == ("", [["Diagnosis"]])
    assert calc.ask("first_page")[0][0] == "Nothing is broken"
    assert len(book.press("books.from_template:duty_cycle")[1]) == 1
    assert book.press("books.check_list", "G9")[0].startswith("Put the cursor inside a list")


def test_a_catalogue_and_the_manual(book, tmp_path):
    (tmp_path / "acme.csv").write_text("designation,C [kN]\n6208,30\n")
    assert book.press("manual.show") == ("", [])
    assert book.press("catalogs.add", "A1", str(tmp_path / "acme.csv"), "Acme")[0].startswith(
        "Installed Acme"
    )
    book["E1"] = '=BRG_DATA(6208;"C";"Acme")'
    assert book["E1"] == 30_000
    for path in book.data_home.rglob("catalog-acme.json"):
        path.unlink()


def test_a_portable_copy(book, tmp_path):
    book["E1"] = "=BRG_L10H(29100;B2;C2)"
    assert book.press("books.save_portable", "A1", str(tmp_path / "copy.xlsx"))[0].startswith("Saved")
    assert recalculate(tmp_path / "copy.xlsx").values["Sheet1"][1, 5] == pytest.approx(19_282.55)
