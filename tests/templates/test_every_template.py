"""What holds for every template. A new one joins by existing."""

import math
import random
import re
import shutil
import zipfile
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pint
import pytest

from bearing_xl.cells import CellError
from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.templates.building import laid_out, template_names
from bearing_xl.templates.writing import write
from bearing_xl.workbook import recalculate
from tests.templates.trying import NO_VERDICT, PASS, WORKBOOKS, in_us_units, places, tried, tried_in_calc

REBUILD = "is stale: run `bearing-xl templates workbooks --force`"
# These come from XlsxWriter and change with its version.
NOT_OURS = ("docProps/", "xl/theme/")
UNITS = pint.UnitRegistry()
IN_PINT = {"mil": "thou", "Δ°F": "delta_degF", "K": "delta_degC", "°C": "degC", "°F": "degF"}


def in_us(value, unit):
    source, target = (IN_PINT.get(each, each) for each in (unit, CUSTOMARY[unit].unit))
    return UNITS.Quantity(value, source).to(target).magnitude


@pytest.fixture(scope="module", params=template_names())
def path(request):
    return WORKBOOKS / f"{request.param}.xlsx"


@pytest.fixture(scope="module")
def report(path):
    return recalculate(path)


@pytest.fixture(scope="module")
def stored(path):
    return openpyxl.load_workbook(path, data_only=True)


def alike(one, other):
    """Processors differ in the last digits, and a difference of two results magnifies that."""
    try:
        return math.isclose(float(one), float(other), rel_tol=1e-9, abs_tol=1e-9)
    except (TypeError, ValueError):
        return (one or "") == (other or "")


def markup(path):
    """Every element of every part, but for the values stored with formulas."""
    parts = {}
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            if not name.startswith(NOT_OURS):
                root = ElementTree.fromstring(archive.read(name))
                for cell in root.iterfind(".//{*}c[{*}f]"):
                    cell.attrib.pop("t", None)
                    cell[:] = cell.findall("{*}f")
                parts[name] = [(element.tag, element.attrib, element.text) for element in root.iter()]
    return parts


def test_workbooks_holds_the_templates_and_nothing_else():
    found = {path.stem for path in WORKBOOKS.glob("[!~.]*.xlsx")}
    assert sorted(found) == template_names(), f"workbooks/ {REBUILD}"


def test_the_file_is_what_the_code_builds(path, report, tmp_path):
    write(laid_out(path.stem), tmp_path / "fresh.xlsx", report.values)
    fresh, committed = markup(tmp_path / "fresh.xlsx"), markup(path)
    assert fresh.keys() == committed.keys(), f"{path.name} {REBUILD}"
    for part in fresh:
        assert len(fresh[part]) == len(committed[part]), f"{part} of {path.name} {REBUILD}"
        for new, old in zip(fresh[part], committed[part], strict=True):
            assert new[:2] == old[:2], f"{part} of {path.name} {REBUILD}"
            assert alike(new[2], old[2]), f"{part} of {path.name} {REBUILD}"


def test_recalc_gives_the_stored_values(path, report):
    assert report.formulas > 10
    assert not report.errors
    assert not report.kept
    assert not [cell for cell in report.changed if not alike(cell.stored, cell.fresh)], (
        f"{path.name} {REBUILD}"
    )


def test_calc_gives_the_stored_values(path, stored, calc, tmp_path):
    # With no values in the file, a formula that Calc skipped cannot pass.
    write(laid_out(path.stem), tmp_path / "bare.xlsx", {})
    with calc.open(tmp_path / "bare.xlsx") as book:
        book.calculate_all()
        for sheet in stored:
            rows = book.sheet(sheet.title)
            for row, fresh in zip(sheet.iter_rows(), rows, strict=False):
                for cell, value in zip(row, fresh, strict=False):
                    assert alike(cell.value, value), f"{sheet.title}!{cell.coordinate}: {cell.value} {value}"
            assert len(rows) >= max(cell.row for row in sheet.iter_rows() for cell in row if cell.value)


def test_it_opens_with_a_title_block_and_a_pass(stored):
    first = {
        name: stored[title].cell(row, column).value
        for name, [(title, row, column), *_] in places(stored).items()
    }
    assert {"project", "prepared_by", "checked_by", "issue_date", "revision"} <= first.keys()
    assert first["verdict"] == PASS
    assert not first["addin_notice"]


def test_it_prints_one_page_wide_on_a4(stored):
    for sheet in stored:
        assert sheet.page_setup.paperSize == 9
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert sheet.page_setup.fitToWidth in (None, 1)
        assert sheet.page_setup.fitToHeight == 0


def test_it_has_no_macros_or_links_and_its_charts_hold_their_values(path):
    with zipfile.ZipFile(path) as archive:
        assert not [name for name in archive.namelist() if re.search("vba|external|activeX", name, re.I)]
        for name in archive.namelist():
            if name.startswith("xl/charts/chart"):
                chart = ElementTree.fromstring(archive.read(name))
                assert any(value.text not in (None, "0") for value in chart.iterfind(".//{*}numCache//{*}v"))


