import numpy as np
import pytest

from thesis_tools import InputError, masonry
from thesis_tools.masonry import (
    aci530_allowable_shear,
    aci530_rule,
    bs5628_rule,
    bs5628_shear_strength,
    characteristic_strength,
)


@pytest.mark.parametrize(
    ("fm", "options", "expected"),
    [
        (4, {}, 0.25),
        (9, {}, 0.26),
        (9, {"precompression": 0.2}, 0.35),
        (9, {"grouted": True}, 0.375),
        (16, {"grouted": True}, 0.41),
        (16, {"bond": "stack", "grouted": True, "precompression": 0.2}, 0.35),
        (16, {"bond": "stack", "precompression": 2}, 0.10),
        (64, {"precompression": 3}, 0.83),
    ],
)
def test_each_limit_of_aci_530_governs_somewhere(fm, options, expected):
    assert aci530_allowable_shear(fm, **options) == pytest.approx(expected)


def test_aci_530_takes_arrays():
    assert aci530_allowable_shear([4, 9], precompression=[[0], [0.2]]) == pytest.approx(
        np.array([[0.25, 0.26], [0.25, 0.35]])
    )


def test_aci_530_adds_service_stresses_with_no_increase_for_wind():
    assert aci530_rule(4).utilisation(0.11, -0.09) == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("unit", "strengths"), [("brick", [0.7, 0.7, 0.5, 0.5]), ("block", [0.35, 0.35, 0.35])]
)
def test_bs_5628_strengths(unit, strengths):
    mortars = ["i", "ii", "iii", "iv"][: len(strengths)]
    assert [bs5628_shear_strength(unit, mortar) for mortar in mortars] == strengths


def test_bs_5628_combinations():
    rule = bs5628_rule("brick", "iii", permanent_share=0.75)
    # Dead 0.075, imposed 0.025 and wind 0.05 MPa.
    demands = [rule.demand(name, 0.1, 0.05) for name in rule.conditions]
    assert demands == pytest.approx([0.105 + 0.040, 0.105 + 0.070, 0.180])
    assert rule.utilisation(0.1, 0.05) == pytest.approx(0.180 / 0.20)


@pytest.mark.parametrize(
    ("results", "expected"),
    [
        ([0.80, 1.00], 0.75),
        ([1.0, 1.1, 1.2, 1.3, 1.4], 1.0),
        ([1.4, 1.0, 1.1, 1.05, 1.35, 1.3], 1.0 + 1.05 - 1.1),
        ([1.0, 1.05, 1.1, 1.3, 1.35, 1.4, 2.0], 1.0 + 1.05 - 1.1),
        ([1.0, 1.0, 1.3, 1.3, 1.3, 1.3], 0.89),
        ([1.0, 1.1, 1.2, 1.22, 1.4, 1.4, 1.5, 1.5], 2 * 1.1 - 1.22),
        ([1.2] * 6, 0.85 * 1.2),
    ],
)
def test_characteristic_strength_by_hand(results, expected):
    assert characteristic_strength(results) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: aci530_allowable_shear(3600), "kPa"),
        (lambda: aci530_allowable_shear(4, precompression=-1), "precompression"),
        (lambda: aci530_rule(4, bond="flemish"), "running"),
        (lambda: bs5628_shear_strength("block", "iv"), "for a block"),
        (lambda: bs5628_shear_strength("hollow", "i"), "unit"),
        (lambda: bs5628_rule("block", "i", permanent_share=85), "percent"),
        (lambda: characteristic_strength([]), "specimen"),
        (lambda: characteristic_strength([900, 950]), "kPa"),
    ],
)
def test_impossible_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_shorter_names_are_the_same_things():
    assert masonry.Building is masonry.MasonryBuilding
    assert masonry.Rule is masonry.InterfaceRule
    assert masonry.out_of_plumb is masonry.lean_angle
