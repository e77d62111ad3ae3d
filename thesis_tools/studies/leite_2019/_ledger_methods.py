"""Chapter 3's equations and the results of section 4.3."""

from collections.abc import Iterator

from thesis_tools.columns import Assumptions, ratios, total_moment
from thesis_tools.materials import Concrete
from thesis_tools.stats import summary_table, trend_through_origin
from thesis_tools.studies._ledger import Allowance, Finding, Row, below, compare
from thesis_tools.studies.leite_2019._analysis import PRINTED_ROW, STATISTICS, analyse
from thesis_tools.studies.leite_2019._database import specimen
from thesis_tools.studies.leite_2019._print import compare_text, printed_rows, text_figure
from thesis_tools.studies.leite_2019._slips import printed_kappa
from thesis_tools.units import kN, kNm, m, per_mille

_ASSUMED = "fy, Es and the bar layout are not printed and are assumed"
_INFERRED = f"0.5 EI is inferred; {_ASSUMED}"
_RATIO_TOLERANCE, _CV_TOLERANCE = 0.04, 1.0

_GROSS_STIFFNESS = Finding(
    "unexplained", "the text describes the gross stiffness, but the row is what about half of it gives"
)
_ONE_SPECIMEN = Finding("unexplained", "an extreme is one specimen, whose steel is assumed")
_HIGHER_MEDIAN = Finding("unexplained", "the median is 0.05 above the print, though the mean is within 0.03")
_HIGHER_SECANT = Finding(
    "unexplained", "0.5 EI is a round figure inferred from the mean, not fitted to each statistic"
)
_TABLE_4_2_FINDINGS = {
    "linear max": _ONE_SPECIMEN,
    "secant_half max": _ONE_SPECIMEN,
    "secant_half q3": _HIGHER_SECANT,
    "secant_half cv_pct": _HIGHER_SECANT,
    "curvature median": _HIGHER_MEDIAN,
}

_ABOUT = Allowance(0.1, "quoted as approximate, to one decimal")
_ABOUT_PERCENT = Allowance(5, "quoted as approximate, to the nearest 10 %")
_STEEPER = Finding(
    "unexplained", "the largest loads, underpredicted here, set this slope; the figure itself is lost"
)
_WHICH_FACTORS = Finding(
    "unexplained",
    "computed with gamma_c 1.4, gamma_s 1.15 and gamma_f 1.4; the text does not say which factors it used",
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
        Finding("erratum", "only with 35 do the two branches meet at 50 MPa"),
    )

    column, load = specimen("Dantas (2006)", "PFN30-3")
    section, moment = column.section, float(total_moment(column, load, "stiffness"))
    nu = load / (section.area * section.concrete.fcd)
    kappa = column.slenderness**2 * nu / (120 * (1 - load * column.eccentricity / moment))
    yield compare(
        "Eq. 3.9",
        "kappa of Dantas PFN30-3 at its test load",
        f"{printed_kappa(moment / kNm, load / kN, float(section.h) / m):.0f}",
        float(kappa),
        "",
        Finding(
            "erratum",
            "h / P should be h P, and the factor nu is missing; printed is that formula in kN and m",
        ),
    )


def result_rows() -> Iterator[Row]:
    results = analyse()
    summary = summary_table(ratios(results))
    printed = {row["method"]: row for row in printed_rows("table_4_2")}
    for method, printed_row in PRINTED_ROW.items():
        for statistic in STATISTICS:
            key = f"{method} {statistic}"
            tolerance, unit = (_CV_TOLERANCE, "%") if statistic == "cv_pct" else (_RATIO_TOLERANCE, "")
            allowance = Allowance(tolerance, _ASSUMED if method == printed_row else _INFERRED)
            expect = _GROSS_STIFFNESS if method == "secant" else _TABLE_4_2_FINDINGS.get(key, allowance)
            yield compare(
                "Table 4.2", key, printed[printed_row][statistic], summary[statistic][method], unit, expect
            )

    # The text's secant figures go with its row of Table 4.2, so they are held against the inferred stiffness.
    second_order = ("secant_half", "curvature", "stiffness")
    for method in ("linear", *second_order):
        line = trend_through_origin(results[f"P_{method}_kN"], results["P_exp_kN"])
        yield compare_text(
            "slope", line.slope, _STEEPER if method in ("secant_half", "curvature") else _ABOUT, of=method
        )
        yield compare_text("r_squared", line.r_squared, _ABOUT, of=method)

    factored = Assumptions(gamma_c=1.4, gamma_s=1.15, gamma_f=1.4)
    unsafe = summary_table(ratios(analyse(assumptions=factored)))["unsafe_pct"]
    bound = text_figure("factored_unsafe_share")["printed"]
    for method in second_order:
        yield compare_text("adequate_share", summary["adequate_pct"][method], _ABOUT_PERCENT, of=method)
        yield below(
            "Section 4.3", f"{method} factored_unsafe_share", bound, unsafe[method], "%", _WHICH_FACTORS.note
        )
    yield compare_text("factored_unsafe_share_linear", unsafe["linear"], _WHICH_FACTORS)
