"""Normal ultimate combinations of dead load, live load and wind."""

from typing import NamedTuple

from thesis_tools._checks import PARTIAL_FACTOR, Range, one_number

_PSI = Range(0, 1)


class Combination(NamedTuple):
    """The factors on the characteristic dead load G, live load Q and wind W."""

    dead: float
    live: float
    wind: float

    def __str__(self) -> str:
        return f"{self.dead:g} G + {self.live:g} Q + {self.wind:g} W"


def ultimate_combinations(
    *, gamma_g: float = 1.4, gamma_q: float = 1.4, psi_live: float = 0.5, psi_wind: float = 0.6
) -> tuple[Combination, Combination]:
    """The combination led by the live load, then the one led by the wind.

    The action that does not lead is reduced by its psi_0. The default `psi_live` is for dwellings.
    NBR 6118:2014, Tables 11.1 and 11.2; Gass (2015), Eq. 17.

    >>> print(*ultimate_combinations(), sep="; ")
    1.4 G + 1.4 Q + 0.84 W; 1.4 G + 0.7 Q + 1.4 W
    """
    dead = one_number("gamma_g", gamma_g, PARTIAL_FACTOR)
    leading = one_number("gamma_q", gamma_q, PARTIAL_FACTOR)
    return (
        Combination(dead, leading, leading * one_number("psi_wind", psi_wind, _PSI)),
        Combination(dead, leading * one_number("psi_live", psi_live, _PSI), leading),
    )
