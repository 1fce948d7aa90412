"""Lay a copy's formulas out: the equations on one sheet, and guards and words on another."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from bearing_xl.declare.errors import CellError
from bearing_xl.portable.formulas import ATOM, Hidden, Values, Writer, equations_among, in_order, symbol_of
from bearing_xl.portable.inputs import FIXED, GUARD, INPUT
from bearing_xl.portable.sheets import Formula, Heading, NewSheet, Tables
from bearing_xl.portable.step_names import step_names
from bearing_xl.portable.tracer.evaluating import evaluate, in_a_sheet
from bearing_xl.portable.tracer.terms import NUMBER, TRUTH, Label, Term, Value, is_nan, term

SHEET_NAMES = "BRG steps", "BRG guards", "BRG rows", "BRG tables", "BRG results"
# An operation: results of several cells, as its width and then each cell.
BLOCK = "block"
NOTICE = 2, 2
_VALUE, _CHANGED = 2, 3
_FIRST_GUARD = 3


def gated(value: Value) -> tuple[Value, Value]:
    """A term that is TRUE or else the result's error; and the result where that is TRUE."""
    faults = []
    while isinstance(value, Term) and value.operation == "IF" and any(map(_is_error, value.parts[1:])):
        faults.append(value)
        value = value.parts[2 if _is_error(value.parts[1]) else 1]
    is_sound: Value = True
    for test, yes, no in (fault.parts for fault in reversed(faults)):
        is_sound = term("IF", test, *((yes, is_sound) if _is_error(yes) else (is_sound, no)), kind=TRUTH)
    return is_sound, value


def _is_error(value: Value) -> bool:
    if isinstance(value, Term):
        return value.operation == "IF" and all(map(_is_error, value.parts[1:]))
    return is_nan(value) or isinstance(value, CellError)


