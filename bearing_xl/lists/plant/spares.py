"""The sheet Spares: what is installed against what is on hand."""

from collections import defaultdict
from typing import Any

import numpy as np

from bearing_xl.core.life.failures import spares
from bearing_xl.lists.long_sheets import LOOKS, LongSheet, SheetColumn
from bearing_xl.lists.plant.meanings import HOURS_A_WEEK
from bearing_xl.lists.plant.stock import StockLine

# Name, label, first guess, and the most that can be typed.
_ASSUMPTIONS = (
    ("mean_life", "Mean life of a bearing [h]: a guess; BRG_WEIBULL gives yours", 50_000, 1e7),
    ("lead_time", "Weeks until an order arrives, running all the time", 8, 104),
    ("confidence", "The chance that the stock lasts so long", 0.95, 0.999),
    ("least_spares", "Hold at least this many of each installed bearing", 1, 100),
)
_TOP = len(_ASSUMPTIONS) + 2
# The sheet counts the stock levels that would not do. No inserted row moves these.
_LEVELS = "ROW(INDEX($A:$A,1):INDEX($A:$A,2000))-1"
_SUGGESTED = (
    "IF(C{0}=0,0,IF(C{0}*lead_time*168/mean_life>1500,NA(),MAX(least_spares,"
    f"SUMPRODUCT(--(POISSON({_LEVELS},C{{0}}*lead_time*168/mean_life,TRUE)<confidence)))))"
)
_FINDING = 'IF(C{0}=0,"fits nothing",IF(D{0}="","",IF(D{0}=0,"no spare",IF(F{0}>0,"short","enough"))))'
_NOTE = "Failures are taken to come at a steady rate. What a stop costs is not counted."


def spares_sheet(installed: list[StockLine], stored: list[StockLine] | None) -> LongSheet:
    """Without a stores list, the column On hand is there to be typed in."""
    joined: dict[tuple[str, str], tuple[list[StockLine], list[StockLine]]] = defaultdict(lambda: ([], []))
    for side, lines in enumerate((installed, stored or [])):
        for line in (line for line in lines if line.described[0]):
            joined[line.identity.spare][side].append(line)
    sides = list(joined.values())
    running = [sum(line.count for line in used) for used, _ in sides]
    on_hand = [None if stored is None else sum(line.count for line in kept) for _, kept in sides]
    life, weeks, confidence, least = (each[2] for each in _ASSUMPTIONS)
    counts = np.array(running, dtype=np.float64)
    needed = spares(counts, life, weeks * HOURS_A_WEEK, confidence) if running else counts
    suggested = np.where(counts > 0, np.maximum(needed, least), 0).tolist()
    short = [
        None if held is None else max(wanted - held, 0)
        for wanted, held in zip(suggested, on_hand, strict=True)
    ]
    others = defaultdict(list)
    for line in stored or ():
        others[line.identity.spare[0]].append(line.identity.features)
    columns = [
        SheetColumn("Bearing", [(used or kept)[0].identity.name for used, kept in sides], "key", 18),
        SheetColumn("Features", [key[1] for key in joined], "tight", 38),
        SheetColumn("Installed", running, "whole", 12),
        SheetColumn("On hand", on_hand, "typed", 12),
        SheetColumn("Suggested", suggested, "whole", 13, _SUGGESTED),
        SheetColumn("Short", short, "strong", 9, 'IF(D{0}="","",MAX(E{0}-D{0},0))'),
        SheetColumn("Finding", list(map(_finding, running, on_hand, short)), "words", 14, _FINDING),
        SheetColumn("Stock codes", [", ".join(line.listed_labels for line in kept) for _, kept in sides]),
        SheetColumn(
            "Stocked otherwise, and not counted",
            ["; ".join(each for each in others[name] if each != own) for name, own in joined],
        ),
        SheetColumn("Machines", [", ".join(line.listed_labels for line in used) for used, _ in sides]),
    ]
    sheet = LongSheet("Spares", columns, _NOTE, _TOP, printed=9)
    sheet.dress = lambda book, own: _dress(book, own, sheet.last_row)
    return sheet


def _finding(installed: float, on_hand: float | None, short: float | None) -> str:
    if not installed or on_hand is None:
        return "" if installed else "fits nothing"
    return "no spare" if on_hand == 0 else "short" if short else "enough"


def _dress(book: Any, sheet: Any, last_row: int) -> None:
    sheet.write_string(
        0, 0, "Spares, and what the suggestion assumes", book.add_format({"bold": True, "font_size": 14})
    )
    for row, (name, label, value, most) in enumerate(_ASSUMPTIONS, 1):
        sheet.write_string(row, 0, label)
        sheet.write_number(row, 2, value, book.add_format(LOOKS["typed"]))
        sheet.data_validation(
            row, 2, row, 2, {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": most}
        )
        book.define_name(name, f"=Spares!$C${row + 1}")
    sheet.hide_gridlines(2)
    for word, colour in (("no spare", "#FFC7CE"), ("short", "#FFEB9C"), ("fits nothing", "#D9D9D9")):
        rule = {
            "type": "cell",
            "criteria": "==",
            "value": f'"{word}"',
            "format": book.add_format({"bg_color": colour}),
        }
        sheet.conditional_format(_TOP + 1, 6, last_row - 1, 6, rule)
