"""One bearing under several load cases: the life over the cycle, and each case's share of the damage."""

from bearing_xl.templates.api import ANY_NUMBER, NOT_NEGATIVE, WORDS, Axis, Book, Chart, Column, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import RATINGS, bearing_figures, catalogue_sheet, whose_ratings
from bearing_xl.templates.parts.sketches import bearing_section

ROWS = 8
# Name, time, speed, radial load, axial load, temperature.
CASES = (
    ("Idling", 15, 1500, 1500, 0, 50),
    ("Light", 25, 1500, 3000, 800, 55),
    ("Normal", 35, 1200, 4000, 1200, 60),
    ("Heavy", 20, 900, 7000, 2500, 70),
    ("Overload", 5, 400, 12_000, 4000, 70),
    ("Jammed", 0, 0, 20_000, 6000, 20),
)
LOADED, UNLOADED, STILL, INCOMPLETE = "running", "no load", "standstill", "INCOMPLETE"
_TYPED = "[case_time],[case_speed],[case_radial],[case_axial],[case_temperature]"
_RUNS = "[case_runs]"


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Duty cycle", "Duty cycle", "Life of one bearing under loads and speeds that change."
    )
    sheet.section("Bearing and requirements")
    duty.bearing(sheet, "6310")
    duty.load_factor(sheet)
    sheet.input("required_life", "Required life", "Lreq", 20_000, "h", "Running time, without standstill")
    duty.modified_life_inputs(book, sheet, 100)
    _cases(book, sheet)
    sheet.section("Bearing data")
    bearing_figures(book, sheet, ("bore", "outside", "width", "chamfer", *RATINGS), ["C", "C0"])
    whose_ratings(sheet, "MAX(case_radial),MAX(case_axial),1")
    _each_case(book)
    _case_results(book, sheet)
    _cycle(book, sheet)
    catalogue_sheet(book)


def _cases(book: Book, sheet: Sheet) -> None:
    sheet.section("Load cases")
    names, times, speeds, radial, axial, temperatures = zip(*CASES, strict=True)
    kind = f'IF([case_speed]=0,"{STILL}",IF([case_radial]+[case_axial]=0,"{UNLOADED}","{LOADED}"))'
    sheet.grid(
        [
            Column("case_name", "Case", names, span=3, entry=WORDS, text=True),
            Column("case_time", "Time", times, "% or h", entry=NOT_NEGATIVE),
            Column("case_speed", "Speed n", speeds, "r/min", entry=NOT_NEGATIVE),
            Column("case_radial", "Radial load Fr", radial, "N", span=1.6, entry=NOT_NEGATIVE),
            Column("case_axial", "Axial load Fa", axial, "N", span=1.6, entry=NOT_NEGATIVE),
            Column("case_temperature", "Temperature t", temperatures, "°C", span=1.6, entry=ANY_NUMBER),
            Column("case_counts", "Counts as", "=[case_state]", span=2, text=True),
        ],
        ROWS,
    )
    sheet.notes(
        "Leave spare rows empty; in the others, type 0 where there is no load. Only the ratios of the times "
        "count. A case with a speed of 0 counts for static safety alone."
    )
    book.working.section("What each case is")
    is_spare = 'AND([case_filled]=0,[case_name]="")'
    state = f'=IF({is_spare},"",IF(OR([case_filled]<5,[case_least]<0),"{INCOMPLETE}",[case_kind]))'
    book.working.grid(
        [
            Column(
                "case_label",
                "Case",
                '=IF([case_state]="","",IF([case_name]="","Case [#]",[case_name]))',
                text=True,
            ),
            Column("case_heat", "t, or else 0", "=N([case_temperature])", "°C", when=""),
            Column("case_filled", "Numbers", f"=COUNT({_TYPED})"),
            Column("case_least", "Least", "=MIN([case_time],[case_speed],[case_radial],[case_axial])"),
            Column("case_kind", "If complete", f'=IFERROR({kind},"")', text=True),
            Column("case_state", "State", state, text=True),
        ],
        ROWS,
    )
    lacking = (
        f'INDEX(case_label,MATCH("{INCOMPLETE}",case_state,0))&": give time, speed, both loads '
        'and t, none below 0."'
    )
    book.stop_if("complete", f'COUNTIF(case_state,"{INCOMPLETE}")>0', lacking)
    book.stop_if("running", f'SUMIF(case_state,"{LOADED}",case_time)=0', '"No case runs under load."')


