"""The axial load that the ribs of a cylindrical roller bearing can take."""

from contextlib import suppress
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family
from bearing_xl.bearings.argument import BearingSpec
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.core.sources import HANDBOOK
from bearing_xl.declare.api import (
    BearingError,
    BoolArray,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    listed,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import RadialLoad
from bearing_xl.tables.published import published

_CAGED_SERIES = ("10", "2", "22", "3", "23", "4", "2E", "22E", "3E", "23E")
_SERIES = Choice(
    "Series",
    {series: [kind + series for kind in ("NJ", "NUP", "NF", "NH")] for series in _CAGED_SERIES}
    | {"SL01-48": [], "SL01-49": [], "SL04-50": []},
)


class _Ribbed(NamedTuple):
    name: str
    bearing: Bearing = Bearing(Family.CYLINDRICAL)

    def __str__(self) -> str:
        return self.bearing.number or self.name


def _read_ribbed_series(text: str) -> _Ribbed:
    with suppress(BearingError):
        return _Ribbed(str(_SERIES.read(text)))
    try:
        designation = decode(text)
    except BearingError:
        raise BearingError(f"it must be a designation, or the series {listed(_SERIES.choices)}") from None
    if designation.family is not Family.CYLINDRICAL or not designation.takes_axial_load:
        raise BearingError("it is not a cylindrical roller bearing with ribs on both rings", CellError.NUM)
    series = designation.series.name.removeprefix(designation.series.letters) + designation.variant
    if series not in _CAGED_SERIES:
        raise BearingError("no rib factor is published for its series", CellError.NA)
    return _Ribbed(series, Bearing.of(designation))


RibbedSeries: TypeAlias = Annotated[
    _Ribbed,
    BearingSpec("A designation such as NUP312, or its series", _read_ribbed_series, choices=_SERIES.choices),
]


class RibLoad(Record):
    allowed: Annotated[FloatArray, Quantity("Allowable axial load: the lesser of the two limits", "N")]
    Pt: Annotated[FloatArray, Quantity("Limit set by the pressure on the ribs", "N")]
    Fa_max: Annotated[FloatArray, Quantity("Limit set by the radial load", "N")]


@worksheet_function(source=f"{HANDBOOK}, eq. 7.14 and Table 7.5")
def rib_axial_load(
    series: RibbedSeries,
    bore: Bore,
    Pz: Annotated[FloatArray, Quantity("Allowable rib pressure, from the maker's chart", "MPa", above=0)],
    Fr: RadialLoad,
) -> RibLoad:
    """Allowable axial load of a cylindrical roller bearing with ribs on both rings.

    Pt = k · d² · Pz, and no more than 0.4·Fr (0.2·Fr for the SL series).

    Pz falls with dm·n and depends on the lubricant and on how long the load acts (the Handbook's Fig. 7.7).
    NU and N bearings carry no axial load. BRG_CHECK has no chart: it applies 0.4·Fr and SKF's limits for heat
    and strength, and sends you here for the pressure. Keep below all. For balls use BRG_ALLOWABLE_AXIAL_LOAD.

    >>> round(rib_axial_load("NUP312", 60, 40, 10_000, "Pt"))
    9360
    """
    series.bearing.require_size(bore=bore)
    row = published("rib_axial_load").row(series=series.name)
    by_pressure = step("k", row["k"]) * bore**2 * Pz
    by_radial_load = step("Largest Fa / Fr", row["max_ratio"]) * Fr
    return RibLoad(allowed=np.minimum(by_pressure, by_radial_load), Pt=by_pressure, Fa_max=by_radial_load)


def rib_strength(outside: FloatArray, is_diameter_series_2: BoolArray) -> FloatArray:
    """SKF's limit of a constant axial load, against breaking a rib."""
    return np.where(is_diameter_series_2, 4.5 * outside**1.5, 2.3 * outside**1.7)


def rib_heat_limit(
    C0: FloatArray,
    Fr: FloatArray,
    n: FloatArray,
    bore: FloatArray,
    outside: FloatArray,
    width: FloatArray,
    *,
    with_oil: bool,
) -> FloatArray:
    """SKF's permissible axial load, with the bearing 60 K above its surroundings and κ of 2 or more."""
    k1, k2 = (1.5, 0.15) if with_oil else (1.0, 0.1)
    is_large = np.pi * width * (bore + outside) > 50_000
    rating = np.where(is_large, 7.5 * (C0 / 1000) ** (2 / 3), C0 / 1000)
    return np.maximum(1e7 * k1 * rating / (n * (bore + outside)) - k2 * Fr, 0)
