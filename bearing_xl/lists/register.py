"""An open bearing list: its own columns, the columns of results, and its rows as they are calculated."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from bearing_xl.catalog import store
from bearing_xl.catalog.catalog import Catalog
from bearing_xl.catalog.loading import catalog_from_rows, load_catalog
from bearing_xl.declare.api import BearingError, ObjectArray, fold, listed, objects
from bearing_xl.lists.calculating import Checked, calculate
from bearing_xl.lists.columns import ADDED, BEARING, POSITION, SPREAD, WITHOUT_LOADS, wanted_columns
from bearing_xl.lists.excerpt import excerpt
from bearing_xl.lists.loose_forces import question_loose_forces
from bearing_xl.lists.plant import Plant
from bearing_xl.lists.split_rows import bearing_columns, has_several, split_rows
from bearing_xl.lists.summary import Summary
from bearing_xl.reading import Block, ReadOptions, open_table

# With none of these beside it, a column "status" is the user's own.
_SIGNATURE = {"P_N", "L10h_h", "ratings_source"}
_MAY_BE_OURS = ("type", "bore", "outside", "width")
NUMBERINGS = {"iso": "", "gost": "GOST "}


class Register:
    def __init__(
        self,
        source: Any,
        options: ReadOptions,
        catalog: Any = None,
        maker: str | None = None,
        numbering: str = "iso",
    ) -> None:
        self.catalog, self.installed_name = _catalog(catalog)
        self.maker = maker
        self.catalog_range: list[list[Any]] = []
        if maker and self.catalog is None:
            raise BearingError(f"the maker {maker} needs a catalogue; name one, or leave the maker out")
        if maker and self.catalog is not None:
            self.catalog.rows_of(maker)
        if numbering.lower() not in NUMBERINGS:
            raise BearingError(f"numbering must be {listed(NUMBERINGS)}")
        self._mark = NUMBERINGS[numbering.lower()]
        self.table = open_table(source, wanted_columns(self._mark), options)
        layout = self.table.layout
        question_loose_forces(layout)
        self.is_loaded = "Fr" in self.table.taken
        if self.is_loaded and len(bearing_columns(self.table)) > 1:
            layout.notes["Fr"] = "the row's loads are taken to act on each of its bearings"
        self.is_spread = "designation" in self.table.taken and (not self.is_loaded or has_several(self.table))
        added = [*SPREAD * self.is_spread, *(ADDED if self.is_loaded else WITHOUT_LOADS)]
        self.added = [each for each in added if self.table.taken.keys() >= set(each.needs)]
        self.kept = self._kept_columns()
        first = next((column for column, name in self.kept.items() if name), min(self.kept))
        label_column = self.table.taken["tag"].column if "tag" in self.table.taken else first
        self.summary = Summary(self.table, self.catalog, maker, label_column)
        self.plant = None if self.is_loaded else Plant(label_column)

    @property
    def header(self) -> list[Any]:
        return [*self.kept.values(), *(added.header for added in self.added)]

    def take_catalog_along(self) -> None:
        """Calculate from rows that go into the workbook, unless formulas can name the catalogue."""
        if self.catalog is not None and self.installed_name is None:
            names = self.table.taken.keys() & {"designation", "type"}
            texts = {text for block, _ in self._read() for name in names for text in block.values[name]}
            self.catalog_range = excerpt(self.catalog, texts - {None})
            self.catalog = catalog_from_rows(self.catalog_range)

    def blocks(self) -> Iterator[Checked]:
        for block, positions in self._read():
            remarks = np.full(len(block), "", dtype=object)
            if positions is not None and not self.is_spread:
                is_split = np.bincount(block.rows)[block.rows] > 1
                remarks[is_split] = "; this row is for " + block.values["designation"][is_split]
            checked = calculate(self.table, block, self.catalog, self.maker, remarks)
            if self.is_spread:
                checked.results[POSITION] = np.full(len(block), None) if positions is None else positions
                checked.results[BEARING] = checked.bearings
            self.summary.add(checked)
            if self.plant:
                self.plant.add(checked)
            yield checked

    def _read(self) -> Iterator[tuple[Block, ObjectArray | None]]:
        header = self.table.layout.header
        own = header.index(BEARING) - 1 if BEARING in header else None
        for block in self.table.blocks():
            block, positions = split_rows(self.table, block, own)
            if self._mark and "designation" in block.values:
                block.values["designation"] = objects(
                    each and self._mark + each for each in block.values["designation"]
                )
            yield block, positions

    def _kept_columns(self) -> dict[int, Any]:
        """The header of each column that passes through: all but the results of an earlier run."""
        header = dict(enumerate(self.table.header))
        taken = {each.column for each in self.table.taken.values() if each.wanted.name not in _MAY_BE_OURS}
        ours = {each.header for each in (*ADDED, *self.added)}
        if BEARING in self.table.layout.header:
            ours |= {each.header for each in (*SPREAD, *WITHOUT_LOADS)}
        clashing = {column: str(name).strip() for column, name in header.items() if str(name).strip() in ours}
        was_calculated = not _SIGNATURE.isdisjoint(clashing.values())
        # Ours come after the user's, so a "status" further left is theirs.
        last = {name: column for column, name in clashing.items()}
        for column, name in clashing.items():
            # Earlier releases wrote no cause, so ours is only the one that follows our message.
            is_last = column == last[name] and (name != "cause" or column - 1 == last.get("message"))
            if was_calculated and column not in taken and is_last:
                del header[column]
            else:
                header[column] = f"own_{name}"
        return header


def _catalog(given: Any) -> tuple[Catalog | None, str | None]:
    """From a Catalog, an installed name, files or DataFrames; with the name if it is installed."""
    if isinstance(given, list | tuple) and len(given) <= 1:
        given = given[0] if given else None
    if given is None or isinstance(given, Catalog):
        return given, None
    if isinstance(given, str) and not Path(given).exists() and not {".", "/", os.sep} & set(given):
        return (None, None) if fold(given) == store.GENERIC else (store.installed(given), given)
    return load_catalog(given), None
