"""Whether a copy gives the original's result."""

import math
import re

from bearing_xl.declare.errors import CellError
from bearing_xl.workbook.values import Plain

_NUMERAL = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")


def is_alike(original: Plain, copied: Plain) -> bool:
    """A message may round a number differently, and is not cut short as an add-in's is."""
    if isinstance(original, CellError) or isinstance(copied, CellError):
        return type(original) is type(copied)
    if isinstance(original, float) and isinstance(copied, float):
        return math.isclose(original, copied, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(original, str) and isinstance(copied, str) and " " in original and original != copied:
        kept, cut, _ = _NUMERAL.sub("0", original).partition("…")
        return _NUMERAL.sub("0", copied).startswith(kept[:-3]) if cut else _NUMERAL.sub("0", copied) == kept
    return (original or "") == (copied or "")
