"""Catalogues installed under a name: one JSON file each, in the user's data folder."""

import json
import re
from functools import lru_cache
from pathlib import Path

from bearing_xl.catalog.catalog import Catalog, Row
from bearing_xl.declare.api import BearingError, CellError, fold, listed
from bearing_xl.files.atomic import written_whole

FORMAT = 1
GENERIC = "generic"
_NAME = re.compile(r"\w[\w -]{0,39}")
_TEXTS = ("designation", "maker", "printed", "type", "place", "fault")


def folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("bearing-xl", appauthor=False) / "catalogs"


def installed_names() -> list[str]:
    return sorted(path.stem.removeprefix("catalog-") for path in folder().glob("catalog-*.json"))


def refuse_name(name: str, *, overwrite: bool) -> None:
    """Stop before any file is read if nothing can be installed under this name."""
    if _path(name).exists() and not overwrite:
        raise BearingError(f'a catalogue "{name}" is installed already', flags="; add --force to replace it")


def install(catalog: Catalog, *, overwrite: bool = False) -> Path:
    path = _path(catalog.name)
    rows = [
        {name: getattr(row, name) for name in _TEXTS if getattr(row, name)} | {"figures": dict(row.figures)}
        for row in catalog.rows
    ]
    path.parent.mkdir(parents=True, exist_ok=True)
    with written_whole(path, overwrite=overwrite) as scratch:
        stored = {"format": FORMAT, "name": catalog.name, "rows": rows}
        scratch.write_text(json.dumps(stored, ensure_ascii=False), encoding="utf-8")
    return path


def remove(name: str) -> None:
    _existing(name).unlink()


def installed(name: str) -> Catalog:
    return _read(_existing(name), revision(name))


def revision(name: str) -> tuple[int, ...] | None:
    """Differs whenever the catalogue is added, replaced or removed, which a spreadsheet session outlives."""
    try:
        status = _path(name).stat()
    except (BearingError, OSError):
        return None
    # A file is replaced by a new one, so its number tells two apart that were written in one clock tick.
    return status.st_ino, status.st_mtime_ns, status.st_size


def _path(name: str) -> Path:
    if not _NAME.fullmatch(name) or fold(name) in (GENERIC, ""):
        raise BearingError(
            f'a catalogue\'s name is up to 40 letters, digits, spaces or hyphens, and not "{GENERIC}"; '
            "a file gets one through Bearings > Add a catalogue",
            flags=", or through: bearing-xl catalog add",
        )
    # The prefix keeps a name such as "con" or "aux" from being a device on Windows.
    return folder() / f"catalog-{fold(name)}.json"


def _existing(name: str) -> Path:
    path = _path(name)
    if not path.is_file():
        names = installed_names()
        hint = f"this machine has {listed(names, 'and')}" if names else "use Bearings > Add a catalogue"
        flags = "" if names else ", or: bearing-xl catalog add"
        raise BearingError(f'no catalogue "{name}" is installed; {hint}', CellError.NA, flags=flags)
    return path


@lru_cache(maxsize=16)
def _read(path: Path, _revision: object) -> Catalog:
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        is_newer = stored["format"] > FORMAT
        if not is_newer:
            return Catalog(str(stored["name"]), [_row(row) for row in stored["rows"]])
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OSError):
        raise BearingError(f"{path} is damaged; add the catalogue again", flags=", with --force") from None
    raise BearingError(f"{path} was written by a later bearing-xl; upgrade this one")


def _row(stored: dict[str, dict[str, float]]) -> Row:
    figures = {name: float(value) for name, value in stored["figures"].items()}
    return Row(figures=figures, **{name: str(stored.get(name, "")) for name in _TEXTS})
