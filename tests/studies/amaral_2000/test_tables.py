"""Tables 5.1-5.16: the data, the replay of the searches, and the converged models."""

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.studies.amaral_2000 import capacities, printed_table, replay_table, table_curvature
from thesis_tools.studies.amaral_2000._one_pass import one_passes
from thesis_tools.studies.amaral_2000._tables import TABLES, describe

ONE_PASS_TABLES = TABLES[4:]


@pytest.mark.parametrize("table", TABLES)
def test_a_table_is_the_whole_grid_and_every_damaged_cell_has_evidence(table):
    cells = printed_table(table)
    assert len(cells.drop_duplicates(["omega", "nu", "slenderness"])) == len(cells) == 420
    assert (cells["source_line"].isna() == (cells["damage"] == "lost")).all()
    assert cells["source_line"].dropna().is_monotonic_increasing
    assert (cells.loc[cells["damage"] == "garbled", "suspect"] != "").all()
    assert cells["h_over_r"].dropna().between(1e-6, 0.017).all()


def test_a_garbled_cell_keeps_the_digits_of_the_text():
    cell = printed_table("5.3").query("omega == 1 and nu == 0.9 and slenderness == 80").iloc[0]
    assert (cell["h_over_r"], cell["damage"], cell["source_line"]) == (0.007076, "garbled", 1672)


@pytest.mark.parametrize(("table", "least"), [("5.1", 288), ("5.2", 315), ("5.3", 139), ("5.4", 194)])
def test_standard_column_tables_to_the_sixth_decimal(table, least):
    cells = replay_table(table)
    assert ((cells["h_over_r"] - cells["replayed"]).abs() <= 1e-6).sum() >= least


@pytest.mark.parametrize("table", [table for table in TABLES if table not in ("5.9", "5.10")])
def test_nine_cells_in_ten_are_exact_where_the_text_is_beyond_suspicion(table):
    cells = replay_table(table).query("suspect == ''").dropna(subset="h_over_r")
    assert ((cells["h_over_r"] - cells["replayed"]).abs() <= 1e-6).mean() >= 0.9


@pytest.fixture(scope="module")
def one_pass_cells():
    """Every surviving cell of Tables 5.5-5.16, damaged or not, with the converged model beside it."""
    tables = [replay_table(table).assign(**describe(table)) for table in ONE_PASS_TABLES]
    cells = pd.concat(tables).query("damage != 'lost'")
    results = one_passes(
        *(cells[name].to_numpy() for name in ("omega", "nu", "slenderness", "beta", "creep"))
    )
    return cells.assign(
        converged=[getattr(r, point) for r, point in zip(results, cells["point"], strict=True)]
    )


@pytest.mark.parametrize("model", ["replayed", "converged"])
def test_one_pass_tables_within_the_tolerance_of_each_run(one_pass_cells, model):
    error = (one_pass_cells["h_over_r"] / one_pass_cells[model].replace(0, np.nan) - 1).abs()
    fine = one_pass_cells["omega"] >= 0.9
    assert (error[fine] <= 0.05).sum() >= 841
    assert (error[fine] <= 0.10).sum() >= 891
    assert (error[~fine] <= 0.20).sum() >= 1706


def test_one_pass_tables_are_blank_where_the_converged_model_carries_nothing(one_pass_cells):
    assert (one_pass_cells["h_over_r"].isna() == (one_pass_cells["converged"] == 0)).sum() >= 4755


def test_the_printed_critical_curvatures_are_near_the_true_peak():
    """The peak is flat or a kink, so her coarse curvature still gives nearly all of the moment."""
    cells = replay_table("5.1").query("damage == '' and not blank")
    converged = capacities(cells["omega"], cells["nu"], cells["slenderness"])["standard"]
    assert np.abs(cells["mu_1"].to_numpy() - converged).max() < 0.005


@pytest.mark.parametrize(
    ("table", "omega", "slenderness", "printed"),
    [("5.2", 0.75, 70, 0.004177), ("5.8", 0.75, 70, 0.004425), ("5.10", 0.9, 70, 0.003368)],
)
def test_the_readings_of_examples_1_and_2(table, omega, slenderness, printed):
    assert table_curvature(table, omega, 0.88, slenderness) == pytest.approx(printed, abs=5e-7)


def test_a_reading_on_a_cell_needs_no_neighbour():
    assert table_curvature("5.1", 1, 1, 110) == pytest.approx(0.002108)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("5.1", 1, 1, 115), "blank at omega 1.0, nu 1.0, slenderness 120"),
        (("5.1", 0.6, 0.5, 60), "damaged"),
        (("5.1", 1.05, 1, 60), "omega = 1.05"),
        (("5.1", [0.5, 0.6], 1, 60), "array"),
        (("5.17", 1, 1, 60), "table = '5.17'"),
    ],
)
def test_a_reading_that_the_table_cannot_give_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        table_curvature(*arguments)
