"""One line for a bearing, however it is spelt: of those that are installed, and of those in the stores."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from bearing_xl.bearings.api import Family
from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.catalog.catalog import decoded_or_none
from bearing_xl.declare.text import fold

_FEATURES = ("seal", "clearance", "precision", "ring_shape", "material", "preload")
_MOST_LABELS = 500


class Identity(NamedTuple):
    name: str
    features: str
    # The same for bearings that can stand in for each other.
    spare: tuple[str, str]


@lru_cache(maxsize=65_536)
def identity_of(text: str) -> Identity:
    bearing = decoded_or_none(text)
    if bearing is None:
        return Identity(text, "not read", (fold(text), "not read"))
    # A cylindrical roller bearing of the reinforced design fits where the older one did.
    name = bearing.key.removesuffix("E") if bearing.family is Family.CYLINDRICAL else bearing.key
    return Identity(bearing.key, _features(bearing), (fold(name), _features(bearing)))


def _features(bearing: Designation) -> str:
    """What makes one bearing no spare for another of its number. The cage does not."""
    said = [bearing.feature(item) for item in _FEATURES if bearing.feature(item) not in ("CN", "P0")]
    said += ["insulated"] * bool(bearing.feature("insulation"))
    special = [code.text for code in bearing.codes if "special" in code.value]
    housing = [code.value for code in bearing.codes if code.value.startswith("in the housing")]
    return ", ".join(filter(None, [*said, bearing.mounting, *housing, *special, *bearing.unknown])) or "open"


@dataclass
class StockLine:
    """`labels` are the tags of its machines, or its stock codes."""

    identity: Identity
    # Type, bore, outside diameter and width.
    described: tuple[Any, ...]
    count: float = 0
    spellings: Counter[str] = field(default_factory=Counter)
    labels: dict[str, None] = field(default_factory=dict)

    @property
    def listed_labels(self) -> str:
        labels = list(filter(None, self.labels))
        return ", ".join(labels[:_MOST_LABELS]) + f" and {len(labels) - _MOST_LABELS} more" * (
            len(labels) > _MOST_LABELS
        )


def stock_lines(rows: Iterable[tuple[Any, ...]]) -> list[StockLine]:
    """A row is a bearing as it is written, its count, its label, and then its description."""
    lines: dict[tuple[str, str], StockLine] = {}
    of_text: dict[str, StockLine] = {}
    for text, count, label, *described in rows:
        if (line := of_text.get(text)) is None:
            identity = identity_of(text)
            line = lines.setdefault(
                (fold(identity.name), identity.features), StockLine(identity, tuple(described))
            )
            of_text[text] = line
        if described[0] and not line.described[0]:
            line.described = tuple(described)
        line.count += count
        line.spellings[text] += 1
        line.labels[label] = None
    return sorted(lines.values(), key=lambda line: (-line.count, line.identity.name))
