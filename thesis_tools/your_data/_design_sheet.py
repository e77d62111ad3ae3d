"""The calculation sheet of one braced column: each step as formula, numbers, result and clause."""

import math
import re

import numpy as np

from thesis_tools.columns import DESIGN_METHODS, TABLE_FLAGS, BiaxialColumn, Design, detailing, nbr6118
from thesis_tools.units import GPa, cm, cm2, kN, kNm, m, percent
from thesis_tools.your_data._moment_steps import slenderness_steps, total_moment_steps
from thesis_tools.your_data.charts import DrawnColumn, LoadPoints
from thesis_tools.your_data.sheets import Part, Step

READINGS = {
    "envelope": "the moments act as given, and the section must also resist the minimum in any direction.",
    "together": "the moments are raised to the minimum in both directions, and act at once.",
    "separate": "the moments are raised to the minimum, and act in one direction at a time.",
}
_METHODS = {
    "curvature": ("standard column with approximate curvature", "15.8.3.3.2"),
    "stiffness": ("standard column with approximate stiffness", "15.8.3.3.3"),
    "coupled": ("standard column coupled to the M-N-1/r curve", "15.8.3.3.4"),
    "general": ("general method", "15.8.3.2"),
}


def design_sheet(design: Design) -> list[Part]:
    column, flags = design.column, design.flags
    warnings = [_warning(flag) for flag in flags]
    return [
        Part(
            "The column",
            [_conclusion(design), *_description(column)],
            _data(column),
            ("given", "symbol", "value"),
            chart=DrawnColumn("The section and its moments", column, design.bars),
        ),
        Part("Materials and actions", rows=_materials(column) + _actions(column)),
        Part("Slenderness across h_{x}, for M_{y}", rows=slenderness_steps(column.across_x, "x")),
        Part("Slenderness across h_{y}, for M_{x}", rows=slenderness_steps(column.across_y, "y")),
        _total_moments(design),
        _steel(design),
        _bars(design),
        _verification(design),
        _comparison(design),
        *([Part("Points that need attention", warnings, urgent=True)] if flags else []),
    ]


def _warning(flag: str) -> str:
    words = f"{flag.replace('_', ' ').capitalize()}: {TABLE_FLAGS[flag]}."
    return re.sub("[Gg]amma[ _]n", "γ_{n}", words).replace("lambda_1", "λ_{1}")


def _conclusion(design: Design) -> str:
    method, bars = _METHODS[design.method][0], design.bars
    found = (
        f"{bars} mm, with a utilisation of {_number(design.check.utilisation, 2)}" if bars else "no bars fit"
    )
    attention = " See the points that need attention, at the end." if design.flags else ""
    return f"Result, by the {method}: {found}.{attention}"


def _description(column: BiaxialColumn) -> list[str]:
    return [
        "The column is braced, and is pinned at both ends. The clause numbers are those of NBR "
        f"6118:{column.section.concrete.edition}. M_{{y}} bends the column across h_{{x}}, and M_{{x}} "
        "across h_{y}. End moments of the same sign stretch the same face. Compression is positive. The area "
        "of the bars is not subtracted from the concrete."
    ]


def _data(column: BiaxialColumn) -> list[tuple[str, str, str]]:
    section, x, y = column.section, column.across_x, column.across_y
    concrete, steel = section.concrete, section.steel
    cover_x, cover_y = (section.bars[:, :2].min(axis=0) - section.outline.min(axis=0)) / cm
    rows = [
        ("sides", "h_{x}; h_{y}", f"{x.h / cm:g} cm; {y.h / cm:g} cm"),
        ("smaller side", "b", f"{min(x.h, y.h) / cm:g} cm"),
        ("from the faces to the centres of the bars", "d′_{x}; d′_{y}", f"{cover_x:g} cm; {cover_y:g} cm"),
        ("effective length, across h_{x} and across h_{y}", "l_{e}", f"{x.le / m:g} m; {y.le / m:g} m"),
        ("characteristic strengths", "f_{ck}; f_{yk}", f"{concrete.fc:g} MPa; {steel.fy:g} MPa"),
        ("modulus of the steel", "E_{s}", f"{steel.Es / GPa:g} GPa"),
    ]
    return rows + [("creep coefficient", "φ_{creep}", f"{concrete.creep:g}")] * bool(concrete.creep)


