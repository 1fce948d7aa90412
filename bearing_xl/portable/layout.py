"""Lay a copy's formulas out on three sheets: steps, the tables that they read, and spilled results."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bearing_xl.cells.formula_text import quoted
from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Position, column_letters
from bearing_xl.portable.inputs import GUARD, INPUT, TEXT_WITH_TERMS
from bearing_xl.portable.step_names import step_names
from bearing_xl.portable.tracer.terms import ENDLESS, LookupColumn, Term, Value, is_nan

# Further operations: a block of results; and its last part, with the others as steps before it.
BLOCK, AFTER_STEPS = "block", "after steps"
NOTICE, FIRST_STEP = (2, 2), 5
_NAME, _VALUE, _UNIT, _SOURCE, _CHANGED = range(1, 6)
# A longer formula, or a text longer than the second, gets a cell of its own.
_LONGEST_FORMULA, _LONGEST_WORDS = 110, 40
_BINDING = {"<": 1, "<=": 1, ">": 1, ">=": 1, "=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_ATOM = 9


class Formula(NamedTuple):
    text: str
    is_array: bool = False


class Heading(str):
    __slots__ = ()


@dataclass
class NewSheet:
    name: str
    widths: Sequence[int]
    cells: dict[Position, Any] = field(default_factory=dict)
    last_row: int = 0

    def reference(self, row: int, column: int, height: int = 1, width: int = 1) -> str:
        corners = dict.fromkeys(((row, column), (row + height - 1, column + width - 1)))
        return f"'{self.name}'!" + ":".join(f"${column_letters(left)}${top}" for top, left in corners)


def in_order(roots: Sequence[Value], done: Any) -> Iterator[Term]:
    """Each term that is not `done`, after its parts. A chain of guards is too deep for recursion."""
    seen: set[Term] = set()
    pending = [(each, False) for each in reversed(roots) if isinstance(each, Term)]
    while pending:
        term, is_ready = pending.pop()
        if is_ready:
            yield term
        elif term not in seen and term not in done:
            seen.add(term)
            pending += [(term, True), *((each, False) for each in reversed(term.inner))]


class Layout:
    """`roots` are all the values that will be asked for, so that a part which several use gets one row."""

    def __init__(self, names: Sequence[str], roots: Sequence[Value]) -> None:
        self.steps, self.tables = NewSheet(names[0], (52, 22, 10, 90, 9)), NewSheet(names[1], [16] * 20)
        self.results = NewSheet(names[2], [22] * 20)
        ordered = list(in_order(roots, ()))
        self._uses = Counter(each for term in ordered for each in term.inner)
        self._names = step_names(ordered)
        self._written: dict[Term, tuple[str, int]] = {}
        self._columns: dict[LookupColumn, str] = {}
        # Of each table: the row of its headings, and the number of its columns so far.
        self._blocks: dict[tuple[str, int], tuple[int, int]] = {}
        self._title = ""
        self.steps.last_row = FIRST_STEP - 1

    @property
    def notice(self) -> str:
        return self.steps.reference(*NOTICE)

    def finished(self, about: str) -> list[NewSheet]:
        rows = max(self.steps.last_row - FIRST_STEP + 1, 1)
        names, flags = (
            self._local(self.steps.reference(FIRST_STEP, each, rows)) for each in (_NAME, _CHANGED)
        )
        changed = (
            f'"In this portable copy, "&INDEX({names},MATCH(1,{flags},0))&". Change it back, or '
            'use the original."'
        )
        self.steps.cells |= {
            (1, 1): Heading(about),
            (2, 1): Heading("Notice"),
            NOTICE: Formula(f'IF(SUM({flags})>0,{changed},"")'),
        }
        titles = "Step", "Value", "Unit", "Source", "Changed"
        self.steps.cells |= {
            (FIRST_STEP - 1, column): Heading(title) for column, title in enumerate(titles, 1)
        }
        return [self.steps, *(each for each in (self.tables, self.results) if each.cells)]

    def place(self, value: Value, title: str) -> str:
        """What a formula elsewhere writes for this value. `title` heads the steps that it needs."""
        self._title = title
        for term in in_order([value], self._written):
            self._write(term, term is value)
        if isinstance(value, Term) and self._written[value][1] < _ATOM + 1:
            self._written[value] = self._step(value, self._written[value][0]), _ATOM + 1
        return self._operand(value, _ATOM)

    def _write(self, term: Term, is_root: bool) -> None:
        if term.operation == BLOCK:
            self._written[term] = self._block(term), _ATOM + 1
            return
        text, binding = self._formula(term)
        is_shared = self._uses[term] > 1 and term.operation != "NOT"
        is_step = is_root or is_shared or term.label is not None or len(self._local(text)) > _LONGEST_FORMULA
        if (
            term.operation == TEXT_WITH_TERMS
            or (term.operation in ("same", AFTER_STEPS) and binding > _ATOM)
            or not (is_step or term.operation == INPUT)
        ):
            self._written[term] = text, binding
        else:
            self._written[term] = self._step(term, text), _ATOM + 1

    def _step(self, term: Term, formula: str) -> str:
        sheet = self.steps
        if self._title:
            sheet.last_row += 2
            sheet.cells[sheet.last_row, _NAME], self._title = Heading(self._title), ""
        sheet.last_row = row = sheet.last_row + 1
        name, unit, source = term.label or (self._names[term], "", "")
        is_array = term.operation in (INPUT, GUARD) and term.parts[-1] is True
        cells = {_NAME: name, _VALUE: Formula(self._local(formula), is_array), _UNIT: unit, _SOURCE: source}
        if term.operation == GUARD:
            cells[_CHANGED] = Formula(f"IFERROR(IF({column_letters(_VALUE)}{row},0,1),0)")
        sheet.cells |= {(row, column): content for column, content in cells.items() if content}
        return sheet.reference(row, _VALUE)

    def _local(self, formula: str) -> str:
        return formula.replace(f"'{self.steps.name}'!$B$", "B").replace(f"'{self.steps.name}'!", "")

    def _block(self, term: Term) -> str:
        width, *values = term.parts
        sheet, top = self.results, self.results.last_row + 2
        sheet.cells[top, 1] = Heading(term.label[0] if term.label else "")
        for place, value in enumerate(values):
            content = (
                Formula(self._operand(value, 0))
                if isinstance(value, Term | CellError) or is_nan(value) or value == ""
                else value
            )
            sheet.cells[top + 1 + place // width, 1 + place % width] = content
        sheet.last_row = top + len(values) // width
        return sheet.reference(top + 1, 1, len(values) // width, width)

    def _formula(self, term: Term) -> tuple[str, int]:
        """Its text, and how tightly that binds."""
        operation, parts = term.operation, term.parts
        if operation in ("same", GUARD, AFTER_STEPS):
            own = parts[-1 if operation == AFTER_STEPS else 0]
            return self._written[own] if isinstance(own, Term) else (self._operand(own, 0), _ATOM)
        if operation == TEXT_WITH_TERMS:
            return "".join(
                self._operand(each, _ATOM) if isinstance(each, Term) else each for each in parts
            ), 0
        if operation == INPUT:
            # A reference alone would turn a blank into 0.
            text = self._written[parts[0]][0]
            return f'IF(ISBLANK({text}),"",{text})', _ATOM
        if operation == "count":
            return f"SUMPRODUCT(--({self._column(parts[0])}{parts[1]}{self._operand(parts[2], 2)}))", _ATOM
        if operation == "INDEX" and isinstance(parts[0], LookupColumn):
            cell = f"INDEX({self._column(parts[0])},{self._operand(parts[1], 0)})"
            return (
                f'IF(EXACT({cell},"–"),NA(),{cell})' if any(map(is_nan, parts[0].values)) else cell
            ), _ATOM
        if binding := _BINDING.get(operation):
            first = self._operand(parts[0], binding + (operation == "^"))
            return operation.join([first, *(self._operand(each, binding + 1) for each in parts[1:])]), binding
        name = {"IFNA": "_xlfn.IFNA"}.get(operation, operation)
        return f"{name}({','.join(self._operand(each, 0) for each in parts)})", _ATOM

    def _operand(self, value: Value, binding: int) -> str:
        if isinstance(value, Term):
            text, own = self._written[value]
            return text if own >= binding else f"({text})"
        if isinstance(value, LookupColumn):
            return self._column(value)
        if is_nan(value) or isinstance(value, CellError):
            return "NA()" if is_nan(value) or value is CellError.NA else value.value
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, str):
            # In a formula, a search for the add-in's functions would find one that a message names.
            is_long = len(value) > _LONGEST_WORDS or "BRG_" in value or not value.isprintable()
            return self._words(value) if is_long else quoted(value)
        text = repr(_finite(value)).removesuffix(".0").upper()
        return f"({text})" if value < 0 and binding > 1 else text

    def _words(self, text: str) -> str:
        key = LookupColumn((text,), "Words")
        if key not in self._columns:
            self.tables.last_row += 1
            self.tables.cells[self.tables.last_row, 1] = text
            self._columns[key] = self.tables.reference(self.tables.last_row, 1)
        return self._columns[key]

    def _column(self, column: LookupColumn) -> str:
        if column not in self._columns:
            sheet, key = self.tables, (column.table, len(column.values))
            if key not in self._blocks:
                sheet.cells[sheet.last_row + 2, 1] = Heading(column.table)
                self._blocks[key] = sheet.last_row + 3, 0
                sheet.last_row += 4 + len(column.values)
            top, before = self._blocks[key]
            self._blocks[key], sheet.cells[top, before + 1] = (top, before + 1), Heading(column.heading)
            for row, value in enumerate(column.values, top + 1):
                sheet.cells[row, before + 1] = (
                    "–" if is_nan(value) else _finite(value) if type(value) is float else value
                )
            self._columns[column] = sheet.reference(top + 1, before + 1, len(column.values))
        return self._columns[column]


def _finite(number: float) -> float:
    return math.copysign(ENDLESS, number) if math.isinf(number) else number + 0.0
