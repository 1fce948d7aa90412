"""The ranges that describe a shaft: a row a section, support, load or mass."""

from collections.abc import Callable
from functools import cached_property
from typing import Annotated, Any, NamedTuple, TypeAlias, get_type_hints

import numpy as np

from bearing_xl.bearings.api import Bearing
from bearing_xl.bearings.argument import read_bearing
from bearing_xl.declare.api import (
    BearingError,
    Choice,
    Conditions,
    Flag,
    FloatArray,
    Options,
    Quantity,
    array_of,
    fold,
    listed,
)
from bearing_xl.declare.argument import Argument, is_blank
from bearing_xl.declare.columns import as_array
from bearing_xl.declare.declaration import spec_in
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.specs import Spec
from bearing_xl.declare.text import as_text, refuse_long
from bearing_xl.declare.units import kind_of

MOST_SECTIONS, MOST_SUPPORTS, MOST_LOADS, MOST_CELLS = 100, 20, 100, 100_000
RIGID = "rigid"
_LONGEST = 1e5  # mm
_STIFFNESS = Quantity("Stiffness", "N/µm", at_least=1e-6, at_most=1e9)


def _unit_kind(value: Any) -> str | None:
    parts = split_quantity(value) if isinstance(value, str) else None
    return kind_of(parts[1]) if parts else None


class _Carrier(Spec):
    help = '"rigid", a stiffness with its unit ("500 N/µm"), or a designation'

    def read(self, value: Any) -> str | float | Bearing:
        text = as_text(value)
        refuse_long(text)
        if fold(text) == RIGID:
            return RIGID
        if _unit_kind(text) == "stiffness":
            return _STIFFNESS.read(text)
        try:
            bearing = read_bearing(text)
        except BearingError as error:
            raise error.within("", f"; give {self.help}") from None
        if not (bearing.designation or bearing.given):
            raise BearingError(f"a type has no size; give {self.help}")
        return bearing


class Play(NamedTuple):
    microns: float = 0.0
    preload: float = 0.0


class _Play(Spec):
    help = 'clearance in µm, negative for preload; or a preload with its unit ("500 N")'

    def read(self, value: Any) -> Play:
        if _unit_kind(value) == "force":
            return Play(preload=Quantity("Preload", "N", at_least=0).read(value))
        return Play(Quantity("Clearance", "µm", at_least=-2_000, at_most=5_000).read(value))


_ROLES = {
    "floating": ["free", "non-locating", "loose"],
    "locating": ["fixed", "located", "held"],
    "back-to-back": ["DB", "O"],
    "face-to-face": ["DF", "X"],
    "left": [],
    "right": [],
}
Position: TypeAlias = Annotated[float, Quantity("distance from the shaft's left end", "mm")]
Push: TypeAlias = Annotated[float, Quantity("force", "N", above=-1e12, below=1e12)]
Arm: TypeAlias = Annotated[
    float, Quantity("where the axial force acts", "mm", above=-_LONGEST, below=_LONGEST)
]
Couple: TypeAlias = Annotated[float, Quantity("couple", "N·mm", above=-1e15, below=1e15)]
Offset: TypeAlias = Annotated[float, Quantity("offset of the housing", "µm", above=-1e5, below=1e5)]


class Section(NamedTuple):
    length: Annotated[float, Quantity("length of the section", "mm", below=_LONGEST)]
    diameter: Annotated[float, Quantity("outside diameter", "mm", at_least=0.1, below=_LONGEST)]
    bore: Annotated[float, Quantity("inside diameter", "mm", at_least=0)] = 0.0


class Support(NamedTuple):
    position: Position
    support: Annotated[str | float | Bearing, _Carrier()]
    role: Annotated[str, Choice("how it holds the shaft along its axis", _ROLES)] = ""
    clearance: Annotated[Play | None, _Play()] = None
    C: Annotated[float | None, Quantity("the maker's rating of one bearing", "N", above=0)] = None
    offset_y: Offset = 0.0
    offset_z: Offset = 0.0


class Load(NamedTuple):
    position: Position
    Fy: Push = 0.0
    Fz: Push = 0.0
    Fx: Push = 0.0
    y: Arm = 0.0
    z: Arm = 0.0
    Mxy: Couple = 0.0
    Mxz: Couple = 0.0


