"""Building, installing, removing and checking the Calc add-in."""

import os
import re
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

from bearing_xl.declare.errors import BearingError
from bearing_xl.hosts import known_answer
from bearing_xl.hosts.calc import package
from bearing_xl.hosts.calc.extension.link import Link, WorkerError
from bearing_xl.hosts.calc.office import Office, find_office
from bearing_xl.hosts.findings import Finding

OFFICE = "LibreOffice"
ADDIN = "Calc add-in"
WORKER = "Calc worker"
OLDEST = ".".join(map(str, package.OLDEST_OFFICE))
REINSTALL = "Close LibreOffice and run `bearing-xl install`."
NEEDS_PYTHON = "On Linux, LibreOffice needs its Python support (Debian and Ubuntu: python3-uno)."


def build(folder: Path) -> Path:
    """Write the extension into `folder`, in place of an earlier one. It calls the Python that built it."""
    target = folder / package.FILE_NAME
    package.write(target)
    return target


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _obstacle(office: Office | None) -> Finding | None:
    """Why the add-in cannot be installed here. None of these is a fault: Calc is not needed for Excel."""
    if office is None:
        return Finding.skipped(OFFICE, "not found (a Snap or Flatpak copy cannot be used)")
    if office.version < package.OLDEST_OFFICE:
        return Finding.skipped(
            OFFICE,
            f"{office} is too old: before {OLDEST}, BRG_ formulas in an .xlsx show #NAME?",
            f"To use Calc, install LibreOffice {OLDEST} or later and run `bearing-xl install`.",
        )
    if _is_root():
        return Finding.skipped(
            OFFICE,
            f"{office} takes no personal extensions for root",
            "Run `bearing-xl install` as the user of Calc. For all users: `bearing-xl build-addin DIR`, "
            f"then `unopkg add --shared DIR/{package.FILE_NAME}`.",
        )
    return None


def _complaint(outcome: subprocess.CompletedProcess[str]) -> str:
    return " ".join((outcome.stderr or outcome.stdout).split())[:300]


def _listing(office: Office) -> str | None:
    outcome = office.manage_extensions("list", package.IDENTIFIER)
    return None if outcome.returncode else outcome.stdout


def install() -> list[str]:
    office = find_office()
    if obstacle := _obstacle(office):
        return [f"The Calc add-in was not installed. {OFFICE}: {obstacle.detail}. {obstacle.mend}".strip()]
    assert office
    with tempfile.TemporaryDirectory() as folder:
        outcome = office.manage_extensions("add", "--force", str(build(Path(folder))))
    if outcome.returncode:
        raise BearingError(f"{office} refused the add-in ({_complaint(outcome)}). {REINSTALL} {NEEDS_PYTHON}")
    return [f"Installed the Calc add-in in {office}. Restart LibreOffice if it is open."]


def uninstall() -> list[str]:
    office = find_office()
    if office is None or _is_root() or _listing(office) is None:
        return []
    outcome = office.manage_extensions("remove", package.IDENTIFIER)
    if outcome.returncode:
        raise BearingError(f"{office} kept the add-in ({_complaint(outcome)}). Close it and try again.")
    return [f"Removed the Calc add-in from {office}."]


def _addin_finding(office: Office) -> Finding:
    listing = _listing(office)
    if listing is None:
        return Finding.broken(ADDIN, "not installed", REINSTALL)
    if re.search(r"is registered: (?!yes)", listing):
        return Finding.broken(ADDIN, "installed, but not enabled", f"{REINSTALL} {NEEDS_PYTHON}")
    lines = set(map(str.strip, listing.splitlines()))
    found = [each for each in map(package.version, (False, True)) if f"Version: {each}" in lines]
    if not found:
        return Finding.broken(ADDIN, "installed by another version or another copy of bearing-xl", REINSTALL)
    return Finding.ok(ADDIN, f"installed, version {found[0]}")


def _worker_finding() -> Finding:
    mend = "Run the installer again: it rebuilds bearing-xl's Python environment."
    try:
        with closing(Link(package.worker_command())) as link:
            rows = link.ask([known_answer.NAME, known_answer.ARGUMENTS, [[]]])
    except WorkerError as error:
        return Finding.broken(WORKER, str(error), mend)
    return known_answer.judged(WORKER, rows[0][0], mend)


def diagnose() -> list[Finding]:
    office = find_office()
    if obstacle := _obstacle(office):
        return [obstacle]
    assert office
    try:
        addin = _addin_finding(office)
    except BearingError as error:
        addin = Finding.broken(ADDIN, str(error), REINSTALL)
    return [Finding.ok(OFFICE, f"{office} at {office.soffice}"), addin, _worker_finding()]
