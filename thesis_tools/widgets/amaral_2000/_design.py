"""Today's design check, on a column of the reader's choosing."""

from functools import lru_cache

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.columns import DesignCheck, design_check
from thesis_tools.figures.design_charts import draw_design_check, lengths_to_chart
from thesis_tools.figures.end_moment_sketches import sketch_braced_column
from thesis_tools.figures.style import BLUE, GREEN, GREY
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import cm, cm2, kN, kNm, m
from thesis_tools.widgets import Choice, Explorer, Slider

_KEY = (("curvature (solid)", BLUE), ("stiffness (dashed)", GREEN), ("shaded: up to λ₁", GREY))


@lru_cache(maxsize=32)
def _section(h: float, fck: float, edition: int) -> RectangularSection:
    concrete, steel = Concrete(fck, edition=edition, gamma_c=1.4), Steel(500, gamma_s=1.15)
    return RectangularSection.symmetric(
        b=50 * cm, h=h * cm, d=(h - 4) * cm, steel_area=0, concrete=concrete, steel=steel, deduct_bars=False
    )


@lru_cache(maxsize=32)
def _at_every_length(section: RectangularSection, force: float, base: float, top: float) -> DesignCheck:
    return design_check(section, force, base, lengths_to_chart(section), top_moment=top)


def _draw(
    figure: Figure,
    force: float,
    moment: float,
    ratio: float,
    length: float,
    h: float,
    fck: float,
    edition: int,
) -> str:
    section, base, top = _section(h, fck, edition), moment * kNm, ratio * moment * kNm
    check = design_check(section, force * kN, base, length * m, top_moment=top)
    left, ax = figure.subplots(1, 2, width_ratios=(1, 2.6))
    draw_design_check(section, _at_every_length(section, force * kN, base, top), ax)
    ax.axvline(float(check.slenderness), color="black", linewidth=1)
    for row, (text, colour) in enumerate(_KEY):
        ax.text(0.02, 0.82 - 0.07 * row, text, color=colour, transform=ax.transAxes)

    # The elastic shape under the end moments, drawn larger as the column gets more slender.
    z = np.linspace(0, 1, 31)
    shape = z * (1 - z) * (2 - z + (ratio if check.first_order_moment == base else 1) * (1 + z))
    sketch_braced_column(min(check.slenderness, 120) / 400 * shape, base, top, ax=left)

    verdict = (
        f"λ = {check.slenderness:.0f}, α_b = {check.alpha_b:.2f}, λ₁ = {check.lambda_1:.0f}; "
        f"simplest method allowed: {check.simplest_method}."
    )
    if not check.approximations_allowed:
        return f"{verdict}\nAbove λ = 90 neither approximation applies, and creep must be counted."
    if "end_moments_save_steel" in check.flags:
        verdict += " Flag: the end moments save steel."
    answers = []
    for name, result in (("curvature", check.by_curvature), ("stiffness", check.by_stiffness)):
        steel = f"As = {result.steel / cm2:.1f} cm²" if np.isfinite(result.steel) else "no steel fits"
        excess = "" if result.within_maximum else " (over 8 %)"
        answers.append(f"By {name}: Md,tot = {result.total_moment / kNm:.1f} kN·m, {steel}{excess}.")
    return f"{verdict}\n{' '.join(answers)}"


design_explorer = Explorer(
    _draw,
    {
        "force": Slider("axial force Nd (kN)", 200, 3000, 50, 1200),
        "moment": Slider("larger end moment (kN·m)", 0, 150, 2, 40),
        "ratio": Slider("end moments MB / MA", -1.0, 1.0, 0.1, 0.5),
        "length": Slider("effective length (m)", 1.0, 7.0, 0.1, 4.0),
        "h": Slider("depth h (cm)", 20, 50, 1, 20),
        "fck": Slider("fck (MPa)", 20, 90, 5, 25),
        "edition": Choice("NBR 6118 edition", (2023, 2014)),
    },
    (8.6, 3.8),
)
