"""Viscosity and film, the oil grade, grease and its life, friction and heat."""

from bearing_xl.templates.api import Axis, Book, Chart, Column, Number, OneOf, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import bearing_figures, catalogue_sheet, whose_ratings
from bearing_xl.templates.parts.checklist import checklist, conditions, stop_unless_rated
from bearing_xl.templates.parts.sketches import bearing_section

HANDBOOK = "NTN Handbook"
GRADES = OneOf((10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680), others=True)
CURVE_POINTS = 13
SURROUNDINGS = ("dust", "moisture", "vibration")
_USED_IF = {
    "density": "greased",
    "housing_space": "greased",
    "required_interval": "COUNT(interval,grease_life)>0",
    "oil_rise": "ISNUMBER(oil_flow)",
    "cooling": "rubs",
}
CHECKLIST = "BRG_CHECKLIST(bearing,radial_load,axial_load,speed,required_interval,conditions)"


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Lubrication", "Lubrication", "Oil film, oil grade, grease, friction and heat of one bearing."
    )
    _inputs(sheet)
    sheet.section("Bearing data")
    needed = "bore", "outside", "width", "C"
    bearing_figures(book, sheet, (*needed, "C0", "chamfer", "mass"), needed)
    conditions(book, "conditions", {name: name for name in ("temperature", "lubrication", "vertical")})
    stop_unless_rated(book, "rated", CHECKLIST)
    whose_ratings(sheet)
    _film(book, sheet)
    _grease(book, sheet)
    _friction(book, sheet)
    _checks(sheet)
    sheet.section("Drawings")
    sheet.chart(bearing_section(book, 260), _chart(book), height=260)
    catalogue_sheet(book)


def _inputs(sheet: Sheet) -> None:
    sheet.section("Bearing and duty")
    duty.bearing(sheet, "6310")
    duty.loads(sheet, Fr=4000, Fa=1000, n=1480)
    sheet.argument("temperature", "VISCOSITY.temperature", "t", 70, label="Operating temperature")
    sheet.argument("ambient", "OPERATING_TEMPERATURE.ambient", "ta", 25, used_if="rubs")
    sheet.argument("vertical", "UPKEEP.vertical", "", "no", "Halves the grease interval")
    for name in SURROUNDINGS:
        sheet.argument(
            name,
            f"conditions.{name}",
            "",
            None,
            "Shortens the grease interval",
            label=name.capitalize(),
            optional=True,
            used_if="greased",
        )
    sheet.argument("rotating_ring", "conditions.rotating_ring", "", "inner", used_if="greased")
    sheet.section("Lubricant")
    duty.lubricant(sheet)
    sheet.input(
        "viscosity_40", "Viscosity at 40 °C", "ν40", 100, "mm²/s", "The ISO VG, or the base oil's", GRADES
    )
    source = "1 is adequate, and 4 is a full film"
    sheet.input(
        "required_kappa", "Viscosity ratio wanted", "κreq", 1.5, "", source, Number(above=0, at_most=4)
    )
    for name, label, symbol, value, unit, source in (
        ("viscosity_100", "Viscosity at 100 °C", "ν100", None, "mm²/s", "Blank: viscosity index 95"),
        ("density", "Density of the grease", "ρ", 0.9, "g/cm³", "From its data sheet. Blank: no masses"),
        ("housing_space", "Free space in the housing", "", 150, "cm³", "For grease; may be blank"),
        ("required_interval", "Time that the grease must last", "", 4000, "h", "Blank: not checked"),
        ("oil_rise", "Temperature rise of circulating oil", "", None, "K", "For oil; may be blank"),
        ("cooling", "Heat that the housing sheds", "Ws", None, "W/K", "Measured. Blank: no heat balance"),
    ):
        sheet.input(name, label, symbol, value, unit, source, optional=True, used_if=_USED_IF.get(name, ""))


