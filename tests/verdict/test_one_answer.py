"""One question about a bearing has one answer, whichever function is asked."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl.bearings.generic import generic_series
from bearing_xl.cells import functions
from bearing_xl.declare.errors import BearingError

OIL = {"nu40": 220, "temperature": 70}
DUTIES = {
    "22220": (60_000, 9_000, 500),
    "6208": (3_200, 1_800, 650),
    "30208": (6_000, 5_000, 650),
    "7208B DB": (5_000, 3_000, 650),
    "1208": (2_000, 900, 650),
    "NU 208": (8_000, 0, 650),
    "51208": (0, 8_000, 650),
}
RESULTS = ("P", "P0", "S0", "L10h", "Lnmh")


def lives(designation, **figures):
    found = brg.check(designation, *DUTIES[designation.partition(" |")[0]], **OIL, **figures).as_dict()
    return [found[name] for name in RESULTS]


def figures_of(designation):
    listed = brg.data(designation).as_dict()
    return {name: listed[name] for name in ("C", "C0", "Cu", "f0", "e", "Y") if not math.isnan(listed[name])}


def test_typing_the_static_rating_that_we_use_keeps_the_life():
    usual = brg.check(22220, 60_000, 0, 500, "Lnmh", **OIL)
    assert brg.check(22220, 60_000, 0, 500, "Lnmh", C0=brg.data(22220, "C0"), **OIL) == usual


@pytest.mark.parametrize("designation", DUTIES)
def test_typing_any_figure_that_we_use_changes_nothing(designation):
    for name, value in figures_of(designation).items():
        assert lives(designation, **{name: value}) == pytest.approx(lives(designation), rel=1e-12), name
        assert lives(brg.bearing(designation, {name: value})) == pytest.approx(lives(designation)), name


@given(st.sampled_from(list(DUTIES)), st.floats(-0.02, 0.02), st.data())
def test_a_small_change_in_a_figure_makes_a_small_change_in_the_result(designation, change, data):
    name, value = data.draw(st.sampled_from(sorted(figures_of(designation).items())))
    moved = lives(designation, **{name: value * (1 + change)})
    # The life goes with a load's 10/3rd power, and aISO adds about as much again.
    assert moved == pytest.approx(lives(designation), rel=10 * abs(change) + 1e-9)


@pytest.mark.parametrize(
    "designation", ["6208", "681", "6802 C5", "6010", "6312 C3", "6803", "7208B", "7014C", "QJ 210", "3208"]
)
def test_the_verdict_is_never_ok_past_the_allowable_axial_load(designation):
    limit = brg.allowable_axial_load(designation, "allowable")
    assert brg.check(designation, 0, 1.01 * limit, 100, "status") != "ok"
    assert set(brg.check([designation, "6000"], 0, [1.01 * limit, 1e5], 100, "status")).isdisjoint({"ok"})


@pytest.mark.parametrize("series", ["68", "69", "160", "60", "62", "63", "64", "70C", "72B", "73B", "32"])
@pytest.mark.slow
def test_no_built_in_limit_is_so_low_that_a_list_would_not_look_at_it(series):
    names = [each.designation for each in generic_series(series) if each.bore > 12]
    for suffix in ("", " C3") if series[0] in "16" else ("",):
        for name in names[:: max(len(names) // 5, 1)]:
            try:
                limit = brg.allowable_axial_load(name + suffix, "allowable")
            except BearingError:
                continue
            assert limit > 0.1 * brg.data(name, "C0"), name + suffix


def test_the_grease_life_is_the_same_in_both_functions():
    expected = brg.upkeep("6208-2RS", 3_000, "grease_life", temperature=70)
    assert brg.grease_life(3_000, brg.bearing("6208-2RS"), 70) == pytest.approx(expected)
    assert brg.grease_life(3_000, brg.data("6208-2RS", "open_grease_speed"), 70) == pytest.approx(expected)
    # NSK: log t = 6.54 − 2.6·n/Nmax − (0.025 − 0.012·n/Nmax)·T
    share = 3_000 / brg.data(6208, "grease_speed")
    assert expected == pytest.approx(10 ** (6.54 - 2.6 * share - (0.025 - 0.012 * share) * 70))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (brg.relubrication_quantity, (6208, 18)),
        (brg.relubrication_quantity, (2210, 23)),
        (brg.relubrication_quantity, (608, 7)),
        (brg.spring_preload, (6208,)),
        (brg.spring_preload, (608,)),
        (brg.pair_loads, (7_700, 4_800, 3_112, 32310, 32310, "P1")),
        (brg.fit, (6208, "k5")),
        (brg.dmn, (3_000, 22220, 22220)),
        (brg.nu1, (6310, 1_500)),
        (brg.induced_force, (5_000, 30208)),
    ],
)
def test_a_bearings_number_in_place_of_its_figure_is_refused_with_that_hint(function, arguments):
    with pytest.raises(BearingError, match="bearing's number"):
        function(*arguments)


@pytest.mark.parametrize(
    "rivals",
    [
        ("FRICTION", "PALMGREN_TORQUE", "FRICTION_TORQUE"),
        ("ALLOWABLE_AXIAL_LOAD", "CHECK"),
        ("GREASE_LIFE", "UNIT_GREASE_LIFE"),
        ("GREASE_LIFE", "RELUBRICATION_INTERVAL"),
    ],
)
def test_the_help_of_rival_methods_names_each_other(rivals):
    helps = {each.name: " ".join(each.method) for each in functions()}
    for one in rivals:
        assert not [
            other for other in rivals if other != one and f"BRG_{other}" not in helps[f"BRG_{one}"]
        ], one
