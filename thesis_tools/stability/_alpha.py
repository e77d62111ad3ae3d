"""The instability parameter alpha, its equivalent cantilever and its limits."""

import numpy as np
from numpy.typing import ArrayLike

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import FINITE, Range, check_choice, common_shape, one_number
from thesis_tools._errors import InputError
from thesis_tools.stability._floors import Floors
from thesis_tools.stability._inputs import HEIGHT, LOAD, whole_number
from thesis_tools.units import kN, m

_STIFFNESS = Range(1e11, np.inf, "N.mm2", {"kN.m2": kN * m**2})
_LIMITS = {"frames": 0.5, "mixed": 0.6, "walls": 0.7}


def alpha(height: ArrayLike, total_load: ArrayLike, stiffness: ArrayLike) -> Floats:
    """The instability parameter, alpha = H sqrt(Nk / EI), dimensionless.

    NBR 6118:2014, 15.5; Lima (2001), Eq. 3.3; Gass (2015), Eq. 7.
    `height` in mm; `total_load` is the characteristic vertical load, N; `stiffness` is the EI of the
    equivalent cantilever, N.mm2. The limits assume gross sections, with no reduction for cracking.
    """
    H = HEIGHT.check("height", height)
    load = LOAD.check("total_load", total_load)
    EI = _STIFFNESS.check("stiffness", stiffness)
    common_shape(height=np.shape(H), total_load=np.shape(load), stiffness=np.shape(EI))
    return unwrap(H * np.sqrt(load / EI))


def equivalent_stiffness(floors: Floors) -> float:
    """EI (N.mm2) of the prismatic cantilever whose top sways as the building's does under the same F.

    EI = sum of F z^2 (3 H - z) / (6 a), where a is the sway of the top floor: each force F at height z
    moves the top of a cantilever by F z^2 (3 H - z) / (6 EI). NBR 6118:2014, 15.5; Gass (2015), 2.3.3.1.
    """
    F, z, H, a = floors.F, floors.z, floors.z[-1], float(floors.u[-1])
    return _stiffness_for(float(np.sum(F * z**2 * (3 * H - z) / 6)), a)


def equivalent_stiffness_uniform(height: float, line_load: float, top_sway: float) -> float:
    """EI = q H^4 / (8 a), N.mm2, for a load q (N/mm, the same number as kN/m) over the whole height.

    Lima (2001), Eq. 3.1. The height H and the top sway a are in mm.
    """
    H = one_number("height", height, HEIGHT)
    q = one_number("line_load", line_load, FINITE)
    return _stiffness_for(q * H**4 / 8, one_number("top_sway", top_sway, FINITE))


def _stiffness_for(sway_times_stiffness: float, top_sway: float) -> float:
    if sway_times_stiffness * top_sway <= 0:
        raise InputError(f"the top sways by {top_sway:g} mm, but it must move in the direction of the load")
    return sway_times_stiffness / top_sway


def alpha_limit(storeys: int, bracing: str = "mixed") -> float:
    """alpha_1, up to which a building is non-sway.

    0.2 + 0.1 n up to three storeys. From four: 0.5 for "frames", 0.6 for "mixed", 0.7 for "walls".
    NBR 6118:2014, 15.5; Gass (2015), Eq. 6 and Table 1.
    """
    check_choice("bracing", bracing, _LIMITS)
    count = whole_number("storeys", storeys, 1)
    return round(0.2 + 0.1 * count, 1) if count <= 3 else _LIMITS[bracing]


def shape_factor(floors: Floors) -> float:
    """psi = sum of P u / (a N): the sway of the centre of the loads over the sway a of the top.

    Dimensionless. Franco's shape factor, as given by Lima (2001), 3.4.2.
    """
    at_top = float(floors.u[-1] * floors.P.sum())
    if at_top == 0:
        raise InputError("psi needs a vertical load and a top floor that sways, but one of them is zero")
    return floors.added_moment / at_top


def alpha_limit_from_shape(psi: ArrayLike) -> Floats:
    """sqrt(2 / (11 psi)): the alpha at which second-order effects reach 10 % for that deflected shape.

    Franco's limit, as given by Lima (2001), 3.4.2 and Table 3.1.
    """
    return unwrap(np.sqrt(2 / (11 * Range(0.05, 2).check("psi", psi))))
