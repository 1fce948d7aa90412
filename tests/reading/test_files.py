import datetime
import zipfile

import openpyxl
import pytest
import xlsxwriter

from bearing_xl.declare.errors import BearingError
from bearing_xl.lists.columns import wanted_columns
from bearing_xl.reading import ReadOptions, open_table, open_tables

WANTED = wanted_columns()
HEADER = ["Tag", "Designation", "Fr [kN]", "Fa", "n"]
ROW = ["P-1", 6208, 3.2, 0, 650]


def read(path, **options):
    return open_table(path, WANTED, ReadOptions(**options)).read()


@pytest.fixture
def text_file(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "list.csv").write_bytes(text.encode(encoding))
        return tmp_path / "list.csv"

    return write


@pytest.fixture
def workbook(tmp_path):
    def write(name="list.xlsx", change=lambda _: None, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        change(book)
        book.save(tmp_path / name)
        return tmp_path / name

    return write


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_separators(text_file, encoding, separator):
    lines = [
        "Halle 2, Süd; geprüft",
        separator.join(HEADER),
        separator.join(["Lüfter", "6208", '"3,2"', "", "650"]),
    ]
    block = read(text_file("\r\n".join(lines), encoding))
    assert (block.cells[0][0], block.values["Fr"][0], block.values["n"][0]) == ("Lüfter", 3200, 650)


def test_another_code_page_is_found_or_stated(text_file):
    tag = "Насос охлаждающей воды, сторона привода"
    path = text_file(f"Tag;Designation;Fr;n\n{tag};6208;1;1\n", "cp1251")
    assert read(path).cells[0][0] == read(path, encoding="cp1251").cells[0][0] == tag
    with pytest.raises(BearingError, match="not utf-8 text"):
        read(path, encoding="utf-8")


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\ntype;Fr;n\nball;3200;650\n",
        "type,Fr,n\rball,3200,650\r\x1a",
        "type,Fr,n\nball,3200,650,\n,,,\n",
        '"type", "Fr", "n"\n"ball", "3,200.0", "650"',
        "type,Fr [kN],n\nball,3.200,650",
    ],
)
def test_dialects(text_file, text):
    block = read(text_file(text))
    assert (block.values["Fr"].tolist(), block.values["n"].tolist(), block.row_problems()) == (
        [3200],
        [650],
        {},
    )


def test_a_point_in_a_file_of_semicolons_is_not_guessed(text_file):
    assert "could mean 1450 or 1.45" in read(text_file("type;Fr;n\nball;800;1.450")).row_problems()[0]


@pytest.mark.parametrize("last", ["5", ""])
def test_an_unquoted_comma_does_not_shift_a_row_unseen(text_file, last):
    block = read(text_file(f"type,Fr,n,Fa\nball,3,650,\nball,3,2,650,{last}\n"))
    assert list(block.row_problems()) == [1]
    assert "row 3 has 5 cells and the header 4" in block.row_problems()[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("\x89PNG\0\0\1\2", "neither text nor a workbook"),
        ("<html><table>", "web page"),
        ("PK\3\4 and no more", "damaged"),
        ("\xd0\xcf\x11\xe0 and no more", "damaged"),
        ('type,Fr,n\nball,1,1\n"ball,1,1\nball,1,1\n', "line 3: a quotation mark"),
        pytest.param("x" * 1_100_000, "a line of over", id="long line"),
    ],
)
def test_files_that_cannot_be_read(text_file, text, message):
    with pytest.raises(BearingError, match=message):
        read(text_file(text, "latin-1"))


@pytest.mark.parametrize("name", ["list.xlsx", "list.xlsm", "misnamed.csv"])
def test_the_list_is_found_behind_a_cover_sheet(workbook, name):
    path = workbook(name, Cover=[["Bearing", "register"]], Empty=[], List=[[], ["Hall 2"], HEADER, [], ROW])
    table = open_table(path, WANTED)
    assert table.describe()[0] == f'{name}, sheet "List": header in row 3'
    assert table.read().values["Fr"].tolist() == [3200]


def test_two_lists_need_a_choice(workbook):
    path = workbook(East=[HEADER, ROW], West=[HEADER, ROW, ROW])
    with pytest.raises(BearingError, match=r'"East" and "West".*--sheet'):
        read(path)
    with pytest.raises(BearingError, match='no sheet "North"; it has "East" and "West"'):
        read(path, sheet="North")
    assert len(read(path, sheet="west")) == 2
    assert [len(table.read()) for table in open_tables(path, WANTED)] == [1, 2]


