"""What was made with a release keeps working: its workbooks and manifest are in released/, a folder each."""

import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from bearing_xl.hosts.headless import evaluate, recalculate

RELEASES = Path(__file__).with_name("released")
BOOKS = sorted(RELEASES.glob("*/*.xlsx"))


def loaded(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


CORRECTIONS = loaded(RELEASES / "corrections.yaml")
SPILLED = [table for path in sorted(RELEASES.glob("*/spilled.yaml")) for table in loaded(path)]


@pytest.mark.slow
@pytest.mark.parametrize("path", BOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_released_workbook_changes_only_by_the_named_corrections(path):
    report = recalculate(path)
    assert report.formulas
    assert report.kept == []
    book = f"{path.parent.name}/{path.stem}"
    sheets = [each for books in CORRECTIONS.values() for each in books.get(book, {}).items()]
    corrected = {f"{sheet}!{cell}" for sheet, cells in sheets for cell in cells.split()}
    changed = {cell.label.replace("'", ""): (cell.stored, cell.fresh) for cell in report.changed}
    assert {cell: change for cell, change in changed.items() if cell not in corrected} == {}
    assert corrected - changed.keys() == set()


@pytest.mark.parametrize("correction", CORRECTIONS)
def test_each_correction_is_in_the_upgrade_table(correction, project):
    assert f"\n| {correction} |" in (project / "docs" / "upgrading.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("table", SPILLED, ids=lambda table: table["formula"])
def test_a_spilled_table_keeps_its_columns_and_rows_in_their_places(table):
    """Saved workbooks read them by INDEX."""
    rows = evaluate(table["formula"]).rows
    if "shape" in table:
        assert [len(rows), len(rows[0])] == table["shape"]
    else:
        assert rows[0][: len(table["columns"])] == table["columns"]
    if "rows" in table:
        assert [row[0] for row in rows[1:]] == table["rows"]


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(RELEASES.glob("*/portable/*.xlsx")), ids=lambda path: path.stem)
def test_a_released_portable_copy_calculates_as_it_was_saved(path):
    report = recalculate(path)
    assert report.formulas > 100
    assert (report.kept, report.changed) == ([], [])


def test_every_release_is_there_and_its_modules_can_be_imported():
    assert [len(list(RELEASES.glob(f"{name}/*.xlsx"))) for name in ("38aa925", "bbd5dcf")] == [10, 13]
    assert list(RELEASES.glob("bbd5dcf/portable/*.xlsx"))
    assert evaluate("=BRG_L10(2, 1)").rows == [[8]]
    subprocess.run([sys.executable, "-c", "from bearing_xl.hosts.excel.server import serve"], check=True)
