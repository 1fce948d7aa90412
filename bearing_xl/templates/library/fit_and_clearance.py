"""From the load to the fits, to what mounting takes, and to the clearance that is left in operation."""

from bearing_xl.templates.api import Book, OneOf, Sheet
from bearing_xl.templates.parts import duty, seats
from bearing_xl.templates.parts.bearing_data import bearing_figures, catalogue_sheet, whose_ratings
from bearing_xl.templates.parts.checklist import checklist, conditions, stop_unless_rated
from bearing_xl.templates.parts.seats import SIGNED, of_rings, spread
from bearing_xl.templates.parts.sketches import bearing_section
from bearing_xl.templates.parts.zones import Zone, zone_chart

CHECKLIST = "BRG_CHECKLIST(bearing,radial_load,axial_load,speed,,conditions)"
HANDBOOK = "NTN Handbook"
NO_CLASS = "none listed"


def lay_out(book: Book) -> None:
    purpose = "For a bearing on a ground steel shaft."
    sheet = book.calculation("Fit", "Fit and operating clearance", purpose)
    _inputs(sheet)
    _bearing(book, sheet)
    _classes(book, sheet)
    _fits(book, sheet)
    _mounting(book, sheet)
    _clearance(book, sheet)
    _checks(sheet)
    catalogue_sheet(book)


def _inputs(sheet: Sheet) -> None:
    sheet.section("Bearing and duty")
    duty.bearing(sheet, "NU 312 C3", "With a cylindrical bore")
    seats.class_inputs(sheet)
    duty.loads(sheet, Fr=8500, Fa=0, n=1_480)
    duty.lubricant(sheet)
    sheet.input("shock", "Shock loads", "", "no", "", "They call for tighter classes", OneOf(("no", "yes")))
    sheet.argument("ambient", "OPERATING_TEMPERATURE.ambient", "ta", 20, "Also that of the workshop")
    label = "Temperature of outer ring and housing"
    sheet.argument(
        "temperature", "OPERATING_CLEARANCE.housing_temperature", "t", 50, "In operation", label=label
    )
    label, path = "Inner ring is warmer than that by", "OPERATING_CLEARANCE.temperature_difference"
    sheet.argument("difference", path, "ΔT", 10, "Usually 5 to 10", label=label)
    sheet.section("Shaft and housing")
    for name, label, entry in (
        ("own_shaft_class", "Shaft class", seats.SHAFT_CLASSES),
        ("own_housing_class", "Housing class", seats.HOUSING_CLASSES),
    ):
        sheet.input(name, label, "", None, "", "Blank: the recommended one", entry, optional=True)
    for name, source in (("shaft_bore", "Blank: solid"), ("housing_outside", "Blank: a very thick wall")):
        sheet.argument(name, f"OPERATING_CLEARANCE.{name}", "", None, source, optional=True)
    sheet.argument("material", "OPERATING_CLEARANCE.housing_material", "", "cast iron", "Typical constants")
    sheet.argument("kind", "MOUNTING_TEMPERATURE.kind", "", "standard", "Sets how far it may be heated")


def _bearing(book: Book, sheet: Sheet) -> None:
    sheet.section("Bearing data")
    items = "bore", "outside", "width", "C", "C0"
    bearing_figures(book, sheet, (*items, "chamfer"), items)
    seats.classes_used(sheet)
    conditions(
        book, "conditions", {"temperature": "temperature+MAX(difference,0)", "lubrication": "lubrication"}
    )
    stop_unless_rated(book, "rated", CHECKLIST)
    whose_ratings(sheet)
    sheet.headings("Inner ring", "Outer ring", typed=True)
    own, label = of_rings("own_{ring}_raceway"), "Mean diameter of the raceway"
    sheet.input(own, label, "Di, De", None, "mm", "Blank: an estimate", optional=True)
    sheet.headings("Inner ring", "Outer ring")
    used = '=IF(own_{ring}_raceway="",IFERROR(BRG_RACEWAY_DIAMETER(bearing,,"{ring}"),""),own_{ring}_raceway)'
    sheet.output(of_rings("{ring}_raceway"), "Di, De", of_rings(used), "Typed, or else an estimate", 1)


