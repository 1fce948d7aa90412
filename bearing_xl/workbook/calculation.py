"""Calculate every formula of a workbook, each after the cells that it reads."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from bearing_xl.declare.errors import CellError
from bearing_xl.files.addresses import Area, Position, Site, address_of
from bearing_xl.workbook.batches import Batches, PutOff
from bearing_xl.workbook.book import Book, Entry, Formula
from bearing_xl.workbook.engine import Engine
from bearing_xl.workbook.formulas.evaluator import CallFunction, Evaluator, Mode
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.store import Content, NotYet, Store
from bearing_xl.workbook.values import MAX_ARRAY_CELLS, Doubt, Failure, Scalar, Value, as_grid, element

MAX_RESIZES = 8
_REPORT_EVERY = 256
# Columns that wait on columns use Python's stack; past this, cells are taken one by one.
_MOST_OPEN_COLUMNS = 40

Progress = Callable[[int, int | None], None]


def calculate(
    book: Book,
    progress: Progress | None = None,
    *,
    call: CallFunction = call_function,
    by_columns: bool = True,
) -> tuple[Store, dict[Site, Area]]:
    """The fresh value of every cell, and the area that each array formula now fills.

    A cell can wait for a spill only if it is known to lie in it. So a pass assumes each spill's size,
    at first the stored one, and is repeated until the sizes found are the sizes assumed.
    """
    assumed = {
        formula.area.corner: formula.area
        for sheet in book.sheets
        for formula in sheet.formulas.values()
        if formula.area
    }
    resizes: Counter[Site] = Counter()
    while True:
        unsettled = {site for site, count in resizes.items() if count > MAX_RESIZES}
        attempt = _Pass(book, assumed, unsettled, progress, call)
        attempt.run(by_columns)
        if attempt.found == assumed:
            return attempt.store, assumed
        resizes.update(site for site, area in attempt.found.items() if area != assumed[site])
        assumed = attempt.found


def formula_value(evaluator: Evaluator, formula: Formula) -> Value:
    try:
        return evaluator.value(formula.tree, Mode.INTERSECT if formula.entry is Entry.PLAIN else Mode.ARRAY)
    except RecursionError:
        raise Doubt("the formula and its names are nested too deeply") from None


class _Pass:
    def __init__(
        self,
        book: Book,
        assumed: dict[Site, Area],
        unsettled: set[Site],
        progress: Progress | None,
        call: CallFunction,
    ) -> None:
        self.book = book
        self.assumed = assumed
        self.unsettled = unsettled
        self.progress = progress
        self.call = call
        # The cells of each filled-down formula that has not been begun, by sheet, column and formula.
        self.columns: dict[tuple[int, int, int], list[Site]] = defaultdict(list)
        self.open_columns = 0
        self.found: dict[Site, Area] = {}
        self.store = Store([self._inputs(number) for number in range(len(book.sheets))])
        self.engine = Engine(self.store)
        self.done = self.spilled_cells = 0
        self.total = sum(len(sheet.formulas) for sheet in book.sheets)
        self.spilled_by: dict[tuple[int, Position], Site] = {}
        # A formula that is kept goes back to its stored area, so stored areas have the first claim.
        for site, area in sorted(assumed.items(), key=lambda claim: claim[1] != self._formula(claim[0]).area):
            for position in area.positions():
                if self.store.sheets[site.sheet].setdefault(position, site) == site:
                    self.spilled_by[site.sheet, position] = site

    def _formula(self, site: Site) -> Formula:
        return self.book.sheets[site.sheet].formulas[site.position]

    def _inputs(self, number: int) -> dict[Position, Content]:
        sheet = self.book.sheets[number]
        contents: dict[Position, Content] = {**sheet.stored, **sheet.unreadable}
        for formula in sheet.formulas.values():
            for position in formula.area.positions() if formula.area else ():
                contents.pop(position, None)
        contents.update((position, Site(number, *position)) for position in sheet.formulas)
        return contents

    def run(self, by_columns: bool) -> None:
        sites = [Site(number, *at) for number, sheet in enumerate(self.book.sheets) for at in sheet.formulas]
        for site in sites if by_columns else ():
            self.columns[self._column_of(site)].append(site)
        for site in sites:
            if self._is_open(site):
                self._settle([site])

    def _column_of(self, site: Site) -> tuple[int, int, int]:
        return site.sheet, site.column, id(self._formula(site).tree)

    def _is_open(self, site: Site) -> bool:
        return type(self.store.sheets[site[0]][site[1:]]) is Site

    def _settle(self, sites: list[Site]) -> None:
        # A stack of our own, because a chain of cells may be a million long.
        stack, begun = sites[::-1], set()
        while stack:
            site = stack[-1]
            if not self._is_open(site):
                begun.discard(stack.pop())
                continue
            if self.open_columns < _MOST_OPEN_COLUMNS:
                column = self.columns.pop(self._column_of(site), ())
                if len(column) > 1:
                    self._settle_column(column)
                    continue
            begun.add(site)
            try:
                self._calculate(site, None)
            except NotYet as waiting:
                if begun.isdisjoint(waiting.sites):
                    stack.extend(reversed(waiting.sites))
                else:
                    self._keep(site, Doubt("it is part of a circular reference", site))

    def _settle_column(self, sites: Sequence[Site]) -> None:
        """Each BRG_ call of the formula is made once for all rows, but for those that other rows read."""
        self.open_columns += 1
        batches = Batches()
        while sites:
            put_off = []
            for site in sites:
                while self._is_open(site):
                    try:
                        self._calculate(site, batches)
                    except NotYet as waiting:
                        self._settle(waiting.sites)
                    except PutOff:
                        put_off.append(site)
                        break
            batches.run()
            sites = put_off
        self.open_columns -= 1

    def _calculate(self, site: Site, batches: Batches | None) -> None:
        formula = self._formula(site)
        try:
            value = self._value(site, formula, batches)
        except Doubt as doubt:
            self._keep(site, Doubt(doubt.reason, doubt.origin or site))
        else:
            self._fill(site, formula, value)

    def _count(self) -> None:
        self.done += 1
        if self.progress and (self.done % _REPORT_EVERY == 0 or self.done == self.total):
            self.progress(self.done, self.total)

    def _value(self, site: Site, formula: Formula, batches: Batches | None) -> Value:
        if site in self.unsettled:
            raise Doubt("the size of its result depends on the cells that it fills")
        value = formula_value(
            Evaluator(self.book, self.store, self.engine, self.call, site, batches), formula
        )
        if formula.entry is Entry.SPILLING and isinstance(value, list):
            self.spilled_cells += len(value) * len(value[0])
            if self.spilled_cells > MAX_ARRAY_CELLS:
                raise Doubt(f"the workbook spills more than {MAX_ARRAY_CELLS:,} cells, which is the limit")
        return value

    def _keep(self, site: Site, doubt: Doubt) -> None:
        self._count()
        if area := self._formula(site).area:
            self.found[site] = area
        for position in self._own_positions(site):
            self.store.sheets[site.sheet][position] = doubt

    def _fill(self, site: Site, formula: Formula, value: Value) -> None:
        self._count()
        if formula.area is None:
            self.store.sheets[site.sheet][site.position] = _as_result(element(value, 0, 0), site)
            return
        area = formula.area
        if formula.entry is Entry.SPILLING:
            grid = as_grid(value)
            area = site.area(len(grid), len(grid[0]))
            if obstacle := self._obstacle(area):
                area, value = (
                    site.area(),
                    Failure(CellError.SPILL, f"the result needs {area.address}, {obstacle}"),
                )
            else:
                self.store.spills[site] = area
                self.spilled_by.update(((site.sheet, position), site) for position in area.positions())
        self.found[site] = area
        for row, column in self._own_positions(site):
            inside = row <= area.bottom and column <= area.right
            result = _as_result(element(value, row - site.row, column - site.column), site)
            self.store.sheets[site.sheet][row, column] = result if inside else None

    def _own_positions(self, site: Site) -> list[Position]:
        if site not in self.assumed:
            return [site.position]
        contents = self.store.sheets[site.sheet]
        return [position for position in self.assumed[site].positions() if contents[position] == site]

    def _obstacle(self, area: Area) -> str | None:
        if area.size == 1:
            return None
        if not area.fits_sheet:
            return "which passes the edge of the sheet"
        if any(area.overlap(table.area) for table in self.book.tables.values()):
            return "but nothing spills in a table"
        if any(area.overlap(merged) for merged in self.book.sheets[area.sheet].merged):
            return "which has merged cells"
        contents = self.store.sheets[area.sheet]
        for position in area.positions():
            owner = self.spilled_by.get((area.sheet, position))
            if owner != area.corner and (owner or position in contents):
                return f"and {address_of(position)} is not empty"
        return None


def _as_result(value: Scalar, site: Site) -> Scalar:
    if isinstance(value, Failure) and value.origin is None:
        return replace(value, origin=site)
    return 0.0 if value is None else value
