"""Workbooks as Excel saves them. With C = 2P, BRG_L10 is 2³ = 8."""

import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.workbook import recalculate
from bearing_xl.workbook.xlsx import package
from tests.workbook.books import (
    FIRST_SHEET,
    STALE,
    parts,
    reasons,
    replace_in,
    rewrite,
    stored,
    with_rows,
    write_book,
)

WORKBOOK = "xl/workbook.xml"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"


def fresh(path):
    """Recalculate in place; a second run must then find nothing to change."""
    report = recalculate(path, path, overwrite=True)
    assert recalculate(path).changed == []
    return stored(path), report


def test_sheets_in_any_order_and_of_any_name(path):
    cells = {
        "A1": "='It''s A1'!A1+1",
        "It's A1!A1": "=BRG_L10(Z!A1,1)",
        "Z!A1": 2,
        "A2": "=SUM('It''s A1:Z'!A1)",
    }
    assert fresh(write_book(path, cells))[0] == {"A1": 9, "A2": 10}


def test_a_long_chain_against_the_reading_order(path):
    cells = {f"A{row}": f"=A{row + 1}+1" for row in range(1, 3000)}
    assert recalculate(write_book(path, cells)).values["S"][1, 1] == 2999


def test_running_totals_see_each_new_value(path):
    cells = {f"A{row}": f"=SUM($A$1:A{row - 1})" for row in range(2, 30)} | {"A1": 1}
    assert fresh(write_book(path, cells))[0]["A29"] == 2**27


@pytest.mark.parametrize(
    "prefix",
    ["[1]!", "'C:\\Users\\Zoë O''Neil\\XLSTART\\bearing_xl.xlam'!", "bearing_xl.xlam!", "_xll.", "_xludf."],
)
def test_links_to_someones_add_in(path, prefix):
    assert fresh(write_book(path, {"A1": f"=1+{prefix}brg_l10(2,1)"}))[0] == {"A1": 9}


def test_skipped_and_blank_arguments_are_not_zero(path):
    cells = {"A1": "=BRG_L10(2,1,)", "A2": "=BRG_L10(2,1,Z9)", "A3": "=BRG_L10(Z9,1)", "A4": "=BRG_L10(,1)"}
    assert fresh(write_book(path, cells))[0] == {"A1": 8, "A2": 8, "A3": "#VALUE!", "A4": "#VALUE!"}


def test_defined_names(path):
    def names(book):
        for name, meaning in {
            "Rating": "=S!$A$1", "Load_": "=1", "T!Load_": "=2", "Life": "=BRG_L10(Rating,Load_)",
            "Left_": "=S!XFD1", "Loop": "=Loop+1", "Gone": "=#REF!",
        }.items():  # fmt: skip
            book.define_name(name, meaning)

    cells = {"A1": 2, "B1": "=life", "C1": "=Left_*2", "D1": "=T!Load_", "E1": "=Loop", "F1": "=Gone"}
    values, report = fresh(
        write_book(path, cells | {"T!A1": "=BRG_L10(Rating,Load_)", "T!B1": "=Life"}, names)
    )
    assert values == {"A1": 2, "B1": 8, "C1": 16, "D1": 2, "E1": STALE, "F1": "#REF!"}
    assert stored(path, "T") == {"A1": 1, "B1": 8}
    assert reasons(report.kept) == {"E1": "the name loop is defined by itself"}


def test_tables_and_structured_references(path):
    def table(book):
        columns = [
            {"header": "C [N]"},
            {"header": "P"},
            {
                "header": "L10",
                "formula": "=BRG_L10(Tb[[#This Row],[C '[N']]],Tb[[#This Row],[P]])",
                "total_function": "sum",
            },
        ]
        options = {"name": "Tb", "columns": columns, "data": [[2, 1], [3, 1], [4, 1]], "total_row": True}
        book.worksheets()[0].add_table("A1:C5", options)
        book.worksheets()[0].set_row(3, options={"hidden": True})

    expected = {
        "=SUM(Tb[L10])": 99,
        "=SUM(Tb[[C '[N']]:[P]])": 12,
        "=Tb[l10]": 27,
        "=ROWS(Tb[#All])": 5,
        "=ROWS(Tb)": 3,
        "=Tb[[#Totals],[L10]]": 35,
        "=Tb[[#Headers],[P]]": "P",
        "=ROWS(Tb[[#Headers],[#Data],[P]])": 4,
        "=Tb[[#This Row],[P]]": "#VALUE!",
        "=COLUMNS(Tb[])": 3,
        "=SUBTOTAL(109,C2:C5)": 35,
        "=SUBTOTAL(9,Tb[L10])": STALE,
        "=SUM(Tb[Q])": STALE,
    }
    values, _ = fresh(write_book(path, {f"E{row}": text for row, text in enumerate(expected, 1)}, table))
    assert [values[f"C{row}"] for row in range(2, 6)] == [8, 27, 64, 35]
    assert {text: values[f"E{row}"] for row, text in enumerate(expected, 1)} == expected


