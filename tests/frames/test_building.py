"""The regular building, and equilibrium of whole frames in their displaced shape."""

import doctest

import numpy as np
import pytest

from thesis_tools import InputError, SolverError
from thesis_tools.frames import BarSection, Building, _building
from thesis_tools.units import kN, kPa, m

E = 28_000
COLUMN, BEAM = BarSection.rectangle(300, 500, E), BarSection.rectangle(200, 500, E)


def uneven(**changes):
    given = {"storeys": 5, "bays_x": [4 * m, 7 * m], "bays_y": [5 * m, 3 * m], "column": COLUMN, "beam": BEAM}
    building = Building(**given | changes)
    building.load_floors("G", 10 * kPa)
    building.push_floors("W", fx=40 * kN, fy=25 * kN)
    return building


def test_the_example_in_the_docstring():
    assert doctest.testmod(_building) == (0, 6)


def test_loads_add_up_and_act_through_the_centre_of_the_plan():
    building = uneven(storey_height=[4 * m, 3 * m, 3 * m, 3 * m, 3 * m])
    reactions = building.linear({"G": 1, "W": 1}).reactions
    forces = reactions[:, :3]
    assert forces.sum(axis=0) / kN == pytest.approx([-200, -125, 5 * 11 * 8 * 10])
    about_centre = np.cross(building.coordinates - (5.5 * m, 4 * m, 0), forces) + reactions[:, 3:]
    heights = (4 + 7 + 10 + 13 + 16) * m
    assert about_centre.sum(axis=0) == pytest.approx([25 * kN * heights, -40 * kN * heights, 0], abs=1e-2)
    assert building.plan == (11 * m, 8 * m)


def test_a_panel_sends_triangles_to_its_short_beams_and_trapezoids_to_its_long_ones():
    building = uneven(storeys=1, bays_x=[4 * m], bays_y=[6 * m])
    carried = building.linear("G").end_forces[:, :, 2].sum(axis=1) / kN
    assert carried[building.beams_x] == pytest.approx(40)
    assert carried[building.beams_y] == pytest.approx(80)


def test_with_rigid_beams_it_is_a_shear_building():
    sides = np.array([500, 400, 300])
    column = BarSection.rectangle(sides, 600, E, shear=False).scaled(A=1e6)
    building = uneven(
        storeys=3,
        bays_y=[4 * m] * 2,
        column=column,
        beam=BarSection.rectangle(200, 500, E, shear=False).scaled(Iy=1e7),
    )
    storeys = 9 * 12 * E * (600 * sides**3 / 12) / (3 * m) ** 3
    own = np.cumsum(1 / storeys)
    assert building.flexibility("X") == pytest.approx(np.minimum.outer(own, own), rel=1e-5)
    sway = building.sway(building.linear("W"))[:, 0]
    assert sway == pytest.approx(np.cumsum(np.array([120, 80, 40]) * kN / storeys), rel=1e-5)


@pytest.mark.parametrize("bowing", [True, False])
@pytest.mark.parametrize("share", [0.2, 0.95])
def test_every_column_is_in_equilibrium_where_it_has_moved_to(share, bowing):
    building = uneven(diaphragms=False)
    result = building.p_delta({"G": share * building.buckling("G").factor, "W": 1}, bowing=bowing)
    columns = building.columns.ravel()
    start, end = result.global_end_forces[columns].transpose(1, 0, 2)
    foot, head = result.displacements[building.bar_ends[columns], :2].transpose(1, 0, 2)
    arm = np.column_stack([head - foot, np.full(len(columns), 3 * m)])
    unbalanced = start[:, 3:] + end[:, 3:] + np.cross(arm, end[:, :3])
    assert np.abs(unbalanced[:, :2]).max() < 1e-7 * np.abs(start[:, 3:]).max()
    assert np.abs(arm[:, :2] * end[:, 2:3]).max() > 0.01 * np.abs(start[:, 3:]).max(), "P-Delta should matter"


def test_every_node_is_in_equilibrium():
    building = uneven(diaphragms=False)
    result = building.p_delta({"G": 3})
    on_bars = np.zeros_like(result.reactions)
    np.add.at(on_bars, building.bar_ends, result.global_end_forces)
    assert on_bars == pytest.approx(result.reactions, abs=1e-7 * np.abs(result.end_forces).max())


def test_p_delta_gives_way_at_the_buckling_factor():
    building = uneven(bays_x=[5 * m], bays_y=[5 * m])
    building.push_floors("nudge", fx=1)
    factor = building.buckling("G").factor
    sways = [building.sway(building.p_delta({"G": s * factor, "nudge": 1}))[-1, 0] for s in (0.9, 0.99)]
    assert sways[1] / sways[0] == pytest.approx(10, rel=0.1)
    with pytest.raises(SolverError, match=r"buckles at 0\.99"):
        building.p_delta({"G": 1.01 * factor, "nudge": 1})


def test_a_sway_that_runs_away_below_the_buckling_load_is_not_returned():
    building = uneven(bays_x=[3 * m], bays_y=[3 * m])
    factor = 0.98 * building.buckling({"G": 1, "W": 1}).factor
    with pytest.raises(SolverError, match=r"no stable equilibrium.*buckles at 1\.02 times"):
        building.p_delta({"G": factor, "W": factor})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"storeys": 0}, "storeys = 0"),
        ({"storeys": 2.5}, "whole number"),
        ({"bays_x": 3}, "must list the spans"),
        ({"bays_y": [6, 6]}, r"bays_y\[0\] = 6.*Is it in m\?"),
        ({"storey_height": [3 * m] * 4}, "there are 5 storeys"),
        ({"column": BarSection.rectangle(np.array([300, 400, 500]), 300, E)}, "column has shape"),
        ({"beam": (200, 500)}, "must be a BarSection"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(InputError, match=message):
        uneven(**change)


def test_a_floor_load_in_the_wrong_unit_is_noticed():
    with pytest.raises(InputError, match="Is it in kN/m2"):
        uneven().load_floors("Q", 2)
