"""What sections 4.1 to 4.3 state: the plan, the concrete, the loads and the 32 cases."""

from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.materials import Concrete
from thesis_tools.stability import Combination, Wind, ultimate_combinations
from thesis_tools.studies.gass_2015.geometry import BAY, SECTIONS, WIDTH, levels
from thesis_tools.units import kN, kPa, m

STOREYS = (2, 4)
WIND_DIRECTIONS = (0, 90)

CONCRETE = Concrete(25, edition=2014, aggregate="basalt")
SECANT_MODULUS = float(CONCRETE.secant_modulus)
UNIT_WEIGHT = 24.52 * kN / m**3
FINISHES, WALLS = 1.471 * kPa, 4.905 * kN / m
FLOOR_LIVE_LOAD, ROOF_LIVE_LOAD = 2 * kPa, 1 * kPa

WIND = Wind(45, "IV", "A", cut_off=False)
"""The site, in Pato Branco. Table 2 follows the power law below 5 m."""
DRAG = {(2, 0): 0.8, (4, 0): 0.8, (2, 90): 0.9, (4, 90): 1.3}
FACADE_STRIPS = {
    0: {"P1": WIDTH / 2, "P5": WIDTH / 2},
    90: {"P5": BAY / 2, "P6": BAY, "P7": BAY, "P8": BAY / 2},
}


@dataclass(frozen=True)
class Case:
    """One of the 32 analyses: 2 or 4 storeys, a section of SECTIONS, combination 1 or 2, wind at 0 or 90."""

    storeys: int
    section: str
    combination: int
    wind_deg: int

    def __post_init__(self) -> None:
        check_choice("storeys", self.storeys, STOREYS)
        check_choice("section", self.section, SECTIONS)
        check_choice("combination", self.combination, (1, 2))
        check_choice("wind_deg", self.wind_deg, WIND_DIRECTIONS)

    def __str__(self) -> str:
        return f"{self.storeys} storeys, {self.section}, combination {self.combination}, wind {self.wind_deg}"

    @property
    def factors(self) -> Combination:
        """The factors on G, Q and W."""
        return ultimate_combinations()[self.combination - 1]

    @property
    def loads(self) -> dict[str, float]:
        """The same factors by the names of the model's load cases, for `Frame.linear` and `p_delta`."""
        return dict(zip(("G", "Q", f"W{self.wind_deg}"), self.factors, strict=True))


CASES = tuple(Case(*values) for values in product(STOREYS, SECTIONS, (1, 2), WIND_DIRECTIONS))


def live_loads(storeys: int) -> Array:
    """Characteristic live load on each floor, from the lowest up, MPa."""
    return np.append(np.full(storeys - 1, FLOOR_LIVE_LOAD), ROOF_LIVE_LOAD)


def wind_forces(storeys: int, wind_deg: int) -> dict[str, Array]:
    """Characteristic force (N) at each floor of each windward column, from the lowest floor up."""
    check_choice("storeys", storeys, STOREYS)
    check_choice("wind_deg", wind_deg, WIND_DIRECTIONS)
    return {
        column: WIND.floor_forces(levels(storeys), strip, DRAG[storeys, wind_deg], lumping="storey_top")
        for column, strip in FACADE_STRIPS[wind_deg].items()
    }


@cache
def applied_wind(storeys: int, wind_deg: int) -> dict[str, Array]:
    """The forces as they went into the analyses: rounded to 0.01 kN. Shared, so not to be changed."""
    return {column: forces.round(-1) for column, forces in wind_forces(storeys, wind_deg).items()}


def design_wind(case: Case) -> Array:
    """Design force on each whole floor, N."""
    forces: Array = np.sum(list(applied_wind(case.storeys, case.wind_deg).values()), axis=0)
    return case.factors.wind * forces
