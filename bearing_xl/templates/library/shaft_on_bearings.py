"""A gearbox shaft that bends, on two to four bearings: from gear forces to each bearing's life."""

from bearing_xl.templates.api import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    POSITIVE,
    WORDS,
    Book,
    Column,
    Number,
    OneOf,
    Sheet,
    both,
)
from bearing_xl.templates.parts import drives, duty
from bearing_xl.templates.parts.bearing_data import (
    IS_ESTIMATE,
    catalogue_inputs,
    catalogue_sheet,
    chamfer_of,
    data,
)
from bearing_xl.templates.parts.checklist import conditions
from bearing_xl.templates.parts.shaft_drawing import POINTS, SECTIONS, SUPPORTS, shaft_drawing
from bearing_xl.templates.parts.sketches import shaft_signs

EXAMPLE: drives.Given = {
    "drive": ["gear", "gear"],
    "diameter": [260, 96],
    "drive_position": [85, 205],
    "direction": [90, 270],
    "role": ["driven", "driving"],
    "pressure_angle": [20, 20],
    "helix_angle": [15, 10],
    "hand": ["right", "right"],
}
ROLES = OneOf(("locating", "floating", "back-to-back", "face-to-face", "left", "right"))
SHAFT = "sections,supports,loads"
TABLE = f"BRG_SHAFT_SUPPORTS({SHAFT},speed)"
OTHER_MASSES = 4
_USED = "[is_support]"


def lay_out(book: Book) -> None:
    purpose = "An elastic steel shaft on bearings with their real stiffness, clearance and preload."
    sheet = book.calculation("Shaft", "Shaft on its bearings", purpose)
    sheet.section("Duty")
    drives.power_inputs(sheet, 15, 480)
    sheet.input("required_life", "Required life of each bearing", "Lreq", 20_000, "h")
    duty.temperature(sheet, 60)
    sheet.input(
        "allowed_deflection", "Allowed deflection", "", 100, "µm", "Blank: not checked", optional=True
    )
    label, source = "Least distance from the critical speed", "As a share of the speed"
    sheet.input("required_margin", label, "", 20, "%", source, Number(at_least=0, at_most=100))
    catalogue_inputs(sheet)
    sheet.chart(shaft_signs(book), height=190)
    _shaft(sheet)
    drives.drive_inputs(sheet, EXAMPLE, position_counts="mass_#>0")
    sheet.headings("Drive 1", "Drive 2", typed=True)
    label = "Mass of the gear or pulley"
    sheet.input(both("mass_#"), label, "m", [14, 3], "kg", "At its position, of any kind", NOT_NEGATIVE)
    sheet.section("Other masses, such as an impeller or a coupling")
    sheet.grid(
        [
            Column("other_mass_position", "x", (), "mm", span=2, entry=ANY_NUMBER),
            Column("other_mass", "Mass", (), "kg", span=2, entry=NOT_NEGATIVE),
        ],
        OTHER_MASSES,
    )
    sheet.notes(
        "Masses count for the critical speed. For a weight to load the bearings, type it as a force too."
    )
    drives.drive_forces(book, sheet)
    _ranges(book)
    _bearings(book, sheet)
    _line(book, sheet)
    catalogue_sheet(book)


def _shaft(sheet: Sheet) -> None:
    sheet.section("Sections, from the left")
    sheet.grid(
        [
            Column("section_length", "Length", [40, 85, 30, 100, 45], "mm", span=2, entry=POSITIVE),
            Column("section_diameter", "Diameter", [45, 52, 62, 55, 45], "mm", span=2, entry=POSITIVE),
            Column("section_bore", "Bore, if hollow", (), "mm", span=2, entry=NOT_NEGATIVE),
        ],
        SECTIONS,
        name="sections",
    )
    sheet.section("Bearings")
    sheet.grid(
        [
            Column("support_name", "Bearing", ["6309", "NU 309 E"], span=2, entry=WORDS, text=True),
            Column("support_position", "x of its middle", [20, 280], "mm", span=2, entry=ANY_NUMBER),
            Column("support_role", "Role", ["locating", "floating"], span=2, entry=ROLES),
            Column("support_clearance", "Clearance in operation", [10, 25], "µm", span=2, entry=ANY_NUMBER),
            Column("support_preload", "Or preload", (), "N", span=2, entry=POSITIVE),
            Column("support_rating", "Maker's C", (), "N", span=2, entry=POSITIVE),
        ],
        SUPPORTS,
    )
    sheet.notes(
        "Fill the rows from the top. Two opposed tapered or angular contact bearings are both back-to-back "
        "or both face-to-face, and have one axial clearance or preload. Negative clearance is preload; "
        "blank is 0."
    )


