"""Lay out a call that is filled down a list.

Its formulas read the list by position, and never by a row's address, so sorting, inserting and copying rows
cannot part a result from its inputs. An index hands each row of the list to the formulas of its kind; the
list's own cell then takes the result only if those have read what stands in its row.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from bearing_xl.files.addresses import Area, column_letters
from bearing_xl.portable.formulas import Hidden, Writer, equations_among, in_order, symbol_of
from bearing_xl.portable.layout import Layout
from bearing_xl.portable.row_calls import (
    AN_ERROR,
    ANY_NUMBER,
    KIND_DECIMALS,
    WHICH,
    RowCall,
    RowCell,
    Shape,
    as_read,
    in_a_kind,
    value_in,
)
from bearing_xl.portable.scanning import cell_mark, row_mark, with_cells
from bearing_xl.portable.sheets import Formula, Heading
from bearing_xl.portable.step_names import step_names
from bearing_xl.portable.tracer.terms import NUMBER, Label, Term
from bearing_xl.workbook.values import to_text

# Stands for the row's own number in a formula that serves every row.
_ROW = "\x03"
_POSITION, _WHICH, _GUARD = 2, 3, 4


class _Kind(NamedTuple):
    """A row of the table of kinds. `place` is its place among those that share their formulas."""

    number: float
    first_slot: float
    slots: float
    place: float


Kinds = dict[tuple[str, ...], _Kind]


def _slots_of(shape: Shape) -> int:
    return len(shape.rows) + spare_rows(len(shape.rows))


def spare_rows(count: int) -> int:
    """How many rows can be added to so many."""
    return 20 + count // 10


def shared_parts(call: RowCall) -> list[Term]:
    """The terms that its rows read, and that are the same for all."""
    found: list[Term] = []
    for shape in call.shapes:
        own = _of_rows(call, shape)
        parts = [*shape.results, *(part for each in own for part in each.inner)]
        found += [each for each in dict.fromkeys(parts) if isinstance(each, Term) and each not in own]
    return found


def _of_rows(call: RowCall, shape: Shape) -> dict[Term, None]:
    """The terms that differ from row to row, each after its parts."""
    inputs = {WHICH, *(cell.term for cell in call.cells)}
    found: dict[Term, None] = {}
    for each in in_order(shape.results):
        if each in inputs or any(part in found for part in each.inner):
            found[each] = None
    return found


class RowLayout:
    """`arguments` has, by its place, the formula of each argument that differs from row to row.

    `reference` writes an area of the list's sheet, and `stored` gives the value at a row and column there.
    """

    def __init__(
        self,
        call: RowCall,
        layout: Layout,
        arguments: dict[int, str],
        reference: Callable[[Area], str],
        stored: Callable[[int, int], Any],
    ) -> None:
        self.call, self.layout, self.sheet = call, layout, layout.rows
        top, bottom = min(call.grids), max(call.grids)
        self._ranges = {
            column: reference(Area(call.sheet, top, column, bottom, column)) for column in call.columns
        }
        self._height = len(call.grids) + spare_rows(0)
        first_range = self._ranges[call.columns[0]]
        before = Formula(f"SUMPRODUCT(MIN(ROW({first_range})))-1", top - 1.0)
        self._before = self.sheet.reference(
            self.sheet.add_row(Heading(call.title), "Rows above:", before, gap=1), 3
        )
        # The index comes first, though it is written last.
        self._top = self.sheet.last_row + 2
        self.sheet.last_row += 1 + self._height
        self._slot_column = len(call.cells) + 7
        self._hidden = [
            Hidden.among(value_in(s, s.results[item], row) for s in call.shapes for row in range(len(s.rows)))
            for item in range(len(call.items) + 1)
        ]
        self._first_slot = self.sheet.last_row + 1
        starts = [self._lay_shape(number, shape) for number, shape in enumerate(call.shapes, 1)]
        self._slots = self.sheet.last_row - self._first_slot + 1
        self._lay_index(arguments, self._lay_kinds(starts), stored)

    def is_known(self) -> str:
        """A formula's text, with a mark for each cell of the list's row."""
        return (
            f"IFERROR(EXACT(INDEX({self.index(self._slot_column + 1)},{self._position}),{self._key}),FALSE)"
        )

    def result(self, item: Any) -> str:
        place = list(self.call.items).index(item) + 1
        slot = f"INDEX({self.index(self._slot_column)},{self._position})"
        found = f"INDEX({self._of_slots(_GUARD + place)},{slot})"
        return f"IF({self.is_known()},{self._hidden[place].undone(found)},NA())"

    @property
    def _position(self) -> str:
        return f"{row_mark(self.call.columns[0])}-{self._before}"

    @property
    def _key(self) -> str:
        return f"""IFERROR("|"&{'&"|"&'.join(map(cell_mark, self.call.columns))},"|")"""

    def index(self, column: int) -> str:
        return self.sheet.reference(self._top, column, self._height)

    def _of_slots(self, column: int) -> str:
        return self.sheet.reference(self._first_slot, column, self._slots)

    def fill(
        self,
        top: int,
        column: int,
        formula: str,
        values: Sequence[Any],
        height: int,
        *,
        is_array: bool = False,
    ) -> None:
        """Rows past the `values` are spare, and empty."""
        formula = (
            f'IF($B{_ROW}="","",{self.sheet.local(formula)})'
            if column != _POSITION
            else self.sheet.local(formula)
        )
        for place in range(height):
            value = values[place] if place < len(values) else ""
            self.sheet.cells[top + place, column] = Formula(
                formula.replace(_ROW, str(top + place)), value, is_array
            )

    def _lay_shape(self, number: int, shape: Shape) -> int:
        """Gives the first of its slots."""
        names = ", ".join(dict.fromkeys(self._name_of(kind) for kind in shape.kinds[:6]))
        title = f"{self.call.title}, group {number}: {names}{', …' * (len(shape.kinds) > 6)}".rstrip(": ")
        self.sheet.add_row(Heading(title), gap=1)
        headings = [
            "Slot",
            "Place in the list",
            "Bearing",
            "Guard",
            *(item or "Result" for item in self.call.items),
        ]
        top = self.sheet.add_row(*map(Heading, headings)) + 1
        height, start = _slots_of(shape), top - self._first_slot + 1
        for place in range(height):
            self.sheet.add_row(float(start + place))
        first_row = min(self.call.grids)
        position = f'IFERROR(MATCH($A{_ROW},{self.index(self._slot_column)},0),"")'
        self.fill(top, _POSITION, position, [row - first_row + 1.0 for row in shape.rows], height)
        self.fill(
            top, _WHICH, f"INDEX({self.index(self._slot_column - 2)},$B{_ROW})", shape.values[WHICH], height
        )
        self.layout.add_heading(f"{title}. The values are those of its first row")
        writer = _ShapeWriter(self, shape, top, height, len(headings))
        for place, (result, hidden) in enumerate(zip(shape.results, self._hidden, strict=True)):
            values = [Hidden.shown(value_in(shape, result, row)) for row in range(len(shape.rows))]
            self.fill(top, _GUARD + place, hidden.in_formula(writer.text(result)), values, height)
        return start

    def _name_of(self, kind: tuple[str, ...]) -> str:
        return next(
            (
                part
                for cell, part in zip(self.call.cells, kind, strict=True)
                if cell.name in ("designation", "bearing")
            ),
            "",
        )

    def _lay_kinds(self, starts: list[int]) -> Kinds:
        """The table of the kinds of row that are known. One with no call, such as a header, has no slots."""
        call, sheet = self.call, self.sheet
        sheet.add_row(Heading(f"{call.title}: the kinds of row that this copy knows"), gap=1)
        headings = "Kind", "First slot", "Slots", "Bearing", "Key", *(cell.name for cell in call.cells)
        self._kinds_top = sheet.add_row(*map(Heading, headings)) + 1
        groups = {
            kind: (start, _slots_of(shape), place)
            for shape, start in zip(call.shapes, starts, strict=True)
            for place, kind in enumerate(shape.kinds, 1)
        }
        found: Kinds = {}
        for row in call.grids:
            if (kind := call.kind(row)) not in found:
                found[kind] = own = _Kind(len(found) + 1.0, *map(float, groups.get(kind, (0, 0, 0))))
                # A number is put into words by the sheet itself, whose decimal mark may be a comma.
                parts = [
                    part if part == ANY_NUMBER else in_a_kind(as_read(call.value(row, cell)))
                    for cell, part in zip(call.cells, kind, strict=True)
                ]
                cells = (f"{column_letters(len(own) + 2 + n)}{sheet.last_row + 1}" for n in range(len(parts)))
                sheet.add_row(*own, Formula('"|"&' + '&"|"&'.join(cells), "|" + "|".join(kind)), *parts)
        return found

    def _lay_index(self, arguments: dict[int, str], kinds: Kinds, stored: Callable[[int, int], Any]) -> None:
        """A row for each of the list's: its arguments, and the slot in which it is calculated."""
        top, height, rows = self._top, self._height, list(self.call.grids)
        self.sheet.cells |= {(top + place, 1): place + 1.0 for place in range(height)}
        in_list = f'IF($A{_ROW}<=ROWS({self._ranges[self.call.columns[0]]}),{self._before}+$A{_ROW},"")'
        columns = [
            _Column("Row", in_list, list(map(float, rows))),
            *(self._argument(cell, arguments[cell.argument]) for cell in self.call.cells),
            *self._handing_over(kinds, stored),
        ]
        self.sheet.cells[top - 1, 1] = Heading("Place")
        for number, column in enumerate(columns, _POSITION):
            self.sheet.cells[top - 1, number] = Heading(column.heading)
            self.fill(top, number, column.formula, column.values, height, is_array=column.is_array)
        unknown = self.index(self._slot_column + 2)
        says = (
            f'IFERROR("row "&INDEX({self.index(_POSITION)},MATCH(1,{unknown},0))&" of the list needs plain '
            'numbers, and the bearing and options of a copied row; or too many rows were added","")'
        )
        self.layout.add_watch(Formula(says, ""), f"SUM({unknown})")

    def _read(self, formula: str) -> str:
        """For a row of the index, from a formula with marks for the list's cells."""
        return with_cells(formula, lambda column: f"INDEX({self._ranges[column]},$A{_ROW})", f"$B{_ROW}")

    def _argument(self, cell: RowCell, formula: str) -> "_Column":
        grid, text = self.call.grids[self.call.calling_rows[0]][cell.argument], self._read(formula)
        is_array = len(grid) * len(grid[0]) > 1
        text = f"INDEX({text},{cell.row + 1},{cell.column + 1})" if is_array else text
        values = [as_read(self.call.value(row, cell)) for row in self.call.grids]
        return _Column(cell.name, f'IFERROR(IF(ISBLANK({text}),"",{text}),"{AN_ERROR}")', values, is_array)

    def _handing_over(self, kinds: Kinds, stored: Callable[[int, int], Any]) -> list["_Column"]:
        call, rows = self.call, list(self.call.grids)
        key, kind, _, start, slot, read = (
            f"{column_letters(self._slot_column + n)}{_ROW}" for n in range(-4, 2)
        )
        numbers, starts, sizes, places, keys = (
            self.sheet.reference(self._kinds_top, column, len(kinds)) for column in range(1, 6)
        )
        # Not every program takes a range in EXACT, so it is used only where capitals alone tell kinds apart.
        are_distinct = len({"|".join(each).casefold() for each in kinds}) == len(kinds)
        is_same = f"({keys}={key})" if are_distinct else f"EXACT({keys},{key})"
        first_slot = f"IF({kind}=0,-1,IF(EXACT(INDEX({keys},{kind}),{key}),INDEX({starts},{kind}),-1))"
        rank = f"COUNTIF({column_letters(self._slot_column - 1)}${self._top}:{start},{start})"
        own_slot = f'IF({start}>0,IF({rank}>INDEX({sizes},{kind}),"",{start}+{rank}-1),"")'
        what_is_read = (
            f'IF({slot}="","",IF(INDEX({self._of_slots(_GUARD)},{slot}),{self._read(self._key)},""))'
        )
        found = [kinds[call.kind(row)] for row in rows]
        in_shapes = [(shape, place, row) for shape in call.shapes for place, row in enumerate(shape.rows)]
        slots = {row: kinds[shape.kinds[0]].first_slot + place for shape, place, row in in_shapes}
        were_read = {
            row: _key_of([stored(row, column) for column in call.columns])
            for shape, place, row in in_shapes
            if value_in(shape, shape.results[0], place) is True
        }
        return [
            _Column("Key", self._kind_formula(), ["|" + "|".join(call.kind(row)) for row in rows]),
            _Column("Kind", f"SUMPRODUCT(--{is_same},{numbers})", [each.number for each in found]),
            _Column("Bearing", f'IF({kind}=0,"",INDEX({places},{kind}))', [each.place for each in found]),
            _Column("First slot", first_slot, [each.first_slot for each in found]),
            _Column("Slot", own_slot, [slots.get(row, "") for row in rows]),
            _Column("Cells read", what_is_read, [were_read.get(row, "") for row in rows]),
            _Column("Unknown", f'IF(AND({read}="",{start}<>0),1,0)', [0.0] * len(rows)),
        ]

    def _kind_formula(self) -> str:
        """As `RowCall.kind`."""
        parts = ['""']
        for column, cell in enumerate(self.call.cells, _POSITION + 1):
            own = f"{column_letters(column)}{_ROW}"
            takes_blank = cell.takes_blank and cell in self.call.live
            is_number = f'OR(ISNUMBER({own}),{own}="")' if takes_blank else f"ISNUMBER({own})"
            number = f'"{ANY_NUMBER}"' if cell in self.call.live else f"ROUND({own},{KIND_DECIMALS})"
            parts.append(f"IF({is_number},{number},{own})")
        return '&"|"&'.join(parts).removeprefix('""&')


