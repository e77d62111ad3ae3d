from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools.columns import Column, total_moment, ultimate_load
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import BarLayer, RectangularSection, resisting_moment, ultimate_state

FOUR = ("linear", "secant", "curvature", "stiffness")


def section(top=500, bottom=500, fc=30, cover=40):
    layers = [BarLayer(top, cover), BarLayer(bottom, 200 - cover)]
    return RectangularSection(300, 200, layers, Concrete(fc, edition=2014), Steel(500))


@st.composite
def symmetric_columns(draw):
    area = draw(st.floats(50, 2400))
    made = section(area, area, draw(st.floats(10, 120)), draw(st.floats(15, 70)))
    return Column(made, draw(st.floats(200, 9000)), draw(st.floats(0, 400)))


@given(symmetric_columns(), st.sampled_from(FOUR))
def test_the_root_is_the_first_crossing_of_a_densely_sampled_diagram(column, method):
    states = ultimate_state(column.section, np.geomspace(0.1, 1e6, 20_000))
    loads, resisted = (values[states.axial_force > 0] for values in (states.axial_force, states.moment))
    crossed = np.flatnonzero(total_moment(column, loads, method) >= resisted)
    first = crossed[0] if crossed.size else loads.size - 1
    below = loads[first - 1] if first else 0
    assert below * (1 - 1e-9) <= ultimate_load(column, method) <= loads[first] * (1 + 1e-9)


@given(symmetric_columns(), st.sampled_from(FOUR))
def test_length_and_eccentricity_never_add_capacity(column, method):
    load = ultimate_load(column, method) * (1 + 1e-9)
    assert ultimate_load(replace(column, length=1.2 * column.length), method) <= load
    assert ultimate_load(replace(column, eccentricity=column.eccentricity + 5), method) <= load
    assert ultimate_load(column, "linear") * (1 + 1e-8) >= load


def test_a_centred_load_squashes_a_short_column_and_buckles_a_long_one():
    squash = 25.5 * (60_000 - 1000) + 500 * 1000
    euler = np.pi**2 * 0.875 * 5600 * np.sqrt(30) * 2e8 / 8000**2
    loads = ultimate_load(Column(section(), np.array([500, 8000]), 0), "secant")
    assert loads == pytest.approx([squash, euler])


def test_plain_concrete_carries_the_block_centred_on_the_load_or_nothing():
    loads = ultimate_load(Column(section(0, 0), 1000, np.array([60, 120])), "linear")
    assert loads == pytest.approx([25.5 * 300 * 2 * (100 - 60), 0])


def test_heavy_steel_on_the_loaded_side_lets_the_far_face_crush_first():
    lopsided = section(top=3000, bottom=100)
    load = ultimate_load(Column(lopsided, 500, 5), "linear")
    assert resisting_moment(lopsided.flipped(), load) == pytest.approx(-5 * load)
    assert resisting_moment(lopsided, load) > 5 * load


def test_arrays_broadcast_to_the_same_loads_as_single_columns():
    grid = Column(section(fc=np.array([[25], [70]])), np.array([1000, 3000, 5000]), 20)
    loads = ultimate_load(grid, "curvature")
    assert loads.shape == (2, 3)
    assert loads[1, 2] == pytest.approx(ultimate_load(Column(section(fc=70), 5000, 20), "curvature"))
