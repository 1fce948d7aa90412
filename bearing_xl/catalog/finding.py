"""BRG_FIND: the bearings of a size."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from typing import Annotated, TypeAlias

from bearing_xl.bearings.api import GENERIC_ESTIMATE, Bearing, Family
from bearing_xl.bearings.designations.series import STANDARD_BORES, all_series
from bearing_xl.bearings.figures import CONFIRM, SIZES
from bearing_xl.bearings.own_figures import LARGEST_DIAMETER
from bearing_xl.bearings.sizes import Size, built_in, listed_sizes
from bearing_xl.catalog.arguments import CatalogArgument
from bearing_xl.catalog.catalog import Catalog
from bearing_xl.catalog.lookup import named_bearing
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    FloatArray,
    Quantity,
    Table,
    default,
    worksheet_function,
)

MOST_FOUND = 500
# Other names of the same bearings, and other ribs on them.
_TWINS = ("617", "618", "619", "52", "53")
_RIBS = ("N", "NF", "NJ", "NUP", "NH")
_HEADER = ("designation", "type", "bore [mm]", "outside [mm]", "width [mm]", "C [N]", "C0 [N]", "source")

Measured: TypeAlias = Annotated[FloatArray, Quantity("Size", "mm", above=0, at_most=LARGEST_DIAMETER)]


@worksheet_function(source="ISO 15, ISO 104 and ISO 355; the sizes of BRG_DATA")
def find(
    bore: Measured | None = None,
    outside: Measured | None = None,
    width: Measured | None = None,
    bearing: Bearing | None = None,
    catalog: CatalogArgument | None = None,
    tolerance: Annotated[
        FloatArray, Quantity("How far a size may be from your reading", "mm", at_least=0, at_most=5)
    ] = default(0.15),
) -> Table:
    """Which bearings have this size, the nearest first. Leave out what you cannot measure.

    A tapered bearing's width is that over both rings. An NU stands for the NJ, NUP and N of its size too.
    Without a catalogue, ratings are a generic estimate.

    Args:
        bore: Bore d
        outside: Outside diameter D
        width: Width over all
        bearing: Only this type, such as "deep groove", "ball" or "roller"

    >>> find(35, 72, 17)["designation"][0]
    '6207'
    """
    given = {place: each.item() for place, each in enumerate((bore, outside, width)) if each is not None}
    if not given:
        raise BearingError("give at least one of bore, outside and width")

    def miss(sizes: tuple[float, ...]) -> float:
        misses = [abs(sizes[place] - size) for place, size in given.items()]
        return round(sum(misses), 6) if all(each <= tolerance.item() + 1e-9 for each in misses) else math.inf

    near = _built_in_near(miss) if catalog is None else _listed(catalog)
    found = [
        (miss(tuple(map(each.value, SIZES))), name, each) for name, each in near if _is_of(each, bearing)
    ]
    found = [each for each in found if each[0] < math.inf]
    if not found:
        raise BearingError(
            "no bearing has this size; leave one size out, or raise the tolerance", CellError.NA
        )
    found.sort(key=lambda each: (each[0], list(Family).index(each[2].family), *map(each[2].value, SIZES)))
    rows = [_row(name, each) for _, name, each in found[:MOST_FOUND]]
    notes = [f"{len(found) - MOST_FOUND} more are left out; give another size."] * (len(found) > MOST_FOUND)
    return Table(_HEADER, rows, notes + [f"Ratings are a {GENERIC_ESTIMATE}: {CONFIRM}."] * (catalog is None))


def _row(name: str, bearing: Bearing) -> list[object]:
    figures = (
        bearing.figures[each].value if each in bearing.figures else None for each in (*SIZES, "C", "C0")
    )
    kind = bearing.family.value + " (insert)" * bearing.features.is_insert
    return [name, kind, *figures, bearing.listing.source if bearing.listing else GENERIC_ESTIMATE]


def _is_of(bearing: Bearing, kind: Bearing | None) -> bool:
    if kind is None or not kind.traits.is_vague:
        return kind is None or bearing.family is kind.family
    return bearing.is_roller == kind.is_roller and (bearing.is_thrust or not kind.is_thrust)


def _listed(catalog: Catalog) -> Iterator[tuple[str, Bearing]]:
    for row in catalog.rows:
        with suppress(BearingError):
            yield row.printed or row.designation, catalog.bearing(row.printed or row.designation, row.maker)


def _built_in_near(miss: Callable[[tuple[float, ...]], float]) -> Iterator[tuple[str, Bearing]]:
    """Ratings take long to estimate, so the sizes are looked at first."""
    for name, sizes in _built_in_sizes().items():
        if miss(sizes) < math.inf:
            with suppress(BearingError):
                yield name, named_bearing(name, None, "", rated=False)


@cache
def _built_in_sizes() -> dict[str, tuple[float, ...]]:
    sizes: dict[str, Size | None] = {}
    for series in all_series().values():
        if series.letters in _RIBS or series.name in _TWINS:
            continue
        for bore in (each for each in STANDARD_BORES if series.smallest <= each <= series.largest):
            sizes[series.number(bore)] = built_in(series, bore)
    sizes |= {name: size for name, size in listed_sizes().items() if size.design or size.like}
    found: dict[str, tuple[float, ...]] = {}
    for name, size in ((name, size) for name, size in sizes.items() if size):
        found[name] = size.envelope.bore, size.envelope.outside, size.envelope.width
        if size.capped_width > size.envelope.width:
            found[f"{name} ZZ"] = (*found[name][:2], size.capped_width)
    return found
