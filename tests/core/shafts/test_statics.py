"""The elastic shaft against textbooks, other programs, and the laws of mechanics."""

import itertools

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D

import bearing_xl as brg
from bearing_xl import BearingError, shaft_line, shaft_supports, spindle_stiffness
from bearing_xl.core.shafts.beam import Beam, Steel
from bearing_xl.core.shafts.mounting import Mount, Spring
from bearing_xl.core.shafts.ranges import Section, Support
from bearing_xl.core.shafts.system import System
from bearing_xl.workbook import evaluate

NO_SHEAR = {"shear": "no"}
PLAIN, ENDS = [[400, 40]], [[0, "rigid", "locating"], [400, "rigid"]]
ARRANGEMENTS = [
    [["6208", "locating", 15], ["NU208", None, 30]],
    [["6208", "locating", 10], ["6208", None, 10], ["6208", None, 10]],
    [["30208", "DB", -20], ["30208", "DB"]],
    [["30208", "DF", 40], ["30208", "DF"]],
    [["7208B", "DB", "500 N"], ["7208B", "DB"], ["NU208", None, 20]],
    [["7208B", "right"], ["7208B", "left", 20]],
    [["7208BDB", "locating", "800 N"], ["6208", None, 12]],
    [["22208", "locating", 30], ["C2208", None, 30]],
    [["1208", "locating", 15], ["1208", None, 15]],
    [["NU208", None, 20], ["52208", "locating", 10], ["NU208", None, 20]],
    [["3208", "locating", 15], ["300 N/µm", None, 10], ["rigid"]],
]


def test_shigleys_example_4_7_as_three_programs_have_it():
    shaft = (
        [["8.5 in", "1.5 in"], ["11.5 in", "1.75 in"]],
        [[0, "rigid"], ["20 in", "rigid"]],
        [["8 in", "-600 lbf"]],
    )
    line = shaft_line(*shaft, ["8 in", "8.5 in", 0, "20 in"], None, NO_SHEAR | {"modulus [psi]": 30e6})
    assert line.deflection_y[:2] / 25_400 == pytest.approx([-0.00935753, -0.00937968], rel=1e-6)
    assert np.radians(line.slope_y[2:]) == pytest.approx([-1.684772e-3, 1.198636e-3], rel=1e-6)
    assert np.array(shaft_supports(*shaft)["Fr"]) / 4.4482216 == pytest.approx([360, 240])
    # At the step, the thinner side: 240 lbf · 11.5 in on a diameter of 1.5 in.
    assert line.stress[1] == pytest.approx(240 * 11.5 * 32 / np.pi / 1.5**3 * 0.00689475729)


@pytest.mark.parametrize(("shear", "stiffness", "span"), [("no", 149.216, 285.04), ("yes", 134.995, 293.76)])
def test_a_spindles_nose_as_ross_has_it(shear, stiffness, span):
    found = spindle_stiffness(80, 100, 300, 600, 300, None, 40, {"shear": shear})
    assert (found.stiffness, found.best_span) == pytest.approx((stiffness, span), rel=2e-5)
    shaft = [[400, 80, 40]], [[100, "600 N/µm"], [400, "300 N/µm"]], [[0, 0]]
    assert shaft_line(*shaft, 0, "stiffness", {"shear": shear}) == pytest.approx(stiffness, rel=1e-5)


@given(st.floats(20, 200), st.floats(5, 400), st.floats(20, 3_000), st.floats(20, 3_000))
def test_no_span_is_stiffer_than_the_best(diameter, overhang, front, rear):
    best = spindle_stiffness(diameter, overhang, 100, front, rear)
    near = spindle_stiffness(diameter, overhang, best.best_span * np.array([0.999, 1.001]), front, rear)
    assert (near.stiffness < best.best_stiffness).all()


def test_three_nonlinear_bearings_as_opensees_has_them():
    beam = Beam([Section(50, 40), Section(200, 50), Section(200, 45), Section(50, 40)], Steel())
    mounts = [Mount(Support(x, 0.0), Spring(7e5, 1.5), 0.01) for x in (0, 250, 450)]
    system = System(beam, mounts, np.array([150.0, 350, 500]), np.outer([-8000, -3000, 2000], np.eye(5)[0]))
    motion = 1e3 * system.motion(np.array([0.0, 50, 150, 250, 350, 450, 500]))
    assert motion[:, 0] == pytest.approx(
        [-30.269, -56.451, -80.629, -54.348, -29.736, 21.513, 58.110], abs=1e-3
    )
    assert motion[[0, 3, 5], 3] == pytest.approx([-0.53680, 0.28478, 0.64655], abs=1e-5)
    assert -system.reactions[:, 0] == pytest.approx([2811.70, 7673.68, -1485.38], abs=0.01)


