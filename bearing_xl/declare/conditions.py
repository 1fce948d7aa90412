"""A long tail of options as one range of two columns, label and value, so that nobody counts commas."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from types import SimpleNamespace
from typing import Any, get_type_hints

import numpy as np

from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.declaration import spec_in
from bearing_xl.declare.errors import BearingError, CellError
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.specs import Quantity, Spec
from bearing_xl.declare.text import as_text, fold, listed, near_matches, quoted, refuse_long
from bearing_xl.declare.tracing import array_of
from bearing_xl.declare.units import convert

MOST_ROWS = 1_000
_WITH_UNIT = re.compile(r"(?P<name>.*?)\s*(?:[\[(](?P<unit>[^\])]*)[\])])?", re.DOTALL)


class Options(SimpleNamespace):
    """Subclass it with a field for each label, annotated as an argument is. What is not given is None."""

    # Told apart by identity, so that a list can give each row its own.
    __eq__, __hash__ = object.__eq__, object.__hash__  # type: ignore[assignment]

    def __init_subclass__(cls) -> None:
        for name in cls.__annotations__:
            setattr(cls, name, None)

    def numbers(self) -> dict[str, Any]:
        """The quantities that are given."""
        return {name: value for name, value in vars(self).items() if hasattr(value, "dtype")}

    def __str__(self) -> str:
        return "; ".join(f"{name} = {value}" for name, value in vars(self).items())


class Conditions(Spec):
    """The body gets an instance of `options`. `name_of` knows other labels, as a field's name and a unit."""

    def __init__(
        self,
        help: str,
        options: type[Options],
        name_of: Callable[[str], tuple[str, str] | None] | None = None,
    ) -> None:
        self.help = help
        self._options = options
        self._name_of = name_of

    @cached_property
    def fields(self) -> dict[str, Argument]:
        hints = get_type_hints(self._options, include_extras=True)
        specs = {name: spec_in(hint, name)[0] for name, hint in hints.items()}
        return {name: Argument(name, spec, spec.help, required=False) for name, spec in specs.items()}

    @property
    def choices(self) -> Sequence[str]:
        return list(self.fields)

    def takes_whole(self, value: Any) -> bool:
        """A single column has a text for each row."""
        is_range = isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 1)
        first = value[0] if is_range and len(value) else ()
        is_column = isinstance(first, list | np.ndarray) and len(first) == 1
        return isinstance(value, Mapping) or (is_range and not is_column)

    def read(self, value: Any) -> Options:
        if isinstance(value, self._options):
            return value
        given: dict[str, Any] = {}
        for label, cell in _pairs(value):
            if is_blank(label) and is_blank(cell):
                continue
            name, unit = self.field(label)
            if is_blank(cell):
                continue
            if name in given:
                raise BearingError(f"it gives {name} twice")
            given[name] = _read(self.fields[name], cell, unit)
        return self._options(**{name: each for name, each in given.items() if each is not None})

    def argument_of_cell(self, rows: Sequence[Sequence[Any]], row: int, column: int) -> Argument | None:
        try:
            return self.fields[self.field(rows[row][0])[0]] if len(rows[row]) == 2 and column else None
        except BearingError:
            return None

    def field(self, label: Any) -> tuple[str, str]:
        if isinstance(label, CellError):
            raise BearingError(f"a label is the error {label}", label)
        if is_blank(label):
            raise BearingError("a value has no label beside it")
        text = as_text(label).rstrip(":")
        refuse_long(text)
        if self._name_of and (found := self._name_of(text)):
            return found
        parts = _WITH_UNIT.fullmatch(text)
        assert parts is not None
        for name in self.fields:
            if fold(name) == fold(parts["name"]):
                return name, (parts["unit"] or "").strip(" -–")
        hint = near_matches(parts["name"], self.fields) or f"; the labels are {listed(self.fields, 'and')}"
        raise BearingError(f"the label {quoted(text)} is not known{hint}")


def _pairs(value: Any) -> Iterable[Sequence[Any]]:
    if isinstance(value, str) and "=" in value:
        refuse_long(value)
        return [
            [part.strip() for part in pair.partition("=")[::2]]
            for pair in value.split(";")
            if _has_sign(pair)
        ]
    rows = list(value.items()) if isinstance(value, Mapping) else value
    rows = rows.tolist() if isinstance(rows, np.ndarray) else rows
    if not isinstance(rows, list | tuple) or not all(isinstance(row, list | tuple) for row in rows):
        raise BearingError('it must be two columns of label and value, such as {"C [kN]",32.5}')
    if len(rows) > MOST_ROWS:
        raise BearingError(f"it may have up to {MOST_ROWS:,} rows")
    if len(rows) == 1 and len(rows[0]) % 2 == 0:
        # As a row of a list can hold them.
        return zip(rows[0][::2], rows[0][1::2], strict=True)
    if any(len(row) != 2 for row in rows):
        raise BearingError("it must have two columns: a label, and its value")
    return rows


def _has_sign(pair: str) -> bool:
    if pair.strip() and "=" not in pair:
        raise BearingError(f'{quoted(pair.strip())} needs a label and a value, as in "temperature=70"')
    return "=" in pair


def _read(field: Argument, cell: Any, unit: str) -> Any:
    if not isinstance(field.spec, Quantity):
        return field.read(cell)
    if unit and not isinstance(cell, CellError | bool):
        parts = split_quantity(cell) if isinstance(cell, str) else None
        try:
            converted = convert(1.0 if isinstance(cell, str) else cell, unit, field.unit)
        except BearingError as error:
            raise error.within(f"in the label of {field.name}, ") from None
        cell = (
            converted if not isinstance(cell, str) else f"{cell} {unit}" if parts and not parts[1] else cell
        )
    number = field.read(cell)
    return None if number is None else array_of([number])
