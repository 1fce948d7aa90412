import zipfile

import pytest

from bearing_xl.core.loads.equivalent_load import pr
from bearing_xl.templates.building import laid_out
from bearing_xl.verdict.checking import check
from tests.templates.trying import FAIL, MET, MISSED, NO_VERDICT, PASS, WARN, WORKBOOKS, tried, tried_in_calc

SHIPPED = {"designation": "6308", "Fr": 3_200, "Fa": 1_800, "n": 650, "nu40": 68, "temperature": 60}
CELL_OF = {
    "Fr": "radial_load",
    "Fa": "axial_load",
    "n": "speed",
    "nu40": "oil_viscosity",
    "C": "dynamic_rating_typed",
    "C0": "static_rating_typed",
    "Cu": "fatigue_limit_typed",
    "f0": "factor_f0_typed",
    "Y": "factor_y_typed",
}
RESULTS = {"dynamic_load": "P", "basic_life": "L10h", "static_safety": "S0", "life_check_value": "life"}


def typed(changes):
    sizes = {"bore": changes["dm"] - 25, "outside": changes["dm"] + 25} if "dm" in changes else {}
    return {CELL_OF.get(name, name): value for name, value in changes.items() if name != "dm"} | sizes


@pytest.mark.parametrize(
    "changes",
    [
        {"designation": "32210", "Y": 1.4, "C0": 90_000, "load_factor": 1.3, "cleanliness": "oil bath 15/12"},
        {"designation": "51112", "Fr": 0, "Fa": 2_500, "nu40": None, "reliability": 99},
        {
            "designation": "spherical roller",
            "C": 150_000,
            "C0": 160_000,
            "Y": 4.2,
            "dm": 85,
            "cleanliness": 0.3,
        },
    ],
    ids=["typed figures", "thrust with no oil", "a type in words"],
)
def test_results_are_those_of_the_python_api(changes):
    cells, expected = tried("bearing_life", **typed(changes)), check(**SHIPPED | changes).as_dict()
    assert cells["cells_in_error"] == 0
    assert {name: cells[name] for name in RESULTS} == pytest.approx(
        {name: expected[item] for name, item in RESULTS.items()}
    )
    assert cells["chart_life"][cells["chart_ratio"].index(1)] == pytest.approx(expected["life"])


def test_a_makers_ratings_give_the_makers_example_and_a_short_life_fails():
    # NTN, CAT. No. 2203/E, example 2.
    ratings = {"designation": "6208", "C": 32_500, "C0": 17_800, "f0": 14, "nu40": None}
    cells = tried("bearing_life", **typed(ratings))
    assert cells["basic_life"] == pytest.approx(10_411.3, abs=0.05)
    assert 0.56 * 3_200 + cells["axial_factor"] * 1_800 == pytest.approx(
        pr(3_200, 1_800, "deep groove", 17_800, 14)
    )
    assert (cells["verdict"], cells["life_check"]) == (FAIL, MISSED)
    assert "estimate" not in cells["verdict_reason"] + cells["ratings_source"]


def test_the_first_calculation_goes_as_the_manual_says(project):
    manual = (project / "docs" / "first-calculation.md").read_text(encoding="utf-8")
    for ratings, verdict in (({}, FAIL), ({"C": 32_500, "C0": 17_800, "f0": 14}, PASS)):
        cells = tried("bearing_life", designation="6208", **typed(ratings))
        assert cells["verdict"] == verdict
        assert f"{cells['modified_life']:,.0f} h" in manual


def test_one_typed_rating_leaves_the_others_an_estimate_and_a_slip_of_units_shows():
    assert "C [kN]" in tried("bearing_life", dynamic_rating_typed=42.3)["verdict_reason"]
    cells = tried("bearing_life", dynamic_rating_typed=423_000, temperature=130, oil_viscosity=460)
    assert cells["ratings_source"] == "given; C0 and f0: generic estimate"
    assert "generic estimate" in cells["verdict_reason"]
    assert "far from" in cells["inputs_check_basis"]
    assert "120 °C" in cells["temperature_check_basis"]


def test_too_much_thrust_on_the_ribs_fails_though_the_life_is_met():
    cells = tried("bearing_life", designation="NJ 308")
    assert (cells["life_check"], cells["axial_check"], cells["verdict"]) == (MET, MISSED, FAIL)


def test_a_blank_load_gives_no_verdict():
    cells = tried("bearing_life", axial_load=None)
    assert cells["verdict"] == NO_VERDICT
    assert cells["verdict_reason"] == "Axial load needs a number."


@pytest.mark.parametrize(
    ("designation", "reason"), [("NU 308", "cannot carry an axial load"), ("99999x", '"99999x"')]
)
def test_a_bearing_that_cannot_be_calculated_is_an_error_with_its_reason(designation, reason):
    cells = tried("bearing_life", designation=designation)
    assert cells["basic_life"] == ""
    assert cells["verdict"] == NO_VERDICT
    assert reason in cells["verdict_reason"]


def test_calc_tells_typed_zeros_from_blanks(calc):
    changes = {"designation": "51112", "Fr": 0, "Fa": 2_500, "temperature": 0, "nu40": 10}
    cells = tried_in_calc(calc, "bearing_life", **typed(changes))
    assert cells["modified_life"] == pytest.approx(check(**SHIPPED | changes).life)
    assert cells["verdict"] == PASS


def test_without_the_add_in_a_changed_input_says_so_and_voids_the_verdict(calc, tmp_path):
    source = WORKBOOKS / "bearing_life.xlsx"
    with zipfile.ZipFile(source) as original, zipfile.ZipFile(tmp_path / "book.xlsx", "w") as copy:
        for part in original.namelist():
            copy.writestr(part, original.read(part).replace(b"BRG_", b"GONE_"))
    at = {
        name: area.reference.replace("$", "")
        for name, area in laid_out("bearing_life").register.names.items()
    }
    with calc.open(tmp_path / "book.xlsx") as book:
        book[at["speed"]] = 900
        assert "add-in is not running" in book[at["verdict_reason"]]
        assert book[at["verdict"]] == NO_VERDICT


def test_the_users_catalogue_and_its_speed_limit(trial):
    listed = {"listed_speed": [600, 7_000], "listed_chamfer": [1.1, 2]}
    cells = trial(
        "bearing_life", designation="6208", ratings_from="my catalogue", oil_viscosity=None, **listed
    )
    # The HCH catalogue's example, calculated without rounding.
    assert cells["basic_life"] == pytest.approx(7_750.5, abs=0.05)
    assert (cells["speed_check"], cells["chamfer"], cells["dynamic_rating_source"]) == (
        MISSED,
        1.1,
        "catalogue",
    )


def test_a_speed_above_an_estimate_is_no_pass():
    assert tried("bearing_life", speed=9_000, required_life=1_000)["verdict"] == WARN


def test_the_verdict_names_what_fails_and_what_warns_in_the_chosen_units():
    cells = tried("bearing_life", speed=9_000, required_life=900_000, oil_viscosity=None, units="US")
    assert cells["verdict_reason"].startswith(
        "Fails: Life. Needs your judgement: Speed. Not used: Cleanliness"
    )
    assert "lbf" in cells["life_check_basis"]


def test_the_drawing_is_to_scale():
    cells = tried("bearing_life", designation="22212")
    assert [2 * cells[name] / cells["px"] for name in ("px_i", "px_o", "px_b")] == pytest.approx(
        [60, 110, 28]
    )
