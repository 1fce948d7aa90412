"""Columns that are found by what they hold, where no header says what they are."""

from collections.abc import Callable, Mapping, Sequence

from bearing_xl.reading.headings import ends_in, has_word, stated_unit

# Of a column's filled cells.
_ENOUGH = 0.5


def recognised(
    headers: Sequence[str], texts: Mapping[int, Sequence[str]], recognises: Callable[[str], bool], name: str
) -> list[int]:
    """`texts` are the first cells of each free column. Several are taken only if their headers tell them
    apart.
    """

    def share(column: int) -> float:
        filled = [text for text in texts[column] if any(map(str.isalnum, text))]
        return sum(map(recognises, filled)) / max(len(filled), 1)

    def says(column: int, words: str) -> bool:
        return has_word(headers[column], words)

    # A header that ends so is one of our own results.
    is_other = {
        c
        for c in texts
        if stated_unit(headers[c])
        or headers[c].endswith(("_read", "message"))
        or (says(c, "not a bearing") and not ends_in(headers[c]))
    }
    shares = {column: share(column) for column in texts if column not in is_other}
    found = [column for column, each in shares.items() if each >= _ENOUGH]
    placed = [
        c for c, each in shares.items() if each > 0 and ends_in(headers[c]) and (c in found or says(c, name))
    ]
    named = [column for column in found if says(column, name) and column not in placed]
    if placed or named:
        return sorted(placed + named)
    # Voltages, years and asset numbers may look like bearing numbers; their suffixes do not.
    likely = [column for column in found if says(column, "part number")]
    likely = likely or [column for column in found if not all(map(str.isdigit, filter(None, texts[column])))]
    return likely[:1] if likely else found if len(found) == 1 else []
