"""Cell addresses. Rows and columns count from 1, sheets from 0."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position = tuple[int, int]

_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")


class Site(NamedTuple):
    sheet: int
    row: int
    column: int

    @property
    def position(self) -> Position:
        return self.row, self.column

    def area(self, height: int = 1, width: int = 1) -> "Area":
        return Area(self.sheet, self.row, self.column, self.row + height - 1, self.column + width - 1)


class Area(NamedTuple):
    sheet: int
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def corner(self) -> Site:
        return Site(self.sheet, self.top, self.left)

    @property
    def fits_sheet(self) -> bool:
        return 1 <= self.top <= self.bottom <= LAST_ROW and 1 <= self.left <= self.right <= LAST_COLUMN

    @property
    def address(self) -> str:
        first = address_of((self.top, self.left))
        return first if self.size == 1 else f"{first}:{address_of((self.bottom, self.right))}"

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def overlap(self, other: "Area") -> "Area | None":
        shared = Area(
            self.sheet,
            max(self.top, other.top),
            max(self.left, other.left),
            min(self.bottom, other.bottom),
            min(self.right, other.right),
        )
        return shared if self.sheet == other.sheet and shared.fits_sheet else None

    def joined(self, other: "Area") -> "Area":
        return Area(
            self.sheet,
            min(self.top, other.top),
            min(self.left, other.left),
            max(self.bottom, other.bottom),
            max(self.right, other.right),
        )


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


@cache
def column_letters(number: int) -> str:
    higher, last = divmod(number - 1, 26)
    return (column_letters(higher) if higher else "") + chr(ord("A") + last)


def address_of(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


def position_of(address: str) -> Position:
    if match := _CELL.fullmatch(address):
        row, column = int(match[2]), column_number(match[1])
        if 1 <= row <= LAST_ROW and column <= LAST_COLUMN:
            return row, column
    raise ValueError(f"{address[:20]!r} is not a cell address")


def area_of(sheet: int, address: str) -> Area:
    first, _, last = address.partition(":")
    return Site(sheet, *position_of(first)).area().joined(Site(sheet, *position_of(last or first)).area())
