"""Requirements in, ranked candidates out, from the generic estimate or the user's catalogue."""

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.figures import CONFIRM
from bearing_xl.tables.published import published
from bearing_xl.templates.api import WORDS, Book, Column, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import IS_ESTIMATE, catalogue_inputs, catalogue_sheet, chamfer_of
from bearing_xl.templates.parts.checklist import conditions

SHOWN = 10
_CALL = (
    "BRG_SELECT({},radial_load,axial_load,speed,required_life,catalogue,exact_bore,max_outside,max_width,,"
    "min_bore,,,,,conditions)"
)
SELECTION = _CALL.format("series")
_SIZES = (("bore", "d"), ("outside", "D"), ("width", "B"))
_LISTED = "[is_listed]"


def lay_out(book: Book) -> None:
    sheet = book.calculation(
        "Selection", "Bearing selection", "The bearings that will do, and the smallest of each type."
    )
    sheet.section("Duty")
    duty.steady_duty(sheet, Fr=4_000, Fa=2_400, n=1_000, hours=10_000)
    given = {"load_factor": "load_factor"} | duty.own_safety(sheet) | duty.oil(book, sheet, None)
    sheet.argument("temperature", "CHECK.temperature", "t", None, "Needed with an oil", optional=True)
    conditions(
        book,
        "conditions",
        given | {"temperature": "temperature", "maker": "maker"} | duty.specification(sheet),
    )
    sheet.section("Where to look")
    sheet.input("series", "Series or type", "", "62, 63", "", "Or 72B DB, 62-2RS, UCP2, tapered, all", WORDS)
    for name, label, symbol, value in (
        ("exact_bore", "Bore, if it is fixed", "d", None),
        ("min_bore", "Smallest bore", "d min", 45),
        ("max_outside", "Largest outside diameter", "D max", 150),
        ("max_width", "Largest width", "B max", None),
    ):
        sheet.input(name, label, symbol, value, "mm", "Blank: any", optional=True)
    catalogue_inputs(sheet)
    _candidates(book, sheet)
    _best_of_each_type(book, sheet)
    catalogue_sheet(book, 100)


