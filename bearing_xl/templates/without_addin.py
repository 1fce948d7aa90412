"""Let a template show its stored values in a Calc that has no add-in.

On opening, Calc keeps a stored number or text, but calculates a formula whose value is empty, TRUE or FALSE.
So each such cell with a call first asks a number, which is kept, and then need not make the call.
"""

import re
from collections.abc import Mapping
from typing import Any

from bearing_xl.templates.book import Book
from bearing_xl.templates.canvas import Cell
from bearing_xl.templates.verdict import Step
from bearing_xl.workbook.formulas.syntax import TOKEN


def spare_calls(
    book: Book, values: Mapping[str, Mapping[tuple[int, int], Any]], calling: set[tuple[str, int, int]]
) -> None:
    """`calling` has the sheet, row and column, from 1, of each cell that makes a call."""
    steps: list[Step] = []
    for cell in list(book.formula_cells()):
        at = cell.area.sheet, cell.area.top + 1, cell.area.left + 1
        value = values[at[0]].get(at[1:], "")
        if at in calling and (value == "" or isinstance(value, bool)):
            if any(area.sheet == at[0] for sheet in book.sheets for area in sheet.tables.values()):
                raise ValueError(
                    f"{cell.area.reference} is in a Table, so its call must give a number or text"
                )
            name, own = f"stored_{len(steps) + 1}", str(cell.content)[1:]
            is_truth, formula = isinstance(value, bool), _for_another_sheet(cell)
            number = f"=IF({formula},1,0)" if is_truth else f'=IFERROR(IF(({formula})="",1,0),0)'
            steps.append(
                (name, f"Whether {cell.area.reference} is {'TRUE' if is_truth else 'empty'}", number)
            )
            cell.content = f"={name}=1" if is_truth else f'=IF({name}=1,"",{own})'
    book.list_steps("For a program that has no add-in", steps)


def _for_another_sheet(cell: Cell) -> str:
    sheet = cell.area.reference.rpartition("!")[0]

    def moved(token: re.Match[str]) -> str:
        return f"{sheet}!{token[0]}" if token["area"] and not token["prefix"] else token[0]

    return TOKEN.sub(moved, str(cell.content)[1:])
