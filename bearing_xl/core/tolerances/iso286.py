"""ISO 286: standard tolerance grades, and the limits of shafts and housings built from them."""

import re
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import EitherDiameter, fitted_diameter
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Choice,
    FloatArray,
    Parsed,
    Quantity,
    Record,
    listed,
    require,
    step,
    worksheet_function,
)
from bearing_xl.tables.published import published

# The grades served for each letter. A shaft and a housing of one letter have the same, but for j and J.
_GRADES = {
    **dict.fromkeys(("f", "g", "k", "m", "n", "p", "r", "F", "G", "K", "M", "N", "P", "R"), range(4, 9)),
    **dict.fromkeys(("h", "js", "H", "JS"), range(1, 19)),
    "j": range(5, 7),
    "J": range(6, 8),
}
_CLASS = re.compile(r"([A-Za-z]{1,2})[\s-]*([1-9][0-9]?)")
# The coarsest grade of a housing that takes the increment Δ.
_LAST_GRADE_WITH_DELTA = {"K": 8, "M": 8, "N": 8, "P": 7, "R": 7}


@dataclass(frozen=True)
class ToleranceClass:
    letter: str
    grade: int

    @property
    def is_shaft(self) -> bool:
        return self.letter.islower()

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"


def read_tolerance_class(text: str) -> ToleranceClass:
    match = _CLASS.fullmatch(text.strip())
    if match is None:
        raise BearingError("it must be one ISO 286 class, such as k6 for a shaft or H7 for a housing")
    letter, grade = match[1].replace("Js", "JS"), int(match[2])
    if letter not in _GRADES:
        shafts = listed(sorted(name for name in _GRADES if name.islower()))
        raise BearingError(f"the letter must be {shafts} for a shaft, or its capital for a housing")
    grades = _GRADES[letter]
    if grade not in grades:
        raise BearingError(f"the tables have {letter}{grades[0]} to {letter}{grades[-1]}", CellError.NA)
    return ToleranceClass(letter, grade)


SeatClass: TypeAlias = Annotated[
    ToleranceClass,
    Parsed(
        "ISO 286 class. Letter case matters: k6 is a shaft, K6 a housing",
        read_tolerance_class,
        parsed_type=ToleranceClass,
    ),
]
Size: TypeAlias = Annotated[
    FloatArray, fitted_diameter("Nominal diameter", "tolerance", lambda tolerance: tolerance.is_shaft)
]
Grade: TypeAlias = Annotated[
    str, Choice("Tolerance grade, as IT6 or 6", {f"IT{grade}": [str(grade)] for grade in ("01", *range(19))})
]


class Deviations(Record):
    lower: Annotated[FloatArray, Quantity("Lower limit deviation", "µm")]
    upper: Annotated[FloatArray, Quantity("Upper limit deviation", "µm")]


class LimitsOfSize(Record):
    min: Annotated[FloatArray, Quantity("Smallest diameter allowed", "mm")]
    max: Annotated[FloatArray, Quantity("Largest diameter allowed", "mm")]


def standard_tolerance(size: FloatArray, grade: str) -> FloatArray:
    """The width in µm of a grade such as "IT6"."""
    if int(grade.removeprefix("IT")) >= 14:
        require(size > 1, f"{grade} does not apply to sizes up to 1 mm", CellError.NA)
    return step(grade, published("it_grades").band(size)[grade], "µm")


def _tabled(size: FloatArray, column: str) -> FloatArray:
    return step(f"Deviation {column}", published("iso286_deviations").band(size)[column], "µm")


def _housing_upper(size: FloatArray, tolerance: ToleranceClass, width: FloatArray) -> FloatArray:
    """K to R mirror the shaft of their letter, raised by Δ so that K7/h6 fits as H7/k6 does."""
    letter, grade = tolerance.letter, tolerance.grade
    upper = -_tabled(size, letter.lower())
    size = np.round(size, 9)
    if grade <= _LAST_GRADE_WITH_DELTA[letter]:
        delta = np.where((size > 3) & (size <= 500), width - standard_tolerance(size, f"IT{grade - 1}"), 0)
        upper = upper + step("Δ", delta, "µm", f"IT{grade} − IT{grade - 1}, over 3 up to 500 mm")
    if str(tolerance) == "M6":
        # The standard's one exception to its own rule.
        upper = np.where((size > 250) & (size <= 315), -9, upper)
    return upper


def _lower_deviation(size: FloatArray, tolerance: ToleranceClass, width: FloatArray) -> FloatArray:
    match tolerance.letter:
        case "js" | "JS":
            return -width / 2
        case "f" | "g" | "h":
            return _tabled(size, tolerance.letter) - width
        case "k" if tolerance.grade > 7:
            return np.zeros_like(size)
        case "F" | "G" | "H":
            return -_tabled(size, tolerance.letter.lower())
        case "J":
            return _tabled(size, str(tolerance)) - width
        case _ if tolerance.is_shaft:
            return _tabled(size, tolerance.letter)
        case _:
            return _housing_upper(size, tolerance, width) - width


@worksheet_function(source="ISO 286-1")
def it(size: EitherDiameter, grade: Grade) -> Annotated[FloatArray, Quantity("Standard tolerance", "µm")]:
    """The width of an ISO 286 standard tolerance grade, IT01 to IT18, for sizes to 3,150 mm.

    From the standard's table. IT01 and IT0 end at 500 mm.

    Args:
        size: Nominal diameter

    >>> it(50, "IT3")
    4.0
    """
    return standard_tolerance(size, grade)


@worksheet_function(source="ISO 286-1")
def iso286(size: Size, tolerance: SeatClass) -> Deviations:
    """The limit deviations of a shaft or a housing bore in an ISO 286 class, for sizes to 3,150 mm.

    One limit is the letter's fundamental deviation; the other lies one IT grade from it.

    Shafts f, g, k, m, n, p and r and housings F to R come in grades 4 to 8; h, js, H and JS in grades 1 to
    18. j5, j6, J6 and J7 end at 500 mm. js and JS keep their half micrometres.

    >>> iso286(40, "k6")
    Deviations(lower=2.0, upper=18.0)
    """
    width = standard_tolerance(size, f"IT{tolerance.grade}")
    # Adding 0 turns the −0 of H into 0.
    lower = _lower_deviation(size, tolerance, width) + 0.0
    return Deviations(lower=lower, upper=lower + width)


@worksheet_function(source="ISO 286-1")
def seat_limits(size: Size, tolerance: SeatClass) -> LimitsOfSize:
    """The smallest and largest diameter of a shaft or a housing bore in an ISO 286 class, for a drawing.

    Limit = nominal diameter + deviation / 1000, with the deviations of BRG_ISO286.

    >>> seat_limits(40, "k6")
    LimitsOfSize(min=40.002, max=40.018)
    """
    deviations = iso286(size, tolerance)
    smallest = np.round(size + step("Lower deviation", deviations.lower, "µm") / 1000, 9)
    require(smallest > 0, f"{tolerance} is wider than the size itself")
    largest = np.round(size + step("Upper deviation", deviations.upper, "µm") / 1000, 9)
    return LimitsOfSize(min=smallest, max=largest)
