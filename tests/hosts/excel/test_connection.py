"""How the add-in starts Python, and what it does when it cannot."""

import logging
from datetime import datetime, timedelta

import pytest

from bearing_xl.cells import CellError
from bearing_xl.hosts.excel import server
from bearing_xl.hosts.excel.addin import addin_bytes
from tests.hosts.excel.harness import INTERPRETER, Excel, modules_in

COMMAND = f'"{INTERPRETER}" -I -m bearing_xl.hosts.excel.server $(CLSID)'
NOON = datetime(2030, 1, 1, 12)


@pytest.fixture
def excel():
    excel = Excel()
    excel.app.interpreter.freeze(NOON)
    return excel


def life(excel):
    return excel.call("BRG_L10", [2, 1])[0][0]


def test_python_is_started_once_isolated_and_by_its_full_path(excel):
    assert [life(excel), life(excel)] == [8.0, 8.0]
    assert excel.windows.commands == [COMMAND]


@pytest.mark.parametrize("named", [None, r"%LOCALAPPDATA%\bearing-xl\env\Scripts\pythonw.exe"])
def test_an_addin_for_many_users_finds_each_ones_interpreter(named):
    excel = Excel(modules_in(addin_bytes(named)))
    assert life(excel) == 8.0
    assert excel.windows.commands == [COMMAND]


@pytest.mark.parametrize("sheet_name", ["xlwings.conf", "myaddin.conf", "bearing_xl.conf"])
def test_a_workbook_cannot_choose_the_interpreter_or_the_import_path(excel, sheet_name):
    excel.sheet.sheet.vba_set("Name", sheet_name)
    for row, key in enumerate(["INTERPRETER_WIN", "INTERPRETER", "PYTHONPATH", "UDF MODULES"], start=1):
        excel.sheet.set_value(f"A{row}", key)
        excel.sheet.set_value(f"B{row}", r"C:\mail\other.exe")
    assert excel.call_with("BRG_L10", [2.0, 1.0]) == [[8.0]]
    assert excel.windows.commands == [COMMAND]


def test_a_python_that_was_ended_is_started_again_unnoticed(excel):
    life(excel)
    excel.windows.python_runs = False
    assert life(excel) == 8.0
    assert excel.windows.commands == [COMMAND, f"{COMMAND} 1"]
    assert excel.app.interpreter.dialogs == []


def test_a_failed_start_is_tried_and_told_once_then_tried_again_after_a_minute(excel):
    excel.windows.python_starts = False
    assert [life(excel) for _ in range(5)] == [CellError.VALUE] * 5
    assert len(excel.windows.commands) == 1
    [(_, message, *_)] = excel.app.interpreter.dialogs
    assert "bearing-xl doctor" in message
    assert "Python process exited" in message

    excel.windows.python_starts = True
    excel.app.interpreter.freeze(NOON + timedelta(seconds=61))
    assert life(excel) == 8.0


@pytest.mark.parametrize(
    ("error", "pythons"),
    # E_FAIL, which a Python exception gives; out of memory; then a server that is gone, or dies in the call.
    [(0x80004005 - 2**32, 1), (7, 1), (462, 2), (0x800706BE - 2**32, 2), (0x80010108 - 2**32, 2)],
)
def test_fifty_failing_calls_start_at_most_two_pythons(excel, error, pythons):
    excel.windows.failures = [error] * 100
    assert [life(excel) for _ in range(50)] == [CellError.VALUE] * 50
    assert len(excel.windows.commands) == pythons
    assert len(excel.app.interpreter.dialogs) == 1

    excel.windows.failures = []
    excel.app.interpreter.freeze(NOON + timedelta(seconds=61))
    assert life(excel) == 8.0


def test_one_failing_call_costs_the_next_nothing(excel):
    excel.windows.failures = [7]
    assert [life(excel), life(excel)] == [CellError.VALUE, 8.0]


def test_help_says_why_python_cannot_be_reached(excel):
    excel.windows.dll_folder = None
    assert "Could not load xlwings64-" in excel.call("BRG_HELP", [])[0][0]


def test_no_dialog_stops_an_unattended_excel(excel):
    excel.windows.python_starts = False
    excel.app.application.vba_set("DisplayAlerts", False)
    assert life(excel) == CellError.VALUE
    assert excel.app.interpreter.dialogs == []


def test_the_server_logs_why_it_could_not_start(monkeypatch, tmp_path):
    def serve(class_id):
        raise ImportError(f"no pywin32 for {class_id}")

    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path))
    monkeypatch.setattr("xlwings.serve", serve)
    monkeypatch.setattr(logging.getLogger(), "handlers", [])
    assert server.serve("{42}") == 1
    logging.getLogger().handlers[0].close()
    assert "no pywin32 for {42}" in (tmp_path / "bearing-xl/logs/excel.log").read_text("utf-8")
