"""The forms that calls take in users' workbooks, and all else that a copy must keep."""

import re
import zipfile

import openpyxl
import pytest
import xlsxwriter

import bearing_xl as brg
from bearing_xl import BearingError, portable_copy
from bearing_xl.catalog import store
from bearing_xl.catalog.catalog import Catalog, Row
from bearing_xl.cells import CellError
from bearing_xl.cli.main import main
from bearing_xl.workbook import recalculate

NA, NOTICE = CellError.NA, ("BRG steps", 2, 2)
# All that the steps may use; Excel 2016, Excel for Mac and the web, and Calc have each.
OLD_FUNCTIONS = """ABS ACOS ACOSH ASIN ATAN ATAN2 COLUMNS COS COSH DEGREES EXACT EXP FIXED IF IFERROR IFNA
INDEX INT ISBLANK ISERROR ISNA ISNUMBER LN LOG10 MATCH MAX MID MIN NA NOT RADIANS ROUND ROWS SIGN SIN SQRT
SUBSTITUTE SUM SUMPRODUCT TAN UPPER AND CHOOSE N COUNTA COUNTIF OR PI ROW"""


def assert_is_plain(path):
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            xml = archive.read(name).decode("utf-8", "replace")
            assert "bearing_xl.xlam" not in xml
            for formula in re.findall(r"<(?:f|definedName|calculatedColumnFormula)\b[^>]*>([^<]*)<", xml):
                code = re.sub(r'"[^"]*"', "", formula.replace("&quot;", '"'))
                assert ("BRG_" in code, len(formula) > 8_192) == (False, False), formula
                depths = [code[:end].count("(") - code[:end].count(")") for end in range(0, len(code), 5)]
                assert max(depths, default=0) <= 64
                if "portable" in name:
                    assert set(re.findall(r"([A-Z][A-Z0-9]+)\(", code)) <= set(OLD_FUNCTIONS.split()), formula


@pytest.fixture
def copied(tmp_path):
    """From a function that fills the sheet S, to the copy's path and its report."""

    def copy(fill):
        with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
            fill(book, book.add_worksheet("S"))
        before = (tmp_path / "book.xlsx").read_bytes()
        report = portable_copy(tmp_path / "book.xlsx", tmp_path / "copy.xlsx", overwrite=True)
        assert (tmp_path / "book.xlsx").read_bytes() == before
        assert_is_plain(tmp_path / "copy.xlsx")
        return tmp_path / "copy.xlsx", report

    return copy


def row_of(*cells):
    return lambda _, sheet: sheet.write_row(0, 0, cells)


def at(column, row=1):
    return "S", row, "ABCDEFGH".index(column) + 1


def test_calls_in_other_formulas_and_in_each_other(copied, opened):
    path, report = copied(
        row_of(3.2, 650, '=ROUND(2*BRG_L10H(29100,BRG_PR(A1*1000,0),B1),3)&" h"', "=-BRG_L10(2,A1)^2")
    )
    assert [each.why_fixed for each in report.calls] == [""] * 3
    with opened(path) as book:
        book.type({at("A"): 4.0, at("B"): 1_000.0})
        assert (book[at("C")], book[at("D")]) == (f"{2e6 / 6e4 * (29.1 / 4) ** 3:.3f} h", 1 / 64)
        book.type({at("B"): -1.0})
        assert book[at("C")] is CellError.NUM


def test_a_word_is_fixed_and_no_iferror_hides_its_change(copied, opened):
    path, report = copied(
        row_of(40, "k5", '=BRG_FIT(A1,B1,"max")', '=IFERROR(BRG_FIT(A1,B1,"max"),0)', "=BRG_NOTICE()")
    )
    assert report.calls[0].fixed == ("tolerance",)
    with opened(path) as book:
        # ISO 286 and ISO 492: k5 is +15 µm over 50 mm, and the bore −15 µm.
        for size, results in ((50.0, [25, 25]), (50.001, [30, 30]), (4_999.0, [NA, 0])):
            book.type({at("A"): size})
            assert [book[at("C")], book[at("D")], book[NOTICE]] == [*results, ""]
        book.type({at("A"): 40.0, at("B"): "K5"})
        assert [book[at("C")], book[at("D")]] == [NA, NA]
        assert 'tolerance (S!B1) must stay "k5"' in book[at("E")]


def test_text_with_a_unit_and_blanks(copied, opened):
    path, _ = copied(row_of("3.2 kN", None, None, '=BRG_PR(A1,B1,"6208",C1)', '=BRG_L10(2,"1 kN")'))
    with opened(path) as book:
        for inputs, expected in (
            ({}, 3_200),
            ({at("A"): 1_000.0, at("B"): 900.0}, pytest.approx(brg.pr(1_000, 900, "6208"))),
            ({at("A"): "4 kN"}, NA),
            ({at("A"): None}, CellError.VALUE),
            ({at("A"): 1_000.0, at("C"): 18_000.0}, NA),
        ):
            book.type(inputs)
            assert book[at("D")] == expected
            assert bool(book[NOTICE]) == (expected is NA)


