"""The handbooks' guide to oil grades, and the flow of circulating oil."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import Bearing, Bore, Family
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Quantity,
    Record,
    default,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Power, Speed, Temperature
from bearing_xl.tables.published import Published, published

Rise: TypeAlias = Annotated[
    FloatArray, Quantity("Temperature rise of the oil from inlet to outlet", "K", above=0)
]
Flow: TypeAlias = Annotated[FloatArray, Quantity("Oil flow for one bearing", "cm³/min")]
_FAST_FAMILIES = (Family.DEEP_GROOVE, Family.ANGULAR_CONTACT, Family.CYLINDRICAL)


class GradeRange(Record):
    min: Annotated[FloatArray, Quantity("The thinnest ISO VG advised")]
    max: Annotated[FloatArray, Quantity("The thickest ISO VG advised")]


@worksheet_function(source=f"{HANDBOOK}, Table 12.7; {HCH}, Examples of selection of lubricating oils")
def oil_guide(
    temperature: Temperature,
    n: Speed,
    bore: Bore | None = None,
    bearing: Bearing = default("deep groove"),
    load: Annotated[str, Choice("Load", {"normal": ["light"], "heavy": ["shock"]})] = default("normal"),
    catalog_speed: Speed | None = None,
) -> GradeRange:
    """The ISO viscosity grades that the handbooks advise for an oil bath or circulating oil.

    By temperature and dn = d · n (NTN); or, if catalog_speed is given, by temperature and n over it (HCH).

    A first choice only. Check the grade with BRG_VISCOSITY and BRG_KAPPA.

    Args:
        bore: Bore diameter d; not needed with a designation or catalog_speed
        catalog_speed: The catalogue's limiting speed with oil, to use HCH's table

    >>> oil_guide(70, 1_500, "min", 40)
    100.0
    """
    if catalog_speed is not None:
        table, column, speed = published("oil_grades_by_speed"), "speed", n / catalog_speed
        rows = list(range(len(table)))
    else:
        bore = bearing.fill("bore", bore)
        if bore is None:
            raise BearingError("give bore, a designation, or catalog_speed")
        table, column, speed = published("oil_grades_by_dn"), "dn", bore * n
        rows = _rows_for(bearing, table)
    name = "dn" if catalog_speed is None else "n / limiting speed"
    temperature, speed = np.round(temperature, 9), np.round(step(name, speed), 9)
    low, high = np.full_like(speed, np.nan), np.full_like(speed, np.nan)
    coldest = table["temperature_over"].min()
    for row in rows:
        start, end = table["temperature_over"][row], table["temperature_up_to"][row]
        fits = ((start < temperature) | ((start == coldest) & (temperature == start))) & (temperature <= end)
        fits &= (table[f"{column}_over"][row] < speed) & (speed <= table[f"{column}_up_to"][row])
        low[fits], high[fits] = table[f"{load}_min"][row], table[f"{load}_max"][row]
    require(
        ~np.isnan(low),
        'the table "{table}" has no oil for {bearing} at {temperature} °C, {name} = {speed}, {load} load',
        CellError.NA,
        table=table.name,
        bearing=bearing,
        temperature=temperature,
        name=name,
        speed=speed,
        load=load,
    )
    return GradeRange(min=low, max=high)


@worksheet_function(source=f"{HANDBOOK}, eq. 12.2 and Table 12.8")
def oil_flow(
    q: Annotated[FloatArray, Quantity("Oil quantity read from the maker's diagram", "cm³/min", above=0)],
    rise: Rise,
) -> Flow:
    """Flow of circulating oil for one bearing, from the quantity read in the handbook's diagram.

    Q = K · q, with K = 15 K / rise: 1.5, 1, 0.75 and 0.6 for a rise of 10, 15, 20 and 25 K.

    The diagram (Fig. 12.5) is not built in. Without it, use BRG_COOLING_FLOW.

    >>> oil_flow(180, 20)
    135.0
    """
    table = published("oil_flow_factor")
    within = (table["rise"][0] <= rise) & (rise <= table["rise"][-1])
    require(within, "rise = {rise} K is outside the handbook's 10 to 25 K", CellError.NA, rise=rise)
    return q * step("K", float(table.row(K=1)["rise"]) / rise)


@worksheet_function(source=f"Heat balance; {HANDBOOK}, §12.2")
def cooling_flow(
    heat: Power,
    rise: Rise,
    density: Annotated[
        FloatArray, Quantity("Density of the oil", "g/cm³", at_least=0.6, at_most=2.5)
    ] = default(0.87),
    specific_heat: Annotated[
        FloatArray, Quantity("Specific heat of the oil", "kJ/(kg·K)", at_least=0.5, at_most=5)
    ] = default(1.9),
) -> Flow:
    """The oil flow that carries away all of a bearing's heat.

    Q = 60,000 · heat / (density · specific heat · rise).

    It counts on no cooling through the housing. The defaults are estimates for mineral oil.

    Args:
        heat: Heat to remove: that of friction, and any from outside

    >>> round(cooling_flow(0.5, 15, 0.8, 2))
    1250
    """
    return 6e4 * heat / (density * specific_heat * rise)


def _rows_for(bearing: Bearing, table: Published) -> list[int]:
    """In the table's order, so that the rows for spherical roller bearings override the general ones."""
    applies = {
        "all": True,
        "all but thrust ball": bearing.is_roller or not bearing.is_thrust,
        "single-row radial ball and cylindrical roller": bearing.family in _FAST_FAMILIES
        and (bearing.is_roller or bearing.rows == 1),
        "spherical roller": bearing.family is Family.SPHERICAL,
    }
    return [row for row, kind in enumerate(table["applies_to"]) if applies[kind]]