def _check(item: str) -> str:
    oil = "oil_viscosity,[case_heat],dirt,reliability,"
    given = "dynamic_rating,static_rating,,factor_f0,,,load_factor,,least_S0,,lubrication"
    return f'BRG_CHECK(bearing,[case_radial],[case_axial],[case_turns],"{item}",,,{oil},{given})'


def _each_case(book: Book) -> None:
    book.step("least_S0", "Static safety needed", '=IFERROR(BRG_S0_MIN(bearing,duty),"")')
    book.working.section("Each case by BRG_CHECK, which has the criteria of BRG_CHECKLIST")
    is_loaded = 'IF([case_state]="",FALSE,[case_radial]+[case_axial]>0)'
    results = (
        ("P", "N", 0),
        ("S0", "", 2),
        ("L10h", "h", 0),
        ("kappa", "", 2),
        ("aISO", "", 2),
        ("life", "h", 0),
    )
    book.working.grid(
        [
            Column("case_bears", "Is loaded", f"=IF(known,{is_loaded},FALSE)", digits=None, when=""),
            Column("case_runs", "Runs loaded", f'=AND(known,[case_state]="{LOADED}")', digits=None, when=""),
            # The static safety does not depend on the speed, but BRG_CHECK needs one.
            Column("case_turns", "n, or else 1", "=IF([case_speed]=0,1,[case_speed])", when="[case_bears]"),
            *(
                Column(f"found_{item}", item, f"={_check(item)}", unit, digits, when="[case_bears]")
                for item, unit, digits in results[:3]
            ),
            *(
                Column(f"found_{item}", item, f"={_check(item)}", unit, digits, when="[case_oiled]")
                for item, unit, digits in results[3:5]
            ),
            Column("case_oiled", "Runs in oil", f'=AND({_RUNS},oil_viscosity<>"")', digits=None, when=""),
            Column("found_life", "Life", f"={_check('life')}", "h", when=_RUNS),
            Column("found_status", "Status", f"={_check('status')}", when=_RUNS),
            Column("found_message", "Message", f"={_check('message')}", when="[case_bears]"),
        ],
        ROWS,
    )
    book.working.grid(
        [Column("case_fails", "No result", "=IF(OR(ISERROR([found_life]),ISERROR([found_S0])),1,0)")], ROWS
    )
    place = book.step("first_failure", "First case with no result", "=IFNA(MATCH(1,case_fails,0),0)")
    why = (
        f'INDEX(case_label,{place})&": "&IFERROR(INDEX(found_message,{place}),"check the '
        'cleanliness and the catalogue")'
    )
    book.stop_if("rated", f"{place}>0", why)


