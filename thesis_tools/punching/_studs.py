"""Shear reinforcement in rings round the column."""

from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, check_fields, common_shape, reject
from thesis_tools.units import cm, m

RING_AREA = Range(0, 1e6, "mm2")
STUD_AREA = Range(3, 2000, "mm2", {"cm2": cm**2})
SPACING = Range(11, 3 * m, "mm", {"cm": cm, "m": m})
FIRST_SPACING = Range(1, 3 * m, "mm", {"m": m})
REACH = Range(1, 1000 * m, "mm", {"m": m})
STUD_STRESS = Range(100, 1000, "MPa", {"Pa": 1e-6, "kN/cm2": 10})
_COUNT = Range(0, 1e6)


@dataclass(frozen=True, eq=False)
class Studs:
    """Rings of studs `sr` (mm) apart, the last one `p` (mm) from the column face.

    `Asw` (mm2) is the area of the studs of ONE ring that face the effective perimeter; 0 means no
    studs. `fywd` (MPa) replaces the stress that the rules allow, and `inclination` is in degrees from the
    slab. `s0` (mm, face to first ring) and `per_ring` serve only the detailing limits.
    """

    Asw: Floats
    sr: Floats
    p: Floats
    _: KW_ONLY
    fywd: Floats | None = None
    inclination: Floats = 90.0
    s0: Floats | None = None
    per_ring: Floats | None = None

    def __post_init__(self) -> None:
        check_fields(self, Asw=RING_AREA, sr=SPACING, p=REACH, inclination=Range(30, 90, "degrees"))
        optional = {"fywd": STUD_STRESS, "s0": FIRST_SPACING, "per_ring": _COUNT}
        check_fields(self, **{name: span for name, span in optional.items() if vars(self)[name] is not None})
        _ = self.shape
        if self.s0 is not None:
            beyond = "{} = {:g} puts the first ring beyond the last, at p = {:g}"
            reject(np.greater(self.s0, self.p), "s0", beyond.format, self.s0, self.p)

    @classmethod
    def in_rings(
        cls, *, per_ring: Floats, rings: Floats, stud_area: Floats, s0: Floats, sr: Floats
    ) -> "Studs":
        """`rings` rings, each with `per_ring` effective vertical studs of `stud_area` (mm2)."""
        per_ring, rings = _whole("per_ring", per_ring, 0), _whole("rings", rings, 1)
        area = STUD_AREA.check("stud_area", stud_area)
        s0, sr = FIRST_SPACING.check("s0", s0), SPACING.check("sr", sr)
        return cls(per_ring * area, sr, s0 + (rings - 1) * sr, s0=s0, per_ring=per_ring)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """Shape of the array of cases; () for one."""
        names = ("Asw", "sr", "p", "fywd", "inclination", "s0", "per_ring")
        return common_shape(**{name: np.shape(getattr(self, name)) for name in names})

    @property
    def rings(self) -> Floats:
        """Number of rings. Without `s0`, the most that fit within `p`."""
        if self.s0 is None:
            return unwrap(np.ceil(self.p / self.sr - 1e-9))
        return unwrap(np.round((self.p - self.s0) / self.sr) + 1)


def _whole(name: str, value: Floats, least: int) -> Floats:
    count = Range(least, _COUNT.high).check(name, value)
    reject(np.mod(count, 1) != 0, name, "{} = {:g}, but it must be a whole number".format, count)
    return count
