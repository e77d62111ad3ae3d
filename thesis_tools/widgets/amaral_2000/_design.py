"""Today's design check, on a column of the reader's choosing."""

import numpy as np
from matplotlib.figure import Figure

from thesis_tools.columns import design_check
from thesis_tools.figures.design_charts import plot_design_check
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection
from thesis_tools.units import cm, cm2, kN, kNm, m
from thesis_tools.widgets._controls import Choice, Slider
from thesis_tools.widgets._explorer import Explorer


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
    section = RectangularSection.symmetric(
        b=50 * cm,
        h=h * cm,
        d=(h - 4) * cm,
        steel_area=0,
        concrete=Concrete(fck, edition=edition, gamma_c=1.4),
        steel=Steel(500, gamma_s=1.15),
        deduct_bars=False,
    )
    forces, top = (force * kN, moment * kNm), ratio * moment * kNm
    check = design_check(section, *forces, length * m, top_moment=top)
    ax = plot_design_check(section, *forces, top_moment=top, ax=figure.subplots())
    ax.axvline(float(check.slenderness), color="black", linewidth=1)
    verdict = (
        f"λ = {check.slenderness:.0f}, α_b = {check.alpha_b:.2f}, λ₁ = {check.lambda_1:.0f}; "
        f"simplest method allowed: {check.simplest_method}."
    )
    if not check.approximations_allowed:
        return f"{verdict}\nAbove λ = 90 neither approximation applies, and creep must be counted."
    lines = [verdict]
    for name, result in (("curvature", check.by_curvature), ("stiffness", check.by_stiffness)):
        steel = f"As = {result.steel / cm2:.1f} cm²" if np.isfinite(result.steel) else "no steel fits"
        excess = "" if result.within_maximum else ": over 8 % of the section, so enlarge it"
        lines.append(f"By {name}: Md,tot = {result.total_moment / kNm:.1f} kN·m, {steel}{excess}.")
    return "\n".join(lines)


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
    (7.5, 3.8),
)
