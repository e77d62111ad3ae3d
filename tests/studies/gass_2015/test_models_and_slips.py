"""Gass (2015): the rebuilt models against the print, and each slip replayed."""

from collections import Counter

import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.stability import GammaZ, gamma_z, p_delta
from thesis_tools.studies import gass_2015
from thesis_tools.studies.gass_2015 import (
    CASES,
    CONCRETE_SLAB,
    Case,
    Modelling,
    columns,
    floors,
    printed,
    replay,
)
from thesis_tools.studies.gass_2015._ledger import ledger_rows
from thesis_tools.tables import bundled
from thesis_tools.units import GPa, kN, kNm

each_case = pytest.mark.parametrize("case", CASES, ids=str)
SLENDER = Case(4, "20x20", 1, 90)


def test_the_ledger_covers_every_table_and_appendix_and_nothing_fails():
    rows = list(ledger_rows())
    statuses = Counter(row.status for row in rows)
    assert statuses["fail"] == 0
    # The slab's modulus is an inference, and the sign in Appendix U may be the conversion's.
    assert [row.item for row in rows if row.status == "unexplained"] == ["Appendix Q", "Appendix U"]
    assert all(row.tolerance < abs(row.printed) for row in rows if row.status == "close")
    # Table 11 only names the buildings.
    wanted = {f"Table {n}" for n in range(1, 48) if n != 11} | {
        f"Appendix {c}" for c in "ABCDEFGHIJKLMNOPQRSTU"
    }
    assert wanted <= {row.item for row in rows}


@each_case
def test_her_procedure_gives_the_printed_value_and_class(case):
    hers, in_print = replay(case), printed("classes", case).iloc[0]
    assert hers.value == pytest.approx(in_print["gamma_z"], abs=0.0005)
    assert hers.classification == in_print["classification"].replace("unstable", "very flexible")


@each_case
def test_sways_and_gamma_z_agree_with_the_appendices(case):
    model, appendix = floors(case), gass_2015.printed_floors(case)
    assert model.u == pytest.approx(appendix.u, rel=0.003, abs=0.005)
    assert gamma_z(model).value == pytest.approx(gamma_z(appendix).value, abs=0.0002)
    mended = replay(case, column_forces=False, swapped_wind=False, negative_p5=False)
    assert mended.value == pytest.approx(gamma_z(model).value)


@pytest.mark.parametrize(("wind_deg", "right"), [(0, 1.175), (90, 1.183)])
def test_the_unstable_building_is_a_sway_frame_by_every_method(wind_deg, right):
    case = Case(4, "20x20", 1, wind_deg)
    result = gamma_z(floors(case))
    assert (result.value, result.classification) == (pytest.approx(right, abs=0.0005), "sway")
    by_floors = p_delta(floors(case), gass_2015.flexibility(case)).amplification
    assert right < by_floors < gass_2015.second_order(case).amplification < right + 0.01


@pytest.mark.parametrize("section", ["20x40", "80x20"])
def test_the_stack_of_condensed_floors_is_the_whole_model(section):
    model = gass_2015.build(2, section)
    for case in (Case(2, section, 1, 0), Case(2, section, 2, 90)):
        whole, stacked = model.frame.linear(case.loads), columns(case)
        assert stacked.u == pytest.approx(whole.displacements[model.heads, case.wind_deg // 90], rel=1e-6)
        assert stacked.My[..., 1] == pytest.approx(whole.global_end_forces[model.columns, 1, 4], abs=1)


def test_table_42_shows_the_base_moment_of_table_40_growing_with_the_wind():
    lighter, stronger = (
        printed("column_moments", Case(4, "80x20", combination, 0))
        .query("storey == 1 and end == 'base'")
        .iloc[0]
        for combination in (1, 2)
    )
    assert stronger["My_first_kNm"] > 2 * lighter["My_first_kNm"]
    assert stronger["My_amplified_kNm"] < stronger["My_first_kNm"]
    assert lighter["My_amplified_kNm"] > lighter["My_first_kNm"]


def test_the_flexibility_gives_back_the_sway():
    table = floors(SLENDER)
    assert gass_2015.flexibility(SLENDER) @ table.F == pytest.approx(table.u, rel=1e-3)


def test_column_moments_balance_the_shear_and_in_second_order_the_leaning_weight():
    table, first, second = floors(SLENDER), columns(SLENDER), gass_2015.second_order(SLENDER).columns
    from_shear = table.shears * table.storey_heights
    leaning = (second.N * np.diff(second.u, axis=0, prepend=0)).sum(axis=1)
    assert -np.diff(first.moments(90)).sum(axis=(1, 2)) == pytest.approx(from_shear)
    # N is read at the top, so half of each column's own weight is missing from `leaning`.
    assert -np.diff(second.moments(90)).sum(axis=(1, 2)) == pytest.approx(from_shear + leaning, rel=2e-3)


def test_the_sign_of_p5_in_appendix_p():
    case = Case(4, "20x80", 1, 0)
    added = printed("added_moments", case)["dM_kNm"].abs().sum()
    assert replay(case, negative_p5=False).value == pytest.approx(GammaZ(233.806, added, 4).value, abs=5e-4)


def test_an_extra_2_kn_explains_table_40():
    case, model = Case(4, "80x20", 1, 0), gass_2015.build(4, "80x20")
    model.frame.load_nodes("extra", model.heads[0, 0], fx=2 * kN)
    solution = model.frame.linear(case.loads | {"W0": 0.84 * 0.95 * 1.035, "extra": 0.84})
    top_then_base = solution.global_end_forces[model.columns[:, 0], ::-1, 3:5] * [[1], [-1]] / kNm
    in_print = printed("column_moments", case)[["Mx_amplified_kNm", "My_amplified_kNm"]].to_numpy()
    assert top_then_base.reshape(8, 2) == pytest.approx(in_print, abs=0.1)


def test_the_best_slab_is_steel_and_concrete_misses():
    fitted = gass_2015.fit_slab()
    assert (fitted.slab_modulus / GPa, fitted.slab_poisson) == pytest.approx((200, 0.3), rel=0.02)
    assert gass_2015.misfit(2, "20x20", CONCRETE_SLAB).sway_pct > 5
    assert gass_2015.misfit(4, "20x20").moment is None


def test_repeated_inputs_agree_with_their_first_printing():
    forces, repeated = bundled("gass-2015", "wind_forces"), bundled("gass-2015", "appendix_t")
    merged = repeated.merge(forces, on=["storeys", "wind_deg", "node", "column", "floor", "F_kN"])
    assert len(merged.merge(bundled("gass-2015", "amplifiers").drop(columns="table"))) == 288
    q = bundled("gass-2015", "tables_2_to_4").groupby("z_m")["q_N_m2"].first()
    assert forces["q_below_N_m2"].tolist() == q[3 * forces["floor"]].tolist()
    below_roof = forces[forces["floor"] < forces["storeys"]]
    assert below_roof["q_above_N_m2"].tolist() == q[3 * below_roof["floor"] + 3].tolist()


def test_changing_a_result_does_not_change_the_next():
    before = columns(SLENDER).N.sum()
    columns(SLENDER).N[:] = 0
    gass_2015.flexibility(SLENDER)[:] = 0
    assert columns(SLENDER).N.sum() == before
    assert gass_2015.flexibility(SLENDER).min() > 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Case(3, "20x20", 1, 0), "storeys = 3"),
        (lambda: gass_2015.build(4, "40x20"), "section"),
        (lambda: Modelling(slab_modulus=200), "GPa"),
        (lambda: Modelling(torsion=15), "torsion = 15"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
