"""Install what the tests need, then run ruff, mypy and pytest. Further arguments go to pytest."""

import os
import subprocess
import sys
import venv
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
ENVIRONMENT = PROJECT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
IN_PARALLEL = ("-n", "2", "--dist", "loadfile", "--no-loadscope-reorder")


def passes(*command: str | Path) -> bool:
    print("+", *command[1:], flush=True)
    return subprocess.run(command, cwd=PROJECT, check=False).returncode == 0


def main() -> int:
    # Many tests start a Python of their own, and each would compile the package again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    # apt and pip wait on different things, so they run side by side.
    with subprocess.Popen([sys.executable, PROJECT / ".ci" / "libreoffice.py"]) as libreoffice:
        installed = passes(PYTHON, "-m", "pip", "install", "--quiet", "--editable", ".[test]")
    has_wine = passes(sys.executable, PROJECT / ".ci" / "wine.py")
    # Outside CI, the tests of a program that is missing are skipped.
    if not installed or ((libreoffice.returncode or not has_wine) and os.environ.get("CI")):
        return 1
    results = [
        passes(PYTHON, "-m", "ruff", "check", "."),
        passes(PYTHON, "-m", "ruff", "format", "--check", "."),
        passes(PYTHON, "-m", "mypy"),
        passes(PYTHON, "-m", "pytest", "-q", *IN_PARALLEL, *sys.argv[1:]),
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
