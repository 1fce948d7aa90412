"""SKF's friction model and the thermal speeds, against the makers' printed examples."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg


def test_skfs_22208_e_in_an_oil_bath():
    older = {"drag": "older", "VM": 0.3e-4}
    found = brg.friction("22208 E", 2_990, 100, 3_500, 68, None, "oil bath", 2.5, older)
    assert found.total == pytest.approx(334, rel=0.01)
    assert (found.sliding, found.drag) == pytest.approx((21.7, 14.5), abs=0.05)
    assert found.power == pytest.approx(1.05e-7 * found.total * 3_500, rel=0.005)
    newer = brg.friction("22208 E", 2_990, 100, 3_500, 68, "drag", "oil bath", 2.5, {"VM": 0.3e-4})
    assert newer == pytest.approx(8.485, abs=0.005)


@pytest.mark.parametrize(("Fa", "rolling", "sliding"), [(0, 13.8196, 6.3445), (300, 27.6534, 10.7013)])
def test_an_open_6205_with_grease(Fa, rolling, sliding):
    found = brg.friction(6205, 1_000, Fa, 3_000, 20, conditions={"C0": 7_800})
    assert (found.rolling, found.sliding) == pytest.approx((rolling, sliding), abs=1e-3)


@pytest.mark.parametrize(
    ("designation", "C0", "printed"),
    [
        *((6205, 7.8, 14_400), (6210, 23.2, 8_200), (6220, 93, 4_800), (6305, 11.5, 12_300)),
        *((6310, 38, 7_700), (6010, 16.6, 8_900), ("7210BE", 30.5, 7_900), (1210, 9.5, 7_600)),
        *(("NU210E", 71, 6_700), ("NU310E", 115, 6_100), ("22210E", 124, 5_200), ("22220E", 510, 3_200)),
        (81210, 149, 2_400),
    ],
)
def test_nkes_thermal_speed_ratings(designation, C0, printed):
    assert brg.thermal_speed(designation, 1_000 * C0) == pytest.approx(printed, abs=55)


def test_krws_permissible_speed():
    found = brg.permissible_speed("NJ220E", 30_000, 0, 27, 0.84, None, "oil", rating=3_600)
    assert (found.kL, found.kP, found.fn) == pytest.approx((0.52, 0.565, 0.938), abs=0.002)
    assert found.speed == pytest.approx(3_377, rel=0.002)


@given(st.floats(1_000, 8_000), st.floats(500, 5_000), st.floats(1, 10))
@pytest.mark.slow
def test_at_the_operating_temperature_the_heat_balances(Fr, n, cooling):
    T = brg.operating_temperature(6208, Fr, 0, n, 100, cooling, "temperature")
    loss = brg.friction(6208, Fr, 0, n, brg.viscosity(T, 100), "power")
    assert 1_000 * loss == pytest.approx(cooling * (T - 20), rel=1e-6)


def test_hamrocks_film():
    ball = {"elements": 9, "element_diameter": 12.7, "pitch_diameter": 65}
    ball |= {"inner_groove": 0.52, "outer_groove": 0.52}
    film = brg.film_thickness("deep groove", 4_513, "400 rad/s", 40, 1, 23, roughness=0.186, **ball)
    assert (film.inner, film.outer, film.ratio) == pytest.approx((0.557, 0.665, 3.0), rel=0.01)


def test_grease_lives():
    assert brg.unit_grease_life(12_800, 1_000, 800, 33.5, 40) == pytest.approx(34_800, abs=60)
    duty = [1_000, 4_000, 8_000], 8_000, [20, 80, 110]
    assert brg.grease_life(*duty) == pytest.approx([22_387, 5_248, 324], abs=0.5)
    assert brg.grease_life(*duty, "wide-range") == pytest.approx([41_210, 16_596, 2_512], abs=0.5)


def test_a_swing_of_half_a_turn_there_and_back_counts_as_one_turn():
    assert brg.oscillation_life(29_100, 3_200, 180, 650, "hours") == pytest.approx(19_283, abs=0.5)


def test_a_crossed_roller_bearing_has_a_y_below_e():
    assert brg.pr_xy(1_000, 1_000, 0.67, 0.67, 1.5, 0.45) == 1_450


def test_a_flaw_on_a_ball_strikes_twice_a_spin():
    found = brg.frequencies(1_797, 9, 7.94, 39.04)
    # Case Western Reserve University's figure for its 6205.
    assert found.BSF2 == pytest.approx(4.7135 * 1_797 / 60, rel=2e-4)
