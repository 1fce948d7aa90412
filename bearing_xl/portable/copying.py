"""Write the portable copy of a workbook, and make sure that it gives the original's results."""

import math
import os
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import partial
from html import unescape
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from bearing_xl import __version__
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_ROW, Area, Site, address_of
from bearing_xl.files.archive import check_archive, opened_archive, read_part
from bearing_xl.files.atomic import written_whole
from bearing_xl.files.markup import as_utf8
from bearing_xl.portable.comparing import is_alike
from bearing_xl.portable.conversion import (
    MOST_CELLS,
    NOTICE_FUNCTION,
    Call,
    Conversion,
    Pieces,
    Result,
    RowResult,
)
from bearing_xl.portable.layout import SHEET_NAMES, Layout, is_block
from bearing_xl.portable.parts import FORMULAS, Parts, add_sheets, edit, remove_addin
from bearing_xl.portable.row_calls import RowCall
from bearing_xl.portable.row_layout import RowLayout, shared_parts
from bearing_xl.portable.scanning import reference, scanned, with_cells
from bearing_xl.portable.sheets import Formula
from bearing_xl.workbook import Report, recalculate
from bearing_xl.workbook.book import Book, Entry
from bearing_xl.workbook.formulas import syntax
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.functions.bearings import call_bearing_function
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Failure, Operand, plain
from bearing_xl.workbook.xlsx.formula_texts import formula_texts, with_formulas
from bearing_xl.workbook.xlsx.package import Package

MOST_CALLING_CELLS, LONGEST_FORMULA = 50_000, 8_192
# A copy with more formulas than this is not recalculated: its lists' results are checked as they are made.
MOST_RECALCULATED = 30_000
# So many rows below a column's last call are watched for copies of it.
_WATCHED_BELOW = 200
_ABOUT = f"A portable copy, made by bearing-xl {__version__}: the equations that stand for its functions"
_MOVED = (
    "a result is #N/A. If the original has a number there, an input or a formula was moved or copied away "
    "from its steps"
)


@dataclass(frozen=True)
class PortableReport:
    calls: list[Call]
    steps: int

    def lines(self) -> Iterator[str]:
        live = [each for each in self.calls if not each.why_fixed]
        yield f"{len(self.calls):,} calls became {self.steps:,} steps; {len(live):,} have live numbers."
        if words := sorted({name for each in live for name in each.fixed}):
            yield f"Fixed behind a guard: {', '.join(words)}; and options that are blank."
        for function, why in dict.fromkeys(
            (each.function, each.why_fixed) for each in self.calls if each.why_fixed
        ):
            places = [each.cell for each in self.calls if (each.function, each.why_fixed) == (function, why)]
            more = f" and {len(places) - 1:,} more" * (len(places) > 1)
            yield f"Fixed in all its inputs: {function} in {places[0]}{more}, as {why}."


def portable_copy(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    *,
    overwrite: bool = False,
    progress: Callable[[str], None] = lambda _: None,
) -> PortableReport:
    """Write a copy of the workbook `source` in which every BRG_ call is ordinary formulas."""
    source, target = Path(source), Path(target)
    if target.exists() and target.samefile(source):
        raise BearingError(f"{target} is the original, which is never changed; name another file")
    check_archive(source)
    if target.suffix.lower() != source.suffix.lower():
        raise BearingError(f"the copy of {source.name} must end in {source.suffix} too")
    with written_whole(target, overwrite=overwrite) as scratch, TemporaryDirectory() as folder:
        progress("Calculating the workbook")
        fresh = Path(folder, source.name)
        recalculate(source, fresh, call=_within_limits)
        with opened_archive(fresh) as archive:
            package = Package(source, archive)
            parts = {name: read_part(archive, name) for name in archive.namelist()}
        store = _values(package)
        differing: list[Site] = []
        for _ in range(2):
            progress("Writing the formulas")
            report, formulas = _write(package, dict(parts), store, set(differing), scratch)
            progress("Checking the copy")
            differing = (
                list(_differing(package, store, recalculate(scratch)))
                if formulas <= MOST_RECALCULATED
                else []
            )
            if not differing:
                return report
        label = package.book.label(differing[0])
        raise BearingError(
            f"{label} would give another result in the copy; put its BRG_ call in a cell of its own"
        )


