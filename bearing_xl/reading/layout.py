"""Where a table's header is, and which of its columns are the wanted ones."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.text import listed, quoted
from bearing_xl.declare.units import convert, kind_of
from bearing_xl.reading import headings
from bearing_xl.reading.grid import MOST_COLUMNS, Grid, Row, column_of, letters
from bearing_xl.reading.headings import bare_unit, heading_text, key, unit_problem
from bearing_xl.reading.requests import ColumnRequest
from bearing_xl.reading.values import NOTHING

# The header is looked for in this many rows.
HEAD_ROWS = 100


class Taken(NamedTuple):
    """A wanted column as found. `unit` is that of its bare numbers, or "" if the table does not say."""

    wanted: ColumnRequest
    column: int
    unit: str


class Chosen(NamedTuple):
    """A column that the user named."""

    header: str
    unit: str


def chosen_columns(given: Mapping[str, str], wanted: Sequence[ColumnRequest]) -> dict[ColumnRequest, Chosen]:
    chosen = {}
    for text, header in given.items():
        name, unit = headings.split_unit(text)
        named = [each for each in wanted if key(each.name) == key(name)]
        named = named or [reading.wanted for reading in headings.readings(name, wanted)]
        if not named:
            raise BearingError(f"{quoted(name)} is not one of the columns {listed(w.name for w in wanted)}")
        if problem := unit_problem(unit, named[0]):
            raise BearingError(f"{text}: {problem}")
        chosen[named[0]] = Chosen(heading_text(header), unit)
    return chosen


@dataclass
class Layout:
    """One row of a grid, read as its header. It serves if it has no `doubts` and nothing is `missing`."""

    grid: Grid
    wanted: Sequence[ColumnRequest]
    chosen: Mapping[ColumnRequest, Chosen]
    head: Sequence[Row]
    row: int
    taken: dict[str, Taken] = field(default_factory=dict)
    doubts: list[BearingError] = field(default_factory=list)
    # Those of the doubts that are of which column to take, by the wanted name.
    ambiguous: dict[str, BearingError] = field(default_factory=dict)
    # Warnings for the rows, by the wanted column that they are about; by "" for all rows.
    notes: dict[str, str] = field(default_factory=dict)
    # Every column of a wanted name that was found by its cells, and the columns that hold others' units.
    repeats: dict[str, list[int]] = field(default_factory=dict)
    unit_columns: dict[str, int] = field(default_factory=dict)
    # How many wanted columns the row names; the row with the most is the header.
    score: int = 0

    def __post_init__(self) -> None:
        self.header = [heading_text(cell) for cell in self.head[self.row][:MOST_COLUMNS]]
        self._readings = [headings.readings(text, self.wanted) if text else [] for text in self.header]
        self.units_below = self._unit_row()
        for wanted, choice in self.chosen.items():
            if choice.header:
                self._take_chosen(wanted, choice)
        spoken_for = {taken.column for taken in self.taken.values()}
        for wanted in self.wanted:
            if wanted not in self.chosen:
                self._take_named(wanted, spoken_for)

    @cached_property
    def first_row(self) -> int:
        below = [heading_text(cell) for cell in self.spread_row(self.row + 1)]
        # A header that is merged over two rows stands in both.
        is_header = any(below) and all(
            text in ("", own) for text, own in zip(below, self.header, strict=False)
        )
        return self.row + (2 if self.units_below or is_header else 1)

    def cells(self, column: int) -> list[Any]:
        """The first cells under the header."""
        units = self.grid.units.get(column, {})
        rows = enumerate(self.head[self.first_row :], self.first_row)
        cells = ((number, row[column] if column < len(row) else None) for number, row in rows)
        return [f"{cell} {units[number]}" if number in units and cell else cell for number, cell in cells]

    def filled_texts(self, column: int) -> list[str]:
        """Without the dashes and the like that stand for nothing."""
        return [text for text in map(heading_text, self.cells(column)) if text.lower() not in NOTHING]

    def heading(self, column: int) -> str:
        """With the unit that stands under it."""
        unit = self.units_below.get(column)
        return f"{self.header[column]} [{unit}]" if unit else self.header[column]

    def spread_row(self, number: int) -> Row:
        """With a cell that is merged across in each of its columns."""
        row = list(self.head[number]) if 0 <= number < len(self.head) else []
        for own, first, last in self.grid.spans:
            if own == number and first < len(row):
                row[first : last + 1] = [row[first]] * (min(last, MOST_COLUMNS) + 1 - first)
        return row

    def ask_unit(self, wanted: ColumnRequest, column: int, problem: str, said: str) -> None:
        if wanted.advisory:
            return
        if kind_of(said) == "mass" and wanted.unit == "N":
            said = "tf" if convert(1.0, said, "kg") == 1000 else "lbf" if said.startswith("lb") else "kgf"
        unit = said if said and not unit_problem(said, wanted) else ""
        unit = unit or ("h" if wanted.unit == "h" else "UNIT")
        stated = f"{wanted.name} [{unit}]" if wanted.unit else f"{wanted.name} [-]"
        remedy = f'With its figures in that unit, head it "{stated}"'
        flags = f', or with --column "{stated}={letters(column)}"'
        self.doubts.append(BearingError(f"column {self.named(column)}: {problem}. {remedy}", flags=flags))

    @property
    def has_loads(self) -> bool:
        return any(each.wanted.kin == "load" for each in self.taken.values())

    @property
    def missing(self) -> list[ColumnRequest]:
        found = self.taken.keys()
        return [w for w in self.wanted if w.required and found.isdisjoint((w.name, *w.unless))]

    @property
    def is_table(self) -> bool:
        """Whether this is the table that was asked for, even if there are doubts about its columns."""
        named = {reading.wanted for readings in self._readings for reading in readings}
        return self.score > 0 and named.issuperset(self.missing)

    def named(self, column: int) -> str:
        return f"{letters(column)} {quoted(self.header[column])}" if self.header[column] else letters(column)

    def others(self) -> list[int]:
        """The columns with a header that were not taken."""
        taken = {each.column for each in self.taken.values()}.union(
            self.unit_columns.values(), *self.repeats.values()
        )
        return [column for column, text in enumerate(self.header) if text and column not in taken]

    def refuse_doubts(self) -> None:
        if self.doubts:
            raise self.doubts[0].within(f"{self.grid}: ")
        if names := [wanted.name for wanted in self.missing]:
            seen = listed([quoted(text) for text in self.header if text][:20] or ["empty"], "and")
            raise BearingError(
                f"{self.grid}: no column is headed {listed(names)} (the headers in row {self.row + 1} are "
                f"{seen}); rename the column",
                flags=f', or name it with --column "{names[0]}=HEADER"',
            )
        for wanted in self.wanted:
            name, is_absent = wanted.name, wanted.name not in self.taken and wanted not in self.chosen
            for column in self.others() if wanted.critical and is_absent else ():
                if headings.resembles(self.header[column], wanted) and self.has_numbers(column):
                    raise BearingError(
                        f'{self.grid}: column {self.named(column)} may be {name}; head it "{name}" or '
                        "something unlike",
                        flags=use_or_leave_out(name, column),
                    )

    def has_numbers(self, column: int) -> bool:
        texts = (heading_text(row[column]) for row in self.head[self.first_row :] if column < len(row))
        filled = [text for text in texts if text]
        return not filled or any(map(split_quantity, filled))

    def _unit_row(self) -> dict[int, str]:
        """The cells under the header, if they hold units and no numbers."""
        below = self.spread_row(self.row + 1)
        units = {
            column: bare_unit(cell)
            for column, (cell, text) in enumerate(zip(below, self.header, strict=False))
            if bare_unit(cell) and heading_text(cell) != text
        }
        known = [unit for unit in units.values() if kind_of(unit)]
        has_numbers = any(split_quantity(unit) and not kind_of(unit) for unit in units.values())
        return units if 2 * len(known) >= len(units) and not has_numbers else {}

    def _take_chosen(self, wanted: ColumnRequest, choice: Chosen) -> None:
        columns = [place for place, text in enumerate(self.header) if text == choice.header]
        columns = columns or [
            place for place, text in enumerate(self.header) if key(text) == key(choice.header)
        ]
        self.score += bool(columns)
        if re.fullmatch("[A-Z]{1,3}", choice.header) and column_of(choice.header) < len(self.header):
            lettered = column_of(choice.header)
            # C is both a letter and a rating; as a header it is that rating, unless it is chosen for one.
            if not columns or any(r.wanted is not wanted for r in self._readings[columns[0]]):
                columns = [lettered]
        if len(columns) == 1:
            unit = choice.unit or headings.stated_unit(self.header[columns[0]])
            self._take(wanted, columns[0], unit, overruled=bool(choice.unit))
        elif columns:
            self._ask_which(wanted, columns)
        else:
            self.doubts.append(
                BearingError(f"there is no column {quoted(choice.header)} to take as {wanted.name}")
            )

    def _take_named(self, wanted: ColumnRequest, spoken_for: set[int]) -> None:
        found = {
            column: reading
            for column, readings in enumerate(self._readings)
            for reading in readings
            if reading.wanted is wanted and column not in spoken_for
        }
        suiting = {
            column: reading
            for column, reading in found.items()
            if not unit_problem(reading.unit or self.units_below.get(column, ""), wanted)
        }
        sure = {column: reading for column, reading in found.items() if not reading.is_vague}
        columns = [column for column in suiting if column in sure] or list(suiting)
        if not columns and (wanted.critical or wanted.required or wanted.strict_unit):
            columns = list(sure)
        self.score += bool(columns) and not wanted.advisory
        if len(columns) == 1:
            self._take(wanted, columns[0], found[columns[0]].unit)
        elif columns and not wanted.advisory:
            self._ask_which(wanted, columns)

    def _take(self, wanted: ColumnRequest, column: int, unit: str, *, overruled: bool = False) -> None:
        below = "" if overruled or wanted.unit is None else self.units_below.get(column, "")
        problem = unit_problem(unit, wanted) or unit_problem(below, wanted)
        if unit and below and not problem and headings.differ(unit, below, wanted):
            problem = f"its header says {unit}, and the row under it {below}"
        if problem:
            self.ask_unit(wanted, column, problem, unit or below)
        else:
            self.taken[wanted.name] = Taken(wanted, column, unit or below)

    def _ask_which(self, wanted: ColumnRequest, columns: list[int]) -> None:
        self.ambiguous[wanted.name] = BearingError(
            f"the columns {listed(map(self.named, columns[:6]), 'and')} could each be {wanted.name}; "
            "rename one",
            flags=f', or choose with --column "{wanted.name}={letters(columns[0])}"',
        )
        self.doubts.append(self.ambiguous[wanted.name])


def use_or_leave_out(name: str, column: int) -> str:
    return f', or use it with --column "{name}={letters(column)}", or leave it out with --column "{name}="'


def _rank(layout: Layout) -> tuple[int, bool]:
    """Where no row names a column, a title at least is no header."""
    return layout.score, not layout.score and len(set(filter(None, layout.header))) > 2


def best_layout(
    grid: Grid, wanted: Sequence[ColumnRequest], chosen: Mapping[ColumnRequest, Chosen]
) -> Layout:
    head: list[Row] = []
    try:
        for cells in islice(grid.rows(), grid.top + HEAD_ROWS + 1):
            head.append(cells)
    except BearingError:
        # This may be the wrong separator. If not, reading the rows meets the same fault.
        if not head:
            raise
    head = head or [()]
    best = Layout(grid, wanted, chosen, head, next((row for row, cells in enumerate(head) if any(cells)), 0))
    for row in range(best.row + 1, min(len(head), grid.top + HEAD_ROWS)):
        if sum(isinstance(cell, str) and not cell[:1].isdigit() for cell in head[row] if cell) > best.score:
            layout = Layout(grid, wanted, chosen, head, row)
            best = layout if _rank(layout) > _rank(best) else best
    return best
