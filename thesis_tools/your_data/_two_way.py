"""What a comparison by two factors reports."""

import pandas as pd

from thesis_tools.stats import TwoWayAnova, two_way_anova
from thesis_tools.your_data._analysis import Analysis, Section
from thesis_tools.your_data._comparisons import EFFECT, STATISTICS, f_row, table_section
from thesis_tools.your_data._running import Accepted
from thesis_tools.your_data._stray_values import stray_values
from thesis_tools.your_data.charts import Interaction

_ALPHA = 0.05
_CHECKS = {
    "shapiro_wilk": "Normal residuals (Shapiro-Wilk)",
    "brown_forsythe": "Equal variances (Brown-Forsythe, weak with under 5 values a cell)",
    "bartlett": "Equal variances (Bartlett, which trusts normality)",
}


def two_way_analysis(file: Accepted, value: str, factors: list[str], pairs: bool) -> Analysis:
    found = two_way_anova(file.rows.table, value, factors)
    rows = [
        f_row("two_way", term)
        | {"term": name, "ss": term.ss}
        | dict(
            zip(
                EFFECT,
                ("partial_eta_squared", term.partial_eta_squared, *term.partial_eta_squared_interval()),
                strict=True,
            )
        )
        for name, term in found.terms.items()
    ]
    results = pd.DataFrame(rows, columns=["test", "term", *STATISTICS, "ss", *EFFECT])
    layout = f"a row for each {factors[0]} and a column for each {factors[1]}"
    sections = [
        table_section(f"Mean {value}, with {layout}", found.means),
        table_section("Number of values", found.counts),
        table_section("Two-way analysis of variance, with sums of squares of type II", found.table()),
        Section(_on_the_interaction(found), lines=found.notes if _is_complete(found) else ()),
        table_section("Effect sizes, with 95 % limits", results.set_index("term")[EFFECT]),
    ]
    if pairs:
        each = pd.concat([_tukey_rows(found, factor) for factor in factors], ignore_index=True)
        results = pd.concat([results, each], ignore_index=True)
        title = "Tukey's test of each factor's levels, averaged over the other factor (95 % limits)"
        sections.append(table_section(title, each.set_index("term")[STATISTICS]))
    sections.append(_assumptions(found))
    caption = (
        "The lines join the cells' means, and the small dots are values. Parallel lines mean no interaction"
    )
    chart = Interaction(caption, found, file.reading.headers.get(value, value))
    cells = file.rows.table.groupby(factors, sort=False)[value]
    warnings = stray_values({", ".join(map(str, names)): cell.to_numpy() for names, cell in cells})
    warnings += () if _is_complete(found) else found.notes
    return file.analysis("Comparison by two factors", results, sections, [chart], warnings)


def _is_complete(found: TwoWayAnova) -> bool:
    """Unequal counts are ordinary. An empty cell or an untested interaction may change the verdict."""
    return found.interaction is not None and bool((found.counts > 0).all(axis=None))


def _on_the_interaction(found: TwoWayAnova) -> str:
    first, second = found.factors
    if found.interaction is None:
        return "The interaction could not be tested."
    if found.interaction.p < _ALPHA:
        return (
            f"The effect of {first} depends on {second} (p = {found.interaction.p:.3g}), so read the means "
            "of the cells: each factor's own row is only an average over the other."
        )
    return (
        f"These values do not show that the effect of {first} depends on {second} "
        f"(p = {found.interaction.p:.3g})."
    )


def _tukey_rows(found: TwoWayAnova, factor: str) -> pd.DataFrame:
    levels = found.means.shape[found.factors.index(factor)]
    return found.tukey(factor).rename(columns={"df": "df2"}).assign(test="tukey", term=factor, df1=levels)


def _assumptions(found: TwoWayAnova) -> Section:
    checks = found.assumptions()
    lines = [
        f"{_CHECKS[str(name)]}: "
        + (
            f"statistic {statistic:.5g}, p = {p:.3g}."
            if pd.notna(p)
            else "not done, as it needs more values that differ."
        )
        for name, statistic, p in checks.itertuples()
    ]
    return Section("Assumptions (a small p speaks against one)", lines=lines)
