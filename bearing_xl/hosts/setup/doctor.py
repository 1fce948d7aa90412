"""Check each link from Python to the add-ins. A broken link is a finding, never a traceback."""

import platform
import re
import subprocess
import sys
from collections.abc import Iterator
from importlib import import_module, metadata

from bearing_xl import __version__
from bearing_xl.hosts.findings import REINSTALL, Finding
from bearing_xl.hosts.known_answer import ARGUMENTS, NAME, judged

# Imported only when their turn comes, since they need the very packages that may be broken.
_HOSTS = {"Excel": "bearing_xl.hosts.excel.diagnosis", "LibreOffice Calc": "bearing_xl.hosts.calc.install"}
PATIENCE_SECONDS = 120


def diagnose() -> Iterator[Finding]:
    yield Finding.ok("Python", f"{platform.python_version()} at {sys.executable}, bearing-xl {__version__}")
    yield packages()
    yield calculation()
    for program, module in _HOSTS.items():
        try:
            yield from import_module(module).diagnose()
        except Exception as error:
            yield Finding.broken(program, f"could not be checked: {error}", REINSTALL)


def packages() -> Finding:
    try:
        requirements = metadata.requires("bearing-xl") or []
    except metadata.PackageNotFoundError:
        return Finding.skipped(
            "Packages", "bearing-xl runs from its source folder, which lists none to check"
        )
    # Those with a marker are extras, for the tests.
    needed = [requirement for requirement in requirements if ";" not in requirement]
    if faults := [fault for requirement in needed if (fault := _fault(requirement))]:
        return Finding.broken("Packages", "; ".join(faults), REINSTALL)
    return Finding.ok("Packages", f"all {len(needed)} are installed")


def _fault(requirement: str) -> str:
    name = re.split(r"[^\w.-]", requirement, maxsplit=1)[0]
    pinned = requirement.partition("==")[2].strip()
    try:
        installed = metadata.version(name)
    except metadata.PackageNotFoundError:
        return f"{name} is missing"
    return f"{name} is {installed}, not {pinned}" if pinned and installed != pinned else ""


def calculation() -> Finding:
    """In a new, isolated Python, as the add-ins start it: it sees neither PYTHONPATH nor `pip --user`."""
    link = "Calculation"
    program = f"from bearing_xl.cells import call; print(call({NAME!r}, {list(ARGUMENTS)}).rows[0][0])"
    try:
        run = subprocess.run(
            [sys.executable, "-I", "-X", "utf8", "-c", program],
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=PATIENCE_SECONDS,
        )
        return judged(link, float(run.stdout), REINSTALL)
    except subprocess.TimeoutExpired:
        return Finding.broken(link, f"no answer in {PATIENCE_SECONDS} s", REINSTALL)
    except ValueError:
        last_words = (run.stdout + run.stderr).strip().rpartition("\n")[2]
        return Finding.broken(link, last_words or f"Python ended with status {run.returncode}", REINSTALL)
