"""Verdicts on cases from real use. Each right answer is a maker's rule or worked example."""

import csv
from collections import defaultdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl.declare.api import attempt

GRAVITY = {"ok": 0, "not checked": 0, "warning": 1, "fail": 2}
SPEEDS = [["designation", "C [kN]", "n grease", "n oil"], [6208, 29.1, 8_500, 10_000]]


@pytest.mark.parametrize(
    ("arguments", "named", "status", "cause"),
    [
        ((22220, 20_000, 0, 7_000), {}, "warning", "speed is above the estimated"),
        (("6205-2RS", 1_000, 0, 19_000), {}, "warning", "speed is above the estimated"),
        (("6205-2RS", 1_000, 0, 12_000), {"lubrication": "oil"}, "warning", "speed"),
        ((6208, 3_000, 0, 8_600), {"lubrication": "oil"}, "ok", ""),
        ((6208, 3_000, 0, 9_000), {"catalog": SPEEDS, "lubrication": "grease"}, "fail", "limit of 8500"),
        ((6208, 3_000, 0, 9_000), {"catalog": SPEEDS, "lubrication": "oil"}, "ok", ""),
        ((6208, 3_000, 0, 9_000), {"catalog": SPEEDS}, "warning", "allowed with grease"),
        ((6008, 0, 4_500, 100), {}, "fail", "0.25·C0"),
        ((6201, 0, 900, 100), {}, "fail", "0.25·C0"),
        ((6208, 0, 9_000, 100), {"C0": 17_900}, "fail", "limit of 8950 N"),
        (("7208B", 0, 21_000, 50), {}, "fail", "axial load"),
        (("7208B DB", 0, 21_000, 50), {}, "fail", "axial load"),
        (("7208B DT", 0, 21_000, 50), {}, "ok", ""),
        (("NJ208", 12_000, 4_000, 4_000), {}, "fail", "for heat and strength"),
        (("22208K", 9_000, 3_000, 100), {}, "warning", "adapter sleeve"),
        ((6208, 100_000, 0, 650), {}, "fail", "static safety, 0.16"),
        ((6208, 20_000, 0, 5), {"S0_min": 0.5}, "warning", "below the usual 1"),
        ((6208, 40_000, 0, 5), {"S0_min": 0.1}, "fail", "lowest allowed, 0.5"),
        (("6208-2RS", 3_200, 0, 650), {"temperature": -100}, "fail", "temperature"),
        (("6208-2RS", 3_200, 0, 650), {"temperature": 119}, "warning", "only briefly"),
        (("6208-2Z", 3_200, 0, 650), {"temperature": 130}, "fail", "capped"),
        (("6208-2Z/VA201", 3_200, 0, 650), {"temperature": 130}, "warning", "standard design"),
        ((6208, 3_200, 0, 650), {"temperature": -100}, "warning", "special lubricant"),
        ((6208, 3_200, 0, 650), {"temperature": 300}, "fail", "no rating"),
        (("NU316", 300, 0, 1_480), {}, "warning", "may skid"),
        ((51110, 0, 20, 3_000), {}, "warning", "(an estimate)"),
        (("6309-2Z", 2_000, 0, 2_950), {"temperature": 95, "hours": 20_000}, "warning", "grease life"),
        (("6309-2Z", 2_000, 0, 500), {"temperature": 40, "hours": 40_000}, "ok", ""),
    ],
)
def test_a_verdict(arguments, named, status, cause):
    result = brg.check(*arguments, **named)
    assert (result.status, cause in result.message) == (status, True), result.message


@pytest.mark.parametrize(
    "arguments",
    [
        ("7312BDB", 1_450, 11_500, 3_000),
        ("6207-2RSH", 550, 0, 2_450),
        (6208, 2_500, 1_000, 900),
        ("NUP312", 10_000, 0, 2_000),
        ("6309-2Z", 2_000, 300, 2_950),
        ("NU311ECP", 3_290, 0, 3_000),
        ("7308B", 200, 3_400, 4_400),
    ],
)
def test_a_sound_application_is_ok(arguments):
    result = brg.check(*arguments)
    assert result.status == "ok", result.message


def test_minimum_loads_of_skfs_examples():
    assert brg.check("NU311ECP", 3_290, 0, 3_000, "min_load") == pytest.approx(940, rel=0.05)
    cold = brg.check("6207-2RSH", 550, 0, 2_450, nu40=210, temperature=40)
    assert (cold.min_load, cold.status) == (pytest.approx(440, rel=0.05), "ok")
    # A = 5.2e-6 · 75², and the load is 1000 · A · 3².
    assert brg.check(51110, 0, 60, 3_000, "min_load", C0=75_000) == pytest.approx(0.029 * 9_000, rel=0.02)


def test_fyhs_seventh_example_derates_the_rating():
    life = brg.check("deep groove", 4_000, 0, 800, "life", C=67_400, temperature=175)
    assert life == pytest.approx(1e6 / 60 / 800 * (0.95 * 67_400 / 4_000) ** 3)
    assert life == pytest.approx(85_000, rel=0.01)


