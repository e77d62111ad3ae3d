"""Units as people write them in a header."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from thesis_tools.units import MN, GPa, cm, kN, kPa, m, per_mille, percent, tf

_INCH, _POUND, _KGF = 25.4, 4.4482216152605, tf / 1000
_LENGTHS = {"mm": 1.0, "cm": cm, "m": m, "in": _INCH, "ft": 12 * _INCH}
_FORCES = {"n": 1.0, "dan": 10.0, "kn": kN, "mn": MN, "tf": tf, "t": tf, "kgf": _KGF} | {
    "tonf": tf,
    "lbf": _POUND,
    "kip": 1000 * _POUND,
    "kips": 1000 * _POUND,
}

# The size of each unit in N and mm, by quantity, under its `plain` spelling.
SIZES: dict[str, dict[str, float]] = {
    "length": _LENGTHS,
    "area": {f"{name}2": size**2 for name, size in _LENGTHS.items()},
    "force": _FORCES,
    "moment": {f + a: force * arm for f, force in _FORCES.items() for a, arm in _LENGTHS.items()}
    | {a + f: _FORCES[f] * arm for f in ("kn", "tf", "kip", "kips") for a, arm in _LENGTHS.items()},
    "stress": {
        "mpa": 1.0,
        "gpa": GPa,
        "kpa": kPa,
        "pa": 1e-6,
        "kg/cm2": _KGF / cm**2,
        "psi": _POUND / _INCH**2,
        "ksi": 1000 * _POUND / _INCH**2,
    }
    | {f"{f}/{a}2": force / side**2 for f, force in _FORCES.items() for a, side in _LENGTHS.items()},
    "ratio": {"%": percent, "pct": percent, "percent": percent, "‰": per_mille, "fraction": 1.0},
}
USUAL = {
    "length": ("mm", "cm", "m"),
    "area": ("mm2", "cm2"),
    "force": ("N", "kN", "MN", "tf"),
    "moment": ("kN.m", "kN.cm", "tf.m"),
    "stress": ("MPa", "kN/cm2"),
    "ratio": ("%", "fraction"),
}


@lru_cache(maxsize=4096)
def plain(unit: str) -> str:
    """The spelling that is looked up: [kN·m] gives knm, and kN/cm² gives kn/cm2."""
    spelling = re.sub(r"[\s()\[\].·⋅∙*×^_-]", "", unicodedata.normalize("NFKC", unit).casefold())
    return re.sub(r"(?<=[nf])x(?=[cm]?m$)", "", spelling)


@lru_cache(maxsize=4096)
def quantity_of(unit: str) -> str | None:
    spelling = plain(unit)
    return next((quantity for quantity, sizes in SIZES.items() if spelling in sizes), None)


def scale(unit: str, to: str) -> Decimal:
    """Decimal arithmetic makes 8.5 cm exactly the 85 mm of a clean file."""
    sizes = SIZES[quantity_of(to) or ""]
    return Decimal(f"{sizes[plain(unit)] / sizes[plain(to)]:.14g}")


def examples(quantity: str) -> str:
    *others, last = USUAL[quantity]
    return f"{', '.join(others)} or {last}"
