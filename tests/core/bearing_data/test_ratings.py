import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.bearings.families import Family
from bearing_xl.bearings.iso_ratings import RollingSet, fatigue_load_limit
from bearing_xl.core.bearing_data.ratings import dynamic_rating, f0, static_rating
from bearing_xl.declare.api import BearingError, CellError, attempt

BALLS_OF_6205 = (9, "0.3126 in", "1.537 in")


def test_the_published_balls_of_a_6205_give_nsks_ratings():
    assert dynamic_rating(*BALLS_OF_6205) == pytest.approx(14_000, rel=0.005)
    assert static_rating(*BALLS_OF_6205) == pytest.approx(7_850, rel=0.005)
    assert f0(*BALLS_OF_6205[1:]) == pytest.approx(13.9, abs=0.05)


def test_iso_76_example_a_5_2():
    pitch = 7.5 * math.cos(math.radians(40)) / 0.07
    assert static_rating(27, 7.5, pitch, "angular contact 40") == pytest.approx(18_731.2, abs=0.1)


@pytest.mark.parametrize(
    ("family", "angle", "gamma", "fc"),
    [
        (Family.DEEP_GROOVE, 0, 0.01, 29.1),
        (Family.DEEP_GROOVE, 0, 0.19, 60.0),
        (Family.DEEP_GROOVE, 0, 0.40, 48.4),
        (Family.SELF_ALIGNING, 0, 0.20, 33.5),
        (Family.CYLINDRICAL, 0, 0.01, 52.1),
        (Family.CYLINDRICAL, 0, 0.18, 88.8),
        (Family.CYLINDRICAL, 0, 0.30, 83.8),
        (Family.THRUST_BALL, 90, 0.10, 73.3),
        (Family.THRUST_CYLINDRICAL, 90, 0.01, 105.4),
    ],
)
def test_fc_is_that_of_iso_281s_tables(family, angle, gamma, fc):
    assert RollingSet(family, 7, gamma * 100, 100, angle).fc == pytest.approx(fc, abs=0.1)


@pytest.mark.parametrize("angle", [45, 60, 75])
def test_slanted_thrust_bearings_follow_iso_tr_1281_1(angle):
    sin, cos, tan = (function(math.radians(angle)) for function in (math.sin, math.cos, math.tan))
    gamma = 10 * cos / 100
    ratio = (1 - gamma) / (1 + gamma)
    # Equations 18 and 20, with grooves of 0.535·Dw and λ = 0.9.
    fc = 98.0665 * 0.9 * (1 - sin / 3) * (1.07 / 0.07) ** 0.41 * gamma**0.3 * (1 - gamma) ** 1.39
    fc *= (1 + gamma) ** (-1 / 3) * (1 + ratio ** (17.2 / 3)) ** -0.3
    expected = 1.3 * fc * cos**0.7 * tan * 20 ** (2 / 3) * 10**1.8
    assert dynamic_rating(20, 10, 100, "angular contact thrust", angle) == pytest.approx(expected, rel=1e-4)
    # Equations 38 and 39, with λν = 0.73.
    fc = 551.13373 * 0.73 * (1 - 0.15 * sin) * gamma ** (2 / 9) * (1 - gamma) ** (29 / 27)
    fc *= (1 + gamma) ** -0.25 * (1 + ratio ** (143 / 24)) ** (-2 / 9)
    expected = 1.15 * fc * (15 * cos) ** (7 / 9) * tan * 20**0.75 * 10 ** (29 / 27)
    assert dynamic_rating(20, 10, 100, "spherical thrust", angle, 15) == pytest.approx(expected, rel=1e-4)


def test_rollers_by_the_standards_formulas():
    # γ = 0.18, where the table's fc is 88.8.
    expected = 1.1 * 88.8 * 20 ** (7 / 9) * 14**0.75 * 18 ** (29 / 27)
    assert dynamic_rating(14, 18, 100, "cylindrical", length=20) == pytest.approx(expected, rel=1e-3)
    assert static_rating(14, 18, 100, "cylindrical", length=20) == pytest.approx(44 * 0.82 * 14 * 20 * 18)
    assert static_rating(20, 10, 100, "cylindrical thrust", length=10) == pytest.approx(220 * 20 * 10 * 10)


def test_a_thrust_ball_bearing_with_bm_of_1_3_gives_nsks_51100():
    # Its C0 of 14.0 kN takes ten balls of 3/16 in on the mean diameter; its C is 10.1 kN.
    assert static_rating(10, 4.7625, 17, "thrust ball") == pytest.approx(14_000, rel=0.005)
    assert dynamic_rating(10, 4.7625, 17, "thrust ball") == pytest.approx(10_100, rel=0.02)


def test_the_rating_does_not_jump_at_large_balls():
    below, above = dynamic_rating(10, [25.4, 25.4001], 150)
    assert above == pytest.approx(below, rel=1e-3)


@pytest.mark.parametrize(
    ("two_rows", "one_row", "factor"),
    [
        ("angular contact 40 DB", "angular contact 40", 2**0.7),
        ("7210B DT", "7210B", 2**0.7),
        ("double row angular contact 30", "angular contact 30", 2**0.7),
        ("four point 35", "angular contact 35", 2**0.7),
        ("double row deep groove", "deep groove", 2**0.7 * 0.90 / 0.95),
        ("4210", "6210", 2**0.7 * 0.90 / 0.95),
    ],
)
def test_two_rows(two_rows, one_row, factor):
    assert dynamic_rating(12, 12, 70, two_rows) == pytest.approx(factor * dynamic_rating(12, 12, 70, one_row))
    assert static_rating(12, 12, 70, two_rows) == pytest.approx(2 * static_rating(12, 12, 70, one_row))


@given(st.integers(5, 12), st.floats(2, 12), st.floats(0.2, 2))
def test_ratings_scale_with_size(count, ball, scale):
    small, large = (count, ball, 50), (count, ball * scale, 50 * scale)
    assert dynamic_rating(*large) == pytest.approx(scale**1.8 * dynamic_rating(*small))
    assert static_rating(*large) == pytest.approx(scale**2 * static_rating(*small))


@pytest.mark.parametrize("function", [dynamic_rating, static_rating])
@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        ((20, 12, 60), CellError.NUM, "do not fit"),
        ((5, 30, 60), CellError.NA, "outside the standard's table"),
        ((12, 10, 60, "cylindrical"), CellError.VALUE, "length"),
        ((12, 10, 60, "deep groove", None, 10), CellError.VALUE, "no length"),
        ((12, 10, 60, "angular contact"), CellError.VALUE, "contact angle"),
        ((12, 10, 60, "angular contact", 60), CellError.NUM, "between 0° and 45°"),
        ((12, 10, 60, "thrust ball", None, None, 2), CellError.NA, "one row"),
        ((12, 10, 60, "magneto"), CellError.NA, "magneto"),
    ],
)
def test_impossible_geometry_is_refused(function, arguments, code, words):
    with pytest.raises(BearingError, match=words) as caught:
        function(*arguments)
    assert caught.value.code is code


def test_rollers_have_no_f0():
    with pytest.raises(BearingError, match="has rollers"):
        f0(10, 60, "tapered")


def test_long_rollers_bring_a_warning():
    (warning,) = attempt(dynamic_rating, 30, 3, 40, "needle", None, 15).warnings
    assert "2.5 diameters" in warning.text_of(0)


def test_fatigue_load_limit_of_the_masta_example():
    assert fatigue_load_limit(60_000, 51.56, True) == pytest.approx(7_317, abs=0.5)
