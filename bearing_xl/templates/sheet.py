"""The vocabulary of a calculation sheet. Each call adds its lines below the last.

A line is label | symbol | what is typed, or shown in US units | what formulas read, in SI | source. Formulas
are Excel's, and use the names of cells. Where `name` is a list, the line has up to three values side by side.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from bearing_xl.bearings.api import GENERIC_ESTIMATE
from bearing_xl.bearings.own_figures import OwnFigure
from bearing_xl.cells.formula_text import literal
from bearing_xl.templates import style, units
from bearing_xl.templates.canvas import Area, Canvas, Cell, Register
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
                only_if = (units.TYPED_IN_US if typed else units.SHOWS_US) * (typed == is_second)
                look = style.HEADING | {"align": "right", "text_wrap": False, "shrink": True}
                self.put(BLOCK // len(titles), gated(f'="{title}"', only_if) if only_if else title, look)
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
    ) -> None:
        """With a US unit, or if optional, it is typed in `name`_typed; `name` is that in SI, or empty."""
        names = _each(name, 1)
        span, has_twin = BLOCK // len(names), optional or unit in units.CUSTOMARY
        self.start_line(label, symbol)
        for each, content in zip(names, _each(value, len(names)), strict=True):
            typed = f"{each}_typed" if has_twin else each
            area = self.put_input(span, content, entry, typed, unit).area
            self._expect(label, each, typed, unit, entry, optional)
            if not optional:
                self.highlights.append((area, f"ISBLANK({area.address})", style.FAILED))
            if unit in units.CUSTOMARY and isinstance(content, int | float) and content:
                self.register.examples.append((label, typed, content))
        self.put(UNIT, units.label(unit, units.TYPED_IN_US), style.UNIT)
        look = style.VALUE | ({} if unit in units.CUSTOMARY else style.UNSEEN)
        twins = [
            self.put(span, units.in_si(f"{each}_typed", unit) if has_twin else None, look, each * has_twin)
            for each in names
        ]
        last = self.put(UNIT, unit * (unit in units.CUSTOMARY), style.UNIT).area
        # In SI they would only repeat what is typed.
        self.highlights.append(
            (replace(twins[0].area, right=last.right), f"NOT({units.TYPED_IN_US})", style.UNSEEN)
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
        optional: bool = False,
    ) -> None:
        """An input with the label, unit and range of a function's argument, such as "NUT_TORQUE.pitch"."""
        help, spec = argument_at(path)
        label = label or label_of(help, symbol)
        self.input(name, label, symbol, value, spec.unit, source, entry_of(spec), optional=optional)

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
        if name and unit in units.CUSTOMARY:
            look = style.VALUE | style.number_format(units.digits_in_us(digits, unit)) | emphasis
            self.put(span, units.shown(name, unit, '""'), look, f"{name}_us")
        else:
            self.put(span, None, style.VALUE | emphasis)

    def text(self, name: str, label: str, formula: str, lines: int = 1, room: int = 0) -> Cell:
        """A result in words, with `lines` of about 95 characters."""
        self.new_row(style.height_of(lines))
        # If the words outgrow their room, it is their end that is lost.
        look = style.TEXT | ({"valign": "top"} if lines > 1 else {})
        self.put(LABEL, label, look)
        return self.put(self.rest - room, gated(formula, self.register.gate), look, name)

    def warning(self, name: str, label: str, formula: str, lines: int = 1) -> None:
        """Words that are "" while all is well."""
        self.text(name, label, formula, lines, OUTCOME)
        self.outcome("", f'=IF({name}="","","{WARNING}")', gate="")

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
        self.put(UNIT, units.label(unit, units.TYPED_IN_US), style.UNIT)
        used = gated(f'=IFERROR({used},"")', self.register.gate)
        self.put(BLOCK, used, style.VALUE | style.number_format(digits), name)
        self.put(UNIT, unit, style.UNIT)
        self._in_us(3, name, unit, digits, {})
        self.put(1, _us_label(unit), style.UNIT)
        whose = f'=IF(ISNUMBER({typed}),"{TYPED}",IF({name}="","–",{whose}))'
        self.put(self.rest, whose, style.VALUE | {"font_size": 8, "font_color": style.GREY}, f"{name}_source")

    def estimate(self, name: str, label: str, formula: str) -> None:
        """Whose figures are used. While it says "generic estimate", the verdict says so too."""
        area = self.text(name, label, formula).area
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
        self.outcome(name, f'=IF(COUNT({found},{allowed})=2,{judged},"{NOT_SET}")')

    def compared(self, name: str, label: str, formula: str, unit: str, digits: Digits, span: int) -> str:
        """A cell that shows a value in the chosen units; `name` is that value in SI."""
        formula, look = gated(formula, self.register.gate), style.VALUE | style.number_format(digits)
        if unit in units.CUSTOMARY:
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
        self.outcome(name, f'=IF({condition[1:]},"{OK}",{_missed(advisory)})')

    def outcome(self, name: str, formula: str, gate: str | None = None) -> None:
        """A cell that gives a word of BRG_CHECKLIST. The verdict counts those wherever they stand."""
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
        for column, (seen, in_si) in zip(columns, pairs, strict=True):
            if in_si and not column.entry:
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
    return gated(f'="{units.CUSTOMARY[unit].unit}"', units.SHOWS_US) if unit in units.CUSTOMARY else None


def _missed(advisory: bool | str) -> str:
    if isinstance(advisory, str):
        return f'IF({advisory},"{WARNING}","{FAIL}")'
    return f'"{WARNING if advisory else FAIL}"'


def _each(given: object, count: int) -> list[Any]:
    """A list stays one; anything else is the same for each value of the line."""
    return list(given) if isinstance(given, list | tuple) else [given] * count
