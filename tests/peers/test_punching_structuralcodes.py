"""Eurocode 2 and the Model Code 2010 on seeded random slabs, here and in structuralcodes."""

import numpy as np
import pytest
from scipy.optimize import brentq

from thesis_tools.punching import Specimen, eurocode2, model_code_2010

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004.shear")
mc2010 = pytest.importorskip("structuralcodes.codes.mc2010")


@pytest.fixture(params=range(40))
def slab(request):
    low, high = (100, 100, 60, 20, 0.001, 300, 500, 4), (700, 700, 500, 90, 0.03, 600, 3000, 38)
    random = np.random.default_rng(request.param)
    *connection, fy, rs, dg = np.exp(random.uniform(np.log(low), np.log(high)))
    return Specimen("interior", *connection, fy=fy, rs=rs, dg=dg)


def test_eurocode_2(slab):
    width, d, fc = 1000, slab.d, slab.fck
    theirs = ec2.VRdc(fc, d, slab.rho * width * d, width, 0, width * d, fc, gamma_c=1)
    assert eurocode2.v_Rdc(d, slab.rho, fc) == pytest.approx(theirs / (width * d))
    assert eurocode2.v_min(d, fc) == pytest.approx(ec2.vmin(fc, d))
    assert eurocode2.nu(fc) == pytest.approx(ec2.v(fc))


def test_model_code_2010(slab):
    b0, mR = float(model_code_2010.control_perimeter(slab)), model_code_2010.plastic_moment(slab)

    def spare(V):
        moment = mc2010.m_ed(V, 0, 1000, True, False, False, False)
        psi = mc2010.psi_punching_level_two(slab.rs, slab.fy, slab.d, 200_000, moment, mR)
        k = mc2010.k_psi(mc2010.k_dg(slab.dg), slab.d, psi)
        return mc2010.v_rdc_punching(k, b0, slab.d, slab.fck, gamma_c=1) - V

    assert model_code_2010.failure_load(slab) == pytest.approx(brentq(spare, 1, 1e8))
