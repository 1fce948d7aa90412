import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_xl.catalog.data import data
from bearing_xl.cells import CellError, call
from bearing_xl.declare.api import BearingError
from bearing_xl.verdict.checking import check

NTN_6208 = {"C": 32_500, "C0": 17_800, "f0": 14}


def test_ntns_second_example():
    result = check("6208-2RS/C3", 3_200, 1_800, 650, hours=10_000, **NTN_6208)
    assert (result.P, result.L10h) == pytest.approx((4_388.95, 10_411.3), abs=0.05)
    assert (result.P0, result.S0) == (3_200, 17_800 / 3_200)
    assert (result.status, result.source) == ("ok", "given")
    assert "generic" not in result.message


def test_a_missed_life_fails_with_both_figures():
    result = check(6208, 3_200, 1_800, 650, hours=20_000, **NTN_6208)
    assert result.status == "fail"
    assert result.message.startswith("the life, 10411 h, is short of the required 20000 h")


def test_a_higher_reliability_is_judged_even_without_an_oil():
    result = check(6208, 3_200, 1_800, 650, hours=10_000, reliability=0.99, **NTN_6208)
    assert result.life == pytest.approx(0.25 * 10_411.3, abs=0.1)
    assert result.status == "fail"


def test_an_estimate_says_so_and_lies_near_the_handbooks_rating():
    result = check(6208, 3_200, 0, 650)
    assert result.source == "generic estimate"
    assert "generic estimate: confirm with the maker's rating" in result.message
    assert 0.9 * 29_100 < result.C < 32_500
    assert result.L10h == pytest.approx(1e6 / 60 / 650 * (result.C / 3_200) ** 3)


def test_the_source_names_what_is_still_estimated():
    assert check(6208, 3_200, 0, 650, "source", C=32_500, C0=17_800) == "given"
    assert check(6208, 3_200, 1, 650, "source", C=32_500, C0=17_800) == "given; f0: generic estimate"
    assert check(6208, 3_200, 0, 650, "source", C=32_500) == "given; C0: generic estimate"


def test_modified_life_of_mastas_30306():
    oil = {"nu40": 55.23, "temperature": 40, "cleanliness": "oil bath 13/10", "dm": 51.56}
    result = check(30306, 9_000, 0, 1_500, C=59_500, C0=60_000, reliability=99, **oil)
    assert (result.kappa, result.eC) == pytest.approx((3.413, 0.8174), abs=5e-4)
    film = 1.5859 - 1.2348 / 3.413**0.071739
    aISO = 0.1 * (1 - film * (0.8174 * 7_317 / 9_000) ** 0.4) ** -9.185
    assert result.aISO == pytest.approx(aISO, rel=2e-3)
    assert result.life == result.Lnmh == pytest.approx(0.25 * result.aISO * result.L10h)
    assert "Cu is estimated from C0" in result.message


def test_a_film_too_thin_for_iso_281_keeps_the_basic_life():
    result = check(6208, 3_200, 0, 2, nu40=10, temperature=90)
    assert result.status == "warning"
    assert "below 0.1" in result.message
    assert math.isnan(result.Lnmh)
    assert math.isnan(result.life)
    assert result.L10h > 0


