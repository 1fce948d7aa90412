"""The setting of a shaft's opposed pair: its end play in operation, and the life against that."""

from bearing_xl.templates.api import ANY_NUMBER, WORDS, Axis, Book, Chart, Column, OneOf, Series, Sheet
from bearing_xl.templates.parts import arrangement
from bearing_xl.templates.parts.checklist import conditions
from bearing_xl.templates.parts.shaft_drawing import SUPPORTS

# In µm, of an opposed pair. For other bearings the chart has a quarter of each, as their radial clearance.
PLAYS = (-160, -110, -60, 0, 50, 120, 200)
_IS_SET = 'bench_play<>""'


def inputs(sheet: Sheet) -> None:
    sheet.section("Setting of an opposed pair, in place of its clearance in operation")
    label, source = "End play on the bench; negative is preload", "Blank: the clearance above counts"
    sheet.input("bench_play", label, "", 250, "µm", source, ANY_NUMBER, optional=True)
    materials = OneOf(("steel", "cast iron", "aluminium"))
    for name, label, value, unit, source, entry in (
        ("shaft_fit", "Class of the shaft", "m6", "", "Blank: the play is measured when mounted", WORDS),
        ("housing_fit", "Class of the housing", "H7", "", "Likewise", WORDS),
        ("housing_material", "Material of the housing", "cast iron", "", "Blank: steel", materials),
        ("shaft_temperature", "Temperature of the shaft", 70, "°C", "It was set at 20 °C", ANY_NUMBER),
        ("housing_temperature", "Temperature of the housing", 62, "°C", "", ANY_NUMBER),
    ):
        sheet.input(name, label, "", value, unit, source, entry, optional=True, used_if=_IS_SET)


def results(book: Book, sheet: Sheet) -> None:
    book.working.section("The opposed pair")
    is_opposed = '=OR([support_role]="back-to-back",[support_role]="face-to-face")'
    place = '=IF([is_opposed],[#],"")'
    has_own = "=IF([is_opposed],COUNT([support_clearance],[support_preload]),0)"
    columns = [
        ("is_opposed", "Is opposed", is_opposed),
        ("opposed_row", "Its row", place),
        ("has_play", "Has a play", has_own),
    ]
    book.working.grid([Column(*each, digits=None) for each in columns], SUPPORTS)
    book.condition("is_set", "The pair is set on the bench", f"AND({_IS_SET},COUNT(opposed_row)=2)")
    sheet.register.conditional.append(("End play on the bench", "bench_play_typed", "COUNT(opposed_row)=2"))
    twice = '"Give the pair an end play on the bench, or a clearance or preload in operation, not both."'
    book.stop_if("set_once", "AND(is_set,SUM(has_play)>0)", twice)
    names = ("shaft_fit", "housing_fit", "housing_material", "shaft_temperature", "housing_temperature")
    conditions(book, "setting", {name: name for name in names})
    with book.only_if("is_set"):
        for name, row in (("first", "MIN(opposed_row)"), ("second", "MAX(opposed_row)")):
            book.step(f"{name}_opposed", f"The {name} bearing of the pair", f"=INDEX(support_bearing,{row})")
        span = "=ABS(N(INDEX(support_position,MAX(opposed_row)))-N(INDEX(support_position,MIN(opposed_row))))"
        book.step("span", "Their distance [mm]", span)
        book.step("pairing", "How they are opposed", "=INDEX(support_role,MIN(opposed_row))")
        call = 'BRG_END_PLAY(first_opposed,second_opposed,pairing,span,bench_play,"{}",setting)'
        said = book.remarks("setting", call.format("operating"))
    book.stop_if(
        "played",
        f'LEFT({said},1)="#"',
        f'"The setting cannot be calculated:"&MID({said},FIND(" ",{said}),255)',
    )
    with book.only_if(book.condition("shows_setting", "The setting is shown", "is_set")):
        sheet.section("End play of the opposed pair, by BRG_END_PLAY")
        sheet.output("mounted_play", "", f"={call.format('mounted')}", "Fits at mid-tolerance")
        sheet.output(
            "operating_play", "", f"={call.format('operating')}", "The lives below are for this", key=True
        )
        sheet.output("least_play", "", f"={call.format('operating_min')}")
        sheet.output("most_play", "", f"={call.format('operating_max')}")
        sheet.output("preload", "", f"={call.format('preload')}", "With a rigid shaft and housing")
        label = "No preload with the tightest fits"
        sheet.check("play_check", label, '=IF(operating_play<0,"",least_play)', ">=", 0, "µm", advisory=True)


def support_columns(prefix: str, play: str) -> list[Column]:
    """The range of supports, with an expression for each one's clearance."""
    contents = {
        "position": "[support_position]",
        "name": "[support_bearing]",
        "role": '[support_role]&""',
        "play": play,
        "rating": "[support_rating]",
        "offset_y": '""',
        "offset_z": '""',
        "housing": "[support_housing]",
    }
    return [Column(f"{prefix}_{name}", name, f"={each}", digits=None) for name, each in contents.items()]


def chart(book: Book) -> Chart:
    book.condition("has_pair", "Two bearings are opposed", "COUNT(opposed_row)=2")
    for number in range(1, len(PLAYS) + 1):
        book.working.section(f"The range supports_{number}, for the chart")
        play = f"IF(IF(has_pair,[is_opposed],[#]=1),INDEX(chart_play,{number}),[given_play])"
        book.working.grid(support_columns(f"trial{number}", play), SUPPORTS, name=f"supports_{number}")
    book.working.section("Life against the setting")
    calls = (arrangement.call(f"supports_{number}", "sections") for number in range(1, len(PLAYS) + 1))
    book.working.grid(
        [
            Column("chart_play", "Play", [f"=IF(has_pair,{each},{each / 4})" for each in PLAYS], "µm"),
            Column(
                "chart_life",
                "L10rh of the system",
                [f'=IFERROR(INDEX({each},bearings+2,11),"")' for each in calls],
                "h",
            ),
        ]
    )
    row = "IF(has_pair,MIN(opposed_row),1)"
    other = "IF(has_pair,N(INDEX(given_play,MAX(opposed_row))),0)"
    own = f"=IF(ISNUMBER(INDEX(given_play,{row})),INDEX(given_play,{row}),{other})"
    life = f'=IF(COUNT(support_preload)>0,"",INDEX({arrangement.call(sections="sections")},bearings+2,11))'
    book.working.grid([Column("own_play", "As set", [own], "µm"), Column("own_life", "L10rh", [life], "h")])
    series = [
        Series("L10rh of the system", "chart_play", "chart_life"),
        Series("As set", "own_play", "own_life", "points"),
    ]
    axes = Axis("Play in operation"), Axis("Life")
    return book.in_chosen_units(
        Chart("Life against the play of the pair, or of bearing 1", *axes, series), "µm", "h"
    )
