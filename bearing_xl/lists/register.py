"""An open bearing list: its own columns, the columns of results, and its rows as they are calculated."""

import os
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from bearing_xl.catalog import store
from bearing_xl.catalog.catalog import Catalog
from bearing_xl.catalog.loading import catalog_from_rows, load_catalog
from bearing_xl.declare.api import BearingError, Cause, ObjectArray, fold, listed, objects
from bearing_xl.lists.calculating import Checked, calculate
from bearing_xl.lists.columns import (
    ADDED,
    BEARING,
    OF_STORES,
    OUR_HEADERS,
    POSITION,
    SPREAD,
    WITHOUT_LOADS,
    names_a_bearing,
    wanted_columns,
)
from bearing_xl.lists.excerpt import excerpt
from bearing_xl.lists.loose_forces import question_loose_forces
from bearing_xl.lists.plant.columns import FINDERS, reconsider, tag_column, warn_of_unused
from bearing_xl.lists.plant.duties import doubt_what_needs_loads, interpret
from bearing_xl.lists.plant.points import each_in, points_in
from bearing_xl.lists.plant.rows import MOST_ROWS, Plant
from bearing_xl.lists.plant.stores import is_stores_list, open_stores, sort_out
from bearing_xl.lists.plant.tasks import settle_tasks
from bearing_xl.lists.split_rows import bearing_columns, has_several, split_rows
from bearing_xl.lists.summary import Summary
from bearing_xl.reading import Block, ReadOptions, UserTable, open_table
from bearing_xl.reading.layout import Taken
from bearing_xl.verdict.duty import columns_without_use

# With none of these beside it, a column "status" is the user's own.
_SIGNATURE = {"P_N", "L10h_h", "ratings_source", "bearing_type"}
_MAY_BE_OURS = ("type", "bore", "outside", "width")
_OF_SEATS = ("shaft fit", "housing fit", "clearance", "temperature difference")
# Beside this header, the column Speed limit is a result of the template "Bearing list".
_OF_LIST_TEMPLATE = "Life that is judged [h]"
NUMBERINGS = {"iso": "", "gost": "GOST "}


