"""The standard column, whose deflection is le^2 / 10 times the curvature of its critical section."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, Names, flat, shaped_names, unwrap
from thesis_tools._checks import common_shape
from thesis_tools._roots import falling_root
from thesis_tools.columns._column import COMPRESSION, LENGTH, Column
from thesis_tools.columns._curves import ALMOST_ONE
from thesis_tools.columns._loaded import INSTABILITY
from thesis_tools.columns.nbr6118 import standard_deflection
from thesis_tools.sections import RectangularSection, dimensionless
from thesis_tools.sections.dimensionless import CRUSHING, Fibres, limit_names

_SAMPLES = 48
_ZOOM = np.array([0, -3, -2, -1, 1, 2, 3])[:, None] / 4
_ZOOMS = 6


@dataclass(frozen=True, eq=False)
class StandardColumn:
    """The critical point: the largest `first_order_moment` (N.mm), and its `curvature` (1/mm).

    `mode` is "instability" if it comes before rupture, else "crushing" or "steel strain".
    """

    first_order_moment: Floats
    second_order_moment: Floats
    curvature: Floats
    mode: Names


def standard_column(section: RectangularSection, axial_force: Floats, length: Floats) -> StandardColumn:
    """The standard column on the section's own M-N-1/r curve, as Amaral (2000) uses it.

    Under `axial_force` (N) and for the effective `length` (mm), it maximises M(1/r) - N le^2 / 10 (1/r).
    Moments and curvature are 0 where no positive first-order moment can be carried. `coupled_column` is
    the form that NBR 6118 gives it, with a secant stiffness.
    """
    axial_force, length = COMPRESSION.check("axial_force", axial_force), LENGTH.check("length", length)
    shape = common_shape(section=section.shape, axial_force=np.shape(axial_force), length=np.shape(length))
    fibres, force = Fibres.of(section, shape), flat(axial_force / section.unit_force, shape)
    moment, curvature, at_rupture, position = critical_point(fibres, force, flat(length / section.h, shape))
    squashed = force >= fibres.squash_force
    mode = np.where(squashed, CRUSHING, np.where(at_rupture, limit_names(position), INSTABILITY))
    carried = ~squashed & (curvature > 0) & (moment > 0)
    moment, curvature = (np.where(carried, values, 0.0).reshape(shape) for values in (moment, curvature))
    return StandardColumn(
        first_order_moment=unwrap(moment * section.unit_moment),
        second_order_moment=unwrap(axial_force * standard_deflection(length, curvature / section.h)),
        curvature=unwrap(curvature / section.h),
        mode=shaped_names(mode, shape),
    )


def standard_column_load(column: Column) -> Floats:
    """The load (N) whose first-order moment, at the column's eccentricity, is the critical one."""
    section, shape = column.section, column.shape
    fibres = Fibres.of(section, shape)
    length, eccentricity = (flat(v / section.h, shape) for v in (column.length, column.eccentricity))

    def spare_eccentricity(force: Array) -> Array:
        # With no eccentricity at all, the best point would be the origin under any load.
        return critical_point(fibres, force, length)[0] / force - np.maximum(eccentricity, 1e-7)

    low, high = 1e-9 * fibres.squash_force, ALMOST_ONE * fibres.squash_force
    force = falling_root(spare_eccentricity, low, high, shape=low.shape, what="the standard column's load")
    return unwrap(np.where(force > low, force, 0.0).reshape(shape) * section.unit_force)


def critical_point(fibres: Fibres, force: Array, length: Array) -> tuple[Array, ...]:
    """Without dimensions: the moment, its curvature, whether that is rupture, and rupture's position."""
    force, cases = np.minimum(force, fibres.squash_force), np.arange(force.size)
    curve = dimensionless.curve(fibres, force, _SAMPLES, graded=True)
    curvatures, tops, moments = curve.curvature, curve.top, curve.moment
    # The maximum often sits on a kink and the curve need not be concave, so search, not differentiate.
    low, high = curvatures[0], curvatures[-1]
    for zoom in range(_ZOOMS + 1):
        spare = moments - force * standard_deflection(length, curvatures)
        best = np.argmax(spare, axis=0), cases
        curvature = curvatures[best]
        if zoom < _ZOOMS:
            low = np.max(np.where(curvatures < curvature, curvatures, low), axis=0)
            high = np.min(np.where(curvatures > curvature, curvatures, high), axis=0)
            curvatures = curvature + _ZOOM * np.where(_ZOOM < 0, curvature - low, high - curvature)
            tops = dimensionless.top_strain(
                fibres, force, curvatures, tops[best] + (curvatures - curvature) / 2
            )
            moments = fibres.forces(tops, curvatures)[1]
    return spare[best], curvature, curvature >= ALMOST_ONE * curve.curvature[-1], curve.position
