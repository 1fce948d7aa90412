"""Recalculate a workbook file."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bearing_xl.files.addresses import Area, Site
from bearing_xl.files.archive import check_archive, opened_archive
from bearing_xl.files.atomic import written_whole
from bearing_xl.workbook.calculation import Progress, calculate
from bearing_xl.workbook.formulas.evaluator import CallFunction
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.report import CellReport, Report, compared
from bearing_xl.workbook.xlsx.package import Package
from bearing_xl.workbook.xlsx.sheet_writer import patched


def recalculate(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str] | None = None,
    *,
    overwrite: bool = False,
    progress: Progress | None = None,
    call: CallFunction = call_function,
) -> Report:
    """Calculate the workbook `source`, and write it with fresh cached values to `target` if one is given.

    `target` may be `source` itself when `overwrite` is set. `progress(done, total)` counts formulas.
    """
    if target is None:
        return _recalculate(Path(source), None, progress, call)
    with written_whole(Path(target), overwrite=overwrite) as scratch:
        return _recalculate(Path(source), scratch, progress, call)


@contextmanager
def _no_full_collections() -> Iterator[None]:
    """Each would walk all the cells, which live to the end anyway, and cost large workbooks most."""
    young, middle, old = gc.get_threshold()
    gc.set_threshold(young, middle, 1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(young, middle, old)


@_no_full_collections()
def _recalculate(source: Path, scratch: Path | None, progress: Progress | None, call: CallFunction) -> Report:
    check_archive(source)
    with opened_archive(source) as archive:
        package = Package(source, archive)
        store, areas = calculate(package.book, progress, call=call)
        report, differing = compared(package.book, store, areas)
        if scratch:
            package.copy_to(scratch, _fresh_parts(package, report, differing, areas))
    return report


def _fresh_parts(
    package: Package, report: Report, differing: dict[Site, CellReport], areas: dict[Site, Area]
) -> dict[str, bytes]:
    # Cells that were kept still need the calculation that their writer asked for.
    parts = {} if report.kept else package.without_calculation_on_load()
    for number, (part, layout) in package.layouts.items():
        sheet = package.book.sheets[number]
        resized = {
            position: areas[formula.area.corner]
            for position, formula in sheet.formulas.items()
            if formula.area and formula.area != areas[formula.area.corner]
        }
        values = {position: report.values[sheet.name][position] for position in resized}
        values |= {cell.position: cell.fresh for site, cell in differing.items() if site.sheet == number}
        if values:
            parts[part] = patched(layout, values, resized)
    return parts
