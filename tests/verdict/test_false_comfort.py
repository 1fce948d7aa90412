"""Inputs that must not give a plain "ok", or a figure that belongs to another bearing."""

import pytest

from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.catalog.data import data
from bearing_xl.cells import CellError, call
from bearing_xl.core.loads.equivalent_load import p0r, pr
from bearing_xl.core.loads.ribs import rib_axial_load
from bearing_xl.declare.api import BearingError
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.selecting import select

OIL = {"nu40": 68, "temperature": 60}
CATALOG = [
    ["designation", "C [kN]", "C0 [kN]", "f0", "e", "Y", "limiting speed"],
    [6208, 32.5, 17.8, 14, 0.44, 1, 9_000],
    ["7208B", 32, 23, None, None, None, 8_000],
]


@pytest.mark.parametrize(
    ("arguments", "named", "status", "cause"),
    [
        (("NJ208", 5_000, 2_001, 650), {}, "fail", "ribs' limit of 0.4·Fr"),
        (("NJ208", 5_000, 2_000, 650), {}, "warning", "BRG_RIB_AXIAL_LOAD"),
        (("NJ208", 0, 2_000, 650), {}, "error", "together with a radial load"),
        ((6208, 3_200, 0, 650), {"temperature": 121}, "warning", "stabilised"),
        (("ball", 1_000, 0, 20_000), {"C": 30_000, "dm": 60}, "warning", "dm·n is above"),
        ((6208, 3_200, 0, 650), {"Cu": 700_000, **OIL}, "warning", "Cu = 700000 N is impossible"),
        ((6208, 3_200, 0, 650), {"dm": 600, **OIL}, "warning", "dm = 600 mm is not between"),
        ((6208, 3_200, 0, 650), {"dm": 60, "Cu": 800, **OIL}, "ok", "generic estimate"),
        ((6208, 3_200, 1_800, 650), {"e": 0.9}, "warning", "does not go with e"),
        ((6208, 3_200, 1_800, 650), {"e": 0.3, "Y": 1.45}, "ok", "generic estimate"),
        (("7208B DB", 3_200, 9_000, 650), {"Y": 0.57}, "warning", "which gives 0.93"),
        (("7208B DB", 3_200, 9_000, 650), {"Y": 0.93}, "ok", "generic estimate"),
        ((30208, 3_200, 1_800, 650), {"e": 3.7}, "error", "not those of a radial bearing"),
        ((30208, 9_000, 0, 650), {}, "ok", "BRG_PAIR_LOADS"),
        (("thrust ball", 0, 5_000, 650), {"C": 40_000}, "ok", "minimum load not checked"),
        (("6208-2RS", 3_200, 0, 9_001), {"catalog": CATALOG}, "fail", "above even the 9000"),
        (("6208-2RS", 3_200, 0, 9_000), {"catalog": CATALOG}, "warning", "above the estimated limit"),
        (("7208B DB", 3_200, 0, 8_001), {"catalog": CATALOG}, "fail", "above even the 8000"),
        (("SS6208", 3_200, 0, 650), {"catalog": CATALOG}, "warning", "stainless steel differs"),
    ],
)
def test_what_a_check_says(arguments, named, status, cause):
    result = check(*arguments, **named)
    assert (result.status, cause in result.message) == (status, True), result.message


def test_a_film_too_thin_to_calculate_does_not_meet_the_requirement():
    message = check(6208, 3_200, 0, 2, "message", hours=1_000, nu40=10, temperature=90)
    assert "meets" not in message
    assert "the modified life is not known" in message


@pytest.mark.parametrize("designation", ["7008C DBT", "7008CDTBT", "7008C DTBTT", "6208 D2"])
def test_a_set_is_not_taken_for_one_bearing(designation):
    for function in (pr, p0r):
        with pytest.raises(BearingError, match="is a set"):
            function(1, 1, designation)


def test_a_set_that_does_not_say_how_it_is_mounted_is_refused():
    assert call("BRG_CHECK", ["6208 D2", 3_200, 900, 650, "L10h"]).rows == [[CellError.NA]]


def test_the_longest_set_has_five_bearings():
    assert decode("7008C DTBTT").feature("arrangement") == "set of five"


@pytest.mark.parametrize("designation", ["22210", "1208"])
def test_pairing_double_row_bearings_leaves_their_factors(designation):
    one, pair = (check(designation + pairing, 3_200, 1_800, 650) for pairing in ("", " DB"))
    assert (pair.P, pair.P0) == (one.P, one.P0)