def _materials(column: BiaxialColumn) -> list[Step]:
    section, concrete, steel = column.section, column.section.concrete, column.section.steel
    hx, hy, eta_c = (
        column.across_x.h / cm,
        column.across_y.h / cm,
        concrete.peak_stress / (0.85 * concrete.fcd),
    )
    brittle = not math.isclose(eta_c, 1)
    steps = [
        Step("concrete area", "A_{c} = h_{x} h_{y}", f"{hx:g} × {hy:g}", f"{section.area / cm2:g} cm²"),
        Step(
            "concrete strength",
            "f_{cd} = f_{ck} / γ_{c}",
            f"{concrete.fc:g} / 1.4",
            f"{concrete.fcd:.2f} MPa = {concrete.fcd / 10:.3f} kN/cm²",
            "12.3.3",
        ),
        Step(
            "brittleness",
            "η_{c} = (40 / f_{ck})^{1/3}",
            f"(40 / {concrete.fc:g})^{{1/3}}",
            f"{eta_c:.3f}",
            "8.2.10.1",
        ),
        Step(
            "largest concrete stress",
            "0.85 η_{c} f_{cd}" if brittle else "0.85 f_{cd}",
            "0.85 × " + f"{eta_c:.3f} × " * brittle + f"{concrete.fcd:.2f}",
            f"{concrete.peak_stress:.2f} MPa",
            "8.2.10.1",
        ),
        Step(
            "steel strength",
            "f_{yd} = f_{yk} / γ_{s}",
            f"{steel.fy:g} / 1.15",
            f"{steel.fyd:.1f} MPa = {steel.fyd / 10:.2f} kN/cm²",
        ),
    ]
    return [step for step in steps if brittle or step.quantity != "brittleness"]


def _actions(column: BiaxialColumn) -> list[Step]:
    Nd, b = column.across_x.Nd / kN, min(column.across_x.h, column.across_y.h)
    steps, force = [], Step("axial force", "N_{d}", "given", f"{Nd:.1f} kN")
    if b < nbr6118.FULL_SIDE:
        use = "" if column.apply_gamma_n else " (assumed to be in the given loads)"
        formula, numbers = "γ_{n} = 1.95 − 0.05 b", f"1.95 − 0.05 × {b / cm:g}"
        steps.append(
            Step("factor for a thin side" + use, formula, numbers, f"{column.gamma_n:.3f}", "13.2.3")
        )
        if column.apply_gamma_n:
            numbers = f"{column.gamma_n:.3f} × {column.axial_force / kN:g}"
            force = Step(
                "axial force",
                "N_{d} = γ_{n} N_{given}, and the moments likewise",
                numbers,
                f"{Nd:.1f} kN",
                "13.2.3",
            )
    Ac, fcd = column.section.area / cm2, column.section.concrete.fcd / 10
    return [
        *steps,
        force,
        Step("reference force", "A_{c} f_{cd}", f"{Ac:g} × {fcd:.4f}", f"{Ac * fcd:.1f} kN"),
        Step(
            "relative force",
            "ν = N_{d} / (A_{c} f_{cd})",
            f"{Nd:.1f} / {Ac * fcd:.1f}",
            f"{column.across_x.nu:.3f}",
        ),
    ]


def _total_moments(design: Design) -> Part:
    column, (name, clause) = design.column, _METHODS[design.method]
    text = [
        f"The minimum moment (11.3.3.4.3, 15.3.2) follows the '{column.minimum}' rule: "
        + READINGS[column.minimum]
    ]
    if column.minimum == "envelope":
        text[0] += " Those minimum moments form an ellipse, the minimum envelope."
        if design.method != "general":
            text[0] += (
                " It has α_{b} = 1, so its second-order effects count whenever λ is above 35, even where "
                "those of the end moments may be left out."
            )
    steel = f"A_{{s}} = {design.check.steel_area / cm2:.2f} cm²"
    if design.method in ("coupled", "general"):
        text.append(
            "Deflections come from the parabola-rectangle with a peak of 1.10 f_{cd}, under the loads over "
            f"γ_{{f3}} = 1.1 (15.3.1). They depend on the steel, and are shown for {steel}."
        )
        if creep := column.section.concrete.creep:
            text[-1] += f" For creep, the strains of the concrete are multiplied by 1 + {creep:g}."
    if "with no end moments" in design.check.points:
        text.append(
            "The check 'with no end moments' takes the same formulas from M_{1} = 0 in both directions, so "
            "that the end moments cannot lower the steel."
        )
    if design.method == "general":
        text.append(
            f"The column is cut into 24 lengths ({clause}). At each cut the strains must balance N_{{d}}, "
            "M_{x} = M_{1x} + N_{d} w_{y} and M_{y} = M_{1y} + N_{d} w_{x}, where the deflections w come "
            "from the curvatures. These equations are solved together by iteration, and the equilibrium must "
            "be stable. The total moments are listed with the check of the section."
        )
        return Part(f"Total moments: {name}", text)
    text.append("The table is in kN and m. In it, h is h_{x} for M_{y}, and h_{y} for M_{x}.")
    return Part(f"Total moments: {name}", text, total_moment_steps(column, design.check, clause))


