import numpy as np
import pytest

from bearing_xl.core.life.duty_cycle import duty_life
from bearing_xl.verdict.checking import check
from tests.templates.trying import FAIL, MET, MISSED, NO_VERDICT, WARN, tried, tried_in_calc


def test_gaps_idling_reversal_and_standstill_in_calc_agree_with_single_checks(calc):
    cases = {
        "case_name": ["Lifting", None, None, "Coasting", "Parked"],
        "case_time": [3, None, 1, 4, 16],
        "case_speed": [300, None, -150, 500, 0],
        "case_radial": [20_000, None, 30_000, 0, 80_000],
        "case_axial": [0, None, -6000, 0, 0],
        "case_temperature": [0, None, 60, 20, None],
    }
    bearing = {"designation": "22212 E", "dynamic_rating_typed": 159_000, "static_rating_typed": 166_000}
    got = tried_in_calc(
        calc, "duty_cycle", required_life=5000, reliability=95, load_factor=1.1, **bearing, **cases
    )
    given = {"nu40": 100, "reliability": 95, "load_factor": 1.1, "C": 159_000, "C0": 166_000}
    loaded = check("22212 E", [20_000, 30_000], [0, 6000], [300, 150], temperature=[0, 60], **given)
    # It turns for a third of the time, and half of that under load.
    assert (got["cycle_life"], got["running_life"]) == pytest.approx(
        duty_life(loaded.Lnmh, [3, 1]) * np.array([6, 2])
    )
    damage = [3, 1] / loaded.Lnmh / sum([3, 1] / loaded.Lnmh)
    assert got["case_damage"][:5] == pytest.approx([damage[0], "", damage[1], 0, 0])
    assert got["static_safety"] == pytest.approx(166_000 / 88_000)
    assert (got["verdict"], got["worst_case"], "Coasting" in got["verdict_reason"]) == (WARN, "step 3", True)


def test_without_an_oil_the_basic_life_is_judged():
    got = tried("duty_cycle", oil_viscosity=None, required_life=30_000)
    lives = check("6310", *np.abs([got[f"case_{name}"][:5] for name in ("radial", "axial", "speed")]), "L10h")
    assert got["cycle_life"] == pytest.approx(duty_life(lives, got["case_time"][:5]))
    assert (got["verdict"], got["life_check"]) == (FAIL, MISSED)


def test_too_much_axial_load_on_the_ribs_fails():
    got = tried("duty_cycle", designation="NJ 310", case_axial=[0, 2000, 0, 0, 0, 0])
    assert (got["verdict"], got["life_check"], got["case_status"][1]) == (FAIL, MET, MISSED)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"case_radial": [1500, None, 4000, 7000, 12_000, 20_000]}, "in step 2, Fr is missing"),
        ({"designation": "NU 310"}, "cannot carry an axial load"),
    ],
)
def test_a_case_that_cannot_be_calculated_is_not_left_out(inputs, reason):
    got = tried("duty_cycle", **inputs)
    assert (got["verdict"], got["cycle_life"], reason in got["verdict_reason"]) == (NO_VERDICT, "", True)
