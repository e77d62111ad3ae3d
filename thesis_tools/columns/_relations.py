"""P-M relations: the largest moment in a column under a given load."""

from collections.abc import Callable

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, check_choice, common_shape
from thesis_tools.columns import nbr6118
from thesis_tools.columns._column import STIFFNESS_FACTOR, Column

METHODS = ("linear", "secant", "curvature", "stiffness")
"""The P-M relations. `ultimate_load` and `predict` also take "general" and the other codes' methods."""

# Below this relative axial force the approximate curvature stays at its cap.
CURVATURE_CAP_NU = 0.5


def total_moment(column: Column, load: Floats, method: str, *, stiffness_factor: Floats = 1.0) -> Floats:
    """First- plus second-order moment (N.mm) at mid-height under `load` (N).

    - `linear`: P e, with no second-order effect.
    - `secant`: the elastic solution, with `stiffness_factor` times the gross stiffness.
      It is infinite from the Euler load on, where no equilibrium exists.
    - `curvature`: standard column with approximate curvature (NBR 6118:2014, 15.8.3.3.2).
    - `stiffness`: standard column with approximate stiffness (NBR 6118:2014, 15.8.3.3.3).

    These are the bare relations, at any slenderness and with no minimum moment: not a design check.
    """
    load = Range(0, np.inf, "N").check("load", load)
    common_shape(column=column.shape, load=np.shape(load), stiffness_factor=np.shape(stiffness_factor))
    return unwrap(relation(column, method, stiffness_factor)(load))


def relation(column: Column, method: str, stiffness_factor: Floats) -> Callable[[Floats], Floats]:
    """The moment as a function of the load, with the checks done once."""
    check_choice("method", method, METHODS)
    euler_load = column.euler_load(STIFFNESS_FACTOR.check("stiffness_factor", stiffness_factor))
    relations: dict[str, Callable[[Floats], Floats]] = {
        "linear": lambda load: load * column.eccentricity,
        "secant": lambda load: _secant_moment(load, column.eccentricity, euler_load),
        "curvature": lambda load: _curvature_moment(column, load),
        "stiffness": lambda load: (
            load
            * nbr6118.eccentricity_by_stiffness(column.eccentricity, column.section.h, column.slenderness)
        ),
    }
    return relations[method]


def _secant_moment(load: Floats, eccentricity: Floats, euler_load: Floats) -> Floats:
    half_angle = np.pi / 2 * np.sqrt(load / euler_load)
    return np.where(load < euler_load, load * eccentricity / np.cos(half_angle), np.inf)


def _curvature_moment(column: Column, load: Floats) -> Floats:
    curvature = nbr6118.approximate_curvature(column.section.h, nu=load / column.section.unit_force)
    return nbr6118.moment_by_curvature(load * column.eccentricity, load, column.length, curvature)
