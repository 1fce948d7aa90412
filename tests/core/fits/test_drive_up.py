"""The published cases of the methods note, section 2."""

import pytest

from bearing_xl import BearingError, drive_up
from tests.core.running_checks import warnings_of


@pytest.mark.parametrize(
    ("designation", "maker", "item", "expected"),
    [
        ("22220 EK", "SKF 17000", "reduction_min", 40),
        ("22222 EK", "SKF 17000", "drive_up_max", 0.95),
        ("24140 K30", "SKF", "drive_up_min", 3.3),
        ("22228 K/C3", None, "residual", 80),
        ("22228 K", "NSK", "reduction_max", 70),
        ("1210 K", None, "nut_angle", 80),
        ("22220 K", "NTN", "nut_angle", 126),
        ("22211 K", None, "shaft", 50),
        ("22215 K + HA 315", None, "shaft", 61.913),
        ("22216 K + HE 316", None, "shaft", 69.85),
        ("22224 K", None, "sleeve", "H 3124"),
        ("23022 K", None, "sleeve", "H 322"),
        ("23024 K", None, "nut", "KML 24"),
        ("22211 K", None, "housing", "SNL 511-609"),
        ("22309 K", None, "housing", "SNL 511-609"),
    ],
)
def test_the_tables(designation, maker, item, expected):
    assert drive_up(designation, item, maker=maker) == (
        expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-4)
    )


def test_the_readings_to_stop_at_keep_the_least_clearance():
    """Timken's example stops at 102 µm. SKF takes 65 to 90 µm off, and leaves at least 80."""
    found = drive_up("22328 K/C3", measured=[178, 160])
    assert (list(found.stop_min), list(found.stop_max)) == ([88, 80], [113, 95])
    assert "outside the" in warnings_of(drive_up, "22328 K/C3", None, 260)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("22215 E",), "no tapered bore"),
        (("22215 EK", None, 0.09), "its unit"),
        (("1210 K", None, None, "NSK"), "no table of NSK"),
        (("22220 EK", "residual", None, "SKF 17000"), "not available"),
        (("24140 K30", "sleeve"), "not available"),
    ],
)
def test_what_no_table_gives_is_refused(arguments, said):
    with pytest.raises(BearingError, match=said):
        drive_up(*arguments)
