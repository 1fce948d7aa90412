"""The part of a catalogue that a list needs, as a range: a formula cannot name a file."""

from collections.abc import Collection
from typing import Any

from bearing_xl.catalog.catalog import Catalog, Row, decoded_or_none
from bearing_xl.catalog.columns import COLUMNS
from bearing_xl.declare.api import BearingError, fold

SHEET = "Catalogue"
# Every formula sends the whole range.
MOST_ROWS = 1_000


def excerpt(catalog: Catalog, designations: Collection[str]) -> list[list[Any]]:
    """With its header. A row that cannot be used is left without figures, so that it still serves nothing."""
    spellings = set(map(fold, designations))
    decoded = filter(None, map(decoded_or_none, designations))
    keys = {key for each in decoded for key in (each.key, *each.fallback_keys)}
    rows = [
        row
        for row in catalog.rows
        if {fold(row.designation), fold(row.printed)} & spellings or (row.decoded and row.decoded.key in keys)
    ]
    # Which makers a catalogue has decides how it answers, so each keeps a row.
    present = {row.maker for row in rows if not row.fault}
    rows += {row.maker: row for row in catalog.rows if row.maker not in present and not row.fault}.values()
    if len(rows) > MOST_ROWS:
        raise BearingError(
            f"formulas would need {len(rows):,} rows of the catalogue in the workbook, and the limit is "
            f"{MOST_ROWS:,}",
            flags="; install it with: bearing-xl catalog add, and give its name to --catalog",
        )
    columns = [each for each in COLUMNS if any(_cell(row, each.name) is not None for row in rows)]
    header = [f"{each.words[0]} [{each.unit}]" if each.unit else each.words[0] for each in columns]
    return [header, *([_cell(row, each.name) for each in columns] for row in rows)]


def _cell(row: Row, name: str) -> Any:
    if name in ("designation", "printed", "maker", "type"):
        return getattr(row, name) or None
    return None if row.fault else row.figures.get(name)
