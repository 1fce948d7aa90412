import pytest

from bearing_xl.cli.main import main
from bearing_xl.core.life.rating_life import l10h
from bearing_xl.core.loads.equivalent_load import pr
from bearing_xl.templates.parts import examples
from tests.templates.trying import FAIL, MET, MISSED, tried


def test_a_changed_input_follows_the_python_api_and_fails_only_its_example():
    cells = tried("worked_examples", example3_Fa=2_500)
    load = pr(3_200, 2_500, "deep groove", 18_140, 14)
    assert cells["example3_life"] == pytest.approx(l10h(29_520, load, 650))
    assert (cells["example3_life_check"], cells["example2_life_check"]) == (MISSED, MET)
    assert cells["verdict"] == FAIL


def test_the_figures_are_those_of_the_reference(shared):
    text = (shared / "examples.md").read_text(encoding="utf-8").partition("## From other")[0]
    reference = {}
    for line in text.splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) == 8 and (cells[1].isdigit() or not cells[1]):
            number = int(cells[1] or max(reference))
            printed, exact = (
                [float(each.split()[0].replace(",", "").replace("−", "-")) for each in cell.split(";")]
                for cell in cells[5:7]
            )
            reference.setdefault(number, set()).update(zip(printed, exact, strict=True))
    ours = {each.number: {(r.printed, float(r.exact)) for r in each.results} for each in examples.EXAMPLES}
    assert ours == reference
    assert len(ours) == 14


def test_the_command_prints_ours_beside_the_printed(capsys):
    assert main(["examples"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[1].split()[-3:] == ["19,282.5", "19,000", "ok"]


def test_the_command_exits_with_1_when_a_result_is_off(capsys, monkeypatch):
    monkeypatch.setattr("bearing_xl.bearings.families.Family.life_exponent", 3.01)
    assert main(["examples"]) == 1
    assert "WRONG: it should be 19282.5" in capsys.readouterr().out
