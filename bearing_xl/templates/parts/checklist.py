"""BRG_CHECKLIST on a sheet."""

from collections.abc import Collection, Mapping

from bearing_xl.templates import style, units
from bearing_xl.templates.api import Book, Column, Sheet
from bearing_xl.templates.formulas import gated
from bearing_xl.templates.sheet import ERROR, OUTCOME, UNIT
from bearing_xl.verdict.criteria import all_criteria

CHECKLIST = "BRG_CHECKLIST(bearing,radial_load,axial_load,speed,required_life,conditions)"
_LONG_BASIS = ("Life", "Inputs", "Axial load")


def conditions(book: Book, name: str, given: Mapping[str, str]) -> str:
    """A range of labels and values, from an expression for each."""
    book.working.section(f"The range {name}")
    values = [f"={each}" for each in given.values()]
    columns = [
        Column(f"{name}_label", "Label", list(given)),
        Column(f"{name}_value", "Value", values, digits=None),
    ]
    book.working.grid(columns, name=name)
    return name


def stop_unless_rated(book: Book, gate: str, call: str) -> None:
    """While the bearing cannot carry such loads, or lacks a figure, the verdict says that alone."""
    book.stop_unless(f"{gate}_call", call)
    last = book.step(f"{gate}_rows", "The last row of BRG_CHECKLIST", f"=ROWS({call})")
    status = book.step(f"{gate}_status", "Its verdict", f'=INDEX({call},{last},5)&""')
    basis = book.step(f"{gate}_basis", "Its basis", f'=INDEX({call},{last},6)&""')
    book.stop_if(gate, f'{status}="{ERROR}"', f'"This cannot be calculated: "&{basis}')


def checklist(sheet: Sheet, call: str, suffix: str = "", only: Collection[str] = ()) -> None:
    """A line a criterion, found by its name. That of the speed is named speed_check, and so on."""
    sheet.new_row()
    for span, title, align in (
        (7, "Criterion", "left"),
        (3, "Value", "right"),
        (3, "Limit", "right"),
        (UNIT, None, "left"),
        (OUTCOME, "Result", "center"),
    ):
        sheet.put(span, title, style.HEADING | {"align": align})
    sheet.put(sheet.rest, "Basis", style.HEADING | {"align": "left", "indent": 1})
    gate = sheet.register.gate
    for criterion in all_criteria():
        needed = criterion.only_with
        if (only and criterion.name not in only) or (needed and needed not in sheet.register.names):
            continue
        sheet.register.gate = f'AND({gate},{needed}<>"")' if needed else gate
        name = f"{criterion.name.split()[0].lower()}_check{suffix}"
        sheet.new_row(style.height_of(2) + (4 if criterion.name in _LONG_BASIS else -6))
        sheet.put(7, criterion.name, style.TEXT)
        # Calc finds text from an add-in's table equal to no other, until & has made it anew.
        # The outer INDEX has Excel take the whole column, also where a portable copy makes it a range.
        place = gated(f'=MATCH("{criterion.name}",INDEX(INDEX({call},0,1)&"",0,1),0)', sheet.register.gate)
        sheet.register.steps.append((f"{name}_row", f"{criterion.name}: its row in the checklist", place))
        found = f"=INDEX({call},{name}_row,{{}})"
        for column, part in ((2, "value"), (3, "limit")):
            label, digits = f"{criterion.name}: {part}", 0 if criterion.unit else 2
            sheet.compared(f"{name}_{part}", label, found.format(column), criterion.unit, digits, 3)
        sheet.put(UNIT, units.label(criterion.unit), style.UNIT)
        sheet.outcome(name, criterion.name + suffix.replace("_", ", bearing "), found.format(5) + '&""')
        basis = sheet.in_chosen_words(f"{name}_basis", f"{criterion.name}: basis", found.format(6) + '&""')
        sheet.put(sheet.rest, basis, style.TEXT | {"font_size": 8, "indent": 1}, f"{name}_basis")
    sheet.register.gate = gate
