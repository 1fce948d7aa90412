"""Read a stores list: which of its lines are bearings, and how many of each are on hand."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.designations.typed import plain
from bearing_xl.bearings.designations.words import without_words
from bearing_xl.bearings.generic import find_generic
from bearing_xl.declare.api import BearingError, Cause, distinct, objects
from bearing_xl.lists.calculating import Checked
from bearing_xl.reading import Block, ColumnRequest, ReadOptions, UserTable, by_words, open_table
from bearing_xl.reading.headings import ends_in, has_word
from bearing_xl.reading.layout import Layout, Taken

NOT_A_BEARING = "not a bearing"
_TEXT = ColumnRequest("designation", ())
_ON_HAND = by_words("on hand", "", also="quantity?, qty?, Menge?, Anzahl?, cantidad?, quantité?, quantidade?")
_CODE = ColumnRequest("stock code", (), advisory=True)
# It only shows which row is the header.
_DESCRIPTION = by_words("description")


class _Part(NamedTuple):
    bearing_type: str | None = None
    bore_mm: float = np.nan
    outside_mm: float = np.nan
    width_mm: float = np.nan
    status: str = NOT_A_BEARING
    message: str = ""
    cause: str = ""


def open_stores(source: Any, options: ReadOptions) -> UserTable:
    table = open_table(source, (_TEXT, _ON_HAND, _CODE, _DESCRIPTION), options)
    layout, taken = table.layout, table.taken
    description = taken.pop("description", None)
    if _TEXT.name not in taken:
        counts = {column: _count_bearings(layout, column) for column in layout.others()}
        if description and not any(counts.values()):
            counts = {description.column: 1}
        if not any(counts.values()):
            raise BearingError(
                f"{table.grid}: no column names bearings",
                flags='; name it with --column "designation=HEADER"',
            )
        taken[_TEXT.name] = Taken(_TEXT, max(counts, key=counts.__getitem__), "")
    for wanted, topics in ((_ON_HAND, ("on hand", "quantity")), (_CODE, ("stock code",))):
        for column in layout.others() if wanted.name not in taken and wanted not in layout.chosen else ():
            header = layout.header[column]
            is_other = wanted is _ON_HAND and any(has_word(header, each) for each in ("level", "stock code"))
            if any(has_word(header, each) for each in topics) and not is_other:
                taken[wanted.name] = Taken(wanted, column, "")
                break
    return table


def is_stores_list(table: UserTable) -> bool:
    """A list of machines that only lacks its speeds is none."""
    header = [each for each in table.layout.header if each]
    has_duty = any(has_word(each, topic) for each in header for topic in ("n", "Fr", "Fa", "load", "C"))
    of_machines = any(ends_in(each) or has_word(each, "tag") for each in header)
    return any(has_word(each, "on hand") for each in header) or not (has_duty or of_machines)


def _count_bearings(layout: Layout, column: int) -> float:
    """Stock codes and counts may look like bearing numbers, so a bare number counts for little."""
    texts = [text for text in layout.filled_texts(column) if _part(text).bearing_type]
    return sum(0.1 if text.isdigit() else 1 for text in texts) * (
        2 if has_word(layout.header[column], "designation") else 1
    )


@lru_cache(maxsize=65_536)
def _part(text: str | None) -> _Part:
    says_bearing = bool(text) and "bearing" in without_words(plain(str(text)[:255])).meanings
    try:
        bearing = decode(text or "")
    except BearingError as error:
        is_mistyped = says_bearing and error.cause not in (Cause.OTHER_PART, Cause.NOT_ROLLING)
        if is_mistyped or error.cause in (Cause.CONTRADICTION, Cause.SEVERAL_BEARINGS):
            return _Part(status="error", message=str(error), cause=error.cause.value)
        return _Part(cause=Cause.OTHER_PART.value)
    # CONTACTOR 3210 is no 3210.
    if bearing.unknown_words and not (
        says_bearing or bearing.maker or bearing.feature("seal") or bearing.is_insert
    ):
        return _Part(
            message=f"if it is the bearing {bearing.basic_number}, say bearing", cause=Cause.OTHER_PART.value
        )
    size = find_generic(bearing)
    sizes = (size.outside, size.width) if size else (np.nan, np.nan)
    doubts = "; ".join(filter(None, (*bearing.warnings, bearing.lacks)))
    return _Part(bearing.family.value, bearing.bore, *sizes, "warning" if doubts else "ok", doubts)


def sort_out(block: Block) -> Checked:
    texts, places = distinct(block.values["designation"])
    columns = zip(*map(_part, texts), strict=True) if texts else [()] * len(_Part._fields)
    results = {
        name: (np.array(each, dtype=np.float64) if name.endswith("_mm") else objects(each))[places]
        for name, each in zip(_Part._fields, columns, strict=True)
    }
    is_bearing = results["bearing_type"].astype(bool)
    for place, problem in block.row_problems().items():
        if is_bearing[place]:
            results["status"][place], results["message"][place] = "error", problem
            results["cause"][place] = Cause.BAD_INPUT.value
    no = np.zeros(len(block), dtype=np.bool_)
    return Checked(
        block, results, block.values["designation"], no, ~no, np.full(len(block), ""), no, None, no
    )
