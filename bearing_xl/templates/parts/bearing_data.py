"""A sheet's bearing: its catalogue, the maker's figures, and the one cell that names it."""

from collections.abc import Sequence

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.figures import SIZES
from bearing_xl.bearings.own_figures import FIGURES
from bearing_xl.catalog.store import GENERIC
from bearing_xl.declare.text import listed
from bearing_xl.templates import units
from bearing_xl.templates.api import POSITIVE, WORDS, Book, Column, OneOf, Sheet
from bearing_xl.templates.parts.checklist import conditions

OWN = "my catalogue"
IS_ESTIMATE = f'ratings_from="{GENERIC}"'
RATINGS = ("C", "C0", "Cu", "f0", "e", "Y")
GEOMETRY = ("elements", "element_diameter", "pitch_diameter", "length", "inner_groove", "outer_groove")
# No cell can be called C or f0, which are addresses.
_CELL_OF = {
    "C": "dynamic_rating",
    "C0": "static_rating",
    "Cu": "fatigue_limit",
    "f0": "factor_f0",
    "e": "limit_e",
    "Y": "factor_y",
}
_DIGITS = dict.fromkeys(SIZES, 1) | dict.fromkeys(("C", "C0", "Cu", "elements"), 0) | {"chamfer": 1, "f0": 1}


def chamfer_of(designation: str) -> str:
    return f'=IFERROR({data("chamfer", designation)},"")'


def data(item: str, designation: str) -> str:
    return f'BRG_DATA({designation},"{item}",catalogue,maker)'


def catalogue_inputs(sheet: Sheet) -> None:
    source = "Or an installed catalogue's name"
    sheet.input("ratings_from", "Ratings from", "", GENERIC, "", source, OneOf((GENERIC, OWN), others=True))
    sheet.input("maker", "Maker", "", None, "", "Only if your catalogue has several", WORDS, optional=True)


def catalogue_sheet(book: Book, rows: int = 30) -> None:
    """The name `catalogue` is what the functions take as their argument."""
    purpose = (
        f'One bearing a row; choose "{OWN}" on the first sheet to use it. Give designation, C and C0, and '
        "for an axial load f0, e or Y. Sizes may be blank if they are standard. The units are those in the "
        "headers, which you may change. Replace the two examples, which are from the HCH bearing catalogue's "
        "worked examples."
    )
    numbers: tuple[tuple[str, str, str, list[float]], ...] = (
        ("bore", "Bore", "mm", [40, 50]),
        ("outside", "Outside", "mm", [80, 110]),
        ("width", "Width", "mm", [18, 27]),
        ("rating", "C", "N", [29_520, 57_540]),
        ("static_rating", "C0", "N", [18_140, 35_340]),
        ("f0", "f0", "", [14, 13.2]),
        ("e", "e", "", []),
        ("y", "Y", "", []),
        ("speed", "Limiting speed", "r/min", []),
        ("chamfer", "Chamfer", "mm", []),
    )
    columns = [
        Column("listed_designation", "Designation", ["6208", "6310"], entry=WORDS, text=True),
        Column("listed_maker", "Maker", ["HCH", "HCH"], entry=WORDS, text=True),
        *(
            Column(f"listed_{name}", heading, cells, unit, entry=POSITIVE)
            for name, heading, unit, cells in numbers
        ),
    ]
    sheet = book.sheet(
        "My catalogue", "My catalogue", purpose, [112, 80, 60, 60, 60, 72, 72, 52, 52, 52, 96, 72]
    )
    sheet.table("My_catalogue", columns, rows)
    book.register.expressions["catalogue"] = f'IF(ratings_from="{OWN}",My_catalogue[#All],ratings_from)'


def bearing_figures(
    book: Book, sheet: Sheet, items: Sequence[str], needs: Sequence[str], suffix: str = ""
) -> None:
    """The maker's figures, and the cell `bearing` that names the bearing once for all formulas.

    Unless the figures that it `needs` are known, the sheet stops and says why. All names end in `suffix`.
    """
    cells = {item: _CELL_OF.get(item, item) + suffix for item in items}
    typed = {
        item: units.in_si(f"{cell}_typed", FIGURES[item].unit, f"{cell}_unit")[1:]
        for item, cell in cells.items()
    }
    given = conditions(book, f"figures{suffix}", typed)
    call, bearing = f"BRG_BEARING(designation{suffix},{given},catalogue,maker)", f"bearing{suffix}"
    book.stop_unless(f"named{suffix}", call)
    sheet.figure_headings()
    for item, cell in cells.items():
        function = "BRG_GEOMETRY" if item in GEOMETRY else "BRG_DATA"
        whose = f'"{GENERIC_ESTIMATE}"'
        if item not in GEOMETRY:
            whose = f"""IF({IS_ESTIMATE},{'"standard size"' if item in SIZES else whose},"catalogue")"""
        sheet.figure(cell, FIGURES[item], f'{function}({bearing},"{item}")', whose, _DIGITS.get(item, 2))
    sheet.text(bearing, "The bearing, as every formula gets it", f"={call}", lines=2, as_it_is=True)
    symbols = listed([FIGURES[item].symbol for item in needs], "or")
    lacking = f'"The {symbols} of this bearing is not known: type it."'
    book.stop_if(f"known{suffix}", f"COUNT({','.join(map(cells.__getitem__, needs))})<{len(needs)}", lacking)
    book.step(f"bearing_type{suffix}", "Type of bearing", f'=BRG_DATA({bearing},"type")')


def whose_ratings(sheet: Sheet, loads: str = "radial_load,axial_load,speed", suffix: str = "") -> None:
    label = f"Whose ratings{suffix.replace('_', ', of bearing ')}"
    sheet.estimate(f"ratings_source{suffix}", label, f'=BRG_CHECK(bearing{suffix},{loads},"source")')
