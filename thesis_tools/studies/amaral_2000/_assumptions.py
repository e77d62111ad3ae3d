"""The section behind all sixteen tables. The dissertation prints d'/h and creep; the rest is inferred."""

import math

from thesis_tools._arrays import Floats
from thesis_tools._checks import Range
from thesis_tools._errors import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import cm

STUDY = "amaral-2000"

CA_50A = Steel(500, gamma_s=1.15)
COVER_RATIO = 0.1
"""d'/h of the two equal layers of bars."""

INFERRED_MATERIALS = "the partial factors 1.4 and 1.15, and Es = 210 GPa"
INFERRED_SECTION = f"two equal layers of bars on the gross section; {INFERRED_MATERIALS}"

OMEGA = Range(0, 10)
NU = Range(0.01, 10, mistaken_units={"percent": 0.01})
SLENDERNESS = Range(1, 250)
BETA = Range(0, 1)


def table_section(
    omega: Floats, *, creep: Floats = 0.0, b: Floats = 80 * cm, h: Floats = 30 * cm
) -> RectangularSection:
    """Her section: C20, CA-50A, two equal layers at 0.1 h from the faces, gross concrete area.

    The sides (mm) default to those of her examples. Nothing dimensionless depends on them.
    """
    concrete = Concrete(20, edition=2014, gamma_c=1.4, creep=creep)
    empty = RectangularSection.symmetric(
        b=b, h=h, d=(1 - COVER_RATIO) * h, steel_area=0, concrete=concrete, steel=CA_50A, deduct_bars=False
    )
    return empty.with_mechanical_ratio(OMEGA.check("omega", omega))


def effective_length(section: RectangularSection, slenderness: Floats) -> Floats:
    return SLENDERNESS.check("slenderness", slenderness) * section.h / math.sqrt(12)


def one_number(allowed: Range, name: str, value: float) -> float:
    checked = allowed.check(name, value)
    if not isinstance(checked, float):
        raise InputError(f"{name} is an array, but this takes one column at a time")
    return checked
