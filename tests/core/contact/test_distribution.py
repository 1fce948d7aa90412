"""Load distribution against published figures, other programs' results, and the laws of mechanics."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import bearing_xl as brg
from bearing_xl import BearingError, element_loads, load_distribution, stiffness_matrix
from bearing_xl.bearings.argument import read_bearing
from bearing_xl.bearings.generic import generic_series
from bearing_xl.core.contact import assembly, equilibrium
from bearing_xl.core.contact.inputs import Internals
from bearing_xl.declare.api import attempt

BALLS = {
    "elements": 7,
    "element_diameter": 11.5,
    "pitch_diameter": 43.5,
    "inner_groove": 0.52,
    "outer_groove": 0.53,
}
BALLS |= {"modulus": 210_000, "C": 23_400}
ROLLERS = {"elements": 14, "element_diameter": 10, "pitch_diameter": 65, "length": 9.601, "C": 50_000}
KINDS = [
    "6208",
    "4208",
    "7208B",
    "7208BDB",
    "7208BDF",
    "3208",
    "QJ208",
    "1208",
    "NU208",
    "HK2016",
    "30208",
    "30208DB",
    "51208",
]


@pytest.mark.parametrize(
    ("clearance", "Fr", "Fa", "moment", "radial", "axial", "mrad", "L10r"),
    [
        (0, 1000, 0, {}, 15.1101, 0, 0, 13163.02),
        (0, 0, 1000, {}, 0, 133.538, 0, 2222.73),
        (10, 1000, 0, {}, 21.223, 0, 0, 10795.79),
        (10, 0, 1000, {}, 0, 149.172, 0, 3115.88),
        (10, 1000, 1000, {}, 19.592, 146.460, 2.6872, 1630.54),
        (0, 0, 0, {"moment": 1000}, None, None, 3.6957, 785_145),
        (10, 1000, 1000, {"cross_moment": 1000}, 19.714, 146.308, 2.7239, 1627.75),
    ],
)
def test_the_6305_of_minzhuns_iso16281(clearance, Fr, Fa, moment, radial, axial, mrad, L10r):
    found = load_distribution("deep groove", Fr, Fa, None, clearance, None, BALLS | moment)
    if radial is not None:
        assert (found.radial, found.axial) == pytest.approx((radial, axial), rel=2e-5)
    assert np.radians(found.tilt) * 1e3 == pytest.approx(mrad, rel=2e-4)
    assert found.L10r == pytest.approx(L10r, rel=1e-4 if Fr or Fa else 7e-3)
    assert found.source == "your geometry"


@pytest.mark.parametrize(
    ("minutes", "radial", "Qmax", "moment", "L10r"),
    [
        (0, 25.0888, 1853.42, 0, 5750.00),
        (2, 25.0371, 1847.58, 1782.23, 5538.79),
        (4, 24.8870, 1844.30, 3491.37, 4977.08),
    ],
)
def test_a_tilted_roller_bearing_as_two_other_programs_have_it(minutes, radial, Qmax, moment, L10r):
    found = load_distribution(
        "cylindrical", 5000, 0, None, 20, f"{minutes} arcmin", ROLLERS | {"edge factor": "no"}
    )
    assert (found.radial, found.Qmax, found.moment, found.L10r) == pytest.approx(
        (radial, Qmax, moment, L10r), rel=1e-5
    )
    assert found.message == ""


def test_each_rollers_load_as_the_tribology_package_has_it():
    loads = element_loads("cylindrical", 5000, 0, 20, 0, ROLLERS)["load"]
    assert loads[:4] == pytest.approx([1853.418, 1438.956, 444.012, 0], abs=1e-3)


JR = [1590, 1892, 2117, 2288, 2416, 2505, 2559, 2576, 2546, 2289, 1871, 1339, 711]
JA = [1707, 2110, 2462, 2782, 3084, 3374, 3658, 3945, 4244, 5044, 6060, 7240, 8558]


@pytest.mark.parametrize(("Jr", "Ja"), (np.transpose([JR, JA]) / 1e4).tolist())
def test_sjoevalls_integrals_in_harris_table_7_4(Jr, Ja):
    """Under loads so light that the contact angle stays, a highest element load of 1 N gives these forces."""
    many = {"elements": 200, "element_diameter": 50, "pitch_diameter": 4_000}
    Fr, Fa = 200 * Jr * np.cos(np.radians(40)), 200 * Ja * np.sin(np.radians(40))
    assert load_distribution("angular contact 40", Fr, Fa, "Qmax", 0, 0, many) == pytest.approx(1, rel=5e-3)


def test_half_loaded_bearings_in_nsks_technical_report():
    balls = {"elements": 36, "element_diameter": 10, "pitch_diameter": 130}
    assert load_distribution("ball", 36_000, 0, "Qmax", conditions=balls) == pytest.approx(4_370, rel=1e-3)
    # NSK's rollers are straight; ours are crowned, which shows less the longer they are.
    rollers = balls | {"length": 100, "angle": 15}
    Fr, cos = 3.6e6, np.cos(np.radians(15))
    Qmax = load_distribution("tapered", Fr, 1.26 * Fr * np.tan(np.radians(15)), "Qmax", 0, 0, rollers)
    assert Qmax == pytest.approx(4.08 * Fr / 36 / cos, rel=5e-3)


def test_under_the_catalogues_conditions_the_reference_life_is_iso_281s():
    balls = {"elements": 36, "element_diameter": 10, "pitch_diameter": 130, "C": 60_000, "n": 500}
    found = load_distribution("ball", 6_000, 0, conditions=balls)
    assert (found.L10r, found.Pref, found.L10rh) == pytest.approx((1_000, 6_000, 1e9 / 30_000), rel=3e-3)
    assert load_distribution("51208", 0, 5_000, "L10r", conditions={"C": 50_000}) == pytest.approx(1_000)


def test_two_rows_of_balls_have_iso_281s_life_too():
    balls = {"elements": 36, "element_diameter": 10, "pitch_diameter": 130, "C": 60_000, "row_spacing": 20}
    found = load_distribution("double row deep groove", 6_000, 0, "L10r", conditions=balls)
    assert found == pytest.approx(1_000, rel=3e-3)


@pytest.mark.parametrize(("kind", "rows", "length"), [("needle", 1, 20), ("double row cylindrical", 2, 8)])
def test_a_rollers_life_with_its_profile_and_edges_from_a_given_displacement(kind, rows, length):
    """The equations written out once more, the other way round: from 15 µm to the load."""
    Z, Dw, Dpw, C, k = 24, 5, 50, 40_000, np.arange(1, 31)
    x = np.abs(2 * k - 31) / 30 * length
    beyond = np.maximum(x - (length - 2.5 * Dw), 0) / (2.5 * Dw)
    drop = -Dw * (
        0.0005 * np.log(1 - beyond**2) if length > 12.5 else 0.00035 * np.log(1 - (x / length) ** 2)
    )
    cos = np.cos(2 * np.pi * np.arange(Z) / Z)[:, None]
    q = 35_948 * length ** (8 / 9) / 30 * np.maximum(0.015 * cos - 2 * drop, 0) ** (10 / 9)
    raised, B = q * (1 - 0.01 / np.log(1.985 * np.abs(2 * k - 31) / 58)), 1.038 * (0.9 / 1.1) ** (143 / 108)
    each = C / (0.83 * Z * rows ** (7 / 9)) * 30 ** (-7 / 9)
    inner = (raised**4).mean(axis=0) ** (1 / 4) / (each / 0.378 * (1 + B**4.5) ** (2 / 9))
    outer = (raised**4.5).mean(axis=0) ** (1 / 4.5) / (each / 0.364 * (1 + B**-4.5) ** (2 / 9))
    given = {"elements": Z, "element_diameter": Dw, "pitch_diameter": Dpw, "length": length, "C": C}
    found = load_distribution(kind, rows * (q * cos).sum(), 0, conditions=given | {"row_spacing": 12})
    expected = 15, (rows * (inner**4.5 + outer**4.5).sum()) ** (-8 / 9)
    assert (found.radial, found.L10r) == pytest.approx(expected, rel=1e-6)


def test_an_axial_load_gives_the_stiffness_and_stress_of_the_closed_form():
    known, matrix = brg.axial_stiffness(5_000, "7208B"), np.array(stiffness_matrix("7208B", 0, 5_000).rows)
    found = load_distribution("7208B", 0, 5_000)
    assert (matrix[2, 2], found.axial, found.stress) == pytest.approx(
        (known.stiffness, known.displacement, known.stress)
    )
    # A force along x through the load centre, which lies at −z, turns the ring backwards about y.
    assert matrix[0, 4] < 0 < matrix[1, 3]


def test_a_preload_is_the_force_between_the_rows():
    rows = element_loads("7208BDB", 0, 0, conditions={"preload [kN]": 1}).to_frame()
    axial = rows["load [N]"] * np.sin(np.radians(rows["angle [°]"]))
    assert axial.groupby(rows["row"]).sum().tolist() == pytest.approx([1_000, 1_000])


def test_back_to_back_resists_tilt_more_than_face_to_face():
    moments = [load_distribution(f"7208B{pair}", 0, 0, "moment", -10, 0.01) for pair in ("DB", "DF")]
    assert moments[0] > 3 * moments[1] > 0


@given(
    st.sampled_from(KINDS[:3] + KINDS[8:11]),
    st.floats(100, 4_000),
    st.floats(0, 1_500),
    st.floats(-0.05, 0.05),
)
def test_the_elements_loads_balance_the_forces(name, Fr, Fa, tilt):
    bearing = read_bearing(name)
    Fa = Fa + 1.1 * Fr if name in ("7208B", "30208") else Fa * bearing.takes_axial_load
    position, load, angle, *_ = np.array(element_loads(name, Fr, Fa, 0, tilt).rows).T
    radial = load * np.cos(np.radians(angle)) * np.cos(np.radians(position))
    assert (radial.sum(), load @ np.sin(np.radians(angle))) == pytest.approx((Fr, Fa), abs=1e-5)


@given(st.sampled_from(KINDS), st.lists(st.floats(-1, 1), min_size=6, max_size=6))
def test_the_stiffness_is_symmetric_and_matches_finite_differences(name, shares):
    whole = assembly.assemble(Internals(read_bearing(name)))
    scale = np.array([0.03, 0.03, 0.03, 5e-4, 5e-4])
    moved, clearance = scale * shares[:5] + [0, 0, 0.04, 0, 0], np.full(5, 0.01 * shares[5] - 0.0123)
    slopes = whole.carried(moved[None], clearance[:1])[1][0] * np.outer(scale, scale)
    ahead, behind = (whole.carried(moved + sign * 1e-6 * np.diag(scale), clearance)[0] for sign in (1, -1))
    size = np.abs(slopes).max()
    assert slopes == pytest.approx(slopes.T, abs=1e-12 * size)
    assert slopes == pytest.approx((ahead - behind) * scale / 2e-6, abs=2e-3 * size)


def test_finer_slices_change_little(monkeypatch):
    def results():
        found = load_distribution("cylindrical", 5000, 0, None, 20, 0.03, ROLLERS | {"edge_factor": False})
        return found.radial, found.Qmax, found.L10r

    coarse = results()
    monkeypatch.setattr(assembly, "LAMINAE", 240)
    assert results() == pytest.approx(coarse, rel=3e-3)


@pytest.mark.slow
def test_ten_thousand_realistic_cases_converge():
    random, count = np.random.default_rng(16281), 0
    series = {
        "62": "",
        "618": "",
        "63": "",
        "72B": "",
        "73B": "DB",
        "70C": "DF",
        "NU2": "",
        "302": "",
        "322": "DB",
        "12": "",
    }
    for name, pair in series.items():
        sizes = generic_series(name)
        for number, place in enumerate(random.integers(len(sizes), size=10)):
            size = sizes[place]
            Fr = size.C0 * 10 ** random.uniform(-3, -0.6, 100) * (random.random(100) > 0.05)
            Fa = size.C0 * 10 ** random.uniform(-3.5, -1, 100) * (random.random(100) > 0.3) * (name != "NU2")
            clearance = random.uniform(-0.1, 0.6, 100) * size.bore
            if name in ("72B", "302"):
                Fa, clearance = Fa + 1.05 * Fr * np.tan(np.radians(size.contact_angle)), 0
            tilt = random.uniform(-0.05, 0.05, 100) if number % 2 else None
            outcome = attempt(
                load_distribution, f"{size.designation} {pair}", Fr, Fa, "Qmax", clearance, tilt
            )
            assert not outcome.faults, (
                size.designation,
                outcome.faults[0].text_of(outcome.faults[0].rows[0]),
            )
            count += np.isfinite(outcome.result).sum()
    assert count == 10_000


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("6208", 0, 14_000, "message", 30), "runs over the inner ring's estimated shoulder"),
        (("NU208", 5_000, 0, "message", 0, "6 arcmin"), "past the method's 4′"),
        (("7008C", 0, 200, "message", 0, None, {"n": 25_000}), "centrifugal force"),
        (("6208", 32_000, 0, "message"), "it dents"),
        (("6208", 2_000, 0, "message", 0.02), "if you meant millimetres"),
        (("NJ208", 5_000, 500, "message"), "ribs"),
    ],
)
def test_where_the_method_ends_it_warns(arguments, said):
    assert said in load_distribution(*arguments)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("7208B", 3_000, 0), "BRG_PAIR_LOADS"),
        (("30208", 3_000, 2_000, None, -10), "put preload into Fa"),
        (("81208", 0, 2_000, "L10r"), "no source gives a reference life"),
        (("22208", 3_000, 0), "barrels"),
        (("NU208", 3_000, 100), "takes no axial load"),
        (("51208", 10, 100), "no radial load"),
        (("6208", 3e6, 0), "far past the elastic range"),
        (("6208", 0, 0, "L10r"), "no load"),
        (("6208", 100, 0, None, 0, 0, {"moment": 5}), "not both"),
        (("6208", 100, 0, None, "2 mm"), "leave their grooves"),
        (("ball", 100, 0), "needs elements"),
        (("30208", 0, 100, None, 0, None, {"moment": 1e5}), "did not converge"),
    ],
)
def test_what_has_no_answer_is_an_error_that_names_it(arguments, said):
    with pytest.raises(BearingError, match=said):
        load_distribution(*arguments)


def test_a_search_that_is_cut_short_gives_no_number(monkeypatch):
    monkeypatch.setattr(equilibrium, "MOST_STEPS", 2)
    with pytest.raises(BearingError, match="did not converge"):
        load_distribution("6208", 3_000, 500)


def test_a_tapered_bearing_has_a_reference_life_that_preload_first_raises_and_then_ruins():
    """MASTA's 19.43 for an HR30306J is the one outside value, and our factor of 3/4 rests on it."""
    geometry = {
        "C": 59_500,
        "elements": 14,
        "element_diameter": 10.53,
        "length": 11.65,
        "pitch_diameter": 51.56,
    }
    assert load_distribution("tapered 11.859", 30_000, 9_000, "L10r", conditions=geometry) == pytest.approx(
        19.43, rel=0.15
    )
    loose, snug, tight = load_distribution("30208 DF", 12_000, 0, "L10r", [100, -15, -150])
    assert loose < snug > 10 * tight
