"""What clearance, preload and tilt do to the load on each element, and to the life."""

from bearing_xl.templates.api import ANY_NUMBER, Axis, Book, Chart, Column, Drawing, Series, Sheet
from bearing_xl.templates.drawing import FORCE, THIN
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import GEOMETRY, bearing_figures, catalogue_sheet, whose_ratings
from bearing_xl.templates.parts.checklist import CHECKLIST, checklist, conditions, stop_unless_rated
from bearing_xl.templates.parts.sketches import bearing_section

ELEMENTS = "BRG_ELEMENT_LOADS(bearing,radial_load,axial_load,clearance,tilt_degrees,details)"
# In µm for each mm of bore, and in minutes of arc.
CLEARANCES = (-1.2, -1, -0.8, -0.6, -0.4, -0.2, 0, 0.25, 0.5, 0.75, 1, 1.5)
TILTS = (0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16)
DRAWN = 32


def _distribution(item: str, clearance: str = "clearance", tilt: str = "tilt_degrees") -> str:
    return f'BRG_LOAD_DISTRIBUTION(bearing,radial_load,axial_load,"{item}",{clearance},{tilt},details)'


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Inside", "Inside a bearing", "Load distribution and life in the manner of ISO 16281."
    )
    sheet.section("Bearing and duty")
    duty.bearing(sheet, "6308", "Such as 6208, NU 310 or 7208 B DB")
    duty.loads(sheet, Fr=4_000, Fa=0, n=650)
    duty.lubricant(sheet)
    sheet.argument("required_life", "CHECK.hours", "Lreq", 15_000)
    source = "Radial; axial for opposed rows"
    sheet.input("clearance", "Clearance in operation; preload is negative", "s", 10, "µm", source, ANY_NUMBER)
    sheet.input(
        "tilt", "Tilt between the rings", "ψ", 2, "arcmin", "Blank: free to tilt", ANY_NUMBER, optional=True
    )
    sheet.notes(
        "BRG_OPERATING_CLEARANCE gives the clearance. Positive tilt presses the element under Fr as Fa "
        "does. A single angular contact or tapered bearing has a clearance of 0: put its preload into Fa."
    )
    sheet.section("Bearing data")
    figures = "bore", "outside", "width", "chamfer", "C", "C0", *GEOMETRY[:4]
    bearing_figures(book, sheet, figures, ["bore", "C"])
    _results(book, sheet)
    sheet.section("Checks")
    sheet.check("reference_check", "Reference life", "=reference_life", ">=", "=required_life", "h")
    checklist(
        sheet, CHECKLIST, only=("Life", "Static safety", "Minimum load", "Axial load", "Speed", "Inputs")
    )
    sheet.section("Drawings")
    sheet.chart(bearing_section(book, 280), _elements(book, 280), height=280)
    sheet.chart(*_curves(book), height=260)
    catalogue_sheet(book)


def _results(book: Book, sheet: Sheet) -> None:
    book.step("tilt_degrees", "Tilt [°]", '=IF(tilt="","",tilt/60)')
    conditions(book, "details", {"n": "speed"})
    conditions(book, "conditions", {"lubrication": "lubrication"})
    stop_unless_rated(book, "rated", CHECKLIST)
    whose_ratings(sheet)
    book.stop_unless("solved", _distribution("Qmax"))
    sheet.section("Results, by BRG_LOAD_DISTRIBUTION")
    for name, item, symbol, digits in (
        ("radial_shift", "radial", "δr", 1),
        ("axial_shift", "axial", "δa", 1),
        ("moment", "moment", "M", 0),
        ("loaded", "loaded", "", 0),
        ("element_load", "Qmax", "Qmax", 0),
        ("stress", "stress", "p", 0),
    ):
        sheet.output(name, symbol, f"={_distribution(item)}", "Hertz contact; rigid rings", digits)
    for name, item, label in (
        ("reference_load", "Pref", "Equivalent reference load"),
        ("reference_life", "L10rh", "Basic reference rating life"),
    ):
        formula = f'=IFNA({_distribution(item)},"")'
        sheet.output(name, item, formula, "None for tapered rollers", label=label, key=True)
    sheet.estimate("geometry_source", "Whose geometry", f"={_distribution('source')}")
    sheet.warning("findings", "Warnings", f"={_distribution('message')}", 2)


def _elements(book: Book, height: int) -> Chart:
    book.step("in_all", "Elements in all rows", f"=COUNT(INDEX({ELEMENTS},0,1))")
    book.step("in_row", "Elements in the first row", f"=in_all/INDEX({ELEMENTS},in_all+1,5)")
    book.working.section("The elements of the first row that are drawn")
    book.working.grid(
        [
            Column(
                "element_row",
                "Row of the table",
                f"=IF(in_row>{DRAWN},ROUND(([#]-1)*in_row/{DRAWN},0),MIN([#],in_row)-1)+2",
            ),
            Column("element_angle", "Position", f"=RADIANS(INDEX({ELEMENTS},[element_row],1))", "rad", 2),
            Column("element_force", "Load", f"=INDEX({ELEMENTS},[element_row],2)", "N"),
            Column("element_reach", "Drawn to", "=62+68*[element_force]/MAX(element_load,1E-9)", "pixels"),
        ],
        DRAWN,
    )
    drawing = Drawing(book, "elements", "The load on each element of the first row", height, 0.5)
    x, y = drawing.width / 2, height / 2 + 2

    def point(row: int, radius: str) -> tuple[str, str]:
        return (
            f"{x}+{radius}*SIN(INDEX(element_angle,{row}))",
            f"{y}-{radius}*COS(INDEX(element_angle,{row}))",
        )

    for radius in (40, 62):
        drawing.circle((x, y), radius, THIN)
    rows = range(1, DRAWN + 1)
    for first in range(0, DRAWN, 16):
        drawing.dots([point(row, "51") for row in rows[first : first + 16]])
    for row in rows:
        drawing.line([point(row, "62"), point(row, f"INDEX(element_reach,{row})")], FORCE, 2.5)
    drawing.arrow((x, y + 20), (x, y - 30), -90)
    drawing.label((x, y), "Fr", "right", FORCE)
    return drawing.chart


def _curves(book: Book) -> list[Chart]:
    book.working.section("Life against clearance and against tilt")
    book.working.grid(
        [
            Column("sweep_share", "µm a mm of bore", CLEARANCES, digits=2),
            Column("sweep_clearance", "Clearance", "=[sweep_share]*bore", "µm", 1),
            Column(
                "clearance_life", "L10rh", f"=IFERROR({_distribution('L10rh', '[sweep_clearance]')},0)", "h"
            ),
            Column(
                "sweep_tilt",
                "Tilt",
                [f'={each}/IF(ISNUMBER(SEARCH("roller",bearing_type)),4,1)' for each in TILTS],
                "arcmin",
                2,
            ),
            Column(
                "tilt_life", "L10rh", f"=IFERROR({_distribution('L10rh', tilt='[sweep_tilt]/60')},0)", "h"
            ),
        ]
    )
    book.step("tilt_found", "Tilt in this duty [arcmin]", f"=60*{_distribution('tilt')}")
    charts = []
    for name, own, unit in (("clearance", "clearance", "µm"), ("tilt", "tilt_found", "arcmin")):
        series = [
            Series("", f"sweep_{name}", f"{name}_life"),
            Series("", own, "reference_life", "points", colour=1),
        ]
        axes = Axis(name.capitalize()), Axis("L10rh", options={"min": 0})
        charts.append(
            book.in_chosen_units(
                Chart(f"Life against {name}; the dot is this duty", *axes, series), unit, "h"
            )
        )
    return charts