def _film(book: Book, sheet: Sheet) -> None:
    viscosity = "BRG_VISCOSITY(temperature,viscosity_40,viscosity_100)"
    remarks = book.stop_unless("flows", viscosity)
    sheet.section("Oil film and grade")
    sheet.result("mean_diameter", "Mean diameter", "dm", "=(bore+outside)/2", "mm", "(d + D) / 2", 1)
    sheet.output("speed_factor", "dm·n", "=BRG_DMN(speed,bearing)")
    sheet.output("viscosity", "ν", f"={viscosity}", "ASTM D341", 1)
    sheet.output("reference_viscosity", "ν1", "=BRG_NU1(bearing,speed)", "ISO 281", 1)
    sheet.output("kappa", "κ", "=BRG_KAPPA(viscosity,bearing,speed)", "ISO 281: ν / ν1", 2, key=True)
    least = '=IFNA(BRG_MIN_VISCOSITY(bearing),"")'
    sheet.output("least_viscosity", "νmin", least, f"{HANDBOOK}, Table 12.6", 1, label="Least for the type")
    needed, source = (
        "=MAX(required_kappa*reference_viscosity,N(least_viscosity))",
        "κreq · ν1, or νmin if more",
    )
    sheet.result("needed_viscosity", "Viscosity needed", "νreq", needed, "mm²/s", source, 1)
    grade = '=IFERROR(BRG_OIL_GRADE(needed_viscosity,temperature,"grade"),"none")'
    sheet.output("oil_grade", "ISO VG", grade, "ISO 3448; mineral oil", key=True)
    sheet.warning("viscosity_warning", "Warnings", f"={remarks}", lines=2)


def _chart(book: Book) -> Chart:
    book.step("coldest", "The curve starts at [°C]", "=MAX(-40,MIN(20,10*INT(temperature/10)-10))")
    book.step("hottest", "It ends at [°C]", "=MIN(200,MAX(120,10*INT(temperature/10)+20))")
    book.working.section("Viscosity against temperature")
    curve = '=IFERROR(BRG_VISCOSITY([chart_temperature],viscosity_40,viscosity_100),"")'
    book.working.grid(
        [
            Column(
                "chart_temperature", "t", f"=coldest+(hottest-coldest)*([#]-1)/{CURVE_POINTS - 1}", "°C", 1
            ),
            Column("chart_viscosity", "ν", curve, "mm²/s", 1),
            Column("chart_needed", "Needed", "=needed_viscosity", "mm²/s", 1),
            Column("chart_reference", "ν1", "=reference_viscosity", "mm²/s", 1),
        ],
        CURVE_POINTS,
    )
    series = [
        Series("This lubricant", "chart_temperature", "chart_viscosity"),
        Series("Needed", "chart_temperature", "chart_needed", "dashed"),
        Series("κ = 1", "chart_temperature", "chart_reference", "dashed", colour=3),
        Series("In operation", "temperature", "viscosity", "points", colour=2),
    ]
    axes = Axis("Temperature"), Axis("Viscosity", log=True)
    return book.in_chosen_units(Chart("Viscosity against temperature", *axes, series), "°C", "mm²/s")


