"""Column tests."""

from collections.abc import Callable, Mapping, Sequence

import pandas as pd

from thesis_tools._arrays import Floats
from thesis_tools._progress import progress
from thesis_tools.columns import (
    BASELINE,
    COLUMN_TESTS,
    FLAGS,
    LOAD_METHODS,
    Assumptions,
    Column,
    chosen_methods,
    known_methods,
    predict,
    ratios,
)
from thesis_tools.methods import Method, own_records
from thesis_tools.tables import Checked, ReadOptions, Source
from thesis_tools.units import GPa, kN
from thesis_tools.your_data._analysis import Analysis, Section, flag_sections, flag_warnings
from thesis_tools.your_data._ratios import own_load_warnings, ranking_sections, ratio_sections, scored
from thesis_tools.your_data._running import AS_SAVED, accepted
from thesis_tools.your_data.charts import Chart, Panels, Ratios, Trend

_ROWS_SHOWN = 12
_ROWS_AT_ONCE = 1024


def analyse_columns(
    source: Source,
    assumptions: Assumptions = BASELINE,
    *,
    methods: str | Sequence[str | Method[Column]] | None = None,
    own_methods: Mapping[str, Callable[[Column], Floats]] | None = None,
    options: ReadOptions = AS_SAVED,
) -> Analysis:
    """Predict the failure load of each column by several methods, and score them against the tests.

    `methods` is as in `columns.predict`, or a comma-separated text. By default they are Leite's four and the
    general method. Each of `own_methods` takes a `Column` that holds all the rows as arrays, and returns
    their loads in N. It may return NaN for a row outside its scope, which leaves that row out of its
    statistics.
    """
    chosen = chosen_methods(LOAD_METHODS if methods is None or methods == "" else methods, assumptions)
    chosen += own_records(own_methods, ("exp", *(method.name for method in chosen)))
    known = {(method.name, method.source) for method in chosen_methods("all", assumptions)}
    own = [method for method in chosen if (method.name, method.source) not in known]
    built_in = [method.name for method in chosen if method not in own]
    # The flags, and the check on the size of a user's loads, need one method of ours.
    ours = built_in or ["linear"]
    with accepted(source, COLUMN_TESTS, options) as file:
        results = _predict_in_batches(file.rows, assumptions, ours)
    warnings = flag_warnings(results, FLAGS, "odd_test_load")
    # A user's method gets all the rows at once, and has no say in the flags.
    reference = results[f"P_{ours[0]}_kN"].to_numpy() * kN
    if not built_in:
        results = results.drop(columns=["P_linear_kN", "xi_linear"])
    for method in own:
        load, ratio = f"P_{method.name}_kN", f"xi_{method.name}"
        predicted = predict(file.rows, assumptions, methods=[method])
        results = results.assign(**{name: predicted[name].to_numpy() for name in (load, ratio)})
        warnings += own_load_warnings(method.name, predicted[load].to_numpy() * kN, reference)

    loads = [f"P_{method.name}_kN" for method in chosen]
    shown = results[[name for name in ("series", "specimen", "P_exp_kN") if name in results] + loads]
    sections = [
        Section(
            f"Loads in kN, {min(len(shown), _ROWS_SHOWN)} of {len(shown)} rows",
            shown.head(_ROWS_SHOWN).rename(columns=lambda name: name.removeprefix("P_").removesuffix("_kN")),
            ".1f",
        ),
        *ratio_sections(_ratios(results, chosen), "xi = P_exp / P_predicted"),
        *comparison_sections(results, chosen, results.get("series")),
        assumed(assumptions),
        *flag_sections(results, FLAGS),
    ]
    return file.analysis("Column tests", results, sections, ratio_charts(results, chosen), warnings)


def comparison_sections(
    results: pd.DataFrame, methods: Sequence[Method[Column]], series: pd.Series | None
) -> list[Section]:
    """The ranking with its intervals over `series`, the rows left out, and where the methods come from."""
    sections = ranking_sections(
        _ratios(results, methods), series, {method.name: method.label for method in methods}
    )
    lines = [f"{method.name}: {why}" for method in methods if (why := _why_left_out(method, results))]
    if lines:
        sections.append(Section(f"Left out of a method's statistics, of {len(results)} rows", lines=lines))
    if any(method.name not in LOAD_METHODS for method in methods):
        title = "Methods; their order also depends on any assumed fy and on each code's options"
        sections.append(Section(title, lines=[f"{method.name}: {method.source}" for method in methods]))
    return sections


def ratio_charts(results: pd.DataFrame, methods: Sequence[Method[Column]]) -> list[Chart]:
    if (xi := scored(_ratios(results, methods))).empty:
        return []
    # The figures know a method of the package by its name, and show any other under the name they are given.
    known = {method.name for method in known_methods()}
    xi = xi.rename(columns={method.name: method.label for method in methods if method.name not in known})
    slenderness = results["L_mm"] * 12**0.5 / results["h_mm"]
    trends = [Trend(str(method), "slenderness λ", slenderness, values) for method, values in xi.items()]
    return [
        Ratios("Test load over predicted load", xi),
        Panels("Trend with slenderness; the grey band is the adequate one", trends),
    ]


def assumed(assumptions: Assumptions) -> Section:
    factors = (assumptions.gamma_c, assumptions.gamma_s, assumptions.gamma_f)
    safety = "gamma_c {:g}, gamma_s {:g}, gamma_f {:g}".format(*factors)
    return Section(
        f"Assumed: fy = {assumptions.fy:g} MPa where none is given; Es = {assumptions.Es / GPa:g} GPa; "
        f"pinned ends; {'no partial factors' if factors == (1, 1, 1) else safety}; "
        f"secant with {assumptions.stiffness_factor:g} x gross EI; "
        f"stress block of NBR 6118:{assumptions.edition}; "
        "general with the non-linear concrete law of Eurocode 2, no creep and no imperfection."
    )


def _ratios(results: pd.DataFrame, methods: Sequence[Method[Column]]) -> pd.DataFrame:
    return ratios(results)[[method.name for method in methods]]


def _why_left_out(method: Method[Column], results: pd.DataFrame) -> str:
    load = results[f"P_{method.name}_kN"]
    lacking = results.reindex(columns=list(method.needs)).isna()
    reasons = {
        f"without {' or '.join(lacking.columns[lacking.any()])}": lacking.any(axis=1).sum(),
        "outside its scope": (load.isna() & ~lacking.any(axis=1)).sum(),
        "with no capacity": (load == 0).sum(),
    }
    return ", ".join(f"{count} {reason}" for reason, count in reasons.items() if count)


def _predict_in_batches(tests: Checked, assumptions: Assumptions, methods: Sequence[str]) -> pd.DataFrame:
    starts = range(0, len(tests), _ROWS_AT_ONCE)
    batches = (tests.rows(slice(start, start + _ROWS_AT_ONCE)) for start in starts)
    counted = progress(batches, "predicting", "batches", len(starts))
    return pd.concat(predict(batch, assumptions, methods=methods) for batch in counted)
