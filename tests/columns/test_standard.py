"""The standard column, the equilibrium method, the 1978 rule and elastic theory."""

import numpy as np
import pytest

from thesis_tools.columns import (
    Column,
    buckled_deflection,
    column_steel,
    elastic_deflection,
    equilibrium_trial,
    euler_load,
    general_method_moment,
    rule_1978,
    standard_column,
    standard_column_load,
)
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import RectangularSection, moment_curvature, state_at_curvature
from thesis_tools.units import kN, kNm, m

SECTION = RectangularSection.symmetric(
    b=400,
    h=300,
    d=270,
    steel_area=2400,
    concrete=Concrete(25, edition=2014, gamma_c=1.4),
    steel=Steel(500, gamma_s=1.15),
)
FORCE = 1200 * kN


@pytest.mark.parametrize("length", [1 * m, 5 * m, 9 * m])
def test_the_critical_point_is_the_widest_gap_under_a_dense_curve(length):
    curve = moment_curvature(SECTION, FORCE, samples=5000)
    gap = curve.moment - FORCE * length**2 / 10 * curve.curvature
    critical = standard_column(SECTION, FORCE, length)
    assert critical.first_order_moment == pytest.approx(gap.max(), rel=1e-5)
    assert critical.mode == ("crushing" if gap.argmax() == gap.size - 1 else "instability")


def test_the_load_and_the_moment_are_inverses():
    moment = standard_column(SECTION, FORCE, 6 * m).first_order_moment
    assert standard_column_load(Column(SECTION, 6 * m, moment / FORCE)) == pytest.approx(FORCE, rel=1e-5)


@pytest.mark.parametrize(
    ("method", "capacity"), [("standard", standard_column), ("general", general_method_moment)]
)
def test_the_steel_found_just_carries_the_moment(method, capacity):
    steel = column_steel(SECTION, FORCE, 70 * kNm, 7 * m, method=method)
    carried = capacity(SECTION.with_steel_area(steel), FORCE, 7 * m).first_order_moment
    assert carried == pytest.approx(70 * kNm, rel=1e-4)


def test_the_critical_plane_proves_safety_only_below_the_critical_moment():
    critical = standard_column(SECTION, FORCE, 6 * m)
    plane = state_at_curvature(SECTION, FORCE * (1 + 1e-6), critical.curvature)
    column = Column(SECTION, 6 * m, np.array([0.99, 1.01]) * critical.first_order_moment / FORCE)
    trial = equilibrium_trial(column, FORCE, plane.top_strain, plane.curvature)
    assert trial.proves_safety.tolist() == [True, False]


def test_the_1978_rule():
    rule = rule_1978(SECTION, FORCE, 50 * kNm, np.array([3, 6, 9]) * m)
    curvature = (0.0035 + 500 / 1.15 / 210e3) / (300 * (0.56 + 0.5))
    assert rule.simplest_method.tolist() == ["first order", "approximate", "standard column"]
    assert rule.total_moment[:2] == pytest.approx([74 * kNm, 74 * kNm + FORCE * 3.6e6 * curvature])


def test_an_eccentric_load_doubles_its_moment_at_four_ninths_of_the_euler_load():
    critical = euler_load(1e13, 6 * m)
    assert critical == pytest.approx(np.pi**2 * 1e13 / 36e6)
    deflections = elastic_deflection(1e13, 6 * m, np.array([4 / 9, 1]) * critical, 25)
    assert deflections == pytest.approx([25, np.inf])


def test_the_elastica_whose_ends_turn_through_a_right_angle():
    # K(sin 45 degrees) = gamma(1/4)^2 / (4 sqrt(pi)).
    period = 3.6256099082**2 / (4 * np.sqrt(np.pi))
    loads = np.array([0.9, (2 * period / np.pi) ** 2]) * euler_load(1e13, 6 * m)
    assert buckled_deflection(1e13, 6 * m, loads) == pytest.approx([0, 6 * m * np.sqrt(0.5) / period])
