"""The direct solver, against the one that follows the path, which is itself held to OpenSeesPy."""

import numpy as np
import pytest

from thesis_tools.columns import _biaxial_direct, _biaxial_path, biaxial_general_method
from thesis_tools.columns._biaxial_direct import direct_failure
from thesis_tools.columns._biaxial_equations import BentColumn, Laws
from thesis_tools.materials import Concrete, Steel
from thesis_tools.sections import PolygonSection, utilisation

C30, CA50 = Concrete(30, edition=2023, gamma_c=1.4), Steel(500, gamma_s=1.15)
RECTANGLE = PolygonSection.rectangle(200, 500, cover=40, ny=4, steel_area=1600, concrete=C30, steel=CA50)


@pytest.fixture
def followed(monkeypatch):
    for name, value in {"_LOAD_TOLERANCE": 2e-5, "_BALANCE_TOLERANCE": 1e-6, "_FIRST_STEP": 0.05}.items():
        monkeypatch.setattr(_biaxial_path, name, value)
    return _biaxial_path.followed_to_failure


def bent(section, length, ex, ey, curve="design"):
    return BentColumn(Laws.of(section, curve), section.steel_area, (length, length), (ex, ey), (ex, ey))


def log_uniform(random, low, high, size=None):
    return np.exp(random.uniform(np.log(low), np.log(high), size))


def ordinary(random):
    sides = random.uniform(190, 400) * np.array([1, random.uniform(1, 3)])
    concrete = Concrete(random.uniform(20, 50), edition=2023, gamma_c=1.4, creep=random.choice([0, 2]))
    layout = {
        "cover": 40,
        "ny": random.integers(2, 6),
        "steel_area": sides.prod() * random.uniform(0.004, 0.04),
    }
    section = PolygonSection.rectangle(*sides, **layout, concrete=concrete, steel=CA50)
    return bent(section, random.uniform(10, 40) * sides[0], *log_uniform(random, 0.03, 0.5, 2) * sides)


def extreme(random):
    """Squares, walls and circles; nearly plain or full of steel; loaded on an axis or far outside."""
    materials = {
        "concrete": Concrete(random.uniform(20, 90), edition=2023, gamma_c=1.4, creep=random.choice([0, 3])),
        "steel": Steel(random.choice([250, 600]), gamma_s=1.15, steel_class=random.choice(["A", "B"])),
    }
    if random.random() < 0.2:
        section = PolygonSection.circle(300, cover=40, count=8, steel_area=1, **materials)
    else:
        section = PolygonSection.rectangle(
            300, random.choice([300, 310, 1200]), cover=40, steel_area=1, **materials
        )
    section = section.with_steel_area(section.area * log_uniform(random, 0.0005, 0.07))
    offsets = log_uniform(random, 1, 600, 2) * random.choice([-1, 0, 1], 2, p=[0.4, 0.2, 0.4])
    return bent(section, random.uniform(1000, 17_000), *offsets)


@pytest.mark.parametrize(("draw", "least_solved"), [(ordinary, 0.95), (extreme, 0.5)])
def test_it_agrees_with_the_path_or_declines(followed, draw, least_solved):
    random = np.random.default_rng(3)
    columns = [draw(random) for _ in range(300)]
    pairs = [(state, followed(column)) for column in columns if (state := direct_failure(column))]
    assert len(pairs) >= least_solved * len(columns)
    assert [ours.load for ours, _ in pairs] == pytest.approx([path.load for _, path in pairs], rel=2e-3)
    for ours, path in pairs:
        if abs(path.stability - path.strength) > 0.01:
            assert (ours.stability < ours.strength) == (path.stability < path.strength)


def test_a_flat_peak_is_found_at_the_deflection_of_the_path(followed):
    random, ratios = np.random.default_rng(991), []
    for column in (ordinary(random) for _ in range(300)):
        if state := direct_failure(column):
            ours, path = (column.middle_deflections @ at.strains.ravel() for at in (state, followed(column)))
            ratios.append(np.hypot(*ours) / np.hypot(*path))
    assert np.abs(np.array(ratios) - 1).max() < 0.06


def test_an_ordinary_column_takes_about_five_iterations(monkeypatch):
    corrected, calls, random = _biaxial_direct._corrected, [], np.random.default_rng(4)
    monkeypatch.setattr(_biaxial_direct, "_corrected", lambda *given: calls.append(1) or corrected(*given))
    for _ in range(200):
        direct_failure(ordinary(random))
    assert 200 < len(calls) < 200 * 5.5


@pytest.mark.parametrize("ex", [0, 0.01, -0.5])
@pytest.mark.parametrize("length", [4000, 6000, 9000])
def test_a_load_on_the_strong_axis_is_not_carried_past_buckling_about_the_weak_one(followed, length, ex):
    column = bent(RECTANGLE, length, ex, 60)
    expected = followed(column).load * column.unit_force
    assert biaxial_general_method(RECTANGLE, length, ex, 60).load == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("hx", "hy", "fck", "steel_area", "length", "ex", "ey"),
    [(200, 200, 80, 200, 9800, 1.5, 64.5), (400, 1200, 50, 1000, 22_400, 155.6, 6.6)],
)
def test_a_slope_of_uncertain_sign_does_not_bound_a_flat_peak(
    followed, hx, hy, fck, steel_area, length, ex, ey
):
    concrete = Concrete(fck, edition=2023, gamma_c=1.4)
    section = PolygonSection.rectangle(
        hx, hy, cover=40, ny=3, steel_area=steel_area, concrete=concrete, steel=CA50
    )
    column = bent(section, length, ex, ey)
    expected = followed(column).load * column.unit_force
    assert biaxial_general_method(section, length, ex, ey).load == pytest.approx(expected, rel=1e-3)


def test_it_declines_where_the_curve_may_have_other_branches():
    lopsided = PolygonSection(RECTANGLE.outline, RECTANGLE.bars[:-1], C30, CA50)
    unequal = BentColumn(Laws.of(RECTANGLE, "design"), 1600, (4000, 4000), (30, 80), (30, 0))
    assert direct_failure(bent(RECTANGLE, 4000, 30, 80))
    for column in (bent(lopsided, 4000, 30, 80), bent(RECTANGLE, 4000, 2, 2), unequal):
        assert direct_failure(column) is None
    assert direct_failure(bent(RECTANGLE, 4000, 30, 80, "deflection")) is None


def test_the_path_is_followed_where_it_gives_up(monkeypatch):
    direct = biaxial_general_method(RECTANGLE, 5000, 25, 150)
    monkeypatch.setattr(_biaxial_direct, "_MOST_ITERATIONS", 1)
    path = biaxial_general_method(RECTANGLE, 5000, 25, 150)
    assert direct.load != path.load
    assert (direct.load, direct.mode) == (pytest.approx(path.load, rel=1e-3), path.mode)


def test_at_rupture_the_middle_section_is_on_its_contour():
    failure = biaxial_general_method(RECTANGLE, 3000, 30, 80)
    assert failure.mode == "rupture"
    assert failure.deflection_x == pytest.approx(failure.deflection_x[::-1])
    assert utilisation(RECTANGLE, failure.load, failure.Mx[12], failure.My[12]) == pytest.approx(1, abs=2e-3)
