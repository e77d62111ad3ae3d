"""Columns bent both ways, with unequal end moments, here and in a fibre model of OpenSeesPy.

The model takes NBR 6118, 15.3.1, literally: concrete that peaks at 1.10 fcd, under the loads over 1.1.
"""

import os

import numpy as np
import pytest

from thesis_tools.columns import BiaxialColumn, biaxial_general_method
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, utilisation
from thesis_tools.units import kN

ops = pytest.importorskip("openseespy.opensees")

FCK, ELEMENTS, FIBRES = 30, 32, 20


def rectangle(hx, hy, steel_area, creep):
    concrete, steel = Concrete(FCK, edition=2023, gamma_c=1.4, creep=creep), Steel(500, gamma_s=1.15)
    layout = {"cover": 40, "ny": 3, "steel_area": steel_area, "deduct_bars": False}
    return PolygonSection.rectangle(hx, hy, concrete=concrete, steel=steel, **layout)


def build(section, length, base, top):
    """A pinned column along X, with our x along Y and our y along Z, under a unit load at (ex, ey)."""
    hx, hy = np.ptp(section.outline, axis=0)
    shares, fyd = np.linspace(1, 0, 41), 500 / 1.15
    strains = (-0.002 * (1 + section.concrete.creep) * shares).tolist()
    stresses = (-1.1 * FCK / 1.4 * (1 - (1 - shares) ** 2)).tolist()
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    concrete = ["-strain", -1.0, *strains, 1.0, "-stress", stresses[0], *stresses, 0.0]
    ops.uniaxialMaterial("ElasticMultiLinear", 1, *concrete)
    steel = ["-strain", -1.0, -fyd / 210e3, fyd / 210e3, 1.0, "-stress", -fyd, -fyd, fyd, fyd]
    ops.uniaxialMaterial("ElasticMultiLinear", 2, *steel)
    ops.section("Fiber", 1, "-GJ", 1e16, "-noCentroid")
    ops.patch("rect", 1, FIBRES, FIBRES, -hx / 2, -hy / 2, hx / 2, hy / 2)
    for x, y, area in section.bars.tolist():
        ops.fiber(x, y, area, 2)
    for node in range(ELEMENTS + 1):
        ops.node(node, length * node / ELEMENTS, 0.0, 0.0)
    ops.fix(0, 1, 1, 1, 1, 0, 0)
    ops.fix(ELEMENTS, 0, 1, 1, 0, 0, 0)
    ops.geomTransf("Corotational", 1, 0.0, 0.0, 1.0)
    ops.beamIntegration("Legendre", 1, 1, 2)
    for node in range(ELEMENTS):
        ops.element("forceBeamColumn", node + 1, node, node + 1, 1, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(0, 0.0, 0.0, 0.0, 0.0, base[1], -base[0])
    ops.load(ELEMENTS, -1.0, 0.0, 0.0, 0.0, -top[1], top[0])
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-4, 30)
    ops.algorithm("Newton")


def path(section, length, base, top, step):
    """The design load and the total eccentricities along the column, as its middle is pushed along x."""
    build(section, length, base, top)
    ops.integrator("DisplacementControl", ELEMENTS // 2, 2, -step)
    ops.analysis("Static")
    first_order = np.linspace(base, top, ELEMENTS + 1)
    for _ in range(100):
        assert ops.analyze(1) == 0
        moved = np.array([ops.nodeDisp(node)[1:3] for node in range(ELEMENTS + 1)])
        yield 1.1 * ops.getLoadFactor(1), first_order - moved


def capacity(section, length, base, top, step):
    """The limit point, or the load under which a section first reaches its design contour."""
    strength = rectangle(*np.ptp(section.outline, axis=0), section.steel_area, creep=0)
    before, used_before = 0.0, 0.0
    for load, eccentricities in path(section, length, base, top, step):
        if load < before:
            return before
        My, Mx = load * eccentricities.T
        if (used := utilisation(strength, load, Mx, My).max()) > 1:
            return np.interp(1, [used_before, used], [before, load])
        before, used_before = load, used
    raise AssertionError("the column did not fail")


@pytest.mark.parametrize(
    ("sides", "creep", "length", "base", "top", "step"),
    [
        ((250, 450), 0, 4200, (25.0, -35.0), (45.0, 70.0), 0.5),
        ((200, 500), 2, 7500, (60.0, 200.0), (-30.0, -200.0), 2),
        ((140, 300), 1, 5000, (20.0, 0.0), (0.0, 90.0), 1.5),
    ],
    ids=["corner", "slender in double curvature", "thin"],
)
def test_the_load_by_15_3_1(sides, creep, length, base, top, step):
    section = rectangle(*sides, 0.02 * np.prod(sides), creep)
    ours = biaxial_general_method(section, length, *base, top_ex=top[0], top_ey=top[1], curve="deflection")
    assert ours.load == pytest.approx(capacity(section, length, base, top, step), rel=0.005)


def test_the_steel_of_a_design_just_carries_its_load():
    force, length, base, top = 700 * kN, 7000, (50.0, -60.0), (25.0, 120.0)
    My, Mx = force * np.array([top, base]).T
    steel = BiaxialColumn(rectangle(220, 450, 0, 2), force, length, Mx=Mx, My=My).required_steel("general")
    assert capacity(rectangle(220, 450, steel, 2), length, base, top, 2) == pytest.approx(force, rel=0.005)
