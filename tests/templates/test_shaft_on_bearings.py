import pytest

from bearing_xl import critical_speed, gear_forces, shaft_line, shaft_supports
from tests.templates.trying import FAIL, NO_VERDICT, tried

NAME = "shaft_on_bearings"
SECTIONS = [[40, 45], [85, 52], [30, 62], [100, 55], [45, 45]]
TAPERED = {
    "support_name": ["30309", "30309"],
    "support_role": ["face-to-face"] * 2,
    "support_clearance": [],
    "support_preload": [1_500],
    "support_rating": [130_000],
}


def test_opposed_tapered_bearings_agree_with_the_api(trial):
    got = trial(NAME, power=22, **TAPERED)
    wheel, pinion = (
        gear_forces(22, 480, size, None, 20, helix, 1.2 * 1.3) for size, helix in ((260, 15), (96, 10))
    )
    # Clockwise from the right, the near side moves up: the wheel is pushed up there, and the pinion up at its
    # far side.
    loads = [[85, wheel.Kt, -wheel.Ks, wheel.Ka, 0, 130], [205, pinion.Kt, pinion.Ks, -pinion.Ka, 0, -48]]
    shaft = SECTIONS, [[20, "30309", "DF", "1500 N", 130_000], [280, "30309", "DF"]], loads
    table = shaft_supports(*shaft, 480)
    for name, column in (("radial_load", "Fr"), ("axial_load", "Fa"), ("basic_life", "L10h")):
        assert got[name][:2] == pytest.approx(table[column])
    assert got["stress"] == pytest.approx(shaft_line(*shaft, range(301), "stress").max())
    assert got["deflection"] == pytest.approx(shaft_line(*shaft, range(301), "deflection").max(), rel=3e-3)
    assert got["critical_speed"] == pytest.approx(critical_speed(*shaft[:2], [[85, 14], [205, 3]], 1, loads))


def test_a_short_life_fails():
    assert tried(NAME, power=40)["verdict"] == FAIL


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"support_role": []}, "mechanism"),
        ({"drive_position_2": 400}, "off the shaft"),
        ({"support_preload": [500]}, "not both"),
        ({"ratings_from": "my catalogue"}, "not listed"),
    ],
)
def test_what_is_no_shaft_is_said_in_a_sentence(inputs, said):
    got = tried(NAME, **inputs)
    assert (got["verdict"], got["cells_in_error"]) == (NO_VERDICT, 0)
    assert said in got["verdict_reason"]


@pytest.mark.parametrize(
    "impeller",
    [
        {"mass_2": 220, "drive_position_2": 30},
        {"mass_2": 0, "other_mass": [220], "other_mass_position": [30]},
    ],
    ids=["as a drive of no kind", "as another mass"],
)
def test_an_impeller_that_brings_the_shaft_near_resonance_fails(impeller):
    shaft = {"section_length": [250, 700, 180], "section_diameter": [55, 65, 55], "power": 30, "speed": 1_480}
    bearings = {"support_name": ["6313", "6313"], "support_position": [330, 900], "allowed_deflection": None}
    pulley = {"drive_1": "V-belt", "drive_2": "none", "drive_position_1": 1_080, "mass_1": 30}
    cells = tried("shaft_on_bearings", **shaft, **bearings, **pulley, **impeller)
    assert cells["critical_speed"] == pytest.approx(1_509, rel=0.04)
    assert (cells["verdict"], "Distance from the critical speed" in cells["verdict_reason"]) == (FAIL, True)
