import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.masonry import flanged_section, limit_state_rule
from thesis_tools.stats import Totals, t_test
from thesis_tools.studies import reproduce
from thesis_tools.studies.oliveira_2009 import (
    BUILDINGS,
    analyse,
    appendix_a,
    appendix_b,
    count_failures,
    failure_table,
    floor_forces,
    standard_building,
)
from thesis_tools.studies.oliveira_2009._appendix_a import FACTORS, SUMS, _scaled
from thesis_tools.studies.oliveira_2009._appendix_b import span
from thesis_tools.studies.oliveira_2009._print import printed_rows
from thesis_tools.studies.oliveira_2009._slips import (
    costa_do_sol_sway_sum,
    forces_of_table_4_2,
    shares_without_flange_inertia,
    stresses_of_table_5_6,
)
from thesis_tools.tables import bundled

STUDY = "oliveira-2009"


@pytest.fixture(scope="module")
def ledger():
    rows = reproduce(STUDY)
    return rows.assign(gap=(rows["computed"] - rows["printed"]).abs())


def test_no_row_fails_or_repeats(ledger):
    assert ledger[ledger["status"] == "fail"].empty
    assert not ledger.duplicated(["item", "key"]).any()


@pytest.mark.parametrize(
    ("table", "cells"),
    [
        ("3.1", 25),
        ("3.2", 20),
        ("4.3", 27),
        ("4.7", 20),
        ("5.2", 43),
        ("5.5", 10),
        ("5.6", 43),
        ("6.12", 70),
        ("6.2", 51),
    ],
)
def test_tables_that_reproduce_to_the_printed_digits(ledger, table, cells):
    assert ledger.loc[ledger["item"] == f"Table {table}", "status"].tolist() == ["match"] * cells


def test_no_allowance_is_near_the_size_of_its_value(ledger):
    close = ledger[ledger["status"] == "close"]
    assert (close["tolerance"] < 0.4 * close["printed"].abs()).all()


def test_table_6_14_is_held_against_table_6_13_and_accuses_no_one(ledger):
    rows = ledger[(ledger["item"] == "Table 6.14") & ledger["key"].str.contains("Model 1")]
    with_wind = rows[~rows["key"].str.contains("vertical")]
    assert with_wind["status"].value_counts().to_dict() == {"match": 31, "unexplained": 17}
    assert "erratum" not in ledger.loc[ledger["item"] == "Table 6.14", "status"].tolist()


def test_table_6_16_from_fewer_than_six_specimens(ledger):
    rows = ledger[(ledger["item"] == "Table 6.16") & ledger["key"].str.endswith("fvk")]
    assert rows["status"].tolist() == ["match", "match", "match", "input"]


def test_results_of_the_rebuilt_plan_and_of_fitted_repeats_are_marked(ledger):
    computed = ledger.dropna(subset="computed")
    for table, inferred in (("4.9", "plan"), ("5.2", "plan"), ("6.5", "repeats"), ("6.13", "repeats")):
        assert computed.loc[computed["item"] == f"Table {table}", "inferred"].str.contains(inferred).all()
    assert (computed.loc[computed["item"].isin(["Table 3.2", "Table 4.2"]), "inferred"] == "").all()


def test_a_cell_of_appendix_b_is_damaged_only_where_its_two_readings_show_it():
    for row in printed_rows("appendix_b"):
        for name in row["misread"].split():
            assert not row[name] or row[name] != row[f"{name}_again"], (row["section"], row["subject"], name)


def test_table_4_8_as_headed_is_out_of_equilibrium():
    shears = bundled(STUDY, "walls_4_storeys").query("model == 2 and quantity == 'shear'").iloc[0]
    walls = bundled(STUDY, "table_4_3")["wall"]
    total = sum(shears[wall] * (1 if wall in ("PX3", "PX4") else 2) for wall in walls)
    assert total == pytest.approx(53.5, abs=0.06)


def test_the_print_alone_shows_the_slips_in_groups_2_and_3():
    along_x = bundled(STUDY, "chapter_5").set_index("interface")["tau_H_MPa"]
    rows = appendix_a("standard").query("storeys == 16 and direction == 'y' and model == '1'")
    along_y = rows.set_index("interface")["tau_H_MPa"]
    # Along X the stubs are flanges, whose stresses are in the ratio of their lengths.
    assert along_x["G2 I-1"] / along_x["G2 I-2"] == pytest.approx(0.26, abs=0.01)
    assert along_y["G2 I-1"] == pytest.approx(along_y["G2 I-2"] + along_y["G2 I-3"], abs=0.0002)
    assert along_x["G3 I-1"] / along_x["G3 I-3"] == pytest.approx(0.26, abs=0.01)
    assert along_y["G3 I-1"] / along_y["G3 I-2"] == pytest.approx(0.18, abs=0.005)


def test_table_4_1_differs_only_where_it_rounds_down(ledger):
    assert ledger.query("item == 'Table 4.1' and status != 'match'")["key"].tolist() == ["storey 4 q_kPa"]


@pytest.mark.parametrize(("model", "rows", "tolerance"), [("1", 246, 0.00015), ("2", 258, 0.006)])
def test_appendix_a_of_the_standard_building(ledger, model, rows, tolerance):
    chosen = ledger[
        ledger["item"].str.fullmatch(r"Appendix A\.[123]") & ledger["key"].str.contains(f"Model {model}")
    ]
    gaps = chosen.loc[chosen["status"] != "erratum", "gap"]
    assert len(gaps) == rows
    assert gaps.max() <= tolerance


