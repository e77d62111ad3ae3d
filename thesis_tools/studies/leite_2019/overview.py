"""Leite's database, analysed like a user's file and set beside his Table 4.2."""

import pandas as pd

from thesis_tools.columns import FLAGS, LOAD_METHODS, Assumptions, predict, ratios
from thesis_tools.stats import summary_table
from thesis_tools.studies.leite_2019._analysis import analyse, table_4_2
from thesis_tools.studies.leite_2019._database import DATA_FLAGS, database
from thesis_tools.your_data import Analysis, Section, assumed, band_section, flag_sections, ratio_charts


def analyse_database(assumptions: Assumptions, *, duplicates: bool) -> Analysis:
    tests = database(duplicates=duplicates)
    results = analyse(tests, assumptions)
    general = predict(tests, assumptions, methods=["general"])
    for pattern in ("P_{}_kN", "xi_{}"):
        last, name = pattern.format("stiffness"), pattern.format("general")
        results.insert(list(results.columns).index(last) + 1, name, general[name])

    table, summary = table_4_2(results), summary_table(ratios(results))
    unprinted = pd.concat({"general": summary.loc[["general"], table.columns].set_axis(["not in the print"])})
    sections = (
        Section(
            f"Leite (2019), Table 4.2: xi = P_exp / P_predicted for {len(tests)} tests (the print has 320)",
            pd.concat([table, unprinted]).rename_axis([None, None]),
        ),
        band_section(summary),
        assumed(assumptions),
        *flag_sections(results, FLAGS | DATA_FLAGS),
    )
    charts = tuple(ratio_charts(results, LOAD_METHODS))
    return Analysis(results, tests, (), (), "Column tests of Leite (2019)", sections, charts)
