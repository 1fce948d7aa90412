"""A spindle's preloaded set: stiffness, speed, nut and spacers, and a schedule for running it in."""

from bearing_xl.templates.api import ANY_NUMBER, WORDS, Axis, Book, Chart, Column, OneOf, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import GEOMETRY, bearing_figures, catalogue_sheet
from bearing_xl.templates.parts.sketches import bearing_section

PRECISION = "NTN Precision"
# The loads at which the curves are drawn, as shares of the lift-off load in that direction.
LIFT_OFF_SHARES = (-1.2, -1, -0.93, -0.75, -0.4, 0, 0.4, 0.75, 0.93, 1, 1.2)
SCHEDULE_ROWS = 45
# The inputs of the rear bearing: name, the argument that it is, symbol, value and source.
ROLLER_INPUTS = (
    ("roller_bore", "SPACER_WIDTH.bore", "d", 60, "NN 3012 K. All blank: no such bearing"),
    ("roller_outside", "DMN.outside", "D", 95, ""),
    ("roller_width", "SPACER_WIDTH.width", "B", 26, ""),
    ("roller_speed", "SPINDLE_SPEED.catalog_speed", "", 10_000, "For the lubricant used"),
    ("spindle_bore", "SPACER_WIDTH.shaft_bore", "", 30, "0 if it is solid"),
    ("gap", "SPACER_WIDTH.gap", "L1", 15, "Measured"),
    ("measured_clearance", "SPACER_WIDTH.clearance", "", 25, "Measured"),
    ("shrinkage", "SPACER_WIDTH.shrinkage", "", 1.5, "0 if measured in the housing"),
    ("target_clearance", "SPACER_WIDTH.target", "", 2, "Negative is preload"),
)


def lay_out(book: Book) -> None:
    purpose = "A set of angular contact bearings with fixed position preload."
    sheet = book.calculation("Spindle", "Spindle", purpose)
    _inputs(sheet)
    _bearing(book, sheet)
    _nut(book, sheet)
    _preload(book, sheet)
    _charts(book, sheet)
    _speed(sheet)
    _roller_bearing(book, sheet)
    _checks(book, sheet)
    _running_in(book)
    catalogue_sheet(book)


def _inputs(sheet: Sheet) -> None:
    sheet.section("Set and duty")
    duty.bearing(sheet, "7014C", "One of the set; ceramic: 7014C HC5")
    sets = OneOf(("DB", "DBT", "DTBT", "DTBTT"))
    sheet.input("arrangement", "Arrangement", "", "DB", "", "1 + 1, 2 + 1, 2 + 2 or 3 + 2 bearings", sets)
    sheet.input("preload", "Preload of the set", "F0", 500, "N", "Fitted, before the nut is tightened")
    source = "NTN's light, normal or medium"
    sheet.input("preload_class", "Class of that preload", "", "GN", "", source, OneOf(("GL", "GN", "GM")))
    source = "Positive presses side 1, the larger side"
    sheet.input("axial_load", "Axial load", "Fa", 1000, "N", source, ANY_NUMBER)
    source = "Blank: not checked"
    sheet.input("required_stiffness", "Required axial stiffness", "", 90, "N/µm", source, optional=True)
    sheet.input("speed", "Top speed", "n", 8000, "r/min")
    sheet.input("lubrication", "Lubrication", "", "grease", "", "", OneOf(("grease", "air-oil", "oil mist")))


def _set(item: str, load: str = "axial_load", force: str = "clamped_preload") -> str:
    return f'BRG_PRELOADED_SET({force},{load},bearing,"{item}",arrangement)'


def _bearing(book: Book, sheet: Sheet) -> None:
    sheet.section("Bearing data")
    figures = "bore", "outside", "width", "chamfer", *(name for name in GEOMETRY if name != "length")
    bearing_figures(book, sheet, figures, ["bore", "outside"])
    source = "With this lubricant. Blank: the listed one"
    sheet.argument("own_speed", "SPINDLE_SPEED.catalog_speed", "", 13_000, source, optional=True)
    listed = 'IFERROR(BRG_DATA(bearing,IF(lubrication="grease","grease_speed","speed_limit")),"")'
    speed = f'=IF(own_speed="",{listed},own_speed)'
    sheet.result("catalog_speed", "Speed limit of one bearing, as used", "", speed, "r/min")
    sheet.estimate(
        "speed_source", "Whose speed limit", '=IF(own_speed="",BRG_DATA(bearing,"source"),"typed in")'
    )
    book.stop_if("limited", 'catalog_speed=""', '"The speed limit of this bearing is not listed: type it."')
    book.stop_unless("modelled", _set("offset", "0", "preload"))
    sheet.estimate("geometry_source", "Whose internal geometry", f"={_set('source', '0', 'preload')}")


