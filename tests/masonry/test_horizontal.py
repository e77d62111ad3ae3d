from functools import partial

import numpy as np
import pytest

from thesis_tools import InputError
from thesis_tools.masonry import (
    MasonryBuilding,
    Segment,
    WallGroup,
    flanged_cantilevers,
    flanged_section,
    space_frame,
    torsion_shares,
    wall_groups,
)

E, G, T, H = 3000, 3000 / 2.3, 140, 2800
WEB = Segment((0, 0), (2000, 0), name="web")
I_BEAM = [WEB, Segment((0, -1000), (0, 1000)), Segment((2000, -1000), (2000, 1000))]
LOPSIDED = [*I_BEAM, Segment((5000, 4000), (8000, 4000)), Segment((8000, 4000), (8000, 1000))]
each_model = pytest.mark.parametrize(
    "model", [flanged_cantilevers, partial(flanged_cantilevers, shear_deformation=True), space_frame]
)


def building(plan, storeys=3):
    return MasonryBuilding(wall_groups(plan), [E] * storeys)


@pytest.mark.parametrize(("limit", "flange"), [(6, 2 * 840), (None, 2000), (0, 0)])
def test_i_section_by_hand(limit, flange):
    section = flanged_section(WallGroup(I_BEAM), "web", limit)
    assert section.inertia == pytest.approx(T * 2000**3 / 12 + 2 * flange * T * (1000**2 + T**2 / 12))
    at_one_end = sorted(abs(q) for name, q in section.first_moments.items() if name.startswith("I-"))
    assert at_one_end == pytest.approx(np.array([0.5, 0.5, 1]) * flange * T * 1000)


def test_a_flange_runs_past_a_junction_but_not_round_it():
    group = WallGroup([WEB, Segment((0, 0), (0, 3000)), Segment((0, 400), (-900, 400))])
    assert flanged_section(group, "web").area == pytest.approx(T * (2000 + 840))


@pytest.mark.parametrize("model", [flanged_cantilevers, space_frame])
@pytest.mark.parametrize("shear", [False, True])
def test_one_wall_is_a_textbook_cantilever(model, shear):
    found = model(building([WEB]), [0, 0, 1e4], "x", shear_deformation=shear)
    inertia, height = T * 2000**3 / 12, 3 * H
    assert found.sway[3] == pytest.approx(
        1e4 * (height**3 / (3 * E * inertia) + shear * 1.2 * height / (G * T * 2000))
    )
    assert (found.shear["web"][1], found.moment["web"][1]) == pytest.approx((1e4, 1e4 * height))
    assert found.normal_stress["web"][1] == pytest.approx(1e4 * height * 1000 / inertia)
    assert found.interface_stress.shape == (3, 0)


@pytest.mark.parametrize("model", [flanged_cantilevers, space_frame])
def test_the_modulus_may_change_with_the_storey(model):
    stepped = MasonryBuilding(wall_groups([WEB]), [2 * E, E])
    expected = 1e4 * H**3 / (3 * T * 2000**3 / 12) * (7 / (2 * E) + 1 / E)
    assert model(stepped, [0, 1e4], "x", shear_deformation=False).sway[2] == pytest.approx(expected)


def test_one_storey_shares_by_the_inverse_of_deflection():
    plan = [WEB, Segment((0, 3000), (5000, 3000))]
    stiffness = np.array([1 / (4 * H**3 / (E * T * b**3) + 1.2 * H / (G * T * b)) for b in (2000, 5000)])
    found = flanged_cantilevers(building(plan, 1), [1.0], "x", shear_deformation=True)
    assert found.shear.loc[1].to_numpy() == pytest.approx(stiffness / stiffness.sum())


def test_a_tall_frame_with_rigid_arms_acts_as_one_whole_section():
    tall, forces = building(I_BEAM, 30), [0] * 29 + [1e3]
    frame = space_frame(tall, forces, "x", shear_deformation=False, arm_stiffness=1000)
    inertia = T * 2000**3 / 12 + 2 * 2000 * T * (1000**2 + T**2 / 12)
    assert frame.sway[30] == pytest.approx(1e3 * (30 * H) ** 3 / (3 * E * inertia), rel=2e-3)
    flow = 1e3 * 2000 * T * 1000 / inertia
    assert frame.interface_stress["G1 I-1"][15] == pytest.approx(flow * H / (T * tall.clear_height), rel=2e-3)
    assert frame.axial.loc[1].tolist() == pytest.approx(
        np.array([0, -1, 1]) * flow * 30 * H, rel=0.02, abs=1e-3
    )


