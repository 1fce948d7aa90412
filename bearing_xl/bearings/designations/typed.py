"""Text as people type it, made plain: capitals, ordinary dashes, and the maker's name set apart."""

import re
import unicodedata

_MAKER_ALIASES = {
    "JTEKT": "KOYO",
    "SCHAEFFLER": "FAG",
    "TORR": "TORRINGTON",
    "FAFNIR": "TORRINGTON",
    "RUSSIA": "GOST",
    "GPZ": "GOST",
    "ГOCT": "GOST",
    "ГПЗ": "GOST",
    "NTN-SNR": "SNR",
}
_MAKERS = (
    "HCH SKF FAG TORRINGTON SNR GOST NSK NTN KOYO NACHI NMB INA TIMKEN RHP ZKL ZWZ HRB URB KINEX "
    "FYH ASAHI IKO NKE ZVL FBJ EZO LDK FERSA ISB ZEN GMN"
)
_NAME = "|".join(sorted([*_MAKERS.split(), *_MAKER_ALIASES], key=len, reverse=True))
# NKE is a seal too, so it names the maker only in front. ZKLF is a series of INA's.
_MAKER = re.compile(
    rf"^\W*(?!ZKL[FND])({_NAME})(?![A-Z]{{4}})|(?<![A-Z]{{3}})(?!NKE)({_NAME})\W*$|\b(?!NKE)({_NAME})\b"
)
# The number of a standard, as in "205 ГОСТ 8338-75", is no bearing's.
_STANDARD = re.compile(
    r"\b(GOST|ГOCT) ?[RP]? ?(?:\d{3,5}-(?:\d\d|\d{4})|520)\b|\b(?:DIN|JIS ?B|GB/T) ?\d{3,4}(?:-\d+)?\b"
)
# Dashes from word processors, and Cyrillic capitals that look like Latin ones.
_LOOK_ALIKES = str.maketrans("‐‑‒–—−\\×АВСЕНКМОРТХ", "------/XABCEHKMOPTX", "\u200b\ufeff\u00ad'\"")
# Japanese and Chinese put no space between a word and a number.
_IDEOGRAPHS = re.compile(r"[\u3000-\u9fff\uac00-\ud7af]+")


def plain(typed: str) -> str:
    text = unicodedata.normalize("NFKC", typed).upper().translate(_LOOK_ALIKES)
    return " ".join(_IDEOGRAPHS.sub(r" \g<0> ", text).split())


def maker_named(name: str) -> str:
    name = name.strip().upper()
    return _MAKER_ALIASES.get(name, name)


def without_maker(text: str) -> tuple[str, str]:
    """The first maker that a plain text names, and the text without any. GOST counts as one, and first."""
    text, makers = _STANDARD.sub(lambda found: found[1] or "", text), []
    while named := _MAKER.search(text):
        makers.append(maker_named(named[named.lastindex or 0]))
        text = f"{text[: named.start()]} {text[named.end() :]}"
    return "GOST" if "GOST" in makers else next(iter(makers), ""), " ".join(text.split())
