"""The design check of a column in one plane, by NBR 6118:2014 and 2023, 15.8."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Floats, Mask, Names, shaped_names, unwrap
from thesis_tools._checks import FINITE, check_choice, common_shape, reject
from thesis_tools.columns._column import ECCENTRICITY, Column
from thesis_tools.columns._general import COMPRESSION, SUPPORTS
from thesis_tools.columns._relations import approximate_curvature, total_moment
from thesis_tools.sections import RectangularSection, required_steel
from thesis_tools.sections.dimensionless import Fibres
from thesis_tools.units import percent

_METHODS = np.array(["first order", "approximate", "standard column", "general", "too slender"])
_APPROXIMATE_LIMIT, _STANDARD_COLUMN_LIMIT, _SLENDERNESS_LIMIT = 90, 140, 200


@dataclass(frozen=True, eq=False)
class MethodResult:
    """The `total_moment` (N.mm) by one approximate method, and the steel for it (mm2).

    `required_steel` is what the forces need, and `steel` that or the minimum, whichever is more.
    `within_maximum` is false above 8 % of the section, a limit that counts lapped bars too.
    """

    total_moment: Floats
    required_steel: Floats
    steel: Floats
    within_maximum: bool | Mask


@dataclass(frozen=True, eq=False)
class DesignCheck:
    """The working of `design_check`, in N, mm and N.mm.

    `first_order_moment` is M1d,A, the larger end moment or the minimum. `equivalent_moment` is alpha_b
    times it, and never below the minimum. `curvature` (1/mm) and `kappa` belong to the two methods.

    `simplest_method` is what the slenderness allows: "first order" up to lambda_1, where both methods
    give M1d,A; "approximate" to 90; then, with creep, "standard column" (on the M-N-1/r curve) to 140 and
    "general" to 200; beyond that "too slender", unless nu is below 0.1. Above 90 the two approximate
    methods are computed all the same, and `approximations_allowed` is false.
    """

    slenderness: Floats
    nu: Floats
    minimum_moment: Floats
    first_order_moment: Floats
    alpha_b: Floats
    equivalent_moment: Floats
    lambda_1: Floats
    simplest_method: Names
    approximations_allowed: bool | Mask
    curvature: Floats
    kappa: Floats
    minimum_steel: Floats
    by_curvature: MethodResult
    by_stiffness: MethodResult


def design_check(
    section: RectangularSection,
    axial_force: Floats,
    moment: Floats,
    length: Floats,
    *,
    top_moment: Floats | None = None,
    support: str = "pinned",
    transverse_load: bool = False,
) -> DesignCheck:
    """Find the design moment and the steel of a column by both approximate methods.

    `axial_force` (N), the base `moment` and the `top_moment` (N.mm, the same by default) are design
    values; opposite signs mean double curvature. `length` is the effective length (mm). `support` is
    "pinned" or "cantilever". With a significant `transverse_load` between the ends, give the largest
    first-order moment as `moment`; alpha_b is then 1.

    The section gives the design strengths, the edition and the layout, which must be symmetric. Its own
    steel area is ignored. The added factors for sides below 19 cm (gamma_n) are not applied.
    """
    check_choice("support", support, SUPPORTS)
    force, base = COMPRESSION.check("axial_force", axial_force), FINITE.check("moment", moment)
    top = base if top_moment is None else FINITE.check("top_moment", top_moment)
    column = Column(section, length, 0.0)
    forces = {"axial_force": np.shape(force), "moment": np.shape(base), "top_moment": np.shape(top)}
    shape = common_shape(column=column.shape, **forces)
    lopsided = ~Fibres.of(section, section.shape).symmetric.reshape(section.shape)
    reject(lopsided, "section", "{} has asymmetric steel, but the approximate methods need symmetry".format)
    applied = np.broadcast_to(np.maximum(np.abs(base), np.abs(top)), shape)
    complaint = "{} = {:g} N.mm puts a force of {:g} N over 100 m off centre. Is the force in kN?".format
    reject(applied > ECCENTRICITY.high * force, "moment", complaint, applied, force)

    minimum = force * (15 + 0.03 * section.h)
    first_order = np.maximum(applied, minimum)
    alpha_b = np.where((applied < minimum) | transverse_load, 1.0, _alpha_b(base, top, support))
    lambda_1 = np.clip((25 + 12.5 * applied / (force * section.h)) / alpha_b, 35, _APPROXIMATE_LIMIT)
    # Without this floor, a moment just above the minimum would need less steel than no moment at all.
    equivalent = np.maximum(alpha_b * first_order, minimum)

    slenderness, nu = np.broadcast_to(column.slenderness, shape), force / section.unit_force
    highest = np.where(nu < 0.1, np.inf, _SLENDERNESS_LIMIT)
    limits = lambda_1, _APPROXIMATE_LIMIT, _STANDARD_COLUMN_LIMIT, highest
    group = np.sum([slenderness * (1 - 1e-12) > limit for limit in limits], axis=0)
    standard = Column(section, length, equivalent / force)
    by_curvature, by_stiffness = (
        total_moment(standard, force, method) for method in ("curvature", "stiffness")
    )
    minimum_steel = np.maximum(0.15 * force / section.steel.fyd, 0.4 * percent * section.area)

    amplified = np.array([np.broadcast_to(moments, shape) for moments in (by_curvature, by_stiffness)])
    totals = np.where(group > 0, np.maximum(amplified, first_order), first_order)
    required = np.asarray(required_steel(section, force, totals))

    def result(method: int) -> MethodResult:
        steel = np.maximum(required[method], minimum_steel)
        fits = _truth(steel <= 8 * percent * section.area)
        return MethodResult(unwrap(totals[method]), unwrap(required[method]), unwrap(steel), fits)

    return DesignCheck(
        slenderness=unwrap(slenderness),
        nu=unwrap(nu),
        minimum_moment=unwrap(minimum),
        first_order_moment=unwrap(first_order),
        alpha_b=unwrap(alpha_b),
        equivalent_moment=unwrap(equivalent),
        lambda_1=unwrap(lambda_1),
        simplest_method=shaped_names(_METHODS[np.ravel(group)], shape),
        approximations_allowed=_truth(group <= 1),
        curvature=unwrap(approximate_curvature(section, force)),
        kappa=unwrap(32 * (1 + 5 * by_stiffness / (section.h * force)) * nu),
        minimum_steel=unwrap(minimum_steel),
        by_curvature=result(0),
        by_stiffness=result(1),
    )


def _alpha_b(base: Floats, top: Floats, support: str) -> Floats:
    larger_square = np.maximum(np.maximum(base**2, top**2), 1e-300)
    ratio = base * top / larger_square
    if support == "pinned":
        return unwrap(np.clip(0.6 + 0.4 * ratio, 0.4, 1))
    middle_over_base = (1 + ratio) / 2
    return unwrap(np.where(np.abs(top) > np.abs(base), 1.0, np.clip(0.8 + 0.2 * middle_over_base, 0.85, 1)))


def _truth(mask: Mask | np.bool_) -> bool | Mask:
    return bool(mask) if np.ndim(mask) == 0 else np.asarray(mask)
