"""Seeded random polygons, here and in structuralcodes, whose Marin integration is exact."""

import numpy as np
import pytest

from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, biaxial_rupture, utilisation

pytest.importorskip("structuralcodes")


def their_section(section):
    from shapely import Polygon
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    steel = GenericMaterial(7850, ElasticPlastic(210_000, 500 / 1.15, eps_su=0.010))
    concrete = GenericMaterial(2400, ParabolaRectangle(0.85 * 30 / 1.4))
    shape = Polygon(section.outline - section.centroid, [hole - section.centroid for hole in section.holes])
    geometry = SurfaceGeometry(shape, concrete, concrete=True)
    for x, y, area in section.bars - (*section.centroid, 0):
        geometry = add_reinforcement(geometry, (x, y), np.sqrt(4 * area / np.pi), steel)
    return BeamSection(geometry, integrator="marin").section_calculator


@pytest.mark.parametrize("seed", range(4))
def test_the_strength_of_a_hollow_star_with_unequal_bars(seed):
    random = np.random.default_rng(seed)
    angles = 2 * np.pi * (np.arange(7) + random.uniform(0, 0.5, 7)) / 7
    outline = random.uniform(150, 500, (7, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
    bars = np.column_stack([0.8 * outline, random.uniform(100, 500, 7)])
    materials = Concrete(30, edition=2023, gamma_c=1.4), Steel(500, gamma_s=1.15)
    section = PolygonSection(outline, bars, *materials, holes=[0.3 * outline], deduct_bars=False)
    calculator = their_section(section)
    # It has no pivot C, so the forces stay below that.
    for share, direction in zip((-0.05, 0.1, 0.5), random.uniform(0, 360, 3), strict=True):
        force = share * section.squash_load
        theirs = calculator.calculate_bending_strength(theta=np.radians(direction - 90), n=-force)
        Mx, My = -theirs.m_y, theirs.m_z
        ours = biaxial_rupture(section, force, direction)
        assert np.hypot(ours.Mx - Mx, ours.My - My) < 1e-4 * np.hypot(Mx, My)
        assert utilisation(section, force, Mx, My) == pytest.approx(1, abs=1e-4)
