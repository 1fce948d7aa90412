"""Compare a row's own dimensions and type with those of its designation."""

import re
from functools import lru_cache

from bearing_xl.bearings.designations.bores import other_size
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.bearings.designations.words import type_in_words
from bearing_xl.bearings.generic import find_generic
from bearing_xl.catalog.catalog import decoded_or_none
from bearing_xl.declare.api import Cause, ObjectArray
from bearing_xl.reading import Block

_WITNESSES = ("type", "description", "dimensions", "bore", "outside", "width")
_DIMENSIONS = re.compile(r"(\d+(?:[.,]\d+)?) ?[xXх×*] ?(\d+(?:[.,]\d+)?) ?[xXх×*] ?(\d+(?:[.,]\d+)?)")


def note_disagreements(block: Block, bearings: ObjectArray) -> None:
    """One that GOST's numbering may explain refuses the row; any other is a warning."""
    names = [name for name in _WITNESSES if name in block.values]
    if not names:
        return
    columns = ([None if each != each else each for each in block.values[name].tolist()] for name in names)
    for place, (text, *said) in enumerate(zip(bearings.tolist(), *columns, strict=True)):
        problem, is_gost = _disagreement(text, tuple(zip(names, said, strict=True))) if text else ("", False)
        if problem and is_gost:
            block.problems[""].setdefault(place, problem)
            block.causes.setdefault(place, Cause.CONTRADICTION)
        elif problem:
            block.doubts.setdefault(place, problem)


@lru_cache(maxsize=65_536)
def _disagreement(text: str, said: tuple[tuple[str, str | float | None], ...]) -> tuple[str, bool]:
    bearing = decoded_or_none(text)
    if bearing is None:
        return "", False
    words = [value for _, value in said if isinstance(value, str)]
    sizes = {name: value for name, value in said if isinstance(value, float) and value > 0}
    if found := next(filter(None, map(_DIMENSIONS.search, words)), None):
        figures = (float(each.replace(",", ".")) for each in found.groups())
        sizes = dict(zip(("bore", "outside", "width"), figures, strict=True)) | sizes
    word = next(filter(None, (type_in_words(each, bearing) for each in words)), "")
    problem = (
        f'the row says "{word}", but the type of {bearing.basic_number} is {bearing.family.value}'
        * bool(word)
    )
    problem = problem or other_size(bearing, **sizes)
    other = decoded_or_none(f"GOST {text}")
    if other is None or other.key == bearing.key:
        return problem, False
    problem = problem or _width_of_other(bearing, other, sizes.get("width"))
    remedy = f"; if it is GOST's number for {other.key}, write GOST before it, or use --numbering gost"
    return problem and problem + remedy, True


def _width_of_other(bearing: Designation, other: Designation, width: float | None) -> str:
    """GOST's 7204 and ISO's differ in size only by their width."""
    own, theirs = find_generic(bearing), find_generic(other)
    if width and own and theirs and abs(width - theirs.width) < abs(width - own.width):
        return f"the width of {bearing.basic_number} is {own.width:g} mm, not {width:g} mm"
    return ""