def _nut(book: Book, sheet: Sheet) -> None:
    sheet.section("Nut and inner spacer")
    sheet.input("thread_size", "Thread", "M", 70, "mm", "Nominal diameter of a 60° thread")
    sheet.argument("thread_pitch", "NUT_TORQUE.pitch", "", 2)
    sheet.argument("seat_radius", "NUT_TORQUE.seat_radius", "rn", 39, "Inner plus outer diameter, over 4")
    label = "Friction in the thread and on the face"
    sheet.argument("friction", "NUT_TORQUE.thread_friction", "μ", 0.15, f"{PRECISION}, §6.3", label=label)
    source = "Blank: the least that is recommended"
    sheet.input("own_force", "Tightening force", "", None, "N", source, optional=True)
    source = "Both blank: no spacers"
    sheet.input("spacer_length", "Length of the inner spacer", "L", 40, "mm", source, optional=True)
    sheet.input(
        "spacer_outside", "Its outside diameter", "", 82, "mm", "Its bore is the bearing's", optional=True
    )
    sheet.headings("Least", "Most")
    advised = [f'=IFNA(BRG_RECOMMENDED_TIGHTENING(bore,"force_{end}"),"")' for end in ("min", "max")]
    names = ["nut_force_min", "nut_force_max"]
    sheet.result(names, "Recommended tightening force", "", advised, "N", f"{PRECISION}, §6.3")
    unlisted = '"No tightening force is recommended for this bore: type one."'
    book.stop_if("forced", 'AND(own_force="",nut_force_min="")', unlisted)
    force = '=IF(own_force="",nut_force_min,own_force)'
    sheet.result("nut_force", "Tightening force used", "F", force, "N", "Typed, or the least recommended")
    thread = "BRG_THREAD_DIAMETER(thread_size,thread_pitch)"
    book.stop_unless("threaded", thread)
    sheet.output("thread", "d2", f"={thread}", "", 2)
    call = "BRG_NUT_TORQUE(nut_force,thread,thread_pitch,seat_radius,friction,friction)"
    remarks = book.stop_unless("tightened", call)
    source = f"{PRECISION}, eq. 6.6"
    sheet.result("nut_torque", "Tightening torque", "M", f"={call}/1000", "N·m", source, key=True)
    spacer = "BRG_SPACER_COMPRESSION(nut_force,spacer_length,bore,spacer_outside)"
    with book.only_if(
        book.condition("has_spacer", "There is a spacer", "COUNT(spacer_length,spacer_outside)>0")
    ):
        book.stop_unless("spacer_fits", spacer)
    book.stop_if("spaced", "has_spacer<>spacer_fits", '""&spacer_fits_problem')
    sheet.output("compression", "δ", f"=IF(has_spacer,{spacer},0)", f"{PRECISION}, eq. 6.9", 2)
    sheet.warning("nut_warning", "Warnings", f"={remarks}", lines=2)


def _preload(book: Book, sheet: Sheet) -> None:
    sheet.section("Preload and stiffness")
    hertz = "Hertz contact; rigid rings, at rest"
    sheet.output("preload_offset", "δ0", f"={_set('offset', '0', 'preload')}", hertz, 1)
    clamped = "=BRG_PRELOAD(preload_offset+compression,bearing,arrangement)"
    source = "To keep F0, make the spacer δ longer"
    sheet.output("clamped_preload", "F0'", clamped, source, label="Preload with the nut tight", key=True)
    book.stop_unless("loaded", _set("displacement"))
    for kind in ("axial", "radial"):
        formula, label = f"={_set(f'{kind}_stiffness', '0')}", f"{kind.capitalize()} stiffness, without load"
        sheet.output(f"{kind}_stiffness", f"k{kind[0]}", formula, hertz, label=label, key=True)
    sheet.output("loaded_stiffness", "ka", f"={_set('axial_stiffness')}", hertz)
    sheet.output("displacement", "δa", f"={_set('displacement')}", hertz, 1)
    sheet.output("contact_stress", "p", f"={_set('stress')}", hertz)
    sheet.headings("Side 1", "Side 2")
    counts = ['=IF(arrangement="DB",1,IF(arrangement="DTBTT",3,2))', '=IF(LEFT(arrangement,4)="DTBT",2,1)']
    sheet.result(["count_1", "count_2"], "Bearings", "i", counts)
    for names, label, symbol, digits in (
        (["load_1", "load_2"], "Axial load on each bearing at Fa", "", 0),
        (["angle_1", "angle_2"], "Contact angle at Fa", "α", 1),
    ):
        formulas = [f"={_set(name.replace('_', ''))}" for name in names]
        sheet.output(names, symbol, formulas, hertz, digits, label=label)
    names = ["reverse_lift_off", "lift_off"]
    sheet.output(names, "", [f"={_set(name)}" for name in names], hertz, label="Load that lifts it off")


