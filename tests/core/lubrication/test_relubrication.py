"""The cases are those of the methods note, section 1."""

import pytest

from bearing_xl import BearingError, relubrication_interval, upkeep
from tests.core.running_checks import warnings_of


@pytest.mark.parametrize(
    ("bore", "n", "given", "hours"),
    [
        (40, 1_500, {"temperature": 60}, 13_157.3),
        (50, 1_470, {"temperature": 80}, 7_224.829),
        (50, 1_470, {"temperature": 100}, 2_867.175),
        (50, 1_470, {"temperature": 85, "vertical": "yes"}, 2_867.175),
        (50, 1_470, {"P": 1_450, "C": 10_000}, 6_307.785),
        (50, 1_470, {"rotating_ring": "outer", "outside": 110}, 7_795.419),
        (50, 1_470, {"temperature": 75, "dust": 0.4, "moisture": 0.7, "vibration": "7 mm/s"}, 1_529.256),
        (25, 300, {"temperature": 100}, 7_500),
        (75, 990, {"temperature": 90, "bearing": "cylindrical"}, 2_644.828),
        (140, 756, {"bearing": "spherical"}, 1_005.1),
    ],
)
def test_the_interval(bore, n, given, hours):
    assert relubrication_interval(bore, n, **given) == pytest.approx(hours, rel=1e-5)


def test_past_its_range_the_formula_says_so():
    assert "past the range" in warnings_of(relubrication_interval, 170, 1_500)
    assert upkeep("6034", 1_500, "status") == "warning"
    with pytest.raises(BearingError, match=r"past the 0\.16"):
        relubrication_interval(50, 1_470, P=2_000, C=10_000)
    assert upkeep("6205", 300, "status") == "ok"


def test_the_plate_governs_with_the_estimate_beside_it():
    found = upkeep("6319 C3", 890, conditions={"plate interval": 3_000, "plate grease": 40})
    assert (found.grease, found.relubrication, found.interval_source) == (40, 3_000, "list")
    assert (found.estimated_grease, found.estimated_interval) == pytest.approx((45, 12_339), abs=0.5)
    assert "4.1 times" in found.message
