"""Clamped ends, inserts, a disc's inertia, and housings that yield."""

import numpy as np
import pytest

from bearing_xl import BearingError, critical_speed, shaft_line, shaft_supports

BAR, NO_SHEAR = [[1_000, 25]], {"shear": "no"}
BENDING = 210_000 * np.pi * 25**4 / 64


def test_clamped_ends_and_inserts_that_swivel():
    clamped = [[0, "rigid", "clamped"], [1_000, "rigid", "clamped"]]
    assert shaft_line(BAR, clamped, [[500, 2_000]], 500, "deflection", NO_SHEAR) == pytest.approx(
        2e15 / 192 / BENDING
    )
    assert np.abs(shaft_supports(BAR, clamped, [[500, 2_000]])["Mxy"]) == pytest.approx([250_000] * 2)
    units = [[0, "UCP205", "locating"], [1_000, "UCP205", ""]]
    assert shaft_line(BAR, units, [[500, 2_000]], 500, "deflection") == pytest.approx(10_400, rel=0.01)


@pytest.mark.parametrize(("clamp", "tip"), [(0, 1_000), (1_000, 0)])
def test_a_cantilever(clamp, tip):
    support = [[clamp, "rigid", "clamped"]]
    line = shaft_line(BAR, support, [[tip, 100]], [tip, 500], conditions=NO_SHEAR)
    assert line.deflection == pytest.approx(np.array([1 / 3, 5 / 48]) * 1e14 / BENDING)
    assert line.moment[1] == pytest.approx(50_000)
    first = 1.875104**2 * np.sqrt(BENDING / (7.85e-9 * np.pi * 25**2 / 4)) / 1e6 * 30 / np.pi
    assert critical_speed(BAR, support) == pytest.approx(first, rel=2e-3)


def test_thks_ball_screw_and_the_disc_of_ross():
    screw = [[1_300, 17.5]], [[0, "rigid", "clamped"], [1_300, "rigid", ""]]
    assert critical_speed(*screw, conditions={"modulus [GPa]": 206}) == pytest.approx(1_950, rel=5e-3)
    rotor = [[500, 50]], [[0, "1 N/µm"], [500, "1 N/µm"]], [[250, 32.59, 0.1781]]
    steel = {"modulus [GPa]": 211, "density": 7.81}
    assert critical_speed(*rotor, 2, conditions=steel) == pytest.approx(5_711, rel=2e-3)


@pytest.mark.parametrize("support", ["rigid", "400 N/µm", "NU 205"])
def test_a_housing_yields_in_series(support):
    def sag(housing):
        row = [support, "", None, None, None, None, housing]
        return shaft_line(BAR, [[0, *row], [1_000, *row]], [[500, 200]], 500, "deflection")

    assert sag(5) - sag(None) == pytest.approx(100 / 5, rel=1e-3)


def test_a_bearing_is_not_clamped():
    with pytest.raises(BearingError, match="holds the slope"):
        shaft_supports(BAR, [[0, "6205", "clamped"]], [[500, 10]])
