"""The `designation`, `catalog` and `maker` arguments."""

from collections.abc import Hashable
from functools import lru_cache
from itertools import chain
from os import PathLike
from typing import Annotated, Any, TypeAlias

from bearing_xl.catalog.catalog import Catalog
from bearing_xl.catalog.store import GENERIC, installed, revision
from bearing_xl.declare.api import ObjectArray, Parsed, Text, fold
from bearing_xl.declare.text import as_text


class _CatalogSpec(Parsed):
    """A name, or the catalogue itself: a range with its header, or in Python a DataFrame or a path."""

    def takes_whole(self, value: Any) -> bool:
        if isinstance(value, list | tuple):
            return bool(value) and isinstance(value[0], list | tuple) and len(value[0]) > 1
        return isinstance(value, PathLike) or hasattr(value, "columns")

    def outside_state(self, value: Any) -> Hashable:
        if value is None or self.takes_whole(value):
            return None
        cells = chain.from_iterable(value) if isinstance(value, list) else [value]
        return tuple(revision(as_text(cell)) for cell in dict.fromkeys(cells))

    def read(self, value: Any) -> Any:
        if not self.takes_whole(value):
            return super().read(value)
        if isinstance(value, list | tuple):
            return _from_range(tuple(map(tuple, value)))
        from bearing_xl.catalog.loading import load_catalog

        return load_catalog(value)


@lru_cache(maxsize=8)
def _from_range(rows: tuple[tuple[Any, ...], ...]) -> Catalog:
    """Every formula that points at the range sends all of it again."""
    from bearing_xl.catalog.loading import catalog_from_rows

    return catalog_from_rows(rows)


def _named(name: str) -> Catalog | None:
    return None if fold(name) == GENERIC else installed(name)


Designations: TypeAlias = Annotated[
    ObjectArray, Text('A bearing number such as 6208 or "6208-2RS/C3", or BRG_BEARING')
]
CatalogArgument: TypeAlias = Annotated[
    Catalog,
    _CatalogSpec(
        "Your catalogue: a range with its header row, or the name of an installed one. Without it, ratings "
        "are a generic estimate: confirm them with the maker's",
        _named,
        parsed_type=Catalog,
    ),
]
Maker: TypeAlias = Annotated[str, Parsed("The maker, where the catalogue has several", str)]
