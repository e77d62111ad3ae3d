import pytest

from thesis_tools import InputError
from thesis_tools.studies.leite_2019 import annex_a, database, specimen


def test_annex_a_is_whole():
    assert (len(annex_a()), len(database()), len(database(duplicates=False))) == (323, 319, 302)
    assert annex_a()["series"].nunique() == 17


def test_awkward_names_survive():
    assert {"PFN15-2,5", "1D1", "_10E1", "4DE2"} <= set(annex_a()["specimen"])


def test_the_lost_load_is_kept_flagged_and_left_out():
    (lost,) = annex_a().query("P_exp_kN.isna()").itertuples()
    assert (lost.specimen, "load_lost" in lost.flags) == ("A1A", True)


def test_kim_and_yang_keep_the_printed_depth_beside_the_repair():
    rows = annex_a().query("h_mm != h_printed_mm")
    assert len(rows) == 28
    assert set(zip(rows["series"], rows["h_printed_mm"], rows["h_mm"], strict=True)) == {
        ("Kim & Yang (1993)", 65, 80)
    }


def test_only_hognestad_has_a_yield_stress_from_the_source():
    known = annex_a().dropna(subset="fy_MPa")
    assert set(zip(known["series"], known["fy_MPa"], strict=True)) == {("Hognestad (1951)", 301)}


def test_a_specimen_has_the_steel_and_load_of_tables_2_3_and_2_4():
    column, load = specimen("Dantas (2006)", "PFN30-3")
    assert (column.section.steel_area, load) == pytest.approx((471, 255_000), abs=1)
    with pytest.raises(InputError, match="name = 'PFN31-3'"):
        specimen("Dantas (2006)", "PFN31-3")
