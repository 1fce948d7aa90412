"""Tell a stale value from one that another machine or program has only rounded differently.

How far rounding can move a cell depends on all that led to it: a difference of two forces keeps the noise of
the forces. So the workbook is calculated once more, with every inexact result of a function nudged a little.
"""

from random import Random

from bearing_xl.files.addresses import Site
from bearing_xl.workbook.book import Book
from bearing_xl.workbook.calculation import calculate
from bearing_xl.workbook.formulas.evaluator import Evaluator, Mode
from bearing_xl.workbook.formulas.syntax import Call
from bearing_xl.workbook.functions import call_function
from bearing_xl.workbook.store import Store
from bearing_xl.workbook.values import Operand, Scalar

# A hundred times the tolerance of our root finders, and far below any change that an engineer makes.
NUDGE = 1e-10
# These pass through 0 while their rounding stays that of numbers near 1.
_THROUGH_ZERO = frozenset({"SIN", "COS", "TAN", "ACOS", "LN", "LOG", "LOG10", "GAMMALN"})
_LEAST_SCALE = 0.01


def noise_among(book: Book, store: Store, differences: dict[Site, float]) -> set[Site]:
    """Those of the cells whose difference from the stored value is no more than rounding."""
    if not differences:
        return set()
    numbers = (abs(each) for sheet in store.sheets for each in sheet.values() if type(each) is float)
    # A nudge may flip an IF; a difference of that size is to be reported all the same.
    ceiling = 10 * NUDGE * max(1.0, max(numbers))
    slight = {site: difference for site, difference in differences.items() if difference <= ceiling}
    if not slight:
        return set()
    nudged, _ = calculate(book, call=_nudged_call)

    def spread(site: Site) -> float:
        fresh, other = (each.sheets[site.sheet].get(site.position) for each in (store, nudged))
        return abs(fresh - other) if isinstance(fresh, float) and isinstance(other, float) else 0

    return {site for site, difference in slight.items() if difference <= spread(site)}


def _nudged_call(evaluator: Evaluator, call: Call, mode: Mode) -> Operand:
    result = call_function(evaluator, call, mode)
    least = _LEAST_SCALE if call.name in _THROUGH_ZERO or call.name.startswith("BRG_") else 0.0

    def nudged(value: Scalar) -> Scalar:
        # A count or a table's value is exact, and may be an index or a key.
        if not isinstance(value, float) or float(f"{value:.12g}") == value:
            return value
        # The same each time that a call is met, and unlike between calls, so that nudges do not cancel.
        chance = Random(f"{evaluator.site} {call.name} {value!r}")
        return value + chance.choice((-1, 1)) * chance.uniform(1, 2) * NUDGE * max(abs(value), least)

    if isinstance(result, list):
        return [list(map(nudged, row)) for row in result]
    return nudged(result) if isinstance(result, float) else result
