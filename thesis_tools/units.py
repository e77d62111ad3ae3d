"""Multiply by a constant to enter the package's units (N, mm, MPa); divide to leave them.

>>> 25 * cm
250.0
>>> 300_000 / kN
300.0
"""

__all__ = [
    "MN",
    "GPa",
    "MPa",
    "N",
    "cm",
    "cm2",
    "kN",
    "kNcm",
    "kNm",
    "kPa",
    "m",
    "mm",
    "mm2",
    "per_mille",
    "percent",
    "tf",
]

mm = 1.0
cm = 10.0
m = 1000.0

mm2 = mm**2
cm2 = cm**2

N = 1.0
kN = 1e3
MN = 1e6
tf = 9806.65  # Exact. Brazilian practice often rounds it to 10 kN.

kNcm = kN * cm
kNm = kN * m

kPa = 1e-3
MPa = 1.0
GPa = 1e3

percent = 1e-2
per_mille = 1e-3
