"""Elastic columns. `stiffness` is EI in N.mm2 and `length` the effective length in mm."""

import numpy as np
from scipy.special import ellipk

from thesis_tools._arrays import Floats, unwrap
from thesis_tools._checks import Range, common_shape
from thesis_tools._roots import falling_root
from thesis_tools.columns._column import ECCENTRICITY, LENGTH

_LOAD = Range(0, np.inf, "N")
_MODULUS = Range(500, 1e6, "MPa", {"Pa": 1e-6, "GPa": 1000})
_STRESS = Range(0.1, 5000, "MPa", {"Pa": 1e-6})
_SLENDERNESS = Range(1, 1000)


def euler_load(stiffness: Floats, length: Floats) -> Floats:
    """The load (N) at which a straight column bifurcates: pi^2 EI / le^2."""
    stiffness, length = (
        Range(1, np.inf, "N.mm2").check("stiffness", stiffness),
        LENGTH.check("length", length),
    )
    common_shape(stiffness=np.shape(stiffness), length=np.shape(length))
    return np.pi**2 * stiffness / length**2


def critical_stress(modulus: Floats, slenderness: Floats) -> Floats:
    """The Euler load over the area (MPa): pi^2 E / lambda^2, with E in MPa. Amaral (2000), eq. 3.20.

    It is the stress at which the column buckles only from `limit_slenderness` on.
    """
    modulus, slenderness = _MODULUS.check("modulus", modulus), _SLENDERNESS.check("slenderness", slenderness)
    common_shape(modulus=np.shape(modulus), slenderness=np.shape(slenderness))
    return np.pi**2 * modulus / slenderness**2


def limit_slenderness(modulus: Floats, proportional_limit: Floats) -> Floats:
    """The least slenderness at which a column buckles elastically: sqrt(pi^2 E / f0).

    Amaral (2000), eq. 3.21. E and f0, the stress up to which Hooke's law holds, are in MPa.
    """
    modulus, limit = (
        _MODULUS.check("modulus", modulus),
        _STRESS.check("proportional_limit", proportional_limit),
    )
    common_shape(modulus=np.shape(modulus), proportional_limit=np.shape(limit))
    return unwrap(np.sqrt(np.pi**2 * modulus / limit))


def elastic_deflection(stiffness: Floats, length: Floats, load: Floats, eccentricity: Floats) -> Floats:
    """Deflection (mm) under `load` (N) at `eccentricity` (mm): e (sec(le / 2 sqrt(P / EI)) - 1).

    It is that of a cantilever's top or a pinned column's middle, and infinite from the Euler load on.
    """
    critical = euler_load(stiffness, length)
    load, eccentricity = _LOAD.check("load", load), ECCENTRICITY.check("eccentricity", eccentricity)
    common_shape(column=np.shape(critical), load=np.shape(load), eccentricity=np.shape(eccentricity))
    secant = 1 / np.cos(np.pi / 2 * np.sqrt(load / critical))
    return unwrap(np.where(load < critical, eccentricity * (secant - 1), np.inf))


def buckled_deflection(stiffness: Floats, length: Floats, load: Floats) -> Floats:
    """Deflection (mm) of a centrally loaded column with the exact curvature: 0 up to the Euler load."""
    critical, load = euler_load(stiffness, length), _LOAD.check("load", load)
    shape = common_shape(column=np.shape(critical), load=np.shape(load))
    quarter_period = np.pi / 2 * np.sqrt(np.maximum(load / critical, 1))
    parameter = falling_root(
        lambda m: quarter_period - ellipk(m), 0.0, 1 - 1e-16, shape=shape, what="the elastica"
    )
    return unwrap(length * np.sqrt(parameter) / quarter_period)
