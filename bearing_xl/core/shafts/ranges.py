"""The ranges that describe a shaft: a row a section, support, load or mass."""

from dataclasses import replace
from typing import Annotated, Any, NamedTuple, TypeAlias

from bearing_xl.bearings.api import Bearing
from bearing_xl.bearings.argument import read_bearing
from bearing_xl.core.life.duty_cycle import ShareOfTime
from bearing_xl.core.shafts.rows import Rows
from bearing_xl.declare.api import (
    BearingError,
    Choice,
    Conditions,
    Flag,
    FloatArray,
    Options,
    Quantity,
    Text,
    fold,
)
from bearing_xl.declare.numerals import split_quantity
from bearing_xl.declare.specs import Spec
from bearing_xl.declare.text import as_text, refuse_long
from bearing_xl.declare.units import kind_of

MOST_SECTIONS, MOST_SUPPORTS, MOST_LOADS = 100, 20, 100
MOST_CASES = 100
RIGID, CLAMPED = "rigid", "clamped"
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
    "clamped": ["built in"],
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
    housing: Annotated[float | None, replace(_STIFFNESS, help="radial stiffness of the housing")] = None


class Load(NamedTuple):
    position: Position
    Fy: Push = 0.0
    Fz: Push = 0.0
    Fx: Push = 0.0
    y: Arm = 0.0
    z: Arm = 0.0
    Mxy: Couple = 0.0
    Mxz: Couple = 0.0


class CaseLoad(NamedTuple):
    """A `Load`, and when and how it acts."""

    position: Position
    Fy: Push = 0.0
    Fz: Push = 0.0
    Fx: Push = 0.0
    y: Arm = 0.0
    z: Arm = 0.0
    Mxy: Couple = 0.0
    Mxz: Couple = 0.0
    case: Annotated[str, Text("the name of its load case")] = ""
    rotating: Annotated[bool, Flag("whether it turns with the shaft")] = False


class LoadCase(NamedTuple):
    name: Annotated[str, Text("the name of the case")]
    time: Annotated[float, ShareOfTime("its time, in any one unit", at_least=0)]
    n: Annotated[float, Quantity("its speed", "r/min")]
    temperature: Annotated[float | None, Quantity("the bearings' temperature", "°C", above=-273.15)] = None


class Mass(NamedTuple):
    position: Position
    mass: Annotated[float, Quantity("mass", "kg", at_least=0, below=1e9)]
    inertia: Annotated[
        float, Quantity("moment of inertia about a diameter", "kg·m²", at_least=0, below=1e9)
    ] = 0.0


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
        "DF, left, right, clamped]; [clearance in µm, or preload with its unit]; [C]; [offsets y, z in µm]; "
        "[housing's N/µm]",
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
    tuple[Mass, ...],
    Rows("A row a mass: position in mm, kg, [a disc's inertia about a diameter in kg·m²]", Mass, MOST_LOADS),
]
CaseLoads: TypeAlias = Annotated[
    tuple[CaseLoad, ...],
    Rows(
        "A row a load, in mm and N: position, Fy, [Fz], [Fx], [y and z at which Fx acts], [Mxy], [Mxz], "
        "[its case; blank is every case], [yes if it turns with the shaft]",
        CaseLoad,
        MOST_CASES * MOST_SUPPORTS,
        is_live=True,
    ),
]
LoadCases: TypeAlias = Annotated[
    tuple[LoadCase, ...],
    Rows(
        "A row a load case: name, time, speed in r/min, [temperature in °C]",
        LoadCase,
        MOST_CASES,
        is_live=True,
    ),
]
OfMaterial: TypeAlias = Annotated[
    Material, Conditions('The shaft, unless it is steel, as {"modulus [GPa]",70;"density",2.7}', Material)
]
