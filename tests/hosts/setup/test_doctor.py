"""Break each link in turn: doctor names that one, and only that one."""

import sys
from importlib import metadata
from pathlib import Path
from types import SimpleNamespace

import pytest

from bearing_xl.hosts.excel import diagnosis, install, probe, server
from bearing_xl.hosts.findings import State
from bearing_xl.hosts.setup import doctor
from tests.hosts.excel.com import xlwings_server

USER = r"Software\Microsoft\Office\16.0"
POLICY = r"Software\Policies\Microsoft\Office\16.0"


@pytest.fixture
def installed(windows):
    install.install()
    return windows


def the_broken_link():
    [finding] = [finding for finding in diagnosis.diagnose() if finding.state is State.BROKEN]
    assert finding.mend
    return str(finding)


@pytest.mark.usefixtures("installed")
def test_a_sound_installation_passes(command):
    status, output = command("doctor")
    assert status == 0
    assert "Calculation: BRG_L10H(29100, 3200, 650) = 19283 h" in output
    assert "COM server: BRG_L10H(29100, 3200, 650) = 19283 h" in output


@pytest.mark.usefixtures("windows")
def test_a_broken_link_gives_status_1_and_says_how_to_mend_it(command):
    status, output = command("doctor")
    assert status == 1
    assert "What to do: close Excel, and run the installer again" in output


def test_missing_interpreter(installed):
    installed.interpreter.unlink()
    assert "pythonw.exe is missing" in the_broken_link()


def test_interpreter_outside_the_code_page(installed):
    installed.interpreter = installed.interpreter.rename(installed.interpreter.with_name("轴承Łw.exe"))
    install.install()
    assert "--home" in the_broken_link()


@pytest.mark.parametrize("which", [0, 1])
def test_dll_of_another_version(installed, which):
    dll = installed.dlls[which]
    dll.rename(dll.with_name(dll.name[:10] + "0.30.0.dll"))
    assert dll.name in the_broken_link()


@pytest.mark.usefixtures("installed")
def test_missing_pywin32(monkeypatch):
    monkeypatch.setitem(sys.modules, "pythoncom", None)
    assert "pywin32" in the_broken_link()


@pytest.mark.usefixtures("installed")
def test_server_that_answers_wrongly(monkeypatch):
    monkeypatch.setattr(diagnosis, "call_through_com", lambda *_: "#2015")
    assert "excel.log" in the_broken_link()


def test_addin_of_another_python(installed):
    install.build(installed.addin.parent, r"C:\Old\pythonw.exe")
    assert "another Python" in the_broken_link()


def test_addin_marked_as_a_download(installed):
    Path(f"{installed.addin}:Zone.Identifier").write_text("[ZoneTransfer]\nZoneId=3\n")
    assert "download" in the_broken_link()


@pytest.mark.parametrize(
    ("key", "values", "advice"),
    [
        (rf"{POLICY}\Common", {"vbaoff": 1}, "ask IT"),
        (rf"{USER}\Excel\Security", {"requireaddinsig": 1}, "Trust Center"),
        (rf"{USER}\Excel\Security\Trusted Locations", {"alllocationsdisabled": 1}, "Trusted Locations"),
        (
            rf"{USER}\Excel\Resiliency\DisabledItems",
            {"1a2b": b"\x01\0\0\0" + r"c:\xlstart\Bearing_XL.xlam".encode("utf-16-le")},
            "Disabled Items",
        ),
    ],
)
def test_excels_settings(installed, key, values, advice):
    installed.registry[key] = values
    assert advice in the_broken_link()


def test_a_policy_that_allows_beats_a_users_setting_that_blocks(installed):
    installed.registry[rf"{USER}\Excel\Security"] = {"requireaddinsig": 1}
    installed.registry[rf"{POLICY}\Excel\Security"] = {"requireaddinsig": 0}
    assert {finding.state for finding in diagnosis.diagnose()} == {State.OK}


def test_missing_and_mismatched_packages(monkeypatch):
    needed = ["numpy>=2.0", "xlwings==0.1.0", "absent-package>=1", "also-absent; extra == 'test'"]
    monkeypatch.setattr(metadata, "requires", lambda _name: needed)
    expected = f"xlwings is {metadata.version('xlwings')}, not 0.1.0; absent-package is missing"
    assert (doctor.packages().state, doctor.packages().detail) == (State.BROKEN, expected)


def test_a_calculation_that_cannot_run_is_a_finding(monkeypatch):
    monkeypatch.setattr(doctor, "NAME", "BRG_UNKNOWN")
    assert doctor.calculation().state is State.BROKEN


def test_a_host_that_cannot_be_imported_is_a_finding(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "bearing_xl.hosts.excel.diagnosis", None)
    status, output = command("doctor")
    assert status == 1
    assert "Excel: could not be checked" in output
    assert "LibreOffice" in output


class ComError(Exception):
    pass


def use_com(monkeypatch, program, create_instance):
    constants = dict.fromkeys(["CLSCTX_LOCAL_SERVER", "IID_IDispatch", "DISPATCH_METHOD"], 1)
    pythoncom = SimpleNamespace(com_error=ComError, CoCreateInstance=create_instance, **constants)
    pythoncom.CoInitialize = pythoncom.CoUninitialize = lambda: None
    monkeypatch.setitem(sys.modules, "pythoncom", pythoncom)
    monkeypatch.setattr(server, "ARGUMENTS", ("-c", program))


def not_registered(*_arguments):
    raise ComError("Class not registered")


def test_the_probe_calls_the_udf_as_the_bridge_does(monkeypatch):
    python = xlwings_server()
    dispatch = SimpleNamespace(
        GetIDsOfNames=lambda name: getattr(python, name),
        Invoke=lambda method, _locale, _flags, _wanted, *arguments: method(*arguments),
    )
    use_com(monkeypatch, "import time; time.sleep(60)", lambda *_: dispatch)
    assert probe.call_through_com(Path(sys.executable), "BRG_L10", (2.0, 1.0)) == 8.0


@pytest.mark.parametrize(
    ("program", "patience", "reason"),
    [("raise SystemExit(3)", 60, "ended with status 3"), ("import time; time.sleep(60)", 0, "no answer")],
)
def test_the_probe_tells_a_server_that_ends_from_one_that_hangs(monkeypatch, program, patience, reason):
    use_com(monkeypatch, program, not_registered)
    monkeypatch.setattr(probe, "PATIENCE_SECONDS", patience)
    with pytest.raises(ConnectionError, match=reason):
        probe.call_through_com(Path(sys.executable), "BRG_L10", (2.0, 1.0))


@pytest.mark.parametrize(
    ("key", "values", "said"),
    [
        (
            r"Software\Policies\Microsoft\Windows Defender\Policy Manager",
            {"asrrules": "d4f940ab-401b-4efc-aadc-ad5f3c50688a=2|92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B=1"},
            "92E97FA1",
        ),
        (r"System\CurrentControlSet\Control\CI\Policy", {"verifiedandreputablepolicystate": 1}, "Smart App"),
        (rf"{POLICY}\Common\Security\Trusted Locations", {"allow user locations": 0}, "trusted locations"),
        (
            r"Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules",
            {"d4f940ab-401b-4efc-aadc-ad5f3c50688a": "1"},
            "D4F940AB",
        ),
    ],
)
def test_a_company_rule_is_named_for_it(installed, command, key, values, said):
    installed.registry[key] = values
    status, printed = command("doctor")
    assert (status, said in printed, "ask IT" in printed) == (1, True, True)
