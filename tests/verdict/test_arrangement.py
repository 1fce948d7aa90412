import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg

FORCE, PLACE = st.floats(-9_000, 9_000), st.floats(-80, 380)
LOAD = st.tuples(PLACE, st.floats(2_000, 9_000), FORCE, st.floats(-3_000, 3_000), st.floats(-90, 90))
CASE = st.tuples(LOAD, st.floats(0.1, 9), st.sampled_from([-900, 300, 1_450]))
RUN = [["run", 1, 900]]
SHAFTS = [
    ("32211", "30212", "DF"),
    ("7211 B", "7311 B", "DB"),
    ("32211", "7311 B", "DB"),
    ("6311", "NU 311", "locating"),
]


def by_single_functions(first, second, role, load):
    """Fr and Fa of both. Back to back, the left bearing takes a force to the right."""
    way = {"DB": 1, "DF": -1, "locating": 0}[role]
    shifts = [way and brg.data(each, "load_centre") - brg.data(each, "width") / 2 for each in (first, second)]
    x, Fy, Fz, Fx, y = load
    found = brg.reactions(-way * shifts[0], 300 + way * shifts[1], [x], [Fy], None, [Fz], [Fx], [y])
    if not way:
        return (found.Fr1, abs(Fx)), (found.Fr2, 0)
    pair = brg.pair_loads(found.Fr1, found.Fr2, way * Fx, brg.data(first, "Y"), brg.data(second, "Y"))
    return (found.Fr1, pair.Fa1), (found.Fr2, pair.Fa2)


@given(st.sampled_from(SHAFTS), st.lists(CASE, min_size=1, max_size=4))
def test_it_agrees_with_the_chain_of_single_functions(shaft, cases):
    *names, role = shaft
    supports = [[0, names[0], role], [300, names[1], role * (role != "locating")]]
    loads = [[*load, 0, 0, 0, number] for number, (load, _, _) in enumerate(cases)]
    oil = {"nu40": 150, "temperature": 60, "cleanliness": 0.5}
    table = brg.arrangement(
        supports, loads, [[number, *case[1:]] for number, case in enumerate(cases)], None, oil
    )
    each = np.array([by_single_functions(*shaft, load) for load, _, _ in cases])
    if each[..., 0].min() < 1:
        return
    times, speeds = np.array([case[1:] for case in cases]).T
    checks = [
        brg.check(name, *each[:, side].T, np.abs(speeds), conditions=oil) for side, name in enumerate(names)
    ]
    for column in ("L10h", "Lnmh"):
        lives = [brg.duty_life(found[column], times) for found in checks]
        assert table[column] == pytest.approx([*lives, brg.system_life(lives, names)])
    assert table["S0"][:2] == pytest.approx([found.S0.min() for found in checks])


def test_an_elastic_shafts_cases_are_those_of_shaft_supports():
    sections, supports = [[500, 50]], [[20, "30310", "DF", 30], [250, "NU 210", "", 20], [480, "30310", "DF"]]
    loads = {"a": [150, 9_000, 2_000, 1_500, 60, 0, 0, 0], "b": [380, -7_000, 0, -2_500, 40, 0, 0, 0]}
    cases = [["a", 3, 700], ["b", 1, -700]]
    rows = [[*load, name] for name, load in loads.items()]
    alone = [brg.shaft_supports(sections, supports, [load], 700) for load in loads.values()]
    each = brg.arrangement_cases(supports, rows, cases, sections=sections)
    for column in ("Fr", "Fa"):
        assert each[column] == pytest.approx(alone[0][column] + alone[1][column])
    reference = 4 / (3 / np.array(alone[0]["L10rh"]) + 1 / np.array(alone[1]["L10rh"]))
    assert brg.arrangement(supports, rows, cases, sections=sections)["L10rh"][:3] == pytest.approx(reference)


def test_too_much_preload_fails_an_elastic_shaft_and_is_not_dropped_on_a_rigid_one():
    def judged(play, *sections):
        supports = [[20, "30209", "DF", play], [280, "30209", "DF"]]
        return brg.arrangement(supports, [[150, 9_000]], RUN, 20_000, None, *sections)

    assert [judged(play, [[300, 45]])["status"][-1] for play in (10, -200)] == ["ok", "fail"]
    assert (judged(-200)["status"][-1], "preload is left out" in judged(-200)["message"][0]) == (
        "warning",
        True,
    )


