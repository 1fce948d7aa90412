"""BRG_ARRANGEMENT on a sheet: what is required of a shaft's bearings, and how each of them fares."""

from bearing_xl.templates.api import Axis, Book, Chart, Column, OneOf, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.checklist import conditions
from bearing_xl.templates.parts.shaft_loads import CASES
from bearing_xl.verdict.shaft_duty import API_610


def requirements(book: Book, sheet: Sheet, nu40: float | None) -> None:
    sheet.section("Requirements and lubrication")
    label, source = "Required life of all bearings together", "With any standstill"
    sheet.input("required_life", label, "Lreq", 20_000, "h", source, optional=True)
    source = "The first case is then the rated duty"
    sheet.input(
        "specification", "Or a specification's life", "", None, "", source, OneOf((API_610,)), optional=True
    )
    lacking = 'IF(AND(required_life="",specification=""),"is blank, and so is the specification","")'
    book.register.faults.append(("The required life", lacking))
    sheet.register.conditional.append(
        ("Time", 'IF(COUNT(case_time)>0,"of the load cases","")', 'specification=""')
    )
    duty.load_factor(sheet, 1.2)
    given = {name: name for name in ("load_factor", "specification")}
    conditions(
        book,
        "conditions",
        given | duty.own_safety(sheet) | duty.oil(book, sheet, nu40) | duty.specification(sheet),
    )


def call(supports: str = "supports", sections: str = "") -> str:
    return f"BRG_ARRANGEMENT({supports},loads,cases,required_life,conditions{sections and ','}{sections})"


def results(book: Book, sheet: Sheet, most: int, sections: str = "") -> None:
    """For up to `most` bearings. The cell `bearings` counts them, and their rows have no gaps."""
    table, used = call(sections=sections), "[is_support]"

    def cell(column: int, row: str = "[#]") -> str:
        return f"=INDEX({table},{row}+1,{column})"

    def text(column: int, row: str = "[#]") -> str:
        return f'{cell(column, row)}&""'

    book.stop_unless("solved", table)
    book.working.section("Which rows of bearings are used")
    is_support = Column("is_support", "Is used", "=IF(solved,[#]<=bearings,FALSE)", digits=None, when="")
    book.working.grid([is_support, Column("support_source", "Whose ratings", text(12), when=used)], most)
    sheet.section("The bearings, by BRG_ARRANGEMENT")
    reference = [Column("reference_life", "L10rh", cell(11), "h", span=1.3, when=used)] * bool(sections)
    sheet.grid(
        [
            Column("result_name", "Bearing", f'="[#]: "&{text(1)[1:]}', span=1.6, text=True, when=used),
            Column("radial_load", "Greatest Fr", cell(9), "N", when=used),
            Column("axial_load", "Greatest Fa", cell(10), "N", when=used),
            Column("static_safety", "S0", cell(4), digits=1, span=0.66, when=used),
            Column("speed_limit", "Speed limit", cell(13), "r/min", when=used),
            Column("basic_life", "L10h", cell(2), "h", span=1.3, when=used),
            *reference,
            Column("judged_life", "Judged life", cell(7), "h", span=1.3, key=True, when=used),
            Column("worst_case", "Most damage in", text(8), span=1.3, text=True, when=used),
            Column("support_check", "Result", text(5), when=used, judges=("Bearing", "result_name")),
        ],
        most,
    )
    findings = Column("finding", "Findings", text(6), span=10.3, text=True, remarks=True, when=used)
    name = Column("finding_name", "Bearing", "=[result_name]", span=1.6, text=True, when=used)
    sheet.grid([name, findings], most, lines=2)
    system = "bearings+1"
    sheet.result(
        "system_basic_life",
        "Basic life of all together",
        "L10h",
        cell(2, system),
        "h",
        "NTN Handbook, eq. 6.3",
    )
    sheet.result("system_life", "Life of all together that is judged", "L", cell(7, system), "h", key=True)
    sheet.check("life_check", "Life of all together", "=system_life", ">=", "=required_life", "h")
    sheet.text("system_findings", "The system", text(6, system), 2, room=3)
    sheet.outcome("system_check", "The system", text(5, system))
    sources = '&" "&'.join(f"INDEX(support_source,{row})" for row in range(1, most + 1))
    book.step("all_sources", "Whose ratings each bearing has", f"=TRIM({sources})")
    each = "=IF(COUNTIF(support_source,INDEX(support_source,1))=bearings,INDEX(support_source,1),all_sources)"
    sheet.estimate("ratings_source", "Whose ratings", each)
    _each_case(book, sheet, most, sections)


def _each_case(book: Book, sheet: Sheet, most: int, sections: str) -> None:
    table = f"BRG_ARRANGEMENT_CASES(supports,loads,cases,conditions{sections and ','}{sections})"

    def column(
        name: str, heading: str, place: int, bearing: int, unit: str = "", digits: int | str = 0
    ) -> Column:
        cell = f"=INDEX({table},[case_before]*bearings+{bearing + 1},{place})"
        when = f"IF(solved,AND([case_is_used],bearings>={bearing}),FALSE)"
        return Column(
            f"{name}_{bearing}",
            f"{heading} {bearing}",
            cell,
            unit,
            digits,
            span=1.2 if most < 4 else 1,
            when=when,
        )

    bearings = range(1, most + 1)
    book.working.section("Each bearing's share of damage from each case")
    before = [
        f"={'+'.join(['0', *(f'INDEX(case_is_used,{row})' for row in range(1, own))])}"
        for own in range(1, CASES + 1)
    ]
    shares = [column("case_damage", "Bearing", 8, each, digits="0%") for each in bearings]
    book.working.grid([Column("case_before", "Cases before", before), *shares], CASES)
    sheet.section("The loads in each case, without the load factor, by BRG_ARRANGEMENT_CASES")
    loads = [
        column(f"case_{name}", f"{name} of", place, each, "N")
        for each in bearings
        for name, place in (("Fr", 3), ("Fa", 4))
    ]
    sheet.grid([Column("result_case", "Case", "=[case_label]", span=3, text=True), *loads], CASES)


def damage_chart(most: int) -> Chart:
    series = [Series(f"Bearing {each}", "result_case", f"case_damage_{each}") for each in range(1, most + 1)]
    return Chart("Where the damage comes from", Axis(digits=None), Axis(digits="0%"), series, "column")
