"""Ring tolerances, seat limits, fits, clearance and shoulders of one bearing, with the tables behind them."""

from bearing_xl.templates.api import Book, Sheet
from bearing_xl.templates.parts import duty, seats
from bearing_xl.templates.parts.bearing_data import IS_ESTIMATE, bearing_figures, catalogue_sheet
from bearing_xl.templates.parts.seats import SIGNED, of_rings, spread
from bearing_xl.templates.parts.sketches import bearing_section
from bearing_xl.templates.parts.table_sheets import clearance_sheet, table_sheet
from bearing_xl.templates.parts.zones import Zone, zone_chart

TABLES = {
    "Radial": "radial_tolerances",
    "Tapered": "tapered_tolerances",
    "Inch tapered": "inch_tapered_tolerances",
    "Thrust": "thrust_tolerances",
    "IT grades": "it_grades",
    "Deviations": "iso286_deviations",
    "Shoulders": "shoulders",
}
CLEARANCE_TABLES = {
    "Ball clearance": "clearance_deep_groove",
    "Cylindrical clearance": "clearance_cylindrical_roller",
    "Spherical clearance": "clearance_spherical_roller",
    "Spherical K clearance": "clearance_spherical_roller_tapered_bore",
}
MOUNTED = 'BRG_OPERATING_CLEARANCE(bearing,,shaft_class,housing_class,group,"{}",,0,precision)'


def lay_out(book: Book) -> None:
    sheet = book.calculation("Lookup", "Tolerance lookup", "Rings, seats, fits and clearance at 20 °C.")
    _inputs(book, sheet)
    _seats(book, sheet)
    _rings(sheet)
    _clearance(book, sheet)
    _shoulders(book, sheet)
    _checks(sheet)
    catalogue_sheet(book)
    for title, table in TABLES.items():
        table_sheet(book, title, table)
    for title, table in CLEARANCE_TABLES.items():
        clearance_sheet(book, title, table)


def _inputs(book: Book, sheet: Sheet) -> None:
    sheet.section("Bearing and classes")
    duty.bearing(sheet, "6208", 'Or a type ("tapered"), and sizes below')
    sheet.input("shaft_class", "Shaft class", "", "k5", "", "ISO 286, small letter", seats.SHAFT_CLASSES)
    sheet.input("housing_class", "Housing class", "", "H7", "", "ISO 286, capital", seats.HOUSING_CLASSES)
    seats.class_inputs(sheet)
    sheet.input("speed", "Speed, with grease", "n", 1_480, "r/min", "Blank: not checked", optional=True)
    bearing_figures(book, sheet, ("bore", "outside", "width", "chamfer"), ["bore", "outside"])
    seats.classes_used(sheet)


def _tolerance(item: str) -> str:
    return f'BRG_TOLERANCE(bearing,"{{ring}}","{item}",precision)'


def _seats(book: Book, sheet: Sheet) -> None:
    remarks = seats.stop_unless_fitted(book)
    sheet.section("Diameters and fits")
    sheet.headings("Shaft", "Housing")
    for item in ("upper", "lower"):
        names, formulas = of_rings(f"{{ring}}_ring_{item}"), of_rings(f"={_tolerance(item)}")
        sheet.result(names, f"Ring, {item} deviation", "Δmp", formulas, "µm", "ISO 492, ISO 199", SIGNED)
    for item in ("upper", "lower"):
        names = of_rings(f"{{ring}}_seat_{item}")
        formulas = of_rings(f'=BRG_ISO286({{size}},{{seat}},"{item}")')
        sheet.result(names, f"Seat, {item} deviation", "", formulas, "µm", "ISO 286-1", SIGNED)
    seats.seat_limits(sheet)
    seats.interferences(sheet)
    sheet.warning("fit_warning", "Warnings", f'=TRIM({remarks[0]}&" "&{remarks[1]})', lines=2)
    zones = [
        Zone('"Bearing bore "&precision', "inner_ring_lower", "inner_ring_upper"),
        Zone('"Shaft "&shaft_class', "inner_seat_lower", "inner_seat_upper", 1),
        Zone('"Bearing outside "&precision', "outer_ring_lower", "outer_ring_upper"),
        Zone('"Housing "&housing_class', "outer_seat_lower", "outer_seat_upper", 1),
    ]
    zoned = zone_chart(book, "zone", "Tolerance zones", "Deviation from nominal", zones)
    sheet.chart(bearing_section(book, 260, loaded=False), zoned, height=260)