def _charts(book: Book, sheet: Sheet) -> None:
    def curve(item: str) -> str:
        return _set(item, "[chart_load]")

    load = "=[chart_share]*IF([chart_share]<0,reverse_lift_off,lift_off)"
    book.working.section("Preload diagram")
    book.working.grid(
        [
            Column("chart_share", "Share of lift-off", LIFT_OFF_SHARES, digits="0%"),
            Column("chart_load", "Fa", load, "N"),
            Column("chart_shift", "Displacement", f"={curve('displacement')}", "µm", 1),
            Column("chart_side_1", "Side 1", f"=count_1*{curve('load1')}", "N"),
            Column("chart_side_2", "Side 2", "=MAX([chart_side_1]-[chart_load],0)", "N"),
            Column("chart_stiffness", "Axial stiffness", f"={curve('axial_stiffness')}", "N/µm", span=2),
        ]
    )
    book.working.grid(
        [
            Column("duty_shift", "Displacement at Fa", "=displacement", "µm", 1, span=2),
            Column("duty_load", "Side 1, side 2", ["=count_1*load_1", "=count_2*load_2"], "N", span=2),
        ]
    )
    sides = [
        Series("Side 1", "chart_shift", "chart_side_1"),
        Series("Side 2", "chart_shift", "chart_side_2"),
        Series("At Fa", "duty_shift", "duty_load", "points"),
    ]
    stiffness = [
        Series("The set", "chart_load", "chart_stiffness"),
        Series("At Fa", "axial_load", "loaded_stiffness", "points", colour=2),
    ]
    diagram = Chart("Preload diagram", Axis("Displacement"), Axis("Axial load on the side"), sides)
    slope = Chart("Axial stiffness", Axis("Axial load Fa"), Axis("Stiffness", options={"min": 0}), stiffness)
    sheet.section("Drawings")
    sheet.chart(book.in_chosen_units(diagram, "µm", "N"), book.in_chosen_units(slope, "N", "N/µm"))
    sheet.chart(bearing_section(book, 220, 1), height=220)


def _speed(sheet: Sheet) -> None:
    sheet.section("Speed")
    call, source = (
        '=BRG_SPINDLE_SPEED(catalog_speed,arrangement,preload_class,"{}")',
        f"{PRECISION}, chapter 4",
    )
    sheet.output("speed_factor", "", call.format("factor"), source, 2)
    sheet.output("speed_limit", "", call.format("speed"), source, key=True)
    sheet.output("continuous_limit", "", call.format("continuous"), source, label="The same for long running")
    sheet.output("dmn_value", "dm·n", "=BRG_DMN(speed,bearing)", "(d + D) / 2 · n")
    limit = '=BRG_SPINDLE_LUBRICATION(speed,bearing,,SUBSTITUTE(SUBSTITUTE(lubrication,"-","_")," ","_"))'
    label = "Limit of this way of lubricating"
    sheet.result("lubrication_limit", label, "", limit, "r/min", f"{PRECISION}, Table 7.2; approximate")


def _roller_bearing(book: Book, sheet: Sheet) -> None:
    sheet.section("Cylindrical roller bearing on a 1:12 taper")
    for line in ROLLER_INPUTS:
        sheet.argument(*line, optional=True)

    def call(item: str) -> str:
        return (
            "BRG_SPACER_WIDTH(gap,measured_clearance,target_clearance,roller_bore,roller_width,spindle_bore,"
            f'"{item}",shrinkage)'
        )

    count = f"=COUNT({','.join(name for name, *_ in ROLLER_INPUTS)})"
    given = book.step("roller_inputs", "Inputs of the roller bearing", count)
    lacking = '"Fill in all the inputs of the roller bearing, or none."'
    book.stop_if("described", f"MOD({given},{len(ROLLER_INPUTS)})>0", lacking)
    with book.only_if(book.condition("has_roller", "There is a roller bearing", f"{given}>0")):
        remarks, source = book.stop_unless("driven_up", call("width")), f"{PRECISION}, eq. 6.12 to 6.14"
        sheet.output("drive_up_factor", "f", f"={call('f')}", f"{PRECISION}, Table 6.5")
        sheet.output("drive_up", "", f"={call('drive_up')}", source, 3, label="Further drive-up")
        sheet.output("spacer_width", "Ln", f"={call('width')}", source, 3, key=True)
        sheet.warning("spacer_warning", "Warnings", f"={remarks}", lines=2)


