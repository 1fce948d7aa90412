"""A condition is declared once, so cells, lists and templates read it alike."""

import pandas as pd
import pytest

import bearing_xl as brg
from bearing_xl.cells import find
from bearing_xl.declare.errors import BearingError


def test_conditions_are_the_last_argument():
    assert [find(name).arguments[-1].name for name in ("CHECK", "SELECT", "UPKEEP")] == ["conditions"] * 3
    assert len(find("CHECK").arguments) == 24


def test_a_condition_gives_what_its_argument_and_its_column_give():
    conditions = {"Temperature [°F]": 158, "Oil viscosity": 68, "Load factor": 1.2, "C [kN]": 32.5}
    expected = brg.check(6208, 3_000, 0, 650, "life", temperature=70, nu40=68, load_factor=1.2, C=32_500)
    assert brg.check(6208, 3_000, 0, 650, "life", conditions=conditions) == pytest.approx(expected)
    row = {"Bearing": "6208", "Fr [N]": 3_000, "Speed [rpm]": 650} | conditions
    assert brg.check_list(pd.DataFrame([row]))["Lnmh_h"][0] == pytest.approx(expected)


def test_a_condition_that_is_given_twice_or_is_not_known_is_refused():
    with pytest.raises(BearingError, match="given twice"):
        brg.check(6208, 3_000, 0, 650, temperature=70, conditions={"Temperature": 80})
    with pytest.raises(BearingError, match="not known"):
        brg.check(6208, 3_000, 0, 650, conditions={"Colour": 1})


def test_a_condition_that_a_function_has_no_use_for_is_a_warning():
    found = brg.upkeep(6208, 1_500, conditions={"Load factor": 1.5})
    assert (found.status, "load factor" in found.message) == ("warning", True)


def test_the_users_speed_limit_governs():
    assert brg.check(6208, 2_000, 0, 3_000, "status", conditions={"Speed limit": 2_900}) == "fail"
    assert brg.check(6208, 2_000, 0, 12_000, "status") == "warning"
    assert brg.check(6208, 2_000, 0, 12_000, "status", conditions={"Speed limit": 13_000}) == "ok"


def test_selection_takes_the_oil_into_account():
    def smallest(**conditions):
        return brg.select("62", 4_000, 0, 1_000, 20_000, conditions=conditions or None)["bore [mm]"][0]

    assert smallest(nu40=220, temperature=50) < smallest() < smallest(nu40=10, temperature=80)


@pytest.mark.parametrize("word", ["oil", "oil bath", "oil-air", "air-oil", "oil mist", "oil jet"])
def test_every_word_for_oil_is_oil_to_every_function(word):
    assert brg.check(6208, 2_000, 0, 650, "speed_limit", lubrication=word) == brg.data(6208, "speed_limit")
    assert "runs in oil" in brg.upkeep(6208, 650, "message", lubrication=word)


def test_a_list_gives_the_cause_of_each_error():
    bearings = ["6208", "none", "sleeve bearing", "99999x", "6208", "NU 208", "6208"]
    frame = pd.DataFrame(
        {"Bearing": bearings, "Fr [N]": [3e3] * 4 + [0, 3e3, -5], "Fa [N]": [0] * 5 + [900, 0]}
    )
    assert list(brg.check_list(frame.assign(**{"Speed [rpm]": 650}))["cause"].fillna("")) == [
        "",
        "no_bearing",
        "not_rolling",
        "unknown_designation",
        "no_load",
        "cannot_carry",
        "out_of_range",
    ]


def test_a_users_own_column_called_cause_is_kept():
    frame = pd.DataFrame({"Bearing": ["6208"], "Fr [N]": [3e3], "Speed [rpm]": [650], "cause": ["overload"]})
    assert brg.check_list(frame)["own_cause"][0] == "overload"


def test_a_lists_speed_limit_is_read_but_not_the_one_that_we_wrote():
    frame = pd.DataFrame(
        {"Bearing": "6208", "Fr [N]": 3e3, "Speed [rpm]": 3e3, "Speed limit": [2_900, 3_100]}
    )
    assert list(brg.check_list(frame)["status"]) == ["fail", "ok"]
    first = brg.check_list(pd.DataFrame({"Bearing": ["6208"], "Speed [rpm]": [12_000]}))
    assert list(brg.check_list(first)["status"]) == list(first["status"]) == ["warning"]


def test_conditions_may_be_one_text():
    from_text = brg.check(6208, 3_200, 0, 650, conditions="nu40 = 68; Temperature [°F]=140; cleanliness=")
    assert from_text.kappa == pytest.approx(brg.check(6208, 3_200, 0, 650, "kappa", nu40=68, temperature=60))
    with pytest.raises(BearingError, match="needs a label"):
        brg.check(6208, 3_200, 0, 650, conditions="nu40=68; hot")
