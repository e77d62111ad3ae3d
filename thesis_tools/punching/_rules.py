"""The resistances as each edition takes them, and the choices that an edition leaves open."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import PARTIAL_FACTOR, Range, check_choice, check_fields
from thesis_tools._errors import InputError
from thesis_tools.materials.ranges import CONCRETE_STRENGTH, YIELD_STRESS
from thesis_tools.punching import nbr6118
from thesis_tools.punching._connection import DEPTH, STEEL_RATIO, Connection, Loads


@dataclass(frozen=True)
class Rules:
    """NBR 6118 as of `edition`: 2000 (the draft) or 2023, or 1978 for its two stress limits only.

    The 2023 edition caps the size factor at 2 and rho at 0.02, and asks for half as much again of
    collapse steel. With `gamma_c` and `gamma_s` at 1 the resistances are those of a test: the concrete
    terms grow by 1.4 and the stress in the studs by 1.15.

    The other fields depart from the standard. `crushing_coefficient` replaces the 0.27 of tau_Rd2.
    `rho_cap` caps rho. `root_sum_square` combines so the two moments of an interior column.
    `trim_long_columns` is described in `perimeter`. `least_s0` is the least distance to the first ring,
    over d. `face_modulus` is Wp on C: that of C' "scaled" by the lengths, or the "integral" along C.
    `scaling(connection, contour)` gives four factors; Wp1, Wp2, e1 and e2 of that contour become those of
    C', scaled by the lengths, times them. `beta(connection, loads, contour)` multiplies F/(u d) in
    place of the moment terms.
    """

    edition: int
    _: KW_ONLY
    gamma_c: float = nbr6118.GAMMA_C
    gamma_s: float = nbr6118.GAMMA_S
    crushing_coefficient: float = 0.27
    rho_cap: float | None = None
    root_sum_square: bool = False
    trim_long_columns: bool = False
    least_s0: float = 0.0
    face_modulus: Literal["scaled", "integral"] = "scaled"
    scaling: Callable[[Connection, str], tuple[Floats, Floats, Floats, Floats]] | None = None
    beta: Callable[[Connection, Loads, str], Floats] | None = None

    def __post_init__(self) -> None:
        check_choice("edition", self.edition, (1978, 2000, 2023))
        check_choice("face_modulus", self.face_modulus, ("scaled", "integral"))
        check_fields(self, gamma_c=PARTIAL_FACTOR, gamma_s=PARTIAL_FACTOR)
        check_fields(self, crushing_coefficient=Range(0.1, 1), least_s0=Range(0, 0.5))
        if self.rho_cap is not None:
            check_fields(self, rho_cap=STEEL_RATIO)

    def size_factor(self, d: Floats) -> Floats:
        """ke = 1 + sqrt(20 cm / d), for `d` in mm, with the cap of this edition. Lima (2001), eq. 2.2."""
        require_contours(self)
        ke = nbr6118.size_factor(DEPTH.check("d", d))
        return unwrap(np.minimum(ke, nbr6118.MOST_SIZE_FACTOR) if self.edition == 2023 else ke)

    def tau_Rd1(self, fck: Floats, d: Floats, rho: Floats) -> Floats:
        """Stress (MPa) that the slab resists without studs: Lima (2001), eq. 2.2, or Table 2.13 for 1978."""
        fck, rho = CONCRETE_STRENGTH.check("fck", fck), self._counted(rho)
        if self.edition == 1978:
            every_case = np.ones(np.broadcast(DEPTH.check("d", d), rho).shape)
            return unwrap(self._concrete_gain * nbr6118.tau_Rd1_1978(fck) * every_case)
        return self._concrete_gain * nbr6118.tau_Rd1(self.size_factor(d), rho, fck)

    def tau_Rd2(self, fck: Floats) -> Floats:
        """Stress (MPa) at which the concrete crushes: Lima (2001), eq. 2.1, or Table 2.12 for 1978."""
        fck = CONCRETE_STRENGTH.check("fck", fck)
        if self.edition == 1978:
            return self._concrete_gain * nbr6118.tau_Rd2_1978(fck)
        return nbr6118.tau_Rd2(fck, fck / self.gamma_c, self.crushing_coefficient)

    def tau_Rd3(self, fck: Floats, d: Floats, rho: Floats, stud_stress: Floats = 0.0) -> Floats:
        """Stress (MPa) resisted with studs: Lima (2001), eq. 2.3.

        `stud_stress` is Asw fywd sin(alpha) / (u sr), in MPa. Without it, this is the concrete's term alone.
        """
        ke, fck = self.size_factor(d), CONCRETE_STRENGTH.check("fck", fck)
        concrete = self._concrete_gain * nbr6118.tau_Rd3_concrete(ke, self._counted(rho), fck)
        return concrete + 1.5 * Range(0, np.inf, "MPa").check("stud_stress", stud_stress)

    def fywd(self, h: Floats | None) -> Floats:
        """Stress (MPa) allowed in the studs of a slab `h` (mm) thick; with no thickness, the lowest."""
        require_contours(self)
        thickness = 0.0 if h is None else DEPTH.check("h", h)
        return nbr6118.stud_strength(thickness) * (nbr6118.GAMMA_S / self.gamma_s)

    def collapse_steel(self, F: Floats, fyk: Floats = 500.0) -> Floats:
        """Bottom steel (mm2), summed over the faces it crosses, that carries `F` (N) after punching."""
        require_contours(self)
        F, fyd = Range(0, np.inf, "N").check("F", F), YIELD_STRESS.check("fyk", fyk) / self.gamma_s
        return nbr6118.collapse_steel(F, fyd, margin=1.5 if self.edition == 2023 else 1.0)

    @property
    def _concrete_gain(self) -> float:
        """What a coefficient that contains the standard's gamma_c is multiplied by: 1 in a design."""
        return nbr6118.GAMMA_C / self.gamma_c

    def _counted(self, rho: Floats) -> Floats:
        cap = min(nbr6118.MOST_RHO if self.edition == 2023 else np.inf, self.rho_cap or np.inf)
        return np.minimum(STEEL_RATIO.check("rho", rho), cap)


def require_contours(rules: Rules) -> None:
    if not isinstance(rules, Rules):
        raise InputError(f"rules = {rules!r}, but it must be a Rules, such as Rules(2023)")
    if rules.edition == 1978:
        raise InputError("edition = 1978 has only tau_Rd1 and tau_Rd2 here; anything else needs 2000 or 2023")
