"""The verification record: the one page that is printed, signed and filed."""

import platform
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from bearing_xl import __version__
from bearing_xl.cells.formula_text import literal
from bearing_xl.files.cell_xml import DAY_ZERO
from bearing_xl.templates import style
from bearing_xl.templates.writing import A4
from bearing_xl.verification import comparison
from bearing_xl.verification.comparison import Comparison

SHEET = "Record"
VERIFIED, FAILED, NOT_VERIFIED = "VERIFIED", "FAILED", "NOT VERIFIED"
# Every call hangs on this cell. It reads the clock, so all are calculated again as the file opens.
IS_FRESH = "verification_is_fresh"
LISTED_DIFFERENCES = 10
_WIDTHS = (310, 250, 120, 120)
_NOT_CALCULATED = "It has not been calculated. Choose Bearings > Verify, which needs the add-in."
_TOO_OLD = "It was made on another day, so the versions below may not hold. Choose Bearings > Verify again."
_NO_ADDIN = "No function gave a number: the add-in is missing, or cannot reach Python. Use Diagnose."


class Tally(NamedTuple):
    """A line of the record, which counts some rows of the comparison."""

    subject: str
    source: str
    rows: range


class Record:
    def __init__(self, workbook: Any, worksheet: Any, formats: Callable[[style.Look], Any]) -> None:
        self._workbook, self._sheet, self._row = workbook, worksheet, 0
        self._formats = formats

    def _format(self, look: style.Look) -> Any:
        return self._formats(style.BASE | look)

    def write(
        self, program: str, compared: Comparison, published: Sequence[Tally], own: Sequence[Tally]
    ) -> None:
        made = datetime.now().replace(microsecond=0)
        self._set_up_page()
        self._across("Verification record of bearing-xl", style.TITLE, 30)
        self._across(
            "To file it, print this sheet alone, on paper or to a PDF. Then close the workbook.",
            style.SUBTITLE,
        )
        self._verdict(compared, published, made)
        self._across("What was verified", style.SECTION)
        for label, text in _versions(program, made).items():
            self._sheet.write_string(self._row, 0, label, self._format(style.TEXT))
            self._across(text, style.TEXT, first=1)
        self._tallies("Results that agree with published values", "Source", published, compared)
        self._across(
            "A result agrees when it lies within the source's rounding, which the sheet Compared states. "
            "Misprints and chart readings are left out. The standards' figures are from transcriptions and "
            "makers' reprints, not from the originals.",
            style.NOTE,
            30,
        )
        self._tallies("Results that only agree with our own Python", "Cases", own, compared)
        self._across(
            "These show that this program gives what bearing-xl gave when it was built, to one part in a "
            "million. They do not show that a method is right, or that it suits your machine.",
            style.NOTE,
            30,
        )
        self._differences(compared)
        self._row += 1
        for column, label in enumerate(("Verified by", "Approved by", "Date", "")):
            self._sheet.write_string(self._row, column, label, self._format(style.LINE | style.CAPTION))
        self._sheet.set_row_pixels(self._row, 34)
        self._sheet.print_area(0, 0, self._row, len(_WIDTHS) - 1)

    def _set_up_page(self) -> None:
        for column, width in enumerate(_WIDTHS):
            self._sheet.set_column_pixels(column, column, width)
        # The verdict's own working.
        self._sheet.set_column("F:F", None, None, {"hidden": True})
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(A4)
        self._sheet.set_margins(left=0.7, right=0.5, top=0.5, bottom=0.5)
        self._sheet.fit_to_pages(1, 1)

    def _across(
        self, content: str, look: style.Look, height: int = style.ROW_HEIGHT, first: int = 0, stored: str = ""
    ) -> None:
        """Fills the rest of a row. With `stored`, the content is a formula."""
        self._sheet.merge_range(self._row, first, self._row, len(_WIDTHS) - 1, "", self._format(look))
        if stored:
            self._sheet.write_formula(self._row, first, content, self._format(look), stored)
        else:
            self._sheet.write_string(self._row, first, content, self._format(look))
        self._sheet.set_row_pixels(self._row, height)
        self._row += 1

    def _verdict(self, compared: Comparison, published: Sequence[Tally], made: datetime) -> None:
        day, total = (made - DAY_ZERO).total_seconds() / 86_400, compared.last_row - 1
        answers = compared.column(comparison.GOT, range(published[0].rows[0], published[-1].rows.stop))
        obstacle = (
            f"=IF(F2<>2,{literal(_NOT_CALCULATED)},IF(NOT(F1),{literal(_TOO_OLD)},"
            f'IF(COUNT({answers})=0,{literal(_NO_ADDIN)},"")))'
        )
        self._workbook.define_name(IS_FRESH, f"={SHEET}!$F$1")
        self._sheet.write_formula("F1", f"=ABS(NOW()-{day:.5f})<1", None, 0)
        # Only a calculation from cold replaces the 0 that is stored here.
        self._sheet.write_formula("F2", "=1+1", None, 0)
        self._sheet.write_formula("F3", obstacle, None, _NOT_CALCULATED)
        self._sheet.write_formula("F4", f"={total}-SUM({compared.column(comparison.AGREES)})", None, total)

        verdict = f'=IF(F3<>"","{NOT_VERIFIED}",IF(F4=0,"{VERIFIED}","{FAILED}"))'
        look = style.BOX | style.CENTRED | {"bold": True, "font_size": 14}
        self._sheet.write_formula(self._row, 0, verdict, self._format(look), NOT_VERIFIED)
        for word, colours in {
            VERIFIED: style.PASSED,
            FAILED: style.FAILED,
            NOT_VERIFIED: style.DOUBTFUL,
        }.items():
            self._highlight(self._row, 0, f'$A${self._row + 1}="{word}"', colours)
        reason = (
            f'=IF(F3<>"",F3,IF(F4=0,"All {total} results agree.","Results that differ: "&F4&" of {total}. '
            'Do not rely on this installation, and please report the differences."))'
        )
        self._across(
            reason, style.BOX | {"text_wrap": True, "indent": 1}, 44, first=1, stored=_NOT_CALCULATED
        )
        self._across("", {}, style.GAP)

    def _highlight(self, row: int, column: int, condition: str, colours: style.Look) -> None:
        rule = {"type": "formula", "criteria": f"={condition}", "format": self._workbook.add_format(colours)}
        self._sheet.conditional_format(row, column, row, column, rule)

    def _headings(self, *headings: str) -> None:
        self._sheet.write_row(self._row, 0, headings, self._format(style.HEADING | {"align": "left"}))
        self._row += 1

    def _tallies(self, title: str, heading: str, tallies: Sequence[Tally], compared: Comparison) -> None:
        self._across(title, style.SECTION)
        self._headings("What is calculated", heading, "Results", "That agree")
        look = self._format(style.TEXT | {"text_wrap": False, "shrink": True})
        for subject, source, rows in tallies:
            self._sheet.write_row(self._row, 0, [subject, source, len(rows)], look)
            agreeing = f'=IF($F$3="",SUM({compared.column(comparison.AGREES, rows)}),0)'
            self._sheet.write_formula(self._row, 3, agreeing, look, 0)
            self._highlight(self._row, 3, f"$D${self._row + 1}<>$C${self._row + 1}", style.FAILED)
            self._row += 1

    def _differences(self, compared: Comparison) -> None:
        self._across("Differences", style.SECTION)
        many = (
            f'"These are the first {LISTED_DIFFERENCES}. For all, filter the sheet Compared for Agrees = 0."'
        )
        remark = f'IF(F4=0,"There is none.",IF(F4>{LISTED_DIFFERENCES},{many},"Each is listed here."))'
        self._across(f'=IF(F3<>"","Nothing was compared.",{remark})', {}, stored="Nothing was compared.")
        self._headings("Case", "Cell", "This program gives", "It should give")
        letters = comparison.CASE, comparison.CELL, comparison.GOT, comparison.EXPECTED
        for number in range(1, LISTED_DIFFERENCES + 1):
            place = f"MATCH({number},{compared.column(comparison.DIFFERENCES)},0)"
            for column, letter in enumerate(letters):
                shown = f'=IF(AND($F$3="",$F$4>={number}),INDEX({compared.column(letter)},{place}),"")'
                self._sheet.write_formula(self._row, column, shown, self._format({"align": "left"}), " ")
            self._row += 1


def _versions(program: str, made: datetime) -> dict[str, str]:
    return {
        "Product": f"bearing-xl {__version__}",
        "Its Python": f"Python {platform.python_version()}, with NumPy {np.__version__}",
        "Spreadsheet program": program,
        "System": f"{platform.platform()}, on the computer {platform.node()}",
        "Date and time": f"{made:%Y-%m-%d %H:%M}",
    }
