import pytest

from thesis_tools import InputError
from thesis_tools.stability import governing_action, out_of_plumb, ultimate_combinations
from thesis_tools.units import m


@pytest.mark.parametrize(
    ("height", "edition", "sway", "one_in"),
    [
        (3, 2014, True, 200),
        (6.25, 2014, True, 250),
        (100, 2014, False, 300),
        (100, 2000, True, 300),
        (12.25, 2000, False, 350),
        (100, 2000, False, 400),
    ],
)
def test_one_column_line_leans_by_theta_1(height, edition, sway, one_in):
    assert 1 / out_of_plumb(height * m, 1, edition=edition, sway=sway) == pytest.approx(one_in)


@pytest.mark.parametrize(("height", "one_in"), [(1, 200), (6.25, 250), (49, 700)])
def test_the_angle_compared_with_the_wind_keeps_only_its_upper_limit(height, one_in):
    assert 1 / out_of_plumb(height * m, 1, edition=2014, minimum=False) == pytest.approx(one_in)


def test_eight_column_lines_lean_three_quarters_as_much():
    assert out_of_plumb(3 * m, 8, edition=2023) == pytest.approx(0.75 / 200)


@pytest.mark.parametrize(
    ("lean", "draft", "later"),
    [(29, "wind", "wind"), (31, "wind", "both"), (330, "out_of_plumb", "both"), (340, *["out_of_plumb"] * 2)],
)
def test_which_action_governs_against_a_wind_moment_of_100(lean, draft, later):
    assert [governing_action(100, lean, edition=year) for year in (2000, 2014)] == [draft, later]


def test_combinations_of_gass_section_4_3_6():
    live_leads, wind_leads = ultimate_combinations()
    assert live_leads == pytest.approx((1.4, 1.4, 0.84))
    assert wind_leads == pytest.approx((1.4, 0.7, 1.4))


def test_impossible_input_is_named():
    with pytest.raises(InputError, match=r"column_lines = 2\.5"):
        out_of_plumb(12 * m, 2.5, edition=2014)
    with pytest.raises(InputError, match="psi_live = 50"):
        ultimate_combinations(psi_live=50)
