import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import BarLayer, RectangularSection, interaction_diagram, resisting_moment
from thesis_tools.units import kN, kNm


def three_layers(fc):
    layers = [BarLayer(600, 50), BarLayer(400, 250), BarLayer(1500, 450)]
    return RectangularSection(300, 500, layers, Concrete(fc, edition=2014), Steel(500))


# concreteproperties 0.7.0: the same block, three meshed bars to a layer, moments about mid-depth.
@pytest.mark.parametrize(
    ("fc", "forces", "moments"),
    [
        (30, [-500, 0, 800, 2000, 3500], [249.532, 342.405, 422.568, 372.302, 201.977]),
        (70, [0, 1500, 4000, 6500], [359.898, 583.349, 611.956, 408.885]),
    ],
)
def test_moments_agree_with_concreteproperties(fc, forces, moments):
    assert resisting_moment(three_layers(fc), np.array(forces) * kN) / kNm == pytest.approx(moments, rel=1e-3)


def test_named_points_have_their_defining_strains_and_forces():
    points = interaction_diagram(three_layers(30)).points
    assert points["compression"].axial_force == pytest.approx(25.5 * (150_000 - 2500) + 500 * 2500)
    assert points["decompression"].neutral_axis == pytest.approx(500)
    assert points["balanced"].bar_strains[-1] == pytest.approx(-500 / 210_000)
    assert points["ductile"].bar_strains[-1] == pytest.approx(-0.005)
    assert points["bending"].axial_force == pytest.approx(0, abs=1e-3)
    assert points["tension"].axial_force == pytest.approx(-500 * 2500)


def test_a_singly_reinforced_beam_has_its_textbook_moment():
    beam = RectangularSection(200, 400, [BarLayer(600, 360)], Concrete(30, edition=2014), Steel(500))
    pull = 600 * 500
    assert resisting_moment(beam, 0) == pytest.approx(pull * (360 - pull / (25.5 * 200) / 2))


def test_the_curve_rises_in_force_and_passes_through_the_named_points():
    diagram = interaction_diagram(three_layers(30), samples=20)
    assert np.all(np.diff(diagram.axial_force) >= 0)
    for point in diagram.points.values():
        assert np.isclose(diagram.axial_force, point.axial_force, atol=1e-3).any()


def test_an_array_of_sections_gives_each_its_own_diagram():
    together = interaction_diagram(three_layers(np.array([30, 70])))
    assert together.moment[:, 1] == pytest.approx(interaction_diagram(three_layers(70)).moment)


def test_a_force_beyond_the_diagram_is_refused():
    with pytest.raises(InputError, match=r"axial_force = 1e\+08, but the section carries only"):
        resisting_moment(three_layers(30), 1e8)
