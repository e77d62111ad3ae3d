"""The building of section 3.10, with 16 levels. Arrays run from the lowest floor up."""

from thesis_tools._arrays import Array
from thesis_tools._checks import check_choice
from thesis_tools.stability import Floors, Wind, equivalent_stiffness_uniform
from thesis_tools.studies.lima_2001.stability._print import DIRECTIONS, quoted, table
from thesis_tools.units import kN, m

WIND = Wind(30, "IV", "B", cut_off=False)
DRAG = {"X": 1.29, "Y": 1.24}
# Inferred: the plan is lost, and these are the widths that fit Table 3.3.
FACADE = {"X": 22.09 * m, "Y": 21.44 * m}
SWAY_TABLE = {"X": "table_3_4", "Y": "table_3_5"}


def example(direction: str) -> Floors:
    """The characteristic loads and the sway for wind along "X" or "Y", from Tables 3.2 to 3.5."""
    check_choice("direction", direction, DIRECTIONS)
    return Floors(
        z=_upwards("table_3_2", "z_m") * m,
        P=_upwards("table_3_2", "P_kN") * kN,
        F=_upwards("table_3_3", f"F{direction.lower()}_kN") * kN,
        u=_upwards(SWAY_TABLE[direction], "u_m") * m,
    )


def example_stiffness(direction: str) -> float:
    """(EI)eq, N.mm2, from the top sway under 1 kN/m. That sway is printed as cm and read here as m."""
    height = example(direction).z[-1]
    return equivalent_stiffness_uniform(height, 1 * kN / m, float(quoted("unit_load_sway", direction)) * m)


def gravity_sway(direction: str) -> Array:
    """Sway under the vertical loads alone, mm: Table 3.6 along X, and none along Y by symmetry."""
    check_choice("direction", direction, DIRECTIONS)
    return _upwards("table_3_6", "u_m") * m * (direction == "X")


def wind_forces(direction: str) -> Array:
    """Table 3.3 recomputed, N. *Inferred*: the widths, and that the garage storey catches no wind."""
    return WIND.floor_forces(example(direction).z, FACADE[direction], DRAG[direction], sheltered_storeys=1)


def _upwards(name: str, column: str) -> Array:
    return table(name)[column].to_numpy(float)[::-1]
