"""A braced column by NBR 6118:2023: does it need second-order moments, and how large are they?"""

from dataclasses import dataclass
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from thesis_tools.columns import DesignCheck, design_check, nbr6118
from thesis_tools.figures.kit import DOWN, LEFT, LOAD, RESPONSE, RIGHT, STRETCHED, UP, Sketch
from thesis_tools.figures.section_sketches import sketch_section
from thesis_tools.homework._problem import Problem, Step
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import kN, kNm, m, percent

_COVER = 40
# Half of the standard's limit, which has to hold where the bars are lapped too.
_MOST_STEEL = 4 * percent
# No answer turns on a rounding: each comparison that a student makes is decided by this factor.
_CLEARLY = 1.05


@dataclass(frozen=True)
class _Column:
    """In N and mm. The base has the larger moment; a negative top moment means double curvature."""

    section: RectangularSection
    length: float
    force: float
    base_moment: float
    top_moment: float


def problem(rng: np.random.Generator) -> Problem:
    column, check = _sensible_column(rng)
    section = column.section
    faces = "the same face" if column.top_moment > 0 else "opposite faces"
    return Problem(
        title="The design moment of a slender column",
        statement=[
            "A column of a braced building is pinned at both ends and carries no load between them. Its "
            f"end moments bend it across the side h, and they stretch {faces}. All the loads are design "
            "values.",
            "Find its total design moment by the two approximate methods of NBR 6118:2023. "
            "The safety factor of the concrete is 1.4. The steel is symmetric, and you do not need its area "
            "or its depths d₁ and d₂.",
        ],
        given=[
            ("width b", f"{section.b:.0f} mm"),
            ("depth h", f"{section.h:.0f} mm"),
            ("effective length le", f"{column.length / m:.1f} m"),
            ("concrete strength fck", f"{section.concrete.fc:.0f} MPa"),
            ("axial force Nd", f"{column.force / kN:.0f} kN"),
            ("moment at the base MA", f"{column.base_moment / kNm:.0f} kN·m"),
            ("moment at the top MB", _signed(f"{column.top_moment / kNm:.0f} kN·m")),
        ],
        draw=partial(_draw, column),
        sketch_description=(
            "A column pinned at both ends, with the axial force Nd and the end moments MA and MB. Beside it "
            "are its straight first-order moment diagram and its rectangular section with two layers of bars."
        ),
        steps=[*_first_order_steps(column, check), *_second_order_steps(column, check)],
        lessons="The standard's two methods for a slender column; Designing a slender column today",
    )


def _sensible_column(rng: np.random.Generator) -> tuple[_Column, DesignCheck]:
    """One that needs second-order moments, is within the methods' scope, and can be built."""
    while True:
        column = _any_column(rng)
        moments = column.base_moment, column.length
        check = design_check(column.section, column.force, *moments, top_moment=column.top_moment)
        results = check.by_curvature, check.by_stiffness
        if (
            check.slenderness > _CLEARLY * check.lambda_1
            and check.alpha_b * column.base_moment > _CLEARLY * check.minimum_moment
            and all(result.total_moment > _CLEARLY * column.base_moment for result in results)
            and all(result.steel < _MOST_STEEL * column.section.area for result in results)
        ):
            return column, check


def _any_column(rng: np.random.Generator) -> _Column:
    def rounded(value: float, step: float) -> float:
        return step * round(value / step)

    h = float(rng.choice([200, 220, 250, 280, 300]))
    b = rounded(h * rng.uniform(1.4, 2.6), 50)
    concrete = Concrete(float(rng.choice([25, 30, 35, 40])), edition=2023, gamma_c=1.4)
    section = RectangularSection.symmetric(
        b=b,
        h=h,
        d=h - _COVER,
        steel_area=0,
        concrete=concrete,
        steel=Steel(500, gamma_s=1.15),
        deduct_bars=False,
    )
    force = rounded(rng.uniform(0.4, 0.85) * float(section.unit_force), 10 * kN)
    base = rounded(rng.uniform(1.5, 2.8) * float(nbr6118.minimum_moment(force, h)), kNm)
    top = rounded(rng.choice([-0.3, -0.2, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]) * base, kNm)
    return _Column(section, rounded(rng.uniform(55, 85) * h / np.sqrt(12), 0.1 * m), force, base, top)


