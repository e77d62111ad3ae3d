import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.materials import Steel


def test_ca_50_is_elastic_then_plastic_in_both_directions():
    steel = Steel(500, gamma_s=1.15)
    assert steel.yield_strain == pytest.approx(0.00207, abs=5e-6)
    assert steel.stress(np.array([-0.01, -0.001, 0.003])) == pytest.approx([-434.78, -210, 434.78], abs=0.005)


def test_a_modulus_in_gpa_is_pointed_out():
    with pytest.raises(InputError, match=r"Es = 210, .* Is it in GPa\?"):
        Steel(500, Es=210)


def test_cold_worked_steel_follows_its_curve_to_two_per_mille_of_permanent_strain():
    steel = Steel(500, steel_class="B")
    for stress in (350, 420, 500, -420):
        strain = abs(stress) / 210e3 + (abs(stress) / 500 - 0.7) ** 2 / 45
        assert steel.stress(strain if stress > 0 else -strain) == pytest.approx(stress)
    assert steel.stress(0.009) == 500