def _checks(book: Book, sheet: Sheet) -> None:
    sheet.section("Checks")
    lift_off = "=IF(axial_load<0,reverse_lift_off,lift_off)"
    sheet.check(
        "lift_off_check", "The axial load lifts neither side off", "=ABS(axial_load)", "<", lift_off, "N"
    )
    is_angular = '=LEFT(BRG_DECODE(designation,"type"),15)="angular contact"'
    sheet.check_that(
        "type_check", "The set is of angular contact ball bearings, as this sheet assumes", is_angular
    )
    allowed = 'BRG_ALLOWABLE_AXIAL_LOAD(bearing,"allowable","spindle")'
    label = "Axial load on a bearing, against its static limit"
    sheet.check("static_check", label, "=MAX(load_1,load_2)", "<=", f'=IFNA({allowed},"")', "N")
    least = "=MIN(axial_stiffness,loaded_stiffness)"
    label = "Axial stiffness, without load and at Fa"
    sheet.check("stiffness_check", label, least, ">=", "=required_stiffness", "N/µm")
    for name, label, limit in (
        ("speed", "Speed of the set", "=speed_limit"),
        ("continuous", "Speed of the set in long running", "=continuous_limit"),
        ("lubrication", "Speed with this lubrication", "=lubrication_limit"),
        ("roller", "Speed of the roller bearing", "=roller_speed"),
    ):
        sheet.check(f"{name}_check", label, "=speed", "<=", limit, "r/min", advisory=name == "continuous")
    held = "=MAX(count_1*load_1,count_2*load_2)"
    sheet.check(
        "clamp_check", "The nut's force exceeds the load on either side", "=nut_force", ">", held, "N"
    )
    with book.only_if(book.condition("advised", "A force is recommended", 'nut_force_min<>""')):
        within = "=AND(nut_force>=nut_force_min,nut_force<=nut_force_max)"
        sheet.check_that(
            "nut_check", "The tightening force is in the recommended range", within, advisory=True
        )
    sheet.notes("Heat and speed raise the preload further, and are not counted. Life is not checked here.")


def _running_in(book: Book) -> None:
    purpose = "Bring the spindle up to speed in these steps, and record the front cover's temperature."
    sheet = book.sheet("Running-in", "Running-in", purpose, judged=True)
    sheet.section("Schedule")
    source = f"{PRECISION}, §6.1 and §6.12"
    sheet.input("pace", "Pace", "", "careful", "", source, OneOf(("careful", "quick")))
    for name, label, unit, ball, roller in (
        ("pace_bearing", "Bearing that sets the steps", "", '"ball"', '"roller"'),
        ("pace_bore", "Its bore", "mm", "bore", "roller_bore"),
        ("pace_outside", "Its outside diameter", "mm", "outside", "roller_outside"),
    ):
        sheet.result(name, label, "", f"=IF(has_roller,{roller},{ball})", unit, digits=None)
    call = "BRG_RUNNING_IN(speed,pace_bore,pace_outside,lubrication,pace_bearing,pace)"
    remarks = book.stop_unless("scheduled", call)
    sheet.result("step_count", "Number of steps", "", f"=COUNT(INDEX({call},0,1))")
    too_many = f"Only the first {SCHEDULE_ROWS} steps are shown: BRG_RUNNING_IN gives them all."
    sheet.warning("schedule_warning", "Warnings", f'=IF(step_count>{SCHEDULE_ROWS},"{too_many}",{remarks})')
    sheet.notes(
        "Stop if the front cover reaches 60 °C, and start again at 30 °C or less. "
        "Greased rollers settle slowly: stay long at the top speed."
    )

    def of_step(expression: str) -> str:
        return f'=IF([#]>step_count,"",{expression})'

    dmn = of_step("[step_speed]*(pace_bore+pace_outside)/2")
    sheet.grid(
        [
            Column("step_number", "Step", of_step("[#]")),
            Column("step_speed", "Speed", of_step(f"INDEX({call},[#]+1,2)"), "r/min", span=2),
            Column("step_dmn", "dm·n", dmn, "mm/min", span=2),
            Column("step_hold", "Hold", of_step(f"INDEX({call},[#]+1,4)"), span=5, text=True),
            Column("step_temperature", "Temperature measured", (), span=2, entry=WORDS),
        ],
        SCHEDULE_ROWS,
    )
