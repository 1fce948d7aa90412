import subprocess
import sys

import pytest

from bearing_xl.declare.errors import BearingError
from bearing_xl.lists.columns import wanted_columns
from bearing_xl.reading import ColumnRequest, ReadOptions, open_table

WANTED = wanted_columns()
SIZES = [
    ColumnRequest("designation", ["designation"], required=True),
    ColumnRequest("printed", ["catalogue designation"]),
    ColumnRequest("bore", ["bore"], "mm", cased=["d"]),
    ColumnRequest("outside", ["outside"], "mm", cased=["D"]),
    ColumnRequest("C", ["C", "Cr"], "N"),
    ColumnRequest("Y", ["Y"], ""),
    ColumnRequest("Y0", ["Y0"], ""),
]


def first_row(rows, wanted=WANTED, **options):
    block = open_table(rows, wanted, ReadOptions(**options)).read()
    assert not block.row_problems()
    return {name: values[0] for name, values in block.values.items()}


def with_column(header, cell, **options):
    return first_row([["designation", "Fr", "n", header], [6208, 1, 1, cell]], **options)


@pytest.mark.parametrize(
    ("header", "name", "value"),
    [
        ("FA", "Fa", 2),
        (" axial\xa0LOAD ", "Fa", 2),
        ("Axial load\n(kN)", "Fa", 2000),
        ("Fa_kN", "Fa", 2000),
        ("Fa in kN", "Fa", 2000),
        ("Fa/kN", "Fa", 2000),
        ("Fa, KN", "Fa", 2000),
        ("Axial load Fa [kgf]", "Fa", 19.6133),
        ("Axial load (Fa) [kN]", "Fa", 2000),
        ("Axiallast [daN]", "Fa", 20),
        ("C₀r (kN)", "C0", 2000),
        ("Required life (days)", "required life", 48),
        ("Temp °F", "temperature", -150 / 9),
        ("Oil viscosity at 40 °C (cSt)", "oil viscosity", 2),
        ("Viscosity (40 °C)", "oil viscosity", 2),
        ("Viscosity at 100 °C [mm²/s]", "nu100", 2),
        ("Reliability %", "reliability", 2),
        ("Load factor [-]", "load factor", 2),
    ],
)
def test_headers_in_ordinary_words(header, name, value):
    found = with_column(header, 2)
    assert found.keys() == {"designation", "Fr", "n", name}
    assert found[name] == pytest.approx(value)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Axial clearance [µm]", 20),
        ("Ambient temperature", 20),
        ("Thrust side", "left"),
        ("Running hours", 9),
    ],
)
def test_other_columns_are_left_alone(header, cell):
    assert with_column(header, cell).keys() == {"designation", "Fr", "n"}


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("Radial load", 'B "Fr" and D "Radial load" could each be Fr.*--column "Fr=B"'),
        ("Max axial load (kN)", 'column D .* may be Fa.*--column "Fa=D".*--column "Fa="'),
        ("Axail load", "may be Fa"),
        ("Fa1", "may be Fa"),
        ("Temperature [Â°C]", "not a known unit"),
        ("Fa (kg)", r'kg is a unit of mass.*--column "Fa \[kgf\]=D"'),
        ("Required life (years)", "give running hours"),
    ],
)
def test_a_doubtful_header_is_refused_with_the_way_out(header, message):
    with pytest.raises(BearingError, match=message):
        with_column(header, 2)


def test_the_user_settles_doubts():
    assert with_column("Radial load", 2, columns={"Fr": "D"})["Fr"] == 2
    assert with_column("Max axial load (kN)", 2, columns={"Fa": "max axial load (kN)"})["Fa"] == 2000
    assert with_column("Fa (kg)", 2, columns={"Fa [kgf]": "D"})["Fa"] == pytest.approx(19.6133)
    assert "Fa" not in with_column("Max axial load (kN)", 2, columns={"Fa": ""})