def test_an_iteration_is_fixed_in_its_numbers_too(copied, opened):
    path, report = copied(row_of(3_000, '=BRG_RADIAL_STIFFNESS(A1,6208,"stiffness")'))
    assert "BRG_RADIAL_STIFFNESS in S!B1, as it is found by iteration" in list(report.lines())[-1]
    with opened(path) as book:
        for load, expected in (
            (3_000.0, pytest.approx(brg.radial_stiffness(3_000, 6208, "stiffness"))),
            (3_000.01, NA),
        ):
            book.type({at("A"): load})
            assert book[at("B")] == expected


def test_built_in_data_is_live_for_plain_numbers(copied, opened):
    path, _ = copied(row_of("6208-2RS", '=BRG_DATA(A1,"C")', '=BRG_DATA(A1,"f0")'))
    with opened(path) as book:
        for name in ("6208-2RS", 6310.0, "nu 210", "22212", "HK2016"):
            book.type({at("A"): name})
            assert book[at("B")] == brg.data(name, "C")
        assert book[at("C")] is NA
        for name in ("6310 DB", "62*", "nonsense", None):
            book.type({at("A"): name})
            assert (book[at("B")], "designation" in book[NOTICE]) == (NA, True)


def test_of_a_catalogue_only_the_figures_used_are_copied(copied):
    store.install(Catalog("mine", [Row("6208", {"C": 31_234.0, "Cu": 777.0}), Row("6209", {"C": 37_777.0})]))
    path, _ = copied(row_of(6208, 3_000, '=BRG_CHECK(A1,B1,0,650,"L10h","mine")', '=BRG_DATA(A1,"C","mine")'))
    with zipfile.ZipFile(path) as archive:
        everything = b"".join(map(archive.read, archive.namelist()))
    assert [each in everything for each in (b"31234", b"37777", b">777<")] == [True, False, False]


def test_the_figures_in_the_formulas_are_listed_and_an_estimate_is_called_one(copied):
    path, _ = copied(row_of(4_200, '=BRG_CHECK(6310,A1,900,650,"L10h")', '=BRG_FIT(50,"k5","max")'))
    steps = {row[0]: row[1:5] for row in openpyxl.load_workbook(path, data_only=True)["BRG steps"].values}
    assert steps["C"][:2] == (brg.data(6310, "C"), "N")
    assert "generic estimate" in steps["C"][3]
    assert steps["Upper deviation of k5"][:2] == (13, "µm")


def test_tables_names_spills_and_reduced_ranges(copied, opened):
    def fill(book, sheet):
        columns = [{"header": "P"}, {"header": "Life", "formula": "=BRG_L10(rating,Loads[[#This Row],[P]])"}]
        sheet.add_table("A1:B4", {"name": "Loads", "columns": columns, "data": [[1], [2], [4]]})
        sheet.write("D1", 8)
        book.define_name("rating", "=S!$D$1")
        book.define_name("first_life", "=BRG_L10(S!$D$1,S!$A$2)")
        sheet.write_dynamic_array_formula("E1:E3", "=BRG_L10(rating,Loads[P])")
        sheet.write_array_formula("F1:F3", "{=2*BRG_L10(rating,A2:A4*2)}")
        sheet.write_row("G1", ["=BRG_MEAN_SPEED(Loads[P],Loads[P])", "=first_life"])

    path, report = copied(fill)
    assert [each for each in report.calls if each.why_fixed] == []
    with opened(path) as book:
        book.type({at("D"): 12.0, at("A", 4): 3.0})
        for column, top, lives in (
            ("B", 2, [1728, 216, 64]),
            ("E", 1, [1728, 216, 64]),
            ("F", 1, [432, 54, 16]),
        ):
            assert [book[at(column, top + row)] for row in range(3)] == pytest.approx(lives)
        assert [book[at("G")], book[at("H")]] == pytest.approx([14 / 6, 1728])


def test_a_row_inserted_into_a_range_trips_the_guard(copied, bare_calc):
    path, _ = copied(
        lambda _, sheet: (sheet.write_column("A1", [100, 300]), sheet.write("B1", "=BRG_MEAN_SPEED(A1:A2,1)"))
    )
    with bare_calc.open(path) as book:
        book.insert_row("S!A2")
        book["S!A2"] = 900
        book.calculate_all()
        assert book["S!B1"] is NA


def test_arguments_that_depend_on_their_cell(copied, opened):
    def fill(_, sheet):
        sheet.write_row("A1", [2, "=BRG_L10(A1,ROW())", '=BRG_L10(INDIRECT("A1"),1)'])

    path, report = copied(fill)
    assert all(each.why_fixed for each in report.calls)
    with opened(path) as book:
        for value, expected in ((2.0, 8), (3.0, NA)):
            book.type({at("A"): value})
            assert [book[at("B")], book[at("C")]] == [expected] * 2


def rewritten(path, changes):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for name, change in changes.items():
        parts[name] = parts[name].replace(*change) if name in parts else change
    with zipfile.ZipFile(path, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)


