from copy import deepcopy

import pytest
from generate import RELEASES, generated, released_breaks
from manifest import breaks, manifest


@pytest.mark.slow
def test_generated_files_are_fresh(project):
    expected = generated()
    stale = [path for path, text in expected.items() if not path.exists() or path.read_text("utf-8") != text]
    left_over = set((project / "docs" / "functions").iterdir()) - set(expected)
    assert not stale, "run: python tools/generate.py"
    assert not left_over


def test_nothing_released_has_changed_or_gone():
    assert len(list(RELEASES.glob("*/udf_manifest.yaml"))) >= 2
    assert released_breaks() == []


def changed(change):
    before = manifest()
    after = deepcopy(before)
    change(after["functions"])
    return list(breaks(before, after))


def life_arguments(functions):
    return functions["BRG_L10H"]["arguments"]


@pytest.mark.parametrize(
    "change",
    [
        lambda functions: functions.pop("BRG_L10H"),
        lambda functions: life_arguments(functions).reverse(),
        lambda functions: life_arguments(functions).pop(),
        lambda functions: life_arguments(functions)[0].update(unit="kN"),
        lambda functions: life_arguments(functions)[3].update(default="roller"),
        lambda functions: life_arguments(functions)[3].update(required=True),
        lambda functions: life_arguments(functions)[3]["choices"].pop(),
        lambda functions: life_arguments(functions).append({"name": "x", "unit": "", "required": True}),
        lambda functions: functions["BRG_L10H"].update(result_unit="min"),
        lambda functions: functions["BRG_ISO286"]["items"].pop("lower"),
    ],
)
def test_a_breaking_change_is_caught(change):
    assert changed(change)


@pytest.mark.parametrize(
    "change",
    [
        lambda functions: functions.update(BRG_NEW=functions["BRG_L10"]),
        lambda functions: life_arguments(functions).append({"name": "x", "unit": "", "required": False}),
        lambda functions: functions["BRG_ISO286"]["items"].update(new="µm"),
    ],
)
def test_an_addition_is_no_break(change):
    assert changed(change) == []


@pytest.mark.parametrize(
    "form",
    [
        'BRG_L10(C, P, [bearing="ball"])',
        'BRG_L10H(C, P, n, [bearing="ball"])',
        'BRG_C_REQUIRED(P, n, hours, [bearing="ball"])',
        "BRG_A1(reliability, [edition=2007])",
        'BRG_SYSTEM_LIFE(lives, [bearing="ball"])',
        "BRG_DUTY_LIFE(lives, shares)",
        'BRG_MEAN_LOAD(loads, speeds, times, [bearing="ball"])',
        'BRG_PR(Fr, Fa, [bearing="deep groove"], [C0], [f0], [e], [Y])',
        "BRG_PR_XY(Fr, Fa, X, Y, [e])",
        'BRG_P0R(Fr, Fa, [bearing="deep groove"], [Y0])',
        "BRG_S0(C0, P0)",
        "BRG_PAIR_LOADS(Fr1, Fr2, Ka, Y1, Y2, [item], [induced=0.5], [X=0.4])",
        'BRG_FIT_PRESSURE(interference, bore, outside, [ring="inner"], [bearing="deep groove"], [seat], '
        '[raceway], [material="steel"])',
        'BRG_PRESS_FORCE(pressure, diameter, width, [operation="press"])',
        "BRG_ISO286(size, tolerance, [item])",
        'BRG_TOLERANCE(size, ring, [item], [precision="P0"], [bearing])',
        'BRG_FIT(size, tolerance, [item], [precision="P0"], [bearing])',
        'BRG_CLEARANCE(bore, group, [item], [bearing="deep groove"])',
        "BRG_VISCOSITY(temperature, nu40, [nu100])",
        "BRG_NU1(dm, n)",
        'BRG_AISO(kappa, ec, Cu, P, [bearing="ball"])',
        "BRG_FREQUENCIES(n, elements, element_diameter, pitch_diameter, [item], [angle=0])",
        "BRG_NUT_FORCE(torque, thread_diameter, pitch, seat_radius)",
        "BRG_AXIAL_CLEARANCE(radial_clearance, bearing)",
        'BRG_AXIAL_DISPLACEMENT(Fa, elements, element_diameter, angle, [bearing="ball"], [length])',
        "BRG_DECODE(designation, [item])",
        "BRG_DATA(designation, [item], [catalog])",
        "BRG_CHECK(designation, Fr, Fa, n, [item], [catalog], [hours], [nu40], [temperature], [cleanliness], "
        "[reliability])",
        "BRG_SELECT(series, Fr, Fa, n, hours, [catalog], [bore], [max_outside], [max_width])",
        "BRG_HELP([name])",
    ],
)
def test_the_signatures_that_were_promised(form, entries):
    name, _, promised = form.removesuffix(")").partition("(")
    promised = promised.split(", ")
    arguments = entries[name]["arguments"]
    assert len(arguments) >= len(promised)
    assert not any(argument["required"] for argument in arguments[len(promised) :])
    for text, argument in zip(promised, arguments, strict=False):
        argument_name, _, default = text.strip("[]").partition("=")
        assert (argument["name"], argument["required"]) == (argument_name, not text.startswith("["))
        assert not default or str(argument["default"]) == default.strip('"')


@pytest.fixture(scope="module")
def entries():
    return manifest()["functions"]