def test_one_printed_e_and_y_do_not_replace_the_deep_groove_table():
    assert check(6208, 3_200, 1_800, 650, "P", CATALOG) == pytest.approx(4_388.95, abs=0.005)


def test_a_maker_in_a_rows_designation_is_its_maker():
    catalog = [["designation", "C [kN]"], ["SKF 6212", 55.3], ["NSK 6213", 57.5]]
    assert data(6212, "source", catalog).startswith("SKF")
    with pytest.raises(BearingError, match="for NSK"):
        data("NSK 6212", "C", catalog)


@pytest.mark.parametrize(
    ("designation", "unknown"), [("7008 CC", ("C",)), ("7008 CA", ("A",)), ("7008CM", ())]
)
def test_a_c_straight_after_the_number_is_15_degrees(designation, unknown):
    assert (decode(designation).contact_angle, decode(designation).unknown) == (15, unknown)


def test_matching_codes_after_the_angle_are_still_read():
    assert (decode("7208 BECA").contact_angle, decode("7208 BECA").unknown) == (40, ())


def test_the_ribs_limit_refuses_another_bore_than_the_designations():
    with pytest.raises(BearingError, match="the bore of NUP312 is 60 mm, not 40 mm"):
        rib_axial_load("NUP312", 40, 40, 10_000)
    assert rib_axial_load("NUP3", 40, 40, 10_000).Pt == pytest.approx(0.065 * 40**2 * 40)


@pytest.mark.parametrize("series", ["62-2RS", "62 2Z", "63 - 2RS"])
def test_the_2_of_a_seal_does_not_make_another_series(series):
    assert select(series, 2_000, 0, 100, 10_000, bore=40)["designation"][0] in (
        "6208-2RS",
        "6208-2Z",
        "6308-2RS",
    )


def test_no_ribbed_bearing_is_selected_past_the_ribs_limit():
    with pytest.raises(BearingError, match=r"none will do; NJ20\d.*ribs' limit"):
        select("NJ2", 4_000, 6_000, 1_000, 10_000)


def test_a_shortened_message_still_says_that_it_is_an_estimate():
    arguments = ["6208 QQQ", 16_000, 15_000, 650, "message", None, 20_000, 10, 130]
    ((message,),) = call("BRG_CHECK", arguments).rows
    assert len(message) == 255
    assert message.endswith("…; generic estimate: confirm with the maker's rating")


def working(*arguments):
    return call("BRG_EXPLAIN", ["BRG_CHECK", *arguments]).rows


def test_the_working_says_the_message_once():
    rows = working(6208, 3_200, 0, 650, None, None, 99_000)
    assert sum("is short of" in str(cell) for row in rows for cell in row) == 1


def test_the_working_is_the_same_each_time_and_has_only_what_was_used():
    first = working("7311B DF", 3_200, 1_800, 650, "L10h")
    assert first == working("7311B DF", 3_200, 1_800, 650, "L10h")
    steps = {row[1]: row for row in first if row[0] == "step"}
    assert not {"f0", "Lnmh"} & steps.keys()
    assert "of the pair" in steps["C"][4]
    assert "confirm with the maker" in steps["C"][4]


def test_the_working_has_the_raised_loads_and_the_pitch_diameter():
    rows = working(6208, 2_000, 1_000, 650, None, None, None, 68, 60, *[None] * 9, 1.5)
    steps = {row[1]: row[2] for row in rows if row[0] == "step"}
    assert (steps["fw·Fr"], steps["fw·Fa"], steps["dm"]) == (3_000, 1_500, 60)


def test_f0_is_no_source_at_40_degrees():
    assert check("7210B", 2_000, 4_000, 650, "source", C=37_000, C0=28_600) == "given"


def test_a_neighbours_axial_load_brings_no_warning_of_factors():
    assert list(check(30208, 9_000, [0, 4_000], 650, "status", e=0.37, Y=3)) == ["ok", "warning"]


@pytest.mark.parametrize("series", ["62ZZ", "72B DB"])
def test_a_seal_or_pairing_is_not_dropped_from_a_series_unsaid(series):
    assert all(name.endswith(series[-2:]) for name in select(series, 4_000, 0, 100, 10_000)["designation"])
