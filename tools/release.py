"""Build every file of a release: python tools/release.py DIR

It needs what the installer's build needs: Debian or Ubuntu, Python 3.11 or later, and a network.
"""

import argparse
import hashlib
import shutil
import sys
import tempfile
import zipfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(PROJECT))

from install import build_windows  # noqa: E402

TEMPLATES, PORTABLE = "bearing-xl-templates.zip", "bearing-xl-portable-templates.zip"
MANUAL, CHECKSUMS = "bearing-xl-manual.zip", "SHA256SUMS.txt"


def file_names(version: str) -> list[str]:
    from bearing_xl.hosts.calc.package import FILE_NAME as EXTENSION

    wheel = f"bearing_xl-{version}-py3-none-any.whl"
    return [build_windows.SETUP, wheel, EXTENSION, TEMPLATES, PORTABLE, MANUAL, CHECKSUMS]


def pack(archive: Path, folder: Path) -> None:
    shutil.make_archive(str(archive.with_suffix("")), "zip", folder)


def portable_templates(folder: Path) -> None:
    from bearing_xl.templates.building import build, template_names

    folder.mkdir()
    for name in template_names():
        build(name, folder / f"{name} portable.xlsx", portable=True)


def wheel_and_manual(files: Path, scratch: Path) -> None:
    """The manual's pages are those that the wheel holds."""
    build_windows.run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", files, PROJECT)
    with zipfile.ZipFile(next(files.glob("*.whl"))) as wheel:
        wheel.extractall(scratch / "wheel")
    pack(files / MANUAL, scratch / "wheel" / "bearing_xl" / "manual")


def write_checksums(files: Path) -> None:
    """As `sha256sum --check` reads them."""
    lines = [
        f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in sorted(files.iterdir())
    ]
    (files / CHECKSUMS).write_text("".join(lines), encoding="utf-8")


def build_all(files: Path, scratch: Path, compressor: str) -> None:
    from bearing_xl.hosts.calc import package

    for folder in (files, scratch / "stage"):
        folder.mkdir()
    with ProcessPoolExecutor(1) as beside:
        copies = beside.submit(portable_templates, scratch / "portable")
        wheel_and_manual(files, scratch)
        build_windows.build(files / build_windows.SETUP, scratch / "stage", compressor)
        copies.result()
    package.write(files / package.FILE_NAME, for_any_user=True)
    with zipfile.ZipFile(files / TEMPLATES, "w", zipfile.ZIP_DEFLATED) as templates:
        for path in build_windows.template_files():
            templates.write(path, path.name)
    pack(files / PORTABLE, scratch / "portable")
    write_checksums(files)


def main() -> None:
    parser = argparse.ArgumentParser(description="Build every file of a release.")
    parser.add_argument("folder", metavar="DIR", type=Path, help="made if it does not exist")
    parser.add_argument("--tag", help="refuse unless this is v and the version, such as v1.2.0")
    parser.add_argument("--fast", action="store_true", help="pack the installer quickly and larger")
    parser.add_argument("--force", action="store_true", help="replace files that are already there")
    options = parser.parse_args()
    if options.folder.exists() and not options.folder.is_dir():
        raise SystemExit(f"{options.folder} is a file; name a folder.")
    build_windows.run_with_tools(__file__)
    from bearing_xl import __version__

    if options.tag not in (None, f"v{__version__}"):
        raise SystemExit(f"The tag is {options.tag}, but the version is {__version__}.")
    targets = [options.folder / name for name in file_names(__version__)]
    if not options.force and (taken := [path for path in targets if path.exists()]):
        raise SystemExit(f"{taken[0]} already exists; add --force to replace it.")
    options.folder.mkdir(parents=True, exist_ok=True)
    # Nothing reaches the folder until all is built.
    with tempfile.TemporaryDirectory() as scratch:
        build_all(Path(scratch, "files"), Path(scratch), "zlib" if options.fast else "lzma")
        for target in targets:
            shutil.move(Path(scratch, "files", target.name), target)
            print(f"{target}: {target.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
