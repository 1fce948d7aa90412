"""A gearbox, pump or fan shaft on two bearings: from its load cases to the verdict on each bearing."""

from bearing_xl.templates.api import ANY_NUMBER, WORDS, Book, Column, OneOf, Sheet, both
from bearing_xl.templates.parts import arrangement, drives, shaft_loads
from bearing_xl.templates.parts.bearing_data import bearing_figures, catalogue_inputs, catalogue_sheet
from bearing_xl.templates.parts.sketches import shaft_signs

OPPOSED = ("back to back", "face to face")
THRUST_ALONE = "only the thrust bearing holds"
ARRANGEMENTS = (*OPPOSED, *both("bearing # locates"), THRUST_ALONE)
MOST_BEARINGS = 3
DRIVES: drives.Given = {
    "drive": ["gear", "V-belt"],
    "diameter": [120, 400],
    "drive_position": [90, 310],
    "direction": [0, 90],
    "role": ["driving", None],
    "pressure_angle": [20, None],
    "helix_angle": [15, None],
    "hand": ["right", None],
}
CASES = (("Forward", 80, 730, 60, 30), ("Reverse", 20, -730, 60, 22))
MASSES = ((110, 7), (310, 25))


def lay_out(book: Book) -> None:
    purpose = "A rigid shaft on two bearings, by the catalogues' method: a gearbox, a pump or a fan."
    sheet = book.calculation("Shaft", "Shaft on two bearings", purpose)
    arrangement.requirements(book, sheet, None)
    _bearings(sheet)
    shaft_loads.case_inputs(sheet, CASES)
    sheet.chart(shaft_signs(book), height=190)
    drives.drive_inputs(sheet, DRIVES)
    shaft_loads.force_inputs(sheet, (), MASSES)
    sheet.notes("Give the shaft's own mass too, at its centre of gravity.")
    for suffix in both("_#"):
        sheet.section(f"Data of bearing {suffix[1]}")
        bearing_figures(book, sheet, ("chamfer", "load_centre", "C", "C0", "f0", "e", "Y"), ["C"], suffix)
    shaft_loads.case_range(book)
    drives.drive_forces(book, sheet)
    shaft_loads.load_range(book)
    _supports(book)
    arrangement.results(book, sheet, MOST_BEARINGS)
    sheet.chart(arrangement.damage_chart(MOST_BEARINGS), height=190)
    catalogue_sheet(book)


def _bearings(sheet: Sheet) -> None:
    sheet.section("Bearings")
    source = "An opposed pair has no play or preload"
    sheet.input("arrangement", "Arrangement", "", OPPOSED[1], "", source, OneOf(ARRANGEMENTS))
    catalogue_inputs(sheet)
    label, source = "A third bearing, for thrust alone", "Such as 51210; it may be blank"
    sheet.input("thrust_bearing", label, "", None, "", source, WORDS, optional=True)
    sheet.headings("Bearing 1", "Bearing 2", typed=True)
    source = "Or 6208, 7311 B DB, 22215 EK ..."
    sheet.input(both("designation_#"), "Bearing", "", ["32211", "32212"], "", source, WORDS)
    sheet.input(both("position_#"), "Position of its middle", "x", [0, 220], "mm", "Rightwards", ANY_NUMBER)


def _supports(book: Book) -> None:
    book.stop_if("spanned", "position_1=position_2", '"The two bearings are at the same position."')
    book.step("bearings", "Number of bearings", '=IF(thrust_bearing="",2,3)')
    is_opposed = f'OR(arrangement="{OPPOSED[0]}",arrangement="{OPPOSED[1]}")'
    roles = both(f'=IF({is_opposed},arrangement,IF(arrangement="bearing # locates","locating","floating"))')
    third = '=IF(thrust_bearing="","",{})'.format
    book.working.section("The range supports")
    columns = [
        Column("support_position", "Position", [*both("=position_#"), third(0)], "mm"),
        Column(
            "support_name",
            "Bearing",
            [*both("=bearing_#"), third("BRG_BEARING(thrust_bearing,,catalogue,maker)")],
        ),
        Column("support_role", "Role", [*roles, third('"locating"')]),
    ]
    book.working.grid(columns, name="supports")