def _steel(design: Design) -> Part:
    column, needed = design.column, design.steel[design.method]
    Ac, fyd, Nd = column.section.area / cm2, column.section.steel.fyd / 10, column.across_x.Nd / kN
    fcd = column.section.concrete.fcd / 10
    text = [
        "The section fails when the concrete or the steel reaches its limit of strain (17.2.2). Under N_{d}, "
        "the pairs of moments that make it fail form a closed curve, the contour. The steel needed is the "
        "smallest area whose contour encloses every check of part 8. It is found by iteration, in place of a "
        "chart."
    ]
    if design.method in ("coupled", "general") and 0 < needed < math.inf:
        text.append("Any moments below are for the steel needed, and may differ from those of part 8.")
    if math.isinf(needed):
        steps = [Step("steel needed", "A_{s}", "", "no amount is enough", "17.2.2")]
    else:
        omega = needed / cm2 * fyd / (Ac * fcd)
        numbers = f"{omega:.4f} × {Ac:g} × {fcd:.3f} / {fyd:.2f}"
        steps = [
            *_chart_entries(design),
            Step(
                "mechanical ratio",
                "ω",
                "by iteration" if needed else "the concrete is enough",
                f"{omega:.4f}",
                "17.2.2",
            ),
            Step("steel needed", "A_{s} = ω A_{c} f_{cd} / f_{yd}", numbers, f"{needed / cm2:.2f} cm²"),
        ]
    least = (
        "A_{s,min} = max(0.15 N_{d} / f_{yd}; 0.004 A_{c})",
        f"max(0.15 × {Nd:.1f} / {fyd:.2f}; 0.004 × {Ac:g})",
    )
    greatest = "A_{s,max} = 0.08 A_{c}, laps included", f"0.08 × {Ac:g}"
    steps += [
        Step("least steel", *least, f"{column.minimum_steel / cm2:.2f} cm²", "17.3.5.3.1"),
        Step("greatest steel", *greatest, f"{column.maximum_steel / cm2:.2f} cm²", "17.3.5.3.2"),
    ]
    return Part("Longitudinal steel", text, steps)


def _chart_entries(design: Design) -> list[Step]:
    """The relative moments of the check that decides the steel, with which a reader can enter a chart."""
    column, needed = design.column, design.steel[design.method]
    if not needed:
        return []
    check = column.check(design.method, needed)
    if not math.isclose(check.utilisation, 1, abs_tol=0.01):
        return [Step("deciding check", "with less steel the column buckles", "", "stability")]
    point, unit = check.points[check.governing], column.across_x.Nd / column.across_x.nu
    steps = [Step("deciding check", "utilisation of 1 with the steel needed", "", check.governing)]
    for axis, side, moment, h in (
        ("x", "y", abs(point.Mx), column.across_y.h),
        ("y", "x", abs(point.My), column.across_x.h),
    ):
        name = "relative half-axis" if check.governing == "minimum envelope" else "relative moment"
        formula = f"μ_{{{axis}}} = M_{{{axis}}} / (A_{{c}} f_{{cd}} h_{{{side}}})"
        numbers = f"{moment / kNm:.2f} / ({unit / kN:.1f} × {h / m:g})"
        steps.append(Step(name, formula, numbers, f"{moment / (unit * h):.4f}"))
    return steps


