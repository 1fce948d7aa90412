import datetime
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.declare.errors import CellError
from bearing_xl.reading import ColumnRequest, ReadOptions, open_table

WANTED = [
    ColumnRequest("name", ["name"], required=True),
    ColumnRequest("Fr", ["Fr"], "N"),
    ColumnRequest("Fa", ["Fa"], "N"),
]


def read(*cells, beside=None, header="Fr", **options):
    rows = [["name", header, "Fa"], *(["x", cell, beside] for cell in cells)]
    return open_table(rows, WANTED, ReadOptions(**options)).read()


@pytest.mark.parametrize(
    "cell",
    [
        3200,
        "３２００",
        "3200",
        " 3200,0 ",
        "3 200",
        "3'200",
        "3.200,00",
        "3,200.00",
        "3.2E+03",
        "3,2 kN",
        '="3200"',
    ],
)
def test_ways_to_write_a_number(cell):
    assert read(cell).values["Fr"][0] == 3200


def test_a_unit_in_the_cell_beats_the_header():
    assert read(3.2, "3200 N", "3.2", header="Fr [kN]").values["Fr"].tolist() == [3200] * 3


@pytest.mark.parametrize("cell", [None, "", " ", "-", "–", "n/a", math.nan])
def test_ways_to_write_nothing(cell):
    block = read(cell)
    assert math.isnan(block.values["Fr"][0])
    assert not block.row_problems()


@pytest.mark.parametrize(
    ("cell", "reason"),
    [
        ("tbd", "not a number"),
        ("nan", "not a number"),
        ("1_000", "not a known unit"),
        ("3-4", "not a known unit"),
        ("5 mm", "unit of length"),
        (True, "TRUE"),
        (CellError.REF, "holds the error #REF!"),
        ("#N/A", "holds the error #N/A"),
        (datetime.date(2024, 2, 3), "a date"),
        ("9" * 300, "too long"),
        ("1,200", "could mean 1200 or 1.2.*--decimal"),
        ("1.200 N", "could mean 1200 or 1.2"),
    ],
)
def test_an_unreadable_cell_is_named_and_spoils_only_itself(cell, reason):
    block = read(1.0, cell)
    assert block.values["Fr"][0] == 1
    assert math.isnan(block.values["Fr"][1])
    assert list(block.row_problems()) == [1]
    with pytest.raises(ValueError, match=rf"^Fr \(cell B3\) .*{reason}"):
        raise ValueError(block.row_problems()[1])


@pytest.mark.parametrize(
    ("others", "beside", "value"),
    [
        (["3,2"], None, 1.2),
        (["3.2"], None, 1200),
        ([], "0,5", 1.2),
        ([], "1,000,000", 1200),
        (["3.2"], "3,2", 1200),
    ],
)
def test_other_cells_show_the_decimal_mark(others, beside, value):
    assert read("1,200", *others, beside=beside).values["Fr"][0] == value


def test_mixed_marks_settle_nothing_but_the_user_does():
    assert list(read("1,200", "3,2", "3.2").row_problems()) == [0]
    assert read("1,200", "1.200", decimal="comma").values["Fr"].tolist() == [1.2, 1200]


def test_the_mark_may_show_in_a_later_block():
    table = open_table([["name", "Fr"], ["a", "1.200"], [], ["b", 5], ["c", "0,5"]], WANTED)
    blocks = list(table.blocks(1))
    assert [(block.rows[0], block.values["Fr"][0]) for block in blocks] == [(1, 1200), (3, 5), (4, 0.5)]


def test_designations_stay_what_was_typed():
    cells = [6208.0, 6208, "6208.0", "22212E1", '="22212E1"', " NU\xa0210 ", "\u200b608"]
    block = open_table([["name"], *([cell] for cell in cells)], WANTED).read()
    assert block.values["name"].tolist() == ["6208"] * 3 + ["22212E1"] * 2 + ["NU 210", "608"]


@given(st.lists(st.integers(1, 10**9), min_size=1, max_size=8), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_locale_gives_the_right_number_or_none(thousandths, marks):
    numbers = [each / 1000 for each in thousandths]
    texts = [f"{each:,.3f}".rstrip("0").rstrip(".").translate(str.maketrans(",.", marks)) for each in numbers]
    block = read(*texts)
    for place, number in enumerate(numbers):
        assert block.values["Fr"][place] == number or "could mean" in block.row_problems()[place]
