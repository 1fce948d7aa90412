"""Bearings > Verify in real Calc: it passes, it can fail, and stored values cannot pass it."""

import json
import re
import sys
from datetime import datetime, timedelta

import openpyxl
import pytest

from bearing_xl import __version__
from bearing_xl.cells import functions
from bearing_xl.hosts.calc import package
from bearing_xl.verification import record, recorded
from bearing_xl.verification.workbook import write_verification
from tests.hosts.calc.driver import Calc

VERDICT, REASON = "Record!A3", "Record!B3"
# A worker in which two functions are 0.1 % off, for its cells and for its commands alike.
BROKEN_WORKER = """
import bearing_xl.cells as cells
sound = cells.call
def broken(name, *arguments, **options):
    reply = sound(name, *arguments, **options)
    if name in ("BRG_S0", "BRG_ISO286") and isinstance(reply.rows[0][0], float):
        reply.rows[0][0] *= 1.001
    return reply
cells.call = broken
from bearing_xl.hosts.calc.worker import serve
serve()
"""


def pressed(calc):
    with calc.new(shown=True) as book:
        assert book.press("books.verify")[0] == ""
    return calc.ask("first_page")


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    path = tmp_path_factory.mktemp("verify") / "Verification.xlsx"
    write_verification(path, "LibreOffice Calc")
    return path


def test_it_passes_and_the_record_says_what_was_verified(calc):
    page = pressed(calc)
    lines = {row[0]: row[1:] for row in page}
    assert page[2][0] == "VERIFIED"
    assert lines["Product"][0] == f"bearing-xl {__version__}"
    assert re.match(r"LibreOffice Calc \d\d\.\d", lines["Spreadsheet program"][0])
    assert lines["Limits of 40 k5 and 80 H7"] == ["ISO 286-2", 3, 3]
    assert lines["Every function, with its example typed into the formula"][0] == f"{len(functions())} calls"
    assert "There is none." in lines


def test_a_broken_function_fails_it_and_is_named(office, monkeypatch):
    monkeypatch.setattr(package, "worker_command", lambda: [sys.executable, "-c", BROKEN_WORKER])
    with Calc(office) as calc:
        page = pressed(calc)
    assert page[2][0] == "FAILED"
    differences = [row for row in page if str(row[0]).startswith("BRG_")]
    assert {row[0].partition("(")[0] for row in differences} == {"BRG_S0", "BRG_ISO286"}
    assert [row[2] / row[3] for row in differences] == pytest.approx([1.001] * len(differences))


def test_it_is_not_verified_before_it_is_calculated(calc, fresh):
    assert openpyxl.load_workbook(fresh, data_only=True)["Record"]["A3"].value == "NOT VERIFIED"
    with calc.open(fresh) as book:
        assert book[VERDICT] == "NOT VERIFIED"


def test_with_no_addin_it_is_not_verified_even_if_it_was_saved_as_verified(calc, bare_calc, fresh, tmp_path):
    with calc.open(fresh) as book:
        book.calculate_all()
        saved = book.save(tmp_path / "saved.xlsx")
    assert openpyxl.load_workbook(saved, data_only=True)["Record"]["A3"].value == "VERIFIED"
    with bare_calc.open(saved) as book:
        assert book[VERDICT] == "NOT VERIFIED"
    with bare_calc.open(fresh) as book:
        book.calculate_all()
        assert (book[VERDICT], "add-in is missing" in book[REASON]) == ("NOT VERIFIED", True)


def test_an_old_workbook_is_not_verified_again_under_its_old_versions(calc, tmp_path, monkeypatch):
    class LastWeek(datetime):
        @classmethod
        def now(cls):
            return datetime.now() - timedelta(days=7)

    monkeypatch.setattr(record, "datetime", LastWeek)
    write_verification(tmp_path / "old.xlsx", "LibreOffice Calc")
    with calc.open(tmp_path / "old.xlsx") as book:
        book.calculate_all()
        assert (book[VERDICT], "another day" in book[REASON]) == ("NOT VERIFIED", True)


def test_the_recorded_results_are_of_todays_cases():
    """Run tools/generate.py after a change. That the values hold is the first test's matter."""
    stored, now = json.loads(recorded.FILE.read_text("utf-8")), json.loads(recorded.fresh_text())
    assert list(stored) == list(now)
    assert list(stored[recorded.TEMPLATE]) == list(now[recorded.TEMPLATE])