def test_shared_formulas_move_their_relative_references(path):
    first = '<f t="shared" ref="B1:C2" si="0">BRG_L10($A1,A$1/A$1)+A1&amp;"A1"</f><v>0</v>'
    share = '<f t="shared" si="0"/>'
    rows = (
        f'<row r="1"><c r="A1"><v>2</v></c><c r="B1">{first}</c></row>'
        f'<row><c><v>3</v></c><c>{share}<v>0</v></c><c r="D2"><f t="shared" si="7"/><v>5</v></c></row>'
    )
    report = recalculate(with_rows(path, rows), path, overwrite=True)
    assert [cell.fresh for cell in report.changed] == ["10A1", "30A1"]
    assert list(reasons(report.kept)) == ["D2"]
    assert share.encode() in parts(path)[FIRST_SHEET]


def test_plain_formulas_intersect_and_array_formulas_do_not(path):
    cells = {
        "A1": 1,
        "A2": 2,
        "A3": 3,
        "B2": "=A1:A3*10",
        "B5": "=A1:A3",
        "C3": "=SQRT(A:A*3)",
        "D1": "{=SUM(A1:A3*2)}",
    }
    cells |= {"D2": "=SUM(A1:A3*2)", "D3": "=SUMPRODUCT(A1:A3*2)", "D4": "=SUMPRODUCT(IF(A1:A3>1,1,0))"}
    cells |= {"E2": "=BRG_L10(A1:A3,1)", "E3": "#=_xlfn.SINGLE(A1:A3)", "F1:G4": "{=A1:A3}"}
    values, report = fresh(write_book(path, cells))
    expected = {
        "B2": 20,
        "B5": "#VALUE!",
        "C3": 3,
        "D1": 12,
        "D3": 12,
        "E2": 1,
        "E3": 3,
        "G3": 3,
        "G4": "#N/A",
    }
    assert {address: values[address] for address in expected} == expected
    assert list(reasons(report.kept)) == ["D2", "D4"]


@pytest.mark.parametrize("size", [1, 2, 3, 6])
def test_a_spill_shrinks_and_grows(path, size):
    cells = {"A1": "=SUM(C:C)", "A2": "=SUM(_xlfn.ANCHORARRAY(C2))", "A3": "=C7", "B1": size, "A9": "end"}
    cells |= {
        "C2:C4": "#=BRG_L10(_xlfn.SEQUENCE(B1),1)",
        "E2": "#=_xlfn.ANCHORARRAY(C2)*{1,2}",
        "H5": "right",
    }
    values, _ = fresh(write_book(path, cells))
    cubes = [number**3 for number in range(1, size + 1)]
    assert [values.get(f"C{row}") for row in range(2, 9)] == cubes + [None] * (7 - size)
    assert [values[f"F{row + 2}"] for row in range(size)] == [2 * cube for cube in cubes]
    assert (values["A1"], values["A2"], values["A3"]) == (sum(cubes), sum(cubes), 216 if size == 6 else 0)
    assert openpyxl.load_workbook(path)["S"]["C2"].value.ref == ("C2" if size == 1 else f"C2:C{size + 1}")


def test_a_spill_grows_past_the_last_row_and_keeps_styles(path):
    def style(book):
        book.worksheets()[0].write_blank("A2", None, book.add_format({"bold": True}))
        book.worksheets()[0].set_row(2, 40)

    assert fresh(write_book(path, {"A1": "#={1;2;3;4}"}, style))[0] == {"A1": 1, "A2": 2, "A3": 3, "A4": 4}
    sheet = openpyxl.load_workbook(path)["S"]
    assert (sheet["A2"].font.bold, sheet.row_dimensions[3].height) == (True, pytest.approx(40, abs=0.3))
    assert b'<dimension ref="A1:A4"/>' in parts(path)[FIRST_SHEET]


