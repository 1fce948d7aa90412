"""The handbooks' worked examples: inputs, formulas, printed results and exact ones."""

import re
import tomllib
from itertools import starmap
from pathlib import Path
from typing import Any, NamedTuple

from bearing_xl.templates.declared import argument_at, label_of, result_of


class Given(NamedTuple):
    name: str
    label: str
    symbol: str
    value: float | str
    unit: str = ""


class Result(NamedTuple):
    """`formula` names the example's cells as [name]. `exact` is text, which keeps its digits."""

    name: str
    label: str
    symbol: str
    formula: str
    unit: str
    printed: float
    exact: str

    @property
    def digits(self) -> int:
        return len(self.exact.partition(".")[2])

    @property
    def printed_digits(self) -> int:
        return len(str(self.printed).partition(".")[2])


class Example(NamedTuple):
    number: int
    title: str
    source: str
    inputs: list[Given]
    results: list[Result]
    difference: str

    def cell(self, name: str) -> str:
        return f"example{self.number}_{name}"

    def formula(self, result: Result) -> str:
        return "=" + re.sub(r"\[(\w+)\]", lambda found: self.cell(found[1]), result.formula)


def _given(name: str, path: str, symbol: str, value: float | str, label: str = "") -> Given:
    help, spec = argument_at(path)
    return Given(name, label or label_of(help, symbol), symbol, value, spec.unit)


def _result(name: str, symbol: str, formula: str, printed: float, exact: str, *own: str) -> Result:
    spec = result_of(formula)
    label, unit = *own, *(label_of(spec.help, symbol), spec.unit)[len(own) :]
    return Result(name, label, symbol, formula, unit, printed, exact)


def _example(number: int, entry: dict[str, Any]) -> Example:
    inputs, results = list(starmap(_given, entry["inputs"])), list(starmap(_result, entry["results"]))
    return Example(number, entry["title"], entry["source"], inputs, results, entry["difference"])


_ENTRIES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))["example"]
EXAMPLES = tuple(starmap(_example, enumerate(_ENTRIES, 1)))
