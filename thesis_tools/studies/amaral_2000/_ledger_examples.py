"""The three examples: each step against the author's own chain, then the chain against the mechanics."""

from collections.abc import Iterator

from thesis_tools.sections import required_steel
from thesis_tools.studies._ledger import Allowance, Finding, Row, compare, given, resting_on
from thesis_tools.studies.amaral_2000._assumptions import INFERRED_MATERIALS, INFERRED_SECTION, STUDY
from thesis_tools.studies.amaral_2000._examples import audit_example, example, working
from thesis_tools.studies.amaral_2000._tables import table_curvature
from thesis_tools.tables import bundled
from thesis_tools.units import cm, cm2, kNm

_CHART = Allowance(0.03, "read by eye from a paper chart, whose section is inferred")
_ROUNDED_NU = "she rounds nu = 0.875 to 0.88"
_ALLOWANCES = {
    "slenderness": Allowance(5, "rounded to the nearest column of the tables"),
    "curvature": Allowance(6e-7, _ROUNDED_NU),
    "h_over_r": Allowance(1e-6, "one unit of the last digit of an interpolation"),
    "omega": _CHART,
    "As": Allowance(1, "quoted as approximate"),
}
_NBR_ALLOWANCES = {"M2d": Allowance(1.5, _ROUNDED_NU), "mu2": Allowance(0.001, _ROUNDED_NU)}

_LEVER_ARM = Finding(
    "erratum",
    "the column is 4.5 m tall, but the horizontal force keeps the 3 m lever arm of Example 2. The value "
    "given is for H at the top, as the straight moment diagram of Table 5.10 needs. If the lost figure has H "
    "at 3 m, her moment stands and that table does not apply. Later steps are checked from her 760 kN.m",
)
_READING = Finding(
    "erratum",
    "the curvature is read as 0.003493, and the moment is then worked with 0.003496; it changes by 0.1 %",
    "misprint",
)
_FINDINGS: dict[tuple[int, str, str], Allowance | Finding] = {
    (1, "table_5_2", "mu"): Allowance(0.01, "she adds the rounded terms 0.20 and 0.055, and rounds down"),
    (1, "table_5_8", "mu2"): Finding(
        "erratum", "159.3 kN.m gives 0.058, which is what the next line uses", "misprint"
    ),
    (3, "first_order", "M1i"): _LEVER_ARM,
    (3, "first_order", "M1d"): _LEVER_ARM,
    (3, "first_order", "mu1"): _LEVER_ARM,
    (3, "one_pass_critical", "omega"): Finding(
        "unexplained", "no working is shown; 1.0 is the largest omega of her tables"
    ),
    (3, "table_5_10", "table_slenderness"): Finding(
        "erratum",
        "70 is carried over from Example 2; the curvature is read from the column for 100",
        "misprint",
    ),
    (3, "table_5_10", "h_over_r_used"): _READING,
    (3, "table_5_10", "M2d"): _READING,
}

_MIXED_AXES = Finding(
    "erratum",
    "the slenderness and the curvature use h = 30 cm, but the moments are made dimensionless with h = 80 cm. "
    "The figures are lost, so the plane of bending is unknown and both readings are given: the steel for "
    "that plane alone, by the general method on the design curve, without creep, with H at the top. About "
    "the weak axis the printed steel is far too little; about the strong axis it is about right",
)


def rows() -> Iterator[Row]:
    results = bundled(STUDY, "example_results", as_text=True)
    for label, steps in results.groupby("example"):
        number, item = int(str(label)), f"Example {label}"
        printed = {(step["route"], step["quantity"]): step["printed"] for step in steps.to_dict("records")}
        computed = _chain(number, {key: float(text) for key, text in printed.items()})
        for step in steps.to_dict("records"):
            route, quantity = step["route"], step["quantity"]
            key = f"{route} {quantity}"
            if quantity == "adopted_omega":
                yield given(
                    item, key, step["printed"], "", "her first guess, with which she enters the table"
                )
                continue
            allowances = _ALLOWANCES | (_NBR_ALLOWANCES if route == "nbr" else {})
            expect = _FINDINGS.get((number, route, quantity)) or allowances.get(quantity)
            row = compare(item, key, step["printed"], computed[route][quantity], step["unit"], expect)
            yield from resting_on(_inferred_for(route, quantity), [row])

        final_area = steps["printed"].iloc[-1]
        for axis in ("weak", "strong"):
            area = audit_example(number, axis=axis, printed_arm=False)["As_cm2"]["general"]
            row = compare(item, f"As about the {axis} axis", final_area, area, "cm2", _MIXED_AXES)
            yield from resting_on(f"the plane of bending; {INFERRED_SECTION}", [row])


def _inferred_for(route: str, quantity: str) -> str:
    if quantity == "omega":
        return INFERRED_SECTION
    needs_a_strength = route == "nbr" or quantity in ("nu", "mu1", "mu2", "mu", "As")
    return INFERRED_MATERIALS if needs_a_strength else ""


def _chain(number: int, printed: dict[tuple[str, str], float]) -> dict[str, dict[str, float]]:
    """The value of each quantity on each route. Tables and charts are entered with her rounded values."""
    case, rule = example(number), working(number, "as printed", printed_arm=True)
    section, force = case.section("strong"), case.axial_force
    right_moment = working(number, "as printed", printed_arm=False).first_order_moment
    accidental = force * rule.accidental_eccentricity
    nu, slenderness = printed["first_order", "nu"], round(float(rule.slenderness), -1)

    def design(second_order: float) -> dict[str, float]:
        mu = float((rule.first_order_moment + second_order) / section.unit_moment)
        area = required_steel(section, nu * section.unit_force, round(mu, 2) * section.unit_moment)
        omega = float(section.with_steel_area(area).mechanical_ratio)
        mu2 = float(second_order / section.unit_moment)
        return {"M2d": second_order / kNm, "mu2": mu2, "mu": mu, "omega": omega}

    first_order = {
        "slenderness": rule.slenderness,
        "nu": force / section.unit_force,
        "M1i": (right_moment - accidental) / kNm,
        "e_a": rule.accidental_eccentricity / cm,
        "M1a": accidental / kNm,
        "M1d": right_moment / kNm,
        "mu1": right_moment / section.unit_moment,
    }
    omegas = audit_example(number)["omega"]
    chain = {
        "first_order": {name: float(value) for name, value in first_order.items()},
        "nbr": {"curvature": float(rule.curvature) * cm, **design(float(rule.second_order_moment))},
        "standard_critical": {"omega": omegas["standard column"]},
        "one_pass_critical": {"omega": omegas["one-pass"]},
    }
    for (route, quantity), value in printed.items():
        if quantity == "adopted_omega":
            reading = table_curvature(route.removeprefix("table_").replace("_", "."), value, nu, slenderness)
            chain[route] = {"table_slenderness": slenderness, "h_over_r": reading, "h_over_r_used": reading}
            chain[route] |= design(force * (2 * case.height) ** 2 / 10 * reading / case.short_side)
        elif quantity == "omega":
            chain[route]["As"] = float(section.with_mechanical_ratio(value).steel_area) / cm2
    return chain
