"""The stiffness that a cracked member keeps in a global analysis."""

from thesis_tools._checks import check_choice

_FACTORS = {"slab": 0.3, "beam": 0.4, "symmetric_beam": 0.5, "column": 0.8}


def stiffness_factor(member: str) -> float:
    """(EI)sec over the gross EI, for a "slab", "beam", "symmetric_beam" or "column".

    NBR 6118:2014, 15.7.3, for four storeys or more; Gass (2015), Eq. 1 to 4. A symmetric beam has the same
    steel on both faces.
    """
    check_choice("member", member, _FACTORS)
    return _FACTORS[member]