@pytest.mark.parametrize(("lives", "system"), [([37_037] * 2, 23_300), ([1e5, 5e4, 35e3], 23_716.96)])
def test_the_system_life_of_api_610(lives, system):
    assert brg.system_life(lives, slope=1.5) == pytest.approx(system, rel=2e-3)


@pytest.mark.parametrize(
    ("rated", "greatest", "status"),
    [(40_000, 25_500, "ok"), (39_000, 25_500, "fail"), (40_000, 25_000, "fail")],
)
def test_api_610_judges_its_two_duties_each_alone(rated, greatest, status):
    """Two equal bearings need 39,685 h each, and 25,398 h under the greatest loads."""
    forces = 2 * brg.p_allowed(brg.data(6311, "C"), 2_980, [rated, greatest])
    loads = [[100, force, *[0] * 6, name] for force, name in zip(forces, ("rated", "max"), strict=True)]
    given = {"specification": "API 610", "nu40": 68, "temperature": 60}
    cases = [["rated", 1, 2_980], ["max", 99, 2_980]]
    table = brg.arrangement([[0, 6311, "locating"], [200, 6311, ""]], loads, cases, None, given)
    assert (table["status"][-1], table["life"][-1]) == (status, pytest.approx(rated / 2 ** (2 / 3)))


@pytest.mark.parametrize("sections", [None, [[400, 40]]])
def test_a_rotating_load_counts_by_its_mean_and_its_peak(sections):
    supports = [[0, "1208", "locating"], [400, "1208", ""]]
    loads = [[200, -3_000], [200, 2_000, *[0] * 6, "", "yes"]]
    table = brg.arrangement(supports, loads, RUN, sections=sections)
    assert table["L10h"][0] == pytest.approx(
        brg.check(1208, brg.mean_load_rotating(1_500, 1_000), 0, 900, "L10h"), rel=1e-3
    )
    assert table["S0"][0] == pytest.approx(brg.check(1208, 2_500, 0, 900, "S0"), rel=1e-3)


@pytest.mark.parametrize(
    "supports",
    [
        [[0, "7322 B DT", "locating"], [800, "6316", ""]],
        [[0, "29320 E", "left"], [800, "6316", ""]],
        [[0, "51320", ""], [100, "NU 316", ""], [800, "6316", ""]],
    ],
)
def test_a_vertical_shaft_stands_on_its_thrust_bearing_and_must_not_lift(supports):
    def judged(*thrusts):
        loads = [[400, 6_000, 0, Fx, 0, 0, 0, 0, case] for case, Fx in enumerate(thrusts)]
        return brg.arrangement(supports, loads, [[case, 1, 740] for case in range(len(thrusts))])

    assert (judged(-35_000)["Fa"][0], judged(-35_000)["L10h"][-1] > 0) == (35_000, True)
    assert judged(-35_000, 2_000)["status"][-1] in ("fail", "error")


def test_the_system_fails_though_each_bearing_lasts():
    supports = [[0, 6208, "locating"], [200, 6208, ""]]
    life = brg.check(6208, 3_000, 0, 900, "L10h")
    assert brg.arrangement(supports, [[100, 6_000]], RUN, 0.9 * life)["status"] == ["ok", "ok", "fail"]


@pytest.mark.parametrize(
    ("supports", "load", "said"),
    [
        ([[0, 6208, "locating"], [200, 6208, ""]], [100, 1, *[0] * 6, "runs"], "the cases are"),
        ([[0, 6208, ""], [200, 6208, ""]], [100, 1, 0, 500], "nothing carries"),
        ([[0, 6208, "locating"], [200, 6208, "locating"]], [100, 1], "only one support"),
        ([[0, 6208, "locating"], [100, 6208, ""], [200, 6208, ""]], [100, 1], "sections"),
        ([[0, 30208, ""], [200, 6208, "locating"]], [100, 1], "cannot float"),
        ([[0, "NU 208", "locating"], [200, 6208, ""]], [100, 1], "cannot locate"),
        ([[0, 30208, "left"], [200, 30208, "left"]], [100, 1], "the same way"),
        ([[0, 30208, "back-to-back"], [0.3, 30208, "back-to-back"]], [0.4, 1], "0 and 0.3 mm overlap"),
    ],
)
def test_what_is_no_shaft_is_refused(supports, load, said):
    with pytest.raises(brg.BearingError, match=said):
        brg.arrangement(supports, [load], RUN)
