"""The sheet To find out: machines with no bearing and doubtful rows, apart from typing errors."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from bearing_xl.declare.api import Cause, fold
from bearing_xl.lists.long_sheets import LongSheet, SheetColumn, cells_of
from bearing_xl.lists.plant.columns import SYNCHRONOUS_SPEEDS
from bearing_xl.lists.plant.rows import Plant
from bearing_xl.lists.plant.stock import identity_of
from bearing_xl.lists.plant.stores import NOT_A_BEARING
from bearing_xl.lists.split_rows import bearing_columns

_NO_BEARING, _DOUBTFUL, _MISTYPED = "no bearing listed", "doubtful", "typing error"
_BY_CAUSE = {
    Cause.NO_BEARING.value: _NO_BEARING,
    Cause.MISSING_INPUT.value: "no speed listed",
    Cause.NOT_ROLLING.value: "plain bearing, not calculated",
    Cause.OTHER_PART.value: NOT_A_BEARING,
}
_ORDER = [_NO_BEARING, _BY_CAUSE[Cause.MISSING_INPUT.value], _DOUBTFUL, _MISTYPED, *_BY_CAUSE.values()]
_HEADINGS = ("Kind", "Machine or item", "Position", "As typed", "Suggestion, to be confirmed", "Why", "Where")
_NOTE = "A suggestion is not calculated. Confirm it on the machine, and type it into your list."


def find_out_sheet(plant: Plant, stores: Plant | None = None) -> LongSheet:
    lines = [*_of_list(plant), *_of_rows(plant), *(_of_rows(stores, "stores, ") if stores else ())]
    lines.sort(key=lambda line: _ORDER.index(line[0]))
    columns = zip(*lines, strict=True) if lines else [()] * len(_HEADINGS)
    return LongSheet("To find out", list(map(SheetColumn, _HEADINGS, columns)), _NOTE)


def _of_list(plant: Plant) -> Iterator[tuple[Any, ...]]:
    """What is said of every row stands here once."""
    if note := plant.table.layout.notes.get(""):
        yield _DOUBTFUL, "the whole list", "", "", "", note, ""


def _of_rows(plant: Plant, whose: str = "") -> Iterator[tuple[Any, ...]]:
    table, status = plant.table, plant["status"]
    labels, positions, bearings, causes, messages, rows = (
        plant[name].tolist() for name in ("label", "position", "bearing", "cause", "message", "row")
    )
    ends = [table.layout.header[column] for column in bearing_columns(table)]
    suggest = _Suggestions(plant)
    is_listed = (status != "ok") & ~plant["is only noted"].astype(bool)
    for place in np.flatnonzero(is_listed).tolist():
        kind = _BY_CAUSE.get(causes[place], _MISTYPED if status[place] == "error" else _DOUBTFUL)
        wanted = [positions[place]] if positions[place] or len(ends) < 2 else ends
        suggestion = suggest(place, wanted) if kind in (_NO_BEARING, _MISTYPED) else ""
        where = whose + table.grid.row_name(rows[place])
        yield kind, labels[place], positions[place], bearings[place], suggestion, messages[place], where
    for place, end in _blank_ends(rows, positions, plant["point"].tolist(), ends):
        why = "this end is blank, and the other is not"
        yield (
            _NO_BEARING,
            labels[place],
            end,
            "",
            suggest(place, [end]),
            why,
            table.grid.row_name(rows[place]),
        )


def _blank_ends(
    rows: list[int], positions: list[Any], points: list[Any], ends: list[str]
) -> Iterator[tuple[int, str]]:
    counts = Counter(rows)
    for place, row in enumerate(rows):
        if counts[row] == 1 and positions[place] in ends and points[place] in ends:
            yield from ((place, end) for end in ends if end != positions[place])


class _Suggestions:
    """The bearing that all the list's motors of one maker, frame and speed have at a position."""

    def __init__(self, plant: Plant) -> None:
        makers, frames = plant["maker"], plant["frame"]
        self._kinds: dict[int, tuple[str, str, int]] = {}
        self._known: dict[Any, list[str]] = defaultdict(list)
        places = np.flatnonzero(makers.astype(bool) & frames.astype(bool)).tolist()
        speeds, positions, bearings, types = (
            cells_of(plant[name]) if places else [] for name in ("n", "position", "bearing", "bearing_type")
        )
        for place in (place for place in places if speeds[place]):
            poles = bisect_left(SYNCHRONOUS_SPEEDS, speeds[place])
            kind = self._kinds[place] = fold(makers[place]), fold(frames[place]), poles
            if types[place]:
                self._known[kind, positions[place] or None].append(bearings[place])

    def __call__(self, place: int, positions: list[Any]) -> str:
        found = []
        for position in positions:
            others = self._known.get((self._kinds.get(place), position or None), [])
            if len({identity_of(text).spare for text in set(others)}) == 1:
                at = f"{position}: " if len(positions) > 1 else ""
                found.append(f"{at}{others[0]}, as {len(others)} like motor{'s' * (len(others) > 1)}")
        return f"suggestion: {'; '.join(found)}" if found else ""