def test_its_formulas_are_short_and_read_no_working(path):
    with zipfile.ZipFile(path) as archive:
        sheets = [archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/sheet")]
    formulas = [cell.text for sheet in sheets for cell in ElementTree.fromstring(sheet).iterfind(".//{*}f")]
    assert max(map(len, formulas)) <= 240
    assert not [each for each in formulas if re.search(r",,,,,,|\(,,,|,,,\)|BRG_EXPLAIN", each)]


def yellow_cells(stored):
    """The first sheet's named inputs: each one's values, and the unit that stands beside or above it."""
    found = {}
    for name, cells in places(stored).items():
        title, row, column = cells[0]
        sheet = stored[title]
        if sheet is stored.worksheets[0] and sheet.cell(row, column).fill.fgColor.rgb == "FFFFF9DB":
            beside = [str(each.value) for each in sheet[row][column:20] if each.value in CUSTOMARY]
            above = [sheet.cell(row - up, column).value for up in (1, 2)] * (len(cells) > 1)
            units = [each for each in above if each in CUSTOMARY] if above else beside
            found[name] = [sheet.cell(row, column).value for _, row, column in cells], (units or [""])[0]
    return found


def test_us_units_in_calc_give_the_same_calculation(path, stored, calc):
    typed = {"units": "US"} | in_us_units(path)
    for name, (values, unit) in yellow_cells(stored).items():
        if unit in CUSTOMARY and not name.endswith("_unit"):
            typed[name] = [value if value is None else in_us(value, unit) for value in values]
    assert len(typed) > 2
    got = tried_in_calc(calc, path, **typed)
    assert got["verdict"] == PASS
    for name, cells in places(stored).items():
        known = [stored[title].cell(row, column).value for title, row, column in cells]
        if name.endswith("_us") and isinstance(got[name], float):
            unit = next(
                each.value for each in stored[cells[0][0]][cells[0][1]][20:] if each.value in CUSTOMARY
            )
            assert got[name] == pytest.approx(in_us(got[name[:-3]], unit), abs=1e-9), name
        elif cells[0][0] != "Points" and not re.search("_typed$|_shown$|^px", name) and name not in typed:
            values = got[name] if len(cells) > 1 else [got[name]]
            for value, expected in zip(values, known, strict=True):
                if isinstance(expected, float) and name not in (
                    "row_load",
                    "row_chamfer",
                    "de_grease",
                    "nde_grease",
                ):
                    assert value == pytest.approx(expected, rel=1e-6, abs=1e-6), name


def test_the_switch_alone_changes_the_meaning_of_no_typed_number(path, stored):
    got = tried(path, units="US")
    assert (got["verdict"], "keeps the unit" in got["units_notice"]) == (PASS, True)
    assert got["verdict_reason"] == stored.worksheets[0].cell(*places(stored)["verdict_reason"][0][1:]).value
    shown = [name for name, [(title, *_), *_] in places(stored).items() if title == stored.sheetnames[0]]
    # The bearing's own text, and the steps beside a Table, stay in SI.
    messages = [name for name in shown if not re.search("^bearing|_said$|row_findings|_remarks$", name)]
    assert not re.findall(r"\d (?:N|mm|°C|µm|MPa)\b(?![·/²])", str([got[name] for name in messages]))


def test_without_the_add_in_calc_shows_the_stored_values(path, stored, bare_calc, tmp_path):
    with bare_calc.open(Path(shutil.copy(path, tmp_path))) as book:
        assert not book.errors()
        title, row, column = places(stored)["verdict"][0]
        assert book.sheet(title)[row - 1][column - 1] == PASS


def test_a_formula_that_is_typed_over_gives_no_pass(path, stored, tmp_path):
    book, values = openpyxl.load_workbook(path), stored.worksheets[0]
    results = [
        cell for row in book.worksheets[0].iter_rows(min_row=12) for cell in row if cell.data_type == "f"
    ]
    cell = next(each for each in results if isinstance(values[each.coordinate].value, float | int))
    cell.value = values[cell.coordinate].value
    book.save(tmp_path / "typed.xlsx")
    got = tried(tmp_path / "typed.xlsx")
    assert (got["verdict"], "formula" in got["verdict_reason"]) == (NO_VERDICT, True)


def test_a_blank_or_bad_input_shows_a_sentence_and_no_errors(path, stored):
    inputs = {name: each for name, each in yellow_cells(stored).items() if each[0][0] is not None}
    chosen = random.Random(path.stem).sample(sorted(inputs), 2)
    for name, bad in [
        *product(chosen, (None, "x?")),
        *((name, "62O8") for name in inputs if re.search("design|_bearing|rt_name", name)),
    ]:
        got = tried(path, **{name: [bad, *inputs[name][0][1:]]})
        shown = [got[name] for name, cells in places(stored).items() if cells[0][0] == stored.sheetnames[0]]
        assert not [
            each
            for each in np.hstack([np.array(v, dtype=object) for v in shown])
            if isinstance(each, CellError)
        ], (name, bad)
        assert got["verdict"] == NO_VERDICT or bad is None or name.endswith(("_name", "_tag")), (name, bad)
        assert len(got["verdict_reason"].split()) > 2
