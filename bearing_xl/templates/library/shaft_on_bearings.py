"""A gearbox shaft that bends, on two to four bearings: from its load cases to the lives and the setting."""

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
)
from bearing_xl.templates.formulas import remarks_on
from bearing_xl.templates.parts import arrangement, drives, setting, shaft_loads
from bearing_xl.templates.parts.bearing_data import catalogue_inputs, catalogue_sheet
from bearing_xl.templates.parts.shaft_drawing import POINTS, SECTIONS, SUPPORTS, shaft_drawing
from bearing_xl.templates.parts.shaft_loads import LoadRow
from bearing_xl.templates.parts.sketches import shaft_signs

DRIVES: drives.Given = {
    "drive": ["gear", "gear"],
    "diameter": [260, 96],
    "drive_position": [85, 205],
    "direction": [90, 270],
    "role": ["driven", "driving"],
    "pressure_angle": [20, 20],
    "helix_angle": [15, 10],
    "hand": ["right", "right"],
}
CASES = (
    ("Full load", 50, 480, 70, None, 420),
    ("Part load", 30, 480, 60, None, 260),
    ("Reverse", 15, -240, 60, None, -420),
    ("Braking", 5, 300, 70, None, -520),
)
MASSES = ((85, 14), (205, 3))
ROLES = OneOf(("locating", "floating", "back-to-back", "face-to-face", "left", "right"))
SHAFT = "sections,supports,line_loads"
STEEL = 7.85e-6  # kg/mm³


def lay_out(book: Book) -> None:
    purpose = "An elastic steel shaft on bearings with their real stiffness, clearance and preload."
    sheet = book.calculation("Shaft", "Shaft on its bearings", purpose)
    arrangement.requirements(book, sheet, 220)
    sheet.input(
        "allowed_deflection", "Allowed deflection", "", 150, "µm", "Blank: not checked", optional=True
    )
    label, source = "Least distance from the critical speed", "As a share of the speed"
    sheet.input("required_margin", label, "", 20, "%", source, Number(at_least=0, at_most=100))
    catalogue_inputs(sheet)
    shaft_loads.case_inputs(sheet, CASES)
    sheet.chart(shaft_signs(book), height=190)
    _shaft(sheet)
    setting.inputs(sheet)
    drives.drive_inputs(sheet, DRIVES)
    inertia = Column("mass_inertia", "A disc's inertia about a diameter", (), "kg·m²", span=3, entry=POSITIVE)
    shaft_loads.force_inputs(sheet, (), MASSES, inertia)
    shaft_loads.case_range(book)
    drives.drive_forces(book, sheet)
    own_weight = _own_weight(book)
    shaft_loads.load_range(book, *own_weight)
    _require_bearings(book)
    setting.results(book, sheet)
    _supports(book)
    arrangement.results(book, sheet, SUPPORTS, "sections")
    sheet.notes(
        "L10h is ISO 281's life from Fr and Fa. L10rh, in the manner of ISO 16281, also has clearance, "
        "preload and tilt; where it is the shorter, the life that is judged is cut in proportion."
    )
    sheet.chart(arrangement.damage_chart(SUPPORTS), setting.chart(book), height=240)
    _line_loads(book, own_weight)
    _line(book, sheet)
    _critical_speed(book, sheet)
    sheet.chart(shaft_drawing(book, 300), height=300)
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
            Column("support_name", "Bearing", ["30309", "30309"], span=2, entry=WORDS, text=True),
            Column("support_position", "x of its middle", [20, 280], "mm", span=1.6, entry=ANY_NUMBER),
            Column("support_role", "Role", ["face-to-face"] * 2, span=2, entry=ROLES),
            Column("support_clearance", "Clearance in operation", (), "µm", span=1.6, entry=ANY_NUMBER),
            Column("support_preload", "Or preload", (), "N", span=1.3, entry=POSITIVE),
            Column("support_rating", "Maker's C", (), "N", span=1.3, entry=POSITIVE),
            Column("support_housing", "Housing's stiffness", (), "N/µm", span=1.6, entry=POSITIVE),
        ],
        SUPPORTS,
    )
    sheet.notes(
        "Fill the rows from the top. Two opposed tapered or angular contact bearings are both back-to-back "
        "or both face-to-face, and have one axial clearance or preload. Negative clearance is preload; "
        "blank is 0. A blank stiffness is a rigid housing."
    )


def _own_weight(book: Book) -> list[LoadRow]:
    book.working.section("Each section's end and mass")
    ends = [
        "=" + "+".join(f"N(INDEX(section_length,{row + 1}))" for row in range(own + 1))
        for own in range(SECTIONS)
    ]
    mass = f"={STEEL}*PI()/4*(N([section_diameter])^2-N([section_bore])^2)*N([section_length])"
    book.working.grid(
        [Column("section_end", "End", ends, "mm", 1), Column("section_mass", "Mass", mass, "kg", 2)]
    )
    middle = "INDEX(section_end,{0})-INDEX(section_length,{0})/2"
    return [
        shaft_loads.weight(
            f"Section {row}", f"INDEX(section_mass,{row})>0", middle.format(row), f"INDEX(section_mass,{row})"
        )
        for row in range(1, SECTIONS + 1)
    ]