def _case_results(book: Book, sheet: Sheet) -> None:
    sheet.section("Each case, if it lasted all the time")
    share = f'=IF(OR({_RUNS},[case_state]="{UNLOADED}"),[case_time]/SUMIF(case_speed,">0",case_time),"")'
    runs = f"AND(rated,{_RUNS})"
    sheet.grid(
        [
            Column("result_label", "Case", "=[case_label]", span=2, text=True),
            Column("case_share", "Share of running", share, digits="0.0%"),
            Column("case_load", "P", "=[found_P]", "N"),
            Column("case_safety", "S0", "=[found_S0]", digits=2),
            Column("case_basic_life", "L10h", "=[found_L10h]", "h", span=1.3, when=runs),
            Column("case_kappa", "κ", "=[found_kappa]", digits=2),
            Column("case_factor", "aISO", "=[found_aISO]", digits=2),
            Column("case_life", "Life Lnmh", "=[found_life]", "h", span=1.3),
            Column(
                "case_damage",
                "Share of damage",
                "=cycle_life*[case_share]/[case_life]",
                digits="0.0%",
                key=True,
                when=runs,
            ),
            Column(
                "case_status",
                "Other limits",
                f'=IF([case_state]="{UNLOADED}","warning",[found_status])',
                span=1.3,
                judges=("Other limits in the case", "case_label"),
            ),
        ],
        ROWS,
    )
    sheet.notes(
        "ISO 281 and ISO 76: P = fw · (X·Fr + Y·Fa); S0 = C0 / P0; Lnmh = a1 · aISO · L10h, or a1 · L10h "
        "without an oil. The other limits are those of speed, temperature, oil film, and least and axial "
        "load."
    )
    worst = 'IFNA(MATCH("fail",case_status,0),MATCH("warning",case_status,0))'
    said = 'IF(INDEX(case_bears,worst_row),INDEX(found_message,worst_row),"without load it may skid")'
    book.step("worst_row", "The case with the gravest finding", f"=IFERROR({worst},0)", "")
    sheet.text(
        "case_warning",
        "Gravest finding",
        f'=IF(worst_row=0,"none",INDEX(case_label,worst_row)&": "&{said})',
        3,
    )


def _cycle(book: Book, sheet: Sheet) -> None:
    book.working.section("Damage an hour")
    runs = f"AND(rated,{_RUNS})"
    rates = [
        Column(f"{name}_rate", heading, f"=[case_share]/[{life}]", digits="0.00E+00", when=runs)
        for name, heading, life in (
            ("basic", "By L10h", "case_basic_life"),
            ("judged", "By Lnmh", "case_life"),
        )
    ]
    book.working.grid(rates, ROWS)
    sheet.section("Over the cycle")
    speed = '=SUMPRODUCT(case_speed,case_time)/SUMIF(case_speed,">0",case_time)'
    sheet.result("mean_speed", "Mean speed while running", "nm", speed, "r/min", "Σ (ni · ti) / Σ ti")
    source = "NTN Handbook, eq. 6.4: 1 / Σ (φi / Li)"
    sheet.result("cycle_basic_life", "Basic rating life", "L10h", "=1/SUM(basic_rate)", "h", source)
    sheet.result("cycle_life", "Life that is judged", "Lnmh", "=1/SUM(judged_rate)", "h", source, key=True)
    load = "=BRG_P_ALLOWED(dynamic_rating,mean_speed,cycle_basic_life,bearing)"
    sheet.result("mean_load", "Mean load", "Pm", load, "N", "Gives that L10h at the mean speed")
    sheet.result("static_safety", "Least static safety", "S0", "=MIN(case_safety)", "", "ISO 76", 2, key=True)
    limit = '=IFERROR(BRG_UPKEEP(bearing,mean_speed,"speed_limit",,,lubrication),"")'
    sheet.output("speed_limit", "", limit, "Yours, the catalogue's, or an estimate", label="Speed limit")
    worst = "=INDEX(case_label,MATCH(MAX(case_damage),case_damage,0))"
    sheet.result("worst_case", "Case that does the most damage", "", worst)
    sheet.section("Checks")
    sheet.check("life_check", "Life over the cycle", "=cycle_life", ">=", "=required_life", "h")
    sheet.check("safety_check", "Static safety in the worst case", "=static_safety", ">=", "=least_S0", "", 2)
    series = [
        Series("Share of running time", "case_label", "case_share", colour=3),
        Series("Share of damage", "case_label", "case_damage", colour=1),
    ]
    sheet.section("Drawings")
    damage = Chart("Time and damage of each case", Axis(digits=None), Axis(digits="0%"), series, "column")
    sheet.chart(bearing_section(book, 260), damage, height=260)
