"""Real LibreOffice Calc with our add-in, for tests (the `calc` fixture) and benchmarks (`with Calc()`).

    with calc.open(path) as book:          # or calc.new()
        book["Inputs!B2"] = "3.2 kN"       # None clears, "=..." is a formula, "{=...}" an array formula
        book.calculate_all()               # Calc keeps a file's stored values until this is called
        book["Inputs!B9"]                  # float, str ("" if blank) or CellError
        book.rows("Inputs!A1:C9"), book.sheet("Inputs"), book.errors(), book.shown("B9"), book.formula("B9")
        book.save(folder / "copy.xlsx")    # or .ods, .xls, .xlsm, .pdf

Each Calc has a profile and a pipe of its own, so any number can run at once.
"""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import ExitStack, suppress
from pathlib import Path

from openpyxl.utils import get_column_letter

from bearing_xl.declare.errors import CellError
from bearing_xl.hosts.calc import install, package
from bearing_xl.hosts.calc.office import find_office, office_environment

PATIENCE_SECONDS = 600
# Calc's other codes, which it shows as Err:502 and the like, are read as #VALUE!.
ERRORS = {
    503: CellError.NUM,
    521: CellError.NULL,
    524: CellError.REF,
    525: CellError.NAME,
    532: CellError.DIV0,
    32767: CellError.NA,
}


class CalcMissingError(Exception):
    pass


class OfficeGoneError(RuntimeError):
    pass


def usable_office():
    office = find_office()
    if office is None or office.version < package.OLDEST_OFFICE:
        raise CalcMissingError("LibreOffice 25.2 or later is not installed: run `python .ci/libreoffice.py`")
    return office


def unopkg_command(office, home):
    """unopkg for a profile in `home`. It serves only ordinary users, so root lends the folder to nobody."""
    command = [
        "env",
        f"HOME={home}",
        str(office.unopkg),
        f"-env:UserInstallation={(home / 'profile').as_uri()}",
    ]
    if os.geteuid():
        return command
    shutil.chown(home, "nobody")
    return [shutil.which("runuser") or "/usr/sbin/runuser", "-u", "nobody", "--", *command]


def python_with_uno(office):
    bundled = [office.soffice.with_name("python"), office.soffice.parents[1] / "Resources" / "python"]
    return next(path for path in [*bundled, Path("/usr/bin/python3"), Path(sys.executable)] if path.is_file())


class Calc:
    def __init__(self, office=None, *, with_addin=True, extension=None):
        self.office, self.with_addin, self.extension = office or usable_office(), with_addin, extension

    def __enter__(self):
        with ExitStack() as stack:
            home = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="calc-")))
            self.data_home = home / "data"
            addin = Path(shutil.copy(self.extension, home)) if self.extension else install.build(home)
            addin.chmod(0o644)
            adding = [
                *unopkg_command(self.office, home),
                *(["add", str(addin)] if self.with_addin else ["list"]),
            ]
            added = subprocess.run(
                adding,
                cwd=home,
                env=office_environment(),
                capture_output=True,
                text=True,
                timeout=PATIENCE_SECONDS,
            )
            if added.returncode:
                raise RuntimeError(f"unopkg failed: {added.stdout}{added.stderr}")
            self.process = subprocess.Popen(
                [
                    self.office.soffice,
                    f"-env:UserInstallation={(home / 'profile').as_uri()}",
                    f"--accept=pipe,name={home.name};urp;",
                    *("--headless", "--norestore", "--nologo", "--nodefault", "--nolockcheck"),
                ],
                env={
                    **office_environment(),
                    "LC_ALL": "C.UTF-8",
                    "XDG_DATA_HOME": str(self.data_home),
                    "BROWSER": "true",
                },
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                start_new_session=True,
            )
            stack.callback(self._end_office)
            remote = [python_with_uno(self.office), "-I", Path(__file__).with_name("remote.py"), home.name]
            self._remote = subprocess.Popen(remote, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            stack.enter_context(self._remote)
            threading.Thread(target=_end_with, args=(self.process, self._remote), daemon=True).start()
            stack.callback(self.quit)
            self.new().close()
            self._cleanup = stack.pop_all()
        return self

    def __exit__(self, *_):
        self._cleanup.close()

    def quit(self):
        """Close the office as a user would."""
        with suppress(RuntimeError, OSError, subprocess.TimeoutExpired):
            if self.process.poll() is None:
                self.ask("quit")
                self.process.wait(20)

    def _end_office(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def ask(self, *order):
        watchdog = threading.Timer(PATIENCE_SECONDS, self._end_office)
        watchdog.start()
        try:
            print(json.dumps(order), file=self._remote.stdin, flush=True)
            line = self._remote.stdout.readline()
        finally:
            watchdog.cancel()
        if not line:
            raise OfficeGoneError(f"{order[0]}: Calc has gone, with status {self.process.poll()}")
        reply = json.loads(line, object_hook=_read_error)
        if "failure" in reply:
            raise RuntimeError(f"{order[0]}: {reply['failure']}")
        return reply["result"]

    def open(self, path, *, shown=False):
        return Book(self, self.ask("open", Path(path).resolve().as_uri(), not shown))

    def new(self, *, shown=False):
        return Book(self, self.ask("open", "private:factory/scalc", not shown))


def _end_with(office, remote):
    """If the office crashes, its remote would wait minutes for it."""
    if office.wait():
        remote.kill()


def _read_error(found):
    return ERRORS.get(found["code"], CellError.VALUE) if "code" in found else found


class Book:
    def __init__(self, calc, number):
        self._calc = calc
        self._number = number

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def _ask(self, order, *arguments):
        return self._calc.ask(order, self._number, *arguments)

    def _ask_at(self, order, reference, *arguments):
        sheet, _, address = reference.rpartition("!")
        return self._ask(order, sheet.strip("'"), address, *arguments)

    def __setitem__(self, reference, value):
        self._ask_at("set", reference, value)

    def __getitem__(self, reference):
        return self.rows(reference)[0][0]

    def rows(self, reference):
        return self._ask_at("rows", reference)

    def sheet(self, name=""):
        """Every row of a sheet, from A1."""
        return self._ask("rows", name, "")

    def sheet_names(self):
        return self._ask("sheet_names")

    def errors(self):
        """Each cell in error, as {"Sheet!A1": CellError}."""
        return {
            f"{name}!{get_column_letter(column)}{row}": value
            for name in self.sheet_names()
            for row, values in enumerate(self.sheet(name), 1)
            for column, value in enumerate(values, 1)
            if isinstance(value, CellError)
        }

    def insert_row(self, reference):
        self._ask_at("insert_row", reference)

    def edit(self, order, reference, *arguments):
        """One of delete_row, paste, sort and filter, which `remote.py` has."""
        self._ask_at(order, reference, *arguments)

    def formula(self, reference):
        return self._ask_at("formula", reference)

    def shown(self, reference):
        return self._ask_at("shown", reference)

    def goal_seek(self, formula, variable, goal):
        return self._ask_at("goal_seek", formula, variable, goal)

    def press(self, key, cell="A1", *answers):
        """A command of the menu: what it told, and the sheets of each workbook that it opened."""
        return tuple(self._ask("press", cell, "|".join([key, *(answers or [""])])))

    @property
    def data_home(self):
        return self._calc.data_home

    def calculate_all(self):
        self._ask("calculate_all")

    def stop_calculating(self):
        """Switch AutoCalculate off, so that an edit leaves the results stale."""
        self._ask("stop_calculating")

    def save(self, path):
        self._ask("save", Path(path).resolve().as_uri())
        return Path(path)

    def close(self):
        self._ask("close")
