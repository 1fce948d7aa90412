import pytest

import bearing_xl as brg
from bearing_xl.cells import CellError, call


def rows(*arguments):
    return call("BRG_CHECKLIST", arguments).rows


@pytest.mark.parametrize(
    "arguments",
    [
        ("6208-2RS/C3", 3_200, 1_800, 650),
        ("NU208", 3_200, 1_800, 650),
        (6299, 3_200, 0, 650),
        (6208, 0, 0, 650),
        ("roller", 3_200, 0, 650, None, [["C [kN]", 40]]),
        ("6208 QQQ", 16_000, 15_000, 2, 20_000, [["Oil viscosity", 10], ["Temperature", 400]]),
    ],
)
def test_the_form_has_the_same_rows_and_no_error_value(arguments):
    table = rows(*arguments)
    assert table[0] == ["criterion", "value", "limit", "unit", "result", "basis"]
    assert [row[0] for row in table] == [row[0] for row in rows(6208, 1_000, 0, 100)]
    assert not [cell for row in table for cell in row if isinstance(cell, CellError)]
    assert all(row[5] for row in table)


def test_it_gives_the_figures_and_the_verdict_of_a_check():
    conditions = [["C [kN]", 32.5], ["C0", "17.8 kN"], [None, None], ["f0", 14], ["Temperature [°F]", 158]]
    table = {row[0]: row for row in rows(6208, 3_200, 1_800, 650, 20_000, conditions)}
    assert table["Life"][1:5] == [pytest.approx(10_411.3, abs=0.05), 20_000, "h", "fail"]
    assert table["Axial load"][1:5] == [1_800, pytest.approx(7_096, abs=1), "N", "ok"]
    assert table["Temperature"][1] == 70
    assert table["Oil film κ"][4:] == ["not checked", "give the oil viscosity at 40 °C and the temperature"]
    assert table["Verdict"][4] == "fail"


@pytest.mark.parametrize(
    ("conditions", "cause"),
    [
        ([["Temprature", 70]], "did you mean temperature"),
        ([["Fa", 70]], "is not known"),
        ([["C [mm]", 70]], "unit of length"),
        ([["Temp", 70], ["temperature", 80]], "twice"),
        ([["Required life", 70]], "given twice"),
        ([[None, 70]], "no label"),
        ([["temperature", 70, 80]], "two columns"),
    ],
)
def test_conditions_that_cannot_be_read_are_an_error(conditions, cause):
    with pytest.raises(brg.BearingError, match=cause):
        brg.checklist(6208, 3_200, 0, 650, 5_000, conditions)
