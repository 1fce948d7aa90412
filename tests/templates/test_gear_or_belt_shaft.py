import numpy as np
import pytest

import bearing_xl as brg
from tests.templates.jobs import FAN, NO_DRIVE_1, NO_DRIVE_2, PUMP
from tests.templates.trying import FAIL, NO_VERDICT, PASS, tried, tried_in_calc

NAME = "gear_or_belt_shaft"
G = 9.80665
NO_MASS = {"mass_position": [], "mass_size": []}


def cases(*speeds_and_powers):
    speeds, powers = map(list, zip(*speeds_and_powers, strict=True))
    same = {"case_name": [], "case_time": [1] * len(speeds), "case_temperature": []}
    return same | {"case_speed": speeds, "case_power": powers}


def at_load_centres(first, second):
    """Such a bearing's load centre is its middle."""
    return {
        f"load_centre_{n}_typed": brg.data(each, "width") / 2 for n, each in ((1, first), (2, second))
    } | {
        "designation_1": first,
        "designation_2": second,
    }


def test_hch_gear_shaft_example_in_calc_misses_20000_hours(calc):
    gear = {"diameter_1": 150, "drive_position_1": 70, "own_factor_1": 1, "helix_angle_1": 0, "hand_1": None}
    ratings = {"dynamic_rating_1_typed": 54_500, "dynamic_rating_2_typed": 42_000}
    factors = {"factor_y_1_typed": 1.6, "factor_y_2_typed": 1.6, "load_factor": 1, "position_2": 170}
    shaft = at_load_centres("32206", "32205") | ratings | factors
    got = tried_in_calc(calc, NAME, **cases((2_000, 150)), **gear, **shaft, **NO_DRIVE_2, **NO_MASS)
    assert got["radial_load"][:2] == pytest.approx([5_977.7, 4_184.4], rel=1e-4)
    assert got["basic_life"][:2] == pytest.approx([13_193, 12_673], rel=1e-4)
    assert (got["system_life"], got["verdict"]) == (pytest.approx(9_773.8 / 1.4, rel=1e-4), FAIL)


@pytest.mark.parametrize(("speed", "power", "flank"), [(730, 15, 1), (-730, 15, -1), (730, -15, -1)])
def test_a_countershaft_back_to_back_forward_in_reverse_and_braking(speed, power, flank):
    wheel = {"role_1": "driven", "diameter_1": 300, "direction_1": 90}
    pinion = {"drive_2": "gear", "role_2": "driving", "diameter_2": 100, "direction_2": 180, "hand_2": "left"}
    pinion |= {"drive_position_2": 160, "pressure_angle_2": 20, "helix_angle_2": 10}
    shaft = at_load_centres("32211", "32212") | {"arrangement": "back to back"}
    got = tried(NAME, **cases((500, 20), (speed, power)), **shaft, **wheel, **pinion, **NO_MASS)
    one, two = (
        brg.gear_forces(15, 730, size, None, 20, helix, 1.3) for size, helix in ((300, 15), (100, 10))
    )
    # Turning clockwise as seen from the right, the near side of a gear moves up and its underside towards
    # the viewer. The wheel is pushed along with its near side, and the pinion against its underside.
    Fy, Fz = [flank * one.Kt, two.Ks], [-one.Ks, -flank * two.Kt]
    # A right-hand driving gear is pushed away from one who sees it turn clockwise; each change reverses that.
    Fx = [flank * one.Ka, flank * two.Ka]
    loads = brg.reactions(0, 220, [90, 160], Fy, Fz=Fz, Fx=Fx, y=[0, -50], z=[150, 0])
    # Back to back, the left bearing carries a force to the right.
    pair = brg.pair_loads(loads.Fr1, loads.Fr2, loads.Ka, got["factor_y_1"], got["factor_y_2"])
    found = [got[f"case_{name}"][1] for name in ("Fr_1", "Fr_2", "Fa_1", "Fa_2")]
    assert found == pytest.approx([loads.Fr1, loads.Fr2, pair.Fa1, pair.Fa2])


