"""The steps of a calculation sheet that lead from a column's end moments to its total moments."""

import math

from thesis_tools.columns import Bending, BiaxialCheck, BiaxialColumn, Secant, nbr6118
from thesis_tools.units import cm, kN, kNm, m
from thesis_tools.your_data.sheets import Step


def slenderness_steps(plane: Bending, side: str) -> list[Step]:
    Nd, h, MA, MB = plane.Nd / kN, plane.h, plane.MA / kNm, plane.MB / kNm
    e1, above = plane.MA / plane.Nd / cm, plane.minimum_moment <= plane.MA
    alpha_b = "α_{b} = 1, as M_{A} < M_{1d,min}", f"{MA:.2f} < {plane.minimum_moment / kNm:.2f}"
    if above:
        alpha_b = (
            "α_{b} = max(0.6 + 0.4 M_{B} / M_{A}; 0.4)",
            f"max(0.6 + 0.4 × {_signed(MB)} / {MA:.2f}; 0.4)",
        )
    limit = f"(25 + 12.5 × {e1:.2f} / {h / cm:g}) / {plane.alpha_b:.3f}"
    if plane.lambda_1 == nbr6118.LEAST_LAMBDA_1:
        limit = f"max({limit}; 35)"
    elif plane.lambda_1 == nbr6118.APPROXIMATE_LIMIT:
        limit = f"min({limit}; 90)"
    return [
        Step(
            "slenderness",
            f"λ = √12 l_{{e}} / h_{{{side}}}, in cm",
            f"3.464 × {plane.le / cm:g} / {h / cm:g}",
            f"{plane.slenderness:.1f}",
            "15.8.2",
        ),
        Step(
            "minimum moment",
            f"M_{{1d,min}} = N_{{d}} (0.015 + 0.03 h_{{{side}}}), in kN and m",
            f"{Nd:.1f} × (0.015 + 0.03 × {h / m:g})",
            _moment(plane.minimum_moment),
            "11.3.3.4.3",
        ),
        Step("larger end moment", "M_{A}", "given", _moment(plane.MA)),
        Step(
            "other end moment", "M_{B}, negative if it stretches the other face", "given", _moment(plane.MB)
        ),
        Step(
            "eccentricity",
            "e_{1} = M_{A} / N_{d}, in kN and cm",
            f"{100 * MA:.0f} / {Nd:.1f}",
            f"{e1:.2f} cm",
            "15.8.2",
        ),
        Step("shape of the diagram", *alpha_b, f"{plane.alpha_b:.3f}", "15.8.2"),
        Step(
            "limit of slenderness",
            f"λ_{{1}} = (25 + 12.5 e_{{1}} / h_{{{side}}}) / α_{{b}}, from 35 to 90",
            limit,
            f"{plane.lambda_1:.1f}",
            "15.8.2",
        ),
        Step(
            "second-order effects",
            "they count if λ > λ_{1}",
            f"{plane.slenderness:.1f} {'>' if plane.second_order else '≤'} {plane.lambda_1:.1f}",
            "they count" if plane.second_order else "may be left out",
            "15.8.2",
        ),
    ]


def total_moment_steps(column: BiaxialColumn, check: BiaxialCheck, clause: str) -> list[Step]:
    """For the three standard-column methods."""
    steps, envelope = [], column.minimum == "envelope"
    planes = zip(
        (column.across_x, column.across_y), ("M_{y}", "M_{x}"), check.secants or (None, None), strict=True
    )
    for plane, name, secant in planes:
        least, kappa = 0.0 if envelope else plane.minimum_moment, secant.kappa if secant else 0.0
        ellipse_grows = envelope and plane.exceeds(nbr6118.LEAST_LAMBDA_1)
        if plane.second_order or ellipse_grows:
            steps += _stiffness_steps(plane, name, check.method, secant, clause)
        total = _moment(plane.total_moment(check.method, kappa, raised=not envelope))
        floor, floors = "M_{A}", f"{plane.MA / kNm:.2f}"
        start = "M_{1} = α_{b} M_{A}", f"{plane.alpha_b:.3f} × {floors}"
        if not envelope:
            floor, floors = "max(M_{A}; M_{1d,min})", f"max({floors}; {least / kNm:.2f})"
            start = "M_{1} = max(α_{b} M_{A}; M_{1d,min})", f"max({start[1]}; {least / kNm:.2f})"
        if plane.second_order:
            M1 = max(plane.alpha_b * plane.MA, least)
            steps.append(Step(f"{name}: first order", *start, _moment(M1), clause))
            steps += _amplified(plane, f"{name}: amplified", "M_{1}", M1, check.method, kappa, clause)
            numbers = f"max({_moment(plane.amplified(check.method, M1, kappa), '')}; {floors})"
            steps.append(Step(f"{name}: total", f"M_{{d,tot}} = max(M; {floor})", numbers, total, clause))
        else:
            steps.append(
                Step(f"{name}: total", f"M_{{d,tot}} = {floor}, as λ ≤ λ_{{1}}", floors, total, "15.8.2")
            )
        half_axis, minimum = f"{name}: half-axis of the ellipse", plane.minimum_moment
        if ellipse_grows:
            steps += _amplified(plane, half_axis, "M_{1d,min}", minimum, check.method, kappa, "15.3.2")
        elif envelope:
            steps.append(
                Step(half_axis, "M = M_{1d,min}, as λ ≤ 35", _moment(minimum, ""), _moment(minimum), "15.3.2")
            )
    return steps