def test_the_link_to_the_add_in_goes_and_others_stay_as_excel_saves_them(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "book.xlsx"
    for row in ([2, "=SHARED"], [3, "=SHARING"], ["=[2]Loads!A1", '="[2]"']):
        book.active.append(row)
    book.save(path)
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    listed = "".join(f'<externalReference xmlns:r="{kind}" r:id="x{n}"/>' for n in (1, 2))
    links = "".join(
        f'<Relationship Id="x{n}" Type="{kind}/externalLink" Target="externalLinks/e{n}.xml"/>'
        for n in (1, 2)
    )
    changes = {
        "xl/workbook.xml": ("</sheets>", f"</sheets><externalReferences>{listed}</externalReferences>"),
        "xl/_rels/workbook.xml.rels": ("</Relationships>", f"{links}</Relationships>"),
        "xl/worksheets/sheet1.xml": ("<f>SHARED", '<f t="shared" ref="B1:B2" si="0">[1]!BRG_L10(A1,$A$1)'),
    }
    for n, target in enumerate((r"file:///C:\Users\me\XLSTART\bearing_xl.xlam", "loads.xlsx"), 1):
        changes |= {
            f"xl/externalLinks/e{n}.xml": "<externalLink/>",
            f"xl/externalLinks/_rels/e{n}.xml.rels": f'<R Target="{target}"/>',
        }
    rewritten(path, changes)
    rewritten(path, {"xl/worksheets/sheet1.xml": ("<f>SHARING</f>", '<f t="shared" si="0"/>')})
    portable_copy(path, tmp_path / "copy.xlsx")
    assert_is_plain(tmp_path / "copy.xlsx")
    with zipfile.ZipFile(tmp_path / "copy.xlsx") as archive:
        sheet, main_part = (
            archive.read(f"xl/{name}.xml").decode() for name in ("worksheets/sheet1", "workbook")
        )
        assert ("[1]Loads!A1" in sheet, '"[2]"' in sheet, re.findall('r:id="(x.)"', main_part)) == (
            True,
            True,
            ["x2"],
        )
    assert recalculate(tmp_path / "copy.xlsx").values["Sheet"][2, 2] == 27 / 8


def test_all_else_is_as_it_was_and_the_steps_have_names_units_and_sources(project, tmp_path, capsys):
    source = project / "tests" / "project" / "released" / "38aa925" / "bearing_life.xlsx"
    assert main(["portable", str(source), "-o", str(tmp_path / "copy.xlsx")]) == 0
    assert "Fixed behind a guard: " in capsys.readouterr().out
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(tmp_path / "copy.xlsx") as new:
        changed = {name for name in old.namelist() if old.read(name) != new.read(name)}
    assert all(
        re.search(r"worksheets/sheet|workbook\.xml|styles\.xml|Content_Types", name) for name in changed
    )
    steps = openpyxl.load_workbook(tmp_path / "copy.xlsx")["BRG steps"]
    assert steps.sheet_state == "visible"
    assert any(
        row[0] == "L10" and row[2] == "million revolutions" and "ISO 281" in row[4] for row in steps.values
    )


def test_what_cannot_be_copied_is_refused_and_nothing_is_written(tmp_path, copied):
    def with_a_rule(_, sheet):
        sheet.conditional_format("A1", {"type": "formula", "criteria": "=BRG_L10(A1,1)>1"})

    for fill, said in (
        (with_a_rule, "conditional format"),
        (row_of("=BRG_L11(1)"), "S!A1: there is no function"),
    ):
        with pytest.raises(BearingError, match=said):
            copied(fill)
    assert not (tmp_path / "copy.xlsx").exists()
    with pytest.raises(BearingError, match="never changed"):
        portable_copy(tmp_path / "book.xlsx", tmp_path / "book.xlsx", overwrite=True)


def test_a_guard_is_named_by_what_it_tests_or_serves(copied):
    fits = '=BRG_FIT(A1,"k5","max")', '=BRG_FIT(A1,BRG_SHAFT_CLASS(A1,BRG_LOAD_CLASS(29100,B1)),"max")'
    path, _ = copied(row_of(40, 3200, *fits))
    names = [cell.value for cell in openpyxl.load_workbook(path)["BRG guards"]["A"] if cell.value]
    assert "size (S!A1) must be a plain number" in names
    assert any(re.match("Condition for: ", name) for name in names)


def test_a_tables_own_total_keeps_a_formula(copied):
    def fill(_book, sheet):
        total = {"header": "life", "total_function": "=BRG_SYSTEM_LIFE(Lives[life])"}
        options = {"name": "Lives", "columns": [total], "data": [[1_000], [2_000]], "total_row": True}
        sheet.add_table("A1:A4", options)

    path, _ = copied(fill)
    sheet = openpyxl.load_workbook(path)["S"]
    [column] = sheet.tables["Lives"].tableColumns
    assert column.totalsRowFunction == "custom"
    assert f"={column.totalsRowFormula.attr_text}" == sheet["A4"].value
