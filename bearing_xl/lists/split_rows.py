"""Split a row that names several bearings, in columns or in one cell, into a row for each."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from bearing_xl.bearings.designations.decoding import split_bearings
from bearing_xl.declare.api import ObjectArray, objects
from bearing_xl.reading import Block, UserTable
from bearing_xl.reading.headings import heading_text
from bearing_xl.reading.values import read_texts

_NAME = "designation"
_LABEL = re.compile(r"\b(N?DE)\b", re.IGNORECASE)


def bearing_columns(table: UserTable) -> list[int]:
    return table.layout.repeats.get(_NAME) or [table.taken[_NAME].column] if _NAME in table.taken else []


def has_several(table: UserTable) -> bool:
    """As far as the first rows show."""
    columns = bearing_columns(table)
    texts = {heading_text(cell) for column in columns for cell in table.layout.cells(column)}
    return len(columns) > 1 or any(len(split_bearings(text)) > 1 for text in texts)


def split_rows(table: UserTable, block: Block, own: int | None) -> tuple[Block, ObjectArray | None]:
    """The new block and each row's position, or the old block and None.

    `own` is the column of positions in a list that was spread by an earlier run.
    """
    columns = bearing_columns(table)
    read = {column: read_texts(block.cells[column]) for column in columns[1:]}
    read |= {column: (block.values[_NAME], {}) for column in columns[:1]}
    pieces = {
        text: split_bearings(text) for texts, _ in read.values() for text in set(texts.tolist()) if text
    }
    if len(columns) < 2 and all(len(each) == 1 for each in pieces.values()):
        return block, None
    found: list[tuple[int, str | None, str]] = []
    problems = {}
    for place in range(len(block)):
        in_row: list[tuple[int, str | None, str, str]] = []
        for column in columns:
            (texts, reasons), header = read[column], table.layout.header[column]
            reason = block.problems[_NAME].get(place, "") if column == columns[0] else reasons.get(place, "")
            in_cell: Sequence[str | None] = pieces.get(texts[place], [None] * bool(reason))
            # The first column's reason names its cell already.
            reason = f"{header} {reason}" if reason and column != columns[0] else reason
            in_row += [
                (place, text, _position(header, text, len(in_cell), number), reason)
                for number, text in enumerate(in_cell, 1)
            ]
        if own is not None:
            in_row = [each for each in in_row if each[2] == block.cells[own][place]] or in_row
        for _, text, position, reason in in_row or [(place, None, "", "")]:
            if reason:
                problems[len(found)] = reason
            found.append((place, text, position))
    places, names, positions = zip(*found, strict=True)
    result = _repeated(block, list(places))
    result.values[_NAME], result.problems[_NAME] = objects(names), problems
    return result, objects(positions)


def _position(header: str, text: str | None, count: int, number: int) -> str:
    label = _LABEL.search(text or "")
    return header if count == 1 else label[1].upper() if label else f"{header} {number}"


def _repeated(block: Block, places: list[int]) -> Block:
    def moved(by_place: dict[int, Any]) -> dict[int, Any]:
        return {new: by_place[old] for new, old in enumerate(places) if old in by_place} if by_place else {}

    return Block(
        block.rows[np.array(places)],
        [[column[place] for place in places] for column in block.cells],
        {name: values[places] for name, values in block.values.items()},
        {name: moved(problems) for name, problems in block.problems.items()},
        moved(block.causes),
        moved(block.doubts),
        block.plain,
    )
