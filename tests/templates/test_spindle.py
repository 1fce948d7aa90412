import pytest

from bearing_xl.core.contact.preload import preload, preloaded_set
from bearing_xl.core.spindles.nuts import nut_torque, thread_diameter
from bearing_xl.core.spindles.preload import spacer_compression
from bearing_xl.core.spindles.speed import running_in, spindle_speed
from bearing_xl.templates.library.spindle import ROLLER_INPUTS
from tests.templates.trying import FAIL, MISSED, NO_VERDICT, NOT_CHECKED, PASS, tried


def test_another_set_agrees_with_the_api():
    bearing = {"designation": "7020C HC5", "arrangement": "DBT", "preload": 900}
    nut = {"thread_size": 100, "seat_radius": 55.25, "spacer_outside": 114, "own_force": 18_000}
    # The roller bearing is that of NTN's example, which gives a spacer of 14.7705 mm.
    roller = {"roller_bore": 100, "roller_outside": 150, "roller_width": 37, "spindle_bore": 60}
    roller |= {"measured_clearance": 30, "target_clearance": 15}
    got = tried("spindle", axial_load=-800, speed=5000, pace="quick", **bearing, **nut, **roller)
    built = {"bearing": "7020C", "arrangement": "DBT", "material": "ceramic"}
    offset = preloaded_set(900, 0, **built).offset + spacer_compression(18_000, 40, 100, 114)
    clamped = preload(offset, **built)
    loaded = preloaded_set(clamped, -800, **built)
    expected = {
        "clamped_preload": clamped,
        "radial_stiffness": preloaded_set(clamped, 0, **built).radial_stiffness,
        "loaded_stiffness": loaded.axial_stiffness,
        "load_2": loaded.load2,
        "reverse_lift_off": loaded.reverse_lift_off,
        "nut_torque": nut_torque(18_000, thread_diameter(100, 2), 2, 55.25) / 1000,
        "speed_limit": spindle_speed(13_000, "DBT", "GN", "speed"),
        "spacer_width": 14.7705,
    }
    assert {name: got[name] for name in expected} == pytest.approx(expected)
    speeds = running_in(5000, 100, 150, "grease", "roller", "quick")["speed"]
    assert [speed for speed in got["step_speed"] if speed != ""] == speeds
    # The sides of the preload diagram cross at the preload, and each reaches 0 where it lifts off.
    side_1, side_2 = (dict(zip(got["chart_share"], got[f"chart_side_{n}"], strict=True)) for n in (1, 2))
    assert [side_1[0], side_2[0], side_1[-1], side_2[1]] == pytest.approx([clamped, clamped, 0, 0], abs=1e-3)
    assert got["verdict"] == PASS


def test_lift_off_fails_a_spindle_without_spacers_or_roller_bearing():
    absent = dict.fromkeys(["spacer_length", "spacer_outside", *(name for name, *_ in ROLLER_INPUTS)])
    got = tried("spindle", axial_load=2000, lubrication="air-oil", **absent)
    assert got["clamped_preload"] == pytest.approx(500)
    assert (got["spacer_width"], got["roller_check"]) == ("", NOT_CHECKED)
    assert got["step_count"] == len(running_in(8000, 70, 110, "air-oil")["speed"])
    assert (got["verdict"], got["lift_off_check"]) == (FAIL, MISSED)


def test_a_blank_is_not_taken_for_0():
    got = tried("spindle", axial_load=None, shrinkage=None)
    assert got["verdict"] == NO_VERDICT
    assert (got["displacement"], got["spacer_width"]) == ("", "")
