"""Split a row that names several bearings, in columns or in one cell, into a row for each."""

from collections import Counter
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from bearing_xl.declare.api import BoolArray, ObjectArray, objects
from bearing_xl.declare.text import quoted
from bearing_xl.lists.plant.points import Named, each_in
from bearing_xl.reading import Block, UserTable
from bearing_xl.reading.headings import ends_in, has_word, heading_text
from bearing_xl.reading.values import read_texts

_NAME = "designation"


class _Placed(NamedTuple):
    text: str | None
    position: str = ""
    # Bearings at one greasing point have one name for it.
    point: str = ""
    end: str = ""
    pieces: int = 1


def bearing_columns(table: UserTable) -> list[int]:
    return table.layout.repeats.get(_NAME) or [table.taken[_NAME].column] if _NAME in table.taken else []


def has_several(table: UserTable) -> bool:
    """As far as the first rows show."""
    columns = bearing_columns(table)
    texts = {heading_text(cell) for column in columns for cell in table.layout.cells(column)}
    return len(columns) > 1 or any(len(each_in(text)) > 1 for text in texts)


def split_rows(
    table: UserTable, block: Block, own: int | None, named_in: Callable[[str], list[Named]]
) -> tuple[Block, ObjectArray | None]:
    """The new block and each row's position, or the old block and None.

    The new block has the further values point, side and count. `own` is the column of positions in a list
    that was spread by an earlier run.
    """
    columns = bearing_columns(table)
    read = {column: read_texts(block.cells[column]) for column in columns[1:]}
    read |= {column: (block.values[_NAME], {}) for column in columns[:1]}
    if len(columns) == 2:
        _fill_in_dittos(block, *(read[column][0] for column in columns))
    named = {text: named_in(text) for texts, _ in read.values() for text in set(texts.tolist()) if text}
    if len(columns) < 2 and all(len(each) == 1 and each[0].pieces == 1 for each in named.values()):
        return block, None

    @cache
    def in_cell(column: int, text: str | None) -> list[_Placed]:
        return _placed(table.layout.header[column], named.get(text, [Named(None)]))

    cells = [
        (column, read[column][0].tolist(), _reasons(table, block, column, read[column][1]))
        for column in columns
    ]
    places: list[int] = []
    found: list[_Placed] = []
    problems = {}
    for place in range(len(block)):
        in_row = [
            (each, reasons.get(place))
            for column, texts, reasons in cells
            if texts[place] or place in reasons
            for each in in_cell(column, texts[place])
        ]
        if own is not None:
            in_row = [pair for pair in in_row if pair[0].position == block.cells[own][place]] or in_row
        for each, reason in in_row or [(_Placed(None), None)]:
            if reason:
                problems[len(found)] = reason
            places.append(place)
            found.append(each)
    result = _repeated(block, places)
    names, positions, *others = map(objects, zip(*found, strict=True))
    result.values |= dict(zip((_NAME, "point", "side", "count"), (names, *others), strict=True))
    result.problems[_NAME] = problems
    return result, positions


def _fill_in_dittos(block: Block, first: ObjectArray, second: ObjectArray) -> None:
    """The second end's bearing may be written as "same as DE", or only as "ditto"."""
    dittos = {text for text in {*first.tolist(), *second.tolist()} if text and _is_ditto(text)}
    if not dittos:
        return
    rows, said = _among(second, dittos) & ~_among(first, {*dittos, None}), second.copy()
    # Unless it names the end, it may as well mean the row above.
    vague = {text for text in dittos if not ends_in(text.split()[-1])}
    block.add_doubts(
        rows & _among(said, vague), lambda row: f"{quoted(said[row])} is read as the bearing of the other end"
    )
    second[rows] = first[rows]


def _among(texts: ObjectArray, some: set[Any]) -> BoolArray:
    return np.array([text in some for text in texts.tolist()], dtype=np.bool_)


def _is_ditto(text: str) -> bool:
    return not any(map(str.isdigit, text)) and has_word(text, "ditto") and not has_word(text, "above")


def _reasons(table: UserTable, block: Block, column: int, reasons: dict[int, str]) -> dict[int, str]:
    """The first column's name their cells already."""
    if column == table.taken[_NAME].column:
        return block.problems[_NAME]
    return {place: f"{table.layout.header[column]} {reason}" for place, reason in reasons.items()}


def _placed(header: str, named: list[Named]) -> list[_Placed]:
    ends, labels = ends_in(header), Counter(each.label for each in named)
    found: list[_Placed] = []
    for number, (text, label, count, is_joined) in enumerate(named, 1):
        name = label or header
        position = (
            header if len(named) == 1 else f"{name} {number}" if labels[label] > 1 or not label else label
        )
        if is_joined:
            point, end = found[-1].point, found[-1].end
        elif label or len(ends) == 1:
            point, end = name, label or ends[0]
        else:
            # Of a header such as "DE/NDE", the first point is at the first end.
            before = len({each.point for each in found})
            point, end = position, ends[before] if len(named) > 1 and before < len(ends) else ""
        found.append(_Placed(text, position, point, end, count))
    return found


def _repeated(block: Block, places: list[int]) -> Block:
    def moved(by_place: dict[int, Any]) -> dict[int, Any]:
        return {new: by_place[old] for new, old in enumerate(places) if old in by_place} if by_place else {}

    index = np.array(places)
    return Block(
        block.rows[index],
        [list(map(column.__getitem__, places)) for column in block.cells],
        {name: values[index] for name, values in block.values.items()},
        {name: moved(problems) for name, problems in block.problems.items()},
        moved(block.causes),
        moved(block.doubts),
        block.plain,
    )
