"""The sheets that follow the results of a motor list or a stores list."""

import numpy as np

from bearing_xl.lists.long_sheets import LongSheet, SheetColumn, cells_of
from bearing_xl.lists.plant.find_out import find_out_sheet
from bearing_xl.lists.plant.route import route_sheets
from bearing_xl.lists.plant.rows import Plant
from bearing_xl.lists.plant.spares import spares_sheet
from bearing_xl.lists.plant.stock import StockLine

_SCHEDULE_NOTE = "Each bearing's own interval. It is an estimate, unless your list gives it."
_STOCK_NOTE = "One line for each bearing, however it is written. Cages are not told apart."


def sheets_of_motors(plant: Plant, stores: Plant | None) -> list[LongSheet]:
    installed, stored = plant.stock(), stores.stock() if stores else None
    route, totals = route_sheets(plant)
    sheets = [_schedule(plant), _stock("Stock", installed, "Count", "Tags"), route, totals]
    sheets += [find_out_sheet(plant, stores), spares_sheet(installed, stored)]
    return sheets if stored is None else [*sheets, _stores("Stores", stored)]


def sheets_of_stores(stores: Plant) -> list[LongSheet]:
    return [_stores("Stock", stores.stock()), find_out_sheet(stores)]


def _schedule(plant: Plant) -> LongSheet:
    """What must be greased soonest comes first."""
    grams, interval = plant["grease_g"], plant["relubrication_h"]
    hours = np.floor(np.where(np.isnan(interval), plant["grease_life_h"], interval))
    action = np.where(
        np.isnan(hours), "see Results", np.where(np.isnan(interval), "capped: grease life", plant["task"])
    )
    order = np.lexsort((np.nan_to_num(hours, nan=np.inf), np.isnan(grams)))
    columns = (
        ("Tag", plant["label"], "text"),
        ("Position", plant["position"], "text"),
        ("Bearing", plant["bearing"], "text"),
        ("At [r/min]", plant["n"], "whole"),
        ("Do", action, "text"),
        ("Grease [g]", grams, "tenths"),
        ("Every [running h]", hours, "whole"),
        ("Or [days of 24 h]", hours // 24, "whole"),
        ("Status", plant["status"], "text"),
    )
    return LongSheet(
        "Greasing schedule",
        [SheetColumn(name, cells_of(each[order]), look) for name, each, look in columns],
        _SCHEDULE_NOTE,
    )


def _stock(name: str, lines: list[StockLine], count: str, labels: str, *more: SheetColumn) -> LongSheet:
    columns = [
        SheetColumn("Bearing", [line.identity.name for line in lines]),
        SheetColumn("Type", [line.described[0] for line in lines]),
        SheetColumn("Features", [line.identity.features for line in lines]),
        *(
            SheetColumn(f"{size} [mm]", [line.described[place] for line in lines], "number")
            for place, size in enumerate(("Bore", "Outside", "Width"), 1)
        ),
        SheetColumn(count, [line.count for line in lines], "whole"),
        SheetColumn(
            "Written as", [", ".join(text for text, _ in line.spellings.most_common(20)) for line in lines]
        ),
        SheetColumn(labels, [line.listed_labels for line in lines]),
    ]
    return LongSheet(name, [*columns, *more], _STOCK_NOTE)


def _stores(name: str, lines: list[StockLine]) -> LongSheet:
    codes = [sum(map(bool, line.labels)) for line in lines]
    duplicates = SheetColumn(
        "Duplicates", [f"{count} stock codes for one bearing" * (count > 1) for count in codes]
    )
    return _stock(name, lines, "On hand", "Stock codes", duplicates)
