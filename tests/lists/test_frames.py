import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.declare.errors import BearingError
from bearing_xl.lists.frames import check_list


@pytest.fixture
def frame():
    columns = {
        "Bearing": [6208, None, 6208],
        "Cr (kN)": pd.array([29.1, None, 29.1], dtype="Float64"),
        "Fr": [3200, None, "tbd"],
        "Fa": np.nan,
        "n": pd.array([650, None, 650], dtype="Int64"),
        "Seen": pd.to_datetime(["2024-02-03", None, None]),
    }
    return pd.DataFrame(columns, index=["a", "a", "c"])


def test_a_frame_keeps_its_rows_index_and_types(frame):
    before = frame.copy()
    result = check_list(frame)
    pd.testing.assert_frame_equal(frame, before)
    pd.testing.assert_frame_equal(result[frame.columns], before)
    assert result["L10h_h"].iloc[0] == pytest.approx(19282.5, abs=0.1)
    assert result["status"].fillna("empty").tolist() == ["ok", "empty", "error"]
    assert 'Fr (row c) is "tbd"' in result["message"].iloc[2]
    assert 'C: column B "Cr (kN)", in kN' in result.attrs["read"]


def test_checking_again_replaces_the_results(frame):
    pd.testing.assert_frame_equal(check_list(check_list(frame)), check_list(frame))


def test_an_empty_frame_gains_the_columns():
    result = check_list(pd.DataFrame(columns=["bearing", "Fr", "n", "shaft fit", "housing fit"]))
    assert (len(result), result.columns[-1]) == (0, "cause")


def test_catalogue_and_choices(catalog):
    frame = pd.DataFrame({"bearing": ["6208"], "Load": ["3,000"], "n": [1000]})
    for source in (catalog, str(catalog), pd.read_csv(catalog)):
        result = check_list(frame, source, maker="Acme", columns={"Fr [kN]": "Load"}, decimal="comma")
        assert result["L10h_h"].tolist() == pytest.approx([1e9 / 6e4])
    with pytest.raises(BearingError, match="columns="):
        check_list(frame)
    with pytest.raises(BearingError, match="must be a DataFrame"):
        check_list("list.csv")


JUNK = st.sampled_from([None, "", "x", -1, 0, 1e-300, 1e300, np.inf, True, "1,200", "#N/A"])
SOUND = {
    "bearing": ["6208", "NU210", "51108", "30208", "7210B DB"],
    "type": ["ball"],
    "C": [30_000],
    "Fr": [3200],
    "Fa": [0, 500],
    "n": [650],
    "viscosity": [68],
    "temperature": [70],
    "cleanliness": ["normal", 0.5],
    "reliability": [99],
    "shaft fit": ["k5"],
    "housing fit": ["H7"],
    "clearance": ["C3"],
    "temperature difference": [5],
}
ROWS = st.builds(
    dict.__or__,
    st.fixed_dictionaries({name: st.sampled_from(cells) for name, cells in SOUND.items()}),
    st.dictionaries(st.sampled_from(list(SOUND)), JUNK, max_size=3),
)


@settings(max_examples=30)
@given(st.lists(ROWS, min_size=2, max_size=4))
def test_no_row_is_dropped_or_depends_on_another(rows):
    frame = pd.DataFrame(rows, dtype=object)
    result = check_list(frame, decimal="point")
    assert result["status"].isin(["ok", "warning", "fail", "error"]).all()
    is_unrated = (result["status"] == "error") | result["message"].str.contains("has no rating")
    assert (result["L10h_h"].isna() == is_unrated).all()
    alone = check_list(frame.iloc[-1:], decimal="point")
    pd.testing.assert_frame_equal(alone, result.iloc[-1:], check_dtype=False)
