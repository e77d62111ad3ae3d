"""Two coupled walls in closed form: the lintels are smeared into a continuous medium.

The tension N in the windward wall, at a height z under an overturning moment M(z), obeys

    N'' - (k alpha)^2 N = -alpha^2 M / l,    with N = 0 at the top and N' = 0 at the base,

where l is the distance between the walls' centres.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array
from thesis_tools._checks import FINITE, one_number
from thesis_tools._errors import InputError
from thesis_tools.masonry._coupled import CoupledResponse, CoupledWalls, coupled_response
from thesis_tools.masonry._formulas import SHAPE_FACTOR, shear_modulus, stiffness_shares

# Below this k alpha H the walls are as good as uncoupled, and the closed form is all rounding error.
_UNCOUPLED = 0.01


def continuous_medium(walls: CoupledWalls, line_load: float, *, lintel_shear: bool = True) -> CoupledResponse:
    """Two coupled walls under a uniform horizontal `line_load`, N per mm of height (the same as kN/m).

    The walls bend and stretch but do not deform in shear; the lintels do, unless `lintel_shear` is False.
    A lintel takes the medium's shear from half a storey below it to half a storey above.
    The more storeys there are, the nearer this comes to `coupled_frame`.
    """
    if len(walls.lengths) != 2:
        raise InputError(f"the closed form is for two walls, not {len(walls.lengths)}; use coupled_frame")
    w = one_number("line_load", line_load, FINITE)
    H, lever, inertia = walls.levels[-1], float(np.ptp(walls.centres)), float(walls.inertias.sum())
    k_squared = 1 + inertia * float(np.sum(1 / walls.areas)) / lever**2
    alpha_squared = (
        12 * _lintel_inertia(walls, lintel_shear) * lever**2
        / (walls.openings[0] ** 3 * walls.storey_height * inertia)
    )  # fmt: skip
    k_alpha_H = float(np.sqrt(k_squared * alpha_squared) * H)

    feet, floors = (walls.levels - walls.storey_height) / H, walls.levels / H
    scale = w * H**2 / (k_squared * lever)
    tension = scale * _tension_shape(feet, k_alpha_H)
    mid_storey_tension = scale * _tension_shape((feet + floors) / 2, k_alpha_H)
    bending = w * H**2 * (1 - feet) ** 2 / 2 - tension * lever
    sway = w * H**4 / (walls.E * inertia) * (_free_sway(floors) - _relief(floors, k_alpha_H) / k_squared)
    moments = np.outer(bending, stiffness_shares(walls.inertias))
    response = coupled_response(walls, sway, np.outer(tension, [-1, 1]), moments)
    table = response.lintel_shear
    shears = -np.diff(mid_storey_tension, append=0.0)
    return replace(response, lintel_shear=pd.DataFrame(shears, table.index, table.columns))


def _lintel_inertia(walls: CoupledWalls, with_shear: bool) -> float:
    """Of a lintel that only bends and is as stiff as the real one, mm4."""
    depth, span = walls.lintel_depth, float(walls.openings[0])
    shear_over_bending = SHAPE_FACTOR * walls.E / shear_modulus(walls.E, walls.poisson) * (depth / span) ** 2
    return walls.thickness * depth**3 / 12 / (1 + with_shear * shear_over_bending)


def _tension_shape(x: Array, a: float) -> Array:
    """N k^2 l / (w H^2) at x = z / H, for a = k alpha H."""
    if a < _UNCOUPLED:
        return np.zeros_like(x)
    # (cosh(a x) + a sinh(a (1 - x))) / cosh(a), in exponentials that cannot overflow.
    ends = np.exp(a * (x - 1)) + np.exp(-a * (x + 1)) + a * (np.exp(-a * x) - np.exp(a * (x - 2)))
    shape: Array = (1 - x) ** 2 / 2 + (1 - ends / (1 + np.exp(-2 * a))) / a**2
    return shape


def _free_sway(x: Array) -> Array:
    """The sway of a cantilever under uniform load, over w H^4 / (E I)."""
    return ((1 - x) ** 4 + 4 * x - 1) / 24


def _relief(x: Array, a: float) -> Array:
    """`_tension_shape` integrated twice from the base, which the differential equation gives directly."""
    if a < _UNCOUPLED:
        return np.zeros_like(x)
    return _free_sway(x) + (_tension_shape(x, a) - _tension_shape(np.zeros(1), a)) / a**2