def _stiffness_steps(
    plane: Bending, name: str, method: str, secant: Secant | None, clause: str
) -> list[Step]:
    h = plane.h / m
    if method == "curvature":
        numbers = f"min(0.005 / ({h:g} × ({plane.nu:.3f} + 0.5)); 0.005 / {h:g})"
        formula = "1/r = min(0.005 / (h (ν + 0.5)); 0.005 / h)"
        return [Step(f"{name}: curvature", formula, numbers, f"{plane.curvature * m:.5f} /m", clause)]
    if secant is None:
        return []
    EI = secant.stiffness / (kNm * m)
    curvature = secant.resisting_moment / kNm / nbr6118.GAMMA_F3 / EI if EI else math.inf
    return [
        Step(
            f"{name}: resistance",
            "M_{Rd}, under N_{d}",
            "from the design curve",
            _moment(secant.resisting_moment),
            "17.2.2",
        ),
        Step(
            f"{name}: secant stiffness",
            "EI_{sec} = (M_{Rd} / 1.1) / (1/r), with 1/r from the curve",
            f"({secant.resisting_moment / kNm:.2f} / 1.1) / {curvature:.5f}",
            f"{EI:.0f} kN·m²",
            "15.3.1",
        ),
        Step(
            f"{name}: relative stiffness",
            "κ = EI_{sec} / (A_{c} f_{cd} h²)",
            f"{EI:.0f} / ({plane.Nd / plane.nu / kN:.1f} × {h:g}²)",
            f"{secant.kappa:.2f}",
            "15.3.1",
        ),
    ]


def _amplified(
    plane: Bending, quantity: str, symbol: str, M1: float, method: str, kappa: float, clause: str
) -> list[Step]:
    total, first = plane.amplified(method, M1, kappa), f"{M1 / kNm:.2f}"
    if method == "curvature":
        numbers = f"{first} + {plane.Nd / kN:.1f} × {plane.le / m:g}² / 10 × {plane.curvature * m:.5f}"
        return [
            Step(quantity, f"M = {symbol} + N_{{d}} (l_{{e}}² / 10) (1/r)", numbers, _moment(total), clause)
        ]
    steps = []
    if method == "stiffness":
        kappa = float(nbr6118.approximate_kappa(total, plane.Nd, plane.h, plane.nu))
        numbers = (
            f"32 × (1 + 5 × {total / kNm:.2f} / ({plane.h / m:g} × {plane.Nd / kN:.1f})) × {plane.nu:.3f}"
        )
        formula = "κ = 32 (1 + 5 M / (h N_{d})) ν, solved with the next line"
        steps.append(Step(f"{quantity}, its κ", formula, numbers, f"{kappa:.2f}", "15.8.3.3.3"))
    numbers = f"{first} / (1 − {plane.slenderness:.1f}² × {plane.nu:.3f} / (120 × {kappa:.2f}))"
    return [*steps, Step(quantity, f"M = {symbol} / (1 − λ² ν / (120 κ))", numbers, _moment(total), clause)]


def _moment(value: float, unit: str = " kN·m") -> str:
    return f"{value / kNm:z.2f}{unit}".replace("-", "−") if math.isfinite(value) else "∞ (it buckles)"


def _signed(value: float) -> str:
    return f"(−{-value:.2f})" if value < 0 else f"{abs(value):.2f}"
