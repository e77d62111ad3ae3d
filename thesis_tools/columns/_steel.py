"""The steel that a slender column needs, by the two methods that use its M-N-1/r curve."""

import numpy as np

from thesis_tools._arrays import Array, Floats, flat
from thesis_tools._checks import Range, check_choice, common_shape
from thesis_tools.columns._column import COMPRESSION, LENGTH
from thesis_tools.columns._general import BATCH, MOMENT_RATIO, problem_of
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
) -> Floats:
    """The least total steel (mm2) for `axial_force` (N) and the first-order base `moment` (N.mm).

    `method` is "general", as in `general_method_moment`, or "standard", as in `standard_column`, which
    knows neither the shape of the diagram nor the support. `length` is the effective length (mm). As in
    `sections.required_steel`, the section gives only the layout, and the result may be 0 or infinite.
    """
    check_choice("method", method, ("general", "standard"))
    axial_force, length = COMPRESSION.check("axial_force", axial_force), LENGTH.check("length", length)
    moment, ratio = (
        Range(0, np.inf, "N.mm").check("moment", moment),
        MOMENT_RATIO.check("moment_ratio", moment_ratio),
    )
    given = {"axial_force": axial_force, "moment": moment, "length": length, "moment_ratio": ratio}
    shape = common_shape(section=section.shape, **{name: np.shape(value) for name, value in given.items()})
    problem = problem_of(section, shape, length, 1.0, ratio, support, axial_force)
    nu, mu = flat(axial_force / section.unit_force, shape), flat(moment / section.unit_moment, shape)

    def margin(fibres: Fibres) -> Array:
        if method == "standard":
            spare = critical_point(fibres, nu, flat(length / section.h, shape))[0] - np.maximum(mu, 1e-7 * nu)
        else:
            batches = problem.batches(BATCH, fibres)
            spare = np.concatenate([members.loaded(mu[cases]).margin for cases, members in batches])
        return np.minimum(spare, fibres.squash_force - nu)

    return least_steel(section, shape, margin)
