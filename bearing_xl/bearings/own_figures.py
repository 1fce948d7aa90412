"""The figures of a bearing as arguments, each declared once with its unit, range and symbol.

An argument of one of these types takes the text of BRG_BEARING in place of a number.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Annotated, Any, TypeAlias

from bearing_xl.declare.api import FloatArray, Quantity
from bearing_xl.declare.declaration import Declaration

# In mm. Larger figures are nearly always a bearing's number, typed where its size belongs.
LARGEST_DIAMETER = 5_000
_LARGEST_FACTOR = 30


@dataclass(frozen=True, eq=False)
class OwnFigure(Quantity):
    """`name` is the figure that it takes from a bearing, unless another argument decides that."""

    name: str = ""
    symbol: str = ""
    # The other argument's name, and the figure that each of its values asks for; "" for none.
    chosen_by: tuple[str, Callable[[Any], str]] | None = None
    # Of one bearing, though a pair or set is named.
    of_one: bool = False
    may_be_estimated: bool = True
    if_too_large: str = "; if that is a bearing's number, give BRG_BEARING of it, and not the number itself"

    def preparation(self) -> Callable[[Declaration, list[Any]], list[Any]]:
        from bearing_xl.bearings.standing_in import with_own_figures

        return with_own_figures


def _figure(name: str, symbol: str, help: str, unit: str = "", **limits: Any) -> OwnFigure:
    if "at_least" not in limits:
        limits.setdefault("above", 0)
    return OwnFigure(help, unit, name=name, symbol=symbol, **limits)


FIGURES = {
    each.name: each
    for each in (
        _figure("bore", "d", "Bore diameter d", "mm", at_most=LARGEST_DIAMETER),
        _figure("outside", "D", "Outside diameter D", "mm", at_most=LARGEST_DIAMETER),
        _figure("width", "B", "Width B", "mm", at_most=2_000),
        _figure("C", "C", "Basic dynamic load rating", "N"),
        _figure("C0", "C0", "Basic static load rating", "N"),
        _figure("Cu", "Cu", "Fatigue load limit Cu", "N"),
        _figure("f0", "f0", "Factor f0 from the catalogue", at_most=70),
        _figure("e", "e", "Limit e of Fa/Fr, from the catalogue", at_most=_LARGEST_FACTOR),
        _figure("Y", "Y", "Axial factor for Fa/Fr above e", at_most=_LARGEST_FACTOR),
        _figure("Y1", "Y1", "Axial factor for Fa/Fr up to e, of two rows", at_most=_LARGEST_FACTOR),
        _figure("Y0", "Y0", "Static axial factor from the catalogue", at_most=_LARGEST_FACTOR),
        _figure("angle", "α", "Contact angle", "°", at_least=0, at_most=90),
        _figure("load_centre", "a", "Distance a to the load centre", "mm", at_least=-2_000, at_most=5_000),
        _figure(
            "chamfer", "r", "Smallest chamfer of the ring, rs min in the maker's catalogue", "mm", at_most=50
        ),
        _figure("mass", "m", "Mass of the open bearing", "kg"),
        _figure("speed_limit", "n_limit", "Limiting speed, with oil or as sealed", "r/min"),
        _figure("grease_speed", "n_grease", "Limiting speed with grease", "r/min"),
        _figure("open_grease_speed", "n_open", "Limiting speed with grease, without contact seals", "r/min"),
        _figure(
            "speed_ceiling", "n_ceiling", "Limiting speed of one bearing with no seal or partner", "r/min"
        ),
        _figure(
            "elements", "Z", "Number of rolling elements in one row", at_least=3, at_most=2_000, whole=True
        ),
        _figure("element_diameter", "Dw", "Diameter of a ball or roller", "mm", at_most=500),
        _figure(
            "pitch_diameter",
            "Dpw",
            "Pitch diameter of the rolling elements, about (d + D) / 2",
            "mm",
            at_most=LARGEST_DIAMETER,
        ),
        _figure("length", "Lwe", "Effective length of a roller, without its chamfers", "mm", at_most=1_000),
        _figure(
            "inner_groove", "fi", "Inner groove radius over ball diameter, as 0.52", above=0.5, at_most=1
        ),
        _figure(
            "outer_groove", "fe", "Outer groove radius over ball diameter, as 0.53", above=0.5, at_most=1
        ),
        _figure(
            "inner_shoulder",
            "hi",
            "Inner shoulder's height above the groove's bottom, less chamfer",
            "mm",
            at_most=250,
        ),
        _figure(
            "outer_shoulder",
            "he",
            "Outer shoulder's height above the groove's bottom, less chamfer",
            "mm",
            at_most=250,
        ),
    )
}


def own(figure: str, **changes: Any) -> OwnFigure:
    """A figure of the table, with other help or another way of taking it."""
    return replace(FIGURES[figure], **changes)


def fitted_diameter(help: str, argument: str, is_bore: Callable[[Any], bool]) -> OwnFigure:
    """The bore or the outside diameter, as another argument says."""
    return own("bore", help=help, chosen_by=(argument, lambda value: "bore" if is_bore(value) else "outside"))


Bore: TypeAlias = Annotated[FloatArray, FIGURES["bore"]]
Outside: TypeAlias = Annotated[FloatArray, FIGURES["outside"]]
Width: TypeAlias = Annotated[FloatArray, FIGURES["width"]]
Rating: TypeAlias = Annotated[FloatArray, FIGURES["C"]]
StaticRating: TypeAlias = Annotated[FloatArray, FIGURES["C0"]]
FatigueLimit: TypeAlias = Annotated[FloatArray, FIGURES["Cu"]]
FactorF0: TypeAlias = Annotated[FloatArray, FIGURES["f0"]]
LimitE: TypeAlias = Annotated[FloatArray, FIGURES["e"]]
FactorY: TypeAlias = Annotated[FloatArray, FIGURES["Y"]]
MeanDiameter: TypeAlias = Annotated[FloatArray, own("pitch_diameter", name="dm")]
PitchDiameter: TypeAlias = Annotated[FloatArray, FIGURES["pitch_diameter"]]
Elements: TypeAlias = Annotated[FloatArray, FIGURES["elements"]]
ElementDiameter: TypeAlias = Annotated[FloatArray, FIGURES["element_diameter"]]
ContactAngle: TypeAlias = Annotated[FloatArray, FIGURES["angle"]]
# Where no other argument says which ring is meant.
EitherDiameter: TypeAlias = Annotated[
    FloatArray,
    own(
        "bore",
        help="Diameter of the fit",
        name="",
        if_too_large="; if that is a bearing's number, give its bore or outside diameter (BRG_DATA)",
    ),
]