@pytest.mark.parametrize(
    ("arguments", "named", "status", "cause"),
    [
        (("NU208", 3_000, 500, 650), {}, "error", "cannot carry an axial load"),
        ((51108, 500, 4_000, 500), {}, "error", "cannot carry a radial load"),
        ((6208, 0, 0, 650), {}, "error", "no load"),
        (("tapered", 3_000, 2_000, 650), {"C": 60_000}, "error", "needs e or Y"),
        ((6208, 16_500, 0, 650), NTN_6208, "warning", "above half of C"),
        ((6208, 3.2, 1.8, 650), {}, "warning", "kN typed as N"),
        ((6208, 3_200, 0, 650), {"C": 32.5}, "warning", "kN"),
        ((6208, 200, 0, 650), {}, "warning", "below the minimum"),
        (("NJ208", 5_000, 1_500, 650), {}, "warning", "ribs"),
        (("NU208", 19_000, 0, 650), {"C": 43_500, "C0": 25_000}, "fail", "static safety, 1.31"),
        ((6208, 3_200, 0, 650), {"S0_min": 6, **NTN_6208}, "fail", "below the required 6"),
        ((6208, 3_200, 0, 650), {"nu40": 68}, "warning", "needs both"),
        (("6208 QQQ", 3_200, 0, 650), {}, "warning", "QQQ is not known"),
        (("roller", 3_200, 0, 650), {"C": 40_000}, "ok", "not checked without C0"),
    ],
)
def test_what_a_check_catches(arguments, named, status, cause):
    result = check(*arguments, **named)
    assert (result.status, cause in result.message) == (status, True), result.message
    assert math.isnan(result.L10h) == (status == "error")


def test_in_cells_a_load_that_cannot_be_carried_gives_real_errors_beside_its_message():
    reply = call("BRG_CHECK", [[["NU208"], [6208], ["6299"]], 3_000, 500, 650, [["L10h", "status", "kappa"]]])
    assert reply.rows[0] == [CellError.NUM, "error", CellError.NUM]
    assert reply.rows[1][1:] == ["ok", CellError.NA]
    assert reply.rows[2] == [CellError.NA] * 3
    assert "axial load" in reply.reason(0, 0)
    assert "nu40" in reply.reason(1, 2)
    assert reply.reason(2, 0).startswith('designation is "6299"')


def test_the_load_factor_raises_both_loads():
    raised = check(6208, 2_000, 1_125, 650, load_factor=1.6, **NTN_6208)
    assert raised.P == pytest.approx(4_388.95, abs=0.005)


def test_a_given_e_brings_its_own_y_and_y0():
    result = check(30208, 1_000, 2_000, 650, e=0.3)
    assert (result.P, result.P0) == pytest.approx((400 + 2 * 2_000, 500 + 1.1 * 2_000))


def test_a_pair_is_rated_as_one():
    single, pair = data("7210B"), check("7210B DB", 2_000, 4_000, 1_450)
    assert (pair.C, pair.C0) == pytest.approx((2**0.7 * single.C, 2 * single.C0))
    assert (pair.P, pair.P0) == pytest.approx((0.57 * 2_000 + 0.93 * 4_000, 2_000 + 0.52 * 4_000))


def test_data_gives_the_standard_size_and_only_factors_that_apply():
    assert [data("NU 2210 E", item) for item in ("bore", "outside", "width")] == [50, 90, 23]
    assert (data("7210B", "e"), data("7210B", "Y")) == (1.14, 0.57)
    assert data(6208, "source").startswith("generic estimate")
    with pytest.raises(BearingError, match="Y is not available"):
        data(6208, "Y")
    with pytest.raises(BearingError, match="without a catalog"):
        data(6208, "C", maker="SKF")


BEARINGS = [
    "6208",
    "7210B",
    "NU208",
    "NJ208",
    "30208",
    "22212E1",
    "51108",
    "29412",
    "3208",
    "1208",
    "7008C DB",
]
LOADS = st.sampled_from([0, 3.2, 800, 5_000, 40_000])


@given(st.lists(st.tuples(st.sampled_from(BEARINGS), LOADS, LOADS), min_size=2, max_size=6))
def test_a_row_in_a_range_is_checked_as_it_is_alone(rows):
    duty = {"n": 900, "hours": 10_000, "nu40": 68, "temperature": 70}
    together = check(*zip(*rows, strict=True), **duty)
    for place, row in enumerate(rows):
        for item, alone in check(*row, **duty).as_dict().items():
            if isinstance(alone, str):
                assert together[item][place] == alone
            else:
                np.testing.assert_allclose(together[item][place], alone, rtol=1e-12)
