"""The design check of a column in one plane, by NBR 6118:2014 and 2023, 15.8."""

from dataclasses import dataclass

import numpy as np

from thesis_tools._arrays import Array, Floats, Mask, Names, shaped_names, unwrap
from thesis_tools._checks import FINITE, check_choice, common_shape, reject
from thesis_tools.columns import nbr6118
from thesis_tools.columns._column import COMPRESSION, ECCENTRICITY, SUPPORTS, Column, require_symmetric
from thesis_tools.columns._relations import total_moment
from thesis_tools.sections import RectangularSection, required_steel

_METHODS = np.array(["first order", "approximate", "standard column", "general", "too slender"])
# A slenderness that is a limit itself must not pass it by a rounding error.
_WITHIN_ROUNDING = 1 - 1e-12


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

    `gamma_n` is the added factor for the smaller side. `flags` joins these with semicolons:

    - `end_moments_save_steel`: the end moments raise lambda_1 above the slenderness, and the total moment
      is less than the same column would have with none. Design it for the minimum moment alone as well.
    - `gamma_n_not_applied`: a side is under 19 cm, and the actions were taken as given.
    - `side_below_14_cm`: the standard does not allow the section.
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
    gamma_n: Floats = 1.0
    flags: Names = ""


def design_check(
    section: RectangularSection,
    axial_force: Floats,
    moment: Floats,
    length: Floats,
    *,
    top_moment: Floats | None = None,
    support: str = "pinned",
    transverse_load: bool = False,
    apply_gamma_n: bool = False,
) -> DesignCheck:
    """Find the design moment and the steel of a column by both approximate methods.

    `axial_force` (N), the base `moment` and the `top_moment` (N.mm, the same by default) are design
    values; opposite signs mean double curvature. `length` is the effective length (mm). `support` is
    "pinned" or "cantilever". With a significant `transverse_load` between the ends, give the largest
    first-order moment as `moment`; alpha_b is then 1.

    The section gives the design strengths, the edition and the layout, which must be symmetric. Its own
    steel area is ignored. With `apply_gamma_n`, the force and the moments of a column with a side under
    19 cm are first multiplied by gamma_n (13.2.3); leave it off if they include that factor.
    """
    check_choice("support", support, SUPPORTS)
    force, base = COMPRESSION.check("axial_force", axial_force), FINITE.check("moment", moment)
    top = base if top_moment is None else FINITE.check("top_moment", top_moment)
    column = Column(section, length, 0.0)
    forces = {"axial_force": np.shape(force), "moment": np.shape(base), "top_moment": np.shape(top)}
    shape = common_shape(column=column.shape, **forces)
    require_symmetric(section)
    smaller_side = np.minimum(section.b, section.h)
    gamma_n = nbr6118.gamma_n(smaller_side)
    if apply_gamma_n:
        force, base, top = gamma_n * force, gamma_n * base, gamma_n * top
    applied = np.broadcast_to(np.maximum(np.abs(base), np.abs(top)), shape)
    complaint = "{} = {:g} N.mm puts a force of {:g} N over 100 m off centre. Is the force in kN?".format
    reject(applied > ECCENTRICITY.high * force, "moment", complaint, applied, force)

    minimum = nbr6118.minimum_moment(force, section.h)
    first_order = np.maximum(applied, minimum)
    alpha_b = np.where((applied < minimum) | transverse_load, 1.0, alpha_b_of(base, top, support))
    lambda_1 = nbr6118.lambda_1(applied / force, section.h, alpha_b)
    # Without this floor, a moment just above the minimum would need less steel than no moment at all.
    equivalent = np.maximum(alpha_b * first_order, minimum)

    slenderness, nu = np.broadcast_to(column.slenderness, shape), force / section.unit_force
    highest = np.where(nu < 0.1, np.inf, nbr6118.SLENDERNESS_LIMIT)
    limits = lambda_1, nbr6118.APPROXIMATE_LIMIT, nbr6118.COUPLED_LIMIT, highest
    limits_passed = np.sum([slenderness * _WITHIN_ROUNDING > limit for limit in limits], axis=0)

    def by_both_methods(moment: Floats) -> Array:
        standard = Column(section, length, np.broadcast_to(moment / force, shape))
        return np.array([total_moment(standard, force, method) for method in ("curvature", "stiffness")])

    amplified = by_both_methods(equivalent)
    totals = np.where(limits_passed > 0, np.maximum(amplified, first_order), first_order)
    required = np.asarray(required_steel(section, force, totals))
    minimum_steel = nbr6118.minimum_steel(force, section.steel.fyd, section.area)

    def result(method: int) -> MethodResult:
        steel = np.maximum(required[method], minimum_steel)
        fits = _truth(steel <= nbr6118.GREATEST_STEEL_RATIO * section.area)
        return MethodResult(unwrap(totals[method]), unwrap(required[method]), unwrap(steel), fits)

    slender_without_moments = slenderness * _WITHIN_ROUNDING > nbr6118.LEAST_LAMBDA_1
    less_than_without = np.any(totals < by_both_methods(minimum) * _WITHIN_ROUNDING, axis=0)
    flags = {
        "end_moments_save_steel": slender_without_moments & less_than_without,
        "gamma_n_not_applied": (smaller_side < nbr6118.FULL_SIDE) & (not apply_gamma_n),
        "side_below_14_cm": smaller_side < nbr6118.LEAST_SIDE,
    }
    return DesignCheck(
        slenderness=unwrap(slenderness),
        nu=unwrap(nu),
        minimum_moment=unwrap(minimum),
        first_order_moment=unwrap(first_order),
        alpha_b=unwrap(alpha_b),
        equivalent_moment=unwrap(equivalent),
        lambda_1=lambda_1,
        simplest_method=shaped_names(_METHODS[np.ravel(limits_passed)], shape),
        approximations_allowed=_truth(limits_passed <= 1),
        curvature=unwrap(nbr6118.approximate_curvature(section.h, nu)),
        kappa=unwrap(nbr6118.approximate_kappa(amplified[1], force, section.h, nu)),
        minimum_steel=unwrap(minimum_steel),
        by_curvature=result(0),
        by_stiffness=result(1),
        gamma_n=gamma_n,
        flags=_joined(flags, shape),
    )


def alpha_b_of(base: Floats, top: Floats, support: str) -> Floats:
    """alpha_b for a first-order diagram that is linear between these end moments."""
    smaller_over_larger = base * top / np.maximum(np.maximum(base**2, top**2), 1e-300)
    if support == "pinned":
        return nbr6118.alpha_b_pinned(smaller_over_larger)
    middle_over_base = (1 + smaller_over_larger) / 2
    return np.where(np.abs(top) > np.abs(base), 1.0, nbr6118.alpha_b_cantilever(middle_over_base))


def _joined(flags: dict[str, Mask], shape: tuple[int, ...]) -> Names:
    cells = np.full(shape, "")
    for name, applies in flags.items():
        cells = np.strings.add(cells, np.where(applies, f"{name};", ""))
    return shaped_names(np.ravel(np.strings.rstrip(cells, ";")), shape)


def _truth(mask: Mask | np.bool_) -> bool | Mask:
    return bool(mask) if np.ndim(mask) == 0 else np.asarray(mask)
