import csv
import io

import pytest

from bearing_xl import upkeep
from bearing_xl.cli.main import main
from tests.templates.trying import NO_VERDICT, WARN, WORKBOOKS, tried

NAME = "greasing_schedule"


def test_a_motor_is_greased_when_its_first_bearing_needs_it(trial):
    motor = {"de_bearing": ["NU 318"], "nde_bearing": ["6316"], "motor_speed": [990], "motor_hours": [10]}
    got = trial(
        NAME,
        **motor,
        motor_temperature=[194],
        motor_vertical=["yes"],
        units="US",
        motor_temperature_unit="°F",
    )
    found = upkeep(["NU 318", "6316"], 990, temperature=90, vertical=True)
    assert got["motor_days"][:2] == [found.relubrication.min() // 10, ""]
    assert [got["de_grease"][0], got["nde_grease"][0]] == pytest.approx(list(found.grease / 28.349523125))


@pytest.mark.parametrize(
    ("inputs", "verdict", "said"),
    [
        ({"motor_speed": [9_000] * 5}, WARN, "speed is above"),
        ({"motor_speed": []}, NO_VERDICT, "n is missing"),
    ],
)
def test_a_finding_names_its_bearing(inputs, verdict, said):
    got = tried(NAME, **inputs)
    assert (got["verdict"], said in got["motor_findings"][0].partition("Drive end")[2]) == (verdict, True)


def test_bulk_reads_it_and_gives_the_same_intervals(capsys):
    assert main(["bulk", str(WORKBOOKS / f"{NAME}.xlsx"), "--quiet"]) == 0
    rows = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))[::2]
    assert [row["relubrication_h"] or "–" for row in rows] == [row["Drive end: interval [h]"] for row in rows]


def test_the_plate_governs_a_year_is_the_most_and_a_date_gives_the_next():
    got = tried(NAME, motor_plate=[2_400], motor_hours=[24, 1], motor_last=[46_000, 46_000])
    assert (got["motor_days"][:2], got["motor_due"][:3]) == ([100, 365], [46_100, 46_365, ""])
