"""BRG_CONVERT: a value in another unit."""

from typing import Annotated

from bearing_xl.declare.api import FloatArray, Parsed, Quantity, require, worksheet_function
from bearing_xl.declare.units import TEMPERATURE, Unit, between, of_one_kind

_KELVIN = Unit(TEMPERATURE, "K", 1)


@worksheet_function(source="The SI; NIST Special Publication 811")
def convert(
    value: Annotated[FloatArray, Quantity("A plain number")],
    from_unit: Annotated[str, Parsed('Its unit, such as "N", "mm" or "°C"', str)],
    to_unit: Annotated[str, Parsed('The unit wanted, such as "lbf", "in" or "°F"', str)],
) -> Annotated[FloatArray, Quantity("The value in the unit wanted")]:
    """A value in another unit, of all those that the functions read.

    °C, °F and K are temperatures. For a difference of two, write Δ°C, Δ°F or ΔK.

    >>> round(convert(3_200, "N", "lbf"), 1)
    719.4
    """
    source, target = of_one_kind(from_unit, to_unit)
    if source.kind == TEMPERATURE:
        require(
            between(value, source, _KELVIN) >= 0,
            "it is below absolute zero; for a difference, write Δ°C or Δ°F",
        )
    return between(value, source, target)