def test_a_blocked_spill_overwrites_nothing(path):
    def merge(book):
        book.worksheets()[0].merge_range("G2:H2", "", book.add_format())

    cells = {
        "A1:A2": "#={1;2;3}",
        "A3": "mine",
        "B1": "=SUM(A1:A2)",
        "D1": "#={1;2}",
        "C2": "#={1,2}",
        "G1": "#={1;2}",
    }
    values, report = fresh(write_book(path, cells, merge))
    assert (values["A1"], values.get("A2"), values["A3"], values["D2"]) == ("#VALUE!", None, "mine", 2)
    assert {cell.address: cell.fresh for cell in report.errors} == dict.fromkeys(
        ["A1", "B1", "C2", "G1"], CellError.SPILL
    )
    assert "A3 is not empty" in reasons(report.errors)["A1"]


def test_a_spill_that_feeds_itself_is_kept(path):
    values, report = fresh(write_book(path, {"A1": "#=_xlfn.SEQUENCE(3+A2)", "B1": "=1+1"}))
    assert values == {"A1": STALE, "B1": 2}
    assert list(reasons(report.kept)) == ["A1"]


def test_what_depends_on_an_unknown_cell_keeps_its_value(path):
    cells = {
        "A1": "=MACRO(1)",
        "A2": "=IFERROR(A1,0)",
        "B1": "=SUM(A:A)",
        "B2": '=COUNTIF(A1:A2,">0")',
        "B3": "=1+1",
    }
    cells |= {"C1:C2": "#=A1*{1;2}", "D1": "=C2", "D2": '=INDIRECT("A"&1)', "D3": "=ROWS(A1:A2)"}
    before = stored(write_book(path, cells))
    values, report = fresh(path)
    assert values == before | {"B3": 2, "D3": 2}
    assert set(reasons(report.kept)) == {"A1", "A2", "B1", "B2", "C1", "C2", "D1", "D2"}
    assert reasons(report.kept)["D1"] == "from S!A1: the function MACRO is unknown here"


def test_circular_references_and_data_tables_are_kept(path):
    write_book(
        path, {"A1": "=B1+1", "B1": "=SUM(A1:A2)", "C1": "=IFERROR(A1,0)", "D1:D2": "{=1}", "E1": "=D2+1"}
    )
    replace_in(path, '<f t="array" ref="D1:D2">1</f>', '<f t="dataTable" ref="D1:D2" r1="A9"/>')
    report = recalculate(path)
    assert report.changed == []
    assert ["circular" in reasons(report.kept)[address] for address in ("A1", "B1", "C1")] == [True] * 3
    assert "data table" in reasons(report.kept)["E1"]


def test_errors_name_their_cause_and_where_it_arose(path):
    _, report = fresh(
        write_book(path, {"A1": "=BRG_L10(2,-1)", "A2": "=MAX(A1:B1)*2", "A3": "=BRG_L10(A2,1)"})
    )
    found = reasons(report.errors)
    assert "P is -1" in found["A1"]
    assert found["A2"] == found["A3"] == f"from S!A1: {found['A1']}"


def test_only_cached_values_change_and_always_alike(tmp_path):
    def decorate(book):
        sheet = book.worksheets()[0]
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=S!$A$1:$A$2"})
        sheet.insert_chart("D2", chart)
        sheet.data_validation("A1", {"validate": "decimal", "criteria": ">", "value": 0})
        sheet.write_formula("A2", "=BRG_L10(A1,1)", book.add_format({"bold": True}), STALE)
        book.add_chartsheet().set_chart(other := book.add_chart({"type": "bar"}))
        other.add_series({"values": "=S!$A$1:$A$2"})

    source = write_book(tmp_path / "macros.xlsm", {"A1": 2}, decorate)
    rewrite(source, "xl/vbaProject.bin", lambda _: bytes(range(256)))
    before = parts(source)
    for name in ("one.xlsm", "two.xlsm"):
        recalculate(source, tmp_path / name)
    assert parts(tmp_path / "one.xlsm") == before | {
        FIRST_SHEET: before[FIRST_SHEET].replace(b">-999<", b">8<"),
        "xl/workbook.xml": before["xl/workbook.xml"].replace(b'124519" fullCalcOnLoad="1', b"191029"),
    }
    assert (tmp_path / "one.xlsm").read_bytes() == (tmp_path / "two.xlsm").read_bytes()
    assert parts(source) == before


