"""Lima's chapter 3 and Annex D against the print."""

from collections import Counter

import numpy as np
import pytest
from scipy import stats

from thesis_tools import InputError
from thesis_tools.stability import (
    alpha,
    amplifiers_by_height,
    equivalent_stiffness,
    gamma_z,
    imperfection_angle,
    p_delta,
)
from thesis_tools.studies.lima_2001 import stability as lima
from thesis_tools.studies.lima_2001.stability._ledger import ledger_rows
from thesis_tools.tables import bundled
from thesis_tools.units import kN


def test_the_ledger_covers_every_table_and_declares_every_disagreement():
    rows = list(ledger_rows())
    tables = {f"Table 3.{n}" for n in range(1, 10)} | {f"Table D.{n}" for n in range(1, 15)}
    assert tables <= {row.item for row in rows}
    assert len({(row.item, row.key) for row in rows}) == len(rows)
    assert Counter(
        (row.status, row.item) for row in rows if row.status not in ("match", "close", "input")
    ) == {
        ("erratum", "Example 3.10.2"): 2,
        ("erratum", "Example 3.10.3"): 1,
        ("unexplained", "Table D.1"): 3,
        ("unexplained", "Table D.3"): 9,
        ("erratum", "Table D.4"): 3,
        ("unexplained", "Section D.3"): 1,
    }


@pytest.mark.parametrize(
    ("direction", "printed_alpha", "printed_gamma_z"), [("X", 0.76, 1.107), ("Y", 0.69, 1.083)]
)
def test_example_3_10(direction, printed_alpha, printed_gamma_z):
    floors, stiffness = lima.example(direction), lima.example_stiffness(direction)
    assert alpha(floors.z[-1], floors.P.sum(), stiffness) == pytest.approx(printed_alpha, abs=0.005)
    assert gamma_z(floors).value == pytest.approx(printed_gamma_z, abs=0.0005)
    assert lima.wind_forces(direction) == pytest.approx(floors.F, abs=0.005 * kN)
    assert equivalent_stiffness(floors) == pytest.approx(stiffness, rel=0.04)
    assert imperfection_angle(floors.z[-1], 1, edition=2000) * floors.P @ floors.z < floors.overturning_moment


@pytest.mark.parametrize("direction", "XY")
def test_the_shear_building_follows_tables_3_7_and_3_8_within_two_points(direction):
    floors = lima.example(direction)
    growth = 100 * (np.diff(p_delta(floors).sways[-1], prepend=0) / floors.drifts - 1)
    moments = lima.increases("example", direction)[["column_base_pct", "column_top_pct"]].mean(axis=1)
    assert growth == pytest.approx(moments.to_numpy(), abs=2)


def test_the_slip_in_table_d_4_is_0_95_times_the_mean_of_table_d_3():
    replayed = 0.95 * (1 + bundled("lima-2001", "table_d_3")["mean_pct"] / 100)
    printed = bundled("lima-2001", "table_d_4")["reduced_gamma_z"]
    assert replayed[[6, 7, 9]].tolist() == pytest.approx(printed[[6, 7, 9]].tolist(), abs=0.0005)


def test_the_mean_of_table_d_3_hides_a_fourth_term_that_follows_gamma_z():
    table = bundled("lima-2001", "table_d_3")
    forces = table[["column_axial_pct", "column_moment_pct", "beam_pct"]]
    fourth = 4 * table["mean_pct"] - forces.sum(axis=1)
    assert np.abs(fourth - lima.cases()["gamma_z_pct"]).max().round(6) <= 0.4
    assert (table["mean_pct"] > forces.max(axis=1)).sum() == 2


def test_the_band_at_zero_is_the_confidence_interval_of_the_intercept():
    fit = lima.regression("beam", predict="p_delta", without="Roma")
    rows = lima.cases().query("building != 'Roma'")
    peer = stats.linregress(rows["gamma_z_pct"], rows["beam_pct"])
    assert fit.line(0) == pytest.approx(peer.intercept)
    assert fit.margin(0) == pytest.approx(2.4469 * peer.intercept_stderr, rel=1e-4)


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: lima.example("Z"),
        lambda: lima.wind_forces("x"),
        lambda: lima.increases("Paris", "X"),
        lambda: lima.regression("slab"),
        lambda: lima.regression(without="Paris"),
    ],
)
def test_unknown_names_are_refused(misuse):
    with pytest.raises(InputError, match="must be one of"):
        misuse()


def test_the_levels_of_roma_are_those_of_table_d_1():
    assert lima.levels("Roma")[[0, 1, 2, -1]] == pytest.approx([2950, 5900, 9860, 51_160])


def test_her_tables_by_level_favour_the_factors_on_the_increase():
    errors = {"increase": [], "whole": [], "plain": []}
    for case in lima.cases().itertuples():
        by_p_delta = 1 + lima.increases(case.building, case.direction)["column_base_pct"] / 100
        errors["plain"] += [*(case.gamma_z - by_p_delta)]
        for reading in ("increase", "whole"):
            rule = amplifiers_by_height(lima.levels(case.building), case.gamma_z, applied_to=reading)
            errors[reading] += [*(rule - by_p_delta)]
    increase, whole, plain = (np.abs(values).mean() for values in errors.values())
    assert increase < plain < whole / 4
