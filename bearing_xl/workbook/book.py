"""A workbook as far as calculation needs it."""

from dataclasses import dataclass, field
from enum import Enum, auto

from bearing_xl.files.addresses import Area, Position, Site, address_of
from bearing_xl.workbook.formulas.syntax import Node
from bearing_xl.workbook.values import Doubt, Scalar


class Entry(Enum):
    """How a formula was entered."""

    PLAIN = auto()
    FIXED_ARRAY = auto()
    SPILLING = auto()


@dataclass(frozen=True, slots=True)
class Formula:
    tree: Node
    entry: Entry = Entry.PLAIN
    area: Area | None = None
    """The cells that an array formula filled when the file was saved."""


@dataclass(frozen=True)
class Table:
    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    totals_rows: int


@dataclass
class Sheet:
    name: str
    stored: dict[Position, Scalar] = field(default_factory=dict)
    formulas: dict[Position, Formula] = field(default_factory=dict)
    unreadable: dict[Position, Doubt] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    is_worksheet: bool = True
    hidden_rows: set[int] = field(default_factory=set)


@dataclass
class Book:
    sheets: list[Sheet] = field(default_factory=list)
    names: dict[tuple[int | None, str], Node] = field(default_factory=dict)
    """By sheet (None for the whole workbook) and name in lower case."""
    tables: dict[str, Table] = field(default_factory=dict)
    dates_from_1904: bool = False

    def defined(self, name: str, sheet: int) -> Node | None:
        """What a name means on a sheet: that sheet's own comes before the workbook's."""
        return self.names.get((sheet, name.lower())) or self.names.get((None, name.lower()))

    def sheet_number(self, name: str) -> int:
        for number, sheet in enumerate(self.sheets):
            if sheet.is_worksheet and sheet.name.lower() == name.lower():
                return number
        raise Doubt(f"there is no worksheet named {name}")

    def label(self, site: Site) -> str:
        return cell_label(self.sheets[site.sheet].name, address_of(site.position))


def cell_label(sheet: str, address: str) -> str:
    quoted = sheet if sheet.isidentifier() else "'{}'".format(sheet.replace("'", "''"))
    return f"{quoted}!{address}"
