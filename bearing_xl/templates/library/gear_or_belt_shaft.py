"""A shaft on two bearings: from the power to the forces, the reactions, and the lives."""

from bearing_xl.templates.api import ANY_NUMBER, WORDS, Book, OneOf, Sheet, both
from bearing_xl.templates.parts import drives, duty
from bearing_xl.templates.parts.bearing_data import (
    bearing_figures,
    catalogue_inputs,
    catalogue_sheet,
    whose_ratings,
)
from bearing_xl.templates.parts.checklist import checklist, conditions, stop_unless_rated
from bearing_xl.templates.parts.drives import HANDBOOK
from bearing_xl.templates.parts.sketches import shaft_signs

BACK_TO_BACK, FACE_TO_FACE = "back to back", "face to face"
ARRANGEMENTS = (BACK_TO_BACK, FACE_TO_FACE, "bearing 1 locates", "bearing 2 locates")
EXAMPLE: drives.Given = {
    "drive": ["gear", "V-belt"],
    "diameter": [120, 400],
    "drive_position": [90, 310],
    "direction": [0, 90],
    "role": ["driving", None],
    "pressure_angle": [20, None],
    "helix_angle": [15, None],
    "hand": ["right", None],
    "other_position": [310, None],
    "other_y": [-250, None],
    "other_z": [0, None],
    "other_x": [0, None],
}
CHECKLISTS = both("BRG_CHECKLIST(bearing_#,radial_load_#,axial_load_#,speed,required_life,conditions_#)")


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Shaft", "Gear or belt shaft", "From the power to the loads and lives of both bearings."
    )
    _shaft(sheet)
    sheet.chart(shaft_signs(book), height=190)
    drives.drive_inputs(sheet, EXAMPLE)
    for suffix in both("_#"):
        sheet.section(f"Data of bearing {suffix[1]}")
        bearing_figures(book, sheet, ("chamfer", "load_centre", "C", "C0", "f0", "e", "Y"), ["C"], suffix)
    drives.drive_forces(book, sheet)
    _bearing_loads(book, sheet)
    _lives(book, sheet)
    _checks(book, sheet)
    catalogue_sheet(book)


def _shaft(sheet: Sheet) -> None:
    sheet.section("Shaft and bearings")
    drives.power_inputs(sheet, 30, 730)
    sheet.input("required_life", "Required life of both together", "Lreq", 20_000, "h")
    duty.kind_of_duty(sheet)
    duty.temperature(sheet, 60)
    source = "An opposed pair, or one that locates"
    sheet.input("arrangement", "Arrangement", "", FACE_TO_FACE, "", source, OneOf(ARRANGEMENTS))
    catalogue_inputs(sheet)
    sheet.headings("Bearing 1", "Bearing 2", typed=True)
    sheet.input(both("designation_#"), "Bearing", "", ["32211", "32212"], "", "Or 6208, 7208B ...", WORDS)
    sheet.input(
        both("position_#"), "Position of the load centre", "x", [0, 220], "mm", "Rightwards", ANY_NUMBER
    )


def _reaction(item: str) -> str:
    return (
        f'=BRG_REACTIONS(position_1,position_2,force_position,force_y,"{item}",force_z,force_x,'
        "lever_y,lever_z)"
    )


