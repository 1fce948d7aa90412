"""Changes to the parts of an .xlsx file: new sheets, new formula text, and no link to the add-in."""

import posixpath
import re
from collections.abc import Callable, Iterator, Sequence
from html import unescape
from itertools import count, groupby
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from bearing_xl.files.addresses import address_of
from bearing_xl.files.cell_xml import cell_content
from bearing_xl.files.markup import as_utf8
from bearing_xl.portable.sheets import Formula, Heading, NewSheet

Parts = dict[str, bytes]
TYPES, ADDIN = (
    "[Content_Types].xml",
    re.compile(rb"""Target=["'][^"']*\bbearing_xl\.xlam?["']""", re.IGNORECASE),
)
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_CELL_STYLES = re.compile(
    r"<(?P<prefix>(?:\w+:)?)cellXfs\b[^>]*>(?P<body>.*?)</(?P=prefix)cellXfs>", re.DOTALL
)
# The elements that hold formula text: of cells, names, rules, charts and Tables.
FORMULAS = re.compile(
    r"(?P<open><(?P<tag>(?:\w+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula))\b[^>]*(?<!/)>)(?P<text>[^<]*)(?P<close></(?P=tag)>)"
)


def links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def edit(parts: Parts, name: str, change: Callable[[str], str]) -> None:
    before = as_utf8(parts[name]).decode()
    if (after := change(before)) != before:
        parts[name] = after.encode()


def _append(parts: Parts, name: str, parent: str, element: str) -> None:
    """`element` takes the prefix that its parent has."""
    end = re.compile(rf"</((?:\w+:)?){parent}>")
    edit(parts, name, lambda xml: end.sub(lambda found: f"<{found[1]}{element}{found[0]}", xml, count=1))


def add_sheets(parts: Parts, main: str, sheets: Sequence[NewSheet]) -> None:
    wrapping = _add_wrapping_style(parts)
    for sheet in sheets:
        file = next(
            each
            for n in count(1)
            if posixpath.join(posixpath.dirname(main), each := f"worksheets/portable{n}.xml") not in parts
        )
        part, link = posixpath.join(posixpath.dirname(main), file), f"rIdPortable{len(parts)}"
        number = max(map(int, re.findall(rb"""sheetId=["'](\d+)""", as_utf8(parts[main])))) + 1
        parts[part] = "".join(_sheet_xml(sheet, wrapping * sheet.is_printed)).encode()
        _append(parts, TYPES, "Types", f'Override PartName="/{part}" ContentType="{_SHEET_TYPE}"/>')
        _append(
            parts,
            links_of(main),
            "Relationships",
            f'Relationship Id="{link}" Type="{_RELATIONS}/worksheet" Target="{file}"/>',
        )
        _append(
            parts,
            main,
            "sheets",
            f'sheet xmlns:r="{_RELATIONS}" name={quoteattr(sheet.name)} sheetId="{number}" r:id="{link}"/>',
        )


def _add_wrapping_style(parts: Parts) -> str:
    """The attribute of a cell whose text wraps; empty if the workbook has no styles to add to."""
    name = next((name for name in parts if name.endswith("/styles.xml")), "")
    styles = _CELL_STYLES.search(as_utf8(parts[name]).decode()) if name else None
    if not styles:
        return ""
    prefix, number = styles["prefix"], len(re.findall(r"<(?:\w+:)?xf\b", styles["body"]))
    style = (
        f'<{prefix}xf numFmtId="0" fontId="0" fillId="0" borderId="0" applyAlignment="1">'
        f'<{prefix}alignment vertical="top" wrapText="1"/></{prefix}xf>'
    )
    longer = f'<{prefix}cellXfs count="{number + 1}">{styles["body"]}{style}</{prefix}cellXfs>'
    edit(parts, name, lambda xml: xml.replace(styles[0], longer))
    return f' s="{number}"'


def _sheet_xml(sheet: NewSheet, style: str) -> Iterator[str]:
    yield f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{_MAIN}">'
    yield '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>'
    for column, width in enumerate(sheet.widths, 1):
        yield f'<col min="{column}" max="{column}" width="{width}" customWidth="1"/>'
    yield "</cols><sheetData>"
    for row, positions in groupby(sorted(sheet.cells), key=lambda position: position[0]):
        cells = (_cell_xml(address_of(each), sheet.cells[each], style * (row > 2)) for each in positions)
        yield f'<row r="{row}">{"".join(cells)}</row>'
    yield '</sheetData><printOptions gridLines="1"/>'
    yield '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'


def _cell_xml(address: str, content: Any, style: str) -> str:
    if isinstance(content, Formula):
        return (
            f'<c r="{address}"{style}{cell_content(content.value, content.text, address * content.is_array)}'
        )
    is_heading = isinstance(content, Heading)
    return f'<c r="{address}"{style * (not is_heading)}{cell_content(content, bold=is_heading)}'


def _remove(parts: Parts, main: str, part: str) -> str:
    """Gives the id by which the workbook named it."""
    name = re.escape(posixpath.basename(part))
    link = re.search(
        rf"""<Relationship\b[^>]*Target=["'](?:[^"']*/)?{name}["'][^>]*>(?:</Relationship>)?""",
        as_utf8(parts[links_of(main)]).decode(),
    )
    edit(parts, links_of(main), lambda xml: xml.replace(link[0], "") if link else xml)
    edit(parts, TYPES, lambda xml: re.sub(rf"<Override\b[^>]*/{name}[^>]*>(?:</Override>)?", "", xml))
    parts.pop(part)
    parts.pop(links_of(part), None)
    found = link and re.search(r"""\bId=["']([^"']*)""", link[0])
    return found[1] if found else ""


def remove_addin(parts: Parts, main: str) -> None:
    """Other links keep working: formulas name them by their place in the list."""
    for part in [name for name in parts if name.endswith("/calcChain.xml")]:
        _remove(parts, main, part)
    for part in [
        name for name in parts if "externalLinks/" in name and ADDIN.search(parts.get(links_of(name), b""))
    ]:
        link = _remove(parts, main, part)
        listed = re.findall(
            r"<(?:\w+:)?externalReference\b[^>]*>(?:</(?:\w+:)?externalReference>)?",
            as_utf8(parts[main]).decode(),
        )
        for place, element in enumerate(listed, 1):
            if re.search(rf"""["']{re.escape(link)}["']""", element):
                _unlist(parts, main, element, place)


def _unlist(parts: Parts, main: str, element: str, place: int) -> None:
    def renumbered(found: re.Match[str]) -> str:
        def lowered(part: re.Match[str]) -> str:
            return f"[{int(part[1]) - 1}]" if part[1] and int(part[1]) > place else part[0]

        text = re.sub(r'"[^"]*"|(?<![\w\[\],])\[(\d+)\]', lowered, before := unescape(found["text"]))
        return found[0] if text == before else found["open"] + escape(text) + found["close"]

    empty = r"<(?:\w+:)?externalReferences>\s*</(?:\w+:)?externalReferences>"
    edit(parts, main, lambda xml: re.sub(empty, "", xml.replace(element, "")))
    for name in [name for name in parts if name.endswith(".xml")]:
        edit(parts, name, lambda xml: FORMULAS.sub(renumbered, xml))