def _classes(book: Book, sheet: Sheet) -> None:
    sheet.section("Classes")
    sheet.output("dynamic_load", "P", '=BRG_CHECK(bearing,radial_load,axial_load,speed,"P")', "ISO 281")
    sheet.result("load_ratio", "Load over rating", "P/C", "=dynamic_load/dynamic_rating", "", "", 3)
    weight = '=IF(shock="yes","shock",BRG_LOAD_CLASS(bearing,dynamic_load))'
    sheet.result("load_class", "The load counts as", "", weight, "", "Light to 0.06, normal to 0.12")
    sheet.headings("Shaft", "Housing")
    # Under axial load alone the functions choose the case of a thrust bearing themselves.
    case = book.step("load_case", "The case of the tables", '=IF(radial_load=0,"axial",rotating_load)')
    calls = [f"BRG_SHAFT_CLASS(bearing,load_class,,{case})", f"BRG_HOUSING_CLASS(load_class,bearing,{case})"]
    advised = [f'=IFERROR({call},"{NO_CLASS}")' for call in calls]
    sheet.result(of_rings("{seat}_advised"), "Recommended class", "", advised, "", f"{HANDBOOK}, §8.2")
    used = of_rings('=IF(own_{seat}="",{seat}_advised,own_{seat})')
    sheet.result(of_rings("{seat}"), "Class used", "", used, "", "Typed, or as above", key=True)
    unlisted = f'OR(shaft_class="{NO_CLASS}",housing_class="{NO_CLASS}")'
    book.stop_if("classed", unlisted, '"The tables list no class for this case: type one."')
    remarks = seats.stop_unless_fitted(book)
    seats.seat_limits(sheet)
    other = book.step(
        "other_seats",
        "The seats are not those of the tables",
        '=OR(AND(material<>"steel",material<>"cast iron"),N(shaft_bore)>0)',
    )
    tighter = "The tables are for a solid shaft and a steel or iron housing; other seats need tighter fits. "
    sheet.warning("class_warning", "Warnings", f'=IF({other},"{tighter}","")&{"&".join(remarks)}', lines=2)


def _fits(book: Book, sheet: Sheet) -> None:
    sheet.section("Interference")
    sheet.headings("Shaft", "Housing")
    seats.interferences(sheet)
    warm = '=BRG_FIT_AT_TEMPERATURE(outer_fit_mean,bearing,temperature,material,"outer")'
    label = "Mean interference when warm"
    sheet.output(["", "outer_fit_warm"], "", [None, warm], "Thermal expansion", SIGNED, label=label)
    rise = book.step(
        "rise", "The inner ring is above ambient by [K]", "=MAX(temperature+difference-ambient,0)"
    )
    call = f'BRG_INTERFERENCE_REQUIRED(bearing,,radial_load,,"min",{rise})'
    could_creep = 'AND(rotating_load<>"outer ring",radial_load>0)'
    with book.only_if(book.condition("creeps", "The inner ring could creep", could_creep)):
        source = f"{HANDBOOK}, §8.3"
        sheet.output(["fit_needed", ""], "", [f"={call}", None], source, SIGNED, label="Needed against creep")
        sheet.warning("fit_warning", "Warnings", f"={book.remarks('need', call)}", lines=2)


def _mounting(book: Book, sheet: Sheet) -> None:
    sheet.section("Stress and mounting, at the largest interference")
    sheet.headings("Inner ring", "Outer ring")
    effective = of_rings("=BRG_EFFECTIVE_INTERFERENCE({ring}_fit_max,{size})")
    sheet.output(of_rings("{ring}_effective"), "Δeff", effective, "Δ · d / (d + 2)", SIGNED)
    pressures = [
        'BRG_FIT_PRESSURE(inner_effective,bearing,,"inner",,shaft_bore,inner_raceway)',
        'BRG_FIT_PRESSURE(outer_effective,bearing,,"outer",,housing_outside,outer_raceway,material)',
    ]
    are_known = "COUNT(inner_raceway,outer_raceway)=2"
    with book.only_if(book.condition("racewayed", "The raceways are known", are_known)):
        for gate, call in zip(("pressed_on", "pressed"), pressures, strict=True):
            book.stop_unless(gate, call)
        sheet.output(
            of_rings("{ring}_pressure"), "p", [f"={each}" for each in pressures], "Lamé's equations", 1
        )
        hoop = '=BRG_HOOP_STRESS({ring}_pressure,bearing,,"ITEM","{ring}",,{ring}_raceway)'
        force = '=BRG_PRESS_FORCE({ring}_pressure,{size},width,"ITEM")'
        for name, label, symbol, formula, item, source, digits in (
            ("stress", "Hoop stress", "σ", hoop, "stress", "Table 8.5", 1),
            ("stress_limit", "Safe hoop stress", "", hoop, "limit", "§8.3", 1),
            ("press_force", "Force to press on", "K", force, "press", "eq. 8.4", 0),
            ("pull_force", "Force to pull off", "K", force, "pull", "eq. 8.5", 0),
        ):
            names, formulas = of_rings(f"{{ring}}_{name}"), of_rings(formula.replace("ITEM", item))
            sheet.output(names, symbol, formulas, f"{HANDBOOK}, {source}", digits, label=label)
    heating = [
        f'=IF({ring}_fit_max>0,BRG_MOUNTING_TEMPERATURE({ring}_fit_max,bearing,"temperature",ambient,,kind,{how}),"")'
        for ring, how in (("inner", '"heat bearing"'), ("outer", '"heat housing",material'))
    ]
    label = "Or heat the bearing, or the housing, to"
    sheet.output(of_rings("{ring}_heating"), "", heating, "With a margin of 20 K", label=label, key=True)
    lacking = "No raceway diameter can be estimated for this bearing: type them to get stress and force."
    sheet.warning("stress_warning", "Warnings", f'=IF(racewayed,"","{lacking}")')
    sheet.notes("Friction varies: choose a press for 2 to 3 times the force.")


