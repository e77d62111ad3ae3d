from collections import Counter
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.punching import Connection, Loads, Rules, Studs, perimeter, verify
from thesis_tools.studies.lima_2001.punching import (
    PROPOSALS,
    SLIPS,
    _ledger_annexes,
    annex_table,
    beta_table,
    bottom_steel,
    example,
    normality,
    printed_table,
    proposed_rules,
)
from thesis_tools.studies.lima_2001.punching._annexes import CASES, INPUTS
from thesis_tools.studies.lima_2001.punching._ledger import ledger_rows
from thesis_tools.studies.lima_2001.punching._print import file_of
from thesis_tools.tables import bundled
from thesis_tools.units import cm, kN, kNcm


@pytest.fixture(scope="module")
def ledger():
    return pd.DataFrame(map(vars, ledger_rows()))


@pytest.fixture(scope="module")
def annex_cells():
    """For each table, the printed numbers and half a unit of their last digits."""
    texts = {table: bundled("lima-2001", file_of(table), as_text=True) for table in CASES}
    texts = {table: text.drop(columns=list(INPUTS), errors="ignore") for table, text in texts.items()}
    return {
        table: (text.astype(float), text.map(lambda cell: 0.5000001 * 0.1 ** len(cell.partition(".")[2])))
        for table, text in texts.items()
    }


def agreeing(annex_cells, slips):
    return sum(
        int(((annex_table(table, slips)[printed.columns] - printed).abs() <= half).sum().sum())
        for table, (printed, half) in annex_cells.items()
    )


def test_the_rules_give_31743_annex_cells_and_the_slips_all_33840(annex_cells):
    assert agreeing(annex_cells, ()) == 31_743
    assert agreeing(annex_cells, SLIPS) == sum(printed.size for printed, _ in annex_cells.values()) == 33_840


@pytest.mark.parametrize("slip", SLIPS)
def test_the_replay_needs_every_slip(annex_cells, slip):
    assert agreeing(annex_cells, set(SLIPS) - {slip}) < 33_840


@pytest.mark.parametrize("table", [name for name in CASES if name.startswith("C")])
def test_annex_c_by_the_rules_is_what_a_user_gets_from_verify(table):
    rows = printed_table(table)
    c1, c2, d, p = (rows[name].to_numpy() * cm for name in INPUTS[:4])
    connection = Connection(CASES[table].position, c1, c2, d, 30, 0.01, studs=Studs(500, 90, p))
    loads = Loads(rows["F_kN"] * kN, rows["M1_kNcm"] * kNcm, rows.get("M2_kNcm", 0) * kNcm)
    for contour, check in verify(connection, loads, Rules(2000)).contours.items():
        beta = annex_table(table)[f"beta_{contour}"].to_numpy()
        assert check.tau_Sd / check.stress.from_force == pytest.approx(beta)


def test_the_23_printed_formulas():
    c1, c2, d, p = np.random.default_rng(0).uniform(100, 900, (4, 200))
    symbols = {"c1": c1, "c2": c2, "d": d, "p": p, "pi": np.pi}
    symbols |= {"a1": np.minimum(1.5 * d, c1 / 2), "a2": np.minimum(1.5 * d, c2 / 2)}
    formulas = bundled("lima-2001", "punching_formulas")
    assert len(formulas) == 23
    for row in formulas.itertuples():
        offset = {"face": 0, "2d": 2 * d, "outer": 2 * d + p}[row.contour]
        found = perimeter(Connection(row.position, c1, c2, d, 30, 0.01), offset)
        assert getattr(found, row.quantity) == pytest.approx(eval(row.formula, dict(symbols))), row


def test_no_ledger_row_fails_and_each_is_unique(ledger):
    assert ledger[ledger["status"] == "fail"].empty
    assert not ledger.duplicated(["item", "key"]).any()
    assert (ledger.loc[ledger["status"] != "match", "note"] != "").all()
    assert Counter(ledger["status"])["unexplained"] == 6


