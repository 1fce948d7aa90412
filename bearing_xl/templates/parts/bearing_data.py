"""The figures of a bearing that sheets look up by its designation and let the user type over."""

from collections.abc import Sequence

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.catalog.store import GENERIC
from bearing_xl.templates.api import POSITIVE, WORDS, Book, Column, Figure, OneOf, Sheet

OWN = "my catalogue"
IS_ESTIMATE = f'ratings_from="{GENERIC}"'
# By item of BRG_DATA: the cell's name, label, symbol, unit and digits.
_ITEMS: dict[str, tuple[str, str, str, str, int | None]] = {
    "bore": ("bore", "Bore", "d", "mm", None),
    "outside": ("outside", "Outside diameter", "D", "mm", None),
    "width": ("width", "Width", "B", "mm", None),
    "chamfer": ("chamfer", "Smallest chamfer", "r", "mm", 1),
    "mass": ("mass", "Mass", "m", "kg", 2),
    "C": ("dynamic_rating", "Basic dynamic load rating", "C", "N", 0),
    "C0": ("static_rating", "Basic static load rating", "C0", "N", 0),
    "Cu": ("fatigue_limit", "Fatigue load limit", "Cu", "N", 0),
    "f0": ("factor_f0", "Factor of a ball bearing", "f0", "", 1),
    "e": ("limit_e", "Limit of Fa/Fr, where it is fixed", "e", "", 2),
    "Y": ("factor_y", "Axial factor above e, where it is fixed", "Y", "", 2),
}
# Once the second is typed, the first follows from it, so the one that is listed would mislead.
_FOLLOWS = {"e": "Y", "Y": "e", "Cu": "C0"}
_STANDARD = ("bore", "outside", "width")


def data(item: str, designation: str = "designation") -> str:
    return f'BRG_DATA({designation},"{item}",catalogue,maker)'


def catalogue_inputs(sheet: Sheet) -> None:
    source = "Or an installed catalogue's name"
    sheet.input("ratings_from", "Ratings from", "", GENERIC, "", source, OneOf((GENERIC, OWN), others=True))
    sheet.input("maker", "Maker", "", None, "", "Only if your catalogue has several", WORDS, optional=True)


def catalogue_sheet(book: Book, rows: int = 30) -> None:
    """The name `catalogue` is what the functions take as their argument."""
    purpose = (
        f'One bearing a row; choose "{OWN}" on the first sheet to use it. Give designation, C and C0, and '
        f"for an "
        "axial load f0, e or Y. Sizes may be blank if they are standard. The units are those in the headers, "
        "which you may change. Replace the two examples, which are from the HCH bearing catalogue's "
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


def looked_up(*items: str, suffix: str = "") -> list[Figure]:
    """For the bearing in the cell `designation`. With a suffix, all the names end in it."""
    figures = []
    for item in items:
        name, label, symbol, unit, digits = _ITEMS[item]
        lookup = data(item, f"designation{suffix}")
        if _FOLLOWS.get(item) in items:
            lookup = f'IF(ISNUMBER({_ITEMS[_FOLLOWS[item]][0]}{suffix}_typed),"",{lookup})'
        built_in = "standard size" if item in _STANDARD else GENERIC_ESTIMATE
        # The least chamfer of a size is no rating, so its estimate casts no doubt on a life.
        built_in = "estimate" if item == "chamfer" else built_in
        whose = f'IF({IS_ESTIMATE},"{built_in}","catalogue")'
        figures.append(Figure(name + suffix, label, symbol, lookup, unit, digits, whose))
    return figures


def bearing_figures(
    book: Book, sheet: Sheet, figures: Sequence[Figure], needs: Sequence[str], suffix: str = ""
) -> None:
    """The figures and the bearing's type. Unless those that it `needs` are known, the sheet stops and says
    why.
    """
    sheet.figures(f"ratings_source{suffix}", figures)
    designation = f"designation{suffix}"
    said = book.remarks(f"data{suffix}", data("type", designation))
    why = f'IF(LEFT({said},1)="#",MID({said},FIND(" ",{said})+1,255)&". ","A figure is not listed. ")'
    book.step(
        f"data{suffix}_lacking",
        "Why a figure may be missing",
        f'={why}&"Correct the bearing, or type its figures."',
    )
    names = ",".join(_ITEMS[item][0] + suffix for item in needs)
    book.stop_if(f"known{suffix}", f"COUNT({names})<{len(needs)}", f"data{suffix}_lacking")
    kind = f"=IFERROR({data('type', designation)},{designation})"
    book.step(f"bearing_type{suffix}", "Type of bearing", kind)


def typed_over(*items: str, suffix: str = "") -> dict[str, str]:
    """For each of these figures, an expression that is "" unless it is typed."""
    names = {item: _ITEMS[item][0] + suffix for item in items}
    return {item: f'IF(ISNUMBER({name}_typed),{name},"")' for item, name in names.items()}


def speed_check(sheet: Sheet, lubrication: str = '""') -> None:
    """For a sheet with no loads. A speed above an estimate only warns."""
    call = f'BRG_UPKEEP(designation,speed,"speed_limit",,,{lubrication},,catalogue,maker)'
    label = "Speed, against the catalogue's limit or else an estimate"
    limit = f'=IF(speed="","",IFERROR({call},""))'
    sheet.check("speed_check", label, "=speed", "<=", limit, "r/min", advisory=IS_ESTIMATE)
