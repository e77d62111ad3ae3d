"""Limits on the shear stress of an interface."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import FINITE, Range, check_choice, common_shape
from thesis_tools._errors import InputError
from thesis_tools.masonry._inputs import listed, one_number
from thesis_tools.units import kPa

_STRENGTH = Range(0.01, 5, "MPa", {"kPa": kPa})


@dataclass(frozen=True)
class Rule:
    """Conditions by name, each (a, b, limit) for a |tau_V| + b |tau_H| <= limit, in MPa."""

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


def allowable_stress_rule(allowable: float = 0.15) -> Rule:
    """NBR 10837:1989: tau_V within `allowable` (MPa), and tau_V + tau_H within a third more.

    The standard's values are for bed joints: 0.15 MPa, or 0.25 MPa with mortar of 12 to 17 MPa.
    """
    limit = one_number("allowable", allowable, _STRENGTH)
    return Rule({"gravity": (1.0, 0.0, limit), "with wind": (1.0, 1.0, limit * 4 / 3)})


def limit_state_rule(strength: float = 0.35, partial_factor: float = 2.5) -> Rule:
    """The draft revision of NBR 10837, for dwellings: two combinations against `strength` (MPa) / factor.

    Combination 1 is led by the live load and combination 2 by the wind. Both take 85 % of the vertical
    load as permanent.
    """
    limit = one_number("strength", strength, _STRENGTH) / one_number(
        "partial_factor", partial_factor, Range(1, 5)
    )
    return Rule({"combination 1": (1.4, 0.84, limit), "combination 2": (1.3, 1.4, limit)})
