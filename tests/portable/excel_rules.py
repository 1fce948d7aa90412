"""pyopenvba's formula engine, whose rules were measured in Excel, with our functions added to it."""

from contextlib import contextmanager
from unittest.mock import patch

from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.formula._calc import cells as theirs
from pyopenvba.formula._calc import registry, values

from bearing_xl import cells


def _ours(value):
    if isinstance(value, values.Array):
        return [list(map(_ours, row)) for row in value.rows]
    if isinstance(value, theirs.CellError):
        return cells.CellError(value.code)
    return value if isinstance(value, bool | float | str) else None


def _registered(name):
    def implementation(context, *arguments):
        given = (context.grid(each) if isinstance(each, values.Reference) else each for each in arguments)
        rows = cells.call(name, list(map(_ours, given))).rows
        rows = [
            [theirs.CellError(c.value) if isinstance(c, cells.CellError) else c for c in row] for row in rows
        ]
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else values.Array(rows)

    return registry.Function(name, implementation, (registry.R,), 0, 30)


@contextmanager
def calculated_by_excels_rules(path):
    """Yields a reader of named cells. Every formula is calculated anew, whatever value is stored with it."""
    with patch.dict(registry.FUNCTIONS, {each.name: _registered(each.name) for each in cells.functions()}):
        application = ExcelApplication.open(path, with_vba=False)
        application.workbooks()[0].calculator.rebuild()
        application.application.Calculate()
        yield lambda name: application.evaluate(f'Range("{name}").Value')
