"""Slab-column connections: a design check, or the prediction of tests."""

import math
from collections.abc import Sequence

import pandas as pd

from thesis_tools._checks import Range
from thesis_tools.punching import CONNECTIONS, FLAGS, verify_table
from thesis_tools.punching.proposals import PROPOSALS, proposed_rules
from thesis_tools.tables import ReadOptions, Source
from thesis_tools.units import cm, m
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, flag_warnings
from thesis_tools.your_data._ratios import ratio_sections
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data.charts import Agreement, Bars, Chart, Panels, Ratios, Trend

_BARS_DRAWN = 30
_TRENDS = {"d_cm": "d (cm)", "fck_MPa": "fc (MPa)", "rho_pct": "ρ (%)"}
_ROWS_SHOWN = 20
_STUD_DIAMETER = Range(4, 40, "mm", {"cm": cm, "m": m})
_NAMES = ("id", "name", "nome", "column", "pilar", "series", "specimen")
_NO_FACTORS = (
    "Partial factors removed: fck_MPa is the measured strength and is not divided by 1.4, the coefficients "
    "0.13 and 0.10 become 0.182 and 0.14, and the stress allowed in studs is multiplied by 1.15."
)
_LEGEND = (
    "Each pair is tau_Sd / tau_Rd in MPa. Loads are taken as design values. ok covers these stresses only: "
    "see the flags for detailing, and As_collapse_cm2 in the full table for progressive collapse."
)


def analyse_slabs(
    source: Source,
    *,
    edition: int = 2023,
    proposals: Sequence[str] = (),
    stud_diameter: float | None = None,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Check each connection under its design load F, or predict its failure load if the table has V_test.

    `proposals` names those of Lima (2001) to apply. With a `stud_diameter` (mm), studs are designed too.
    """
    rules, stud_area = proposed_rules(*proposals, edition=edition), None
    if stud_diameter is not None:
        stud_area = math.pi / 4 * float(_STUD_DIAMETER.check("stud diameter", stud_diameter)) ** 2
    with accepted(source, CONNECTIONS, options) as file:
        results = verify_table(file.rows, rules, stud_area=stud_area)
    method = f"NBR 6118:{edition}" + (" with Lima's proposals" if proposals else "")
    sections = (
        _predictions(results, method) if "V_test_kN" in results else _checks(results, method, stud_diameter)
    )
    if proposals:
        lines = [f"{name}: {PROPOSALS[name]}" for name in dict.fromkeys(proposals)]
        sections.append(
            Section("With Lima's (2001) own proposals, which are not the standard's", lines=lines)
        )
    sections += flag_sections(results, FLAGS)
    charts = _ratio_charts(results, method) if "V_test_kN" in results else [_utilisation(results)]
    return file.analysis(
        "Punching", results, sections, charts, flag_warnings(results, FLAGS, "odd_test_load")
    )


def _names_in(results: pd.DataFrame) -> list[str]:
    return [name for name in results.columns if str(name).casefold() in _NAMES]


def _checks(results: pd.DataFrame, method: str, diameter: float | None) -> list[Section]:
    failing = int((~results["ok"]).sum())
    rows = results if len(results) <= _ROWS_SHOWN else results.nlargest(_ROWS_SHOWN, "utilisation")
    shown = rows[[*_names_in(rows), "position"]].copy()
    for contour in ("face", "2d", "outer"):
        pairs = zip(rows[f"tau_Sd_{contour}_MPa"], rows[f"tau_Rd_{contour}_MPa"], strict=True)
        shown[contour] = [
            "-" if math.isnan(limit) else f"{acting:.2f} / {limit:.2f}" for acting, limit in pairs
        ]
    shown = shown.assign(utilisation=rows["utilisation"], governs=rows["governs"], ok=rows["ok"])
    legend = _LEGEND
    if diameter is not None:
        layouts = zip(rows["design_rings"], rows["design_studs_per_ring"], strict=True)
        shown[f"{diameter:g} mm studs"] = [_layout(*layout) for layout in layouts]
        legend += " Studs are designed at s0 = 0.5d and sr = 0.75d, counting the effective ones only."
    title = f"Punching by {method}: {len(results) - failing} pass, {failing} fail"
    if len(rows) < len(results):
        title += f"; these are the {len(rows)} most utilised"
    return [Section(title, shown.rename_axis(columns="row")), Section(legend)]


def _layout(rings: float, per_ring: float) -> str:
    if math.isnan(rings):
        return "cannot help"
    return f"{rings:.0f} rings of {per_ring:.0f}" if rings else "none needed"


def _predictions(results: pd.DataFrame, method: str) -> list[Section]:
    shown = results[[*_names_in(results), "V_test_kN", "V_pred_kN", "xi", "governs"]].head(_ROWS_SHOWN)
    return [
        Section(
            f"Failure loads by {method}, {len(shown)} of {len(results)} rows",
            shown.rename_axis(columns="row"),
        ),
        *ratio_sections(results[["xi"]], "xi = V_test / V_predicted"),
        Section(_NO_FACTORS),
    ]


def _utilisation(results: pd.DataFrame) -> Bars:
    worst, names = results.nlargest(_BARS_DRAWN, "utilisation"), _names_in(results)
    return Bars(
        "Utilisation of the governing contour",
        [row[names[-1]] if names else f"row {number}" for number, row in worst.iterrows()],
        worst["utilisation"].tolist(),
        (~worst["ok"]).tolist(),
        "acting stress / resistance (above 1 fails)",
    )


def _ratio_charts(results: pd.DataFrame, method: str) -> list[Chart]:
    if min(results["V_test_kN"].nunique(), results["V_pred_kN"].round(6).nunique()) < 2:
        return []
    trends = [Trend(method, label, results[name], results["xi"]) for name, label in _TRENDS.items()]
    return [
        Ratios("Test load over predicted load", results[["xi"]].set_axis(["ξ"], axis=1)),
        Panels(
            "Test against prediction, and trends; the grey band is the adequate one",
            [Agreement(method, results["V_pred_kN"], results["V_test_kN"]), *trends],
        ),
    ]
