"""Global stability of buildings: horizontal actions, alpha, gamma-z and the P-Delta iteration.

Floors are listed from the lowest up. Units are N and mm, except wind speeds, which are in m/s.
"""

from thesis_tools.stability._alpha import (
    alpha,
    alpha_limit,
    alpha_limit_from_shape,
    equivalent_stiffness,
    equivalent_stiffness_uniform,
    shape_factor,
)
from thesis_tools.stability._by_height import amplifiers_by_height
from thesis_tools.stability._combinations import Combination, ultimate_combinations
from thesis_tools.stability._cracking import stiffness_factor
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._gamma_z import AMPLIFIER_LIMIT, NON_SWAY_LIMIT, GammaZ, gamma_z
from thesis_tools.stability._inputs import floor_levels as floor_levels
from thesis_tools.stability._out_of_plumb import governing_action, imperfection_angle, out_of_plumb
from thesis_tools.stability._p_delta import PDelta, fictitious_forces, p_delta, p_delta_cycles
from thesis_tools.stability._table import FLAGS as FLAGS
from thesis_tools.stability._table import SUSPICIONS as SUSPICIONS
from thesis_tools.stability._table import gamma_z_table
from thesis_tools.stability._table_inputs import FLOORS as FLOORS
from thesis_tools.stability._wind import Wind, statistical_factor

__all__ = [
    "AMPLIFIER_LIMIT",
    "NON_SWAY_LIMIT",
    "Combination",
    "Floors",
    "GammaZ",
    "PDelta",
    "Wind",
    "alpha",
    "alpha_limit",
    "alpha_limit_from_shape",
    "amplifiers_by_height",
    "equivalent_stiffness",
    "equivalent_stiffness_uniform",
    "fictitious_forces",
    "gamma_z",
    "gamma_z_table",
    "governing_action",
    "imperfection_angle",
    "out_of_plumb",
    "p_delta",
    "p_delta_cycles",
    "shape_factor",
    "statistical_factor",
    "stiffness_factor",
    "ultimate_combinations",
]
