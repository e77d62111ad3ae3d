import pytest

from thesis_tools import InputError, SolverError
from thesis_tools.stability import Floors, GammaZ, gamma_z
from thesis_tools.units import kN, kNm, m

# M1 = 20 x 3 + 10 x 6 = 120 kN.m; dM = 1000 x 0.008 + 500 x 0.014 = 15 kN.m.
TWO_FLOORS = Floors([3 * m, 6 * m], [1000 * kN, 500 * kN], [20 * kN, 10 * kN], [8, 14])


def test_two_floors_by_hand():
    result = gamma_z(TWO_FLOORS)
    assert (result.overturning_moment / kNm, result.added_moment / kNm) == pytest.approx((120, 15))
    assert result.value == pytest.approx(8 / 7)
    assert result.flags == ("under_4_storeys",)


def test_column_forces_go_with_drifts():
    assert TWO_FLOORS.axial_forces @ TWO_FLOORS.drifts == pytest.approx(15 * kNm)


@pytest.mark.parametrize("horizontal", [1.4, -1])
def test_the_wind_factor_cancels_and_the_vertical_one_does_not(horizontal):
    assert gamma_z(TWO_FLOORS.factored(vertical=2, horizontal=horizontal)).value == pytest.approx(4 / 3)


def test_gravity_sway_multiplies_the_ratio_as_in_the_draft():
    a_h, a_v = 10, 2
    assert gamma_z(TWO_FLOORS, gravity_sway=[1, 4]).ratio == pytest.approx(15 / 120 * (a_h + a_v) / a_h)


@pytest.mark.parametrize(
    ("value", "classification", "amplifier", "flags"),
    [
        (1.0, "non-sway", 1, ()),
        (1.1, "non-sway", 1, ()),
        (1.2, "sway", 1.14, ()),
        (1.3, "sway", 1.235, ()),
        (1.4, "very flexible", 1.33, ("above_1.3",)),
    ],
)
def test_classes_include_their_upper_limits(value, classification, amplifier, flags):
    result = GammaZ(value, value - 1, storeys=4)
    assert (result.classification, result.flags) == (classification, flags)
    assert result.amplifier() == pytest.approx(amplifier)


def test_the_full_amplifier():
    assert gamma_z(TWO_FLOORS).amplifier(share=1) == pytest.approx(8 / 7)


def test_no_gamma_z_once_the_added_moment_reaches_the_overturning_moment():
    with pytest.raises(SolverError, match=r"buckles at 0\.8 times"):
        gamma_z(TWO_FLOORS.factored(vertical=10))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([3, 6], 1, 1, 1), r"z\[0\] = 3.*Is it in m?"),
        (([], 1, 1, 1), "one height per floor"),
        (([3e3, 3e3], 1, 1, 1), r"z\[1\]"),
        (([3e3, 6e3], [1, -1], 1, 1), r"P\[1\] = -1"),
        (([3e3, 6e3], 1, [1, 1, 1], 1), "2 floors"),
        (([3e3], 1, 1, float("nan")), "u is missing"),
        (([3e3], 1, 0, 1), "M1 is zero"),
        (([3e3], 1, 1, -1), "opposite signs"),
    ],
)
def test_impossible_floors_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        gamma_z(Floors(*arguments))
