import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from bearing_xl import BearingError, spares, weibull, weibull_points
from tests.core.running_checks import warnings_of


@pytest.fixture(scope="module")
def cases(shared):
    found = json.loads((shared / "methods" / "machines-cases.json").read_text(encoding="utf-8"))
    return found if isinstance(found, list) else found["cases"]


def test_the_published_fits_and_bounds(cases):
    fits = [case for case in cases if case["method"] in ("3.weibull_mle", "3.weibull_likelihood_bounds")]
    assert len(fits) == 9
    for case in fits:
        data = case["inputs"]
        item = data["item"].replace(" ", "_")
        found = weibull(data["times"], data.get("failed"), item, data.get("counts"), data.get("two_sided"))
        assert found == pytest.approx(case["result"], rel=case["rel"]), case["source"]


@given(st.integers(0, 10**6), st.floats(0.7, 3), st.integers(25, 120))
@pytest.mark.slow
def test_the_fit_is_scipys_with_bearings_still_running(seed, shape, count):
    chance = np.random.default_rng(seed)
    lives, ages = 30_000 * chance.weibull(shape, count), chance.uniform(20_000, 80_000, count)
    failed, hours = lives < ages, np.minimum(lives, ages)
    found = weibull(hours, failed.astype(float))
    data = stats.CensoredData(uncensored=hours[failed], right=hours[~failed])
    theirs, _, scale = stats.weibull_min.fit(data, floc=0)
    fitted = stats.weibull_min(theirs, scale=scale)
    expected = theirs, scale, fitted.ppf(0.1), fitted.mean()
    assert (found.shape, found.scale, found.B10, found.mean) == pytest.approx(expected, rel=1e-3)
    assert found.B10_lower < found.B10 < found.B10_upper


@pytest.mark.parametrize(
    ("lives", "failed"),
    [([900, 5_000, 7_000], [1, 1, 0]), ([800] * 4, None), ([1_000, 1_010, 1_020], None), ([5, 6], [0, 0])],
)
def test_too_little_evidence_is_refused(lives, failed):
    with pytest.raises(BearingError, match="failures"):
        weibull(lives, failed)


def test_three_failures_give_wide_bounds_and_a_warning():
    arguments = [4_000, 11_000, 19_000, 25_000], ["yes", "yes", "yes", "no"]
    found = weibull(*arguments)
    assert found.B10_upper > 10 * found.B10_lower
    assert "only 3 failures" in warnings_of(weibull, *arguments)


def test_the_points_give_the_regression_of_the_methods_note():
    points = weibull_points([10, 30, 45, 49, 82, 90, 96, 100], [0, 1, 0, 1, 1, 1, 1, 0])
    heights = np.log(-np.log(1 - np.array(points["failed"])))
    slope, log_scale = np.polyfit(heights, np.log(points["life [h]"]), 1)
    assert (1 / slope, np.exp(log_scale)) == pytest.approx((2.024259, 94.99794), rel=1e-5)


@given(st.integers(0, 3_000), st.floats(2_000, 500_000), st.floats(1, 5_000), st.floats(0.5, 0.999))
def test_spares_are_the_poisson_quantile(installed, life, lead_time, confidence):
    expected = stats.poisson.ppf(confidence, installed * lead_time / life)
    assert spares(installed, life, lead_time, confidence) == expected