@pytest.mark.parametrize("seed", range(12))
def test_random_stepped_shafts_as_pynite_has_them(seed):
    random = np.random.default_rng(seed)
    lengths, diameters = random.integers(3, 20, 6) * 10.0, random.uniform(25, 70, 6)
    bores, edges = diameters * random.uniform(0, 0.6, 6), np.cumsum([0, *lengths])
    places = random.choice(np.arange(0, edges[-1] + 1, 10), 8, replace=False)
    held, pushed = places[: 2 + seed % 3], places[4:]
    springs = random.choice([0, 200.0, 900.0], len(held))
    loads = np.column_stack([pushed, random.uniform(-3e3, 3e3, (4, 3)), random.uniform(-80, 80, (4, 2))])
    model, nodes = FEModel3D(), np.unique([*edges, *places])
    model.add_material("steel", 210_000, 210_000 / 2.6, 0.3, 0)
    for x in nodes:
        model.add_node(str(x), x, 0, 0)
    for start, end in itertools.pairwise(nodes):
        D, d = (each[np.searchsorted(edges, end) - 1] for each in (diameters, bores))
        inertia = np.pi / 64 * (D**4 - d**4)
        model.add_section(str(start), np.pi / 4 * (D**2 - d**2), inertia, inertia, 2 * inertia)
        model.add_member(str(start), str(start), str(end), "steel", str(start))
    for number, (x, spring) in enumerate(zip(held, springs, strict=True)):
        model.def_support(str(x), number < 2, not spring, not spring, True)
        for way in ("DY", "DZ") * bool(spring):
            model.def_support_spring(str(x), way, 1e3 * spring)
    for x, Fy, Fz, Fx, y, z in loads:
        for way, size in {"FX": Fx, "FY": Fy, "FZ": Fz, "MY": Fx * z, "MZ": -Fx * y}.items():
            model.add_node_load(str(x), way, size)
    model.analyze_linear(check_stability=False, sparse=False)

    def theirs(name, where):
        return np.array([getattr(model.nodes[str(x)], name)["Combo 1"] for x in where])

    supports = [
        [x, f"{spring:g} N/µm" if spring else "rigid", "locating" if number < 2 else None]
        for number, (x, spring) in enumerate(zip(held, springs, strict=True))
    ]
    shaft = np.column_stack([lengths, diameters, bores]), supports, loads
    table, line = shaft_supports(*shaft, None, NO_SHEAR), shaft_line(*shaft, nodes, None, NO_SHEAR)
    for way in "xyz":
        assert table[f"F{way}"] == pytest.approx(-theirs(f"RxnF{way.upper()}", held), abs=1e-3)
    ours = (
        line.deflection_y,
        line.deflection_z,
        line.axial,
        1e3 * np.radians(line.slope_y),
        -1e3 * np.radians(line.slope_z),
    )
    for values, name in zip(ours, ("DY", "DZ", "DX", "RZ", "RY"), strict=True):
        assert values == pytest.approx(1e3 * theirs(name, nodes), rel=1e-6, abs=1e-6)


def random_shaft(arrangement, seed):
    random = np.random.default_rng(seed)
    places = np.linspace(random.uniform(20, 100), random.uniform(330, 480), len(arrangement))
    forces = random.uniform(-1, 1, (3, 3)) * [1, 1, 0.3] * 10 ** random.uniform(0.5, 3.3)
    loads = np.column_stack([random.uniform(0, 500, 3), forces, random.uniform(-60, 60, (3, 2))])
    return (
        [[120, 40], [200, 48, 10], [180, 40]],
        [[x, *each] for x, each in zip(places, arrangement, strict=True)],
        loads,
    )


@settings(max_examples=200)
@given(st.sampled_from(ARRANGEMENTS), st.integers(0, 10**6))
@pytest.mark.slow
def test_forces_and_moments_balance(arrangement, seed):
    shaft = random_shaft(arrangement, seed)
    table, (x, Fy, Fz, Fx, y, z) = shaft_supports(*shaft), shaft[2].T
    assert [sum(table[name]) for name in ("Fy", "Fz", "Fx")] == pytest.approx(
        [Fy.sum(), Fz.sum(), Fx.sum()], abs=1e-3
    )
    for force, couple, applied in (("Fy", "Mxy", Fy @ x - Fx @ y), ("Fz", "Mxz", Fz @ x - Fx @ z)):
        assert np.dot(table[force], table["position"]) + sum(table[couple]) == pytest.approx(applied, abs=0.1)


@given(st.sampled_from(ARRANGEMENTS), st.integers(0, 10**6))
@pytest.mark.slow
def test_more_sections_change_nothing(arrangement, seed):
    sections, *rest = random_shaft(arrangement, seed)
    finer = [[length / 4, *sizes] for length, *sizes in sections for _ in range(4)]
    assert shaft_supports(finer, *rest)["Fr"] == pytest.approx(
        shaft_supports(sections, *rest)["Fr"], abs=1e-3
    )


@given(st.integers(0, 10**6))
def test_a_stiff_shaft_on_two_rigid_supports_gives_the_reactions_of_statics(seed):
    _, supports, loads = random_shaft([["rigid", "locating"], ["rigid"]], seed)
    table, (x, Fy, *others) = shaft_supports([[500, 400]], supports, loads), loads.T
    known = brg.reactions(supports[0][0], supports[1][0], x, Fy, None, *others)
    assert [*table["Fy"], *table["Fz"], table["Fx"][0]] == pytest.approx(
        [known.Ry1, known.Ry2, known.Rz1, known.Rz2, known.Ka], abs=1e-4
    )


