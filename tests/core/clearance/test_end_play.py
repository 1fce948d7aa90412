import numpy as np
import pytest

import bearing_xl as brg

WARM = {"shaft temperature": 70, "housing temperature": 60}
# The methods note takes 12·10⁻⁶ /K for steel, and our table 12.5·10⁻⁶.
OURS = 12.5 / 12


def with_raceway(kind, angle, outer):
    size = {"bore": 40, "outside": outer + 12, "width": 20, "elements": 12, "element_diameter": 10}
    length = {"length": 14} if kind == "tapered" else {}
    return brg.bearing(
        f"{kind} {angle}", size | length | {"pitch_diameter": outer - 10 * np.cos(np.radians(angle))}
    )


TAPERED, ANGULAR = with_raceway("tapered", 15, 80), with_raceway("angular contact", 40, 95)


@pytest.mark.parametrize(
    ("bearing", "arrangement", "span", "more", "loss"),
    [
        (TAPERED, "face-to-face", 200, {}, 59.82769),
        (TAPERED, "back-to-back", 200, {}, 11.82769),
        (TAPERED, "back-to-back", 200, {"housing expansion": 23e-6 * OURS}, 99.82769),
        (ANGULAR, "face-to-face", 31, {}, 17.30599),
    ],
)
def test_the_warm_end_play_of_the_methods_note(bearing, arrangement, span, more, loss):
    found = brg.end_play(bearing, bearing, arrangement, span, 150, conditions=WARM | more)
    assert (found.mounted, found.operating) == pytest.approx((150, 150 - OURS * loss), rel=1e-5)


def test_back_to_back_is_neutral_at_one_span():
    assert brg.end_play(TAPERED, TAPERED, "DB", 200, 0, "neutral_span") == pytest.approx(298.5641, rel=1e-5)
    assert brg.end_play(TAPERED, TAPERED, "DB", 298.5641, 50, "operating", WARM) == pytest.approx(
        50, abs=1e-3
    )


def test_a_tight_inner_ring_takes_what_timken_says():
    inner = 80 - 20 * np.cos(np.radians(15))
    loss = brg.end_play(TAPERED, TAPERED, "DF", 200, 100, "fit_loss", {"shaft interference": 20})
    assert loss == pytest.approx(2 * 20 * 40 / inner / (2 * np.tan(np.radians(15))), rel=1e-5)
    found = brg.end_play(32211, 32211, "DF", 200, 100, conditions={"shaft fit": "m6"})
    assert found.operating_min < found.operating < found.operating_max < 100


def test_the_preload_of_rollers_grows_by_the_power_of_ten_ninths():
    cold, warm = brg.end_play(TAPERED, TAPERED, "DF", 200, [-20, -32], "preload")
    assert 2_000 * warm / cold == pytest.approx(3_371.553, rel=1e-5)


def test_a_matched_pair_keeps_its_preload_until_something_changes():
    pair = "7311 B DB", "7311 B DB", "DB", 29, 0
    assert brg.end_play(*pair, "preload", {"preload": 800}) == pytest.approx(800)
    assert brg.end_play(*pair, "preload", {"preload": 800, "shaft fit": "k5"}) > 1_200


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((6208, 6208, "DB", 100, 20), "no tapered"),
        (("7311 B DB", "7311 B DB", "DF", 29, 20), "is not face-to-face"),
        ((32211, 32211, "DF", 10, 20), "overlap"),
        ((32211, 32211, "DF", 200, 20, None, {"shaft temperature": 70}), "together"),
        ((32211, 32211, "DF", 200, 20, None, {"shaft fit": "H7"}), "its own kind"),
    ],
)
def test_what_cannot_be_is_refused(arguments, said):
    with pytest.raises(brg.BearingError, match=said):
        brg.end_play(*arguments)
