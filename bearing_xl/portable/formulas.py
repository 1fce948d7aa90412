"""Terms as the text of formulas, and as equations for a checker to read."""

import math
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from bearing_xl.cells.formula_text import quoted
from bearing_xl.declare.errors import CellError
from bearing_xl.portable.figures import SHOWN
from bearing_xl.portable.inputs import GUARD, INPUT, OR_BLANK, TEXT_WITH_TERMS
from bearing_xl.portable.sheets import NO_FIGURE, Tables
from bearing_xl.portable.tracer.evaluating import in_a_sheet
from bearing_xl.portable.tracer.terms import COMPARISONS, FIGURE, NUMBER, LookupColumn, Term, Value, is_nan

# A longer formula gets a cell of its own; so does a longer one that several use, and a longer text.
_LONGEST_FORMULA, _LONGEST_SHARED, _LONGEST_WORDS = 300, 70, 40
_BINDING = {"<": 1, "<=": 1, ">": 1, ">=": 1, "=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
ATOM = 9
_NOT_DEFINED = "not defined"
_FOR_READERS = {"*": "·", "<=": " ≤ ", ">=": " ≥ "} | {sign: f" {sign} " for sign in "+-/<>="}
Operand = Callable[[Value, int], str]
Values = dict[Term, list[Any]]


def in_order(roots: Iterable[Value], done: Container[Term] = ()) -> Iterator[Term]:
    """Each term that is not `done`, after its parts. A chain of guards is too deep for recursion."""
    seen: set[Term] = set()
    pending = [(each, False) for each in reversed(list(roots)) if isinstance(each, Term)]
    while pending:
        term, is_ready = pending.pop()
        if is_ready:
            yield term
        elif term not in seen and term not in done:
            seen.add(term)
            pending += [(term, True), *((each, False) for each in reversed(term.inner))]


class Hidden(NamedTuple):
    """A cell's errors at the time of the copy. It shows a word for each, and its readers undo that."""

    not_available: bool = False
    other: CellError | None = None

    @classmethod
    def among(cls, values: Iterable[Any]) -> "Hidden":
        errors = dict.fromkeys(value for value in values if type(value) is CellError)
        return cls(CellError.NA in errors, next((each for each in errors if each is not CellError.NA), None))

    def in_formula(self, text: str) -> str:
        text = f'_xlfn.IFNA({text},"{NO_FIGURE}")' if any(self) else text
        return f'IFERROR({text},"{_NOT_DEFINED}")' if self.other else text

    def undone(self, cell: str) -> str:
        text = f'IF({cell}="{_NOT_DEFINED}",{self.other},{cell})' if self.other else cell
        return f'IF({cell}="{NO_FIGURE}",NA(),{text})' if any(self) else text

    @staticmethod
    def shown(value: Any) -> Any:
        return value if type(value) is not CellError else NO_FIGURE if value is CellError.NA else _NOT_DEFINED


def equations_among(ordered: Sequence[Term], results: Iterable[Value]) -> set[Term]:
    """The results and the steps that functions name, with all that they are calculated from."""
    found = {each for each in results if isinstance(each, Term) and each.kind == NUMBER}
    for term in reversed(ordered):
        if term.label and term.label.is_working and term.kind == NUMBER:
            found.add(term)
        if term in found and term.operation not in (INPUT, OR_BLANK, SHOWN):
            found.update(each for each in term.inner if each.kind == NUMBER or each.operation in COMPARISONS)
    return found


class Writer(ABC):
    """Writes each term once. A subclass says where the cells go."""

    def __init__(self, tables: Tables, ordered: Sequence[Term], equations: set[Term], values: Values) -> None:
        self.tables, self.equations, self.values = tables, equations, values
        self._current: Term | None = None
        # The parts of a long text count twice, so that they get cells and the text stays short.
        self._uses = Counter(each for term in ordered for each in term.inner * (1 + (len(term.parts) > 4)))
        self._written: dict[Term, tuple[str, int]] = {}
        # What stands in equations for each term that has a cell.
        self.symbols: dict[Term, str] = {}

    @abstractmethod
    def put(self, term: Term, formula: str) -> str:
        """Give the term a cell and a symbol. The result is the cell's reference."""

    @abstractmethod
    def named_constant(self, number: float, term: Term | None) -> str:
        """The reference of a cell for a number that no source writes so."""

    def text(self, value: Value, binding: int = 0, *, in_a_cell: bool = False) -> str:
        for term in in_order([value], self._written):
            self._current = term
            self._written[term] = formula = self.formula(term, self.operand)
            if self._needs_a_cell(term, formula[0]):
                self._give_a_cell(term)
        while in_a_cell and isinstance(value, Term) and value.operation == "same":
            value = value.parts[0]
        if in_a_cell and isinstance(value, Term) and value not in self.symbols:
            self._give_a_cell(value)
        self._current = None
        return self.operand(value, binding)

    def _needs_a_cell(self, term: Term, text: str) -> bool:
        if term.operation in (INPUT, GUARD, "count"):
            return True
        if term.operation in (TEXT_WITH_TERMS, "same"):
            return False
        is_equation = term in self.equations
        if is_equation and term.label and term.kind == NUMBER:
            return True
        length = len(re.sub(r"'[^']*'!|\$", "", text))
        return length > (_LONGEST_SHARED if self._uses[term] > 1 else _LONGEST_FORMULA)

    def _give_a_cell(self, term: Term) -> None:
        hidden = Hidden.among(self.values[term])
        self._written[term] = hidden.undone(self.put(term, hidden.in_formula(self._written[term][0]))), ATOM

    def formula(self, term: Term, operand: Operand) -> tuple[str, int]:
        """Its text, and how tightly that binds."""
        operation, parts = term.operation, term.parts
        if operation in ("same", GUARD):
            return operand(parts[0], ATOM if operation == "same" else 0), ATOM
        if operation == FIGURE:
            return _numeral(parts[0]), 0
        if operation == SHOWN:
            shown = operand(parts[1], 0) if type(parts[1]) is str else _numeral(parts[1])
            return f'IF({operand(parts[0], 0)},{shown},"")', ATOM
        if operation == TEXT_WITH_TERMS:
            return "".join(operand(each, ATOM) if isinstance(each, Term) else each for each in parts), 0
        if operation == INPUT:
            # A reference alone would turn a blank into 0.
            return f'IF(ISBLANK({operand(parts[0], 0)}),"",{operand(parts[0], 0)})', ATOM
        if operation == OR_BLANK:
            is_plain = isinstance(parts[0].parts[0], Term) and not parts[0].parts[-1]
            cell = operand(parts[0].parts[0] if is_plain else parts[0], ATOM)
            return f'IF({cell}="",{operand(parts[1], 0)},{cell})', ATOM
        if operation == "count":
            return f"SUMPRODUCT(--({operand(parts[0], 0)}{parts[1]}{operand(parts[2], 2)}))", ATOM
        if operation == "INDEX" and any(map(is_nan, parts[0].values)):
            return Hidden(True).undone(f"INDEX({operand(parts[0], 0)},{operand(parts[1], 0)})"), ATOM
        if binding := _BINDING.get(operation):
            first = operand(parts[0], binding + (operation == "^"))
            return operation.join([first, *(operand(each, binding + 1) for each in parts[1:])]), binding
        name = {"IFNA": "_xlfn.IFNA"}.get(operation, operation)
        return f"{name}({','.join(operand(each, 0) for each in parts)})", ATOM

    def operand(self, value: Value, binding: int) -> str:
        if isinstance(value, Term):
            text, own = self._written[value]
            return text if own >= binding else f"({text})"
        if isinstance(value, LookupColumn):
            return self.tables.column(value)
        if is_nan(value) or isinstance(value, CellError):
            return "NA()" if is_nan(value) or value is CellError.NA else value.value
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, str):
            # In a formula, a search for the add-in's functions would find one that a message names.
            is_long = len(value) > _LONGEST_WORDS or "BRG_" in value or not value.isprintable()
            return self.tables.words(value) if is_long else quoted(value)
        plain = _as_a_source_writes(value)
        if plain is None and self._current in self.equations:
            return self.named_constant(value, self._current)
        text = plain or _numeral(value)
        return f"({text})" if binding > 1 and (value < 0 or "/" in text or "*" in text) else text

    def equation(self, term: Term) -> str:
        """Its formula, with a symbol for each cell that it reads."""

        def readable(value: Value, binding: int) -> str:
            if isinstance(value, LookupColumn):
                return f"[{value.heading or 'table'}]"
            if not isinstance(value, Term):
                is_named = type(value) is float and not is_nan(value) and _as_a_source_writes(value) is None
                return f"{value:.6G}" if is_named else self.operand(value, binding)
            if value in self.symbols:
                return self.symbols[value]
            text, own = self.formula(value, readable)
            return text if own >= binding else f"({text})"

        if term.operation in (INPUT, OR_BLANK, FIGURE, SHOWN):
            return ""
        if term.operation == "count":
            column, number = (readable(term.parts[place], 0) for place in (0, 2))
            return f"rows with {column} {term.parts[1].replace('<=', '≤')} {number}"
        text = self.formula(term, readable)[0].replace("*1.000000000001", "").replace("_xlfn.", "")
        text = text.replace("PI()", "π").replace(",", ", ")
        return re.sub(
            r"\[[^]]*\]|(?<=[^\s(E])(<=|>=|[-+*/<>=])", lambda at: _FOR_READERS.get(at[0], at[0]), text
        )