def test_a_bearing_on_a_shaft_is_the_bearing_alone():
    supports = [[20, 6208, "locating", 10, 32_500], [380, "NU208", None, 25, 62_000]]
    table = shaft_supports(PLAIN, supports, [[100, 5_000]], 650).to_frame()
    for (_, name, _, clearance, C), (_, row) in zip(supports, table.iterrows(), strict=True):
        alone = brg.load_distribution(
            name, row["Fr [N]"], 0, None, clearance, row["tilt [°]"], {"C": C, "n": 650}
        )
        # They differ only in where the cage stands.
        assert (row["displacement [µm]"], row["L10rh [h]"]) == pytest.approx(
            (alone.radial, alone.L10rh), rel=0.06
        )
        assert row["L10h [h]"] == pytest.approx(brg.l10h(C, row["Fr [N]"], 650, name))
        assert row["note"] == "geometry is a generic estimate"


@pytest.mark.parametrize("role", ["back-to-back", "face-to-face"])
def test_opposed_bearings_keep_their_preload_and_share_thrust_by_their_sides(role):
    supports = [[20, 30208, role, "2 kN"], [380, 30208, role]]
    assert shaft_supports(PLAIN, supports, [[0, 0]])["Fa"] == pytest.approx([2_000, 2_000])
    lifted = shaft_supports(PLAIN, supports, [[200, 0, 0, 30_000]])["Fa"]
    assert lifted == pytest.approx([30_000, 0] if role == "back-to-back" else [0, 30_000])


def test_a_housing_out_of_line_loads_its_neighbours():
    supports = [[0, "rigid"], [200, "rigid", None, None, None, 100], [400, "rigid"]]
    force = 48 * 210_000 * np.pi * 40**4 / 64 * 0.1 / 400**3
    assert shaft_supports(PLAIN, supports, [[0, 0]], None, NO_SHEAR)["Fy"] == pytest.approx(
        [force / 2, -force, force / 2]
    )


def test_blank_rows_units_and_frames_are_read():
    formula = '=BRG_SHAFT_LINE({"0.4 m",40;"",""},{400,"Rigid";"","";0,"rigid"},{100,"4 kN"},100,"moment")'
    assert evaluate(formula).rows == [[pytest.approx(300_000)]]
    frame = pd.DataFrame({"x": [400, np.nan, 0], "what": ["rigid", None, "rigid"]})
    assert shaft_supports(PLAIN, frame, [100, 4_000])["Fr"] == pytest.approx([1_000, 3_000])


@pytest.mark.parametrize(
    ("sections", "supports", "loads", "said"),
    [
        (PLAIN, ENDS[:1], [[9, 1]], "mechanism: it needs two supports"),
        (
            PLAIN,
            [[0, "rigid"], [400, "rigid"]],
            [[9, 1, 0, 5]],
            "mechanism: nothing stops it from moving right",
        ),
        (PLAIN, [[20, "7208B", "left"], [380, 6208]], [[9, 1]], "mechanism"),
        (
            PLAIN,
            [[20, "30208", "left"], [380, 6208]],
            [[9, 9_000, 0, -1]],
            "did not converge|pushed apart|slope",
        ),
        ([[400, 40], [-50, 30]], ENDS, [[9, 1]], "section 2 .* overlap"),
        ([[400, 40, 40]], ENDS, [[9, 1]], "bore of section 1"),
        (PLAIN, ENDS, [[401, 1]], "load at 401 mm is off the shaft"),
        (PLAIN, [[-1, "rigid"], [400, "rigid"]], [[9, 1]], "support at -1 mm is off the shaft"),
        (PLAIN, [[20, 6208], [30, 6208]], [[9, 1]], "overlap"),
        (PLAIN, [[20, 30208], [380, 30208]], [[9, 1]], "needs a role"),
        (PLAIN, [[20, 30208, "DB", -10], [380, 30208, "DB", -20]], [[9, 1]], "one axial clearance"),
        (PLAIN, [[20, "NU208", "locating"], [380, 6208]], [[9, 1]], "cannot locate"),
        (PLAIN, [[20, 500_000], [380, 6208]], [[9, 1]], "stiffness with its unit"),
        (PLAIN, [["Position", "Bearing"], *ENDS], [[9, 1]], "leave the header out"),
        (PLAIN, ENDS, [[None, 500]], "row 1, position is missing"),
        ([[400, 4]], ENDS, [[200, 5_000]], "check loads and units"),
        ([[1, 40]] * 101, ENDS, [[9, 1]], "up to 100 rows"),
        (PLAIN, [[x, "rigid"] for x in range(21)], [[9, 1]], "up to 20 rows"),
    ],
)
def test_what_is_no_shaft_is_an_error_that_names_it(sections, supports, loads, said):
    with pytest.raises(BearingError, match=said):
        shaft_supports(sections, supports, loads)
