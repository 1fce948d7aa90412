"""A template workbook: a calculation sheet with its title block and verdict, and the sheets behind it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from bearing_xl.cells.converting import CUSTOMARY
from bearing_xl.templates import sheet as words
from bearing_xl.templates import style, units, verdict
from bearing_xl.templates.canvas import Area, Cell, Register
from bearing_xl.templates.charts import Axis, Chart
from bearing_xl.templates.entries import OneOf
from bearing_xl.templates.formulas import gated, remarks_on, require_readable
from bearing_xl.templates.grids import resolve_columns
from bearing_xl.templates.sheet import Sheet

# Name, label, and width in pixels.
_TITLE_BLOCK = (
    ("project", "Project", 312),
    ("prepared_by", "Prepared by", 144),
    ("checked_by", "Checked by", 144),
    ("issue_date", "Date", 120),
    ("revision", "Revision", 144),
)
_NARROW = [style.COLUMN_WIDTH] * style.COLUMNS
_LOOKS = {
    words.OK: style.PASSED,
    words.WARNING: style.DOUBTFUL,
    words.FAIL: style.FAILED,
    words.ERROR: style.FAILED,
}
_VERDICTS = {
    verdict.PASS: style.PASSED,
    verdict.FAIL: style.FAILED,
    verdict.WARN: style.DOUBTFUL,
    verdict.NONE: style.DOUBTFUL,
}
_POINTS_A_ROW = 25


class Book:
    def __init__(self) -> None:
        self.register = Register()
        self.sheets: list[Sheet] = []
        self.title = ""
        self._judged: list[tuple[Sheet, int]] = []
        self._problem = "input_problem"
        purpose = "What lies behind the first sheet, in SI units. Nothing here is typed."
        self.working = self._new("Working", "Working", purpose, [72] * 12, None)
        self.points = self._new(
            "Points", "Points", "The points of the charts and drawings.", [96] + [32] * _POINTS_A_ROW, None
        )

    def calculation(
        self, name: str, title: str, purpose: str, widths: Sequence[int] = _NARROW, printed: int = 0
    ) -> Sheet:
        """The first sheet, whose cells `verdict` and `verdict_reason` speak for the book.

        With `printed`, only so many of its columns are for the reader.
        """
        self.title = title
        sheet = self.sheet(
            name, title, f"{purpose} Type in the framed yellow cells.", widths[: printed or None]
        )
        sheet.unprinted = list(widths[len(sheet.widths) :])
        sheet.new_row(style.ROW_HEIGHT - 2)
        spans = [
            sheet.put(sheet.span_of(pixels), label, style.CAPTION).span for _, label, pixels in _TITLE_BLOCK
        ]
        sheet.new_row(style.ROW_HEIGHT + 2)
        for (field, _, _), span in zip(_TITLE_BLOCK, spans, strict=True):
            shown_as = style.number_format("yyyy-mm-dd" if field == "issue_date" else "@")
            sheet.put(span, None, style.INPUT | shown_as | {"align": "left", "shrink": True}, field)
        sheet.new_row(style.GAP // 2)
        sheet.new_row(style.ROW_HEIGHT + 2)
        sheet.put(sheet.span_of(96), "Show results in", {"align": "right", "indent": 1})
        sheet.put_input(sheet.span_of(48), units.SI, OneOf((units.SI, units.US)), "units")
        self.register.faults.append(
            ("Show results in", 'IF(OR(units="SI",units="US"),"","must be SI or US")')
        )
        notice = sheet.put(
            sheet.rest, verdict.UNITS_NOTICE, {"text_wrap": True, "indent": 1}, "units_notice"
        ).area
        sheet.highlights.append((notice, f'{notice.address}<>""', style.DOUBTFUL))
        sheet.new_row(style.GAP)
        sheet.new_row(52)
        look = style.BOX | style.CENTRED | {"bold": True, "font_size": 14}
        area = sheet.put(sheet.span_of(192), verdict.VERDICT, look, "verdict").area
        sheet.put(sheet.rest, verdict.REASON, style.BOX | {"text_wrap": True, "indent": 1}, "verdict_reason")
        sheet.highlights += [(area, f'{area.address}="{word}"', look) for word, look in _VERDICTS.items()]
        self._judged.append((sheet, sheet.row + 1))
        return sheet

    def sheet(
        self, name: str, title: str, purpose: str, widths: Sequence[int] = _NARROW, *, judged: bool = False
    ) -> Sheet:
        """A further sheet; landscape if it is wide. If `judged`, its checks and errors count."""
        sheet = self._new(name, title, purpose, widths, self.working)
        self.sheets.append(sheet)
        if judged:
            self._judged.append((sheet, sheet.row + 1))
        return sheet

    def _new(self, name: str, title: str, purpose: str, widths: Sequence[int], behind: Sheet | None) -> Sheet:
        sheet = Sheet(self.register, name, widths, behind)
        sheet.new_row(30)
        sheet.put(sheet.columns, title, style.TITLE)
        sheet.new_row()
        sheet.put(sheet.columns, purpose, style.SUBTITLE)
        return sheet

    def step(self, name: str, label: str, formula: str, when: str | None = None) -> str:
        """A named cell on the sheet Working."""
        self.register.steps.append(
            (name, label, gated(formula, self.register.gate if when is None else when))
        )
        return name

    def condition(self, name: str, label: str, test: str) -> str:
        """A cell that is TRUE while the gate is open and `test` holds."""
        return self.step(name, label, f"=IF({self.register.gate},{test},FALSE)", "")

    @contextmanager
    def only_if(self, gate: str) -> Iterator[None]:
        outer, self.register.gate = self.register.gate, gate
        yield
        self.register.gate = outer

    def stop_if(self, gate: str, test: str, sentence: str) -> None:
        """While `test` holds, the verdict is the expression `sentence`, and later results are empty."""
        own = self.step(f"{gate}_problem", f"Why not {gate}", f'=IF({test},{sentence},"")')
        self._problem = self.step(
            f"{gate}_or_earlier", verdict.BESIDE, f'=IF({self._problem}<>"",{self._problem},{own})', ""
        )
        self.register.gate = self.condition(gate, gate.replace("_", " ").capitalize(), f'{own}=""')

    def remarks(self, name: str, call: str) -> str:
        return self.step(f"{name}_remarks", f"Remarks on {call.partition('(')[0]}", f"={remarks_on(call)}")

    def stop_unless(self, gate: str, call: str) -> str:
        """Stop with its own reason while a call fails. Gives the name of its warnings."""
        said = self.remarks(gate, call)
        self.stop_if(
            gate, f'LEFT({said},1)="#"', f'"This cannot be calculated:"&MID({said},FIND(" ",{said}),255)'
        )
        return said

    def in_chosen_units(self, chart: Chart, x_unit: str, y_unit: str) -> Chart:
        """A chart of cells in SI, made to follow the switch."""

        # Calc reads an axis' title only once, so a unit that can change stands in a cell.
        switched = [
            (old.title, unit) for old, unit in ((chart.x, x_unit), (chart.y, y_unit)) if unit in CUSTOMARY
        ]
        caption = '&"; "&'.join(units.label(unit, f"{title} in {{}}")[1:] for title, unit in switched)

        def axis(old: Axis, unit: str) -> Axis:
            if unit in CUSTOMARY:
                return replace(old, digits="General")
            return replace(old, title=f"{old.title} [{unit}]") if unit else old

        def cells(name: str, unit: str) -> str:
            if unit not in CUSTOMARY:
                return name
            area, converted = self.register.names[name], f"{name}_charted"
            if converted not in self.register.names:
                each = [
                    replace(area, top=row, bottom=row).reference for row in range(area.top, area.bottom + 1)
                ]
                self.plot(converted, [units.shown(cell, unit) for cell in each])
            return converted

        series = [replace(each, x=cells(each.x, x_unit), y=cells(each.y, y_unit)) for each in chart.series]
        return replace(
            chart,
            x=axis(chart.x, x_unit),
            y=axis(chart.y, y_unit),
            series=series,
            caption=caption and f"={caption}",
        )

    def plot(self, name: str, values: Sequence[str | float]) -> str:
        """A named row on the sheet Points."""
        self.points.new_row(12)
        small = style.VALUE | {"font_size": 7}
        self.points.put(1, name, small | {"align": "left"})
        first, *_, last = [
            self.points.put(1, value, small | {"num_format": "0.0"}).area for value in values
        ] * 2
        self.register.name(name, replace(first, right=last.right))
        return name

    def finish(self) -> None:
        bodies = [Area(sheet.name, top, 0, sheet.row, sheet.columns - 1) for sheet, top in self._judged]
        for (sheet, _), body in zip(self._judged, bodies, strict=True):
            corner = replace(body, bottom=body.top, right=0).address
            sheet.highlights += [(body, f'{corner}="{word}"', look) for word, look in _LOOKS.items()]
        # A Table's own name takes in the rows that are added to it.
        counted = [
            f"{next(iter(sheet.tables))}[#Data]" if sheet.tables else body.reference
            for (sheet, _), body in zip(self._judged, bodies, strict=True)
        ]
        for (sheet, _), body in zip(self._judged, bodies, strict=True):
            if not sheet.tables:
                count = sum(cell.is_formula and cell.area.top >= body.top for cell in sheet.cells)
                typed_over = f"A formula on the sheet {sheet.name} was typed over or deleted: undo that."
                found = f"=IFERROR(SUMPRODUCT(--ISFORMULA({body.reference})),0)"
                name = self.step(
                    f"formulas_{len(self.register.damages)}", f"Formulas on {sheet.name}", found, ""
                )
                # Some programs look at a range's first cell alone.
                self.register.damages.append((f"AND({name}>1,{name}<{count})", typed_over))
        self.list_steps("Conditions and steps", self.register.steps)
        self.list_steps(
            "The inputs, checked", [*verdict.input_steps(self.register), *verdict.unused_steps(self.register)]
        )
        self.list_steps("Behind the verdict", verdict.tally_steps(self.register, counted, self._problem))
        self.list_steps("The checks that fail, and those that warn", verdict.naming_steps(self.register))
        resolve_columns(self.register)
        self.sheets += [self.working, *[self.points] * (self.points.row > 1)]
        for cell in self.formula_cells():
            require_readable(str(cell.content))

    def formula_cells(self) -> Iterator[Cell]:
        return (cell for sheet in self.sheets for cell in sheet.cells if cell.is_formula)

    def list_steps(self, title: str, steps: Iterable[verdict.Step]) -> None:
        sheet, look = self.working, style.LINE | {"align": "left", "font_size": 8}
        sheet.section(title)
        for name, label, formula in steps:
            if label != verdict.BESIDE:
                sheet.new_row(13)
                sheet.put(4, label, look | {"shrink": True})
                sheet.put(2, name, look | {"font_color": style.GREY, "shrink": True})
            sheet.put(3, formula, look | {"shrink": True} | style.number_format(style.ROUNDED), name)
