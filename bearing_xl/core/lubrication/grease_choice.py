"""Greases by range of temperature, and their consistency grade."""

from typing import Annotated, Any

import numpy as np

from bearing_xl.core.sources import HANDBOOK, HCH, PRECISION
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Table,
    default,
    heading,
    picked,
    require,
    shown,
    worksheet_function,
)
from bearing_xl.declare.quantities import Temperature
from bearing_xl.tables.published import published

# The columns that name a grease, and the others shown.
_LISTS = {
    "types": (("thickener", "base_oil"), ("low", "high")),
    "products": (
        ("product",),
        ("maker", "thickener", "base_oil", "low", "high", "viscosity", "viscosity_at"),
    ),
    "spindle": (("product",), ("ntn_code", "thickener", "base_oil", "low", "high", "nu40", "nlgi", "use")),
}


@worksheet_function(
    source=f"{HANDBOOK}, Tables 12.1 and 12.3; {HCH}, Grease lubrication; {PRECISION}, Table 7.3"
)
def greases(
    low: Temperature,
    high: Temperature,
    listing: Annotated[
        str,
        Choice(
            "Kinds of grease, commercial ones, or those for spindles",
            {"types": ["kinds"], "products": ["brands"], "spindle": ["spindles"]},
        ),
    ] = default("types"),
) -> Table:
    """The greases whose range of temperature covers yours.

    A grease is listed if its range holds both temperatures. Where the two sources differ, the narrower
    range counts.

    Grease lasts only briefly near the top of its range. Confirm with the maker's current data sheet.

    Args:
        low: Lowest temperature, at a cold start
        high: Highest bearing temperature

    >>> greases(-40, 240)["base_oil"]
    ['Alkoxy fluorine oil']
    """
    require(low <= high, "low = {low} °C must not be above high = {high} °C", low=low, high=high)
    coldest, hottest = low.item(), high.item()
    table = published(f"grease_{listing}")
    naming, others = _LISTS[listing]
    merged: dict[tuple[str, ...], dict[str, Any]] = {}
    for row in table.records():
        first = merged.setdefault(tuple(row[column] for column in naming), row)
        first.update(low=max(first["low"], row["low"]), high=min(first["high"], row["high"]))
    columns = (*naming, *others)
    rows = [
        [row[c] for c in columns]
        for row in merged.values()
        if row["low"] <= coldest and hottest <= row["high"]
    ]
    if not rows:
        raise BearingError(
            f"no grease in the table covers {shown(coldest)} to {shown(hottest)} °C", CellError.NA
        )
    return Table([heading(column, table.units[column]) for column in columns], rows)


@worksheet_function(source=f"{HANDBOOK}, Table 12.2; {HCH}, Consistency")
def nlgi(
    penetration: Annotated[
        FloatArray, Quantity("Worked penetration at 25 °C, in tenths of a millimetre", above=0)
    ],
) -> Annotated[FloatArray, Quantity("NLGI grade")]:
    """The NLGI consistency grade of a grease, from its worked penetration.

    Grade 0 is 355 to 385, and each grade up to 6 is 45 less. Both ends belong to a grade; between
    grades there is none.

    BRG_TABLE("nlgi_grades") gives each grade's penetration and use.

    >>> nlgi(280)
    2.0
    """
    table = published("nlgi_grades")
    extent = (table["min"][-1] <= penetration) & (penetration <= table["max"][0])
    require(extent, "penetration {p} is outside grades 0 to 6, or 385 to 85", CellError.NA, p=penetration)
    place = np.searchsorted(-table["min"], -penetration)
    grade: FloatArray = picked(table["grade"], place)
    require(
        penetration <= picked(table["max"], place),
        "penetration {p} lies between grades {softer} and {stiffer}",
        CellError.NA,
        p=penetration,
        softer=grade - 1,
        stiffer=grade,
    )
    return grade
