"""The verdict against limits that makers publish, and against duties that are sound."""

import csv
import re

import pytest

import bearing_xl as brg
from bearing_xl.hosts.headless import evaluate

VG68 = {"nu40": 68, "temperature": 70}
PAIR = ("7311 BECBM DB", 2_500, 12_000, 2_980)


@pytest.mark.parametrize(
    ("arguments", "named", "status", "words"),
    [
        ((22222, 500, 4_000, 1_498), {}, "warning", "2e"),
        (("QJ 210 MA", 5_000, 1_000, 1_500), {}, "warning", "1.27·Fr"),
        (("7208 BEP", 5_000, 1_000, 1_500), {}, "warning", "1·Fr"),
        (("7208 AC", 5_000, 2_000, 1_500), {}, "warning", "0.55·Fr"),
        (("NNF 5014", 20_000, 6_000, 100), {"C": 180_000}, "fail", "0.25·Fr"),
        (("UCP205 L3", 800, 0, 4_000), {}, "warning", "2100 r/min"),
        # FYH's Table 6.1 has 750 r/min, and SKF 4,300.
        (("UCF208 L3", 800, 0, 800), {}, "warning", "estimated limit"),
        (("YAR 205-2RF", 800, 0, 4_400), {}, "warning", "estimated limit"),
        (("22215 E", 1_500, 0, 1_480), {"load_factor": 1.5}, "warning", "below the minimum"),
        (("7311 BECBM DB", 300, 6_000, 2_980), VG68, "warning", "below the minimum"),
        (("30210 DF", 300, 9_000, 1_000), {}, "warning", "below the minimum"),
        (("AXK 4060", 0, 20, 500), {"C": 28_000, "C0": 114_000}, "warning", "below the minimum"),
        (PAIR, {**VG68, "hours": 25_000}, "warning", "assumes a cleanliness"),
        (PAIR, {**VG68, "hours": 25_000, "conditions": {"life basis": "basic"}}, "fail", "the life, "),
        (PAIR, {"C": 85_000, "C0": 60_000}, "warning", "one bearing's"),
        ((6208, 3_000, 0, 650), {"conditions": {"life basis": "modified"}}, "warning", "needs both"),
        ((6208, 3_000, 0, 650), {"conditions": {"EP additives": "yes"}}, "warning", "needs both"),
        (("NU 208", 3_000, 0, 650), {"conditions": {"misalignment": "5 arcmin"}}, "fail", "misalignment"),
        (("22210-2CS", 9_000, 0, 650), {"conditions": {"misalignment": 1}}, "fail", "misalignment"),
        (
            (6208, 3_000, 0, 8_100),
            {"conditions": {"speed limit": 10_000, "vertical shaft": "yes"}},
            "warning",
            "8000 r/min",
        ),
    ],
)
def test_no_ok_past_a_makers_limit(arguments, named, status, words):
    result = brg.check(*arguments, **named)
    assert (result.status, words in result.message) == (status, True), result.message


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (("7312BDB", 1_450, 11_500, 3_000), {}),
        (("NU311ECP", 3_290, 0, 3_000), {}),
        ((22222, 20_000, 4_000, 1_498), {}),
        (("QJ 210 MA", 2_000, 4_000, 1_500), {}),
        (("7014C P4", 1_000, 1_000, 12_000), {}),
        (("NN 3010 K TN/SP", 5_000, 0, 11_000), {}),
        (("608-2RS", 200, 0, 1_000), {"C": 3_297, "C0": 1_368}),
        (("NJ 310", 9_000, 500, 1_000), {}),
        # With the axial force that it induces, 0.5·Fr/Y.
        (("7208 B", 5_000, 0.5 * 5_000 / 0.57, 1_500), {}),
        (("7311 BECBM DB", 6_000, 3_000, 1_480), {"C": 85_000 * 2**0.7, "C0": 120_000}),
        (("6208-2RS", 1_000, 0, 8_500), {"temperature": 60, "conditions": {"speed limit": 9_000}}),
        (("UCP205", 800, 0, 1_000), {"conditions": {"misalignment": 1.5}}),
        ((6208, 3_200, 1_800, 650), {**VG68, "hours": 9_000, "cleanliness": "high cleanliness"}),
    ],
)
def test_a_sound_duty_is_ok(arguments, named):
    result = brg.check(*arguments, **named)
    assert result.status == "ok", result.message


