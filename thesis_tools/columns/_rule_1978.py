"""The simplified process of NBR 6118:1978."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, Names, shaped_names, unwrap
from thesis_tools._checks import common_shape
from thesis_tools.columns._column import COMPRESSION, MOMENT, Column
from thesis_tools.columns.nbr6118 import standard_deflection
from thesis_tools.sections import RectangularSection
from thesis_tools.units import cm

_METHODS = np.array(["first order", "approximate", "standard column", "general"])
_SLENDERNESS_LIMITS = (40, 80, 140)


@dataclass(frozen=True, eq=False)
class Rule1978:
    """The working, in mm, 1/mm and N.mm. `first_order_moment` includes the accidental eccentricity.

    `simplest_method` is what the slenderness allows: "first order" to 40, where the second-order moment
    is 0; "approximate", this rule, to 80; then, with creep, "standard column" to 140 and "general".
    Beyond 80 the rule is computed all the same.
    """

    slenderness: Floats
    simplest_method: Names
    accidental_eccentricity: Floats
    curvature: Floats
    first_order_moment: Floats
    second_order_moment: Floats
    total_moment: Floats


def rule_1978(section: RectangularSection, axial_force: Floats, moment: Floats, length: Floats) -> Rule1978:
    """The design moment for `axial_force` (N), the applied `moment` (N.mm) and the effective `length` (mm).

    1/r = (0.0035 + fyd / Es) / (h max(nu + 0.5, 1)), and the accidental eccentricity is max(h / 30, 2 cm).
    """
    force, moment = COMPRESSION.check("axial_force", axial_force), MOMENT.check("moment", moment)
    column = Column(section, length, 0.0)
    shape = common_shape(column=column.shape, axial_force=np.shape(force), moment=np.shape(moment))
    slenderness = np.broadcast_to(column.slenderness, shape)
    group = np.searchsorted(_SLENDERNESS_LIMITS, slenderness.ravel() * (1 - 1e-12))
    accidental = np.maximum(section.h / 30, 2 * cm)
    strains = 0.0035 + section.steel.fyd / section.steel.Es
    curvature = strains / (section.h * np.maximum(force / section.unit_force + 0.5, 1))
    first = moment + force * accidental
    second = np.where(group.reshape(shape) > 0, force * standard_deflection(column.length, curvature), 0.0)
    return Rule1978(
        slenderness=unwrap(slenderness),
        simplest_method=shaped_names(_METHODS[group], shape),
        accidental_eccentricity=unwrap(accidental),
        curvature=unwrap(curvature),
        first_order_moment=unwrap(first),
        second_order_moment=unwrap(second),
        total_moment=unwrap(first + second),
    )
