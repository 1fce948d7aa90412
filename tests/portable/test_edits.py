"""A copy survives a spreadsheet's ordinary edits: the original's number, or #N/A with the notice."""

import random
import stat

import openpyxl
import pytest
import xlsxwriter

import bearing_xl as brg
from bearing_xl import BearingError, portable_copy
from bearing_xl.cells import CellError
from bearing_xl.cli.main import main
from bearing_xl.portable.comparing import is_alike
from bearing_xl.workbook import recalculate

NA, NOTICE = CellError.NA, "BRG steps!B2"
BEARINGS = ("6310", "6208", "NU 310", "22212", "6310", "30210", "6212-2RS")
RESULTS = "FGHI"


def written(path, fill):
    with xlsxwriter.Workbook(path) as book:
        fill(book.add_worksheet("S"))
    recalculate(path, path, overwrite=True)
    portable_copy(path, copy := path.with_name("copy.xlsx"))
    return path, copy


def fill_list(sheet):
    sheet.write_row("A1", ["Bearing", "Fr [kN]", "Fa", "n", "Required", "L10h", "Status", "P", "Pair"])
    for row, name in enumerate(BEARINGS, 2):
        check = f'BRG_CHECK(A{row},B{row}*1000,C{row},D{row},"{{}}",,E{row})'
        calls = [check.format("L10h"), f'IFERROR({check.format("status")},"error")']
        calls += [f'BRG_L10(BRG_DATA(A{row},"C"),1000*B{row})', f"BRG_MEAN_SPEED(D{row}:E{row},1)"]
        duty = [name, 2 + 1.7 * row, 300 * (name[0] != "N"), 1_900 - 130 * row, 20_000]
        sheet.write_row(row - 1, 0, [*duty, *(f"={call}" for call in calls)])
    sheet.write("K1", "=BRG_MEAN_SPEED(D2:D8,E2:E8)")


@pytest.fixture(scope="module")
def a_list(tmp_path_factory):
    return written(tmp_path_factory.mktemp("edits") / "list.xlsx", fill_list)


def an_edit(chance):
    one, other = chance.sample(range(2, 11), 2)
    column = chance.choice("BCD")
    return chance.choice(
        [
            ("sort", f"S!A2:{chance.choice('EII')}10", chance.randrange(4), chance.random() < 0.5),
            ("filter", "S!A1:I10", 1, 8.0),
            ("paste", f"S!A{one}:I{one}", f"A{other}", False),
            ("paste", f"S!F{one}:I{one}", f"F{other}", False),
            ("paste", f"S!{column}{one}", f"{chance.choice([column, 'M'])}{other}", True),
            ("insert_row", f"S!A{one}"),
            ("delete_row", f"S!A{one}"),
            ("set", f"S!{column}{one}", chance.choice([0.0, 4.0, 30.0, 950.0])),
            ("set", f"S!A{one}", chance.choice([*BEARINGS, "6311"])),
        ]
    )


def after(book, edits):
    for edit in edits:
        book.edit(*edit)
    book.calculate_all()
    return [cell for row in book.rows("S!F1:K14") for cell in row]


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_give_the_originals_result_or_none(a_list, calc, bare_calc, seed):
    chance = random.Random(seed)
    with calc.open(a_list[0]) as original, bare_calc.open(a_list[1]) as copy:
        for _ in range(5):
            edit = an_edit(chance)
            pairs = list(zip(after(original, [edit]), after(copy, [edit]), strict=True))
            differing = [(ours, copied) for ours, copied in pairs if not is_alike(ours, copied)]
            assert [pair for pair in differing if pair[1] is not NA] == [], edit
            assert not differing or "portable copy" in copy[NOTICE], edit


