"""Lima's amplifiers by height, and the allowances for cracking and for the aggregate."""

import pytest

from thesis_tools import InputError
from thesis_tools.materials import Concrete
from thesis_tools.stability import Wind, amplifiers_by_height, stiffness_factor
from thesis_tools.units import kN, m

EIGHT = [3 * m * floor for floor in range(1, 9)]


def test_both_readings_of_the_factors_by_height():
    assert amplifiers_by_height(EIGHT, 1.15) == pytest.approx([1.18] * 2 + [1.15] * 4 + [1.12] * 2)
    whole = amplifiers_by_height(EIGHT, 1.15, applied_to="whole")
    assert whole == pytest.approx([1.38] * 2 + [1.15] * 4 + [0.92] * 2)


def test_the_quarters_are_of_the_height_and_a_storey_on_a_boundary_takes_the_larger_factor():
    assert amplifiers_by_height([9 * m, 12 * m, 15 * m, 18 * m], 1.1) == pytest.approx([1.12, 1.1, 1.1, 1.08])


@pytest.mark.parametrize(
    ("z", "value", "reading"), [([3, 6], 1.1, "whole"), (EIGHT, 0.1, "whole"), (EIGHT, 1.1, "moment")]
)
def test_impossible_input_is_refused(z, value, reading):
    with pytest.raises(InputError):
        amplifiers_by_height(z, value, applied_to=reading)


def test_equations_1_to_4_of_gass():
    members = ("slab", "beam", "symmetric_beam", "column")
    assert [stiffness_factor(member) for member in members] == [0.3, 0.4, 0.5, 0.8]


@pytest.mark.parametrize(
    ("aggregate", "initial"),
    [("basalt", 33_600), ("gneiss", 28_000), ("limestone", 25_200), ("sandstone", 19_600)],
)
def test_the_aggregate_scales_both_moduli(aggregate, initial):
    concrete = Concrete(25, edition=2014, aggregate=aggregate)
    assert (concrete.initial_modulus, concrete.secant_modulus) == pytest.approx((initial, 0.8625 * initial))


def test_the_drag_force_on_a_roof_node_of_table_10_of_gass():
    site = Wind(45, "IV", "A")
    assert site.drag_force(12 * m, 8.55 * m**2, 1.3) == pytest.approx(10.66 * kN, abs=0.005 * kN)
    assert site.floor_forces([12 * m], 1.425 * m, 1.3, lumping="storey_top") == pytest.approx([10_660], abs=5)
