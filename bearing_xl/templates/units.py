"""US customary units on a sheet. Formulas calculate in SI, and conversions have cells of their own.

One switch says how results are shown. A typed number keeps the unit that stands beside it.
"""

from bearing_xl.cells.converting import CUSTOMARY

SI, US = "SI", "US"
SHOWS_US = f'units="{US}"'


def label(unit: str, text: str = "{}") -> str:
    """The formula for a unit's name within `text`, or the text itself where both systems have the unit."""
    if unit not in CUSTOMARY:
        return text.format(unit)
    return f'=IF({SHOWS_US},"{text.format(CUSTOMARY[unit].unit)}","{text.format(unit)}")'


def in_si(typed: str, unit: str, unit_cell: str = "") -> str:
    """The formula for a typed input as the functions take it."""
    if unit not in CUSTOMARY:
        return f'=IF({typed}="","",{typed})'
    # Without +0, Calc could not tell this 0 from a blank in another such call.
    converted = f'BRG_CONVERT({typed}+0,"{CUSTOMARY[unit].unit}","{unit}")'
    return f'=IF(ISNUMBER({typed}),IF({unit_cell}="{unit}",{typed},{converted}),"")'


def shown(cell: str, unit: str, otherwise: str = "") -> str:
    """The formula for a result in US units while they are chosen; and else the result, or `otherwise`."""
    converted = f'BRG_CONVERT({cell},"{unit}","{CUSTOMARY[unit].unit}")'
    return f"=IF(AND({SHOWS_US},ISNUMBER({cell})),{converted},{otherwise or cell})"


def shown_words(cell: str) -> str:
    """The formula for a message, with its figures in the chosen units."""
    return f'=IF(AND({SHOWS_US},{cell}<>""),BRG_IN_US_UNITS({cell}),{cell})'


def digits_in_us(digits: int | str | None, unit: str) -> int | str:
    if isinstance(digits, str):
        return "0.0000" if unit == "mm" else digits.replace(".0", ".00")
    return (2 if digits is None else max(digits, unit == "mm")) + CUSTOMARY[unit].more_digits