@pytest.mark.parametrize(("table", "tolerance"), [("4.8", 0.2), ("4.9", 0.6), ("4.12", 0.0006)])
def test_the_frame_of_chapter_4(ledger, table, tolerance):
    assert ledger.query(f"item == 'Table {table}' and status != 'erratum'")["gap"].max() <= tolerance


@pytest.mark.parametrize(
    ("building", "equal"),
    [("standard", 48), ("golden_club", 48), ("jardim_portugal", 47), ("costa_do_sol", 46)],
)
def test_failure_counts(building, equal):
    table = failure_table(building)
    assert (
        table.xs("printed", level="origin") == table.xs("counted", level="origin")
    ).to_numpy().sum() == equal


def test_table_6_13_with_a_peak_factor_of_2():
    assert (
        count_failures(appendix_a("jardim_portugal"), limit_state_rule(), "combination 2", peak_factor=2)[
            16, "x", "2"
        ]
        == 57
    )


def test_printed_shares_agree_with_their_counts_but_for_one():
    rows = bundled(STUDY, "failures").dropna(subset="share_pct")
    totals = rows["building"].map(dict(zip(BUILDINGS, (79, 143, 203, 229), strict=True)))
    assert rows.loc[(100 * rows["count"] / totals - rows["share_pct"]).abs() > 0.5, "count"].tolist() == [23]


@pytest.mark.parametrize("building", BUILDINGS)
def test_appendix_a_is_complete_and_model_1_grows_alike_at_every_interface(building):
    rows = appendix_a(building)
    assert np.isfinite(rows[["tau_V_MPa", "tau_H_MPa"]].to_numpy()).all()
    # A row put against the wrong interface would break this.
    first = rows["model"] == "1"
    assert (_scaled(rows.assign(tau=rows["tau_H_MPa"])) - rows["tau_H_MPa"])[first].abs().max() < 0.0006


def test_appendix_b_counts():
    table = appendix_b()
    agrees = table[["F_agrees", "p_agrees", "p_one_tailed_agrees"]]
    assert len(table) == 143
    assert agrees["F_agrees"].sum() >= 119
    assert agrees["p_agrees"].sum() >= 116
    assert (agrees["F_agrees"] & agrees["p_agrees"]).sum() >= 100
    assert agrees.any(axis=1).sum() >= 140


def test_appendix_b_means_confirm_the_sums():
    for row in printed_rows("appendix_b"):
        for k in "12":
            (low, high), mean = np.array(span(row[f"sum_{k}"])) / int(row["n"]), span(row[f"mean_{k}"])
            assert low <= mean[1], row
            assert high >= mean[0], row


def test_b_13_1_is_welchs_test():
    first, second = Totals(4, 135.409, 266.119), Totals(4, 83.803, 15.150)
    assert t_test(first, second, "student").p_greater < 0.09
    assert appendix_b().set_index(["section", "subject"])["p_one_tailed"]["B.13.1", "PX30"] == pytest.approx(
        0.110, abs=0.001
    )


def test_replay_of_table_4_5():
    printed = bundled(STUDY, "walls_4_storeys").query("model == 1 and quantity == 'moment'").iloc[0]
    replayed = shares_without_flange_inertia() * (floor_forces(4, "x") @ [2.8, 5.6, 8.4, 11.2]) / 1000
    assert replayed.to_numpy() == pytest.approx(printed[replayed.index].to_numpy(dtype=float), abs=0.012)


def test_replay_of_table_5_6():
    printed = bundled(STUDY, "chapter_5")["cut_tau_H_MPa"].to_numpy()
    assert stresses_of_table_5_6().to_numpy() == pytest.approx(printed, abs=0.00005)
    assert forces_of_table_4_2().sum() == pytest.approx(55_720)


def test_replay_of_group_3_under_wind_along_y():
    group = standard_building().groups[2]
    moments = flanged_section(group, "G3 1+3").first_moments
    per_moment = analyse(16, "y", "1").interface_stress["G3 I-1"][1] / abs(moments["I-1"])
    segment_3_alone = abs(moments["I-3"] - moments["II-4"])
    assert segment_3_alone * per_moment == pytest.approx(0.0409 - 0.0194, abs=0.00015)


def test_a_14_combines_one_interface_with_another_gravity_stress():
    rows = appendix_a("costa_do_sol").query("interface == 'G1 row 1' and storeys == 12 and model == '1'")
    tau_v, tau_h = np.linalg.lstsq(FACTORS, rows[SUMS].to_numpy().T)[0]
    assert tau_v == pytest.approx([0.0851] * 2, abs=0.0002)
    assert tau_h == pytest.approx(rows["tau_H_MPa"].to_numpy(), abs=0.0002)
    assert rows["tau_V_MPa"].tolist() == pytest.approx([0.0186] * 2, abs=0.0001)


@pytest.mark.parametrize(
    ("storeys", "direction", "printed"), [(12, "x", 0.039), (12, "y", 0.116), (4, "x", 0.0004)]
)
def test_costa_do_sols_other_heights_confirm_how_its_sway_is_inferred(storeys, direction, printed):
    assert costa_do_sol_sway_sum(storeys, direction) == pytest.approx(printed, rel=0.02, abs=0.0001)


def test_only_the_printed_heights_exist():
    with pytest.raises(InputError, match="storeys = 5"):
        standard_building(5)
