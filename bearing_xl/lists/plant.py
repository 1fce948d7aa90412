"""The greasing schedule and the stock of bearings, from a list without loads."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

from bearing_xl.bearings.designations.designation import Designation
from bearing_xl.catalog.catalog import decoded_or_none
from bearing_xl.declare.text import as_text, fold
from bearing_xl.lists.calculating import Checked
from bearing_xl.lists.columns import POSITION

MOST_ROWS = 50_000
_MOST_TAGS = 500
SCHEDULE = (
    "Tag",
    "Position",
    "Bearing",
    "At [r/min]",
    "Do",
    "Grease [g]",
    "Every [running h]",
    "Or [days of 24 h]",
    "Status",
)
STOCK = (
    "Bearing",
    "Type",
    "Features",
    "Bore [mm]",
    "Outside [mm]",
    "Width [mm]",
    "Count",
    "Written as",
    "Tags",
)
_FEATURES = ("seal", "clearance", "precision", "ring_shape", "material", "preload")


@dataclass
class _Item:
    described: list[Any]
    count: float = 0
    spellings: Counter[str] = field(default_factory=Counter)
    tags: dict[str, None] = field(default_factory=dict)


class Plant:
    def __init__(self, label_column: int) -> None:
        self._label_column = label_column
        self._jobs: list[list[Any]] = []
        self._items: dict[Hashable, _Item] = {}
        self.is_cut_short = False

    def add(self, checked: Checked) -> None:
        block, results = checked.block, checked.results
        self.is_cut_short |= len(self._jobs) + len(block) > MOST_ROWS
        for row, text in enumerate(checked.bearings[: MOST_ROWS - len(self._jobs)].tolist()):
            found = defaultdict(lambda: None, {name: _known(values[row]) for name, values in results.items()})
            label = block.cells[self._label_column][row]
            tag = "" if label is None else as_text(label)
            self._jobs.append(
                [tag, found[POSITION], text, _known(block.values["n"][row]), *_job(found), found["status"]]
            )
            if text:
                count = _known(block.values["quantity"][row]) if "quantity" in block.values else None
                self._stock(text, found, tag, 1 if count is None else count)

    def _stock(self, text: str, found: dict[str, Any], tag: str, count: float) -> None:
        bearing = decoded_or_none(text)
        name, features = (bearing.key, _features(bearing)) if bearing else (text, "not read")
        item = self._items.setdefault((fold(name), features), _Item([name, None, features, None, None, None]))
        if found["bearing_type"]:
            item.described = [
                name,
                found["bearing_type"],
                features,
                *(found[f"{each}_mm"] for each in ("bore", "outside", "width")),
            ]
        item.count += count
        item.spellings[text] += 1
        item.tags[tag] = None

    def schedule(self) -> list[list[Any]]:
        """What must be greased soonest comes first."""
        return sorted(self._jobs, key=lambda job: (job[5] is None, job[6] or math.inf))

    def stock(self) -> Iterator[list[Any]]:
        for item in sorted(self._items.values(), key=lambda item: (-item.count, item.described[0])):
            tags = list(filter(None, item.tags))
            shown = ", ".join(tags[:_MOST_TAGS]) + f" and {len(tags) - _MOST_TAGS} more" * (
                len(tags) > _MOST_TAGS
            )
            yield [
                *item.described,
                item.count,
                ", ".join(name for name, _ in item.spellings.most_common(20)),
                shown,
            ]


def _known(value: Any) -> Any:
    return None if value != value else float(value) if isinstance(value, float) else value


def _job(found: dict[str, Any]) -> list[Any]:
    grease, hours = found["grease_g"], found["relubrication_h"] or found["grease_life_h"]
    if grease is not None and hours:
        action = "grease"
    elif hours:
        action = "capped: grease life"
    else:
        action = "see Results"
    return [action, grease, hours and math.floor(hours), hours and math.floor(hours / 24)]


def _features(bearing: Designation) -> str:
    """What makes one bearing no spare for another of its number. The cage does not."""
    said = [bearing.feature(item) for item in _FEATURES if bearing.feature(item) not in ("CN", "P0")]
    special = [code.text for code in bearing.codes if "special" in code.value]
    housing = [code.value for code in bearing.codes if code.value.startswith("in the housing")]
    return ", ".join(filter(None, [*said, bearing.mounting, *housing, *special, *bearing.unknown])) or "open"
