"""Slab-column connections: a design check, or the prediction of tests."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence

import pandas as pd

from thesis_tools._arrays import Floats
from thesis_tools._checks import Range
from thesis_tools.methods import Method, checked_loads, own_records
from thesis_tools.punching import (
    FLAGS,
    METHODS,
    TESTS,
    Specimen,
    chosen_methods,
    inputs_for,
    lacking_inputs,
    load_columns,
    specimens_of,
    verify_table,
)
from thesis_tools.punching.proposals import PROPOSALS, proposed_rules
from thesis_tools.tables import Checked, ReadOptions, Source
from thesis_tools.units import cm, kN, m
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, flag_warnings
from thesis_tools.your_data._ratios import own_load_warnings, ranking_sections, ratio_sections, scored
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
_SCOPE = (
    "Every partial factor is 1, and fck_MPa is the measured strength. Apart from nbr, the built-in methods "
    "cover only an interior column under a concentric load, with no studs."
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
    methods: str | Iterable[str] | None = None,
    own_methods: Mapping[str, Callable[[Specimen], Floats]] | None = None,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Check each connection under its design load F, or predict its failure load if the table has V_test.

    `proposals` names those of Lima (2001) to apply. With a `stud_diameter` (mm), studs are designed too.

    For tests, `methods` is "all", or some of nbr, ec2, aci, mc2010 and csct. Each of `own_methods` takes a
    `Specimen` that holds all the rows as arrays, and returns their loads in N. It may return NaN for a row
    outside its scope, which leaves that row out of its statistics.
    """
    rules, stud_area = proposed_rules(*proposals, edition=edition), None
    if stud_diameter is not None:
        stud_area = math.pi / 4 * float(_STUD_DIAMETER.check("stud diameter", stud_diameter)) ** 2
    own = own_records(own_methods, (*(method.name for method in METHODS), "test", "pred"))
    built_in = chosen_methods("nbr" if own and methods is None else methods, rules)
    with accepted(source, TESTS if own else inputs_for(built_in), options) as file:
        names = [method.name for method in built_in] or None
        results = verify_table(file.rows, rules, stud_area=stud_area, methods=names)
    warnings = flag_warnings(results, FLAGS, "odd_test_load")
    for method in own:
        load = checked_loads(method.name, method.function(specimens_of(file.rows, rules)), len(results))
        warnings += own_load_warnings(method.name, load, results["V_pred_kN"].to_numpy() * kN)
        results = results.assign(**load_columns(method.name, load, file.rows))

    standard = f"NBR 6118:{edition}" + (" with Lima's proposals" if proposals else "")
    if compared := [*built_in, *own]:
        sections, charts = _comparison(results, file.rows, compared), _comparison_charts(results, compared)
        warnings += [
            f"{method.name} predicts no row: {_why_left_out(method, results, file.rows)}"
            for method in built_in
            if results[f"V_{method.name}_kN"].isna().all()
        ]
    elif "V_test_kN" in results:
        sections, charts = _predictions(results, standard), _ratio_charts(results, standard)
    else:
        sections, charts = _checks(results, standard, stud_diameter), [_utilisation(results)]
    if proposals:
        lines = [f"{name}: {PROPOSALS[name]}" for name in dict.fromkeys(proposals)]
        sections.append(
            Section("With Lima's (2001) own proposals, which are not the standard's", lines=lines)
        )
    sections += flag_sections(results, FLAGS)
    return file.analysis("Punching", results, sections, charts, warnings)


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


def _ratios(results: pd.DataFrame, methods: Sequence[Method[Specimen]]) -> pd.DataFrame:
    return pd.DataFrame({method.name: results[f"xi_{method.name}"] for method in methods})


def _comparison(results: pd.DataFrame, tests: Checked, methods: Sequence[Method[Specimen]]) -> list[Section]:
    loads = {"V_test_kN": "test", **{f"V_{method.name}_kN": method.name for method in methods}}
    shown = results[[*_names_in(results), *loads]].head(_ROWS_SHOWN).rename(columns=loads)
    xi, labels = _ratios(results, methods), {method.name: method.label for method in methods}
    sections = [
        Section(
            f"Failure loads in kN, {len(shown)} of {len(results)} rows",
            shown.rename_axis(columns="row"),
            ".1f",
        ),
        *ratio_sections(xi, "xi = V_test / V_predicted"),
        *ranking_sections(xi, results.get("series"), labels),
    ]
    if left_out := [method for method in methods if xi[method.name].isna().any()]:
        lines = [f"{method.name}: {_why_left_out(method, results, tests)}" for method in left_out]
        sections.append(Section(f"Left out of a method's statistics, of {len(results)} rows", lines=lines))
    return [*sections, Section(_SCOPE, lines=[f"{method.name}: {method.source}" for method in methods])]


def _why_left_out(method: Method[Specimen], results: pd.DataFrame, tests: Checked) -> str:
    lacking = lacking_inputs(method, tests)
    absent = " or ".join(name for name in method.needs if tests.empty(name).any())
    outside = results[f"xi_{method.name}"].isna().to_numpy() & ~lacking
    reasons = {f"without {absent}": lacking.sum(), "outside its scope": outside.sum()}
    return ", ".join(f"{count} {reason}" for reason, count in reasons.items() if count)


def _comparison_charts(results: pd.DataFrame, methods: Sequence[Method[Specimen]]) -> list[Chart]:
    if (xi := scored(_ratios(results, methods))).empty:
        return []
    trends = [Trend(name, "d (cm)", results["d_cm"], xi[name]) for name in xi.columns]
    return [
        Ratios("Test load over predicted load", xi),
        Panels("Trend with the effective depth; the grey band is the adequate one", trends),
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
