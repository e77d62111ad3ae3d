"""The coefficient gamma-z: its value, its classes and the amplifier it gives."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from thesis_tools._checks import FINITE, Range, one_number
from thesis_tools._errors import InputError, SolverError
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._inputs import per_floor, whole_number

NON_SWAY_LIMIT = 1.1
"""Up to this gamma-z, global second-order effects may be neglected."""
AMPLIFIER_LIMIT = 1.3
"""Up to this gamma-z, they may be estimated by amplifying the horizontal actions."""

_LEAST_STOREYS = 4
# A value exactly on a limit must not cross it for a floating-point error.
_SLACK = 1 + 1e-12

FLAGS = {
    "under_4_storeys": "gamma-z is meant for four storeys or more",
    "above_1.3": "the amplifier does not apply; run a second-order analysis",
}


@dataclass(frozen=True)
class GammaZ:
    """gamma-z = 1 / (1 - dM / M1), from the two design moments (N.mm) of a building of `storeys`.

    Raises SolverError when dM reaches M1: the series that gamma-z sums then has no limit.
    """

    overturning_moment: float
    added_moment: float
    storeys: int

    def __post_init__(self) -> None:
        whole_number("storeys", self.storeys, 1)
        for name in ("overturning_moment", "added_moment"):
            object.__setattr__(self, name, one_number(name, getattr(self, name), FINITE))
        if self.overturning_moment == 0:
            raise InputError("the overturning moment M1 is zero, but gamma-z needs horizontal forces")
        if self.ratio < 0:
            raise InputError("dM and M1 have opposite signs, but the floors must sway with the forces")
        if self.ratio >= 1:
            raise SolverError(
                f"dM is {self.ratio:.3g} times M1, so gamma-z does not exist: by this estimate the "
                f"building buckles at {1 / self.ratio:.3g} times these vertical loads"
            )

    @property
    def ratio(self) -> float:
        """dM / M1, the ratio of the geometric series."""
        return self.added_moment / self.overturning_moment

    @property
    def value(self) -> float:
        """gamma-z = 1 / (1 - dM / M1). NBR 6118:2014, 15.5.3; Lima (2001), Eq. 3.8; Gass (2015), Eq. 8."""
        return 1 / (1 - self.added_moment / self.overturning_moment)

    @property
    def sway(self) -> bool:
        """Whether global second-order effects must be considered: gamma-z above 1.1."""
        return self.value > NON_SWAY_LIMIT * _SLACK

    @property
    def classification(self) -> str:
        """One of "non-sway" (up to 1.1), "sway" (up to 1.3) and "very flexible"."""
        if self.value > AMPLIFIER_LIMIT * _SLACK:
            return "very flexible"
        return "sway" if self.sway else "non-sway"

    @property
    def flags(self) -> tuple[str, ...]:
        """The limits of validity that are passed: "under_4_storeys", "above_1.3"."""
        passed = (self.storeys < _LEAST_STOREYS, self.classification == "very flexible")
        return tuple(flag for flag, holds in zip(FLAGS, passed, strict=True) if holds)

    def amplifier(self, share: float = 0.95) -> float:
        """Factor on the horizontal actions: 1 if non-sway, otherwise `share` times gamma-z.

        NBR 6118:2014, 15.7.2, takes 0.95; `share=1` is the full gamma-z of Lima (2001), 3.9.4.
        Above 1.3 it is out of scope: see `flags`.
        """
        share = one_number("share", share, Range(0.95, 1))
        return share * self.value if self.sway else 1.0


def gamma_z(floors: Floors, *, gravity_sway: ArrayLike = 0.0) -> GammaZ:
    """gamma-z of NBR 6118, 15.5.3, from design loads and the sway of the frame with reduced stiffness.

    `gravity_sway` (mm per floor) is the sway under the vertical loads alone. Adding it to u gives the
    factor (a_h + a_v) / a_h of the 2000 draft (Lima, 2001, Eq. 3.4), which later editions dropped.

    >>> round(gamma_z(Floors(z=[3000, 6000], P=1e6, F=1e4, u=[3, 6])).value, 3)
    1.111
    """
    leaning = float(floors.P @ per_floor("gravity_sway", gravity_sway, FINITE, floors.z))
    return GammaZ(floors.overturning_moment, floors.added_moment + leaning, len(floors.z))
