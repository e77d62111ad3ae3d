"""The load at which a P-M relation meets the interaction diagram."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from thesis_tools._arrays import Array, Floats, unwrap
from thesis_tools._checks import check_choice, common_shape
from thesis_tools._roots import falling_root
from thesis_tools.columns._column import STIFFNESS_FACTOR, Column
from thesis_tools.columns._general import general_load, with_mean_laws
from thesis_tools.columns._relations import CURVATURE_CAP_NU, LOAD_METHODS, relation
from thesis_tools.sections import RectangularSection
from thesis_tools.sections.dimensionless import position_at_force, state_along_diagram


def ultimate_load(column: Column, method: str, *, stiffness_factor: Floats = 1.0) -> Floats:
    """The smallest load (N) at which `total_moment` by that method meets the interaction diagram.

    It is zero where the column carries nothing, as plain concrete does with the load outside it.

    The method "general" has no such relation. It is the load of `general_method(with_mean_laws(column))`,
    which suits a test. For a design, call `general_method` on the column as it is.
    """
    check_choice("method", method, LOAD_METHODS)
    stiffness_factor = STIFFNESS_FACTOR.check("stiffness_factor", stiffness_factor)
    shape = common_shape(column=column.shape, stiffness_factor=np.shape(stiffness_factor))
    if method == "general":
        return unwrap(general_load(with_mean_laws(column)) + np.zeros(shape))
    section = column.section
    moment_under = relation(column, method, stiffness_factor)
    load = _first_crossing(section, moment_under, shape)

    squashed = state_along_diagram(section, 1.0)
    if np.any(squashed.moment > squashed.axial_force * (column.eccentricity + 1e-9 * section.h)):
        # Heavier steel on the loaded side can leave the far face to crush first, at the column's ends.
        far_face = _first_crossing(section.flipped(), lambda load: -load * column.eccentricity, shape)
        load = np.minimum(load, far_face)
    return unwrap(load)


def _first_crossing(
    section: RectangularSection, moment_under: Callable[[Floats], Floats], shape: tuple[int, ...]
) -> Array:
    squash_load = state_along_diagram(section, 1.0).axial_force
    beyond_any_resistance = 2 * squash_load * section.h

    def spare_moment(position: Floats) -> Floats:
        state = state_along_diagram(section, position)
        acting = moment_under(np.maximum(state.axial_force, 0))
        return state.moment - np.minimum(acting, beyond_any_resistance)

    unloaded, bend = _landmarks(section)
    below_bend = spare_moment(bend) <= 0
    low, high = np.where(below_bend, unloaded, bend), np.where(below_bend, bend, 1.0)
    position = falling_root(spare_moment, low, high, shape=shape, what="the ultimate load")
    return np.where(position > unloaded, state_along_diagram(section, position).axial_force, 0.0)


@lru_cache(maxsize=2)
def _landmarks(section: RectangularSection) -> tuple[Floats, Floats]:
    """The positions of no load and of a bend in the relations. Each method asks for them in turn."""
    # The approximate curvature starts to shrink at this load, so its curve can come back inside
    # the diagram. Searching one side only keeps a later crossing from being taken for the first.
    bend = CURVATURE_CAP_NU * section.area * section.concrete.fcd
    return position_at_force(section, 0.0), position_at_force(section, bend)
