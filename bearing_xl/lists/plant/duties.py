"""Each bearing's speed, temperature, lubricant and plate figures, from the cells of its motor's row."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from bearing_xl.declare.api import BearingError, FloatArray, ObjectArray, distinct, objects
from bearing_xl.declare.text import as_text, quoted
from bearing_xl.lists.plant import meanings
from bearing_xl.lists.plant.columns import ENDS, by_end
from bearing_xl.reading import Block, UserTable
from bearing_xl.reading.grid import is_empty
from bearing_xl.reading.headings import ends_in, has_word, stated_unit
from bearing_xl.verdict.duty import CONDITIONS

# Of the synchronous speed: the slowest that an induction motor runs under load.
_WITH_SLIP = 0.85
# A motor's service factor on its plate is no more than this.
_PLAIN_SERVICE_FACTOR = 1.25
_SURROUNDINGS = ("dust", "moisture", "vibration", "rotating ring")


def interpret(table: UserTable, block: Block, remarks: ObjectArray) -> None:
    """Gives the block the values that BRG_UPKEEP takes, and those of the route."""
    reader, values = _Reader(table, block), block.values
    if "poles" in values or "top speed" in values:
        values["n"] = _speeds(reader)
    for name in table.taken.keys() & {"mounting", "vertical shaft"}:
        values[name] = reader.texts(name, lambda text: "yes" if meanings.is_vertical(text) else "no")
    if "mounting" in values:
        stated = values.get("vertical shaft", values["mounting"])
        values["vertical shaft"] = np.where(stated.astype(bool), stated, values["mounting"])
    reader.by_end("temperature", "temperature", meanings.celsius)
    reader.by_end("plate grease", "grams", meanings.grams)
    _plate_intervals(reader)
    _lubricants(reader, remarks)
    for name in _SURROUNDINGS:
        if name in table.taken:
            values[name] = reader.texts(name, partial(_condition, name, stated_unit(reader.header(name))))
    if "last greased" in table.taken:
        cells = objects(
            None if is_empty(cell) else cell for cell in block.cells[table.taken["last greased"].column]
        )
        day_first = meanings.day_comes_first(
            [*table.layout.cells(table.taken["last greased"].column), *cells]
        )
        values["last greased"] = reader.texts(
            "last greased", partial(meanings.date, day_first=day_first), cells
        )


class _Reader:
    def __init__(self, table: UserTable, block: Block) -> None:
        self.table, self.block, self.values = table, block, block.values
        self.sides = block.values.get("side", np.full(len(block), "", dtype=object))
        if "end" in block.values:
            own = self.texts("end", lambda text: "".join(ends_in(text)[:1]), block.values["end"])
            self.sides = np.where((self.sides == "") & own.astype(bool), own, self.sides)

    def header(self, name: str) -> str:
        return self.table.layout.heading(self.table.taken[name].column)

    def texts(
        self, name: str, read: Callable[[Any], Any], cells: ObjectArray | None = None, rows: Any = True
    ) -> ObjectArray:
        """None for a blank. A cell that is not understood is a doubt, in those of `rows` that it is for."""
        different, places = distinct(self.values[name] if cells is None else cells)
        found, problems = [], []
        for cell in different:
            try:
                found.append(None if cell is None else read(cell))
                problems.append("")
            except BearingError as error:
                found.append(None)
                problems.append(f"is {quoted(as_text(cell))}, and is left out: {error}")
        where = partial(self.table.cell_name, name)
        self.block.add_doubts(
            objects(problems).astype(bool)[places] & rows,
            lambda place: f"{where(self.block.rows[place])} {problems[places[place]]}",
        )
        return objects(found)[places]

    def own_cells(self, name: str) -> ObjectArray:
        """A column's texts, each cut to its bearing's part where it speaks of both ends."""
        cells = self.values[name]
        texts, places = distinct(cells)
        for end in ENDS:
            parts = objects(text and meanings.part_for(end, text, self.header(name)) for text in texts)
            cells = np.where(self.sides == end, parts[places], cells)
        return cells

    def numbers(self, name: str, read: Callable[[str], float]) -> FloatArray:
        if name not in self.table.taken:
            return np.full(len(self.block), np.nan)
        return self.texts(name, read).astype(np.float64)

    def columns(self, name: str) -> list[tuple[str, Any]]:
        """A figure's columns with the rows that each is for; an end's own comes last."""
        found = [
            (column, self.sides == end if end else np.True_)
            for end, column in by_end(name).items()
            if column in self.table.taken and self.table.taken[column].wanted.unit is None
        ]
        for column in (column for column, _ in found if column != name):
            is_lost = (
                (self.sides == "")
                & self.values[column].astype(bool)
                & self.values.get("designation", self.sides).astype(bool)
            )
            self.block.add_doubts(is_lost, f"{column} is not used, as this bearing's end is not known")
        return found

    def by_end(self, target: str, name: str, read: Callable[..., float]) -> None:
        for column, rows in self.columns(name):
            reads = partial(read, header=self.header(column))
            own = self.texts(column, reads, self.own_cells(column), rows).astype(np.float64)
            self.values[target] = np.where(rows & ~np.isnan(own), own, self.values.get(target, np.nan))


def _condition(name: str, unit: str, text: str) -> str:
    text = f"{text} {unit}" if unit and text[-1].isdigit() else text
    CONDITIONS.fields[name.replace(" ", "_")].spec.read(text)
    return text


def _speeds(reader: _Reader) -> FloatArray:
    """The highest that the row gives."""
    n = reader.values.get("n", np.full(len(reader.block), np.nan))
    poles, hertz = reader.numbers("poles", meanings.poles), reader.numbers("frequency", meanings.hertz)
    low, high = (120 * np.where(np.isnan(hertz), usual, hertz) / poles for usual in (50, 60))
    reader.block.add_doubts(
        np.isnan(n) & np.isnan(hertz) & (poles > 0),
        "the speed is that of its poles at 50 Hz; give the frequency",
    )
    reader.block.add_doubts(
        (n > 1.001 * high) | (n < _WITH_SLIP * low),
        lambda row: f"{poles[row]:.0f} poles do not give {n[row]:.0f} r/min",
    )
    reader.block.problems.setdefault("n", {})
    return np.fmax(np.where(np.isnan(n), low, n), reader.numbers("top speed", meanings.speed))


def _plate_intervals(reader: _Reader) -> None:
    name, values = "hours per week", reader.values
    values[name] = reader.numbers(
        name, partial(meanings.hours_a_week, header=reader.header(name) if name in values else "")
    )
    for column, rows in reader.columns("interval"):
        reads = partial(meanings.interval, header=reader.header(column))
        found = reader.texts(column, reads, reader.own_cells(column), rows)
        hours, days = np.array([each or meanings.Interval() for each in found.tolist()]).reshape(-1, 2).T
        # An interval of the calendar holds only with the hours that it was worked out for.
        values[name] = np.where(
            rows & (days > 0) & np.isnan(values[name]), meanings.HOURS_A_WEEK, values[name]
        )
        own = np.fmax(hours, days * values[name] / 7)
        values["plate interval"] = np.where(rows & (own > 0), own, values.get("plate interval", np.nan))


def _lubricants(reader: _Reader, remarks: ObjectArray) -> None:
    """Such a column often names a product that we do not know, which is no reason for a warning."""
    columns = [("lubrication", np.True_)] * ("lubrication" in reader.table.taken) + reader.columns(
        "lubricant"
    )
    if not columns:
        return
    kinds, names = np.full((2, len(reader.block)), None)
    for column, rows in columns:
        texts = reader.own_cells(column)
        usual = "grease" if has_word(reader.header(column), "a grease") else None
        own = reader.texts(column, partial(_kind_of_lubricant, usual), texts)
        kinds = np.where(rows & own.astype(bool) & (kinds != "oil"), own, kinds)
        names = np.where(rows & texts.astype(bool), texts, names)
    remarks[names.astype(bool) & ~kinds.astype(bool)] += (
        "; the lubrication is neither grease nor oil, so it was left out of account"
    )
    reader.values["lubrication"], reader.values["grease name"] = kinds, names


def _kind_of_lubricant(usual: str | None, text: str) -> str | None:
    return meanings.lubrication(text) if meanings.understands(meanings.lubrication, text) else usual


def doubt_what_needs_loads(block: Block, set_aside: dict[str, int]) -> None:
    """Dirt and shock shorten the interval, so a row that states them as for a life is no plain ok."""

    def is_harsh(name: str, cell: Any) -> bool:
        text = "" if is_empty(cell) else as_text(cell)
        if name == "cleanliness":
            return bool(text) and "clean" not in text.lower()
        number = text.replace(",", ".")
        return number.replace(".", "", 1).isdigit() and float(number) > _PLAIN_SERVICE_FACTOR

    for name, instead in (("cleanliness", "dust or moisture"), ("load factor", "vibration")):
        if name in set_aside:
            rows = np.array([is_harsh(name, cell) for cell in block.cells[set_aside[name]]], dtype=np.bool_)
            block.add_doubts(rows, f"its {name} is not taken into account without loads; give {instead}")
