"""Speed factors, and the catalogue's allowable speed corrected for load and shaft position."""

from typing import Annotated, TypeAlias

from bearing_xl.bearings.api import Bore, Outside, own
from bearing_xl.core.fits.rings import require_section
from bearing_xl.core.sources import HANDBOOK, HCH
from bearing_xl.declare.api import (
    BearingError,
    CellError,
    Flag,
    FloatArray,
    Quantity,
    default,
    exceeds,
    require,
    step,
    worksheet_function,
)
from bearing_xl.declare.quantities import Load, RadialLoad, Speed

ON_A_VERTICAL_SHAFT = 0.8
Reduction: TypeAlias = Annotated[FloatArray, Quantity("Factor", above=0, at_most=1)]
# Of a bearing, the lowest limit that is listed, or else the estimate for grease.
CatalogSpeed: TypeAlias = Annotated[FloatArray, own("speed_limit", name="catalog_speed")]
Vertical: TypeAlias = Annotated[bool, Flag("Whether the shaft is vertical")]


@worksheet_function(source=f"{HANDBOOK}, Table 12.7; {HCH}")
def dn(n: Speed, bore: Bore) -> Annotated[FloatArray, Quantity("Speed factor dn", "mm/min")]:
    """The speed factor dn, on the bore.

    dn = d · n. Grease and spindle makers mostly quote dm·n instead: see BRG_DMN.

    >>> dn(1_500, 40)
    60000.0
    """
    return bore * n


@worksheet_function(source=f"{HCH}, The speed factor for lubricating greases")
def dmn(
    n: Speed, bore: Bore, outside: Outside
) -> Annotated[FloatArray, Quantity("Speed factor dm·n", "mm/min")]:
    """The speed factor dm·n, on the mean diameter.

    dm·n = (d + D) / 2 · n. BRG_TABLE("grease_speed_factors") lists what greases can reach.

    >>> dmn(1_500, 40, 80)
    90000.0
    """
    require_section(bore, outside)
    return step("dm", (bore + outside) / 2, "mm") * n


@worksheet_function(source=f"{HANDBOOK}, chapter 10")
def allowable_speed(
    catalog_speed: CatalogSpeed,
    f1: Reduction | None = None,
    f2: Reduction | None = None,
    vertical: Vertical = default("no"),
    P: Load | None = None,
    C: Annotated[FloatArray, own("C", chosen_by=("P", lambda P: "C" if P else ""))] | None = None,
    Fr: RadialLoad | None = None,
    Fa: Annotated[FloatArray, Quantity("Axial load", "N", at_least=0)] | None = None,
) -> Annotated[FloatArray, Quantity("Allowable speed", "r/min")]:
    """The catalogue's allowable speed, reduced for heavy load, axial load and a vertical shaft.

    n = f1 · f2 · catalogue speed, and 0.8 of that for a radial bearing on a vertical shaft.

    The catalogue speed holds up to P = 0.09 C and Fa/Fr = 0.3. Beyond, read f1 and f2 from the maker's
    charts. Give P and C, or Fr and Fa, and a factor that is needed but missing becomes an error.

    Args:
        catalog_speed: Allowable speed in the catalogue, for the lubricant and seals used
        f1: Factor for load, from the maker's chart against C/P; 1 if omitted
        f2: Factor for combined load, from the maker's chart against Fa/Fr; 1 if omitted
        vertical: Whether this is a radial bearing on a vertical shaft

    >>> allowable_speed(10_000, 0.9, 0.5, "yes")
    3600.0
    """
    if (P is None) != (C is None):
        raise BearingError("give both P and C, or neither")
    if Fa is not None and Fr is None:
        raise BearingError("give Fr with Fa")
    if f1 is None and P is not None and C is not None:
        problem = "P is {share} of C, above 0.09: give f1 from the maker's chart"
        require(~exceeds(P, 0.09 * C), problem, CellError.VALUE, share=P / C)
    if f2 is None and Fa is not None and Fr is not None:
        problem = "Fa = {Fa} N is above 0.3 of Fr = {Fr} N: give f2 from the maker's chart"
        require(~exceeds(Fa, 0.3 * Fr), problem, CellError.VALUE, Fa=Fa, Fr=Fr)
    load = step("f1", 1.0 if f1 is None else f1) * step("f2", 1.0 if f2 is None else f2)
    return catalog_speed * load * step("Shaft factor", ON_A_VERTICAL_SHAFT if vertical else 1.0)
