import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError, SolverError
from thesis_tools.stability import Floors, fictitious_forces, p_delta, p_delta_cycles
from thesis_tools.units import kN, m

# P u / (F h) = 0.2.
ONE_STOREY = Floors([3 * m], 600 * kN, 10 * kN, 10)


def test_one_storey_is_a_geometric_series():
    history = p_delta_cycles(ONE_STOREY, 3)
    assert history.sways.ravel() == pytest.approx([10, 12, 12.4, 12.48])
    assert history.fictitious_forces.ravel() / kN == pytest.approx([0, 2, 2.4, 2.48])
    assert history.critical_factor == pytest.approx(5)
    assert p_delta(ONE_STOREY).amplification == pytest.approx(1.25)


def test_a_five_per_cent_rule_stops_after_two_cycles():
    assert p_delta(ONE_STOREY, tolerance=0.05).cycles == 2


def test_fictitious_forces_by_hand():
    floors = Floors([4 * m, 7 * m], [1000 * kN, 600 * kN], 1 * kN, [5, 8])
    assert fictitious_forces(floors, floors.u) / kN == pytest.approx([2 - 0.6, 0.6])


@given(st.lists(st.tuples(st.floats(2.5, 5), st.floats(1, 50), st.floats(0.01, 0.8)), min_size=1, max_size=8))
def test_each_drift_of_a_shear_building_grows_by_its_own_series(storeys):
    heights, forces, indices = np.array(storeys).T * [[m], [kN], [1]]
    loads = Floors(heights.cumsum(), 2000 * kN, forces, 0)
    drifts = indices * loads.shears * heights / loads.axial_forces
    result = p_delta(Floors(loads.z, loads.P, loads.F, drifts.cumsum()), tolerance=1e-12)
    assert result.sways[-1] == pytest.approx((drifts / (1 - indices)).cumsum())
    assert result.critical_factor == pytest.approx(1 / indices.max())
    assert result.base_moments[-1] == pytest.approx(loads.overturning_moment + loads.P @ result.sways[-1])


def test_a_cantilever_through_its_flexibility_approaches_the_closed_form():
    EI, H, count = 1e15, 40 * m, 40
    euler = np.pi**2 * EI / (4 * H**2)
    z, top = np.arange(1, count + 1) * H / count, np.eye(count)[-1]
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    flexibility = low**2 * (3 * high - low) / (6 * EI)
    result = p_delta(Floors(z, euler / 2 * top, top, flexibility @ top), flexibility)
    kH = np.pi / 2 * np.sqrt(0.5)
    assert result.amplification == pytest.approx(np.tan(kH) / kH, rel=1e-3)
    assert result.critical_factor == pytest.approx(2, rel=1e-3)


def test_no_vertical_load_changes_nothing():
    result = p_delta(ONE_STOREY.factored(vertical=0))
    assert (result.amplification, result.critical_factor) == (1, np.inf)


def test_divergence_raises_but_can_be_watched():
    heavy = ONE_STOREY.factored(vertical=10)
    with pytest.raises(SolverError, match=r"diverges.*0\.5 times"):
        p_delta(heavy)
    assert p_delta_cycles(heavy, 3).sways.ravel() == pytest.approx([10, 30, 70, 150])
    with pytest.raises(SolverError, match="overflows"):
        p_delta_cycles(heavy, 2000)


def test_just_below_buckling_it_says_that_it_has_not_converged():
    with pytest.raises(SolverError, match="not converged"):
        p_delta(ONE_STOREY.factored(vertical=4.99999))


def test_impossible_input_is_named():
    with pytest.raises(InputError, match=r"storey\[1\] has a drift of -1 mm"):
        p_delta(Floors([3 * m, 6 * m], 1, 1, [5, 4]))
    with pytest.raises(InputError, match=r"must be \(1, 1\)"):
        p_delta(ONE_STOREY, np.eye(2))