def test_a_hidden_sheet_yields_to_a_visible_one(workbook):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    assert len(read(workbook(change=hide, New=[HEADER, ROW], Old=[HEADER, ROW, ROW]))) == 1


def test_a_formula_with_no_stored_value_is_not_a_blank(workbook):
    block = read(workbook(List=[HEADER, ROW, ["P-2", 6208, 3.2, "=C3*500", 650]]))
    assert list(block.row_problems()) == [1]
    assert "Fa (cell D3) is a formula with no stored value; open" in block.row_problems()[1]


def test_a_stray_far_cell_is_refused_before_it_takes_all_memory(workbook):
    path = workbook(change=lambda book: book["List"].cell(1_000_000, 16_000, "x"), List=[HEADER, ROW])
    with pytest.raises(BearingError, match="delete stray cells"):
        read(path)


def test_a_zip_file_of_another_kind_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "letter.docx", "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    with pytest.raises(BearingError, match="not a kind of workbook"):
        read(tmp_path / "letter.docx")


@pytest.fixture
def awkward(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "awkward.xlsx") as book:
        book.add_worksheet("Cover").write("A1", "Bearings of hall 2")
        sheet = book.add_worksheet("List")
        sheet.write_row("B3", HEADER)
        for row in range(3, 10):
            sheet.write_row(row, 1, ROW)
        sheet.write_datetime("B4", datetime.datetime(2024, 2, 3, 8), book.add_format({"num_format": 22}))
        sheet.write_formula("E4", "=D4*500", None, 1600)
        sheet.write_formula("E5", "=1/0", None, "#DIV/0!")
        sheet.write_number("E6", 1.125, book.add_format({"num_format": '0.0 "kN"'}))
        sheet.write_number("E7", 1800, book.add_format({"num_format": '0.0,"kN"'}))
        sheet.write_string("C8", "22212E1")
        sheet.merge_range("E9:E10", "", book.add_format())
        sheet.write_number("E9", 700)
    return tmp_path / "awkward.xlsx"


def assert_awkward_is_read(path):
    block = read(path)
    assert block.row_problems() == {1: "Fa (cell E5) holds the error #DIV/0!"}
    assert block.values["Fa"][[0, 2, 3, 4, 5, 6]].tolist() == [1600, 1125, 1800, 0, 700, 700]
    assert block.values["designation"][3:5].tolist() == ["6208", "22212E1"]
    assert block.cells[1][0] == datetime.datetime(2024, 2, 3, 8)


def test_errors_formats_and_merged_cells(awkward):
    assert_awkward_is_read(awkward)


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm", ".xls", ".ods"])
def test_the_same_as_calc_saves_it(calc, awkward, suffix):
    saved = awkward.with_name(f"saved{suffix}")
    with calc.open(awkward) as book:
        book.calculate_all()
        book.save(saved)
    assert_awkward_is_read(saved)


def test_a_stray_byte_does_not_spoil_utf8(tmp_path):
    text = "Tag,type,Fr,n,Temp [°C]\nLüfter Süd,ball,1,1,70\n".encode() + "Gebläse,ball,1,1,70".encode(
        "cp1252"
    )
    (tmp_path / "list.csv").write_bytes(text)
    block = read(tmp_path / "list.csv")
    assert (block.cells[0], block.values["temperature"][0]) == (("Lüfter Süd", "Gebläse"), 70)


@pytest.mark.parametrize(
    "text", ['type,C,Fr,n\nball,"29,100","3,200",650', "type;C;Fr;n\nball;29.100;3.200;650"]
)
def test_a_rating_in_newtons_shows_how_thousands_are_grouped(text_file, text):
    assert read(text_file(text)).values["Fr"][0] == 3200
    assert "could mean" in read(text_file(text.replace("C", "C [kN]"))).row_problems()[0]


def test_the_zero_that_a_script_stores_for_a_formula_is_no_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["P-2", 6208, 3.2, "=C2*500", 650])
    assert "no stored value" in read(tmp_path / "list.xlsx").row_problems()[0]


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman", "gbk", "cp949", "cp932"])
def test_a_degree_sign_shows_the_code_page(text_file, encoding):
    assert read(text_file("type,Fr,n,Temp [°C]\nball,1,1,70", encoding)).values["temperature"][0] == 70
