import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.bearings.generic import generic_series
from bearing_xl.cells import CellError, call
from bearing_xl.core.loads.equivalent_load import pr
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.selecting import select


def test_hchs_second_size_example_picks_a_6310():
    table = select("63", 4_000, 2_400, 1_000, 10_000, min_bore=50)
    assert table["designation"][0] == "6310"
    assert set(table["source"]) == {"generic estimate"}
    assert "confirm with the maker's rating" in table.notes[-1]


def test_each_candidate_has_the_load_that_its_own_static_rating_gives():
    table = select(63, 4_000, 2_400, 1_000, 10_000, max_outside=130, min_bore=50)
    assert table["designation"] == ["6310", "6311", "6312"]
    assert table["P"] == pytest.approx([pr(4_000, 2_400, name) for name in table["designation"]])
    assert table["P"][0] < table["P"][1] < table["P"][2]


def test_limits_of_size_and_several_series():
    assert select("60, 62; 63", 2_000, 0, 1_000, 10_000, bore=45)["designation"] == ["6009", "6209", "6309"]
    assert select("60, 62", 2_000, 0, 1_000, 10_000, min_bore=45, max_width=16)["designation"] == [
        "6009",
        "6010",
    ]
    assert select(62, 1_000, 0, 100, 100, bore=32)["designation"] == ["62/32"]


def test_a_slow_bearing_is_sized_by_its_static_safety():
    assert min(select(62, 20_000, 0, 1, 100)["S0"]) >= 1
    assert min(select(62, 20_000, 0, 1, 100, S0_min=2)["S0"]) >= 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([62, 4e6, 0, 1_000, 10_000], "none will do"),
        (["NU2", 4_000, 1_000, 1_000, 10_000], "cannot carry an axial load"),
        ([62, 4_000, 0, 1_000, 10_000, None, 41], "no such size"),
        ([99, 4_000, 0, 1_000, 10_000], "not a bearing series"),
    ],
)
def test_no_candidate_is_an_error_with_its_reason(arguments, cause):
    reply = call("BRG_SELECT", arguments)
    assert reply.rows == [[CellError.NA]]
    assert cause in reply.reason(0, 0)


@settings(max_examples=15)
@given(st.floats(500, 20_000), st.floats(300, 3_000), st.floats(2_000, 50_000))
def test_under_radial_load_exactly_those_with_the_required_rating_are_offered(Fr, n, hours):
    required = Fr * (60 * n * hours / 1e6) ** (1 / 3)
    enough = [each for each in generic_series(63) if each.C >= required and each.bore not in (22, 28, 32)]
    assert select(63, Fr, 0, n, hours)["designation"] == [each.designation for each in enough]


@pytest.mark.parametrize(
    ("series", "first", "kind"),
    [
        ("63-2RS", "6310-2RS", "sealed deep groove"),
        ("72B DB", "7210B DB", "angular contact pair"),
        ("tapered DB", "32010 DB", "tapered roller pair"),
        ("housed units", "UCP310", "housed unit"),
        ("spherical roller", "22210", "spherical roller"),
    ],
)
def test_types_pairs_seals_and_units_are_checked_as_what_they_are(series, first, kind):
    table = select(series, 4_000, 1_200, 1_450, 20_000, bore=50)
    assert (table["designation"][0], set(table["type"])) == (first, {kind})
    assert table["L10h"][0] == pytest.approx(check(first, 4_000, 1_200, 1_450, "L10h"))


def test_all_holds_every_series_and_a_catalogues_own():
    duty = 4_000, 1_200, 1_450, 20_000
    everything = select("all", *duty, bore=50)["designation"]
    assert set(select("63, 222, 302, NJ3, 33", *duty, bore=50)["designation"]) < set(everything)
    rows = [["designation", "C", "C0"], ["4310", 82_000, 69_500], ["NU 310", 110_000, 112_000]]
    assert select("all", 4_000, 0, 1_450, 20_000, rows)["designation"][-1] == "4310"
    assert "4310" not in select("cylindrical", 4_000, 0, 1_450, 20_000, rows)["designation"]
