"""A typed input is used, or the verdict says that it is not: each in turn, in each mode of its sheet."""

from zipfile import ZipFile

import pytest

from bearing_xl.templates import style
from bearing_xl.templates.building import laid_out, template_names
from bearing_xl.workbook.calculation import calculate
from bearing_xl.workbook.values import plain
from bearing_xl.workbook.xlsx.package import Package
from tests.templates.trying import PASS, WARN, WORKBOOKS

NO_GEARS = {"drive_1": "V-belt", "drive_2": "none"}
BEVEL = {"drive_1": "bevel gear", "cone_angle_1": 30, "large_end_1": "right", "helix_angle_1": 0}
MODES = {
    "bearing_life": [{"oil_viscosity": None}, {"designation": "NU 308", "axial_load": 0}],
    "duty_cycle": [{"oil_viscosity": None}],
    "fit_and_clearance": [
        {"rotating_load": "outer ring"},
        {"own_shaft_class": "k5", "own_housing_class": "H7"},
    ],
    "gear_or_belt_shaft": [NO_GEARS, BEVEL],
    "lubrication": [{"lubrication": "oil"}, {"designation": "6310-2RS"}],
    "spindle": [{"lubrication": "air-oil", "spacer_length": None, "spacer_outside": None}],
    "tolerance_lookup": [{"designation": "32208"}],
}
# The title block, and the readings of a running-in, are a record and no input.
RECORDS = ("project", "prepared_by", "checked_by", "issue_date", "revision", "step_temperature")
OTHER_WORDS = {"series": "62", "maker": "Acme"}


class Sheet:
    """A template in memory, which is far quicker to calculate again than its file."""

    def __init__(self, name):
        self.layout = laid_out(name)
        with ZipFile(WORKBOOKS / f"{name}.xlsx") as archive:
            self.book = Package(WORKBOOKS / f"{name}.xlsx", archive).book
        self.names = self.layout.register.names
        self.numbers = {sheet.name: number for number, sheet in enumerate(self.book.sheets)}

    def place(self, area, row=0):
        return self.numbers[area.sheet], (area.top + 1 + row, area.left + 1)

    def type(self, place, value):
        stored = self.book.sheets[place[0]].stored
        before = stored.pop(place[1], None)
        if value is not None:
            stored[place[1]] = float(value) if isinstance(value, int) else value
        return before

    def inputs(self):
        """Of a column, the first row and the last, which is spare."""
        for name, area in self.names.items():
            sheet = next(each for each in self.layout.sheets if each.name == area.sheet)
            cell = next((each for each in sheet.cells if each.area.corners[:2] == area.corners[:2]), None)
            is_yellow = cell and cell.look.get("bg_color") == style.INPUT["bg_color"]
            if (
                is_yellow
                and name not in RECORDS
                and area.sheet != "My catalogue"
                and not name.endswith("_unit")
            ):
                rule = next((rule for at, rule in sheet.validations if at == cell.area), {})
                for row in {0, area.bottom - area.top}:
                    yield name, self.place(area, row), rule

    def results(self):
        """What the reader's sheets show, but for the cells that only repeat an input."""
        store = calculate(self.book)[0]
        echoes = {self.place(area) for name, area in self.names.items() if self.is_echo(name)}
        return {
            (number, at): plain(store.sheets[number][at])
            for number, sheet in enumerate(self.book.sheets)
            for at in sheet.formulas
            if sheet.name not in ("Working", "Points") and (number, at) not in echoes
        }

    def is_echo(self, name):
        return f"{name}_typed" in self.names and f"{name}_source" not in self.names


def other_values(name, now, rule):
    """A step, and leaps for an input that acts through the bands of a table."""
    if rule.get("validate") == "list":
        return [each for each in rule["source"] if each != now]
    if isinstance(now, float) or rule:
        steps = (
            [7.0, 70.0, 170.0] if now is None else [now * 1.1 + 0.5, now / 2, now * 4 + 40, now * 20 + 1000]
        )
        # A value that is refused would change the verdict without being used.
        return [min(each, rule.get("maximum", each)) for each in steps]
    return [OTHER_WORDS.get(name.removesuffix("_typed"), "6211")]


@pytest.mark.parametrize(
    ("template", "mode"),
    [(name, mode) for name in template_names() for mode in [{}, *MODES.get(name, ())]],
    ids=lambda each: each if isinstance(each, str) else ",".join(each) or "as shipped",
)
def test_each_input_changes_a_result_or_the_verdicts_reason(template, mode):
    sheet = Sheet(template)
    for name, value in mode.items():
        sheet.type(sheet.place(sheet.names.get(f"{name}_typed") or sheet.names[name]), value)
    before, dropped = sheet.results(), []
    assert before[sheet.place(sheet.names["verdict"])] in (PASS, WARN, "✘ FAIL")
    for name, place, rule in sheet.inputs():
        now = sheet.type(place, None)

        def changes(value, place=place):
            sheet.type(place, value)
            return sheet.results() != before

        # A label of a row may show nowhere else.
        if not any(map(changes, other_values(name, now, rule))) and not (now and name.endswith("_tag")):
            dropped.append(name)
        sheet.type(place, now)
    assert dropped == []
