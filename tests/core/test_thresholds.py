"""Each limit that a message or the manual states is held from both sides.

Settings of the solvers are not: tolerances, numbers of steps and nodes, and the ends of search ranges move no
result by more than the published cases allow. Nor are the sizes of chunks, which set only the memory used.
"""

from math import pi, sin

import pytest

import bearing_xl as brg

SHAFT, ON_ENDS = [[400, 40]], [[0, "rigid"], [400, "rigid"]]
BALLS = {"element_diameter": 1, "pitch_diameter": 200}


def said(function, *arguments):
    return brg.remarks(function, *arguments)


def on_shaft(sections=SHAFT, supports=ON_ENDS, force=1_000):
    return said("SHAFT_LINE", sections, supports, [[200, force]], 200, "moment")


def force_for_slope(slope):
    """F·L² / (16·E·I), at the ends of a shaft that is loaded in its middle."""
    return slope * 16 * 208_000 * (pi * 40**4 / 64) / 400**2


@pytest.mark.parametrize(
    ("words", "remark_at", "within", "past"),
    [
        ("2.5 diameters", lambda x: said("DYNAMIC_RATING", 14, 10, 60, "cylindrical", None, x), 24.9, 25.1),
        (
            "up to 500 elements",
            lambda x: said("LOAD_DISTRIBUTION", "ball", 100, 0, "Qmax", 0, None, {"elements": x} | BALLS),
            500,
            501,
        ),
        ("not those of a radial", lambda e: said("PR", 1_000, 2_000, "tapered", None, None, e), 1.59, 1.61),
        ("ends at 100", lambda t: said("UNIT_GREASE_LIFE", 14_000, 700, 1_000, 40, t), 100, 101),
        ("300,000", lambda n: said("UNIT_GREASE_LIFE", 14_000, 700, n, 40, 60), 7_500, 7_510),
        ("P/C = 0.2", lambda P: said("UNIT_GREASE_LIFE", 14_000, P, 1_000, 40, 60), 2_800, 2_810),
        ("#NUM!", lambda x: said("FREQUENCIES", 1_500, 12, x * 60 * sin(pi / 12), 60), 1.019, 1.021),
        ("up to 100", lambda count: on_shaft([[400 / count, 40]] * count), 100, 101),
        ("below 100000", lambda length: on_shaft([[400, 40], [length, 40]]), 99_000, 101_000),
        ("more than 0.2 rad", lambda slope: on_shaft(force=force_for_slope(slope)), 0.19, 0.21),
        (
            "cooling cannot",
            lambda kelvin: said("MOUNTING_TEMPERATURE", kelvin, 80, "temperature", 20, 0, None, "cool shaft"),
            270,
            320,
        ),
        (
            "hardly tightens",
            lambda force: said("NUT_FORCE", brg.nut_torque(force, 98.701, 2, 55.25), 98.701, 2, 55.25),
            201,
            199,
        ),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_limit_lies_where_it_is_said_to(words, remark_at, within, past):
    assert words not in remark_at(within)
    assert words in remark_at(past)


def test_a_contact_stress_of_10000_mpa_is_refused():
    def remark_at(stress):
        # Hertz: the stress goes with the cube root of the load.
        load = 3_000 * (stress / brg.load_distribution(6208, 3_000, 0, "stress")) ** 3
        return said("LOAD_DISTRIBUTION", 6208, load, 0, "Qmax")

    assert ("elastic range" in remark_at(9_800), "elastic range" in remark_at(10_200)) == (False, True)


def test_centrifugal_force_is_named_from_a_tenth_of_the_load():
    inside, heaviest = brg.geometry(6208), brg.load_distribution(6208, 1_000, 0, "Qmax")
    mass = 7.85e-6 * pi * inside.element_diameter**3 / 6
    cage = (0.1 * heaviest / (mass * inside.pitch_diameter / 2_000)) ** 0.5
    n = cage * 60 / pi / (1 - inside.element_diameter / inside.pitch_diameter)
    found = [said("LOAD_DISTRIBUTION", 6208, 1_000, 0, "Qmax", 0, None, {"n": x * n}) for x in (0.97, 1.03)]
    assert ["centrifugal" in each for each in found] == [False, True]


def test_a_shaft_line_takes_2000_points():
    assert len(brg.shaft_line(SHAFT, ON_ENDS, [[200, 1_000]], [100] * 2_000, "moment")) == 2_000
    with pytest.raises(brg.BearingError, match="2,000 points"):
        brg.shaft_line(SHAFT, ON_ENDS, [[200, 1_000]], [100] * 2_001, "moment")


def test_a_heat_balance_is_sought_up_to_250_degrees():
    def balance(temperature):
        moment = brg.friction(6208, 3_000, 0, 6_000, brg.viscosity(temperature, 460), "total", "oil-air")
        cooling = 1_000 * brg.friction_heat(moment, 6_000) / (temperature - 20)
        return said(
            "OPERATING_TEMPERATURE", 6208, 3_000, 0, 6_000, 460, cooling, "temperature", 20, "oil-air"
        )

    assert ("no balance" in balance(240), "no balance" in balance(260)) == (False, True)


def test_a_spindle_gets_less_grease_above_a_dmn_of_650000():
    # NTN, Precision Rolling Bearings: 15 to 20 % of the space, and above that speed 12 to 17 %.
    most = [brg.grease_fill(100, "max", "spindle ball", None, dmn) for dmn in (650_000, 651_000)]
    assert most == pytest.approx([20, 17])


def test_the_older_table_is_todays_with_an_f0_of_12_point_3():
    # ISO 281's rows at 15°: Fa/C0 = 0.029 was f0·Fa/C0 = 0.357, with e = 0.40.
    assert brg.xy(1, 290, "e", "angular contact 15", 10_000) == pytest.approx(0.40, abs=2e-4)


def test_estimates_are_the_shares_that_the_working_states():
    working = brg.explain("AXIAL_DISPLACEMENT", 1_000, 12, 8, 25)
    assert working["value"][working["name"].index("Dpw")] == pytest.approx(8 / sin(0.7 * pi / 12))
    working = brg.explain("FRICTION", "6208-2RS", 2_000, 0, 1_000, 30)
    assert working["value"][working["name"].index("ds")] == pytest.approx(40 + 0.32 * 40)


def test_a_toroidal_bearings_laws_of_friction_change_at_skfs_loads():
    # SKF, Rolling bearings: the constants of series C 22, and the power of Fr below and above each load.
    R1, R2, S1, S2, dm = 1.17e-6, 2.08e-6, 1.32e-3, 0.8e-2, 85
    for item, threshold, powers in (
        ("rolling", (R2**1.85 * dm**0.78 / R1**1.85) ** 2.35, (0.54, 0.31)),
        ("sliding", (S2 * dm**1.24 / S1) ** 1.5, (5 / 3, 1)),
    ):
        for share, power in zip((0.98, 1.01), powers, strict=True):
            low, high = brg.friction("C 2212", [x * share * threshold for x in (1, 1.01)], 0, 1_000, 30, item)
            assert high / low == pytest.approx(1.01**power)
