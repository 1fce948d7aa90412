"""Labels, units and ranges from the functions' declarations, so that no template types them again."""

import re

from bearing_xl.cells import find
from bearing_xl.declare.specs import Quantity, Spec
from bearing_xl.templates.entries import WORDS, Entry, Number, OneOf
from bearing_xl.verdict.duty import CONDITIONS


def label_of(help: str, symbol: str = "") -> str:
    """The first clause, without the symbol that stands beside it."""
    clause = re.split(r"[;:]|, | \(| = ", help)[0]
    return " ".join(word for word in clause.split() if word != symbol)


def entry_of(spec: Spec) -> Entry:
    if isinstance(spec, Quantity):
        return Number(spec.above, spec.at_least, spec.at_most or spec.below, spec.whole)
    return OneOf(tuple(spec.choices)) if spec.choices else WORDS


def argument_at(path: str) -> tuple[str, Spec]:
    """The help and type of an argument such as "NUT_TORQUE.pitch", or of "conditions.additives"."""
    function, name = path.split(".")
    arguments = CONDITIONS.fields.values() if function == "conditions" else find(function).arguments
    (argument,) = (each for each in arguments if each.name == name)
    return argument.meaning, argument.spec


def result_of(formula: str) -> Spec:
    """Of the formula's first call, or of the item that it names."""
    function = find(re.findall(r"BRG_\w+", formula)[0])
    named = (function.items[word] for word in re.findall(r'"(\w+)"', formula) if word in function.items)
    return function.result or next(named)
