import math

import pytest

from bearing_xl.cells import CellError, call
from bearing_xl.core.tolerances.seat_accuracy import misalignment, seat_accuracy
from bearing_xl.declare.api import attempt


def test_table_15_3_with_the_grades_of_30_to_50_mm():
    assert list(seat_accuracy(50, "shaft").as_dict().values()) == [16, 11, 4, 4, 4, 0.8, 1.6]
    assert list(seat_accuracy(50, "housing").as_dict().values()) == [25, 11, 7, 7, 4, 1.6, 3.2]
    assert seat_accuracy(50.001, "shaft", "circularity") == 5


def test_precision_bearings_halve_the_form_tolerance_only():
    found = seat_accuracy(50, "shaft", precision=["P6", "P5", "ABEC-7"])
    assert found.circularity.tolist() == found.cylindricity.tolist() == [4, 2, 2]
    assert found.shoulder_runout.tolist() == [4, 4, 4]
    assert call("BRG_SEAT_ACCURACY", [50, "shaft", "circularity", "P2"]).rows == [[CellError.NA]]


@pytest.mark.parametrize(
    ("bearing", "cautious", "generous"),
    [
        ("deep groove", 1000, 300),
        ("angular contact 40", 1000, 1000),
        ("double row angular contact", 10_000, 10_000),
        ("angular contact DB", 10_000, 10_000),
        ("7208DF", 1000, 1000),
        ("NU208", 1000, 1000),
        ("NJ408", 1000, 1000),
        ("NU2208", 2000, 2000),
        ("NN3020K", 2000, 2000),
        ("tapered", 2000, 2000),
        ("tapered DB", 2000, 2000),
        ("tapered DF", 1000, 1000),
        ("needle", 2000, 2000),
        ("thrust ball", 10_000, 10_000),
        ("cylindrical roller thrust", 10_000, 10_000),
        ("self-aligning ball", 20, 20),
        (22208, 50, 30),
        ("spherical roller thrust", 30, 30),
    ],
)
def test_table_15_4(bearing, cautious, generous):
    found = misalignment(bearing)
    assert (found.slope, found.slope_max) == (1 / cautious, 1 / generous)
    assert math.tan(math.radians(found.angle)) == pytest.approx(1 / cautious)
    assert math.tan(math.radians(found.angle_max)) == pytest.approx(1 / generous)


def test_a_cylindrical_bearing_of_unknown_series_gets_the_closer_limit_and_a_warning():
    unknown = attempt(misalignment, "cylindrical", "slope")
    assert unknown.result == 1 / 2000
    assert "no series" in unknown.warnings[0].text_of(0)
    assert misalignment("cylindrical", "slope", 3) == 1 / 1000


@pytest.mark.parametrize(
    ("bearing", "code"),
    [
        ("ball", CellError.VALUE),
        ("NU1008", CellError.NA),
        ("magneto", CellError.NA),
        ("angular contact DT", CellError.NA),
    ],
)
def test_a_type_that_the_table_lacks_is_refused(bearing, code):
    assert call("BRG_MISALIGNMENT", [bearing, "angle"]).rows == [[code]]