def test_the_basic_life_is_judged_while_the_film_is_still_checked():
    thin = {"nu40": 10, "temperature": 90, "conditions": {"life basis": "basic"}}
    result = brg.check(6208, 3_200, 0, 650, hours=1_000, **thin)
    assert (result.life, result.Lnmh < result.L10h) == (result.L10h, True)
    assert (result.status, "very thin" in result.message) == ("warning", True)


def test_ep_additives_count_as_iso_281_has_it():
    duty = {"nu40": 46, "temperature": 70}
    plain = brg.check(22210, 20_000, 0, 500, **duty)
    with_ep = brg.check(22210, 20_000, 0, 500, **duty, conditions={"additives": "yes"})
    at_one = brg.aiso(1, plain.eC, brg.data(22210, "Cu"), 20_000, "roller")
    assert plain.kappa < 1
    assert with_ep.aISO == pytest.approx(min(at_one, 3))


def test_a_specification_holds_in_a_selection_and_adds_a_row_only_when_it_is_given():
    aligned = brg.select("NU2, 222", 9_000, 0, 500, 10_000, bore=50)["designation"]
    skewed = brg.select("NU2, 222", 9_000, 0, 500, 10_000, bore=50, conditions={"misalignment": 0.5})
    assert (len(aligned) > 1, skewed["designation"]) == (True, ["22210"])
    rows = brg.checklist(6208, 3_000, 0, 650, conditions={"misalignment": 0.1})["criterion"]
    assert set(rows) - set(brg.checklist(6208, 3_000, 0, 650)["criterion"]) == {"Misalignment"}
    assert rows[-1] == "Verdict"


@pytest.mark.parametrize(
    ("designation", "grease", "oil"),
    [("7014C P4", 12_800, 19_500), ("7004A5 P4", 32_300, 48_400), ("NN3020 SP", 6_000, 7_200)],
)
def test_a_precision_bearings_speed_is_nsks(designation, grease, oil):
    found = brg.data(designation)
    assert (found.grease_speed, found.speed_limit) == pytest.approx((grease, oil), rel=0.03)


@pytest.mark.parametrize(
    ("formula", "expected", "tolerance"),
    [
        ('=BRG_MISALIGNMENT("UCP205","angle_max")', 3, 1e-4),
        ('=BRG_MISALIGNMENT("2210 E-2RS1","angle")', 1.5, 1e-4),
        ('=BRG_AXIAL_STIFFNESS("0.475 kgf","R168","stiffness",,,,,,,,,8)', 2.9, 0.1),
        # Simply supported: P·L³/(48·E·I) is 10,348 µm.
        (
            '=BRG_SHAFT_LINE({1000,25},{0,"UCP205","locating";1000,"UCP205",""},{500,2000},500,"deflection")',
            10_400,
            0.01,
        ),
        ('=BRG_CONVERT(2,"MN/m","N/µm")', 2, 0),
    ],
)
def test_figures(formula, expected, tolerance):
    assert evaluate(formula).rows[0][0] == pytest.approx(expected, rel=tolerance)


def test_an_impossible_clearance_is_refused():
    with pytest.raises(brg.BearingError, match="5000 µm is impossible"):
        brg.load_distribution("NU208", 3_000, 0, clearance=5_000)


def test_what_is_always_so_is_a_note_on_a_shaft():
    supports = [[0, 22210, "locating"], [400, 22210, "floating"]]
    table = brg.shaft_supports([[400, 50]], supports, [[200, 30_000]], 500)
    assert (table["status"], "barrels" in table["note"][0]) == (["ok", "ok"], True)


def test_the_commonest_bearings_lie_within_the_makers_band(shared):
    makers = {}
    with (shared / "catalogs" / "deep_groove_ball.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if re.fullmatch(r"6[023](?:[012]\d|30)", row["designation"]):
                makers.setdefault(row["designation"], []).append(1000 * float(row["Cr_kN"]))
    assert len(makers) == 81
    assert [name for name, C in makers.items() if not 0.94 * min(C) <= brg.data(name, "C") <= max(C)] == []
    assert (52_500 <= brg.data(6212, "C") <= 58_000, 5_100 <= brg.data(6200, "C") <= 5_650) == (True, True)
