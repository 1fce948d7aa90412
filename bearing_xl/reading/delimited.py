"""Read CSV and other delimited text, in any usual encoding."""

import codecs
import csv
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TextIO

from bearing_xl.declare.errors import BearingError
from bearing_xl.reading.grid import Grid, Row

SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
LONGEST_LINE = 1_000_000
_CHUNK = 1 << 20
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = "cp1252"
_CODE_PAGES = [_WESTERN, "cp1250", "cp1251", "cp850", "mac_roman", "cp932", "gb18030", "cp949", "cp950"]
_WINDOWS_PAGES = [_WESTERN, "cp1251", "cp932", "gb18030", "cp950"]
# Western words do not have four accented letters in a row, nor these signs between two letters.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[a-z][\x80-\x84\x86-\x89\x9f\xa1-\xa9\xb3\xb9\xbf][a-z]")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)
_STRAY_BYTES = "bearing-xl-stray-bytes"
_END_OF_FILE = "\x1a"


def text_grids(path: Path, encoding: str | None) -> list[Grid]:
    """The file as each separator and code page would have it; the header shows which is right."""
    guess = _checked(path, encoding) if encoding else _encoding_of(path)
    is_sure = bool(encoding) or guess.startswith("utf")
    # A few letters in a header are too little to guess from, but enough to know a word by.
    others = [] if is_sure else [each for each in _WINDOWS_PAGES if each != guess and _decodes(path, each)]
    return [grid for each in (guess, *others) for grid in _grids(path, each, is_sure)]


def _grids(path: Path, encoding: str, is_sure: bool) -> list[Grid]:
    with _opened(path, encoding) as stream:
        start = stream.read(_CHUNK)
    if "\0" in start.rstrip("\0"):
        raise BearingError(f"{path} is neither text nor a workbook; save it as .xlsx or .csv")
    lines = start.splitlines()
    if not start.strip():
        raise BearingError(f"{path} is empty")
    declared = _SEPARATOR_LINE.fullmatch(lines[0])
    separators = [declared[1]] if declared else [each for each in SEPARATORS if each in start] or [","]
    height = round(len(lines) * path.stat().st_size / len(start.encode(encoding, "replace")))
    return [
        Grid(
            partial(_rows, path, encoding, separator, padded=f'{separator} "' in start),
            path.name,
            separator=separator,
            encoding=encoding.removesuffix("-sig") if is_sure else f"{encoding} (if not, give --encoding)",
            height=height,
        )
        for separator in separators
    ]


def _rows(path: Path, encoding: str, separator: str, *, padded: bool) -> Iterator[Row]:
    # Strict, since a quotation mark left open would swallow the rows after it.
    reader = csv.reader(_lines(path, encoding), delimiter=separator, strict=True, skipinitialspace=padded)
    line = 0
    try:
        for row in reader:
            yield row
            line = reader.line_num
    except csv.Error as error:
        problem = "a cell is too long, or " if "limit" in str(error) else ""
        raise BearingError(
            f'{path.name}, line {line + 1}: {problem}a quotation mark (") is not closed where its cell ends'
        ) from None


def _lines(path: Path, encoding: str) -> Iterator[str]:
    with _opened(path, encoding) as stream:
        for line in iter(partial(stream.readline, LONGEST_LINE), ""):
            if len(line) == LONGEST_LINE:
                raise BearingError(f"{path.name} has a line of over {LONGEST_LINE:,} characters")
            yield line.lstrip("\ufeff").rstrip(_END_OF_FILE + "\0")


def _opened(path: Path, encoding: str) -> TextIO:
    """The encoding is settled by now; what it cannot read is a Western byte pasted into UTF-8."""
    codecs.register_error(_STRAY_BYTES, _as_western)
    return path.open(encoding=encoding, newline="", errors=_STRAY_BYTES)


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(_WESTERN, "replace"), error.end


def _is_mostly_utf8(start: bytes) -> bool:
    text = start.decode("utf-8", "replace")
    unreadable = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * unreadable


def _encoding_of(path: Path) -> str:
    with path.open("rb") as stream:
        start = stream.read(_CHUNK)
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return _checked(path, encoding)
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return _checked(path, "utf-16-be" if even > odd else "utf-16-le")
    if _is_mostly_utf8(start) or _decodes(path, "utf-8-sig"):
        return "utf-8-sig"
    # How a file spells a degree sign rules out most code pages.
    pages = [each for each in _CODE_PAGES if "°C".encode(each, "replace") in start] or _CODE_PAGES
    if _WESTERN in pages and not _NOT_WESTERN.search(start) and _decodes(path, _WESTERN):
        return _WESTERN
    from charset_normalizer import from_bytes

    foreign = b"\n".join(line for line in start.splitlines() if not line.isascii())
    guesses = [match.encoding for match in from_bytes(foreign, cp_isolation=pages)]
    # Code page 850 has a character for every byte.
    return next(each for each in (*guesses, *pages, "cp850") if _decodes(path, each))


def _checked(path: Path, encoding: str) -> str:
    try:
        "".encode(encoding)
    except LookupError:
        raise BearingError(f'"{encoding}" is not a known encoding; try utf-8 or cp1252') from None
    if not _decodes(path, encoding):
        raise BearingError(f"{path} is not {encoding} text, or is cut short; save it again as .csv or .xlsx")
    return encoding


def _decodes(path: Path, encoding: str) -> bool:
    try:
        with path.open(encoding=encoding, newline="") as stream:
            while stream.read(_CHUNK):
                pass
    except UnicodeError:
        return False
    return True
