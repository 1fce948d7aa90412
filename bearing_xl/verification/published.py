"""The cases whose right answers others have published."""

import re
import tomllib
from pathlib import Path
from typing import NamedTuple

from bearing_xl.cells.formula_text import literal
from bearing_xl.templates.parts.examples import EXAMPLES, Example, Result

# A printed figure further from exact arithmetic is a misprint or a chart reading, and proves nothing.
MOST_ROUNDING = 0.02


class Figure(NamedTuple):
    formula: str
    printed: float
    tolerance: float


class Source(NamedTuple):
    subject: str
    title: str
    figures: list[Figure]


def sources() -> list[Source]:
    listed = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))["source"]
    found = [Source(each.title, each.source, _figures(each)) for each in EXAMPLES]
    found += [
        Source(each["subject"], each["title"], [Figure(*result) for result in each["results"]])
        for each in listed
    ]
    return [source for source in found if source.figures]


def _figures(example: Example) -> list[Figure]:
    """Ours must come as near to the printed figure as exact arithmetic on the source's inputs does."""
    figures = []
    for result in example.results:
        rounding = abs(result.printed - float(result.exact))
        if rounding <= MOST_ROUNDING * abs(result.printed):
            tolerance = rounding + 0.5 * 10**-result.digits
            figures.append(Figure(_spelled_out(example, result), result.printed, tolerance))
    return figures


def _spelled_out(example: Example, result: Result) -> str:
    """Its formula, with the example's inputs and earlier results in place of their names."""
    inputs = {each.name: literal(each.value) for each in example.inputs}
    results = {each.name: each for each in example.results}
    return re.sub(
        r"\[(\w+)\]",
        lambda name: inputs.get(name[1]) or f"({_spelled_out(example, results[name[1]])})",
        result.formula,
    )
