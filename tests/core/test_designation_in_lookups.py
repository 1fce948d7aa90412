"""What a designation says must be used, or held against the other arguments, and never dropped."""

import pytest

from bearing_xl.cells import CellError, call
from bearing_xl.core.clearance.groups import clearance
from bearing_xl.core.clearance.losses import clearance_loss_temperature
from bearing_xl.core.clearance.operating import clearance_group, operating_clearance
from bearing_xl.core.fits.choice import housing_class, shaft_class
from bearing_xl.core.fits.interference import fit
from bearing_xl.core.fits.pressure import fit_pressure
from bearing_xl.core.lubrication.cleanliness import cleanliness_limit
from bearing_xl.core.lubrication.grease import free_space
from bearing_xl.core.lubrication.oil import oil_guide
from bearing_xl.core.lubrication.relubrication import relubrication_interval
from bearing_xl.core.running.friction import friction_torque
from bearing_xl.core.running.palmgren import palmgren_torque
from bearing_xl.core.tolerances.rings import tapered_width, tolerance
from tests.core.running_checks import refusal, warnings_of


@pytest.mark.parametrize(
    ("function", "arguments", "designation", "size"),
    [
        (fit, (40, "H7"), "6208", "outside diameter of 6208 is 80"),
        (fit, (80, "k5"), "6208", "bore of 6208 is 40"),
        (tolerance, (50, "inner"), "6208", "bore of 6208 is 40"),
        (tapered_width, (100,), "30208", "bore of 30208 is 40"),
        (clearance, (40, "C3"), "6210", "bore of 6210 is 50"),
        (operating_clearance, (40, 90, "k5", "H7", "C3"), "6208", "outside diameter of 6208 is 80"),
        (clearance_group, (45, 80, "k5", "H7"), "6208", "bore of 6208 is 40"),
        (clearance_loss_temperature, (10, 40, 90), "6208", "outside diameter of 6208 is 80"),
        (fit_pressure, (20, 40, 90), "6208", "outside diameter of 6208 is 80"),
        (shaft_class, (120, "normal"), "6208", "bore of 6208 is 40"),
        (friction_torque, (3_200, 80), "6208", "bore of 6208 is 40"),
        (relubrication_interval, (80, 1_500), "6208", "bore of 6208 is 40"),
        (cleanliness_limit, (40, 2), "6208", "outside diameter of 6208 is 80"),
    ],
)
def test_a_size_that_contradicts_the_designation_is_refused(function, arguments, designation, size):
    assert size in refusal(function, *arguments, bearing=designation)


def test_only_the_contradicting_row_is_refused_and_rounded_inches_pass():
    reply = call("BRG_CLEARANCE", [[[40.0], [50.0], ["1.574 in"]], "C3", "min", "6208"])
    assert reply.rows == [[15], [CellError.NUM], [15]]


def test_the_shaft_under_a_sleeve_is_smaller_than_the_bore():
    assert shaft_class(35, "normal", "22208K") == "h9"


def test_another_clearance_group_than_the_designations_is_warned_of():
    assert "says C3, but CN is used" in warnings_of(clearance, 40, "CN", bearing="6208C3")
    assert not warnings_of(clearance, 40, "C3", bearing="6208C3")


def test_the_metric_classes_are_not_recommended_for_an_inch_cone_that_they_leave_loose():
    assert fit(38.1, "k5", "min", bearing="inch tapered") == 2 - 13
    assert refusal(shaft_class, 38.1, "normal", "inch tapered").startswith("#N/A")
    assert refusal(housing_class, "normal", "inch tapered").startswith("#N/A")


def test_the_ordinary_classes_are_not_recommended_for_a_precision_bearing():
    assert "P4 needs closer seats" in refusal(shaft_class, 40, "normal", "7008CP4")
    assert "P5 needs closer seats" in refusal(housing_class, "normal", "6208P5")
    assert shaft_class(40, "normal", "6208P6") == "k5"


def test_free_space_follows_the_designations_cage():
    assert free_space(1, ["NU308", "NU308M", "22220M"]).tolist() == [50, 36, 28]
    assert free_space(1, "NU308M", "pressed") == 50


def test_a_cage_with_no_factor_takes_the_free_space_from_the_geometry():
    assert free_space(0.35, "6208TN9") == free_space(0.35, bore=40, outside=80, width=18)


def test_a_full_complement_gets_no_figures_that_are_for_a_cage():
    assert refusal(palmgren_torque, 3_200, 0, 1_500, 20, "NU208V", dm=60).startswith("#N/A")
    assert refusal(friction_torque, 3_200, 40, bearing="NU208V").startswith("#N/A")
    assert refusal(relubrication_interval, 40, 1_500, "NU208V").startswith("#N/A")


@pytest.mark.parametrize(
    ("designation", "drags"), [("6208-2RS", True), ("6208LLB", False), ("6208ZZ", False)]
)
def test_contact_seals_are_said_to_be_left_out_of_the_torque(designation, drags):
    assert ("seals" in warnings_of(friction_torque, 3_200, 40, bearing=designation)) == drags
    assert ("seals" in warnings_of(palmgren_torque, 3_200, 0, 1_500, 20, designation)) == drags


def test_the_oils_for_high_speed_are_for_one_row_of_balls():
    assert oil_guide(70, 5_000, "min", bearing="6208") == 32
    assert refusal(oil_guide, 70, 5_000, bearing="4208").startswith("#N/A")
