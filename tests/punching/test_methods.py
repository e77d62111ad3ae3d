"""The five predictions of a test, against hand values and the statistics of Siburg's slabs."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.punching import METHODS, Opening, Specimen, Studs
from thesis_tools.punching.model_code_2010 import flexural_load
from thesis_tools.units import kN

SQUARE = Specimen("interior", 300, 300, 200, 30, 0.01, fy=500, rs=1500)


def loads_of(slab):
    return np.array([method.function(slab) for method in METHODS]) / kN


@pytest.mark.parametrize(
    ("slab", "expected"),
    [
        (SQUARE, [839.97, 830.74, 722.99, 660.79, 758.45]),
        (
            Specimen("interior", 700, 250, 130, 75, 0.022, fy=500, rs=1200, dg=10),
            [888.44, 878.68, 760.97, 627.24, 719.94],
        ),
        (
            Specimen("interior", 150, 150, 300, 25, 0.012, circular=True, fy=500, rs=2000, dg=32),
            [858.83, 763.41, 667.22, 980.39, 1145.94],
        ),
    ],
)
def test_loads_worked_by_another_program(slab, expected):
    assert [method.name for method in METHODS] == ["nbr", "ec2", "aci", "mc2010", "csct"]
    assert loads_of(slab) == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize(
    "change",
    [
        {"position": "edge"},
        {"e2": -50},
        {"studs": Studs(500, 100, 300)},
        {"openings": [Opening(600, 0, 200, 200)]},
    ],
)
def test_only_nbr_predicts_a_specimen_that_is_not_plain(change):
    assert np.isfinite(loads_of(replace(SQUARE, **change))).tolist() == [True, False, False, False, False]


@pytest.mark.parametrize("change", [{"fy": np.nan}, {"rs": np.nan}, {"rho": 0.1, "fck": 20}])
def test_the_rotation_methods_give_nothing_without_their_inputs_or_a_plastic_moment(change):
    assert np.isfinite(loads_of(replace(SQUARE, **change))).tolist() == [True, True, True, False, False]


def test_an_unknown_input_spoils_only_its_own_row():
    both = replace(SQUARE, d=np.array([200.0, 200.0]), rs=np.array([1500, np.nan]))
    assert loads_of(both)[3] == pytest.approx([660.79, np.nan], abs=0.006, nan_ok=True)


def test_a_radius_in_metres_is_named():
    with pytest.raises(InputError, match=r"rs = 1\.5.*in m"):
        replace(SQUARE, rs=1.5)


def test_the_statistics_of_siburgs_slabs(outside):
    rows = pd.read_csv(outside("punching-tests/siburg-336.csv"))
    rows = rows.fillna({"c2_mm": rows["c1_mm"], "dg_mm": 16})
    slabs = Specimen(
        "interior",
        *(rows[name].to_numpy() for name in ("c1_mm", "c2_mm", "d_mm", "fc_MPa")),
        rows["rho_percent"].to_numpy() / 100,
        circular=(rows["column_shape"] == "circular").to_numpy(),
        fy=rows["fy_MPa"].to_numpy(),
        rs=500 * rows["load_ring_m"].to_numpy(),
        dg=rows["dg_mm"].to_numpy(),
    )
    loads = loads_of(slabs)
    xi = rows["V_test_kN"].to_numpy() / loads
    assert xi.mean(axis=1).round(3).tolist() == [1.157, 1.176, 1.468, 1.215, 1.058]
    assert (100 * xi.std(axis=1, ddof=1) / xi.mean(axis=1)).round(1).tolist() == [
        17.9,
        18.1,
        25.4,
        14.1,
        14.2,
    ]
    assert (100 * (xi < 0.85).mean(axis=1)).round(1).tolist() == [5.7, 5.1, 3.9, 2.7, 7.7]
    assert (loads[3:] > flexural_load(slabs) / kN).sum(axis=1).tolist() == [10, 26]
