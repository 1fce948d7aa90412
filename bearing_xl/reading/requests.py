"""The columns that a caller asks the reader for, and the user's options."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bearing_xl.declare.words import column_words


@dataclass(frozen=True, eq=False)
class ColumnRequest:
    """A column to look for: numbers in `unit` ("" for plain numbers), or text if that is None.

    Case, spaces and punctuation do not matter in `words`, and a header may join two: "Radial load Fr".
    """

    name: str
    words: Sequence[str]
    unit: str | None = None
    required: bool = False
    # Columns that stand in for a required one.
    unless: Sequence[str] = ()
    # Symbols whose case is their meaning: d and D.
    cased: Sequence[str] = ()
    # Words that count only where no header has one of `words`.
    vague: Sequence[str] = ()
    # Overlooking it would change results unseen, so a header that only resembles it is refused.
    critical: bool = False
    # A header that names it in a unit that does not suit is refused, not taken for another column.
    strict_unit: bool = False
    # Nobody states it to a thousandth of `unit`, so its "29,100" shows how the table groups thousands.
    coarse: bool = False
    # A pattern that may stand before a number: the VG of "VG 68".
    label: str = ""
    # Columns of one kin are likely to share a unit: Fr and Fa.
    kin: str = ""
    # It only adds to what is known, so nothing about it is ever a reason to refuse.
    advisory: bool = False
    # An advisory column that would change a result: a cell that cannot be read is a warning.
    warns: bool = False
    # Headers that hold its words and are something else, such as a result of an earlier run.
    not_headed: Sequence[str] = ()
    # Finds the column by its cells where no header names it. Several may be found.
    recognises: Callable[[str], bool] | None = None
    # Finds it, in a table with no loads, by a header of any wording together with the first filled cells.
    finds: Callable[[str, Sequence[str]], bool] | None = None


def by_words(name: str, unit: str | None = None, *, also: str = "", **how: Any) -> ColumnRequest:
    """A column with its words from the table of words, and those of `also`, marked in the same way."""
    words = [*column_words(name), *filter(None, also.split(", "))]
    sure = [word for word in words if not word.endswith("?")]
    vague = [word[:-1] for word in words if word.endswith("?") and word[:-1] not in sure]
    return ColumnRequest(name, sure, unit, vague=vague, **how)


@dataclass(frozen=True)
class ReadOptions:
    """The user's word where the reader would otherwise decide.

    `columns` maps a wanted name, with a unit if need be ("Fr [kN]"), to a header or a column letter;
    to "" if there is no such column.
    """

    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None
    # Top, left, bottom and right, from 0, of the one table to read on a sheet; and what to call its file.
    area: tuple[int, int, int, int] | None = None
    name: str = ""
