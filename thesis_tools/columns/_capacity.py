"""The load at which a P-M relation meets the interaction diagram."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from thesis_tools._arrays import Array, Floats, unwrap
from thesis_tools._roots import falling_root
from thesis_tools.columns._column import Column
from thesis_tools.sections import RectangularSection
from thesis_tools.sections.dimensionless import position_at_force, state_along_diagram

Relation = Callable[[Floats], Floats]


def load_at_diagram(column: Column, moment_under: Relation, *, kink_nu: float = 0.5) -> Floats:
    """The smallest load (N) at which `moment_under(load)` reaches the diagram of the column's section.

    A curvature that starts to shrink above the relative axial force `kink_nu` can bring a relation back
    inside the diagram. Searching on one side of that force keeps a later crossing from passing for the first.
    """
    section = column.section
    shape = np.broadcast_shapes(column.shape, np.shape(moment_under(1.0)))
    load = _first_crossing(section, moment_under, kink_nu, shape)

    squashed = state_along_diagram(section, 1.0)
    if np.any(squashed.moment > squashed.axial_force * (column.eccentricity + 1e-9 * section.h)):
        # Heavier steel on the loaded side can leave the far face to crush first, at the column's ends.
        far_face = _first_crossing(
            section.flipped(), lambda load: -load * column.eccentricity, kink_nu, shape
        )
        load = np.minimum(load, far_face)
    return unwrap(load)


def _first_crossing(
    section: RectangularSection, moment_under: Relation, kink_nu: float, shape: tuple[int, ...]
) -> Array:
    squash_load = state_along_diagram(section, 1.0).axial_force
    beyond_any_resistance = 2 * squash_load * section.h

    def spare_moment(position: Floats) -> Floats:
        state = state_along_diagram(section, position)
        acting = moment_under(np.maximum(state.axial_force, 0))
        return state.moment - np.minimum(acting, beyond_any_resistance)

    unloaded, kink = _landmarks(section, kink_nu)
    below_kink = spare_moment(kink) <= 0
    low, high = np.where(below_kink, unloaded, kink), np.where(below_kink, kink, 1.0)
    position = falling_root(spare_moment, low, high, shape=shape, what="the ultimate load")
    return np.where(position > unloaded, state_along_diagram(section, position).axial_force, 0.0)


@lru_cache(maxsize=2)
def _landmarks(section: RectangularSection, kink_nu: float) -> tuple[Floats, Floats]:
    """The positions of no load and of the kink. Each method asks for them in turn."""
    return position_at_force(section, 0.0), position_at_force(section, kink_nu * section.unit_force)