class Mass(NamedTuple):
    position: Position
    mass: Annotated[float, Quantity("mass", "kg", at_least=0, below=1e9)]


class Rows(Spec):
    """The body gets a tuple of `row`, a NamedTuple whose fields are annotated as arguments are."""

    def __init__(self, help: str, row: Callable[..., Any], most: int) -> None:
        self.help, self._row, self._most = help, row, most

    @cached_property
    def _columns(self) -> list[Argument]:
        optional = self._row._field_defaults  # type: ignore[attr-defined]
        specs = {
            name: spec_in(hint, name)[0]
            for name, hint in get_type_hints(self._row, include_extras=True).items()
        }
        return [Argument(name, spec, spec.help, name not in optional) for name, spec in specs.items()]

    def takes_whole(self, value: Any) -> bool:
        return isinstance(value, list | tuple) or hasattr(value, "__array__")

    def read(self, value: Any) -> tuple[Any, ...]:
        names = listed([column.name for column in self._columns], "and")
        if not self.takes_whole(value):
            raise BearingError(f"it must be a range with the columns {names}")
        rows = value if isinstance(value, list | tuple) else array_of(value, dtype=object).tolist()
        rows = rows if all(isinstance(row, list | tuple | np.ndarray) for row in rows) else [rows]
        if sum(map(len, rows)) > MOST_CELLS:
            raise BearingError(f"it may have up to {MOST_CELLS:,} cells")
        # NaN is how pandas has an empty cell.
        rows = [
            [
                None if cell != cell else cell
                for cell in (as_array("a cell", each) if np.ndim(each) == 0 else str(each) for each in row)
            ]
            for row in rows
        ]
        filled = [(number, row) for number, row in enumerate(rows, 1) if not all(map(is_blank, row))]
        if len(filled) > self._most:
            raise BearingError(f"it may have up to {self._most} rows")
        if any(not is_blank(cell) for _, row in filled for cell in row[len(self._columns) :]):
            raise BearingError(f"it has too many columns; they are {names}")
        return tuple(self._read_row(number, row) for number, row in filled)

    def _read_row(self, number: int, cells: list[Any]) -> Any:
        cells = cells + [None] * len(self._columns)
        try:
            read = {
                column.name: column.read(cell) for column, cell in zip(self._columns, cells, strict=False)
            }
        except BearingError as error:
            is_header = number == 1 and isinstance(cells[0], str) and cells[0][:1].isalpha()
            advice = "; leave the header out" * is_header
            raise error.within(f"in row {number}, ", advice) from None
        return self._row(**{name: cell for name, cell in read.items() if cell is not None})


class Material(Options):
    modulus: (
        Annotated[
            FloatArray, Quantity("Young's modulus; left out, 210,000", "MPa", at_least=1e3, at_most=1e12)
        ]
        | None
    )
    poisson: Annotated[FloatArray, Quantity("Poisson's ratio; left out, 0.3", at_least=0, at_most=0.5)] | None
    density: (
        Annotated[FloatArray, Quantity("Density; left out, 7.85", "g/cm³", at_least=0, at_most=25)] | None
    )
    shear: Annotated[bool, Flag("Whether shear deforms the shaft; left out, it does")] | None


Sections: TypeAlias = Annotated[
    tuple[Section, ...],
    Rows("A row a section, from the left: length, diameter, [bore], in mm", Section, MOST_SECTIONS),
]
Supports: TypeAlias = Annotated[
    tuple[Support, ...],
    Rows(
        'A row a support: position; "rigid", "500 N/µm" or a designation; [role: locating, floating, DB, '
        "DF, left, right]; "
        "[clearance in µm, or preload with its unit]; [C]; [offsets y, z in µm]",
        Support,
        MOST_SUPPORTS,
    ),
]
Loads: TypeAlias = Annotated[
    tuple[Load, ...],
    Rows(
        "A row a load, in mm and N: position, Fy, [Fz], [Fx], [y and z at which Fx acts], [Mxy], [Mxz]",
        Load,
        MOST_LOADS,
    ),
]
Masses: TypeAlias = Annotated[
    tuple[Mass, ...], Rows("A row a mass: position in mm, and kg", Mass, MOST_LOADS)
]
OfMaterial: TypeAlias = Annotated[
    Material, Conditions('The shaft, unless it is steel, as {"modulus [GPa]",70;"density",2.7}', Material)
]
