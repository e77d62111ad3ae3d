"""P-M relations: the largest moment in a column under a given load."""

from collections.abc import Callable

import numpy as np

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, check_choice, common_shape
from thesis_tools.columns._column import STIFFNESS_FACTOR, Column
from thesis_tools.sections import RectangularSection

METHODS = ("linear", "secant", "curvature", "stiffness")
"""The P-M relations. `ultimate_load` and `predict` also take "general"."""
LOAD_METHODS = (*METHODS, "general")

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
        "curvature": lambda load: load * (column.eccentricity + _curvature_deflection(column, load)),
        "stiffness": lambda load: load * _stiffness_eccentricity(column),
    }
    return relations[method]


def _secant_moment(load: Floats, eccentricity: Floats, euler_load: Floats) -> Floats:
    half_angle = np.pi / 2 * np.sqrt(load / euler_load)
    return np.where(load < euler_load, load * eccentricity / np.cos(half_angle), np.inf)


def standard_deflection(length: Floats, curvature: Floats) -> Floats:
    # The standard rounds pi^2 to 10, and every printed table follows it.
    return length**2 / 10 * curvature


def approximate_curvature(section: RectangularSection, load: Floats) -> Floats:
    return 0.005 / (section.h * (np.maximum(load / section.unit_force, CURVATURE_CAP_NU) + 0.5))


def _curvature_deflection(column: Column, load: Floats) -> Floats:
    return standard_deflection(column.length, approximate_curvature(column.section, load))


def _stiffness_eccentricity(column: Column) -> Floats:
    # With kappa = 32 (1 + 5 t) nu and t = M / (P h), the load cancels and leaves
    # 5 t^2 + (1 - slenderness^2 / 3840 - 5 e / h) t - e / h = 0.
    h = column.section.h
    relative = column.eccentricity / h
    middle = 1 - column.slenderness**2 / 3840 - 5 * relative
    root: Floats = (np.sqrt(middle**2 + 20 * relative) - middle) / 10
    return h * root