def test_select_keeps_to_the_axial_limit():
    assert min(brg.select("62", 0, 12_000, 10, 2_000)["C0"]) >= 24_000


@pytest.mark.parametrize(("code", "carrying"), [("DBT", 2), ("DTT", 3), ("DTBT", 4), ("DTBTT", 3)])
def test_a_set_is_rated_by_iso_281(code, carrying):
    one, result = brg.data("7208B"), brg.check(f"7208B {code}", 3_000, 3_000, 1_000)
    assert (result.C, result.C0) == pytest.approx((carrying**0.7 * one.C, carrying * one.C0))
    assert result.status == "ok"
    assert result.speed_limit < brg.check("7208B DB", 3_000, 2_000, 1_000, "speed_limit") < one.grease_speed


@pytest.mark.slow
def test_estimated_limits_and_chamfers_against_the_makers(shared):
    limits, chamfers = defaultdict(list), defaultdict(list)
    for path in (shared / "catalogs").glob("*.csv"):
        for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            speeds = (row.get(f"n_{name}_rpm") for name in ("grease", "oil", "limit"))
            limits[row["designation"]] += [float(each) for each in speeds if each]
            chamfers[row["designation"]] += [float(row["r_min_mm"])] if row["r_min_mm"] else []
    found = attempt(brg.data, [name for name in limits if limits[name]])
    names = np.array([name for name in limits if limits[name]])[~found.failed]
    data = {name: values[~found.failed] for name, values in found.values.items()}
    highest, lowest = (np.array([pick(limits[name]) for name in names]) for pick in (max, min))
    thrust = np.array(["thrust" in kind for kind in data["type"]])
    load = 0.08 * data["C"]
    fast = brg.check(names, load * ~thrust, load * thrust, 1.25 * highest, "status", lubrication="oil")
    assert len(names) >= 2_576
    assert np.mean(fast == "ok") <= 0.02
    assert np.mean(data["speed_limit"] < 0.6 * lowest) <= 0.03
    pairs = [
        (own, max(chamfers[name])) for own, name in zip(data["chamfer"], names, strict=True) if chamfers[name]
    ]
    assert not np.isnan(data["chamfer"]).any()
    assert np.mean([own <= makers for own, makers in pairs]) > 0.99


BEARINGS = st.sampled_from(["6208", "6008-2RS", "6310-2Z", "7208B", "7208B DB", "NJ208", "30208", "22212E"])


def results(designation, Fr, Fa, n, temperature):
    conditions = {"temperature": temperature, "nu40": 68}
    table = brg.checklist(designation, Fr, Fa, n, 10_000, conditions)
    return {name: GRAVITY[result] for name, result in zip(table["criterion"], table["result"], strict=True)}


@given(BEARINGS, st.floats(2_000, 40_000), st.floats(0, 1.5), st.floats(1, 5), st.floats(100, 9_000))
def test_more_load_meets_no_limit_that_was_missed(designation, Fr, share, factor, n):
    before, after = (results(designation, Fr * f, Fr * share * f, n, 70) for f in (1, factor))
    assert all(after[name] >= before[name] for name in before.keys() - {"Minimum load", "Verdict"})


@given(BEARINGS, st.floats(200, 20_000), st.floats(100, 9_000), st.floats(1, 5))
def test_more_speed_meets_no_limit_that_was_missed(designation, Fr, n, factor):
    before, after = (results(designation, Fr, 0.2 * Fr, n * f, 70) for f in (1, factor))
    # Speed builds the oil film, and with it the modified life.
    assert all(after[name] >= before[name] for name in before.keys() - {"Oil film κ", "Life", "Verdict"})
    slow, fast = (brg.check(designation, Fr, 0.2 * Fr, n * f, "status", hours=10_000) for f in (1, factor))
    assert GRAVITY[fast] >= GRAVITY[slow]


@given(BEARINGS, st.floats(200, 20_000), st.floats(10, 9_000), st.floats(40, 260), st.floats(0, 150))
def test_more_heat_meets_no_limit_that_was_missed(designation, Fr, n, temperature, rise):
    before, after = (results(designation, Fr, 0.2 * Fr, n, temperature + each) for each in (0, rise))
    assert all(after[name] >= before[name] for name in before)


@given(
    st.sampled_from(["62", "60", "72B", "NJ2"]),
    st.floats(500, 9_000),
    st.floats(0, 0.4),
    st.floats(10, 9_000),
)
def test_select_offers_nothing_that_check_fails(series, Fr, share, n):
    found = attempt(brg.select, series, Fr, share * Fr, n, 5_000)
    if found.table:
        assert "fail" not in brg.check(found.table["designation"], Fr, share * Fr, n, "status", hours=5_000)
    else:
        assert "none will do" in found.fault(0).text_of(0)
