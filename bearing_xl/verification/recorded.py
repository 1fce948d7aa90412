"""What our own Python gave when this version was built, for the cases that no one has published.

They are read from a file, and not calculated anew, so that a damaged installation cannot agree with itself.
"""

import json
from pathlib import Path
from typing import Any, NamedTuple

from bearing_xl.cells import CellError, call
from bearing_xl.files.addresses import address_of
from bearing_xl.templates.building import calculated, laid_out
from bearing_xl.verification import cases
from bearing_xl.verification.cases import Case, Rows

FILE = Path(__file__).with_suffix(".json")
TEMPLATE = "bearing_life"
# With its options blank, a function may list a whole table, which would add bulk and no proof.
MOST_CELLS = 100
# Calc could not tell their calls with blank options from other calls of the workbook (docs/hosts.md).
_CALLED_ALIKE = ("BRG_L10H", "BRG_MIN_VISCOSITY")


class Group(NamedTuple):
    title: str
    cases: list[Case]
    # Calc fails such a call by itself, before it asks the add-in.
    is_for_calc: bool = True


class Recorded(NamedTuple):
    """The groups with every case's `expected`, and the formula cells of the template's first sheet."""

    groups: list[Group]
    template: dict[str, Any]


def _groups() -> list[Group]:
    one_for_each_function = {case.name: case for case in reversed(cases.blank_required())}
    blank_options = [case for case in cases.blank_options() if case.name not in _CALLED_ALIKE]
    return [
        Group("Every function, with its example typed into the formula", cases.examples()),
        Group("Inputs from cells, with the options blank", blank_options),
        Group("A required cell that is blank", list(one_for_each_function.values())[::-1]),
        Group("An error in an input cell", cases.error_cells()),
        Group("Units, text, ranges and spills", cases.conventions()),
        Group("An error within a range", cases.errors_in_ranges(), is_for_calc=False),
    ]


def recorded() -> Recorded:
    stored = json.loads(FILE.read_text(encoding="utf-8"), object_hook=_read_error)
    groups = []
    for group in _groups():
        known = [case._replace(expected=case.expected or stored.get(str(case))) for case in group.cases]
        groups.append(group._replace(cases=[case for case in known if case.expected]))
    return Recorded(groups, stored[TEMPLATE])


def fresh_text() -> str:
    """The file's content, which tools/generate.py writes: a line for each case."""
    unknown = [case for group in _groups() for case in group.cases if not case.expected]
    results = {str(case): call(case.name, case.plain_arguments).rows for case in unknown}
    entries: dict[str, Any] = {key: _plain_rows(rows) for key, rows in results.items() if _is_small(rows)}
    entries[TEMPLATE] = _template_values()
    lines = (f"{_json(key)}: {_json(value)}" for key, value in entries.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _template_values() -> dict[str, Any]:
    book = laid_out(TEMPLATE)
    first = book.sheets[0]
    values = calculated(book).values[first.name]
    positions = [(cell.area.top + 1, cell.area.left + 1) for cell in first.cells if cell.is_formula]
    return {address_of(position): _plain(values.get(position, "")) for position in positions}


def _is_small(rows: Rows) -> bool:
    return len(rows) * len(rows[0]) <= MOST_CELLS


def _plain_rows(rows: Rows) -> Rows:
    return [[_plain(cell) for cell in row] for row in rows]


def _plain(cell: Any) -> Any:
    if isinstance(cell, CellError):
        return {"error": cell.value}
    # The last digits differ from one machine to the next.
    return float(f"{round(cell, 12):.9g}") + 0.0 if isinstance(cell, float) else cell


def _read_error(found: dict[str, Any]) -> Any:
    return CellError(found["error"]) if "error" in found else found


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)