@pytest.mark.parametrize(
    ("columns", "message"),
    [({"Fz": "D"}, "not one of the columns"), ({"Fa": "Schub"}, "no column"), ({"Fa [mm]": "D"}, "length")],
)
def test_a_wrong_choice_is_refused(columns, message):
    with pytest.raises(BearingError, match=message):
        with_column("x", 2, columns=columns)


def test_the_letter_c_is_not_the_rating():
    rows = [["designation", "C", "Last", "n"], [6208, 29100, 3200, 650]]
    assert first_row(rows, columns={"Fr": "C"}) == {"designation": "6208", "C": 29100, "Fr": 3200, "n": 650}


def test_a_missing_column_is_named_with_the_headers_seen():
    with pytest.raises(BearingError, match=r'no column is headed n .*"Pace".*--column'):
        first_row([["Plant list"], ["designation", "Fr", "Pace"], [6208, 1, 1]])


def test_title_empty_rows_and_columns_and_a_row_of_units():
    rows = [
        ["Speed and radial load of each bearing"],
        [],
        [None, "Bearing", "", "Fr", "n"],
        [None, "-", "", "[kN]", "1/min"],
        [None] * 5,
        [None, 6208.0, "", 3.2, 650],
    ]
    table = open_table(rows, WANTED)
    assert first_row(rows) == {"designation": "6208", "Fr": 3200, "n": 650}
    assert table.header == ["", "Bearing", "", "Fr [kN]", "n [1/min]"]
    assert table.describe()[0] == "the range: header in row 3, units in the row under it"
    assert 'Fr: column D "Fr", in kN' in table.describe()


def test_a_first_row_of_data_is_not_a_row_of_units():
    assert first_row([["type", "Fr", "n"], ["ball", "3.2 kN", "650 rpm"]])["Fr"] == 3200


def test_header_and_unit_row_must_agree():
    with pytest.raises(BearingError, match="header says N, and the row under it kN"):
        first_row([["type", "Fr [N]", "n"], ["", "kN", "rpm"], ["ball", 3, 1]])


def test_a_plain_word_beats_a_vague_one():
    rows = [["N", "Bearing", "Designation", "Fr", "Speed"], [1, "drive end", 6208, 1, 650]]
    assert first_row(rows) == {"designation": "6208", "Fr": 1, "n": 650}


def test_catalogue_headers_are_told_apart():
    header = ["catalogue_designation", "designation", "D_mm", "d_mm", "C_mm", "Cr_kN", "Y0", "Y", "Y1"]
    assert first_row([header, ["30202 J", 30202, 35, 15, 10, 14.8, 1, 1.9, 7]], SIZES) == {
        "designation": "30202",
        "printed": "30202 J",
        "bore": 15,
        "outside": 35,
        "C": 14800,
        "Y": 1.9,
        "Y0": 1,
    }
    assert first_row([["designation", "C_mm"], [30202, 10]], SIZES) == {"designation": "30202"}


def test_a_range_is_read_without_pandas():
    script = (
        "import sys; from bearing_xl.reading import *;"
        "print(open_table([['C [kN]'], [2]], [ColumnRequest('C', ['C'], 'N')]).read().values['C'][0],"
        "{'pandas', 'python_calamine'} & set(sys.modules))"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert printed.stdout.strip() == "2000.0 set()"


def test_a_unit_in_the_title_is_neither_taken_nor_overlooked():
    table = [["type", "Fr", "n"], ["ball", 700, 1]]
    with pytest.raises(BearingError, match=r'speaks of lbf.*--column "Fr \[lbf\]=B"'):
        first_row([["All loads in lbf"], *table])
    assert first_row([["50 kN hoist"], *table])["Fr"] == 700
    chosen = open_table([["All loads in lbf"], *table], WANTED, ReadOptions(columns={"Fr [lbf]": "B"}))
    assert chosen.header == ["type", "Fr [lbf]", "n"]
