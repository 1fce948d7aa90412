"""What a recalculation found."""

import math
from dataclasses import dataclass, field

from bearing_xl.files.addresses import Area, Position, Site, address_of
from bearing_xl.files.cell_xml import as_stored
from bearing_xl.workbook.book import Book, cell_label
from bearing_xl.workbook.noise import noise_among
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failure, Plain, plain

# Calc stores 15 digits, and processors differ in the last one.
TOLERANCE = 1e-12


@dataclass(frozen=True, slots=True)
class CellReport:
    sheet: str
    position: Position
    stored: Plain
    fresh: Plain
    """For a cell that is kept, its stored value."""
    reason: str = ""

    @property
    def address(self) -> str:
        return address_of(self.position)

    @property
    def label(self) -> str:
        return cell_label(self.sheet, self.address)


@dataclass
class Report:
    formulas: int = 0
    errors: list[CellReport] = field(default_factory=list)
    """Cells whose fresh value is an error."""
    kept: list[CellReport] = field(default_factory=list)
    """Cells that could not be calculated, and still hold their stored value."""
    changed: list[CellReport] = field(default_factory=list)
    """Cells whose stored value differed from the fresh one, by more than rounding."""
    values: dict[str, dict[Position, Plain]] = field(default_factory=dict, repr=False)
    """Every filled cell as it now stands, by sheet name and (row, column), counted from 1."""


def compared(book: Book, store: Store, areas: dict[Site, Area]) -> tuple[Report, dict[Site, CellReport]]:
    """Set the calculated `store`, whose array formulas fill `areas`, against the values stored in `book`.

    Beside the report come all the cells that differ, those that differ by rounding too.
    """
    differing: dict[Site, CellReport] = {}
    report = Report(formulas=sum(len(sheet.formulas) for sheet in book.sheets))
    for number, sheet in enumerate(book.sheets):
        values = report.values[sheet.name] = {
            position: plain(each) for position, each in sheet.stored.items()
        }
        results = set(sheet.formulas)
        for formula in sheet.formulas.values():
            if formula.area:
                results.update(formula.area.positions(), areas[formula.area.corner].positions())
        for position in sorted(results):
            content, stored = store.sheets[number].get(position), values.get(position)
            assert not isinstance(content, Site)
            reason = (
                _reason(book, content, Site(number, *position))
                if isinstance(content, Doubt | Failure)
                else ""
            )
            if isinstance(content, Doubt):
                report.kept.append(CellReport(sheet.name, position, stored, stored, reason))
                continue
            cell = CellReport(sheet.name, position, stored, plain(content), reason)
            if isinstance(content, Failure):
                report.errors.append(cell)
            if not _same(stored, cell.fresh):
                differing[Site(number, *position)] = cell
            if cell.fresh is None:
                values.pop(position, None)
            else:
                values[position] = cell.fresh
    differences = {
        site: abs(cell.stored - cell.fresh)
        for site, cell in differing.items()
        if isinstance(cell.stored, float) and isinstance(cell.fresh, float)
    }
    noise = noise_among(book, store, differences)
    report.changed = [cell for site, cell in differing.items() if site not in noise]
    return report, differing


def _reason(book: Book, cause: Doubt | Failure, site: Site) -> str:
    if cause.origin is None or cause.origin == site:
        return cause.reason
    return f"from {book.label(cause.origin)}: {cause.reason}"


def _same(stored: Plain, fresh: Plain) -> bool:
    if isinstance(stored, float) and isinstance(fresh, float):
        return math.isclose(stored, fresh, rel_tol=TOLERANCE)
    return type(stored) is type(fresh) and as_stored(stored) == as_stored(fresh)
