"""The four checks of a regular building, against each other and against closed forms."""

import numpy as np
import pytest

from thesis_tools import InputError, SolverError, stability
from thesis_tools.studies.regular_building import Assessment, Design
from thesis_tools.units import cm, kPa, m


def test_one_storey_on_rigid_beams_has_closed_forms():
    design = Design(
        storeys=1,
        bays=(1, 1),
        spans=(8 * m, 8 * m),
        ground_height=8 * m,
        column=(200, 300),
        beam=(2000, 9000),
    )
    found, EI, load = Assessment(design), 4 * 26_838 * 300 * 200**3 / 12, 10 * kPa * (8 * m) ** 2
    assert found.alpha == pytest.approx(8 * m * np.sqrt(load / (4 * EI)), rel=0.003)
    assert found.gamma_z.ratio == pytest.approx(1.4 * load * (8 * m) ** 2 / (12 * 0.8 * EI), rel=0.003)
    assert found.buckling.factor == pytest.approx(
        np.pi**2 * 0.8 * EI / (8 * m) ** 2 / (1.4 * load), rel=0.003
    )
    assert (found.buckling_mode, found.alpha_limit) == ("sway along X", 0.3)


@pytest.mark.parametrize("direction", "XY")
def test_fictitious_forces_and_the_frame_solver_agree(direction):
    found = Assessment(Design(storeys=14, ground_height=5 * m), direction)
    by_forces = stability.p_delta(found.floors, found.building.flexibility(direction))
    on_chords = found.building.p_delta({"G": 1.4, "Q": 1.4, "W": 0.84}, bowing=False)
    sway = found.building.sway(on_chords)[:, "XY".index(direction)]
    assert sway == pytest.approx(by_forces.sways[-1], rel=1e-4)
    assert found.gamma_z.value < by_forces.amplification < found.p_delta


def test_the_wind_meets_the_facade_across_it_and_its_speed_cancels():
    calm, gale = (Design(wind=stability.Wind(v0, "IV", "B")) for v0 in (30, 50))
    along_x, along_y = Assessment(calm, "X"), Assessment(calm, "Y")
    assert along_y.floors.overturning_moment / along_x.floors.overturning_moment == pytest.approx(15 / 10)
    for name in ("alpha", "p_delta"):
        assert getattr(Assessment(gale), name) == pytest.approx(getattr(along_x, name), abs=1e-5)


def test_a_building_past_buckling_has_a_factor_but_no_p_delta():
    found = Assessment(Design(storeys=25, column=(20 * cm, 20 * cm)))
    assert found.buckling.factor < 1
    with pytest.raises(SolverError, match="past buckling"):
        _ = found.p_delta


@pytest.mark.parametrize(
    ("changes", "direction", "message"),
    [
        ({"storeys": 0}, "X", "storeys = 0"),
        ({"bays": (2, 1.5)}, "X", r"bays\[1\] = 1.5"),
        ({"column": 400}, "X", "pair of numbers"),
        ({"column": (0.4, 0.4)}, "X", "Is it in m"),
        ({"dead": 8}, "X", "Is it in kN/m2"),
        ({}, "Z", "direction = 'Z'"),
    ],
)
def test_refusals(changes, direction, message):
    with pytest.raises(InputError, match=message):
        _ = Assessment(Design(**changes), direction).gamma_z


def test_one_factor_on_beams_and_columns_acts_almost_like_a_factor_on_the_modulus():
    # Only "almost": the factors leave the axial and the shear stiffness alone.
    gross = Assessment(Design(storeys=4, beam_factor=1, column_factor=1)).gamma_z.ratio
    cracked = Assessment(Design(storeys=4, beam_factor=0.7, column_factor=0.7)).gamma_z.ratio
    sandstone = Assessment(Design(storeys=4, beam_factor=1, column_factor=1, aggregate="sandstone"))
    assert sandstone.gamma_z.ratio == pytest.approx(gross / 0.7)
    assert cracked == pytest.approx(gross / 0.7, rel=0.03)
