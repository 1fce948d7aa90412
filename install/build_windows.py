"""Build bearing-xl-setup.exe, with its own Python and every package: python install/build_windows.py DIR

It needs a network and Python 3.11 or later, on Debian or Ubuntu, and fetches its other tools. NSIS's own
build for Windows cannot make a 64-bit installer.
"""

import argparse
import asyncio
import json
import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
import venv
from importlib import import_module, metadata
from importlib.util import find_spec
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
SETUP = "bearing-xl-setup.exe"
PYTHON = "3.11"
MOST_MEGABYTES = 60
ONLY_DEBIAN = "The installer is built on Debian or Ubuntu, whose NSIS can make a 64-bit one."
# pip judges markers for the system that it runs on, so it misses these elsewhere.
WINDOWS_ONLY = ["pywin32", "colorama", "tzdata"]
LIBRARIES = (
    "ffi*.dll",
    "libbz2.dll",
    "libcrypto*.dll",
    "libexpat.dll",
    "liblzma.dll",
    "libssl*.dll",
    "sqlite3.dll",
)
UNUSED = (
    *("Lib/test", "Lib/idlelib", "Lib/tkinter", "Lib/turtledemo", "Lib/ensurepip", "Lib/lib2to3", "Lib/venv"),
    *("DLLs/_test*", "DLLs/_tkinter*", "**/*.pdb", "**/__pycache__", "**/*.chm", "**/*.pyi", "**/*.lib"),
    *(f"Lib/site-packages/{each}" for each in ("bin", "pythonwin", "pandas/tests", "numpy/**/tests")),
    # xlwings' PRO parts are under a commercial licence, and we use none of them.
    *("Lib/site-packages/xlwings/pro", "Lib/site-packages/xlwings/xlwingslib*"),
)


def run(*command: str | Path) -> None:
    if subprocess.run(command, check=False).returncode:
        raise SystemExit(f"This failed: {' '.join(map(str, command))}")


def conda_packages(spec: str, folder: Path) -> None:
    rattler = import_module("rattler")

    async def fetch() -> None:
        records = await rattler.solve(["conda-forge"], [spec], platforms=["win-64", "noarch"])
        await rattler.install(records, folder, platform=rattler.Subdir("win-64"), show_progress=False)

    asyncio.run(fetch())


def makensis() -> Path:
    if not shutil.which("makensis") and shutil.which("apt-get"):
        apt = [*["sudo"] * bool(os.geteuid()), "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"]
        run(*apt, "update")
        run(*apt, "install", "-y", "--no-install-recommends", "nsis")
    if found := shutil.which("makensis"):
        return Path(found)
    raise SystemExit(ONLY_DEBIAN)


def stage_python(source: Path, python: Path) -> None:
    """Windows 10 has the universal C runtime itself."""
    shutil.copytree(source / "Lib", python / "Lib", ignore=shutil.ignore_patterns("site-packages"))
    shutil.copytree(source / "DLLs", python / "DLLs")
    programs = [*source.glob("python*.exe"), *source.glob("python*.dll"), source / "zlib.dll"]
    runtime = [*source.glob("vcruntime140*.dll"), source / "msvcp140.dll"]
    for path in [
        *programs,
        *runtime,
        *(p for each in LIBRARIES for p in (source / "Library/bin").glob(each)),
    ]:
        shutil.copy(path, python)


def stage_packages(python: Path) -> None:
    needed = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"][
        "dependencies"
    ]
    packages = python / "Lib" / "site-packages"
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--target", str(packages)]
    for_windows = ["--platform", "win_amd64", "--python-version", PYTHON, "--only-binary=:all:"]
    run(*pip, *for_windows, *WINDOWS_ONLY, *needed)
    run(*pip, "--no-deps", "--upgrade", PROJECT)
    # It names the folder in which it was built.
    next(packages.glob("bearing_xl-*/direct_url.json")).unlink()
    for dll in packages.glob("xlwings*.dll"):
        dll.rename(python / dll.name)


def prune(python: Path) -> None:
    for pattern in UNUSED:
        for path in list(python.glob(pattern)):
            shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink(missing_ok=True)


