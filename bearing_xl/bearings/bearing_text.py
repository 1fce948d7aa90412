"""The text of BRG_BEARING. It holds all that is not built in, so it means the same on every machine.

    NU 208 | given: C=62000 N, C0=53000 N | the rest: generic estimate
    6208-2RS | from SKF, catalogue "plant": C=32500 N, C0=19000 N | row: 6208

Workbooks store such texts, so what is written here must always stay readable.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from bearing_xl.bearings.bearing import SIZE_ROUNDING, Bearing, Listing
from bearing_xl.bearings.designations.decoding import decode
from bearing_xl.bearings.figures import GENERIC_ESTIMATE, RATINGS
from bearing_xl.bearings.own_figures import FIGURES
from bearing_xl.bearings.type_words import check_angle, read_type_words
from bearing_xl.declare.api import BearingError, Cause, CellError, shown
from bearing_xl.declare.argument import Argument
from bearing_xl.declare.text import LONGEST_TEXT

_NO_RATINGS = "no ratings"
_BY_SYMBOL = {figure.symbol: figure for figure in FIGURES.values()}
_TEXT = re.compile(
    rf"""(?P<name>.+?)
    (?:\ \|\ type:\ (?P<type>[^|]+))?
    (?:\ \|\ given:\ (?P<given>[^|]+))?
    (?:\ \|\ from\ (?P<source>[^|]+):\ (?P<listed>[^|:]+)(?:\ \|\ row:\ (?P<row>[^|]+))?
      |\ \|\ (?:the\ rest:\ )?(?P<generic>{re.escape(GENERIC_ESTIMATE)})
      |\ \|\ (?:no\ other\ figures|{re.escape(_NO_RATINGS)}))""",
    re.VERBOSE,
)
# A rating this far from the usual one is in another unit.
_ABSURD_RATIO = 100


def written(name: str, bearing: Bearing) -> str:
    """`name` is the designation or the type as it was typed."""
    listing, designation = bearing.listing, bearing.designation
    # A catalogue may list it under a house number, which says nothing to us.
    is_plain = designation.text == name if designation else read_type_words(name)
    head = [name] if is_plain else [name, f"type: {designation or bearing}"]
    # Digits, and at last the units, give way only where the text would be too long.
    for digits, has_units in ((17, True), (12, True), (12, False), (8, False), (6, False)):
        parts = head + [f"given: {_figures_text(bearing.given, digits, has_units)}"] * bool(bearing.given)
        if listing:
            figures = _figures_text(listing.figures, digits, has_units)
            parts.append(f"from {listing.source.replace('|', '/')}: {figures}")
            parts += [f"row: {listing.row}"] * bool(bearing.cautions)
        elif bearing.is_generic:
            parts.append("the rest: " * bool(bearing.given) + GENERIC_ESTIMATE)
        else:
            parts.append("no other figures" if bearing.given else _NO_RATINGS)
        if len(text := " | ".join(parts)) <= LONGEST_TEXT:
            return text
    raise BearingError(
        f"its figures take more than {LONGEST_TEXT} characters; leave out those that you do not need"
    )


def _figures_text(figures: Mapping[str, float], digits: int, has_units: bool) -> str:
    def one(name: str) -> str:
        number = repr(float(f"{figures[name]:.{digits}g}")).removesuffix(".0")
        unit = FIGURES[name].unit * has_units
        return f"{FIGURES[name].symbol}={number}{' ' * (unit not in ('', '°'))}{unit}"

    return ", ".join(one(name) for name in FIGURES if name in figures)


@lru_cache(maxsize=8192)
def read_text(text: str) -> Bearing:
    parts = _TEXT.fullmatch(text)
    if parts is None or len(text) > LONGEST_TEXT:
        raise BearingError("it looks like the text of BRG_BEARING, but is cut short or changed")
    name = parts["type"] or parts["name"]
    bearing = read_type_words(name) or Bearing.of(decode(name), is_generic=bool(parts["generic"]))
    if parts["source"]:
        row = decode(parts["row"]) if parts["row"] else None
        bearing = bearing.with_figures(Listing(parts["source"], _read_figures(parts["listed"]), row))
    return with_given(bearing, _read_figures(parts["given"])) if parts["given"] else bearing


def _read_figures(text: str) -> dict[str, float]:
    figures = {}
    for symbol, _, value in (entry.partition("=") for entry in text.split(", ")):
        figure = _BY_SYMBOL.get(symbol)
        if figure is None or figure.name in figures:
            raise BearingError(f'"{symbol[:20]}" is not a figure of a bearing, or stands twice')
        # What we wrote is read as a number: as text, "1.125 r/min" would be refused as ambiguous.
        plain = re.fullmatch(rf"(-?\d+(?:\.\d+)?(?:e[+-]\d+)?) ?(?:{re.escape(figure.unit)})?", value)
        argument = Argument(figure.name, figure, figure.help, required=True)
        figures[figure.name] = argument.read(float(plain[1]) if plain else value)
    return figures


def with_given(bearing: Bearing, given: Mapping[str, float]) -> Bearing:
    """The bearing with the user's own figures, or a refusal of those that cannot be this bearing's."""
    if "angle" in given and given["angle"] != bearing.traits.fixed_angle and not bearing.traits.is_vague:
        check_angle(bearing.family, given["angle"])
    found = bearing.with_figures(given=given)
    if problem := _contradiction(found):
        raise BearingError(problem, CellError.NUM, Cause.CONTRADICTION)
    return found


def _contradiction(bearing: Bearing) -> str:
    given, value = bearing.given, bearing.value
    own = bearing.designation.bore if bearing.designation else float("nan")
    if abs(given.get("bore", own) - own) > SIZE_ROUNDING * own:
        return f"the bore of {bearing.number} is {shown(own)} mm, not {shown(given['bore'])} mm"
    if value("outside") <= value("bore"):
        return f"outside = {shown(value('outside'))} mm must be above bore = {shown(value('bore'))} mm"
    if "pitch_diameter" in given and (
        value("bore") >= given["pitch_diameter"] or given["pitch_diameter"] >= value("outside")
    ):
        return "the pitch diameter must lie between the bore and the outside diameter"
    if "Y1" in given and not bearing.kind.acts_as_two_rows:
        return "Y1 is for two rows or an opposed pair; give Y"
    lacking = ("inner_groove", "outer_groove", "inner_shoulder", "outer_shoulder", "f0")
    if unlike := [name for name in (lacking if bearing.is_roller else ["length"]) if name in given]:
        return f"a {bearing.family.value} bearing has no {unlike[0]}"
    for name in (name for name in RATINGS if name in given):
        usual = (
            bearing.usual[name].value if name in bearing.usual else value("C") / (20 if name == "Cu" else 1)
        )
        if given[name] * _ABSURD_RATIO < usual or given[name] > _ABSURD_RATIO * usual:
            return (
                f"{name} = {shown(given[name])} N is far from the {shown(usual, 3)} N or so of this bearing; "
                f'if it is in another unit, say so in its label, as in "{name} [kN]"'
            )
    return ""
