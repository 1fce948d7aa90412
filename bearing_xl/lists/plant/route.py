"""The sheet Route, which a greaser carries, and the year's grease. Both live by plain formulas."""

import datetime as dt
import math
from collections import defaultdict
from functools import cache
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.cells.formula_text import quoted
from bearing_xl.core.lubrication.methods import WORDS
from bearing_xl.files.cell_xml import DAY_ZERO
from bearing_xl.lists.long_sheets import LOOKS, LongSheet, SheetColumn, cells_of
from bearing_xl.lists.plant.meanings import GREASE_DENSITY, HOURS_A_WEEK
from bearing_xl.lists.plant.rows import Plant
from bearing_xl.lists.plant.tasks import GREASE, PERIODS, WITH_THE_OTHER, days_of, period_of

# The most that SKF's hand guns deliver, in cm³; so the strokes are never too many.
GRAMS_A_STROKE = round(1.5 * GREASE_DENSITY, 2)
NOT_NAMED = "not named"
_TOP, _MOST_GREASES = 3, 200
_NOTE = "An estimate is for lithium grease and a normal load. The machine's plate comes first."
_OVERDUE = {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True}


class _Point(NamedTuple):
    area: str
    tag: str
    machine: int
    grease: str
    name: str
    bearing: str
    grams: float | None
    hours: float
    source: str
    hours_a_week: float | None
    last: dt.date | None


_NO_POINT = _Point("", "", 0, "", "", "", None, math.inf, "", None, None)


def route_sheets(plant: Plant) -> list[LongSheet]:
    lines = _lines(_points(plant))
    firsts, seconds, shortest = zip(*lines, strict=True) if lines else ((), (), ())
    hours = np.array([each.hours for each in shortest])
    given = np.array([each.hours_a_week for each in shortest], dtype=np.float64)
    days = days_of(hours, given)
    period = period_of(days)
    lasts = np.array([each.last and (each.last - DAY_ZERO.date()).days for each in firsts], dtype=np.float64)
    grams = np.array([(a.grams or 0) + (b.grams or 0) for a, b, _ in lines])
    yearly = grams * 365 / np.where(period > 0, period, days)
    columns = [
        SheetColumn("Area", [each.area for each in firsts], "tight", 12),
        SheetColumn("Machine", [each.tag for each in firsts], "key", 15),
        *_point_columns(firsts, "E"),
        *_point_columns(seconds, "I"),
        SheetColumn("Grease", [each.grease for each in firsts], "tight", 16),
        SheetColumn(
            "Every",
            [PERIODS[each] for each in period.tolist()],
            "words",
            14,
            "LOOKUP(T{0},period_days,period_names)",
        ),
        SheetColumn(
            "From", ["plate" if each.source == "list" else each.source for each in shortest], "text", 10
        ),
        SheetColumn("Last greased", cells_of(lasts), "typed date", 11.5),
        SheetColumn(
            "Next due",
            cells_of(lasts + period),
            "date",
            11.5,
            'IF(N{0}="","",IF(ISNUMBER(N{0}),N{0}+T{0},"date?"))',
        ),
        SheetColumn("Date done", [None] * len(lines), "box", 10),
        SheetColumn("Initials", [None] * len(lines), "box", 8),
        SheetColumn("Interval [running h]", hours.tolist(), "whole", 12),
        SheetColumn(
            "Hours per week",
            np.nan_to_num(given, nan=HOURS_A_WEEK).tolist(),
            "typed",
            10,
            "hours_per_week",
            np.isnan(given).tolist(),
        ),
        SheetColumn("Every [days]", period.tolist(), "whole", 9, "LOOKUP(ROUND(7*R{0}/S{0},6),period_days)"),
        SheetColumn(
            "Grease a year [g]",
            yearly.tolist(),
            "whole",
            11,
            "SUM(E{0},I{0})*365/IF(T{0}>0,T{0},ROUND(7*R{0}/S{0},6))",
        ),
    ]
    route = LongSheet("Route", columns, _NOTE, _TOP, printed=17)
    route.dress = lambda book, sheet: _dress(book, sheet, route.last_row)
    return [route, _totals([each.grease for each in firsts], yearly.tolist(), route.last_row)]


def _point_columns(points: tuple[_Point, ...], grams_column: str) -> list[SheetColumn]:
    strokes = [each.grams and max(1.0, math.floor(each.grams / GRAMS_A_STROKE + 0.5)) for each in points]
    formula = f'IF({grams_column}{{0}}="","",MAX(1,ROUND({grams_column}{{0}}/grams_per_stroke,0)))'
    return [
        SheetColumn("Point", [each.name for each in points], "tight", 7),
        SheetColumn("Bearing", [each.bearing for each in points], "tight", 15),
        SheetColumn("Grams", [each.grams for each in points], "tenths", 8),
        SheetColumn("Strokes", strokes, "strong", 9, formula),
    ]


