"""Workbooks that show their stored values when they are opened."""

import re
from typing import Any

# That of current Excel. A file with an older one is recalculated on opening.
CALCULATION_ENGINE = 191_029


def keep_stored_values(book: Any) -> None:
    """XlsxWriter asks for a full calculation, which without the add-in turns every result into #NAME?."""
    book.calc_on_load = False
    book.calc_id = CALCULATION_ENGINE


def trusting_stored_values(workbook_xml: bytes) -> bytes:
    """The same for a workbook that is written already, if it asks for a calculation as it opens."""

    def mended(settings: re.Match[bytes]) -> bytes:
        rest = re.sub(rb"""\s+(?:fullCalcOnLoad|calcId)=["']\w*["']""", b"", settings["rest"])
        return b'%s calcId="%d"%s' % (settings["tag"], CALCULATION_ENGINE, rest)

    return re.sub(rb"(?P<tag><(?:\w+:)?calcPr)(?P<rest>\s[^>]*fullCalcOnLoad[^>]*>)", mended, workbook_xml)