def _numeral(number: float) -> str:
    return repr(in_a_sheet(number) + 0.0).removesuffix(".0").upper()


def _as_a_source_writes(number: float) -> str | None:
    """0.56, 10/3 or PI()/30; None for any other."""
    if not math.isfinite(number) or float(f"{number:.7g}") == number or abs(number - 1) < 1e-11:
        return _numeral(number)
    for unit, name, largest in ((1.0, "", 200), (math.pi, "PI()", 60_000)):
        ratio = Fraction(number / unit).limit_denominator(largest)
        if math.isclose(float(ratio) * unit, number, rel_tol=1e-15) and abs(ratio.numerator) < 1e5:
            top = (
                name
                if name and ratio.numerator == 1
                else "*".join(filter(None, [str(ratio.numerator), name]))
            )
            return f"{top}/{ratio.denominator}".removesuffix("/1")
    for exact, form in ((number, "{}"), (number * math.pi, "{}/PI()")):
        if math.isclose(short := float(f"{exact:.7g}"), exact, rel_tol=1e-15):
            return form.format(_numeral(short))
    return None


def symbol_of(term: Term, otherwise: str) -> str:
    symbol = term.label.symbol if term.label else ""
    return (
        otherwise
        if not symbol or len(symbol) > 22
        else f"[{symbol}]"
        if re.search(r"[\s·/+−-]", symbol)
        else symbol
    )
