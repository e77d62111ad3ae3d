import numpy as np
import pandas as pd
import pytest

from thesis_tools import InputError
from thesis_tools.stability import Wind, statistical_factor
from thesis_tools.units import kN, kPa, m


def test_s2_against_the_outside_table(outside):
    table = pd.read_csv(outside("nbr6123-wind") / "s2-table.csv")
    assert len(table) == 75
    for z, category, size_class, s2 in table.itertuples(index=False):
        assert Wind(30, category, size_class).s2(z * m) == pytest.approx(s2, abs=0.005)


def test_s2_parameters_against_the_outside_table(outside):
    table = pd.read_csv(outside("nbr6123-wind") / "s2-parameters.csv")
    assert len(table) == 15
    for category, size_class, b, p, gust, gradient_height in table.itertuples(index=False):
        wind = Wind(30, category, size_class)
        assert wind.profile == (b, gust, p)
        assert wind.s2(900 * m) == pytest.approx(b * gust * (gradient_height / 10) ** p)


def test_pressure_at_ten_metres_in_open_country():
    wind = Wind(40, "II", "A", s1=0.9, s3=1.1)
    assert wind.speed(10 * m) == pytest.approx(39.6)
    assert wind.pressure(10 * m) / kPa == pytest.approx(0.613e-3 * 39.6**2)


@pytest.mark.parametrize(("category", "lowest"), [("IV", 5), ("V", 10)])
def test_cut_off_holds_s2_near_the_ground(category, lowest):
    held, free = Wind(45, category, "A"), Wind(45, category, "A", cut_off=False)
    assert held.s2(3 * m) == free.s2(lowest * m) > free.s2(3 * m)


def test_storey_top_lumping_gives_gass_table_7():
    forces = Wind(45, "IV", "A", cut_off=False).floor_forces(
        np.arange(1, 5) * 3 * m, 2.7 * m, 0.8, lumping="storey_top"
    )
    assert forces / kN == pytest.approx([4.86, 5.53, 6.01, 3.11], abs=0.005)


def test_floor_level_lumping_gives_lima_table_3_3():
    z = np.r_[3.5, 6.74 + 2.9 * np.arange(15)] * m
    forces = Wind(30, "IV", "B", cut_off=False).floor_forces(z, 22.09 * m, 1.29, sheltered_storeys=1)
    assert forces[[0, 1, 2, -2, -1]] / kN == pytest.approx([13.59, 30.34, 31.35, 45.93, 23.33], abs=0.005)


@pytest.mark.parametrize("lumping", ["floor_level", "storey_top"])
def test_a_setback_under_constant_pressure(lumping):
    wind = Wind(40, "V", "A")
    forces = wind.floor_forces([4 * m, 7 * m], [10 * m, 6 * m], 1.0, lumping=lumping)
    assert forces / wind.pressure(10 * m) / m**2 == pytest.approx([20 + 9, 9])


def test_s3_goes_by_use():
    assert [statistical_factor("essential", edition=year) for year in (1988, 2023)] == [1.10, 1.11]
    assert statistical_factor("residential", edition=2023) == 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Wind(162, "IV", "A"), "km/h"),
        (lambda: Wind([30, 40], "IV", "A"), "one number"),
        (lambda: Wind(45, 4, "A"), "category = 4"),
        (lambda: Wind(45, "IV", "D"), "size_class"),
        (lambda: Wind(45, "IV", "A").s2(12), "Is it in m?"),
        (lambda: Wind(45, "IV", "A").floor_forces([6e3, 3e3], 5e3, 1), "lowest up"),
        (lambda: Wind(45, "IV", "A").floor_forces([3e3], 5e3, 1, lumping="top"), "lumping"),
        (lambda: Wind(45, "IV", "A").floor_forces([3e3], 5e3, 1, sheltered_storeys=1), "less than"),
        (lambda: statistical_factor("residential", edition=2014), "edition"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
