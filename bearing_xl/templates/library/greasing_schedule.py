"""From a list of motors to how much grease each bearing needs, and how often."""

from typing import Any

from bearing_xl.templates import style, units
from bearing_xl.templates.api import ANY_NUMBER, DATE, POSITIVE, WORDS, Book, Column, Number, OneOf
from bearing_xl.templates.formulas import remarks_on
from bearing_xl.templates.parts.listing import in_si, lay_table

ROWS = 20
_MOTORS: tuple[tuple[Any, ...], ...] = (
    ("P-101 Feed pump", 2_960, 24, 70, "no", "6309 C3", "6209 C3"),
    ("F-204 Exhaust fan", 1_480, 16, 75, "no", "NU 316", "6314 C3"),
    ("P-310 Sump pump", 1_470, 8, 60, "yes", "6312 C3", "6212 C3"),
    ("C-412 Conveyor", 1_440, 12, 55, "no", "6206-2Z", "6205-2Z"),
    ("M-520 Mixer", 985, 24, 70, "no", "6322 C3", "6316 C3"),
)
_IS_FILLED = "COUNTA([motor_tag]:[motor_last])>0"
_ENDS = {"de": "Drive end", "nde": "Other end"}


def _upkeep(end: str, item: str) -> str:
    return (
        f'BRG_UPKEEP([{end}_bearing],[motor_speed],"{item}",,[si_temperature],"grease",'
        "[motor_vertical],catalogue,maker)"
    )


def _of_end(end: str, title: str) -> dict[Column, int]:
    is_named = f'[{end}_bearing]<>""'
    hours = f'=IFERROR({_upkeep(end, "relubrication")},"–")'
    return {
        Column(
            f"{end}_grease",
            f"{title}: grease",
            units.shown(f"[{end}_grams]", "g"),
            digits=1,
            key=True,
            when="",
        ): 56,
        Column(f"{end}_hours", f"{title}: interval", hours, "h", when=is_named): 60,
        Column(
            f"{end}_life",
            f"{title}: sealed life",
            f'=IFERROR({_upkeep(end, "grease_life")},"–")',
            "h",
            when=is_named,
        ): 64,
        Column(
            f"{end}_status",
            f"{title}: speed and heat",
            f'=IFERROR({_upkeep(end, "status")},"error")',
            when=is_named if end == "nde" else f'OR({is_named},AND([nde_bearing]="",{_IS_FILLED}))',
            judges=(f"{title} of", "motor_tag"),
        ): 68,
    }


def _helpers(end: str, title: str) -> list[Column]:
    remarks = remarks_on(_upkeep(end, "status"))
    return [
        Column(
            f"{end}_grams",
            f"{title} in g",
            f'=IFERROR({_upkeep(end, "grease")},"–")',
            when=f'[{end}_bearing]<>""',
        ),
        Column(f"{end}_remarks", f"{title} remarks", f'="-"&{remarks}', when=f'[{end}_bearing]<>""'),
    ]


def lay_out(book: Book) -> None:
    purpose = (
        "One motor a row. Quantities are SKF's 0.005·D·B; intervals and the grease life of sealed bearings "
        "are estimates, for normal loads in clean, dry surroundings. The plate's interval governs, and "
        "a year is the most. No bearing life is calculated. A blank temperature is up to 70 °C, and blank "
        "hours are 24. For more rows, insert a row inside the Table, and copy a whole row onto it."
    )
    tags, speeds, hours, temperatures, vertical, first, second = zip(*_MOTORS, strict=True)
    days = (
        '=IF(COUNT([motor_plate],[de_hours],[nde_hours])=0,"",MIN(365,INT(IF([motor_plate]="",'
        'MIN([de_hours],[nde_hours]),[motor_plate])/IF([motor_hours]="",24,[motor_hours]))))'
    )
    due = '=IF([motor_last]="","",IF([motor_days]="","–",[motor_last]+[motor_days]))'
    said = (
        f'IF(LEN([{end}_remarks])>1,"{title}: "&MID([{end}_remarks],2,255)&". ","")'
        for end, title in _ENDS.items()
    )
    findings = f"={'&'.join(said)}"
    columns = {
        Column("motor_tag", "Motor", tags, entry=WORDS, text=True): 124,
        Column("de_bearing", "Drive end bearing", first, entry=WORDS, text=True): 80,
        Column("nde_bearing", "Non-drive end bearing", second, entry=WORDS, text=True): 80,
        Column("motor_speed", "Speed", speeds, "r/min", entry=POSITIVE): 52,
        Column("motor_hours", "Use a day", hours, "h", entry=Number(above=0, at_most=24)): 48,
        Column("motor_temperature", "Temperature", temperatures, entry=ANY_NUMBER, typed_in="°C"): 84,
        Column("motor_vertical", "Vertical shaft", vertical, entry=OneOf(("no", "yes"))): 56,
        Column("motor_plate", "Interval on the plate", (), "h", entry=POSITIVE): 60,
        Column("motor_last", "Last greased", entry=DATE): 76,
        Column("motor_days", "Grease every", days, "days", key=True, when=""): 56,
        Column("motor_due", "Next due", due, digits="yyyy-mm-dd", key=True, when=""): 76,
        **{column: width for end, title in _ENDS.items() for column, width in _of_end(end, title).items()},
        Column(
            "motor_findings", "Findings", units.shown_words("[motor_said]"), text=True, remarks=True, when=""
        ): 260,
    }
    helpers = [
        in_si("si_temperature", "In °C", "motor_temperature", "°C"),
        *(each for end in _ENDS.items() for each in _helpers(*end)),
        Column("motor_said", "Findings in SI", findings, when=""),
    ]
    widths = [*columns.values(), *[64] * len(helpers)]
    sheet = book.calculation("Greasing", "Greasing schedule", purpose, widths, printed=len(columns))
    switched = {"de_grease": "g", "nde_grease": "g"}
    lay_table(book, sheet, "Motors", [*columns, *helpers], ROWS, switched, 2)
    dates = book.register.names["motor_due"]
    first_date = dates.address.partition(":")[0]
    sheet.highlights.append((dates, f"AND(ISNUMBER({first_date}),{first_date}<TODAY())", style.FAILED))
