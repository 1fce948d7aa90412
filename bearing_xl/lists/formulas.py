"""The BRG_ formulas that give a list's results from its own cells."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from bearing_xl.cells.formula_text import quoted
from bearing_xl.declare.function import declaration_of
from bearing_xl.declare.units import convert
from bearing_xl.lists.calculating import Checked
from bearing_xl.lists.columns import BEARING, CHECK_ARGUMENTS, UPKEEP_ARGUMENTS, Added, further_conditions
from bearing_xl.lists.excerpt import SHEET
from bearing_xl.lists.plant.columns import FINDERS
from bearing_xl.lists.register import Register
from bearing_xl.lists.seats import SIZE_OF_SEAT, USUAL_GROUP
from bearing_xl.reading.grid import letters
from bearing_xl.verdict.checking import check
from bearing_xl.verdict.upkeep import upkeep

# Stand-ins in a formula that serves many rows. No cell's text can hold them: see `_literal`.
_ROW, _BEARING, _LUBRICATION = "\x01", "\x02", "\x03"
_LONGEST_LITERAL = 250
_NOT_IN_FORMULAS = ("bore", "outside", "width", "dimensions", "description", "quantity", "tag")
_FUNCTIONS = {
    "check": (declaration_of(check), CHECK_ARGUMENTS),
    "upkeep": (declaration_of(upkeep), UPKEEP_ARGUMENTS),
}


class Formulas:
    def __init__(self, register: Register) -> None:
        read = {each.item: each.header for each in register.added if each.calculation == "read"}
        unused = {*_NOT_IN_FORMULAS, *FINDERS, *read}
        self._taken = {name: each for name, each in register.table.taken.items() if name not in unused}
        self._with_units = register.table.layout.unit_columns
        self._is_spread = register.is_spread
        places = {column: place for place, column in enumerate(register.kept)}
        self._cell = {name: letters(places[taken.column]) + _ROW for name, taken in self._taken.items()}
        self._cell |= {name: letters(register.header.index(header)) + _ROW for name, header in read.items()}
        if register.is_spread:
            self._cell["designation"] = self._cell["type"] = letters(register.header.index(BEARING)) + _ROW
        self._catalog = _literal(register.installed_name) if register.installed_name else ""
        if rows := register.catalog_range:
            self._catalog = f"{SHEET}!$A$1:${letters(len(rows[0]) - 1)}${len(rows)}"
        self._maker = _literal(register.maker) if register.maker else ""
        if self._catalog and "maker" in self._cell:
            self._maker = self._cell_or("maker", self._maker)

    def inputs(self, checked: Checked) -> dict[int, Sequence[Any]]:
        """The input columns as a formula must find them: bare numbers in the column's unit, tidy text."""
        block, columns = checked.block, {}
        for name, taken in self._taken.items():
            if name in self._with_units or (
                name == "designation" and (self._is_spread or _has_split(checked))
            ):
                continue
            values = block.values[name]
            if taken.wanted.unit is not None:
                scale, offset = self._conversion(name)
                numbers = (values - offset) / scale
                values = numbers if scale == 1 else np.array([float(f"{each:.15g}") for each in numbers])
            tidy = [
                own if refused or (type(own) is float and value is not None) else value
                for own, value, refused in zip(
                    block.cells[taken.column], values.tolist(), checked.refused.tolist(), strict=True
                )
            ]
            if name == "lubrication":
                # The name of a product stays; the formula passes on only what the function knows.
                continue
            columns[taken.column] = tidy
        return dict(columns)

    def of(self, added: Added, checked: Checked, first_row: int) -> Iterator[tuple[int, str]]:
        """Each place in the block that gets a formula, and the formula."""
        if added.calculation in ("spread", "task", "read"):
            return
        if added.calculation in _FUNCTIONS:
            live, shared = ~checked.refused, self._check(added)
            if added.number_format:
                # Why a number is missing is in the row's message. A formula hides no error.
                live &= ~np.isnan(checked.results[added.header]) & ~checked.combined.get(
                    added.header, np.False_
                )
        else:
            live, shared = ~np.isnan(checked.results[added.header]), ""
        is_split = _has_split(checked) and not self._is_spread
        for place in np.flatnonzero(live).tolist():
            formula = shared or self._seat(added, checked, place)
            if added.item == "message" and checked.remarks[place]:
                formula += f"&{_literal(checked.remarks[place])}"
            elif added.item == "status" and checked.warned[place]:
                formula = f'SUBSTITUTE({formula},"ok","warning")'
            bearing = self._cell["type" if checked.by_type[place] else "designation"]
            bearing = _literal(checked.bearings[place]) if is_split else bearing
            if _LUBRICATION in formula:
                is_read = (
                    checked.block.values["lubrication"][place]
                    or not checked.block.cells[self._taken["lubrication"].column][place]
                )
                formula = formula.replace(_LUBRICATION, self._cell["lubrication"] if is_read else '""')
            yield place, formula.replace(_BEARING, bearing).replace(_ROW, str(first_row + place))

    def _check(self, added: Added) -> str:
        function, names = _FUNCTIONS[added.calculation]
        given = {names[name]: self._value(name) for name in self._cell.keys() & names}
        given |= {"designation": _BEARING, "item": f'"{added.item}"'}
        if further := [name for name in further_conditions(names) if name in self._cell]:
            # A range of labels and values, made of cells that lie apart.
            places = ";".join(f"{2 * row + 1},{2 * row + 2}" for row in range(len(further)))
            pairs = (f'{quoted(name)},IF({self._cell[name]}="","",{self._value(name)})' for name in further)
            given["conditions"] = f"CHOOSE({{{places}}},{','.join(pairs)})"
        given = {"Fa": "0", "catalog": self._catalog, "maker": self._maker} | given
        return _call(function.name, *(given.get(each.name, "") for each in function.arguments))

    def _seat(self, added: Added, checked: Checked, place: int) -> str:
        assert checked.seats is not None
        mounting = checked.seats.places[place]
        precision = _literal(checked.seats.precision[mounting]) if checked.seats.precision[mounting] else ""
        item, kind = f'"{added.item}"', self._fact("type")
        if added.calculation in SIZE_OF_SEAT:
            size = self._fact(SIZE_OF_SEAT[added.calculation])
            return _call("BRG_FIT", size, self._cell[f"{added.calculation} fit"], item, precision, kind)
        return _call(
            "BRG_OPERATING_CLEARANCE",
            self._fact("bore"),
            self._fact("outside"),
            self._cell["shaft fit"],
            self._cell["housing fit"],
            self._cell_or("clearance", _literal(checked.seats.own_group[mounting] or USUAL_GROUP)),
            item,
            kind,
            self._value("temperature difference") if "temperature difference" in self._cell else "",
            precision,
        )

    def _fact(self, item: str) -> str:
        standard = _call("BRG_DATA", _BEARING, f'"{item}"')
        listed = _call("BRG_DATA", _BEARING, f'"{item}"', self._catalog, self._maker)
        return f"_xlfn.IFNA({listed},{standard})" if self._catalog else standard

    def _cell_or(self, name: str, otherwise: str) -> str:
        cell = self._cell.get(name)
        return f'IF({cell}="",{otherwise},{cell})' if cell and otherwise else cell or otherwise

    def _value(self, name: str) -> str:
        if name not in self._taken:
            return self._cell[name]
        if name == "lubrication":
            return _LUBRICATION
        cell, (scale, offset) = self._cell[name], self._conversion(name)
        if (scale, offset) == (1, 0):
            return cell
        # Text with its own unit, and a blank, go in as they are.
        return f'IF(ISNUMBER({cell}),{cell}*{scale:.15g}{f"{offset:+.15g}" if offset else ""},{cell}&"")'

    def _conversion(self, name: str) -> tuple[float, float]:
        """Scale and offset from the column's unit to the declared one."""
        wanted, _, unit = self._taken[name]
        if wanted.unit is None:
            return 1, 0
        offset = convert(0.0, unit, wanted.unit)
        return (convert(1e6, unit, wanted.unit) - offset) / 1e6, offset


def _has_split(checked: Checked) -> bool:
    return bool((np.diff(checked.block.rows) == 0).any())


def _call(function: str, *arguments: str) -> str:
    return f"{function}({','.join(arguments).rstrip(',')})"


def _literal(text: str) -> str:
    """Text in a formula; Excel takes 255 characters at a time."""
    text = "".join(filter(str.isprintable, text))
    pieces = (text[start : start + _LONGEST_LITERAL] for start in range(0, len(text), _LONGEST_LITERAL))
    return "&".join(map(quoted, pieces)) or '""'
