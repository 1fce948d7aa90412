import pytest

from bearing_xl.verdict.selecting import select
from tests.templates.trying import FAIL, NO_VERDICT, PASS, tried


def test_candidates_are_those_of_the_python_api():
    inputs = {
        "series": "NU2, NU3",
        "radial_load": 12_000,
        "axial_load": 0,
        "load_factor": 1.2,
        "max_width": 27,
    }
    cells = tried("bearing_selection", **inputs)
    table = select(
        "NU2, NU3", 12_000, 0, 1_000, 10_000, min_bore=45, max_outside=150, max_width=27, load_factor=1.2
    )
    count = len(table["designation"])
    assert 1 < cells["candidates"] == count < 10
    assert cells["candidate"] == table["designation"] + [""] * (10 - count)
    assert cells["candidate_life"][:count] == pytest.approx(table["L10h [h]"])
    assert cells["verdict"] == PASS


def test_the_users_catalogue_gives_the_handbooks_choice(trial):
    cells = trial("bearing_selection", ratings_from="my catalogue", min_bore=None)
    assert cells["candidate"][:2] == ["6310", ""]
    assert cells["candidate_life"][0] == pytest.approx(13_917, abs=0.5)
    assert cells["verdict"] == PASS
    assert "estimate" not in cells["verdict_reason"]


def test_a_catalogue_row_in_kilonewtons_is_named():
    cells = tried("bearing_selection", ratings_from="my catalogue", listed_rating=[29.52, 57_540])
    assert cells["candidate"][0] == "6310"
    assert "6208" in cells["left_out"]


def test_when_none_will_do_it_fails_and_says_why():
    cells = tried("bearing_selection", max_outside=90)
    assert (cells["verdict"], cells["candidates"], cells["candidate"][0]) == (FAIL, 0, "")
    assert "short of the required" in cells["findings"]


def test_an_unreadable_series_does_not_pass_and_is_named():
    cells = tried("bearing_selection", series="big ones")
    assert cells["verdict"] in (FAIL, NO_VERDICT)
    assert "big ones" in cells["findings"] + cells["verdict_reason"]


def test_the_best_of_each_type_stand_side_by_side():
    cells = tried("bearing_selection", exact_bore=50)
    best = dict(zip(cells["best_type"], cells["best_name"], strict=True))
    assert (
        best["spherical roller"]
        == select("222, 223, 213", 4_000, 2_400, 1_000, 10_000, bore=50)["designation"][0]
    )
    assert (best["deep groove"], best["thrust ball"]) == ("6310", "none")
