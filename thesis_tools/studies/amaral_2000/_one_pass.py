"""The author's "general method" (eqs 5.19-5.22) on the converged curve, free of her tolerances.

It gives the total moment the shape of the first-order diagram and integrates the curvatures once. It
never updates that shape, so it is not the general method of thesis_tools.columns.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from thesis_tools._arrays import Array, Floats
from thesis_tools._checks import common_shape
from thesis_tools.columns import general_method_moment, standard_column
from thesis_tools.materials.ranges import CREEP
from thesis_tools.sections import moment_curvature, squash_load
from thesis_tools.studies.amaral_2000._assumptions import (
    BETA,
    NU,
    OMEGA,
    SLENDERNESS,
    effective_length,
    one_number,
    table_section,
)

_SEGMENTS = 50
_SAMPLES = 200

HEIGHTS = np.linspace(0, 1, _SEGMENTS + 1)
# The trapezoidal rule applied twice (eqs 4.2, 4.3) gives the tip deflection as a weighted sum of the
# curvatures; 2.5 turns it into the curvature of a standard column with the same deflection.
WEIGHTS = np.convolve(2.5 * (1 - (HEIGHTS[1:] + HEIGHTS[:-1]) / 2) / _SEGMENTS, [0.5, 0.5])


@dataclass(frozen=True, eq=False)
class OnePass:
    """The model from no curvature to rupture, without dimensions.

    `curvature` is the equivalent h/r that her tables hold, 10 a h / le^2 for a tip deflection a.
    """

    base_curvature: Array
    curvature: Array
    first_order_moment: Array

    @property
    def capacity(self) -> float:
        """The largest mu_1; 0 if the column carries none."""
        return float(self.first_order_moment.max())

    @property
    def critical(self) -> float:
        """`curvature` at the largest mu_1."""
        return float(self.curvature[self.first_order_moment.argmax()])

    @property
    def ultimate(self) -> float:
        """`curvature` at rupture, or where mu_1 is back at zero if that comes first."""
        if self.capacity <= 0:
            return 0.0
        last = np.flatnonzero(self.first_order_moment > 0)[-1]
        around = slice(last, last + 2)
        return float(np.interp(0, -self.first_order_moment[around], self.curvature[around]))


def one_pass(omega: float, nu: float, slenderness: float, *, beta: float = 1, creep: float = 0) -> OnePass:
    """Her model for a cantilever whose first-order moment at the top is `beta` times that at the base."""
    case = (
        one_number(allowed, name, value)
        for allowed, name, value in (
            (OMEGA, "omega", omega),
            (NU, "nu", nu),
            (SLENDERNESS, "slenderness", slenderness),
            (BETA, "beta", beta),
            (CREEP, "creep", creep),
        )
    )
    return one_passes(*(np.array([value]) for value in case))[0]


def one_passes(omega: Array, nu: Array, slenderness: Array, beta: Array, creep: Array) -> list[OnePass]:
    """`one_pass` for each entry of these vectors. Cases that share a section share its curve."""
    sections, which = np.unique([omega, nu, creep], axis=1, return_inverse=True)
    section = table_section(sections[0], creep=sections[2])
    force = sections[1] * section.unit_force
    carried = force < squash_load(section)
    curve = moment_curvature(section, force * carried, samples=_SAMPLES)
    curvatures, moments = (curve.curvature * section.h * carried).T, (curve.moment * carried).T
    # The first moment is zero but for rounding, which must not count as capacity.
    moments = np.where(curvatures > 0, moments / section.unit_moment, 0.0)
    results = []
    for index, slope, ratio in zip(which.ravel(), nu * slenderness**2 / 120, beta, strict=True):
        base, distinct = np.unique(curvatures[index], return_index=True)
        moment = moments[index][distinct]
        equivalent = np.interp(np.outer(moment, 1 - (1 - ratio) * HEIGHTS), moment, base) @ WEIGHTS
        results.append(OnePass(base, equivalent, moment - slope * equivalent))
    return results


def capacities(
    omega: Floats, nu: Floats, slenderness: Floats, *, beta: Floats = 1, creep: Floats = 0
) -> pd.DataFrame:
    """The largest mu_1 of a cantilever by three models, a row per case. Arguments may be arrays.

    Beside the arguments, the columns are `standard`, `one_pass` and `general`, the true general method. All
    three use the design curve.
    """
    given = {
        "omega": OMEGA.check("omega", omega),
        "nu": NU.check("nu", nu),
        "slenderness": SLENDERNESS.check("slenderness", slenderness),
        "beta": BETA.check("beta", beta),
        "creep": CREEP.check("creep", creep),
    }
    shape = common_shape(**{name: np.shape(values) for name, values in given.items()})
    cases = {name: np.broadcast_to(values, shape).ravel() for name, values in given.items()}
    section = table_section(cases["omega"], creep=cases["creep"])
    loading = section, cases["nu"] * section.unit_force, effective_length(section, cases["slenderness"])
    general = general_method_moment(*loading, moment_ratio=cases["beta"], support="cantilever")
    return pd.DataFrame(cases).assign(
        standard=standard_column(*loading).first_order_moment / section.unit_moment,
        one_pass=[result.capacity for result in one_passes(**cases)],
        general=general.first_order_moment / section.unit_moment,
    )
