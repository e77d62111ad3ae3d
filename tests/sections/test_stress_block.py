import pytest

from thesis_tools import InputError
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import BarLayer, RectangularSection, ultimate_state

MATERIALS = {"concrete": Concrete(30, edition=2014), "steel": Steel(500, Es=200_000)}


def test_a_state_worked_by_hand():
    section = RectangularSection.symmetric(b=200, h=400, d=360, steel_area=1000, **MATERIALS)
    state = ultimate_state(section, 240)
    block, top, bottom = 25.5 * 200 * 192, 500 * (500 - 25.5), 500 * -350
    assert state.bar_strains == pytest.approx((0.0035 * 200 / 240, -0.00175))
    assert state.bar_forces == pytest.approx((top, bottom))
    assert state.axial_force == pytest.approx(block + top + bottom)
    assert state.moment == pytest.approx(block * 104 + (top - bottom) * 160)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"b": -200}, "b = -200, but it must be from 10"),
        ({"h": 0.4}, r"h = 0.4, .* Is it in m\?"),
        ({"d": 450}, "d = 450, but with h = 400"),
        ({"d": 40}, "Is it the cover"),
        ({"steel_area": 90_000}, "does not fit"),
        ({"b": [200, 250], "d": [350, 360, 370]}, "shapes do not match"),
    ],
)
def test_impossible_geometry_is_named(change, message):
    sizes = {"b": 200, "h": 400, "d": 360, "steel_area": 1000} | change
    with pytest.raises(InputError, match=message):
        RectangularSection.symmetric(**sizes, **MATERIALS)


def test_a_layer_outside_the_section_is_named():
    with pytest.raises(InputError, match=r"layers\[1\].depth = 400"):
        RectangularSection(200, 400, [BarLayer(100, 40), BarLayer(100, 400)], **MATERIALS)
