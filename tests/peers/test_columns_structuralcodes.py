"""What Eurocode 2's column methods share with structuralcodes, which has the materials but not 5.8."""

import numpy as np
import pytest

from thesis_tools.columns import eurocode2
from thesis_tools.materials import Concrete, Steel, law_parameter
from thesis_tools.sections import RectangularSection

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")


@pytest.mark.parametrize("fc", np.linspace(20, 90, 15))
def test_the_modulus_and_the_crushing_strain(fc):
    materials = {"concrete": Concrete(fc, edition=2023), "steel": Steel(500)}
    section = RectangularSection.symmetric(b=200, h=200, d=160, steel_area=400, **materials)
    assert eurocode2.Ecm(fc) == pytest.approx(ec2.Ecm(fc))
    # At C50 itself the code's two expressions differ by 0.1 %.
    assert eurocode2.with_own_block(section).concrete.ultimate_strain == pytest.approx(
        ec2.eps_cu3(fc), rel=2e-3
    )


@pytest.mark.parametrize("fcm", [25, 40, 55, 70, 95])
def test_the_curve_for_measured_strengths(fcm):
    concrete = Concrete(fcm, edition=2014, law="nonlinear")
    assert concrete.peak_strain == pytest.approx(ec2.eps_c1(fcm))
    assert concrete.ultimate_strain == pytest.approx(ec2.eps_cu1(fcm - 8))
    assert law_parameter(concrete) == pytest.approx(ec2.k_sargin(ec2.Ecm(fcm), fcm, ec2.eps_c1(fcm)))
