"""The steel that a slender column needs, by the methods that use its M-N-1/r curve."""

import numpy as np

from thesis_tools._arrays import Array, Floats, flat
from thesis_tools._checks import check_choice, common_shape
from thesis_tools._errors import InputError
from thesis_tools.columns import nbr6118
from thesis_tools.columns._column import COMPRESSION, LENGTH, MOMENT, SUPPORTS, require_symmetric
from thesis_tools.columns._coupled import secant_point
from thesis_tools.columns._curves import ALMOST_ONE, CURVES, SectionCurves
from thesis_tools.columns._design import alpha_b_of
from thesis_tools.columns._general import MOMENT_RATIO, problem_of
from thesis_tools.columns._standard import critical_point
from thesis_tools.sections import RectangularSection
from thesis_tools.sections.dimensionless import Fibres, least_steel


def column_steel(
    section: RectangularSection,
    axial_force: Floats,
    moment: Floats,
    length: Floats,
    *,
    method: str = "general",
    moment_ratio: Floats = 1.0,
    support: str = "pinned",
    curve: str = "design",
) -> Floats:
    """The least total steel (mm2) for `axial_force` (N) and the first-order base `moment` (N.mm).

    `length` is the effective length (mm) and `moment_ratio` the top moment over the base moment. As in
    `sections.required_steel`, the section gives only the layout, and the result may be 0 or infinite.
    No minimum moment is applied. `method` is one of:

    - "general", as in `general_method_moment`. For a design by NBR 6118, give `curve="deflection"`.
    - "coupled", as in `coupled_column`, with alpha_b from the ratio. It always takes the curve for
      deflections, as the standard defines it.
    - "standard", as in `standard_column`, which takes the design curve, and knows neither the shape of the
      diagram nor the support.
    """
    check_choice("method", method, ("general", "coupled", "standard"))
    check_choice("curve", curve, CURVES)
    if method == "standard" and curve == "deflection":
        raise InputError("curve = 'deflection' is for method = 'general' or 'coupled', not 'standard'")
    axial_force, length = COMPRESSION.check("axial_force", axial_force), LENGTH.check("length", length)
    moment, ratio = MOMENT.check("moment", moment), MOMENT_RATIO.check("moment_ratio", moment_ratio)
    check_choice("support", support, SUPPORTS)
    if method == "coupled":
        require_symmetric(section)
    given = {"axial_force": axial_force, "moment": moment, "length": length, "moment_ratio": ratio}
    shape = common_shape(section=section.shape, **{name: np.shape(value) for name, value in given.items()})
    nu, mu = flat(axial_force / section.unit_force, shape), flat(moment / section.unit_moment, shape)
    relative_length = flat(length / section.h, shape)

    # Each margin is negative where the trial steel is too little.
    def general(trial: RectangularSection) -> Array:
        problem = problem_of(trial, shape, length, 1.0, ratio, support, axial_force, curve)
        spare = np.concatenate([members.loaded(mu[cases]).margin for cases, members in problem.batches()])
        return np.asarray(np.minimum(spare, problem.curves.squash_force - nu))

    def coupled(trial: RectangularSection) -> Array:
        curves = SectionCurves.of(trial, shape, "deflection")
        strength, kappa = secant_point(curves, nu)
        larger = mu * flat(np.maximum(np.abs(ratio), 1), shape)
        equivalent = larger * flat(alpha_b_of(1.0, ratio, support), shape)
        # Md,tot <= MRd, multiplied out so that it stays finite where the column buckles.
        curvature = strength / np.maximum(kappa, 1e-300)
        second_order = nu * nbr6118.standard_deflection(relative_length, curvature)
        spare = strength - np.maximum(equivalent + second_order, larger)
        return np.asarray(spare + np.minimum(ALMOST_ONE * curves.squash_force - nu, 0))

    def standard(trial: RectangularSection) -> Array:
        fibres = Fibres.of(trial, shape)
        spare = critical_point(fibres, nu, relative_length)[0] - np.maximum(mu, 1e-7 * nu)
        return np.minimum(spare, fibres.squash_force - nu)

    return least_steel(section, shape, {"general": general, "coupled": coupled, "standard": standard}[method])
