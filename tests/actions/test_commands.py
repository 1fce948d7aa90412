"""Each command, against a host that answers from a script."""

import re
import shutil

import openpyxl
import pytest

from bearing_xl.actions.running import sentence
from bearing_xl.catalog import store
from bearing_xl.declare.api import BearingError
from bearing_xl.hosts.commands import converse


@pytest.fixture
def press(tmp_path):
    def run(key, rows=(), cell="A1", table="A1:A1", **answers):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        request, steps = [key], {}
        while True:
            (verb, text, *_), *data = converse(*request)
            steps[verb] = data if verb == "sheet" else text
            request = ["", answers.get(verb, "")]
            if verb == "snapshot":
                book.save(f"{text}.xlsx")
                request = ["", f"{text}.xlsx", "Pumps.xlsx", "Sheet", cell, table]
            elif verb == "workbook":
                steps[verb] = openpyxl.load_workbook(shutil.copy(text, tmp_path), data_only=True)
            elif verb == "done":
                return steps

    return run


def test_a_function_replaces_a_cell_only_when_the_user_agrees():
    for answer, verbs in (("", ["cell", "confirm", "done"]), ("yes", ["cell", "confirm", "enter", "done"])):
        request, seen = ["cell.insert:BRG_L10H"], []
        while "done" not in seen:
            verb = converse(*request)[0][0]
            seen += [verb] * (verb != "progress")
            request = ["", {"cell": "filled"}.get(verb, answer)]
        assert seen == verbs


def test_a_cell_is_explained_with_its_own_arguments_inside_out(press):
    steps = press("cell.explain", [[3.2, "=2*BRG_L10H(29100,BRG_PR(A1*1000,0),650)"]], "B1")
    assert [row[1] for row in steps["sheet"] if row[0] == "function"] == ["BRG_PR", "BRG_L10H"]
    assert [row[2] for row in steps["sheet"] if row[0] == "result"] == pytest.approx([3_200, 19_282.55])
    assert press("cell.explain", [[1]])["done"].startswith("A1 has no BRG_ function")


def test_only_the_table_at_the_cursor_is_checked(press):
    rows = [
        ["Bearing", "Fr", "n"],
        [6204, 1, 1],
        [],
        ["x", None, "Bearing", "Fr [kN]", "n"],
        ["y", None, 6208, 3.2, 650],
    ]
    results = press("books.check_list", rows, "C4", "C4:E5")["workbook"]
    (row,) = results["Results"].iter_rows(min_row=2, values_only=True)
    assert 18_692 in [round(cell) for cell in row if isinstance(cell, float)]
    assert "Pumps.xlsx" in results["Summary"]["B3"].value


def test_a_stores_list_is_joined_to_the_motors_at_the_cursor(press, tmp_path):
    (tmp_path / "stores.csv").write_text("Item,Description,On hand\nS1,Bearing 6316 C3,4\n")
    rows = [["Tag", "RPM", "Bearing"], ["M1", 1_480, "6316/C3"]]
    results = press("books.check_with_stores", rows, "A1", "A1:C2", file=str(tmp_path / "stores.csv"))
    assert [cell.value for cell in results["workbook"]["Spares"][8][:4]] == ["6316", "C3", 1, 4]


@pytest.mark.parametrize(
    "rows",
    [
        [["Bearing", "Fr (kg)", "n"], [6208, 326, 650]],
        [["Bearing", "Load [kN]", "n"], [6208, 3, 650]],
        [["Bearing", "Fr", "x"], [6208, 3, 650]],
        [["Bearing", "Fr", "Fr", "n"], [6208, 3, 3, 650]],
        [["Bearing", "Fr", "Max axial load", "n"], [6208, 3, 3, 650]],
    ],
)
def test_a_refusal_is_a_sentence_with_a_remedy_that_needs_no_command_line(press, rows):
    said = press("books.check_list", rows, "A1", "A1:D2")["done"]
    assert re.search("head it|rename", said), said
    assert ("--" in said, said[-1], said.count('"') % 2) == (False, ".", 0), said


def test_a_catalogue_is_replaced_only_when_the_user_agrees(press, tmp_path):
    for rating, confirm in ((30, ""), (31, ""), (32, "yes")):
        (tmp_path / "acme.csv").write_text(f"designation,C [kN]\n6208,{rating}\n")
        press("catalogs.add", file=str(tmp_path / "acme.csv"), text="Acme", confirm=confirm)
        assert store.installed("Acme").rows[0].figures["C"] == (32_000 if confirm else 30_000)
    assert press("catalogs.add", file=str(tmp_path / "none.csv"))["done"].endswith("does not exist.")


def test_a_template_opens_as_a_new_workbook_and_a_stray_key_runs_nothing(press):
    assert press("books.from_template:duty_cycle")["workbook"].sheetnames
    assert press("running.Run")["done"].startswith("There is no command")


def test_a_failed_write_names_its_file():
    assert "out.xlsx" in sentence(OSError(28, "No space left on device", "out.xlsx"))
    assert (
        sentence(BearingError("it could mean 1 or 2; write one", flags=", or give --decimal point"))
        == "It could mean 1 or 2; write one."
    )


@pytest.mark.needs_linux
def test_the_manual_needs_no_network(tmp_path):
    from manual import build

    build(tmp_path)
    pages = [page.read_text(encoding="utf-8") for page in tmp_path.rglob("*.html")]
    assert len(pages) > 20
    assert not [
        found for page in pages for found in re.findall(r'<(?:script|link|img)[^>]*="(?:https?:)?//', page)
    ]
    assert "BRG_CHECKLIST" in (tmp_path / "search" / "main.js").read_text(encoding="utf-8")


def test_a_portable_copy_replaces_no_file_unasked(press, tmp_path):
    rows, copy = [[3_200, "=BRG_L10H(29100,A1,650)"]], tmp_path / "copy.xlsx"
    assert (
        "1 have live numbers"
        in press("books.save_portable", rows, **{"save as": str(tmp_path / "copy")})["tell"]
    )
    assert openpyxl.load_workbook(copy, data_only=True).active["B1"].value == pytest.approx(19_282.55)
    copy.write_text("mine")
    assert "confirm" in press("books.save_portable", rows, **{"save as": str(copy)})
    assert copy.read_text() == "mine"
    assert (
        "original" in press("books.save_portable", rows, **{"save as": str(tmp_path / "Pumps.xlsx")})["done"]
    )
