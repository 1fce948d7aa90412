"""The Bearings tab: its XML, and each kind of button pressed in the VBA interpreter."""

import io
import json
import re
import threading
import zipfile
from importlib.resources import files
from pathlib import Path

import openpyxl
import pytest
from lxml import etree
from pyopenvba.apps.excel import Workbook
from pyopenvba.interpreter._objects import VBAObject, member, method, setter
from pyopenvba.interpreter._values import EMPTY

from bearing_xl.actions import books
from bearing_xl.actions.menu import commands
from bearing_xl.catalog import store
from bearing_xl.hosts.excel import ribbon
from bearing_xl.hosts.excel.addin import addin_bytes
from bearing_xl.verification.workbook import write_verification
from tests.hosts.excel.harness import Excel, VisibleApplication, built_modules
from tests.portable.excel_rules import calculated_by_excels_rules


class Control(VBAObject):
    vba_type_name = "IRibbonControl"

    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class Wizard(VBAObject):
    def __init__(self, is_finished):
        self.is_finished = is_finished

    @method
    def Show(self):
        return self.is_finished


class DialogApplication(VisibleApplication):
    """The members that the interpreter lacks."""

    finishes_wizard, chosen_file, security = True, False, 2

    @method
    def Dialogs(self, _number):
        return Wizard(self.finishes_wizard)

    @method
    def GetOpenFilename(self, *_):
        return self.chosen_file

    @method
    def GetSaveAsFilename(self, *_):
        return self.chosen_file

    @member
    def OperatingSystem(self):
        return "Windows (64-bit) NT 10.00"

    @member
    def AutomationSecurity(self):
        return self.security

    @setter("AutomationSecurity")
    def set_security(self, value):
        self.security = value


class CopyableBook(Workbook):
    file_format = 51

    @member
    def FileFormat(self):
        return self.file_format

    @method
    def LinkSources(self, _kind):
        return EMPTY

    @method
    def FollowHyperlink(self, address):
        self.excel.pages.append(address)

    @method
    def SaveCopyAs(self, path):
        self.excel.app.save(f"{path}.xlsx").rename(path)


class OpenedCopy(VBAObject):
    """The file that SaveCopyAs wrote, which here is an .xlsx whatever its name."""

    def __init__(self, path):
        self.path, self.is_open = Path(path), True

    @member
    def HasVBProject(self):
        return False

    @method
    def SaveAs(self, path, _format):
        self.path.rename(path)

    @method
    def Close(self, _saving):
        self.is_open = False


@pytest.fixture
def excel():
    excel = Excel()
    application = excel.app.application
    application.__class__, application.active_book.__class__ = DialogApplication, CopyableBook
    application.active_book.excel, excel.opened, excel.pages = excel, [], []

    def press(key, cell="A1"):
        excel.range(cell).vba_get("Select")
        excel.app.run(ribbon.CALLBACK, Control(key))
        return [message for _, message, *_ in excel.app.interpreter.dialogs]

    class Books(type(application.workbooks_)):
        @method
        def Add(self, path):
            excel.opened.append(openpyxl.load_workbook(io.BytesIO(Path(path).read_bytes()), data_only=True))
            return excel.app.workbook

        @method
        def Open(self, path, _update_links):
            assert (application.security, application.vba_get("EnableEvents")) == (3, False)
            excel.copy = OpenedCopy(path)
            return excel.copy

    application.workbooks_.__class__, excel.press = Books, press
    return excel


def test_the_addin_holds_the_ribbon_and_the_callback_of_every_button():
    with zipfile.ZipFile(io.BytesIO(addin_bytes())) as package:
        assert ribbon.PART.encode() in package.read("_rels/.rels")
        assert b'Extension="xml"' in package.read("[Content_Types].xml")
        buttons = etree.fromstring(package.read(ribbon.PART)).findall(".//{*}button")
    assert [each.get("tag") for each in buttons] == [each.key for each in commands()]
    for callback in {each.get("onAction") for each in buttons}:
        assert re.search(rf"Public Sub {callback}\(\w+ As IRibbonControl\)", built_modules()["Commands"])


def test_the_ribbon_is_valid_by_offices_schema():
    """The schema as Microsoft's Open XML SDK states it, which openxml-audit carries."""
    path = files("openxml_audit") / "data/openxml/schemas/schemas_microsoft_com_office_2009_07_customui.json"
    schema = json.loads(path.read_text(encoding="utf-8"))
    types = {each["Name"]: each for each in schema["Types"]}

    def check(element, kind):
        assert etree.QName(element).namespace == schema["TargetNamespace"]
        attributes = {each["QName"][1:]: each for each in types[kind].get("Attributes", [])}
        for name, text in element.items():
            rules = attributes[name].get("Validators", [])
            limits = {each["Name"]: each["Value"] for rule in rules for each in rule.get("Arguments", [])}
            assert int(limits.get("MinLength", 1)) <= len(text) <= int(limits.get("MaxLength", 1024))
            assert text.isidentifier() or "IsNcName" not in limits
        children = {each["Name"].rpartition(":")[2]: each["Name"] for each in types[kind].get("Children", [])}
        for child in element:
            check(child, children[etree.QName(child).localname])

    root = etree.fromstring(ribbon.ribbon_xml())
    check(root, "mso14:CT_CustomUI/mso14:customUI")
    assert len(set(root.xpath("//@id"))) == len(root.xpath("//@id"))