def _operating(item: str, difference: str = "difference", temperature: str = "temperature") -> str:
    return (
        f'BRG_OPERATING_CLEARANCE(bearing,,shaft_class,housing_class,group,"{item}",,'
        f"{difference},precision,,shaft_bore,housing_outside,material,{temperature})"
    )


def _clearance(book: Book, sheet: Sheet) -> None:
    sheet.section("Radial clearance; negative is preload")
    with book.only_if(seats.unmounted_clearance(book, sheet)):
        remarks = book.stop_unless("cleared", _operating("mean"))
        for name, label, expression, source in (
            ("fit_change", "Change by both fits", "mounted_{}-initial_{}", "With estimated raceways"),
            ("mounted", "Mounted, at 20 °C", _operating("{}", "0", "20"), f"{HANDBOOK}, §9.2"),
            ("heat_change", "Change by temperature", "operating_{}-mounted_{}", f"{HANDBOOK}, eq. 9.3"),
            ("operating", "In operation", _operating("{}"), "Every tolerance at its extreme"),
        ):
            names, formulas = spread(f"{name}_{{}}"), spread(f"={expression}")
            sheet.result(names, label, "", formulas, "µm", source, 1, key=name == "operating")
        probable = [f"={_operating(item)}" for item in ("probable_min", "mean", "probable_max")]
        sheet.result(spread("probable_{}"), "In operation, probable", "", probable, "µm", "Mean ± 3σ", 1)
        group = (
            '=IFNA(BRG_CLEARANCE_GROUP(bearing,,shaft_class,housing_class,,difference,"probable_min",'
            'precision,,shaft_bore,housing_outside,material,temperature),"none")'
        )
        sheet.result(
            "group_advised", "Smallest group that stays free", "", group, "", "By the probable least"
        )
        # The checks judge what it says of preload.
        sheet.text("clearance_warning", "Remarks", f'=IF({remarks}="","none",{remarks})', lines=2)
    zones = [
        Zone('"Before mounting, "&group', "initial_min", "initial_max"),
        Zone('"Mounted"', "mounted_min", "mounted_max"),
        Zone('"In operation"', "operating_min", "operating_max", 1),
        Zone('"In operation, probable"', "probable_min", "probable_max", 1),
    ]
    stages = zone_chart(book, "stage", "Clearance from initial to operating", "Radial clearance", zones)
    sheet.chart(bearing_section(book, 260), stages, height=260)


def _checks(sheet: Sheet) -> None:
    sheet.section("Checks")
    sheet.check_that(
        "class_check", "The shaft has a shaft's class, and the housing a housing's", seats.CLASSES_FIT
    )
    sheet.check(
        "grip_check", "Inner ring grips, at mid-tolerance", "=inner_fit_mean", ">=", "=fit_needed", "µm", 1
    )
    label = "Inner ring grips, at the probable smallest"
    sheet.check(
        "least_grip_check", label, "=inner_fit_probable_min", ">=", "=fit_needed", "µm", 1, advisory=True
    )
    grip = '=IF(rotating_load="outer ring",outer_fit_warm,"")'
    sheet.check(
        "outer_grip_check", "Outer ring under rotating load is tight when warm", grip, ">", 0, "µm", 1
    )
    for ring in ("inner", "outer"):
        label = f"Hoop stress in the {ring} ring"
        sheet.check(f"{ring}_stress_check", label, f"={ring}_stress", "<=", f"={ring}_stress_limit", "MPa", 1)
    hottest = '=IF(COUNT(inner_heating,outer_heating)>0,MAX(inner_heating,outer_heating),"")'
    limit = '=BRG_MOUNTING_TEMPERATURE(1,bore,"limit",,,kind)'
    sheet.check("heating_check", "It can be mounted by heating", hottest, "<=", limit, "°C", advisory=True)
    sheet.check("clearance_check", "Mean clearance in operation", "=operating_mean", ">", 0, "µm", 1)
    label = "Probable least clearance in operation"
    sheet.check("least_clearance_check", label, "=probable_min", ">", 0, "µm", 1, advisory=True)
    checklist(sheet, CHECKLIST, only=("Static safety", "Speed", "Temperature", "Inputs"))
    sheet.notes(
        "At the largest interference, even a recommended class can exceed the safe hoop stress, above all "
        "for a small bore or a heavy load: ask the maker. Yielding of the seats and a cold start are not "
        "checked."
    )
