"""Read and replace the text of a worksheet's formulas, leaving every other byte as it is."""

import re
from collections.abc import Iterator, Mapping
from html import unescape
from xml.sax.saxutils import escape

from openpyxl.formula.translate import Translator

from bearing_xl.files.addresses import LAST_COLUMN, Position, address_of
from bearing_xl.workbook.xlsx.sheet_reader import Layout
from bearing_xl.workbook.xlsx.sheet_writer import FORMULA, attribute, element_at, with_attributes


def _formulas(layout: Layout) -> Iterator[tuple[Position, re.Match[bytes]]]:
    for key, start in zip(layout.formulas.keys, layout.formulas.starts, strict=True):
        yield divmod(key, LAST_COLUMN + 1), element_at(FORMULA, layout.xml, start)


def formula_texts(layout: Layout, containing: str) -> dict[Position, str]:
    """Those that contain some text in lower case. A shared formula is written out for each of its cells."""
    texts, shared = {}, {}
    for position, formula in _formulas(layout):
        text, group = unescape((formula["body"] or b"").decode()), attribute(formula["attributes"], b"si")
        if containing in text.lower():
            texts[position] = text
            if group:
                shared[group] = Translator(f"={text}", address_of(position))
        elif not text and group in shared:
            texts[position] = shared[group].translate_formula(address_of(position))[1:]
    return texts


def with_formulas(layout: Layout, texts: Mapping[Position, str]) -> bytes:
    pieces, done = [], 0
    for position, formula in _formulas(layout):
        if position in texts:
            attributes, tag = formula["attributes"], formula["prefix"] + b"f"
            if attribute(attributes, b"t") == b"shared":
                attributes = with_attributes(attributes, t=None, si=None, ref=None)
            pieces += [
                layout.xml[done : formula.start()],
                b"<%b%b>%b</%b>" % (tag, attributes, escape(texts[position]).encode(), tag),
            ]
            done = formula.end()
    return b"".join([*pieces, layout.xml[done:]])
