"""Unbalance, a rotating load and belt pull. The figures are those of the methods note, section 5."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from bearing_xl import BearingError, belt_force, mean_load_rotating, unbalance


def test_unbalance():
    assert unbalance([2, 3_600], ["G6.3", 2.5], [10_000, 3_000], "unbalance") == pytest.approx(
        [12, 28_647.9], rel=5e-3
    )
    assert unbalance(120, 6.3, 1_480, "force") == pytest.approx(117.1688)
    assert unbalance(120, 6.3, 740, "force", 1_480, 3) == pytest.approx(3 * 117.1688 / 4)


@given(st.floats(0, 1e5), st.floats(1, 1e5), st.sampled_from([("ball", 3), ("roller", 10 / 3)]))
def test_a_fixed_and_a_rotating_load_by_integration(fixed, rotating, kind):
    mean = quad(lambda angle: abs(fixed + rotating * np.exp(1j * angle)) ** kind[1], 0, np.pi)[0] / np.pi
    assert mean_load_rotating(fixed, rotating, kind[0]) == pytest.approx(mean ** (1 / kind[1]), rel=1e-4)


def pull(kilowatts, metres_a_second, **given):
    return belt_force(kilowatts, 1_000, metres_a_second * 60 / np.pi, "V-belt", "Kr", **given)


def test_belt_pull_from_optibelts_tensions_and_gates_ratio():
    measured = pull(171.6, 21.76, wrap=[170, 169.6], tension=[593, 1_158], belts=8)
    assert measured == pytest.approx([9_452, 18_452], rel=2e-4)
    assert [pull(171.6, 21.76, wrap=170), pull(15, 15, wrap=140)] == pytest.approx([12_273.53, 1_726.689])


@pytest.mark.parametrize("given", [{"fb": 2, "wrap": 170}, {"belts": 3}])
def test_no_input_of_a_belt_is_dropped(given):
    with pytest.raises(BearingError, match="give"):
        pull(15, 15, **given)