class _Column(NamedTuple):
    heading: str
    formula: str
    values: list[Any]
    is_array: bool = False


def _key_of(values: list[Any]) -> str:
    is_plain = all(value is None or type(value) in (float, str, bool) for value in values)
    return "|" + "|".join(map(to_text, values)) if is_plain else "|"


class _ShapeWriter(Writer):
    """Gives a column to each step that differs from row to row, and leaves the others to the layout."""

    def __init__(self, rows: RowLayout, shape: Shape, top: int, height: int, columns: int) -> None:
        own = _of_rows(rows.call, shape)
        ordered = list(in_order(shape.results))
        super().__init__(rows.layout.tables, ordered, equations_among(ordered, ()), shape.values)
        self._rows, self._shape, self._own = rows, shape, own
        self._top, self._height, self._column = top, height, columns
        self._names = step_names(ordered)
        self._inputs = {cell.term: column for column, cell in enumerate(rows.call.cells, 3)}
        self._written[WHICH], self.symbols[WHICH] = (f"$C{_ROW}", 9), "bearing"
        for each in dict.fromkeys([*shape.results, *(part for step in own for part in step.inner)]):
            if isinstance(each, Term) and each not in own:
                self._written[each] = rows.layout.text(each, 9, in_a_cell=True), 9
                self.symbols[each] = rows.layout.symbols.get(each, "…")

    def formula(self, term: Term, operand: Any) -> tuple[str, int]:
        if term in self._inputs:
            return f"INDEX({self._rows.index(self._inputs[term])},$B{_ROW})", 9
        return super().formula(term, operand)

    def put(self, term: Term, formula: str) -> str:
        self._column += 1
        sheet, letters = self._rows.sheet, column_letters(self._column)
        label = term.label or Label(self._names[term])
        sheet.cells[self._top - 1, self._column] = Heading(label.name[:80])
        values = [Hidden.shown(value_in(self._shape, term, row)) for row in range(len(self._shape.rows))]
        self._rows.fill(self._top, self._column, formula, values, self._height)
        self.symbols[term] = f"[column {letters}]"
        if term in self.equations and term.kind == NUMBER:
            first = Formula(sheet.reference(self._top, self._column), values[0])
            row = self._rows.layout.add_step(label, first, self.equation(term))
            self.symbols[term] = symbol_of(term, f"[row {row}]")
        return f"{letters}{_ROW}"

    def named_constant(self, number: float, term: Term | None) -> str:
        return self._rows.layout.named_constant(number, term)
