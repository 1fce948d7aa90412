"""The portable templates, with changed inputs, in programs with no add-in."""

import openpyxl
import pytest

from bearing_xl import portable_copy
from bearing_xl.cells import CellError
from bearing_xl.portable.comparing import is_alike
from bearing_xl.templates.building import build, template_names
from tests.portable.excel_rules import calculated_by_excels_rules
from tests.portable.test_workbooks import assert_is_plain
from tests.templates.trying import NO_VERDICT, PASS, WORKBOOKS, places, tried, typing

US = {"radial_load_unit": "lbf", "temperature_unit": "°F"}
LIVE = {
    "bearing_life": [
        {"radial_load": 5_200, "axial_load": 0, "speed": 1_400, "temperature": 85},
        {"radial_load": 900, "axial_load": 2_900, "speed": 8_000, "temperature": 160, "required_life": 500},
        {"radial_load": 700, "axial_load": 100, "temperature": 150, **US},
        {"axial_load": None},
    ],
    "duty_cycle": [
        {
            "case_radial": [0, 2_500, 9_000, 7_000, 500, 31_000],
            "case_speed": [1_500, 0, 700, -900, 400, 30],
            "case_axial": [0, 0, 100, 2_500, -4_000, 0],
            "case_time": [1] * 6,
            "case_temperature": [40, 50, 60, 90, 70, 20],
        },
    ],
    "gear_or_belt_shaft": [
        {"case_power": [55, -40], "case_speed": [400, 300], "mass_size": [9, 40], "direction_1": 200},
        {"case_temperature": [135, 60], "case_power": [9, 1]},
    ],
    "mounting_card": [{"measured": 100, "final": 70}],
    "fit_and_clearance": [
        {"radial_load": 3_000, "temperature": 80, "difference": 25, "speed": 6_000},
        {"radial_load": 21_000, "ambient": 5},
    ],
    "lubrication": [
        {"radial_load": 900, "axial_load": 0, "speed": 5_000, "temperature": 95},
        {"speed": 90, "temperature": 30},
    ],
    "bearing_list": [{"row_Fr": [9_000, 200, 9_000, 4_000, 900, 0]}],
    "greasing_schedule": [{"motor_speed": [1_000, 9_000, 700, 3_000, 500]}],
    "tolerance_lookup": [{"speed": 20_000, "units": "US"}],
    "worked_examples": [{"example4_power": 90, "example3_Fa": 500}],
}
FIXED = {
    "spindle": {"axial_load": 10},
    "failure_history": {"confidence": 0.8},
    "inside_a_bearing": {"clearance": 3},
    "shaft_on_bearings": {"diameter_1": 200},
    "bearing_selection": {"speed": 50},
}


@pytest.fixture(scope="module", params=template_names())
def path(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("portable") / f"{request.param}.xlsx"
    build(request.param, path, portable=True)
    assert_is_plain(path)
    return path


def test_changed_numbers_give_the_add_ins_results_and_a_changed_word_gives_none(path, opened):
    original = openpyxl.load_workbook(path)
    named, first = places(original), original.sheetnames[0]

    def try_out(book, inputs):
        typed = dict(typing(named, inputs))
        book.type(typed)
        shown = {
            name: [book[each] for each in cells] for name, cells in named.items() if cells[0][0] == first
        }
        book.type({place: original[place[0]].cell(*place[1:]).value for place in typed})
        return shown

    with opened(path) as book:
        assert try_out(book, {})["verdict"] == [PASS]
        for inputs in LIVE.get(path.stem, ()):
            expected = tried(path.stem, **inputs)
            for name, values in try_out(book, inputs).items():
                known = expected[name] if isinstance(expected[name], list) else [expected[name]]
                is_gone = expected["verdict"] == NO_VERDICT and not name.startswith("verdict")
                assert all(
                    is_alike(a, b) or (is_gone and isinstance(b, CellError))
                    for a, b in zip(known, values, strict=True)
                ), (inputs, name, known, values)
        word = next(
            (name for name in named if name.endswith(("designation", "designation_1", "de_bearing"))), None
        )
        if inputs := FIXED.get(path.stem) or (word and not word.startswith("listed") and {word: "6309-Z"}):
            shown = try_out(book, inputs)
            assert (shown["verdict"], "portable copy" in shown["verdict_reason"][0]) == (
                [NO_VERDICT],
                True,
            ), shown["verdict_reason"]


@pytest.mark.parametrize("name", template_names())
def test_by_excels_arithmetic_a_template_and_its_copy_give_the_stored_verdict(name, tmp_path):
    original = openpyxl.load_workbook(WORKBOOKS / f"{name}.xlsx", data_only=True)
    title, row, column = places(original)["verdict_reason"][0]
    portable_copy(WORKBOOKS / f"{name}.xlsx", tmp_path / "copy.xlsx")
    for path in (WORKBOOKS / f"{name}.xlsx", tmp_path / "copy.xlsx"):
        with calculated_by_excels_rules(path) as value_of:
            assert (value_of("verdict"), value_of("verdict_reason")) == (
                PASS,
                original[title].cell(row, column).value,
            )


def test_a_checker_finds_the_gearboxs_equations_in_order_and_nothing_else(tmp_path):
    portable_copy(WORKBOOKS / "gear_or_belt_shaft.xlsx", tmp_path / "copy.xlsx")
    copy = openpyxl.load_workbook(tmp_path / "copy.xlsx", data_only=True)
    names = [str(row[0]) for row in copy["BRG steps"].values]
    story = ["Tangential force", "BRG_ARRANGEMENT", "Equivalent dynamic load", "Life of the system"]
    places = [next(row for row, name in enumerate(names) if each in name) for each in story]
    assert places == sorted(places)
    assert [name for name in names if "BRG_CONVERT" in name or "BEVEL" in name or " must " in name] == []
    assert not any(cell.data_type == "e" for sheet in copy for row in sheet.iter_rows() for cell in row)
