"""Chapter 3's equations and the results of section 4.3."""

import math
from collections.abc import Iterator

from thesis_tools.materials import Concrete
from thesis_tools.stats import summary_table, trend_through_origin
from thesis_tools.studies._ledger import Allowance, Finding, Row, below, compare, resting_on
from thesis_tools.studies.leite_2019._analysis import PRINTED_ROW, STATISTICS
from thesis_tools.studies.leite_2019._database import database
from thesis_tools.studies.leite_2019._print import compare_text, printed_rows, text_figure
from thesis_tools.studies.leite_2019._readings import predicted_kN
from thesis_tools.units import per_mille

_STEEL = "fy, Es and the bar layout, which are assumed"
_HALF_STIFFNESS = "0.5 EI in the secant method"
_AS_SECTION_3_1 = "the steel is assumed; displaced concrete is not deducted, as in section 3.1"
_TOLERANCES = {"std": 0.01, "cv_pct": 1.0}
_RATIO_TOLERANCE = 0.04

_GROSS_STIFFNESS = Finding(
    "unexplained", "the text describes the gross stiffness; 0.5 to 0.7 of it, or I = b d^3 / 12, comes nearer"
)
_LESS_SCATTER = Finding(
    "unexplained", "0.5 EI is one reading of several, and it scatters less than the print"
)
_TABLE_4_2_FINDINGS = {
    "linear max": Finding("unexplained", "an extreme is one specimen, whose steel is assumed"),
    "secant_half std": _LESS_SCATTER,
    "secant_half cv_pct": _LESS_SCATTER,
}

_ABOUT = Allowance(0.1, "quoted as approximate, to one decimal")
_ABOUT_PERCENT = Allowance(5, "quoted as approximate, to the nearest 10 %")
_STEEPER = Finding(
    "unexplained", "the largest loads, underpredicted here, set this slope; the figure itself is lost"
)
_GAMMA_F = 1.4
_WHICH_FACTORS = (
    "the text does not name its factors: gamma_f = 1.4 alone fits both of its shares, "
    "while the materials' factors, alone or with it, miss one"
)


def equation_rows() -> Iterator[Row]:
    fc = 60
    strain = float(Concrete(fc, edition=2014).ultimate_strain) / per_mille
    yield compare(
        "Eq. 3.2",
        "coefficient",
        text_figure("ultimate_strain_coefficient")["printed"],
        (strain - 2.6) / ((90 - fc) / 100) ** 4,
        "per mille",
        Finding(
            "erratum", "the standard has 35, and only with 35 do the branches meet at 50 MPa", "misprint"
        ),
    )
    # The slip is in the symbols, so there is no printed number to compare.
    note = (
        "h / P stands for the standard's h P, and the factor nu is missing; as printed the formula depends "
        "on the units. Table 4.2 follows the standard's form"
    )
    yield Row("Eq. 3.9", "kappa", math.nan, math.nan, "", math.nan, "erratum", note, weight="misprint")


def result_rows() -> Iterator[Row]:
    tests = database()
    measured, predicted = tests["P_exp_kN"], predicted_kN(tests, deduct_bars=False)
    xi = predicted.rdiv(measured, axis=0)
    summary, unsafe = summary_table(xi), summary_table(_GAMMA_F * xi)["unsafe_pct"]
    printed = {row["method"]: row for row in printed_rows("table_4_2")}

    def table_4_2(method: str) -> Iterator[Row]:
        for statistic in STATISTICS:
            key, unit = f"{method} {statistic}", "%" if statistic == "cv_pct" else ""
            allowance = Allowance(_TOLERANCES.get(statistic, _RATIO_TOLERANCE), _AS_SECTION_3_1)
            expect = _TABLE_4_2_FINDINGS.get(key, allowance)
            if method == "secant":
                expect = _GROSS_STIFFNESS
            cell = printed[PRINTED_ROW[method]][statistic]
            yield compare("Table 4.2", key, cell, summary[statistic][method], unit, expect)

    def section_4_3(method: str) -> Iterator[Row]:
        line = trend_through_origin(predicted[method], measured)
        steeper = method in ("secant_half", "curvature")
        yield compare_text("slope", line.slope, _STEEPER if steeper else _ABOUT, of=method)
        yield compare_text("r_squared", line.r_squared, _ABOUT, of=method)
        if method == "linear":
            about = Allowance(_ABOUT_PERCENT.tolerance, f"{_ABOUT_PERCENT.reason}; {_WHICH_FACTORS}")
            factored = compare_text("factored_unsafe_share_linear", unsafe[method], about)
        else:
            yield compare_text("adequate_share", summary["adequate_pct"][method], _ABOUT_PERCENT, of=method)
            key, bound = f"{method} factored_unsafe_share", text_figure("factored_unsafe_share")["printed"]
            factored = below("Section 4.3", key, bound, unsafe[method], "%", _WHICH_FACTORS)
        yield from resting_on("gamma_f = 1.4 as the only safety factor", [factored])

    # The text's secant figures go with its row of Table 4.2, so they are held against the inferred stiffness.
    in_the_text = [method for method in PRINTED_ROW if method != "secant"]
    for rows_of, methods in ((table_4_2, list(PRINTED_ROW)), (section_4_3, in_the_text)):
        for method in methods:
            rows = resting_on(_STEEL, rows_of(method))
            yield from resting_on(_HALF_STIFFNESS, rows) if method == "secant_half" else rows