def _bearing_loads(book: Book, sheet: Sheet) -> None:
    book.stop_if("spanned", "position_1=position_2", '"The two bearings are at the same position."')
    book.condition(
        "opposed",
        "The bearings are opposed",
        f'OR(arrangement="{BACK_TO_BACK}",arrangement="{FACE_TO_FACE}")',
    )
    lacks = '"An opposed pair needs the axial factor Y of both bearings: type it, or change the arrangement."'
    book.stop_if("paired", "AND(opposed,COUNT(factor_y_1,factor_y_2)<2)", lacks)
    sheet.section("Loads on the bearings")
    sheet.result(
        "net_thrust", "Net axial force, to the right", "Ka", _reaction("Ka"), "N", f"{HANDBOOK}, §7.2"
    )
    # Back to back, the bearing that a force points away from carries it; face to face, the other.
    first = f'=IF(arrangement="{BACK_TO_BACK}",1,-1)*IF(position_1<position_2,1,-1)*net_thrust'
    book.step("thrust_on_1", "Axial force that bearing 1 would carry [N]", first)
    pair = 'BRG_PAIR_LOADS(radial_load_1,radial_load_2,thrust_on_1,bearing_1,bearing_2,"Fa#")'
    induced = '=IF(opposed,BRG_INDUCED_FORCE(radial_load_#,bearing_#),"")'
    axial = f'=IF(opposed,{pair},IF(arrangement="bearing # locates",ABS(net_thrust),0))'
    sheet.headings("Bearing 1", "Bearing 2")
    for name, label, symbol, formula, source in (
        ("load_y", "Load upwards", "Ry", _reaction("Ry#"), "Balance of moments"),
        ("load_z", "Load towards you", "Rz", _reaction("Rz#"), "Balance of moments"),
        ("radial_load", "Radial load", "Fr", _reaction("Fr#"), "√(Ry² + Rz²)"),
        ("induced", "Induced axial force", "S", induced, "0.5 · Fr / Y"),
        ("axial_load", "Axial load", "Fa", axial, f"{HANDBOOK}, Table 7.4"),
    ):
        sheet.result(both(f"{name}_#"), label, symbol, both(formula), "N", source, key=symbol in ("Fr", "Fa"))


def _lives(book: Book, sheet: Sheet) -> None:
    for suffix, call in zip(both("_#"), CHECKLISTS, strict=True):
        given = {"temperature": "temperature", "lubrication": "lubrication"}
        conditions(book, f"conditions{suffix}", given | {"S0_min": duty.required_safety(book, suffix)})
        stop_unless_rated(book, f"rated{suffix}", call)
    book.stop_unless("bearable", "BRG_TEMPERATURE_FACTOR(temperature)")
    sheet.section("Lives")
    for suffix in both("_#"):
        whose_ratings(sheet, f"radial_load{suffix},axial_load{suffix},speed", suffix)
    sheet.headings("Bearing 1", "Bearing 2")
    load = '=BRG_CHECK(bearing_#,radial_load_#,axial_load_#,speed,"P")'
    sheet.output(both("dynamic_load_#"), "P", both(load), "ISO 281")
    life = "=BRG_L10H(BRG_TEMPERATURE_FACTOR(temperature)*dynamic_rating_#,dynamic_load_#,speed,bearing_#)"
    sheet.output(both("life_#"), "L10h", both(life), "ISO 281", key=True)
    system = "=BRG_SYSTEM_LIFE(life_1:life_2,designation_1:designation_2)"
    sheet.result("system_life", "Life of both together", "L", system, "h", f"{HANDBOOK}, eq. 6.3", key=True)


def _checks(book: Book, sheet: Sheet) -> None:
    sheet.section("Checks of the arrangement")
    sheet.check("life_check", "Life of both together", "=system_life", ">=", "=required_life", "h")
    # Such a bearing sets up an axial force that only an opposed one can take.
    one_way = (
        '=AND(IFERROR(BRG_DECODE(designation_#,"axial_load"),"")="one direction",'
        'LEFT(bearing_type_#,3)<>"cyl")'
    )
    for each in zip(both("one_way_#"), both("Bearing # needs an opposed one"), both(one_way), strict=True):
        book.step(*each)
    # One that locates alone is held by the axial force, if that is more than it induces.
    induced = "IFERROR(BRG_INDUCED_FORCE(radial_load_#,bearing_#),0)"
    held = f'AND(arrangement="bearing # locates",axial_load_#>={induced})'
    sound = both(f"IF(opposed,one_way_#,OR(NOT(one_way_#),{held}))")
    for name, test in zip(both("suits_#"), sound, strict=True):
        book.condition(name, f"Bearing {name[-1]} suits the arrangement", test)
    label = "One-way bearings are opposed, or held by the axial force; no other type is opposed"
    sheet.check_that("arrangement_check", label, "=AND(suits_1,suits_2)")
    sheet.notes(
        "The pair has neither preload nor play. A one-way bearing that locates alone must face the axial "
        "force. If the shaft runs both ways, calculate both rotations."
    )
    for suffix, call in zip(both("_#"), CHECKLISTS, strict=True):
        sheet.section(f"Checks of bearing {suffix[1]}, by BRG_CHECKLIST")
        checklist(sheet, call, suffix)