def _ranges(book: Book) -> None:
    book.working.section("The range supports")
    listed = f'IF({IS_ESTIMATE},"",IFERROR({data("C", "[support_name]")},"not listed"))'
    play = '=IF([support_preload]="",[support_clearance],FIXED([support_preload],1,TRUE)&" N")'
    book.working.grid(
        [
            Column("given_position", "Position", "=[support_position]", "mm", None),
            Column("given_name", "Bearing", '=[support_name]&""'),
            Column("given_role", "Role", '=[support_role]&""'),
            Column("given_play", "Clearance", play, digits=None),
            Column(
                "given_rating",
                "C",
                f'=IF(AND([support_rating]="",[support_name]<>""),{listed},[support_rating])',
                "N",
            ),
        ],
        SUPPORTS,
        name="supports",
    )
    book.working.section("The range masses")
    others = range(1, OTHER_MASSES + 1)
    places = [*both("=N(drive_position_#)"), *(f"=N(INDEX(other_mass_position,{row}))" for row in others)]
    sizes = [*both("=mass_#"), *(f"=N(INDEX(other_mass,{row}))" for row in others)]
    book.working.grid(
        [Column("mass_position", "Position", places, "mm"), Column("mass_size", "Mass", sizes, "kg", 1)],
        name="masses",
    )
    unplaced = ",".join(both('AND(mass_#>0,drive_position_#="")'))
    unplaced += ",SUMPRODUCT(--(ISNUMBER(other_mass)<>ISNUMBER(other_mass_position)))>0"
    book.condition("unplaced", "A mass lacks its position", f"OR({unplaced})")
    book.stop_if("placed", "unplaced", '"Give each mass its position, and each position its mass."')
    book.step("bearings", "Number of bearings", "=COUNTA(support_name)")
    skipped = (f'(bearings>={row})*(INDEX(support_name,{row})="")' for row in range(2, SUPPORTS))
    gap = f'(INDEX(support_name,1)="")+{"+".join(skipped)}>0'
    book.stop_if("listed", gap, '"Fill the rows of bearings from the top."')
    twice = "SUMPRODUCT(ISNUMBER(support_clearance)*ISNUMBER(support_preload))>0"
    book.stop_if("set", twice, '"Give a bearing a clearance or a preload, not both."')
    book.stop_unless("bearable", "BRG_TEMPERATURE_FACTOR(temperature)")
    book.stop_unless("solved", TABLE)


def _bearings(book: Book, sheet: Sheet) -> None:
    def cell(column: int) -> str:
        return f"=INDEX({TABLE},[#]+1,{column})"

    conditions(book, "conditions", {name: name for name in ("temperature", "lubrication", "maker")})
    call = "BRG_CHECKLIST([support_name],[radial_load],[axial_load],speed,,conditions,catalogue)"
    book.working.section("Each bearing by BRG_CHECKLIST")
    book.working.grid(
        [
            Column("is_support", "Is used", "=IF(solved,[#]<=bearings,FALSE)", digits=None, when=""),
            Column("last_row", "Last row", f"=ROWS({call})", when=_USED),
            Column("other_limits", "Verdict", f'=INDEX({call},[last_row],5)&""', when=_USED),
            Column("other_basis", "Basis", f'=INDEX({call},[last_row],6)&""', when=_USED),
            Column("support_note", "Note of the shaft", f'{cell(18)}&""', when=_USED),
            Column("support_status", "Its status", f'{cell(19)}&""', when=_USED),
        ],
        SUPPORTS,
    )
    sheet.section("The bearings, by BRG_SHAFT_SUPPORTS")
    # The reference life counts only where it is the shorter: a roller's is not comparable with ISO 281's.
    shorter = "MIN([basic_life]:[reference_life])*BRG_TEMPERATURE_FACTOR(temperature)^(10/3)"
    judged = (
        f'=IF(COUNT([basic_life]:[reference_life])=0,"not checked",IF({shorter}<required_life,"fail","ok"))'
    )
    limit = '=IFERROR(BRG_UPKEEP([support_name],speed,"speed_limit",,,lubrication,,catalogue,maker),"")'
    sheet.grid(
        [
            Column("result_name", "Bearing", "=[support_name]", span=1.3, text=True, when=_USED),
            Column("radial_load", "Fr", cell(4), "N", key=True, when=_USED),
            Column("axial_load", "Fa", cell(5), "N", key=True, when=_USED),
            Column("tilt", "Tilt", f"{cell(6)}*60", "arcmin", 1, when=_USED),
            Column("contact_stress", "Stress", cell(12), "MPa", when=_USED),
            Column("support_chamfer", "Chamfer", chamfer_of("[support_name]"), "mm", 1, when=_USED),
            Column("support_speed", "Speed limit", limit, "r/min", when=_USED),
            Column("basic_life", "L10h", cell(16), "h", span=1.3, key=True, when=_USED),
            Column("reference_life", "L10rh", cell(17), "h", span=1.3, key=True, when=_USED),
            Column("life_check", "Life", judged, when=_USED, judges=("Life of", "result_name")),
            Column(
                "limits_check",
                "Other limits",
                "=[other_limits]",
                when=_USED,
                judges=("Speed or another limit of", "result_name"),
            ),
        ],
        SUPPORTS,
    )
    sheet.notes(
        "L10h is ISO 281's life from Fr and Fa. L10rh, in the manner of ISO 16281, also has clearance, "
        "preload and tilt. The shorter is judged."
    )
    doubts = 'IF([support_status]="ok","",[support_note]&". ")&IF([other_limits]="ok","",[other_basis])'
    sheet.grid(
        [
            Column("finding_name", "Bearing", "=[support_name]", span=1.6, text=True, when=_USED),
            Column("finding", "Findings", f"={doubts}", span=9.3, text=True, remarks=True, when=_USED),
            Column(
                "finding_check",
                "",
                '=IF([finding]="","","warning")',
                when=_USED,
                judges=("Findings on", "result_name"),
            ),
        ],
        SUPPORTS,
        lines=2,
    )
    sheet.estimate(
        "ratings_source",
        "Whose figures",
        '="The internal geometry, and any C that is not yours, is a generic estimate"',
    )


