"""The calculation sheet of one braced column: each step as formula, numbers, result and clause."""

import math

import numpy as np

from thesis_tools.columns import DESIGN_METHODS, TABLE_FLAGS, BiaxialColumn, Design, detailing, nbr6118
from thesis_tools.units import cm, cm2, kN, kNm, percent
from thesis_tools.your_data._moment_steps import slenderness_steps, total_moment_steps
from thesis_tools.your_data.charts import DrawnColumn, LoadPoints
from thesis_tools.your_data.sheets import Part, Step

READINGS = {
    "envelope": "the moments act as given, and the contour must also enclose the ellipse of the minimum.",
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
    warnings = [f"{flag.replace('_', ' ').capitalize()}: {TABLE_FLAGS[flag]}." for flag in flags]
    return [
        Part(
            "The column",
            _description(column),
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


def _description(column: BiaxialColumn) -> list[str]:
    concrete = column.section.concrete
    creep = f" The creep coefficient is {concrete.creep:g}." if concrete.creep else ""
    return [
        f"A braced column, pinned at both ends, designed to NBR 6118:{concrete.edition}, whose items the "
        "clauses name. M_{y} bends it across h_{x}, and M_{x} across h_{y}. End moments of the same sign "
        f"stretch the same face. Compression is positive, and the bars displace no concrete.{creep}"
    ]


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
            f"{concrete.fcd:.2f} MPa",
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
        Step("steel strength", "f_{yd} = f_{yk} / γ_{s}", f"{steel.fy:g} / 1.15", f"{steel.fyd:.1f} MPa"),
    ]
    return [step for step in steps if brittle or step.quantity != "brittleness"]


def _actions(column: BiaxialColumn) -> list[Step]:
    Nd, b = column.across_x.Nd / kN, min(column.across_x.h, column.across_y.h)
    steps, force = [], Step("axial force", "N_{d}", "given", f"{Nd:.1f} kN")
    if b < nbr6118.FULL_SIDE:
        use = "" if column.apply_gamma_n else ", taken to be in the given actions"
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
    numbers = f"{Nd:.1f} / ({column.section.area / cm2:g} × {column.section.concrete.fcd / 10:.3f})"
    return [
        *steps,
        force,
        Step(
            "relative force", "ν = N_{d} / (A_{c} f_{cd}), in kN and cm", numbers, f"{column.across_x.nu:.3f}"
        ),
    ]


def _total_moments(design: Design) -> Part:
    column, (name, clause) = design.column, _METHODS[design.method]
    text = [f"Minimum moment (11.3.3.4.3, 15.3.2), read as '{column.minimum}': {READINGS[column.minimum]}"]
    steel = f"A_{{s}} = {design.check.steel_area / cm2:.2f} cm²"
    if design.method in ("coupled", "general"):
        text.append(
            "Deflections come from the parabola-rectangle with a peak of 1.10 f_{cd}, under the loads over "
            f"γ_{{f3}} = 1.1 (15.3.1). They depend on the steel, and are shown for {steel}."
        )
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
    return Part(f"Total moments: {name}", text, total_moment_steps(column, design.check, clause))


def _steel(design: Design) -> Part:
    column, needed = design.column, design.steel[design.method]
    Ac, fyd, Nd = column.section.area / cm2, column.section.steel.fyd / 10, column.across_x.Nd / kN
    fcd = column.section.concrete.fcd / 10
    text = [
        "The section fails when its plane of strain reaches a pivot (17.2.2). Turning the neutral axis under "
        "N_{d} gives the contour of the resisting moments. The steel needed is the least whose contour "
        "encloses every load point; it is found by iteration, in place of a chart. Stresses are in kN/cm²."
    ]
    if math.isinf(needed):
        steps = [Step("steel needed", "A_{s}", "", "no amount is enough", "17.2.2")]
    else:
        omega = needed / cm2 * fyd / (Ac * fcd)
        numbers = f"{omega:.4f} × {Ac:g} × {fcd:.3f} / {fyd:.2f}"
        steps = [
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


def _bars(design: Design) -> Part:
    column, bars = design.column, design.bars
    if bars is None:
        text = f"No {len(column.section.bars)} commercial bars give this steel within the limits."
        return Part("Bars", [text + " Change the number of bars or the section."], urgent=True)
    b, phi = min(column.across_x.h, column.across_y.h), bars.diameter
    spacings = detailing.spacings(column.section.bars[:, :2] - column.section.centroid)
    least_gap, widest = detailing.least_clear_spacing(phi), detailing.greatest_spacing(b)
    area = f"{bars.count} × π × {phi / cm:g}² / 4"
    share = bars.area / column.section.area / percent
    steps = [
        Step("bars", "A_{s,ef} = n π φ² / 4", area, f"{bars.area / cm2:.2f} cm²"),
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
        Step(
            "clear spacing",
            "a ≥ max(20 mm; φ; 1.2 d_{aggregate})",
            f"{spacings.min() - phi:.0f} ≥ {least_gap:g}, with {detailing.COARSE_AGGREGATE:g} mm aggregate",
            "satisfied",
            "18.4.2.2",
        ),
        Step(
            "spacing of the axes",
            "s ≤ min(2 b; 400 mm)",
            f"{spacings.max():.0f} ≤ {widest:.0f}",
            "NOT satisfied" if "bars_far_apart" in design.flags else "satisfied",
            "18.4.2.2",
        ),
    ]
    return Part("Bars", [f"Adopted: {bars} mm. Stirrups, laps and anchorage are not designed here."], steps)


def _verification(design: Design) -> Part:
    check, Nd = design.check, design.column.across_x.Nd / kN
    adequate = check.utilisation <= 1 + 1e-3 * (design.bars is None)
    rows = [
        [
            name + ", half-axes" * (name == "minimum envelope"),
            *(_number(M / kNm, 2) for M in (Mx, My)),
            _number(used, 3),
        ]
        for name, (Mx, My, used) in check.points.items()
    ]
    verdict = "The section is adequate." if adequate else "The section is NOT adequate."
    if adequate and design.bars is None:
        verdict = "That area would be enough, but no bars were found for it."
    text = (
        f"With A_{{s}} = {check.steel_area / cm2:.2f} cm², under N_{{d}} = {Nd:.1f} kN (15.8.3.3.5). The "
        "utilisation is the acting over the resisting moment in the same direction, and must "
        f"not exceed 1. {verdict}"
    )
    chart = LoadPoints("The load points and the contour of the section", design.column, check)
    headings = ("check", "M_{x} (kN·m)", "M_{y} (kN·m)", "utilisation")
    return Part("Check of the section", [text], rows, headings, chart, urgent=not adequate)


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
    return Part("The four methods", rows=rows, headings=headings)


def _number(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}".replace("-", "−") if np.isfinite(value) else "∞"
