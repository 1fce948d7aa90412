"""Further sheets of the results workbook. XlsxWriter makes their frames, and their rows go in as XML."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearing_xl.files.cell_xml import cell_content
from bearing_xl.lists.sheet_cells import XmlColumn, rows_xml

HEADER = {"bold": True, "bg_color": "#E7E6E6", "bottom": 1}
_LINE = {"bottom": 1, "bottom_color": "#BFBFBF", "valign": "vcenter"}
_TYPED = {"bg_color": "#FFF9DB", "border": 1, "border_color": "#BFBFBF", "valign": "vcenter"}
LOOKS: dict[str, dict[str, Any]] = {
    "text": _LINE | {"num_format": "@", "indent": 1},
    "tight": _LINE | {"num_format": "@", "indent": 1, "shrink": True},
    "key": _LINE | {"num_format": "@", "bold": True, "shrink": True},
    "words": _LINE | {"indent": 1, "shrink": True},
    "number": _LINE,
    "whole": _LINE | {"num_format": "#,##0"},
    "strong": _LINE | {"num_format": "#,##0", "bold": True},
    "tenths": _LINE | {"num_format": "#,##0.0"},
    "hundredths": _LINE | {"num_format": "#,##0.00"},
    "date": _LINE | {"num_format": "yyyy-mm-dd"},
    "box": {"border": 1},
    "typed": _TYPED,
    "typed date": _TYPED | {"num_format": "yyyy-mm-dd"},
}
_OF_TEXT = ("text", "tight", "key", "words")
_ROW = "\ue000"
_LONGEST_TEXT = 16_000
_ROWS_MEASURED = 500


class SheetColumn(NamedTuple):
    """A `formula` has {0} for the row's number; `values` are then what it gives.

    With `only_in`, the other rows have the plain value.
    """

    heading: str
    values: Sequence[Any]
    look: str = "text"
    width: float = 0
    formula: str = ""
    only_in: Sequence[bool] | None = None


@dataclass
class LongSheet:
    """`top` rows stand above its header. `dress` gets the workbook and the sheet, to add the rest."""

    name: str
    columns: Sequence[SheetColumn]
    note: str = ""
    top: int = 0
    printed: int = 0
    dress: Callable[[Any, Any], None] = field(default=lambda _book, _sheet: None)

    @property
    def last_row(self) -> int:
        """From 1."""
        return self.top + 1 + max(len(self.columns[0].values), 1)

    def add_frame(self, book: Any) -> None:
        sheet, last = book.add_worksheet(self.name), len(self.columns) - 1
        for place, column in enumerate(self.columns):
            align = {"align": "left", "indent": 1} if column.look in _OF_TEXT else {"align": "center"}
            sheet.write_string(
                self.top, place, column.heading, book.add_format(HEADER | align | {"text_wrap": True})
            )
            texts = [
                column.heading,
                *(each for each in column.values[:_ROWS_MEASURED] if isinstance(each, str)),
            ]
            sheet.set_column(place, place, column.width or min(max(map(len, texts)) + 4, 60))
        sheet.freeze_panes(self.top + 1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(self.top)
        sheet.autofilter(self.top, 0, self.last_row - 1, last)
        sheet.print_area(0, 0, self.last_row - 1, self.printed - 1 if self.printed else last)
        sheet.set_footer(f"&L&8{self.note}&R&8&P of &N")
        if self.note and not self.top:
            sheet.write_string(0, last + 2, self.note)
        self.dress(book, sheet)

    def with_rows(self, xml: bytes, styles: Mapping[str, int]) -> bytes:
        first = self.top + 2
        columns = [_cells(column, f' s="{styles[column.look]}"', first) for column in self.columns]
        before, closing, after = xml.partition(b"</sheetData>")
        return b"".join([before, *rows_xml(first, columns), closing, after])


def _cells(column: SheetColumn, style: str, first_row: int) -> XmlColumn:
    plain = {each: style + cell_content(_stored(each)) for each in set(column.values)}
    cells = list(map(plain.__getitem__, column.values))
    if column.formula:
        # The formula is written once for each different value, with a mark for the row.
        formula = column.formula.format(_ROW)
        written = {
            each: style + cell_content("" if _stored(each) is None else _stored(each), formula)
            for each in plain
        }
        for place, value in enumerate(column.values):
            if column.only_in is None or column.only_in[place]:
                cells[place] = written[value].replace(_ROW, str(first_row + place))
    return XmlColumn(cells)


def _stored(value: Any) -> Any:
    if isinstance(value, str):
        return value[:_LONGEST_TEXT] or None
    return None if value is None or value != value else float(value)


def cells_of(values: Any) -> list[Any]:
    """Of an array, with None for NaN."""
    return [None if each != each else each for each in values.tolist()]