def test_only_the_six_spreadsheet_slips_are_errata_and_two_reach_a_conclusion(ledger):
    errata = ledger[ledger["status"] == "erratum"]
    weights = {
        slip: set(errata.loc[errata["note"].str.startswith(text), "weight"]) for slip, text in SLIPS.items()
    }
    assert errata["note"].nunique() == sum(map(len, weights.values())) == 6
    moving = {slip for slip in SLIPS if not beta_table([slip]).equals(beta_table())}
    assert (
        {slip for slip in SLIPS if weights[slip] == {"conclusion"}} == moving == {"whole_moment", "edge_K2"}
    )


def test_no_close_row_has_a_tolerance_near_its_value(ledger):
    close = ledger[ledger["status"] == "close"]
    assert (close["tolerance"] <= 0.2 * close["printed"].abs()).all()


def test_a_percentage_that_its_other_reading_does_not_give_fails():
    sample = {"table": "B.6", "quantity": "eta_e1"}
    assert _ledger_annexes._coverage_found_otherwise("", "", "97", 93.4, sample).status == "close"
    assert _ledger_annexes._coverage_found_otherwise("", "", "96", 93.4, sample).status == "fail"


@pytest.mark.parametrize("column", ["P6", "P5", "P1"])
def test_every_stress_of_the_examples_is_within_a_hundredth(ledger, column):
    stresses = ledger[(ledger["item"] == f"Example {column}") & (ledger["unit"] == "MPa")]
    assert len(stresses) >= 8
    assert (stresses["printed"] - stresses["computed"]).abs().max() <= 0.01


def test_a_cell_that_neither_the_rules_nor_the_replay_give_fails():
    variants = [1.68, 1.93, 1.93, *[1.68] * (len(SLIPS) - 1)]
    assert _ledger_annexes._replayed("", "", "1.93", variants, "").status == "erratum"
    assert _ledger_annexes._replayed("", "", "1.80", variants, "").status == "fail"
    assert _ledger_annexes._replayed("", "", "1.80", [1.68] * len(variants), "").status == "fail"


def test_the_slips_rebuild_table_2_10_but_for_one_corner_quantile_cut_short():
    printed = (
        bundled("lima-2001", "table_2_10").set_index(["position", "quantity"]).drop("concentric", level=0)
    )
    gaps = (beta_table(SLIPS) - printed).stack()
    assert gaps[gaps.abs() > 1e-9].to_dict() == {("corner", "beta_outer", "c1_le_c2"): pytest.approx(0.1)}


def test_annex_a_is_normal_and_half_of_annex_c_is_not():
    tests = normality(SLIPS)
    annex = tests.index.get_level_values("table").str[0]
    assert (tests["D"] > tests["ks_limit"]).groupby(annex).sum().to_dict() == {"A": 0, "B": 1, "C": 15}
    assert (tests["D"] > tests["lilliefors_limit"]).groupby(annex).sum().to_dict() == {
        "A": 0,
        "B": 7,
        "C": 22,
    }


@pytest.mark.parametrize("column", ["P6", "P5", "P1"])
def test_the_examples_pass_the_draft_and_only_p5_fails_in_2023(column):
    connection, loads = example(column)
    draft = verify(connection, loads, proposed_rules("first-ring", "rho-cap"))
    assert draft.ok
    assert not draft.flags
    assert not verify(replace(connection, studs=None), loads, Rules(2000)).ok
    assert verify(connection, loads, Rules(2023)).ok is (column != "P5")
    assert Rules(2000).collapse_steel(loads.F) < bottom_steel(column) < Rules(2023).collapse_steel(loads.F)


def test_beta_is_one_for_a_concentric_interior_column():
    connection, loads = example("P6")
    stress = verify(connection, Loads(loads.F), proposed_rules("beta"))["2d"].stress
    assert stress.total == stress.from_force


def test_each_proposal_changes_the_rules_and_unknown_names_are_refused():
    assert proposed_rules() == Rules(2000)
    assert len({proposed_rules(name) for name in PROPOSALS} - {Rules(2000)}) == len(PROPOSALS)
    for call in (
        lambda: proposed_rules("gamma"),
        lambda: annex_table("A.3", ["gamma"]),
        lambda: example("gamma"),
    ):
        with pytest.raises(InputError, match="'gamma'"):
            call()
