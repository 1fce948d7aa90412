"""Build the .xlam, on any system and the same byte for byte each time."""

import io
import re
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from pyopenvba import ExcelFile
from pyopenvba.cfb import CFB
from pyopenvba.vba import compress, decompress

from bearing_xl.cells import functions
from bearing_xl.hosts.excel import ribbon, typing_help
from bearing_xl.hosts.excel.modules import vba_modules
from bearing_xl.hosts.excel.places import ADDIN_FILE

# As long as the template's "VBAProject", so that no length or offset in the project changes.
PROJECT_NAME = "bearing_xl"


def addin_bytes(interpreter: str | None = None) -> bytes:
    """The add-in with every function. Without `interpreter`, it uses the installer's private environment."""
    parts = _parts_with(vba_modules(functions(), interpreter))
    parts[ribbon.PART] = ribbon.ribbon_xml()
    parts["xl/vbaProject.bin"] = _renamed(parts["xl/vbaProject.bin"])
    for name, pattern, new in _edits():
        text, count = re.subn(pattern, new.replace("\\", r"\\"), parts[name].decode())
        if count != 1:
            raise LookupError(f"pyopenvba's {name} has no single {pattern}: this is not the version we know")
        parts[name] = text.encode()
    return _zipped(parts)


def _parts_with(modules: Mapping[str, str]) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, ADDIN_FILE)
        with ExcelFile.create_new(path) as book:
            project = book.vba_project()
            project.delete_module("Module1")
            for name, source in modules.items():
                if name in book.module_names():
                    book.set_module(name, source)
                else:
                    project.add_module(name, source)
            book.save()
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}


def _edits() -> list[tuple[str, str, str]]:
    """In the parts of pyopenvba's empty add-in: which part, where, and what is put there."""
    declared, book, sheet = functions(), "xl/workbook.xml", "xl/worksheets/sheet1.xml"
    ribbon_link = f'<Relationship Id="ribbon" Type="{ribbon.RELATIONSHIP}" Target="{ribbon.PART}"/>'
    return [
        ("_rels/.rels", "(?=</Relationships>)", ribbon_link),
        ("docProps/core.xml", "(?<=<dc:creator>)[^<]*", "bearing-xl"),
        ("docProps/core.xml", "(?<=<cp:lastModifiedBy>)[^<]*", "bearing-xl"),
        ("docProps/app.xml", "Sheet1", typing_help.TOOLTIP_SHEET),
        (book, "Sheet1", typing_help.TOOLTIP_SHEET),
        (book, "(?<=</sheets>)", typing_help.category_names_xml(declared)),
        (book, "(?<=<extLst>)", typing_help.argument_help_xml(declared)),
        (sheet, "<dimension [^>]*>", ""),
        (sheet, "<sheetData/>", f"<sheetData>{typing_help.tooltip_rows_xml(declared)}</sheetData>"),
    ]


def _renamed(project: bytes) -> bytes:
    """Its own name tells it from the user's projects in the VBA editor."""
    storage, old, new = CFB.from_bytes(project), b"VBAProject", PROJECT_NAME.encode()
    directory = decompress(storage.get_stream_in_storage("VBA", "dir"))
    storage.write_stream_in_storage("VBA", "dir", compress(directory.replace(old, new, 1)))
    storage.write_stream("PROJECT", storage.get_stream("PROJECT").replace(old, new, 1))
    return bytes(storage.to_bytes())


def _zipped(parts: Mapping[str, bytes]) -> bytes:
    """With no time of saving."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, part in parts.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return output.getvalue()
