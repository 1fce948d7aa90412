import pytest

from bearing_xl import friction, operating_temperature, preloaded_set


def test_a_pair_has_the_friction_of_its_two_bearings():
    """Each has half of Fr, and the idle one the force that this induces, with Y = 0.57."""
    induced = 0.5 * 1_250 / 0.57
    both = friction("7311 B", 1_250, [6_000 + induced, induced], 2_980, 20, "total")
    assert friction("7311 B DB", 2_500, 6_000, 2_980, 20, "total") == pytest.approx(both.sum())
    tandem = 2 * friction("7311 B", 500, 4_000, 900, 20, "total")
    assert friction("7311 B DT", 1_000, 8_000, 900, 20, "total") == pytest.approx(tandem)


def test_a_preload_adds_friction_and_heat():
    sides = preloaded_set(3_000, 1_000, "32211 DF")
    both = friction("32211", 0, [sides.load1, sides.load2], 980, 20, "total")
    assert friction("32211 DF", 0, 1_000, 980, 20, "total", conditions={"preload": 3_000}) == pytest.approx(
        both.sum()
    )
    warm = operating_temperature("32211 DF", 4_000, 0, 980, 100, 5, conditions={"preload": 3_000})
    assert 1_000 * warm.power == pytest.approx(5 * (warm.temperature - 20))
    assert warm.temperature > operating_temperature("32211 DF", 4_000, 0, 980, 100, 5, "temperature")
