"""A braced column seen in one of its two planes: the first-order working of NBR 6118, 15.8."""

import math
from dataclasses import dataclass

from thesis_tools.columns import nbr6118


@dataclass(frozen=True)
class Bending:
    """Bending across the side `h` (mm) under `Nd` (N), with the end moments `top` and `base` (N.mm).

    `le` is the effective length (mm) and `nu` is Nd / (Ac fcd). The actions include gamma_n, if applied.
    """

    h: float
    le: float
    Nd: float
    nu: float
    top: float
    base: float

    @property
    def slenderness(self) -> float:
        return self.le * math.sqrt(12) / self.h

    @property
    def MA(self) -> float:
        """The size of the larger end moment."""
        return max(abs(self.top), abs(self.base))

    @property
    def MB(self) -> float:
        """The other end moment; negative if it stretches the opposite face."""
        return self.top * self.base / self.MA if self.MA else 0.0

    @property
    def minimum_moment(self) -> float:
        return float(nbr6118.minimum_moment(self.Nd, self.h))

    @property
    def alpha_b(self) -> float:
        """1 where the end moments are below the minimum."""
        return 1.0 if self.minimum_moment > self.MA else float(nbr6118.alpha_b_pinned(self.MB / self.MA))

    @property
    def lambda_1(self) -> float:
        return float(nbr6118.lambda_1(self.MA / self.Nd, self.h, self.alpha_b))

    @property
    def second_order(self) -> bool:
        """Whether the slenderness exceeds lambda_1, so that second-order effects must be added."""
        return self.exceeds(self.lambda_1)

    @property
    def curvature(self) -> float:
        """The approximate 1/r, in 1/mm."""
        return float(nbr6118.approximate_curvature(self.h, self.nu))

    def exceeds(self, slenderness: float) -> bool:
        return self.slenderness * (1 - 1e-12) > slenderness

    def amplified(self, method: str, M1d: float, kappa: float = 0.0) -> float:
        """The first-order moment `M1d` with its second-order effect. Only "coupled" needs `kappa`."""
        if method == "curvature":
            return float(nbr6118.moment_by_curvature(M1d, self.Nd, self.le, self.curvature))
        if method == "stiffness":
            return self.Nd * float(nbr6118.eccentricity_by_stiffness(M1d / self.Nd, self.h, self.slenderness))
        return float(nbr6118.moment_by_kappa(M1d, self.slenderness, max(kappa, 1e-100), self.nu))

    def total_moment(self, method: str, kappa: float = 0.0, *, raised: bool = False) -> float:
        """Md,tot between the ends. If `raised`, neither MA nor alpha_b MA is taken below the minimum."""
        least = self.minimum_moment if raised else 0.0
        first_order = max(self.MA, least)
        if not self.second_order:
            return first_order
        return max(self.amplified(method, max(self.alpha_b * self.MA, least), kappa), first_order)

    def total_minimum(self, method: str, kappa: float = 0.0) -> float:
        """Md,tot of the minimum moment alone, whose lambda_1 is 35 whatever the end moments are."""
        slender = self.exceeds(nbr6118.LEAST_LAMBDA_1)
        return self.amplified(method, self.minimum_moment, kappa) if slender else self.minimum_moment

    def diagrams(self) -> list[tuple[float, float]]:
        """The (base, top) moments that stand, in the general method, for raising them to the minimum."""
        acting, least = (self.base, self.top), (self.minimum_moment, self.minimum_moment)
        if self.minimum_moment > self.MA:
            return [least]
        return [acting, least] if self.alpha_b * self.MA < self.minimum_moment else [acting]