def _require_bearings(book: Book) -> None:
    book.step("bearings", "Number of bearings", "=COUNTA(support_name)")
    skipped = (f'(bearings>={row})*(INDEX(support_name,{row})="")' for row in range(2, SUPPORTS))
    gap = f'(INDEX(support_name,1)="")+{"+".join(skipped)}>0'
    book.stop_if("listed", gap, '"Fill the rows of bearings from the top."')
    twice = "SUMPRODUCT(ISNUMBER(support_clearance)*ISNUMBER(support_preload))>0"
    book.stop_if("set", twice, '"Give a bearing a clearance or a preload, not both."')
    book.working.section("Each bearing, as the formulas get it")
    call = "BRG_BEARING([support_name],,catalogue,maker)"
    is_named = f'AND({book.register.gate},[support_name]<>"")'
    book.working.grid(
        [
            Column("support_bearing", "Bearing", f'=IFERROR({call},"unknown")', when=is_named),
            Column(
                "support_remarks",
                "Remarks",
                f"={remarks_on(call)}",
                when=f'AND({is_named},[support_bearing]="unknown")',
            ),
        ],
        SUPPORTS,
    )
    why = 'INDEX(support_remarks,MATCH("unknown",support_bearing,0))'
    book.stop_if("named", 'COUNTIF(support_bearing,"unknown")>0', f'MID({why},FIND(" ",{why})+1,255)')


def _supports(book: Book) -> None:
    book.working.section("The range supports")
    own = 'IF([support_preload]="",[support_clearance],FIXED([support_preload],1,TRUE)&" N")'
    book.working.grid(
        setting.support_columns("given", f"IF(AND(is_set,[is_opposed]),operating_play,{own})"),
        SUPPORTS,
        name="supports",
    )


def _line_loads(book: Book, own_weight: list[LoadRow]) -> None:
    """Those of the case that loads the bearings most."""
    book.working.section("The radial load on all the bearings")
    total = "=" + "+".join(f"N([case_Fr_{each + 1}])" for each in range(SUPPORTS))
    book.working.grid([Column("case_total", "Σ Fr", total, "N")], shaft_loads.CASES)
    book.step("heaviest", "The case with the most", "=MATCH(MAX(case_total),case_total,0)")
    rows = [*shaft_loads.drive_rows("heaviest"), *shaft_loads.other_rows(), *own_weight]
    book.working.section("Which loads act in it")
    acts = [f'=AND({row.acts},OR({row.case}="",{row.case}=INDEX(case_label,heaviest)))' for row in rows]
    book.working.grid(
        [
            Column("force_name", "Load", [row.name for row in rows]),
            Column("force_acts", "Acts", acts, digits=None),
        ]
    )
    book.working.section("The range line_loads, with the load factor, in N and mm")
    parts = {
        "position": "",
        "Fy": "load_factor*",
        "Fz": "load_factor*",
        "Fx": "load_factor*",
        "y": "",
        "z": "",
    }
    columns = [
        Column(f"force_{name}", name, [f"=IF([force_acts],{factor}({getattr(row, name)}),0)" for row in rows])
        for name, factor in parts.items()
    ]
    book.working.grid(columns, name="line_loads")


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
    counts = {
        "section_end": SECTIONS,
        "support_position": SUPPORTS,
        "force_position": 2 + shaft_loads.FORCES + shaft_loads.MASSES,
    }
    places = [f"=N(INDEX({name},{row + 1}))" for name, count in counts.items() for row in range(count)]
    stress = f'=BRG_SHAFT_LINE({SHAFT},[peak_x],"stress")'
    book.working.grid(
        [Column("peak_x", "x", places, "mm", 1), Column("peak_stress", "Stress", stress, "MPa", 1)]
    )
    sheet.section("The shaft, by BRG_SHAFT_LINE")
    sheet.result("heaviest_case", "In the case with the greatest loads", "", "=INDEX(case_label,heaviest)")
    largest, source = "=MAX(line_deflection)", f"Of {POINTS} points"
    sheet.result("deflection", "Largest deflection", "", largest, "µm", source, 1, key=True)
    source = "No notches, and no torsion"
    sheet.result("stress", "Largest nominal stress", "σ", "=MAX(peak_stress)", "MPa", source, 1, key=True)
    place = "=INDEX(peak_x,MATCH(stress,peak_stress,0))"
    sheet.result("stress_position", "It is at", "x", place, "mm", "", 1)
    sheet.check("deflection_check", "Deflection", "=deflection", "<=", "=allowed_deflection", "µm", 1)


def _critical_speed(book: Book, sheet: Sheet) -> None:
    book.working.section("The range masses")
    columns = [
        Column(
            f"given_mass_{name}", name.capitalize(), f'=IF([mass_{name}]="","",[mass_{name}])', digits=None
        )
        for name in ("position", "size", "inertia")
    ]
    book.working.grid(columns, shaft_loads.MASSES, name="masses")
    critical = "BRG_CRITICAL_SPEED(sections,supports,masses,1,line_loads)"
    sheet.output("critical_speed", "", f'=IFERROR({critical},"")', "The first, as at rest", key=True)
    why = book.remarks("critical", critical)
    sheet.warning("critical_warning", "Critical speed not known", f'=IF(critical_speed="",{why},"")', lines=2)
    book.working.section("Each case's distance from the critical speed")
    margin = '=IF(OR(critical_speed="",N([case_speed])=0),"",100*ABS(critical_speed/ABS([case_speed])-1))'
    book.working.grid([Column("case_margin", "Distance", margin, "%")], shaft_loads.CASES)
    least = '=IF(COUNT(case_margin)=0,"",MIN(case_margin))'
    sheet.check("margin_check", "Distance from the critical speed", least, ">=", "=required_margin", "%")
    label = "Speed, below the first critical speed"
    sheet.check("critical_check", label, "=top_speed", "<", "=critical_speed", "r/min", advisory=True)
