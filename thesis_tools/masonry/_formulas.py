"""The strength-of-materials formulas behind every model. Forces are in N, lengths in mm, stresses in MPa."""

from typing import TypeVar

import numpy as np

from thesis_tools._arrays import Array

Number = TypeVar("Number", float, Array)

SHAPE_FACTOR = 1.2
"""The area of a rectangle over its shear area. Oliveira (2009), Eq. 4.16."""


def shear_modulus(E: Number, poisson: float) -> Number:
    """G = E / (2 (1 + nu)), of an isotropic material."""
    return E / (2 * (1 + poisson))


def evened_stress(loads: Array, areas: Array) -> float:
    """The compressive stress in bonded walls that share their loads fully, sum(F) / sum(A).

    Oliveira (2009), Eq. 3.2, which has lengths in place of areas because her walls are equally thick.
    """
    return float(loads.sum() / areas.sum())


def mean_shear_stress(force: Array, thickness: Array | float, height: float) -> Array:
    """The shear force on an interface over its area, V / (t h).

    NBR 10837:1989's conventional shear stress; Oliveira (2009), Eqs. 2.1 and 3.6.
    """
    return force / (thickness * height)


def peak_shear_stress(mean_stress: Array, peak_factor: float) -> Array:
    """The stress next to the floors, where gravity shears an interface most.

    Corrêa and Page (2001) take 3 times the mean; Oliveira (2009), Eq. 3.8.
    """
    return peak_factor * mean_stress


def beam_shear_stress(shear: Array, first_moment: Array, inertia: float, thickness: Array) -> Array:
    """The shear stress on a cut through a section in bending, V Q / (I t).

    Q is the first moment of all that lies beyond the cut. ACI 530:1999; Oliveira (2009), Eq. 2.13.
    """
    return shear * first_moment / (inertia * thickness)


def edge_stress(axial: Array | float, moment: Array, area: Array, section_modulus: Array) -> Array:
    """The larger of the normal stresses at a wall's two ends, N / A + M / W, as magnitudes.

    Oliveira (2009), Eq. 4.15; with no axial force it is her Eq. 4.10.
    """
    stress: Array = np.abs(axial) / area + np.abs(moment) / section_modulus
    return stress


def stiffness_shares(inertias: Array) -> Array:
    """The share of a horizontal force that each bending wall takes, I / sum(I). Oliveira (2009), Eq. 4.8."""
    return inertias / float(inertias.sum())


def twisting_shares(inertias: Array, distances: Array, eccentricity: float) -> Array:
    """What the twist of the floor adds to each share, e I x / sum(I x^2).

    The distances x and e are from the centre of stiffness. Hendry (1981); Oliveira (2009), Eq. 4.14.
    """
    return eccentricity * inertias * distances / float(np.sum(inertias * distances**2))
