"""Put fresh cached values into a worksheet's XML, leaving every other byte as it is."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import groupby

from bearing_xl.files.addresses import Area, Position, Site, address_of, area_of
from bearing_xl.files.cell_xml import space_attribute, stored_form
from bearing_xl.workbook.values import Plain
from bearing_xl.workbook.xlsx.sheet_reader import Layout, cell_key

_ATTRIBUTES = rb"""(?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*+"""


def _element(tag: bytes) -> re.Pattern[bytes]:
    return re.compile(
        rb"<(?P<prefix>(?:[\w.-]+:)?)%b(?P<attributes>%b)\s*(?:/>|>(?P<body>.*?)</(?P=prefix)%b\s*>)"
        % (tag, _ATTRIBUTES, tag),
        re.DOTALL,
    )


_ROW, _CELL, FORMULA, _DIMENSION = map(_element, (b"row", b"c", b"f", b"dimension"))
_VALUE = _element(b"(?:v|is)")
_ATTRIBUTE = re.compile(rb"""\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")

Edit = tuple[int, int, bytes]
"""The bytes from a start to an end, and what replaces them."""


def patched(layout: Layout, values: Mapping[Position, Plain], spills: Mapping[Position, Area]) -> bytes:
    """`values` has the cells to write (None clears one), and `spills` the new area of each resized one."""
    edits = list(_widened_dimension(layout, list(spills.values())))
    for row, positions in groupby(sorted(values), key=lambda position: position[0]):
        edits += _row_edits(layout, row, {position: values[position] for position in positions}, spills)
    pieces, done = [], 0
    for start, end, replacement in edits:
        pieces += [layout.xml[done:start], replacement]
        done = end
    return b"".join([*pieces, layout.xml[done:]])


def _row_edits(
    layout: Layout, number: int, values: dict[Position, Plain], spills: Mapping[Position, Area]
) -> Iterator[Edit]:
    # A spill grows downwards from its formula, so there is always a row at or above this one.
    index = bisect_left(layout.rows.keys, number + 1) - 1
    row = element_at(_ROW, layout.xml, layout.rows.starts[index])
    prefix = row["prefix"]
    exists = layout.rows.keys[index] == number
    if not exists or row["body"] is None:
        attributes = with_attributes(row["attributes"], spans=None) if exists else b' r="%d"' % number
        cells = b"".join(_new_cell(prefix, position, value) for position, value in values.items())
        yield row.start() if exists else row.end(), row.end(), _tag(prefix + b"row", attributes, cells)
        return
    edits = []
    for position, value in values.items():
        key = cell_key(position)
        index = bisect_left(layout.cells.keys, key)
        start = min([*layout.cells.starts[index : index + 1], row.end("body")])
        if key in layout.cells.keys[index : index + 1]:
            cell = element_at(_CELL, layout.xml, start)
            body = _with_area(cell["body"] or b"", spills.get(position))
            edits.append((start, cell.end(), _cell(cell["prefix"], cell["attributes"], body, value)))
        else:
            edits.append((start, start, _new_cell(prefix, position, value)))
    if any(start == end for start, end, _ in edits):
        # The optional hint at the row's first and last column may no longer hold.
        yield *row.span("attributes"), with_attributes(row["attributes"], spans=None)
    yield from edits


def _new_cell(prefix: bytes, position: Position, value: Plain) -> bytes:
    return _cell(prefix, with_attributes(b"", r=address_of(position)), b"", value)


def _cell(prefix: bytes, attributes: bytes, body: bytes, value: Plain) -> bytes:
    body = _VALUE.sub(b"", body)
    kind = None
    if value is not None:
        formula = FORMULA.search(body)
        kind, text = stored_form(value)
        at = formula.end() if formula else 0
        body = body[:at] + _tag(prefix + b"v", space_attribute(text).encode(), text.encode()) + body[at:]
    return _tag(prefix + b"c", with_attributes(attributes, t=kind, vm=None), body)


def _with_area(body: bytes, area: Area | None) -> bytes:
    if area is None or not (formula := FORMULA.search(body)):
        return body
    start, end = formula.span("attributes")
    return body[:start] + with_attributes(formula["attributes"], ref=area.address) + body[end:]


def _widened_dimension(layout: Layout, areas: list[Area]) -> Iterator[Edit]:
    if not areas or not (dimension := _DIMENSION.search(layout.xml, 0, layout.rows.starts[0])):
        return
    try:
        used = area_of(0, attribute(dimension["attributes"], b"ref").decode())
    except ValueError:
        used = Site(0, 1, 1).area()
    for area in areas:
        used = used.joined(area)
    yield *dimension.span("attributes"), with_attributes(dimension["attributes"], ref=used.address)


def attribute(attributes: bytes, name: bytes) -> bytes:
    return bytes(dict(_ATTRIBUTE.findall(attributes)).get(name, b"")[1:-1])


def with_attributes(attributes: bytes, **changes: str | None) -> bytes:
    """`attributes` with these set, or removed where None."""
    others = _ATTRIBUTE.sub(lambda each: b"" if each[1].decode() in changes else each[0], attributes)
    return others + "".join(f' {name}="{text}"' for name, text in changes.items() if text).encode()


def _tag(name: bytes, attributes: bytes, body: bytes) -> bytes:
    return b"<%b%b>%b</%b>" % (name, attributes, body, name)


def element_at(pattern: re.Pattern[bytes], xml: bytes, start: int) -> re.Match[bytes]:
    if match := pattern.match(xml, start):
        return match
    raise ValueError("a cell is written in a form that cannot be patched")
