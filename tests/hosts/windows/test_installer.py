"""The installer's life under Wine, in order: build a release, install, use, refuse, upgrade, uninstall."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

from bearing_xl import __version__
from bearing_xl.actions.menu import commands
from bearing_xl.cells import CellError, call
from bearing_xl.hosts.excel.values import to_excel
from bearing_xl.templates.building import template_names
from tests.hosts import conformance
from tests.hosts.calc.driver import Calc
from tests.hosts.excel.harness import CVERR
from tests.hosts.windows.wine import new_prefix

# `WINDOWS_TESTS="tests/core tests/bearings"` runs others in their place.
PORTABLE = os.environ.get(
    "WINDOWS_TESTS", "tests/files tests/reading tests/lists tests/catalog tests/actions"
)
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\bearing-xl"


@pytest.fixture(scope="module")
def machine(project, tmp_path_factory):
    if missing := [each for each in ("wine", "Xvfb", "x86_64-w64-mingw32-gcc") if not shutil.which(each)]:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            f"{missing[0]} is missing: run python .ci/wine.py"
        )
    from install.build_windows import conda_packages

    folder = tmp_path_factory.mktemp("windows")
    subprocess.run([sys.executable, project / "tools" / "release.py", folder, "--fast"], check=True)
    conda_packages("ucrt", folder / "runtime")
    with new_prefix(folder / "prefix", folder / "runtime" / "ucrtbase.dll") as wine:
        local = wine.profile / "AppData" / "Local"
        yield SimpleNamespace(
            wine=wine,
            folder=folder,
            setup=folder / "bearing-xl-setup.exe",
            home=local / "bearing-xl",
            installed=local / "Programs" / "bearing-xl",
            python=local / "Programs" / "bearing-xl" / "program" / "python" / "python.exe",
            addin=wine.profile / "AppData/Roaming/Microsoft/Excel/XLSTART/bearing_xl.xlam",
        )


def with_errors(value):
    if isinstance(value, list):
        return list(map(with_errors, value))
    return {"error": CVERR[value.value]} if isinstance(value, CellError) else value


def through_dll(machine, python, calls, buttons):
    job = machine.folder / "job.json"
    job.write_text(json.dumps({"calls": with_errors(calls), "commands": buttons}), encoding="utf-8")
    client = machine.wine.windows_path(machine.folder / "client.py")
    for script in ("windows/client.py", "excel/interpreter.py"):
        shutil.copy(Path(__file__).parents[1] / script, machine.folder)
    status, said = machine.wine.run(python, "-I", client, machine.wine.windows_path(job))
    assert status == 0, said
    return json.loads(job.with_suffix(".out").read_text(encoding="utf-8"))


def test_the_release_has_every_file_and_their_checksums(machine):
    checked = subprocess.check_output(
        ["sha256sum", "--check", "SHA256SUMS.txt"], cwd=machine.folder, text=True
    )
    assert {line.partition(":")[0] for line in checked.splitlines()} == {
        "bearing-xl-setup.exe",
        f"bearing_xl-{__version__}-py3-none-any.whl",
        "bearing-xl.oxt",
        *(f"bearing-xl-{part}.zip" for part in ("templates", "portable-templates", "manual")),
    }
    for part, ending in (("templates", ".xlsx"), ("portable-templates", " portable.xlsx")):
        with zipfile.ZipFile(machine.folder / f"bearing-xl-{part}.zip") as archive:
            assert {f"{name}{ending}" for name in template_names()} <= set(archive.namelist())
    with zipfile.ZipFile(machine.folder / "bearing-xl-manual.zip") as archive:
        assert b"BRG_L10H" in archive.read("index.html")


def test_the_releases_extension_finds_the_users_own_python(machine, office):
    extension = machine.folder / "bearing-xl.oxt"
    with zipfile.ZipFile(extension) as archive:
        assert not any(sys.prefix.encode() in archive.read(name) for name in archive.namelist())
    with Calc(office, extension=extension) as calc:
        (calc.data_home / "bearing-xl").mkdir(parents=True)
        (calc.data_home / "bearing-xl" / "env").symlink_to(sys.prefix)
        with calc.new() as book:
            book["A1"] = "=BRG_L10(2;1)"
            assert book["A1"] == 8


def test_a_folder_that_cannot_be_renamed_is_copied(machine, project):
    """Here its new name is taken, which Windows refuses as it does a folder that a virus scanner holds."""
    (machine.wine.drive / "new" / "inner").mkdir(parents=True)
    (machine.wine.drive / "new" / "inner" / "file.txt").write_text("whole")
    (machine.wine.drive / "taken").mkdir()
    script = f"""Target amd64-unicode
        OutFile "{machine.folder}/move.exe"
        !include LogicLib.nsh
        !define MOVE_TRIES 2
        !include "{project}/install/move.nsh"
        Section
          !insertmacro MoveFolder "C:\\new" "C:\\taken"
          IfErrors 0 +2
          SetErrorLevel 5
        SectionEnd"""
    subprocess.run(["makensis", "-V1", "-"], input=script, text=True, check=True)
    assert machine.wine.run(machine.folder / "move.exe", "/S")[0] == 0
    assert (machine.wine.drive / "taken" / "inner" / "file.txt").read_text() == "whole"
    assert not (machine.wine.drive / "new").exists()


def test_it_installs_silently_over_a_bootstrap_installation(machine):
    old = machine.home / "env"
    command = machine.home.parent / "Microsoft" / "WindowsApps" / "bearing-xl.exe"
    for path in (
        old / "made-by-bearing-xl-installer",
        machine.home / "catalogs" / "kept.txt",
        command,
        machine.addin,
    ):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(machine.wine.windows_path(old / "Scripts" / "python.exe"))
    assert machine.wine.run(machine.setup, "/S")[0] == 0
    assert (old.exists(), command.exists(), command.with_suffix(".cmd").exists()) == (False, False, True)
    status, said = machine.wine.run(machine.python, "-I", "-m", "bearing_xl", "doctor")
    assert (status, "ok       COM server" in said) == (0, True), said
    assert "DisplayVersion" in machine.wine.run("reg", "query", ENTRY)[1]
    menu = machine.wine.profile / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/bearing-xl"
    assert {path.stem for path in menu.iterdir()} == {"Manual", "Templates", "Diagnose"}
    notices = (machine.installed / "program" / "licenses" / "bearing-xl.txt").read_text(encoding="utf-8")
    assert all(
        re.search(f"(?m)^{name} ", notices) for name in ("python", "numpy", "xlwings", "openssl", "mkdocs")
    )
    assert not (machine.python.parent / "Lib/site-packages/xlwings/pro").exists()


def test_the_conformance_table_and_every_command_pass_through_its_dll(machine, project):
    cases = [case for group in conformance.GROUPS for case in group()]
    book, path = openpyxl.Workbook(), machine.wine.windows_path
    for row in (["Bearing", "Fr", "n", None, "=BRG_L10H(29100,B2,C2)"], [6208, 3200, 650]):
        book.active.append(row)
    book.save(machine.folder / "Лист.xlsx")
    (machine.folder / "own.csv").write_text("designation,C [kN]\n6208,30\n")
    answers = {
        "snapshot": [path(machine.folder / "Лист.xlsx"), "Лист", "Sheet", "E1", "A1:C2"],
        "cell": ["empty"],
        "file": [path(machine.folder / "own.csv")],
        "save as": [path(machine.folder / "portable.xlsx")],
        "text": ["own"],
        "program": ["A client of the DLL"],
    }
    # Of the many functions and templates, one each.
    keys = list({each.key.partition(":")[0]: each.key for each in commands()}.values())
    motors = openpyxl.Workbook()
    for row in (["Motor", "Bearing", "Speed"], ["M1", 6208, 1480]):
        motors.active.append(row)
    motors.save(machine.folder / "motors.xlsx")
    with_stores = {
        "snapshot": [path(machine.folder / "motors.xlsx"), "motors", "Sheet", "A1", "A1:C2"],
        "file": [path(project / "workbooks" / "sample_stores.csv")],
    }
    buttons = dict.fromkeys(keys, answers) | {"books.check_with_stores": answers | with_stores}
    found = through_dll(machine, machine.python, [[c.name, *c.plain_arguments] for c in cases], buttons)
    for case, rows in zip(cases, found["calls"], strict=True):
        expected = to_excel(call(case.name, case.plain_arguments).rows)
        assert rows == [
            [each if isinstance(each, str) else pytest.approx(each, rel=1e-7, abs=1e-7) for each in row]
            for row in expected
        ], str(case)
    pressed = found["commands"]
    assert {key: each["said"] for key, each in pressed.items()} == dict.fromkeys(keys, "")
    assert pressed["cell.explain"]["verbs"] == ["snapshot", "sheet"]
    assert pressed["manual.show"]["verbs"] == ["page"]
    assert any(cell.startswith("6208") for row in pressed["books.check_list"]["sheet"] for cell in row)
    assert pressed["books.verify"]["sheet"][2][0] == "NOT VERIFIED"
    report = pressed["diagnose"]["sheet"]
    assert report[0][0] == "Nothing is broken", report
    assert ["COM server", "ok"] in [row[:2] for row in report]
    # Fifty calls that raise, then fifty in which Python dies: the errors, and the Pythons that were started.
    assert found["failing"] == [[50, 1], [50, 2]]
    assert found["again"] == [[8]]


def test_the_portable_tests_pass_on_its_python(machine, project):
    tools = machine.folder / "tools"
    for_windows = ["--platform", "win_amd64", "--python-version", "3.11", "--only-binary=:all:"]
    packages = [
        "pytest",
        "hypothesis",
        "colorama",
        "pint",
        *["scipy", "pyyaml"] * ("WINDOWS_TESTS" in os.environ),
    ]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--target", tools, *for_windows, *packages], check=True
    )
    folder = machine.wine.windows_path(tools)
    program = f"import sys; sys.path.append(r'{folder}'); import pytest; sys.exit(pytest.main())"
    options = ["-q", "--tb=short", "-p", "no:cacheprovider", "-m", "not needs_linux"]
    status, said = machine.wine.run(
        machine.python, "-B", "-c", program, *options, *PORTABLE.split(), cwd=project
    )
    assert status == 0, said[-6000:]
    print(said[-300:])


def test_while_it_is_in_use_the_old_version_stays(machine):
    stamp = machine.python.stat().st_mtime_ns, machine.python.stat().st_ino
    setup = machine.wine.windows_path(machine.setup)
    holding = f"import subprocess, sys; sys.exit(subprocess.call([r'{setup}', '/S']))"
    assert machine.wine.run(machine.python, "-c", holding)[0] == 3
    log = next(machine.wine.profile.rglob("bearing-xl-setup.log"))
    assert "Close it and try again" in log.read_text(encoding="utf-16")
    assert (machine.python.stat().st_mtime_ns, machine.python.stat().st_ino) == stamp


def test_an_upgrade_and_the_uninstaller_keep_the_users_files(machine):
    stale, own = machine.python.with_name("stale.txt"), machine.installed / "templates" / "pump.xlsx"
    stale.touch()
    own.write_text("mine")
    assert machine.wine.run(machine.setup, "/S")[0] == 0
    assert not stale.exists()
    status, said = machine.wine.run(
        machine.python, "-I", "-m", "bearing_xl", "calc", '=BRG_DATA(6208,"C","own")'
    )
    assert (status, said.strip()) == (0, "30000")
    in_place = f"_?={machine.wine.windows_path(machine.installed)}"
    assert (
        machine.wine.run(shutil.copy(machine.installed / "uninstall.exe", machine.folder), "/S", in_place)[0]
        == 0
    )
    assert [path for path in machine.installed.rglob("*") if path.is_file()] == [own]
    assert (machine.addin.exists(), len(list((machine.home / "catalogs").iterdir()))) == (False, 2)
    assert machine.wine.run("reg", "query", ENTRY)[0] != 0


def test_in_a_folder_with_a_space_and_other_letters(machine):
    # NSIS takes the rest of its command line, unquoted, for the folder.
    assert machine.wine.run(machine.setup, "/S", "/D=C:\\Подшипники", "轴承")[0] == 0
    python = machine.wine.drive / "Подшипники 轴承" / "program" / "python" / "python.exe"
    status, said = machine.wine.run(python, "-I", "-m", "bearing_xl", "doctor")
    assert status == 0, said
    assert through_dll(machine, python, [["BRG_L10", 3, 1]], {})["calls"] == [[[27]]]
