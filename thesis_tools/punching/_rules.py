"""The resistances of each edition, and the choices that an edition leaves open."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import PARTIAL_FACTOR, Range, check_choice, check_fields
from thesis_tools._errors import InputError
from thesis_tools.materials._concrete import CONCRETE_STRENGTH
from thesis_tools.materials._steel import YIELD_STRESS
from thesis_tools.punching._connection import DEPTH, STEEL_RATIO, Connection, Loads
from thesis_tools.units import cm

# The partial factors that the published coefficients are taken to contain.
_GAMMA_C, _GAMMA_S = 1.4, 1.15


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
    gamma_c: float = _GAMMA_C
    gamma_s: float = _GAMMA_S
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
        """1 + sqrt(20 cm / d), for `d` in mm."""
        require_contours(self)
        factor = 1 + np.sqrt(20 * cm / DEPTH.check("d", d))
        return unwrap(np.minimum(factor, 2) if self.edition == 2023 else factor)

    def tau_Rd1(self, fck: Floats, d: Floats, rho: Floats) -> Floats:
        """Stress (MPa) that the slab resists without studs. That of 1978 depends on `fck` alone."""
        if self.edition == 1978:
            return unwrap(self.tau_Rd2(fck) / 2 + 0 * DEPTH.check("d", d) * STEEL_RATIO.check("rho", rho))
        cap = min(0.02 if self.edition == 2023 else np.inf, self.rho_cap or np.inf)
        counted = np.minimum(STEEL_RATIO.check("rho", rho), cap)
        strength = np.cbrt(100 * counted * CONCRETE_STRENGTH.check("fck", fck))
        return unwrap(0.13 * _GAMMA_C / self.gamma_c * self.size_factor(d) * strength)

    def tau_Rd2(self, fck: Floats) -> Floats:
        """Stress (MPa) at which the concrete crushes, whatever the reinforcement."""
        fck = CONCRETE_STRENGTH.check("fck", fck)
        if self.edition == 1978:
            return unwrap(0.45 * _GAMMA_C / self.gamma_c * np.sqrt(fck))
        return self.crushing_coefficient * (1 - fck / 250) * fck / self.gamma_c

    def tau_Rd3(self, fck: Floats, d: Floats, rho: Floats, stud_stress: Floats = 0.0) -> Floats:
        """Stress (MPa) resisted with studs. `stud_stress` is Asw fywd sin(alpha) / (u sr), in MPa."""
        require_contours(self)
        steel = Range(0, np.inf, "MPa").check("stud_stress", stud_stress)
        return 0.10 / 0.13 * self.tau_Rd1(fck, d, rho) + 1.5 * steel

    def fywd(self, h: Floats | None) -> Floats:
        """Stress (MPa) allowed in the studs of a slab `h` (mm) thick; with no thickness, the lowest."""
        require_contours(self)
        thickness = 0.0 if h is None else DEPTH.check("h", h)
        return unwrap(np.interp(thickness, (15 * cm, 35 * cm), (300, 435)) * _GAMMA_S / self.gamma_s)

    def collapse_steel(self, F: Floats, fyk: Floats = 500.0) -> Floats:
        """Bottom steel (mm2), summed over the faces it crosses, that carries `F` (N) after punching."""
        require_contours(self)
        demand = Range(0, np.inf, "N").check("F", F) * (1.5 if self.edition == 2023 else 1)
        return demand * self.gamma_s / YIELD_STRESS.check("fyk", fyk)


def require_contours(rules: Rules) -> None:
    if not isinstance(rules, Rules):
        raise InputError(f"rules = {rules!r}, but it must be a Rules, such as Rules(2023)")
    if rules.edition == 1978:
        raise InputError("edition = 1978 has only tau_Rd1 and tau_Rd2 here; anything else needs 2000 or 2023")