def _bars(design: Design) -> Part:
    column, bars = design.column, design.bars
    if bars is None:
        text = f"With {len(column.section.bars)} bars, no diameter gives this steel within the limits."
        return Part("Bars", [text + " Change the number of bars or the section."], urgent=True)
    b, phi = min(column.across_x.h, column.across_y.h), bars.diameter
    spacings = detailing.spacings(column.section.bars[:, :2] - column.section.centroid)
    least_gap, widest = detailing.least_clear_spacing(phi), detailing.greatest_spacing(b)
    area = f"{bars.count} × π × {phi / cm:g}² / 4"
    share = bars.area / column.section.area / percent
    steps = [
        Step("bars", "A_{s,ef} = n π φ² / 4", area, f"{bars.area / cm2:.2f} cm²"),
        Step(
            "enough steel",
            "A_{s,ef} ≥ max(A_{s}; A_{s,min})",
            f"{bars.area / cm2:.2f} ≥ {max(design.steel[design.method], column.minimum_steel) / cm2:.2f}",
            "satisfied",
        ),
        Step(
            "steel ratio",
            "ρ = 100 A_{s,ef} / A_{c} ≤ 8 %",
            f"100 × {bars.area / cm2:.2f} / {column.section.area / cm2:g}",
            f"{share:.2f} %",
            "17.3.5.3.2",
        ),
        Step(
            "diameter",
            "10 mm ≤ φ ≤ b / 8",
            f"10 ≤ {phi:g} ≤ {detailing.greatest_diameter(b):.1f}",
            "satisfied",
            "18.4.2.1",
        ),
        *_spacing_steps(column),
        Step(
            "clear spacing",
            "smaller s − φ ≥ max(20 mm; φ; 1.2 d_{aggregate})",
            f"{spacings.min():.0f} − {phi:g} ≥ {least_gap:g} ({detailing.COARSE_AGGREGATE:g} mm aggregate)",
            "satisfied",
            "18.4.2.2",
        ),
        Step(
            "spacing of the axes",
            "larger s ≤ min(2 b; 400 mm)",
            f"{spacings.max():.0f} ≤ {widest:.0f}",
            "NOT satisfied" if "bars_far_apart" in design.flags else "satisfied",
            "18.4.2.2",
        ),
    ]
    return Part("Bars", [f"Adopted: {bars} mm. Stirrups, laps and anchorage are not designed here."], steps)


def _spacing_steps(column: BiaxialColumn) -> list[Step]:
    steps = []
    for side, plane, places in zip(
        "xy", (column.across_x, column.across_y), column.section.bars.T, strict=False
    ):
        gaps, span = len(np.unique(places.round(3))) - 1, np.ptp(places)
        formula = f"s = (h_{{{side}}} − 2 d′_{{{side}}}) / (bars on that side − 1)"
        numbers = f"({plane.h:g} − 2 × {(plane.h - span) / 2:g}) / {gaps}"
        steps.append(Step(f"spacing along {side}", formula, numbers, f"{span / gaps:.0f} mm"))
    return steps


def _verification(design: Design) -> Part:
    check, Nd = design.check, design.column.across_x.Nd / kN
    adequate = check.utilisation <= 1 + 1e-3 * (design.bars is None)
    rows = [
        [
            name + ", half-axes" * (name == "minimum envelope"),
            *(_number(M / kNm, 2) for M in (Mx, My)),
            *_resultants(name, Mx, My, used),
            _number(used, 3),
        ]
        for name, (Mx, My, used) in check.points.items()
    ]
    verdict = "The section is adequate." if adequate else "The section is NOT adequate."
    if adequate and design.bars is None:
        verdict = "That area would be enough, but no bars were found for it."
    ellipse = " For the ellipse it is that of the worst point." * ("minimum envelope" in check.points)
    greatest = ", the greatest allowed," if check.steel_area == design.column.maximum_steel else ""
    text = (
        f"The section has A_{{s}} = {check.steel_area / cm2:.2f} cm²{greatest} and carries "
        f"N_{{d}} = {Nd:.1f} kN (15.8.3.3.5). "
        "The acting moment is M_{Sd} = √(M_{x}² + M_{y}²), and M_{Rd} is the distance from the "
        "origin to the contour in the same direction. The utilisation is M_{Sd} / M_{Rd}, and must not "
        f"exceed 1.{ellipse} {verdict}"
    )
    chart = LoadPoints("The load points and the contour of the section", design.column, check)
    headings = ("check", "M_{x} (kN·m)", "M_{y} (kN·m)", "M_{Sd} (kN·m)", "M_{Rd} (kN·m)", "utilisation")
    return Part("Check of the section", [text], rows, headings, chart, urgent=not adequate)


def _resultants(name: str, Mx: float, My: float, utilisation: float) -> tuple[str, str]:
    """The acting and the resisting moment, where the check is one point with a direction."""
    acting = math.hypot(Mx, My) / kNm
    if name == "minimum envelope" or not 0 < utilisation < math.inf:
        return "", ""
    return _number(acting, 2), _number(acting / utilisation, 2)


def _comparison(design: Design) -> Part:
    rows = [
        [
            _METHODS[method][0] + " (adopted)" * (method == design.method),
            _METHODS[method][1],
            "yes" if design.allows(method) else "no",
            _number(design.steel[method] / cm2, 2),
            str(design.column.bars_for(design.steel[method]) or "none fit"),
        ]
        for method in DESIGN_METHODS
    ]
    headings = ("method", "clause", "allowed at this slenderness", "steel needed (cm²)", "bars")
    curve = "The last two take their deflections from the curve with a peak of 1.10 f_{cd} (15.3.1)."
    return Part("The four methods", [curve], rows=rows, headings=headings)


def _number(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}".replace("-", "−") if np.isfinite(value) else "∞"
