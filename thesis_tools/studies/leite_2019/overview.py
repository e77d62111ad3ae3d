"""Leite's database, analysed like a user's file and set beside his Table 4.2."""

import pandas as pd

from thesis_tools.columns import FLAGS, LOAD_METHODS, METHODS, Assumptions, chosen_methods, predict, ratios
from thesis_tools.stats import summary_table
from thesis_tools.studies.leite_2019._analysis import analyse, table_4_2
from thesis_tools.studies.leite_2019._database import DATA_FLAGS, database, laboratories
from thesis_tools.your_data import (
    Analysis,
    Section,
    assumed,
    band_section,
    comparison_sections,
    flag_sections,
    ratio_charts,
)


def analyse_database(assumptions: Assumptions, *, duplicates: bool, methods: str | None = None) -> Analysis:
    """Leite's four methods are always there, for his table. `methods` adds others in place of "general"."""
    asked = chosen_methods(LOAD_METHODS if methods is None else methods, assumptions)
    unprinted = [method.name for method in asked if method.name not in METHODS]
    tests = database(duplicates=duplicates)
    results = analyse(tests, assumptions)
    if unprinted:
        added = predict(tests, assumptions, methods=unprinted)
        for pattern in ("P_{}_kN", "xi_{}"):
            after_leites = list(results.columns).index(pattern.format("stiffness")) + 1
            for name in reversed(unprinted):
                results.insert(after_leites, pattern.format(name), added[pattern.format(name)])

    table, summary = table_4_2(results), summary_table(ratios(results))
    rows = [
        pd.concat({name: summary.loc[[name], table.columns].set_axis(["not in the print"])})
        for name in unprinted
    ]
    sections = (
        Section(
            f"Leite (2019), Table 4.2: xi = P_exp / P_predicted for {len(tests)} tests (the print has 320)",
            pd.concat([table, *rows]).rename_axis([None, None]),
        ),
        band_section(summary),
        *comparison_sections(results, asked, laboratories(results)),
        assumed(assumptions),
        *flag_sections(results, FLAGS | DATA_FLAGS),
    )
    charts = tuple(ratio_charts(results, asked))
    return Analysis(results, tests, (), (), "Column tests of Leite (2019)", sections, charts)
