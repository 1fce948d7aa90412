"""Write the portable copy of a workbook, and make sure that it gives the original's results."""

import math
import os
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from html import unescape
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from bearing_xl import __version__
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.files.addresses import LAST_ROW, Site
from bearing_xl.files.archive import check_archive, opened_archive, read_part
from bearing_xl.files.atomic import written_whole
from bearing_xl.files.markup import as_utf8
from bearing_xl.portable.conversion import NOTICE_FUNCTION, Call, Conversion, Pieces
from bearing_xl.portable.layout import Formula, Layout
from bearing_xl.portable.parts import FORMULAS, Parts, add_sheets, edit, remove_addin
from bearing_xl.portable.scanning import scanned
from bearing_xl.workbook import Report, recalculate
from bearing_xl.workbook.calculation import calculate
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Doubt, Plain, plain
from bearing_xl.workbook.xlsx.formula_texts import formula_texts, with_formulas
from bearing_xl.workbook.xlsx.package import Package

MOST_CALLING_CELLS, LONGEST_FORMULA = 50_000, 8_192
_SHEETS = "BRG steps", "BRG tables", "BRG results"
_ABOUT = (
    f"A portable copy, made by bearing-xl {__version__}. These steps stand for its functions. "
    "Numbers are live; where a fixed input is changed, the result is #N/A and the notice names it."
)
_NUMERAL = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")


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
    with (
        written_whole(target, overwrite=overwrite) as scratch,
        opened_archive(source) as archive,
        TemporaryDirectory() as folder,
    ):
        progress("Calculating the workbook")
        package, draft = Package(source, archive), Path(folder, f"draft{source.suffix}")
        store = _values(package)
        parts = {name: read_part(archive, name) for name in archive.namelist()}
        differing: list[Site] = []
        for _ in range(2):
            progress("Writing the formulas")
            report = _write(package, dict(parts), store, set(differing), draft)
            progress("Checking the copy")
            if not (
                differing := list(_differing(package, store, recalculate(draft, scratch, overwrite=True)))
            ):
                return report
        label = package.book.label(differing[0])
        raise BearingError(
            f"{label} would give another result in the copy; put its BRG_ call in a cell of its own"
        )


def _values(package: Package) -> Store:
    """What cannot be calculated here, such as a link to another file, has its stored value."""
    sheets = calculate(package.book)[0]
    for sheet, values in zip(package.book.sheets, sheets.sheets, strict=True):
        values |= {
            position: sheet.stored.get(position)
            for position, value in values.items()
            if isinstance(value, Doubt)
        }
    store = Store(sheets.sheets)
    store.spills = sheets.spills
    return store


def _calls_us(text: str) -> bool:
    return "brg_" in text.lower() and any(scanned(text).calls())


def _write(
    package: Package, parts: Parts, store: Store, to_fix: Collection[Site], draft: Path
) -> PortableReport:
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
    in_names = {text: _pieces(conversion, first_cell, text, "A defined name") for text in names}
    roots = [
        piece[0]
        for pieces in (*in_cells.values(), *in_names.values())
        for piece in pieces
        if not isinstance(piece, str)
    ]
    taken = {sheet.name.lower() for sheet in book.sheets}
    layout = Layout(
        [
            next(each for n in count(1) if (each := name + f" {n}" * (n > 1)).lower() not in taken)
            for name in _SHEETS
        ],
        roots,
    )

    def written(pieces: Pieces) -> str:
        texts = (
            each
            if isinstance(each, str)
            else layout.notice
            if each[0] is NOTICE_FUNCTION
            else layout.place(*each)
            for each in pieces
        )
        if len(text := "".join(texts)) > LONGEST_FORMULA:
            raise BearingError(f"a formula would be longer than Excel's {LONGEST_FORMULA:,} characters")
        return text

    for number, (part, sheet) in package.layouts.items():
        if own := {
            site.position: written(pieces) for site, pieces in in_cells.items() if site.sheet == number
        }:
            parts[part] = with_formulas(sheet, own)
    _replace_the_rest(parts, {text: written(pieces) for text, pieces in in_names.items()}, package.main)
    if roots:
        sheets = layout.finished(_ABOUT)
        if max(each.last_row for each in sheets) > LAST_ROW or any(
            isinstance(cell, Formula) and len(cell.text) > LONGEST_FORMULA
            for each in sheets
            for cell in each.cells.values()
        ):
            raise BearingError("its steps would not fit on a sheet; copy a part of the workbook")
        add_sheets(parts, package.main, sheets)
    remove_addin(parts, package.main)
    with ZipFile(draft, "w") as copy:
        for name, content in parts.items():
            copy.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return PortableReport(
        conversion.calls,
        sum(isinstance(each, Formula) for (_, column), each in layout.steps.cells.items() if column == 2),
    )


def _pieces(conversion: Conversion, site: Site, text: str, label: str) -> Pieces:
    try:
        return conversion.pieces(site, text)
    except Doubt as doubt:
        raise BearingError(
            f"{label}: an argument of a BRG_ function cannot be copied, as {doubt.reason}; put it in a "
            f"cell of its own"
        ) from None


def _replace_the_rest(parts: Parts, of_names: dict[str, str], main: str) -> None:
    """Defined names get their new text. A Table forgets a column's formula, as a new row has no steps."""
    for name in [
        name for name, content in parts.items() if name.endswith(".xml") and b"brg_" in content.lower()
    ]:

        def replaced(found: re.Match[str], name: str = name) -> str:
            if not _calls_us(text := unescape(found["text"])):
                return found[0]
            if name == main:
                return found["open"] + escape(of_names[text]) + found["close"]
            if found["tag"].endswith(("calculatedColumnFormula", "totalsRowFormula")):
                return ""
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


def is_alike(original: Plain, copied: Plain) -> bool:
    """A message may round a number differently, and is not cut short as an add-in's is."""
    if isinstance(original, CellError) or isinstance(copied, CellError):
        return type(original) is type(copied)
    if isinstance(original, float) and isinstance(copied, float):
        return math.isclose(original, copied, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(original, str) and isinstance(copied, str) and " " in original and original != copied:
        kept, cut, _ = _NUMERAL.sub("0", original).partition("…")
        return _NUMERAL.sub("0", copied).startswith(kept[:-3]) if cut else _NUMERAL.sub("0", copied) == kept
    return (original or "") == (copied or "")
