"""The resultants and the tangent that Newton's method uses, against a grid of fibres and closed forms."""

import numpy as np
import pytest

from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection
from thesis_tools.sections.polygon_tangent import Tangent

ELL = [(0, 0), (500, 0), (500, 180), (220, 180), (220, 450), (0, 450)]
BARS = np.array([(40, 40, 500), (460, 40, 300), (460, 140, 300), (180, 410, 200), (40, 410, 120)])
C30, CA50 = Concrete(30, edition=2023, gamma_c=1.4), Steel(500, gamma_s=1.15)
MATERIALS = {
    "C30": (C30, CA50),
    "C70 with creep": (Concrete(70, edition=2023, gamma_c=1.4, creep=2), CA50),
    "softening": (Concrete(38, edition=2014, law="nonlinear"), CA50),
    "cold-worked": (C30, Steel(500, gamma_s=1.15, steel_class="B")),
}
# Cracked, wholly compressed, wholly stretched, along each axis, and uniform.
PLANES = np.array(
    [(0.1, 0.3, -0.5), (0.7, -0.1, 0.2), (-0.9, 0.1, 0.1), (0.2, 0.5, 0), (0, 0, -0.7), (0.4, 0, 0)]
)


def by_fibres(section, plane):
    """Square millimetres of the L, and the public stress-strain laws."""
    x, y = np.mgrid[0.5:500, 0.5:450].reshape(2, -1)
    fibres = np.column_stack([x, y])[(x < 220) | (y < 180)]
    centre, radii, concrete = fibres.mean(axis=0), fibres.std(axis=0), section.concrete
    fibres, bars = (np.insert((at - centre) / radii, 0, 1, axis=1) for at in (fibres, BARS[:, :2]))
    strains = bars @ plane * concrete.peak_strain
    steel = section.steel.stress(strains) - section.deduct_bars * concrete.stress(strains)
    forces = concrete.stress(fibres @ plane * concrete.peak_strain) @ fibres + steel * BARS[:, 2] @ bars
    return forces / (concrete.peak_stress * len(fibres))


@pytest.mark.parametrize("deduct_bars", [True, False])
@pytest.mark.parametrize("materials", MATERIALS)
def test_the_resultants_are_those_of_a_fine_grid_of_fibres(materials, deduct_bars):
    section = PolygonSection(ELL, BARS, *MATERIALS[materials], deduct_bars=deduct_bars)
    planes = PLANES * min(1, section.concrete.ultimate_strain / section.concrete.peak_strain / 1.7)
    forces, _ = Tangent(section, section.steel_area).response(planes)
    assert forces == pytest.approx(np.array([by_fibres(section, plane) for plane in planes]), abs=5e-5)


@pytest.mark.parametrize(
    ("materials", "tolerance"),
    [("C30", 1e-7), ("cold-worked", 1e-7), ("softening", 1e-4), ("C70 with creep", 1e-2)],
)
def test_the_tangent_is_the_derivative_of_the_resultants(materials, tolerance):
    """Gauss's rule is exact only for the parabola of the second degree."""
    tangent, steps = Tangent(PolygonSection(ELL, BARS, *MATERIALS[materials]), 1420), 1e-6 * np.eye(3)
    for plane, stiffness in zip(PLANES, tangent.response(PLANES)[1], strict=True):
        change = tangent.response(plane + steps)[0] - tangent.response(plane - steps)[0]
        assert change / 2e-6 == pytest.approx(stiffness, abs=tolerance)


def test_a_section_with_no_strain_is_uncracked():
    forces, stiffness = Tangent(PolygonSection(ELL, BARS, C30, CA50), 0).response(np.zeros((1, 3)))
    assert forces == pytest.approx(0)
    assert np.diag(stiffness[0]) == pytest.approx([2, 2, 2])


@pytest.mark.parametrize(
    ("top", "bottom", "ratio"), [(3.5, -2, 1), (1, -11.5, 1.025), (2, 2, 1), (2.75, 1, 1), (1.75, 0, 0.5)]
)
def test_the_strain_ratio_is_that_of_the_nearest_pivot(top, bottom, ratio):
    section = PolygonSection.rectangle(200, 400, cover=40, steel_area=800, concrete=C30, steel=CA50)
    plane = np.array([[(top + bottom) / 2, 0, (top - bottom) / np.sqrt(12)]]) / 2
    assert Tangent(section, 800).strain_ratio(plane) == pytest.approx([ratio])


FOUR = [(x, y, 200) for x in (40, 260) for y in (40, 460)]
BOX = [(0, 0), (300, 0), (300, 500), (0, 500)]


@pytest.mark.parametrize(
    ("outline", "bars", "holes", "symmetric"),
    [
        (BOX, FOUR, [], True),
        (BOX[::-1], FOUR[::-1], [[(100, 100), (200, 100), (200, 400), (100, 400)]], True),
        (BOX, FOUR, [[(100, 100), (200, 100), (200, 300), (100, 300)]], False),
        (BOX, [*FOUR[:3], (260, 460, 201)], [], False),
        (BOX, [FOUR[0], FOUR[3]], [], False),
        ([(0, 0), (300, 0), (330, 500), (30, 500)], [(165, 250, 200)], [], False),
    ],
)
def test_symmetry_needs_both_mirrors_of_concrete_and_bars(outline, bars, holes, symmetric):
    assert Tangent(PolygonSection(outline, bars, C30, CA50, holes), 800).doubly_symmetric is symmetric


@pytest.mark.parametrize("materials", ["C30", "C70 with creep"])
def test_the_rows_of_the_pivots_give_the_strain_ratio(materials):
    tangent = Tangent(PolygonSection(BOX, FOUR, *MATERIALS[materials]), 800)
    planes = np.random.default_rng(0).normal(size=(200, 3)) * (2, 0.3, 0.3)
    assert (planes @ tangent.pivot_rows().T).max(axis=1) == pytest.approx(tangent.strain_ratio(planes))
