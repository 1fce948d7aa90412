"""The one table of the words that people use for columns and units, in nine languages."""

from functools import cache
from pathlib import Path
from typing import Any


@cache
def _table() -> dict[str, Any]:
    import tomllib

    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def _in_all_languages(entry: dict[str, str]) -> list[str]:
    return [word for words in entry.values() for word in words.split(", ")]


def column_names() -> list[str]:
    return list(_table()["columns"])


def column_words(name: str) -> list[str]:
    return _in_all_languages(_table()["columns"][name])


def unit_words() -> dict[str, str]:
    """Each other spelling, and the symbol that it stands for."""
    return {word: symbol for symbol, entry in _table()["units"].items() for word in _in_all_languages(entry)}
