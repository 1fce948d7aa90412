import pytest

from tests.templates.trying import FAIL, NO_VERDICT, WARN, tried

# ReliaSoft's example, as quoted in the tests of BRG_WEIBULL; here in hundreds of hours.
RECORDS = {
    "record_hours": [1_600, 3_400, 5_300, 7_500, 9_300, 12_000, 12_000],
    "record_state": ["failed"] * 6 + ["running"],
    "record_count": [None] * 6 + [4],
}


def test_early_failures_are_fitted_and_miss_the_rating_life(trial):
    got = trial("failure_history", **RECORDS, dynamic_rating=62_000, axial_load=0)
    assert (got["shape"], got["scale"]) == pytest.approx((1.507, 12_864.14), rel=1e-4)
    assert got["basic_life"] == pytest.approx((62_000 / 5_500) ** 3 * 1e6 / (60 * 1_480))
    assert (got["verdict"], "only 6 failures" in got["fit_warning"]) == (FAIL, True)
    assert got["point_life"][4:8] == pytest.approx([9_300, 12_000, 12_000, 12_000])


def test_few_failures_never_pass():
    assert tried("failure_history", **RECORDS, radial_load=30_000)["verdict"] == WARN


@pytest.mark.parametrize(
    ("states", "said"),
    [(["failed"] * 2 + ["running"] * 5, "2 failures tell too little"), (["failed"] * 6, "Give each row")],
)
def test_too_few_failures_or_a_row_with_no_state_give_no_number(states, said):
    got = tried("failure_history", **RECORDS | {"record_state": states})
    assert (got["verdict"], got["observed_life"], said in got["verdict_reason"]) == (NO_VERDICT, "", True)
