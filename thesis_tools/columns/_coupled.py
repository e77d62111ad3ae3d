"""The standard column with the secant stiffness of the M-N-1/r curve (NBR 6118, 15.8.3.3.4)."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, flat, unwrap
from thesis_tools._checks import Range, common_shape
from thesis_tools.columns import nbr6118
from thesis_tools.columns._column import COMPRESSION, MOMENT, Column, require_symmetric
from thesis_tools.columns._curves import ALMOST_ONE, SectionCurves
from thesis_tools.sections import RectangularSection, dimensionless

ALPHA_B = Range(0.4, 1)
_SAMPLES = 100


@dataclass(frozen=True, eq=False)
class CoupledColumn:
    """The working of `coupled_column`.

    `resisting_moment` is MRd (N.mm). `secant_stiffness` is EIsec (N.mm2), and `kappa` is EIsec over
    Ac h^2 fcd. `total_moment` is Md,tot (N.mm), infinite where the column buckles. The column is
    `adequate` where Md,tot is at most MRd. Past the squash load MRd and the stiffness are 0.
    """

    resisting_moment: Floats
    secant_stiffness: Floats
    kappa: Floats
    total_moment: Floats
    adequate: bool | Mask


def coupled_column(
    section: RectangularSection, axial_force: Floats, moment: Floats, length: Floats, *, alpha_b: Floats = 1.0
) -> CoupledColumn:
    """Check a column, with the steel it has, by the standard column coupled to the M-N-1/r curve.

    `axial_force` (N) and `moment`, which is M1d,A (N.mm), are design values; no minimum moment is applied.
    `length` is the effective length (mm). EIsec is the secant of the curve for deflections (15.3.1),
    under Nd / 1.1, at MRd / 1.1. The steel must be symmetric. The standard allows the method up to a
    slenderness of 140, with creep above 90. `column_steel(method="coupled")` finds the steel.
    """
    force, moment = COMPRESSION.check("axial_force", axial_force), MOMENT.check("moment", moment)
    column, alpha_b = Column(section, length, 0.0), ALPHA_B.check("alpha_b", alpha_b)
    given = {"axial_force": np.shape(force), "moment": np.shape(moment), "alpha_b": np.shape(alpha_b)}
    shape = common_shape(column=column.shape, **given)
    require_symmetric(section)
    nu = force / section.unit_force
    curves = SectionCurves.of(section, shape, "deflection")
    strength, kappa = (values.reshape(shape) for values in secant_point(curves, flat(nu, shape)))
    amplified = nbr6118.moment_by_kappa(alpha_b * moment, column.slenderness, np.maximum(kappa, 1e-100), nu)
    total, resisting = np.maximum(amplified, moment), strength * section.unit_moment
    adequate = total <= resisting
    return CoupledColumn(
        resisting_moment=unwrap(resisting),
        secant_stiffness=unwrap(kappa * section.unit_moment * section.h),
        kappa=unwrap(kappa),
        total_moment=unwrap(total),
        adequate=adequate if shape else bool(adequate),
    )


def secant_point(curves: SectionCurves, nu: Array) -> tuple[Array, Array]:
    """MRd as mu, and the secant stiffness kappa; both 0 past the squash load."""
    carried, cases = nu < curves.squash_force, np.arange(nu.size)
    nu = np.minimum(nu, ALMOST_ONE * curves.squash_force)
    curve = dimensionless.curve(curves.bending, nu, _SAMPLES, graded=True)
    strength = np.minimum(curves.resistance(nu)[0], curve.moment.max(axis=0))
    after = np.maximum(np.argmax(curve.moment >= strength, axis=0), 1)
    low, high = (after - 1, cases), (after, cases)
    share = (strength - curve.moment[low]) / np.maximum(curve.moment[high] - curve.moment[low], 1e-300)
    curvature = curve.curvature[low] + share * (curve.curvature[high] - curve.curvature[low])
    kappa = strength / nbr6118.GAMMA_F3 / np.maximum(curvature, 1e-300)
    return carried * strength, carried * kappa