def _rings(sheet: Sheet) -> None:
    sheet.section("Width and running accuracy of the rings")
    sheet.headings("Inner ring", "Outer ring")
    for item, symbol in (
        ("width_upper", "ΔBs, ΔCs"),
        ("width_lower", "ΔBs, ΔCs"),
        ("width_variation", "VBs, VCs"),
        ("mean_variation", "Vmp"),
        ("radial_runout", "Kia, Kea"),
        ("axial_runout", "Sia, Sea"),
        ("squareness", "Sd, SD"),
        ("thickness_variation", "Si, Se"),
    ):
        formulas = of_rings(f'=IFNA({_tolerance(item)},"–")')
        source = "ISO 199" if item == "thickness_variation" else "ISO 492"
        sheet.output(of_rings(f"{{ring}}_{item}"), symbol, formulas, source, SIGNED if "Δ" in symbol else 1)
    sheet.notes(
        "A dash: the table gives no figure for this type and class. Inch bearings follow ANSI/ABMA 19."
    )


def _clearance(book: Book, sheet: Sheet) -> None:
    sheet.section("Radial clearance")
    gate = seats.unmounted_clearance(book, sheet)
    mounted, source = spread(f'=IFNA({MOUNTED},"")'), "Estimate, for solid steel seats"
    label = "Mounted; negative is preload"
    sheet.output(spread("mounted_{}"), "", mounted, source, 1, label=label, key=True, when=gate)
    remarks = book.remarks("clearance", MOUNTED.format("mean"))
    sheet.text(
        "clearance_warning", "Remarks", f'=IF({remarks}="","none",SUBSTITUTE({remarks},"#N/A ",""))', lines=2
    )


def _shoulders(book: Book, sheet: Sheet) -> None:
    sheet.section("Shoulders and seat accuracy")
    sheet.headings("Shaft", "Housing")

    def shoulder(item: str) -> str:
        return f'=IFERROR(BRG_SHOULDER(bearing,"{item}"),"")'

    source = "NTN Handbook, ch. 15"
    diameters = ["shaft_shoulder", "housing_shoulder"]
    label = "Shoulder diameter: least da, largest Da"
    sheet.output(diameters, "da, Da", list(map(shoulder, diameters)), source, 1, label=label, key=True)
    sheet.output(of_rings("{ring}_shoulder"), "h", shoulder("height"), source, 2)
    sheet.output(of_rings("{ring}_fillet"), "ras", shoulder("fillet"), source, 2)
    for item, label, symbol in (
        ("cylindricity", "Circularity and cylindricity", ""),
        ("shoulder_runout", "Runout of the shoulder", ""),
        ("roughness_small", "Roughness, small bearing", "Ra"),
        ("roughness_large", "Roughness, medium or large bearing", "Ra"),
    ):
        formulas = [
            f'=IFNA(BRG_SEAT_ACCURACY({size},"{seat}","{item}",precision),"–")'
            for size, seat in (("bore", "shaft"), ("outside", "housing"))
        ]
        sheet.result(of_rings(f"{{ring}}_{item}"), label, symbol, formulas, "µm", "NTN Handbook, ch. 15", 1)
    remarks = book.remarks("shoulder", 'BRG_SHOULDER(chamfer,"height",bore,outside)')
    sheet.warning("shoulder_warning", "Warnings", f'=IF(chamfer="","",{remarks})', lines=2)
    sheet.notes(
        "A large axial load needs higher shoulders. Those of tapered roller and thrust bearings, and any "
        "that must clear a cage or a roller set, are in the maker's table."
    )


def _checks(sheet: Sheet) -> None:
    sheet.section("Checks")
    sheet.check_that(
        "class_check", "The shaft has a shaft's class, and the housing a housing's", seats.CLASSES_FIT
    )
    loaded = '=IF(rotating_load="outer ring",outer_fit_mean,inner_fit_mean)'
    sheet.check("tight_check", "Mean interference of the ring under rotating load", loaded, ">", 0, "µm", 1)
    limit = "=BRG_INTERFERENCE_LIMIT(bore)"
    label = "Largest interference on the shaft, against d / 1000"
    sheet.check("limit_check", label, "=inner_fit_max", "<=", limit, "µm", 1, advisory=True)
    sheet.check("clearance_check", "Mean clearance when mounted", "=mounted_mean", ">", 0, "µm", 1)
    label = "Speed, against the catalogue's limit or else an estimate"
    limit = '=IF(speed="","",IFERROR(BRG_UPKEEP(bearing,speed,"speed_limit"),""))'
    sheet.check("speed_check", label, "=speed", "<=", limit, "r/min", advisory=IS_ESTIMATE)
    sheet.notes("Load and temperature are not judged here: use the template fit_and_clearance for those.")
