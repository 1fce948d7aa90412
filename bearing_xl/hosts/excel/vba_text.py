"""Names and text written so that VBA accepts them in any code page: every module is plain ASCII."""

import re
import unicodedata
from collections.abc import Iterable

LONGEST_HELP = 255

# The reserved identifiers of [MS-VBAL] 3.3.5.2, and what a wrapper's body calls.
_RESERVED_WORDS = """
    abs addressof and any array as attribute boolean byref byte byval call callbearingxl case cbool cbyte
    ccur cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date
    debug decimal declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr
    defobj defsng defstr defvar dim do doevents double each else elseif empty end endif enum eqv erase event
    exit false fix for friend function get global gosub goto if imp implements in input inputb int integer is
    lbound len lenb let like lineinput local lock long longlong longptr loop lset me mod new next not nothing
    null on open option optional or paramarray preserve print private pset public put raiseevent redim rem
    resume return rset scale seek select set sgn shared single spc static stop string sub tab then to true
    type typeof ubound unlock until variant wend while with withevents write xor
"""
_RESERVED = frozenset(_RESERVED_WORDS.split())

_SPELLED = {
    "°C": "degC",
    "°F": "degF",
    "°": " deg",
    "µ": "u",
    "·": "*",
    "×": "x",
    "−": "-",
    "–": "-",
    "—": "-",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "±": "+/-",
    "√": "sqrt",
    "…": "...",
    "‘": "'",
    "’": "'",
    "“": '"',
    "”": '"',
    "⁄": "/",
    "§": "section ",
}


def parameter_names(names: Iterable[str]) -> list[str]:
    """VBA ignores case and has reserved words: such a name gets an underscore. Cells pass by position."""
    taken = set(_RESERVED)
    legal = []
    for name in names:
        candidate = in_ascii(name)
        while candidate.lower() in taken:
            candidate += "_"
        taken.add(candidate.lower())
        legal.append(candidate)
    return legal


def in_ascii(text: str) -> str:
    """Spell symbols out. Dropping a superscript's height would turn 10⁶ into 106."""
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text)
    # Once before normalising, which makes the micro sign a Greek mu, and once for the signs that it yields.
    text = _respelled(unicodedata.normalize("NFKD", _respelled(text)))
    return " ".join("".join(map(_letter_in_ascii, text)).split())


def _respelled(text: str) -> str:
    for symbol, spelling in _SPELLED.items():
        text = text.replace(symbol, spelling)
    return text


def _letter_in_ascii(letter: str) -> str:
    if letter.isascii():
        return letter if letter.isprintable() else " "
    if unicodedata.combining(letter):
        return ""
    match unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split():
        case ["GREEK", "SMALL", *_, name]:
            return name.lower()
        case ["GREEK", "CAPITAL", *_, name]:
            return name.capitalize()
    return "?"


def shortened(text: str) -> str:
    """No longer than the function wizard takes it."""
    return text if len(text) <= LONGEST_HELP else text[: LONGEST_HELP - 3] + "..."


def help_literal(text: str) -> str:
    return _quoted(shortened(in_ascii(text)))


def exact_pieces(text: str) -> list[str]:
    """Expressions that, joined, are exactly `text`."""
    pieces = []
    for plain, other in re.findall(r"([ -~]{1,200})|(.)", text, re.DOTALL):
        units = other.encode("utf-16-le", "surrogatepass")
        pieces += [_quoted(plain)] if plain else [f"ChrW$({unit})" for unit in memoryview(units).cast("H")]
    return pieces


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
