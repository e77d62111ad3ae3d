import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thesis_tools import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import (
    RectangularSection,
    moment_curvature,
    required_steel,
    rupture,
    rupture_diagram,
    section_forces,
    squash_load,
    state_at_curvature,
)
from thesis_tools.units import kN, kNm


def section(concrete=None, steel_class="A", deduct_bars=False):
    return RectangularSection.symmetric(
        b=250,
        h=120,
        d=85,
        steel_area=6 * np.pi * 5**2,
        concrete=concrete or Concrete(40, edition=2014, long_term_factor=1),
        steel=Steel(500, steel_class=steel_class),
        deduct_bars=deduct_bars,
    )


@st.composite
def sections(draw):
    law = draw(st.sampled_from(["parabola-rectangle", "nonlinear"]))
    concrete = Concrete(draw(st.floats(15, 100)), edition=2023, law=law, creep=draw(st.floats(0, 3)))
    return section(concrete, draw(st.sampled_from("AB")), draw(st.booleans()))


def test_the_reference_section_has_the_moment_that_other_programs_give():
    assert rupture(section(), 300 * kN).moment == pytest.approx(19.288 * kNm, abs=0.0005 * kNm)


@given(sections(), st.floats(0.02, 0.98))
def test_every_point_of_the_curve_is_what_thin_strips_add_up_to(made, share):
    force = share * squash_load(made)
    curve = moment_curvature(made, force, samples=8)
    depths = (np.arange(4000)[:, None] + 0.5) * 120 / 4000
    parts = made.concrete.stress(curve.top_strain - curve.curvature * depths) * 250 * 120 / 4000
    forces, moments = parts.sum(axis=0), (parts * (60 - depths)).sum(axis=0)
    for layer in made.layers:
        strain = curve.top_strain - curve.curvature * layer.depth
        bar = layer.area * (made.steel.stress(strain) - made.deduct_bars * made.concrete.stress(strain))
        forces, moments = forces + bar, moments + bar * (60 - layer.depth)
    assert forces == pytest.approx(force, rel=5e-4)
    assert moments == pytest.approx(curve.moment, abs=5e-4 * force * 120)
    assert curve.curvature[-1] == pytest.approx(curve.rupture.curvature)


def test_each_domain_turns_about_its_pivot():
    planes = rupture_diagram(section())
    assert list(dict.fromkeys(planes.domain)) == ["1", "2", "3", "4", "4a", "5"]
    for domains, depth, strain, limit in (
        (["1", "2"], 85, -0.010, "steel strain"),
        (["3", "4", "4a"], 0, 0.0035, "crushing"),
        (["5"], 120 * 3 / 7, 0.002, "crushing"),
    ):
        chosen = np.isin(planes.domain, domains)
        assert planes.strain_at(depth)[chosen] == pytest.approx(strain)
        assert set(planes.limit[chosen]) == {limit}
    steel = 6 * np.pi * 5**2
    assert planes.axial_force[[0, -1]] == pytest.approx([-500 * steel, 40 * 30_000 + 420 * steel])


def test_the_required_steel_is_that_of_the_reference_section_or_none_or_too_much():
    areas = required_steel(section(), 300 * kN, np.array([19.288, -19.288, 5, 500]) * kNm)
    assert areas == pytest.approx([6 * np.pi * 5**2, 6 * np.pi * 5**2, 0, np.inf], rel=2e-4)


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: rupture(section(), 2000 * kN), "axial_force"),
        (lambda: state_at_curvature(section(), 300 * kN, 1e-3), "curvature"),
        (lambda: section_forces(section(), 0.004, 1e-5), "top_strain"),
        (lambda: section_forces(section(), 3.5, 1e-5), "per mille"),
    ],
)
def test_a_state_past_rupture_is_refused(call, named):
    with pytest.raises(InputError, match=named):
        call()
