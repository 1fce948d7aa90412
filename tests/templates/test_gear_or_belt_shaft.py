import pytest

from bearing_xl.core.life.system_life import system_life
from bearing_xl.core.loads.drives import belt_force, bevel_forces, gear_forces
from bearing_xl.core.loads.opposed_pair import pair_loads
from bearing_xl.core.loads.reactions import reactions
from bearing_xl.verdict.checking import check
from tests.templates.trying import FAIL, MISSED, NO_VERDICT, PASS, tried, tried_in_calc

NAME = "gear_or_belt_shaft"
NO_OTHER_FORCE = dict.fromkeys(("other_position_1", "other_y_1", "other_z_1", "other_x_1"))


def test_hch_gear_shaft_example_in_calc_misses_20000_hours(calc):
    drive = {"power": 150, "speed": 2000, "load_factor": 1, "drive_2": "none", "diameter_1": 150}
    gear = {"drive_position_1": 70, "own_factor_1": 1, "helix_angle_1": 0, "hand_1": None}
    bearings = {"designation_1": "32206", "designation_2": "32205", "position_2": 170}
    ratings = {"dynamic_rating_1_typed": 54_500, "dynamic_rating_2_typed": 42_000}
    factors = {"factor_y_1_typed": 1.6, "factor_y_2_typed": 1.6}
    got = tried_in_calc(calc, NAME, **drive, **gear, **bearings, **ratings, **factors, **NO_OTHER_FORCE)
    expected = {
        "radial_load_1": 5977.7,
        "radial_load_2": 4184.4,
        "dynamic_load_1": 5977.7,
        "dynamic_load_2": 4662.6,
        "life_1": 13_193,
        "life_2": 12_673,
        "system_life": 9773.8 / 1.4,
    }
    assert {name: got[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert (got["verdict"], got["life_check"]) == (FAIL, MISSED)


def test_a_countershaft_back_to_back_agrees_with_the_api():
    wheel = {"role_1": "driven", "diameter_1": 300, "direction_1": 90}
    pinion = {"drive_2": "gear", "role_2": "driving", "diameter_2": 100, "direction_2": 180, "hand_2": "left"}
    pinion |= {"drive_position_2": 160, "pressure_angle_2": 20, "helix_angle_2": 10}
    got = tried(NAME, power=15, arrangement="back to back", **wheel, **pinion, **NO_OTHER_FORCE)
    one = gear_forces(15, 730, 300, helix_angle=15, factor=1.2 * 1.3)
    two = gear_forces(15, 730, 100, helix_angle=10, factor=1.2 * 1.3)
    # Turning clockwise as seen from the right, the near side of a gear moves up and its underside towards
    # the viewer. The wheel is pushed along with its near side, and the pinion against its underside.
    Fy, Fz = [one.Kt, two.Ks], [-one.Ks, -two.Kt]
    # A right-hand driving gear is pushed away from one who sees it turn clockwise; each change reverses that.
    Fx = [one.Ka, two.Ka]
    loads = reactions(0, 220, [90, 160], Fy, Fz=Fz, Fx=Fx, y=[0, -50], z=[150, 0])
    # Back to back, the left bearing carries a force to the right.
    pair = pair_loads(loads.Fr1, loads.Fr2, loads.Ka, got["factor_y_1"], got["factor_y_2"])
    assert [got["load_y_1"], got["load_z_2"]] == pytest.approx([loads.Ry1, loads.Rz2])
    assert [got["axial_load_1"], got["axial_load_2"]] == pytest.approx([pair.Fa1, pair.Fa2])
    assert [got["dynamic_load_1"], got["dynamic_load_2"]] == pytest.approx([pair.P1, pair.P2], rel=1e-3)
    assert got["verdict"] == PASS


def test_a_belt_on_a_locating_and_a_floating_bearing_agrees_with_the_api():
    bearings = {"designation_1": "6310", "designation_2": "NU 310", "arrangement": "bearing 1 locates"}
    got = tried(NAME, drive_1="none", other_x_1=-800, **bearings)
    pull = belt_force(30, 730, 400, "V-belt", "Kr", factor=1.2)
    loads = reactions(0, 220, [310], [-300], Fz=[pull])
    lives = [check("6310", loads.Fr1, 960, 730, "L10h"), check("NU 310", loads.Fr2, 0, 730, "L10h")]
    assert [got["life_1"], got["life_2"]] == pytest.approx(lives)
    assert got["system_life"] == pytest.approx(system_life(lives, ["ball", "roller"]))
    assert got["verdict"] == PASS


def test_a_tapered_bearing_that_is_not_opposed_and_overloaded_ribs_fail():
    got = tried(NAME, designation_1="NUP 312", arrangement="bearing 1 locates")
    assert (got["verdict"], got["arrangement_check"], got["axial_check_1"]) == (FAIL, MISSED, MISSED)


def test_a_blank_direction_is_not_taken_for_0():
    got = tried(NAME, direction_2=None)
    assert got["verdict"] == NO_VERDICT
    assert got["system_life"] == ""
    assert "lacks an input" in got["verdict_reason"]


@pytest.mark.parametrize(
    ("side", "sign", "seen"), [("right", 1, "clockwise"), ("left", -1, "counterclockwise")]
)
def test_a_spiral_bevel_gear_is_pushed_towards_its_large_end(side, sign, seen):
    bevel = {
        "drive_1": "bevel gear",
        "cone_angle_1": 30,
        "large_end_1": side,
        "helix_angle_1": 35,
        "drive_2": "none",
    }
    got = tried(NAME, **bevel, **NO_OTHER_FORCE)
    gear = bevel_forces(30, 730, 120, 30, None, 20, 35, 1.2 * 1.3, "driving", "right", seen)
    loads = reactions(0, 220, [90], [-gear.Ks], Fz=[gear.Kt], Fx=[sign * gear.Ka], y=[60])
    assert [got["net_thrust"], got["load_y_1"], got["load_z_2"]] == pytest.approx(
        [loads.Ka, loads.Ry1, loads.Rz2]
    )


@pytest.mark.parametrize("thrust_bearing", ["7322 B DT", "29320 E"])
def test_a_vertical_motor_on_one_thrust_bearing_is_calculated(thrust_bearing):
    motor = {"designation_1": thrust_bearing, "designation_2": "6316", "arrangement": "bearing 1 locates"}
    forces = {"drive_1": "none", "drive_2": "none", "other_position_1": 110, "other_y_1": 6_000}
    held, loose = (tried("gear_or_belt_shaft", **motor, **forces, other_x_1=Fx) for Fx in (-35_000, -500))
    assert (held["arrangement_check"], held["axial_load_1"]) == ("ok", pytest.approx(1.2 * 35_000))
    assert held["life_1"] > 0
    assert loose["verdict"] != "✔ PASS"
