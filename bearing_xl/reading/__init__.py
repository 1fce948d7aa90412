"""The one tolerant reader of users' tables: bearing lists and catalogues, as they were saved."""

from bearing_xl.reading.opening import open_table, open_tables
from bearing_xl.reading.requests import ColumnRequest, ReadOptions, by_words
from bearing_xl.reading.table import Block, UserTable

__all__ = ["Block", "ColumnRequest", "ReadOptions", "UserTable", "by_words", "open_table", "open_tables"]