@given(st.text(st.sampled_from([*"a <>&\"'=\n\r\t\x01µ😀", "_", "x"]), max_size=8) | st.just("_x0041_"))
def test_text_survives_being_cached(tmp_path_factory, text):
    path = tmp_path_factory.mktemp("text") / "book.xlsx"
    write_book(path, {"B1": '=A1&""'}, lambda book: book.worksheets()[0].write_string("A1", text))
    recalculate(path, path, overwrite=True)
    report = recalculate(path)
    assert (report.changed, report.values["S"][1, 2]) == ([], text)


@pytest.mark.parametrize(
    "respell",
    [
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b'xmlns="', b'xmlns:x="'),
        lambda xml: xml.replace(b"><", b">\n  <").replace(b'"', b"'"),
        lambda xml: xml.decode().replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda xml: xml.replace(b"<v>-999</v>", b""),
    ],
    ids=["prefixed", "indented", "utf-16", "no cached values"],
)
def test_xml_as_other_programs_write_it(path, respell):
    write_book(path, {"A1": 2, "B1": "=BRG_L10(A1,1)>7", "C1": "#=A1*{1;2}"})
    assert fresh(rewrite(path, FIRST_SHEET, respell))[0] == {"A1": 2, "B1": True, "C1": 2, "C2": 4}


def test_inline_text_dates_and_linked_values(path):
    rows = (
        '<row r="1"><c t="inlineStr"><is><r><t>2 </t></r><r><t>kN</t></r><rPh><t>x</t></rPh></is></c>'
        '<c t="d"><v>2020-01-01T12:00:00</v></c><c t="e" vm="1"><v>#VALUE!</v></c>'
        "<c><f>BRG_L10(A1,1000)</f></c><c><f>B1+0</f></c><c><f>ISERROR(C1)</f></c></row>"
    )
    report = recalculate(with_rows(path, rows))
    assert [cell.fresh for cell in report.changed] == [8, 43831.5]
    assert list(reasons(report.kept)) == ["F1"]


def test_the_1904_calendar_is_not_taken_for_1900(path):
    replace_in(
        write_book(path, {"A1": "=YEAR(45000)"}), "<workbookPr ", '<workbookPr date1904="1" ', WORKBOOK
    )
    assert list(reasons(recalculate(path).kept)) == ["A1"]


@pytest.mark.parametrize(
    ("part", "old", "new", "complaint"),
    [
        (FIRST_SHEET, "</sheetData>", "", "damaged"),
        (FIRST_SHEET, "<v>2</v>", "<v>two</v>", "damaged"),
        (FIRST_SHEET, '<c r="A1">', '<c r="A1" t="s">', "damaged"),
        (FIRST_SHEET, '<c r="A1">', '<c r="C1">', "out of order"),
        (FIRST_SHEET, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "document type"),
        (FIRST_SHEET, "<f>", '<f t="array" ref="B1:XFD1048576">', "more than 10,000,000"),
        (WORKBOOK, "<calcPr ", '<calcPr fullPrecision="0" ', "precision as displayed"),
        ("_rels/.rels", "xl/workbook.xml", "xl/workbook.bin", "not an .xlsx"),
    ],
)
def test_refusals_write_nothing(path, part, old, new, complaint):
    replace_in(write_book(path, {"A1": 2, "B1": "=A1"}), old, new, part)
    with pytest.raises(BearingError, match=complaint):
        recalculate(path, path.with_name("out.xlsx"))
    assert list(path.parent.iterdir()) == [path]


def test_an_interrupted_write_leaves_the_old_file(path, monkeypatch):
    def interrupt(source, destination):
        destination.write(source.read(10))
        raise KeyboardInterrupt

    before = write_book(path, {"A1": "=1+1"}).read_bytes()
    monkeypatch.setattr(package.shutil, "copyfileobj", interrupt)
    with pytest.raises(KeyboardInterrupt):
        recalculate(path, path, overwrite=True)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (before, [path])


@pytest.mark.parametrize(("formula", "is_asked"), [("=BRG_L10(2,1)", False), ("=SOME_MACRO(1)", True)])
def test_a_fresh_workbook_no_longer_asks_to_be_calculated_as_it_opens(tmp_path, formula, is_asked):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.add_worksheet().write_formula("A1", formula)
    recalculate(tmp_path / "book.xlsx", tmp_path / "fresh.xlsx")
    with zipfile.ZipFile(tmp_path / "fresh.xlsx") as archive:
        settings = archive.read("xl/workbook.xml")
    assert (b"fullCalcOnLoad" in settings, b'calcId="191029"' not in settings) == (is_asked, is_asked)