def _within_limits(evaluator: Evaluator, call: syntax.Call, mode: Mode) -> Operand:
    def check(function: Declaration, operands: list[Operand]) -> None:
        shapes = [
            (each.height, each.width) if isinstance(each, Area) else (len(each), len(each[0]))
            for each in operands
            if isinstance(each, Area | list)
        ]
        if shapes and (size := math.prod(map(max, zip(*shapes, strict=True)))) > MOST_CELLS:
            raise BearingError(
                f"{evaluator.book.label(evaluator.site)}: {function.name} works on {size:,} cells at once, "
                f"and a portable copy takes up to {MOST_CELLS:,}; send its plain results"
            )

    is_ours = call.name.startswith("BRG_")
    return (
        call_bearing_function(evaluator, call, mode, check)
        if is_ours
        else call_function(evaluator, call, mode)
    )


def _values(package: Package) -> Store:
    """As they are stored, after a calculation."""
    store = Store([dict(sheet.stored) for sheet in package.book.sheets])
    formulas = (formula for sheet in package.book.sheets for formula in sheet.formulas.values())
    store.spills = {
        each.area.corner: each.area for each in formulas if each.area and each.entry is Entry.SPILLING
    }
    return store


def _calls_us(text: str) -> bool:
    return "brg_" in text.lower() and any(scanned(text).calls())


def _write(
    package: Package, parts: Parts, store: Store, to_fix: Collection[Site], target: Path
) -> tuple[PortableReport, int]:
    """With the number of formulas that its lists needed."""
    book = package.book
    formulas = {
        Site(number, *position): text
        for number, (_, layout) in package.layouts.items()
        for position, text in formula_texts(layout, "brg_").items()
        if _calls_us(text)
    }
    if len(formulas) > MOST_CALLING_CELLS:
        raise BearingError(
            f"{len(formulas):,} cells call BRG_ functions, and the limit is {MOST_CALLING_CELLS:,}"
        )
    conversion = Conversion(book, store, formulas, to_fix)
    names = [
        text
        for found in FORMULAS.finditer(as_utf8(parts[package.main]).decode())
        if _calls_us(text := unescape(found["text"]))
    ]
    in_cells = {site: _pieces(conversion, site, text, book.label(site)) for site, text in formulas.items()}
    first_cell = Site(min(package.layouts), 1, 1)
    in_names = {
        text: _pieces(conversion, first_cell, text, "A defined name", in_rows=False) for text in names
    }
    conversion.finish()
    texts = _Texts(conversion, [*in_cells.values(), *in_names.values()])
    written = {site: texts.of(pieces, site.row) for site, pieces in in_cells.items()}
    for number, (part, sheet) in package.layouts.items():
        if own := {site.position: text for site, text in written.items() if site.sheet == number}:
            parts[part] = with_formulas(sheet, own)
    elsewhere = {formulas[site]: text for site, text in reversed(written.items())}
    _replace_the_rest(
        parts, elsewhere | {text: texts.of_name(pieces) for text, pieces in in_names.items()}, package.main
    )
    layout = texts.layout
    if not any(NOTICE_FUNCTION in text.upper() for text in (*formulas.values(), *names)):
        _watch_for_moves(layout, book, store, formulas)
    if formulas or names:
        sheets = layout.finished(_ABOUT)
        if max(each.last_row for each in sheets) > LAST_ROW or any(
            isinstance(cell, Formula) and len(cell.text) > LONGEST_FORMULA
            for each in sheets
            for cell in each.cells.values()
        ):
            raise BearingError("its steps would not fit on a sheet; copy a part of the workbook")
        add_sheets(parts, package.main, sheets)
    remove_addin(parts, package.main)
    with ZipFile(target, "w") as copy:
        for name, content in parts.items():
            copy.writestr(ZipInfo(name), content, ZIP_DEFLATED, compresslevel=3)
    steps = sum(column == 2 and row > 4 for row, column in layout.steps.cells)
    return PortableReport(conversion.calls, steps), len(layout.rows.cells)


