"""The .xlam as a file: read back by another library, linted, and within VBA's limits."""

import re
import warnings
import zipfile
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from openxml_audit import OpenXmlValidator
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from python_calamine import CalamineWorkbook
from pyvbaanalysis import DiagnosticSeverity, analyze_module, analyze_workbook

from bearing_xl.cells import functions
from bearing_xl.hosts.excel.addin import addin_bytes
from bearing_xl.hosts.excel.modules import vba_modules
from bearing_xl.hosts.excel.vba_text import exact_pieces, help_literal, in_ascii


@pytest.fixture(scope="module")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / "bearing_xl.xlam"
    path.write_bytes(addin_bytes())
    return path


@pytest.fixture(scope="module")
def read_back(addin):
    with warnings.catch_warnings(action="ignore"):
        from oletools.olevba import VBA_Parser

    parser = VBA_Parser(str(addin))
    modules = {name.partition(".")[0]: code for *_, name, code in parser.extract_macros()}
    parser.close()
    return modules


def test_the_linter_finds_nothing(addin):
    # xlwings' module is as its authors wrote it, so only its errors count.
    assert [
        f"{module}: {found.message}"
        for module, diagnostics in analyze_workbook(addin).items()
        for found in diagnostics
        if found.severity is DiagnosticSeverity.ERROR or module != "xlwings"
    ] == []


def test_names_that_vba_forbids_are_made_legal():
    names = ["d", "D", "d_", "type", "Fix", "mod", "single", "static", "scale", "array", "ν", "CallBearingXl"]
    arguments = [
        SimpleNamespace(name=name, required=name == "D", when_blank=None, help='"' * 300) for name in names
    ]
    awkward = SimpleNamespace(name="BRG_AWKWARD", category="Life", summary="two\nlines", arguments=arguments)
    awkward.may_be_skipped = [name not in ("d", "D") for name in names]
    modules = vba_modules([awkward], None)
    assert analyze_module(modules["Functions"]) == []
    assert analyze_module(modules["Functions"].replace("D_", "D")), (
        "the linter must see what renaming prevents"
    )


def test_olevba_reads_back_every_module(read_back):
    for name, source in vba_modules(functions(), None).items():
        assert read_back[name].endswith(source)


def test_only_the_brg_functions_show_in_excel(read_back):
    shown = [code for code in read_back.values() if "Option Private Module" not in code]
    public = re.findall(r"^(?:Public )?(?:Function|Sub) (\w+)", "\n".join(shown), re.MULTILINE)
    assert public == [function.name for function in functions()]


def test_modules_keep_within_the_limits_of_vba(read_back):
    for code in read_back.values():
        assert code.isascii()
        assert "\n" not in code.replace("\r\n", "")
        assert max(map(len, code.splitlines())) <= 1023
        assert not re.search(r"( _\r\n.*){25}", code)
        # Compiled text takes two bytes a character, and a procedure may have 64 kB.
        assert max(map(len, re.split(r"\nEnd (?:Sub|Function)", code))) < 30_000


def test_nothing_reads_the_active_workbook_or_starts_a_shell(read_back):
    statements = [
        line for code in read_back.values() for line in code.splitlines() if line.strip()[:1] != "'"
    ]
    forbidden = r"ActiveWorkbook|ActiveSheet|CreateObject|WScript|cmd\.exe|\bShell\b\s*[(\"]|\.conf\b"
    assert [line for line in statements if re.search(forbidden, line)] == []


def test_xlwings_licence_notice_goes_with_its_code(read_back):
    assert "Copyright (C) 2014-present, Zoomer Analytics LLC." in read_back["xlwings"]
    assert "THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS" in read_back["xlwings"]


def test_the_file_is_an_addin_under_our_name_and_builds_the_same_again(addin):
    with zipfile.ZipFile(addin) as package:
        assert b"vnd.ms-excel.addin.macroEnabled" in package.read("[Content_Types].xml")
        assert b"<dc:creator>bearing-xl<" in package.read("docProps/core.xml")
    assert addin.read_bytes() == addin_bytes()


def test_the_file_is_valid_by_offices_schemas(addin):
    found = OpenXmlValidator().validate(addin).errors
    assert [each.description for each in found if each.severity.name == "ERROR"] == []


def test_the_vba_project_has_our_name(addin):
    with ExcelFile(addin) as book:
        assert book.vba_project().name == "bearing_xl"
        assert book.validate() == []


def test_the_wizards_help_is_stored_as_excel_saves_it(addin, read_back):
    """The form is that of DnaCalc's note "VBA UDF names in Excel files", which was measured in Excel."""
    with zipfile.ZipFile(addin) as package:
        book = etree.fromstring(package.read("xl/workbook.xml"))
    groups = book.find("{*}functionGroups")
    categories = dict(enumerate(groups, int(groups.get("builtInGroupCount")) + 1))
    # MacroOptions knows none above 32.
    assert max(categories) <= 32
    extension = book.find("{*}extLst/{*}ext[@uri='{8193D73E-4604-4355-AFF4-8A2333D13BE4}']")
    helps = {each.get("name"): [text.text for text in each[0]] for each in extension[0]}
    for function in functions():
        summary, number = re.search(
            rf'\)\r\nAttribute {function.name}\.VB_Description = "(.*)"\r\n'
            rf'Attribute {function.name}\.VB_ProcData\.VB_Invoke_Func = " \\n(\d+)"\r\n',
            read_back["Functions"],
        ).groups()
        assert summary.replace('""', '"')[:250] == in_ascii(function.summary)[:250]
        assert categories[int(number)].get("name") == f"Bearings: {function.category}"
        stored = helps.get(function.name, [])
        assert [text[:250] for text in stored] == [each.help[:250] for each in function.arguments]
        assert max(map(len, [summary.replace('""', '"'), *stored])) <= 255
    assert not any("MacroOptions" in code for code in read_back.values())


def test_the_sheet_for_tooltips_has_every_function(addin):
    with addin.open("rb") as file:
        first, *rows = CalamineWorkbook.from_filelike(file).get_sheet_by_name("_IntelliSense_").to_python()
    assert first[:2] == ["FunctionInfo", "1.0"]
    assert [row[0] for row in rows] == [function.name for function in functions()]
    life = next(row for row in rows if row[0] == "BRG_L10H")
    assert life[3:11:2] == ["C", "P", "n", "[bearing]"]
    assert "load" in life[6]


def test_every_symbol_in_the_help_has_a_spelling():
    texts = [function.summary for function in functions()]
    texts += [argument.help for function in functions() for argument in function.arguments]
    assert {letter for letter in set("".join(texts)) - {"?"} if "?" in in_ascii(letter)} == set()


@pytest.mark.parametrize(
    ("text", "spelled"),
    [
        ("10⁶ / (60 n)", "10^6 / (60 n)"),
        ("ν₁ in mm²/s at 40 °C", "nu1 in mm^2/s at 40 degC"),
        ("µm, N·mm, 15°, 10⁻⁶", "um, N*mm, 15 deg, 10^-6"),
        ("Lamé: Δd ≤ κ·λ, ½", "Lame: Deltad <= kappa*lambda, 1/2"),
    ],
)
def test_symbols_are_spelled_out(text, spelled):
    assert in_ascii(text) == spelled


@given(st.text(st.characters(max_codepoint=0xD7FF), min_size=1, max_size=30))
def test_any_text_stays_text_in_vba(text):
    app = ExcelApplication()
    app.add_workbook()
    assert "".join(app.evaluate(piece) for piece in exact_pieces(text)) == text
    assert app.evaluate(help_literal(text))[:250] == in_ascii(text)[:250]
