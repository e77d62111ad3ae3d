"""Two equations exactly as printed, so that their effect can be shown."""

from thesis_tools.units import per_mille


def printed_ultimate_strain(fc: float) -> float:
    """Eq. 3.2 above 50 MPa, with 3.5 where the standard has 35."""
    return (2.6 + 3.5 * ((90 - fc) / 100) ** 4) * per_mille


def printed_kappa(moment: float, load: float, h: float) -> float:
    """Eq. 3.9, with h / P in place of h P and without nu. It depends on the units chosen."""
    return 32 * (1 + 5 * moment / (h / load))
