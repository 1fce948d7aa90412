"""BRG_BEARING, which names a bearing once for all formulas, and BRG_DATA, which shows its figures."""

from functools import partial
from typing import Annotated, TypeAlias

import numpy as np

from bearing_xl.bearings.api import (
    Bearing,
    Bore,
    ContactAngle,
    FatigueLimit,
    Origin,
    Outside,
    Rating,
    StaticRating,
    own,
)
from bearing_xl.bearings.argument import is_bearing_text, name_in, read_bearing
from bearing_xl.bearings.bearing_text import with_given, written
from bearing_xl.bearings.built_in import figure_of
from bearing_xl.bearings.figures import CONFIRM, ESTIMATE_NOTE, GENERIC_ESTIMATE
from bearing_xl.bearings.own_figures import FIGURES
from bearing_xl.catalog.arguments import CatalogArgument, Designations, Maker
from bearing_xl.catalog.columns import COLUMNS, OTHER_NAMES
from bearing_xl.catalog.lookup import look_up, named_bearing
from bearing_xl.declare.api import (
    BearingError,
    Conditions,
    FloatArray,
    ObjectArray,
    Options,
    Parsed,
    Record,
    Text,
    listed,
    objects,
    warn,
    worksheet_function,
)
from bearing_xl.declare.text import quoted
from bearing_xl.reading import ColumnRequest
from bearing_xl.reading.headings import readings


class Figures(Options):
    """A field for each figure of a bearing."""


Figures.__annotations__ = {
    name: Annotated[FloatArray, figure] for name, figure in FIGURES.items() if name != "speed_ceiling"
}


_GEOMETRY = [
    ColumnRequest(name, [name, FIGURES[name].symbol, *others], FIGURES[name].unit)
    for name, *others in (
        ("elements", "number of elements", "number of balls", "number of rollers", "balls", "rollers"),
        ("element_diameter", "ball diameter", "roller diameter"),
        ("pitch_diameter", "dm"),
        ("length", "roller length"),
        ("inner_groove",),
        ("outer_groove",),
    )
]


def _as_catalogue_column(label: str) -> tuple[str, str] | None:
    found = readings(label, [*COLUMNS, *_GEOMETRY])
    name = OTHER_NAMES.get(found[0].wanted.name, found[0].wanted.name) if found else ""
    return (name, found[0].unit) if name in FIGURES else None


GivenFigures: TypeAlias = Annotated[
    Figures,
    Conditions(
        'Two columns of label and value, such as {"C [kN]",62;"C0 [kN]",53}', Figures, _as_catalogue_column
    ),
]


@worksheet_function(source="Your own figures, your catalogue, and BRG_DATA's generic estimate")
def bearing(
    designation: Annotated[str, Parsed("A bearing number such as 6208, or a type in words", str)],
    figures: GivenFigures | None = None,
    catalog: CatalogArgument | None = None,
    maker: Maker | None = None,
) -> Annotated[ObjectArray, Text("The bearing, the figures that are not built in, and whose they are")]:
    """Name a bearing once, with the maker's figures or a catalogue, and point every formula at this cell.

    The text stands wherever a designation does, and in place of a bearing's own figure such as C or the bore.
    The other figures and the type then come from it, unless you give them: BRG_L10H(B1, 8000, 650).

    Your figures beat the catalogue's. Without a catalogue, the rest are a generic estimate: confirm them with
    the maker's. For a pair or set, give the ratings of the whole.

    >>> bearing("NU 208", [["C [kN]", 62], ["C0 [kN]", 53]])
    'NU 208 | given: C=62000 N, C0=53000 N | the rest: generic estimate'
    """
    if maker and catalog is None:
        raise BearingError(f"there are no figures of {maker} without a catalog; name one, or leave maker out")
    name = " ".join(name_in(designation).replace("|", "/").split())
    given = {label: value.item() for label, value in (figures or Figures()).numbers().items()}
    try:
        earlier = read_bearing(designation) if is_bearing_text(designation) else None
        given = {**earlier.given, **given} if earlier else given
        found = (catalog is None and earlier) or named_bearing(
            name, catalog, maker or "", rated=not catalog or "C" in given
        )
    except BearingError as error:
        raise error.within(f"designation is {quoted(name)}: ") from None
    found = with_given(found, given)
    for caution in found.cautions:
        warn(True, "{caution}", caution=caution)
    return objects([written(name, found)])