@pytest.mark.parametrize(
    "edits",
    [
        [("sort", "S!A2:I8", 0, True)],
        [("sort", "S!A2:E8", 1, False)],
        [("insert_row", "S!A4"), ("paste", "S!A3:I3", "A4", False), ("set", "S!A4", "22212")],
        [("paste", "S!A8:I8", "A9", False), ("set", "S!A9", "NU 310"), ("set", "S!C9", 0.0)],
        [("delete_row", "S!A2"), ("insert_row", "S!A1")],
    ],
    ids=["sorted", "inputs sorted", "row inserted", "row added", "row deleted"],
)
def test_a_list_of_known_bearings_simply_works(a_list, calc, bare_calc, edits):
    with calc.open(a_list[0]) as original, bare_calc.open(a_list[1]) as copy:
        after(original, edits), after(copy, edits)
        for ours, copied in zip(original.rows("S!F2:H10"), copy.rows("S!F2:H10"), strict=True):
            assert list(copied) == pytest.approx(list(ours))


def test_a_sorted_register_keeps_each_bearings_own_life(tmp_path, bare_calc):
    rows = "".join(f"{tag},6310,{Fr},1480,20000\n" for tag, Fr in (("F-3", 3e3), ("F-1", 2e4), ("F-2", 4e3)))
    (tmp_path / "fans.csv").write_text(f"Tag,Bearing,Fr,Speed,Required life\n{rows}")
    main(["bulk", str(tmp_path / "fans.csv"), "--formulas", "-o", str(tmp_path / "fans.xlsx")])
    portable_copy(tmp_path / "fans.xlsx", tmp_path / "copy.xlsx")
    with bare_calc.open(tmp_path / "copy.xlsx") as book:
        book.edit("sort", "Results!A2:L4", 0, True)
        book.calculate_all()
        found = dict(zip(*book.rows("Results!A1:L2"), strict=True))
    life = 1e6 / 60 / 1_480 * (brg.data(6310, "C") / 20_000) ** 3
    assert (found["Tag"], found["L10h_h"], found["status"]) == ("F-1", pytest.approx(life), "fail")


def fill_columns(sheet):
    sheet.write_column("H1", [1_000, 3_000])
    sheet.write_column("I1", [500, 500])
    sheet.write_column("J1", [1, 1])
    sheet.write("A1", "=BRG_MEAN_LOAD(H:H,I:I,J:J)")


def test_a_value_added_to_a_whole_column_gives_no_old_mean(tmp_path, bare_calc):
    _, copy = written(tmp_path / "book.xlsx", fill_columns)
    with bare_calc.open(copy) as book:
        book["S!H2"] = 2_000.0
        assert book["S!A1"] == pytest.approx(((1_000**3 + 2_000**3) / 2) ** (1 / 3))
        for column in "HIJ":
            book[f"S!{column}3"] = 700.0
        assert (book["S!A1"], "must keep its size" in book[NOTICE]) == (NA, True)


def test_whole_columns_are_read_as_far_as_they_are_used(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.add_worksheet("S").write("A1", '=BRG_DATA(6208,"C",Cat!A:H)')
        catalogue = book.add_worksheet("Cat")
        catalogue.write_row("A1", ["designation", "C [kN]"])
        catalogue.write_row("A2", ["6208", 31])
    assert recalculate(tmp_path / "book.xlsx").values["S"][1, 1] == 31_000


def test_too_large_a_call_is_refused_for_its_size(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx", {"use_future_functions": True}) as book:
        book.add_worksheet("S").write_dynamic_array_formula("A1", "=BRG_L10(SEQUENCE(2000),SEQUENCE(1,2000))")
    with pytest.raises(BearingError, match=r"S!A1: BRG_L10 works on 4,000,000 cells.* up to 20,000"):
        portable_copy(tmp_path / "book.xlsx", tmp_path / "copy.xlsx")


def test_a_read_only_file_is_not_replaced(a_list, tmp_path):
    (target := tmp_path / "signed.xlsx").write_text("mine")
    target.chmod(stat.S_IREAD)
    for write in (portable_copy, recalculate):
        with pytest.raises(BearingError, match="read-only"):
            write(a_list[0], target, overwrite=True)
    assert target.read_text() == "mine"


def test_a_healthy_copy_shows_no_error_and_stores_what_a_sheet_calculates(a_list):
    stored = openpyxl.load_workbook(a_list[1], data_only=True)
    assert not [cell for sheet in stored for row in sheet for cell in row if cell.data_type == "e"]
    report = recalculate(a_list[1])
    assert report.errors == []
    assert [cell for cell in report.changed if not is_alike(cell.stored, cell.fresh)] == []