def _candidates(book: Book, sheet: Sheet) -> None:
    def cell(column: int) -> str:
        return f"=INDEX({SELECTION},[#]+1,{column})"

    # BRG_SELECT is #N/A when none will do. Its notes, below the candidates, have no bore.
    said = book.remarks("selection", SELECTION)
    book.stop_if(
        "searched", f'AND(LEFT({said},1)="#",LEFT({said},4)<>"#N/A")', f'MID({said},FIND(" ",{said})+1,255)'
    )
    found = book.condition("found", "A bearing will do", f'LEFT({said},1)<>"#"')
    sheet.section("Candidates, the smallest outside diameter first")
    count = book.step("count", "Candidates", f"=COUNT(INDEX({SELECTION},0,2))", found)
    sheet.result(
        "candidates",
        "Bearings that will do",
        "",
        f"=N({count})",
        "",
        f"The first {SHOWN} are listed",
        key=True,
    )
    sheet.estimate(
        "ratings_source", "Whose ratings", f'=IF({IS_ESTIMATE},"{GENERIC_ESTIMATE}: {CONFIRM}",ratings_from)'
    )
    book.working.section("Findings on the candidates")
    listed = Column("is_listed", "Is listed", "=IF(found,[#]<=count,FALSE)", digits=None, when="")
    book.working.grid([listed, Column("candidate_message", "Message", f'{cell(12)}&""', when=_LISTED)], SHOWN)
    checklist = "BRG_CHECKLIST([candidate],radial_load,axial_load,speed,,conditions,catalogue)"
    # Its rows keep their places in every release.
    limit = f'=IFERROR(INDEX({checklist},7,3),"")'
    sheet.grid(
        [
            Column("candidate", "Bearing", f'{cell(1)}&""', span=1.6, text=True, key=True, when=_LISTED),
            *(
                Column(f"candidate_{name}", heading, cell(place), "mm", None, 0.66, when=_LISTED)
                for place, (name, heading) in enumerate(_SIZES, 2)
            ),
            Column("candidate_chamfer", "Chamfer", chamfer_of("[candidate]"), "mm", 1, when=_LISTED),
            Column("candidate_rating", "C", cell(5), "N", when=_LISTED),
            Column("candidate_static_rating", "C0", cell(6), "N", when=_LISTED),
            Column("candidate_load", "P", cell(7), "N", when=_LISTED),
            Column("candidate_life", "Life", cell(13), "h", span=1.3, key=True, when=_LISTED),
            Column("candidate_safety", "S0", cell(9), digits=1, span=0.66, when=_LISTED),
            Column("candidate_speed", "Speed limit", limit, "r/min", when=_LISTED),
            # In brackets, as a warning on one candidate is none on the selection.
            Column("candidate_status", "Other limits", f'="("&{cell(10)[1:]}&")"', span=1.3, when=_LISTED),
        ],
        SHOWN,
    )
    sheet.section("Checks")
    sheet.check("found_check", "At least one bearing will do", "=candidates", ">=", 1)
    place = book.step(
        "first_warning", "First candidate with a warning", '=IFNA(MATCH("(warning)",candidate_status,0),0)'
    )
    first = f'IF({place}=0,"none",INDEX(candidate,{place})&": "&INDEX(candidate_message,{place}))'
    sheet.text(
        "findings", "Why none will do, or the first warning", f"=IF(found,{first},MID({said},6,255))", lines=3
    )
    sheet.warning(
        "all_warn",
        "Warnings",
        '=IF(AND(found,COUNTIF(candidate_status,"(ok)")=0),"Every candidate has a warning.","")',
    )
    note = book.step(
        "note", "First note below the candidates", f'=IFERROR(INDEX({SELECTION},count+2,1)&"","")', found
    )
    sheet.warning(
        "left_out",
        "First catalogue row that cannot be used",
        f'=IF(LEFT({note},8)="Left out",{note},"")',
        lines=2,
    )
    sheet.notes(
        "P, L10h and S0 follow ISO 281 and ISO 76, each with the candidate's own factors. The life is the "
        "basic one, or with an oil the modified one. Take the bearing that you choose to the bearing life "
        "workbook, with its maker's ratings."
    )


def _best_of_each_type(book: Book, sheet: Sheet) -> None:
    call, types = _CALL.format("[best_type]"), published("selection_types").distinct("type")

    def column(
        name: str, heading: str, place: int, unit: str, digits: int | None = 0, span: float = 1
    ) -> Column:
        return Column(f"best_{name}", heading, f"=INDEX({call},2,{place})", unit, digits, span, when=found)

    found, has_one = "[has_best]", f'=IF({book.register.gate},[best_name]<>"none",FALSE)'
    book.working.section("The types of which one will do")
    book.working.grid([Column("has_best", "One will do", has_one, digits=None, when="")], len(types))
    sheet.section("The smallest of each type that will do, side by side")
    sheet.grid(
        [
            Column("best_type", "Type", types, span=3, text=True),
            Column(
                "best_name",
                "Bearing",
                f'=IFERROR(INDEX({call},2,1)&"","none")',
                span=1.6,
                text=True,
                key=True,
            ),
            *(
                column(name, heading, place, "mm", None, 0.66)
                for place, (name, heading) in enumerate(_SIZES, 2)
            ),
            column("rating", "C", 5, "N"),
            column("life", "Life", 13, "h", span=1.3),
            column("safety", "S0", 9, "", 1, 0.66),
            Column("best_status", "Other limits", f'="("&INDEX({call},2,10)&")"', span=1.3, when=found),
        ]
    )
    sheet.notes(
        "To read a warning, type that type under Series or type. A single tapered or angular contact bearing "
        "needs an opposed one. The width of a pair is that of both."
    )
