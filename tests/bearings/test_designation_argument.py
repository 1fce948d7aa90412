import pytest

from bearing_xl.bearings.api import Bearing, Origin
from bearing_xl.bearings.argument import read_bearing
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.core.life.rating_life import l10
from bearing_xl.core.loads.equivalent_load import pr
from bearing_xl.declare.api import BearingError, CellError, attempt


def warnings_of(*arguments):
    return " | ".join(warning.text_of(0) for warning in attempt(pr, *arguments).warnings)


def test_a_designation_sets_the_life_exponent():
    assert list(l10(8_000, 1_000, [6208, "NU208"])) == pytest.approx([512, 1024])


def test_a_designation_fills_what_was_left_out_and_says_so():
    # NTN's worked example gives 4,389 N with its own C0 and f0.
    assert pr(3_200, 1_800, 6208) == pytest.approx(4_389, rel=0.02)
    assert "C0 is a generic estimate for 6208" in warnings_of(3_200, 1_800, "6208-2RS")


def test_the_callers_figures_beat_the_estimate():
    assert pr(3_200, 1_800, 6208, 17_800, 14) == pytest.approx(4_388.95, abs=0.01)
    assert warnings_of(3_200, 1_800, 6208, 17_800, 14) == ""


@pytest.mark.parametrize(
    ("designation", "words"),
    [("7210B", "angular contact 40"), ("7210 BECBP DB", "angular contact 40 DB"), ("QJ210", "four point 35")],
)
def test_an_angle_that_the_designation_fixes_is_no_estimate(designation, words):
    assert pr(1_000, 3_000, designation) == pr(1_000, 3_000, words)
    assert warnings_of(1_000, 3_000, designation) == ""


def test_an_angle_that_it_leaves_open_is_an_estimate():
    assert "angle is a generic estimate" in warnings_of(1_000, 3_000, 3205)


def test_an_unknown_suffix_is_reported_with_the_estimate():
    assert "QQ is not known" in warnings_of(3_200, 1_800, "6208-QQ")


def test_an_nu_bearing_refuses_an_axial_load():
    with pytest.raises(BearingError, match="cannot carry an axial load"):
        pr(1_000, 100, "NU208")
    assert pr(1_000, 100, "NJ208") == 1_000


def test_a_bearing_that_is_not_built_in_still_gives_its_type_and_bore():
    assert read_bearing("6430").figures == {"bore": (150, Origin.STANDARD), "angle": (0, Origin.STANDARD)}
    with pytest.raises(BearingError, match="needs C0"):
        pr(1_000, 500, 6430)


def test_estimates_can_be_kept_out():
    assert Bearing.of(decode(6208)).figures.keys().isdisjoint(("C", "C0", "Cu", "f0", "mass"))


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("6223", CellError.NA, "6222"),
        ("deep grove", CellError.VALUE, "did you mean deep groove"),
        ("anglar contact 40", CellError.VALUE, "did you mean angular contact"),
    ],
)
def test_a_mistake_gets_the_hint_that_fits(text, code, words):
    with pytest.raises(BearingError, match=words) as caught:
        read_bearing(text)
    assert caught.value.code is code
