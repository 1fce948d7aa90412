"""Your own failures on a Weibull plot, with the observed B10 beside the calculated L10h, and spares."""

import math

from bearing_xl.templates.api import POSITIVE, WORDS, Axis, Book, Chart, Column, Number, OneOf, Series, Sheet
from bearing_xl.templates.parts import duty
from bearing_xl.templates.parts.bearing_data import bearing_figures, catalogue_sheet, whose_ratings

ROWS = 40
FAILED, RUNNING = "failed", "running"
# Made up: the drive ends of a row of like fans.
_FAILURES = (9_400, 14_800, 19_500, 23_100, 28_700, 33_900, 38_200, 44_600, 52_300, 61_000)
_STILL_RUNNING = ((8_000, 6), (21_000, 5), (35_000, 4), (58_000, 3))
_LIVES = "record_life,record_failed"
_FIT = f'BRG_WEIBULL({_LIVES},"{{}}",record_pieces,confidence)'
_POINTS = f"BRG_WEIBULL_POINTS({_LIVES},record_pieces)"
_RULED_AT = (1, 2, 5, 10, 20, 50, 90, 99)


def lay_out(book: Book) -> None:
    purpose = "How long your bearings really last, from those that failed and those that still run."
    sheet = book.calculation("Failures", "Failure history", purpose)
    sheet.section("Bearing and duty")
    duty.bearing(sheet, "6310")
    duty.loads(sheet, Fr=5_500, Fa=300, n=1_480)
    duty.load_factor(sheet)
    sheet.argument("confidence", "WEIBULL.confidence", "", 0.9)
    sheet.argument("installed", "SPARES.installed", "", 18)
    sheet.argument("lead_time", "SPARES.lead_time", "", 1_344, "Eight weeks of running are 1,344 h")
    _fit(book, sheet)
    _records(book, sheet)
    sheet.section("Bearing data")
    bearing_figures(book, sheet, ("C", "C0", "f0", "e", "Y"), ["C"])
    whose_ratings(sheet)
    catalogue_sheet(book)


def _fit(book: Book, sheet: Sheet) -> None:
    lacking = '"Give each row of the records its hours, and say whether it failed or is running."'
    book.stop_if("complete", "SUM(record_lacks)>0", lacking)
    doubts = book.stop_unless("fitted", _FIT.format("B10"))
    sheet.section("Observed and calculated")
    sheet.output("shape", "β", f"={_FIT.format('shape')}", "Maximum likelihood", 2)
    sheet.output("scale", "η", f"={_FIT.format('scale')}", "63 % have failed by then")
    sheet.output("observed_life", "B10", f"={_FIT.format('B10')}", key=True, label="Observed B10")
    for side in ("lower", "upper"):
        bound = f'=IFERROR({_FIT.format(f"B10_{side}")},"")'
        sheet.output(f"{side}_bound", "", bound, "Likelihood bound")
    rated = 'BRG_CHECK(bearing,load_factor*radial_load,load_factor*axial_load,speed,"L10h")'
    life = f'=IF(known,{rated},"")'
    sheet.result("basic_life", "Calculated rating life", "L10h", life, "h", "ISO 281", key=True)
    sheet.output("mean_life", "", f"={_FIT.format('mean')}", "η · Γ(1 + 1/β)")
    sheet.output(
        "spares", "", "=BRG_SPARES(installed,mean_life,lead_time)", "They last with a chance of 95 %"
    )
    sheet.warning("fit_warning", "Warnings", f"={doubts}")
    label = "The bearings may reach their rating life: upper bound of B10, against L10h"
    sheet.check("life_check", label, "=upper_bound", ">=", "=basic_life", "h")
    label = "The observed B10 reaches L10h"
    sheet.check("observed_check", label, "=observed_life", ">=", "=basic_life", "h", advisory=True)
    sheet.chart(_plot(book), height=330)