def stage_licenses(conda: Path, packages: Path, nsis: Path, folder: Path) -> None:
    """Each part's own notices, and a list of all with their licences."""
    lines = []
    for record in sorted((conda / "conda-meta").glob("*.json")):
        about = json.loads(record.read_text(encoding="utf-8"))
        notices = Path(about["extracted_package_dir"], "info", "licenses")
        if about["name"] not in ("tk", "pip", "setuptools", "wheel", "packaging", "ucrt", "ca-certificates"):
            lines.append(f"{about['name']} {about['version']}: {about.get('license')}")
            if notices.is_dir():
                shutil.copytree(notices, folder / about["name"])
    # The manual's pages hold MkDocs' theme and scripts.
    for package in [*metadata.distributions(path=[str(packages)]), metadata.distribution("mkdocs")]:
        about = package.metadata
        stated = [each.rpartition(":: ")[2] for each in about.get_all("Classifier", []) if "License" in each]
        named = (
            about.get_all("License-Expression") or stated or about.get_all("License") or ["see its folder"]
        )
        lines.append(f"{package.name} {package.version}: {named[0].splitlines()[0]}")
        (folder / package.name).mkdir(parents=True, exist_ok=True)
        (folder / package.name / "METADATA.txt").write_text(
            package.read_text("METADATA") or "", encoding="utf-8"
        )
        for number, file in enumerate(package.files or ()):
            if file.name.upper().startswith(("LICEN", "COPYING", "NOTICE")) and file.suffix != ".py":
                shutil.copy(str(file.locate()), folder / package.name / f"{number}-{file.name}")
    notice = next(
        filter(Path.is_file, [Path("/usr/share/doc/nsis-common/copyright"), nsis.with_name("COPYING")]), None
    )
    lines.append("NSIS, the installer: zlib/libpng; its LZMA module: Common Public License 1.0")
    if notice:
        shutil.copy(notice, folder / "NSIS.txt")
    (folder / "bearing-xl.txt").write_text(
        "bearing-xl comes with:\n\n" + "\n".join(lines) + "\n", encoding="utf-8"
    )


def template_files() -> list[Path]:
    return sorted(path for path in (PROJECT / "workbooks").iterdir() if path.suffix in (".xlsx", ".csv"))


def stage_templates(stage: Path) -> None:
    install, remove = [], []
    for path in template_files():
        target = f'"$INSTDIR\\templates\\{path.name}"'
        # One that is no longer read-only has been made the user's own.
        is_ours = f"${{GetFileAttributes}} {target} READONLY $0\n${{If}} $0 == 1\n"
        delete = f"{is_ours}SetFileAttributes {target} NORMAL\nDelete {target}\n${{EndIf}}\n"
        remove.append(delete)
        write = f'File "{path}"\nSetFileAttributes {target} READONLY\n'
        install.append(f"{delete}${{IfNot}} ${{FileExists}} {target}\n{write}${{EndIf}}\n")
    (stage / "install_templates.nsh").write_text("".join(install), encoding="utf-8")
    (stage / "remove_templates.nsh").write_text("".join(remove), encoding="utf-8")


def build(target: Path, stage: Path, compressor: str) -> None:
    program, nsis = stage / "program", makensis()
    conda_packages(f"python={PYTHON}", stage / "conda")
    stage_python(stage / "conda", program / "python")
    stage_packages(program / "python")
    stage_licenses(stage / "conda", program / "python/Lib/site-packages", nsis, program / "licenses")
    prune(program / "python")
    stage_templates(stage)
    # With room for the modules that Python compiles as it runs.
    needed = round(1.2 * sum(path.stat().st_size for path in program.rglob("*")) / 2**20)
    version = import_module("bearing_xl").__version__
    settings = {
        "STAGE": stage,
        "VERSION": version,
        "OUTPUT": stage / SETUP,
        "COMPRESSOR": compressor,
        "NEEDED_MB": needed,
    }
    run(
        nsis,
        "-V2",
        "-INPUTCHARSET",
        "UTF8",
        *(f"-D{k}={v}" for k, v in settings.items()),
        PROJECT / "install/setup.nsi",
    )
    megabytes = (stage / SETUP).stat().st_size / 1e6
    if compressor == "lzma" and megabytes > MOST_MEGABYTES:
        raise SystemExit(f"The installer has {megabytes:.0f} MB, and the limit is {MOST_MEGABYTES}.")
    shutil.move(stage / SETUP, target)


def run_with_tools(script: str) -> None:
    """Returns if this Python has all that a build needs. Else `script` is run by one that has, to its end."""
    if sys.platform != "linux":
        raise SystemExit(ONLY_DEBIAN)
    if all(map(find_spec, ("rattler", "mkdocs", "numpy", "formualizer", "platformdirs"))):
        sys.path.insert(0, str(PROJECT))
        return
    with tempfile.TemporaryDirectory() as scratch:
        venv.create(scratch, with_pip=True)
        python = Path(scratch, "bin/python")
        run(python, "-m", "pip", "install", "--quiet", "py-rattler>=0.28,<0.29", "mkdocs>=1.6,<2", PROJECT)
        raise SystemExit(subprocess.run([python, script, *sys.argv[1:]], check=False).returncode)


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the Windows installer.")
    parser.add_argument("folder", metavar="DIR", type=Path, help="made if it does not exist")
    parser.add_argument("--fast", action="store_true", help="pack it quickly and larger, for a test")
    parser.add_argument("--force", action="store_true", help=f"replace {SETUP}")
    options = parser.parse_args()
    target = options.folder.resolve() / SETUP
    if target.exists() and not options.force:
        raise SystemExit(f"{target} already exists; add --force to replace it.")
    target.parent.mkdir(parents=True, exist_ok=True)
    run_with_tools(__file__)
    with tempfile.TemporaryDirectory() as scratch:
        build(target, Path(scratch), "zlib" if options.fast else "lzma")
    print(f"{target}: {target.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