class BearingData(Record):
    bore: Bore
    outside: Outside
    width: Annotated[FloatArray, own("width", help="Overall width, or height of a thrust bearing")]
    C: Rating
    C0: StaticRating
    Cu: FatigueLimit
    f0: Annotated[FloatArray, own("f0", help="Factor f0 of a ball bearing")]
    e: Annotated[FloatArray, own("e", help="Limit of Fa/Fr, where it does not depend on the load")]
    Y: Annotated[FloatArray, own("Y")]
    source: Annotated[ObjectArray, Text("Whose figures these are")]
    type: Annotated[ObjectArray, Text("Type, as the bearing argument takes it")]
    Y1: Annotated[FloatArray, own("Y1")]
    Y0: Annotated[FloatArray, own("Y0", help="Static axial factor")]
    contact_angle: ContactAngle
    load_centre: Annotated[FloatArray, own("load_centre")]
    mass: Annotated[FloatArray, own("mass")]
    speed_limit: Annotated[FloatArray, own("speed_limit")]
    grease_speed: Annotated[
        FloatArray, own("grease_speed", help="Limiting speed with grease, as it is sealed")
    ]
    chamfer: Annotated[
        FloatArray, own("chamfer", help="Least chamfer r, which the shaft's fillet must not exceed")
    ]
    open_grease_speed: Annotated[FloatArray, own("open_grease_speed")]


@worksheet_function(source="ISO 15, ISO 355 and ISO 104 (sizes); ISO 281:2007 and ISO 76:2006 (estimates)")
def data(
    designation: Designations, catalog: CatalogArgument | None = None, maker: Maker | None = None
) -> BearingData:
    """Dimensions, ratings and factors of a bearing, from your catalogue or as a generic estimate.

    Without a catalogue, bore, outside and width are the standard's, and all else is a generic estimate from
    typical internal geometry: confirm it with the maker's rating. A bearing that is missing from the
    catalogue is #N/A. For a pair or set (DB, DT, DBT) the figures are those of the whole.

    >>> data(6208, "outside")
    80.0
    """
    bearings = look_up(
        designation, catalog, maker, rated=all(map(is_bearing_text, designation)) and not catalog
    )
    names = {item: item.removeprefix("contact_") for item in BearingData.__annotations__}
    figures = {
        item: bearings.each_figure(partial(_shown, name)) for item, name in names.items() if name in FIGURES
    }
    is_estimate = bearings.which(lambda each: each.is_generic and not each.given)
    warn(is_estimate, f"all but the dimensions are a {GENERIC_ESTIMATE}; {CONFIRM}")
    for remarks in (bearings.texts(lambda each: "; ".join(each.cautions)), bearings.texts(note_on_set)):
        warn(remarks != "", "{remarks}", remarks=remarks)
    return BearingData(
        source=bearings.texts(_source), type=bearings.texts(lambda each: str(each.kind)), **figures
    )


def _shown(name: str, bearing: Bearing) -> float:
    """An estimate must not pass for a catalogue's figure."""
    figure = figure_of(bearing, name)
    return figure.value if figure and (bearing.is_generic or figure.origin is not Origin.ESTIMATE) else np.nan


def _source(bearing: Bearing) -> str:
    rest = bearing.listing.source if bearing.listing else ESTIMATE_NOTE * bearing.is_generic
    given = [name for name in FIGURES if name in bearing.given]
    if not given:
        return rest or "standard size"
    return f"given: {listed(given, 'and')}" + f"; the rest: {rest}" * bool(rest)


def note_on_set(bearing: Bearing) -> str:
    more, fewer = bearing.sides
    return f"the set is rated as its {more} bearings in tandem, and Fa as acting on those" * (
        fewer not in (0, more)
    )
