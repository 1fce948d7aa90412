import numpy as np
import pytest

import bearing_xl as brg
from tests.templates.jobs import NO_DRIVE_2, NO_GEAR
from tests.templates.trying import FAIL, NO_VERDICT, tried

NAME = "shaft_on_bearings"
SECTIONS = [[40, 45], [85, 52], [30, 62], [100, 55], [45, 45]]
G = 9.80665


def one_case(speed, power):
    return {"case_name": [], "case_time": [1], "case_speed": [speed], "case_temperature": [60]} | {
        "case_power": [power],
        "case_torque": [],
    }


def test_preloaded_tapered_bearings_agree_with_the_single_functions(trial):
    got = trial(
        NAME,
        **one_case(480, 22),
        load_factor=1,
        bench_play=None,
        support_preload=[1_500],
        support_rating=[130_000],
    )
    wheel, pinion = (
        brg.gear_forces(22, 480, size, None, 20, helix, 1.3) for size, helix in ((260, 15), (96, 10))
    )
    # Clockwise from the right, the near side moves up: the wheel is pushed up there, and the pinion up at its
    # far side.
    loads = [[85, wheel.Kt, -wheel.Ks, wheel.Ka, 0, 130], [205, pinion.Kt, pinion.Ks, -pinion.Ka, 0, -48]]
    lengths, diameters = np.array(SECTIONS).T
    own = zip(np.cumsum(lengths) - lengths / 2, 7.85e-6 * np.pi / 4 * diameters**2 * lengths, strict=True)
    loads += [[x, -G * mass] for x, mass in ((85, 14), (205, 3), *own)]
    shaft = SECTIONS, [[20, "30309", "DF", "1500 N", 130_000], [280, "30309", "DF"]], loads
    table = brg.shaft_supports(*shaft, 480)
    for name, column in (
        ("radial_load", "Fr"),
        ("axial_load", "Fa"),
        ("basic_life", "L10h"),
        ("reference_life", "L10rh"),
    ):
        assert got[name][:2] == pytest.approx(table[column])
    assert got["stress"] == pytest.approx(brg.shaft_line(*shaft, range(301), "stress").max(), rel=1e-3)
    assert got["deflection"] == pytest.approx(
        brg.shaft_line(*shaft, range(301), "deflection").max(), rel=3e-3
    )
    assert got["critical_speed"] == pytest.approx(
        brg.critical_speed(*shaft[:2], [[85, 14], [205, 3]], 1, loads)
    )


def test_the_setting_on_the_bench_decides_the_life():
    warm = {"shaft fit": "m6", "housing fit": "H7", "housing material": "cast iron"}
    warm |= {"shaft temperature": 70, "housing temperature": 62}
    right, tight = tried(NAME), tried(NAME, bench_play=0)
    assert right["operating_play"] == pytest.approx(
        brg.end_play(30309, 30309, "DF", 260, 250, "operating", warm)
    )
    assert (tight["verdict"], tight["preload"] > 10_000) == (FAIL, True)
    assert right["own_life"] == pytest.approx(
        np.interp(right["own_play"], right["chart_play"], right["chart_life"]), rel=0.03
    )
    assert right["chart_life"][0] < max(right["chart_life"]) / 4 < right["chart_life"][-1]


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"support_role": []}, "needs a role"),
        ({"drive_position_2": 400}, "off the shaft"),
        ({"support_preload": [500]}, "not both"),
        ({"ratings_from": "my catalogue"}, "not in the"),
        ({"housing_temperature": None}, "together"),
    ],
)
def test_what_is_no_shaft_is_said_in_a_sentence(inputs, said):
    got = tried(NAME, **inputs)
    assert (got["verdict"], got["cells_in_error"]) == (NO_VERDICT, 0)
    assert said in got["verdict_reason"]


def test_an_impeller_that_brings_the_shaft_near_resonance_fails():
    shaft = {"section_length": [250, 700, 180], "section_diameter": [55, 65, 55], "allowed_deflection": None}
    bearings = {
        "support_name": ["6313"] * 2,
        "support_position": [330, 900],
        "support_role": ["locating", "floating"],
    }
    pulley = NO_GEAR | NO_DRIVE_2 | {"drive_1": "V-belt", "drive_position_1": 1_080}
    masses = {"mass_position": [1_080, 30], "mass_size": [30, 220]}
    got = tried(NAME, **one_case(1_480, 30), **shaft, **bearings, **pulley, **masses)
    assert got["critical_speed"] == pytest.approx(1_509, rel=0.04)
    assert (got["verdict"], "Distance from the critical speed" in got["verdict_reason"]) == (FAIL, True)
    assert "End play on the bench (250)" in got["verdict_reason"]
