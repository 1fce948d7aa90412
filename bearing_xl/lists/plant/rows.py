"""The calculated rows of a motor or stores list, kept for the sheets that sum them up."""

from typing import Any

import numpy as np

from bearing_xl.declare.api import ObjectArray, objects
from bearing_xl.declare.text import as_text
from bearing_xl.lists.calculating import Checked
from bearing_xl.lists.plant.stock import StockLine, stock_lines
from bearing_xl.reading import UserTable

MOST_ROWS = 50_000


class Plant:
    """`plant["grease_g"]` is a column of results or of inputs; None where the list lacks it."""

    def __init__(self, table: UserTable, label_column: int) -> None:
        self.table, self.is_cut_short = table, False
        self._label_column = label_column
        self._parts: list[dict[str, ObjectArray]] = []
        self._size = 0

    def add(self, checked: Checked) -> None:
        block, room = checked.block, MOST_ROWS - self._size
        self.is_cut_short |= len(block) > room
        if room > 0 and len(block):
            columns = block.values | checked.results | {"bearing": checked.bearings, "row": block.rows}
            if "machine" in columns:
                columns["machine"] = columns["machine"] + self._size
                # Its only doubt is that of the whole list.
                columns["is only noted"] = checked.was_ok & ~np.isin(
                    np.arange(len(block)), list(block.doubts)
                )
            else:
                labels = block.cells[self._label_column] if "stock code" in columns else [None] * len(block)
                columns["label"] = objects("" if each is None else as_text(each) for each in labels)
            self._parts.append({name: values[:room] for name, values in columns.items()})
            self._size += min(len(block), room)

    def __getitem__(self, name: str) -> Any:
        return np.concatenate([part.get(name, np.full(len(part["row"]), None)) for part in self._parts])

    def stock(self) -> list[StockLine]:
        if "machine" in self._parts[0]:
            each = np.nan_to_num(self["quantity"].astype(np.float64), nan=1)
            counts, counted = each * self["count"].astype(np.float64), self["bearing"].astype(bool)
            counted &= ~np.isin(self["cause"], ("other_part", "not_rolling", "no_bearing"))
        else:
            # A list with no column of quantities has a line a piece.
            counts = np.nan_to_num(
                self["on hand"].astype(np.float64), nan=float("on hand" not in self._parts[0])
            )
            counted = self["bearing_type"].astype(bool)
        described = (self[name] for name in ("bearing_type", "bore_mm", "outside_mm", "width_mm"))
        columns = (each[counted].tolist() for each in (self["bearing"], counts, self["label"], *described))
        return stock_lines(zip(*columns, strict=True))
