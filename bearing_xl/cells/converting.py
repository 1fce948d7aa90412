"""A value in another unit, and a message in US units."""

import re
from typing import Annotated, Any, NamedTuple

from bearing_xl.declare.api import (
    FloatArray,
    ObjectArray,
    Parsed,
    Quantity,
    Text,
    objects,
    require,
    worksheet_function,
)
from bearing_xl.declare.text import as_text
from bearing_xl.declare.units import TEMPERATURE, Unit, between, of_one_kind

_KELVIN = Unit(TEMPERATURE, "K", 1)


class Customary(NamedTuple):
    unit: str
    more_digits: int


CUSTOMARY = {
    "N": Customary("lbf", 0),
    "mm": Customary("in", 2),
    "µm": Customary("mil", 2),
    "°C": Customary("°F", 0),
    "K": Customary("Δ°F", 0),
    "kW": Customary("hp", 1),
    "MPa": Customary("ksi", 1),
    "N·m": Customary("lbf·ft", 0),
    "N·mm": Customary("lbf·in", 2),
    "N/µm": Customary("lbf/in", 0),
    "kg": Customary("lb", 0),
    "g": Customary("oz", 1),
    "cm³": Customary("in³", 1),
}
_NUMBER = r"[-−+]?\d(?:[\d,]*\d)?(?:\.\d+)?"
# K is left out, and so is text in quotes or before a colon: 22215 K and "6208 N" are designations.
_UNITS = "|".join(sorted(CUSTOMARY.keys() - {"K"}, key=len, reverse=True))
_QUANTITY = re.compile(rf'"[^"]*"|(?<![\w.·/])(?:({_NUMBER}) (to|and) )?({_NUMBER}) ({_UNITS})(?![\w·/²³:])')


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


class _Message(Text):
    def read(self, value: Any) -> str:
        """Several messages may have been joined, so it has no limit of its own."""
        return as_text(value)


@worksheet_function(source="NIST Special Publication 811")
def in_us_units(
    text: Annotated[ObjectArray, _Message("A message, such as that of BRG_CHECK or BRG_REMARKS")],
) -> Annotated[ObjectArray, Text("The message, with its figures in US units")]:
    """A message with its forces, lengths and temperatures in US customary units.

    In a portable copy, a message that has changed since the copy was made stays in SI.

    >>> in_us_units("the axial load is above the limit of 8900 N")
    'the axial load is above the limit of 2,001 lbf'
    """
    return objects(_QUANTITY.sub(_in_us, each) for each in text.tolist())


def _in_us(found: re.Match[str]) -> str:
    first, word, last, unit = found.groups()
    if unit is None:
        return found[0]
    target = CUSTOMARY[unit].unit

    def converted(numeral: str) -> str:
        number = between(float(numeral.replace(",", "").replace("−", "-")), *of_one_kind(unit, target))
        return f"{number:,.0f}" if abs(number) >= 100 else f"{float(f'{number:.3g}'):g}"

    return f"{f'{converted(first)} {word} ' if first else ''}{converted(last)} {target}"
