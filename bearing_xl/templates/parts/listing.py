"""What the templates that are one long Excel Table share."""

from collections.abc import Mapping, Sequence

from bearing_xl.catalog.store import GENERIC
from bearing_xl.templates import style, units
from bearing_xl.templates.api import WORDS, Book, Column, OneOf, Sheet
from bearing_xl.templates.grids import lay_units
from bearing_xl.templates.parts.bearing_data import IS_ESTIMATE, OWN, catalogue_sheet


def lay_table(
    book: Book,
    sheet: Sheet,
    name: str,
    columns: Sequence[Column],
    rows: int,
    switched: Mapping[str, str],
    lines: int,
) -> None:
    """`switched` gives the SI unit of each result that follows the switch. A Table's header cannot, so units
    stand above it.
    """
    sheet.new_row(style.GAP)
    sheet.new_row(style.ROW_HEIGHT + 2)
    caption = {"align": "right", "indent": 1}
    sheet.put(1, "Ratings from", caption)
    sheet.put_input(1, GENERIC, OneOf((GENERIC, OWN), others=True), "ratings_from")
    sheet.put(1, "Maker", caption)
    sheet.put_input(2, None, WORDS, "maker_typed")
    book.step("maker", "Maker", units.in_si("maker_typed", ""), "")
    book.step("whose", "Whose ratings", f'=IF({IS_ESTIMATE},"generic estimate",ratings_from)')
    book.register.estimates.append("whose")
    sheet.new_row(style.GAP)
    lay_units(sheet, columns, [1] * len(columns), switched)
    sheet.table(name, columns, rows, lines)
    catalogue_sheet(book)


def in_si(name: str, heading: str, typed: str, unit: str) -> Column:
    """A column at the Table's end. Text passes as it is, for the function to read or refuse."""
    converted = units.in_si(f"[{typed}]", unit, f"{typed}_unit").removesuffix('"")') + f'[{typed}]&"")'
    return Column(name, heading, converted, digits=None, when="")
