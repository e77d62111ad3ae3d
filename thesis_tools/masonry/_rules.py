"""Limits on the shear stress of an interface."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import FINITE, Range, check_choice, common_shape
from thesis_tools._errors import InputError
from thesis_tools.masonry._inputs import listed


@dataclass(frozen=True)
class InterfaceRule:
    """A code's check of an interface, under shear tau_V from gravity and tau_H from wind.

    `conditions` gives, by name, the (a, b, limit) of each ``a |tau_V| + b |tau_H| <= limit``, in MPa.
    """

    conditions: Mapping[str, tuple[float, float, float]]

    def __post_init__(self) -> None:
        if not self.conditions:
            raise InputError("a rule needs at least one condition")
        for name, condition in self.conditions.items():
            if listed(f"condition {name}", condition, Range(0, np.inf), "term", 3)[2] == 0:
                raise InputError(f"condition {name} has a limit of 0, but it must be positive")

    def demand(self, condition: str, tau_v: ArrayLike, tau_h: ArrayLike) -> Floats:
        """The left side of one condition, MPa. Magnitudes add, because the wind can blow either way."""
        check_choice("condition", condition, self.conditions)
        vertical, horizontal = FINITE.check("tau_v", tau_v), FINITE.check("tau_h", tau_h)
        common_shape(tau_v=np.shape(vertical), tau_h=np.shape(horizontal))
        a, b, _ = self.conditions[condition]
        return unwrap(a * np.abs(vertical) + b * np.abs(horizontal))

    def utilisation(self, tau_v: ArrayLike, tau_h: ArrayLike, condition: str | None = None) -> Floats:
        """Demand over limit, for one condition or the worst of all. Above 1 the interface fails."""
        names = self.conditions if condition is None else [condition]
        ratios = [self.demand(name, tau_v, tau_h) / self.conditions[name][2] for name in names]
        return unwrap(np.array(ratios).max(axis=0))


Rule = InterfaceRule