@pytest.mark.parametrize(
    ("side", "sign", "seen"), [("right", 1, "clockwise"), ("left", -1, "counterclockwise")]
)
def test_a_spiral_bevel_gear_is_pushed_towards_its_large_end_on_either_flank(side, sign, seen):
    bevel = {"drive_1": "bevel gear", "cone_angle_1": 30, "large_end_1": side, "helix_angle_1": 35}
    got = tried(NAME, **cases((730, 30)), **bevel, **NO_DRIVE_2)
    for row, role, flank in ((0, "driving", 1), (2, "driven", -1)):
        gear = brg.bevel_forces(30, 730, 120, 30, None, 20, 35, 1.3, role, "right", seen)
        assert [got[f"drive_{way}"][row] for way in "yzx"] == pytest.approx(
            [-gear.Ks, flank * gear.Kt, sign * gear.Ka]
        )


def test_the_pump_is_judged_by_api_610(trial):
    got = trial(NAME, **PUMP)
    loads = brg.reactions(0, 240, [470, 200, 470], [-1_700, -11 * G, -14 * G])
    lives = np.array(
        [brg.check(*each, 2_980, "L10h") for each in (("7310 B DB", loads.Fr1, 4_000), (6311, loads.Fr2, 0))]
    )
    assert (got["system_life"], got["verdict"]) == (pytest.approx((lives**-1.5).sum() ** (-2 / 3)), PASS)
    harder = tried(NAME, **PUMP | {"other_x": [4_000, 8_000]})
    assert (harder["verdict"], harder["system_findings"].partition(":")[0]) == (FAIL, "Least flow")


def test_the_fan_has_its_belts_tension_its_weights_and_its_unbalance(trial):
    got = trial(NAME, **FAN)
    pull = 2 * 4 * 560 * np.sin(np.radians(85))
    fixed = brg.reactions(0, 600, [-250, 260, 760], -G * np.array([220, 30, 25]), Fz=[0, 0, pull])
    turning = 4 * 220 * 6.3e-3 * np.pi * 1_480 / 30 * np.array([1, (1_170 / 1_480) ** 2]) * 850 / 600
    assert got["case_Fr_1"][:2] == pytest.approx(brg.mean_load_rotating(fixed.Fr1, turning, "roller"))
    assert (got["radial_load"][0], got["axial_load"][1]) == pytest.approx((fixed.Fr1 + turning[0], 1_200))
    assert got["verdict"] == PASS


@pytest.mark.parametrize(
    "bearings",
    [
        {"designation_1": "7322 B DT", "arrangement": "bearing 1 locates"},
        {"designation_1": "29320 E", "arrangement": "bearing 1 locates"},
        {"designation_1": "6316", "thrust_bearing": "51320", "arrangement": "only the thrust bearing holds"},
    ],
)
def test_a_vertical_motors_weight_rests_on_its_thrust_bearing(bearings):
    rotor = {
        "vertical": "yes",
        "mass_position": [110],
        "mass_size": [3_500],
        "other_position": [110],
        "other_y": [6_000],
    }
    got = tried(NAME, **NO_DRIVE_1, **NO_DRIVE_2, **rotor, **bearings, designation_2="6316")
    assert max(each or 0 for each in got["axial_load"]) == pytest.approx(3_500 * G)
    assert (got["system_life"] > 0, "Not used: Power or torque" in got["verdict_reason"]) == (True, True)


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"direction_2": None}, "lacks an input"),
        ({"case_torque": [400]}, "not both"),
        ({"case_power": [30]}, "a power or a torque"),
        ({"other_y": [500]}, "its position"),
        ({"other_position": [50], "other_y": [500], "other_case": ["Forwards"]}, "the cases are"),
        ({"arrangement": "bearing 1 locates"}, "cannot float"),
        ({"belts_2": 3}, "give the tension"),
        ({"required_life": None}, "is blank"),
    ],
)
def test_what_cannot_be_calculated_is_said_in_a_sentence(inputs, said):
    got = tried(NAME, **inputs)
    assert (got["verdict"], got["system_life"], said in got["verdict_reason"]) == (NO_VERDICT, "", True)