class Layout(Writer):
    """`results` are all the values that will be asked for, each with its title, so that a part which several
    use gets one cell.

    `shared` are the terms that the rows of lists read. `working` has, by a call's title, the fixed figures
    to show with it.
    """

    def __init__(
        self,
        names: Sequence[str],
        results: Iterable[tuple[Value, str]],
        shared: Sequence[Term],
        working: Mapping[str, Sequence[Term]],
        values: Values,
    ) -> None:
        self.steps = NewSheet(names[0], (34, 11, 9, 52, 62), is_printed=True, last_row=3)
        self.guards = NewSheet(names[1], (90, 22, 9))
        self.rows, self.results = NewSheet(names[2], [14] * 60), NewSheet(names[4], [22] * 20)
        self.steps.add_row(*map(Heading, ("Step", "Value", "Unit", "Equation", "Source")))
        self.guards.add_row(
            Heading("Checks of the inputs, and the words of messages. The equations are on the other sheet.")
        )
        self.guards.add_row(*map(Heading, ("Guard", "Value", "Changed")))
        self._working, self._title = dict(working), ""
        self._constants: dict[float, str] = {}
        self._blocks: dict[Term, str] = {}
        shown = [each for figures in working.values() for each in figures]
        titled = [
            (cell, title)
            for each, title in results
            for cell in (each.parts[1:] if is_block(each) else [each])
        ]
        cells = [cell for cell, _ in titled]
        # Kept, so that the same terms are found again.
        self._gated = list(map(gated, cells))
        ordered = list(in_order([*(part for pair in self._gated for part in pair), *shown, *shared]))
        evaluate(in_order([*ordered, *cells]), values)
        self._names = step_names(ordered)
        # A checker need not read a change of unit, nor a call that gives no result in this case.
        checked = [
            result
            for (cell, title), (_, result) in zip(titled, self._gated, strict=True)
            if title and isinstance(cell, Term) and not _is_error(values[cell][0])
        ]
        equations = equations_among(list(in_order([*checked, *shown, *shared])), [*checked, *shared])
        super().__init__(Tables(names[3]), ordered, equations, values)

    @property
    def notice(self) -> str:
        return self.steps.reference(*NOTICE)

    def place(self, value: Value, title: str) -> str:
        """What a formula elsewhere writes for this value. `title` heads the steps that it needs."""
        self._title = title
        for figure in self._working.pop(title, ()):
            self.text(figure)
        if is_block(value):
            return self._block(value, title)
        is_sound, result = gated(value)
        text = self.text(result, ATOM, in_a_cell=True)
        return text if is_sound is True else f"IF({self.text(is_sound, in_a_cell=True)},{text})"

    def formula(self, term: Term, operand: Any) -> tuple[str, int]:
        return (self._block(term, ""), ATOM) if is_block(term) else super().formula(term, operand)

    def put(self, term: Term, formula: str) -> str:
        value, is_array = (
            Hidden.shown(self.values[term][0]),
            term.operation in (INPUT, GUARD) and term.parts[-1] is True,
        )
        label = term.label or Label(self._names.get(term, "Result"))
        if term in self.equations and term.kind == NUMBER:
            equation = label.in_words or self.equation(term)
            row = self.add_step(label, Formula(self.steps.local(formula), value, is_array), equation)
            self.symbols[term] = symbol_of(term, f"[row {row}]")
            return self.steps.reference(row, _VALUE)
        row = self.guards.add_row(label.name, Formula(self.guards.local(formula), value, is_array))
        if term.operation == GUARD:
            self.guards.cells[row, _CHANGED] = Formula(f"IFERROR(IF(B{row},0,1),0)", float(value is False))
        self.symbols[term] = f"[guard {row}]"
        return self.guards.reference(row, _VALUE)

    def add_step(self, label: Label, value: Any, equation: str = "") -> int:
        if self._title:
            self.steps.add_row(Heading(self._title), gap=1)
            self._title = ""
        is_named = label.symbol in ("", *label.name.replace(",", " ").split(), label.name)
        name = label.name if is_named else f"{label.name}, {label.symbol}"
        return self.steps.add_row(name, value, label.unit, equation, label.source)

    def add_heading(self, title: str) -> None:
        self._title = title

    def add_watch(self, says: Formula | str, count: str) -> None:
        """While the formula `count` is above 0, the notice `says` why."""
        self.guards.add_row(says, None, Formula(f"IF({count}>0,1,0)", 0.0))

    def named_constant(self, number: float, term: Term | None) -> str:
        if term not in self.equations:
            return self.guards.reference(self.guards.add_row("A constant", number), _VALUE)
        if number not in self._constants:
            served = (
                term.label.name
                if term and term.label
                else self._names.get(term, "the next step")
                if term
                else ""
            )
            source = f"{FIXED}. It follows from the fixed figures, or is the method's own"
            row = self.add_step(Label(f"Constant for {served.removeprefix('Part of: ')}", "", source), number)
            self._constants[number] = self.steps.reference(row, _VALUE)
        return self._constants[number]

    def _block(self, block: Term, title: str) -> str:
        if block not in self._blocks:
            width, *values = block.parts
            texts = [self.place(each, self._title) if isinstance(each, Term) else "" for each in values]
            top = self.results.add_row(Heading(title), gap=1) + 1
            for place, (value, text) in enumerate(zip(values, texts, strict=True)):
                now = self.values[value][0] if text else in_a_sheet(value)
                is_plain = not (text or isinstance(now, CellError) or now == "")
                content = now if is_plain else Formula(text or self.text(value), now)
                self.results.cells[top + place // width, 1 + place % width] = content
            self.results.last_row += len(values) // width
            self._blocks[block] = self.results.reference(top, 1, len(values) // width, width)
        return self._blocks[block]

    def finished(self, about: str) -> list[NewSheet]:
        for title in list(self._working):
            self.place(0.0, title)
        height = max(self.guards.last_row - _FIRST_GUARD + 1, 1)
        names, flags = (self.guards.reference(_FIRST_GUARD, column, height) for column in (1, _CHANGED))
        first = f"INDEX({names},MATCH(1,{flags},0))"
        changed = f'"In this portable copy, "&{first}&". Change it back, or use the original."'
        self.steps.cells |= {
            (1, 1): Heading(about),
            (2, 1): Heading("Notice"),
            NOTICE: Formula(f'IF(SUM({flags})>0,{changed},"")', ""),
        }
        return [
            self.steps,
            self.guards,
            *(each for each in (self.rows, self.tables.sheet, self.results) if each.cells),
        ]


def is_block(value: Value) -> bool:
    return isinstance(value, Term) and value.operation == BLOCK