def _first_order_steps(column: _Column, check: DesignCheck) -> list[Step]:
    h, force, base = float(column.section.h), column.force / kN, column.base_moment / kNm
    e1 = column.base_moment / column.force
    return [
        Step(
            "Find the slenderness λ.",
            float(check.slenderness),
            "",
            f"λ = le √12 / h = {column.length:.0f} × 3.464 / {h:.0f}. It is below 90, so both methods apply.",
        ),
        Step(
            "Find the minimum first-order moment M1d,min.",
            float(check.minimum_moment / kNm),
            "kN·m",
            f"M1d,min = Nd (0.015 + 0.03 h) = {force:.0f} × (0.015 + 0.03 × {h / m:g}). "
            f"MA = {base:.0f} kN·m is larger, so MA governs.",
        ),
        Step(
            "Find the factor αb, which replaces the two end moments by one uniform moment.",
            float(check.alpha_b),
            "",
            _signed(f"αb = 0.6 + 0.4 MB / MA = 0.6 + 0.4 × ({column.top_moment / kNm:.0f} / {base:.0f}).")
            + " It is above its lower limit of 0.4.",
            decimals=3,
        ),
        Step(
            "Find the slenderness λ₁ up to which second-order effects may be ignored.",
            float(check.lambda_1),
            "",
            f"e₁ = MA / Nd = {e1:.1f} mm. λ₁ = (25 + 12.5 e₁ / h) / αb = (25 + 12.5 × {e1:.1f} / {h:.0f}) / "
            f"{check.alpha_b:.3f}, kept between 35 and 90. λ is larger, so they must be included.",
        ),
    ]


def _second_order_steps(column: _Column, check: DesignCheck) -> list[Step]:
    section, force = column.section, column.force / kN
    h, equivalent = float(section.h), float(check.equivalent_moment)
    deflection = float(nbr6118.standard_deflection(column.length, check.curvature))
    relative = equivalent / (column.force * h)
    total = float(check.by_stiffness.total_moment)
    return [
        Step(
            "Find the second-order deflection e₂ by approximate curvature.",
            deflection,
            "mm",
            f"ν = Nd / (b h fcd) = {column.force:.0f} / ({section.b:.0f} × {h:.0f} × "
            f"{section.concrete.fcd:.2f}) = {check.nu:.3f}. 1/r = 0.005 / (h (ν + 0.5)), at most 0.005 / h, "
            f"is {check.curvature * m:.5f} per m. e₂ = (le² / 10)(1/r), with le = {column.length / m:.1f} m.",
        ),
        Step(
            "Find the total moment Md,tot by approximate curvature.",
            float(check.by_curvature.total_moment / kNm),
            "kN·m",
            f"Md,tot = αb MA + Nd e₂ = {equivalent / kNm:.2f} + {force:.0f} × {deflection / m:.5f}. "
            "It is above MA, so it governs.",
        ),
        Step(
            "Find the total moment Md,tot by approximate stiffness.",
            total / kNm,
            "kN·m",
            f"With t₁ = αb MA / (Nd h) = {relative:.4f} and λ² = {check.slenderness**2:.0f}, the positive "
            f"root of 5 t² + (1 − λ²/3840 − 5 t₁) t − t₁ = 0 is t = {total / (column.force * h):.4f}. "
            f"Md,tot = t Nd h, with h = {h / m:g} m. It is above MA, so it governs.",
        ),
    ]


def _draw(column: _Column, figure: Figure) -> None:
    left, right = figure.subplots(1, 2)
    _draw_elevation(column, left)
    sketch_section(column.section, title="section", ax=right)


def _draw_elevation(column: _Column, ax: Axes) -> None:
    sketch = Sketch(ax, (-0.5, 0.95), (-0.3, 1.3), title="loads and first-order moments")
    sketch.member([(0, 0), (0, 1)], colour=RESPONSE)
    for height, push in ((0, UP), (1, DOWN)):
        sketch.pin((0, height), LEFT, roller=height == 1)
        sketch.force((0, height), push, "$N_d$", length=26)
    # End moments that turn opposite ways stretch the same face, here the right one.
    sketch.moment((0, 0), RIGHT, "$M_A$", clockwise=True, radius=13)
    sketch.moment((0, 1), RIGHT, "$M_B$", clockwise=column.top_moment < 0, radius=13)
    sketch.dimension((-0.2, 0), (-0.2, 1), f"$l_e$ = {column.length / m:.1f} m", LEFT, offset=8)
    axis, width = 0.55, 0.3
    top = axis + width * column.top_moment / column.base_moment
    sketch.solid([(axis, 0), (axis + width, 0), (top, 1), (axis, 1)], fill=STRETCHED, edge=LOAD)
    sketch.label((axis + width / 2, 0), f"{column.base_moment / kNm:.0f} kN·m", DOWN, size=11)
    sketch.label(((axis + top) / 2, 1), _signed(f"{column.top_moment / kNm:.0f} kN·m"), UP, size=11)


def _signed(text: str) -> str:
    return text.replace("-", "−")