def _points(plant: Plant) -> list[_Point]:
    names = ("task", "area", "label", "machine", "grease name", "side", "end", "point", "bearing", "count")
    figures = ("grease_g", "relubrication_h", "interval_source", "hours per week", "last greased")
    is_due = plant["task"].astype(bool) & ~np.isnan(plant["relubrication_h"])
    found: list[_Point] = []
    for task, area, tag, machine, grease, side, end, point, bearing, count, *rest in zip(
        *(cells_of(plant[name][is_due]) for name in (*names, *figures)), strict=True
    ):
        bearing = f"{count:.0f} × {bearing}" if count > 1 else bearing
        if task == WITH_THE_OTHER:
            found[-1] = found[-1]._replace(bearing=f"{found[-1].bearing} + {bearing}")
        elif task == GREASE:
            grease = NOT_NAMED if grease is None or _is_plain_grease(grease) else grease
            found.append(_Point(area or "", tag, machine, grease, side or end or point or "", bearing, *rest))
    return found


@cache
def _is_plain_grease(name: str) -> bool:
    return WORDS.knows(name)


def _lines(points: list[_Point]) -> list[tuple[_Point, _Point, _Point]]:
    """Two points of a machine that take one grease; and the point that sets the machine's interval."""
    lines = []
    for _, of_machine in groupby(points, attrgetter("machine")):
        own = list(of_machine)
        shortest = min(own, key=attrgetter("hours"))
        for _, alike in groupby(own, attrgetter("grease")):
            pairs = [*alike, _NO_POINT]
            lines += [
                (first, second, shortest) for first, second in zip(pairs[::2], pairs[1::2], strict=False)
            ]
    # Within an area the list's own order stays, as it may be the order of the walk.
    return sorted(lines, key=lambda line: line[0].area.casefold())


def _dress(book: Any, sheet: Any, last_row: int) -> None:
    label, typed = book.add_format({"align": "right", "indent": 1}), book.add_format(LOOKS["typed"])
    sheet.write_string(0, 0, "Greasing route", book.add_format({"bold": True, "font_size": 14}))
    for column, name, text, value, most in (
        (4, "hours_per_week", "Hours per week, where the list gives none", HOURS_A_WEEK, HOURS_A_WEEK),
        (9, "grams_per_stroke", "Grams a stroke: weigh ten", GRAMS_A_STROKE, 100),
    ):
        sheet.write_string(1, column - 1, text, label)
        sheet.write_number(1, column, value, typed)
        rule = {"validate": "decimal", "criteria": "between", "minimum": 0.01, "maximum": most}
        sheet.data_validation(1, column, 1, column, rule)
        book.define_name(name, f"=Route!${'ABCDEFGHIJ'[column]}$2")
    book.define_name("period_days", f"={{{','.join(map(str, PERIODS))}}}")
    book.define_name("period_names", f"={{{','.join(map(quoted, PERIODS.values()))}}}")
    sheet.write_string(1, 11, "Type the date under Last greased. Red is overdue.")
    sheet.set_row(_TOP, 30)
    sheet.freeze_panes(_TOP + 1, 2)
    sheet.set_margins(0.4, 0.4, 0.4, 0.6)
    sheet.hide_gridlines(2)
    first = _TOP + 2
    rule = {
        "type": "formula",
        "criteria": f"=AND(ISNUMBER($O{first}),$O{first}<TODAY())",
        "format": book.add_format(_OVERDUE),
    }
    sheet.conditional_format(
        first - 1, 14, last_row - 1, 14, rule | {"multi_range": f"B{first}:B{last_row} O{first}:O{last_row}"}
    )
    sheet.data_validation(
        first - 1, 13, last_row - 1, 13, {"validate": "date", "criteria": ">", "value": dt.date(1950, 1, 1)}
    )


def _totals(greases: list[str], grams: list[float], last_row: int) -> LongSheet:
    totals: dict[str, float] = defaultdict(float)
    spelt = {each.casefold(): each for each in reversed(greases)}
    for grease, amount in zip(greases, grams, strict=True):
        totals[spelt[grease.casefold()]] += amount / 1000
    names = sorted(totals, key=lambda name: -totals[name])
    kinds, amounts = (f"Route!${column}${_TOP + 2}:${column}${last_row}" for column in "KU")
    formula = f"SUMPRODUCT(--({kinds}=A{{0}}),{amounts})/1000"
    is_live = [place < _MOST_GREASES for place in range(len(names))]
    kilograms = SheetColumn(
        "A year [kg]", [totals[name] for name in names], "hundredths", 16, formula, is_live
    )
    return LongSheet(
        "Grease a year", [SheetColumn("Grease", names), kilograms], "At the periods of the route."
    )
