"""The steel that a section needs."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from thesis_tools._arrays import Array, Floats, flat, unwrap
from thesis_tools._checks import FINITE, common_shape
from thesis_tools._roots import falling_root
from thesis_tools.sections import _planes
from thesis_tools.sections._fibres import Fibres
from thesis_tools.sections._rectangular import RectangularSection, layer_shares
from thesis_tools.sections.ranges import MOST_STEEL


def required_steel(section: RectangularSection, axial_force: Floats, moment: Floats) -> Floats:
    """The least total steel (mm2) with which `section` resists `axial_force` (N) and `moment` (N.mm).

    The section gives the depths of the layers and their shares of the steel; its own area is ignored.
    The result is 0 where the concrete suffices and infinite where no steel that fits does. No minimum
    or maximum of a standard is applied. This is what a mu-nu-omega chart is read for.
    """
    axial_force, moment = FINITE.check("axial_force", axial_force), FINITE.check("moment", moment)
    shape = common_shape(section=section.shape, axial_force=np.shape(axial_force), moment=np.shape(moment))
    nu, mu = flat(axial_force / section.unit_force, shape), flat(moment / section.unit_moment, shape)

    def margin(trial: RectangularSection) -> Array:
        fibres = Fibres.of(trial, shape)
        most = _resistance(fibres, nu)
        least = -most if np.all(fibres.symmetric) else -_resistance(fibres.flipped(), nu)
        overload = np.maximum(np.maximum(nu - fibres.squash_force, fibres.tensile_force - nu), 0)
        return np.asarray(np.minimum(most - mu, mu - least) - overload)

    return least_steel(section, shape, margin)


def least_steel(
    section: RectangularSection, shape: tuple[int, ...], margin: Callable[[RectangularSection], Array]
) -> Floats:
    """The area (mm2) from which `margin` is no longer negative; infinite if none that fits will do."""
    fitting = (
        2 * section.b * np.minimum(layer.depth, section.h - layer.depth) / np.maximum(share, 1e-9)
        for layer, share in zip(section.layers, layer_shares(section), strict=True)
    )
    most = reduce(np.minimum, fitting, np.asarray(MOST_STEEL * section.area)) * (1 - 1e-9)

    def shortfall(area: Array) -> Array:
        return -margin(section.with_steel_area(area)).reshape(shape)

    area = falling_root(shortfall, 0.0, most, shape=shape, what="the required steel")
    return unwrap(np.where(area < most, area, np.inf))


def _resistance(fibres: Fibres, nu: Array) -> Array:
    """The largest moment mu under the axial force nu, or under the nearest force that is carried."""
    if fibres.softens:
        carried = np.clip(nu, fibres.tensile_force, fibres.squash_force)
        return np.asarray(_planes.curve(fibres, carried, 64, graded=False).moment.max(axis=0))
    return fibres.forces(*_planes.limit_plane(fibres, _planes.limit_position(fibres, nu)))[1]
