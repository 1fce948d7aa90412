"""One bearing under several load cases: the life over the cycle, and where its damage comes from."""

from dataclasses import replace

from bearing_xl.templates.api import ANY_NUMBER, NOT_NEGATIVE, WORDS, Axis, Book, Chart, Column, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import RATINGS, bearing_figures, catalogue_sheet
from bearing_xl.templates.parts.checklist import conditions
from bearing_xl.templates.parts.sketches import bearing_section

ROWS = 10
# Name, time, speed, radial load, axial load, temperature.
CASES = (
    ("Idling", 15, 1500, 1500, 0, 50),
    ("Light", 25, 1500, 3000, 800, 55),
    ("Normal", 35, 1200, 4000, 1200, 60),
    ("Reversing", 20, -900, 7000, -2500, 70),
    ("Overload", 5, 400, 12_000, 4000, 70),
    ("Jammed", 0, 0, 20_000, 6000, 20),
)
_CHECK = 'BRG_DUTY_CHECK(bearing,steps,"{}",required_life,conditions)'
_STEPS = "BRG_DUTY_STEPS(bearing,steps,conditions)"


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Duty cycle", "Duty cycle", "Life of one bearing under loads and speeds that change."
    )
    sheet.section("Bearing and requirements")
    duty.bearing(sheet, "6310")
    duty.load_factor(sheet)
    sheet.input("required_life", "Required life", "Lreq", 20_000, "h", "With any standstill")
    duty.modified_life_inputs(book, sheet, 100)
    specified = duty.specification(sheet)
    _cases(book, sheet)
    sheet.section("Bearing data")
    bearing_figures(book, sheet, ("bore", "outside", "width", "chamfer", *RATINGS), ["C", "C0"])
    given = {name: name for name in ("lubrication", "reliability", "load_factor")}
    given |= {"nu40": "oil_viscosity", "cleanliness": "dirt", "S0_min": duty.required_safety(book)}
    conditions(book, "conditions", given | specified)
    book.stop_unless("read", _CHECK.format("status"))
    book.stop_if("rated", f'{_CHECK.format("status")}="error"', _CHECK.format("message"))
    _cycle(sheet)
    _each_case(book, sheet)
    catalogue_sheet(book)


def _cases(book: Book, sheet: Sheet) -> None:
    sheet.section("Load cases")
    names, times, speeds, radial, axial, temperatures = zip(*CASES, strict=True)
    sheet.grid(
        [
            Column("case_name", "Case", names, span=3, entry=WORDS, text=True),
            Column("case_time", "Time", times, "% or h", span=1.6, entry=NOT_NEGATIVE),
            Column("case_speed", "Speed n", speeds, "r/min", span=1.6, entry=ANY_NUMBER),
            Column("case_radial", "Radial load Fr", radial, "N", span=1.6, entry=ANY_NUMBER),
            Column("case_axial", "Axial load Fa", axial, "N", span=1.6, entry=ANY_NUMBER),
            Column("case_temperature", "Temperature t", temperatures, "°C", span=2, entry=ANY_NUMBER),
        ],
        ROWS,
    )
    sheet.notes(
        "Speeds and loads may be negative. Only the ratios of the times count. For a measured log, put "
        "BRG_DUTY_CHECK on its range."
    )
    book.working.section("The range steps")
    typed = {
        "name": "name",
        "time": "time",
        "n": "speed",
        "Fr": "radial",
        "Fa": "axial",
        "temperature": "temperature",
    }
    columns = [
        Column(f"step_{own}", heading, f'=IF([case_{own}]="","",[case_{own}])', digits=None)
        for heading, own in typed.items()
    ]
    book.working.grid(columns, ROWS, name="step_rows")
    rows = book.register.names["step_rows"]
    book.register.name("steps", replace(rows, top=rows.top - 1))


def _cycle(sheet: Sheet) -> None:
    def result(item: str) -> str:
        return f'=IFNA({_CHECK.format(item)},"")'

    sheet.section("Over the cycle, by BRG_DUTY_CHECK")
    sheet.estimate("ratings_source", "Whose ratings", result("source"))
    sheet.output("cycle_basic_life", "L10h", result("L10h"), "NTN Handbook, eq. 6.4: 1 / Σ (φi / Li)")
    sheet.output("cycle_life", "", result("life"), "Lnmh, or without an oil a1 · L10h", key=True)
    sheet.output("running_life", "", result("running_life"), label="The same without the standstill")
    sheet.output("static_safety", "S0", result("S0"), "ISO 76", 2, key=True)
    sheet.output("speed_limit", "", result("speed_limit"), "Yours, the catalogue's, or an estimate")
    worst = f'=IFNA(INDEX(case_label,{_CHECK.format("worst_step")}),"")'
    sheet.result("worst_case", "Case that does the most damage", "", worst)
    sheet.check("life_check", "Life over the cycle", "=cycle_life", ">=", "=required_life", "h")
    sheet.text("findings", "Each criterion at its worst case", result("message"), 3, room=3)
    sheet.outcome("duty_check", "The duty as a whole", result("status"))


def _each_case(book: Book, sheet: Sheet) -> None:
    def cell(column: int) -> str:
        return f"=INDEX({_STEPS},[#]+1,{column})"

    used = "[case_is_used]"
    book.working.section("Which rows are used")
    is_used = Column("case_is_used", "Is used", "=AND(rated,ISNUMBER([case_time]))", digits=None, when="")
    book.working.grid([is_used], ROWS)
    sheet.section("Each case, if it lasted all the time, by BRG_DUTY_STEPS")
    label = '=IF([case_name]="","step [#]",[case_name])'
    sheet.grid(
        [
            Column("case_label", "Case", label, span=2, text=True, when=used),
            Column("case_share", "Share of time", "=[case_time]/SUM(case_time)", digits="0.0%", when=used),
            Column("case_load", "P", cell(1), "N", when=used),
            Column("case_safety", "S0", cell(8), digits=2, when=used),
            Column("case_basic_life", "L10h", cell(7), "h", span=1.3, when=used),
            Column("case_kappa", "κ", cell(2), digits=2, when=used),
            Column("case_factor", "aISO", cell(3), digits=2, when=used),
            Column("case_life", "Life", cell(4), "h", span=1.3, when=used),
            Column("case_damage", "Share of damage", cell(5), digits="0.0%", key=True, when=used),
            Column(
                "case_status",
                "Other limits",
                f'{cell(6)}&""',
                span=1.3,
                when=used,
                judges=("A limit in", "case_label"),
            ),
        ],
        ROWS,
    )
    series = [
        Series("Share of time", "case_label", "case_share", colour=3),
        Series("Share of damage", "case_label", "case_damage", colour=1),
    ]
    sheet.section("Drawings")
    damage = Chart("Where the damage comes from", Axis(digits=None), Axis(digits="0%"), series, "column")
    sheet.chart(bearing_section(book, 260), damage, height=260)