def test_insert_fills_the_cell_unless_the_wizard_is_closed(excel):
    assert excel.press("cell.insert:BRG_HELP") == []
    assert excel.range("A1").vba_get("Formula2") == "=BRG_HELP()"
    excel.app.application.finishes_wizard = False
    assert excel.press("cell.insert:BRG_HELP", "H1") == []
    assert excel.range("H1").vba_get("Formula2") == ""


@pytest.mark.parametrize(("finishes", "number_format"), [(True, "General"), (False, "@")])
def test_insert_lifts_a_text_format_unless_the_wizard_is_closed(excel, finishes, number_format):
    excel.range("A1").vba_set("NumberFormat", "@")
    excel.app.application.finishes_wizard = finishes
    assert excel.press("cell.insert:BRG_HELP") == []
    assert excel.range("A1").vba_get("NumberFormat") == number_format


def test_explain_and_check_see_unsaved_edits(excel):
    excel.range("A1:C2").vba_set("Value2", excel.array([["Bearing", "Fr", "n"], [6208, 3_200, 650]]))
    excel.range("E1").vba_set("Formula", "=BRG_L10H(29100,B2,C2)")
    assert excel.press("books.check_list", "B2") == []
    assert excel.opened[0]["Results"]["E2"].value == pytest.approx(18_692, abs=1)
    assert excel.press("cell.explain", "E1") == []
    assert excel.app.evaluate('WorksheetFunction.CountIf(Worksheets("Working").Columns("C"), 3200)') == 1


def test_the_buttons_that_open_something(excel):
    for key in ("books.from_template:duty_cycle", "diagnose", "manual.show"):
        assert excel.press(key) == []
    template, diagnosis = excel.opened
    assert template.sheetnames[0] == "Duty cycle"
    assert diagnosis.active["A1"].value == "Nothing is broken"
    assert [Path(page).read_text("utf-8").count("BRG_L10H") > 0 for page in excel.pages] == [True]


def test_verify_opens_its_workbook_calculates_it_and_names_the_program(excel):
    switched = []

    class Sheet(type(excel.sheet.sheet)):
        @setter("EnableCalculation")
        def set_calculation(self, value):
            switched.append(value)

    excel.sheet.sheet.__class__ = Sheet
    assert excel.press("books.verify") == []
    assert switched == [False, True]
    texts = [str(cell) for row in excel.opened[0]["Record"].values for cell in row]
    assert any(
        re.fullmatch(r"Microsoft Excel 16\.0, build \d+, for Windows \(64-bit\).*", each) for each in texts
    )


def test_a_dialog_that_is_closed_does_nothing_and_a_refusal_is_told(excel):
    assert excel.press("catalogs.add") == excel.press("books.save_portable") == []
    assert store.installed_names() == []
    assert excel.press("cell.explain")[0].startswith("A1 has no BRG_ function")


def two_sheets(excel, file_format):
    excel.app.workbook.file_format = file_format
    excel.app.evaluate("Worksheets.Add(After:=Worksheets(1)).Name")
    excel.app.sheet(2).set_value("A1", 3_200)
    excel.sheet.sheet.vba_get("Activate")
    excel.range("A1").vba_set("Formula", "=BRG_L10H(29100,Sheet2!A1,650)")


@pytest.mark.parametrize("file_format", [50, 56, 60], ids=["xlsb", "xls", "ods"])
def test_a_copy_of_another_format_has_all_its_sheets(excel, tmp_path, file_format):
    two_sheets(excel, file_format)
    application = excel.app.application
    application.chosen_file = str(tmp_path / "copy.xlsx")
    assert excel.press("books.save_portable")[0].startswith("Saved")
    copy = openpyxl.load_workbook(tmp_path / "copy.xlsx", data_only=True)
    assert (copy["Sheet1"]["A1"].value, copy["Sheet2"]["A1"].value) == pytest.approx((19_282.55, 3_200))
    assert (excel.copy.is_open, application.security, application.vba_get("EnableEvents")) == (False, 2, True)


def test_a_text_file_with_added_sheets_is_refused(excel):
    two_sheets(excel, 6)
    assert "Save it as an .xlsx workbook first" in excel.press("cell.explain")[0]
    assert excel.app.application.vba_get("EnableEvents")


def test_esc_stops_the_work_in_python_too_and_starts_no_other(excel, monkeypatch):
    ended = threading.Event()

    def endless(host):
        try:
            excel.windows.failures = [18]
            while not ended.wait(0.01):
                host.progress("Working")
        finally:
            ended.set()

    monkeypatch.setattr(books, "check_list", endless)
    assert excel.press("books.check_list") == []
    assert ended.wait(30)
    assert len(excel.windows.commands) == 1
    assert excel.app.application.vba_get("StatusBar") is False


def test_a_whole_column_is_cut_at_its_last_entry_whatever_spills_beside_it(excel):
    excel.range("A1:B2").vba_set("Value2", excel.array([[2, 1], [3, 1]]))
    excel.range("D2:D3").vba_set("Value2", excel.array([[8], [27]]))
    assert excel.call_with("BRG_L10", [excel.range("A:A"), excel.range("B:B")]) == [[8.0], [27.0]]


def test_by_excels_arithmetic_the_verification_passes(tmp_path):
    write_verification(tmp_path / "Verification.xlsx", "Microsoft Excel")
    with calculated_by_excels_rules(tmp_path / "Verification.xlsx") as value_of:
        assert value_of("Record!A3") == "VERIFIED", value_of("Record!B3")
