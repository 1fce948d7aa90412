import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl.cells import CellError, call

HEADER = ["Fr", "Fa", "n", "time"]


def with_viscosities(steps):
    """At 40 °C an oil has its nu40."""
    return [["Fr", "n", "nu40", "time", "temperature"], *([*step, 40] for step in steps)]


def test_skfs_example_5_by_iso_281():
    steps = [
        [200_000, 50, 120, 0.05],
        [125_000, 300, 60, 0.4],
        [75_000, 400, 60, 0.45],
        [50_000, 200, 75, 0.1],
    ]
    given = {"C": 540_000, "Cu": 81_500, "dm": 165, "cleanliness": 0.8}
    assert brg.duty_check("roller", with_viscosities(steps), "Lnmh", None, given) == pytest.approx(
        40_158.82, rel=1e-5
    )
    assert brg.duty_steps("roller", with_viscosities(steps), given)["L10h"][1] == pytest.approx(
        7_295, rel=1e-3
    )
    assert brg.duty_life([11_050, 57_260, 1_318_000, 11_600_000], [5, 40, 45, 10]) == pytest.approx(
        84_300, rel=1e-3
    )


@pytest.mark.parametrize(("reliability", "a1"), [(90, 1), (99, brg.a1(99))])
def test_reversal_and_standstill_of_the_methods_note(reliability, a1):
    steps = [[5_000, 1_500, 20, 0.4], [8_000, -600, 25, 0.2], [12_000, 100, 40, 0.1], [3_000, 0, 100, 0.3]]
    given = {"C": 55_300, "Cu": 1_340, "dm": 72.5, "cleanliness": 0.5, "reliability": reliability}
    found = brg.duty_check("ball", with_viscosities(steps), conditions=given)
    assert (found.Lnmh, found.running_life) == pytest.approx((a1 * 22_897.98, a1 * 16_028.58), rel=1e-5)


LOADS = st.tuples(st.floats(800, 9_000), st.floats(-2_000, 2_000), st.floats(200, 3_000), st.floats(0.1, 9))


@given(st.lists(LOADS, min_size=1, max_size=6), st.sampled_from(["6310", "22212", "7310 B DB"]))
def test_it_is_the_sum_of_single_checks(steps, designation):
    Fr, Fa, n, time = np.array(steps).T
    oil = {"nu40": 150, "temperature": 60, "cleanliness": 0.5}
    each = brg.check(designation, Fr, np.abs(Fa), n, conditions=oil)
    found = brg.duty_check(designation, [HEADER, *map(list, steps)], conditions=oil)
    damage = time / time.sum() / each.Lnmh
    assert (found.Lnmh, found.S0) == pytest.approx((1 / damage.sum(), each.S0.min()))
    assert damage[int(found.worst_step) - 1] == pytest.approx(damage.max())
    assert found.status == max(each.status, key=["ok", "warning", "fail"].index)
    table = brg.duty_steps(designation, [HEADER, *map(list, steps)], oil)
    assert table["share of the damage"] == pytest.approx(damage / damage.sum())
    assert table["status"] == list(each.status)


@pytest.mark.parametrize(
    ("designation", "step", "status", "said"),
    [
        ("6208", [30_000, 0, 0, 0], "fail", "step 2: the static safety"),
        ("6208", [0, 0, 900, 1], "warning", "step 2: the load is below the minimum"),
        ("6208", [3_000, 0, -30_000, 0.01], "warning", "step 2: the speed is above"),
        ("6208", [0, 0, 0, 5], "ok", "the life meets"),
        ("6208", [3_000, 0, 0, 5], "ok", "false brinelling"),
        ("NU 208", [3_000, 10, 650, 1], "error", "step 2: this bearing cannot carry"),
    ],
)
def test_each_criterion_names_its_worst_step(designation, step, status, said):
    found = brg.duty_check(designation, [HEADER, [3_000, 0, 650, 9], step], hours=5_000)
    assert (found.status, said in found.message) == (status, True), found.message


def test_a_thrust_that_reverses_fails_a_bearing_that_acts_one_way():
    steps = [["name", *HEADER], ["up", 2_000, -3_000, 650, 1], ["down", 2_000, 1_000, 650, 1]]
    assert brg.duty_check(30208, steps, "message").startswith("down: the axial load reverses")
    assert brg.duty_check("30208 DF", steps, "status") != "fail"


def test_a_film_too_thin_for_iso_281_is_counted_and_flagged():
    steps = [HEADER, [3_000, 0, 650, 1], [9_000, 0, 1, 1_000]]
    found = brg.duty_check(6208, steps, conditions={"nu40": 32, "temperature": 70})
    assert (found.status, found.worst_step, "step 2: κ" in found.message) == ("warning", 2, True)


def test_a_log_with_units_blank_rows_and_no_times():
    log = pd.DataFrame(
        {"Radial load [kN]": [3.2, None, -1.6] * 2_000, "Speed (rpm)": [650, None, -650] * 2_000}
    )
    life = brg.l10h(brg.data(6208, "C"), [3_200, 1_600], 650)
    assert brg.duty_check(6208, log, "L10h") == pytest.approx(2 / (1 / life).sum())
    assert brg.duty_steps(6208, log)["P"][:3] == [3_200, None, 1_600]


def test_the_readings_of_a_clock_are_no_durations():
    found = brg.duty_check(6208, [HEADER, *([3_000, 0, 650, second] for second in range(20))])
    assert (found.status, "clock" in found.message) == ("warning", True)


@pytest.mark.parametrize(
    ("steps", "error", "said"),
    [
        ([HEADER, [3e3, 0.0, 650.0, 1.0], [CellError.DIV0, 0.0, 650.0, 1.0]], CellError.DIV0, "in step 2"),
        ([HEADER, [3e3, 0.0, None, 1.0]], CellError.VALUE, "n is missing"),
        ([HEADER, [3e3, 0.0, 650.0, -1.0]], CellError.NUM, "at least 0"),
        ([HEADER, [3e3, 0.0, 650.0, 0.0]], CellError.NUM, "all 0"),
        ([[3e3, 0.0, 650.0], [3e3, 0.0, 650.0]], CellError.VALUE, "must be a header"),
        ([["Fr", "n", "Temprature"], [3e3, 650.0, 60.0]], CellError.VALUE, "temperature"),
        ([["Fr", "n", "Reliability"], [3e3, 650.0, 99.0]], CellError.VALUE, "whole duty"),
        ([["Fr", "time"], [3e3, 1.0]], CellError.VALUE, "no column n"),
    ],
)
def test_a_real_error_is_not_hidden(steps, error, said):
    reply = call("BRG_DUTY_CHECK", [6208.0, steps, "L10h"])
    assert (reply.rows, said in reply.reason(0, 0)) == ([[error]], True), reply.reason(0, 0)


@pytest.mark.parametrize(
    ("bearing", "typed", "unit"), [(6310, -5, "kN"), (6310, 5_000, "N"), (7310, 9, "kN")]
)
def test_a_load_with_no_unit_beside_one_in_kN_is_read_as_in_a_list_with_a_warning(bearing, typed, unit):
    found = brg.duty_check(bearing, [["Fr [kN]", "Fa", "n"], [7, typed, 900]])
    assert found.L10h == pytest.approx(brg.check(bearing, 7_000, f"{abs(typed)} {unit}", 900, "L10h"))
    assert (found.status, f"is read in {unit}" in found.message) == ("warning", True)
