"""Leite's database, analysed like a user's file and set beside his Table 4.2."""

import pandas as pd

from thesis_tools.columns import Assumptions, predict, ratios
from thesis_tools.columns._flags import FLAGS
from thesis_tools.columns._relations import LOAD_METHODS
from thesis_tools.stats import summary_table
from thesis_tools.studies import leite_2019
from thesis_tools.studies.leite_2019._database import DATA_FLAGS
from thesis_tools.your_data._analysis import Analysis, Section, band_section, flag_sections
from thesis_tools.your_data._columns import assumed


def analyse_database(assumptions: Assumptions, *, duplicates: bool) -> Analysis:
    tests = leite_2019.database(duplicates=duplicates)
    results = leite_2019.analyse(tests, assumptions)
    general = predict(tests, assumptions, methods=["general"])
    for pattern in ("P_{}_kN", "xi_{}"):
        last, name = pattern.format("stiffness"), pattern.format("general")
        results.insert(list(results.columns).index(last) + 1, name, general[name])

    table, summary = leite_2019.table_4_2(results), summary_table(ratios(results))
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
    roles = {"methods": list(LOAD_METHODS)}
    return Analysis(results, tests, (), (), "columns", "Column tests of Leite (2019)", sections, roles)
