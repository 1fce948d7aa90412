"""The summary of a list: counts, the shortest lives, and whose ratings were used."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.figures import CONFIRM
from bearing_xl.catalog.catalog import Catalog
from bearing_xl.declare.errors import Cause
from bearing_xl.declare.text import as_text
from bearing_xl.lists.calculating import Checked
from bearing_xl.reading import UserTable

STATUSES = {
    "ok": "calculated; the message says what was assumed",
    "warning": "calculated; read the message",
    "fail": "a requirement is missed",
    "error": "not calculated; the message says why",
}
SHORTEST = 10
ERRORS_KEPT = 5
# Rows with these causes are not calculated, and nobody has mistyped them.
_APART = {Cause.NO_BEARING.value: "name no bearing", Cause.NOT_ROLLING.value: "name a plain bearing"}


class ShortLife(NamedTuple):
    hours: float
    # Among the rows written, from 0.
    position: int
    label: str
    bearing: str
    status: str


class Summary:
    def __init__(
        self, table: UserTable, catalog: Catalog | None, maker: str | None, label_column: int
    ) -> None:
        self.table = table
        self.catalog = catalog
        self.maker = maker
        self.label_column = label_column
        self.counts: Counter[str] = Counter()
        self.estimated = 0
        self.apart: Counter[str] = Counter()
        self.shortest: list[ShortLife] = []
        self.first_errors: list[str] = []

    @property
    def rows(self) -> int:
        return self.counts.total()

    @property
    def ratings(self) -> str:
        if self.catalog is None:
            return "none"
        return (
            f"{self.catalog}{f', maker {self.maker}' if self.maker else ''}, {len(self.catalog.rows):,} rows"
        )

    @property
    def cautions(self) -> list[str]:
        problems = self.catalog.problems if self.catalog else []
        cautions = [f"Rows that rest on a {GENERIC_ESTIMATE}: {self.estimated:,}; {CONFIRM}"] * bool(
            self.estimated
        )
        cautions += [
            f"Rows in error only because they {_APART[cause]}: {n:,}" for cause, n in self.apart.items()
        ]
        if hidden := self.table.grid.hidden_rows:
            cautions.append(f"Hidden or filtered rows, which are calculated too: {hidden:,}")
        if problems:
            cautions.append(
                f"Catalogue rows that cannot be used: {len(problems):,}; the first is {problems[0]}"
            )
        return cautions

    def add(self, checked: Checked) -> None:
        statuses, messages = checked.results["status"], checked.results["message"]
        lives = checked.results.get("L10h_h", np.zeros(0))
        labels = checked.block.cells[self.label_column]
        found = [
            ShortLife(
                float(lives[row]),
                self.rows + row,
                "" if labels[row] is None else as_text(labels[row]),
                checked.bearings[row],
                statuses[row],
            )
            for row in np.argsort(lives, kind="stable")[:SHORTEST].tolist()
            if not np.isnan(lives[row])
        ]
        self.shortest = sorted(self.shortest + found)[:SHORTEST]
        failed = statuses == "error"
        is_apart = failed & np.isin(checked.results["cause"], list(_APART))
        self.apart.update(checked.results["cause"][is_apart].tolist())
        self.first_errors += [
            f"{self.table.grid.row_name(int(checked.block.rows[row]))}: {messages[row]}"
            for row in np.flatnonzero(failed & ~is_apart)[: ERRORS_KEPT - len(self.first_errors)]
        ]
        sources = Counter(checked.results.get("ratings_source", statuses)[~failed].tolist())
        self.estimated += sum(count for source, count in sources.items() if GENERIC_ESTIMATE in source)
        self.counts.update(statuses.tolist())
