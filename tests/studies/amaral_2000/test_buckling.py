"""Eqs 3.19-3.21 and 5.18."""

import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.columns import critical_stress, euler_load, limit_slenderness, standard_column
from thesis_tools.sections import rupture
from thesis_tools.studies.amaral_2000 import relative_error, table_section


def test_the_critical_stress_is_the_euler_load_over_the_area():
    b, h, length = 800, 300, np.array([3000, 6000])
    load = euler_load(21_000 * b * h**3 / 12, length)
    assert critical_stress(21_000, length * np.sqrt(12) / h) == pytest.approx(load / (b * h))


def test_mild_steel_buckles_elastically_from_a_slenderness_of_100():
    assert limit_slenderness(200_000, 20 * np.pi**2) == pytest.approx(100)


def test_at_the_limit_slenderness_the_critical_stress_is_the_proportional_limit():
    limits = np.array([6, 210])
    assert critical_stress(25_000, limit_slenderness(25_000, limits)) == pytest.approx(limits)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (critical_stress, (210, 80), "GPa"),
        (critical_stress, (21_000, 0), "slenderness"),
        (limit_slenderness, (21_000, -6), "proportional_limit"),
        (relative_error, (-0.1, 0.1), "critical_moment"),
    ],
)
def test_impossible_input_is_named(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function(*arguments)


def test_the_relative_error_is_measured_from_the_moment_at_rupture():
    assert relative_error(0.12, 0.08) == pytest.approx(0.5)
    assert np.isnan(relative_error(0.12, np.array([0, -0.02]))).all()


def test_a_stocky_column_loses_nothing_at_rupture_and_a_slender_one_does():
    section = table_section(0.5)
    force, length = 0.6 * section.unit_force, np.array([30, 80]) * section.h / np.sqrt(12)
    last = rupture(section, force)
    left = last.moment - force * length**2 / 10 * last.curvature
    stocky, slender = relative_error(standard_column(section, force, length).first_order_moment, left)
    assert stocky == pytest.approx(0, abs=1e-6)
    assert slender > 0.3
