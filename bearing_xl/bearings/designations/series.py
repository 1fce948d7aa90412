"""Bearing series and bore codes: which basic numbers exist, and which come near one that does not."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache

from bearing_xl.bearings.families import Family
from bearing_xl.tables.published import published

# Between the usual sizes: few series have them, and few dealers stock them.
BETWEEN_SIZES = (22, 28, 32)
# The bores of ISO 15, ISO 355 and ISO 104.
STANDARD_BORES: tuple[float, ...] = (
    *(0.6, 1, 1.5, 2, 2.5, *range(3, 11), 12, 15, 17, 20, 22, 25, 28, 30, 32),
    *(*range(35, 110, 5), *range(110, 200, 10), *range(200, 500, 20)),
    *(500, 530, 560, 600, 630, 670, 710, *range(750, 1001, 50), 1060, 1120, 1180, 1250, 1320),
    *(*range(1400, 2001, 100), 2120, 2240, 2360, 2500),
)
# Single row cylindrical roller bearings by their ribs, with the axial load that each takes.
RIB_TYPES = {
    "NU": "none",
    "NJ": "one direction",
    "NUP": "both directions",
    "N": "none",
    "NF": "one direction",
    "NH": "both directions",
}
FULL_COMPLEMENT_RIBS = {
    **dict.fromkeys(("NCF", "NJG", "NNCF"), "one direction"),
    **dict.fromkeys(("NNF", "NNC"), "both directions"),
}
_SMALL_BORE_CODES = {10: "00", 12: "01", 15: "02", 17: "03"}


@dataclass(frozen=True, slots=True)
class Series:
    name: str  # as written: "618", "NJ22"
    canonical: str  # one name for every maker's: "68"
    family: Family
    dimension_series: str
    rows: int
    smallest: float
    largest: float

    @property
    def letters(self) -> str:
        return self.name.rstrip("0123456789")

    @property
    def is_double_direction(self) -> bool:
        return self.family.is_thrust and self.dimension_series.startswith("2")

    @property
    def design(self) -> str:
        """The series whose dimensions and rolling elements this one has: "NU22" for NJ22."""
        if self.letters in RIB_TYPES:
            return "NU" + self.name.removeprefix(self.letters)
        return self.canonical

    def number(self, bore: float) -> str:
        """The basic number of one size, such as 6208, 608, 62/22 or 618/8."""
        if bore in _SMALL_BORE_CODES:
            return self.name + _SMALL_BORE_CODES[int(bore)]
        if 20 <= bore < 500 and bore % 5 == 0:
            return f"{self.name}{int(bore) // 5:02}"
        if bore < 10 and bore % 1 == 0 and len(self.name) == 2:
            return f"{self.name}{int(bore)}"
        return f"{self.name}/{bore:g}"


@cache
def all_series() -> dict[str, Series]:
    found: dict[str, Series] = {}
    for row in published("bearing_series").records():
        name = row["series"]
        series = found[name] = Series(
            name,
            name if math.isnan(row["same_as"]) else f"{row['same_as']:g}",
            Family(row["type"]),
            row["dimension_series"],
            int(row["rows"]),
            row["smallest"],
            row["largest"],
        )
        if series.letters == "NU":
            for ribs in RIB_TYPES:
                other = name.replace("NU", ribs)
                found[other] = replace(series, name=other, canonical=other)
    return found


@cache
def _numbers(series_name: str) -> dict[str, float]:
    series = all_series()[series_name]
    bores = [float(bore) for bore in STANDARD_BORES if series.smallest <= bore <= series.largest]
    return {series.number(bore): bore for bore in bores}


def _series_named_in(number: str) -> list[Series]:
    names = [number.partition("/")[0]] if "/" in number else [number[:-2], number[:-1]]
    return [all_series()[name] for name in names if name in all_series()]


def find_number(number: str) -> tuple[Series, float] | None:
    """The series and bore of a basic number written without spaces, or None if there is no such number."""
    for series in _series_named_in(number):
        if bore := _numbers(series.name).get(number):
            return series, bore
    return None


def near_numbers(number: str) -> list[str]:
    """Basic numbers that a slip of the finger, or the next size, would have given."""
    places = range(len(number))
    slips = [number[:i] + number[i + 1 : i + 2] + number[i] + number[i + 2 :] for i in places]
    shorter = [number[:i] + number[i + 1 :] for i in reversed(places)]
    sizes: list[str] = []
    for series in _series_named_in(number)[:1]:
        code = re.sub(r"\D", "", number.removeprefix(series.name)) or "0"
        meant = int(code) * (1 if "/" in number or len(code) == 1 else 5)
        bores = _numbers(series.name)
        sizes = sorted(bores, key=lambda size: abs(bores[size] - meant))[:2]
    edits = [
        number[:i] + digit + number[i + replaced :]
        for replaced in (1, 0)
        for i in range(len(number), -1, -1)
        for digit in "0123456789"
    ]
    return [near for near in dict.fromkeys(sizes + slips + edits + shorter) if find_number(near)]


def bore_of_code(code: str) -> float:
    """Of the two digits that end most numbers."""
    return next((float(bore) for bore, own in _SMALL_BORE_CODES.items() if own == code), 5.0 * int(code))
