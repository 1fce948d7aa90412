"""Rows of cells from any source, before anything is known of what they mean."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from bearing_xl.files.addresses import column_letters, column_number

Row = Sequence[Any]
MOST_COLUMNS = 16_384


class Unstored(str):
    """A formula that was saved without its value; the text is the formula."""

    __slots__ = ()


class Measured(str):
    """A number and the unit that its format shows; its point is always decimal."""

    __slots__ = ()


@dataclass(frozen=True)
class Grid:
    """`rows` starts again at the first row each time it is called. An empty cell is None or ""."""

    rows: Callable[[], Iterator[Row]]
    name: str = ""
    sheet: str = ""
    hidden: bool = False
    # Of a text file; its rows may differ in length.
    separator: str = ""
    encoding: str = ""
    # About how many rows there are, for a progress bar.
    height: int | None = None
    # A DataFrame's index, which names its rows in messages.
    labels: Sequence[Any] | None = None
    # Units that number formats show, by column and then by row.
    units: Mapping[int, Mapping[int, str]] = field(default_factory=dict)
    # Row, first and last column of cells that are merged across.
    spans: Sequence[tuple[int, int, int]] = ()
    hidden_rows: int = 0
    # Where the table is known to start, and the texts that stood around it.
    top: int = 0
    notes: Sequence[str] = ()

    def __str__(self) -> str:
        return f'{self.name}, sheet "{self.sheet}"' if self.sheet else self.name

    def row_name(self, row: int) -> str:
        return f"row {row + 1 if self.labels is None else self.labels[row - 1]}"

    def cell_name(self, row: int, column: int) -> str:
        return f"cell {letters(column)}{row + 1}" if self.labels is None else self.row_name(row)


def letters(column: int) -> str:
    """A for column 0."""
    return column_letters(column + 1)


def column_of(name: str) -> int:
    return column_number(name) - 1


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def frame_grid(frame: Any) -> Grid:
    """A DataFrame, with its column names as the first row."""
    header = [" ".join(map(str, name)) if isinstance(name, tuple) else name for name in frame.columns]
    columns = [column.astype(object).where(column.notna(), None).tolist() for _, column in frame.items()]

    def rows() -> Iterator[Row]:
        yield header
        yield from zip(*columns, strict=True)

    return Grid(rows, "the DataFrame", height=len(frame) + 1, labels=frame.index)


def within(grid: Grid, area: tuple[int, int, int, int] | None, name: str) -> Grid:
    """Only one table of a sheet, in its own place. Lone texts stay: a title or a footnote may give a unit."""
    if area is None:
        return grid
    top, left, bottom, right = area
    rows, texts = [], []
    for number, row in enumerate(grid.rows()):
        if top <= number <= bottom:
            rows.append([""] * left + list(row[left : right + 1]))
            continue
        filled = [cell for cell in row if not is_empty(cell)]
        texts += filled if len(filled) == 1 and isinstance(filled[0], str) and number < bottom + 20 else []
        # The row just above may hold the columns' units.
        rows += [[""] * left + list(row[left : right + 1]) if number == top - 1 else []] * (number < top)
    return replace(
        grid, rows=partial(iter, rows), name=name or grid.name, height=len(rows), top=top, notes=texts
    )
