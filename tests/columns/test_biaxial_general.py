"""The general method in both directions, against OpenSeesPy, closed forms and the solver for one plane."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from thesis_tools import InputError, SolverError
from thesis_tools.columns import (
    Column,
    _biaxial_direct,
    _biaxial_path,
    biaxial_general_method,
    general_method,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, RectangularSection, utilisation
from thesis_tools.units import kN

CA50, C30 = Steel(500, gamma_s=1.15), Concrete(30, edition=2023, gamma_c=1.4)


def rectangle(hx=200, hy=500, concrete=C30, **layout):
    layout = {"cover": 40, "ny": 4, "steel_area": 1608.5} | layout
    return PolygonSection.rectangle(hx, hy, concrete=concrete, steel=CA50, deduct_bars=False, **layout)


def test_the_six_columns_of_opensees(outside):
    for row in pd.read_csv(outside("biaxial-sections/slender-columns.csv")).itertuples():
        area = (2 * row.nx + 2 * row.ny - 4) * np.pi * row.bar_mm**2 / 4
        layout = {"cover": row.cover_mm, "nx": row.nx, "ny": row.ny, "steel_area": area}
        section = rectangle(row.hx_mm, row.hy_mm, replace(C30, fc=row.fck_MPa), **layout)
        failure = biaxial_general_method(section, row.L_mm, row.ex_mm, row.ey_mm)
        assert (failure.load / kN, failure.mode) == (pytest.approx(row.P_kN, rel=0.005), row.mode)


@pytest.mark.parametrize(
    ("concrete", "curve"),
    [
        (C30, "design"),
        (C30, "deflection"),
        (replace(C30, fc=70, creep=2), "design"),
        (replace(C30, creep=2), "deflection"),
        (Concrete(38, edition=2014, law="nonlinear"), "design"),
    ],
)
def test_one_plane_agrees_with_the_general_method(concrete, curve):
    length, base, top = np.array([[1500, 20, 20], [5000, 30, 30], [6000, 60, 0], [8000, 40, -30]]).T
    plane = RectangularSection.symmetric(
        b=500, h=200, d=160, steel_area=1608.5, concrete=concrete, steel=CA50, deduct_bars=False
    )
    expected = general_method(Column(plane, length, base), top_eccentricity=top, curve=curve).load
    ours = biaxial_general_method(rectangle(concrete=concrete), length, base, 0, top_ex=top, curve=curve)
    assert ours.load == pytest.approx(expected, rel=0.003)


def test_a_straight_column_buckles_at_its_tangent_modulus_load():
    def load(strain):
        return 100_000 * C30.stress(strain) + 1608.5 * 210_000 * strain

    def euler(strain):
        tangent = C30.peak_stress * 2 * (1 - strain / 0.002) / 0.002
        return np.pi**2 * (tangent * 500 * 200**3 / 12 + 210_000 * 1608.5 * 60**2) / 6000**2

    expected = load(brentq(lambda strain: load(strain) - euler(strain), 0, 0.002))
    straight, on_the_strong_axis = biaxial_general_method(rectangle(), 6000, 0, [0, 1]).load
    assert straight == pytest.approx(expected, rel=5e-4)
    assert on_the_strong_axis == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("curve", ["design", "deflection"])
def test_a_stub_fails_on_its_contour(curve):
    failure = biaxial_general_method(rectangle(), 100, 40, -90, top_ex=-10, curve=curve)
    assert failure.mode == "rupture"
    assert utilisation(rectangle(), failure.load, -90 * failure.load, 40 * failure.load) == pytest.approx(
        1, abs=1e-3
    )


def test_the_shape_at_failure_is_in_equilibrium_and_within_the_contour():
    failure = biaxial_general_method(rectangle(), 5000, 25, 150, top_ey=50)
    assert failure.height[[0, -1]] == pytest.approx([0, 5000])
    assert failure.deflection_x[[0, -1]] == pytest.approx(0)
    assert failure.Mx == pytest.approx(failure.load * (150 - failure.height / 50 + failure.deflection_y))
    assert failure.deflection_x.max() > failure.deflection_y.max() > 0
    assert utilisation(rectangle(), failure.load, failure.Mx, failure.My).max() < 1


@settings(max_examples=10)
@given(st.floats(0, 2 * np.pi), st.floats(-1e4, 1e4), st.floats(1000, 9000), st.floats(-1, 1))
def test_turning_or_moving_a_column_changes_nothing(turn, shift, length, ratio):
    outline = np.array([(0, 0), (500, 0), (500, 180), (220, 180), (220, 450), (0, 450)])
    bars = np.array([(40, 40, 500), (460, 40, 300), (460, 140, 300), (180, 410, 200), (40, 410, 120)])

    def load(turn, shift):
        rotation = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
        moved = np.column_stack([bars[:, :2] @ rotation + shift, bars[:, 2]])
        section = PolygonSection(outline @ rotation + shift, moved, C30, CA50)
        (ex, ey), (top_ex, top_ey) = np.array([(60, -25), (60 * ratio, 40)]) @ rotation
        return biaxial_general_method(section, length, ex, ey, top_ex=top_ex, top_ey=top_ey).load

    assert load(turn, shift) == pytest.approx(load(0, 0), rel=1e-3)


def test_plain_concrete_carries_nothing_outside_its_outline():
    inside, outside = biaxial_general_method(rectangle(steel_area=0), 3000, [30, 101], 20).load
    assert inside > 0 == outside


@pytest.mark.parametrize(("limit", "value"), [("_MOST_ITERATIONS", 0), ("_MOST_STEPS", 2)])
def test_a_solver_that_fails_raises(monkeypatch, limit, value):
    monkeypatch.setattr(_biaxial_direct, "_MOST_ITERATIONS", 1)
    monkeypatch.setattr(_biaxial_path, limit, value)
    with pytest.raises(SolverError, match="not a limit point"):
        biaxial_general_method(rectangle(), 5000, 25, 150)


def test_a_solver_that_stalls_near_the_peak_does_not_call_that_the_capacity(monkeypatch):
    balance, capacity = (
        _biaxial_path._balance,
        biaxial_general_method(rectangle(), 5000, 25, 150).load,
    )

    def stalling(column, load, strains, control):
        return balance(column, load, strains, control) if load * column.unit_force < 0.97 * capacity else None

    monkeypatch.setattr(_biaxial_direct, "_MOST_ITERATIONS", 1)
    monkeypatch.setattr(_biaxial_path, "_balance", stalling)
    with pytest.raises(SolverError):
        biaxial_general_method(rectangle(), 5000, 25, 150)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"length": 3}, "Is it in m"),
        ({"ex": np.nan}, "ex is missing"),
        ({"ex": [1, 2], "ey": [1, 2, 3]}, "shapes do not match"),
        ({"curve": "mean"}, "'design', 'deflection'"),
        ({"section": None}, "needs a PolygonSection"),
    ],
)
def test_impossible_input_is_named(arguments, words):
    with pytest.raises(InputError, match=words):
        biaxial_general_method(**{"section": rectangle(), "length": 3000, "ex": 10, "ey": 10} | arguments)


def test_a_long_step_does_not_land_on_the_other_branch_of_a_near_bifurcation(monkeypatch):
    outline = [(0, 0), (500, 0), (500, 180), (220, 180), (220, 450), (0, 450)]
    bars = [(40, 40, 500), (460, 40, 300), (460, 140, 300), (180, 410, 200), (40, 410, 120)]
    section = PolygonSection(outline, bars, replace(C30, fc=70, creep=2), CA50).with_steel_area(400)

    def load(step):
        monkeypatch.setattr(_biaxial_path, "_FIRST_STEP", step)
        return biaxial_general_method(section, 6160, 0, -20, top_ey=20, curve="deflection").load

    assert [load(0.2), load(0.3)] == pytest.approx(2 * [load(0.03)], rel=1e-3)


@pytest.mark.parametrize("shape", [(0,), (1,), (2, 3)])
def test_an_array_of_columns_is_each_of_them_alone(shape):
    lengths = np.linspace(2000, 7000, np.prod(shape)).reshape(shape)
    failures = biaxial_general_method(rectangle(), lengths, 30, 80)
    assert (failures.load.shape, failures.mode.shape, failures.Mx.shape) == (shape, shape, (25, *shape))
    for index in np.ndindex(shape):
        alone = biaxial_general_method(rectangle(), lengths[index], 30, 80)
        assert (failures.load[index], failures.mode[index]) == (alone.load, alone.mode)
        for name in ("height", "deflection_x", "deflection_y", "Mx", "My"):
            assert list(getattr(failures, name)[:, *index]) == list(getattr(alone, name))