def test_an_arm_carries_every_junction_beyond_it():
    plan = [
        Segment((0, 0), (6000, 0)),
        Segment((0, 0), (0, 1000), name="a"),
        Segment((1000, 0), (1000, 1000), name="b"),
    ]
    low = building(plan, 1)
    found = space_frame(low, [1e4], "x")
    a, b = found.axial.loc[1, ["a", "b"]].abs() / (T * low.clear_height)
    expected = {"G1 I-1": a, "G1 I-3": a, "G1 II-1": a, "G1 II-2": a + b, "G1 II-4": b}
    assert found.interface_stress.loc[1].to_dict() == pytest.approx(expected)


@each_model
def test_repeats_stand_for_copies(model):
    copy = [Segment((s.start[0], s.start[1] + 5000), (s.end[0], s.end[1] + 5000)) for s in I_BEAM]
    drawn = model(building(I_BEAM + copy), [1e3] * 3, "x")
    counted = model(MasonryBuilding([WallGroup(I_BEAM, repeats=2)], [E] * 3), [1e3] * 3, "x")
    assert counted.shear["web"].to_numpy() == pytest.approx(drawn.shear["web"].to_numpy())
    assert counted.interface_stress.to_numpy() == pytest.approx(
        drawn.interface_stress.filter(like="G1").to_numpy()
    )


def test_hendrys_formula_by_hand_and_as_a_building():
    assert torsion_shares([2, 1, 1], [0, 4, 8], 4) == pytest.approx([4 / 11, 3 / 11, 4 / 11])
    plan = [Segment((0, y), (2000, y), t) for y, t in ((0, 280), (4000, 140), (8000, 140))]
    found = flanged_cantilevers(building(plan), [1, 1, 1], "x", line_of_action=4000)
    assert found.shear.loc[3].tolist() == pytest.approx([4 / 11, 3 / 11, 4 / 11])
    assert found.twist[3] < 0


@each_model
def test_twisting_floors_on_three_walls_are_statically_determinate(model):
    plan = [Segment((0, 0), (8000, 0)), Segment((0, 9000), (8000, 9000)), Segment((12000, 0), (12000, 8000))]
    found = model(building(plan, 8), [0] * 7 + [900], "y", line_of_action=9000)
    # The frame's walls also twist and bend across their thickness, a little.
    assert found.shear.loc[4].tolist() == pytest.approx([-300, 300, 900], rel=0.03)


@each_model
def test_a_turned_plan_under_the_turned_load_gives_the_same_forces(model):
    cos, sin = np.cos(0.5), np.sin(0.5)
    turned = [Segment(*np.array([s.start, s.end]) @ [[cos, sin], [-sin, cos]], name=s.name) for s in LOPSIDED]
    along_x, along_y = (model(building(turned), [1e3] * 3, axis, line_of_action=0) for axis in "xy")
    expected = model(building(LOPSIDED), [1e3] * 3, "x", line_of_action=0)
    assert (cos * along_x.shear + sin * along_y.shear).to_numpy() == pytest.approx(
        expected.shear.to_numpy(), abs=1e-3
    )


def test_an_oblique_junction_is_flagged_for_the_cantilevers_only():
    kinked = building([WEB, Segment((2000, 0), (3000, 1000))])
    assert "oblique" in flanged_cantilevers(kinked, [1, 1, 1], "x").flags[0]
    assert (
        space_frame(kinked, [1, 1, 1], "x").flags
        == flanged_cantilevers(building(I_BEAM), [1, 1, 1], "x").flags
        == ()
    )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: flanged_cantilevers(building([WEB]), [1, 1, 1], "y"), "no wall resists the sway"),
        (lambda: flanged_cantilevers(building([WEB]), [1, 1, 1], "x", line_of_action=900), "the twist"),
        (lambda: flanged_cantilevers(building([WEB]), [1, 1], "x"), "one value per floor, 3 in all"),
        (lambda: space_frame(building([WEB]), [1, 1, 1], "z"), "direction = 'z'"),
        (
            lambda: space_frame(
                MasonryBuilding([WallGroup([WEB], repeats=2)], [E]), [1], "x", line_of_action=0
            ),
            "every copy",
        ),
        (lambda: torsion_shares([1, 1], [5, 5], 0), "one line"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
