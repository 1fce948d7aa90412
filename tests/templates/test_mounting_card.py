import pytest

from tests.templates.trying import FAIL, NO_VERDICT, PASS, WARN, tried


@pytest.mark.parametrize(("final", "verdict"), [(45, PASS), (60, FAIL), (33, FAIL), (None, WARN)])
def test_the_last_reading_must_lie_between_those_to_stop_at(final, verdict):
    """SKF takes 45 to 60 µm off a bore of 100 mm, and leaves at least 35 µm of CN."""
    got = tried("mounting_card", designation="22220 EK", measured=92, final=final)
    assert (got["stop_min"], got["stop_max"], got["sleeve"], got["verdict"]) == (35, 47, "H 320", verdict)


@pytest.mark.parametrize("inputs", [{"designation": "22220 E"}, {"measured": 0.11}])
def test_a_cylindrical_bore_or_a_reading_in_millimetres_gives_no_card(inputs):
    assert tried("mounting_card", **inputs)["verdict"] == NO_VERDICT