def _records(book: Book, sheet: Sheet) -> None:
    sheet.section("Records")
    sheet.notes(
        f'One row a bearing, or one for several that are alike. Choose "{RUNNING}" also for a bearing that '
        "was changed before it failed. Without those the life comes out far too short. For more rows, use "
        "BRG_WEIBULL on a range of your own."
    )
    hours, counts = zip(*_STILL_RUNNING, strict=True)
    states = [FAILED] * len(_FAILURES) + [RUNNING] * len(hours)
    pieces = [*[None] * len(_FAILURES), *counts]
    sheet.grid(
        [
            Column(
                "record_tag", "Machine or note", ["Examples: type over them"], span=5, entry=WORDS, text=True
            ),
            Column("record_hours", "Has run", [*_FAILURES, *hours], "h", span=2, entry=POSITIVE),
            Column("record_state", "State", states, span=2, entry=OneOf((FAILED, RUNNING))),
            Column("record_count", "How many; blank is 1", pieces, span=3, entry=Number(above=0, whole=True)),
        ],
        ROWS,
    )
    book.working.section("The records, as BRG_WEIBULL takes them")
    is_filled = "COUNTA([record_hours],[record_state],[record_count])>0"
    is_named = 'AND([#]>1,[record_tag]<>"")'
    lacks = f"=IF(AND(OR({is_filled},{is_named}),COUNTA([record_hours],[record_state])<2),1,0)"
    book.working.grid(
        [
            Column("record_lacks", "Is incomplete", lacks, when=""),
            Column("record_life", "Life", "=[record_hours]", "h", when=is_filled),
            Column("record_failed", "State", '=[record_state]&""', when=is_filled),
            Column("record_pieces", "Pieces", '=IF([record_count]="",1,[record_count])', when=is_filled),
        ],
        ROWS,
    )


def _plot(book: Book) -> Chart:
    """On Weibull paper, whose height is ln(−ln(1 − F)), the distribution is a straight line."""
    book.step("point_count", "Points of the plot", f"=ROWS({_POINTS})-1")
    book.working.section("The Weibull plot; spare rows repeat the last point")
    point = f"INDEX({_POINTS},MIN([#],point_count)+1,{{}})"
    columns = [
        Column("point_life", "Life", f"={point.format(1)}", "h"),
        Column("point_height", "Height", f"=LN(-LN(1-{point.format(2)}))", digits=2),
    ]
    book.working.grid(columns, ROWS)
    heights = [math.log(-math.log(1 - percent / 100)) for percent in _RULED_AT]
    at_ten = heights[_RULED_AT.index(10)]
    shortest = "MIN(point_life,observed_life,lower_bound,basic_life)"
    book.step("plot_from", "The plot starts at [h]", f"=10^INT(LOG10({shortest}/1.5))")
    book.step("plot_to", "It ends at [h]", "=10^(1+INT(LOG10(MAX(point_life,upper_bound,basic_life))))")
    ends = [f'=IF(fitted,scale*EXP({each:.4f}/shape),"")' for each in (heights[0], heights[-1])]
    book.plot("px_rule", ["=plot_from", "=plot_to"])
    book.plot("py_ten", [at_ten] * 2)
    label = {"value": True, "position": "left", "font": {"size": 8}}
    rules = [
        Series(
            "",
            "px_rule",
            book.plot(f"py_rule_{percent}", [height] * 2),
            options={
                "line": {"color": "#D9D9D9", "width": 0.5},
                "data_labels": label | {"custom": [{"value": f"{percent} %"}, {"delete": True}]},
            },
        )
        for percent, height in zip(_RULED_AT, heights, strict=True)
    ]
    series = [
        Series("Failures", "point_life", "point_height", "points"),
        Series("Fit", book.plot("px_fit", ends), book.plot("py_fit", [heights[0], heights[-1]]), colour=0),
        Series("Bounds of B10", book.plot("px_bounds", ["=lower_bound", "=upper_bound"]), "py_ten", colour=2),
        Series("Calculated L10h", book.plot("px_rated", ["=basic_life"] * 2), "py_ten", "points", colour=1),
    ]
    unruled = {
        "label_position": "none",
        "major_gridlines": {"visible": False},
        "crossing": "min",
        "max": 2,
        "major_tick_mark": "none",
    }
    axes = Axis("Running hours", log=True), Axis(options=unruled)
    return Chart("Weibull plot: the share that has failed", *axes, [*series, *rules])
