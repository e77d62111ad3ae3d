"""Names compared without regard to how they were typed."""

import re
import unicodedata

_LETTERS = str.maketrans({"ρ": "rho", "δ": "delta", "ℓ": "l", "’": "'", "′": "'", "´": "'"})
_ACCENT = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"[^\W\d_]+'?|\d+|/")


def unaccented(text: str) -> str:
    """In lower case too."""
    return _ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold()))


def _spelt_out(text: str) -> str:
    return unaccented(text.casefold().translate(_LETTERS)).casefold().translate(_LETTERS)


def key(text: str) -> str:
    """A name without case, accents, spaces or punctuation. The prime of d' and the slash of e/d stay."""
    return "".join(letter for letter in _spelt_out(text) if letter.isalnum() or letter in "'/")


def words_in(text: str) -> list[str]:
    return _WORD.findall(_spelt_out(text))


def listed(names: str) -> list[str]:
    """The names in a comma-separated list."""
    return [name.strip() for name in names.split(",") if name.strip()]
