"""Find and read a workbook's parts, and copy it with some of them replaced."""

import posixpath
import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.parsers.expat import ExpatError
from zipfile import ZipFile, ZipInfo

from bearing_xl.declare.errors import BearingError
from bearing_xl.files.addresses import area_of
from bearing_xl.files.archive import damaged, read_part
from bearing_xl.files.markup import as_utf8, is_on, parsed, unescaped
from bearing_xl.files.stored_values import trusting_stored_values
from bearing_xl.workbook.book import Book, Sheet, Table
from bearing_xl.workbook.formulas.syntax import parse
from bearing_xl.workbook.xlsx.sheet_reader import Allowance, Layout, SheetReader

MAX_CELLS = 10_000_000


@dataclass(frozen=True)
class _Link:
    kind: str
    part: str


class Package:
    """An open workbook: `book` has its content, and `layouts` each worksheet's part name and XML."""

    def __init__(self, path: Path, archive: ZipFile) -> None:
        self._archive = archive
        self._parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self.book = Book()
        self.layouts: dict[int, tuple[str, Layout]] = {}
        try:
            self._read_workbook()
        except BearingError as error:
            raise error.within(f"{path}: ") from error
        except (ElementTree.ParseError, ExpatError, ValueError, LookupError, OverflowError) as error:
            detail = (
                "something that it refers to is missing" if isinstance(error, LookupError) else str(error)
            )
            raise damaged(path, detail[:120]) from error

    def copy_to(self, target: Path, replaced: Mapping[str, bytes]) -> None:
        """Parts keep their order and dates, so the same workbook always gives the same bytes."""
        with ZipFile(target, "w") as copy:
            for part in self._archive.infolist():
                entry = ZipInfo(part.filename, part.date_time)
                entry.compress_type, entry.external_attr = part.compress_type, part.external_attr
                entry.create_system = part.create_system
                fresh = replaced.get(part.filename)
                with (
                    BytesIO(fresh) if fresh else self._archive.open(part) as source,
                    copy.open(entry, "w") as destination,
                ):
                    shutil.copyfileobj(source, destination)

    def without_calculation_on_load(self) -> dict[str, bytes]:
        """The part that asks for it, mended: with no add-in, it would turn every result into #NAME?."""
        xml = as_utf8(read_part(self._archive, self.main))
        mended = trusting_stored_values(xml)
        return {self.main: mended} if mended != xml else {}

    def _read_workbook(self) -> None:
        main = next((link.part for link in self._links("").values() if link.kind == "officeDocument"), "")
        self.main = self._parts.get(main, main)
        root = parsed(self._read(main)) if main.endswith(".xml") else None
        if root is None or not root.tag.endswith("}workbook"):
            raise BearingError("it is not an .xlsx or .xlsm workbook; save it as one")
        if any(each.get("fullPrecision") in ("0", "false") for each in root.findall("{*}calcPr")):
            raise BearingError('it is set to "precision as displayed", which only Excel can follow')
        self.book.dates_from_1904 = any(is_on(each.get("date1904")) for each in root.findall("{*}workbookPr"))
        for name in root.iterfind("{*}definedNames/{*}definedName"):
            sheet = int(name.attrib["localSheetId"]) if "localSheetId" in name.attrib else None
            self.book.names[sheet, name.attrib["name"].lower()] = parse(unescaped(name.text or ""))
        links = self._links(main)
        strings = [
            text for link in links.values() if link.kind == "sharedStrings" for text in self._strings(link)
        ]
        allowance = Allowance(MAX_CELLS)
        for number, entry in enumerate(root.iterfind("{*}sheets/{*}sheet")):
            link_id = next((value for key, value in entry.items() if key.endswith("}id")), "")
            is_worksheet = bool(link_id) and links[link_id].kind == "worksheet"
            self.book.sheets.append(Sheet(unescaped(entry.attrib["name"]), is_worksheet=is_worksheet))
            if is_worksheet:
                self._read_sheet(number, links[link_id].part, strings, allowance)

    def _read_sheet(self, number: int, part: str, strings: list[str], allowance: Allowance) -> None:
        if any(name == self._parts.get(part) for name, _ in self.layouts.values()):
            raise ValueError("two sheets share one part")
        reader = SheetReader(self.book.sheets[number], number, strings, allowance, self.book.dates_from_1904)
        layout = reader.read(as_utf8(self._read(part)))
        self.layouts[number] = self._parts[part], layout
        for link in self._links(part).values():
            if link.kind == "table":
                table = _table(number, parsed(self._read(link.part)))
                self.book.tables[table.name.lower()] = table

    def _strings(self, link: _Link) -> list[str]:
        strings = []
        for _, item in ElementTree.iterparse(BytesIO(as_utf8(self._read(link.part)))):
            if item.tag.endswith("}si"):
                runs = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]
                strings.append(unescaped("".join(run.text or "" for run in runs)))
                item.clear()
        return strings

    def _links(self, part: str) -> dict[str, _Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.attrib["Id"]: _Link(
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", ""))))
                .lstrip("/")
                .lower(),
            )
            for link in (parsed(self._read(listing)) if listing in self._parts else ())
        }

    def _read(self, part: str) -> bytes:
        if part not in self._parts:
            raise ValueError(f"{part} is missing")
        return read_part(self._archive, self._parts[part])


def _table(sheet: int, root: ElementTree.Element) -> Table:
    columns = root.iterfind("{*}tableColumns/{*}tableColumn")
    return Table(
        name=root.get("displayName") or root.attrib["name"],
        area=area_of(sheet, root.attrib["ref"]),
        columns=tuple(unescaped(column.attrib["name"]).lower() for column in columns),
        header_rows=int(root.get("headerRowCount", 1)),
        totals_rows=int(root.get("totalsRowCount", 0)),
    )