class _Texts:
    """The text of each formula, once its steps have been laid out."""

    def __init__(self, conversion: Conversion, formulas: list[Pieces]) -> None:
        book, calls = conversion.book, list(conversion.row_calls.values())
        formulas = formulas + [each for call in calls for each in call.arguments if isinstance(each, list)]
        results = [each for pieces in formulas for each in pieces if isinstance(each, Result)]
        taken = {sheet.name.lower() for sheet in book.sheets}
        names = [
            next(each for n in count(1) if (each := name + f" {n}" * (n > 1)).lower() not in taken)
            for name in SHEET_NAMES
        ]
        shared = [each for call in calls for each in shared_parts(call)]
        self.layout = Layout(names, results, shared, conversion.working, conversion.values)
        self._conversion = conversion
        self._lists: dict[RowCall, RowLayout] = {}
        self._of_rows: dict[RowResult, str] = {}

    def of(self, pieces: Pieces, row: int = 0) -> str:
        text = with_cells(self._marked(pieces), lambda column: address_of((row, column)))
        if len(text) > LONGEST_FORMULA:
            raise BearingError(f"a formula would be longer than Excel's {LONGEST_FORMULA:,} characters")
        return text

    def of_name(self, pieces: Pieces) -> str:
        """A name that is one call becomes one cell: not every program reads a name that is a formula."""
        only, *others = (each for each in pieces if each != "")
        if others or not isinstance(only, Result) or only.value is NOTICE_FUNCTION or is_block(only.value):
            return self.of(pieces)
        self.layout.place(*only)
        return self.layout.text(only.value, in_a_cell=True)

    def _marked(self, pieces: Pieces) -> str:
        return "".join(each if isinstance(each, str) else self._piece(each) for each in pieces)

    def _piece(self, piece: Result | RowResult) -> str:
        if isinstance(piece, Result):
            return self.layout.notice if piece.value is NOTICE_FUNCTION else self.layout.place(*piece)
        call, book, store = piece.call, self._conversion.book, self._conversion.store
        if call not in self._lists:
            arguments = {
                place: self._marked(each)
                for place, each in enumerate(call.arguments)
                if isinstance(each, list)
            }
            self._lists[call] = RowLayout(
                call, self.layout, arguments, partial(reference, book), partial(store.cell, call.sheet)
            )
        if piece not in self._of_rows:
            self._of_rows[piece] = (
                self._lists[call].is_known() if piece.is_test else self._lists[call].result(piece.item)
            )
        return self._of_rows[piece]


def _watch_for_moves(layout: Layout, book: Book, store: Store, sites: Collection[Site]) -> None:
    """A formula that has left its steps is #N/A, and no step can know. So the notice counts those errors.

    That would be circular where a cell of the workbook reads the notice.
    """
    for sheet in sorted({site.sheet for site in sites}):
        rows, columns = zip(*(site.position for site in sites if site.sheet == sheet), strict=True)
        area = Area(sheet, 1, min(columns), min(max(rows) + _WATCHED_BELOW, LAST_ROW), max(columns))
        errors = (
            at
            for at, value in store.sheets[sheet].items()
            if isinstance(value, Failure) and value.code is CellError.NA
        )
        now = sum(row <= area.bottom and area.left <= column <= area.right for row, column in errors)
        layout.add_watch(_MOVED, f"SUMPRODUCT(--ISNA({reference(book, area)}))-{now}")


def _pieces(conversion: Conversion, site: Site, text: str, label: str, *, in_rows: bool = True) -> Pieces:
    try:
        return conversion.of_cell(site, text) if in_rows else conversion.pieces(site, text, in_rows=False)
    except Doubt as doubt:
        raise BearingError(
            f"{label}: an argument of a BRG_ function cannot be copied, as {doubt.reason}; put it in a "
            f"cell of its own"
        ) from None


def _replace_the_rest(parts: Parts, new_text: dict[str, str], main: str) -> None:
    """In defined names, and in the formulas that a Table gives to a new row."""
    for name in [
        name for name, content in parts.items() if name.endswith(".xml") and b"brg_" in content.lower()
    ]:

        def replaced(found: re.Match[str], name: str = name) -> str:
            if not _calls_us(text := unescape(found["text"])):
                return found[0]
            if name == main or found["tag"].endswith(("calculatedColumnFormula", "totalsRowFormula")):
                return found["open"] + escape(new_text.get(text, "NA()")) + found["close"]
            raise BearingError(
                "a conditional format or a validation calls a BRG_ function; put that call in a cell"
            )

        edit(parts, name, lambda xml: FORMULAS.sub(replaced, xml))


def _differing(package: Package, store: Store, copied: Report) -> Iterator[Site]:
    for number, sheet in enumerate(package.book.sheets):
        for position, formula in sheet.formulas.items():
            for each in formula.area.positions() if formula.area else [position]:
                if not is_alike(plain(store.cell(number, *each)), copied.values[sheet.name].get(each)):
                    yield Site(number, *position)