def _grease(book: Book, sheet: Sheet) -> None:
    sheet.section("Grease")
    # BRG_UPKEEP gives no quantity for a bearing that is greased for life.
    is_greased = 'AND(lubrication="grease",ISNUMBER(BRG_UPKEEP(bearing,speed,"grease")))'
    with book.only_if(book.condition("greased", "It is open, and runs in grease", is_greased)):
        space = '=IFERROR(BRG_FREE_SPACE(bearing,bearing,"pressed"),"")'
        sheet.output("free_space", "V", space, "Estimate: the envelope less the steel", 1)
        sheet.headings("Least", "Most")
        for part, space in (("bearing", "free_space"), ("housing", "housing_space")):
            for measure, needs in (("", [space]), ("_mass", [space, "density"])):
                ends, known = (f"min{measure}", f"max{measure}"), f"COUNT({','.join(needs)})={len(needs)}"
                fills = [f'=IF({known},BRG_GREASE_FILL({space},"{end}","{part}",density),"")' for end in ends]
                label = f"First fill of the {part}{', by mass' if measure else ''}"
                names = [f"{part}_fill_{end}" for end in ends]
                sheet.output(names, "", fills, f"{HANDBOOK}, §12.1", 1, label=label)
        given = {name: name for name in ("temperature", "vertical", *SURROUNDINGS, "rotating_ring")}
        conditions(book, "greasing", given | {"P": 'BRG_CHECK(bearing,radial_load,axial_load,speed,"P")'})
        call = 'BRG_UPKEEP(bearing,speed,"{}",,,lubrication,,,,,greasing)'
        sheet.output(
            "refill", "G", f"={call.format('grease')}", "SKF: 0.005 · D · B; a unit less", 1, key=True
        )
        interval = f'=IFERROR({call.format("relubrication")},"")'
        sheet.output("interval", "tf", interval, "Estimate, by the classical formula", key=True)
        doubts = f'=IF({call.format("status")}="ok","",{call.format("message")})'
        sheet.warning("grease_warning", "Warnings", doubts, lines=2)
    life = '=IFERROR(BRG_UPKEEP(bearing,speed,"grease_life",,temperature,lubrication,vertical),"")'
    sheet.output("grease_life", "", life, "Estimate, by NSK's formula", key=True)
    sheet.notes("For a good lithium grease. The machine's plate and the maker's figure come first.")


def _friction(book: Book, sheet: Sheet) -> None:
    sheet.section("Friction and heat")
    method = book.step("oiling", "Lubrication, for the friction", '=IF(lubrication="oil","oil-air","grease")')
    call = f'BRG_FRICTION(bearing,radial_load,axial_load,speed,viscosity,"{{}}",{method})'
    remarks = book.remarks("friction", call.format("total"))
    with book.only_if(book.condition("rubs", "The friction is known", f'LEFT({remarks},1)<>"#"')):
        model = "Estimate, by SKF's model"
        for item in ("rolling", "sliding", "seal"):
            sheet.output(f"{item}_torque", "", f"={call.format(item)}", model, 1)
        sheet.output("torque", "M", f"={call.format('total')}", model, 1)
        heat = "=1000*BRG_FRICTION_HEAT(torque,speed)"
        sheet.result("heat", "Heat", "Q", heat, "W", f"{HANDBOOK}, eq. 11.2", 1, key=True)
        needed, label = '=IF(temperature>ambient,heat/(temperature-ambient),"")', "Cooling that holds t"
        sheet.result("cooling_needed", label, "Ws", needed, "W/K", "Q / (t − ta)", 2)
        balance = (
            '=IF(cooling="","",BRG_OPERATING_TEMPERATURE(bearing,radial_load,axial_load,speed,viscosity_40,'
            f'cooling,"temperature",ambient,{method},,viscosity_100))'
        )
        sheet.output("balance", "", balance, "Estimate, with your cooling", key=True)
        flow = '=IF(AND(lubrication="oil",oil_rise<>""),BRG_COOLING_FLOW(heat/1000,oil_rise),"")'
        sheet.output("oil_flow", "", flow, "To carry all the heat away")
    sheet.text("friction_remarks_shown", "Remarks", f'=IF({remarks}="","none",{remarks})', lines=2)
    sheet.notes("With oil, the drag of a bath is left out: BRG_FRICTION takes its level.")


def _checks(sheet: Sheet) -> None:
    sheet.section("Checks")
    sheet.check("kappa_check", "Viscosity ratio", "=kappa", ">=", "=required_kappa", "", 2)
    label = "Viscosity, against the least for the type"
    sheet.check("viscosity_check", label, "=viscosity", ">=", "=least_viscosity", "mm²/s", 1, advisory=True)
    sheet.check(
        "interval_check", "Grease lasts until the next greasing", "=interval", ">=", "=required_interval", "h"
    )
    label = "The heat balance is at most the temperature that you assumed"
    sheet.check("balance_check", label, "=balance", "<=", "=temperature", "°C", advisory=True)
    checklist(sheet, CHECKLIST, only=("Minimum load", "Speed", "Temperature", "Grease life", "Inputs"))