def _line(book: Book, sheet: Sheet) -> None:
    book.step("shaft_length", "Length of the shaft [mm]", "=SUM(section_length)")
    book.working.section("Along the shaft")
    line = f'=BRG_SHAFT_LINE({SHAFT},[line_x],"{{}}")'
    book.working.grid(
        [
            Column("line_x", "x", f"=shaft_length*([#]-1)/{POINTS - 1}", "mm", 1),
            Column("line_y", "Deflection in y", line.format("deflection_y"), "µm", 1),
            Column("line_z", "Deflection in z", line.format("deflection_z"), "µm", 1),
            Column("line_deflection", "Deflection", "=SQRT([line_y]^2+[line_z]^2)", "µm", 1),
        ],
        POINTS,
    )
    # The moment is straight between these places, so the stress is highest at one of them.
    book.working.section("At each step, bearing and force")
    lengths = [f"N(INDEX(section_length,{row + 1}))" for row in range(SECTIONS)]
    places = [f"={'+'.join(lengths[: row + 1])}" for row in range(SECTIONS)]
    places += [
        f"=N(INDEX({name},{row + 1}))" for name in ("support_position", "force_position") for row in range(4)
    ]
    stress = f'=BRG_SHAFT_LINE({SHAFT},[peak_x],"stress")'
    book.working.grid(
        [Column("peak_x", "x", places, "mm", 1), Column("peak_stress", "Stress", stress, "MPa", 1)]
    )
    sheet.section("The shaft, by BRG_SHAFT_LINE")
    largest, source = "=MAX(line_deflection)", f"Of {POINTS} points"
    sheet.result("deflection", "Largest deflection", "", largest, "µm", source, 1, key=True)
    source = "No notches, and no torsion"
    sheet.result("stress", "Largest nominal stress", "σ", "=MAX(peak_stress)", "MPa", source, 1, key=True)
    place = "=INDEX(peak_x,MATCH(stress,peak_stress,0))"
    sheet.result("stress_position", "It is at", "x", place, "mm", "", 1)
    critical = "BRG_CRITICAL_SPEED(sections,supports,masses,1,loads)"
    sheet.output(
        "critical_speed", "", f'=IFERROR({critical},"")', "The first; at rest, in a rigid housing", key=True
    )
    why = book.remarks("critical", critical)
    sheet.warning("critical_warning", "Critical speed not known", f'=IF(critical_speed="",{why},"")', lines=2)
    sheet.check("deflection_check", "Deflection", "=deflection", "<=", "=allowed_deflection", "µm", 1)
    margin = '=IF(critical_speed="","",100*ABS(critical_speed/speed-1))'
    sheet.check("margin_check", "Distance from the critical speed", margin, ">=", "=required_margin", "%")
    label = "Speed, below the first critical speed"
    sheet.check("critical_check", label, "=speed", "<", "=critical_speed", "r/min", advisory=True)
    sheet.chart(shaft_drawing(book, 300), height=300)
