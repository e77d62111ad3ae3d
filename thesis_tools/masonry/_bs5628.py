"""The shear strength of a bonded vertical plane in BS 5628:1992, as Oliveira (2009) reports it."""

from thesis_tools._checks import Range, check_choice, one_number
from thesis_tools.masonry._inputs import MATERIAL_FACTOR
from thesis_tools.masonry._rules import InterfaceRule

_STRENGTH = {
    "brick": {"i": 0.7, "ii": 0.7, "iii": 0.5, "iv": 0.5},
    "block": {"i": 0.35, "ii": 0.35, "iii": 0.35},
}


def bs5628_shear_strength(unit: str, mortar: str) -> float:
    """The characteristic shear strength fv of bonded masonry on a vertical plane, MPa.

    `unit` is "brick" (solid) or "block" (solid dense concrete of at least 7 MPa). `mortar` runs from "i",
    the strongest, to "iv", for which blocks have no value. BS 5628:1992; Oliveira (2009), section 2.4.4.
    """
    check_choice("unit", unit, _STRENGTH)
    check_choice(f"mortar (for a {unit})", mortar, _STRENGTH[unit])
    return _STRENGTH[unit][mortar]


def bs5628_rule(
    unit: str, mortar: str, *, partial_factor: float = 2.5, permanent_share: float = 0.85
) -> InterfaceRule:
    """BS 5628:1992: its three combinations of load against `bs5628_shear_strength` / `partial_factor`.

    The load factors are those of Oliveira (2009), Table 2.4. tau_V is assumed to divide as the vertical
    load does: `permanent_share` of it is permanent, and the rest is live load.
    """
    permanent = one_number("permanent_share", permanent_share, Range(0, 1, mistaken_units={"percent": 0.01}))
    live = 1 - permanent
    limit = bs5628_shear_strength(unit, mortar) / one_number(
        "partial_factor", partial_factor, MATERIAL_FACTOR
    )
    return InterfaceRule(
        {
            "permanent and live": (1.4 * permanent + 1.6 * live, 0.0, limit),
            "permanent and wind": (1.4 * permanent, 1.4, limit),
            "all three": (1.2, 1.2, limit),
        }
    )
