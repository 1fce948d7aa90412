"""Type into a template as a user would, recalculate it, and read its cells by name."""

from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
from openpyxl.utils import range_boundaries

from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.templates import sheet, verdict
from bearing_xl.workbook import recalculate

WORKBOOKS = Path(__file__).resolve().parents[2] / "workbooks"
PASS, WARN, FAIL, NO_VERDICT = verdict.PASS, verdict.WARN, verdict.FAIL, verdict.NONE
MET, MISSED, CAUTION, NOT_CHECKED = sheet.OK, sheet.FAIL, sheet.WARNING, sheet.NOT_SET


def places(workbook):
    """Each name's cells as (sheet, row, column), down its first column."""
    found = {}
    for name, defined in workbook.defined_names.items():
        if "(" not in defined.value:
            ((title, address),) = defined.destinations
            left, top, _, bottom = range_boundaries(address)
            found[name] = [(title, row, left) for row in range(top, bottom + 1)]
    return found


def typing(named, inputs):
    """A list fills a grid's column from the top and clears the rest. None clears a cell.

    An input goes into its yellow cell, which may be `name`_typed.
    """
    for name, given in inputs.items():
        values = given if isinstance(given, list) else [given]
        cells = named.get(f"{name}_typed") or named[name]
        yield from zip(cells, values + [None] * (len(cells) - len(values)), strict=True)


def _by_name(named, value_at):
    columns = {name: [value_at(*place) for place in cells] for name, cells in named.items()}
    return {name: values if len(values) > 1 else values[0] for name, values in columns.items()}


def path_of(template):
    return template if isinstance(template, Path) else WORKBOOKS / f"{template}.xlsx"


def in_us_units(template):
    """What to type for every input's unit to be the US one."""
    workbook = openpyxl.load_workbook(path_of(template))
    units = {name: workbook[t].cell(r, c).value for name, [(t, r, c), *_] in places(workbook).items()}
    return {name: CUSTOMARY[unit].unit for name, unit in units.items() if name.endswith("_unit")}


def tried(template, **inputs):
    """Every named cell after `recalc`; a grid's column is a list."""
    workbook = openpyxl.load_workbook(path_of(template))
    named = places(workbook)
    for (title, row, column), value in typing(named, inputs):
        workbook[title].cell(row, column).value = value
    with TemporaryDirectory() as folder:
        workbook.save(Path(folder, "tried.xlsx"))
        report = recalculate(Path(folder, "tried.xlsx"))
    assert not report.kept
    return _by_name(named, lambda title, row, column: report.values[title].get((row, column), ""))


def tried_in_calc(calc, template, **inputs):
    """The same in real Calc."""
    path = path_of(template)
    workbook = openpyxl.load_workbook(path)
    named = places(workbook)
    with TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        copy.write_bytes(path.read_bytes())
        with calc.open(copy) as book:
            book.stop_calculating()
            for (title, row, column), value in typing(named, inputs):
                book[f"{title}!{workbook[title].cell(row, column).coordinate}"] = value
            book.calculate_all()
            sheets = {sheet.title: book.rows(f"{sheet.title}!{sheet.dimensions}") for sheet in workbook}
    return _by_name(named, lambda title, row, column: sheets[title][row - 1][column - 1])