class Register:
    def __init__(
        self,
        source: Any,
        options: ReadOptions,
        catalog: Any = None,
        maker: str | None = None,
        numbering: str = "iso",
        *,
        is_stores: bool = False,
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
        self.table, self.is_stores = (
            (open_stores(source, options), True) if is_stores else _opened(source, options, self._mark)
        )
        self.stores: Register | None = None
        self.is_loaded = "Fr" in self.table.taken
        self._set_aside = {} if self.is_stores else self._settle_columns()
        is_named = "designation" in self.table.taken and not self.is_stores
        self.is_spread = is_named and (not self.is_loaded or has_several(self.table))
        added = OF_STORES if self.is_stores else ADDED if self.is_loaded else WITHOUT_LOADS
        self.added = [each for each in (*SPREAD * self.is_spread, *added) if each.is_for(self.table.taken)]
        self.kept = self._kept_columns()
        self.summary = Summary(self.table, self.catalog, maker, self._label_column())
        self.plant = None if self.is_loaded else Plant(self.table, self.summary.label_column)

    def _settle_columns(self) -> dict[str, int]:
        """A column that can have no effect is not reported as read. Gives those that are set aside."""
        layout, taken = self.table.layout, self.table.taken
        question_loose_forces(layout)
        unused = columns_without_use(with_loads=self.is_loaded) + list(
            FINDERS if self.is_loaded else _OF_SEATS
        )
        if _OF_LIST_TEMPLATE in layout.header:
            unused.append("speed limit")
        set_aside = {name: taken.pop(name).column for name in unused if name in taken}
        for name in set_aside:
            layout.notes.pop(name, None)
        if not self.is_loaded:
            reconsider(layout)
            warn_of_unused(layout, OUR_HEADERS, partial(names_a_bearing, mark=self._mark))
        elif len(bearing_columns(self.table)) > 1:
            layout.notes["Fr"] = "the row's loads are taken to act on each of its bearings"
        return set_aside

    def _label_column(self) -> int:
        taken, layout = self.table.taken, self.table.layout
        if not (self.is_loaded or self.is_stores or "tag" in taken):
            column = tag_column(layout, list(self.kept))
            if column is not None:
                taken["tag"] = Taken(next(each for each in layout.wanted if each.name == "tag"), column, "")
        named = taken.get("tag") or taken.get("stock code")
        return named.column if named else next((c for c, name in self.kept.items() if name), min(self.kept))

    @property
    def header(self) -> list[Any]:
        return [*self.kept.values(), *(added.header for added in self.added)]

    @property
    def tables(self) -> list[UserTable]:
        return [self.table, *([self.stores.table] if self.stores else [])]

    def join_stores(self, source: Any, options: ReadOptions) -> None:
        if self.is_loaded or self.is_stores:
            raise BearingError("a stores list is joined to a list of machines with speeds and no loads")
        self.stores = Register(source, options, is_stores=True)
        deque(self.stores.blocks(), 0)
        if not self.stores.summary.rows:
            raise BearingError(f"{self.stores.table.grid} has a header, but no rows under it")
        if self.stores.plant and self.stores.plant.is_cut_short:
            raise BearingError(f"a stores list may have up to {MOST_ROWS:,} lines; keep only its bearings")

    def take_catalog_along(self) -> None:
        """Calculate from rows that go into the workbook, unless formulas can name the catalogue."""
        if self.catalog is not None and self.installed_name is None:
            names = self.table.taken.keys() & {"designation", "type"}
            texts = {text for block, _ in self._read() for name in names for text in block.values[name]}
            self.catalog_range = excerpt(self.catalog, texts - {None})
            self.catalog = catalog_from_rows(self.catalog_range)

    def blocks(self) -> Iterator[Checked]:
        for block, positions in self._read():
            checked = sort_out(block) if self.is_stores else self._calculated(block, positions)
            self.summary.add(checked)
            if self.plant:
                self.plant.add(checked)
            yield checked

    def _calculated(self, block: Block, positions: ObjectArray | None) -> Checked:
        remarks = np.full(len(block), "", dtype=object)
        if positions is not None and not self.is_spread:
            is_split = np.bincount(block.rows)[block.rows] > 1
            remarks[is_split] = "; this row is for " + block.values["designation"][is_split]
        if not self.is_loaded:
            interpret(self.table, block, remarks)
            doubt_what_needs_loads(block, self._set_aside)
        checked = calculate(self.table, block, self.catalog, self.maker, remarks)
        if self.is_spread:
            checked.results[POSITION] = np.full(len(block), None) if positions is None else positions
            checked.results[BEARING] = checked.bearings
        if not self.is_loaded:
            was_spread = BEARING in self.table.layout.header
            is_by_bearing = was_spread or len(bearing_columns(self.table)) < 2
            settle_tasks(
                checked, self.summary.label_column, has_a_row_a_bearing=is_by_bearing, was_spread=was_spread
            )
            checked.results |= {a.header: block.values[a.item] for a in self.added if a.calculation == "read"}
        return checked

    def _read(self) -> Iterator[tuple[Block, ObjectArray | None]]:
        header = self.table.layout.header
        own = header.index(BEARING) - 1 if BEARING in header else None
        for block in self.table.blocks():
            positions = None
            if not self.is_stores:
                block, positions = split_rows(
                    self.table, block, own, each_in if self.is_loaded else points_in
                )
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


def _opened(source: Any, options: ReadOptions, mark: str) -> tuple[UserTable, bool]:
    """The table, and whether it is a stores list."""
    try:
        return open_table(source, wanted_columns(mark), options), False
    except BearingError as error:
        # Of the two readings, the first has the more useful complaint unless the second succeeds.
        with suppress(BearingError):
            if error.cause is not Cause.CONTRADICTION and is_stores_list(
                table := open_stores(source, options)
            ):
                return table, True
        raise error from None


def _catalog(given: Any) -> tuple[Catalog | None, str | None]:
    """From a Catalog, an installed name, files or DataFrames; with the name if it is installed."""
    if isinstance(given, list | tuple) and len(given) <= 1:
        given = given[0] if given else None
    if given is None or isinstance(given, Catalog):
        return given, None
    if isinstance(given, str) and not Path(given).exists() and not {".", "/", os.sep} & set(given):
        return (None, None) if fold(given) == store.GENERIC else (store.installed(given), given)
    return load_catalog(given), None
