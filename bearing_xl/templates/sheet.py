"""The vocabulary of a calculation sheet. Each call adds its lines below the last.

A line is label | symbol | what is typed, or shown in US units | what formulas read, in SI | source. Formulas
are Excel's, and use the names of cells. Where `name` is a list, the line has up to three values side by side.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.own_figures import OwnFigure
from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.cells.formula_text import literal
from bearing_xl.templates import style, units
from bearing_xl.templates.canvas import Area, Canvas, Cell, Judged, Register
from bearing_xl.templates.charts import Chart
from bearing_xl.templates.declared import argument_at, entry_of, label_of, result_of
from bearing_xl.templates.entries import POSITIVE, Content, Entry, Number, OneOf
from bearing_xl.templates.formulas import gated
from bearing_xl.templates.grids import Column, in_both_systems, lay_grid

# In columns.
LABEL, SYMBOL, BLOCK, UNIT, OUTCOME = 10, 2, 6, 2, 3
# The words of BRG_CHECKLIST.
OK, FAIL, WARNING, NOT_SET, ERROR = "ok", "fail", "warning", "not checked", "error"
TYPED = "typed in"
_WATCHED_BELOW = 200
_SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
Digits = int | str | None


class Sheet(Canvas):
    """`behind` takes the SI columns of this sheet's grids."""

    def __init__(
        self, register: Register, name: str, widths: Sequence[int], behind: "Sheet | None" = None
    ) -> None:
        super().__init__(register, name, widths)
        self.behind = behind
        self.charts: list[tuple[int, Sequence[Chart], int]] = []
        self.tables: dict[str, Area] = {}
        self.frozen_rows = 0

    def headings(self, *titles: str, typed: bool = False) -> None:
        """Above lines that have several values; `typed` if they are inputs."""
        self.new_row()
        self.put(LABEL + SYMBOL, None, style.HEADING)
        for is_second in (False, True):
            for title in titles:
                look = style.HEADING | {"align": "right", "text_wrap": False, "shrink": True}
                # The other block is empty, or repeats the values in SI.
                own = title if typed != is_second else None if typed else gated(f'="{title}"', units.SHOWS_US)
                self.put(BLOCK // len(titles), own, look)
            self.put(self.rest if is_second else UNIT, None, style.HEADING)

    def input(
        self,
        name: str | Sequence[str],
        label: str,
        symbol: str,
        value: Content | Sequence[Content],
        unit: str = "",
        source: str = "",
        entry: Entry = POSITIVE,
        *,
        optional: bool = False,
        used_if: str | Sequence[str] = "",
    ) -> None:
        """With a US unit, or if optional, it is typed in `name`_typed; `name` is that in SI, or empty.

        While `used_if` is false, the verdict says that it is not used.
        """
        names = _each(name, 1)
        span, has_twin, unit_cell = BLOCK // len(names), optional or unit in CUSTOMARY, f"{names[0]}_unit"
        self.start_line(label, symbol)
        for place, (each, content) in enumerate(zip(names, _each(value, len(names)), strict=True)):
            typed = f"{each}_typed" if has_twin else each
            area = self.put_input(span, content, entry, typed, unit).area
            self._expect(label, each, typed, unit, entry, optional)
            if not optional:
                self.highlights.append((area, f"ISBLANK({area.address})", style.FAILED))
            if condition := _each(used_if, len(names))[place]:
                short = label.partition(";")[0] + f" {place + 1}" * (len(names) > 1)
                self.register.conditional.append((short, typed, condition))
        self.put_unit(UNIT, unit, unit_cell, label)
        look = style.VALUE | (style.number_format(style.ROUNDED) if unit in CUSTOMARY else style.UNSEEN)
        twins = [
            self.put(
                span,
                units.in_si(f"{each}_typed", unit, unit_cell) if has_twin else None,
                look,
                each * has_twin,
            )
            for each in names
        ]
        last = self.put(UNIT, unit * (unit in CUSTOMARY), style.UNIT).area
        if unit in CUSTOMARY:
            # In SI they would only repeat what is typed.
            self.highlights.append(
                (replace(twins[0].area, right=last.right), f'{unit_cell}="{unit}"', style.UNSEEN)
            )
        self.put(self.rest, source, style.SOURCE)

    def argument(
        self,
        name: str | Sequence[str],
        path: str,
        symbol: str,
        value: Content | Sequence[Content],
        source: str = "",
        *,
        label: str = "",
        **how: Any,
    ) -> None:
        """An input with the label, unit and range of a function's argument, such as "NUT_TORQUE.pitch"."""
        help, spec = argument_at(path)
        label = label or label_of(help, symbol)
        self.input(name, label, symbol, value, spec.unit, source, entry_of(spec), **how)

    def _expect(self, label: str, name: str, typed: str, unit: str, entry: Entry, optional: bool) -> None:
        if isinstance(entry, Number):
            within = ",".join(f"{name}{sign}{bound:g}" for sign, bound in entry.bounds.items())
            limits = f'IF(AND({within}),"","must be {f"{entry.limits} {unit}".strip()}")' if within else '""'
            lacking = f'IF({typed}="","","must be a number")' if optional else '"needs a number"'
            self.register.faults.append((label, f"IF(ISNUMBER({typed}),{limits},{lacking})"))
        elif isinstance(entry, OneOf) and not entry.others:
            listed = f"ISNUMBER(MATCH({typed},{literal([list(entry.choices)])},0))"
            is_fine = f'OR({typed}="",{listed})' if optional else listed
            self.register.faults.append((label, f'IF({is_fine},"","must be one from its list")'))
        elif not optional:
            self.register.faults.append((label, f'IF({typed}="","is blank","")'))

    def result(
        self,
        name: str | Sequence[str],
        label: str,
        symbol: str,
        formula: str | Sequence[str | None],
        unit: str = "",
        source: str = "",
        digits: Digits = 0,
        *,
        key: bool = False,
        when: str | Sequence[str] | None = None,
    ) -> None:
        """`key` marks a main result. `when` names a condition for it, in place of the gate."""
        emphasis = style.KEY if key else {}
        self.start_line(label, symbol, emphasis)
        self.values(name, formula, unit, digits, emphasis, when=when)
        self.put(self.rest, source, style.SOURCE | emphasis | {"bold": False})

    def output(
        self,
        name: str | Sequence[str],
        symbol: str,
        formula: str | Sequence[str | None],
        source: str = "",
        digits: Digits = 0,
        *,
        label: str = "",
        **how: Any,
    ) -> None:
        """A result with the label and unit that the function in its formula declares."""
        spec = result_of(next(filter(None, _each(formula, 1))))
        self.result(
            name, label or label_of(spec.help, symbol), symbol, formula, spec.unit, source, digits, **how
        )

    def values(
        self,
        name: str | Sequence[str],
        formula: str | Sequence[str | None],
        unit: str,
        digits: Digits,
        emphasis: style.Look,
        block: int = BLOCK,
        when: str | Sequence[str] | None = None,
    ) -> None:
        """The two blocks of a result: in US units if they are chosen, and in SI with its formula."""
        names = _each(name, 1)
        span, plain = block // len(names), style.UNIT | emphasis | {"bold": False}
        for each in names:
            self._in_us(span, each, unit, digits, emphasis)
        self.put(UNIT, _us_label(unit), plain)
        gates = _each(self.register.gate if when is None else when, len(names))
        for each, content, gate in zip(names, _each(formula, len(names)), gates, strict=True):
            self.put(
                span,
                content and gated(content, gate),
                style.VALUE | style.number_format(digits) | emphasis,
                each,
            )
        self.put(UNIT, unit, plain)

    def _in_us(self, span: int, name: str, unit: str, digits: Digits, emphasis: style.Look) -> None:
        if name and unit in CUSTOMARY:
            look = style.VALUE | style.number_format(units.digits_in_us(digits, unit)) | emphasis
            self.put(span, units.shown(name, unit, '""'), look, f"{name}_us")
        else:
            self.put(span, None, style.VALUE | emphasis)

    def text(
        self, name: str, label: str, formula: str, lines: int = 1, room: int = 0, *, as_it_is: bool = False
    ) -> Cell:
        """A result in words, with `lines` of about 95 characters. Its figures are in the chosen units."""
        self.new_row(style.height_of(lines))
        # If the words outgrow their room, it is their end that is lost.
        look = style.TEXT | ({"valign": "top"} if lines > 1 else {})
        self.put(LABEL, label, look)
        content = (
            gated(formula, self.register.gate) if as_it_is else self.in_chosen_words(name, label, formula)
        )
        return self.put(self.rest - room, content, look, name)

    def in_chosen_words(self, name: str, label: str, formula: str) -> str:
        self.register.steps.append((f"{name}_si", f"{label}, in SI", gated(formula, self.register.gate)))
        return units.shown_words(f"{name}_si")

    def warning(self, name: str, label: str, formula: str, lines: int = 1) -> None:
        """Words that are "" while all is well."""
        self.text(name, label, formula, lines, OUTCOME)
        about = f"{label} under {self.title}" if label == "Warnings" else label
        self.outcome(f"{name}_outcome", about, f'=IF({name}="","","{WARNING}")', gate="")

    def figure_headings(self) -> None:
        self.new_row()
        self.put(LABEL + SYMBOL, None, style.HEADING)
        for title in ("Maker's figure", "Used"):
            self.put(BLOCK, title, style.HEADING | {"align": "right"})
            self.put(UNIT, None, style.HEADING)
        self.put(self.rest, "Whose", style.HEADING | {"align": "right"})

    def figure(self, name: str, figure: OwnFigure, used: str, whose: str, digits: Digits) -> None:
        """A figure of the bearing, which may be typed in `name`_typed. `used` and `whose` are expressions."""
        typed, unit, label = f"{name}_typed", figure.unit, label_of(figure.help, figure.symbol)
        self.start_line(label, figure.symbol)
        self.put_input(BLOCK, None, entry_of(figure), typed, unit)
        self._expect(label, typed, typed, "", POSITIVE, optional=True)
        self.put_unit(UNIT, unit, f"{name}_unit", label)
        used = gated(f'=IFERROR({used},"")', self.register.gate)
        self.put(BLOCK, used, style.VALUE | style.number_format(digits), name)
        self.put(UNIT, unit, style.UNIT)
        self._in_us(3, name, unit, digits, {})
        self.put(1, _us_label(unit), style.UNIT)
        whose = f'=IF(ISNUMBER({typed}),"{TYPED}",IF({name}="","–",{whose}))'
        self.put(self.rest, whose, style.VALUE | {"font_size": 8, "font_color": style.GREY}, f"{name}_source")

    def estimate(self, name: str, label: str, formula: str) -> None:
        """Whose figures are used. While it says "generic estimate", the verdict says so too."""
        area = self.text(name, label, formula, as_it_is=True).area
        self.register.estimates.append(name)
        self.highlights.append(
            (area, f'ISNUMBER(SEARCH("{GENERIC_ESTIMATE}",{area.address}))', style.DOUBTFUL)
        )

    def check(
        self,
        name: str,
        label: str,
        actual: str,
        relation: Literal[">=", "<=", ">", "<"],
        limit: str | float,
        unit: str = "",
        digits: Digits = 0,
        *,
        advisory: bool | str = False,
    ) -> None:
        """A line of the verdict. It is not checked while either side is "".

        While `advisory`, which may be a condition, it only warns.
        """
        self.new_row()
        self.put(self.columns - OUTCOME - 13, label, style.TEXT)
        found = self.compared(f"{name}_value", label, actual, unit, digits, 5)
        self.put(1, _SIGNS[relation], style.LINE | {"align": "center"})
        allowed = self.compared(
            f"{name}_limit",
            f"{label}: limit",
            limit if isinstance(limit, str) else f"={limit}",
            unit,
            digits,
            5,
        )
        self.put(UNIT, units.label(unit), style.UNIT)
        judged = f'IF({found}{relation}{allowed},"{OK}",{_missed(advisory)})'
        self.outcome(name, label, f'=IF(COUNT({found},{allowed})=2,{judged},"{NOT_SET}")')

    def compared(self, name: str, label: str, formula: str, unit: str, digits: Digits, span: int) -> str:
        """A cell that shows a value in the chosen units; `name` is that value in SI."""
        formula, look = gated(formula, self.register.gate), style.VALUE | style.number_format(digits)
        if unit in CUSTOMARY:
            self.register.steps.append((name, f"{label} [{unit}]", formula))
            area = self.put(span, units.shown(name, unit), look).area
            self.highlights.append(
                (area, units.SHOWS_US, style.number_format(units.digits_in_us(digits, unit)))
            )
        else:
            self.put(span, formula, look, name)
        return name

    def check_that(self, name: str, label: str, condition: str, *, advisory: bool = False) -> None:
        """A line of the verdict from a formula that gives TRUE or FALSE."""
        self.new_row()
        self.put(self.columns - OUTCOME, label, style.TEXT)
        self.outcome(name, label, f'=IF({condition[1:]},"{OK}",{_missed(advisory)})')

    def outcome(self, name: str, label: str, formula: str, gate: str | None = None) -> None:
        """A cell that gives a word of BRG_CHECKLIST. The verdict counts those, and names them by `label`."""
        self.register.judged.append(Judged(label, name))
        look = style.LINE | style.CENTRED | {"bold": True}
        self.put(OUTCOME, gated(formula, self.register.gate if gate is None else gate), look, name)

    def grid(
        self, columns: Sequence[Column], rows: int | None = None, lines: int = 1, name: str = ""
    ) -> None:
        """Without `rows`, as many as the longest list of cells. `name` is for all its cells, as one range."""
        rows = rows or max(len(column.cells) for column in columns if not isinstance(column.cells, str))
        if self.behind is None:
            self.register.name(name, lay_grid(self, columns, rows, lines, merged=False))
            return
        pairs = list(map(in_both_systems, columns))
        lay_grid(self, [seen for seen, _ in pairs], rows, lines)
        if typed := next((seen.name for seen, _ in pairs if seen.entry), ""):
            changed = (
                f"Rows were inserted or deleted under {self.title}, which has room for {rows}: undo that."
            )
            self.register.damages.append((f"ROWS({typed})<>{rows}", changed))
        for column, (seen, in_si) in zip(columns, pairs, strict=True):
            if in_si and column.unit in CUSTOMARY and not column.entry:
                look = style.number_format(units.digits_in_us(column.digits, column.unit))
                self.highlights.append((self.register.names[seen.name], units.SHOWS_US, look))
        if hidden := [in_si for _, in_si in pairs if in_si]:
            self.behind.section(f"{self.title}, in SI")
            self.behind.grid(hidden, rows, name=name)

    def table(self, name: str, columns: Sequence[Column], rows: int, lines: int = 1) -> None:
        """An Excel Table as wide as the sheet, and the last thing on it, so that it can grow."""
        # What reads a row says what is wrong with it, so a bad one must not stop the whole sheet.
        faults = list(self.register.faults)
        area = lay_grid(self, columns, rows, lines, merged=False)
        self.register.faults = faults
        self.tables[name] = replace(area, top=area.top - 1)
        self.frozen_rows = area.top
        typed = [each for each in columns if each.entry]
        if formulas := [each.name for each in columns if not each.entry]:
            self._require_formulas([each.name for each in typed[:5]], formulas)

    def _require_formulas(self, typed: Sequence[str], formulas: Sequence[str]) -> None:
        """In each row of a Table that is filled in; and that no such row stands below the Table."""
        block = f"{formulas[0]}:{formulas[-1]}"
        lacking = (
            "A filled row lacks formulas, so it is not judged: copy a whole row onto it, and type again."
        )
        is_filled = f'({"&".join(typed)}<>"")'
        # Not every program takes a range in ISFORMULA.
        for lacks in (f"ISBLANK({block})", f"(1-ISFORMULA({block}))"):
            self.register.damages.append((f"SUMPRODUCT({is_filled}*{lacks})>0", lacking))
        first = self.register.names[typed[0]]
        below = replace(
            first, bottom=first.bottom + _WATCHED_BELOW, right=first.left + len(typed) - 1
        ).reference
        outside = "A row stands below the table, so it is not judged: insert rows inside the table."
        self.register.damages.append((f"COUNTA({below})>COUNTA({','.join(typed)})", outside))

    def chart(self, *charts: Chart, height: int = 250) -> None:
        """One chart, or several side by side."""
        self.new_row(style.GAP)
        self.new_row(height // 2 + 2)
        self.charts.append((self.row, charts, height))
        self.new_row(height // 2 + 2)
        if any(chart.caption for chart in charts):
            self.new_row()
            for chart in charts:
                self.put(self.columns // len(charts), chart.caption, style.CAPTION | style.CENTRED)

    def start_line(self, label: str, symbol: str, emphasis: style.Look | None = None) -> None:
        self.new_row()
        self.put(LABEL, label, style.TEXT | (emphasis or {}))
        self.put(SYMBOL, symbol, style.SYMBOL | (emphasis or {}))


def _us_label(unit: str) -> str | None:
    return gated(f'="{CUSTOMARY[unit].unit}"', units.SHOWS_US) if unit in CUSTOMARY else None


def _missed(advisory: bool | str) -> str:
    if isinstance(advisory, str):
        return f'IF({advisory},"{WARNING}","{FAIL}")'
    return f'"{WARNING if advisory else FAIL}"'


def _each(given: object, count: int) -> list[Any]:
    """A list stays one; anything else is the same for each value of the line."""
    return list(given) if isinstance(given, list | tuple) else [given] * count
