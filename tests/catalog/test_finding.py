import pytest

from bearing_xl import BearingError, find


@pytest.mark.parametrize(
    ("sizes", "kind", "expected"),
    [
        ((35, 72, 17), None, ["6207", "7207", "QJ207", "1207", "NU207"]),
        ((35, 72, 17), "cylindrical", ["NU207"]),
        ((40, 80, 19.75), "roller", ["30208"]),
        (("0.75 in", "1.781 in", None), None, ["LM11949/LM11910"]),
        ((8, 16, 5), None, ["688 ZZ"]),
        ((None, 110, 27), "deep groove", ["6408", "6310"]),
    ],
)
def test_the_nearest_come_first(sizes, kind, expected):
    assert find(*sizes, kind)["designation"][: len(expected)] == expected


def test_a_catalogue_gives_only_its_own_rows():
    rows = [
        ["designation", "d", "D", "B", "C"],
        ["6207-2RS", 35, 72, 17, 27_000],
        ["6208", 40, 80, 18, 32_500],
    ]
    assert find(35, catalog=rows).rows[0][:6] == ["6207-2RS", "deep groove", 35, 72, 17, 27_000]
    with pytest.raises(BearingError, match="no bearing has this size"):
        find(50, catalog=rows)
