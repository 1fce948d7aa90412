"""The columns of a motor list. Each is found by the words within its header together with its cells."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from bearing_xl.declare.text import listed
from bearing_xl.declare.units import kind_of
from bearing_xl.lists.plant import meanings
from bearing_xl.reading import ColumnRequest
from bearing_xl.reading.headings import DRIVE_END, OTHER_END, ends_in, has_word, mentions, stated_unit, tokens
from bearing_xl.reading.layout import Layout, Taken
from bearing_xl.reading.nearby_units import holds_units

Finds = Callable[[str, Sequence[str]], bool]
ENDS = (DRIVE_END, OTHER_END)
# Of a column's filled cells.
_MOST = 0.6
_MAINS = re.compile(r"(?i)(?:50|60|50 ?/ ?60) ?(?:Hz)?")
_USUAL_MOUNTING = re.compile(r"B35?[A-Z]?$|al$")
_GRAMS = re.compile(r"[\d.,]+ ?(?:g|gr|gms?|oz|г)")
_DEGREES = re.compile(r"\d ?(?:[°º] ?[CFС]|[℃℉])$")
# Makers round an interval to hundreds of hours, as no meter's reading or dose of grease is.
_ROUND_HOURS = re.compile(r"(?:[4-9]|[1-9][., ]?\d|[1-3]\d[., ]?\d)[05]0 ?(?P<unit>[^\W\d]*)\.?")
SYNCHRONOUS_SPEEDS = tuple(sorted(120 * hertz / poles for hertz in (50, 60) for poles in range(2, 14, 2)))
# The results of the template "Greasing schedule", which are no plate's figures.
_OF_TEMPLATE = (
    "Drive end: ",
    "Other end: ",
    "Grease every [days]",
    "Drive end in g",
    "Other end in g",
    "In °C",
)


def _fit(read: Callable[[str], Any], cells: Sequence[str]) -> bool:
    return sum(meanings.understands(read, cell) for cell in cells) >= _MOST * len(cells)


def _fit_by_end(read: Callable[[str, str], Any], header: str, cells: Sequence[str]) -> bool:
    return _fit(lambda cell: read(meanings.part_for(DRIVE_END, cell, header), header), cells)


def _mostly(holds: Callable[[str], Any], cells: Sequence[str]) -> bool:
    return bool(cells) and sum(map(bool, map(holds, cells))) >= _MOST * len(cells)


def _is_motor_speed(text: str) -> bool:
    """A little below a synchronous speed, as no voltage or year is in every row."""
    n = float(text) if text.isdigit() and len(text) < 6 else 0
    return n > 700 and any(0.93 * each < n < 0.999 * each for each in SYNCHRONOUS_SPEEDS)


def is_speed(header: str, cells: Sequence[str]) -> bool:
    # A lone N is as often a number.
    says = mentions(re.sub(r"(?i)\bn\b", "", header), "n") or header.lower().startswith(("n max", "nmax"))
    return says and bool(cells) and _fit(meanings.speed, cells)


def is_running_speed(header: str, cells: Sequence[str]) -> bool:
    by_cells = (
        len(set(cells)) > 1 and _mostly(_is_motor_speed, cells) and not mentions(header, "not a bearing")
    )
    return (is_speed(header, cells) or by_cells) and not mentions(header, "of something else")


def _is_temperature(header: str, cells: Sequence[str]) -> bool:
    unit = stated_unit(header)
    says = (
        mentions(header, "temperature")
        or (kind_of(unit) == "temperature" and len(unit) > 1)
        or (tokens(header)[:1] == ["T"] and len(ends_in(header)) == 1)
        or _mostly(_DEGREES.search, cells)
    )
    return says and _fit_by_end(meanings.celsius, header, cells)


def _is_interval(header: str, cells: Sequence[str]) -> bool:
    if mentions(header, "interval"):
        return _fit_by_end(meanings.interval, header, cells)
    is_of_grease = mentions(header, "grease") and kind_of(stated_unit(header)) in ("time", "calendar time")
    return is_of_grease or _mostly(lambda cell: not cell.isdigit() and _is_period(cell), cells)


def _may_be_interval(header: str, cells: Sequence[str]) -> bool:
    if mentions(header, "interval"):
        return _mostly(lambda cell: cell[0].isdigit(), cells) and not _is_frequency(header, cells)
    says = mentions(header, "hours") or mentions(header, "grease")

    def is_hours(cell: str) -> bool:
        found = _ROUND_HOURS.fullmatch(cell)
        return found is not None and (has_word(found["unit"], "hours") if found["unit"] else says)

    return _mostly(is_hours, cells) and not mentions(header, "of something else")


def _is_period(text: str) -> bool:
    return (
        len(text) > 4 and meanings.understands(meanings.interval, text) and meanings.interval(text).days > 0
    )


def _is_grams(header: str, cells: Sequence[str]) -> bool:
    in_grams = mentions(header, "grams") or stated_unit(header) == "oz" or _mostly(_GRAMS.fullmatch, cells)
    is_other = _may_be_interval(header, cells) and not in_grams and not mentions(header, "quantity")
    says = mentions(header, "grease") or (in_grams and not mentions(header, "mass"))
    return says and not is_other and bool(cells) and _fit_by_end(meanings.grams, header, cells)


def _is_lubricant(header: str, cells: Sequence[str]) -> bool:
    has_names = _mostly(lambda cell: any(map(str.isalpha, cell[:2])), cells) and not _is_interval(
        header, cells
    )
    return has_names and (mentions(header, "grease") or _fit(meanings.lubrication, cells))


def _is_mounting(header: str, cells: Sequence[str]) -> bool:
    # B3 and V1 are also the names of bays and valves.
    by_cells = _mostly(meanings.is_mounting_code, cells) and any(map(_USUAL_MOUNTING.search, cells))
    by_cells = by_cells or set(cells) == {"H", "V"}
    # One vertical motor is enough: the cells that are not understood then get a warning.
    fits = any(map(meanings.is_mounting_code, cells)) or _fit(meanings.is_vertical, cells)
    return bool(cells) and (by_cells or (mentions(header, "mounting") and fits))


def _is_frequency(header: str, cells: Sequence[str]) -> bool:
    return (
        mentions(header, "frequency") and not mentions(header, "highest") and _mostly(_MAINS.fullmatch, cells)
    )


def _is_top_frequency(header: str, cells: Sequence[str]) -> bool:
    says = mentions(header, "frequency") and mentions(header, "highest")
    return says and any(cell[0].isdigit() for cell in cells)


def _is_use(header: str, cells: Sequence[str]) -> bool:
    per_week = mentions(header, "hours") and has_word(header, "week") and not mentions(header, "interval")
    says = per_week or mentions(header, "use")
    return says and _fit(partial(meanings.hours_a_week, header=header), cells)


def _is_last_greased(header: str, cells: Sequence[str]) -> bool:
    if mentions(header, "last greased"):
        return not _mostly(str.isalpha, cells)
    is_of_grease = mentions(header, "grease") or mentions(header, "interval")
    return is_of_grease and mentions(header, "last") and _fit(partial(meanings.date, day_first=True), cells)


def _of_end(finds: Finds, end: str) -> Finds:
    def is_own(header: str, cells: Sequence[str]) -> bool:
        is_there = ends_in(header) == (end,) if end else len(ends_in(header)) != 1
        return is_there and not mentions(header, "of something else") and finds(header, cells)

    return is_own


def by_end(name: str) -> dict[str, str]:
    """The names of a figure's columns: that for both ends, and then each end's own."""
    return {end: f"{name} {end}".strip() for end in ("", *ENDS)}


# In the order in which they take their columns.
FINDERS: dict[str, Finds] = {
    "top speed": lambda header, cells: mentions(header, "highest") and is_speed(header, cells),
    "poles": lambda header, cells: mentions(header, "poles") and _fit(meanings.poles, cells),
    "frequency": _is_frequency,
    "hours per week": _is_use,
    "last greased": _is_last_greased,
    "mounting": _is_mounting,
    "end": lambda _, cells: _mostly(lambda cell: len(cell) < 16 and ends_in(cell), cells),
    **{f"temperature {end}": _of_end(_is_temperature, end) for end in ENDS},
    **{name: _of_end(_is_interval, end) for end, name in by_end("interval").items()},
    **{name: _of_end(_is_grams, end) for end, name in by_end("grams").items()},
    **{name: _of_end(_is_lubricant, end) for end, name in by_end("lubricant").items()},
    "frame": lambda header, _: mentions(header, "frame"),
    "area": lambda header, _: mentions(header, "area") and not mentions(header, "tag"),
}


def plant_columns(ours: set[str]) -> Iterator[ColumnRequest]:
    """`ours` are the headers of the results of an earlier run."""
    for name, finds in FINDERS.items():
        yield ColumnRequest(name, (), advisory=True, finds=unless_ours(finds, ours))


def unless_ours(finds: Finds, ours: set[str]) -> Finds:
    return lambda header, cells: (
        header not in ours and not header.startswith(_OF_TEMPLATE) and finds(header, cells)
    )


def reconsider(layout: Layout) -> None:
    """Columns whose cells contradict their header, and those that can have no effect."""
    taken, requests = layout.taken, {each.name: each for each in layout.wanted}

    def move(old: str, new: str) -> None:
        taken[new] = Taken(requests[new], taken.pop(old).column, "")

    speeds = layout.filled_texts(taken["n"].column) if "n" in taken else []
    if (
        speeds
        and "poles" not in taken
        and not taken["n"].unit
        and set(speeds) <= {*map(str, range(2, 14, 2))}
    ):
        layout.notes[""] = f"column {layout.named(taken['n'].column)} is read as poles, and not as r/min"
        move("n", "poles")
    if "quantity" in taken and "grams" not in taken:
        beside = (holds_units(layout.header[column], layout.cells(column)) for column in layout.others())
        weights = {unit for units in beside for unit in units if kind_of(unit) == "mass"}
        if weights == {"g"} or _mostly(
            lambda c: has_word(c.lstrip("0123456789., "), "grams"),
            layout.filled_texts(taken["quantity"].column),
        ):
            move("quantity", "grams")
        elif weights:
            del taken["quantity"]
    # "Type" says nothing of its subject, which may as well be the lubricant or the mounting.
    for name in ("lubricant", "mounting"):
        if (
            "type" in taken
            and name not in taken
            and FINDERS[name]("", layout.filled_texts(taken["type"].column))
        ):
            move("type", name)
    if "poles" not in taken:
        taken.pop("frequency", None)


def warn_of_unused(layout: Layout, ours: set[str], names_a_bearing: Callable[[str], bool]) -> None:
    def has_bearings(header: str, cells: Sequence[str]) -> bool:
        is_sure = mentions(header, "designation") or not all(map(str.isdigit, cells))
        is_other = mentions(header, "not a bearing") or mentions(header, "description")
        return is_sure and not is_other and _mostly(names_a_bearing, cells)

    kinds: dict[str, Finds] = {
        "designation": has_bearings,
        "n": lambda header, cells: is_speed(header, cells) or _is_top_frequency(header, cells),
        "temperature": lambda header, cells: bool(cells) and _is_temperature(header, cells),
        "interval": _may_be_interval,
    }
    left_out = {wanted.name for wanted, choice in layout.chosen.items() if not choice.header}
    doubts = [
        f"{layout.named(column)} ({_HOLDS[name]})"
        for column in layout.others()
        for name, finds in kinds.items()
        if name not in left_out
        and unless_ours(finds, ours)(layout.heading(column), layout.filled_texts(column))
    ]
    if doubts:
        note = f"column {listed(doubts[:4], 'and')} is not used; rename it if it counts, or else remove it"
        layout.notes[""] = "; ".join(filter(None, [layout.notes.get(""), note]))


_HOLDS = {
    "designation": "bearings?",
    "n": "speeds?",
    "temperature": "temperatures?",
    "interval": "intervals?",
}


def tag_column(layout: Layout, kept: Sequence[int]) -> int | None:
    """Where no header is plainly the tag: one with such a word, or else the first that tells rows apart."""
    free = [column for column in layout.others() if column in kept]
    texts = {column: layout.filled_texts(column) for column in free}
    telling = [c for c in free if texts[c] and len(set(texts[c])) >= 0.45 * len(layout.cells(c))]
    named = [column for column in telling if has_word(layout.header[column], "tag")]
    lettered = [column for column in telling if not all(map(str.isdigit, texts[column]))]
    return next(iter(named + lettered[:1] + telling), None)
