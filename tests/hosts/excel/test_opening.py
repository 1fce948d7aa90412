"""What the add-in does as Excel starts and opens workbooks: it connects their calls to itself."""

import re

import openpyxl
import pytest
import xlsxwriter
from pyopenvba.apps.excel import Range, Workbook
from pyopenvba.apps.excel._model import DefinedName
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, member, method, setter
from pyopenvba.interpreter._values import EMPTY, VBAArray

from bearing_xl.templates.building import template_names
from tests.hosts.excel.harness import Excel, built_modules

MANUAL, AUTOMATIC = -4135, -4105
OURS = r"C:\Users\me\AppData\Roaming\Microsoft\Excel\XLSTART\bearing_xl.xlam"
THEIRS = OURS.replace("\\me\\", "\\sender\\")


class AddinBook(Workbook):
    """The members of Workbook that the interpreter lacks."""

    links = ()

    @member
    def FullName(self):
        return OURS

    @method
    def LinkSources(self, _kind):
        return VBAArray([(1, len(self.links))], items=list(self.links)) if self.links else EMPTY


class MailedBook(VBAObject):
    vba_type_name = "Workbook"

    def __init__(self, *links, protected=False):
        self.links, self.protected, self.saved = list(links), protected, True

    @member
    def Worksheets(self):
        return VBAArray([(1, 0)], items=[])

    @member
    def Names(self):
        return self.Worksheets()

    @member
    def Name(self):
        return "gearbox.xlsx"

    @member
    def Saved(self):
        return self.saved

    @setter("Saved")
    def set_saved(self, value):
        self.saved = value

    @method
    def LinkSources(self, _kind):
        return VBAArray([(1, len(self.links))], items=list(self.links)) if self.links else EMPTY

    @method
    def ChangeLink(self, old, new, _kind):
        if self.protected:
            raise VBARuntimeError(1004, "You cannot use this command on a protected sheet.")
        self.links[self.links.index(old)] = new
        self.saved = False


def started_excel(opened=None):
    excel = Excel(opened=opened)
    excel.app.workbook.__class__ = AddinBook
    # The interpreter raises no application events, so the tests call the handlers.
    source = built_modules()["ThisWorkbook"].replace("WithEvents ", "")
    excel.app.add_module(source, name="ThisWorkbook", kind="document")
    return excel


@pytest.mark.parametrize(
    ("links", "repaired"),
    [
        ([THEIRS], [OURS]),
        ([r"\\server\tools\BEARING_XL.XLAM", r"C:\loads.xlsx"], [OURS, r"C:\loads.xlsx"]),
        (["https://example.com/sites/design/bearing_xl.xlam"], [OURS]),
        ([r"C:\my_bearing_xl.xlam", r"C:\bearing_xl.xlam\x.xlsx"], None),
        ([OURS.lower()], None),
        ([], None),
    ],
)
def test_only_links_to_another_copy_of_the_addin_are_changed(links, repaired):
    excel, book = started_excel(), MailedBook(*links)
    excel.app.run("ThisWorkbook.ExcelEvents_WorkbookOpen", book)
    assert book.links == links
    excel.app.run("ThisWorkbook.ExcelEvents_WorkbookActivate", book)
    assert book.links == (repaired or links)
    assert book.saved
    assert excel.app.interpreter.dialogs == []


def test_a_link_that_cannot_be_changed_is_reported():
    excel, book = started_excel(), MailedBook(THEIRS, protected=True)
    for event in ("Open", "Activate", "Activate"):
        excel.app.run(f"ThisWorkbook.ExcelEvents_Workbook{event}", book)
    [(_, message, *_)] = excel.app.interpreter.dialogs
    assert "gearbox.xlsx" in message
    assert "Unprotect" in message


def test_a_workbook_that_opened_before_the_addin_is_repaired_too():
    excel, book = started_excel(), MailedBook(THEIRS)
    excel.app.application.workbooks_.books[:] = [book]
    excel.app.run("ThisWorkbook.Workbook_Open")
    assert book.links == [OURS]


@pytest.fixture
def entered(monkeypatch):
    """Opens a workbook, and gives what was entered again: by place, the formula and Excel's settings then."""
    found = {}

    def note(self, member_name, formula, *_, **__):
        is_cell = isinstance(self, Range)
        place = (
            f"{self.sheet.name}!{self.vba_get('Address', [False, False])}"
            if is_cell
            else self.vba_get("Name")
        )
        if is_cell and self.sheet.vba_get("ProtectContents"):
            raise VBARuntimeError(1004, "The cell is on a protected sheet.")
        settings = [application.vba_get(each) for each in ("Calculation", "EnableEvents", "EnableCancelKey")]
        assert settings == [MANUAL, False, 0]
        found[place] = member_name, formula

    def open_book(path, links=()):
        nonlocal application
        excel = open_book.excel = started_excel(path)
        application, excel.app.workbook.links = excel.app.application, links
        for kind in (Range, DefinedName):
            monkeypatch.setattr(kind, "vba_set", note)
        excel.app.run("ThisWorkbook.Workbook_Open")
        settings = [application.vba_get(each) for each in ("Calculation", "EnableEvents", "EnableCancelKey")]
        assert settings == [AUTOMATIC, True, 1]
        return found

    application = None
    return open_book


@pytest.mark.slow
@pytest.mark.parametrize("name", template_names())
def test_every_call_of_a_template_is_entered_again(name, project, entered):
    path = project / "workbooks" / f"{name}.xlsx"
    calls = {
        f"{sheet.title}!{cell.coordinate}"
        for sheet in openpyxl.load_workbook(path)
        for row in sheet.iter_rows()
        for cell in row
        if cell.data_type == "f" and re.search(r"BRG_\w+\(", cell.value)
    }
    assert calls
    assert {place for place in entered(path) if ":" not in place} == calls
    assert entered.excel.app.interpreter.dialogs == []


def test_a_workbook_that_excel_saved_with_our_link_is_left_alone(project, entered):
    assert entered(project / "workbooks" / "bearing_life.xlsx", [OURS]) == {}


def test_calls_in_names_tables_arrays_and_far_down_are_entered_again_and_nothing_else(tmp_path, entered):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet("S")
        book.define_name("life", "=BRG_L10(2,1)")
        book.define_name("BRG_load", "=S!$A$1")
        sheet.write_column("A1", ["=SUM(BRG_load)*(1)"] * 2_100 + ["=IFERROR(BRG_L10(2,1),0)"])
        sheet.write_string("B1", "=BRG_L10(2,1)")
        sheet.write_array_formula("C1:C2", "{=BRG_L10({2;3},1)}")
        columns = [{"header": name, "formula": "=BRG_L10(3,1)"} for name in ("whole", "typed over")]
        sheet.add_table("E1:F3", {"columns": columns})
        sheet.write_number("F3", 5)
    found = entered(tmp_path / "book.xlsx")
    assert set(found) == {"life", "S!A2101", "S!C1:C2", "S!E2", "S!E3", "S!F2", "S!E2:E3"}
    assert found["S!C1:C2"] == ("FormulaArray", "=BRG_L10({2;3},1)")
    assert found["S!A2101"] == ("Formula2", "=IFERROR(@BRG_L10(2,1),0)")


def test_a_protected_sheet_whose_calls_cannot_be_entered_is_reported(tmp_path, entered):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", ["=BRG_L10(2,1)", 1])
        sheet.protect()
    assert entered(tmp_path / "book.xlsx") == {}
    [(_, message, *_)] = entered.excel.app.interpreter.dialogs
    assert "Unprotect" in message
