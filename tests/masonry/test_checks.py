import pytest

from thesis_tools import InputError
from thesis_tools.masonry import (
    InterfaceRule,
    MasonryBuilding,
    Segment,
    allowable_stress_rule,
    cut_until_safe,
    flanged_cantilevers,
    limit_state_rule,
    space_frame,
    wall_groups,
)


def corner(load):
    return MasonryBuilding(
        wall_groups([Segment((0, 0), (3000, 0), load=load), Segment((0, 0), (0, 1000))]), [3000] * 2
    )


def test_the_worst_condition_governs_and_signs_do_not_help():
    assert allowable_stress_rule().utilisation([0.15, 0.05], [0, -0.15]) == pytest.approx([1, 1])
    assert limit_state_rule().utilisation([0.1, 0], [0, 0.1]) == pytest.approx([1, 1])
    assert limit_state_rule(0.7, 2).utilisation(0.1, 0.1, "combination 1") == pytest.approx(0.224 / 0.35)


def test_a_safe_building_is_left_alone():
    found = cut_until_safe(corner(1), {"x": [1e3, 1e3]}, limit_state_rule())
    assert found.cuts.empty
    assert found.stresses["tau_V_MPa"].tolist() == pytest.approx([3 * 750 / (140 * 2720)] * 2)


def test_gravity_is_settled_before_the_wind():
    found = cut_until_safe(corner(20), {"x": [1e5, 1e5]}, limit_state_rule())
    assert found.cuts.to_numpy().tolist() == [
        ["G1 I-1", "gravity", pytest.approx(10 * 3 * 15e3 / (140 * 2720))]
    ]
    assert found.stresses["utilisation"].max() == pytest.approx(0)


@pytest.mark.parametrize("model", [flanged_cantilevers, space_frame])
def test_the_wind_that_fails_an_interface_is_named(model):
    found = cut_until_safe(corner(1), {"x": [1, 1], "y": [1e5, 1e5]}, limit_state_rule(), model=model)
    assert found.cuts["cause"].tolist() == ["y"]
    assert found.building.groups[0].cuts == ("I-1",)


def test_a_plan_with_no_interfaces_has_nothing_to_cut():
    plain = MasonryBuilding(wall_groups([Segment((0, 0), (3000, 0))]), [3000])
    assert cut_until_safe(plain, {"x": [1e6]}, limit_state_rule()).stresses.empty


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: limit_state_rule(350), "kPa"),
        (lambda: limit_state_rule(0.35, 0.4), "partial_factor = 0.4"),
        (lambda: InterfaceRule({"a": (1, 1, 0)}), "limit of 0"),
        (lambda: limit_state_rule().utilisation(0.1, float("nan")), "tau_h is missing"),
        (lambda: cut_until_safe(corner(1), [1, 1], limit_state_rule()), "by direction"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
