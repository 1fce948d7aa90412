"""Life adjusted for reliability, heat treatment and temperature."""

from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    CellError,
    Choice,
    FloatArray,
    Quantity,
    array_of,
    default,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Factor, Hours, Reliability, Temperature
from bearing_xl.tables.published import published

Edition: TypeAlias = Annotated[str, Choice("Edition of ISO 281", ["2007", "1990"])]
Treatment: TypeAlias = Annotated[
    str, Choice("Heat stabilisation", {"none": ["standard"], "TS2": [], "TS3": [], "TS4": []})
]


@worksheet_function(source=f"ISO 281:2007 and ISO 281:1990; {HANDBOOK}, Table 6.1")
def a1(
    reliability: Reliability, edition: Edition = default(2007)
) -> Annotated[FloatArray, Quantity("Life factor for reliability a1")]:
    """Life factor for a reliability above 90 %.

    a1 = 0.95 · w + 0.05 (2007) or w (1990), with w = [ln(100 / R) / ln(100 / 90)]^(2/3).

    At a row of the standard's table, the table's rounded value is given. The 1990 edition ends at 99 %.

    >>> a1(99)
    0.25
    """
    weibull = (np.log(100 / reliability) / np.log(100 / 90)) ** (2 / 3)
    if edition == "1990":
        require(reliability <= 99, "the 1990 edition ends at 99 %; use the 2007 edition", CellError.NA)
    by_formula = step("a1 by the formula", weibull if edition == "1990" else 0.95 * weibull + 0.05)
    rows = published("reliability_factor").match("reliability", reliability, required=False)
    return np.where(rows.found, rows.get(f"a1_{edition}"), by_formula)


@worksheet_function(source=f"{HANDBOOK}, §6.3 and Table 6.2")
def a2(
    treatment: Treatment, temperature: Temperature | None = None
) -> Annotated[FloatArray, Quantity("Life factor for the material a2")]:
    """Life factor of a bearing that is stabilised for high temperature.

    a2 = 1 for TS2 (to 160 °C), 0.73 for TS3 (to 200 °C) and 0.48 for TS4 (to 250 °C).

    An untreated bearing holds its size to 120 °C. Do not apply the temperature factor as well.

    Args:
        temperature: Operating temperature, to check against the treatment's limit

    >>> a2("TS3", 180)
    0.73
    """
    row = published("stabilizing_treatment").row(treatment=treatment)
    limit = step("Highest temperature", row["max_temperature"], "°C")
    if temperature is not None:
        require(
            temperature <= limit,
            '{temperature} °C is above the {limit} °C that the treatment "{treatment}" is for',
            temperature=temperature,
            limit=limit,
            treatment=treatment,
        )
    return array_of(row["a2"])


@worksheet_function(source=f"{HCH}, correction of basic load rating")
def temperature_factor(temperature: Temperature) -> Annotated[FloatArray, Quantity("Temperature factor ft")]:
    """Factor on the dynamic load rating for the hardness lost when hot.

    Ct = ft · C. ft is 1 up to 150 °C, 0.95 at 175 °C, 0.90 at 200 °C, 0.75 at 250 °C, and linear between.

    It multiplies the rating, not the life.

    >>> temperature_factor(200)
    0.9
    """
    table = published("temperature_factor")
    return table.interpolate("temperature", np.maximum(temperature, table["temperature"][0]), "ft")


@worksheet_function(source=f"{HANDBOOK}, eq. 6.5")
def adjusted_life(
    life: Hours,
    reliability: Reliability = default(90),
    a2: Factor = default(1),
    a3: Factor = default(1),
    edition: Edition = default(2007),
) -> Annotated[FloatArray, Quantity("Adjusted rating life Lna, in the unit of the life given", "h")]:
    """Rating life adjusted for reliability, material and operating conditions.

    Lna = a1 · a2 · a3 · L10

    a3 is 1 with good lubrication. It is less with oil thinner than 13 mm²/s (balls) or 20 mm²/s (rollers),
    or with dm·n below 10,000; BRG_MODIFIED_LIFE puts a figure on that.

    Args:
        life: Basic rating life; a bare number may also be in revolutions
        a2: Factor for the material (see BRG_A2)
        a3: Factor for the operating conditions

    >>> round(adjusted_life(13_200, 90, 1.4))
    18480
    """
    factor: FloatArray = a1(reliability, edition)
    return factor * a2 * a3 * life
