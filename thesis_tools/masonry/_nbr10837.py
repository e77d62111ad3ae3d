"""The shear limits of NBR 10837:1989 and of its draft revision, as Oliveira (2009) reports them."""

from thesis_tools._checks import one_number
from thesis_tools.masonry._inputs import MATERIAL_FACTOR, SHEAR_STRENGTH
from thesis_tools.masonry._rules import InterfaceRule


def allowable_stress_rule(allowable: float = 0.15) -> InterfaceRule:
    """NBR 10837:1989: tau_V within `allowable` (MPa), and tau_V + tau_H within a third more.

    Oliveira (2009), Eqs. 2.2 and 2.3. The standard's values are for bed joints: 0.15 MPa, or 0.25 MPa with
    mortar of 12 to 17 MPa. That its increase for wind covers shear is her reading.
    """
    limit = one_number("allowable", allowable, SHEAR_STRENGTH)
    return InterfaceRule({"gravity": (1.0, 0.0, limit), "with wind": (1.0, 1.0, limit * 4 / 3)})


def limit_state_rule(strength: float = 0.35, partial_factor: float = 2.5) -> InterfaceRule:
    """The draft revision of NBR 10837, for dwellings: two combinations against `strength` (MPa) / factor.

    Oliveira (2009), Eqs. 2.11 and 2.12. Combination 1 is led by the live load and combination 2 by the
    wind. Both take 85 % of the vertical load as permanent.
    """
    fvk = one_number("strength", strength, SHEAR_STRENGTH)
    fvd = fvk / one_number("partial_factor", partial_factor, MATERIAL_FACTOR)
    return InterfaceRule({"combination 1": (1.4, 0.84, fvd), "combination 2": (1.3, 1.4, fvd)})
