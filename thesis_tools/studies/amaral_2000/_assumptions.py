"""The section behind all sixteen tables. The dissertation prints d'/h and creep; the rest is inferred."""

from thesis_tools._checks import Range
from thesis_tools.materials import Steel

STUDY = "amaral-2000"

CA_50A = Steel(500, gamma_s=1.15)
COVER_RATIO = 0.1
"""d'/h of the two equal layers of bars."""

OMEGA = Range(0, 4)
NU = Range(0.01, 4)
SLENDERNESS = Range(1, 250)
BETA = Range(0, 1)
CREEP = Range(0, 5)
